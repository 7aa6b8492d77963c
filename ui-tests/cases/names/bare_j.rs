//! `J` is the joule to most people and luminous intensity to the ISQ.

dimensia::physics! {
    fn power(e: J, t: Time) -> Power { e / t }
}

fn main() {}

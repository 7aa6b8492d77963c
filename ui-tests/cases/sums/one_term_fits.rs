//! A speed and a time do not add, although one of them is what the function returns.

dimensia::physics! {
    fn arrival(v: Velocity, t: Time) -> Time { v + t }
}

fn main() {}

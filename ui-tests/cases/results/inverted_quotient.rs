//! A pendulum's period grows with its length, not with gravity.

dimensia::physics! {
    fn period(l: Length, g: Acceleration) -> Time { TAU * sqrt(g / l) }
}

fn main() {}

//! An assertion's comparison is checked like any other.

dimensia::physics! {
    fn speed(d: Length, t: Time) -> Velocity { assert!(t > d); d / t }
}

fn main() {}

//! A kilometre is a unit, not a dimension.

dimensia::physics! {
    fn speed(d: km, t: Time) -> Velocity { d / t }
}

fn main() {}

//! The upper limit of a speed is not a pure number.

dimensia::physics! {
    fn limited(v: Velocity) -> Velocity { v.clamp(0, 30) }
}

fn main() {}

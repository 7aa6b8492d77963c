//! A constant is defined by itself.

dimensia::physics! {
    const RADIUS: Length = DIAMETER / 2;
    const DIAMETER: Length = 2 * RADIUS;
}

fn main() {}

//! The sides of a triangle are both lengths.

dimensia::physics! {
    fn diagonal(x: Length, v: Velocity, t: Time) -> Length { hypot(x, v) }
}

fn main() {}

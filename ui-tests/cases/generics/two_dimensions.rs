//! Interpolation needs both ends to be one kind of thing.

dimensia::physics! {
    fn lerp<D>(a: D, b: D, t: 1) -> D { a + (b - a) * t }
    fn halfway(x: Length, t: Time) -> Length { lerp(x, t, 0.5) }
}

fn main() {}

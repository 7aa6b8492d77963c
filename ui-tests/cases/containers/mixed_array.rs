//! One component of the position is a time.

dimensia::physics! {
    fn event(x: Length, t: Time) -> Length { norm([x, x, t]) }
}

fn main() {}

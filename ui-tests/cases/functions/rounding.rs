//! The nearest whole length is one thing in metres and another in feet.

dimensia::physics! {
    fn nearest(x: Length) -> Length { round(x) }
}

fn main() {}

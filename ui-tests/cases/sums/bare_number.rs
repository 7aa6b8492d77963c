//! One what? A bare number is not a length.

dimensia::physics! {
    fn padded(x: Length) -> Length { x + 1 }
}

fn main() {}

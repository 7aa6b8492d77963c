//! A length to the power π has no dimension that can be written down.

dimensia::physics! {
    fn odd(x: Length) -> Length { x^PI }
}

fn main() {}

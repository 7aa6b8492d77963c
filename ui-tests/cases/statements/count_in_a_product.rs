//! A loop's counter is an integer, and must be made a real number.

dimensia::physics! {
    fn last(dx: Length, n: usize) -> Length { n * dx }
}

fn main() {}

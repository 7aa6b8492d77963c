//! A slice is summed through its iterator.

dimensia::physics! {
    fn total(xs: &[Length]) -> Length { xs.sum() }
}

fn main() {}

//! A batch repeats a formula of single numbers.

dimensia::physics! {
    #[batch]
    fn total(xs: &[Length]) -> Length { xs.iter().sum() }
}

fn main() {}

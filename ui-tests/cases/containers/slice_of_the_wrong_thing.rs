//! Masses are passed where lengths are summed.

dimensia::physics! {
    fn total(xs: &[Length]) -> Length { xs.iter().sum() }
    fn span(masses: &[Mass]) -> Length { total(masses) }
}

fn main() {}

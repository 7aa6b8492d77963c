//! A unit in brackets follows a literal number, not a variable.

dimensia::physics! {
    fn length(n: Dimensionless) -> Length { n[mm] }
}

fn main() {}

//! An imported function reads metres, and a borrowed slice of nanometres cannot be converted for it.

mod geometry {
    dimensia::physics! { pub fn total(xs: &[Length]) -> Length { xs.iter().sum() } }
}

dimensia::physics! {
    use crate::geometry::total;
    fn chain(bonds: &[Length in nm]) -> Length { total(bonds) }
}

fn main() {}

//! An imported function writes metres, and cannot be given a slice of nanometres to change.

mod geometry {
    dimensia::physics! { pub fn clear(xs: &mut [Length]) { xs.fill(1[m]); } }
}

dimensia::physics! {
    use crate::geometry::clear;
    fn reset(bonds: &mut [Length in nm]) { clear(bonds) }
}

fn main() {}

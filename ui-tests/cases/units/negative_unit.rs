//! A unit cannot be smaller than nothing.

dimensia::physics! {
    unit depth = -3[m];
}

fn main() {}

//! Another block's function must be imported before it can be checked.

dimensia::physics! {
    fn weight(m: Mass) -> Force { m * crate::earth::gravity() }
}

fn main() {}

//! A letter is missing from the name of a dimension.

dimensia::physics! {
    fn weight(m: Mass, g: Aceleration) -> Force { m * g }
}

fn main() {}

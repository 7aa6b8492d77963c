//! The logarithm of a pressure would depend on its unit.

dimensia::physics! {
    fn level(p: Pressure) -> Dimensionless { 20 * log10(p) }
}

fn main() {}

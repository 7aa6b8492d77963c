//! An energy over a temperature is not yet a pure number.

dimensia::physics! {
    fn weight(e: Energy, t: Temperature) -> Dimensionless { exp(-e / t) }
}

fn main() {}

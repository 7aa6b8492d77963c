//! People read `J/mol*K` with the kelvin above or below the line.

dimensia::physics! {
    const CAPACITY: MolarHeatCapacity = 29[J/mol*K];
}

fn main() {}

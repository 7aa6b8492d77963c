//! The US and imperial gallons differ by a fifth.

dimensia::physics! {
    fn mass(v: Volume in gal, rho: Density) -> Mass { v * rho }
}

fn main() {}

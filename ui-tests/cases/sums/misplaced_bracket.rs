//! The well depth multiplies both terms of the Lennard-Jones potential, not just the first.

dimensia::physics! {
    fn potential(r: Length, sigma: Length, eps: Energy) -> Energy {
        4 * (eps * (sigma/r)^12 - (sigma/r)^6)
    }
}

fn main() {}

//! The Morse example, with the steepness left out of the exponent.

dimensia::physics! {
    fn potential(r: Length, depth: Energy, steepness: 1 / Length, bond: Length) -> Energy {
        depth * (1 - exp(bond - r))^2
    }
    fn force(r: Length, depth: Energy, steepness: 1 / Length, bond: Length) -> Force {
        -diff(potential(r, depth, steepness, bond), r)
    }
}

fn main() {}

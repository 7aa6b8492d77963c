//! Coulomb's law divides by the square of the distance as well as by 4πε₀.

dimensia::physics! {
    fn coulomb(q1: Charge, q2: Charge, r: Length) -> Force {
        q1 * q2 / (4 * PI * si::eps_0) * r^2
    }
}

fn main() {}

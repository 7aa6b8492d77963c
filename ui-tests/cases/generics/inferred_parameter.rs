//! The first term makes `k` a stiffness, and the second uses it as a force.

dimensia::physics! {
    fn energy(k: _, x: Length) -> Energy {
        let stored: Energy = k * x^2 / 2;
        stored + k * x
    }
}

fn main() {}

//! The chain sums momenta where an energy is due.

dimensia::physics! {
    fn kinetic(m: &[Mass], v: &[Velocity]) -> Energy {
        m.iter().zip(v).map(|(m, v)| m * v / 2).sum()
    }
}

fn main() {}

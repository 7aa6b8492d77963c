//! A molar energy is per mole, and a molecule's energy is not.

dimensia::physics! {
    fn barrier(activation: MolarEnergy, zero_point: Energy) -> Energy { activation + zero_point }
}

fn main() {}

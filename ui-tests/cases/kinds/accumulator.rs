//! A running total of energies is an energy, and takes no torque.

dimensia::physics! {
    fn total(stored: Energy, torque: Torque) -> Energy {
        let mut sum = 0.0;
        sum += stored;
        sum += torque;
        sum
    }
}

fn main() {}

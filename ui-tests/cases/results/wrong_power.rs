//! Kinetic energy goes with the square of the speed.

dimensia::physics! {
    fn kinetic(m: Mass, v: Velocity) -> Energy { 1/2 * m * v }
}

fn main() {}

//! The energy is worked out and then thrown away.

dimensia::physics! {
    fn kinetic(m: Mass, v: Velocity) -> Energy { m * v^2 / 2; }
}

fn main() {}

//! A weight is a force, and the function wants a mass.

dimensia::physics! {
    fn kinetic(m: Mass, v: Velocity) -> Energy { m * v^2 / 2 }
    fn crash(weight: Force, speed: Velocity) -> Energy { kinetic(weight, speed) }
}

fn main() {}

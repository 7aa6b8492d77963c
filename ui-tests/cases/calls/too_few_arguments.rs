//! The speed has been left out of the call.

dimensia::physics! {
    fn kinetic(m: Mass, v: Velocity) -> Energy { m * v^2 / 2 }
    fn crash(mass: Mass) -> Energy { kinetic(mass) }
}

fn main() {}

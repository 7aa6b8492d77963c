//! The mass and the speed are given in the wrong order.

dimensia::physics! {
    fn kinetic(m: Mass, v: Velocity) -> Energy { m * v^2 / 2 }
    fn crash(mass: Mass, speed: Velocity) -> Energy { kinetic(speed, mass) }
}

fn main() {}

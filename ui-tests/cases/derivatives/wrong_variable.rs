//! Differentiating an energy by time gives a power, not a force.

dimensia::physics! {
    fn force(k: Stiffness, v: Velocity, t: Time) -> Force { -diff(k * (v * t)^2 / 2, t) }
}

fn main() {}

//! Potential energy is m·g·h: the g has been left out.

dimensia::physics! {
    fn energy(m: Mass, v: Velocity, h: Length, g: Acceleration) -> Energy {
        m * v^2 / 2 + m * h
    }
}

fn main() {}

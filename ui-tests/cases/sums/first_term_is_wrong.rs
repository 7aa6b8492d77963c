//! The first term is a momentum, and the declared result says that it is the guilty one.

dimensia::physics! {
    fn energy(m: Mass, v: Velocity, h: Length, g: Acceleration) -> Energy {
        m * v / 2 + m * g * h
    }
}

fn main() {}

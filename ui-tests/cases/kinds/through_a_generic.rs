//! Interpolating between a torque and an energy mixes their kinds.

dimensia::physics! {
    fn lerp<D>(a: D, b: D, t: 1) -> D { a + (b - a) * t }
    fn halfway(torque: Torque, energy: Energy) -> Energy { lerp(energy, torque, 0.5) }
}

fn main() {}

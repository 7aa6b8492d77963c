//! Hertz count turns, and an angular velocity counts radians.

dimensia::physics! {
    fn speed(omega: AngularVelocity in Hz, r: Length) -> Velocity { omega * r }
}

fn main() {}

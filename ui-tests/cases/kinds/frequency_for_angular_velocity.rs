//! A frequency passed for an angular velocity is wrong by 2π.

dimensia::physics! {
    fn speed(omega: AngularVelocity, r: Length) -> Velocity { omega * r }
    fn rim(f: Frequency, r: Length) -> Velocity { speed(f, r) }
}

fn main() {}

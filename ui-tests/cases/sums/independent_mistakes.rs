//! Three separate slips are three errors in one compile.

dimensia::physics! {
    fn momentum(m: Mass, v: Velocity) -> Momentum { m * v^2 }
    fn state(x: Length, v: Velocity, t: Time, tau: Time) -> (Length, Dimensionless) {
        (x + v, exp(-t))
    }
}

fn main() {}

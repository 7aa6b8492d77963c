//! Force is mass times the rate of change of velocity, not of position.

dimensia::physics! {
    law newton(f: Force, m: Mass, x: Length, t: Time) { f == m * diff(x, t) }
}

fn main() {}

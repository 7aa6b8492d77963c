//! A law states a relation and computes nothing.

dimensia::physics! {
    law newton(f: Force, m: Mass, a: Acceleration) { f == m * a }
    fn force(m: Mass, a: Acceleration) -> Force { newton(m, a) }
}

fn main() {}

//! The sum became an energy on one line, and is given a momentum on the next.

dimensia::physics! {
    fn total(m: Mass, v: Velocity, p: Momentum) -> Energy {
        let mut sum = 0.0;
        sum += m * v^2 / 2;
        sum += p;
        sum
    }
}

fn main() {}

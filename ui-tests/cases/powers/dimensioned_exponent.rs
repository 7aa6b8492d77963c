//! Two to the power of a time is nothing; it needs the half-life.

dimensia::physics! {
    fn remaining(t: Time, half_life: Time) -> Dimensionless { 2^(-t) }
}

fn main() {}

//! Physicists and engineers mean different things by `log`.

dimensia::physics! {
    fn decibels(ratio: Dimensionless) -> Dimensionless { 10 * log(ratio) }
}

fn main() {}

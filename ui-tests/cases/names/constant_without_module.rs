//! The speed of light lives in `si::`, where no variable can hide it.

dimensia::physics! {
    fn rest_energy(m: Mass) -> Energy { m * c^2 }
}

fn main() {}

//! Boltzmann's constant is `k_B`.

dimensia::physics! {
    fn thermal(t: Temperature) -> Energy { si::kB * t }
}

fn main() {}

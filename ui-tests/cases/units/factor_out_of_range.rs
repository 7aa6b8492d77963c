//! Planck's constant to the twelfth power is smaller than any `f64`.

dimensia::physics! {
    fn tiny(f: Frequency) -> Energy^12 { si::h^12 * f^12 }
}

fn main() {}

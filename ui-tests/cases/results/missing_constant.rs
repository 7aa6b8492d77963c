//! A temperature becomes an energy through Boltzmann's constant.

dimensia::physics! {
    fn thermal(t: Temperature) -> Energy { 3/2 * t }
}

fn main() {}

//! The density is `rho`, not `roh`.

dimensia::physics! {
    fn mass(rho: Density, v: Volume) -> Mass { roh * v }
}

fn main() {}

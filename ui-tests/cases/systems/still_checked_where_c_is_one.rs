//! In natural units c is 1, but a mass is still not an energy.

dimensia::physics! {
    #[system(Natural)]
    fn energy(m: Mass, p: Momentum) -> Energy { sqrt(m^2 + p^2) }
}

fn main() {}

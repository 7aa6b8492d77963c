//! In Bernoulli's equation the height needs ρ·g to become a pressure, as the other two terms are.

dimensia::physics! {
    fn head(p: Pressure, rho: Density, v: Velocity, h: Length) -> Length {
        let total = rho * h + p + rho * v^2 / 2;
        total / (rho * si::g_0)
    }
}

fn main() {}

//! The second group is just the first upside down.

dimensia::physics! {
    pi pipe(rho: Density, v: Velocity, d: Length, l: Length, mu: DynamicViscosity) {
        group re = rho * v * d / mu;
        group inverse = mu / (rho * v * d);
    }
}

fn main() {}

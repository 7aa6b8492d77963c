//! The Reynolds number needs a length.

dimensia::physics! {
    pi pipe(rho: Density, v: Velocity, d: Length, mu: DynamicViscosity) {
        group re = rho * v / mu;
    }
}

fn main() {}

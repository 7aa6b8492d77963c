//! Pressure, density and speed have rank 2, not 3, so there is one group.

dimensia::physics! {
    pi flow(p: Pressure, rho: Density, v: Velocity) { expect 0; }
}

fn main() {}

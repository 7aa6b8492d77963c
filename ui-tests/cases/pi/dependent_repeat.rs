//! Two lengths cannot both be repeating variables.

dimensia::physics! {
    pi pipe(dp: Pressure, rho: Density, v: Velocity, d: Length, l: Length) { repeat rho, d, l; }
}

fn main() {}

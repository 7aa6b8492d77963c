//! Three base dimensions need three repeating variables.

dimensia::physics! {
    pi sphere(drag: Force, rho: Density, v: Velocity, d: Length) { repeat rho, v; }
}

fn main() {}

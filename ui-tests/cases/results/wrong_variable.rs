//! Drag goes with the area, not the length.

dimensia::physics! {
    fn drag(rho: Density, v: Velocity, length: Length, area: Area) -> Force {
        rho * v^2 * length / 2
    }
}

fn main() {}

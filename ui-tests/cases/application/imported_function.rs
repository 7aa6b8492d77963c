//! A function from another module is checked as strictly as one from this block.

mod fluids {
    dimensia::physics! {
        pub fn dynamic_pressure(rho: Density, v: Velocity) -> Pressure { rho * v^2 / 2 }
    }
}

dimensia::physics! {
    use crate::fluids::dynamic_pressure;
    fn drag(rho: Density, v: Velocity, area: Area) -> Force { dynamic_pressure(rho, v) }
}

fn main() {}

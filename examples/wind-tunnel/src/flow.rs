//! The flow around a sphere.

dimensia::physics! {
    use crate::air::{density, viscosity};

    /// What the drag on a smooth sphere can depend on.
    pub pi sphere(drag: Force, rho: Density, v: Velocity, d: Length, mu: DynamicViscosity) {
        find drag;
        expect 2;
    }

    /// The drag by Stokes's law in creeping flow, and by an empirical fit above it.
    pub fn drag(rho: Density, v: Velocity, d: Length, mu: DynamicViscosity) -> Force {
        let re = rho * v * d / mu;
        let c_d = if re < 1 { 24 / re } else { 24 / re + 6 / (1 + sqrt(re)) + 0.4 };
        1/2 * c_d * rho * v^2 * PI * d^2 / 4
    }

    /// The drag in air at this pressure and temperature.
    pub fn drag_in_air(v: Velocity in km/h, d: Length in mm, p: Pressure, t: Temperature in degC) -> Force {
        drag(density(p, t), v, d, viscosity(t))
    }

    /// The balance of momentum along a streamline.
    law euler(rho: Density, u: Velocity, p: Pressure, x: Length, t: Time) {
        diff(u, t) + u * diff(u, x) == -diff(p, x) / rho
    }
}

//! Friction in pipes, in SI units. The `pipe_sizing` example imports it into another crate.

dimensia::physics! {
    /// A Newtonian liquid.
    pub struct Liquid {
        /// Its density.
        pub density: Density,
        /// Its dynamic viscosity.
        pub viscosity: DynamicViscosity,
    }

    /// Darcy's friction factor: 64/Re in laminar flow, and otherwise the root of Colebrook's
    /// equation, by fixed-point iteration on 1/√f.
    pub fn friction_factor(reynolds: Dimensionless, relative_roughness: Dimensionless) -> Dimensionless {
        if reynolds < 2300 {
            return 64 / reynolds;
        }
        let mut x = 8.0;
        for _ in 0..100 {
            let next = -2 * log10(relative_roughness / 3.7 + 2.51 * x / reynolds);
            if next == x { break; }
            x = next;
        }
        1 / x^2
    }

    /// The pressure that a pipe loses to friction, by the Darcy-Weisbach equation.
    pub fn pressure_drop(liquid: &Liquid, flow: VolumetricFlowRate, diameter: Length, length: Length, roughness: Length) -> Pressure {
        let speed = flow / (PI * diameter^2 / 4);
        let reynolds = liquid.density * speed * diameter / liquid.viscosity;
        friction_factor(reynolds, roughness / diameter) * length / diameter * liquid.density * speed^2 / 2
    }
}

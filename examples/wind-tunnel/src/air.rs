//! The properties of dry air.

dimensia::physics! {
    /// The specific gas constant of dry air.
    pub const R_AIR: SpecificGasConstant = 287.05[J/(kg*K)];

    /// The density of an ideal gas.
    pub fn density(p: Pressure, t: Temperature) -> Density {
        p / (R_AIR * t)
    }

    /// Sutherland's law.
    pub fn viscosity(t: Temperature) -> DynamicViscosity {
        let t_0 = 273.15[K];
        let s = 110.4[K];
        1.716e-5[Pa*s] * (t / t_0)^(3/2) * (t_0 + s) / (t + s)
    }

    /// The pressure in the tunnel, from a barometer that plain Rust reads.
    pub fn pressure() -> Pressure {
        unchecked!(Pressure in hPa, read_barometer())
    }
}

/// A standard day's reading, in hectopascals.
fn read_barometer() -> f64 {
    1013.25
}

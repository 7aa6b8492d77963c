//! The 1976 standard atmosphere, in layers of constant temperature gradient.

use dimensia::types::{Density, Length, Pressure, Temperature, Velocity};

dimensia::physics! {
    const R_AIR: SpecificGasConstant = 287.053[J/(kg*K)];

    /// The temperature and pressure of still air, `rise` above a place where they are `t` and `p`.
    fn climb(
        t: Temperature, p: Pressure, gradient: TemperatureGradient, rise: Length,
    ) -> (Temperature, Pressure) {
        let above = t + gradient * rise;
        if gradient == 0 {
            (above, p * exp(-si::g_0 * rise / (R_AIR * t)))
        } else {
            (above, p * (t / above)^(si::g_0 / (R_AIR * gradient)))
        }
    }

    fn density(t: Temperature, p: Pressure) -> Density {
        p / (R_AIR * t)
    }

    fn speed_of_sound(t: Temperature) -> Velocity {
        sqrt(1.4 * R_AIR * t)
    }

    struct Layer { top: Length, gradient: TemperatureGradient }

    /// The standard ends at 84,852 m. The last layer continues it at a constant temperature.
    const LAYERS: [Layer; 8] = [
        Layer { top: 11[km], gradient: -6.5[K/km] },
        Layer { top: 20[km], gradient: 0 },
        Layer { top: 32[km], gradient: 1[K/km] },
        Layer { top: 47[km], gradient: 2.8[K/km] },
        Layer { top: 51[km], gradient: 0 },
        Layer { top: 71[km], gradient: -2.8[K/km] },
        Layer { top: 84.852[km], gradient: -2[K/km] },
        Layer { top: f64::INFINITY, gradient: 0 },
    ];
}

const SEA_LEVEL_TEMPERATURE: Temperature = 288.15;
const SEA_LEVEL_PRESSURE: Pressure = 101_325.0;

/// What drag depends on.
#[derive(Clone, Copy, Debug)]
pub struct Air {
    /// The mass of a volume of it.
    pub density: Density,
    /// The speed that is Mach 1.
    pub speed_of_sound: Velocity,
}

/// The air at a geopotential height above the sea.
pub fn air_at(height: Length) -> Air {
    let (mut temperature, mut pressure) = (SEA_LEVEL_TEMPERATURE, SEA_LEVEL_PRESSURE);
    let mut base = 0.0;
    for layer in &LAYERS {
        let rise = height.min(layer.top) - base;
        (temperature, pressure) = climb(temperature, pressure, layer.gradient, rise);
        if height <= layer.top {
            break;
        }
        base = layer.top;
    }
    Air { density: density(temperature, pressure), speed_of_sound: speed_of_sound(temperature) }
}

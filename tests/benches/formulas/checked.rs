//! The formulas in `physics!`.

#![allow(dead_code, reason = "the batch forms are what is timed")]

dimensia::physics! {
    #[batch]
    pub fn lennard_jones(r: Length, sigma: Length, epsilon: Energy) -> Energy {
        4 * epsilon * ((sigma / r)^12 - (sigma / r)^6)
    }

    #[batch]
    #[fast]
    pub fn fast_lennard_jones(r: Length, sigma: Length, epsilon: Energy) -> Energy {
        4 * epsilon * ((sigma / r)^12 - (sigma / r)^6)
    }

    #[batch]
    #[fast]
    pub fn energy_and_force(r: Length, sigma: Length, epsilon: Energy) -> (Energy, Force) {
        let x = sigma / r;
        (4 * epsilon * (x^12 - x^6), 24 * epsilon * (2 * x^12 - x^6) / r)
    }

    #[batch]
    pub fn lorentz(v: Velocity) -> Dimensionless {
        1 / sqrt(1 - v^2 / si::c^2)
    }

    #[batch]
    #[fast]
    pub fn fast_lorentz(v: Velocity) -> Dimensionless {
        1 / sqrt(1 - v^2 / si::c^2)
    }

    #[batch]
    pub fn drag(v: Velocity, rho: Density, cd: Dimensionless, area: Area) -> Force {
        1/2 * rho * v^2 * cd * area
    }

    #[batch]
    pub fn arrhenius(t: Temperature, a: Frequency, activation: MolarEnergy) -> Frequency {
        a * exp(-activation / (si::R * t))
    }

    #[batch]
    pub fn planck(wavelength: Length, t: Temperature) -> Power / Volume {
        2 * si::h * si::c^2 / wavelength^5 / exp_m1(si::h * si::c / (wavelength * si::k_B * t))
    }

    #[batch]
    pub fn oscillator(t: Time, amplitude: Length, decay: 1 / Time, omega: AngularVelocity) -> Length {
        amplitude * exp(-decay * t) * cos(omega * t)
    }

    #[batch]
    pub fn haaland(roughness: Length, diameter: Length, reynolds: Dimensionless) -> Dimensionless {
        1 / (-1.8 * log10((roughness / diameter / 3.7)^1.11 + 6.9 / reynolds))^2
    }
}

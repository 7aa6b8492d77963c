//! A tour: checked textbook formulas, a Pi analysis, and a batch.

use dimensia::{LengthMismatch, batch, lj, physics};

physics! {
    /// Drag on a body moving through a fluid.
    fn drag(rho: Density, v: Velocity in km/h, cd: Dimensionless, area: Area) -> Force {
        1/2 * rho * v^2 * cd * area
    }

    fn pendulum(l: Length in ft) -> Time { TAU * sqrt(l / si::g_0) }

    fn thermal_energy(t: Temperature in degC) -> Energy in meV { si::k_B * t }

    /// Kepler's third law.
    fn central_mass(a: Length in au, period: Time in yr) -> Mass {
        4 * PI^2 * a^3 / (si::G * period^2)
    }

    pi sphere(drag: Force, rho: Density, v: Velocity, d: Length, mu: DynamicViscosity) {
        find drag;
        group re = rho * v * d / mu;
    }
}

/// A row of `EXPONENTS` as a product of powers.
fn product(exponents: &[(i64, i64)]) -> String {
    let factors = sphere::VARIABLES.iter().zip(exponents).filter_map(|(name, power)| match power {
        (0, _) => None,
        (1, 1) => Some(name.to_string()),
        (whole, 1) => Some(format!("{name}^{whole}")),
        (top, bottom) => Some(format!("{name}^({top}/{bottom})")),
    });
    factors.collect::<Vec<_>>().join(" * ")
}

fn main() -> Result<(), LengthMismatch> {
    println!("Checked formulas");
    println!("  drag on a car at 100 km/h      {:.1} N", drag(1.2, 100.0, 0.3, 2.2));
    println!("  period of a 3 ft pendulum      {:.3} s", pendulum(3.0));
    println!("  k_B T at 25 °C                 {:.2} meV", thermal_energy(25.0));
    println!("  mass of the Sun, from a year   {:.4e} kg", central_mass(1.0, 1.0));

    println!(
        "\nPi groups of drag on a sphere: {} variables, rank {}, {} groups",
        sphere::VARIABLES.len(),
        sphere::RANK,
        sphere::COUNT
    );
    let football = sphere::groups(1.8, 1.2, 20.0, 0.22, 1.8e-5);
    for (exponents, value) in sphere::EXPONENTS.iter().zip(football) {
        println!("  {:<32} {value:.4e} for a football at 20 m/s", product(exponents));
    }

    println!("\nLennard-Jones hydrogen, through the batch path on {}", batch::instruction_set());
    let (sigma, epsilon) = (0.2928e-9, 5.1097e-22);
    let r: Vec<f64> = (0..16).map(|i| sigma * (0.98 + 0.05 * f64::from(i))).collect();
    let mut energy = vec![0.0; r.len()];
    lj::potential_batch(&mut energy, &r, sigma, epsilon)?;
    for (r, energy) in r.iter().zip(energy) {
        let column = (24.0 * (energy / epsilon + 1.0)).round() as usize;
        println!("  {:.3} nm  {:+.3} ε  {:column$}*", r * 1e9, energy / epsilon, "");
    }
    Ok(())
}

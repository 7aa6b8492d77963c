//! Reads a pipe's description, in whatever units it was written, and computes its pressure drop.
//!
//! `cargo run --example pipe_flow -- examples/pipe_flow.toml`

use std::error::Error;
use std::process::ExitCode;

use dimensia::{Quantity, physics};
use serde::Deserialize;

physics! {
    fn speed(flow: VolumetricFlowRate, diameter: Length) -> Velocity {
        flow / (PI * diameter^2 / 4)
    }

    fn reynolds(rho: Density, v: Velocity, diameter: Length, mu: DynamicViscosity) -> Dimensionless {
        rho * v * diameter / mu
    }

    /// Darcy's friction factor: exact for laminar flow, and by Haaland's formula for turbulent.
    fn friction(re: Dimensionless, roughness: Length, diameter: Length) -> Dimensionless {
        if re < 2300 {
            64 / re
        } else {
            (1.8 * log10((roughness / diameter / 3.7)^1.11 + 6.9 / re))^-2
        }
    }

    fn pressure_drop(
        flow: VolumetricFlowRate in L/s,
        length: Length,
        diameter: Length in mm,
        roughness: Length in mm,
        rho: Density,
        mu: DynamicViscosity,
    ) -> Pressure in kPa {
        let v = speed(flow, diameter);
        let f = friction(reynolds(rho, v, diameter, mu), roughness, diameter);
        f * length / diameter * rho * v^2 / 2
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Pipe {
    flow: Quantity,
    length: Quantity,
    diameter: Quantity,
    roughness: Quantity,
    density: Quantity,
    viscosity: Quantity,
}

/// The number that the kernel expects, or an error that names the key.
fn input(key: &str, quantity: &Quantity, unit: &str) -> Result<f64, String> {
    match quantity.value_in(unit) {
        Ok(value) if value > 0.0 || (value == 0.0 && key == "roughness") => Ok(value),
        Ok(_) => Err(format!("{key}: {quantity} is not above zero")),
        Err(error) => Err(format!("{key}: {error}")),
    }
}

fn solve(description: &str) -> Result<Quantity, Box<dyn Error>> {
    let pipe: Pipe = toml::from_str(description)?;
    let kilopascals = pressure_drop(
        input("flow", &pipe.flow, "L/s")?,
        input("length", &pipe.length, "m")?,
        input("diameter", &pipe.diameter, "mm")?,
        input("roughness", &pipe.roughness, "mm")?,
        input("density", &pipe.density, "kg/m^3")?,
        input("viscosity", &pipe.viscosity, "Pa*s")?,
    );
    Ok(Quantity::new(kilopascals, "kPa".parse()?)?)
}

fn run(path: &str) -> Result<(), Box<dyn Error>> {
    let text = String::from_utf8(std::fs::read(path)?).map_err(|_| "save the file as UTF-8")?;
    let drop = solve(&text)?;
    println!("pressure drop: {drop:.2} ({:.2})", drop.to("psi")?);
    Ok(())
}

fn main() -> ExitCode {
    let sample = concat!(env!("CARGO_MANIFEST_DIR"), "/pipe_flow.toml");
    let path = std::env::args().nth(1).unwrap_or_else(|| sample.into());
    if let Err(error) = run(&path) {
        eprintln!("{path}: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

#[test]
fn the_sample_agrees_with_a_calculation_in_si() {
    let drop = solve(include_str!("pipe_flow.toml")).unwrap();
    assert!((drop.value_in("kPa").unwrap() - 52.253626393).abs() < 1e-8, "{drop}");
}

#[test]
fn a_wrong_dimension_names_its_key() {
    let kinematic = include_str!("pipe_flow.toml").replace("cP", "cSt");
    let error = solve(&kinematic).unwrap_err().to_string();
    assert!(error.starts_with("viscosity: cannot convert `cSt` (KinematicViscosity)"), "{error}");
}

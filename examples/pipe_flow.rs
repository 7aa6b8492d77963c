//! Reads a pipe's description, in whatever units it was written, and computes its pressure drop.
//!
//! `cargo run --example pipe_flow -- examples/pipe_flow.toml`

use std::error::Error;
use std::process::ExitCode;

use dimensia::physics;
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

    #[quantities]
    #[derive(Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Pipe {
        flow: VolumetricFlowRate,
        length: Length,
        diameter: Length,
        roughness: Length,
        density: Density,
        viscosity: DynamicViscosity,
    }

    #[with_unit]
    fn pressure_drop(pipe: &Pipe) -> Pressure in kPa {
        let v = speed(pipe.flow, pipe.diameter);
        let re = reynolds(pipe.density, v, pipe.diameter, pipe.viscosity);
        let f = friction(re, pipe.roughness, pipe.diameter);
        f * pipe.length / pipe.diameter * pipe.density * v^2 / 2
    }
}

fn read(description: &str) -> Result<Pipe, Box<dyn Error>> {
    let pipe: Pipe = toml::from_str(description)?;
    let Pipe { flow, length, diameter, roughness, density, viscosity } = pipe;
    for (key, is_possible) in [
        ("flow", flow > 0.0),
        ("length", length > 0.0),
        ("diameter", diameter > 0.0),
        ("roughness", roughness >= 0.0),
        ("density", density > 0.0),
        ("viscosity", viscosity > 0.0),
    ] {
        if !is_possible {
            return Err(format!("{key} is not above zero").into());
        }
    }
    Ok(pipe)
}

fn run(path: &str) -> Result<(), Box<dyn Error>> {
    let text = String::from_utf8(std::fs::read(path)?).map_err(|_| "save the file as UTF-8")?;
    let drop = pressure_drop_with_unit(&read(&text)?);
    println!("pressure drop: {drop:.2} ({:.2})", drop.to_quantity()?.to("psi")?);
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
    let drop = pressure_drop(&read(include_str!("pipe_flow.toml")).unwrap());
    assert!((drop - 52.253626393).abs() < 1e-8, "{drop}");
}

#[test]
fn a_wrong_dimension_names_its_key() {
    let kinematic = include_str!("pipe_flow.toml").replace("cP", "cSt");
    let error = read(&kinematic).err().unwrap().to_string();
    assert!(error.contains("viscosity: cannot convert `cSt` (KinematicViscosity)"), "{error}");
}

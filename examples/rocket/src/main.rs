//! Flies the rocket that a TOML file describes.
//!
//! `cargo run -p rocket -- examples/rocket/rocket.toml`
//!
//! After the file, `thrust=4kN` or `diameter=5in` tries another value without editing it.

use std::process::ExitCode;
use std::{env, fs};

use dimensia::Quantity;
use dimensia::types::{Length, Velocity};
use rocket::Error;
use rocket::config::Config;
use rocket::flight::fly;

const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/rocket.toml");

dimensia::physics! {
    #[with_unit]
    fn headline(apogee: Length, top_speed: Velocity) -> (Length in km, Velocity) {
        (apogee, top_speed)
    }
}

fn main() -> ExitCode {
    let path = env::args().nth(1).unwrap_or_else(|| SAMPLE.into());
    if let Err(error) = run(&path) {
        eprintln!("{path}: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn run(path: &str) -> Result<(), Error> {
    let mut config = Config::read(&fs::read_to_string(path)?)?;
    for setting in env::args().skip(2) {
        apply(&setting, &mut config)?;
    }
    let flight = fly(&config.rocket()?, config.time_step)?;
    let top_speed = flight.samples.iter().map(|sample| sample.speed).fold(0.0, f64::max);
    let tracked = config.altimeter.follow(&flight);
    print_peaks("flown", flight.apogee, top_speed);
    print_peaks("tracked", tracked.apogee, tracked.top_speed);
    Ok(())
}

fn apply(setting: &str, config: &mut Config) -> Result<(), Error> {
    match setting.split_once('=') {
        Some(("thrust", text)) => config.set_thrust(text.parse::<Quantity>()?.value_in("N")?),
        Some(("diameter", text)) => config.set_diameter(text.parse::<Quantity>()?.value_in("mm")?),
        _ => Err(format!("`{setting}` is neither `thrust=..` nor `diameter=..`").into()),
    }
}

fn print_peaks(label: &str, apogee: Length, top_speed: Velocity) {
    let (apogee, top_speed) = headline_with_unit(apogee, top_speed);
    println!("{label:>7}: apogee {apogee:.2}, top speed {top_speed:.0}");
}

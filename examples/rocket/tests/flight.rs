//! The numbers, against closed forms and published tables.

use std::fs;
use std::process::{Command, Output};

use rocket::atmosphere::air_at;
use rocket::drag::DragTable;
use rocket::flight::fly;
use rocket::tracker::Tracker;
use rocket::vehicle::{Motor, Rocket};

/// A rocket without drag, and its speed at burnout and apogee by Tsiolkovsky's equation.
fn ideal_rocket() -> (Rocket, f64, f64) {
    let (dry, propellant, thrust, burn_time, g) = (30.0_f64, 20.0, 5000.0, 8.03, 9.80665);
    let exhaust = thrust * burn_time / propellant;
    let log_ratio = ((dry + propellant) / dry).ln();
    let speed = exhaust * log_ratio - g * burn_time;
    let height = exhaust * burn_time * (1.0 - dry / propellant * log_ratio)
        - g * burn_time * burn_time / 2.0;
    let drag = DragTable::new(vec![(0.0, 0.0)]).unwrap();
    let motor = Motor { thrust, propellant, burn_time };
    let rocket = Rocket { dry_mass: dry, frontal_area: 0.02, drag, motor };
    (rocket, speed, height + speed * speed / (2.0 * g))
}

#[test]
fn without_drag_the_apogee_is_that_of_the_rocket_equation() {
    let (rocket, _, apogee) = ideal_rocket();
    let flown = fly(&rocket, 0.05).unwrap().apogee;
    assert!((flown / apogee - 1.0).abs() < 1e-9, "{flown} m, not {apogee} m");
}

#[test]
fn the_tracker_recovers_the_speed_from_heights_alone() {
    let (rocket, top_speed, apogee) = ideal_rocket();
    let tracker = Tracker { resolution: 3.0, process_noise: 400.0 };
    let peaks = tracker.follow(&fly(&rocket, 0.02).unwrap());
    assert!((peaks.apogee - apogee).abs() < 3.0, "{peaks:?}, not {apogee} m");
    assert!((peaks.top_speed / top_speed - 1.0).abs() < 0.02, "{peaks:?}, not {top_speed} m/s");
}

#[test]
fn the_air_is_that_of_the_standard_atmosphere() {
    for (height, density) in [(0.0, 1.225), (11e3, 0.36392), (20e3, 0.088035), (47e3, 0.0014275)] {
        assert!((air_at(height).density / density - 1.0).abs() < 1e-4, "at {height} m");
    }
    assert!((air_at(0.0).speed_of_sound - 340.294).abs() < 1e-3);
}

#[test]
fn drag_is_interpolated_and_opposes_the_motion() {
    let table = DragTable::new(vec![(1.0, 0.5), (2.0, 1.0)]).unwrap();
    assert_eq!([0.0, 1.5, 3.0].map(|mach| table.coefficient(mach)), [0.5, 0.75, 1.0]);
    // ½ × 0.5 × 1.225 kg/m³ × (100 m/s)² × 2 m²
    assert!((table.force(air_at(0.0), 100.0, 2.0) + 6125.0).abs() < 0.1);
}

fn run_with(description: &str) -> Output {
    run_with_settings(description, &[])
}

fn run_with_settings(description: &str, settings: &[&str]) -> Output {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, description).unwrap();
    Command::new(env!("CARGO_BIN_EXE_rocket")).arg(file.path()).args(settings).output().unwrap()
}

const SAMPLE: &str = include_str!("../rocket.toml");

#[test]
fn the_result_does_not_depend_on_the_units_of_the_file() {
    let metric = SAMPLE.replace("6 in", "15.24 cm").replace("900 lbf", "4.0033995 kN");
    let (sample, metric) = (run_with(SAMPLE), run_with(&metric));
    assert!(sample.status.success(), "{sample:?}");
    assert_eq!(sample, metric);
}

#[test]
fn a_setting_does_what_an_edit_of_the_file_would() {
    let edited = run_with(&SAMPLE.replace("6 in", "5 in").replace("900 lbf", "5 kN"));
    assert_eq!(run_with_settings(SAMPLE, &["thrust=5kN", "diameter=5in"]), edited);
    assert_ne!(run_with(SAMPLE), edited);
    assert!(!run_with_settings(SAMPLE, &["thrust=5kg"]).status.success());
}

#[test]
fn a_bad_file_is_refused_with_its_cause() {
    for (right, wrong, cause) in [
        ("900 lbf", "900 lb", "thrust: cannot convert"),
        ("\"9.5 s\"", "9.5", "line 13"),
        ("900 lbf", "9 lbf", "does not lift"),
        ("6 in", "0 in", "diameter: must be above zero"),
        ("[0.8,", "[1.8,", "rising order"),
        ("20 ms", "20 min", "too long"),
    ] {
        let output = run_with(&SAMPLE.replace(right, wrong));
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(!output.status.success() && message.contains(cause), "{wrong}: {message}");
    }
}

//! Scale models.

use dimensia_core::pi::{Analysis, SimilitudeError};

use crate::support::*;

const SHIP: [(&str, f64); 6] =
    [("drag", 4e5), ("l", 100.0), ("v", 10.0), ("g", 9.81), ("rho", 1025.0), ("nu", 1e-6)];

fn ship() -> Analysis {
    problem("drag: Force, l: L, v: Velocity, g: Acceleration, rho: Density, nu: KinematicViscosity")
        .analyse()
        .unwrap()
}

#[track_caller]
fn assert_close(actual: Option<f64>, expected: f64) {
    assert!((actual.unwrap() / expected - 1.0).abs() < 1e-14, "{actual:?} is not {expected}");
}

#[test]
fn froude_scaling() {
    let model = ship().similitude(SHIP, [("l", 4.0), ("g", 9.81), ("rho", 1000.0)]).unwrap();
    assert_close(model.value("v"), 2.0);
    assert_close(model.value("nu"), 1e-6 / 125.0);
    assert_close(model.value("drag"), 4e5 * (1000.0 / 1025.0) / 25_f64.powi(3));
    assert_eq!(model.values().count(), 6);
}

#[test]
fn a_ship_model_in_water_cannot_match_both_numbers() {
    let error = ship().similitude(SHIP, [("l", 4.0), ("g", 9.81), ("nu", 1e-6)]).unwrap_err();
    let SimilitudeError::Conflict { group, variable, needed, .. } = error else {
        panic!("{error}")
    };
    assert_eq!((group.as_str(), variable.as_str()), ("nu / (l^(3/2) * g^(1/2))", "nu"));
    assert_close(Some(needed), 8e-9);
}

#[test]
fn values_beyond_need_may_agree() {
    let model = ship().similitude(SHIP, [("l", 4.0), ("g", 9.81), ("v", 2.0), ("rho", 1025.0)]);
    assert_eq!(model.unwrap().value("v"), Some(2.0));
}

#[test]
fn too_few_values_name_what_is_open() {
    let error = ship().similitude(SHIP, [("l", 4.0), ("g", 9.81)]).unwrap_err();
    assert_eq!(error.to_string(), "many models are similar: choose 1 more of `drag` and `rho`");
}

#[test]
fn unused_variables_zeros_and_signs() {
    let pendulum = problem(&format!("{PENDULUM}, x: L, gap: L")).analyse().unwrap();
    let prototype = [("t", 2.0), ("l", 1.0), ("g", 9.81), ("x", -0.1), ("gap", 0.0)];
    let model = pendulum.similitude(prototype, [("l", 9.0), ("g", 9.81)]).unwrap();
    assert_close(model.value("t"), 6.0);
    assert_close(model.value("x"), -0.9);
    assert_eq!((model.value("gap"), model.value("m")), (Some(0.0), None));
}

#[test]
fn awkward_powers_match_powf() {
    for (power, ratio) in [("7/5", 3.7_f64), ("-1/3", 1e-200), ("22/7", 1e40), ("1/1000", 1e300)] {
        let exponent = powers(&format!("x^{power}")).next().unwrap().1.to_f64();
        let analysis = problem(&format!("y: L^{power}, x: L")).analyse().unwrap();
        let model = analysis.similitude([("y", 1.0), ("x", 1.0)], [("x", ratio)]).unwrap();
        assert!((model.value("y").unwrap() / ratio.powf(exponent) - 1.0).abs() < 1e-13, "{power}");
    }
}

#[test]
fn bad_values_are_refused() {
    use SimilitudeError::*;
    let refusal =
        |model: &[(&str, f64)]| ship().similitude(SHIP, model.iter().copied()).unwrap_err();
    assert_eq!(refusal(&[("x", 1.0)]), UnknownVariable("x".into()));
    assert_eq!(refusal(&[("l", 1.0), ("l", 2.0)]), GivenTwice("l".into()));
    assert_eq!(refusal(&[("l", f64::NAN)]), NotFinite("l".into()));
    assert_eq!(refusal(&[("l", -1.0)]), SignDiffers("l".into()));
    assert_eq!(refusal(&[("l", 0.0)]), SignDiffers("l".into()));
    assert_eq!(refusal(&[("l", 1e200), ("g", 9.81), ("rho", 1.0)]), NotFinite("drag".into()));
    assert_eq!(ship().similitude([("drag", 1.0)], []).unwrap_err(), MissingValue("l".into()));
}

//! The build script and the macro see the same formulas.

use serde_json::Value;
use wind_tunnel::flow;

const REPORT: &str = include_str!(concat!(env!("OUT_DIR"), "/dimensia-report.json"));

fn items() -> Vec<Value> {
    let report: Value = serde_json::from_str(REPORT).unwrap();
    assert_eq!(report["problems"], Value::Array(Vec::new()));
    report["items"].as_array().unwrap().clone()
}

#[test]
fn every_formula_is_reported_without_an_error() {
    let items = items();
    for path in ["air::density", "air::pressure", "flow::drag_in_air", "flow::euler"] {
        assert!(items.iter().any(|item| item["path"] == path), "no {path}");
    }
    assert!(items.iter().all(|item| item["errors"] == Value::Array(Vec::new())));
}

#[test]
fn the_report_has_the_groups_that_the_macro_found() {
    let items = items();
    let sphere = items.iter().find(|item| item["path"] == "flow::sphere").unwrap();
    assert_eq!(sphere["rank"], flow::sphere::RANK);
    assert_eq!(sphere["groups"][1]["known_as"], "Reynolds number");
    for (i, row) in flow::sphere::EXPONENTS.iter().enumerate() {
        let whole: Value = row.iter().map(|(numerator, _)| numerator.to_string()).collect();
        assert_eq!(sphere["groups"][i]["exponents"], whole);
    }
}

#[test]
fn creeping_flow_follows_stokes() {
    let (v, d, mu) = (1e-3, 1e-4, 1.8e-5);
    let stokes = 3.0 * std::f64::consts::PI * mu * v * d;
    assert!((flow::drag(1.2, v, d, mu) / stokes - 1.0).abs() < 1e-14);
}

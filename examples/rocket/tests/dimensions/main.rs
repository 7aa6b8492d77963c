//! The crate check and the report, from tests.

mod copy;
mod slips;

use std::path::Path;

use dimensia_build::{Check, Error, Report};

#[test]
fn every_dimension_is_right() -> Result<(), Error> {
    let summary = Check::from_crate()?.run()?;
    let left_out = [summary.trusted(), summary.not_followed(), summary.unseen()];
    assert_eq!(left_out, [0, 0, 0], "{summary}\n{}", summary.listing());
    // Only `main` handles no number.
    assert_eq!((summary.checked(), summary.unreached()), (22, 1), "{}", summary.listing());
    Ok(())
}

/// Leaves the report in `target/tmp/rocket`.
#[test]
fn the_report_lists_the_formulas_and_nothing_unchecked() -> Result<(), Error> {
    let report = Report::from_path(env!("CARGO_MANIFEST_DIR"))?;
    report.write_to(Path::new(env!("CARGO_TARGET_TMPDIR")).join("rocket"))?;
    let json: serde_json::Value = serde_json::from_str(report.json()).unwrap();
    let items = json["items"].as_array().unwrap();
    for path in ["atmosphere::climb", "drag::drag_force", "flight::acceleration"] {
        assert!(items.iter().any(|item| item["path"] == path), "no {path}");
    }
    assert_eq!(json["problems"], serde_json::json!([]));
    assert!(items.iter().all(|item| item["unchecked"] == serde_json::json!([])));
    Ok(())
}

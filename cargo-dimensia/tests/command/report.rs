use std::fs;

use tempfile::TempDir;

use crate::support::{PRELUDE, RIGHT, folder, manifest, run};

const FEATURES: &str = "[features]\ndefault = [\"usual\"]\nusual = []\nrare = []\n";

fn source() -> String {
    let gated = |name| format!("#[cfg(feature = {name:?})] {}", RIGHT.replace("speed", name));
    [PRELUDE.to_owned(), gated("usual"), gated("rare")].concat()
}

/// The gated functions that the report in `target/dimensia/{within}` lists.
fn reported(package: &TempDir, options: &str, within: &str) -> Vec<&'static str> {
    let run = run(package, &format!("report {options}"));
    assert_eq!(run.code, 0, "{}", run.err);
    let path = package.path().join("target/dimensia").join(within).join("dimensia-report.md");
    let text = fs::read_to_string(path).unwrap();
    assert!(!text.contains("did not run"), "{text}");
    ["usual", "rare"].into_iter().filter(|name| text.contains(&format!("fn {name}("))).collect()
}

#[test]
fn features_choose_what_is_reported() {
    let package = folder(&[("Cargo.toml", &manifest("own", FEATURES)), ("src/lib.rs", &source())]);
    assert_eq!(reported(&package, "", ""), ["usual"]);
    assert_eq!(reported(&package, "--no-default-features -F rare --offline", ""), ["rare"]);
    assert_eq!(reported(&package, "--all-features --locked", ""), ["usual", "rare"]);
}

#[test]
fn a_feature_goes_to_the_members_that_have_it() {
    let workspace = folder(&[
        ("Cargo.toml", "[workspace]\nresolver = \"3\"\nmembers = [\"a\", \"b\"]\n"),
        ("a/Cargo.toml", &manifest("a", FEATURES)),
        ("a/src/lib.rs", &source()),
        ("b/Cargo.toml", &manifest("b", "")),
        ("b/src/lib.rs", &source()),
    ]);
    for options in ["--workspace -F rare", "--workspace -F a/rare"] {
        assert_eq!(reported(&workspace, options, "a"), ["usual", "rare"]);
        assert_eq!(reported(&workspace, options, "b"), [""; 0]);
    }
}

#[test]
fn locked_writes_no_lock_file() {
    let package = folder(&[("Cargo.toml", &manifest("own", FEATURES)), ("src/lib.rs", &source())]);
    assert_eq!(run(&package, "report --locked").code, 2);
    assert!(!package.path().join("Cargo.lock").exists());
}

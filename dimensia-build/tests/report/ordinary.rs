//! The crate check's part of a report.

use std::process::Command;

use dimensia_build::Report;
use serde_json::json as value;
use tempfile::TempDir;

use crate::support::*;

const LIB: &str = "use dimensia_types::{Length, Time, Velocity, dim};
pub fn pace(
    path: Length, // along the road
    t: dim![Time in s],
) -> Velocity { path / t }
pub fn slip(path: Length, t: Time) -> Velocity { path * t }
// dimensia: trust a fit <script>alert(1)</script> | *of* [ours](x)
pub fn fitted(t: Time) -> Length { t.powf(1.3) }
pub mod loose { pub fn twice<T: Into<f64>>(x: T) -> f64 { 2.0 * x.into() } }";

/// A workspace whose member `crates/app` has this source and this dependency. The check knows
/// dimensia's packages by name, so empty ones will do.
fn workspace(dependency: &str, lib: &str) -> TempDir {
    let root = "[workspace]\nresolver = '3'\nmembers = ['crates/app']\n[workspace.dependencies]
        dimensia-types.path = 'types'
        dimensia.path = 'dimensia'
        units = { path = 'types', package = 'dimensia-types' }";
    let app = format!("{MANIFEST}edition = '2024'\n[dependencies]\n{dependency}.workspace = true");
    package(&[
        ("Cargo.toml", root),
        ("types/Cargo.toml", "[package]\nname = 'dimensia-types'"),
        ("types/src/lib.rs", ""),
        ("dimensia/Cargo.toml", "[package]\nname = 'dimensia'"),
        ("dimensia/src/lib.rs", ""),
        ("crates/app/Cargo.toml", &app),
        ("crates/app/src/lib.rs", lib),
    ])
}

fn of_app(folder: &TempDir) -> Report {
    Report::from_path(folder.path().join("crates/app")).unwrap()
}

#[test]
fn what_is_checked_trusted_and_not_reached() {
    let report = of_app(&workspace("dimensia-types", &format!("{LIB}\n@formula")));
    assert_clean(&report, &["formula"]);
    let check = &json(&report)["check"];
    assert_eq!(check["not_run"], value!(null));
    assert_eq!(column(&check["checked"], "path"), ["pace", "slip"]);
    let signature = "fn pace(path: Length, t: dim![Time in s]) -> Velocity";
    assert_eq!(
        check["checked"][0],
        value!({ "path": "pace", "file": "src/lib.rs", "line": 2, "signature": signature })
    );
    assert_eq!(column(&check["unreached"], "path"), ["loose::twice"]);
    assert_eq!(column(&check["errors"], "file"), ["src/lib.rs"]);
    assert_eq!(check["errors"][0]["line"], 6);
    assert_eq!(check["trusted"][0]["line"], 7);
    for text in [report.html(), report.markdown()] {
        for part in [
            "Crate check",
            "2 functions of ordinary Rust checked, with 1 error",
            "1 that no declaration reaches",
            "dim![Time in s]",
            "loose::twice",
            "src/lib.rs:6",
        ] {
            assert!(text.contains(part), "no `{part}` in {text}");
        }
    }
}

#[test]
fn reasons_and_signatures_stay_text() {
    let report = of_app(&workspace("dimensia-types", LIB));
    assert!(report.html().contains("a fit &lt;script&gt;alert(1)&lt;/script&gt;"));
    assert!(report.html().contains("twice&lt;T: Into&lt;f64&gt;&gt;(x: T)"));
    assert!(report.markdown().contains(r"&lt;/script&gt; \| \*of\* \[ours\](x) |"));
}

#[test]
fn every_checkout_gives_the_same_bytes() {
    let [one, other] = [(); 2].map(|()| of_app(&workspace("dimensia-types", LIB)));
    assert_eq!(one.json(), other.json());
    assert_eq!(one.html(), other.html());
    assert_eq!(one.markdown(), other.markdown());
}

#[test]
fn declarations_are_found_under_any_name() {
    for (dependency, import, length) in [
        ("units", "use units::*;", "Length"),
        ("dimensia-types", "use dimensia_types as q;", "q::Length"),
        ("dimensia", "use dimensia::{physics, types::Length};", "Length"),
        ("dimensia", "", "dimensia::types::Length"),
        ("dimensia", "use dimensia::*;", "dim![Length]"),
    ] {
        let lib = format!("{import} pub fn half(l: {length}) -> {length} {{ l / 2.0 }}");
        let json = json(&of_app(&workspace(dependency, &lib)));
        assert_eq!(json["check"]["checked"][0]["path"], "half", "{lib}");
    }
}

#[test]
fn cargo_is_not_asked_without_declarations() {
    let lib = r#"
        // use dimensia_types::Length;
        mod types { pub const NAME: &str = "dim![Length]"; }
        macro_rules! dim { () => { 3 } }
        fn size(dim: usize) -> bool { dim != dim!() }
        @formula"#;
    let folder = workspace("dimensia", lib);
    let report = of_app(&folder);
    assert_eq!(json(&report).get("check"), None);
    assert!(!report.html().contains("Crate check") && !report.markdown().contains("Crate check"));
    assert!(!folder.path().join("Cargo.lock").exists());
}

#[test]
fn the_declarations_of_a_dependency_are_not_the_packages() {
    let report = report(&[
        ("Cargo.toml", &format!("{MANIFEST}[dependencies]\nmotion.path = 'motion'")),
        ("src/lib.rs", "dimensia::physics! { use motion::pace; }"),
        ("motion/Cargo.toml", "[package]\nname = 'motion'"),
        ("motion/src/lib.rs", "use dimensia_types::Length; @pace"),
    ]);
    assert!(report.inputs().iter().any(|path| path.ends_with("motion/src/lib.rs")));
    assert_eq!(json(&report).get("check"), None);
}

#[test]
fn without_cargo_the_report_says_that_the_check_did_not_run() {
    let prepare = |command: &mut Command| {
        let folder = workspace("dimensia-types", &format!("{LIB}\n@formula"));
        command.current_dir(folder.path().join("crates/app"));
        command.env("CARGO", folder.path().join("no-cargo"));
        folder
    };
    in_own_process(prepare, |report| {
        assert_clean(&report, &["formula"]);
        let check = &json(&report)["check"];
        assert!(check["not_run"].as_str().unwrap().contains("cargo metadata"));
        assert_eq!(check["checked"], value!([]));
        for text in [report.html(), report.markdown()] {
            assert!(text.contains("The crate check did not run: "), "{text}");
        }
    });
}

#[test]
fn declared_types_and_constants_are_listed() {
    let lib = "use dimensia_types::*;
        pub struct Probe {
            /// Below the surface.
            pub depth: dim![Length in cm],
            #[allow(unused)] id: u8,
        }
        pub struct Plain { pub gain: f64 }
        pub struct Span(pub Time);
        pub enum Shape { Ball(Length), Point }
        pub type Pace = dim![Time / Length];
        pub const SOUND: Velocity = 1481.0;
        pub const COUNT: usize = 3;
        pub static mut TIDES: [Length; 9] = [0.125, 0.375, 0.625, 0.875, 1.125, 0.875, 0.625, 0.375, 0.125];";
    let report = of_app(&workspace("dimensia-types", lib));
    let declared = &json(&report)["check"]["declared"];
    assert_eq!(column(declared, "path"), ["Probe", "Span", "Shape", "Pace", "SOUND", "TIDES"]);
    assert_eq!(
        column(declared, "signature"),
        [
            "struct Probe { pub depth: dim![Length in cm], id: u8 }",
            "struct Span(pub Time)",
            "enum Shape { Ball(Length), Point }",
            "type Pace = dim![Time / Length]",
            "const SOUND: Velocity = 1481.0",
            "static mut TIDES: [Length; 9]",
        ]
    );
    for text in [report.html(), report.markdown()] {
        assert!(text.contains("const SOUND: Velocity = 1481.0"), "{text}");
    }
}

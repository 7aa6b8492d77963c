//! What a reader meets, and in which order.

use crate::support::*;

const PUMP: &str = r#"
    mod parts { dimensia::physics! {
        /// See `<b>|x` and <https://example.org/a_b_#c_>, or www.example.org/_x_.
        const BORE: Length in mm = 2 * 1.25[inch];
        const LIMIT: Pressure = 1.6e6[Pa];
        const CURVE: [(FlowRate, Length); 2] = [(0[L/s], 31[m]), (12[L/s], -2.5[m])];
        pub struct Rotor { pub d: Length, pub m: Mass }
        const SMALL: Rotor = Rotor { m: 4[kg], d: 3 * BORE };
        impl Rotor {
            fn size(&self) -> Length { self.d }
            fn inertia(&self) -> MomentOfInertia { self.m * self.d^2 / 8 }
        }
        fn thrust(p: Pressure, a: Area) -> Force { p * a }
    } }
    dimensia::physics! {
        pi head(rho: Density, n: Frequency, d: Length, q: FlowRate, dp: Pressure, l: Length) {
            find dp;
            repeat rho, n, d;
        }
        law hydrostatics(p: Pressure, rho: Density, g: Acceleration, h: Length) { p == rho * g * h }
    }"#;

#[track_caller]
fn assert_in_order(text: &str, parts: &[&str]) {
    parts.iter().fold(text, |rest, part| {
        rest.split_once(part).unwrap_or_else(|| panic!("no `{part}` in the rest of {text}")).1
    });
}

#[test]
fn what_was_asked_for_comes_first_as_a_relation() {
    let report = report(&[("src/lib.rs", PUMP)]);
    let order = ["head", "Π₂ = f(Π₁, Π₃)", "hydrostatics", "Π₁ = constant", "<details>", "thrust"];
    assert_in_order(report.markdown(), &order);
    let order =
        ["<main>", "head", "<mi>f</mi>", "hydrostatics", "constant", "\"module\">", "thrust"];
    assert_in_order(report.html(), &order);
}

#[test]
fn an_inequality_fixes_no_group() {
    let report = report(&[("src/lib.rs", &PUMP.replace("p == rho", "p >= rho"))]);
    assert!(!report.markdown().contains("= constant"));
}

#[test]
fn getters_and_trivial_analyses_take_no_room() {
    let report = report(&[("src/lib.rs", PUMP)]);
    let (_, module) = report.markdown().split_once("<code>parts</code>: 3 functions").unwrap();
    assert!(module.contains("Getters: `parts::Rotor::size`.") && !module.contains("| Group |"));
    assert_eq!(module.matches("Rotor::size").count(), 1);
    assert!(module.contains("| `p` | `Pressure` | Pa |") && module.contains("| `Force` | N |"));

    let json = json(&report);
    assert_eq!(json["items"].as_array().unwrap().len(), 9);
    assert_eq!(item(&json, "parts::Rotor::size")["groups"][0]["formula"], "size / self.d");
}

#[test]
fn a_module_with_an_error_is_open() {
    let report = report(&[("src/lib.rs", &PUMP.replace("p * a", "p / a"))]);
    assert!(report.markdown().contains("<details open>"));
    assert!(report.html().contains("<details class=\"module\" open>"));
}

#[test]
fn constants_show_their_values_and_tables_are_tables() {
    let report = report(&[("src/lib.rs", PUMP)]);
    let rows = [
        "| 63.5 mm |",
        "| 1.6\u{a0}×\u{a0}10⁶ Pa |",
        "| VolumetricFlowRate | Length |",
        "| 12 L/s | −2.5 m |",
        "| d | m |",
        "| `3 * BORE` | 4 kg |",
    ];
    assert_in_order(report.markdown(), &rows);
    assert_in_order(
        report.html(),
        &["<td>63.5 mm</td>", "<tr><td>12 L/s</td><td>−2.5 m</td></tr>"],
    );
    let value = &item(&json(&report), "parts::BORE")["value"].clone();
    assert_eq!((value["number"].as_f64(), value["unit"].as_str()), (Some(63.5), Some("mm")));
}

#[test]
fn code_spans_and_urls_are_code_and_stay_text() {
    let report = report(&[("src/lib.rs", PUMP)]);
    let cell = "See `<b>\\|x` and &lt;`https://example.org/a_b_#c_`&gt;, or `www.example.org/_x_`.";
    assert!(report.markdown().contains(cell), "{}", report.markdown());
    assert!(report.html().contains("See <code>&lt;b&gt;|x</code> and"));

    let docs = "An example:\n```\n<i>\n```\n`<u>`http://x/<s>";
    let lib = format!("dimensia::physics! {{ #[doc = {docs:?}] fn f(l: L) -> Area {{ l^2 }} }}");
    let report = self::report(&[("src/lib.rs", &lib)]);
    assert!(["<i>", "<u>", "<s>"].iter().all(|tag| !report.html().contains(tag)));
    assert!(report.markdown().contains("```text\n<i>\n```\n\n`<u>` `http://x/`&lt;s&gt;"));
}

#[test]
fn several_results_and_an_open_bound_are_typeset() {
    let lib = "dimensia::physics! {
        const BANDS: [Length; 2] = [3[mm], f64::INFINITY];
        fn split(a: Length, b: Length) -> (Length, Dimensionless) { (a, a / b) }
    }";
    let report = report(&[("Cargo.toml", MANIFEST), ("src/lib.rs", lib)]);
    assert!(report.html().contains("<td>∞</td>"), "{}", report.html());
    assert!(report.html().contains("<mo>,</mo><mfrac>"), "{}", report.html());
}

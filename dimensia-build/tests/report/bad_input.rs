//! Mistakes in the source are reported; only the manifest and the output can fail.

use std::fs;

use dimensia_build::Report;

use crate::support::*;

#[test]
fn a_wrong_formula_is_marked_in_every_format() {
    let lib = "dimensia::physics! {
        fn wrong(m: Mass, v: Velocity) -> Energy {
            m * v^2 + m * v + unchecked!(Energy, 1.0)
        }
        fn right(m: Mass, v: Velocity) -> Energy { m * v^2 }
    }";
    let report = report(&[("src/lib.rs", lib)]);
    let json = json(&report);
    assert_eq!(item(&json, "wrong")["errors"][0]["line"], 3);
    assert_eq!(column(&item(&json, "wrong")["unchecked"], "text"), ["unchecked!(Energy, 1.0)"]);
    assert_eq!(column(&item(&json, "right")["errors"], "text"), [""; 0]);
    for text in [report.json(), report.markdown(), report.html()] {
        assert!(text.contains("cannot add"), "{text}");
    }
}

#[test]
fn a_syntax_error_hides_nothing_else() {
    let lib = "fn broken( , ) -> { let = ; } dimensia::physics! { fn f(x: Length) -> Length { 2 x } } dimensia::physics! { 42 } @fine";
    let json = json(&report(&[("src/lib.rs", lib)]));
    assert_eq!(column(&json["items"], "path"), ["f", "fine"]);
    assert_eq!(column(&item(&json, "f")["errors"], "text").len(), 1);
    assert_eq!(column(&json["problems"], "text").len(), 1);
}

#[test]
fn what_cannot_be_analysed_is_listed() {
    let lib = r#"mod missing;
        mod unbalanced;
        mod latin;
        #[path = "lib.rs"] mod again;
        include!(concat!(env!("OUT_DIR"), "/made.rs"));
        macro_rules! make { ($name:ident) => { dimensia::physics! { fn $name() -> Length { 1[m] } } } }
        @fine"#;
    let folder = package(&[("src/lib.rs", lib), ("src/unbalanced.rs", "\nfn f() {")]);
    fs::write(folder.path().join("src/latin.rs"), b"\n\n// 20 \xb0C").unwrap();
    let report = Report::from_path(&folder).unwrap();
    let json = json(&report);
    assert_eq!(column(&json["items"], "path"), ["fine"]);
    let expected = [
        ("src/latin.rs", 3, "not UTF-8"),
        ("src/lib.rs", 1, "cannot read `src/missing.rs`"),
        ("src/lib.rs", 4, "contains itself"),
        ("src/lib.rs", 5, "`include!` is not followed"),
        ("src/lib.rs", 6, "inside `macro_rules! make`"),
        ("src/unbalanced.rs", 2, "unmatched bracket"),
    ];
    assert_eq!(json["problems"].as_array().unwrap().len(), expected.len(), "{json:#}");
    for (problem, (file, line, text)) in json["problems"].as_array().unwrap().iter().zip(expected) {
        assert!(problem["file"] == file && problem["line"] == line, "{problem}");
        assert!(problem["text"].as_str().unwrap().contains(text), "{problem}");
        assert!(report.markdown().contains(text) && report.html().contains(text));
    }
    assert!(report.inputs().iter().all(|path| path.exists()));
}

#[test]
fn a_byte_order_mark_crlf_and_a_shebang_change_nothing() {
    let lib = "\ndimensia::physics! {\n/// One.\n/// Two.\nfn f(l: Length) -> Area {\nlet a = l^2;\na\n}\n}\n";
    let plain = report(&[("src/lib.rs", lib)]);
    assert_clean(&plain, &["f"]);
    let windows = |text: &str| format!("\u{feff}{}", text.replace('\n', "\r\n"));
    for lib in [windows(lib), format!("#!/usr/bin/env \"cargo{lib}")] {
        let other = report(&[("Cargo.toml", &windows(MANIFEST)), ("src/lib.rs", &lib)]);
        assert_eq!(
            [other.json(), other.markdown(), other.html()],
            [plain.json(), plain.markdown(), plain.html()]
        );
    }
}

#[test]
fn a_source_cut_off_anywhere_gives_a_report() {
    let lib = "# [ cfg ( x ) ] pub mod a { } use a :: { b as c } ; extern crate d as e ; impl < T > X { } \
               macro_rules ! m { } # [ checked ] const A : Length = 1 [m] ; include ! ( ) ; physics ! { }";
    let tokens: Vec<&str> = lib.split(' ').collect();
    for end in 0..=tokens.len() {
        assert_eq!(json(&report(&[("src/lib.rs", &tokens[..end].join(" "))]))["format"], 1);
    }
}

#[test]
fn an_unwritable_folder_is_named() {
    let folder = package(&[("src/lib.rs", "@f")]);
    let target = folder.path().join("Cargo.toml/reports");
    let error = Report::from_path(&folder).unwrap().write_to(&target).unwrap_err();
    assert!(format!("{error:?}").contains(target.to_str().unwrap()), "{error}");
}

#[test]
fn a_bad_manifest_is_named() {
    let error =
        |manifest| Report::from_path(package(&[("Cargo.toml", manifest)])).unwrap_err().to_string();
    assert!(error("[package").contains("Cargo.toml") && error("[package").contains("line 1"));
    assert!(error("[workspace]").contains("no [package]"));
    let missing = Report::from_path(package(&[]).path().join("nowhere")).unwrap_err().to_string();
    assert!(missing.starts_with("cannot read") && missing.contains("nowhere"), "{missing}");
}

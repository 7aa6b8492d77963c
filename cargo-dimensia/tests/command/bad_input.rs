use std::fs;

use crate::support::{PRELUDE, RIGHT, WRONG, folder, library, manifest, places, run};

#[test]
fn a_fault_is_an_error_at_its_place_and_the_rest_is_checked() {
    for fault in [
        "pub fn broken(x: Length) -> Length { x + * / }",
        "mod absent;",
        "pub fn typo(x: dim![Lenght]) -> Length { x }",
        "pub fn unit(x: dim![Length in kg]) -> Length { x }",
        "pub fn empty(x: dim![]) -> Length { x }",
        "// dimensia: trust\n",
    ] {
        let source = format!("{}\n{RIGHT}{WRONG}", fault.trim_end());
        assert_eq!(places(&library(&source), ""), ["src/lib.rs:2", "src/lib.rs:4"], "{fault}");
    }
}

#[test]
fn a_file_that_is_not_rust_hides_no_other() {
    for bytes in [&b"fn f() { (]"[..], b"\xff\xfe", b"const S: &str = \"open"] {
        let package = library(&format!("mod bad;\n{WRONG}"));
        fs::write(package.path().join("src/bad.rs"), bytes).unwrap();
        let places = places(&package, "");
        assert!(places.len() == 2 && places.contains(&"src/lib.rs:3".into()), "{places:?}");
    }
}

#[test]
fn a_byte_order_mark_and_crlf_move_nothing() {
    let plain = format!("{} {WRONG}{RIGHT}{WRONG}", PRELUDE.trim_end());
    let marked = format!("\u{feff}{}", plain.replace('\n', "\r\n"));
    let [plain, marked] = [plain, marked].map(|source| {
        run(&folder(&[("Cargo.toml", &manifest("own", "")), ("src/lib.rs", &source)]), "check").err
    });
    assert!(plain.contains("src/lib.rs:1:70") && plain.contains("src/lib.rs:3:47"), "{plain}");
    assert_eq!(plain, marked);
}

#[test]
fn nesting_past_the_limit_is_refused() {
    const DEPTH: usize = 20_000;
    let nested =
        |open: &str, close: &str| format!("{}x{}", open.repeat(DEPTH), close.repeat(DEPTH));
    for body in [nested("(", ")"), nested("{", "}"), nested("- ", ""), nested("|| ", "")] {
        let source = format!("pub fn deep(x: Length) -> Length {{ {body} }}");
        assert_eq!(places(&library(&source), ""), ["src/lib.rs:2"]);
    }
}

#[test]
fn a_long_sum_is_checked_to_its_end() {
    let source =
        format!("pub fn long(x: Length, t: Time) -> Length {{ {}\nt }}", "x + ".repeat(5_000));
    assert_eq!(places(&library(&source), ""), ["src/lib.rs:3"]);
}

#[test]
fn cycles_end() {
    for source in [
        "#[path = \"lib.rs\"] mod again;",
        "type A = B; type B = A; pub fn f(a: A) -> Length { a }",
        "macro_rules! again { () => { again!() } } pub fn f() -> Length { again!() }",
        "macro_rules! two { () => { two!() + two!() } } pub fn f() -> Length { two!() }",
        "const A: Length = B; const B: f64 = A;",
        "mod a { pub use super::b::*; } mod b { pub use super::a::*; } pub fn f(x: a::X) {}",
    ] {
        let places = places(&library(&format!("{source}\n{WRONG}")), "");
        assert!(places.contains(&"src/lib.rs:3".into()), "{source}");
    }
}

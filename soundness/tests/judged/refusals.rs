//! Programs that would give a wrong number, of kinds that the generator does not write.

use dimensia_compiler::report::{Form, analyse};

use crate::{messages, tokens};

#[track_caller]
fn refused(block: &str, reason: &str) {
    let errors: Vec<_> = messages(&analyse(tokens(block), Form::Block, "site", &[])).collect();
    assert!(errors.iter().any(|error| error.contains(reason)), "{block}\ngave {errors:?}");
}

#[test]
fn a_derivative_through_what_it_cannot_follow() {
    let cases = [
        ("let u = x * ys[0]; ys[0] = 5; diff(u * x, x)", "may change"),
        ("let mut k = 2.0; let (u, c) = (x, k); k = ys[0]; diff(u * c, x)", "may change"),
        ("let mut k = 2.0; let u = (x, k); k = ys[0]; diff(u.0 * u.1, x)", "may change"),
        (
            "let mut k = 2.0; let u = x * k; let mut bump = || k += ys[0]; bump(); diff(u, x)",
            "may change",
        ),
        (
            "let mut k = ys[0]; let mut bump = || { k += 1; k }; let u = x * bump(); diff(u, x)",
            "changes a value",
        ),
        (
            "let mut items = ys.iter(); diff({ let y = *items.next().unwrap(); x * y * y }, x)",
            "changes a value",
        ),
        ("let u; u = x * ys[0]; diff(u * x, x)", "through an assignment"),
        (
            "let mut s = 0.0; for y in ys.iter() { s += x * y; } diff(s * x, x)",
            "through an assignment",
        ),
        (
            "let mut s = 0.0; let r = &mut s; *r = x * ys[0]; diff(s * x, x)",
            "through an assignment",
        ),
        ("ys.iter().map(|y| y * x).map(|z| diff(z * x, x)).sum()", "through a loop"),
    ];
    for (body, reason) in cases {
        refused(&format!("fn f(x: 1, ys: &mut [1]) -> 1 {{ {body} }}"), reason);
    }
}

#[test]
fn a_number_that_only_looks_like_zero() {
    refused("fn f(mut x: Length) { for i in 0.. { x += i as f64; } }", "cannot add");
    refused(
        "fn f(x: Length) -> Length { let mut n = 0; let z = n as f64; n += 1; x + z }",
        "cannot add",
    );
    refused("fn f(x: Length) -> Length { x + f64::EPSILON }", "cannot add");
}

#[test]
fn functions_whose_value_would_depend_on_the_unit() {
    for function in ["exp", "ln", "sin", "floor"] {
        refused(&format!("fn f(x: Length) -> 1 {{ {function}(x) }}"), "dimensionless");
    }
    refused("fn f(x: Length, n: 1) -> 1 { x^n }", "rational constant");
    refused("fn f(t: Temperature) -> Temperature { -t }", "negated temperature");
}

#[test]
fn a_reference_that_would_need_converting() {
    refused("fn f(x: &[Length in km]) -> &Length { &x[0] }", "another unit");
    refused(
        "fn f(a: Length in km, b: Length) -> Length { let mut r = &a; r = &b; *r }",
        "another unit",
    );
}

#[test]
fn a_branch_on_lanes_whose_effect_would_be_lost() {
    let cases = [
        ("loop { if x > 0 { break ys[0]; } }", "`break`"),
        ("if x > 0 { assert!(ys.len() > 1); x } else { 0 }", "`assert!`"),
        ("if x > 0 { unchecked!((), log()); x } else { 0 }", "an effect"),
    ];
    for (body, reason) in cases {
        refused(&format!("#[generic] fn f(x: 1, ys: &[1]) -> 1 {{ {body} }}"), reason);
    }
}

//! A kind or a weight is not lost on the way through a variable, a branch or a `max`.

use crate::{assert_none, complaints, errors, report};

#[test]
fn a_kind_outlives_a_zero_beside_it() {
    let sources = [
        "fn f(all: &[Torque]) -> Vec<Energy> { all.iter().map(|&t| if t > 0.0 { 0.0 } else { t }).collect() }",
        "fn f(all: [Torque; 2]) -> [Energy; 2] { all.map(|t| match t > 0.0 { true => 0.0, false => t }) }",
        "fn f(t: Torque, off: bool) -> Energy { let mut x = t; if off { x = 0.0; } x }",
        "fn f(t: Torque, e: Energy, off: bool) -> bool { let mut x = t; if off { x = 0.0; } x > e }",
        "fn f(w: AngularVelocity, slow: bool) -> Frequency { let mut x = w; if slow { x *= 0.5; } x }",
        "fn f(t: Torque) -> Vec<Energy> { let mut all = Vec::new(); all.push(0.0); all.push(t); all }",
        "fn f(t: Torque, off: bool) -> Energy { let g = |x| { if off { return 0.0; } x }; g(t) }",
        "fn f(t: Torque, off: bool) -> Energy { loop { if off { break 0.0; } break t; } }",
        "fn f(t: Torque, off: bool) -> Energy { let x; if off { x = 0.0; } else { x = t; } x }",
        "fn g(t: Torque, off: bool) -> _ { if off { 0.0 } else { t } } fn f(t: Torque) -> Energy { g(t, false) }",
        "fn same<D>(x: D) -> D { x } fn f(t: Torque, off: bool) -> Energy { let mut x = t; if off { x = 0.0; } same(x) }",
        "fn f(t: Torque, mut e: Energy, off: bool) -> Energy { let mut x = t; if off { x = 0.0; } std::mem::swap(&mut x, &mut e); e }",
        "fn f(t: Torque, pull: Force, arm: Length) -> Energy { let (mut x, mut y) = (t, t); y = pull * arm; std::mem::swap(&mut y, &mut x); y }",
        "kind Toll = Energy; fn f(t: Toll, off: bool) -> Energy { let mut x = t; if off { x = 0.0; } x }",
    ];
    let is_accepted = |source: &&str| match errors(&report(source))[..] {
        [error] => !error.contains("different kinds"),
        _ => true,
    };
    assert_none(sources.into_iter().filter(is_accepted).map(str::to_owned));
}

#[test]
fn a_kind_ends_where_every_path_replaces_it() {
    let sources = [
        "fn f(w: AngularVelocity) -> Frequency { let mut x = w; x /= TAU; x }",
        "fn f(w: AngularVelocity, off: bool) -> Frequency { let mut x = w; if off { x = 0.0; } else { x = x / TAU; } x }",
        "fn f(w: AngularVelocity, on: bool) -> Frequency { let mut x = w; if on { x /= TAU; } else { return 0.0; } x }",
        "fn f(mut a: Torque, mut b: Torque) -> Torque { if a > b { std::mem::swap(&mut a, &mut b); } b - a }",
        "fn f(t: Torque, off: bool) -> Energy { let mut x = t; if off { x = 0.0; } x as Energy }",
    ];
    assert_none(sources.into_iter().filter_map(complaints));
}

#[test]
fn the_greater_of_two_negated_temperatures_is_one_too() {
    let function =
        |body| format!("fn f(a: Temperature in degF, b: Temperature) -> Temperature {{ {body} }}");
    for wrong in ["max(-a, -b)", "(-a).min(-b)", "clamp(-a, -b, -b)"] {
        assert_eq!(errors(&report(&function(wrong))).len(), 1, "{wrong}");
    }
    assert_none(
        ["-max(-a, -b)", "abs(-a)"].iter().filter_map(|right| complaints(&function(right))),
    );
}

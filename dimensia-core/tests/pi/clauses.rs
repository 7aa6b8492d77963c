//! `find`, `repeat` and `group`, and their errors.

use dimensia_core::pi::{Culprit, Problem};

use crate::support::*;

fn with_group(problem: Problem, text: &str, name: &str, group: &str) -> Problem {
    problem.group(name, exponents(text, group))
}

#[track_caller]
fn assert_refused(problem: Problem, culprit: Culprit, message: &str, help: &str) {
    let error = problem.analyse().unwrap_err();
    assert_eq!(error.culprit(), culprit);
    assert!(error.to_string().contains(message), "{error}");
    assert!(error.help().unwrap_or_default().contains(help), "{:?}", error.help());
}

#[test]
fn repeating_gives_a_group_for_each_other_variable() {
    let text = "p: M^2 L, q: T M^-1, r: M^3 L^-1, s: T^3, t: L^2 T, u: L M^-2 T^-1, v: M L^2 T^2";
    let analysis = problem(text).repeat(["t", "u", "v"]).analyse().unwrap();
    let rows: Vec<_> = analysis.groups().iter().map(|group| group.exponents()).collect();
    let expected = [
        [1, 0, 0, 0, -11, 5, 8],
        [0, 1, 0, 0, 9, -4, -7],
        [0, 0, 1, 0, -9, 5, 7],
        [0, 0, 0, 1, 15, -6, -12],
    ];
    assert_eq!(rows, expected.map(integers));
}

#[test]
fn a_pendulum_has_a_time_scale() {
    let analysis = problem(PENDULUM).find("t").analyse().unwrap();
    assert_eq!(analysis.scale().unwrap(), exponents(PENDULUM, "l^1/2 g^-1/2"));
    assert_eq!(analysis.unused(), ["m"]);
    assert_eq!(analysis.found().unwrap().name(), "t");
    assert_eq!(problem(PENDULUM).analyse().unwrap().scale(), None);
}

#[test]
fn the_found_variable_is_on_top_of_the_first_group() {
    let analysis = problem(SPHERE).find("mu").analyse().unwrap();
    assert_eq!(formulas(&analysis), ["mu / (rho * v * d)", "drag / (rho * v^2 * d^2)"]);
    assert_eq!(analysis.groups()[0].known_as().unwrap(), "inverse of the Reynolds number");
}

#[test]
fn a_found_variable_in_no_group_names_what_is_missing() {
    assert_refused(
        problem(PENDULUM).find("m"),
        Culprit::Find,
        "nothing else supplies Mass",
        "Mass",
    );
    let gas = problem("mu: Viscosity, p: Pressure, rho: Density, v: Velocity").find("mu");
    assert_refused(gas, Culprit::Find, "nothing else supplies Length", "Length");
}

#[test]
fn a_group_replaces_the_one_that_it_is_a_power_of() {
    let sphere = problem(SPHERE).repeat(["rho", "v", "d"]);
    let analysis = with_group(sphere, SPHERE, "inverse", "rho v^2 d^2 drag^-1").analyse().unwrap();
    assert_eq!(formulas(&analysis), ["rho * v^2 * d^2 / drag", "mu / (rho * v * d)"]);
    assert_eq!(
        analysis.groups().iter().map(|g| g.name()).collect::<Vec<_>>(),
        [Some("inverse"), None]
    );
}

#[test]
fn another_group_replaces_the_last_that_keeps_the_basis_complete() {
    let pipe = problem(PIPE).repeat(["rho", "v", "d"]);
    let friction = with_group(pipe, PIPE, "f", "dp d l^-1 rho^-1 v^-2");
    let analysis = friction.analyse().unwrap();
    assert_eq!(
        formulas(&analysis),
        ["dp / (rho * v^2)", "dp * d / (l * rho * v^2)", "mu / (d * rho * v)"]
    );
    // A later power of `l / d` still gets its own place.
    let analysis = with_group(friction, PIPE, "aspect", "d l^-1").analyse().unwrap();
    assert_eq!(formulas(&analysis), ["dp * d / (l * rho * v^2)", "d / l", "mu / (d * rho * v)"]);
}

#[test]
fn without_repeating_the_users_group_sets_the_scale() {
    let stokes = with_group(problem(SPHERE).find("drag"), SPHERE, "stokes", "drag mu^-1 v^-1 d^-1");
    let analysis = stokes.analyse().unwrap();
    assert_eq!(formulas(&analysis), ["drag / (v * d * mu)", "rho * v * d / mu"]);
    assert_eq!(analysis.scale().unwrap(), exponents(SPHERE, "mu v d"));
}

#[test]
fn bad_repeating_variables_are_refused() {
    let refused = |names: &[&str], message, help| {
        let pipe = problem(&format!("{PIPE}, angle: 1")).find("dp").repeat(names);
        assert_refused(pipe, Culprit::Repeat, message, help);
    };
    refused(&["l", "d", "rho"], "dependent: `d` has the dimension of `l`", "take `d` out");
    refused(&["rho", "v", "d", "mu"], "`mu` has the dimension of `d * rho * v`", "take `mu` out");
    refused(&["rho", "v"], "too few", "also repeat `d`");
    refused(&["rho", "v", "v"], "`v` is listed twice", "");
    refused(&["rho", "v", "angle"], "`angle` is dimensionless", "by itself");
    refused(&["dp", "v", "d"], "`dp` is the variable to find", "another");
    refused(&["rho", "u", "d"], "`u` is not a variable", "`mu`, `v` and `angle`");
}

#[test]
fn bad_groups_are_refused() {
    let refused = |name, group, message, help| {
        let pipe = with_group(problem(PIPE), PIPE, "aspect", "l d^-1");
        let pipe = with_group(pipe, PIPE, "re", "rho v d mu^-1");
        assert_refused(with_group(pipe, PIPE, name, group), Culprit::Group(2), message, help);
    };
    refused("g", "rho v mu^-1", "`g` is not dimensionless", "divide");
    refused("g", "mu rho^-1 v^-1 d^-1", "it depends on `re`", "remove");
    refused("g", "rho v l mu^-1", "it depends on `aspect` and `re`", "remove");
    refused("g", "1", "is a constant", "");
    refused("re", "dp rho^-1 v^-2", "two groups are named `re`", "");
    let short = problem(PIPE).group("g", integers([1]));
    assert_refused(short, Culprit::Group(0), "1 exponent for 6 variables", "");
}

#[test]
fn bad_names_are_refused() {
    assert_refused(problem("a: L, b: T, a: M"), Culprit::Variable(2), "`a` is declared twice", "");
    assert_refused(problem(PENDULUM).find("x"), Culprit::Find, "`x` is not a variable", "`t`");
}

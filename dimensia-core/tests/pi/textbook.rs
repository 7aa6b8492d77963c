//! The basis chosen without hints.

use dimensia_core::pi::Problem;

use crate::support::*;

#[track_caller]
fn assert_groups(text: &str, expected: &[&str]) {
    assert_eq!(formulas(&problem(text).analyse().unwrap()), expected);
}

#[test]
fn sphere_drag() {
    assert_groups(SPHERE, &["drag / (rho * v^2 * d^2)", "rho * v * d / mu"]);
}

#[test]
fn pipe_flow() {
    assert_groups(PIPE, &["dp / (rho * v^2)", "d * rho * v / mu", "l / d"]);
    assert_groups(
        "dp: Pressure, rho: Density, v: Velocity, roughness: L, pipe_length: L, pipe_diameter: L, mu: Viscosity",
        &[
            "dp / (rho * v^2)",
            "rho * v * pipe_diameter / mu",
            "roughness / pipe_diameter",
            "pipe_length / pipe_diameter",
        ],
    );
}

#[test]
fn forced_convection() {
    assert_groups(
        "h: HeatTransfer, rho: Density, u: Velocity, d: L, cp: SpecificHeat, mu: Viscosity, k: Conductivity",
        &["h * d / k", "rho * u * d / mu", "cp * mu / k"],
    );
}

#[test]
fn a_ship_has_its_five_numbers() {
    let ship = "f: Force, l: L, v: Velocity, g: Acceleration, rho: Density, mu: Viscosity, sigma: SurfaceTension, c: Velocity";
    let analysis = problem(ship).analyse().unwrap();
    let names: Vec<_> = analysis.groups().iter().map(|g| g.known_numbers()[0].name()).collect();
    assert_eq!(
        names,
        ["drag coefficient", "Reynolds number", "Mach number", "Froude number", "Weber number"]
    );
}

#[test]
fn groups_without_a_name_are_simple() {
    assert_groups(
        "torque: Energy, mu: Viscosity, rho: Density, v: Velocity, d: L",
        &["torque / (rho * v^2 * d^3)", "rho * v * d / mu"],
    );
    assert_groups(
        "delta: L, x: L, u: Velocity, nu: KinematicViscosity",
        &["delta / x", "x * u / nu"],
    );
    assert_groups(
        "p: Pressure, sigma: L, m: M, kb: Energy Theta^-1, temp: Theta, eps: Energy, n: L^-3",
        &["p / (eps * n)", "sigma^3 * n", "kb * temp / eps"],
    );
}

fn orders<T: Clone>(items: &[T]) -> Vec<Vec<T>> {
    items.iter().fold(vec![Vec::new()], |orders, item| {
        let inserted =
            |order: &Vec<T>, at| [&order[..at], std::slice::from_ref(item), &order[at..]].concat();
        orders.iter().flat_map(|order| (0..=order.len()).map(|at| inserted(order, at))).collect()
    })
}

#[test]
fn viscosity_is_unused_in_every_order() {
    for order in orders(&["v: Velocity", "rho: Density", "p: Pressure", "mu: Viscosity"]) {
        let text = order.join(",");
        let analysis = problem(&text).analyse().unwrap();
        assert_eq!(analysis.count(), 1);
        assert_eq!(analysis.groups()[0].exponents(), exponents(&text, "p rho^-1 v^-2"));
        assert_eq!(analysis.unused(), ["mu"]);
    }
}

#[test]
fn the_order_of_declaration_does_not_change_the_pipe_groups() {
    for order in orders(&PIPE.split(',').collect::<Vec<_>>()) {
        let text = order.join(",");
        let analysis = problem(&text).find("dp").analyse().unwrap();
        let actual: Vec<_> = analysis.groups().iter().map(|group| group.exponents()).collect();
        assert_eq!(
            actual,
            ["dp rho^-1 v^-2", "rho v d mu^-1", "l d^-1"].map(|g| exponents(&text, g))
        );
    }
}

#[test]
fn rank_is_not_the_number_of_bases() {
    let shape = |text| problem(text).analyse().map(|a| (a.rank(), a.count())).unwrap();
    assert_eq!(shape("l: L, t: T, v: Velocity"), (2, 1));
    assert_eq!(shape("l: L, a: L^2"), (1, 1));
    assert_eq!(shape("p: Pressure, rho: Density, v: Velocity"), (2, 1));
    assert_eq!(shape("l: L, t: T"), (2, 0));
    assert_eq!(shape("angle: 1, ratio: 1"), (0, 2));
    assert_eq!(shape(""), (0, 0));
}

#[test]
fn fractional_exponents_are_kept_exactly() {
    assert_groups("c: L^1/2 T^-1, r: L, v: Velocity", &["c^2 * r / v^2"]);
    assert_groups("a: L^2, b: T^3, c: L T", &["a^3 * b^2 / c^6"]);
}

#[test]
fn user_bases_take_part() {
    assert_groups("cost: Currency, price: Currency Energy^-1, e: Energy", &["cost / (price * e)"]);
}

#[test]
fn large_intermediate_values_are_no_obstacle() {
    // Eliminating with `a` multiplies two exponents of 2^40, yet the answer is small.
    let a = "L T^1099511627776";
    let b = "L^1099511627776 T";
    assert_groups(&format!("c: {a} {b}, a: {a}, b: {b}"), &["c / (a * b)"]);
}

#[test]
fn an_answer_beyond_64_bits_is_an_error() {
    let error = problem("a: L^1099511627776, b: L^1/1099511627777").analyse().unwrap_err();
    assert!(error.to_string().contains("overflows"), "{error}");
}

#[test]
fn at_most_256_variables() {
    let many = |count: i32| {
        let declaration = |i| format!("x{i}: L^{} M^{} T^{}", i % 7 - 3, i % 5 - 2, i % 11 - 5);
        Problem::new(variables(&(0..count).map(declaration).collect::<Vec<_>>().join(",")))
    };
    assert_eq!(many(256).analyse().unwrap().count(), 253);
    let error = many(257).analyse().unwrap_err().to_string();
    assert!(error.contains("at most 256") && error.contains("257"), "{error}");
}

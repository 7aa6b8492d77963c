//! The names given to groups.

use crate::support::*;

fn name_of(text: &str, group: &str) -> Option<String> {
    let analysis = problem(text).group("g", exponents(text, group)).analyse().unwrap();
    analysis.groups().iter().find(|group| group.name().is_some()).unwrap().known_as()
}

#[test]
fn there_are_at_least_fifty() {
    assert!(dimensia_core::pi::known_numbers().len() >= 50);
}

#[test]
fn powers_are_said_to_be_so() {
    let name = |group| name_of(SPHERE, group).unwrap();
    assert_eq!(name("rho v d mu^-1"), "Reynolds number");
    assert_eq!(name("rho^-1 v^-1 d^-1 mu"), "inverse of the Reynolds number");
    assert_eq!(name("rho^1/2 v^1/2 d^1/2 mu^-1/2"), "square root of the Reynolds number");
    assert_eq!(name("rho^-2 v^-2 d^-2 mu^2"), "inverse of the square of the Reynolds number");
    assert_eq!(name("rho^4/5 v^4/5 d^4/5 mu^-4/5"), "Reynolds number to the power 4/5");
    let wave = "v: Velocity, g: Acceleration, l: L";
    assert_eq!(name_of(wave, "v g^-1/2 l^-1/2").unwrap(), "Froude number");
    assert_eq!(name_of(wave, "v^2 g^-1 l^-1").unwrap(), "square of the Froude number");
}

#[test]
fn every_name_that_fits_is_listed() {
    let wall = "h: HeatTransfer, l: L, k: Conductivity";
    assert_eq!(name_of(wall, "h l k^-1").unwrap(), "Nusselt number or Biot number");
}

#[test]
fn the_declared_quantity_tells_like_numbers_apart() {
    let name = |x| name_of(&format!("v: Velocity, l: L, z: {x}"), "v l z^-1").unwrap();
    assert_eq!(name("KinematicViscosity"), "Reynolds number");
    assert_eq!(name("ThermalDiffusivity"), "Peclet number");
    let ratio = |a, b| name_of(&format!("a: {a}, b: {b}"), "a b^-1").unwrap();
    assert_eq!(ratio("KinematicViscosity", "MassDiffusivity"), "Schmidt number");
    assert_eq!(ratio("ThermalDiffusivity", "KinematicViscosity"), "inverse of the Prandtl number");
    assert_eq!(name_of("rho: Density, v: Velocity, l: L, k: Stiffness", "rho v^2 l k^-1"), None);
}

#[test]
fn a_plain_ratio_needs_a_telling_name() {
    assert_eq!(name_of("l: L, d: L", "l d^-1"), None);
    assert_eq!(name_of("u: Velocity, v: Velocity", "u v^-1"), None);
    assert_eq!(name_of("mfp: L, d: L", "mfp d^-1").unwrap(), "Knudsen number");
    assert_eq!(
        name_of("speed_of_sound: Velocity, v: Velocity", "v speed_of_sound^-1").unwrap(),
        "Mach number"
    );
}

#[test]
fn dimensions_alone_name_nothing() {
    for (text, group) in [
        // A covariance of position and speed.
        ("cov: L^2 T^-1, x: L, v: Velocity", "x v cov^-1"),
        // A braking distance.
        ("x: L, v: Velocity, a: Acceleration", "v^2 a^-1 x^-1"),
        // A spring's stiffness, given only by its dimension.
        ("k: M T^-2, rho: Density, v: Velocity, l: L", "rho v^2 l k^-1"),
        // Relativity.
        ("v: Velocity, c: Velocity", "v c^-1"),
        ("gamma: 1, v: Velocity, c: Velocity", "v c^-1"),
        ("rho: Density, v: Velocity, c_light: Velocity", "v c_light^-1"),
        // Diffraction, a wave and a wheel.
        ("angle: 1, lambda: L, d: L", "lambda d^-1"),
        ("v: Velocity, f: T^-1, wavelength: L", "f wavelength v^-1"),
        ("rim: Velocity, omega: T^-1, r: L", "omega r rim^-1"),
        // The speed of sound in a gas.
        ("c: Velocity, p: Pressure, rho: Density", "p rho^-1 c^-2"),
    ] {
        assert_eq!(name_of(text, group), None, "{text}");
    }
}

#[test]
fn names_and_their_company_do() {
    for (text, group, name) in [
        ("nu_oil: L^2 T^-1, x: L, v: Velocity", "x v nu_oil^-1", "Reynolds number"),
        ("oil.nu: L^2 T^-1, x: L, v: Velocity", "x v oil.nu^-1", "Reynolds number"),
        ("mach: 1, v: Velocity, c: Velocity", "v c^-1", "Mach number"),
        ("u: Velocity, c: Velocity", "u c^-1", "Mach number"),
        ("p: Pressure, v: Velocity, a: Velocity", "v a^-1", "Mach number"),
        (
            "t: T, u_max: Velocity, g: Acceleration, depth: L",
            "u_max g^-1/2 depth^-1/2",
            "Froude number",
        ),
    ] {
        assert_eq!(name_of(text, group).as_deref(), Some(name), "{text}");
    }
}

#[test]
fn a_declared_quantity_outweighs_a_name() {
    let mut list = variables("shear: Pressure, rho: Density, v: Velocity");
    list[0] = list[0].clone().quantity("ElasticModulus");
    let analysis = dimensia_core::pi::Problem::new(list).analyse().unwrap();
    let names: Vec<_> = analysis.groups()[0].known_numbers().iter().map(|n| n.name()).collect();
    assert_eq!(names, ["Cauchy number"]);
}

#[test]
fn a_drop_has_the_bond_number_of_its_liquid_in_every_order() {
    let mut list = [
        "rho_water: Density",
        "rho_steam: Density",
        "d: L",
        "g: Acceleration",
        "sigma: SurfaceTension",
    ];
    for turn in 0..10 {
        list.rotate_left(1);
        if turn == 5 {
            list.reverse();
        }
        let text = list.join(",");
        let analysis = problem(&text).analyse().unwrap();
        let named: Vec<_> = analysis.groups().iter().filter(|g| g.known_as().is_some()).collect();
        assert_eq!(named.len(), 1, "{text}");
        assert_eq!(named[0].known_numbers()[0].name(), "Bond number");
        assert_eq!(named[0].exponents(), exponents(&text, "rho_water d^2 g sigma^-1"), "{text}");
    }
}

#[test]
fn a_number_is_of_one_fluid() {
    let jet = "x: L, rho_g: Density, rho_l: Density, mu_l: Viscosity, v: Velocity, d: L";
    assert_eq!(name_of(jet, "rho_g v d mu_l^-1"), None);
    assert!(formulas(&problem(jet).analyse().unwrap()).contains(&"rho_l * v * d / mu_l".into()));
    let unknown = "rho1: Density, rho2: Density, d: L, g: Acceleration, sigma: SurfaceTension";
    assert_eq!(name_of(unknown, "rho2 d^2 g sigma^-1"), None);
}

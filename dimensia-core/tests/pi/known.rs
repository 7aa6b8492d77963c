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
    assert_eq!(name("L^2 T^-1"), "Reynolds number or Peclet number");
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

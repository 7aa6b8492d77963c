//! Problems and groups written as text.

use dimensia_core::pi::{Analysis, Problem, Variable};
use dimensia_core::{Base, Dimension, Rational};

/// Reads `a^2 b^-1/2` as names and exponents.
pub fn powers(text: &str) -> impl Iterator<Item = (&str, Rational)> {
    text.split_whitespace().filter(|factor| *factor != "1").map(|factor| {
        let (name, power) = factor.split_once('^').unwrap_or((factor, "1"));
        let (top, bottom) = power.split_once('/').unwrap_or((power, "1"));
        (name, Rational::new(top.parse().unwrap(), bottom.parse().unwrap()).unwrap())
    })
}

pub fn dimension(text: &str) -> Dimension {
    powers(text).fold(Dimension::ONE, |product, (name, power)| {
        let factor = match name {
            "Velocity" => dimension("L T^-1"),
            "Acceleration" => dimension("L T^-2"),
            "Density" => dimension("M L^-3"),
            "Force" => dimension("M L T^-2"),
            "Energy" => dimension("Force L"),
            "Power" => dimension("Energy T^-1"),
            "Pressure" => dimension("Force L^-2"),
            "Viscosity" => dimension("Pressure T"),
            "SurfaceTension" | "Stiffness" => dimension("Force L^-1"),
            "Conductivity" => dimension("Power L^-1 Theta^-1"),
            "HeatTransfer" => dimension("Power L^-2 Theta^-1"),
            "SpecificHeat" => dimension("Energy M^-1 Theta^-1"),
            "KinematicViscosity" | "ThermalDiffusivity" | "MassDiffusivity" => {
                dimension("L^2 T^-1")
            }
            _ => {
                let si = Base::SI.into_iter().find(|base| base.symbol() == name);
                si.unwrap_or_else(|| Base::custom(name, 0)).into()
            }
        };
        product.try_mul_pow(&factor, power).unwrap()
    })
}

/// Reads `v: Velocity, a: L^2`.
pub fn variables(text: &str) -> Vec<Variable> {
    let declarations = text.split(',').filter_map(|declaration| declaration.split_once(':'));
    declarations
        .map(|(name, d)| Variable::new(name.trim(), dimension(d)).quantity(d.trim()))
        .collect()
}

pub fn problem(text: &str) -> Problem {
    Problem::new(variables(text))
}

pub fn formulas(analysis: &Analysis) -> Vec<String> {
    analysis.groups().iter().map(|group| group.formula()).collect()
}

pub const SPHERE: &str = "drag: Force, rho: Density, v: Velocity, d: L, mu: Viscosity";
pub const PIPE: &str = "dp: Pressure, l: L, d: L, rho: Density, mu: Viscosity, v: Velocity";
pub const PENDULUM: &str = "t: T, l: L, g: Acceleration, m: M";

/// The exponents of `rho v d mu^-1` among the variables declared in `text`.
pub fn exponents(text: &str, group: &str) -> Vec<Rational> {
    let of = |name: &str| powers(group).find(|(own, _)| *own == name).map(|(_, power)| power);
    variables(text).iter().map(|variable| of(variable.name()).unwrap_or_default()).collect()
}

pub fn integers<const N: usize>(row: [i32; N]) -> Vec<Rational> {
    row.map(Rational::integer).to_vec()
}

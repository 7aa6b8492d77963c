//! A number in a product that is a measured value without its unit, as in `m * 9.81 * h`.

use dimensia_units::{Dimension, catalogue};

use super::Search;
use super::spelled::{parsed, si_unit, with_unit};
use crate::check::constant::Constants;
use crate::model::{Expr, Node};
use crate::syntax;

/// The constants that formulas most often lose.
pub const CONSTANTS: [&str; 11] =
    ["g_0", "k_B", "N_A", "R", "c", "G", "h", "hbar", "e", "eps_0", "mu_0"];

/// Those constants as they are also remembered.
const IN_OTHER_UNITS: [(&str, f64, &str); 9] = [
    ("g_0", 32.17, "ft/s^2"),
    ("g_0", 386.1, "inch/s^2"),
    ("g_0", 980.7, "cm/s^2"),
    ("k_B", 8.617e-5, "eV/K"),
    ("R", 0.08206, "L*atm/(mol*K)"),
    ("R", 1.987e-3, "kcal/(mol*K)"),
    ("c", 299_792.0, "km/s"),
    ("h", 4.136e-15, "eV*s"),
    ("hbar", 6.582e-16, "eV*s"),
];

/// A factor with a unit given to it.
pub struct Coefficient {
    pub replacement: syntax::Expr,
    /// Whether it is the value of a physical constant, so that nothing else can be missing.
    pub is_known: bool,
}

/// The unit in which a physical constant of this dimension has about this value.
fn unit_of_constant(value: f64, dimension: &Dimension) -> Option<String> {
    let is_about = |known: f64| (value / known - 1.0).abs() < 0.025;
    CONSTANTS.iter().find_map(|name| {
        let constant = catalogue::constant(name).filter(|found| found.dimension == *dimension)?;
        if is_about(constant.magnitude.to_f64()) {
            return si_unit(dimension);
        }
        let other = IN_OTHER_UNITS.iter().find(|(of, known, _)| of == name && is_about(*known))?;
        Some(other.2.into())
    })
}

/// Whether a number is not one that algebra gives, nor a round efficiency.
fn looks_measured(value: f64) -> bool {
    let is_whole = |value: f64| (value - value.round()).abs() < 1e-9;
    let has_two_digits = is_whole(value * 10f64.powf(1.0 - value.log10().floor()));
    !(0.01..1000.0).contains(&value) || !(has_two_digits || is_whole(value * 16.0))
}

impl Search<'_, '_> {
    /// `source` with the unit of `dimension`, if it is a number that may lack one.
    pub(super) fn coefficient(
        &self,
        source: &syntax::Expr,
        checked: &Expr,
        dimension: &Dimension,
    ) -> Option<Coefficient> {
        let literal = if let Node::Negate(inner) = &checked.node { inner } else { checked };
        let is_pure =
            self.env.program.inference.known(&checked.ty.scalar()?.dim)?.is_dimensionless();
        if !is_pure || !matches!(literal.node, Node::Number(_) | Node::Const(_)) {
            return None;
        }
        let value = Constants(&self.env.program).evaluate(literal)?.to_f64().abs();
        let known = unit_of_constant(value, dimension);
        let is_known = known.is_some();
        let (factor, unit) = match known {
            Some(unit) => (None, unit),
            None if looks_measured(value) => self.system_unit(dimension)?,
            None => return None,
        };
        let replacement = parsed(&with_unit(source, factor, &unit), source.span)?;
        Some(Coefficient { replacement: replacement.in_parentheses(), is_known })
    }
}

//! One dimensionless product.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use super::Variable;
use super::known::{KnownNumber, Recogniser};
use dimensia_units::Rational;

/// A dimensionless product of powers of a problem's variables.
///
/// ```
/// # use dimensia_pi::{Problem, Variable};
/// # use dimensia_units::{Dimension, Rational};
/// let area = Dimension::LENGTH.try_pow(2.into())?;
/// let square = Problem::new([Variable::new("a", area), Variable::new("l", Dimension::LENGTH)]);
/// let group = square.analyse()?.groups()[0].clone();
/// assert_eq!(group.exponents(), [Rational::ONE, Rational::integer(-2)]);
/// assert_eq!(group.formula(), "a / l^2");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    exponents: Vec<Rational>,
    name: Option<String>,
    formula: String,
    known: Vec<KnownNumber>,
}

impl Group {
    pub(super) fn new(
        exponents: Vec<Rational>,
        name: Option<String>,
        variables: &[Variable],
        recogniser: &Recogniser,
    ) -> Self {
        let formula = formula_of(variables, &exponents);
        Self { known: recogniser.recognise(&exponents), exponents, name, formula }
    }

    /// The exponent of each variable, in declared order.
    pub fn exponents(&self) -> &[Rational] {
        &self.exponents
    }

    /// The name given to [`Problem::group`](super::Problem::group), if it came from there.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// The product as `physics!` reads it, such as `rho * v * d / mu`.
    pub fn formula(&self) -> String {
        self.formula.clone()
    }

    /// The formula with other names, one for each variable.
    #[doc(hidden)]
    pub fn formula_with(&self, names: &[String]) -> String {
        product(names.iter().map(String::as_str), &self.exponents)
    }

    /// Every known number that this is a power of, in words: `Reynolds number`, `inverse of the
    /// Reynolds number`, `Nusselt number or Biot number`. Numerical factors are disregarded.
    pub fn known_as(&self) -> Option<String> {
        let names: Vec<String> = self.known.iter().map(ToString::to_string).collect();
        (!names.is_empty()).then(|| names.join(" or "))
    }

    /// The numbers that [`Group::known_as`] lists.
    pub fn known_numbers(&self) -> &[KnownNumber] {
        &self.known
    }
}

/// The formula.
impl fmt::Display for Group {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.formula)
    }
}

/// `a * b^2 / (c * d^(1/2))`.
pub(super) fn formula_of(variables: &[Variable], exponents: &[Rational]) -> String {
    product(variables.iter().map(Variable::name), exponents)
}

fn product<'a>(names: impl Iterator<Item = &'a str>, exponents: &[Rational]) -> String {
    let factors = names.zip(exponents);
    let (mut above, mut below) = (Vec::new(), Vec::new());
    for (name, exponent) in factors.filter(|(_, exponent)| !exponent.is_zero()) {
        let side = if exponent.is_negative() { &mut below } else { &mut above };
        side.push(match exponent.abs().to_integer() {
            Some(1) => name.into(),
            Some(whole) => format!("{name}^{whole}"),
            None => format!("{name}^({})", exponent.abs()),
        });
    }
    let numerator = if above.is_empty() { "1".into() } else { above.join(" * ") };
    match below.as_slice() {
        [] => numerator,
        [only] => format!("{numerator} / {only}"),
        several => format!("{numerator} / ({})", several.join(" * ")),
    }
}

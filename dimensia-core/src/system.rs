//! Systems of units.

use alloc::vec::Vec;
use core::fmt;

use crate::catalogue::{describe, evaluate};
use crate::{Base, Dimension, Overflow, Rational, Scale};

/// A system of units: a choice of unit for every dimension.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct System {
    // The SI value of each base's unit, sorted by base. Those that are one are left out.
    bases: Vec<(Base, Scale)>,
}

/// Why a list of quantities is not a system of units.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SystemError {
    index: Option<usize>,
    cause: Cause,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Cause {
    Dimensionless,
    Dependent(alloc::string::String),
    Overflow,
}

/// The quantities that are one in each built-in system.
pub(crate) static BUILT_IN: [(&str, &[&str]); 6] = [
    ("Si", &[]),
    ("Cgs", &["cm", "g", "s"]),
    ("Imperial", &["ft", "lb", "s"]),
    ("Atomic", &["si::hbar", "si::m_e", "si::e", "si::a_0"]),
    ("Planck", &["si::c", "si::hbar", "si::G", "si::k_B", "4 pi si::eps_0"]),
    ("Natural", &["si::c", "si::hbar", "eV"]),
];

impl System {
    /// The built-in system called `Si`, `Cgs`, `Imperial`, `Atomic`, `Planck` or `Natural`.
    pub fn built_in(name: &str) -> Option<Self> {
        let (_, units) = BUILT_IN.iter().find(|(known, _)| *known == name)?;
        Self::from_scales(units.iter().map(|unit| evaluate(unit)).collect()).ok()
    }

    /// The system in which each of these SI values is one.
    #[doc(hidden)]
    pub fn from_scales(units: Vec<(Dimension, Scale)>) -> Result<Self, SystemError> {
        let mut echelon = Echelon::default();
        let mut bases = Vec::new();
        for (index, (dimension, scale)) in units.iter().enumerate() {
            let cause = match echelon.add(dimension.clone(), scale.clone()) {
                Ok(true) => {
                    bases.extend(dimension.factors().map(|(base, _)| base));
                    continue;
                }
                Ok(false) if dimension.is_dimensionless() => Cause::Dimensionless,
                Ok(false) => Cause::Dependent(describe(dimension)),
                Err(Overflow) => Cause::Overflow,
            };
            return Err(SystemError { index: Some(index), cause });
        }
        bases.sort();
        bases.dedup();
        for base in bases {
            echelon
                .add(base.clone().into(), Scale::ONE)
                .map_err(|Overflow| SystemError { index: None, cause: Cause::Overflow })?;
        }
        let solved = echelon.rows.into_iter().map(|(base, _, scale)| (base, scale));
        let mut bases: Vec<_> = solved.filter(|(_, scale)| !scale.is_one()).collect();
        bases.sort_by(|a, b| a.0.cmp(&b.0));
        Ok(Self { bases })
    }

    /// The SI value of this system's unit of `dimension`.
    #[doc(hidden)]
    pub fn scale_of(&self, dimension: &Dimension) -> Result<Scale, Overflow> {
        self.bases.iter().try_fold(Scale::ONE, |product, (base, scale)| {
            product.try_mul_pow(scale, dimension.exponent(base))
        })
    }
}

/// Units in reduced row echelon form: each has exponent 1 in its pivot, which no other has.
#[derive(Default)]
struct Echelon {
    rows: Vec<(Base, Dimension, Scale)>,
}

impl Echelon {
    /// Adds a unit and returns true, unless the others already fix the unit of its dimension.
    fn add(&mut self, mut dimension: Dimension, mut scale: Scale) -> Result<bool, Overflow> {
        for (pivot, row_dimension, row_scale) in &self.rows {
            let power = -dimension.exponent(pivot);
            dimension = dimension.try_mul_pow(row_dimension, power)?;
            scale = scale.try_mul_pow(row_scale, power)?;
        }
        let Some((pivot, exponent)) = dimension.factors().next() else { return Ok(false) };
        let root = Rational::ONE.try_div(exponent)?;
        let (unit_dimension, unit_scale) = (dimension.try_pow(root)?, scale.try_pow(root)?);
        for (_, row_dimension, row_scale) in &mut self.rows {
            let power = -row_dimension.exponent(pivot);
            *row_dimension = row_dimension.try_mul_pow(&unit_dimension, power)?;
            *row_scale = row_scale.try_mul_pow(&unit_scale, power)?;
        }
        self.rows.push((pivot.clone(), unit_dimension, unit_scale));
        Ok(true)
    }
}

impl SystemError {
    /// The position in the list of the quantity at fault, if it is one quantity.
    pub fn index(&self) -> Option<usize> {
        self.index
    }
}

impl fmt::Display for SystemError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.cause {
            Cause::Dimensionless => f.write_str("a unit of a system cannot be dimensionless"),
            Cause::Dependent(dimension) => write!(
                f,
                "the units of a system must be dimensionally independent, but the earlier ones \
                 already fix the unit of {dimension}"
            ),
            Cause::Overflow => Overflow.fmt(f),
        }
    }
}

impl core::error::Error for SystemError {}

//! Systems of units.

mod echelon;

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use crate::catalogue::{describe, evaluate};
use crate::unit::conversion::{in_range, times};
use crate::{Base, Dimension, Overflow, Quantity, QuantityError, Scale};
use echelon::Echelon;

/// A system of units: a choice of unit for every dimension.
///
/// ```
/// # use dimensia_units::{Dimension, System};
/// let energy: Dimension = "Energy".parse()?;
/// assert_eq!(System::si().factor_to(&System::cgs(), &energy)?, 1e7);
///
/// let metal = System::new(&["1 Å".parse()?, "1 ps".parse()?, "1 eV".parse()?])?;
/// assert_eq!(metal.value_of(&"3 km/s".parse()?)?, 30.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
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
    Dependent(String),
    NotPositive,
    Unusable(QuantityError),
    Overflow,
}

/// The quantities that are one in each built-in system.
static BUILT_IN: [(&str, &[&str]); 6] = [
    ("Si", &[]),
    ("Cgs", &["cm", "g", "s"]),
    ("Imperial", &["ft", "lb", "s"]),
    ("Atomic", &["si::hbar", "si::m_e", "si::e", "si::a_0"]),
    ("Planck", &["si::c", "si::hbar", "si::G", "si::k_B", "4 pi si::eps_0"]),
    ("Natural", &["si::c", "si::hbar", "eV"]),
];

impl System {
    /// The system in which each of `units` is one. They must be dimensionally independent, and are
    /// completed by SI base units in the order L M T I Θ N J.
    pub fn new(units: &[Quantity]) -> Result<Self, SystemError> {
        let scales = units.iter().enumerate().map(|(index, unit)| {
            let error = |cause| SystemError { index: Some(index), cause };
            let (value, ratio) = unit.si_parts().map_err(|e| error(Cause::Unusable(e)))?;
            let value = Scale::from_f64(value).ok_or_else(|| error(Cause::NotPositive))?;
            let scale = value.try_mul(&ratio).map_err(|Overflow| error(Cause::Overflow))?;
            Ok((unit.dimension().clone(), scale))
        });
        Self::from_scales(scales.collect::<Result<_, _>>()?)
    }

    /// The International System.
    pub const fn si() -> Self {
        Self { bases: Vec::new() }
    }

    /// The centimetre, gram and second. Current is still in amperes.
    pub fn cgs() -> Self {
        Self::built_in("Cgs").expect("it is built in")
    }

    /// The foot, pound and second.
    pub fn imperial() -> Self {
        Self::built_in("Imperial").expect("it is built in")
    }

    /// Hartree's atomic units: ħ, the electron's mass, the elementary charge and the Bohr radius.
    pub fn atomic() -> Self {
        Self::built_in("Atomic").expect("it is built in")
    }

    /// Planck's units: c, ħ, G, Boltzmann's constant and 4πε₀.
    pub fn planck() -> Self {
        Self::built_in("Planck").expect("it is built in")
    }

    /// The natural units of particle physics: c, ħ and the electronvolt.
    pub fn natural() -> Self {
        Self::built_in("Natural").expect("it is built in")
    }

    /// The number by which a value of `dimension` in this system is multiplied to give its value in
    /// `target`.
    pub fn factor_to(&self, target: &Self, dimension: &Dimension) -> Result<f64, QuantityError> {
        in_range(&self.scale_of(dimension)?.try_div(&target.scale_of(dimension)?)?)
    }

    /// The number of this system's units in `quantity`.
    pub fn value_of(&self, quantity: &Quantity) -> Result<f64, QuantityError> {
        let (value, ratio) = quantity.si_parts()?;
        times(value, &ratio.try_div(&self.scale_of(quantity.dimension())?)?)
    }

    /// `value` of this system's unit of `dimension`, expressed in SI.
    pub fn quantity(&self, value: f64, dimension: &Dimension) -> Result<Quantity, QuantityError> {
        Quantity::from_si(times(value, &self.scale_of(dimension)?)?, dimension)
    }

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
            Cause::NotPositive => f.write_str("a unit of a system must be above zero"),
            Cause::Unusable(error) => error.fmt(f),
            Cause::Overflow => Overflow.fmt(f),
        }
    }
}

impl core::error::Error for SystemError {}

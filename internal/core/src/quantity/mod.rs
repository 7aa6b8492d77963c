//! Numbers with units, at run time.

mod arithmetic;
pub(crate) mod display;

use alloc::format;
use core::cmp::Ordering;

use crate::unit::conversion::{Purpose, convert, finite, ratio, times};
use crate::{Dimension, QuantityError, Scale, Unit};

/// A finite number with a unit that is known only at run time.
///
/// It keeps the unit that it was given. Conversions are exact and rounded once, and whatever can
/// meet a mismatch, the operators included, returns a `Result`.
///
/// ```
/// # use dimensia_units::Quantity;
/// let height: Quantity = "3 ft".parse()?;
/// assert_eq!(height.value_in("m")?, 0.9144);
///
/// let speed = (&height / &"2 s".parse::<Quantity>()?)?;
/// assert_eq!(speed.to_string(), "1.5 ft/s");
/// assert_eq!(format!("{:.2}", speed.to("km/h")?), "1.65 km/h");
/// assert!((&height + &speed).is_err());
/// # Ok::<(), dimensia_units::QuantityError>(())
/// ```
#[derive(Clone)]
pub struct Quantity {
    value: f64,
    unit: Unit,
}

impl Quantity {
    /// `value` of `unit`. Fails if the value is infinite or not a number.
    pub fn new(value: f64, unit: Unit) -> Result<Self, QuantityError> {
        Ok(Self { value: finite(value)?, unit })
    }

    /// `value` of the coherent SI unit of `dimension`.
    pub fn from_si(value: f64, dimension: &Dimension) -> Result<Self, QuantityError> {
        Self::new(value, Unit::si(dimension))
    }

    /// Its dimension.
    pub fn dimension(&self) -> &Dimension {
        self.unit.dimension()
    }

    /// The unit that it is expressed in.
    pub fn unit(&self) -> &Unit {
        &self.unit
    }

    /// The number in the unit written as `unit`, such as `"km/h"`.
    pub fn value_in(&self, unit: &str) -> Result<f64, QuantityError> {
        self.value_in_unit(&unit.parse()?)
    }

    /// The number in `unit`.
    pub fn value_in_unit(&self, unit: &Unit) -> Result<f64, QuantityError> {
        self.unit.convert(self.value, unit)
    }

    /// The number in coherent SI units, whatever the dimension. Fails for `rpm`, which has two.
    pub fn si_value(&self) -> Result<f64, QuantityError> {
        self.value_in_unit(&Unit::si(self.dimension()))
    }

    /// The same quantity in the unit written as `unit`.
    pub fn to(&self, unit: &str) -> Result<Self, QuantityError> {
        self.to_unit(unit.parse()?)
    }

    /// The same quantity in `unit`.
    pub fn to_unit(&self, unit: Unit) -> Result<Self, QuantityError> {
        Self::new(self.value_in_unit(&unit)?, unit)
    }

    /// The same quantity in the named SI unit, with the prefix that puts its number between 1 and
    /// 1000 if there is a usual one.
    ///
    /// Force times length becomes joules. `Hz`, `rad`, `Bq`, `Gy` and `Sv` appear only where the unit
    /// counted the same. A quantity with no one value in SI, as in `rpm`, stays as it is.
    ///
    /// ```
    /// # use dimensia_units::Quantity;
    /// let power = ("2 kA".parse::<Quantity>()? * "11 kV".parse::<Quantity>()?)?;
    /// assert_eq!(power.simplified().to_string(), "22 MW");
    /// # Ok::<(), dimensia_units::QuantityError>(())
    /// ```
    #[must_use]
    pub fn simplified(&self) -> Self {
        let plain = self.unit.familiar().and_then(|unit| self.to_unit(unit));
        let Some(plain) = plain.ok().filter(|_| !self.unit.has_revolutions()) else {
            return self.clone();
        };
        let prefixed = plain.unit.with_prefixes().into_iter();
        let mut quantities = prefixed.filter_map(|unit| self.to_unit(unit).ok());
        quantities.find(|quantity| (1.0..1000.0).contains(&quantity.value.abs())).unwrap_or(plain)
    }

    /// Which is larger. `==` and `<` give the same answers, but are just false on a mismatch.
    ///
    /// ```
    /// # use dimensia_units::Quantity;
    /// let foot: Quantity = "1 ft".parse()?;
    /// assert!(foot.try_cmp(&"12 in".parse()?)?.is_eq());
    /// assert!(foot.try_cmp(&"12 s".parse()?).is_err());
    /// # Ok::<(), dimensia_units::QuantityError>(())
    /// ```
    pub fn try_cmp(&self, other: &Self) -> Result<Ordering, QuantityError> {
        ratio(&other.unit, &self.unit, Purpose::Compare)?;
        // The common unit does not depend on the order, so neither does the rounding.
        let common = match (self.unit.has_revolutions(), other.unit.has_revolutions()) {
            _ if self.unit == other.unit => self.unit.clone(),
            (false, false) => Unit::si(self.dimension()),
            (false, true) => self.unit.clone(),
            (true, false) => other.unit.clone(),
            (true, true) if format!("{}", self.unit) < format!("{}", other.unit) => {
                self.unit.clone()
            }
            (true, true) => other.unit.clone(),
        };
        let value = |q: &Self| convert(q.value, &q.unit, &common, Purpose::Compare);
        Ok(value(self)?.partial_cmp(&value(other)?).unwrap_or(Ordering::Equal))
    }

    /// The same quantity, in kelvins if it is a point on another scale.
    fn absolute(&self) -> Result<Self, QuantityError> {
        if self.unit.is_point() {
            self.to_unit(Unit::si(self.dimension()))
        } else {
            Ok(self.clone())
        }
    }

    /// A number and the exact factor that takes it to coherent SI.
    pub(crate) fn si_parts(&self) -> Result<(f64, Scale), QuantityError> {
        let Self { value, unit } = self.absolute()?;
        Ok((value, ratio(&unit, &Unit::si(self.dimension()), Purpose::Convert)?))
    }

    /// The number of steps of `unit` in this quantity, taken as a difference.
    fn steps_of(&self, unit: &Unit, purpose: Purpose) -> Result<f64, QuantityError> {
        let unit = if self.dimension() == unit.dimension() { &unit.to_interval() } else { unit };
        times(self.value, &ratio(&self.unit, unit, purpose)?)
    }
}

impl PartialEq for Quantity {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Quantity {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.try_cmp(other).ok()
    }
}

//! Numbers with units, at run time.

mod arithmetic;

use alloc::format;
use alloc::string::String;
use core::cmp::Ordering;
use core::fmt::{self, Write};

use crate::unit::conversion::{Purpose, convert, finite, ratio, times};
use crate::{Dimension, QuantityError, Scale, Unit};

/// A finite number with a unit that is known only at run time.
///
/// It keeps the unit that it was given. Conversions are exact and rounded once, and whatever can
/// meet a mismatch, the operators included, returns a `Result`.
///
/// ```
/// # use dimensia_core::Quantity;
/// let height: Quantity = "3 ft".parse()?;
/// assert_eq!(height.value_in("m")?, 0.9144);
///
/// let speed = (&height / &"2 s".parse::<Quantity>()?)?;
/// assert_eq!(speed.to_string(), "1.5 ft/s");
/// assert_eq!(format!("{:.2}", speed.to("km/h")?), "1.65 km/h");
/// assert!((&height + &speed).is_err());
/// # Ok::<(), dimensia_core::QuantityError>(())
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

    /// Which is larger. `==` and `<` give the same answers, but are just false on a mismatch.
    ///
    /// ```
    /// # use dimensia_core::Quantity;
    /// let foot: Quantity = "1 ft".parse()?;
    /// assert!(foot.try_cmp(&"12 in".parse()?)?.is_eq());
    /// assert!(foot.try_cmp(&"12 s".parse()?).is_err());
    /// # Ok::<(), dimensia_core::QuantityError>(())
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

/// `9.81 m/s²`, which parses back to the same number and unit. A precision applies to the number
/// and a width to the whole.
impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value = self.value;
        let positional = value == 0.0 || (1e-5..1e16).contains(&value.abs());
        let mut text =
            String::from(if f.sign_plus() && value.is_sign_positive() { "+" } else { "" });
        match (f.precision(), positional) {
            (None, true) => write!(text, "{value}"),
            (None, false) => write!(text, "{value:e}"),
            (Some(places), true) => write!(text, "{value:.places$}"),
            (Some(places), false) => write!(text, "{value:.places$e}"),
        }?;
        match format!("{}", self.unit).as_str() {
            "1" => {}
            "°" => text.push('°'),
            unit => write!(text, " {unit}")?,
        }
        let padding = f.width().unwrap_or(0).saturating_sub(text.chars().count());
        let before = match f.align() {
            Some(fmt::Alignment::Left) => 0,
            Some(fmt::Alignment::Center) => padding / 2,
            Some(fmt::Alignment::Right) | None => padding,
        };
        let fill = String::from(f.fill());
        write!(f, "{}{text}{}", fill.repeat(before), fill.repeat(padding - before))
    }
}

impl fmt::Debug for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Quantity({self})")
    }
}

//! Units at run time.

pub(crate) mod conversion;
mod counts;
mod simplify;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use crate::catalogue::base_units;
use crate::catalogue::units::Reading;
use crate::{Dimension, Overflow, QuantityError, Rational, Scale, notation};
use counts::Counts;

/// Starts the symbols of the units that measure only differences of temperature.
const DELTA: char = 'Δ';

/// A unit known at run time: a product of powers of the catalogue's units.
///
/// Alone, `°C` and `°F` are points on their scales. In a product they are intervals. Two units are
/// equal if they mean the same, however they are spelt.
///
/// ```
/// # use dimensia_units::Unit;
/// let speed: Unit = "kilometres per second".parse()?;
/// assert_eq!(speed.to_string(), "km/s");
/// assert_eq!(speed.convert(2.0, &"km/h".parse()?)?, 7200.0);
/// assert_eq!("N".parse::<Unit>()?, "kg m s-2".parse()?);
/// # Ok::<(), dimensia_units::QuantityError>(())
/// ```
#[derive(Clone)]
pub struct Unit {
    // Symbols and their exponents, none of them zero.
    factors: Vec<(String, Rational)>,
    dimension: Dimension,
    scale: Scale,
    // The kelvins at the zero of a temperature scale.
    offset: Option<Rational>,
    counts: Counts,
}

impl Unit {
    /// The unit of a pure number.
    pub const ONE: Self = Self {
        factors: Vec::new(),
        dimension: Dimension::ONE,
        scale: Scale::ONE,
        offset: None,
        counts: Counts::NONE,
    };

    /// The coherent SI unit of `dimension`, spelt in base units.
    pub fn si(dimension: &Dimension) -> Self {
        let factors = base_units(dimension).into_iter().map(|(symbol, e)| (symbol.into(), e));
        Self { factors: factors.collect(), dimension: dimension.clone(), ..Self::ONE }
    }

    pub(crate) fn named(reading: Reading) -> Self {
        let unit = reading.evaluate();
        Self {
            factors: alloc::vec![(reading.symbol(), Rational::ONE)],
            counts: Counts::of(&unit),
            dimension: unit.dimension,
            scale: unit.scale,
            offset: unit.offset,
        }
    }

    /// `count` of this unit as one factor, as in `L/(100 km)`.
    pub(crate) fn counted(&self, count: &Scale) -> Result<Self, QuantityError> {
        let mut unit = self.to_interval();
        if !count.is_one() {
            let number = crate::Quantity::new(conversion::in_range(count)?, Self::ONE)?;
            let symbol = match &unit.factors[..] {
                [_] => format!("({number} {unit})"),
                _ => format!("({number} ({unit}))"),
            };
            unit.factors = alloc::vec![(symbol, Rational::ONE)];
            unit.scale = unit.scale.try_mul(count)?;
        }
        Ok(unit)
    }

    /// Whether this is a plane angle.
    pub(crate) fn is_angle(&self) -> bool {
        self.dimension.is_dimensionless() && self.counts.units().eq([("rad", Rational::ONE)])
    }

    /// What it measures.
    pub fn dimension(&self) -> &Dimension {
        &self.dimension
    }

    /// The number of `target`s in `value` of this unit, computed exactly and rounded once.
    ///
    /// `value` counts as the shortest decimal that gives it, so 0.1 ft is exactly 1.2 in.
    pub fn convert(&self, value: f64, target: &Self) -> Result<f64, QuantityError> {
        conversion::convert(value, self, target, conversion::Purpose::Convert)
    }

    /// The product.
    pub fn try_mul(&self, other: &Self) -> Result<Self, Overflow> {
        self.try_mul_pow(other, Rational::ONE)
    }

    /// The quotient.
    pub fn try_div(&self, other: &Self) -> Result<Self, Overflow> {
        self.try_mul_pow(other, -Rational::ONE)
    }

    /// A rational power.
    pub fn try_pow(&self, power: Rational) -> Result<Self, Overflow> {
        Self::ONE.try_mul_pow(self, power)
    }

    pub(crate) fn try_mul_pow(&self, other: &Self, power: Rational) -> Result<Self, Overflow> {
        let mut factors = self.to_interval().factors;
        for (symbol, exponent) in other.to_interval().factors {
            let exponent = exponent.try_mul(power)?;
            match factors.iter_mut().find(|(known, _)| *known == symbol) {
                Some((_, total)) => *total = total.try_add(exponent)?,
                None => factors.push((symbol, exponent)),
            }
        }
        factors.retain(|(_, exponent)| !exponent.is_zero());
        Ok(Self {
            factors,
            dimension: self.dimension.try_mul_pow(&other.dimension, power)?,
            scale: self.scale.try_mul_pow(&other.scale, power)?,
            offset: None,
            counts: self.counts.try_add_times(&other.counts, power)?,
        })
    }

    /// Whether this is `°C` or `°F` alone.
    pub(crate) fn is_point(&self) -> bool {
        self.offset.is_some()
    }

    /// Whether this is `Δ°C` or `Δ°F` alone.
    pub(crate) fn is_interval(&self) -> bool {
        matches!(&self.factors[..], [(symbol, Rational::ONE)] if symbol.starts_with(DELTA))
    }

    /// Whether this holds `rpm` or the like, which has no one value in SI.
    pub(crate) fn has_revolutions(&self) -> bool {
        self.counts.has_revolutions()
    }

    /// The unit of the differences between values in this unit.
    pub(crate) fn to_interval(&self) -> Self {
        let mut interval = self.clone();
        if interval.offset.take().is_some() {
            interval
                .factors
                .iter_mut()
                .for_each(|(symbol, _)| *symbol = format!("{DELTA}{symbol}"));
        }
        interval
    }

    /// Whether nothing is written after a number in this unit.
    pub(crate) fn is_blank(&self) -> bool {
        self.factors.is_empty()
    }
}

impl PartialEq for Unit {
    fn eq(&self, other: &Self) -> bool {
        (&self.dimension, self.offset, &self.counts, self.is_interval())
            == (&other.dimension, other.offset, &other.counts, other.is_interval())
            && self.scale == other.scale
    }
}

/// Symbols that parse back to an equal unit: `m/s²`, `J/(mol·K)`, `s⁻¹`, or `1`.
impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let alone = self.is_interval();
        let factors = self.factors.iter().map(|(symbol, exponent)| {
            (if alone { symbol } else { symbol.trim_start_matches(DELTA) }, *exponent)
        });
        f.pad(&notation::unit(&factors.collect::<Vec<_>>()))
    }
}

impl fmt::Debug for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Unit({self})")
    }
}

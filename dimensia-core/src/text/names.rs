//! What the names in a unit or a dimension stand for.

use alloc::format;

use super::product::Product;
use super::quoted;
use crate::catalogue::units::{self, Reading, refusals};
use crate::catalogue::{dimension, dimension_names, nearest};
use crate::{Dimension, Overflow, QuantityError, QuantityErrorKind, Rational, Unit};

fn singular_or_plural(name: &str) -> Option<Reading> {
    units::find(name).or_else(|| units::find(&units::singular(name)?))
}

impl Product for Unit {
    const NOUN: &str = "unit";
    const ONE: Self = Self::ONE;

    fn named(name: &str) -> Result<Self, QuantityError> {
        if let Some(reading) = singular_or_plural(name) {
            return Ok(Self::named(reading));
        }
        let kind = match refusals::refusal(name) {
            Some(refusals::Refusal::Ambiguous(_)) => QuantityErrorKind::Ambiguous,
            _ => QuantityErrorKind::UnknownName,
        };
        Err(QuantityError::about_name(kind, refusals::explain(name)))
    }

    fn is_phrase(joined: &str) -> bool {
        // `m e` is a metre times a charge, not `m_e`.
        let subscript = matches!(joined.as_bytes(), [_, b'_', _] | [_, _, b'_', _]);
        !subscript && (singular_or_plural(joined).is_some() || refusals::refusal(joined).is_some())
    }

    fn times_power(&self, other: &Self, power: Rational) -> Result<Self, Overflow> {
        self.try_mul_pow(other, power)
    }
}

impl Product for Dimension {
    const NOUN: &str = "dimension";
    const ONE: Self = Self::ONE;

    fn named(name: &str) -> Result<Self, QuantityError> {
        let ambiguous = |help| {
            QuantityError::new(QuantityErrorKind::Ambiguous, format!("`{name}` is ambiguous"))
                .with_help(help)
        };
        dimension(name).map(|named| named.dimension).ok_or_else(|| match name {
            "N" => ambiguous("write `Amount` or `Force`"),
            "J" => ambiguous("write `LuminousIntensity` or `Energy`"),
            _ => {
                let message = format!("unknown dimension {}", quoted(name));
                let error = QuantityError::new(QuantityErrorKind::UnknownName, message);
                match (units::find(name), nearest(name, dimension_names())) {
                    (Some(_), _) => error.with_help(format!("`{name}` is a unit")),
                    (None, Some(meant)) => error.with_help(format!("did you mean `{meant}`?")),
                    (None, None) => error,
                }
            }
        })
    }

    fn is_phrase(_: &str) -> bool {
        false
    }

    fn times_power(&self, other: &Self, power: Rational) -> Result<Self, Overflow> {
        self.try_mul_pow(other, power)
    }
}

//! What the names in a unit or a dimension stand for.

use alloc::format;

use super::lexer::Token;
use super::product::Product;
use super::{degrees, notes, quoted};
use crate::catalogue::units::{self, Reading, refusals};
use crate::catalogue::{dimension, dimension_names, nearest};
use crate::{Dimension, Overflow, QuantityError, QuantityErrorKind, Rational, Scale, Unit};

fn singular_or_plural(name: &str) -> Option<Reading> {
    units::find(name).or_else(|| units::find(&units::singular(name)?))
}

impl Product for Unit {
    const NOUN: &str = "unit";
    const ONE: Self = Self::ONE;

    fn named(name: &str) -> Result<Self, QuantityError> {
        // A lone `r` is too often a radius for formulas to take it as a unit.
        let spelling = if name == "r" { "rev" } else { degrees::spelling(name).unwrap_or(name) };
        if let Some(reading) = singular_or_plural(spelling) {
            return Ok(Self::named(reading));
        }
        let kind = match refusals::refusal(spelling) {
            Some(refusals::Refusal::Ambiguous(_)) => QuantityErrorKind::Ambiguous,
            _ => QuantityErrorKind::UnknownName,
        };
        let error = refusals::deliberate(spelling, &name.replace('_', " "));
        let error = error.filter(|_| spelling != name).unwrap_or_else(|| refusals::explain(name));
        Err(QuantityError::about_name(kind, error))
    }

    fn is_phrase(joined: &str) -> bool {
        // `m e` is a metre times a charge, not `m_e`.
        let subscript = matches!(joined.as_bytes(), [_, b'_', _] | [_, _, b'_', _]);
        let is_known =
            || singular_or_plural(joined).is_some() || refusals::refusal(joined).is_some();
        degrees::spelling(joined).is_some() || (!subscript && is_known())
    }

    fn counted(&self, count: &Scale) -> Option<Result<Self, QuantityError>> {
        (!self.is_blank()).then(|| self.counted(count))
    }

    fn screen(tokens: &[Token]) -> Result<(), QuantityError> {
        notes::refuse_in_unit(tokens)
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

    fn counted(&self, _: &Scale) -> Option<Result<Self, QuantityError>> {
        None
    }

    fn screen(_: &[Token]) -> Result<(), QuantityError> {
        Ok(())
    }

    fn times_power(&self, other: &Self, power: Rational) -> Result<Self, Overflow> {
        self.try_mul_pow(other, power)
    }
}

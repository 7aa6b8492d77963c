//! What a suggested edit takes the mistake to be. Each `String` is source text, unless
//! it is a dimension in words.

use std::fmt;

use super::wording::quoted;

#[derive(Clone, Debug, PartialEq)]
pub enum Slip {
    Bracket,
    DerivativeOrder,
    Swapped(String, String),
    UpsideDown(String),
    MassForForce(String),
    FactorTooMany(String),
    ShouldDivide(String),
    ShouldMultiply(String),
    WrongPower(String),
    WrongVariable {
        variable: String,
        needed: String,
    },
    Lacks {
        product: String,
        factor: Lack,
    },
    /// The value of a physical constant, written as a bare number.
    BareConstant(String),
    /// A number that looks measured, and so may be what lacks the factor.
    BareCoefficient {
        number: String,
        product: String,
        factor: Lack,
    },
}

/// A dimension in words, and the side of the fraction on which it is at fault.
#[derive(Clone, Debug, PartialEq)]
pub enum Lack {
    Missing(String),
    Extra(String),
}

impl Slip {
    /// The expression that its sentence is about.
    pub fn subject(&self) -> Option<&str> {
        match self {
            Self::Bracket | Self::DerivativeOrder => None,
            Self::Swapped(subject, _)
            | Self::UpsideDown(subject)
            | Self::MassForForce(subject)
            | Self::FactorTooMany(subject)
            | Self::ShouldDivide(subject)
            | Self::ShouldMultiply(subject)
            | Self::WrongPower(subject)
            | Self::BareConstant(subject)
            | Self::WrongVariable { variable: subject, .. }
            | Self::Lacks { product: subject, .. }
            | Self::BareCoefficient { product: subject, .. } => Some(subject),
        }
    }
}

impl fmt::Display for Lack {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing(dimension) => write!(f, "lacks a factor of {dimension}"),
            Self::Extra(dimension) => write!(f, "has an extra factor of {dimension}"),
        }
    }
}

impl fmt::Display for Slip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bracket => f.write_str("a bracket is misplaced"),
            Self::DerivativeOrder => f.write_str("the derivative is of the wrong order"),
            Self::Swapped(a, b) => write!(f, "{} and {} are swapped", quoted(a), quoted(b)),
            Self::UpsideDown(quotient) => write!(f, "{} is upside down", quoted(quotient)),
            Self::MassForForce(unit) => {
                write!(f, "{} names a mass where a force is meant", quoted(unit))
            }
            Self::FactorTooMany(factor) => write!(f, "{} is one factor too many", quoted(factor)),
            Self::ShouldDivide(factor) => write!(f, "{} should divide", quoted(factor)),
            Self::ShouldMultiply(factor) => write!(f, "{} should multiply", quoted(factor)),
            Self::WrongPower(base) => write!(f, "{} has the wrong power", quoted(base)),
            Self::WrongVariable { variable, needed } => {
                write!(f, "{} stands where {needed} is needed", quoted(variable))
            }
            Self::Lacks { product, factor } => write!(f, "{} {factor}", quoted(product)),
            Self::BareConstant(number) => {
                write!(f, "{} is a constant without its unit", quoted(number))
            }
            Self::BareCoefficient { number, product, factor } => {
                write!(
                    f,
                    "{} {factor}, unless {} is a measured value that needs its unit",
                    quoted(product),
                    quoted(number)
                )
            }
        }
    }
}

//! Converts a number from one unit to another, exactly, or says why not.

use alloc::format;
use alloc::string::String;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::Unit;
use super::counts::Obstacle;
use crate::catalogue::{describe, evaluate};
use crate::scale::split_decimal;
use crate::{Overflow, QuantityError, QuantityErrorKind, Rational, Scale};

/// What a conversion is for, which decides how its failure is worded.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    Convert,
    Add,
    Subtract,
    Compare,
}

impl Purpose {
    fn failure(self, from: &str, to: &str) -> String {
        match self {
            Self::Convert => format!("cannot convert {from} to {to}"),
            Self::Add => format!("cannot add {to} and {from}"),
            Self::Subtract => format!("cannot subtract {from} from {to}"),
            Self::Compare => format!("cannot compare {to} with {from}"),
        }
    }
}

pub(crate) fn convert(
    value: f64,
    from: &Unit,
    to: &Unit,
    purpose: Purpose,
) -> Result<f64, QuantityError> {
    let ratio = ratio(from, to, purpose)?;
    if from.offset == to.offset {
        return times(value, &ratio);
    }
    let offset = |unit: &Unit| unit.offset.unwrap_or_default();
    let shift = offset(from).try_sub(offset(to))?;
    let exact = || {
        let kelvins = decimal(value)? * fraction(from.scale.to_rational()?) + fraction(shift);
        (kelvins / fraction(to.scale.to_rational()?)).to_f64()
    };
    let rounded = || (value * from.scale.to_f64() + shift.to_f64()) / to.scale.to_f64();
    finite(exact().unwrap_or_else(rounded))
}

/// How many of `to` one step of `from` is.
pub(crate) fn ratio(from: &Unit, to: &Unit, purpose: Purpose) -> Result<Scale, QuantityError> {
    if from.dimension != to.dimension {
        return Err(mismatch(from, to, purpose));
    }
    let refuse = |kind, help| {
        let message = purpose.failure(&format!("`{from}`"), &format!("`{to}`"));
        QuantityError::new(kind, message).with_help(help)
    };
    if (from.is_point() && to.is_interval()) || (from.is_interval() && to.is_point()) {
        let help = "`degC` and `degF` are temperatures, and `delta_degC` and `delta_degF` their \
                    differences; `K` is either";
        return Err(refuse(QuantityErrorKind::KindMismatch, help));
    }
    let turns = from.counts.turns_to(&to.counts).map_err(|obstacle| match obstacle {
        Obstacle::Clash(help) => refuse(QuantityErrorKind::KindMismatch, help),
        Obstacle::UndecidedRevolutions => refuse(
            QuantityErrorKind::Ambiguous,
            "a revolution counts 1 in a frequency and 2π in an angular velocity, so convert \
             through `Hz` or `rad/s`",
        ),
        Obstacle::Overflow => Overflow.into(),
    })?;
    let ratio = from.scale.try_div(&to.scale)?;
    Ok(if turns.is_zero() { ratio } else { ratio.try_mul_pow(&evaluate("2 pi").1, turns)? })
}

fn mismatch(from: &Unit, to: &Unit, purpose: Purpose) -> QuantityError {
    const STANDARD_FLOW: &str = "a standard flow is a volume flow times 1 atm; divide it by the \
                                 pressure, or by R·T at your standard temperature";
    /// Symbols that are often written for another unit.
    const SLIPS: &[(&str, &str, &str)] = &[
        ("lb", "lbf", "`lb` is a mass; the force is `lbf`"),
        ("oz", "ozf", "`oz` is a mass; the force is `ozf`"),
        ("C", "K", "`C` is the coulomb; the temperature is `°C` or `degC`"),
        ("F", "K", "`F` is the farad; the temperature is `°F` or `degF`"),
        ("g", "g_0", "`g` is the gram; standard gravity is `g_0`"),
        ("b", "bit", "`b` is the barn; write `bit` or `B`"),
        ("mb", "mbar", "`mb` is the millibarn; for the millibar write `mbar`"),
        ("μb", "ubar", "`μb` is the microbarn; for the microbar write `ubar`"),
        ("molecule", "1", "a `molecule` is an amount, 1/N_A; to count them leave the word out"),
        ("sccm", "cc / min", STANDARD_FLOW),
        ("sccm", "mol / s", STANDARD_FLOW),
        ("slm", "L / min", STANDARD_FLOW),
        ("slm", "mol / s", STANDARD_FLOW),
    ];
    let described = |unit: &Unit| match unit.is_blank() {
        true => "a number without a unit".into(),
        false => format!("`{unit}` ({})", describe(&unit.dimension)),
    };
    let message = purpose.failure(&described(from), &described(to));
    let error = QuantityError::new(QuantityErrorKind::DimensionMismatch, message);
    let would_fit = |unit: &Unit, other: &Unit, written: &str, meant: &str| {
        let (_, exponent) = unit.factors.iter().find(|(symbol, _)| symbol == written)?;
        let change = evaluate(meant).0.try_div(&evaluate(written).0).ok()?;
        (unit.dimension.try_mul_pow(&change, *exponent).ok()? == other.dimension).then_some(())
    };
    let slip = SLIPS.iter().find(|(written, meant, _)| {
        would_fit(from, to, written, meant)
            .or_else(|| would_fit(to, from, written, meant))
            .is_some()
    });
    match slip {
        Some((_, _, help)) => error.with_help(*help),
        None => error,
    }
}

/// `value * factor`, rounded once.
pub(crate) fn times(value: f64, factor: &Scale) -> Result<f64, QuantityError> {
    if factor.is_one() || value == 0.0 {
        return finite(value);
    }
    let magnitude = Scale::from_f64(value.abs()).ok_or_else(not_finite)?;
    Ok(in_range(&magnitude.try_mul(factor)?)?.copysign(value))
}

/// The nearest `f64`, unless that is zero or infinite.
pub(crate) fn in_range(scale: &Scale) -> Result<f64, QuantityError> {
    Some(scale.to_f64()).filter(|value| *value != 0.0 && value.is_finite()).ok_or_else(|| {
        QuantityError::new(
            QuantityErrorKind::OutOfRange,
            "the result is out of the range of an f64",
        )
    })
}

pub(crate) fn finite(value: f64) -> Result<f64, QuantityError> {
    if value.is_finite() { Ok(value) } else { Err(not_finite()) }
}

fn not_finite() -> QuantityError {
    QuantityError::new(QuantityErrorKind::OutOfRange, "the value is infinite or not a number")
}

fn fraction(value: Rational) -> BigRational {
    BigRational::new_raw(value.numerator().into(), value.denominator().into())
}

/// The shortest decimal that gives `value`.
fn decimal(value: f64) -> Option<BigRational> {
    let (digits, exponent) = split_decimal(&format!("{:e}", value.abs()))?;
    let power = BigRational::from(BigInt::from(10)).pow(exponent.try_into().ok()?);
    let magnitude = power * BigInt::from(digits);
    Some(if value < 0.0 { -magnitude } else { magnitude })
}

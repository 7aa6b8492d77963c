//! Number literals.

use crate::diagnostic::LiteralMistake;
use dimensia_units::{Rational, Scale};

/// Rust's integer types.
pub const INTEGERS: [&str; 12] =
    ["usize", "i32", "u32", "i64", "u64", "isize", "u8", "i8", "u16", "i16", "u128", "i128"];

/// Far more digits than an `f64` can tell apart.
const MAX_LENGTH: usize = 400;

#[derive(Clone, Debug)]
pub struct Number {
    /// In decimal, without sign, underscores or suffix.
    pub digits: String,
    /// Signed only in a quantity literal, where `-5[degC]` is not `-(5[degC])`.
    pub value: f64,
    pub form: NumberForm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberForm {
    /// `2`: real unless its use makes it an integer.
    Whole,
    /// `2.0`, `2e3`, `2f64`.
    Real,
    /// `2usize`.
    Integer(&'static str),
}

pub enum NumberError {
    /// Letters after the number, as in `2x`.
    Suffix(Number, String),
    Invalid(LiteralMistake),
}

impl Number {
    pub fn whole(value: u64) -> Self {
        Self { digits: value.to_string(), value: value as f64, form: NumberForm::Whole }
    }

    pub fn parse(literal: &str) -> Result<Self, NumberError> {
        if literal.len() > MAX_LENGTH {
            return Err(NumberError::Invalid(LiteralMistake::TooLong { limit: MAX_LENGTH }));
        }
        let text = literal.replace('_', "");
        let (digits, suffix) = match text.get(..2) {
            Some("0x") => in_decimal(&text[2..], 16)?,
            Some("0o") => in_decimal(&text[2..], 8)?,
            Some("0b") => in_decimal(&text[2..], 2)?,
            _ => {
                let (digits, suffix) = text.split_at(decimal_length(&text));
                (digits.to_owned(), suffix)
            }
        };
        let value: f64 = digits
            .parse()
            .map_err(|_| NumberError::Invalid(LiteralMistake::NotANumber(literal.into())))?;
        let mantissa = digits.split(['e', 'E']).next().unwrap_or_default();
        if value.is_infinite() || (value == 0.0 && mantissa.contains(|c| ('1'..='9').contains(&c)))
        {
            return Err(NumberError::Invalid(LiteralMistake::OutOfRange(literal.into())));
        }
        let whole = digits.bytes().all(|byte| byte.is_ascii_digit());
        let mut number =
            Self { digits, value, form: if whole { NumberForm::Whole } else { NumberForm::Real } };
        match (suffix, INTEGERS.iter().find(|name| **name == suffix)) {
            ("", _) => {}
            ("f64", _) => number.form = NumberForm::Real,
            ("f32", _) => {
                return Err(NumberError::Invalid(LiteralMistake::F32));
            }
            (_, Some(integer)) if whole => number.form = NumberForm::Integer(integer),
            _ => {
                let letters = literal
                    .find(suffix.chars().next().unwrap_or('_'))
                    .map_or(suffix, |at| &literal[at..]);
                return Err(NumberError::Suffix(number, letters.to_owned()));
            }
        }
        Ok(number)
    }

    /// The exact magnitude, unless it is zero.
    pub fn magnitude(&self) -> Option<Scale> {
        Scale::from_decimal(self.digits.trim_end_matches('.'))
            .or_else(|| Scale::from_f64(self.value.abs()))
    }

    /// The exact value, if it is a fraction of 64-bit integers.
    pub fn rational(&self) -> Option<Rational> {
        let magnitude = match self.digits.parse::<i64>() {
            Ok(whole) => Rational::new(whole, 1).ok()?,
            Err(_) if self.value == 0.0 => Rational::ZERO,
            Err(_) => Scale::from_decimal(self.digits.trim_end_matches('.'))?.to_rational()?,
        };
        Some(if self.value < 0.0 { -magnitude } else { magnitude })
    }
}

fn in_decimal(text: &str, radix: u32) -> Result<(String, &str), NumberError> {
    let (digits, suffix) =
        text.split_at(text.find(|c: char| !c.is_digit(radix)).unwrap_or(text.len()));
    let value = u128::from_str_radix(digits, radix)
        .map_err(|_| NumberError::Invalid(LiteralMistake::IntegerTooLarge))?;
    Ok((value.to_string(), suffix))
}

/// The length of the leading `12.5e-3`.
fn decimal_length(text: &str) -> usize {
    let mantissa = text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len());
    let Some(exponent) = text[mantissa..].strip_prefix(['e', 'E']) else { return mantissa };
    let digits = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    match digits.bytes().take_while(u8::is_ascii_digit).count() {
        0 => mantissa,
        count => text.len() - digits.len() + count,
    }
}

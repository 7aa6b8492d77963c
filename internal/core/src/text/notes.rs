//! Remarks on a quantity that would read as factors: `bar(g)`, `MW(e)`, `V ac`, `9.81(1)`.

use alloc::format;

use super::lexer::{Symbol, Token};
use super::product::has_exponent;
use super::quoted;
use crate::catalogue::units::refusals::{GAUGE_HELP, measures};
use crate::{QuantityError, QuantityErrorKind, Rational};

/// Refuses a unit that has a remark after one of its names.
pub(super) fn refuse_in_unit(tokens: &[Token]) -> Result<(), QuantityError> {
    for (at, token) in tokens.iter().enumerate() {
        if !matches!(token.symbol, Symbol::Name | Symbol::Raised(_)) || token.is_operator_word() {
            continue;
        }
        let cubed = Symbol::Raised(Rational::integer(3));
        if matches!(token.text, "Nm" | "Sm")
            && tokens.get(at + 1).is_some_and(|t| t.symbol == cubed)
        {
            let message = format!("`{}³` is a volume at conditions that vary", token.text);
            return Err(QuantityError::new(QuantityErrorKind::Ambiguous, message)
                .with_help("write `m^3`, and give its pressure and temperature apart"));
        }
        let is_pressure = || measures(token.text, "Pressure");
        let (note, length) = match tokens[at + 1..] {
            [open, note, close, ..]
                if (open.symbol, close.symbol) == (Symbol::Open, Symbol::Close) =>
            {
                (note.text, 3)
            }
            [note, ..] if matches!(note.text, "g" | "G" | "gauge" | "A") && is_pressure() => {
                (note.text, 1)
            }
            [note, ..]
                if matches!(note.text, "ac" | "dc" | "AC" | "DC" | "rms")
                    && ["Voltage", "Current"].iter().any(|d| measures(token.text, d)) =>
            {
                (note.text, 1)
            }
            _ => continue,
        };
        if has_exponent(&tokens[at + 1 + length..]) {
            continue;
        }
        let (message, help) = if matches!(note, "g" | "G" | "gauge") && is_pressure() {
            ("marks a gauge pressure, whose zero depends on the weather", GAUGE_HELP)
        } else {
            ("may be a remark or a unit", "leave a remark out, and put `*` before a unit")
        };
        let message = format!("{} after {} {message}", quoted(note), quoted(token.text));
        return Err(QuantityError::new(QuantityErrorKind::Ambiguous, message).with_help(help));
    }
    Ok(())
}

/// Refuses what is still part of the number in `text`, though `rest` would read as a unit.
pub(super) fn refuse_after_number(text: &str, rest: &str) -> Result<(), QuantityError> {
    let unit = rest.trim_start();
    let in_brackets = unit.strip_prefix('(').and_then(|inner| inner.split_once(')'));
    if in_brackets.is_some_and(|(inner, _)| inner.trim().parse::<f64>().is_ok()) {
        return Err(QuantityError::syntax(format!("{} has an uncertainty", quoted(text)))
            .with_help("leave out the digits in parentheses"));
    }
    let is_exponent = |after: &str| {
        after.strip_prefix(['-', '+']).unwrap_or(after).starts_with(|c: char| c.is_ascii_digit())
    };
    // `0.1d-1` is more often a rate per day than Fortran.
    let is_fortran = rest.strip_prefix(['D', 'd']).is_some_and(is_exponent) && rest != "d-1";
    if is_fortran || unit.strip_prefix(['e', 'E']).is_some_and(is_exponent) {
        let message =
            format!("{} is ambiguous: the letter may be a unit or begin an exponent", quoted(text));
        return Err(QuantityError::new(QuantityErrorKind::Ambiguous, message)
            .with_help("write an exponent as in `1.5e-3`, and a power of a unit with `^`"));
    }
    Ok(())
}

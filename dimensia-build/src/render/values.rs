//! The values of constants, as plain text.

use dimensia_compiler::report::Formula;

use super::symbols::{split_number, unit_text};
use crate::model::Item;

/// `287.05 J/(kg·K)`, if `formula` is a literal.
pub(super) fn literal(formula: &Formula) -> Option<String> {
    match formula {
        Formula::Number(digits) => Some(number(digits)),
        Formula::Quantity(digits, unit) => Some(with_unit(number(digits), unit)),
        Formula::Negate(inner) => Some(format!("−{}", literal(inner)?)),
        _ => None,
    }
}

/// A constant's value as it is written, or else as it was computed.
pub(super) fn of(item: &Item) -> Option<String> {
    let written = item.formulas.first().and_then(literal);
    let computed = || {
        let (value, unit) = item.variables.first()?.value.as_ref()?;
        // Seven digits, with no trace of binary rounding.
        let rounded: f64 = format!("{value:.6e}").parse().ok()?;
        let is_positional = rounded == 0.0 || (1e-3..1e7).contains(&rounded.abs());
        let digits = if is_positional { rounded.to_string() } else { format!("{rounded:e}") };
        Some(with_unit(number(&digits), unit))
    };
    written.or_else(computed)
}

/// The definition of a constant, if it says more than the value.
pub(super) fn definition(item: &Item) -> Option<&Formula> {
    item.formulas.first().filter(|formula| literal(formula).is_none())
}

fn number(digits: &str) -> String {
    match split_number(digits) {
        (digits, None) => digits.replace('-', "−"),
        (digits, Some(power)) => {
            format!(
                "{}\u{a0}×\u{a0}{}",
                digits.replace('-', "−"),
                unit_text(&format!("10^{power}"))
            )
        }
    }
}

fn with_unit(number: String, unit: &str) -> String {
    if unit == "1" { number } else { format!("{number} {}", unit_text(unit)) }
}

/// The header of the table of constants, which loses its column of notes if there are none.
pub(super) fn header(rows: &mut [Vec<String>]) -> &'static [&'static str] {
    if rows.iter().any(|row| !row[2].is_empty()) {
        return &["Constant", "Value", "Notes"];
    }
    rows.iter_mut().for_each(|row| row.truncate(2));
    &["Constant", "Value"]
}

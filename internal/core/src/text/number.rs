//! The number at the start of a quantity.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::lexer::superscript;
use super::quoted;
use crate::{QuantityError, QuantityErrorKind};

/// The leading number of normalised text, and what follows it.
pub(super) fn split(text: &str) -> Result<(f64, &str), QuantityError> {
    let unsigned = text.strip_prefix(['-', '+']).map_or(text, str::trim_start);
    let (decimal, rest) = match power_of_ten(unsigned) {
        Some((exponent, rest)) => (format!("1e{exponent}"), rest),
        None => {
            let (digits, rest) = unsigned.split_at(digits_end(unsigned));
            if digits.is_empty() {
                return Err(no_number(text));
            }
            let (exponent, rest) = exponent(rest).unwrap_or_else(|| ("0".into(), rest));
            (format!("{}e{exponent}", plain_decimal(digits)?), rest)
        }
    };
    if rest.strip_prefix('e').is_some_and(|after| !after.starts_with(char::is_alphabetic)) {
        return Err(QuantityError::syntax(format!("{} has an incomplete exponent", quoted(text)))
            .with_help("finish it, as in `1e3`, or put a space before the elementary charge `e`"));
    }
    let written = quoted(&text[..text.len() - rest.len()]);
    let value: f64 =
        decimal.parse().map_err(|_| QuantityError::syntax(format!("{written} is not a number")))?;
    let is_zero = decimal.trim_start_matches(['0', '.']).starts_with('e');
    if value.is_infinite() || (value == 0.0 && !is_zero) {
        let message = format!("{written} is out of the range of an f64");
        return Err(QuantityError::new(QuantityErrorKind::OutOfRange, message));
    }
    Ok((if text.starts_with('-') { -value } else { value }, rest))
}

fn no_number(text: &str) -> QuantityError {
    let message = match text {
        "" => "the text is empty".into(),
        _ => format!("{} does not start with a number", quoted(text)),
    };
    QuantityError::syntax(message).with_help("write a number and then a unit, as in `9.81 m/s^2`")
}

fn leading_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// Where the digits, with the marks that group them and the decimal mark, end.
fn digits_end(text: &str) -> usize {
    let mut end = leading_digits(text);
    let (mut last_group, mut after_mark) = (end, false);
    while let Some(&mark) = text.as_bytes().get(end) {
        let Some(after) = text.get(end + 1..) else { break };
        let group = leading_digits(after);
        let continues = match mark {
            b'.' => group > 0 || (last_group > 0 && !after_mark),
            b',' | b'_' | b'\'' => group > 0 && last_group > 0,
            // The 1 of `0.125 1/s` belongs to the unit.
            b' ' if after.strip_prefix('1').is_some_and(|s| s.trim_start().starts_with('/')) => {
                false
            }
            b' ' => group > 0 && last_group > 0,
            _ => false,
        };
        if !continues {
            break;
        }
        after_mark |= mark == b'.';
        (end, last_group) = (end + 1 + group, group);
    }
    end
}

/// `digits` without grouping and with a point, if there is only one way to read it.
fn plain_decimal(digits: &str) -> Result<String, QuantityError> {
    let digits = &digits.replace('_', "");
    let with_point = read_with(digits, '.', [',', ' ', '\'']);
    match (with_point, read_with(digits, ',', ['.', ' ', '\''])) {
        (Some(thousands), Some(decimal)) if digits.contains(',') => {
            let message = format!(
                "{} is ambiguous: the comma may separate thousands or decimals",
                quoted(digits)
            );
            Err(QuantityError::new(QuantityErrorKind::Ambiguous, message)
                .with_help(format!("write `{thousands}` or `{decimal}`")))
        }
        (Some(plain), _) | (None, Some(plain)) => Ok(plain),
        (None, None) => Err(QuantityError::syntax(format!("{} is not a number", quoted(digits)))
            .with_help(
                "write one number with one decimal point, and group its digits only in threes",
            )),
    }
}

/// Reads `digits` with this decimal mark and one of these marks between thousands.
fn read_with(digits: &str, decimal_mark: char, group_marks: [char; 3]) -> Option<String> {
    let (whole, fraction) = digits.split_once(decimal_mark).unwrap_or((digits, ""));
    let group_mark = whole.chars().find(|c| group_marks.contains(c)).unwrap_or(' ');
    let whole: Vec<_> = whole.split(group_mark).collect();
    let fraction: Vec<_> = fraction.split(' ').collect();
    let all_digits =
        whole.iter().chain(&fraction).all(|group| leading_digits(group) == group.len());
    let threes = |groups: &[&str]| groups.iter().all(|group| group.len() == 3);
    let whole_fits = match whole.as_slice() {
        [first, rest @ ..] if !rest.is_empty() => {
            (1..=3).contains(&first.len()) && !first.starts_with('0') && threes(rest)
        }
        _ => true,
    };
    // The last group may keep a fourth digit, as the SI Brochure's do.
    let fraction_fits = match fraction.as_slice() {
        [rest @ .., last] if !rest.is_empty() => last.len() <= 4 && threes(rest),
        _ => true,
    };
    let (whole, fraction) = (whole.concat(), fraction.concat());
    (all_digits && whole_fits && fraction_fits)
        .then(|| if fraction.is_empty() { whole } else { format!("{whole}.{fraction}") })
}

/// `e-3`, or `× 10^-3`. The `e` of `5eV` is not an exponent.
fn exponent(text: &str) -> Option<(String, &str)> {
    match text.strip_prefix(['e', 'E']) {
        Some(after) => signed_integer(after),
        None => power_of_ten(text.trim_start().strip_prefix(['*', 'x'])?.trim_start()),
    }
}

/// `10^3`, `10^(-3)` or `10⁻³`.
fn power_of_ten(text: &str) -> Option<(String, &str)> {
    let after = text.strip_prefix("10")?;
    let Some(power) = after.strip_prefix('^').or_else(|| after.strip_prefix("**")) else {
        let rest = after.trim_start_matches(|c| superscript(c).is_some());
        let raised: String = after.chars().map_while(superscript).collect();
        return (!raised.is_empty()).then_some((raised, rest));
    };
    match power.strip_prefix('(') {
        Some(inner) => {
            signed_integer(inner).and_then(|(n, rest)| Some((n, rest.strip_prefix(')')?)))
        }
        None => signed_integer(power),
    }
}

fn signed_integer(text: &str) -> Option<(String, &str)> {
    let sign = usize::from(text.starts_with(['-', '+']));
    let digits = leading_digits(&text[sign..]);
    let (integer, rest) = text.split_at(sign + digits);
    (digits > 0).then(|| (integer.into(), rest))
}

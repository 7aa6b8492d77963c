//! A quantity in several units of one dimension: `5 ft 3 in`, `1h30min`, `12° 30′`.

use alloc::format;
use alloc::vec::Vec;

use super::lexer::{is_letter, number_length};
use super::product::Product;
use super::quoted;
use crate::{Quantity, QuantityError, Unit};

/// The sum of the parts, in the last one's unit. `None` if `text` is not made of such parts.
pub(super) fn parse(text: &str) -> Option<Result<Quantity, QuantityError>> {
    let unsigned = text.strip_prefix(['-', '+']).map_or(text, str::trim_start);
    let (parts, may_be_a_power) = parts(unsigned)?;
    let is_of_one_dimension = parts.iter().all(|(_, u)| u.dimension() == parts[0].1.dimension());
    // Nobody raises hours to a power: the `m` of `1h5m` was meant as minutes.
    let is_clock = ["h", "d"].contains(&&*format!("{}", parts.first()?.1));
    if parts.len() < 2 || (may_be_a_power && !is_of_one_dimension && !is_clock) {
        return None;
    }
    let sum = sum(text, parts);
    Some(if text.starts_with('-') { sum.and_then(|sum| -sum) } else { sum })
}

/// The numbers and units, and whether each later number could be an exponent, as in `1m2s`.
fn parts(mut rest: &str) -> Option<(Vec<(f64, Unit)>, bool)> {
    let (mut parts, mut may_be_a_power) = (Vec::<(f64, Unit)>::new(), true);
    let (mut is_spaced, mut touches_a_name) = (false, false);
    while !rest.is_empty() {
        let (digits, after) = rest.split_at(number_length(rest));
        if parts.is_empty() {
            // The `e` of `2e30 kg` is no unit, nor the `d` of `2d3 kg`.
            if after.starts_with(['e', 'D']) || (digits.contains('.') && after.starts_with('d')) {
                return None;
            }
            is_spaced = after.starts_with(' ');
        } else {
            let is_an_exponent = touches_a_name && digits.len() == 1;
            // `1 ft2 in` is a board foot.
            if is_an_exponent && is_spaced {
                return None;
            }
            may_be_a_power &= is_an_exponent;
        }
        let after = after.trim_start();
        let follows_an_angle = parts.first().is_some_and(|(_, unit)| unit.is_angle());
        let (name, after) = match after.strip_prefix("''") {
            Some(after) if follows_an_angle => ("arcsec", after),
            _ => match after.chars().next()? {
                mark @ ('\'' | '′') if follows_an_angle => ("arcmin", &after[mark.len_utf8()..]),
                mark @ ('"' | '″' | '”') if follows_an_angle => {
                    ("arcsec", &after[mark.len_utf8()..])
                }
                _ => after.split_at(after.find(|c| !is_letter(c)).unwrap_or(after.len())),
            },
        };
        parts.push((digits.parse().ok()?, <Unit as Product>::named(name).ok()?));
        rest =
            after.strip_prefix('.').filter(|r| r.is_empty() || r.starts_with(' ')).unwrap_or(after);
        rest = rest.strip_prefix(", ").or_else(|| rest.strip_prefix(" and ")).unwrap_or(rest);
        rest = rest.trim_start();
        touches_a_name = rest.len() == after.len();
    }
    Some((parts, may_be_a_power))
}

fn sum(text: &str, parts: Vec<(f64, Unit)>) -> Result<Quantity, QuantityError> {
    let mut total: Option<(f64, Unit)> = None;
    for (value, unit) in parts {
        let mut sum = value;
        if let Some((above, larger)) = total {
            let refuse = |why: &str| {
                QuantityError::syntax(format!("{} is not one quantity: {why}", quoted(text)))
                    .with_help("write one number and one unit, or parts as in `5 ft 3 in`")
            };
            if larger.dimension() != unit.dimension() || larger.is_point() || unit.is_point() {
                return Err(refuse(&format!("`{unit}` is no part of `{larger}`")));
            }
            // Otherwise the second may be the first again, as in `1 m 3.28 ft` or `1 h 60 min`.
            let per_larger = larger.convert(1.0, &unit)?;
            if per_larger <= 1.0
                || per_larger % 1.0 != 0.0
                || value >= per_larger
                || above % 1.0 != 0.0
            {
                return Err(refuse(&format!(
                    "`{value} {unit}` is not the remainder of a whole number of `{larger}`"
                )));
            }
            sum += above * per_larger;
        }
        total = Some((sum, unit));
    }
    let (value, unit) = total.unwrap_or((0.0, Unit::ONE));
    Quantity::new(value, unit)
}

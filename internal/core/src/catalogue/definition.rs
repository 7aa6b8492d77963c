//! The notation in which the tables define one entry from others.
//!
//! A definition is a list of factors with spaces between them, and everything after a `/` divides.
//! A factor is a decimal, `pi`, a unit, `si::constant` or `[Dimension]` (its coherent SI unit), with
//! an optional whole power: `550 ft lbf / s`, `si::h / 2 pi`, `kg m^2 s^-2`.

use super::{constant, dimension, units};
use crate::{Dimension, Rational, Scale};

/// The dimension and SI value of one of this crate's own definitions.
pub(crate) fn evaluate(definition: &str) -> (Dimension, Scale) {
    try_evaluate(definition).unwrap_or_else(|| panic!("bad built-in definition `{definition}`"))
}

fn try_evaluate(definition: &str) -> Option<(Dimension, Scale)> {
    let (mut dimension, mut scale, mut sign) = (Dimension::ONE, Scale::ONE, 1);
    for word in definition.split_ascii_whitespace() {
        if word == "/" {
            sign = -1;
            continue;
        }
        let (name, power) = match word.split_once('^') {
            Some((name, power)) => (name, power.parse().ok()?),
            None => (word, 1),
        };
        let (factor, power) = (factor(name)?, Rational::integer(sign * power));
        dimension = dimension.try_mul_pow(&factor.0, power).ok()?;
        scale = scale.try_mul_pow(&factor.1, power).ok()?;
    }
    Some((dimension, scale))
}

fn factor(name: &str) -> Option<(Dimension, Scale)> {
    match name.as_bytes() {
        b"pi" => Some((Dimension::ONE, Scale::pi())),
        [b'0'..=b'9', ..] => Some((Dimension::ONE, Scale::from_decimal(name)?)),
        [b'[', .., b']'] => Some((dimension(&name[1..name.len() - 1])?.dimension, Scale::ONE)),
        [b's', b'i', b':', b':', ..] => constant(&name[4..]).map(|c| (c.dimension, c.magnitude)),
        _ => units::find(name).map(|found| found.evaluate()).map(|u| (u.dimension, u.scale)),
    }
}

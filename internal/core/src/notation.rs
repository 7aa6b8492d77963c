//! Products of powers as people write them: `kg·m²·s⁻²` and `J/(mol·K)`.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::Rational;

/// The digits, raised.
pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

fn power(name: &str, exponent: Rational) -> String {
    let raise = |c: char| c.to_digit(10).map_or('⁻', |digit| SUPERSCRIPTS[digit as usize]);
    match exponent.to_integer() {
        Some(1) => name.into(),
        Some(whole) => name.chars().chain(whole.to_string().chars().map(raise)).collect(),
        None => format!("{name}^({exponent})"),
    }
}

/// `kg·m²·s⁻²`, or `1` if there are no factors.
pub(crate) fn product(factors: &[(&str, Rational)]) -> String {
    let powers: Vec<_> = factors.iter().map(|&(name, exponent)| power(name, exponent)).collect();
    if powers.is_empty() { "1".into() } else { powers.join("·") }
}

/// `kg·m²/s²`, `J/(mol·K)` or `1/s`.
pub fn fraction(factors: &[(&str, Rational)]) -> String {
    let side = |negative: bool| -> Vec<_> {
        let chosen = factors.iter().filter(|(_, exponent)| exponent.is_negative() == negative);
        chosen.map(|&(name, exponent)| (name, exponent.abs())).collect()
    };
    let (above, below) = (product(&side(false)), side(true));
    match below.len() {
        0 => above,
        1 => format!("{above}/{}", product(&below)),
        _ => format!("{above}/({})", product(&below)),
    }
}

/// `m/s²`, but `s⁻¹` where nothing would stand above the line.
pub(crate) fn unit(factors: &[(&str, Rational)]) -> String {
    if factors.iter().all(|(_, exponent)| exponent.is_negative()) {
        product(factors)
    } else {
        fraction(factors)
    }
}

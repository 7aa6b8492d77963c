//! Reads quantities, units and dimensions as people type them.

mod degrees;
mod lexer;
mod mixed;
mod names;
mod notes;
mod number;
mod product;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::str::FromStr;

use crate::{Dimension, Quantity, QuantityError, QuantityErrorKind, Scale, Unit};

const MAX_BYTES: usize = 4096;

/// `text` with one spelling for each of the characters that keyboards and editors vary.
fn normalise(text: &str) -> Result<String, QuantityError> {
    if text.len() > MAX_BYTES {
        let message = format!("the text is too long: {} bytes, and the limit is 4 KiB", text.len());
        return Err(QuantityError::new(QuantityErrorKind::TooLong, message));
    }
    let plain = text.chars().filter_map(|c| match c {
        // Byte-order marks, soft hyphens, and marks of direction or of no width.
        '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' => None,
        '\u{2212}' | '\u{2010}'..='\u{2013}' => Some('-'),
        '·' | '⋅' | '∙' | '•' | '×' | '∗' => Some('*'),
        '⁄' | '∕' => Some('/'),
        'º' | '˚' => Some('°'),
        '\u{2206}' => Some('Δ'),
        '’' => Some('\''),
        // The full-width forms of ASCII.
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(c) - 0xfee0),
        _ if c.is_whitespace() => Some(' '),
        _ => Some(c),
    });
    let mut plain = String::from(plain.collect::<String>().trim());
    for (typed, meant) in
        [("A\u{30a}", "Å"), ("° C", "°C"), ("° F", "°F"), ("° R", "°R"), ("° K", "°K")]
    {
        if plain.contains(typed) {
            plain = plain.replace(typed, meant);
        }
    }
    Ok(plain)
}

/// `text` in backticks for a message: cut short, and with control characters spelt out.
pub(crate) fn quoted(text: &str) -> String {
    const SHOWN: usize = 48;
    let mut shown = String::new();
    for c in text.chars().take(SHOWN) {
        if c.is_control() { shown.extend(c.escape_default()) } else { shown.push(c) }
    }
    format!("`{shown}{}`", if text.chars().nth(SHOWN).is_some() { "…" } else { "" })
}

/// The number in `text`, if just `unit` follows it. This takes `inf` too, which a field may hold.
pub(crate) fn after_number(text: &str, unit: &str) -> Option<f64> {
    let (text, unit) = (normalise(text).ok()?, normalise(unit).ok()?);
    let (value, rest) = match (text.strip_prefix("inf"), text.strip_prefix("-inf")) {
        (Some(rest), _) => (f64::INFINITY, rest),
        (_, Some(rest)) => (f64::NEG_INFINITY, rest),
        _ => number::split(&text).ok()?,
    };
    // A space between two names is a product: `m s` is not `ms`.
    let tight = |text: &str| text.split('*').map(str::trim).collect::<Vec<_>>().join("*");
    let tight = |text: &str| text.split('/').map(tight).collect::<Vec<_>>();
    (tight(rest) == tight(&unit)).then_some(value)
}

impl FromStr for Quantity {
    type Err = QuantityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = normalise(text)?;
        if let Some(mixed) = mixed::parse(&text) {
            return mixed;
        }
        let (value, rest) = number::split(&text)?;
        notes::refuse_after_number(&text, rest)?;
        let unit = match rest.trim_start() {
            "" => Unit::ONE,
            unit => product::parse(unit.strip_prefix('*').unwrap_or(unit))?,
        };
        Self::new(value, unit)
    }
}

impl FromStr for Unit {
    type Err = QuantityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = normalise(text)?;
        match number::split(&text) {
            Ok((factor, rest)) if factor != 1.0 => scaled(&text, factor, rest),
            _ => product::parse(&text),
        }
    }
}

/// A unit with a power of ten before it, as data files have them: `1e-3`, `1e-3 kg m-2`.
fn scaled(text: &str, factor: f64, rest: &str) -> Result<Unit, QuantityError> {
    let refuse = |help| {
        let message = format!("unexpected number in the unit {}", quoted(text));
        Err(QuantityError::syntax(message).with_help(help))
    };
    if !format!("{factor:e}").starts_with("1e") {
        return refuse("a unit may begin with a power of ten, and any other number is the value's");
    }
    let rest = rest.trim_start_matches([' ', '*']);
    if !rest.is_empty() {
        let unit: Unit = product::parse(rest)?;
        return match Scale::from_f64(factor) {
            Some(count) if !unit.is_blank() && !unit.is_point() => unit.counted(&count),
            _ => refuse("multiply the value by it"),
        };
    }
    let ratios =
        [(1.0, "1"), (1e-2, "%"), (1e-3, "‰"), (1e-4, "basis_point"), (1e-6, "ppm"), (1e-9, "ppb")];
    match ratios.iter().find(|(size, _)| *size == factor) {
        Some((_, name)) => product::parse(name),
        None => refuse("multiply the value by it, or write a ratio such as `ng/kg`"),
    }
}

/// Reads a product of names or symbols: `Velocity`, `Mass * Length / Time^2` or `L M T^-2`.
impl FromStr for Dimension {
    type Err = QuantityError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        product::parse(&normalise(text)?)
    }
}

//! Quantities as text.

use alloc::format;
use alloc::string::String;
use core::fmt::{self, Write};

use super::Quantity;

/// `9.81 m/s²`, which parses back to the same number and unit. A precision applies to the number
/// and a width to the whole.
impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, Style::suiting(self.value))
    }
}

/// `4.7e-6 F`.
impl fmt::LowerExp for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, Style::Exponent)
    }
}

/// `4.7E-6 F`.
impl fmt::UpperExp for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, Style::CapitalExponent)
    }
}

pub(crate) enum Style {
    Positional,
    Exponent,
    CapitalExponent,
}

impl Style {
    pub(crate) fn suiting(value: f64) -> Self {
        let is_positional = value == 0.0 || (1e-5..1e16).contains(&value.abs());
        if is_positional { Self::Positional } else { Self::Exponent }
    }
}

impl Quantity {
    fn write(&self, f: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        write_measure(f, self.value, &format!("{}", self.unit), style)
    }
}

pub(crate) fn write_measure(
    f: &mut fmt::Formatter<'_>,
    value: f64,
    unit: &str,
    style: Style,
) -> fmt::Result {
    let mut text = String::from(if f.sign_plus() && value.is_sign_positive() { "+" } else { "" });
    match (f.precision(), style) {
        (None, Style::Positional) => write!(text, "{value}"),
        (None, Style::Exponent) => write!(text, "{value:e}"),
        (Some(places), Style::Positional) => write!(text, "{value:.places$}"),
        (Some(places), Style::Exponent) => write!(text, "{value:.places$e}"),
        (None, Style::CapitalExponent) => write!(text, "{value:E}"),
        (Some(places), Style::CapitalExponent) => write!(text, "{value:.places$E}"),
    }?;
    match unit {
        "" | "1" => {}
        "°" => text.push('°'),
        unit => write!(text, " {unit}")?,
    }
    let padding = f.width().unwrap_or(0).saturating_sub(text.chars().count());
    let before = match f.align() {
        Some(fmt::Alignment::Left) => 0,
        Some(fmt::Alignment::Center) => padding / 2,
        Some(fmt::Alignment::Right) | None => padding,
    };
    let fill = String::from(f.fill());
    write!(f, "{}{text}{}", fill.repeat(before), fill.repeat(padding - before))
}

impl fmt::Debug for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Quantity({self})")
    }
}

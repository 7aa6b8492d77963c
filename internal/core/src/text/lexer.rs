//! Splits the text of a unit or dimension into tokens.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::quoted;
use crate::notation::SUPERSCRIPTS;
use crate::scale::split_decimal;
use crate::{Overflow, QuantityError, QuantityErrorKind, Rational};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Symbol {
    Name,
    Number,
    /// An exponent that needs no `^`: `m²`, `m2`, `s-1`.
    Raised(Rational),
    Times,
    Slash,
    Caret,
    Minus,
    Plus,
    Root,
    Open,
    Close,
}

#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub(super) symbol: Symbol,
    pub(super) text: &'a str,
    pub(super) start: usize,
}

impl Token<'_> {
    /// Whether this is a word such as `per` or `square`, which names nothing.
    pub(super) fn is_operator_word(&self) -> bool {
        matches!(self.text, "per" | "square" | "sq" | "cubic" | "cu" | "sqrt")
    }
}

/// The ordinary digit or sign that a superscript stands for.
pub(super) fn superscript(c: char) -> Option<char> {
    match c {
        '⁻' => Some('-'),
        '⁺' => Some('+'),
        _ => char::from_digit(SUPERSCRIPTS.iter().position(|&digit| digit == c)? as u32, 10),
    }
}

pub(super) fn is_letter(c: char) -> bool {
    c.is_alphabetic() || "_°℃℉%‰".contains(c)
}

/// Digits after a name are exponents, except in `g_0` and `mmH2O`.
fn name_length(text: &str) -> usize {
    let in_name = |&(at, c): &(usize, char)| {
        is_letter(c) || c == '0' || (text[..at].ends_with('H') && text[at..].starts_with("2O"))
    };
    text.char_indices().find(|c| !in_name(c)).map_or(text.len(), |(at, _)| at)
}

pub(super) fn number_length(text: &str) -> usize {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let whole = digits(text);
    match text[whole..].strip_prefix('.').map(digits) {
        Some(fraction @ 1..) => whole + 1 + fraction,
        _ => whole,
    }
}

/// With any power of ten, so that `1e-3` is not read as a power of the elementary charge.
fn scientific_length(text: &str) -> usize {
    let length = number_length(text);
    let Some(after) = text[length..].strip_prefix(['e', 'E']) else { return length };
    let unsigned = after.strip_prefix(['-', '+']).unwrap_or(after);
    match unsigned.bytes().take_while(u8::is_ascii_digit).count() {
        0 => length,
        digits => text.len() - unsigned.len() + digits,
    }
}

/// The exact value of digits with an optional point: `1.5` is 3/2.
pub(super) fn rational(decimal: &str) -> Result<Rational, Overflow> {
    let (digits, exponent) = split_decimal(decimal).ok_or(Overflow)?;
    let digits = Rational::new(digits.try_into().map_err(|_| Overflow)?, 1)?;
    let places = exponent.unsigned_abs().try_into().map_err(|_| Overflow)?;
    let power = Rational::new(10_i64.checked_pow(places).ok_or(Overflow)?, 1)?;
    if exponent < 0 { digits.try_div(power) } else { digits.try_mul(power) }
}

pub(super) fn tokens(text: &str) -> Result<Vec<Token<'_>>, QuantityError> {
    let (mut tokens, mut start) = (Vec::<Token>::new(), 0);
    while start < text.len() {
        let touching = tokens.last().filter(|last| last.start + last.text.len() == start);
        let (symbol, length) = next(&text[start..], touching.map(|last| last.symbol))?;
        tokens.extend(symbol.map(|symbol| Token { symbol, text: &text[start..][..length], start }));
        start += length;
    }
    Ok(tokens)
}

/// The first token of `text`, or none for a separator, and its length.
fn next(text: &str, touching: Option<Symbol>) -> Result<(Option<Symbol>, usize), QuantityError> {
    let mut chars = text.chars();
    let (first, second) = (chars.next().unwrap_or(' '), chars.next());
    let digit_follows = second.is_some_and(|c| c.is_ascii_digit());
    let after_name = touching == Some(Symbol::Name);
    let after_factor = after_name || matches!(touching, Some(Symbol::Raised(_) | Symbol::Close));
    let symbol = match first {
        ' ' => return Ok((None, 1)),
        // `N.m`, `sq. ft.` and `light-year`.
        '.' if (after_factor || touching == Some(Symbol::Number)) && !digit_follows => {
            return Ok((None, 1));
        }
        '-' if after_factor && second.is_some_and(is_letter) => return Ok((None, 1)),
        '0'..='9' | '-' if after_factor && (first != '-' || digit_follows) => {
            return bare_exponent(text);
        }
        '0'..='9' => return Ok((Some(Symbol::Number), scientific_length(text))),
        '*' if second == Some('*') => return Ok((Some(Symbol::Caret), 2)),
        _ if superscript(first).is_some() => return raised_exponent(text),
        _ if is_letter(first) => return Ok((Some(Symbol::Name), name_length(text))),
        '*' => Symbol::Times,
        '/' => Symbol::Slash,
        '^' => Symbol::Caret,
        '-' => Symbol::Minus,
        '+' => Symbol::Plus,
        '√' => Symbol::Root,
        '(' | '[' | '{' => Symbol::Open,
        ')' | ']' | '}' => Symbol::Close,
        _ => return Err(stray(first)),
    };
    Ok((Some(symbol), first.len_utf8()))
}

/// One digit only, so that `1h30` is not read as a power of hours.
fn bare_exponent(text: &str) -> Result<(Option<Symbol>, usize), QuantityError> {
    let sign = usize::from(text.starts_with('-'));
    let length = sign + number_length(&text[sign..]);
    match text[..length].parse() {
        Ok(exponent @ -9..=9) if length == sign + 1 => {
            Ok((Some(Symbol::Raised(Rational::integer(exponent))), length))
        }
        _ => Err(QuantityError::syntax(format!("unexpected number {}", quoted(&text[..length])))
            .with_help("write one number and one unit, with `^` before a long exponent")),
    }
}

fn raised_exponent(text: &str) -> Result<(Option<Symbol>, usize), QuantityError> {
    let plain: String = text.chars().map_while(superscript).collect();
    let length = text.len() - text.trim_start_matches(|c| superscript(c).is_some()).len();
    let malformed = |_| QuantityError::syntax(format!("bad exponent {}", quoted(&text[..length])));
    Ok((Some(Symbol::Raised(Rational::new(plain.parse().map_err(malformed)?, 1)?)), length))
}

fn stray(c: char) -> QuantityError {
    let shown = quoted(c.encode_utf8(&mut [0; 4]));
    let ambiguous = |choices| {
        QuantityError::new(QuantityErrorKind::Ambiguous, format!("{shown} is ambiguous"))
            .with_help(choices)
    };
    match c {
        '\'' | '′' => ambiguous("write `ft` or `arcmin`"),
        '"' | '″' | '”' => ambiguous("write `in` or `arcsec`"),
        _ => {
            QuantityError::syntax(format!("unexpected character {shown} (U+{:04X})", u32::from(c)))
        }
    }
}

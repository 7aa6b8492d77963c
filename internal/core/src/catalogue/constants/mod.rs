//! The physical constants of CODATA 2022.

mod aliases;
mod exact;
mod measured;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::evaluate;
use super::index::Index;
use crate::{Dimension, Scale};
pub(super) use aliases::SYMBOLS;
use aliases::{ABBREVIATIONS, EVERYDAY};

/// A constant as formulas see it: with an exact magnitude.
#[derive(Clone, Debug, PartialEq)]
pub struct NamedConstant {
    /// Its dimension.
    pub dimension: Dimension,
    /// Its absolute value in coherent SI units.
    pub magnitude: Scale,
    /// Whether the value is below zero.
    pub negative: bool,
}

/// A physical constant of CODATA 2022, in coherent SI units.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Constant {
    /// Its name in the CODATA table, such as `electron mass`.
    pub name: &'static str,
    /// Its value in coherent SI units, whatever unit its name mentions.
    pub value: f64,
    /// Its standard uncertainty in the same units: zero if it is exact.
    pub uncertainty: f64,
    /// Its dimension.
    pub dimension: Dimension,
}

pub(super) struct Row {
    /// The CODATA name in capitals, with underscores for its punctuation.
    pub(super) identifier: &'static str,
    pub(super) name: &'static str,
    source: Source,
}

enum Source {
    Exact(&'static str),
    Measured { value: &'static str, unit: &'static str },
}

impl Row {
    /// The value, and the uncertainty unless it is exact.
    fn evaluate(&self) -> (NamedConstant, Option<Scale>) {
        let (value, unit) = match self.source {
            Source::Measured { value, unit } => (value, unit),
            Source::Exact(definition) => {
                let (dimension, magnitude) = evaluate(definition);
                return (NamedConstant { dimension, magnitude, negative: false }, None);
            }
        };
        let (dimension, unit) = evaluate(unit);
        let (magnitude, uncertainty) = concise(value.trim_start_matches('-'), &unit)
            .unwrap_or_else(|| panic!("bad built-in value `{value}`"));
        let negative = value.starts_with('-');
        (NamedConstant { dimension, magnitude, negative }, Some(uncertainty))
    }

    pub(super) fn record(&self) -> Constant {
        let (NamedConstant { dimension, magnitude, negative }, uncertainty) = self.evaluate();
        let value = if negative { -magnitude.to_f64() } else { magnitude.to_f64() };
        let uncertainty = uncertainty.map_or(0.0, |uncertainty| uncertainty.to_f64());
        Constant { name: self.name, value, uncertainty, dimension }
    }

    /// Its long names: from the CODATA name, then spelt out, then the everyday one.
    #[cfg(test)]
    pub(super) fn identifiers(&self) -> Vec<String> {
        let mut names = alloc::vec![String::from(self.identifier)];
        names.push(replace_words(&names[0], |(short, long)| (short, long)));
        names.dedup();
        let everyday = EVERYDAY.iter().filter(|(_, target)| *target == self.identifier);
        names.extend(everyday.map(|(alias, _)| String::from(*alias)));
        names
    }
}

/// The value and uncertainty that `9.109(28)e-31` of a `unit` stands for.
fn concise(text: &str, unit: &Scale) -> Option<(Scale, Scale)> {
    let (digits, rest) = text.split_once('(')?;
    let (uncertain_digits, exponent) = rest.split_once(')')?;
    let unit = unit.try_mul(&Scale::from_decimal(&format!("1{exponent}"))?).ok()?;
    let places = digits.split_once('.')?.1.len();
    let uncertainty = Scale::from_decimal(&format!("{uncertain_digits}e-{places}"))?;
    Some((Scale::from_decimal(digits)?.try_mul(&unit).ok()?, uncertainty.try_mul(&unit).ok()?))
}

static INDEX: Index<Row, 1024> = {
    let (mut index, mut tables) = (Index::new(), [exact::ROWS, measured::ROWS].as_slice());
    while let [table, later_tables @ ..] = tables {
        let mut rows = *table;
        while let [row, later_rows @ ..] = rows {
            index.insert(row.identifier, row);
            rows = later_rows;
        }
        tables = later_tables;
    }
    index
};

/// Every row, in alphabetical order.
pub(super) fn rows() -> Vec<&'static Row> {
    let mut rows: Vec<_> = exact::ROWS.iter().chain(measured::ROWS).collect();
    rows.sort_unstable_by_key(|row| row.identifier);
    rows
}

/// `ELECTRON_MAG_MOM` for `electron mag. mom.`.
fn identifier(name: &str) -> String {
    let words = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("_").to_ascii_uppercase()
}

type WordPair = (&'static str, &'static str);

/// Abbreviates or spells out: `direction` turns (short, long) into (from, to).
fn replace_words(identifier: &str, direction: fn(WordPair) -> WordPair) -> String {
    let replace = |word| {
        let mut pairs = ABBREVIATIONS.iter().copied().map(direction);
        pairs.find(|(from, _)| *from == word).map_or(word, |(_, to)| to)
    };
    identifier.split('_').map(replace).collect::<Vec<_>>().join("_")
}

fn by_alias(aliases: &[WordPair], alias: &str) -> Option<&'static Row> {
    INDEX.get(aliases.iter().find(|(known, _)| *known == alias)?.1)
}

fn by_identifier(name: &str) -> Option<&'static Row> {
    let abbreviated = || replace_words(name, |(short, long)| (long, short));
    INDEX.get(name).or_else(|| by_alias(EVERYDAY, name)).or_else(|| INDEX.get(&abbreviated()))
}

/// The constant with this symbol (`k_B`) or long name (`BOLTZMANN_CONSTANT`).
pub fn constant(name: &str) -> Option<NamedConstant> {
    Some(by_alias(SYMBOLS, name).or_else(|| by_identifier(name))?.evaluate().0)
}

/// The name in `dimensia::si` of the constant with this symbol.
#[doc(hidden)]
pub fn constant_identifier(symbol: &str) -> Option<&'static str> {
    Some(by_alias(SYMBOLS, symbol)?.identifier)
}

/// The names that [`constant`] accepts, with CODATA's abbreviations.
pub fn constant_names() -> impl Iterator<Item = &'static str> {
    let aliases = SYMBOLS.iter().chain(EVERYDAY).map(|(alias, _)| *alias);
    aliases.chain(rows().into_iter().map(|row| row.identifier))
}

impl Constant {
    /// The constant with this CODATA name, in any letter case and punctuation, or this symbol.
    #[doc(hidden)]
    pub fn lookup(name: &str) -> Option<Self> {
        by_alias(SYMBOLS, name.trim()).or_else(|| by_identifier(&identifier(name))).map(Row::record)
    }

    /// Every constant, in alphabetical order.
    #[doc(hidden)]
    pub fn all() -> impl Iterator<Item = Self> {
        rows().into_iter().map(Row::record)
    }
}

//! Named units: from one symbol or name, with or without a prefix, to its exact size.

mod customary;
pub(super) mod prefixes;
pub(crate) mod refusals;
mod row;
mod si;
pub(super) mod suggestions;
mod technical;

use alloc::format;
use alloc::string::String;

use super::index::Index;
use super::{Kind, NameError};
use crate::{Dimension, Rational, Scale};
use prefixes::{PREFIXES, Prefix};
use row::Row;

/// What a unit's name means.
#[derive(Clone, Debug, PartialEq)]
pub struct NamedUnit {
    /// What it measures.
    pub dimension: Dimension,
    /// The value of one of it in coherent SI units.
    pub scale: Scale,
    /// The kelvins at its zero, for `degC` and `degF`.
    pub offset: Option<Rational>,
    /// Whether it measures only differences of temperature.
    pub interval: bool,
    /// The one kind that it measures, as `Hz`, `Bq`, `Gy` and `Sv` do.
    pub kind: Option<Kind>,
    /// Whether it is a plane angle.
    pub angle: bool,
    /// Whether it counts revolutions in a time, as `rpm` does. `scale` is then its value as a
    /// frequency, and its value as an angular velocity is 2π times that.
    pub revolutions: bool,
}

type Groups = &'static [(&'static str, &'static [Row])];

static TABLES: [Groups; 3] = [si::GROUPS, customary::GROUPS, technical::GROUPS];
static SYMBOLS: Index<Row, 1024> = index(Form::Symbol);
static NAMES: Index<Row, 1024> = index(Form::Name);

#[derive(Clone, Copy)]
enum Form {
    Symbol,
    Name,
}

const fn index(form: Form) -> Index<Row, 1024> {
    let (mut index, mut tables) = (Index::new(), TABLES.as_slice());
    while let [table, later_tables @ ..] = tables {
        let mut groups = *table;
        while let [(_, group), later_groups @ ..] = groups {
            let mut rows = *group;
            while let [row, later_rows @ ..] = rows {
                let words = if let Form::Symbol = form { row.symbols } else { row.names };
                index.insert_words(words, row);
                rows = later_rows;
            }
            groups = later_groups;
        }
        tables = later_tables;
    }
    index
}

pub(super) fn groups() -> impl Iterator<Item = &'static (&'static str, &'static [Row])> {
    TABLES.into_iter().flatten()
}

fn rows() -> impl Iterator<Item = &'static Row> {
    groups().flat_map(|(_, rows)| *rows)
}

/// One reading of a spelling.
#[derive(Clone, Copy)]
pub(crate) struct Reading {
    prefix: Option<&'static Prefix>,
    row: &'static Row,
}

impl Reading {
    fn is_allowed(&self) -> bool {
        self.prefix.is_none_or(|prefix| self.row.takes.allows(prefix))
    }

    pub(crate) fn evaluate(&self) -> NamedUnit {
        let mut unit = self.row.evaluate();
        if let Some(prefix) = self.prefix {
            unit.scale = unit.scale.try_mul(&prefix.scale()).expect("the exponents are small");
        }
        unit
    }

    /// The symbol without the prefix.
    pub(crate) fn stem(&self) -> &'static str {
        self.row.symbol()
    }

    /// The spelling that is printed: the symbol, unless that would be read another way.
    pub(crate) fn symbol(&self) -> String {
        let Some(prefix) = self.prefix else { return self.row.symbol().into() };
        let symbol = format!("{}{}", prefix.symbols[0], self.row.symbol());
        match (find(&symbol), self.row.names.split(' ').next()) {
            (Some(found), _) if core::ptr::eq(found.row, self.row) => symbol,
            (_, name) => format!("{}{}", prefix.names[0], name.unwrap_or_default()),
        }
    }
}

/// Every way to split `spelling` into a prefix and a unit, whether or not the unit takes it.
fn prefixed_readings(spelling: &str, form: Form) -> impl Iterator<Item = Reading> {
    PREFIXES.iter().filter_map(move |prefix| {
        let (heads, units) = match form {
            Form::Symbol => (prefix.symbols, &SYMBOLS),
            Form::Name => (prefix.names, &NAMES),
        };
        let row = heads.iter().find_map(|head| units.get(spelling.strip_prefix(head)?))?;
        Some(Reading { prefix: Some(prefix), row })
    })
}

/// The reading of a symbol or singular name. A unit's own spelling beats a prefix and a unit.
pub(crate) fn find(spelling: &str) -> Option<Reading> {
    if let Some(row) = SYMBOLS.get(spelling).or_else(|| NAMES.get(spelling)) {
        return Some(Reading { prefix: None, row });
    }
    if refusals::is_refused(spelling) {
        return None;
    }
    let allowed = |form| prefixed_readings(spelling, form).find(Reading::is_allowed);
    allowed(Form::Symbol).or_else(|| allowed(Form::Name))
}

/// The singulars that `word` might be the plural of.
fn singulars(word: &str) -> impl Iterator<Item = String> {
    const ENDINGS: [(&str, &str); 7] = [
        ("s", ""),
        ("ches", "ch"),
        ("sses", "ss"),
        ("ies", "y"),
        ("feet", "foot"),
        ("ennia", "ennium"),
        ("radii", "radius"),
    ];
    // In `pounds_force` and `light_years` alike, one of the words is plural.
    let word_ends = word.match_indices('_').map(|(at, _)| at).chain([word.len()]);
    word_ends.flat_map(move |end| {
        let (head, tail) = word.split_at(end);
        ENDINGS.into_iter().filter_map(move |(plural, singular)| {
            Some(format!("{}{singular}{tail}", head.strip_suffix(plural)?))
        })
    })
}

/// The singular of a plural. Few symbols have one: `Pas` and `Ns` are not pascals and newtons.
pub(crate) fn singular(word: &str) -> Option<String> {
    const COUNTABLE: [&str; 12] =
        ["lb", "kg", "hr", "min", "sec", "msec", "yr", "wk", "yd", "rev", "deg", "Btu"];
    singulars(word).find(|singular| {
        let ends_in_name =
            |row: &Row| row.names.split_ascii_whitespace().any(|name| singular.ends_with(name));
        COUNTABLE.contains(&singular.as_str())
            || find(singular).is_some_and(|r| ends_in_name(r.row))
    })
}

/// The unit with this symbol or singular name, which may have a prefix.
///
/// ```
/// # use dimensia_units::catalogue::unit;
/// assert_eq!(unit("km").unwrap().scale.to_f64(), 1000.0);
/// assert!(unit("gal").unwrap_err().help.unwrap().contains("gal_US"));
/// ```
pub fn unit(name: &str) -> Result<NamedUnit, NameError> {
    find(name).map(|reading| reading.evaluate()).ok_or_else(|| refusals::explain(name))
}

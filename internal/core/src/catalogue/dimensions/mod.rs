//! Named dimensions: from a name to its exponents, and back.

mod exponents;
mod familiar;
mod table;

use alloc::string::String;
use alloc::vec::Vec;

use super::index::Index;
use crate::{Base, Dimension, Rational, notation};
use exponents::Exponents;
pub use familiar::familiar_units;
pub(super) use table::GROUPS;

/// Quantities that share a dimension and must not be mixed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// Against `Torque`.
    Energy,
    /// Against `Energy`.
    Torque,
    /// Cycles in a time.
    Frequency,
    /// Radians in a time.
    AngularVelocity,
    /// Decays in a time.
    Activity,
    /// Measured in grays.
    AbsorbedDose,
    /// Measured in sieverts.
    DoseEquivalent,
}

impl Kind {
    /// The name of the dimension that has this kind.
    pub fn name(self) -> &'static str {
        match self {
            Self::Energy => "Energy",
            Self::Torque => "Torque",
            Self::Frequency => "Frequency",
            Self::AngularVelocity => "AngularVelocity",
            Self::Activity => "Activity",
            Self::AbsorbedDose => "AbsorbedDose",
            Self::DoseEquivalent => "DoseEquivalent",
        }
    }
}

/// What a dimension's name means.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedDimension {
    /// The main name: `Velocity` for `Speed`.
    pub name: &'static str,
    /// Its exponents.
    pub dimension: Dimension,
    /// Its kind, if it has one.
    pub kind: Option<Kind>,
    /// 1 for a temperature and 0 for a difference of temperatures.
    pub weight: Option<i32>,
}

pub(super) struct Row {
    /// The main name, then its synonyms.
    pub(super) names: &'static str,
    exponents: Exponents,
    kind: Option<Kind>,
    weight: Option<i32>,
}

impl Row {
    fn name(&self) -> &'static str {
        self.names.split_once(' ').map_or(self.names, |(first, _)| first)
    }

    pub(super) fn evaluate(&self) -> NamedDimension {
        let dimension = self.exponents.to_dimension();
        NamedDimension { name: self.name(), dimension, kind: self.kind, weight: self.weight }
    }
}

static INDEX: Index<Row, 1024> = {
    let (mut index, mut groups) = (Index::new(), GROUPS);
    while let [(_, group), later_groups @ ..] = groups {
        let mut rows = *group;
        while let [row, later_rows @ ..] = rows {
            index.insert_words(row.names, row);
            rows = later_rows;
        }
        groups = later_groups;
    }
    index
};

fn rows() -> impl Iterator<Item = &'static Row> {
    GROUPS.iter().flat_map(|(_, rows)| *rows)
}

/// The dimension with this name, synonym or symbol.
pub fn dimension(name: &str) -> Option<NamedDimension> {
    INDEX.get(name).map(Row::evaluate)
}

/// Everything that [`dimension`] accepts.
pub fn dimension_names() -> impl Iterator<Item = &'static str> {
    rows().flat_map(|row| row.names.split(' '))
}

/// The most familiar name of a dimension.
pub fn name_of(dimension: &Dimension) -> Option<&'static str> {
    let exponents = Exponents::of(dimension)?;
    rows().find(|row| row.exponents == exponents).map(Row::name)
}

/// A dimension in words: `Energy`, or else a product such as `Mass·Length`.
pub fn describe(dimension: &Dimension) -> String {
    let Some(name) = name_of(dimension) else {
        let factors = mass_first(dimension).map(|(base, exponent)| (base.name(), exponent));
        return notation::fraction(&factors.collect::<Vec<_>>());
    };
    name.into()
}

/// The coherent SI unit in base units, such as `kg·m²·s⁻²`, or `1`.
pub fn si_units(dimension: &Dimension) -> String {
    notation::product(&base_units(dimension))
}

/// The symbols and exponents of the coherent unit. A user's base stands for its own unit.
pub(crate) fn base_units(dimension: &Dimension) -> Vec<(&str, Rational)> {
    const SYMBOLS: [&str; 8] = ["m", "kg", "s", "A", "K", "mol", "cd", "bit"];
    let symbol = |base| exponents::position(base).map(|at| SYMBOLS[at]);
    mass_first(dimension).map(|(base, e)| (symbol(base).unwrap_or(base.name()), e)).collect()
}

/// The factors in the order of the SI Brochure's units: kg before m.
fn mass_first(dimension: &Dimension) -> impl Iterator<Item = (&Base, Rational)> {
    let mut factors: Vec<_> = dimension.factors().collect();
    factors.sort_by_key(|(base, _)| **base != Base::MASS);
    factors.into_iter()
}

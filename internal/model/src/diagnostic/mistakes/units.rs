//! Units that do not exist, or do not suit their quantity.

use super::{Wording, say};

#[derive(Clone, Debug)]
pub enum UnitMistake {
    /// The catalogue words this one, since `Quantity` gives it too.
    Unknown {
        message: String,
        advice: Option<UnitAdvice>,
    },
    RevolutionsInCompound {
        name: String,
    },
    /// `rpm` is declared for what is neither a frequency nor an angular velocity.
    RevolutionsOfNeither {
        unit: String,
    },
    /// Nothing decides which of the two a literal in `rpm` is.
    RevolutionsUndecided {
        literal: String,
    },
    WrongDimension {
        unit: String,
        measures: String,
        quantity: String,
        advice: UnitAdvice,
    },
    WrongKind {
        unit: String,
        measures: String,
        quantity: String,
        differ_by_a_turn: bool,
    },
    IntervalForPoint {
        unit: String,
    },
}

#[derive(Clone, Debug)]
pub enum UnitAdvice {
    Respell(String),
    Nearest(String),
    FromCatalogue(String),
    /// The same unit with `lbf` for `lb`.
    Force(String),
    NoneForGeneric,
    MeasuredIn {
        dimension: String,
        units: String,
    },
}

impl UnitAdvice {
    fn wording(&self) -> String {
        match self {
            Self::Respell(unit) => format!("write `{unit}`"),
            Self::Nearest(unit) => format!("did you mean `{unit}`?"),
            Self::FromCatalogue(help) => help.clone(),
            Self::Force(unit) => {
                format!("that names a mass where a force is meant; did you mean `{unit}`?")
            }
            Self::NoneForGeneric => "a generic dimension takes no unit".into(),
            Self::MeasuredIn { dimension, units } => {
                format!("{dimension} is measured in {units} and its multiples")
            }
        }
    }
}

impl UnitMistake {
    pub(super) fn wording(&self) -> Wording {
        let ambiguous =
            |text| format!("`{text}` differs by 2π between a frequency and an angular velocity");
        let unsuited = |unit, measures, quantity| {
            format!("`{unit}` is a unit of {measures}, not of `{quantity}`")
        };
        match self {
            Self::Unknown { message, advice } => {
                say(message.clone()).help_if(advice.as_ref().map(UnitAdvice::wording))
            }
            Self::RevolutionsInCompound { name } => say(format!("`{name}` is ambiguous inside a compound unit")).help("write `rev/min` for an angle per minute, or `1/min` for a count"),
            Self::RevolutionsOfNeither { unit } => say(ambiguous(unit)).help(format!("write `Frequency in {unit}` or `AngularVelocity in {unit}`")),
            Self::RevolutionsUndecided { literal } => say(ambiguous(literal)).help(format!(
                    "say which: `({literal} as Frequency)` or `({literal} as AngularVelocity)`"
                )),
            Self::WrongDimension { unit, measures, quantity, advice } => {
                say(unsuited(unit, measures, quantity)).help(advice.wording())
            }
            Self::WrongKind { unit, measures, quantity, differ_by_a_turn: true } => say(unsuited(unit, measures, quantity)).help("they differ by 2π: write `Frequency in Hz` or `AngularVelocity in rad/s`"),
            Self::WrongKind { unit, measures, quantity, differ_by_a_turn: false } => say(unsuited(unit, measures, quantity)).help(format!(
                    "the two share a dimension but are different kinds; write `{measures} in {unit}` if that is meant"
                )),
            Self::IntervalForPoint { unit } => say(format!("`{unit}` is an interval, not a point on a temperature scale")).help(format!("write `TemperatureDifference in {unit}`")),
        }
    }
}

//! The notes and help under a mismatch. A `String` is source text, a name or a unit.

use super::wording::{Wording, quoted};
use super::{KindClash, Slip, Subject};

#[derive(Clone, Debug)]
pub enum Advice {
    /// It is the kinds that differ.
    Kinds(KindClash),
    /// Two declarations share a name.
    Namesakes,
    InferredFrom {
        value: Subject,
        origin: Subject,
    },
    /// This generic dimension is in one side more than in the other.
    Generic(String),
    RoundingDependsOnUnit,
    F64IsDimensionless,
    InfinityFitsAll,
    /// The value, as a factor, and a unit to divide it by.
    StripUnit {
        value: String,
        unit: String,
    },
    /// `273.15` is added or subtracted.
    LeaveOutOffset(String),
    /// A bare number meets a dimension that has no unit.
    UseAValue,
    UnitForConstant {
        name: String,
        value: f64,
        unit: String,
    },
    /// The number with a unit, and as a difference if it may be a temperature or that.
    UnitForNumber {
        spelled: String,
        as_difference: Option<String>,
    },
    /// No edit was found.
    Diagnosis(Slip),
    Repair(Repair),
}

/// An edit with which the body has been checked.
#[derive(Clone, Debug)]
pub struct Repair {
    pub slip: Slip,
    /// The edited expression, unless the error or the slip shows it already.
    pub within: Option<String>,
    pub replacement: String,
    pub alternatives: Option<Alternatives>,
}

/// Other variables that would do as well as the one put in.
#[derive(Clone, Debug)]
pub struct Alternatives {
    pub chosen: String,
    pub others: Vec<String>,
}

impl Advice {
    /// Whether it says what to write, so that no repair need be looked for.
    pub fn is_remedy(&self) -> bool {
        !matches!(self, Self::InferredFrom { .. } | Self::Generic(_) | Self::RoundingDependsOnUnit)
    }

    pub(super) fn add_to(&self, wording: Wording) -> Wording {
        match self {
            Self::Kinds(clash) => clash.add_advice_to(wording),
            Self::Namesakes => wording
                .note("these are two declarations that share a name")
                .help("declare it once, and import it with `use` in the other block"),
            Self::InferredFrom { value, origin } => {
                wording.note(format!("the dimension of {value} was inferred from {origin}"))
            }
            Self::Generic(name) => wording.note(format!(
                "`{name}` stands for any dimension, so this must hold for all of them"
            )),
            Self::RoundingDependsOnUnit => {
                wording.note("the result of rounding would depend on the unit")
            }
            Self::F64IsDimensionless => wording
                .help("`f64` means dimensionless: write the dimension, or leave the type out"),
            Self::InfinityFitsAll => {
                wording.help("`f64::INFINITY` and `f64::NEG_INFINITY` fit any dimension")
            }
            Self::StripUnit { value, unit } => wording.help(format!(
                "divide it by a reference value, or by the unit that an empirical formula assumes, as in {}",
                quoted(format!("{value} / 1[{unit}]"))
            )),
            Self::LeaveOutOffset(number) => wording.help(format!(
                "temperatures are converted by their declared units, so leave {} out; the reading of `t` is `t - 0[degC]`",
                quoted(number)
            )),
            Self::UseAValue => {
                wording.help("a bare number is dimensionless; use a value of the other's dimension")
            }
            Self::UnitForConstant { name, value, unit } => wording.help(format!(
                "`{name}` is dimensionless; give it a unit, as in `const {name}: _ in {unit} = {value}[{unit}]`"
            )),
            Self::UnitForNumber { spelled, as_difference } => {
                let other = as_difference.as_ref().map_or_else(String::new, |difference| {
                    format!(" for a temperature, or {} for a difference", quoted(difference))
                });
                wording.help(format!(
                    "a bare number is dimensionless; give it a unit, as in {}{other}",
                    quoted(spelled)
                ))
            }
            Self::Diagnosis(slip) => wording.help(slip.to_string()),
            Self::Repair(repair) => wording.help(repair.sentence()),
        }
    }
}

impl Repair {
    fn sentence(&self) -> String {
        let place = match &self.within {
            Some(original) => format!("in {}, ", quoted(original)),
            None => String::new(),
        };
        let alternatives = match &self.alternatives {
            Some(Alternatives { chosen, others }) => {
                let others: Vec<_> = others.iter().map(quoted).collect();
                format!(" (or {} in place of {})", others.join(", "), quoted(chosen))
            }
            None => String::new(),
        };
        format!("{place}{}; did you mean {}{alternatives}?", self.slip, quoted(&self.replacement))
    }
}

//! Two kinds of quantity that share a dimension.

use std::fmt;

use dimensia_units::catalogue::Kind as BuiltIn;

use super::wording::{Wording, quoted};
use crate::model::Kind;

/// A value of one kind where another is needed.
#[derive(Clone, Debug)]
pub struct KindClash {
    /// Its source text, in a form that can be a factor.
    pub value: String,
    pub found: Kind,
    pub wanted: Kind,
}

impl KindClash {
    pub(super) fn add_advice_to(&self, wording: Wording) -> Wording {
        wording
            .note("the two have one dimension but are different kinds of quantity")
            .help(self.help())
    }

    fn help(&self) -> String {
        let value = &self.value;
        match (self.found.built_in(), self.wanted.built_in()) {
            (Some(BuiltIn::Frequency), Some(BuiltIn::AngularVelocity)) => {
                format!("they differ by 2π: write `2 * PI * {value}`")
            }
            (Some(BuiltIn::AngularVelocity), Some(BuiltIn::Frequency)) => {
                format!("they differ by 2π: write `{value} / (2 * PI)`")
            }
            (Some(BuiltIn::Torque), Some(BuiltIn::Energy)) => format!(
                "multiply the torque by an angle, or write `{value} as Energy` if that is meant"
            ),
            _ => format!(
                "write `{value} as {}` if that is meant",
                self.wanted.name().unwrap_or_default()
            ),
        }
    }
}

impl fmt::Display for KindClash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [found, wanted] =
            [&self.found, &self.wanted].map(|kind| kind.name().unwrap_or_default());
        write!(f, "{} may be {found}, but is used as {wanted}", quoted(&self.value))
    }
}

//! Why no model is similar.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use crate::error::listed;
use dimensia_units::Overflow;

/// Why [`Analysis::similitude`](crate::Analysis::similitude) has no answer.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum SimilitudeError {
    /// This name is no variable of the problem.
    UnknownVariable(String),
    /// This variable has two values for the prototype, or two for the model.
    GivenTwice(String),
    /// This variable is in a group, but the prototype has no value for it.
    MissingValue(String),
    /// This variable's value, given or computed, is beyond the range of `f64` or not a number.
    NotFinite(String),
    /// This variable's two values differ in sign, or only one is zero.
    SignDiffers(String),
    /// The model's given values already make a group differ from the prototype's.
    #[non_exhaustive]
    Conflict {
        /// The group's formula.
        group: String,
        /// The last variable given in it.
        variable: String,
        /// That variable's value in the model.
        given: f64,
        /// The value that would keep the group equal.
        needed: f64,
    },
    /// Many models are similar.
    #[non_exhaustive]
    Underdetermined {
        /// The variables that are not settled.
        open: Vec<String>,
        /// How many more values would settle them.
        choices: usize,
    },
    /// An exponent does not fit a fraction of 64-bit integers.
    Overflow,
}

impl fmt::Display for SimilitudeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownVariable(name) => write!(f, "`{name}` is not a variable of this problem"),
            Self::GivenTwice(name) => write!(f, "`{name}` is given twice"),
            Self::MissingValue(name) => write!(f, "the prototype has no value for `{name}`"),
            Self::NotFinite(name) => write!(f, "the value of `{name}` is not a finite f64"),
            Self::SignDiffers(name) => write!(
                f,
                "no model is similar: `{name}` must have the same sign in both, or be zero in both"
            ),
            Self::Conflict { group, variable, given, needed } => write!(
                f,
                "no model is similar: to keep `{group}` equal, `{variable}` must be {needed:e}, \
                 not {given:e}"
            ),
            Self::Underdetermined { open, choices } => {
                write!(f, "many models are similar: choose {choices} more of {}", listed(open))
            }
            Self::Overflow => Overflow::default().fmt(f),
        }
    }
}

impl core::error::Error for SimilitudeError {}

impl From<Overflow> for SimilitudeError {
    fn from(_: Overflow) -> Self {
        Self::Overflow
    }
}

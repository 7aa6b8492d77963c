//! Why a problem has no analysis.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use super::MAX_VARIABLES;
use dimensia_units::catalogue::describe;
use dimensia_units::{Dimension, Overflow};

/// Why a [`Problem`](super::Problem) cannot be analysed.
///
/// ```
/// # use dimensia_pi::{Problem, Variable};
/// # use dimensia_units::Dimension;
/// let variables = [Variable::new("m", Dimension::MASS), Variable::new("t", Dimension::TIME)];
/// let error = Problem::new(variables).find("m").analyse().unwrap_err();
/// assert_eq!(error.to_string(), "`m` is in no dimensionless group: nothing else supplies Mass");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PiError {
    culprit: Culprit,
    cause: Box<Cause>,
}

/// The part of a problem that an error is about.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Culprit {
    Problem,
    Find,
    Repeat,
    Variable(usize),
    Group(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    Overflow,
    TooManyVariables(usize),
    DuplicateVariable(String),
    UnknownVariable { name: String, variables: Vec<String> },
    FoundIsUnused { name: String, missing: Dimension, occurs_elsewhere: bool },
    FoundRepeats(String),
    RepeatsTwice(String),
    RepeatIsDimensionless(String),
    RepeatIsDependent { name: String, product: String },
    TooFewRepeating { given: usize, rank: usize, completion: Vec<String> },
    DuplicateGroup(String),
    GroupLength { name: String, given: usize, expected: usize },
    GroupIsConstant(String),
    GroupHasDimension { name: String, dimension: Dimension },
    GroupIsDependent { name: String, earlier: Vec<String>, count: usize },
}

impl Cause {
    pub fn at(self, culprit: Culprit) -> PiError {
        PiError { culprit, cause: Box::new(self) }
    }
}

impl PiError {
    /// What to do about it.
    pub fn help(&self) -> Option<String> {
        Some(match &*self.cause {
            Cause::TooManyVariables(_) => {
                "keep one variable of each dimension: the others only add ratios to it".into()
            }
            Cause::UnknownVariable { variables, .. } if !variables.is_empty() => {
                format!("the variables are {}", listed(variables))
            }
            Cause::FoundIsUnused { name, missing, .. } => format!(
                "a variable that `{name}` depends on is missing: look for one that involves {}",
                describe(missing)
            ),
            Cause::FoundRepeats(_) => {
                "repeat another variable, so that the found one stands in one group only".into()
            }
            Cause::RepeatIsDimensionless(name) => {
                format!("take `{name}` out of `repeat`: it is a group by itself")
            }
            Cause::RepeatIsDependent { name, .. } => {
                format!(
                    "take `{name}` out of `repeat`, or put an independent variable in its place"
                )
            }
            Cause::TooFewRepeating { completion, .. } => {
                format!("also repeat {}", listed(completion))
            }
            Cause::GroupHasDimension { dimension, .. } => {
                format!("divide it by variables that make up {}", describe(dimension))
            }
            Cause::GroupIsDependent { earlier, count, .. } if earlier.len() == *count => {
                format!("these variables have only {count} independent group{}", plural(*count))
            }
            Cause::GroupIsDependent { .. } => {
                "remove it, or one of those that it is made of".into()
            }
            _ => return None,
        })
    }

    #[doc(hidden)]
    pub fn culprit(&self) -> Culprit {
        self.culprit
    }
}

impl fmt::Display for PiError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &*self.cause {
            Cause::Overflow => {
                write!(f, "the groups cannot be written down, since {}", Overflow::default())
            }
            Cause::TooManyVariables(count) => write!(
                f,
                "too many variables: a Pi analysis takes at most {MAX_VARIABLES}, and this has {count}"
            ),
            Cause::DuplicateVariable(name) => write!(f, "the variable `{name}` is declared twice"),
            Cause::UnknownVariable { name, .. } => {
                write!(f, "`{name}` is not a variable of this problem")
            }
            Cause::FoundIsUnused { name, missing, occurs_elsewhere } => {
                write!(f, "`{name}` is in no dimensionless group: ")?;
                if *occurs_elsewhere {
                    f.write_str(
                        "the other variables make up its dimension except for a factor, and ",
                    )?;
                }
                write!(f, "nothing else supplies {}", describe(missing))
            }
            Cause::FoundRepeats(name) => {
                write!(f, "`{name}` is the variable to find, so it cannot be a repeating variable")
            }
            Cause::RepeatsTwice(name) => {
                write!(f, "the repeating variables are dependent: `{name}` is listed twice")
            }
            Cause::RepeatIsDimensionless(name) => {
                write!(f, "the repeating variables are dependent: `{name}` is dimensionless")
            }
            Cause::RepeatIsDependent { name, product } => write!(
                f,
                "the repeating variables are dependent: `{name}` has the dimension of `{product}`"
            ),
            Cause::TooFewRepeating { given, rank, .. } => write!(
                f,
                "too few repeating variables: the dimensional matrix has rank {rank}, so {rank} \
                 must repeat, not {given}"
            ),
            Cause::DuplicateGroup(name) => write!(f, "two groups are named `{name}`"),
            Cause::GroupLength { name, given, expected } => write!(
                f,
                "the group `{name}` has {given} exponent{} for {expected} variable{}",
                plural(*given),
                plural(*expected)
            ),
            Cause::GroupIsConstant(name) => {
                write!(f, "the group `{name}` is a constant: no variable is left in it")
            }
            Cause::GroupHasDimension { name, dimension } => {
                write!(f, "the group `{name}` is not dimensionless: it is {}", describe(dimension))
            }
            Cause::GroupIsDependent { name, earlier, .. } => write!(
                f,
                "the group `{name}` is not independent: it depends on {}",
                listed(earlier)
            ),
        }
    }
}

impl core::error::Error for PiError {}

impl From<Overflow> for PiError {
    fn from(_: Overflow) -> Self {
        Cause::Overflow.at(Culprit::Problem)
    }
}

fn plural(count: usize) -> &'static str {
    if count == 1 { "" } else { "s" }
}

/// `a`, `b` and `c`.
pub(super) fn listed(names: &[String]) -> String {
    match names {
        [] => String::new(),
        [only] => format!("`{only}`"),
        [rest @ .., last] => format!("`{}` and `{last}`", rest.join("`, `")),
    }
}

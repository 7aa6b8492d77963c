//! Names that mean nothing, or not what is needed. `nearest` is a known name that is spelt alike.

use super::{Wording, quoted, say};
use crate::diagnostic::TypeName;

#[derive(Clone, Debug)]
pub enum NameMistake {
    UnknownValue {
        name: String,
        nearest: Option<String>,
        is_physical_constant: bool,
        is_unit: bool,
        home: ValueHome,
    },
    UnknownConstant {
        name: String,
        nearest: Option<String>,
    },
    UnknownPath {
        path: String,
        advice: PathAdvice,
    },
    UnknownFunction {
        path: String,
        name: String,
        nearest: Option<String>,
    },
    UnknownMethod {
        receiver: String,
        ty: TypeName,
        name: String,
        advice: MethodAdvice,
    },
    UnknownStruct {
        name: String,
        nearest: String,
    },
    UnknownField {
        owner: String,
        name: String,
        nearest: Option<String>,
    },
    /// `#[checked]` is on a method alone.
    FieldOfUnseenStruct {
        name: String,
    },
    UnknownDimension {
        name: String,
        advice: DimensionAdvice,
    },
    /// `N` or `J`.
    AmbiguousSymbol {
        symbol: String,
        base: &'static str,
        quantity: &'static str,
    },
    UnknownSystem {
        name: String,
        nearest: Option<String>,
        built_in: &'static [&'static str],
    },
    FunctionAsValue {
        path: String,
    },
    ValueAsFunction {
        path: String,
        argument: String,
    },
    LawAsFunction {
        name: String,
    },
    StructAsDimension {
        name: String,
    },
}

/// Where an unknown value would have to come from.
#[derive(Clone, Copy, Debug)]
pub enum ValueHome {
    With,
    CheckedConstant,
    Parameter,
}

#[derive(Clone, Copy, Debug)]
pub enum PathAdvice {
    Duration,
    Vouch,
    ImportOrVouch,
}

#[derive(Clone, Debug)]
pub enum MethodAdvice {
    Duration,
    /// `min` or `max` of an iterator over reals, which starts from this constant.
    Fold {
        start: &'static str,
    },
    Iterate,
    Nearest(Option<String>),
}

#[derive(Clone, Debug)]
pub enum DimensionAdvice {
    F32,
    NeedsImpl,
    UnitOf(&'static str),
    DeclareGeneric,
    Nearest(String),
}

const NOT_STD_DURATION: &str = "in a formula `Duration` is the dimension `Time`, a plain number, and not `std::time::Duration`";

impl NameMistake {
    pub(super) fn wording(&self) -> Wording {
        match self {
            Self::UnknownValue { name, nearest, is_physical_constant, is_unit, home } => {
                let is_explained = *is_physical_constant || nearest.is_some();
                say(format!("there is no variable or constant `{name}`"))
                    .help_if(is_physical_constant.then(|| format!("the physical constant is `si::{name}`")))
                    .did_you_mean(nearest)
                    .help_if(is_unit.then(|| format!("if the unit is meant, write `1[{name}]`")))
                    .help_if((!is_explained).then(|| home.help(name)))
            }
            Self::UnknownConstant { name, nearest } => say(format!("there is no constant `si::{name}`"))
                .did_you_mean(&nearest.as_ref().map(|nearest| format!("si::{nearest}"))),
            Self::UnknownPath { path, advice } => {
                advice.add_to(say(format!("the checker does not know `{path}`")), path)
            }
            Self::UnknownFunction { path, name, nearest } => {
                say(format!("there is no checked function `{path}`")).did_you_mean(nearest).or_help(format!(
                    "if it is checked, import it here, as in `use self::{name};`; if not, vouch for it with `unchecked!(Dimension, {name}(..))`"
                ))
            }
            Self::UnknownMethod { receiver, ty, name, advice } => {
                let message = format!("{} is {ty}, which has no checked method `{name}`", quoted(receiver));
                advice.add_to(say(message), receiver, name)
            }
            Self::UnknownStruct { name, nearest } => {
                say(format!("there is no checked struct `{name}`")).did_you_mean(&Some(nearest.clone()))
            }
            Self::UnknownField { owner, name, nearest } => {
                say(format!("`{owner}` has no field `{name}`")).did_you_mean(nearest)
            }
            Self::FieldOfUnseenStruct { name } => {
                say(format!("the dimension of the field `{name}` is not known here")).help(format!(
                    "put `#[checked]` on the struct and on the whole `impl`, or write `unchecked!(Dimension, self.{name})`"
                ))
            }
            Self::UnknownDimension { name, advice } => {
                say(format!("there is no dimension `{name}`")).help(advice.help(name))
            }
            Self::AmbiguousSymbol { symbol, base, quantity } => {
                say(format!("`{symbol}` could be the symbol of a base dimension or of a unit"))
                    .help(format!("write `{base}`, or `{quantity} in {symbol}`"))
            }
            Self::UnknownSystem { name, nearest, built_in } => say(format!("there is no system `{name}`"))
                .did_you_mean(nearest)
                .or_help(format!("built in are `{}`", built_in.join("`, `"))),
            Self::FunctionAsValue { path } => {
                say(format!("`{path}` is a function, not a value")).help(format!("call it: `{path}(..)`"))
            }
            Self::ValueAsFunction { path, argument } => {
                let factor = format!("({argument})");
                say(format!("an operator is missing between `{path}` and {}", quoted(&factor)))
                    .help(format!("write {}", quoted(format!("{path} * {factor}"))))
            }
            Self::LawAsFunction { name } => say(format!("`{name}` is a law, which is checked but computes nothing")),
            Self::StructAsDimension { name } => say(format!("`{name}` is a struct, not a dimension")),
        }
    }
}

impl ValueHome {
    fn help(self, name: &str) -> String {
        match self {
            Self::With => format!("list it after `with`, with its dimension: `{name}: Length`"),
            Self::CheckedConstant => format!(
                "put `#[checked]` and a dimension on the constant, and `use self::{name};` in this body"
            ),
            Self::Parameter => format!(
                "make it a parameter, import it from another block with `use`, or vouch for it with `unchecked!(Dimension, {name})`"
            ),
        }
    }
}

impl PathAdvice {
    fn add_to(self, wording: Wording, path: &str) -> Wording {
        match self {
            Self::Duration => wording.note(NOT_STD_DURATION).help("write a time with its unit, as in `250[ms]`"),
            Self::Vouch => wording.help("wrap its use in `unchecked!(Dimension, ..)`"),
            Self::ImportOrVouch => wording.help(format!(
                "if it is checked, put `use {path};` inside this block and use its name; if not, wrap its use in `unchecked!(Dimension, ..)`"
            )),
        }
    }
}

impl MethodAdvice {
    fn add_to(&self, wording: Wording, receiver: &str, name: &str) -> Wording {
        match self {
            Self::Duration => wording.note(NOT_STD_DURATION).help(format!(
                "convert it in the Rust around the formula: `with (t: Time = {receiver}.as_secs_f64())`, or pass that number for a parameter of type `Time`"
            )),
            Self::Fold { start } => wording.help(format!("write `.fold(f64::{start}, f64::{name})`")),
            Self::Iterate => wording.help(format!("write `.iter().{name}(..)`")),
            Self::Nearest(nearest) => {
                wording.did_you_mean(nearest).or_help("vouch for the call with `unchecked!(Dimension, ..)`")
            }
        }
    }
}

impl DimensionAdvice {
    fn help(&self, name: &str) -> String {
        match self {
            Self::F32 => {
                "numbers in a formula are `f64`; `#[generic]` makes a function take `f32` too"
                    .into()
            }
            Self::NeedsImpl => {
                "`Self` needs an `impl` inside the block, or `#[checked]` on the whole `impl`"
                    .into()
            }
            Self::UnitOf(quantity) => format!("`{name}` is a unit: write `{quantity} in {name}`"),
            Self::DeclareGeneric => {
                format!("to be generic over it, declare it: `fn name<{name}>(..)`")
            }
            Self::Nearest(nearest) => format!("did you mean `{nearest}`?"),
        }
    }
}

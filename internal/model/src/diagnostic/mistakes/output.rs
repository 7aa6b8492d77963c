//! Sound formulas for which the code that is asked for cannot be written.

use super::{Wording, say};
use crate::diagnostic::Obstacle;

#[derive(Clone, Debug)]
pub enum OutputMistake {
    Derivative(Obstacle),
    /// `has_formula` if the trouble is with its value and not its form.
    Constant {
        name: String,
        obstacle: Obstacle,
        has_formula: bool,
    },
    /// `holds_f64` if a struct or matrix, and no branch, is at fault.
    Lanes {
        obstacle: Obstacle,
        holds_f64: bool,
    },
    GenericConst,
    GenericSignature,
    RuntimeInConst {
        owner: String,
        function: &'static str,
    },
    NeedsMaths {
        owner: String,
        what: MathsUse,
    },
    NeedsFeature(Feature),
    BatchParameter {
        name: String,
    },
    BatchConstParameter,
    BatchResult,
    Uom(UomLimit),
}

#[derive(Clone, Copy, Debug)]
pub enum MathsUse {
    Function(&'static str),
    Fast,
}

/// One of dimensia's Cargo features.
#[derive(Clone, Copy, Debug)]
pub enum Feature {
    Nalgebra,
    Serde,
    Simd,
    Uom,
}

/// Why `uom` has no such type.
#[derive(Clone, Debug)]
pub enum UomLimit {
    Shape,
    Base { name: String },
    Exponent { quantity: String },
}

impl Feature {
    pub fn name(self) -> &'static str {
        match self {
            Self::Nalgebra => "nalgebra",
            Self::Serde => "serde",
            Self::Simd => "simd",
            Self::Uom => "uom",
        }
    }
}

impl OutputMistake {
    pub(super) fn wording(&self) -> Wording {
        const NO_F64_TYPES: &str = "use arrays and tuples";
        let enable =
            |feature: &str| format!("in Cargo.toml, give dimensia `features = [\"{feature}\"]`");
        let unbatchable =
            |message: &str| say(message).help("batch a function of plain numbers, and call that");
        match self {
            Self::Derivative(obstacle) => {
                let help = match obstacle {
                    Obstacle::Body { callee: Some(_), .. } => {
                        "a derivative follows `let`s, branches, calls and loops of constant length, over numbers, arrays and structs"
                    }
                    _ => {
                        "move the formula into a function of its own, with the other values as parameters, and differentiate there"
                    }
                };
                say(format!("this derivative cannot be taken, because {obstacle}")).help(help)
            }
            Self::Constant { name, obstacle, has_formula } => {
                let help = "a constant can call a `const fn`, or a function of numbers, arrays and structs whose loops have constant length";
                say(format!("`{name}` cannot be worked out at compile time, because {obstacle}"))
                    .help_if((!has_formula).then_some(help))
            }
            Self::Lanes { obstacle, holds_f64 } => {
                say(format!("`#[generic]` cannot make this work on lanes, because {obstacle}"))
                    .help_if(holds_f64.then_some(NO_F64_TYPES))
                    .or_help("compare reals only in an `if` that gives a value, as in `best = if x > best { x } else { best }`")
            }
            Self::GenericConst => say("a `#[generic]` function cannot be `const`, since Rust's traits are not"),
            Self::GenericSignature => {
                say("`#[generic]` cannot take nalgebra's types or return a struct, since those hold `f64`")
                    .help(NO_F64_TYPES)
            }
            Self::RuntimeInConst { owner, function } => {
                say(format!("`{owner}` is `const`, but needs `{function}`, which Rust works out only at run time"))
                    .help("make it an ordinary `fn`; a `const` item can still call that")
            }
            Self::NeedsMaths { owner, what } => {
                let what = match what {
                    MathsUse::Function(name) => name,
                    MathsUse::Fast => "#[fast]",
                };
                say(format!("`{owner}` uses `{what}`, which needs dimensia's `std` or `libm` feature"))
                    .help(enable("libm"))
            }
            Self::NeedsFeature(feature) => {
                let what_needs = match feature {
                    Feature::Nalgebra => "nalgebra's vectors and matrices need",
                    Feature::Serde => "`#[quantities]` needs",
                    Feature::Simd => "`#[batch]` needs",
                    Feature::Uom => "`#[uom]` needs",
                };
                say(format!("{what_needs} dimensia's `{}` feature", feature.name())).help(enable(feature.name()))
            }
            Self::BatchParameter { name } => {
                unbatchable(&format!("`#[batch]` needs every parameter to be one number, which `{name}` is not"))
            }
            Self::BatchConstParameter => unbatchable("`#[batch]` takes no `const` parameter"),
            Self::BatchResult => {
                unbatchable("`#[batch]` needs the result to be a real number, or a tuple or array of them")
            }
            Self::Uom(limit) => say(format!("`#[uom]` cannot express this, because {}", limit.clause())),
        }
    }
}

impl UomLimit {
    fn clause(&self) -> String {
        match self {
            Self::Shape => {
                "only numbers, and tuples and arrays of them, cross that boundary".into()
            }
            Self::Base { name } => {
                format!(
                    "`{name}` is not one of the SI's seven base dimensions, which are all that uom has"
                )
            }
            Self::Exponent { quantity } => {
                format!(
                    "{quantity} has an exponent that is not a small whole number, as uom's must be"
                )
            }
        }
    }
}

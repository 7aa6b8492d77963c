//! Numbers that cannot be brought into the unit, or the number type, that they are needed in.

use super::{Wording, say};

#[derive(Clone, Debug)]
pub enum LayoutMistake {
    InPlace,
    FactorOutOfRange,
    ClosureUnits,
    ExposedClosureUnits,
    /// It cannot be compiled again for other units.
    FixedUnits {
        function: String,
    },
    /// Its `unchecked!` sees numbers in another system.
    PinnedSystem {
        function: String,
    },
    /// `to_radians` or `to_degrees`.
    ConvertedTwice {
        function: &'static str,
    },
    FieldLentAsGeneric,
    Lanes(LaneLimit),
    /// A fault of the compiler, which must not become a wrong number.
    Lost,
}

/// What `Real` has no method for.
#[derive(Clone, Copy, Debug)]
pub enum LaneLimit {
    Order,
    ToInteger,
}

impl LayoutMistake {
    pub(super) fn wording(&self) -> Wording {
        const BIND_IT: &str = "bind it directly with `let`";
        match self {
            Self::InPlace => say(
                "this borrows numbers that are in another unit than the one needed here, and they cannot be converted in place",
            )
            .help("declare both in the same unit, or convert a copy: `.iter().copied()`, `.to_vec()`"),
            Self::FactorOutOfRange => {
                say("the constants and unit conversions here come to a factor outside the range of `f64`")
                    .help("declare the arguments and the result in units nearer their size")
            }
            Self::ClosureUnits => say("the units that this closure works in are not known").help(BIND_IT),
            Self::ExposedClosureUnits => {
                say("ordinary Rust calls this closure, but the units that it works in are not known").help(BIND_IT)
            }
            Self::FixedUnits { function } => {
                say(format!("`{function}` takes these numbers in another unit, and is compiled for that unit alone"))
                    .help(format!(
                        "declare both in one unit, or make `{function}` generic over the dimension or part of this block"
                    ))
            }
            Self::PinnedSystem { function } => say(format!(
                "`{function}` uses `unchecked!` in another system of units, so it cannot take a generic dimension from here"
            ))
            .help("give both functions one system"),
            Self::ConvertedTwice { function } => say(format!(
                "`{function}` would convert a second time, since angles with a unit are converted already"
            ))
            .help("leave it out, and declare each angle `Angle` or `Angle in deg`"),
            Self::FieldLentAsGeneric => {
                say("a struct's numbers are `f64`, so `#[generic]` cannot lend them as its own number type")
                    .help("pass the struct itself, and read the field in the function that is called")
            }
            Self::Lost => say("internal error: dimensia has lost track of the unit of this value").note("this is a fault in dimensia, not in the formula").help("bind the value with `let`, and declare its type and unit"),
Self::Lanes(limit) => {
                let what = match limit {
                    LaneLimit::Order => "put real numbers in order",
                    LaneLimit::ToInteger => "turn a real number into an integer",
                };
                say(format!("`#[generic]` cannot {what}, since the number type may hold many lanes"))
                    .help("do that in a function without `#[generic]`, and pass on the result")
            }
        }
    }
}

//! Items and imports that cannot be declared or defined.

use dimensia_units::SystemError;

use super::{Wording, quoted, say};

#[derive(Clone, Debug)]
pub enum ItemMistake {
    DefinedTwice {
        name: String,
    },
    ImportedTwice {
        name: String,
    },
    OtherVersion {
        name: String,
    },
    Circular {
        name: String,
    },
    LongChain {
        name: String,
    },
    ImplOfUnknown {
        name: String,
    },
    NotAMember,
    AttributeOfFunctions,
    RepeatedParameter {
        name: String,
    },
    OpenGenericRecursion {
        name: String,
    },
    SecondCoherentUnit {
        dimension: String,
        first: String,
        name: String,
    },
    NotABase {
        dimension: String,
        unit: String,
    },
    Unfit {
        value: String,
        reason: Unfit,
        purpose: Purpose,
    },
    System(SystemError),
    /// A system is made from a constant that is in its units.
    CircularSystem {
        name: String,
        constant: Option<String>,
    },
}

/// Why a value defines no unit.
#[derive(Clone, Copy, Debug)]
pub enum Unfit {
    PointOnScale,
    OutOfRange,
    NotConstant,
}

#[derive(Clone, Copy, Debug)]
pub enum Purpose {
    Unit,
    SystemUnit,
}

impl ItemMistake {
    pub(super) fn wording(&self) -> Wording {
        match self {
            Self::DefinedTwice { name } => say(format!("`{name}` is defined twice in this block")),
            Self::ImportedTwice { name } => say(format!("`{name}` is imported twice")).help("rename one with `as`"),
            Self::OtherVersion { name } => {
                say(format!("`{name}` was checked by a version of dimensia that this one cannot read"))
                    .help("use one version of dimensia in both crates")
            }
            Self::Circular { name } => say(format!("`{name}` is defined in terms of itself")),
            Self::LongChain { name } => say(format!("`{name}` rests on too long a chain of later definitions"))
                .help("put each definition before those that use it"),
            Self::ImplOfUnknown { name } => say(format!("`{name}` is not a struct of this block")).help(format!(
                "declare it here, or import it with `use self::{name};` inside the block, or under `#[checked]` inside a method"
            )),
            Self::NotAMember => say("an `impl` holds only functions and constants"),
            Self::AttributeOfFunctions => say("this attribute applies only to a `fn`"),
            Self::RepeatedParameter { name } => say(format!("there are two parameters named `{name}`")),
            Self::OpenGenericRecursion { name } => {
                say(format!("`{name}` is generic and recursive, so its `_`s cannot be inferred"))
                    .help("write out its signature")
            }
            Self::SecondCoherentUnit { dimension, first, name } => {
                say(format!("`{dimension}` already has the coherent unit `{first}`"))
                    .help(format!("say how large this one is: `unit {name} = 1.1[{first}];`"))
            }
            Self::NotABase { dimension, unit } => say(format!("`{dimension}` is not a new base dimension"))
                .help(format!("define the unit from others, as in `unit {unit} = 220[yd];`")),
            Self::Unfit { value, reason, purpose } => {
                let (reason, help) = match reason {
                    Unfit::PointOnScale => (
                        "is a point on a temperature scale",
                        Some("write an interval, as in `5[delta_degC]`, or an absolute temperature in `K`"),
                    ),
                    Unfit::OutOfRange => ("is not positive and within the range of `f64`", None),
                    Unfit::NotConstant => ("is not a constant that the macro can work out", None),
                };
                let purpose = match purpose {
                    Purpose::Unit => "a unit",
                    Purpose::SystemUnit => "a system's unit",
                };
                say(format!("{} {reason}, so it cannot be {purpose}", quoted(value))).help_if(help)
            }
            Self::System(error) => say(error.to_string()),
            Self::CircularSystem { name, constant } => {
                let constant = constant.as_ref().map_or("this".into(), quoted);
                say(format!("`{name}` is made from {constant}, which is itself in the units of `{name}`"))
                    .help(format!("put `#[system(Si)]` on {constant}"))
            }
        }
    }
}

//! What `#[quantities]` and `#[with_unit]` cannot do.

use super::{Wording, say};

#[derive(Clone, Debug)]
pub enum TextMistake {
    QuantitiesMisplaced,
    WithUnitMisplaced,
    NoDerive,
    ReadIntoReference,
    NoUnit { dimension: String },
    NoNumber,
    ConstantOfSeveral,
}

impl TextMistake {
    pub(super) fn wording(&self) -> Wording {
        match self {
            Self::QuantitiesMisplaced => say("`#[quantities]` applies only to a whole `struct`"),
            Self::WithUnitMisplaced => say("`#[with_unit]` applies only to a `fn`, a `const` or a whole `struct`"),
            Self::NoDerive => say("`#[quantities]` is for a struct that derives `Deserialize` or `Serialize`")
                .help("add `#[derive(serde::Deserialize)]`; with `#[checked]`, put it below that attribute"),
            Self::ReadIntoReference => say("`#[quantities]` cannot read into a reference")
                .help("let the field own its value, as a `Vec` or `String` does"),
            Self::NoUnit { dimension } => say(format!("there is no unit to write after a number of `{dimension}`"))
                .help("declare one with `in`; a generic dimension has none"),
            Self::NoNumber => say("`#[with_unit]` finds no real number here")
                .help("for the fields of a struct, put the attribute on that struct"),
            Self::ConstantOfSeveral => say("`#[with_unit]` takes a constant only if it is one number")
                .help("return it from a `fn` that has the attribute"),
        }
    }
}

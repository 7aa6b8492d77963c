//! Rust that the language lacks.

use super::{Wording, helped};

#[derive(Clone, Debug)]
pub enum Lacking {
    /// The keyword of an item.
    Item(&'static str),
    Traits,
    FunctionTypes,
    Result,
    /// A type with arguments.
    Container(String),
    /// A type without, which may also be a dimension or struct that is yet to be imported.
    Type(String),
    /// A path that begins with such a type.
    Member {
        owner: String,
        path: String,
    },
}

const WAY_OUT: &str = "write this part as plain Rust, which `cargo dimensia check` checks, \
                       and reach it from a formula with `unchecked!(Dimension, ..)`";

impl Lacking {
    pub(super) fn wording(&self) -> Wording {
        let lacks = |what: &str| helped(format!("checked formulas have no {what}"), WAY_OUT);
        match self {
            Self::Item(keyword) => lacks(&format!("`{keyword}` items")),
            Self::Traits => lacks("traits"),
            Self::FunctionTypes => lacks("`impl`, `dyn` or `fn` types"),
            Self::Result => lacks("`Result` or `?`"),
            Self::Container(name) => helped(
                format!("checked formulas have no `{name}<..>`"),
                format!(
                    "they have arrays, slices, tuples, `Vec`, `Option` and nalgebra's fixed sizes\n\
                     help: for another type, {WAY_OUT}"
                ),
            ),
            Self::Type(name) => helped(
                format!(
                    "`{name}` is no dimension or checked struct, and formulas have no other types"
                ),
                format!(
                    "if a block declares it, import it with a `use` line inside this one\n\
                     help: for an enum or another Rust type, {WAY_OUT}"
                ),
            ),
            Self::Member { owner, path } => helped(
                format!("`{owner}` is no checked struct, so the checker does not know `{path}`"),
                format!(
                    "if a block declares `{owner}`, import it with a `use` line inside this one\n\
                     help: for an enum or another Rust type, {WAY_OUT}"
                ),
            ),
        }
    }
}

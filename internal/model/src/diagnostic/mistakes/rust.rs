//! Rust that the language lacks.

use super::{Wording, say};

#[derive(Clone, Debug)]
pub enum Lacking {
    /// The keyword of an item.
    Item(&'static str),
    Traits,
    /// On a generic parameter.
    Bounds,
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
        let lacks = |what: &str| say(format!("checked formulas have no {what}")).help(WAY_OUT);
        match self {
            Self::Item(keyword) => lacks(&format!("`{keyword}` items")),
            Self::Traits => lacks("traits"),
            Self::FunctionTypes => lacks("`impl`, `dyn` or `fn` types").note("a formula can call a checked function by name, or a closure that it binds with `let`"),
Self::Bounds => lacks("traits").note("a generic parameter is a dimension; `#[generic]` makes the number type generic"),
            Self::Result => lacks("`Result` or `?`"),
            Self::Container(name) => say(format!("checked formulas have no `{name}<..>`")).help("they have arrays, slices, tuples, `Vec`, `Option` and nalgebra's fixed sizes").help(format!("for another type, {WAY_OUT}")),
            Self::Type(name) => say(format!(
                    "`{name}` is no dimension or checked struct, and formulas have no other types"
                )).help("if a block declares it, import it with a `use` line inside this one").help(format!("for an enum or another Rust type, {WAY_OUT}")),
            Self::Member { owner, path } => say(format!("`{owner}` is no checked struct, so the checker does not know `{path}`")).help(format!("if a block declares `{owner}`, import it with a `use` line inside this one")).help(format!("for an enum or another Rust type, {WAY_OUT}")),
        }
    }
}

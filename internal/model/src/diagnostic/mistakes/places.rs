//! Fields, elements, references, and assignment to them.

use super::{Wording, quoted, say};
use crate::diagnostic::TypeName;

#[derive(Clone, Debug)]
pub enum PlaceMistake {
    NotAReference {
        value: String,
        ty: TypeName,
    },
    NoSuchField {
        owner: String,
        ty: TypeName,
        field: String,
        remedy: Option<Remedy>,
    },
    /// `unit` is the index, if the owner is a number and so was probably being given a unit.
    NotIndexable {
        owner: String,
        ty: TypeName,
        unit: Option<String>,
    },
    PastTheEnd {
        owner: String,
        length: String,
    },
    NotAPlace {
        target: String,
        may_be_comparison: bool,
    },
    BehindSharedReference {
        target: String,
    },
    NotMutable {
        name: String,
    },
    Constant {
        target: String,
    },
}

/// What to write in place of a field.
#[derive(Clone, Debug)]
pub enum Remedy {
    Index(usize),
    DeclareType,
}

impl PlaceMistake {
    pub(super) fn wording(&self) -> Wording {
        let fixed =
            |cause: String, help: &str| say(format!("{cause}, so it cannot be changed")).help(help);
        match self {
            Self::NotAReference { value, ty } => {
                say(format!("{} is {ty}, not a reference", quoted(value))).help("leave out the `*`")
            }
            Self::NoSuchField { owner, ty, field, remedy } => {
                say(format!("{} is {ty}, which has no field `{field}`", quoted(owner))).help_if(
                    remedy.as_ref().map(|remedy| match remedy {
                        Remedy::Index(axis) => format!("index an array: `{owner}[{axis}]`"),
                        Remedy::DeclareType => "declare its type".into(),
                    }),
                )
            }
            Self::NotIndexable { owner, ty, unit } => say(format!(
                "{} is {ty}, which cannot be indexed",
                quoted(owner)
            ))
            .help_if(unit.as_ref().map(|unit| {
                format!(
                    "a unit in brackets follows only a literal number: write `{owner} * 1[{unit}]`"
                )
            })),
            Self::PastTheEnd { owner, length } => {
                say(format!("{} has {length} elements, counted from 0", quoted(owner)))
            }
            Self::NotAPlace { target, may_be_comparison } => {
                say(format!("{} cannot be assigned to", quoted(target)))
                    .help_if(may_be_comparison.then_some("compare with `==`"))
            }
            Self::BehindSharedReference { target } => fixed(
                format!("{} is behind a shared reference", quoted(target)),
                "declare the reference `&mut`",
            ),
            Self::NotMutable { name } => fixed(
                format!("`{name}` is not declared `mut`"),
                &format!("declare it as `mut {name}`"),
            ),
            Self::Constant { target } => {
                fixed(format!("{} is a constant", quoted(target)), "copy it with `let mut`")
            }
        }
    }
}

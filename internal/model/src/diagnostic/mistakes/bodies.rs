//! Statements, jumps, patterns, calls and struct literals of the wrong form.

use super::{Wording, counted, quoted, say};
use crate::diagnostic::TypeName;

#[derive(Clone, Debug)]
pub enum BodyMistake {
    /// `parameters` are the names, if the function is a checked one.
    Arity {
        function: String,
        wanted: usize,
        found: usize,
        parameters: Option<Vec<String>>,
    },
    NotAClosure,
    ClosureArity {
        wanted: usize,
    },
    MissingElse,
    NotIterable {
        value: String,
        ty: TypeName,
        has_iter: bool,
    },
    NoSuchLabel,
    OutsideLoop,
    DiscardedBySemicolon,
    Discarded,
    MissingValue {
        ty: TypeName,
    },
    PatternShape {
        ty: TypeName,
    },
    ConstantPatternType {
        name: String,
        ty: TypeName,
        matched: TypeName,
    },
    ConstantNotComparable {
        name: String,
    },
    VariableInConstant {
        name: String,
    },
    RepeatedField {
        name: String,
    },
    MissingFields {
        owner: String,
        fields: Vec<String>,
    },
    /// With its two sides, if it is an assignment.
    NotARelation {
        sides: Option<(String, String)>,
    },
}

impl BodyMistake {
    pub(super) fn wording(&self) -> Wording {
        match self {
            Self::Arity { function, wanted, found, parameters } => {
                let call = parameters.as_ref().map(|names| format!("write `{function}({})`", names.join(", ")));
                say(format!("`{function}` takes {}, not {found}", counted(*wanted, "argument"))).help_if(call)
            }
            Self::NotAClosure => say("a closure or a function's name is needed here"),
            Self::ClosureArity { wanted } => say(format!("this closure must take {}", counted(*wanted, "argument"))),
            Self::MissingElse => say("an `if` that gives a value needs an `else`"),
            Self::NotIterable { value, ty, has_iter } => {
                say(format!("{} is {ty}, which cannot be iterated over", quoted(value)))
                    .help_if(has_iter.then_some("add `.iter()`"))
            }
            Self::NoSuchLabel => say("no loop around this has that label"),
            Self::OutsideLoop => say("this is not inside a loop"),
            Self::DiscardedBySemicolon => say("the `;` after this throws its value away").help("remove the `;`"),
            Self::Discarded => say("the value of this is thrown away")
                .help("put it in parentheses to go on with it, or bind it with `let`"),
            Self::MissingValue { ty } => say(format!("this block must end with a value of {ty}")),
            Self::PatternShape { ty } => say(format!("this pattern does not fit {ty}")),
            Self::ConstantPatternType { name, ty, matched } => {
                say(format!("the constant `{name}` is {ty}, and does not fit {matched}"))
            }
            Self::ConstantNotComparable { name } => say(format!(
                "`{name}` stands for a constant here, and only integers and `bool`s are matched with constants"
            ))
            .help(format!("compare in a guard: `value if value == {name}`"))
            .help("if a new variable is meant, give it a name in lower case"),
            Self::VariableInConstant { name } => say(format!("a constant cannot use the variable `{name}`"))
                .help("write `let` in place of `const`"),
            Self::RepeatedField { name } => say(format!("the field `{name}` is given twice")),
            Self::MissingFields { owner, fields } => say(format!("this `{owner}` lacks `{}`", fields.join("`, `"))),
            Self::NotARelation { sides } => {
                let equation = sides.as_ref().map(|(left, right)| quoted(format!("{left} == {right}")));
                say("each line of a law is a relation")
                    .help_if(equation.map(|equation| format!("write {equation}")))
                    .or_help("relate two sides with `==`, `<=` or another comparison")
            }
        }
    }
}

//! What an error speaks of: an expression, the place that a value is needed for, or a type.

use std::fmt;

use super::wording::quoted;
use crate::syntax::Operator;

/// A `String` is a name, or source text.
#[derive(Clone, Debug, PartialEq)]
pub enum Subject {
    Source(String),
    /// Of the function with this name.
    Result(String),
    /// The value of a `with` expression.
    Formula,
    Parameter {
        name: String,
        function: String,
    },
    /// Of a built-in or a closure.
    Argument(String),
    Operand(String),
    MethodResult(String),
    ClosureParameter,
    ClosureResult,
    /// Of the closure that this method takes.
    ClosureResultOf(String),
    EachItem(Box<Subject>),
    EachElement,
    Component,
    Field(String),
    StructRest,
    Group(String),
    Condition,
    Index,
    Length,
    Capacity,
    RangeBound,
    IntegralLimit,
    Exponent,
    LoopBody,
    LoopValue,
    SwapSide,
    /// Of `*=` and its like.
    RightSide(Operator),
    /// The operand of a cast to this kind.
    CastToKind(String),
    /// The operand of a cast to this number type.
    CastToNumber(String),
}

impl Subject {
    pub fn source(source: impl fmt::Display) -> Self {
        Self::Source(source.to_string())
    }

    pub fn is_result(&self) -> bool {
        matches!(self, Self::Result(_) | Self::Formula)
    }

    /// The words before the type that it demands.
    pub(super) fn demand(&self) -> String {
        match self {
            Self::Result(function) => format!("`{function}` must return"),
            Self::Formula => "the formula must give".into(),
            Self::CastToKind(target) => format!("`as {target}` changes only the kind, so it needs"),
            other => format!("{other} must be"),
        }
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Source(source) => f.write_str(&quoted(source)),
            Self::Result(_) | Self::Formula => f.write_str("the result"),
            Self::Parameter { name, function } => write!(f, "`{name}` of `{function}`"),
            Self::Argument(function) => write!(f, "the argument of `{function}`"),
            Self::Operand(method) => write!(f, "an operand of `{method}`"),
            Self::MethodResult(method) => write!(f, "the result of `{method}`"),
            Self::ClosureParameter => f.write_str("the closure's parameter"),
            Self::ClosureResult => f.write_str("the closure's result"),
            Self::ClosureResultOf(method) => write!(f, "the result of the closure of `{method}`"),
            Self::EachItem(whole) => write!(f, "each item of {whole}"),
            Self::EachElement => f.write_str("each element"),
            Self::Component => f.write_str("a component"),
            Self::Field(name) => write!(f, "the field `{name}`"),
            Self::StructRest => f.write_str("what follows `..`"),
            Self::Group(name) => write!(f, "the group `{name}`"),
            Self::Condition => f.write_str("a condition"),
            Self::Index => f.write_str("an index"),
            Self::Length => f.write_str("a length"),
            Self::Capacity => f.write_str("a capacity"),
            Self::RangeBound => f.write_str("the bound of a range"),
            Self::IntegralLimit => f.write_str("a limit of the integral"),
            Self::Exponent => f.write_str("an exponent"),
            Self::LoopBody => f.write_str("the body of a loop"),
            Self::LoopValue => f.write_str("the loop's value"),
            Self::SwapSide => f.write_str("each side of `swap`"),
            Self::RightSide(operator) => write!(f, "the right side of `{}=`", operator.symbol()),
            Self::CastToKind(target) => write!(f, "what `as {target}` takes"),
            Self::CastToNumber(target) => write!(f, "what `as {target}` converts"),
        }
    }
}

/// A type, to follow "is".
#[derive(Clone, Debug, PartialEq)]
pub enum TypeName {
    /// As it would be declared.
    Spelled(String),
    Nothing,
    Iterator(Box<TypeName>),
    Closure,
    Undecided,
}

impl fmt::Display for TypeName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spelled(spelling) => write!(f, "`{spelling}`"),
            Self::Nothing => f.write_str("nothing"),
            Self::Iterator(item) => write!(f, "an iterator over {item}"),
            Self::Closure => f.write_str("a closure"),
            Self::Undecided => f.write_str("of a type not yet known"),
        }
    }
}

/// In place of a quantity's name.
pub const UNDECIDED_DIMENSION: &str = "a dimension not yet known";

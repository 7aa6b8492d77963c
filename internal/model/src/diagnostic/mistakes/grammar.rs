//! Tokens that do not parse.

use std::fmt;

use super::{Wording, say};

#[derive(Clone, Debug)]
pub enum SyntaxMistake {
    /// `found` is `None` where the tokens run out.
    Unexpected {
        expected: Expected,
        found: Option<String>,
    },
    Literal(LiteralMistake),
    TooDeep {
        limit: usize,
    },
    BitOperator,
    ChainedComparison,
    /// With the power as it should be written, if it is an expression.
    DoubleStar {
        power: Option<String>,
    },
    MissingOperator {
        left: String,
        right: String,
        may_be_unit: bool,
    },
    MissingInUnit {
        before: String,
    },
    MissingInDimension {
        before: String,
    },
    AmbiguousUnit,
    InForInch,
    /// Of a unit or a dimension.
    PathForName(Expected),
    ZeroDenominator,
    MissingDimension,
    GenericArguments,
    GenericStruct,
    /// `unsafe` or `async`.
    Keyword(String),
    Macro(String),
    NestedItem(String),
    RepeatedClause(String),
    GlobImport,
    MalformedAttribute,
    InnerAttribute,
    AttributeArguments(String),
    SecondSystem,
    SystemArguments,
    CheckedArguments,
    CheckedTwice,
    /// The procedural macro was called without its facade.
    DirectCall,
}

#[derive(Clone, Debug)]
pub enum LiteralMistake {
    TooLong { limit: usize },
    NotANumber(String),
    OutOfRange(String),
    IntegerTooLarge,
    F32,
}

/// What the grammar has at some point.
#[derive(Clone, Debug, PartialEq)]
pub enum Expected {
    /// An operator, a bracket or a keyword.
    Token(&'static str),
    /// With the keyword that the word found is near to, and all of them.
    Item {
        nearest: Option<&'static str>,
        keywords: &'static [&'static str],
    },
    NameAfter(String),
    Name,
    Path,
    Pattern,
    Field,
    FieldOrMethod,
    Variable,
    Value,
    Expression,
    SemicolonOrOperator,
    Loop,
    EndOfFormula,
    UncheckedValue,
    Type,
    EndOfType,
    CastTarget,
    IntegerType,
    GenericDimension,
    Length,
    Exponent,
    Unit,
    Dimension,
    /// Where a number stands in its place.
    UnitForNumber,
    DimensionForNumber,
    /// Where `%` does.
    UnitForPercent,
    DimensionForPercent,
    ConstantName,
    ConstantDimension,
    PiClause,
    GroupName,
    GroupCount,
}

impl SyntaxMistake {
    pub(super) fn wording(&self) -> Wording {
        match self {
            Self::Unexpected { expected, found: Some(found) } => {
                expected.add_help_to(say(format!("expected {expected}, found `{found}`")))
            }
            Self::Unexpected { expected, found: None } => {
                expected.add_help_to(say(format!("expected {expected} here")))
            }
            Self::Literal(mistake) => mistake.wording(),
            Self::TooDeep { limit } => say(format!("this nests more than {limit} levels deep"))
                .help("name the inner parts with `let`"),
            Self::BitOperator => say("bit operators are not part of the language").help(
                "use `&&` and `||` for conditions, or `unchecked!(usize, ..)` for integer bits",
            ),
            Self::ChainedComparison => {
                say("comparisons cannot be chained").help("write `a < b && b < c`")
            }
            Self::DoubleStar { power } => say("`**` is not an operator")
                .help_if(power.as_ref().map(|power| format!("write a power as `{power}`")))
                .or_help("write a power with `^`"),
            Self::MissingOperator { left, right, may_be_unit } => {
                say(format!("an operator is missing between `{left}` and `{right}`"))
                    .help(format!("write `{left} * {right}`"))
                    .help_if(
                        may_be_unit
                            .then(|| format!("if `{right}` is a unit, write `{left}[{right}]`")),
                    )
            }
            Self::MissingInUnit { before } => {
                say(format!("an operator is missing before `{before}`"))
                    .help(format!("multiply units with `*`: `* {before}`"))
            }
            Self::MissingInDimension { before } => {
                say(format!("an operator is missing before `{before}`"))
                    .help(format!("write `* {before}` for a product, or `in {before}` for a unit"))
            }
            Self::AmbiguousUnit => say("a `*` after a `/` makes this unit ambiguous")
                .help("for `a/b*c` write `a/(b*c)` if `c` divides, or `a*c/b` if it multiplies"),
            Self::InForInch => say("`in` is a keyword").help("write `inch`"),
            Self::PathForName(expected) => say(format!("{expected} is a single name, not a path"))
                .help("import it with a `use` line inside the block"),
            Self::ZeroDenominator => say("this exponent divides by zero"),
            Self::MissingDimension => {
                say("this needs a dimension").help("write it after a colon, as in `x: Length`")
            }
            Self::GenericArguments => {
                say("generic arguments are inferred and cannot be written here")
                    .help("declare the type on a `let` instead")
            }
            Self::GenericStruct => say("a struct takes no generic parameter but lifetimes")
                .help("give each field its dimension; functions can be generic"),
            Self::Keyword(word) => say(format!("`{word}` is not part of the language"))
                .help("wrap ordinary Rust in `unchecked!(Dimension, ..)`"),
            Self::Macro(name) => say(format!("the checker cannot see inside `{name}!`")).help(
                format!("wrap it, giving the type of its value: `unchecked!((), {name}!(..))`"),
            ),
            Self::NestedItem(keyword) => {
                say(format!("`{keyword}` cannot stand inside a checked function"))
                    .help("move it out, or use a closure for a local helper")
            }
            Self::RepeatedClause(keyword) => say(format!("`{keyword}` is given twice")),
            Self::GlobImport => {
                say("a block cannot import with `*`").help("name each item: `use path::{a, b};`")
            }
            Self::MalformedAttribute => say("expected an attribute such as `#[inline]`")
                .help("`#![system(..)]` must come first in its block"),
            Self::InnerAttribute => {
                say("a block takes one `#![system(..)]` and no other inner attribute")
            }
            Self::AttributeArguments(name) => say(format!("`#[{name}]` takes no arguments")),
            Self::SecondSystem => say("an item has only one system"),
            Self::SystemArguments => say("`system` takes one name").help("write `#[system(Cgs)]`"),
            Self::CheckedArguments => {
                say("`#[checked]` takes `associated` and `crate = path`, and nothing else")
                    .help("name a system with `#[system(..)]` below it")
            }
            Self::CheckedTwice => {
                say("this is checked with its module").help("remove this attribute")
            }
            Self::DirectCall => say("this macro is called through `dimensia::physics!`"),
        }
    }
}

impl LiteralMistake {
    fn wording(&self) -> Wording {
        match self {
            Self::TooLong { limit } => say(format!("a number may have at most {limit} characters")),
            Self::NotANumber(literal) => say(format!("`{literal}` is not a number")),
            Self::OutOfRange(literal) => say(format!("`{literal}` is outside the range of `f64`")),
            Self::IntegerTooLarge => say("this integer is too large"),
            Self::F32 => say("numbers in a formula are `f64`; `#[generic]` gives `f32`"),
        }
    }
}

impl Expected {
    fn add_help_to(&self, wording: Wording) -> Wording {
        const FRACTION: &str = "a fractional power needs parentheses, as in `^(1/2)`";
        match self {
            Self::Item { nearest, keywords } => {
                wording.did_you_mean(&nearest.map(Into::into)).or_help(format!(
                    "a block holds `{}` and `use`; a lone formula begins `with (..)`",
                    keywords.join("`, `")
                ))
            }
            Self::UncheckedValue => wording.help("write `unchecked!(Energy, expression)`"),
            Self::UnitForNumber => wording
                .help(FRACTION)
                .help("a multiple needs a name of its own: `unit hundred_km = 100[km];`"),
            Self::DimensionForNumber => wording.help(FRACTION),
            Self::UnitForPercent | Self::DimensionForPercent => wording.help("write `percent`"),
            Self::ConstantDimension => wording.help("write `: _` to have it inferred"),
            _ => wording,
        }
    }
}

impl fmt::Display for Expected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Token(token) => return write!(f, "`{token}`"),
            Self::NameAfter(keyword) => return write!(f, "a name after `{keyword}`"),
            Self::Item { .. } => "an item",
            Self::Name => "a name",
            Self::Path => "a path",
            Self::Pattern => "a name or pattern",
            Self::Field => "a field",
            Self::FieldOrMethod => "a field or method",
            Self::Variable => "a variable",
            Self::Value => "a value",
            Self::Expression => "an expression",
            Self::SemicolonOrOperator => "`;` or an operator",
            Self::Loop => "`for`, `while` or `loop`",
            Self::EndOfFormula => "the end of the formula",
            Self::UncheckedValue => "a comma and a Rust expression",
            Self::Type => "a type",
            Self::EndOfType => "the end of the type",
            Self::CastTarget => "a kind, a dimension or a number type",
            Self::IntegerType => "an integer type",
            Self::GenericDimension => "a generic dimension",
            Self::Length => "a length",
            Self::Exponent => "a number as the exponent",
            Self::Unit | Self::UnitForNumber | Self::UnitForPercent => "a unit",
            Self::Dimension | Self::DimensionForNumber | Self::DimensionForPercent => "a dimension",
            Self::ConstantName => "the constant's name",
            Self::ConstantDimension => "`:` and the constant's dimension",
            Self::PiClause => "`find`, `repeat`, `group` or `expect`",
            Self::GroupName => "the group's name",
            Self::GroupCount => "the number of groups",
        })
    }
}

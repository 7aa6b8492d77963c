//! What the check finds, as data. `wording` alone puts it into words.

mod wording;

pub use wording::figure;

use crate::graph::{Part, Role, Subject};
use crate::source::At;
use crate::walk::{CrateId, Fault, Name};

/// One mistake, and all that is to be said about it.
#[derive(Clone)]
pub struct Finding {
    pub at: At,
    pub problem: Problem,
    pub labels: Vec<(At, Label)>,
    pub helps: Vec<Help>,
    /// The crate that it was found in.
    pub krate: Option<CrateId>,
}

/// The kind of a mistake, with its particulars.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment covers its fields")]
pub enum Problem {
    /// A file or module cannot be read.
    Source(Fault),
    /// The parser's own words.
    Syntax(String),
    /// What the formula compiler says of a `dim![..]`.
    Declaration(String),
    /// Something other than `*` or `/` stands between rows and columns.
    MatrixOperator,
    /// Entries are declared for a type that has none.
    NoEntries,
    /// The rows and columns declared are not those of the type.
    EntryCount { declared: [usize; 2], found: [Option<usize>; 2] },
    /// More than this many rows or columns are declared.
    TooManyEntries(usize),
    /// A signature has a `#[rule(..)]` of this name.
    UnknownRule(String),
    /// A trust comment does not say why.
    TrustWithoutReason,
    /// A trust comment stands above no function or statement. This is only a warning.
    StrayTrust,
    /// Two dimensions differ.
    Dimensions(Box<Mismatch>),
    /// Two units differ, and the number is this many times too large.
    Units(Box<Mismatch>, f64),
    /// Only a pure number will do.
    NotPure { role: Role, found: Measured },
    /// An unmistakable conversion is applied to what is in its target unit.
    AlreadyConverted { subject: String, from: &'static str, to: &'static str },
    /// An unmistakable conversion is applied where the old unit is needed.
    UnwantedConversion { subject: String, from: &'static str, to: &'static str },
    /// Two kinds of one dimension meet.
    Kinds { role: Role, found: String, wanted: String },
    /// Temperatures with different zeros meet, in a unit of this size.
    Zeros { role: Role, found: f64, wanted: f64, size: f64 },
    /// A point meets an interval, or a sum of points.
    Weights { role: Role, found: i32, wanted: i32 },
    /// A temperature that does not count from absolute zero is a factor.
    ReadingAsFactor { zero: f64 },
    /// A difference is taken between readings whose zeros are this far apart.
    MixedDifference { zero: f64 },
    /// 273.15 or 459.67 is added to what it has been added to, or taken from what lacks it.
    OffsetAgain { added: f64 },
    /// A sum of readings is taken for one.
    TotalOfReadings { zero: f64 },
    /// The check failed on a function, which is a bug.
    Internal,
}

/// Two numbers that must agree and do not.
#[derive(Clone, Debug, PartialEq)]
pub struct Mismatch {
    pub role: Role,
    pub part: Option<Part>,
    pub found: Measured,
    pub wanted: Measured,
    /// Whether what is wanted is declared, and not inferred.
    pub is_declared: bool,
}

/// A quantity and its unit, by name.
#[derive(Clone, Debug, PartialEq)]
pub struct Measured {
    pub name: String,
    pub unit: String,
    /// Whether it is the unit that matters.
    pub is_about_unit: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Label {
    Declared {
        subject: Subject,
        is: Measured,
        is_plain: bool,
    },
    /// What the variable of this name, or this expression, was inferred to be.
    Is(Option<String>, Measured),
    Inferred(Role),
    One,
    BareFactor,
    InsideCallee,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Help {
    DidYouMean(String),
    Write(String),
    Replace {
        written: String,
        right: String,
    },
    /// Such as `/ 3.6`.
    Multiply(String),
    /// The expression, and the dimension of the factor that it lacks.
    Lacks(String, String),
    Exceeds(String, String),
    DeclareNumber {
        text: String,
        ty: String,
    },
    DeclarePlain(String),
    DeclareSignature(Name),
    Inverted {
        written: Vec<String>,
        right: String,
    },
    Swapped([String; 2]),
    /// The whole conversion of a temperature, by the zero and the size of each scale.
    Temperature {
        subject: String,
        scales: [(f64, f64); 2],
    },
    Fahrenheit,
    DeclareOne,
    /// A number that may be the conversion `right` times a `pure` factor.
    Merged {
        written: String,
        right: String,
        pure: String,
    },
    Mistyped {
        written: String,
        right: String,
    },
    /// The unit to declare instead, and whether for the result and not the operand.
    DropConversion(&'static str, bool),
    Kind {
        found: String,
        wanted: String,
    },
    Absolute {
        text: String,
        zero: f64,
    },
    Offset(f64),
    Rounding,
    ConstantExponent,
    ConstantIndex,
}

/// What the check could not follow. A function with one is not counted as checked.
#[derive(Clone, Debug, PartialEq)]
pub enum Gap {
    Syntax,
    Macro(Name),
    Type,
    Trait(Name),
    Size,
    Recursion,
    UnitText,
    /// A static that can be written to, and declares nothing.
    State,
    /// Units conflict, but no declaration has a part in it.
    Undeclared,
    /// It uses something that has a mistake of its own.
    Broken,
}

impl Finding {
    pub fn new(at: At, problem: Problem) -> Self {
        Self { at, problem, labels: Vec::new(), helps: Vec::new(), krate: None }
    }
}

impl Problem {
    /// Whether it fails the check.
    pub fn is_error(&self) -> bool {
        !matches!(self, Self::StrayTrust)
    }
}

impl Fault {
    /// Whether rustc would refuse it too. The others are only counted.
    pub fn is_error(&self) -> bool {
        !matches!(self, Self::ComputedInclude | Self::ModuleInMacro(..) | Self::Unexpanded(_))
    }
}

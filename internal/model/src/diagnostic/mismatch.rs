//! The error that matters most: two dimensions that should be one.

use std::fmt;
use std::rc::Rc;

use dimensia_units::Dimension;

use super::Subject;
use crate::model::Scalar;
use crate::syntax::Span;

/// Why two dimensions had to agree.
#[derive(Clone, Debug)]
pub enum Context {
    Add,
    Subtract,
    Compare,
    /// Operands of `%`, `min`, `hypot` and the like.
    Operands(&'static str),
    Branches,
    Elements,
    /// A value is given to something declared.
    Declared(Subject),
    Dimensionless(Subject),
}

/// One of the two things that disagree.
#[derive(Clone, Debug)]
pub struct Side {
    pub subject: Subject,
    /// `Energy`, `Mass·Length`.
    pub name: String,
    /// `kg·m`.
    pub units: String,
    pub scalar: Rc<Scalar>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Mismatch {
    pub context: Context,
    pub guilty: Side,
    pub other: Side,
    /// Whether neither side was backed by a declaration or a majority.
    pub is_tie: bool,
    /// The dimension that the guilty side lacks, if it is the dimensions that differ.
    pub missing: Option<Dimension>,
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let declared = matches!(self.context, Context::Declared(_) | Context::Dimensionless(_));
        let guilty_first = !declared && self.guilty.span.start < self.other.span.start;
        let sides =
            if guilty_first { [&self.guilty, &self.other] } else { [&self.other, &self.guilty] };
        let [a, b] = sides.map(|side| &side.name);
        match &self.context {
            Context::Add => write!(f, "cannot add {a} and {b}"),
            Context::Subtract => write!(f, "cannot subtract {b} from {a}"),
            Context::Compare => write!(f, "cannot compare {a} with {b}"),
            Context::Operands(name) => {
                write!(f, "`{name}` cannot mix {a} and {b}")
            }
            Context::Branches => write!(f, "one branch gives {a} and another {b}"),
            Context::Elements => write!(f, "one element is {a} and another {b}"),
            Context::Declared(subject) => write!(f, "{} {a}, not {b}", subject.demand()),
            Context::Dimensionless(subject) => {
                write!(f, "{subject} must be dimensionless, not {b}")
            }
        }?;
        let rows = match self.context {
            Context::Dimensionless(_) => vec![(sides[1], "is")],
            Context::Declared(_) => {
                vec![(sides[0], "must be"), (sides[1], "is")]
            }
            _ => sides.map(|side| (side, "is")).to_vec(),
        };
        let length = |text: &str| text.chars().count();
        let leads = rows
            .iter()
            .map(|(side, verb)| length(&side.subject.to_string()) + verb.len())
            .max()
            .unwrap_or(0);
        let names = rows.iter().map(|(side, _)| length(&side.name)).max().unwrap_or(0);
        rows.iter().try_for_each(|(side, verb)| {
            let labels = leads - verb.len();
            let row = format!(
                "{:labels$} {verb} {:names$}  {}",
                side.subject.to_string(),
                side.name,
                side.units
            );
            write!(f, "\n  {}", row.trim_end())
        })
    }
}

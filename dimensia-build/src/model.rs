//! What a report says, before it takes any format.

use dimensia_compiler::report::{Formula, VariableReport};
use dimensia_core::pi::Analysis;

pub(crate) struct Document {
    pub package: String,
    pub items: Vec<Item>,
    /// Source that could not be analysed, and errors that belong to no item.
    pub problems: Vec<Remark>,
}

pub(crate) struct Item {
    /// From the crate's root, as `flow::sphere`.
    pub path: String,
    pub kind: &'static str,
    /// The binary that it is part of; none for the library.
    pub binary: Option<String>,
    pub location: Location,
    /// The `cfg` conditions on the code around it.
    pub conditions: Vec<String>,
    pub docs: String,
    pub variables: Vec<VariableReport>,
    pub formulas: Vec<Formula>,
    pub source: String,
    pub analysis: Result<Analysis, String>,
    pub errors: Vec<Remark>,
    pub unchecked: Vec<Remark>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Location {
    /// Relative to the package's folder, with forward slashes.
    pub file: String,
    pub line: usize,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Remark {
    pub location: Location,
    pub text: String,
}

impl std::fmt::Display for Location {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

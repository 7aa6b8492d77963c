//! What a report says, before it takes any format.

use dimensia_compiler::report::{Formula, VariableReport};
use dimensia_core::pi::Analysis;

pub(crate) struct Document {
    pub package: String,
    pub items: Vec<Item>,
    /// Source that could not be analysed, and errors that belong to no item.
    pub problems: Vec<Remark>,
    /// None if ordinary Rust declares no dimension.
    pub check: Option<CrateCheck>,
}

/// What the crate check made of the package's ordinary Rust.
#[derive(Default)]
pub(crate) struct CrateCheck {
    /// Why it did not run, in which case all else is empty.
    pub not_run: Option<&'static str>,
    /// The lines that the command ends with.
    pub summary: String,
    pub errors: Vec<Remark>,
    pub warnings: Vec<Remark>,
    /// The types and constants that declare a dimension.
    pub declared: Vec<Listed>,
    pub checked: Vec<Listed>,
    pub unreached: Vec<Listed>,
    pub unfinished: Vec<Listed>,
    pub trusted: Vec<Remark>,
    pub unseen: Vec<Remark>,
    pub not_followed: Vec<Remark>,
}

/// A function, type or constant in ordinary Rust.
pub(crate) struct Listed {
    pub path: String,
    pub location: Location,
    /// As it is written, on one line; none if a macro makes it.
    pub signature: Option<String>,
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

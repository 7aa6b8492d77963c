//! Syntax to the typed model, or diagnostics. Knows nothing of Rust output.
//!
//! Checking goes on after a mistake: what is wrong gets the type `Ty::Error`, which fits
//! everything and so causes no second error.

mod agree;
mod arithmetic;
mod blocks;
mod bodies;
mod calculus;
mod calls;
mod collections;
mod constant;
mod constant_patterns;
mod control;
mod counts;
mod declarations;
mod defaults;
mod describe;
mod explain;
mod expressions;
mod fragments;
mod items;
mod maths;
mod methods;
mod names;
mod pi;
mod places;
mod powers;
mod repair;
mod scope;
mod statements;
mod sums;
#[cfg(test)]
mod tests;
mod types;
mod units;
mod vectors;

use std::collections::{BTreeMap, HashMap};

use declarations::{Entry, Namespace, Slot};
use dimensia_model::Unknown;
use dimensia_pi::Analysis;
use scope::Scope;

use crate::diagnostic::{Diagnostic, Subject};
use crate::model::{Expr, Program, System};
use crate::syntax::{Source, Span};

/// What a block is checked with, besides its own text.
pub struct Setting<'s> {
    /// Distinguishes this block's new dimensions, kinds and structs from all others.
    pub site: &'s str,
    /// For each checked import, in order: its description, or `None` if it was not found.
    pub descriptions: &'s [Option<String>],
    /// Whether this is ordinary Rust under `#[checked]`, where `f64` on a local says only that it
    /// is a float.
    pub is_attribute: bool,
}

pub struct Checked {
    pub program: Program,
    /// Of each `pi` item that has no mistake, by its id.
    pub analyses: BTreeMap<u64, Analysis>,
    pub diagnostics: Vec<Diagnostic>,
}

pub fn check(source: &Source, setting: &Setting) -> Checked {
    let mut checker = Checker {
        source,
        setting,
        program: Program::default(),
        analyses: BTreeMap::new(),
        entries: Vec::new(),
        names: HashMap::new(),
        open_signatures: Vec::new(),
        errors: Vec::new(),
        warnings: Vec::new(),
        scope: Scope::new(System::si()),
        depth: 0,
        origins: HashMap::new(),
        repair_budget: repair::BLOCK_BUDGET,
    };
    checker.declare_all();
    checker.define_all();
    checker.errors.append(&mut checker.scope.errors);
    checker.errors.append(&mut checker.warnings);
    checker.errors.extend(crate::traps::find(source, &checker.program));
    Checked { program: checker.program, analyses: checker.analyses, diagnostics: checker.errors }
}

struct Checker<'s> {
    source: &'s Source,
    setting: &'s Setting<'s>,
    program: Program,
    analyses: BTreeMap<u64, Analysis>,
    entries: Vec<Entry<'s>>,
    names: HashMap<(Namespace, String), Slot>,
    /// Functions whose `_`s are being inferred.
    open_signatures: Vec<usize>,
    /// The mistakes of finished items.
    errors: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
    /// The item being checked.
    scope: Scope,
    /// Of expressions and of the definitions that they set off, to bound the stack.
    depth: usize,
    /// How many more expressions the search for repairs may check.
    repair_budget: usize,
    /// What decided each unknown dimension.
    origins: HashMap<Unknown, Subject>,
}

impl Checker<'_> {
    /// Records a mistake, which makes the body unsound, or a warning, which does not.
    fn report(&mut self, error: Diagnostic) {
        if !error.is_warning() {
            self.scope.errors.push(error);
        } else if self.scope.substitute.is_none() {
            self.warnings.push(error);
        }
    }

    /// Reports `error` and gives a stand-in for the expression.
    fn fail(&mut self, error: Diagnostic) -> Expr {
        let span = error.span;
        self.report(error);
        Expr::error(span)
    }

    /// The value of `result`, or `None` once its error is reported.
    fn reported<T>(&mut self, result: Result<T, Diagnostic>) -> Option<T> {
        result.map_err(|error| self.report(error)).ok()
    }

    fn exactly<T>(&mut self, span: Span, result: Result<T, dimensia_units::Overflow>) -> Option<T> {
        self.reported(result.map_err(|overflow| Diagnostic::mistake(span, overflow)))
    }
}

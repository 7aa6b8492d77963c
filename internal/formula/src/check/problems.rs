//! What has been found wrong in a block, an item or a body.

use dimensia_units::Overflow;

use super::body::{Scope, Task};
use crate::diagnostic::Diagnostic;
use crate::model::Expr;
use crate::syntax::Span;

#[derive(Default)]
pub struct Problems {
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    /// The bodies inside that have errors of their own.
    pub failures: Vec<Failure>,
    /// Whether anything had the error type, perhaps from another item's mistake.
    pub saw_error: bool,
}

/// A body's errors, with what it takes to check the body again.
pub struct Failure {
    pub task: Task,
    pub errors: Vec<Diagnostic>,
    pub scope: Scope,
    /// How many constants there were, which a repair can use without going in a circle.
    pub known_consts: usize,
}

impl Problems {
    pub fn is_sound(&self) -> bool {
        self.errors.is_empty() && self.failures.is_empty() && !self.saw_error
    }

    /// Records a mistake, which makes the body unsound, or a warning, which does not.
    pub fn report(&mut self, problem: Diagnostic) {
        if problem.is_warning() { self.warnings.push(problem) } else { self.errors.push(problem) }
    }

    /// Reports `error` and gives a stand-in for the expression.
    pub fn fail(&mut self, error: Diagnostic) -> Expr {
        let span = error.span;
        self.report(error);
        Expr::error(span)
    }

    /// The value of `result`, or `None` once its error is reported.
    pub fn reported<T>(&mut self, result: Result<T, Diagnostic>) -> Option<T> {
        result.map_err(|error| self.report(error)).ok()
    }

    pub fn exactly<T>(&mut self, span: Span, result: Result<T, Overflow>) -> Option<T> {
        self.reported(result.map_err(|overflow| Diagnostic::mistake(span, overflow)))
    }

    /// Takes over what was found in a part.
    pub fn absorb(&mut self, part: Self) {
        self.errors.extend(part.errors);
        self.warnings.extend(part.warnings);
        self.failures.extend(part.failures);
    }
}

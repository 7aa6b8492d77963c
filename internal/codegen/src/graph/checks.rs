//! Assertions and panics, which a graph keeps as conditions beside its outputs.

use proc_macro2::TokenTree;
use quote::quote;

use super::evaluate::{Evaluator, Outcome, Stop};
use super::{Graph, Id, Term};
use crate::code::{Code, Op};
use crate::model::Rust;
use crate::syntax::{Operator, Panic, unquote};

#[derive(Clone)]
pub struct Check {
    pub fails: Id,
    /// The format string, without its values.
    pub message: String,
    pub origin: Origin,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Origin {
    Assertion,
    DebugAssertion,
    /// The one that Rust makes before it divides integers.
    Division,
}

impl Origin {
    pub const ALL: [Self; 3] = [Self::Assertion, Self::DebugAssertion, Self::Division];
}

impl Graph {
    /// `outputs`, but NaN where a check fails. Lanes cannot panic one at a time.
    pub fn spoiled(&mut self, outputs: &[Id], checks: &[Check]) -> Vec<Id> {
        let (never, nan) = (self.add(Term::Bool(false), &[]), self.real(f64::NAN));
        let always_made = checks.iter().filter(|check| check.origin != Origin::DebugAssertion);
        let fails =
            always_made.fold(never, |any, check| self.binary(Operator::Or, any, check.fails));
        outputs.iter().map(|output| self.add(Term::Select, &[fails, nan, *output])).collect()
    }
}

/// Whether the user wrote any of these.
pub fn has_assertions(checks: &[Check]) -> bool {
    checks.iter().any(|check| check.origin != Origin::Division)
}

impl Check {
    /// The statement that makes this check, given the code of its condition.
    pub fn statement(&self, fails: Code) -> Code {
        let message = self.message.replace('{', "{{").replace('}', "}}");
        let by =
            if self.origin == Origin::DebugAssertion { Panic::DEBUG_ASSERT } else { Panic::ASSERT };
        Code::assert(by, Some(Op::Not.of([fails])), quote!(#message))
    }
}

impl Evaluator<'_> {
    pub(super) fn assertion(
        &mut self,
        by: Panic,
        condition: Option<&Code>,
        message: &Rust,
    ) -> Outcome<()> {
        let (message, origin) = (
            text(by, message),
            if by.is_debug() { Origin::DebugAssertion } else { Origin::Assertion },
        );
        let Some(condition) = condition else {
            let fails = self.graph.add(Term::Bool(true), &[]);
            self.check(Check { fails, message, origin });
            return Err(Stop::Left);
        };
        // What a condition changes must be followed, even though it may not be tested.
        let must_follow = condition.any(&mut |op| self.writes(op));
        match self.condition(condition) {
            Ok(holds) => {
                let fails = self.graph.add(Term::Not, &[holds]);
                self.check(Check { fails, message, origin });
            }
            Err(Stop::Blocked(_)) if !must_follow => self.has_lost_checks = true,
            Err(stop) => return Err(stop),
        }
        Ok(())
    }

    /// Records a check that is made wherever the code being evaluated is reached.
    pub(super) fn check(&mut self, check: Check) {
        if self.graph.truth(check.fails) == Some(false) {
            return;
        }
        let reached = self.reached();
        let fails = self.graph.binary(Operator::And, reached, check.fails);
        if self.graph.truth(fails) != Some(false) && self.checked.insert((fails, check.origin)) {
            self.checks.push(Check { fails, ..check });
        }
    }

    /// The condition under which the code being evaluated runs.
    pub(super) fn reached(&mut self) -> Id {
        let mut all = self.stays.unwrap_or_else(|| self.graph.add(Term::Bool(true), &[]));
        for (condition, holds) in self.assumptions.clone() {
            let condition = if holds { condition } else { self.graph.add(Term::Not, &[condition]) };
            all = self.graph.binary(Operator::And, all, condition);
        }
        all
    }
}

/// A message as far as it is written out.
fn text(by: Panic, message: &Rust) -> String {
    let mut strings = message.tokens.clone().into_iter().filter_map(|tree| match tree {
        TokenTree::Literal(literal) => Some(literal.to_string()).filter(|text| text.contains('"')),
        _ => None,
    });
    match strings.next().map(|text| unquote(&text)) {
        Some(format) if format == "{}" => strings.next().map_or(format, |text| unquote(&text)),
        Some(format) => format,
        None => format!("`{}!` panicked in a function that is differentiated", by.name()),
    }
}

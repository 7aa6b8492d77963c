//! Derivatives and integrals, which divide and multiply dimensions.

use dimensia_units::Rational;

use super::Typer;
use super::arithmetic::shaped;
use crate::diagnostic::{Diagnostic, Mistake, NumberMistake, Subject, VectorMistake};
use crate::ids::Id;
use crate::model::{Class, Expr, LocalId, Node, Scalar};
use crate::syntax::{self, Name, Span};

const MAX_ORDER: i64 = 16;

impl Typer<'_, '_> {
    /// `diff`, `grad` and `integral`.
    pub(super) fn calculus(&mut self, name: &Name, arguments: &[syntax::Expr], span: Span) -> Expr {
        let operation = name.bare();
        let (source, by, rest) = match (operation, arguments) {
            ("integral", _) if !self.context.is_law => {
                return self
                    .problems
                    .fail(Diagnostic::mistake(name.span, NumberMistake::IntegralOutsideLaw));
            }
            (_, [source, by]) | ("diff", [source, by, _]) | ("integral", [source, by, _, _]) => {
                (source, by, &arguments[2..])
            }
            _ => {
                return self.problems.fail(Diagnostic::mistake(
                    name.span,
                    NumberMistake::CalculusOperands { function: name.text.clone() },
                ));
            }
        };
        let (value, variable) = (self.value(source, None), self.value(by, None));
        let (Some((grid, top)), Some((by_grid, bottom))) =
            (self.numeric(source, &value), self.numeric(by, &variable))
        else {
            return Expr::error(span);
        };
        let mut order = 1;
        match rest {
            [written] => {
                let checked = self.infer(written);
                let Some(whole) = self
                    .constants()
                    .exponent(&checked)
                    .and_then(Rational::to_integer)
                    .filter(|n| (1..=MAX_ORDER).contains(n))
                else {
                    return self.problems.fail(Diagnostic::mistake(
                        written.span,
                        NumberMistake::DerivativeOrder { limit: MAX_ORDER },
                    ));
                };
                order = whole as i32;
            }
            limits => limits.iter().for_each(|limit| {
                drop(self.expecting(limit, variable.ty.clone(), Subject::IntegralLimit))
            }),
        }
        let mut named = &variable;
        while let Node::Deref(inner) = &named.node {
            named = inner;
        }
        let local = if let Node::Local(local) = named.node { Some(local) } else { None };
        let is_parameter = |local: &LocalId| {
            local.index() < self.scope.parameter_count && !self.scope.locals[*local].mutable
        };
        let mistake: Option<Mistake> = if self.context.is_law {
            None
        } else if local.filter(is_parameter).is_none()
            || !self.inference_mut().equate_classes(bottom.class, Class::Real)
        {
            Some(NumberMistake::DerivativeVariable.into())
        } else if operation == "grad"
            && (grid.is_some() || !by_grid.as_ref().is_some_and(|grid| grid.is_vector()))
        {
            Some(VectorMistake::GradOperands.into())
        } else if operation == "diff" && by_grid.is_some() {
            Some(VectorMistake::DiffByVector.into())
        } else {
            None
        };
        if let Some(mistake) = mistake {
            return self.problems.fail(Diagnostic::mistake(by.span, mistake));
        }
        let power = Rational::integer(if operation == "integral" { 1 } else { -order });
        let Some(dim) = self.problems.exactly(span, top.dim.times(&bottom.dim, power)) else {
            return Expr::error(span);
        };
        self.inference_mut().equate_classes(top.class, Class::Real);
        let grid = if operation == "grad" { by_grid } else { grid };
        // A law may differentiate by anything, and its lines are not kept.
        let node = local.map_or(Node::Error, |variable| Node::Derivative {
            value: Box::new(value),
            variable,
            order: order as u32,
        });
        Expr::new(node, shaped(grid.as_ref(), Scalar::bare(Class::Real, dim)), span)
    }
}

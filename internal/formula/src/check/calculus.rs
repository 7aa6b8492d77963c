//! Derivatives and integrals, which divide and multiply dimensions.

use dimensia_units::Rational;

use super::Checker;
use super::arithmetic::shaped;
use crate::diagnostic::Diagnostic;
use crate::model::{Class, Expr, Node, Scalar};
use crate::syntax::{self, Name, Span};

const MAX_ORDER: i64 = 16;

impl Checker<'_> {
    /// `diff`, `grad` and `integral`.
    pub(super) fn calculus(&mut self, name: &Name, arguments: &[syntax::Expr], span: Span) -> Expr {
        let operation = name.bare();
        let (source, by, rest) = match (operation, arguments) {
            ("integral", _) if !self.scope.is_law => {
                let error = Diagnostic::new(
                    name.span,
                    "`integral` belongs in a `law`, since it cannot be computed symbolically",
                );
                return self.fail(error.help("sum the integrand in a loop"));
            }
            (_, [source, by]) | ("diff", [source, by, _]) | ("integral", [source, by, _, _]) => {
                (source, by, &arguments[2..])
            }
            _ => {
                return self.fail(Diagnostic::new(
                    name.span,
                    format!("`{name}` takes an expression and a variable"),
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
                    .constant_exponent(&checked)
                    .and_then(Rational::to_integer)
                    .filter(|n| (1..=MAX_ORDER).contains(n))
                else {
                    return self.fail(Diagnostic::new(
                        written.span,
                        format!(
                            "the order of a derivative is a whole constant from 1 to {MAX_ORDER}"
                        ),
                    ));
                };
                order = whole as i32;
            }
            limits => limits.iter().for_each(|limit| {
                drop(self.expecting(limit, variable.ty.clone(), "a limit of the integral"))
            }),
        }
        let mut named = &variable;
        while let Node::Deref(inner) = &named.node {
            named = inner;
        }
        let local = if let Node::Local(local) = named.node { Some(local) } else { None };
        let is_parameter = |local: &usize| {
            *local < self.scope.parameter_count && !self.scope.locals[*local].mutable
        };
        let problem = if self.scope.is_law {
            None
        } else if local.filter(is_parameter).is_none()
            || !self.program.inference.equate_classes(bottom.class, Class::Real)
        {
            Some((
                "a derivative is taken by a real parameter of the function that is not `mut`",
                "move the formula into a function that has this as a parameter",
            ))
        } else if operation == "grad"
            && (grid.is_some() || !by_grid.as_ref().is_some_and(|grid| grid.is_vector()))
        {
            Some(("`grad` takes a number and a vector", "`diff` differentiates by a number"))
        } else {
            (operation == "diff" && by_grid.is_some()).then_some((
                "`diff` differentiates by one number",
                "`grad` differentiates by a vector",
            ))
        };
        if let Some((message, help)) = problem {
            return self.fail(Diagnostic::new(by.span, message).help(help));
        }
        let power = Rational::integer(if operation == "integral" { 1 } else { -order });
        let Some(dim) = self.exactly(span, top.dim.times(&bottom.dim, power)) else {
            return Expr::error(span);
        };
        self.program.inference.equate_classes(top.class, Class::Real);
        let grid = if operation == "grad" { by_grid } else { grid };
        let node = Node::Derivative {
            value: Box::new(value),
            variable: local.unwrap_or_default(),
            order: order as u32,
        };
        Expr::new(node, shaped(grid.as_ref(), Scalar::bare(Class::Real, dim)), span)
    }
}

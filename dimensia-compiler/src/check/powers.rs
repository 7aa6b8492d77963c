//! Powers. Only a constant exponent can raise a dimension.

use dimensia_core::Rational;

use super::Checker;
use super::arithmetic::Operand;
use crate::diagnostic::{Diagnostic, quoted};
use crate::model::{Class, Dim, Expr, Node, Scalar};
use crate::syntax::{self, Span};

impl Checker<'_> {
    /// `spelling` is `^`, `powi`, `powf` or `pow`.
    pub(super) fn power(
        &mut self,
        spelling: &str,
        (base_source, base): Operand,
        source: &syntax::Expr,
        span: Span,
    ) -> Expr {
        let exponent = self.value(source, None);
        let (Some(scalar), Some(power)) =
            (self.scalar(base_source, &base), self.scalar(source, &exponent))
        else {
            return Expr::error(span);
        };
        if !self.dimensionless(source, &power, "an exponent") {
            return Expr::error(span);
        }
        let constant = self.constant_exponent(&exponent);
        if constant.is_none() {
            self.scope.uses.as_exponent.push(power.class);
        }
        let inference = &mut self.program.inference;
        let whole = constant.and_then(Rational::to_integer);
        let error = if inference.is_integer(scalar.class) {
            let fits = whole.map_or_else(
                || {
                    constant.is_none()
                        && inference.equate_classes(power.class, Class::Integer("u32"))
                },
                |n| (0..128).contains(&n),
            );
            (!fits).then(|| {
                Diagnostic::new(
                    base_source.span,
                    format!(
                        "{} is an integer, which has only whole, positive powers",
                        quoted(base_source)
                    ),
                )
                .help(format!(
                    "convert it: `({} as f64)`",
                    super::describe::as_operand(base_source)
                ))
            })
        } else {
            let integer = inference.fresh_integer();
            // `2^k` is an integer only where its use makes it one.
            let stays_open = spelling != "powi"
                && spelling != "powf"
                && whole.is_some_and(|n| (0..128).contains(&n));
            if !stays_open {
                inference.equate_classes(scalar.class, Class::Real);
            }
            let is_whole = spelling != "powi"
                || whole.is_some()
                || (constant.is_none() && inference.equate_classes(power.class, integer));
            (!is_whole).then(|| {
                Diagnostic::new(
                    source.span,
                    format!("`powi` takes an integer, which {} is not", quoted(source)),
                )
                .help("use `powf` or `^`")
            })
        };
        let dim = match (error, constant) {
            (Some(error), _) => return self.fail(error),
            (None, Some(constant)) => self.exactly(span, scalar.dim.pow(constant)),
            (None, None) => self.base_of_variable_power(base_source, &scalar, source, &exponent),
        };
        let Some(dim) = dim else { return Expr::error(span) };
        let node = Node::Power {
            base: Box::new(base),
            exponent: Box::new(exponent),
            constant,
            as_powf: spelling == "powf",
        };
        Expr::new(node, Scalar::bare(scalar.class, dim).into(), span)
    }

    fn base_of_variable_power(
        &mut self,
        source: &syntax::Expr,
        base: &Scalar,
        exponent_source: &syntax::Expr,
        exponent: &Expr,
    ) -> Option<Dim> {
        if self.program.inference.equate(&base.dim, &Dim::ONE) == Ok(true) {
            return Some(Dim::ONE);
        }
        let (name, power) = (self.name_of(base), quoted(exponent_source));
        let reason = match self.evaluate(exponent) {
            Some(_) => "is not a fraction of two 64-bit integers",
            None => "is not a constant",
        };
        let error = Diagnostic::new(exponent_source.span, format!("{} is {name}, so its exponent must be a rational constant, and {power} {reason}", quoted(source)))
            .help("make the exponent a literal or a `const`, or make the base dimensionless by dividing it by a reference value or a unit");
        self.reported(Err(error))
    }
}

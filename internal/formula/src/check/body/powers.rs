//! Powers. Only a constant exponent can raise a dimension.

use dimensia_units::Rational;

use super::Typer;
use super::arithmetic::Operand;
use crate::check::problems::Problems;
use crate::diagnostic::{
    Caution, Diagnostic, NumberMistake, RoundedExponent, Subject, Trap, Warning,
};
use crate::model::{Class, Dim, Expr, Inference, LocalId, Node, Scalar};
use crate::syntax::{self, ExprKind, Operator, Span};

/// A `^` in ordinary Rust between numbers that are not known to be real.
pub struct Caret {
    base: (syntax::Expr, Class),
    exponent: (syntax::Expr, Class),
    constant: Option<Rational>,
    span: Span,
}

/// An exponent with a division in it.
pub struct Exponent {
    base: Class,
    class: Class,
    quotient: syntax::Expr,
}

impl Typer<'_, '_> {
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
        if !self.dimensionless(source, &power, &Subject::Exponent) {
            return Expr::error(span);
        }
        let is_rust_integer = self.env.setting.is_attribute && matches!(spelling, "powi" | "pow");
        if is_rust_integer && (spelling == "powi" || self.inference().is_integer(scalar.class)) {
            self.inference_mut().make_integer(power.class);
        }
        let constant = self.constants().exponent(&exponent);
        if constant.is_none() {
            self.uses.as_exponent.push(power.class);
        }
        self.uses.beyond_rust.extend([scalar.class, power.class]);
        if spelling != "powi" {
            self.note_exponent(scalar.class, source, &exponent);
        }
        let may_be_xor = self.env.setting.is_attribute
            && spelling == "^"
            && constant.is_none_or(|constant| constant.to_integer().is_some())
            && [scalar.class, power.class]
                .iter()
                .all(|class| self.inference().class(*class) != Class::Real);
        if may_be_xor {
            self.uses.carets.push(Caret {
                base: (base_source.clone(), scalar.class),
                exponent: (source.clone(), power.class),
                constant,
                span,
            });
        }
        let inference = &mut self.env.program.inference;
        let whole = constant.and_then(Rational::to_integer);
        let error = if inference.is_integer(scalar.class) {
            let fits = whole.map_or_else(
                || {
                    constant.is_none()
                        && inference.equate_classes(power.class, Class::Integer("u32"))
                },
                |n| (0..128).contains(&n),
            );
            (!fits).then(|| integer_base(base_source))
        } else {
            let integer = inference.fresh_integer();
            // `2^k` is an integer only where its use makes it one.
            let stays_open = spelling != "powi"
                && spelling != "powf"
                && whole.is_some_and(|n| (0..128).contains(&n));
            if !stays_open && !may_be_xor {
                inference.equate_classes(scalar.class, Class::Real);
            }
            let is_whole = spelling != "powi"
                || whole.is_some()
                || (constant.is_none() && inference.equate_classes(power.class, integer));
            (!is_whole).then(|| {
                Diagnostic::mistake(
                    source.span,
                    NumberMistake::FractionForPowi { exponent: source.to_string() },
                )
            })
        };
        let dim = match (error, constant) {
            (Some(error), _) => return self.problems.fail(error),
            (None, Some(constant)) => self.problems.exactly(span, scalar.dim.pow(constant)),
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

    /// Notes a `let` of a quotient, in case its variable becomes an exponent.
    pub(super) fn note_quotient(&mut self, local: LocalId, source: &syntax::Expr, value: &Expr) {
        let is_real = |class| self.inference().class(class) == Class::Real;
        if value.ty.scalar().is_some_and(|scalar| !is_real(scalar.class))
            && let Some(quotient) = quotient_in(source)
        {
            self.uses.quotients.push((local, quotient.clone()));
        }
    }

    fn note_exponent(&mut self, base: Class, source: &syntax::Expr, value: &Expr) {
        let mut named = value;
        while let Node::Negate(inner) = &named.node {
            named = inner;
        }
        let quotient = match named.node {
            Node::Local(local) => {
                self.uses.quotients.iter().find(|(known, _)| *known == local).map(|found| &found.1)
            }
            _ => quotient_in(source),
        };
        if let (Some(quotient), Some(scalar)) = (quotient, value.ty.scalar()) {
            let exponent = Exponent { base, class: scalar.class, quotient: quotient.clone() };
            self.uses.exponents.push(exponent);
        }
    }

    fn base_of_variable_power(
        &mut self,
        source: &syntax::Expr,
        base: &Scalar,
        exponent_source: &syntax::Expr,
        exponent: &Expr,
    ) -> Option<Dim> {
        if self.inference_mut().equate(&base.dim, &Dim::ONE) == Ok(true) {
            return Some(Dim::ONE);
        }
        let mistake = NumberMistake::VariableExponent {
            base: source.to_string(),
            dimension: self.describer().quantity(base),
            exponent: exponent_source.to_string(),
            is_constant: self.constants().evaluate(exponent).is_some(),
        };
        self.problems.reported(Err(Diagnostic::mistake(exponent_source.span, mistake)))
    }
}

/// Warns of each `^` that met no real number, and so is valid Rust with another meaning.
pub fn settle_carets(carets: &[Caret], inference: &mut Inference, problems: &mut Problems) {
    for Caret { base: (base, class), exponent: (exponent, power), constant, span } in carets {
        if [class, power].iter().any(|class| inference.class(**class) == Class::Real)
            && !inference.is_integer(*class)
        {
            inference.equate_classes(*class, Class::Real);
            continue;
        }
        let ty = match inference.class(*class) {
            Class::Integer(name) => name,
            _ => "i32",
        };
        let whole = constant.and_then(Rational::to_integer);
        let fits = match whole {
            Some(whole) if (0..128).contains(&whole) => true,
            _ if !inference.is_integer(*class) => inference.equate_classes(*class, Class::Real),
            Some(_) => false,
            None => inference.equate_classes(*power, Class::Integer("u32")),
        };
        let written = format!("{base} ^ {exponent}");
        if !fits {
            // An integer that was known to be one has been reported already.
            if !problems.errors.iter().any(|error| error.span.coincides(base.span)) {
                problems.report(integer_base(base));
            }
            continue;
        }
        let warning = Warning {
            trap: Trap::IntegerPower,
            likely: format!("unchecked!({ty}, {written})"),
            compiled: format!("pow({base}, {})", exponent.without_parentheses()),
            written,
        };
        problems.report(Diagnostic::warning(*span, warning));
    }
}

/// `x^(1 / n)` with an integer `n` would be `x^0`.
pub fn refuse_rounded_exponents(
    exponents: &[Exponent],
    inference: &Inference,
    problems: &mut Problems,
) {
    for Exponent { base, class, quotient } in exponents {
        let ExprKind::Chain(first, rest) = &quotient.kind else { continue };
        if inference.is_integer(*base) || !inference.is_integer(*class) {
            continue;
        }
        let as_real = |operand: &syntax::Expr| match unsigned_part(operand).kind {
            ExprKind::Number(_) => operand.to_string(),
            _ => format!("{} as f64", crate::check::describe::as_operand(operand)),
        };
        let real = rest.iter().fold(as_real(first), |text, (operator, operand)| {
            format!("{text} {} {}", operator.symbol(), as_real(operand))
        });
        let rounded = RoundedExponent { quotient: quotient.to_string(), real };
        // A count may well be halved, but a literal over a count is meant as a root.
        problems.report(match unsigned_part(first).kind {
            ExprKind::Number(_) => {
                Diagnostic::mistake(quotient.span, NumberMistake::RoundedExponent(rounded))
            }
            _ => Diagnostic::caution(quotient.span, Caution::RoundedExponent(rounded)),
        });
    }
}

fn integer_base(source: &syntax::Expr) -> Diagnostic {
    let mistake = NumberMistake::IntegerBase {
        value: source.to_string(),
        as_operand: crate::check::describe::as_operand(source),
    };
    Diagnostic::mistake(source.span, mistake)
}

/// `source` without its parentheses and signs.
fn unsigned_part(source: &syntax::Expr) -> &syntax::Expr {
    match &source.kind {
        ExprKind::Paren(inner) | ExprKind::Negate(inner) => unsigned_part(inner),
        _ => source,
    }
}

/// The first product with a division in it, among the arithmetic of `source`.
fn quotient_in(source: &syntax::Expr) -> Option<&syntax::Expr> {
    let source = unsigned_part(source);
    let ExprKind::Chain(_, rest) = &source.kind else { return None };
    if rest.iter().any(|(operator, _)| *operator == Operator::Divide) {
        return Some(source);
    }
    source.children().into_iter().find_map(quotient_in)
}

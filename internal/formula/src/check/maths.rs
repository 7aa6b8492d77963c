//! The built-in functions of numbers.

use dimensia_units::Rational;

use super::Checker;
use super::agree::Party;
use super::arithmetic::Operand;
use crate::diagnostic::{Advice, Context, Diagnostic, NumberMistake, Subject};
use crate::model::{Class, Container, Dim, Expr, Linear, Math, Node, Rule, Scalar, Ty};
use crate::syntax::{self, ExprKind, Name, Operator, Span};

impl Checker<'_> {
    /// A call of a built-in function, as `f(a, b)` or as `a.f(b)`. `None` if there is no such one.
    pub(super) fn built_in_call(
        &mut self,
        name: &Name,
        receiver: Option<Operand>,
        arguments: &[syntax::Expr],
        hint: Option<&Ty>,
        span: Span,
    ) -> Option<Expr> {
        let text = name.bare();
        let (math, linear) = (Math::named(text), Linear::named(text));
        let arity = match text {
            "diff" | "grad" | "integral" if receiver.is_none() => {
                return Some(self.calculus(name, arguments, span));
            }
            "Some" if receiver.is_none() => return Some(self.some(name, arguments, span)),
            "log" if arguments.len() + usize::from(receiver.is_some()) == 1 => {
                return Some(
                    self.fail(Diagnostic::mistake(name.span, NumberMistake::LogWithoutBase)),
                );
            }
            "min" | "max" if receiver.is_none() => arguments.len().max(2),
            "powi" | "powf" | "pow" => 2,
            _ => math.map(Math::arity).or(linear.map(Linear::arity))?,
        };
        if !self.arity(name, arity - usize::from(receiver.is_some()), arguments) {
            return Some(self.abandon(arguments, span));
        }
        let mut operands: Vec<Operand> = receiver
            .map(|(source, value)| (source, self.dereferenced(value)))
            .into_iter()
            .collect();
        if text.starts_with("pow") {
            let base =
                operands.pop().unwrap_or_else(|| (&arguments[0], self.value(&arguments[0], None)));
            return Some(self.power(text, base, &arguments[arguments.len() - 1], span));
        }
        let pure = Ty::dimensionless(Class::Real);
        let hint = match math.map(Math::rule) {
            Some(Rule::Pure) => Some(&pure),
            Some(Rule::Alike) => hint,
            _ => None,
        };
        operands.extend(arguments.iter().map(|argument| (argument, self.value(argument, hint))));
        let ty = match (math, linear) {
            (Some(function), _) => self.math(function, &operands, hint, span),
            (_, function) => self.linear(function?, &operands),
        };
        let values = operands.into_iter().map(|(_, value)| value).collect();
        let node = match math {
            Some(function) => Node::Math(function, values),
            None => Node::Linear(linear?, values),
        };
        Some(Expr::new(node, ty.unwrap_or(Ty::Error), span))
    }

    fn some(&mut self, name: &Name, arguments: &[syntax::Expr], span: Span) -> Expr {
        if !self.arity(name, 1, arguments) {
            return Expr::error(span);
        }
        let value = self.infer(&arguments[0]);
        let ty = value.ty.clone().inside(Container::Option);
        Expr::new(Node::Option(Some(Box::new(value))), ty, span)
    }

    fn math(
        &mut self,
        function: Math,
        operands: &[Operand],
        hint: Option<&Ty>,
        span: Span,
    ) -> Option<Ty> {
        let name = function.name();
        let role = Subject::Argument(name.into());
        let scalars: Vec<_> = operands
            .iter()
            .map(|(source, value)| {
                if function.works_on_integers() {
                    self.scalar(source, value)
                } else {
                    self.real(source, value, &role)
                }
            })
            .collect();
        let pure = Ty::dimensionless(Class::Real);
        if function.rule() == Rule::Pure {
            let pairs = operands.iter().zip(&scalars);
            let failures = pairs.filter(|((source, _), scalar)| {
                scalar.as_ref().is_some_and(|scalar| !self.dimensionless(source, scalar, &role))
            });
            if failures.count() > 0 {
                // What was meant is not known, so the result must not cause a second error.
                let error = self.scope.errors.pop()?;
                let error =
                    error.advised(function.rounds().then_some(Advice::RoundingDependsOnUnit));
                return self.reported(Err(error));
            }
            return Some(if function == Math::SinCos { Ty::Tuple(vec![pure; 2]) } else { pure });
        }
        let scalars = scalars.into_iter().collect::<Option<Vec<_>>>()?;
        let first = &scalars[0];
        let context = |_| Context::Operands(name);
        let keeps_weight = function.picks_an_argument() || function == Math::Abs;
        Some(match function.rule() {
            Rule::Power(numerator, denominator) => {
                let dim =
                    Rational::new(numerator, denominator).and_then(|power| first.dim.pow(power));
                Scalar::bare(Class::Real, self.exactly(span, dim)?).into()
            }
            Rule::Alike => {
                let (_, shared, _) = self.alike(operands, hint, !keeps_weight, &context)?;
                let weight = match function {
                    Math::Abs => shared.weight.map(i32::abs),
                    _ => shared.weight,
                };
                Scalar { weight, ..shared }.into()
            }
            Rule::Ratio => {
                self.alike(operands, None, true, &context).map_or(pure.clone(), |_| pure)
            }
            Rule::SignOf => Scalar { weight: None, ..(**first).clone() }.into(),
            Rule::Sign => Ty::dimensionless(first.class),
            Rule::Test | Rule::Pure => Ty::Bool,
            Rule::Order => {
                self.alike(operands, None, false, &|_| Context::Compare);
                if function == Math::TotalCmp {
                    Ty::Ordering
                } else {
                    Ty::Ordering.inside(Container::Option)
                }
            }
            Rule::MulAdd => {
                let product = self.product(&operands[..2], &[Operator::Multiply])?.pop()?;
                let (a, b) = (operands[0].0, operands[1].0);
                let source = syntax::Expr::synthetic(
                    ExprKind::Chain(Box::new(a.clone()), vec![(Operator::Multiply, b.clone())]),
                    span,
                );
                let term = Scalar { weight: None, ..(*scalars[2]).clone() }.into();
                self.agree(
                    Context::Add,
                    Party::Written(operands[2].0, &term),
                    Party::Written(&source, &product),
                    true,
                )?
            }
        })
    }

    /// The sum or product of an iterator.
    pub(super) fn total(
        &mut self,
        name: &Name,
        source: &syntax::Expr,
        iterator: Expr,
        item: &Ty,
        span: Span,
    ) -> Expr {
        let element = Expr::new(Node::Error, self.program.inference.referent(item), source.span);
        let Some((grid, scalar)) = self.numeric(source, &element) else { return Expr::error(span) };
        let operator = if name.text == "sum" { Operator::Add } else { Operator::Multiply };
        if operator == Operator::Multiply {
            if grid.is_some() {
                let mistake = NumberMistake::ProductOfVectors { items: source.to_string() };
                return self.fail(Diagnostic::mistake(name.span, mistake));
            }
            if self.program.inference.equate(&scalar.dim, &Dim::ONE) != Ok(true) {
                let mistake =
                    NumberMistake::ProductWithDimension { dimension: self.name_of(&scalar) };
                return self.fail(Diagnostic::mistake(name.span, mistake));
            }
        }
        let ty = super::arithmetic::shaped(
            grid.as_ref(),
            Scalar { weight: scalar.weight.filter(|weight| *weight == 0), ..(*scalar).clone() },
        );
        Expr::new(Node::Total(operator, Box::new(iterator)), ty, span)
    }
}

//! The built-in functions of numbers.

use std::rc::Rc;

use super::Typer;
use super::agree::Party;
use super::arithmetic::Operand;
use crate::diagnostic::{Advice, Context, Diagnostic, NumberMistake, Subject};
use crate::model::{
    Class, Container, Dim, Expr, Gives, Linear, Math, Node, Rule, Scalar, Takes, Ty,
};
use crate::syntax::{self, ExprKind, Name, Operator, Span};

impl Typer<'_, '_> {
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
                    self.problems
                        .fail(Diagnostic::mistake(name.span, NumberMistake::LogWithoutBase)),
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
        if matches!(text, "powi" | "powf" | "pow") {
            let base =
                operands.pop().unwrap_or_else(|| (&arguments[0], self.value(&arguments[0], None)));
            return Some(self.power(text, base, &arguments[arguments.len() - 1], span));
        }
        let pure = Ty::dimensionless(Class::Real);
        let hint = match math.map(Math::rule) {
            Some(rule) if rule.is_pure() => Some(&pure),
            Some(rule) if rule.is_uniform() => hint,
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

    /// The type of a call, by the function's row.
    fn math(
        &mut self,
        function: Math,
        operands: &[Operand],
        hint: Option<&Ty>,
        span: Span,
    ) -> Option<Ty> {
        let rule = function.rule();
        let scalars = self.numbers_for(function, operands)?;

        let shared = if rule.compares() { self.shared_by(function, operands, hint) } else { None };

        let pure = Ty::dimensionless(Class::Real);
        Some(match rule.result {
            Gives::One if function.works_on_integers() => {
                Ty::dimensionless(scalars[0].as_ref()?.class)
            }
            Gives::One | Gives::Angle => pure,
            Gives::D if rule.compares() => shared?.into(),
            Gives::D => Scalar { weight: None, ..(**scalars[0].as_ref()?).clone() }.into(),
            Gives::Power(..) => {
                let dim = scalars[0].as_ref()?.dim.pow(rule.power()?);
                Scalar::bare(Class::Real, self.problems.exactly(span, dim)?).into()
            }
            Gives::Product => self.product_of_operands(rule, operands, span)?,
            Gives::Pair => Ty::Tuple(vec![pure; 2]),
            Gives::Bool => Ty::Bool,
            Gives::Ordering => Ty::Ordering,
            Gives::PartialOrdering => Ty::Ordering.inside(Container::Option),
        })
    }

    /// Each operand as a number, dimensionless where it must be. A pure result is known whatever is
    /// wrong with its operand, so only that may be missing.
    fn numbers_for(
        &mut self,
        function: Math,
        operands: &[Operand],
    ) -> Option<Vec<Option<Rc<Scalar>>>> {
        let (rule, role) = (function.rule(), Subject::Argument(function.name().into()));
        let mut scalars = Vec::new();
        for (source, value) in operands {
            scalars.push(if function.works_on_integers() {
                self.scalar(source, value)
            } else {
                self.real(source, value, &role)
            });
        }
        let mut is_sound = true;
        for (position, scalar) in scalars.iter().enumerate() {
            match (rule.takes(position).is_pure(), scalar) {
                (true, Some(scalar))
                    if !self.dimensionless(operands[position].0, scalar, &role) =>
                {
                    let error = self.problems.errors.pop()?;
                    self.problems.report(
                        error.advised(function.rounds().then_some(Advice::RoundingDependsOnUnit)),
                    );
                    // What was meant is not known, so the result must not cause a second error.
                    is_sound = false;
                }
                (false, None) => is_sound = false,
                _ => {}
            }
        }
        is_sound.then_some(scalars)
    }

    /// What the operands that are `D` have in common.
    fn shared_by(
        &mut self,
        function: Math,
        operands: &[Operand],
        hint: Option<&Ty>,
    ) -> Option<Scalar> {
        let rule = function.rule();
        let positions = rule.positions(Takes::D, operands.len());
        let subset: Vec<Operand>;
        let operands = if positions.len() == operands.len() {
            operands
        } else {
            subset = positions.iter().map(|position| operands[*position].clone()).collect();
            &subset
        };
        let context = if rule.orders() { Context::Compare } else { Context::Operands(rule.name) };
        let keeps_weight = function.picks_an_argument() || rule.orders() || function == Math::Abs;
        let (_, mut shared, _) = self.alike(operands, hint, !keeps_weight, &|_| context.clone())?;
        if function == Math::Abs {
            shared.weight = shared.weight.map(i32::abs);
        }
        Some(shared)
    }

    /// The type of `D * E`, which a parameter of that dimension is added to.
    fn product_of_operands(&mut self, rule: &Rule, operands: &[Operand], span: Span) -> Option<Ty> {
        let product = self.product(&operands[..2], &[Operator::Multiply])?.pop()?;
        let Some(&position) = rule.positions(Takes::Product, operands.len()).first() else {
            return Some(product);
        };
        let (a, b, (source, term)) = (&operands[0], &operands[1], &operands[position]);
        let term = self.scalar(source, term)?;
        let factors =
            ExprKind::Chain(Box::new(a.0.clone()), vec![(Operator::Multiply, b.0.clone())]);
        let factors = syntax::Expr::synthetic(factors, span);
        let term = Scalar { weight: None, ..(*term).clone() }.into();
        self.agree(
            Context::Add,
            Party::Written(source, &term),
            Party::Written(&factors, &product),
            true,
        )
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
        let element = Expr::new(Node::Error, self.inference().referent(item), source.span);
        let Some((grid, scalar)) = self.numeric(source, &element) else { return Expr::error(span) };
        let operator = if name.text == "sum" { Operator::Add } else { Operator::Multiply };
        if operator == Operator::Multiply {
            if grid.is_some() {
                let mistake = NumberMistake::ProductOfVectors { items: source.to_string() };
                return self.problems.fail(Diagnostic::mistake(name.span, mistake));
            }
            if self.inference_mut().equate(&scalar.dim, &Dim::ONE) != Ok(true) {
                let mistake = NumberMistake::ProductWithDimension {
                    dimension: self.describer().quantity(&scalar),
                };
                return self.problems.fail(Diagnostic::mistake(name.span, mistake));
            }
        }
        let ty = super::arithmetic::shaped(
            grid.as_ref(),
            Scalar { weight: scalar.weight.filter(|weight| *weight == 0), ..(*scalar).clone() },
        );
        Expr::new(Node::Total(operator, Box::new(iterator)), ty, span)
    }
}

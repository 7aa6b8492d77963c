//! The exact value of a constant expression, in SI units.

use std::f64::consts::{PI, TAU};

use dimensia_units::{Rational, Scale};

use crate::model::{Class, Exact, Expr, Math, Node, Program, Statement};
use crate::syntax::Operator;

/// Works out constant expressions.
pub struct Constants<'p>(pub &'p Program);

impl Constants<'_> {
    pub fn exponent(&self, exponent: &Expr) -> Option<Rational> {
        match &exponent.node {
            Node::Number(number) => number.rational(),
            _ => self.evaluate(exponent)?.to_rational(),
        }
    }

    pub fn evaluate(&self, value: &Expr) -> Option<Exact> {
        match &value.node {
            Node::Number(number) => Some(Exact::signed(false, number.magnitude())),
            Node::Quantity { number, frame, rpm } => {
                let turning = rpm
                    .as_ref()
                    .map(|kind| frame.turning(&self.0.inference.kind(kind)))
                    .transpose()
                    .ok()?;
                let scale = turning.map_or_else(|| frame.scale.clone(), |frame| frame.scale);
                Exact::signed(number.value < 0.0, number.magnitude())
                    .times(&scale.into())?
                    .plus(&Exact::from_rational(frame.offset))
            }
            Node::Physical(constant) => {
                Some(Exact::signed(constant.negative, Some(constant.magnitude.clone())))
            }
            Node::Float(value) if *value == PI => Some(Scale::pi().into()),
            Node::Float(value) if *value == TAU => {
                Exact::from_rational(2.into()).times(&Scale::pi().into())
            }
            Node::Float(value) => Exact::from_rounded(*value),
            Node::Const(constant) => self.0.consts[*constant].exact.clone(),
            Node::Negate(inner) => Some(self.evaluate(inner)?.negated()),
            Node::Cast(inner) if value.ty.scalar()?.class == Class::Real => self.evaluate(inner),
            Node::Block(statements, Some(tail))
                if statements.iter().all(|s| matches!(s, Statement::Import(_))) =>
            {
                self.evaluate(tail)
            }
            Node::Chain(first, steps) => {
                let is_integer = self.0.inference.is_integer(value.ty.scalar()?.class);
                steps.iter().try_fold(self.evaluate(first)?, |left, step| {
                    combine(step.operator, &left, self.evaluate(&step.operand)?, is_integer)
                })
            }
            Node::Power { base, constant: Some(power), .. } => self.evaluate(base)?.pow(*power),
            Node::Power { base, exponent, .. } => self.apply(Math::Powf, &[base, exponent]),
            Node::Math(function, arguments) => {
                self.apply(*function, &arguments.iter().collect::<Vec<_>>())
            }
            _ => None,
        }
    }

    fn apply(&self, function: Math, arguments: &[&Expr]) -> Option<Exact> {
        let values =
            arguments.iter().map(|argument| self.evaluate(argument)).collect::<Option<Vec<_>>>()?;
        if let Some(power) = function.rule().power() {
            return values[0].pow(power);
        }
        Exact::from_rounded(function.apply(&values.iter().map(Exact::to_f64).collect::<Vec<_>>())?)
    }
}

fn combine(operator: Operator, left: &Exact, right: Exact, is_integer: bool) -> Option<Exact> {
    let whole = |value: &Exact| value.to_rational()?.to_integer();
    let integer = |value: Option<i64>| Some(Exact::from_rational(Rational::new(value?, 1).ok()?));
    match operator {
        Operator::Add => left.plus(&right),
        Operator::Subtract => left.plus(&right.negated()),
        Operator::Multiply => left.times(&right),
        Operator::Divide if is_integer => integer(whole(left)?.checked_div(whole(&right)?)),
        Operator::Divide => left.times(&right.pow(-Rational::ONE)?),
        Operator::Remainder => integer(whole(left)?.checked_rem(whole(&right)?)),
        Operator::And | Operator::Or => None,
    }
}

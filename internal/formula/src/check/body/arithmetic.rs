//! What counts as a number, and chains of operators on numbers.

use std::rc::Rc;

use dimensia_units::Rational;

use super::Typer;
use super::agree::Party;
use crate::diagnostic::{Context, Diagnostic, NumberMistake, Subject};
use crate::model::{Class, Expr, Grid, Node, Scalar, Step, Ty};
use crate::syntax::{self, ExprKind, Operator, Span};

/// A checked expression beside its source.
pub type Operand<'a> = (&'a syntax::Expr, Expr);

pub fn shaped(grid: Option<&Grid>, scalar: Scalar) -> Ty {
    grid.map_or_else(|| scalar.clone().into(), |grid| grid.filled_with(scalar.clone().into()))
}

impl Typer<'_, '_> {
    /// The number, vector or matrix that `value` is. `None` means that a mistake has been reported.
    pub(super) fn numeric(
        &mut self,
        source: &syntax::Expr,
        value: &Expr,
    ) -> Option<(Option<Grid>, Rc<Scalar>)> {
        if let Ty::Number(scalar) = &value.ty {
            return Some((None, scalar.clone()));
        }
        let ty = self.inference().shape(&value.ty);
        let (grid, element) =
            Grid::of(&ty).map_or((None, &ty), |(grid, element)| (Some(grid), element));
        let inference = &mut self.env.program.inference;
        let scalar = match element {
            Ty::Number(scalar) => scalar.clone(),
            Ty::Error => return None,
            Ty::Unknown(_) | Ty::Never => {
                let scalar = Rc::new(Scalar::bare(inference.fresh_class(), inference.fresh_dim()));
                self.meet(element, &Ty::Number(scalar.clone())).ok()?;
                scalar
            }
            _ => {
                let mistake = NumberMistake::NotNumeric {
                    value: source.to_string(),
                    ty: self.describer().ty(&ty),
                    is_container: matches!(ty, Ty::Of(..)),
                };
                return self.problems.reported(Err(Diagnostic::mistake(source.span, mistake)));
            }
        };
        if grid.is_some() && !self.inference_mut().equate_classes(scalar.class, Class::Real) {
            let mistake = NumberMistake::VectorOfIntegers { value: source.to_string() };
            return self.problems.reported(Err(Diagnostic::mistake(source.span, mistake)));
        }
        Some((grid, scalar))
    }

    pub(super) fn scalar(&mut self, source: &syntax::Expr, value: &Expr) -> Option<Rc<Scalar>> {
        match self.numeric(source, value)? {
            (None, scalar) => Some(scalar),
            _ => {
                let mistake = NumberMistake::VectorForNumber {
                    value: source.to_string(),
                    ty: self.describer().ty(&value.ty),
                };
                self.problems.reported(Err(Diagnostic::mistake(source.span, mistake)))
            }
        }
    }

    /// A number that is not an integer.
    pub(super) fn real(
        &mut self,
        source: &syntax::Expr,
        value: &Expr,
        role: &Subject,
    ) -> Option<Rc<Scalar>> {
        let scalar = self.scalar(source, value)?;
        if self.inference_mut().equate_classes(scalar.class, Class::Real) {
            return Some(scalar);
        }
        let error = self.explainer().explain_class(
            Party::Written(source, &value.ty),
            scalar.class,
            Party::Needed(role, &value.ty),
            Class::Real,
        );
        self.problems.reported(Err(error))
    }

    /// Whether `scalar` is dimensionless; if not, that is reported.
    pub(super) fn dimensionless(
        &mut self,
        source: &syntax::Expr,
        scalar: &Scalar,
        role: &Subject,
    ) -> bool {
        let found = Scalar { weight: None, ..scalar.clone() }.into();
        let pure = Party::Needed(role, &Ty::dimensionless(scalar.class));
        self.agree(
            Context::Dimensionless(role.clone()),
            Party::Written(source, &found),
            pure,
            false,
        )
        .is_some()
    }

    pub(super) fn negation(
        &mut self,
        source: &syntax::Expr,
        hint: Option<&Ty>,
        span: Span,
    ) -> Expr {
        let value = self.value(source, hint);
        let Some((grid, scalar)) = self.numeric(source, &value) else { return Expr::error(span) };
        let ty = shaped(
            grid.as_ref(),
            Scalar { weight: scalar.weight.map(|weight| -weight), ..(*scalar).clone() },
        );
        Expr::new(Node::Negate(Box::new(value)), ty, span)
    }

    pub(super) fn chain(
        &mut self,
        first: &syntax::Expr,
        rest: &[(Operator, syntax::Expr)],
        hint: Option<&Ty>,
        span: Span,
    ) -> Expr {
        let level = rest[0].0;
        let is_logical = matches!(level, Operator::And | Operator::Or);
        let sources = [first].into_iter().chain(rest.iter().map(|step| &step.1));
        let operands: Vec<Operand> = sources
            .map(|source| {
                (
                    source,
                    if is_logical {
                        self.condition(source)
                    } else {
                        self.value(source, hint.filter(|_| level.is_additive()))
                    },
                )
            })
            .collect();
        let operators: Vec<Operator> = rest.iter().map(|step| step.0).collect();
        let types = match level {
            _ if is_logical => Some(vec![Ty::Bool; rest.len()]),
            Operator::Add | Operator::Subtract => {
                self.sum(&operands, &operators, hint).map(|ty| vec![ty; rest.len()])
            }
            _ => self.product(&operands, &operators),
        };
        let Some(types) = types else { return Expr::error(span) };
        let ty = types[types.len() - 1].clone();
        let mut values = operands.into_iter().map(|(_, value)| value);
        let Some(first) = values.next() else { return Expr::error(span) };
        let steps = operators
            .into_iter()
            .zip(values)
            .zip(types)
            .map(|((operator, operand), ty)| Step { operator, operand, ty });
        Expr::new(Node::Chain(Box::new(first), steps.collect()), ty, span)
    }

    /// The type after each step of a chain of `*`, `/` and `%`.
    pub(super) fn product(
        &mut self,
        factors: &[Operand],
        operators: &[Operator],
    ) -> Option<Vec<Ty>> {
        if let Some(error) =
            factors.iter().find_map(|(source, value)| shifted_unit_as_factor(source, value))
        {
            return self.problems.reported(Err(error));
        }
        let numerics: Vec<_> =
            factors.iter().map(|(source, value)| self.numeric(source, value)).collect();
        let mut numerics = numerics.into_iter().collect::<Option<Vec<_>>>()?.into_iter();
        let (mut grid, first) = numerics.next()?;
        let (mut scalar, mut types) = ((*first).clone(), Vec::<Ty>::new());
        for (i, (other_grid, other)) in numerics.enumerate() {
            let (source, value) = &factors[i + 1];
            let so_far = || prefix(&factors[..=i], operators);
            if !self.inference_mut().equate_classes(scalar.class, other.class) {
                let error = self.explainer().explain_class(
                    Party::Written(&so_far(), &value.ty),
                    scalar.class,
                    Party::Written(source, &value.ty),
                    other.class,
                );
                return self.problems.reported(Err(error));
            }
            if operators[i] == Operator::Divide && matches!(scalar.class, Class::Unknown(_)) {
                self.uses.divided.push(scalar.class);
            }
            grid = match (grid, other_grid, operators[i]) {
                (None, None, _) => None,
                (grid, other_grid, operator) => {
                    Some(self.product_grid(grid, other_grid, operator, source)?)
                }
            };
            scalar = if operators[i] == Operator::Remainder {
                let (left, right) = (
                    Scalar { weight: None, ..scalar }.into(),
                    Scalar { weight: None, ..(*other).clone() }.into(),
                );
                let met = self.agree(
                    Context::Operands("%"),
                    Party::Written(source, &right),
                    Party::Written(&so_far(), &left),
                    true,
                )?;
                (**met.scalar()?).clone()
            } else {
                let power =
                    if operators[i] == Operator::Divide { -Rational::ONE } else { Rational::ONE };
                Scalar::bare(
                    scalar.class,
                    self.problems.exactly(source.span, scalar.dim.times(&other.dim, power))?,
                )
            };
            types.push(shaped(grid.as_ref(), scalar.clone()));
        }
        Some(types)
    }
}

/// `t / 1[degC]` is written to strip a unit, but would divide by 274.15 K.
fn shifted_unit_as_factor(source: &syntax::Expr, value: &Expr) -> Option<Diagnostic> {
    let (ExprKind::Quantity(number, unit), Node::Quantity { frame, .. }) =
        (&source.without_parentheses().kind, &value.node)
    else {
        return None;
    };
    (number.value == 1.0 && !frame.offset.is_zero()).then(|| {
        let interval = if frame.scale.is_one() { "delta_degC" } else { "delta_degF" };
        let mistake = NumberMistake::ShiftedUnitAsFactor { unit: unit.text.clone(), interval };
        Diagnostic::mistake(source.span, mistake)
    })
}

/// The source of the first operands of a chain.
fn prefix(operands: &[Operand], operators: &[Operator]) -> syntax::Expr {
    let (first, last) = (operands[0].0, operands[operands.len() - 1].0);
    let rest: Vec<_> = operators
        .iter()
        .zip(&operands[1..])
        .map(|(operator, operand)| (*operator, operand.0.clone()))
        .collect();
    if rest.is_empty() {
        first.clone()
    } else {
        syntax::Expr::synthetic(
            ExprKind::Chain(Box::new(first.clone()), rest),
            first.span.to(last.span),
        )
    }
}

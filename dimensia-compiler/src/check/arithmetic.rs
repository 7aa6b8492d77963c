//! Sums, products, powers and comparisons.

use std::rc::Rc;

use dimensia_core::{Dimension, Rational};

use super::Checker;
use super::agree::Party;
use crate::diagnostic::{Context, Diagnostic, quoted};
use crate::model::{Class, Dim, Expr, Grid, Node, Scalar, Step, Ty};
use crate::syntax::{self, Comparison, ExprKind, Operator, Span};

/// A checked expression beside its source.
pub type Operand<'a> = (&'a syntax::Expr, Expr);

/// More wrong terms than this in one sum are not listed.
const MAX_BLAMED_TERMS: usize = 8;

pub fn shaped(grid: Option<&Grid>, scalar: Scalar) -> Ty {
    grid.map_or_else(|| scalar.clone().into(), |grid| grid.filled_with(scalar.clone().into()))
}

impl Checker<'_> {
    /// The number, vector or matrix that `value` is. `None` means that a mistake has been reported.
    pub(super) fn numeric(
        &mut self,
        source: &syntax::Expr,
        value: &Expr,
    ) -> Option<(Option<Grid>, Rc<Scalar>)> {
        if let Ty::Number(scalar) = &value.ty {
            return Some((None, scalar.clone()));
        }
        let ty = self.program.inference.shape(&value.ty);
        let (grid, element) =
            Grid::of(&ty).map_or((None, &ty), |(grid, element)| (Some(grid), element));
        let inference = &mut self.program.inference;
        let scalar = match element {
            Ty::Number(scalar) => scalar.clone(),
            Ty::Error => return None,
            Ty::Unknown(_) | Ty::Never => {
                let scalar = Rc::new(Scalar::bare(inference.fresh_class(), inference.fresh_dim()));
                self.meet(element, &Ty::Number(scalar.clone())).ok()?;
                scalar
            }
            _ => {
                let error = Diagnostic::new(
                    source.span,
                    format!("{} is {}, not a number or vector", quoted(source), self.describe(&ty)),
                );
                let help = matches!(ty, Ty::Of(..))
                    .then(|| "work on its elements, with a loop or `.iter().map(..)`".into());
                return self.reported(Err(error.help_if(help)));
            }
        };
        if grid.is_some() && !self.program.inference.equate_classes(scalar.class, Class::Real) {
            return self.reported(Err(Diagnostic::new(
                source.span,
                format!("{} holds integers, so it is not a vector", quoted(source)),
            )));
        }
        Some((grid, scalar))
    }

    pub(super) fn scalar(&mut self, source: &syntax::Expr, value: &Expr) -> Option<Rc<Scalar>> {
        match self.numeric(source, value)? {
            (None, scalar) => Some(scalar),
            _ => {
                let error = Diagnostic::new(
                    source.span,
                    format!(
                        "{} is {}, where one number is needed",
                        quoted(source),
                        self.describe(&value.ty)
                    ),
                );
                self.reported(Err(error.help("take a component, or its length with `norm`")))
            }
        }
    }

    /// A number that is not an integer.
    pub(super) fn real(
        &mut self,
        source: &syntax::Expr,
        value: &Expr,
        role: &str,
    ) -> Option<Rc<Scalar>> {
        let scalar = self.scalar(source, value)?;
        if self.program.inference.equate_classes(scalar.class, Class::Real) {
            return Some(scalar);
        }
        let error = self.explain_class(
            Party::of(source, &value.ty),
            scalar.class,
            Party { source: Err(role), ty: &value.ty },
            Class::Real,
        );
        self.reported(Err(error))
    }

    /// Whether `scalar` is dimensionless; if not, that is reported.
    pub(super) fn dimensionless(
        &mut self,
        source: &syntax::Expr,
        scalar: &Scalar,
        role: &str,
    ) -> bool {
        let found = Scalar { weight: None, ..scalar.clone() }.into();
        let pure = Party { source: Err(role), ty: &Ty::dimensionless(scalar.class) };
        self.agree(Context::Dimensionless(role.into()), Party::of(source, &found), pure, false)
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

    pub(super) fn sum(
        &mut self,
        terms: &[Operand],
        operators: &[Operator],
        hint: Option<&Ty>,
    ) -> Option<Ty> {
        let context = |term: usize| {
            if operators[term.max(1) - 1] == Operator::Add {
                Context::Add
            } else {
                Context::Subtract
            }
        };
        let (grid, scalar, weights) = self.alike(terms, hint, true, &context)?;
        let signs = [Operator::Add].iter().chain(operators);
        let weight = weights
            .into_iter()
            .zip(signs)
            .map(|(weight, sign)| Some(if *sign == Operator::Add { weight? } else { -weight? }))
            .sum();
        Some(shaped(grid.as_ref(), Scalar { weight, ..scalar }))
    }

    /// What operands that must share a dimension have in common, and their temperature weights.
    /// `context` is given the position of the later of two that disagree.
    ///
    /// Those that disagree with `hint` are blamed, or else those that disagree with the majority.
    pub(super) fn alike(
        &mut self,
        operands: &[Operand],
        hint: Option<&Ty>,
        any_weights: bool,
        context: &dyn Fn(usize) -> Context,
    ) -> Option<(Option<Grid>, Scalar, Vec<Option<i32>>)> {
        let numerics: Vec<_> =
            operands.iter().map(|(source, value)| self.numeric(source, value)).collect();
        let is_complete = numerics.iter().all(Option::is_some);
        let present: Vec<_> = numerics
            .into_iter()
            .enumerate()
            .filter_map(|(i, numeric)| Some((i, numeric?)))
            .collect();
        let dimensions: Vec<_> = present
            .iter()
            .map(|(_, (_, scalar))| self.program.inference.known(&scalar.dim))
            .collect();
        let (reference, is_tie) = match dimensions
            .iter()
            .flatten()
            .all(|dimension| Some(dimension) == dimensions.iter().flatten().next())
        {
            true => {
                let kind = hint
                    .and_then(Ty::scalar)
                    .map(|wanted| &wanted.kind)
                    .filter(|kind| kind.name().is_some());
                (
                    kind.and_then(|kind| {
                        present.iter().position(|(_, (_, scalar))| scalar.kind == *kind)
                    })
                    .unwrap_or(0),
                    false,
                )
            }
            false => {
                let wanted = hint.and_then(|ty| {
                    self.program
                        .inference
                        .known(&self.program.inference.shape(ty).scalars().first()?.dim)
                });
                best_claim(&dimensions, wanted.as_ref())
            }
        };
        let comparable = |(grid, scalar): &(Option<Grid>, Rc<Scalar>)| match scalar.weight {
            None if grid.is_none() => Ty::Number(scalar.clone()),
            weight => shaped(
                grid.as_ref(),
                Scalar { weight: weight.filter(|_| !any_weights), ..(**scalar).clone() },
            ),
        };
        let (mut witness, numeric) = present.get(reference).map(|(i, numeric)| (*i, numeric))?;
        let (mut shared, mut blamed) = (comparable(numeric), 0);
        for (position, (i, numeric)) in
            present.iter().enumerate().filter(|(position, _)| *position != reference)
        {
            let (ty, context) = (comparable(numeric), context(witness.max(*i)));
            let before = shared.scalars().pop();
            match self.agree(
                context,
                Party::of(operands[*i].0, &ty),
                Party::of(operands[witness].0, &shared),
                is_tie,
            ) {
                Some(met) => shared = met,
                None if blamed + 1 == MAX_BLAMED_TERMS || is_tie => return None,
                None => blamed += 1,
            }
            // A later disagreement is with whichever operand brought the dimension or the kind.
            let after = shared.scalars().pop();
            let brought_dimension = dimensions[reference].is_none()
                && dimensions[..position].iter().all(Option::is_none)
                && dimensions[position].is_some();
            if brought_dimension
                || before.zip(after).is_some_and(|(before, after)| before.kind != after.kind)
            {
                witness = *i;
            }
        }
        let weights =
            present.iter().map(|(_, (_, scalar))| scalar.weight.filter(|_| blamed == 0)).collect();
        let scalar = (*shared.scalars().pop().filter(|_| is_complete)?).clone();
        // After a clash of kinds, neither kind may cause a second error.
        Some((
            numeric.0.clone(),
            if blamed == 0 { scalar } else { Scalar::bare(scalar.class, scalar.dim) },
            weights,
        ))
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
            return self.reported(Err(error));
        }
        let numerics: Vec<_> =
            factors.iter().map(|(source, value)| self.numeric(source, value)).collect();
        let mut numerics = numerics.into_iter().collect::<Option<Vec<_>>>()?.into_iter();
        let (mut grid, first) = numerics.next()?;
        let (mut scalar, mut types) = ((*first).clone(), Vec::<Ty>::new());
        for (i, (other_grid, other)) in numerics.enumerate() {
            let (source, value) = &factors[i + 1];
            let so_far = || prefix(&factors[..=i], operators);
            if !self.program.inference.equate_classes(scalar.class, other.class) {
                let error = self.explain_class(
                    Party::of(&so_far(), &value.ty),
                    scalar.class,
                    Party::of(source, &value.ty),
                    other.class,
                );
                return self.reported(Err(error));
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
                    Context::Operands("%".into()),
                    Party::of(source, &right),
                    Party::of(&so_far(), &left),
                    true,
                )?;
                (**met.scalar()?).clone()
            } else {
                let power =
                    if operators[i] == Operator::Divide { -Rational::ONE } else { Rational::ONE };
                Scalar::bare(
                    scalar.class,
                    self.exactly(source.span, scalar.dim.times(&other.dim, power))?,
                )
            };
            types.push(shaped(grid.as_ref(), scalar.clone()));
        }
        Some(types)
    }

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

    pub(super) fn comparison(
        &mut self,
        comparison: Comparison,
        left: &syntax::Expr,
        right: &syntax::Expr,
        span: Span,
    ) -> Expr {
        let first = self.value(left, None);
        let second = self.value(right, Some(&first.ty));
        let tests_equality = matches!(comparison, Comparison::Equal | Comparison::NotEqual);
        let operands = [(left, first), (right, second)];
        if tests_equality
            && matches!(
                self.program.inference.outer(&operands[0].1.ty),
                Ty::Bool | Ty::Struct { .. }
            )
        {
            self.agree(
                Context::Compare,
                Party::of(right, &operands[1].1.ty),
                Party::of(left, &operands[0].1.ty),
                false,
            );
        } else if let Some((Some(_), ..)) =
            self.alike(&operands, None, false, &|_| Context::Compare).filter(|_| !tests_equality)
        {
            self.report(
                Diagnostic::new(span, "vectors have no order")
                    .help("compare their lengths, with `norm`"),
            );
        }
        let [(_, first), (_, second)] = operands;
        Expr::new(Node::Compare(comparison, Box::new(first), Box::new(second)), Ty::Bool, span)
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
        let (unit, interval) = (&unit.text, if frame.scale.is_one() { "delta_degC" } else { "delta_degF" });
        Diagnostic::new(source.span, format!("`1[{unit}]` is a point on a temperature scale, so it does not strip or attach a unit"))
            .help(format!("the reading of `t` is `(t - 0[{unit}]) / 1[{interval}]`, and the temperature of a reading `x` is `0[{unit}] + x * 1[{interval}]`"))
    })
}

/// The position of an operand whose dimension the others should have, and whether another
/// dimension has as good a claim.
fn best_claim(dimensions: &[Option<Dimension>], wanted: Option<&Dimension>) -> (usize, bool) {
    if let Some(position) =
        wanted.and_then(|wanted| dimensions.iter().position(|found| found.as_ref() == Some(wanted)))
    {
        return (position, false);
    }
    let mut votes: std::collections::HashMap<&Dimension, (usize, usize)> =
        std::collections::HashMap::new();
    for (position, dimension) in dimensions.iter().enumerate() {
        if let Some(dimension) = dimension {
            votes.entry(dimension).or_insert((0, position)).0 += 1;
        }
    }
    let most = votes.values().map(|vote| vote.0).max().unwrap_or(0);
    let leaders = || votes.values().filter(|vote| vote.0 == most).map(|vote| vote.1);
    (leaders().min().unwrap_or(0), leaders().count() > 1)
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

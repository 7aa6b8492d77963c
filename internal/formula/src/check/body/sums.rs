//! Sums, comparisons and whatever else needs equal dimensions, and which operand to blame.

use std::rc::Rc;

use dimensia_units::Dimension;

use super::Typer;
use super::agree::Party;
use super::arithmetic::{Operand, shaped};
use crate::diagnostic::{Context, Diagnostic, NumberMistake};
use crate::model::{Class, Container, Expr, Grid, Node, Scalar, Ty};
use crate::syntax::{self, Comparison, Operator, Span};

/// More wrong terms than this in one sum are not listed.
const MAX_BLAMED_TERMS: usize = 8;

impl Typer<'_, '_> {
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
        let dimensions: Vec<_> =
            present.iter().map(|(_, (_, scalar))| self.inference().known(&scalar.dim)).collect();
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
                    self.inference().known(&self.inference().shape(ty).scalars().first()?.dim)
                });
                // The bounds in `x.clamp(10, 20)` do not outvote `x`.
                let mut votes = dimensions.clone();
                if !any_weights && operands.len() > 2 {
                    for (vote, (i, _)) in votes.iter_mut().zip(&present) {
                        vote.take_if(|_| is_bare_number(&operands[*i].1));
                    }
                }
                best_claim(&votes, wanted.as_ref())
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
                Party::Written(operands[*i].0, &ty),
                Party::Written(operands[witness].0, &shared),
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

    /// Whether `==` is on something other than reals or their vectors.
    fn is_compared_whole(&self, operands: &[Operand]) -> bool {
        let inference = self.inference();
        let is_whole = |scalar: &Rc<Scalar>| {
            inference.is_integer(scalar.class)
                || self.env.setting.is_attribute && inference.class(scalar.class) != Class::Real
        };
        match inference.outer(&operands[0].1.ty) {
            Ty::Of(Container::Array(_), _) => operands
                .iter()
                .flat_map(|(_, value)| inference.shape(&value.ty).scalars())
                .all(|s| is_whole(&s)),
            other => matches!(other, Ty::Bool | Ty::Struct { .. }),
        }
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
        if tests_equality && self.is_compared_whole(&operands) {
            self.agree(
                Context::Compare,
                Party::Written(right, &operands[1].1.ty),
                Party::Written(left, &operands[0].1.ty),
                false,
            );
        } else if let Some((Some(_), ..)) =
            self.alike(&operands, None, false, &|_| Context::Compare).filter(|_| !tests_equality)
        {
            self.problems.report(Diagnostic::mistake(span, NumberMistake::VectorsCompared));
        }
        let [(_, first), (_, second)] = operands;
        Expr::new(Node::Compare(comparison, Box::new(first), Box::new(second)), Ty::Bool, span)
    }
}

fn is_bare_number(value: &Expr) -> bool {
    match &value.node {
        Node::Negate(inner) => is_bare_number(inner),
        node => matches!(node, Node::Number(_)),
    }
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

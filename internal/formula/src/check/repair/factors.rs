//! Edits that change a product by a given dimension.

use dimensia_units::{Base, Dimension, Rational, catalogue};

use super::Search;
use super::coefficients::CONSTANTS;
use super::{Addition, Edit, Site};
use crate::check::body::{Scope, Typed};
use crate::check::written::with_force_units;
use crate::diagnostic::{Alternatives, Lack, Slip};
use crate::ids::Id;
use crate::model::{Expr, LocalId, Node, Place, Ty};
use crate::syntax::{self, ExprKind, Name, Operator};

/// Something that could be put into the formula.
struct Candidate {
    source: syntax::Expr,
    dimension: Dimension,
    cost: u32,
}

/// An unused variable is the likeliest thing to be missing, and a constant the least likely.
const UNUSED: u32 = 10;
const USED: u32 = 40;
const CONSTANT: u32 = 50;

/// A unit for a number that may be measured mends anything, so it is nearly the last resort.
const COEFFICIENT: u32 = 48;

impl Candidate {
    fn addition(&self) -> Addition {
        match self.cost {
            CONSTANT.. => Addition::PhysicalConstant,
            cost if cost <= UNUSED + 1 => Addition::UnusedVariable,
            _ => Addition::UsedVariable,
        }
    }
}

/// A product, taken apart.
struct Product<'a> {
    site: &'a Site<'a>,
    factors: Vec<(Operator, syntax::Expr)>,
    /// What it must be multiplied by.
    needed: Dimension,
    /// That in words.
    lack: Lack,
}

impl Product<'_> {
    fn has_factor(&self, candidate: &syntax::Expr) -> bool {
        let text = candidate.to_string();
        self.factors.iter().any(|(_, factor)| match &factor.kind {
            ExprKind::Power(base, _) | ExprKind::Negate(base) => base.to_string() == text,
            _ => factor.to_string() == text,
        })
    }

    /// The quotient the other way up.
    fn inverted(&self) -> Edit {
        let reason = Slip::UpsideDown(self.site.source.to_string());
        let invert = |factors: &mut Vec<(Operator, syntax::Expr)>| {
            factors.iter_mut().for_each(|(operator, _)| *operator = opposite(*operator));
            factors.sort_by_key(|(operator, _)| *operator == Operator::Divide);
        };
        self.edit(invert, reason, 16)
    }

    fn edit(
        &self,
        change: impl FnOnce(&mut Vec<(Operator, syntax::Expr)>),
        reason: Slip,
        cost: u32,
    ) -> Edit {
        let mut factors = self.factors.clone();
        change(&mut factors);
        let source = self.site.source;
        let mended = syntax::Expr::chain(factors, source.span);
        let needs_parentheses = self.site.is_tight && matches!(mended.kind, ExprKind::Chain(..));
        Edit::new(
            source,
            if needs_parentheses { mended.in_parentheses() } else { mended },
            reason,
            cost + 3 * u32::from(needs_parentheses),
        )
    }
}

impl Search<'_, '_> {
    /// The edits at `site` that supply the factor which `trial` solved for there.
    pub(super) fn factor_edits(&mut self, site: &Site, trial: &Typed) -> Vec<Edit> {
        let Some(probe) = &trial.probe else { return Vec::new() };
        let Some(needed) = self
            .env
            .program
            .inference
            .known(&probe.factor)
            .filter(|needed| !needed.is_dimensionless())
        else {
            return Vec::new();
        };
        let mut factors = site.source.operands(Operator::Multiply, Operator::is_multiplicative);
        let checked: Vec<&Expr> = match &probe.inner.node {
            Node::Chain(first, steps) if factors.len() > 1 => {
                [&**first].into_iter().chain(steps.iter().map(|step| &step.operand)).collect()
            }
            _ => vec![&probe.inner],
        };
        if let [(_, only)] = &mut factors[..] {
            *only = only.clone().in_parentheses();
        }
        let product = Product { site, factors, lack: self.lack(&needed), needed };
        let own = self.real_dimension(&probe.inner.ty).unwrap_or_default();
        let mut candidates = self.candidates(&probe.visible, &trial.scope, site.source.span);
        // Any length, time and speed can be reconciled with `g` or `c`, which would mislead.
        let is_kinematic = |dimension: &Dimension| {
            dimension.factors().all(|(base, _)| [Base::LENGTH, Base::TIME].contains(base))
        };
        candidates.retain(|candidate| {
            candidate.cost < CONSTANT || !is_kinematic(&own) || !is_kinematic(&candidate.dimension)
        });
        let mut edits = insertions(&product, &candidates);
        if product.factors.iter().any(|(operator, _)| *operator == Operator::Divide)
            && power_giving(&product.needed, &own) == Some(Rational::integer(-2))
        {
            edits.push(product.inverted());
        }
        for (position, checked) in checked.into_iter().enumerate() {
            edits.extend(self.unit_for_factor(&product, position, checked));
            self.alterations(&product, position, checked, &candidates, &mut edits);
        }
        edits
    }

    /// The edit that gives a bare factor the missing unit.
    fn unit_for_factor(&self, product: &Product, position: usize, checked: &Expr) -> Option<Edit> {
        let (operator, source) = product.factors.get(position)?;
        let dimension = match operator {
            Operator::Divide => product.needed.recip(),
            _ => product.needed.clone(),
        };
        let coefficient = self.coefficient(source, checked, &dimension)?;
        let number = source.to_string();
        let (reason, cost) = if coefficient.is_known {
            (Slip::BareConstant(number), 0)
        } else {
            let (whole, factor) = (product.site.source.to_string(), product.lack.clone());
            (Slip::BareCoefficient { number, product: whole, factor }, COEFFICIENT)
        };
        Some(product.edit(|factors| factors[position].1 = coefficient.replacement, reason, cost))
    }

    fn real_dimension(&self, ty: &Ty) -> Option<Dimension> {
        let inference = &self.env.program.inference;
        let scalar = inference
            .referent(ty)
            .scalar()
            .filter(|scalar| !inference.is_integer(scalar.class))?
            .clone();
        inference.known(&scalar.dim).filter(|dimension| !dimension.is_dimensionless())
    }

    fn candidates(&self, visible: &[LocalId], trial: &Scope, span: syntax::Span) -> Vec<Candidate> {
        let path = |segments: &[&str]| {
            syntax::Expr::synthetic(
                ExprKind::Path(segments.iter().map(|text| Name::new(*text, span)).collect()),
                span,
            )
        };
        let mut found = Vec::new();
        for &id in visible {
            let local = &trial.locals[id];
            let cost = if self.written.locals.get(id).is_some_and(|local| !local.used) {
                UNUSED + u32::from(id.index() >= self.written.parameter_count)
            } else {
                USED
            };
            found.push((path(&[&local.name.text]), self.real_dimension(&local.ty), cost));
            if let Ty::Struct { id, .. } = self.env.program.inference.referent(&local.ty) {
                for field in &self.env.program.structs[&id].fields {
                    let source = syntax::Expr::synthetic(
                        ExprKind::Field(
                            Box::new(path(&[&local.name.text])),
                            Name::new(&field.name, span),
                        ),
                        span,
                    );
                    found.push((source, self.real_dimension(&field.ty), USED));
                }
            }
        }
        let consts = self
            .env
            .program
            .consts
            .iter()
            .take(self.known_consts)
            .filter(|constant| matches!(constant.place, Place::Block | Place::Imported));
        found.extend(consts.take(64).map(|constant| {
            (path(&[&constant.header.name.text]), self.real_dimension(&constant.ty), USED - 5)
        }));
        found.extend(CONSTANTS.iter().map(|name| {
            (
                path(&["si", name]),
                catalogue::constant(name).map(|constant| constant.dimension),
                CONSTANT,
            )
        }));
        found.sort_by_key(|(.., cost)| *cost);
        found
            .into_iter()
            .filter_map(|(source, dimension, cost)| {
                Some(Candidate { source, dimension: dimension?, cost })
            })
            .collect()
    }

    /// The edits of one factor: dropping it, inverting it, changing its power, unit or variable.
    fn alterations(
        &self,
        product: &Product,
        position: usize,
        checked: &Expr,
        candidates: &[Candidate],

        edits: &mut Vec<Edit>,
    ) {
        let (operator, source) = &product.factors[position];
        let sign = if *operator == Operator::Divide { -Rational::ONE } else { Rational::ONE };
        let (base_source, base, power) = match (&source.kind, &checked.node) {
            (ExprKind::Power(base_source, _), Node::Power { base, constant: Some(power), .. }) => {
                (&**base_source, &**base, *power)
            }
            _ => (source, checked, Rational::ONE),
        };
        if let ExprKind::Quantity(number, unit) = &source.kind
            && let Some(unit) = with_force_units(unit)
        {
            let mended =
                syntax::Expr::synthetic(ExprKind::Quantity(number.clone(), unit), source.span);
            edits.push(product.edit(
                |factors| factors[position].1 = mended,
                Slip::MassForForce(source.to_string()),
                12,
            ));
        }
        let Some(dimension) = self.real_dimension(&base.ty) else { return };
        let is_sole_use = base_source.as_name().is_some_and(|name| {
            self.block.children().into_iter().map(|child| uses(child, name)).sum::<usize>() == 1
        });
        // An edit that leaves a variable unused is less likely to be what was meant.
        let loss = if is_sole_use { 8 } else { 0 };
        let name = base_source.to_string();
        if let Some(new) = power_giving(&product.needed, &dimension)
            .and_then(|change| power.try_add(change.try_mul(sign).ok()?).ok())
        {
            let flipped = opposite(*operator);
            let factor = (
                if new.is_negative() == power.is_negative() { *operator } else { flipped },
                base_source.clone().raised(if power.is_negative() {
                    -new.abs()
                } else {
                    new.abs()
                }),
            );
            if new.is_zero() && product.factors.len() > 1 {
                edits.push(product.edit(
                    |factors| drop(factors.remove(position)),
                    Slip::FactorTooMany(source.to_string()),
                    22 + loss,
                ));
            } else if new == -power {
                let slip = if flipped == Operator::Divide {
                    Slip::ShouldDivide
                } else {
                    Slip::ShouldMultiply
                };
                edits.push(product.edit(
                    |factors| factors[position] = factor,
                    slip(source.to_string()),
                    31,
                ));
            } else if !new.is_zero() && new.denominator() <= 2 && new.abs() <= Rational::integer(12)
            {
                let cost = if new.to_integer().is_some() { 28 } else { 45 }
                    + 20 * u32::from(factor.0 != *operator);
                edits.push(product.edit(
                    |factors| factors[position] = factor,
                    Slip::WrongPower(name.clone()),
                    cost,
                ));
            }
        }
        let wanted =
            sign.try_div(power).and_then(|root| dimension.try_mul_pow(&product.needed, root));
        let is_variable = matches!(base_source.kind, ExprKind::Path(_) | ExprKind::Field(..));
        for other in candidates
            .iter()
            .filter(|other| {
                is_variable && other.cost < CONSTANT && Ok(&other.dimension) == wanted.as_ref()
            })
            .take(2)
        {
            let reason = Slip::WrongVariable {
                variable: name.clone(),
                needed: self.describer().dimension(&other.dimension),
            };
            let edit = product.edit(
                |factors| factors[position].1 = other.source.clone().raised(power),
                reason,
                other.cost + 6 + if other.cost < USED { 0 } else { 3 * loss },
            );
            edits.push(Edit { adds: other.addition(), ..edit });
        }
    }
}

/// The edits that put one or two more factors in.
fn insertions(product: &Product, candidates: &[Candidate]) -> Vec<Edit> {
    let reason =
        Slip::Lacks { product: product.site.source.to_string(), factor: product.lack.clone() };
    let insert = |additions: &[(&Candidate, Rational)], cost: u32| {
        let edit = product.edit(
            |factors| {
                for (candidate, power) in additions {
                    let operator =
                        if power.is_negative() { Operator::Divide } else { Operator::Multiply };
                    let factor = (operator, candidate.source.clone().raised(power.abs()));
                    let placeholder = factors.iter().position(|(found, source)| {
                        *found == operator && source.to_string() == "1"
                    });
                    // A new numerator goes before the first division: `m * g / 2`.
                    let end = factors.iter().rposition(|(found, _)| {
                        *found == Operator::Multiply || operator == Operator::Divide
                    });
                    match placeholder.filter(|_| {
                        factors
                            .get(1)
                            .is_none_or(|(_, next)| !matches!(next.kind, ExprKind::Number(_)))
                    }) {
                        Some(position) => factors[position] = factor,
                        None => factors.insert(end.map_or(0, |end| end + 1), factor),
                    }
                }
            },
            reason.clone(),
            cost,
        );
        Edit { adds: additions[0].0.addition(), ..edit }
    };
    let mut edits = Vec::new();
    for candidate in candidates {
        let Some(power) = power_giving(&product.needed, &candidate.dimension)
            .filter(|power| power.denominator() <= 2 && power.abs() <= Rational::integer(6))
        else {
            continue;
        };
        // Another of a factor that is there already is a change of its power.
        if product.has_factor(&candidate.source) {
            continue;
        }
        let extra = match power.abs().to_integer() {
            Some(1) => 0,
            Some(2) => 8,
            Some(_) => 14,
            None => 24,
        };
        let mut edit = insert(
            &[(candidate, power)],
            candidate.cost + extra * (1 + u32::from(candidate.cost == CONSTANT)),
        );
        let peers = candidates.iter().filter(|peer| {
            peer.dimension == candidate.dimension
                && peer.cost == candidate.cost
                && !std::ptr::eq(*peer, candidate)
        });
        let peers: Vec<String> = peers.take(5).map(|peer| peer.source.to_string()).collect();
        edit.alternatives = (!peers.is_empty())
            .then(|| Alternatives { chosen: candidate.source.to_string(), others: peers });
        if candidate.cost < CONSTANT || extra <= 8 {
            edits.push(edit);
        }
    }
    let unused: Vec<&Candidate> =
        candidates.iter().filter(|candidate| candidate.cost < USED - 5).take(8).collect();
    let signs = [Rational::ONE, -Rational::ONE];
    for (i, first) in unused.iter().enumerate() {
        for (second, (a, b)) in unused[i + 1..]
            .iter()
            .flat_map(|second| signs.into_iter().flat_map(move |a| signs.map(|b| (second, (a, b)))))
        {
            if first
                .dimension
                .try_pow(a)
                .and_then(|part| part.try_mul_pow(&second.dimension, b))
                .as_ref()
                == Ok(&product.needed)
            {
                edits.push(insert(&[(first, a), (second, b)], 24));
            }
        }
    }
    edits
}

fn opposite(operator: Operator) -> Operator {
    if operator == Operator::Divide { Operator::Multiply } else { Operator::Divide }
}

/// The power of `base` that is `target`, if there is one.
fn power_giving(target: &Dimension, base: &Dimension) -> Option<Rational> {
    let (first, exponent) = base.factors().next()?;
    target
        .exponent(first)
        .try_div(exponent)
        .ok()
        .filter(|power| base.try_pow(*power).as_ref() == Ok(target))
}

fn uses(source: &syntax::Expr, name: &Name) -> usize {
    let here = matches!(&source.kind, ExprKind::Path(path) if path.len() == 1 && path[0].text == name.text);
    usize::from(here) + source.children().into_iter().map(|child| uses(child, name)).sum::<usize>()
}

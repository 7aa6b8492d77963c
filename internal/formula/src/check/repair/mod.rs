//! The search for the smallest edit that mends a mismatch of dimensions.
//!
//! An unknown factor is put at one place in the body, and checking the body again solves for it.
//! That factor suggests edits there; others move brackets or swap arguments. An edit is shown only
//! once the edited body has been checked too. Errors that one edit mends together are one mistake.
//!
//! The search runs once the whole block is checked, on a copy, so a trial leaves nothing behind.

mod coefficients;
mod factors;
mod futile;
mod numbers;
mod spelled;
mod structure;

use dimensia_units::{Dimension, catalogue};

use super::body::{Scope, Substitute, Task, Typed};
use super::describe::Describer;
use super::environment::Environment;
use super::problems::Failure;
use crate::diagnostic::{
    Advice, Alternatives, Context, Diagnostic, Lack, Mismatch, Repair, Slip, Subject,
};
use crate::syntax::{self, ExprId, ExprKind, Span};

/// How many expressions the search may check in a block, and for one error.
const BLOCK_BUDGET: usize = 120_000;
const ERROR_BUDGET: usize = 12_000;
/// How many edits are checked for one error before giving up.
const MAX_VERIFIED: usize = 100;

/// A place where a factor could be missing or wrong: a whole product, or an operand outside one.
struct Site<'a> {
    source: &'a syntax::Expr,
    /// Whether a product put here would need parentheses.
    is_tight: bool,
}

/// A replacement for one expression.
struct Edit {
    site: ExprId,
    span: Span,
    original: String,
    replacement: syntax::Expr,
    reason: Slip,
    alternatives: Option<Alternatives>,
    /// How unlikely it is to be what was meant.
    cost: u32,
    adds: Addition,
}

/// What an edit brings into the formula.
#[derive(Clone, Copy, PartialEq)]
enum Addition {
    Nothing,
    UnusedVariable,
    UsedVariable,
    PhysicalConstant,
}

impl Addition {
    fn is_variable(self) -> bool {
        matches!(self, Self::UnusedVariable | Self::UsedVariable)
    }
}

impl Edit {
    fn new(site: &syntax::Expr, replacement: syntax::Expr, reason: Slip, cost: u32) -> Self {
        Self {
            site: site.id,
            span: site.span,
            original: site.to_string(),
            replacement,
            reason,
            alternatives: None,
            cost,
            adds: Addition::Nothing,
        }
    }

    /// `is_here` says whether the edited expression is one of those that the error shows.
    fn advice(&self, is_here: bool) -> Advice {
        let is_shown = is_here || self.reason.subject() == Some(&self.original);
        Advice::Repair(Repair {
            slip: self.reason.clone(),
            within: if is_shown { None } else { Some(self.original.clone()) },
            replacement: self.replacement.to_string(),
            alternatives: self.alternatives.clone(),
        })
    }
}

/// The search in one body.
struct Search<'a, 's> {
    env: &'a mut Environment<'s>,
    task: &'a Task,
    block: &'a syntax::Block,
    /// The variables of the body as written.
    written: &'a Scope,
    known_consts: usize,
    /// The places of the errors in the body as written.
    errors: Vec<Span>,
    /// How many expressions a trial checks, and how many more may be checked for this error.
    size: usize,
    budget: usize,
}

/// The errors of the failed bodies, with advice on each mismatch.
pub fn advise(env: &Environment, failures: Vec<Failure>) -> Vec<Diagnostic> {
    let (mut fork, mut budget, mut advised) = (None, BLOCK_BUDGET, Vec::new());
    for Failure { task, errors, scope, known_consts } in failures {
        if errors.iter().all(|error| unexplained(error).is_none()) {
            advised.extend(errors);
            continue;
        }
        let (mut sites, mut size) = (Vec::new(), 0);
        for child in task.block().children() {
            collect_sites(child, None, &mut sites, &mut size);
        }
        let mut search = Search {
            env: fork.get_or_insert_with(|| env.fork()),
            task: &task,
            block: task.block(),
            written: &scope,
            known_consts,
            errors: errors.iter().map(|error| error.span).collect(),
            size,
            budget: 0,
        };
        advised.extend(search.advise(errors, &sites, &mut budget));
    }
    advised
}

/// The mismatch of dimensions that `error` is, unless it has a remedy already.
fn unexplained(error: &Diagnostic) -> Option<&Mismatch> {
    let has_remedy = error.advice().iter().any(Advice::is_remedy);
    error.as_mismatch().filter(|mismatch| mismatch.missing.is_some() && !has_remedy)
}

impl Search<'_, '_> {
    fn describer(&self) -> Describer<'_> {
        Describer { program: &self.env.program, scope: self.written }
    }

    /// `errors`, with advice, and without those that are the same mistake again.
    fn advise(
        &mut self,
        errors: Vec<Diagnostic>,
        sites: &[Site],
        block_budget: &mut usize,
    ) -> Vec<Diagnostic> {
        let mut mended = vec![false; errors.len()];
        let mut advised = Vec::new();
        for (target, mut error) in errors.into_iter().enumerate() {
            if mended[target] {
                continue;
            }
            if let Some(mismatch) = unexplained(&error).cloned() {
                self.budget = ERROR_BUDGET.min(*block_budget);
                *block_budget -= self.budget;
                let offer = self.unit_offer(target, &mismatch);
                let repairs = self.repairs(sites, target, &mismatch, offer.as_ref());
                *block_budget += self.budget;
                let suspect = offer.as_ref().map(|offer| offer.side);
                if let Some(site) = suspect.or(repairs.first().map(|(best, _)| best.span)) {
                    error.blame_side_holding(site);
                }
                if let Some((_, cured)) =
                    repairs.first().filter(|_| offer.as_ref().is_none_or(|offer| offer.is_one))
                {
                    cured.iter().for_each(|&other| mended[other] = true);
                }
                let first = match offer {
                    Some(offer) => Some(offer.advice),
                    None => self.general_advice(&mismatch, repairs.is_empty()),
                };
                let is_here = |edit: &Edit| {
                    edit.span.contains(mismatch.guilty.span)
                        || edit.span.contains(mismatch.other.span)
                };
                let repairs = repairs.iter().map(|(edit, _)| edit.advice(is_here(edit)));
                error = error.advised(first).advised(repairs);
            }
            advised.push(error);
        }
        advised
    }

    /// At most two checked edits for the error `target`, best first, with the errors that each mends.
    fn repairs(
        &mut self,
        sites: &[Site],
        target: usize,
        mismatch: &Mismatch,
        offer: Option<&numbers::Offer>,
    ) -> Vec<(Edit, Vec<usize>)> {
        let (guilty, other) = (mismatch.guilty.span, mismatch.other.span);
        let remoteness = |span: Span| match () {
            () if guilty.contains(span) || (mismatch.is_tie && other.contains(span)) => 0,
            () if span.contains(guilty) => 4,
            () if other.contains(span) => 25,
            () => 8,
        };
        let mut order: Vec<&Site> = sites
            .iter()
            .filter(|site| site.source.span.start <= guilty.end.max(other.end))
            .collect();
        order.sort_by_key(|site| {
            (remoteness(site.source.span), site.source.span.start.abs_diff(guilty.start))
        });
        let (mut edits, reserve) = (Vec::new(), self.budget / 2);
        for site in order {
            // Half of the budget is kept for checking the edits.
            if self.budget < reserve {
                break;
            }
            let start = edits.len();
            edits.extend(structure::edits(site.source, guilty));
            let probe = syntax::Expr::synthetic(
                ExprKind::Probe(Box::new(site.source.clone())),
                site.source.span,
            );
            if let Some((_, trial)) = self.try_edit(site.source.id, probe, target) {
                edits.extend(self.factor_edits(site, &trial));
            }
            edits[start..].iter_mut().for_each(|edit| edit.cost += remoteness(site.source.span));
        }
        drop_second_factors(&mut edits, offer);
        edits.sort_by_key(|edit| edit.cost);
        let (mut repairs, mut verified) = (Vec::<(Edit, Vec<usize>)>::new(), 0);
        for edit in edits {
            // A second suggestion is worth showing if it is about as likely, or if it names a
            // forgotten variable where the first does not.
            if let Some((best, _)) = repairs.first() {
                let names_variable = edit.adds.is_variable()
                    && !best.adds.is_variable()
                    && edit.cost <= best.cost + 25;
                if (edit.cost > best.cost + 10 && !names_variable)
                    || edit.reason == best.reason
                    || best.cost < 15
                {
                    continue;
                }
            }
            if self.budget >= self.size && futile::cancels(self.block, edit.site, &edit.replacement)
            {
                self.budget -= self.size / 4;
                continue;
            }
            verified += 1;
            if verified > MAX_VERIFIED || repairs.len() == 2 {
                break;
            }
            if let Some((cured, _)) = self.try_edit(edit.site, edit.replacement.clone(), target) {
                repairs.push((edit, cured));
            }
        }
        repairs
    }

    /// The errors that go when `site` is replaced, if `target` is among them and none is new.
    fn try_edit(
        &mut self,
        site: ExprId,
        replacement: syntax::Expr,
        target: usize,
    ) -> Option<(Vec<usize>, Typed)> {
        self.budget = self.budget.checked_sub(self.size)?;
        let trial = self.task.check(self.env, Some(Substitute { site, replacement }));

        let cured: Vec<usize> = (0..self.errors.len())
            .filter(|&i| {
                !trial.problems.errors.iter().any(|error| error.span.coincides(self.errors[i]))
            })
            .collect();
        let nothing_new = trial.problems.errors.len() + cured.len() <= self.errors.len();
        (nothing_new && cured.contains(&target)).then_some((cured, trial))
    }
}

fn collect_sites<'a>(
    source: &'a syntax::Expr,
    parent: Option<&syntax::Expr>,
    sites: &mut Vec<Site<'a>>,
    size: &mut usize,
) {
    use ExprKind as K;
    *size += 1;
    let is_number = matches!(
        source.kind,
        K::Number(_) | K::Quantity(..) | K::Path(_) | K::Negate(_) | K::Deref(_) | K::Power(..)
    ) || matches!(
        source.kind,
        K::Chain(..) | K::Call(..) | K::Method { .. } | K::Field(..) | K::Index(..) | K::Cast(..)
    );
    let (is_part, is_tight) = match parent.map(|parent| &parent.kind) {
        // A call may have its arguments swapped, wherever it stands.
        _ if matches!(source.kind, K::Call(..) | K::Method { .. }) => (false, true),
        Some(K::Chain(_, rest)) => (rest[0].0.is_multiplicative(), false),
        Some(K::Negate(_) | K::Deref(_) | K::Field(..) | K::Index(..) | K::Borrow { .. }) => {
            (true, false)
        }
        Some(K::Assign(_, target, _)) => (target.id == source.id, false),
        Some(K::Power(_, exponent)) => (exponent.id == source.id, true),
        Some(K::Call(path, arguments))
            if matches!(path[0].bare(), "diff" | "grad" | "integral") =>
        {
            (arguments[0].id != source.id, false)
        }
        Some(K::Method { receiver, .. }) => (false, receiver.id == source.id),
        _ => (false, false),
    };
    if is_number && !is_part && source.id != ExprId::SYNTHETIC {
        let stands_alone = !matches!(
            parent.map(|parent| &parent.kind),
            Some(K::Power(..) | K::Method { .. } | K::Negate(_) | K::Chain(..))
        );
        let is_term = matches!(parent.map(|parent| &parent.kind), Some(K::Chain(_, rest)) if rest[0].0.is_additive());
        sites.push(Site { source, is_tight: is_tight && !stands_alone && !is_term });
    }
    source.children().into_iter().for_each(|child| collect_sites(child, Some(source), sites, size));
}

/// Drops the edits that would multiply a number by what it already stands for, as `9.81 * si::g_0`.
fn drop_second_factors(edits: &mut Vec<Edit>, offer: Option<&numbers::Offer>) {
    let is_known = |edit: &Edit| matches!(edit.reason, Slip::BareConstant(_));
    let is_measured = |edit: &Edit| matches!(edit.reason, Slip::BareCoefficient { .. });
    let has_known = edits.iter().any(is_known);
    let has_measured = edits.iter().any(is_measured);
    let offer = offer.filter(|offer| !offer.is_one);
    edits.retain(|edit| match edit.adds {
        _ if is_known(edit) || is_measured(edit) => offer.is_none(),
        _ if has_known => false,
        Addition::PhysicalConstant => !has_measured && offer.is_none(),
        Addition::UsedVariable => offer.is_none(),
        Addition::UnusedVariable | Addition::Nothing => true,
    });
}

impl Search<'_, '_> {
    /// What can be said from the two dimensions alone.
    fn general_advice(&mut self, mismatch: &Mismatch, is_only_advice: bool) -> Option<Advice> {
        let missing = mismatch.missing.as_ref()?;
        let source = numbers::source_at(self.block, mismatch.guilty.span);
        if source.is_some_and(is_largest_float) {
            return Some(Advice::InfinityFitsAll);
        }
        if !is_only_advice {
            return None;
        }
        if let (Context::Dimensionless(_), Some(source)) = (&mismatch.context, source)
            && let Some(unit) = self.unit_to_strip(&mismatch.guilty, &missing.recip())
        {
            return Some(Advice::StripUnit { value: super::describe::as_factor(source), unit });
        }
        let Subject::Source(product) = mismatch.guilty.subject.clone() else { return None };
        Some(Advice::Diagnosis(Slip::Lacks { product, factor: self.lack(missing) }))
    }

    /// A missing factor, as an extra one if its inverse has the better name.
    fn lack(&self, missing: &Dimension) -> Lack {
        let inverse = missing.recip();
        let is_divisor = missing.factors().all(|(_, exponent)| exponent.is_negative())
            || (catalogue::name_of(missing).is_none() && catalogue::name_of(&inverse).is_some());
        match is_divisor {
            true => Lack::Extra(self.describer().dimension(&inverse)),
            false => Lack::Missing(self.describer().dimension(missing)),
        }
    }
}

/// Whether it is `f64::MAX` or one of its like.
fn is_largest_float(source: &syntax::Expr) -> bool {
    match &source.kind {
        ExprKind::Negate(inner) => is_largest_float(inner),
        ExprKind::Path(path) => {
            matches!(&path[..], [.., ty, name] if ty.text == "f64" && matches!(name.bare(), "MAX" | "MIN"))
        }
        _ => false,
    }
}

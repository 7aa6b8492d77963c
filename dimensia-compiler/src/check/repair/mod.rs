//! The search for the smallest edit that mends a mismatch of dimensions.
//!
//! An unknown factor is put at one place in the body, and checking the body again solves for it.
//! That factor suggests edits there; others move brackets or swap arguments. An edit is shown only
//! once the edited body has been checked too. Errors that one edit mends together are one mistake.

mod factors;
mod structure;

use std::rc::Rc;

use dimensia_core::{Dimension, catalogue};

use super::Checker;
use super::bodies::Prelude;
use super::scope::Scope;
use crate::diagnostic::{Context, Diagnostic, Mismatch, Side, quoted};
use crate::syntax::{self, ExprKind, Span};

/// How many expressions the search may check in a block, and for one error.
pub const BLOCK_BUDGET: usize = 120_000;
const ERROR_BUDGET: usize = 12_000;
/// How many edits are checked for one error before giving up.
const MAX_VERIFIED: usize = 100;
/// Edits that cost more than this are guesses.
const LIKELY: u32 = 35;

/// A place where a factor could be missing or wrong: a whole product, or an operand outside one.
struct Site<'a> {
    source: &'a syntax::Expr,
    /// Whether a product put here would need parentheses.
    is_tight: bool,
}

/// A replacement for one expression.
struct Edit {
    site: u32,
    span: Span,
    original: String,
    replacement: syntax::Expr,
    /// What is wrong, in words.
    reason: String,
    /// Other variables that would do as well as the one put in.
    alternatives: Option<String>,
    /// How unlikely it is to be what was meant.
    cost: u32,
    adds_variable: bool,
}

impl Edit {
    fn new(site: &syntax::Expr, replacement: syntax::Expr, reason: String, cost: u32) -> Self {
        Self {
            site: site.id,
            span: site.span,
            original: quoted(site),
            replacement,
            reason,
            alternatives: None,
            cost,
            adds_variable: false,
        }
    }

    /// `is_here` says whether the edited expression is one of those that the error shows.
    fn help(&self, is_here: bool) -> String {
        let place = if is_here || self.reason.starts_with(&self.original) {
            String::new()
        } else {
            format!("in {}, ", self.original)
        };
        format!(
            "{place}{}; did you mean {}{}?",
            self.reason,
            quoted(&self.replacement),
            self.alternatives.as_deref().unwrap_or_default()
        )
    }
}

struct Search<'a, 's> {
    block: &'a syntax::Block,
    prelude: Prelude<'a, 's>,
    /// The places of the errors in the body as written.
    errors: Vec<Span>,
    size: usize,
    budget: usize,
}

impl<'s> Checker<'s> {
    /// `errors`, with advice on each mismatch, and without those that are the same mistake again.
    pub(super) fn advise(
        &mut self,
        errors: Vec<Diagnostic>,
        block: &syntax::Block,
        prelude: Prelude<'_, 's>,
        scope: &Scope,
    ) -> Vec<Diagnostic> {
        if errors.is_empty() {
            return errors;
        }
        let (mut sites, mut size) = (Vec::new(), 0);
        block
            .children()
            .into_iter()
            .for_each(|child| collect_sites(child, None, &mut sites, &mut size));
        let mut search = Search {
            block,
            prelude,
            errors: errors.iter().map(|error| error.span).collect(),
            size,
            budget: 0,
        };
        let mut mended = vec![false; errors.len()];
        let mut advised = Vec::new();
        for (target, mut error) in errors.into_iter().enumerate() {
            if mended[target] {
                continue;
            }
            if let Some(mismatch) = error
                .as_mismatch()
                .filter(|mismatch| mismatch.missing.is_some() && !error.has_help())
                .cloned()
            {
                search.budget = ERROR_BUDGET.min(self.repair_budget);
                self.repair_budget -= search.budget;
                let repairs = self.repairs(&mut search, &sites, target, &mismatch, scope);
                self.repair_budget += search.budget;
                if let Some((best, cured)) = repairs.first() {
                    error.blame_side_holding(best.span);
                    cured.iter().for_each(|&other| mended[other] = true);
                }
                let general = general_advice(&mismatch, &sites, repairs.is_empty());
                // Unless a variable lies unused, a bare number more likely lacks a unit.
                let is_general_first = repairs.first().is_some_and(|(best, _)| best.cost > LIKELY);
                let (before, after) =
                    if is_general_first { (general, None) } else { (None, general) };
                let is_here = |edit: &Edit| {
                    edit.span.contains(mismatch.guilty.span)
                        || edit.span.contains(mismatch.other.span)
                };
                error = repairs
                    .iter()
                    .fold(error.help_if(before), |error, (edit, _)| {
                        error.help(edit.help(is_here(edit)))
                    })
                    .help_if(after);
            }
            advised.push(error);
        }
        advised
    }

    /// At most two checked edits for the error `target`, best first, with the errors that each mends.
    fn repairs(
        &mut self,
        search: &mut Search<'_, 's>,
        sites: &[Site],
        target: usize,
        mismatch: &Mismatch,
        scope: &Scope,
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
        let (mut edits, reserve) = (Vec::new(), search.budget / 2);
        for site in order {
            // Half of the budget is kept for checking the edits.
            if search.budget < reserve {
                break;
            }
            let start = edits.len();
            edits.extend(structure::edits(site.source, guilty));
            let probe = syntax::Expr::synthetic(
                ExprKind::Probe(Box::new(site.source.clone())),
                site.source.span,
            );
            if let Some((_, trial)) = self.try_edit(search, site.source.id, probe, target) {
                edits.extend(self.factor_edits(site, &trial, scope, search.block));
            }
            edits[start..].iter_mut().for_each(|edit| edit.cost += remoteness(site.source.span));
        }
        // `x + x` and `t > t` are homogeneous, and no help.
        let repeats = |edit: &Edit, side: &Side, opposite: &Side| {
            edit.span.contains(side.span) && quoted(&edit.replacement) == opposite.label
        };
        edits.retain(|edit| {
            !repeats(edit, &mismatch.guilty, &mismatch.other)
                && !repeats(edit, &mismatch.other, &mismatch.guilty)
        });
        edits.sort_by_key(|edit| edit.cost);
        let (mut repairs, mut verified) = (Vec::<(Edit, Vec<usize>)>::new(), 0);
        for edit in edits {
            // A second suggestion is worth showing if it is about as likely, or if it names a
            // forgotten variable where the first does not.
            if let Some((best, _)) = repairs.first() {
                let names_variable =
                    edit.adds_variable && !best.adds_variable && edit.cost <= best.cost + 25;
                if (edit.cost > best.cost + 10 && !names_variable)
                    || edit.reason == best.reason
                    || best.cost < 15
                {
                    continue;
                }
            }
            verified += 1;
            if verified > MAX_VERIFIED || repairs.len() == 2 {
                break;
            }
            if let Some((cured, _)) =
                self.try_edit(search, edit.site, edit.replacement.clone(), target)
            {
                repairs.push((edit, cured));
            }
        }
        repairs
    }

    /// The errors that go when `site` is replaced, if `target` is among them and none is new.
    fn try_edit(
        &mut self,
        search: &mut Search<'_, 's>,
        site: u32,
        replacement: syntax::Expr,
        target: usize,
    ) -> Option<(Vec<usize>, Scope)> {
        search.budget = search.budget.checked_sub(search.size)?;
        let (_, _, trial) =
            self.attempt(search.block, search.prelude, Some((site, Rc::new(replacement))));
        let same = |a: Span, b: Span| (a.start, a.end) == (b.start, b.end);
        let cured: Vec<usize> = (0..search.errors.len())
            .filter(|&i| !trial.errors.iter().any(|error| same(error.span, search.errors[i])))
            .collect();
        let nothing_new = trial.errors.len() + cured.len() <= search.errors.len();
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
    if is_number && !is_part && source.id != 0 {
        let stands_alone = !matches!(
            parent.map(|parent| &parent.kind),
            Some(K::Power(..) | K::Method { .. } | K::Negate(_) | K::Chain(..))
        );
        let is_term = matches!(parent.map(|parent| &parent.kind), Some(K::Chain(_, rest)) if rest[0].0.is_additive());
        sites.push(Site { source, is_tight: is_tight && !stands_alone && !is_term });
    }
    source.children().into_iter().for_each(|child| collect_sites(child, Some(source), sites, size));
}

/// What can be said from the two dimensions alone.
fn general_advice(mismatch: &Mismatch, sites: &[Site], is_only_advice: bool) -> Option<String> {
    let (missing, label) = (mismatch.missing.as_ref()?, &mismatch.guilty.label);
    let span = mismatch.guilty.span;
    let source = sites
        .iter()
        .map(|site| site.source)
        .find(|source| source.span.contains(span) && span.contains(source.span));
    let is_bare_number = |source: &&syntax::Expr| match &source.kind {
        ExprKind::Negate(inner) => matches!(inner.kind, ExprKind::Number(_)),
        kind => matches!(kind, ExprKind::Number(_)),
    };
    if let Some(number) = source.filter(is_bare_number) {
        return Some(match unit_text(missing) {
            Some(unit) => {
                format!("a bare number is dimensionless; give it a unit, as in `{number}[{unit}]`")
            }
            None => "a bare number is dimensionless; use a value of the other's dimension".into(),
        });
    }
    if let (Context::Dimensionless(_), Some(unit), Some(source)) =
        (&mismatch.context, unit_text(&missing.recip()), source)
    {
        let stripped = quoted(format!("{} / 1[{unit}]", super::describe::as_factor(source)));
        return is_only_advice.then(|| format!("divide it by a reference value, or by the unit that an empirical formula assumes, as in {stripped}"));
    }
    if label.contains("f64::M") {
        return Some("`f64::INFINITY` and `f64::NEG_INFINITY` fit any dimension".into());
    }
    is_only_advice.then(|| lacking(label, missing))
}

/// "`m * h` lacks a factor of Acceleration".
fn lacking(label: &str, missing: &Dimension) -> String {
    let inverse = missing.recip();
    let is_divisor = missing.factors().all(|(_, exponent)| exponent.is_negative())
        || (catalogue::name_of(missing).is_none() && catalogue::name_of(&inverse).is_some());
    match is_divisor {
        true => format!("{label} has an extra factor of {}", catalogue::describe(&inverse)),
        false => format!("{label} lacks a factor of {}", catalogue::describe(missing)),
    }
}

/// The SI unit of a dimension, as a quantity literal would spell it.
fn unit_text(dimension: &Dimension) -> Option<String> {
    let named =
        ["m", "kg", "s", "A", "K", "mol", "N", "J", "W", "Pa", "C", "V", "ohm", "F", "T", "H"];
    if let Some(name) = named
        .iter()
        .find(|name| catalogue::unit(name).is_ok_and(|unit| unit.dimension == *dimension))
    {
        return Some((*name).into());
    }
    let (mut above, mut below) = (Vec::new(), String::new());
    for (base, exponent) in dimension.factors() {
        let position = dimensia_core::Base::SI.iter().position(|si| si == base)?;
        let symbol = ["m", "kg", "s", "A", "K", "mol", "cd"][position];
        let factor = match exponent.abs().to_integer() {
            Some(1) => symbol.to_owned(),
            Some(whole) => format!("{symbol}^{whole}"),
            None => format!("{symbol}^({})", exponent.abs()),
        };
        if exponent.is_negative() { below += &format!("/{factor}") } else { above.push(factor) }
    }
    Some(format!("{}{below}", if above.is_empty() { "1".into() } else { above.join("*") }))
}

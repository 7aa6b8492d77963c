//! Advice on a conversion that is missing, inverted or mistyped.

use std::f64::consts::{LN_10, PI};

use dimensia_core::Dimension;

use super::choices::ChoiceId;
use super::repair::{as_factor, is_expression, is_name, is_small_fraction};
use super::unit::TOLERANCE;
use super::{Unit, Units};
use crate::graph::{Definition, NodeId, Operand};
use crate::items::Quantity;
use crate::problem::{Help, Measured, figure};
use crate::source::At;

/// Of the factors that are tried as conversions which are right.
const MAX_KEPT: usize = 6;
/// As a logarithm: a factor this near to the one that is needed was meant for it.
const MISTYPED: f64 = 0.35;
/// The pure factors that people fold into a conversion.
const MERGED_FACTORS: [f64; 7] = [2.0, 4.0, 8.0, 3.0, 0.5, 0.25, 0.125];
/// What conversions of several steps are made of.
const STEPS: [f64; 5] = [60.0, 3600.0, 24.0, 1000.0, 2.0 * PI];

/// Factors, each with what it adds to the logarithm of the unit as a conversion.
type Factors = Vec<(ChoiceId, f64)>;

fn is_near(log: f64) -> bool {
    log.abs() <= 2.0 * TOLERANCE
}

fn sum(factors: &Factors) -> f64 {
    factors.iter().map(|(_, log)| log).sum()
}

impl Units<'_> {
    /// The advice, and how many times too large the number is. `quotient` is its unit over the one
    /// wanted.
    pub(super) fn mend_unit(
        &mut self,
        guilty: Operand,
        quotient: &Unit,
        is_inside: bool,
    ) -> (Help, f64) {
        if self.term(guilty.node).known.dimension == Dimension::TEMPERATURE
            && is_near(quotient.log.abs() - 1.8f64.ln())
        {
            return (Help::Fahrenheit, (-quotient.log).exp());
        }
        let likely = quotient.choices.iter().filter(|(choice, _)| self.choices.is_likely(*choice));
        let mut subsets: Vec<Factors> = vec![Vec::new()];
        for choice in likely.take(MAX_KEPT) {
            subsets
                .extend(subsets.clone().into_iter().map(|subset| [subset, vec![*choice]].concat()));
        }
        // As much of what is written as can be is taken to be right.
        subsets.sort_by_key(|subset| std::cmp::Reverse(subset.len()));
        let inverted = subsets.iter().find_map(|kept| self.inverted(quotient, kept, &subsets));
        let mistyped = || subsets.iter().find_map(|kept| self.mistyped(quotient, kept));
        let merged = || subsets.iter().find_map(|kept| self.merged(quotient, kept));
        let half_done = || subsets.iter().find_map(|kept| self.half_done(quotient, kept));
        if let Some(advice) = inverted.or_else(merged).or_else(half_done).or_else(mistyped) {
            return advice;
        }
        let leaves = self.leaves(guilty.node, guilty.at);
        // A factor that brings one of the numbers to SI units is right, and must not be repeated.
        let sizes: Vec<f64> = leaves
            .iter()
            .filter_map(|leaf| Some(self.known(self.origin(leaf.node))?.log))
            .collect();
        let mut right = subsets[0].clone();
        right.retain(|(choice, _)| {
            let factor = self.choices.all[*choice].factor;
            leaves.len() > 2
                && sizes.iter().any(|size| is_near(factor.value.ln() * factor.power - size))
        });
        subsets.retain(|kept| right.iter().all(|choice| kept.contains(choice)));
        for rest in subsets.iter().map(|kept| quotient.log + sum(kept)).filter(|_| leaves.len() > 1)
        {
            for leaf in &leaves {
                let own = self.known(leaf.node).map_or(0.0, |unit| unit.log);
                if !is_near(own) && is_near(rest - own * leaf.power.to_f64()) {
                    let help = self.converted(Operand::new(leaf.node, leaf.at), own, true);
                    return (
                        help.unwrap_or_else(|| Help::Multiply(operation(rest))),
                        (-rest).exp(),
                    );
                }
            }
        }
        let rest = quotient.log + sum(&right);
        let help = if is_inside { None } else { self.converted(guilty, rest, false) };
        (help.unwrap_or_else(|| Help::Multiply(operation(rest))), (-rest).exp())
    }

    /// For the number that `value_in("lbf")` gives, the unit to ask for instead.
    pub(super) fn mend_unit_text(&self, guilty: NodeId, wanted: &Measured) -> Option<Help> {
        let Definition::Declared(declared) = &self.graph.nodes[self.source(guilty)].definition
        else {
            return None;
        };
        let written = self.text(declared.at).filter(|text| text.starts_with('"'))?;
        Quantity::of_unit(&wanted.unit).ok()??;
        Some(Help::Replace { written, right: format!("\"{}\"", wanted.unit) })
    }

    fn inverted(
        &self,
        quotient: &Unit,
        kept: &Factors,
        subsets: &[Factors],
    ) -> Option<(Help, f64)> {
        let rest = quotient.log + sum(kept);
        let is_free = |subset: &&Factors| {
            !subset.is_empty() && subset.iter().all(|choice| !kept.contains(choice))
        };
        let inverted =
            subsets.iter().rev().filter(is_free).find(|subset| is_near(rest - sum(subset)))?;
        let written =
            inverted.iter().map(|(choice, _)| self.quoted(self.choices.all[*choice].factor.at));
        Some((
            Help::Inverted { written: written.collect(), right: operation(rest) },
            (-2.0 * rest).exp(),
        ))
    }

    /// A number such as 2000 may be a conversion and a pure factor in one.
    fn merged(&self, quotient: &Unit, kept: &Factors) -> Option<(Help, f64)> {
        let rest = quotient.log + sum(kept);
        for &(choice, log) in quotient.choices.iter().filter(|choice| !kept.contains(choice)) {
            let factor = self.choices.all[choice].factor;
            let right = factor.value.powf(-rest / log);
            let is_merged = |pure: &f64| is_near((factor.value / right / pure).ln());
            if rest * log < 0.0
                && !is_small_fraction(factor.value)
                && !is_near((factor.value / PI).ln())
                && let Some(pure) = MERGED_FACTORS.into_iter().find(is_merged)
            {
                let help = Help::Merged {
                    written: self.quoted(factor.at),
                    right: float(right),
                    pure: float(pure),
                };
                return Some((help, (-rest - log).exp()));
            }
        }
        None
    }

    /// Such as revolutions a minute over 60, which are not yet radians a second.
    fn half_done(&self, quotient: &Unit, kept: &Factors) -> Option<(Help, f64)> {
        let is_step = |log: f64| STEPS.iter().any(|step| is_near(step.ln() - log.abs()));
        let rest = quotient.log + sum(kept);
        let is_begun = !kept.is_empty() && kept.iter().all(|(_, log)| is_step(*log));
        (is_begun && is_step(rest)).then(|| (Help::Multiply(operation(rest)), (-rest).exp()))
    }

    fn mistyped(&self, quotient: &Unit, kept: &Factors) -> Option<(Help, f64)> {
        let rest = quotient.log + sum(kept);
        for &(choice, log) in quotient.choices.iter().filter(|choice| !kept.contains(choice)) {
            let factor = self.choices.all[choice].factor;
            let right = factor.value.powf(-rest / log);
            let off = (right / factor.value).ln().abs();
            let is_decades = is_near((off / LN_10).round() * LN_10 - off);
            if rest * log < 0.0
                && !is_small_fraction(factor.value)
                && (off < MISTYPED || is_decades)
            {
                let help = Help::Mistyped { written: self.quoted(factor.at), right: figure(right) };
                return Some((help, (-rest - log).exp()));
            }
        }
        None
    }

    /// A float's text, times the factor whose logarithm is `log`.
    fn converted(&self, number: Operand, log: f64, is_part: bool) -> Option<Help> {
        let node = &self.graph.nodes[number.node];
        let text = self.text(number.at).filter(|text| text.len() <= 80 && is_expression(text))?;
        // A conversion after the cast would come after the fraction is lost.
        if let (Definition::Rounded(inner, _), true) = (&node.definition, node.is_integer) {
            return self.before_cast(&text, inner.at, log);
        }
        if node.is_integer && !text.contains(" as f") && !text.starts_with('f') {
            return None;
        }
        let methods = [("to_radians", 1.0), ("to_degrees", -1.0)];
        let method = methods.into_iter().find(|(_, sign)| is_near(log - sign * (PI / 180.0).ln()));
        Some(Help::Write(match (method, is_part) {
            (Some((method, _)), _) if is_name(&text) || !text.contains(' ') => {
                format!("{text}.{method}()")
            }
            (Some((method, _)), _) => format!("({text}).{method}()"),
            (None, true) => format!("({} {})", as_factor(&text), operation(log)),
            (None, false) => format!("{} {}", as_factor(&text), operation(log)),
        }))
    }

    fn before_cast(&self, whole: &str, inner: At, log: f64) -> Option<Help> {
        let inner = self.text(inner)?;
        let cast = whole.strip_prefix(&inner)?;
        Some(Help::Write(format!("({inner} {}){cast}", operation(log))))
    }
}

fn float(value: f64) -> String {
    let text = figure(value);
    if text.contains(['.', 'e']) { text } else { text + ".0" }
}

/// `* 0.3048` or `/ 3.6`, whichever has fewer digits.
fn operation(log: f64) -> String {
    let digits = |text: &str| {
        text.split('e').next().unwrap_or(text).replace('.', "").trim_matches('0').len()
    };
    let (times, over) = (float(log.exp()), float((-log).exp()));
    if (digits(&over), log > 0.0) < (digits(&times), log < 0.0) {
        format!("/ {over}")
    } else {
        format!("* {times}")
    }
}

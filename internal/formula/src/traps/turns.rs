//! A frequency counts turns, and `rev` is 2π. Where one stands for the other, a 2π is lost.

use super::Reader;
use super::facts::{Scaling, Term, Value};
use super::products::Operand;
use super::spelling::Change;
use crate::diagnostic::Trap;
use crate::model::Node;

/// Whether its author speaks of turns: with `rev`, or with a frequency in `rpm`.
fn speaks_of_turns(term: &Term) -> bool {
    term.units
        .iter()
        .any(|found| found.unit.has_turn() || (found.unit.is_revolutions && term.cycles != 0.0))
}

impl Reader<'_, '_> {
    /// Whether `factors` are as in `lead * 10`: something per `rev`, and a number that is no angle.
    pub(super) fn counts_turns(&self, factors: &[Operand]) -> bool {
        let [a, b] = factors else { return false };
        let is_per_turn = |factor: &Operand| {
            factor
                .value
                .terms
                .first()
                .is_some_and(|term| term.angles == -1.0 && speaks_of_turns(term))
        };
        let is_number = |factor: &Operand| {
            let is_unnamed = factor.source.ty.scalar().is_some_and(|scalar| scalar.name.is_none());
            let is_given = matches!(factor.source.node, Node::Local(_) | Node::Field(..))
                && factor
                    .value
                    .terms
                    .iter()
                    .all(|term| term.units.is_empty() && term.scaling == Scaling::Nothing);
            let is_pure = self.dimension(&factor.source.ty).is_dimensionless();
            is_pure && is_unnamed && (is_given || !factor.value.bare.is_empty())
        };
        a.power == 1.0
            && b.power == 1.0
            && ((is_per_turn(a) && is_number(b)) || (is_per_turn(b) && is_number(a)))
    }

    /// Warns if `value` lacks as many angles, to be what `other` is, as it has frequencies to spare.
    pub(super) fn turns(&mut self, value: &Value, other: &Value) {
        let Some(target) = other.terms.first() else { return };
        for term in &value.terms {
            let missing = target.angles - term.angles;
            let (Some(site), true) = (term.site, missing != 0.0 && missing.fract() == 0.0) else {
                continue;
            };
            let is_in_degrees = target
                .units
                .iter()
                .any(|found| found.unit.angle.as_ref().is_some_and(|(_, size, _)| *size != 1.0));
            let is_relevant = speaks_of_turns(term) || speaks_of_turns(target) || is_in_degrees;
            // Of two operands, the product is the one to mend.
            let is_product = term.scaling != Scaling::Nothing;
            let is_explained = self.findings.iter().any(|found| site.contains(found.span));
            let spare = term.cycles - target.cycles
                + f64::from(term.counts_turns && missing == 1.0 && term.cycles == target.cycles);
            if spare != missing
                || !is_relevant
                || !is_product
                || is_explained
                || term.has_pi()
                || target.has_pi()
            {
                continue;
            }
            let edit = |unit: &str| {
                let operator = if missing > 0.0 { '*' } else { '/' };
                let power =
                    if missing.abs() == 1.0 { "".into() } else { format!("^{}", missing.abs()) };
                vec![Change::Times(format!(" {operator} 1[{unit}{power}]")).at(site)]
            };
            self.warn(site, Trap::Turns, edit("rev"), edit("rad"));
        }
    }
}

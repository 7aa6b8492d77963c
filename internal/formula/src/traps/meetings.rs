//! Where values meet each other, or a declaration: the places at which a trap shows.

use std::rc::Rc;

use super::Reader;
use super::declared::is_hole;
use super::facts::{Known, Value};
use crate::diagnostic::{Diagnostic, KindClash};
use crate::model::{Inference, Kind, Ty};
use crate::syntax::Span;

#[derive(Clone, Copy, PartialEq)]
pub enum Meeting {
    /// Temperatures of any weights may meet, and a zero adds nothing.
    Sum,
    Comparison,
    /// The arms of a branch, or the elements of a list, which may be of different sorts until
    /// they are used.
    Alternatives,
}

impl<'p> Reader<'_, 'p> {
    /// Checks a value against the type that it is given to.
    pub(super) fn give(&mut self, known: &Known<'p>, ty: &Ty) {
        match (known, ty) {
            (Known::Number(value), Ty::Number(scalar)) if !is_hole(scalar) => {
                let wanted = self.as_declared(scalar);
                self.bare_numbers(value, &wanted, true);
                self.bare_zeros(value, &wanted);
                self.against(value, &wanted);
                self.weights(value, &wanted);
            }
            (Known::Tuple(parts), Ty::Tuple(types)) => {
                parts.iter().zip(types).for_each(|(part, ty)| self.give(part, ty));
            }
            (_, Ty::Of(_, inner) | Ty::Reference { target: inner, .. }) => self.give(known, inner),
            _ => {}
        }
    }

    /// Checks values that must share a dimension against each other.
    pub(super) fn meet(&mut self, values: &[Rc<Value>], meeting: Meeting) {
        let with_unit = values.iter().find(|value| super::bare::is_scaled(value));
        let reading = values.iter().find(|value| value.heat.reading().is_some());
        let weighed = values.iter().find(|value| value.heat.exact_weight().is_some());
        // The yardstick for each is the one least likely to have been converted by hand.
        let mut yardsticks: Vec<_> =
            values.iter().filter(|value| !value.terms.is_empty()).collect();
        yardsticks
            .sort_by_key(|value| value.constant.is_none() && !value.terms[0].numbers.is_empty());
        for value in values {
            if let Some(other) = with_unit {
                self.bare_numbers(value, other, false);
            }
            if let Some(other) = reading.filter(|_| meeting != Meeting::Sum) {
                self.bare_zeros(value, other);
            }
            if meeting != Meeting::Alternatives
                && let Some(other) = yardsticks.iter().find(|other| !Rc::ptr_eq(other, value))
            {
                self.against(value, other);
            }
        }
        if let (Meeting::Comparison, Some(weighed)) = (meeting, weighed) {
            // A variable is more likely to be wrong than what it is compared with.
            let constant = values
                .iter()
                .find(|value| value.constant.is_some() && value.heat.exact_weight().is_some());
            let other = constant.or(reading.filter(|value| value.heat.exact_weight() == Some(1.0)));
            for value in values {
                self.weights(value, other.unwrap_or(weighed));
            }
        }
    }

    /// The checks that are the same for a declaration and for another operand.
    fn against(&mut self, value: &Value, other: &Value) {
        self.hand_conversions(value, other);
        self.turns(value, other);
        let Some((wanted, _)) = other.kinds.first() else { return };
        for (found, site) in &value.kinds {
            if let (None, Some(site)) = (Inference::default().merge_kinds(found, wanted), site) {
                self.clash(found, wanted, *site);
            }
        }
    }

    fn clash(&mut self, found: &Kind, wanted: &Kind, span: Span) {
        let Some(source) = self.block.sources.get(span) else { return };
        // Two operands clash with each other, which is one mistake.
        if self.clashes.is_empty() {
            let value = source.clone().in_parentheses().to_string();
            let clash = KindClash { value, found: found.clone(), wanted: wanted.clone() };
            self.clashes.push(Diagnostic::kind_clash(span, clash));
        }
    }

    /// A value that is any one of `values`.
    pub(super) fn alternatives(&mut self, mut values: Vec<Known<'p>>) -> Known<'p> {
        values.retain(|known| !matches!(known, Known::Nothing));
        if values.len() < 2 {
            return values.pop().unwrap_or_default();
        }
        if let Known::Tuple(parts) = &values[0] {
            let column = |index| values.iter().map(|known| known.part(index)).collect();
            return Known::Tuple((0..parts.len()).map(|i| self.alternatives(column(i))).collect());
        }
        let numbers: Vec<_> = values.iter().map(Known::number).collect();
        self.meet(&numbers, Meeting::Alternatives);
        values.iter().fold(Known::Nothing, Known::or)
    }
}

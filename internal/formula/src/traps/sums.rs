//! Sums, remainders, and the functions whose arguments share a dimension.

use std::f64::consts::TAU;
use std::rc::Rc;

use super::Reader;
use super::facts::{Bare, BareForm, Heat, MAX_KEPT, Term, Value, Weight};
use super::meetings::Meeting;
use super::products::Operand;
use crate::model::{Expr, Math, Step};
use crate::syntax::Span;

impl<'p> Reader<'_, 'p> {
    pub(super) fn sum_of(&mut self, first: &'p Expr, steps: &'p [Step], span: Span) -> Value {
        let mut terms =
            vec![Operand { power: 1.0, source: first, value: self.expr(first).number() }];
        for step in steps {
            let value = self.expr(&step.operand).number();
            terms.push(Operand::after(step.operator, &step.operand, value));
        }
        self.sum(&terms, span)
    }

    pub(super) fn sum(&mut self, terms: &[Operand<'p>], span: Span) -> Value {
        let values: Vec<_> = terms.iter().map(|term| term.value.clone()).collect();
        let constant = terms.iter().map(|term| Some(term.value.constant? * term.power)).sum();
        if let Some(constant) = constant
            && values.iter().all(|value| value.is_pure_constant())
        {
            return Value::pure(constant, values.iter().any(|value| value.has_pi()), span);
        }
        if let Some(reading) = values.iter().find(|value| value.heat.reading().is_some()) {
            for term in
                terms.iter().filter(|term| term.power < 0.0 && term.value.constant.is_some())
            {
                self.bare_zeros(&term.value, reading);
            }
        }
        let is_weighted = self.excuse_weighted_mean(terms);
        let mut heat = self.heat_of_sum(terms, span);
        if is_weighted && !heat.weights.is_empty() {
            heat.weights = vec![Weight::between(f64::NEG_INFINITY, f64::INFINITY)];
        }
        // `t - 0[K]` says that the absolute temperature is meant, whatever its value.
        let constant =
            constant.filter(|_| heat.weights.is_empty() || heat.exact_weight().is_some());
        if !self.findings.iter().any(|finding| finding.span.contains(span)) {
            self.meet(&values, Meeting::Sum);
        }
        let mut sum = Value { terms: shared_terms(&values), constant, heat, ..Value::default() };
        values.iter().for_each(|value| sum.include_kinds(value));
        let is_count = |term: &Operand| term.is_count() || term.value.is_pure_constant();
        if terms.iter().all(is_count) && !values.iter().any(|value| value.has_pi()) {
            let sizes = values
                .iter()
                .flat_map(|value| &value.bare)
                .filter(|bare| bare.form == BareForm::Count);
            let value = sizes.map(|bare| bare.value.abs()).fold(0.0, f64::max);
            sum.bare.push(Bare { span, value, form: BareForm::Count });
        } else if sum.heat.likely_weight == 0.0 && !sum.heat.weights.is_empty() {
            // A zero to which only differences are added is still the point that they start from.
            let zeros = values[0].bare.iter().filter(|bare| bare.value == 0.0);
            sum.bare.extend(zeros.cloned());
        } else {
            keep_large_numbers(&mut sum, &values);
        }
        sum
    }

    pub(super) fn remainder(&mut self, operands: &[Operand<'p>]) -> Value {
        let values: Vec<_> = operands.iter().map(|operand| operand.value.clone()).collect();
        let period = &operands[1];
        if let (Some(degree), Some(_)) = (period.value.heat.scale, period.value.heat.literal) {
            self.point_as_step(period.source.span, degree, None);
        }
        self.alike(Math::RemEuclid, &values)
    }

    pub(super) fn alike(&mut self, function: Math, values: &[Rc<Value>]) -> Value {
        if function == Math::Abs {
            let mut value = (*values[0]).clone();
            value.constant = value.constant.map(f64::abs);
            value.heat.likely_weight = value.heat.likely_weight.abs();
            for weight in value.heat.weights.iter_mut().filter(|weight| weight.high < 0.0) {
                (weight.low, weight.high) = (-weight.high, -weight.low);
            }
            return value;
        }
        if !function.picks_an_argument() {
            self.meet(values, Meeting::Sum);
            let mut value = Value { terms: shared_terms(values), ..Value::default() };
            values.iter().for_each(|other| value.include_kinds(other));
            keep_large_numbers(&mut value, values);
            return value;
        }
        self.meet(values, Meeting::Comparison);
        let mut value = (*values[0]).clone();
        values[1..].iter().for_each(|other| value.include(other));
        // A bound that is a plain number says that the value is one too.
        if values.iter().any(|value| value.bare.is_empty()) {
            value.bare.retain(|bare| bare.value.abs() > 1.0);
        }
        value.terms.sort_by_key(|term| term.units.is_empty());
        value
    }

    fn heat_of_sum(&mut self, terms: &[Operand<'p>], span: Span) -> Heat {
        let mut heat = Heat::default();
        self.offsets_by_hand(terms, span, &mut heat);
        if terms.iter().any(|term| term.value.heat.weights.is_empty()) {
            return Heat {
                holds_point: terms.iter().all(|term| term.value.heat.holds_point),
                ..Heat::default()
            };
        }
        heat.weights = vec![Weight::between(0.0, 0.0)];
        for term in terms {
            let other = &term.value.heat;
            let is_surplus = term.power > 0.0 && other.exact_weight() == Some(1.0);
            let mut weights = Vec::new();
            for (own, added) in heat
                .weights
                .iter()
                .flat_map(|own| other.weights.iter().map(move |added| (own, added)))
            {
                let (low, high) = match term.power > 0.0 {
                    true => (own.low + added.low, own.high + added.high),
                    false => (own.low - added.high, own.high - added.low),
                };
                let mut surplus = own.surplus.or(added.surplus);
                // Of two temperatures, a literal is the likelier to be meant as a step.
                let is_literal = |span: Span| heat.added.iter().any(|added| added.contains(span));
                if is_surplus && !surplus.is_some_and(is_literal) {
                    surplus = Some(term.source.span);
                }
                weights.push(Weight { surplus, ..Weight::between(low, high) });
            }
            weights.truncate(MAX_KEPT);
            heat.weights = weights;
            heat.likely_weight += term.power * other.likely_weight;
            heat.scale = heat.scale.or(other.scale);
            heat.added.extend(&other.added);
            if is_surplus && other.literal.is_some() && self.is_quantity_literal(term.source) {
                heat.added.push(term.source.span);
            }
            heat.added.truncate(MAX_KEPT);
        }
        self.added_temperatures(terms, &mut heat);
        heat
    }
}

/// In `atan2(y, x) * 180 / PI + 360`, what the numbers are meant in shows only where the sum goes.
fn keep_large_numbers(sum: &mut Value, values: &[Rc<Value>]) {
    let all = values.iter().flat_map(|value| &value.bare);
    let large = all.filter(|bare| bare.form != BareForm::Count && bare.value.abs() > TAU);
    sum.bare.extend(large.take(MAX_KEPT).cloned());
    let mut variables = values.iter().filter(|value| value.constant.is_none());
    if let (Some(only), None, false) = (variables.next(), variables.next(), sum.bare.is_empty()) {
        sum.terms = only.terms.clone();
    }
}

/// The units of a sum. Its numbers count as its own only if every term has them, as in
/// `a * 1000 + b * 1000`.
fn shared_terms(values: &[Rc<Value>]) -> Vec<Term> {
    let terms: Vec<&Term> = values.iter().filter_map(|value| value.terms.first()).collect();
    let Some(first) = terms.first() else { return Vec::new() };
    let is_shared = |value: f64| {
        terms.iter().all(|term| term.numbers.iter().any(|number| number.value == value))
    };
    if first.numbers.iter().any(|number| is_shared(number.value)) {
        let mut shared: Vec<Term> =
            terms.iter().take(MAX_KEPT).map(|term| (*term).clone()).collect();
        shared.iter_mut().for_each(|term| term.numbers.retain(|number| is_shared(number.value)));
        return shared;
    }
    // An angle stays in degrees whatever is added to it, but `1 - eta` is a plain ratio.
    let in_degrees = terms.iter().find(|term| {
        term.numbers.is_empty() && term.units.iter().any(|found| found.unit.angle.is_some())
    });
    let plain = terms.iter().find(|term| term.units.is_empty());
    let unconverted = terms.iter().find(|term| term.numbers.is_empty());
    let chosen = in_degrees.or(plain).or(unconverted).unwrap_or(first);
    let mut term = (**chosen).clone();
    term.numbers.retain(|number| number.has_pi && number.spelled.is_none());
    // A π in one term still shows that radians were thought of, but is no factor of the sum.
    term.numbers.iter_mut().for_each(|number| number.value = 1.0);
    vec![term]
}

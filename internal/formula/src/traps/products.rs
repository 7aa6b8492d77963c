//! Products, quotients and constant powers.

use std::rc::Rc;

use dimensia_units::Dimension;

use super::facts::{Bare, BareForm, Heat, MAX_KEPT, Scaling, Term, Value, Weight};
use super::spelling::is_literal;
use super::{Reader, is_same};
use crate::diagnostic::Trap;
use crate::model::{Expr, Node, Ty};
use crate::syntax::{Operator, Span};

/// A factor with its power, or a term with its sign.
pub struct Operand<'p> {
    pub power: f64,
    pub source: &'p Expr,
    pub value: Rc<Value>,
}

impl<'p> Operand<'p> {
    pub fn after(operator: Operator, source: &'p Expr, value: Rc<Value>) -> Self {
        let is_inverse = matches!(operator, Operator::Divide | Operator::Subtract);
        Self { power: if is_inverse { -1.0 } else { 1.0 }, source, value }
    }

    pub fn is_count(&self) -> bool {
        self.value.bare.iter().any(|bare| bare.form == BareForm::Count)
    }
}

impl<'p> Reader<'_, 'p> {
    /// A product is read whole, through brackets and roots, since what one factor means depends on
    /// all the others.
    pub(super) fn product_of(&mut self, source: &'p Expr) -> Value {
        let mut factors = Vec::new();
        self.gather(source, 1.0, &mut factors);
        self.product(&factors, &source.ty, source.span)
    }

    fn gather(&mut self, source: &'p Expr, power: f64, factors: &mut Vec<Operand<'p>>) {
        let start = factors.len();
        let (base, exponent) = match &source.node {
            Node::Chain(first, steps)
                if steps[0].operator.is_multiplicative()
                    || steps[0].operator == Operator::Remainder =>
            {
                self.gather(first, power, factors);
                for step in steps {
                    match step.operator {
                        Operator::Multiply => self.gather(&step.operand, power, factors),
                        Operator::Divide => self.gather(&step.operand, -power, factors),
                        _ => {
                            let mut left = factors.split_off(start);
                            left.iter_mut().for_each(|factor| factor.power /= power);
                            let span = first.span.to(left[left.len() - 1].source.span);
                            let value = Rc::new(self.product(&left, &step.ty, span));
                            let right = self.expr(&step.operand).number();
                            let value = Rc::new(self.remainder(&[
                                Operand { power: 1.0, source, value },
                                Operand { power: 1.0, source: &step.operand, value: right },
                            ]));
                            factors.push(Operand { power, source, value });
                        }
                    }
                }
                return;
            }
            Node::Power { base, constant: Some(exponent), .. } => (&**base, exponent.to_f64()),
            Node::Math(function, arguments) => match function.rule().power() {
                Some(exponent) => (&arguments[0], exponent.to_f64()),
                None => {
                    return factors.push(Operand {
                        power,
                        source,
                        value: self.expr(source).number(),
                    });
                }
            },
            _ => return factors.push(Operand { power, source, value: self.expr(source).number() }),
        };
        if exponent == 0.0 {
            return factors.push(Operand { power, source, value: Rc::new(Value::plain()) });
        }
        self.gather(base, power * exponent, factors);
        // `10^3` is one number, and is left out as one.
        if let [only] = &mut factors[start..]
            && let Some(constant) = only.value.constant.filter(|_| only.value.is_pure_constant())
        {
            let value = Value::pure(constant.powf(exponent), only.value.has_pi(), source.span);
            *only = Operand { power, source, value: Rc::new(value) };
        }
    }

    pub(super) fn product(&mut self, factors: &[Operand<'p>], ty: &Ty, span: Span) -> Value {
        if let [only] = factors
            && only.power == 1.0
        {
            return (*only.value).clone();
        }
        let constant = factors.iter().map(|f| Some(f.value.constant?.powf(f.power))).product();
        let mut value = Value {
            terms: terms(factors),
            bare: bare(factors, span),
            constant,
            ..Value::default()
        };
        value.terms[0].counts_turns = self.counts_turns(factors);
        if factors.iter().any(|factor| !factor.value.heat.weights.is_empty())
            || self.dimension(ty) == Dimension::TEMPERATURE
        {
            self.excuse_means(factors);
            let has_step = self.temperatures_as_factors(factors, span);
            value.heat = self.heat_of_product(factors, ty);
            if has_step && !value.heat.weights.is_empty() {
                value.heat = Heat { holds_point: true, ..Heat::weighing(Some(0.0), 0.0) };
            }
        }
        value
    }

    /// Takes back the warnings about a sum of temperatures that is divided by their number.
    fn excuse_means(&mut self, factors: &[Operand]) {
        for sum in factors.iter().filter(|factor| !factor.value.heat.added.is_empty()) {
            let heat = &sum.value.heat;
            let is_number_of_terms = |other: &Operand| match other.value.constant {
                Some(number) => {
                    is_same(number.powf(other.power) * heat.likely_weight.powf(sum.power), 1.0)
                }
                None => other.is_count() && other.power == -sum.power,
            };
            if factors.iter().any(is_number_of_terms) {
                self.findings
                    .retain(|finding| !heat.added.iter().any(|at| at.coincides(finding.span)));
            }
        }
    }

    pub(super) fn dimension(&self, ty: &Ty) -> Dimension {
        let ty = self.block.program.inference.referent(ty);
        ty.scalar().and_then(|scalar| self.actual(&scalar.dim)).unwrap_or_default()
    }

    fn heat_of_product(&mut self, factors: &[Operand], ty: &Ty) -> Heat {
        let is_temperature =
            |factor: &&Operand| self.dimension(&factor.source.ty) == Dimension::TEMPERATURE;
        let temperatures: Vec<_> = factors.iter().filter(is_temperature).collect();
        let points: Vec<_> = temperatures.iter().filter(|f| f.value.heat.is_point()).collect();
        let point = match points[..] {
            [point] if point.power == 1.0 => Some(&point.value.heat),
            _ => None,
        };
        let holds_point =
            point.is_some() || factors.iter().any(|f| f.power == 1.0 && f.value.heat.holds_point);
        let scale = point.and_then(|heat| heat.scale);
        if self.dimension(ty) != Dimension::TEMPERATURE {
            let is_stripped = factors.len() == 2 && temperatures.len() == 2;
            return Heat { holds_point, scale: scale.filter(|_| is_stripped), ..Heat::default() };
        }
        let mut heat = Heat { holds_point, scale, ..Heat::weighing(None, f64::from(holds_point)) };
        // A rise per degree Celsius, or a count of steps of one, is a difference.
        let has_degree = |factor: &Operand| {
            let units = factor.value.terms.iter().flat_map(|term| &term.units);
            let heat = &factor.value.heat;
            let is_step = factor.value.constant.is_some() && heat.exact_weight() == Some(0.0);
            (is_step || heat.weights.is_empty())
                && units.into_iter().any(|found| found.unit.degree.is_some())
        };
        if points.is_empty() && !holds_point && factors.iter().any(has_degree) {
            heat = Heat::weighing(Some(0.0), 0.0);
        }
        let [only] = temperatures[..] else { return heat };
        let others = factors.iter().filter(|factor| !std::ptr::eq(*factor, only));
        let multiple: Option<f64> =
            others.clone().map(|f| Some(f.value.constant?.powf(f.power))).product();
        let is_pure = others.clone().all(|f| self.dimension(&f.source.ty).is_dimensionless());
        match (multiple.filter(|_| is_pure && only.power == 1.0), only.value.heat.exact_weight()) {
            (Some(_), Some(0.0)) => heat = Heat::weighing(Some(0.0), 0.0),
            (Some(multiple), Some(weight)) if is_same(multiple * weight, 1.0) => {
                heat.weights = vec![Weight::between(1.0, 1.0)];
            }
            // A multiple of a temperature may be a temperature, or a term of `2 * a - b`.
            (Some(multiple), Some(weight)) => {
                let scaled = multiple * weight;
                heat.weights = vec![Weight::between(scaled.min(0.0), scaled.max(1.0))];
                heat.likely_weight = scaled;
            }
            _ if holds_point => {
                heat.weights = vec![Weight::between(f64::NEG_INFINITY, f64::INFINITY)]
            }
            _ => {}
        }
        heat
    }

    pub(super) fn negation(&mut self, inner: &'p Expr, span: Span) -> Value {
        let mut value = (*self.expr(inner).number()).clone();
        let is_one_literal = matches!(inner.node, Node::Number(_))
            && self.block.sources.get(span).is_some_and(is_literal);
        for bare in &mut value.bare {
            bare.value = -bare.value;
            if is_one_literal {
                bare.span = span;
            }
        }
        value.constant = value.constant.map(|constant| -constant);
        let heat = std::mem::take(&mut value.heat);
        // Only a point has a sign that matters; anything else fits either weight, as before.
        let negated = |weight: &Weight| match weight.low == weight.high {
            true => Weight::between(-weight.high, -weight.low),
            false => Weight::between(-weight.high, (-weight.low).max(1.0)),
        };
        value.heat.weights = heat.weights.iter().map(negated).collect();
        value.heat.likely_weight = -heat.likely_weight;
        (value.heat.scale, value.heat.holds_point) = (heat.scale, heat.holds_point);
        value
    }

    /// The `sum` or `product` of an iterator.
    pub(super) fn total(&mut self, operator: Operator, items: &'p Expr, span: Span) -> Value {
        let item = self.expr(items).number();
        if operator != Operator::Add {
            return Value::plain();
        }
        let mut value =
            Value { terms: item.terms.clone(), kinds: item.kinds.clone(), ..Value::default() };
        if !item.heat.weights.is_empty() {
            let weight = item.heat.exact_weight().filter(|weight| *weight == 0.0);
            value.heat =
                Heat { scale: item.heat.scale, ..Heat::weighing(weight, item.heat.likely_weight) };
            value.heat.total_of_points = (item.heat.exact_weight() == Some(1.0)).then_some(span);
        }
        value
    }

    /// Takes back the warnings about the factors of a weighted mean, which is right on any scale.
    /// True if `terms` are one.
    pub(super) fn excuse_weighted_mean(&mut self, terms: &[Operand]) -> bool {
        let is_mean = terms.iter().all(|term| term.value.heat.holds_point);
        if is_mean {
            for term in terms {
                self.withdraw(term.source.span, |trap| {
                    matches!(trap, Trap::PointAsStep { .. } | Trap::ReadingAsFactor { .. })
                });
            }
        }
        is_mean
    }
}

/// Each way in which the units and numbers of the factors may combine.
fn terms(factors: &[Operand]) -> Vec<Term> {
    let mut terms = vec![Term::default()];
    for factor in factors {
        let Some((first, others)) = factor.value.terms.split_first() else { continue };
        let before = terms[0].clone();
        terms.iter_mut().for_each(|term| term.multiply(first, factor.power));
        for other in others.iter().take(MAX_KEPT - terms.len()) {
            let mut term = before.clone();
            term.multiply(other, factor.power);
            terms.push(term);
        }
    }
    let is_variable = |factor: &&Operand| {
        let is_mean = factor.power < 0.0 && factor.is_count();
        !factor.value.is_pure_constant() && !is_mean
    };
    let scaling = match factors.iter().filter(is_variable).count() {
        0 | 1 => Scaling::Constants,
        _ => Scaling::Variables,
    };
    // `x * 1[deg]` is as good as an angle declared in degrees.
    let attaches = |factor: &Operand| {
        let mut units = factor.value.terms.iter().flat_map(|term| &term.units);
        factor.power == 1.0 && factor.value.constant.is_some() && units.any(|unit| unit.is_explicit)
    };
    for term in &mut terms {
        term.scale_by(scaling);
        if factors.iter().any(attaches) && term.units.len() == 1 {
            term.numbers.clear();
        }
    }
    terms
}

/// What a product is if its factors are all bare.
fn bare(factors: &[Operand], span: Span) -> Vec<Bare> {
    let mut product = Bare { span, value: 1.0, form: BareForm::Constant };
    for factor in factors {
        let [bare] = &factor.value.bare[..] else { return Vec::new() };
        let varies = matches!(bare.form, BareForm::Count | BareForm::Wave);
        // A variable that began as a bare number may hold anything by now.
        if (varies && factor.power != 1.0) || (!varies && factor.value.constant.is_none()) {
            return Vec::new();
        }
        product.value *= bare.value.powf(factor.power);
        product.form = match (product.form, bare.form) {
            (BareForm::Wave, _) | (_, BareForm::Wave) => BareForm::Wave,
            (BareForm::Count, _) | (_, BareForm::Count) => BareForm::Count,
            (_, _) if factor.power < 0.0 => BareForm::Vouched,
            (BareForm::Constant, form) | (form, _) => form,
        };
    }
    if product.value == 0.0 { Vec::new() } else { vec![product] }
}

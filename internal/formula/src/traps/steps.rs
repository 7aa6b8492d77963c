//! Temperatures on a shifted scale as factors, where they count from absolute zero.

use dimensia_units::{Base, Dimension, Rational, catalogue};

use super::facts::Value;
use super::products::Operand;
use super::spelling::{Change, Edit};
use super::units::Degree;
use super::{Reader, is_about};
use crate::diagnostic::Trap;
use crate::model::{Expr, Node};
use crate::syntax::{ExprKind, Span};

/// In SI units: Boltzmann's, the molar one, and the specific ones of air, steam, nitrogen, oxygen,
/// carbon dioxide, argon, helium, hydrogen and methane.
const GAS_CONSTANTS: [f64; 11] =
    [1.380_649e-23, 8.314, 287.05, 461.5, 296.8, 259.8, 188.9, 208.1, 2077.0, 4124.0, 518.3];

/// What another factor says of a temperature beside it.
#[derive(Clone, Copy, PartialEq)]
enum Evidence {
    Absolute,
    Step,
}

impl<'p> Reader<'_, 'p> {
    /// Warns of the temperatures among `factors`. True if one is more likely a step than a point.
    pub(super) fn temperatures_as_factors(&mut self, factors: &[Operand<'p>], span: Span) -> bool {
        if self.empirical_quotient(factors, span) {
            return false;
        }
        let mut has_step = false;
        for factor in factors.iter().filter(|factor| factor.value.heat.is_point()).take(8) {
            let heat = &factor.value.heat;
            let at = factor.source.span;
            if let (Some(degree), Some(number)) = (heat.scale, heat.literal) {
                // Nobody takes so cold a day for the reference in `t / t0`.
                let is_small_divisor = factor.power == -1.0 && number > 0.0 && number <= 10.0;
                let counted = factors.iter().find(|other| {
                    let heat = &other.value.heat;
                    is_small_divisor
                        && other.power == 1.0
                        && heat.reading().is_some()
                        && heat.literal.is_none()
                });
                let is_linear = number != 0.0 && factor.power.abs() == 1.0;
                if counted.is_some() || (is_linear && self.is_step(factor, factors)) {
                    self.point_as_step(at, degree, counted.map(|reading| reading.source.span));
                    has_step = true;
                }
            } else if let Some(degree) = self.expects_a_reading(factor, factors) {
                let trap = Trap::ReadingAsFactor { unit: degree.point().into() };
                self.warn(at, trap, vec![self.as_interval(at, degree)], vec![self.as_absolute(at)]);
            }
        }
        has_step
    }

    /// `counted` is a reading that is divided into such steps.
    pub(super) fn point_as_step(&mut self, at: Span, degree: Degree, counted: Option<Span>) {
        let likely = counted.into_iter().chain([at]).map(|span| self.as_interval(span, degree));
        let trap = Trap::PointAsStep { unit: degree.point().into() };
        self.warn(at, trap, likely.collect(), vec![self.as_absolute(at)]);
    }

    /// Warns of a test of the sign of a reading, which is a comparison with a bare zero.
    pub(super) fn sign_of(&mut self, value: &Value, at: Span) {
        if let Some(degree) = value.heat.reading() {
            let trap = Trap::SignOfReading { unit: degree.point().into() };
            self.warn(at, trap, vec![self.as_interval(at, degree)], vec![self.as_absolute(at)]);
        }
    }

    fn is_step(&self, literal: &Operand, factors: &[Operand]) -> bool {
        let others = factors.iter().filter(|other| !std::ptr::eq(*other, literal));
        let evidence: Vec<_> =
            others.clone().filter_map(|other| self.evidence(literal, other)).collect();
        let has = |is_it: fn(&Dimension) -> bool| {
            others.clone().any(|other| is_it(&self.dimension(&other.source.ty)))
        };
        let is_gas_law = has(is_entropy)
            && has(|dimension| powers(dimension) == [-1, -2, 0].map(Rational::integer));
        if evidence.contains(&Evidence::Absolute) || is_gas_law {
            return false;
        }
        let variables = others.clone().filter(|other| !other.value.is_pure_constant());
        if !self.is_quantity_literal(literal.source) {
            // One that has a name is taken for a temperature, unless its use is plainly a step's.
            let name = self.block.sources.get(literal.source.span).map(ToString::to_string);
            let is_used_as_point = others.clone().any(|other| {
                let parts =
                    self.block.sources.get(other.source.span).map(|source| source.children());
                parts.unwrap_or_default().iter().any(|part| Some(part.to_string()) == name)
            });
            return !evidence.is_empty() && variables.count() <= 2 && !is_used_as_point;
        }
        // `1 / 25[degC]` and heat over temperature have no other reading.
        let is_reciprocal = literal.power < 0.0 && variables.count() == 0;
        let gives_entropy = self.result.scalar().and_then(|scalar| scalar.name.as_deref());
        let gives_entropy = gives_entropy.is_some_and(|name| ENTROPIES.contains(&name));
        // Nor has a temperature times `ratio^0.29` or `1 + x`, as in a compression.
        let is_compressed = others.clone().any(|other| match &other.source.node {
            Node::Chain(first, _) => matches!(&first.node, Node::Number(one) if one.value == 1.0),
            Node::Power { constant: None, .. } => true,
            _ => other.power.fract() != 0.0,
        });
        !evidence.is_empty() || !(is_reciprocal || gives_entropy || is_compressed)
    }

    fn evidence(&self, literal: &Operand, other: &Operand) -> Option<Evidence> {
        let dimension = self.dimension(&other.source.ty);
        let power = dimension.exponent(&Base::TEMPERATURE).to_f64() * other.power;
        if power * literal.power >= 0.0 {
            return other.is_count().then_some(Evidence::Step);
        }
        if dimension == Dimension::TEMPERATURE {
            let heat = &other.value.heat;
            let is_interval = heat.exact_weight() == Some(0.0);
            return Some(if is_interval { Evidence::Step } else { Evidence::Absolute });
        }
        if self.is_gas_constant(other) {
            return Some(Evidence::Absolute);
        }
        let name = other.source.ty.scalar().and_then(|scalar| scalar.name.as_deref());
        let is_unnamed_variable = name.is_none() && other.value.constant.is_none();
        if is_unnamed_variable && is_entropy(&dimension) && degree_of(other).is_none() {
            return Some(Evidence::Absolute);
        }
        // Wien's constant is a length times a temperature.
        let is_per_temperature = power * other.power < 0.0;
        Some(if is_per_temperature { Evidence::Step } else { Evidence::Absolute })
    }

    fn is_gas_constant(&self, factor: &Operand) -> bool {
        let name = factor.source.ty.scalar().and_then(|scalar| scalar.name.as_deref());
        let is_known = |value: f64| GAS_CONSTANTS.iter().any(|known| is_about(value, *known));
        matches!(factor.source.node, Node::Physical(_))
            || name.is_some_and(|name| name == "SpecificGasConstant" || ENTROPIES.contains(&name))
            || factor.value.constant.is_some_and(is_known)
    }

    /// The scale whose reading a coefficient beside `point` is meant for: `0.00385[1/degC] * t`.
    fn expects_a_reading(&self, point: &Operand, factors: &[Operand]) -> Option<Degree> {
        let heat = &point.value.heat;
        let others = factors.iter().filter(|other| !std::ptr::eq(*other, point));
        if heat.exact_weight() != Some(1.0) && heat.scale.is_none() {
            return None;
        }
        // In `t / t0` the scale cancels, whatever else is there.
        if others
            .clone()
            .any(|other| other.value.heat.is_point() && other.power * point.power < 0.0)
        {
            return None;
        }
        others.filter(|other| !self.is_gas_constant(other)).find_map(|other| {
            let dimension = self.dimension(&other.source.ty);
            let power = dimension.exponent(&Base::TEMPERATURE);
            let is_constant = other.value.constant.is_some();
            let is_difference = dimension == Dimension::TEMPERATURE;
            if power.to_f64() * other.power * point.power >= 0.0
                || point.power < 0.0
                || (is_difference && !is_constant)
            {
                return None;
            }
            let is_coefficient = is_constant && !is_difference && dimension.factors().count() == 1;
            let written = degree_of(other);
            let is_for_reading = written.is_some() || is_coefficient;
            written.or(heat.scale).filter(|_| is_for_reading)
        })
    }

    /// Warns of `a * t / (t + 237.3[degC])` and its like, which are fitted to the reading.
    fn empirical_quotient(&mut self, factors: &[Operand], span: Span) -> bool {
        let divisor =
            factors.iter().find(|factor| factor.power < 0.0 && factor.value.heat.shifted.is_some());
        let Some(heat) = divisor.map(|factor| &factor.value.heat) else { return false };
        let (Some((reading, constant)), Some(degree)) = (heat.shifted, heat.scale) else {
            return false;
        };
        let mut likely = vec![self.as_interval(reading, degree)];
        let mut compiled = Vec::new();
        if self.withdraw(constant, |_| true).is_empty() {
            compiled.push(Change::Cast("TemperatureDifference").at(constant));
        } else {
            likely.push(self.as_interval(constant, degree));
            compiled.push(self.as_absolute(constant));
        }
        for factor in factors.iter().filter(|factor| factor.value.heat.reading().is_some()) {
            if factor.power > 0.0 {
                likely.push(self.as_interval(factor.source.span, degree));
            }
        }
        if self.block.sources.site_of(likely.iter().chain(&compiled)).is_none() {
            likely.retain(|edit| !span.contains(edit.span));
        }
        self.warn(
            constant,
            Trap::FittedToReading { unit: degree.point().into() },
            likely,
            compiled,
        );
        true
    }

    pub(super) fn is_quantity_literal(&self, source: &Expr) -> bool {
        matches!(source.node, Node::Quantity { .. })
    }

    /// The number of the literal temperature at `span`, and its scale.
    fn literal_point(&self, span: Span) -> Option<(&'p crate::syntax::Number, Degree)> {
        let ExprKind::Quantity(number, unit) = &self.block.sources.get(span)?.kind else {
            return None;
        };
        let unit = catalogue::unit(&unit.text).ok().filter(|unit| unit.offset.is_some())?;
        Some((number, Degree::of(unit.scale.to_f64())))
    }

    /// The edit that counts a temperature from the zero of its scale.
    pub(super) fn as_interval(&self, span: Span, degree: Degree) -> Edit {
        match self.literal_point(span) {
            Some((number, degree)) => Change::Literal(format!("{number}[{}]", degree.interval())),
            None => Change::Plus(format!(" - 0[{}]", degree.point())),
        }
        .at(span)
    }

    /// The edit that says that it counts from absolute zero.
    pub(super) fn as_absolute(&self, span: Span) -> Edit {
        match self.literal_point(span) {
            Some((number, degree)) => {
                let (unit, zero) = degree.absolute();
                let rounded = ((number.value + zero) * 1e9).round() / 1e9;
                let kelvins = if degree == Degree::Celsius { rounded } else { rounded / 1.8 };
                // Added to a reading, 273.15 K and a little less have warnings of their own.
                if kelvins > 274.0 || self.block.sources.is_factor(span) {
                    Change::Literal(format!("{rounded}[{unit}]"))
                } else {
                    Change::Plus(" - 0[K]".into())
                }
            }
            None => Change::Plus(" - 0[K]".into()),
        }
        .at(span)
    }
}

const ENTROPIES: [&str; 3] = ["Entropy", "SpecificEntropy", "MolarEntropy"];

/// Whether it is an energy per temperature, perhaps also per mass or amount.
fn is_entropy(dimension: &Dimension) -> bool {
    powers(dimension) == [2, -2, -1].map(Rational::integer)
}

/// Those of length, time and temperature.
fn powers(dimension: &Dimension) -> [Rational; 3] {
    [Base::LENGTH, Base::TIME, Base::TEMPERATURE].map(|base| dimension.exponent(&base))
}

/// The degree Celsius or Fahrenheit in a factor's unit.
fn degree_of(factor: &Operand) -> Option<Degree> {
    let mut units = factor.value.terms.iter().flat_map(|term| &term.units);
    units.find_map(|found| Some(found.unit.degree?.0))
}

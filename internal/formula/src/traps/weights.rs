//! Temperatures added to temperatures, offsets added by hand, and weights that reach the wrong place.

use super::facts::{Heat, Value};
use super::products::Operand;
use super::spelling::{Change, Edit};
use super::units::Degree;
use super::{Reader, is_same};
use crate::diagnostic::Trap;
use crate::syntax::Span;

/// The constants of Tetens, Magnus and Antoine lie in this range of degrees.
const FITTED: std::ops::Range<f64> = 200.0..273.0;

/// Whether a term is 273.15 K or 459.67 °R, as people round them, on any scale.
fn is_offset(term: &Operand) -> bool {
    let Some(size) = term.value.heat.literal.or(term.value.constant) else { return false };
    let is_zero = |size: f64| {
        [273.0, 273.1, 273.15, 273.16, 273.2, 459.67, 459.7, 460.0]
            .iter()
            .any(|zero| is_same(size, *zero))
    };
    if term.value.heat.weights.is_empty() {
        return term.value.is_pure_constant() && is_zero(size);
    }
    is_zero(size) || is_zero(size * 1.8)
}

impl Reader<'_, '_> {
    /// Warns of `t + 273.15[K]` and `t * 1.8 + 32[degF]`, and notes what a later use may show up.
    pub(super) fn offsets_by_hand(&mut self, terms: &[Operand], span: Span, heat: &mut Heat) {
        let is_variable = |term: &&Operand| term.power > 0.0 && !is_offset(term);
        let variables = terms.iter().filter(is_variable);
        let reading = variables.clone().find(|term| {
            // `t / 1[K]` has a scale but no weight.
            let heat = &term.value.heat;
            heat.reading().is_some()
                || heat.exact_weight() == Some(1.0)
                || (heat.scale.is_some() && heat.weights.is_empty())
        });
        for term in terms.iter().filter(|term| is_offset(term)) {
            let at = term.source.span;
            if term.power < 0.0 {
                let has_point = variables.clone().any(|other| other.value.heat.is_point());
                heat.lowered_by = (has_point && term.value.heat.scale.is_none()).then_some(at);
            } else if reading.is_some() {
                let compiled = match (term.value.heat.scale, term.value.heat.weights.is_empty()) {
                    (Some(_), _) => self.as_absolute(at),
                    (None, true) => self.as_meant(at, "Dimensionless").at(at),
                    (None, false) => Change::Cast("TemperatureDifference").at(at),
                };
                let likely = if span.contains(at) && self.block.sources.is_term(at) {
                    Change::Omit
                } else {
                    Change::Times(" * 0".into())
                };
                self.warn(at, Trap::OffsetByHand, vec![likely.at(at)], vec![compiled]);
                heat.added.push(at);
            }
        }
        let ([a, b], Some(reading)) = (terms, reading) else { return };
        let constant = if std::ptr::eq(a, reading) { b } else { a };
        let Some(size) = constant.value.heat.literal.or(constant.value.constant) else { return };
        if constant.power < 0.0 || constant.value.heat.weights.is_empty() || is_offset(constant) {
            return;
        }
        let is_point = constant.value.heat.literal.is_some();
        if FITTED.contains(&size) || (is_point && size >= 100.0) {
            heat.shifted = Some((reading.source.span, constant.source.span));
        }
        if is_same(if is_point { size } else { size * 1.8 }, 32.0) || is_same(size, 32.0) {
            self.fahrenheit_by_hand(reading, constant, span);
        }
    }

    fn fahrenheit_by_hand(&mut self, scaled: &Operand, constant: &Operand, span: Span) {
        let [term] = &scaled.value.terms[..] else { return };
        if !is_same(term.numbers.iter().map(|number| number.value).product(), 1.8) {
            return;
        }
        let at = constant.source.span;
        let mut likely = vec![Change::Omit.at(at)];
        let mut compiled = Vec::from_iter(constant.value.heat.scale.map(|_| self.as_absolute(at)));
        for number in &term.numbers {
            likely.push(Change::Omit.at(number.span));
            compiled.push(self.as_meant(number.span, "Dimensionless").at(number.span));
        }
        self.warn(span, Trap::OffsetByHand, likely, compiled);
    }

    /// Warns of a literal temperature in a sum that has too many, until a mean takes that back.
    pub(super) fn added_temperatures(&mut self, terms: &[Operand], heat: &mut Heat) {
        if heat.likely_weight < 1.5 {
            let is_cancelled = |finding: &super::Finding| {
                finding.trap == Trap::SumOfTemperatures
                    && heat.added.iter().any(|at| at.coincides(finding.span))
            };
            self.findings.retain(|finding| !is_cancelled(finding));
            return;
        }
        let is_explained = self
            .findings
            .iter()
            .any(|finding| terms.iter().all(|term| finding.span.contains(term.source.span)));
        let literal = terms
            .iter()
            .rev()
            .find(|term| heat.added.iter().any(|at| at.coincides(term.source.span)));
        // A constant in kelvins may be either, as Sutherland's is.
        let is_point = |term: &&Operand| {
            let heat = &term.value.heat;
            term.power > 0.0
                && heat.is_point()
                && (heat.scale.is_some() || term.value.constant.is_none())
        };
        if let Some(literal) = literal
            && !is_explained
            && terms.iter().filter(is_point).count() >= 2
        {
            let (at, degree) = (literal.source.span, heat.scale.unwrap_or(Degree::Celsius));
            let (likely, compiled) = (self.as_interval(at, degree), self.as_absolute(at));
            self.warn(at, Trap::SumOfTemperatures, vec![likely], vec![compiled]);
        }
    }

    /// Warns of each weight that `value` may have, and that cannot be the weight of `other`.
    pub(super) fn weights(&mut self, value: &Value, other: &Value) {
        let heat = &value.heat;
        if let (Some(at), Some(1.0)) = (heat.lowered_by, other.heat.exact_weight()) {
            let compiled = Change::Cast("TemperatureDifference").at(at);
            let likely = match self.block.sources.is_term(at) {
                true => Change::Omit,
                false => Change::Times(" * 0".into()),
            };
            self.warn(at, Trap::OffsetByHand, vec![likely.at(at)], vec![compiled]);
        }
        let (wanted, quantity) = match other.heat.exact_weight() {
            Some(0.0) => (0.0, "TemperatureDifference"),
            Some(1.0) => (1.0, "Temperature"),
            _ => return,
        };
        let degree = other.heat.scale.or(heat.scale).unwrap_or(Degree::Celsius);
        let unit = degree.point().to_owned();
        if let (Some(call), 1.0) = (heat.total_of_points, wanted) {
            self.total_of_points(call, degree);
        }
        for weight in &heat.weights {
            if weight.low > wanted {
                let Some(at) = weight.surplus.or(weight.site) else { continue };
                if self.findings.iter().any(|finding| finding.span.contains(at)) {
                    continue;
                }
                let trap = match weight.low > 1.0 {
                    true => Trap::SumOfTemperatures,
                    false => Trap::TemperatureAsDifference { unit: unit.clone() },
                };
                self.warn(at, trap, vec![self.as_interval(at, degree)], vec![self.as_absolute(at)]);
            } else if let (true, Some(site)) = (weight.high < wanted, weight.site) {
                self.too_light(site, wanted - weight.high, quantity, degree);
            }
        }
    }

    fn total_of_points(&mut self, call: Span, degree: Degree) {
        let source = self.block.sources.get(call);
        let Some(items) = source.and_then(|source| source.children().pop()) else { return };
        let zero = format!("0[{}]", degree.point());
        let readings = Change::Literal(format!("{items}.map(|t| t - {zero}).sum()"));
        let likely = vec![readings.at(call), Change::After(format!("{zero} + ")).at(call)];
        self.warn(
            call,
            Trap::TotalOfTemperatures,
            likely,
            vec![Change::Cast("Temperature").at(call)],
        );
    }

    /// Warns of a value that lacks `missing` temperatures. Its spellings also mend what is inside it.
    fn too_light(&mut self, site: Span, missing: f64, quantity: &'static str, degree: Degree) {
        if self.is_warned(site) {
            return;
        }
        let inner = self.withdraw(site, |trap| {
            matches!(trap, Trap::PointAsStep { .. } | Trap::HandConversion { .. })
        });
        let mut likely: Vec<Edit> = inner.iter().flat_map(|found| found.likely.clone()).collect();
        let mut compiled: Vec<Edit> =
            inner.iter().flat_map(|found| found.compiled.clone()).collect();
        let zeros = format!("0[{}] + ", degree.point()).repeat(missing.min(4.0) as usize);
        likely.push(Change::After(zeros).at(site));
        let step = inner.into_iter().find(|found| matches!(found.trap, Trap::PointAsStep { .. }));
        if step.is_none() {
            compiled.push(Change::Cast(quantity).at(site));
        }
        let unit = degree.point().to_owned();
        let trap = step.map_or(Trap::DifferenceAsTemperature { unit }, |found| found.trap);
        self.warn(site, trap, likely, compiled);
    }
}

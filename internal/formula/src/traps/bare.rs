//! Bare numbers beside `deg` or `percent`, and a bare zero beside °C or °F.

use std::f64::consts::TAU;

use super::facts::{Bare, BareForm, Scaling, Term, Value};
use super::spelling::Change;
use super::{Reader, is_about, is_same};
use crate::diagnostic::Trap;
use crate::model::{Expr, Math};

/// A number this small is a tolerance, which serves in either unit.
const TOLERANCE: f64 = 1e-6;

/// A pure unit that is not 1.
struct Scaled<'a> {
    name: &'a str,
    size: f64,
    is_angle: bool,
    scaling: Scaling,
}

/// The pure unit that the author of `term` takes it to be in.
fn scaled_unit(term: &Term) -> Option<Scaled<'_>> {
    let mut pure =
        term.units.iter().filter(|found| found.unit.is_ratio || found.unit.angle.is_some());
    let (Some(found), None) = (pure.next(), pure.next()) else { return None };
    let (name, size, power) = match &found.unit.angle {
        Some((name, size, power)) => (name.as_str(), *size, power * found.power),
        None => (found.unit.text.as_deref()?, found.unit.scale, found.power),
    };
    // `eta * 100` is the number of percent, and so a plain number again.
    let numbers: f64 = term.numbers.iter().map(|number| number.value).product();
    if power != 1.0 || is_same(size, 1.0) || is_about(numbers * size, 1.0) {
        return None;
    }
    let is_angle = found.unit.angle.is_some();
    // `a * PI / 180` is meant to be in radians, and has a warning of its own.
    if is_about(numbers, size) || (!is_angle && term.scaling == Scaling::Variables) {
        return None;
    }
    let name = if name == "%" { "percent" } else { name };
    Some(Scaled { name, size, is_angle, scaling: term.scaling })
}

pub fn is_scaled(value: &Value) -> bool {
    value.terms.iter().any(|term| scaled_unit(term).is_some())
}

/// Whether `bare` may have been meant in `unit`. `is_alone` says that it is all that is given to a
/// declaration, and so is not the 1 of `1 - eta`.
fn is_doubtful(bare: &Bare, unit: &Scaled, is_alone: bool) -> bool {
    let size = bare.value.abs();
    let largest_plain = if unit.is_angle { TAU } else { 1.0 };
    match bare.form {
        BareForm::Count => size >= 1.0 && unit.scaling != Scaling::Variables,
        BareForm::Wave => size > TAU,
        BareForm::Vouched => size > largest_plain,
        BareForm::Constant if unit.scaling != Scaling::Nothing => size > TAU,
        BareForm::Constant if unit.is_angle => size > TOLERANCE,
        // The 0.622 of moist air, beside a humidity in `g/kg`.
        BareForm::Constant if unit.name.contains('/') && !is_alone => size > 1.0,
        // Nobody means 0.0004 ppm by `400e-6`.
        BareForm::Constant if unit.size <= 1e-6 && size < 1e4 * unit.size => false,
        BareForm::Constant => size > TOLERANCE && (size != 1.0 || is_alone),
    }
}

impl Reader<'_, '_> {
    /// Warns of each bare number that `value` may be, if `other` is in a scaled unit.
    pub(super) fn bare_numbers(&mut self, value: &Value, other: &Value, is_declared: bool) {
        let Some(unit) = other.terms.iter().find_map(scaled_unit) else { return };
        let is_alone = is_declared && value.constant.is_some();
        let mut spans: Vec<_> = value
            .bare
            .iter()
            .filter(|bare| is_doubtful(bare, &unit, is_alone))
            .map(|bare| bare.span)
            .collect();
        if unit.is_angle && spans.is_empty() {
            // The 360 of `360 * f * t`, which is a whole turn.
            let plain = value.terms.iter().filter(|term| term.angles == 0.0 && !term.has_pi());
            let is_arc = |size: f64| [1.0, 2.0, 4.0].iter().any(|n| is_same(size * n, TAU));
            let numbers = plain.flat_map(|term| &term.numbers);
            let arcs =
                numbers.filter(|number| number.value > TAU && is_arc(number.value * unit.size));
            spans.extend(arcs.map(|number| number.span));
        }
        for span in spans {
            let trap = Trap::BareNumber { unit: unit.name.into(), is_angle: unit.is_angle };
            let likely = Change::Attach(unit.name.into()).at(span);
            let compiled = Change::Attach(if unit.is_angle { "rad" } else { "1" }.into()).at(span);
            self.warn(span, trap, vec![likely], vec![compiled]);
        }
    }

    /// The same for a bare zero, if `other` is a reading in °C or °F.
    pub(super) fn bare_zeros(&mut self, value: &Value, other: &Value) {
        let Some(degree) = other.heat.reading() else { return };
        for bare in value.bare.iter().filter(|bare| bare.value == 0.0) {
            let zero = |unit: &str| vec![Change::Literal(format!("0[{unit}]")).at(bare.span)];
            let trap = Trap::BareZero { unit: degree.point().into() };
            self.warn(bare.span, trap, zero(degree.point()), zero("K"));
        }
    }

    /// Warns of an angle in `deg` or a ratio in `percent` that is rounded, or cast to an integer.
    pub(super) fn rounding(&mut self, value: &Value, argument: &Expr, function: Option<Math>) {
        let [term] = &value.terms[..] else { return };
        let Some(unit) = scaled_unit(term).filter(|unit| unit.scaling == Scaling::Nothing) else {
            return;
        };
        // Whole turns are counted by dividing by one, and `1[rad]` has said which is meant.
        if term.units.iter().any(|found| found.is_explicit) {
            return;
        }
        let per = |unit: &str| Change::Times(format!(" / 1[{unit}]")).at(argument.span);
        let mut likely = vec![per(unit.name)];
        if function.is_some() {
            let Some(call) = self.block.sources.call_around(argument.span) else { return };
            likely.push(Change::Attach(unit.name.into()).at(call));
        }
        let compiled = vec![per(if unit.is_angle { "rad" } else { "1" })];
        let trap = Trap::Rounding { unit: unit.name.into(), is_angle: unit.is_angle };
        self.warn(argument.span, trap, likely, compiled);
    }
}

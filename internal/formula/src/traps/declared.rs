//! Where facts come from: declarations, literals, constants and casts.

use std::rc::Rc;

use dimensia_units::Dimension;
use dimensia_units::catalogue::Kind as BuiltIn;

use super::Reader;
use super::facts::{Bare, BareForm, Heat, Known, Power, Term, Value};
use super::units::Written;
use crate::model::{Class, ConstId, Expr, Frame, Kind, LocalId, Scalar, Ty};
use crate::syntax::{ExprKind, Span};

/// A temperature in kelvins below this is more likely an interval than a point.
const LOWEST_LIKELY_POINT: f64 = 100.0;

impl<'p> Reader<'_, 'p> {
    /// What a declaration alone says.
    pub(super) fn declared(&mut self, ty: &Ty) -> Known<'p> {
        self.stored(Known::Nothing, ty)
    }

    /// What is known of a value once it is held as `ty`. A declaration that names no unit leaves
    /// it in the unit that its author had in mind before.
    pub(super) fn stored(&mut self, known: Known<'p>, ty: &Ty) -> Known<'p> {
        match ty {
            Ty::Number(scalar) => self.stored_number(known, scalar),
            Ty::Tuple(parts) => {
                let parts = parts.iter().enumerate();
                Known::Tuple(parts.map(|(i, part)| self.stored(known.part(i), part)).collect())
            }
            Ty::Of(_, inner) | Ty::Reference { target: inner, .. } => self.stored(known, inner),
            _ => known,
        }
    }

    fn stored_number(&mut self, known: Known<'p>, scalar: &Scalar) -> Known<'p> {
        let Known::Number(earlier) = &known else { return self.as_declared(scalar).into() };
        if is_hole(scalar) || self.generics.occur_in(scalar) {
            return known;
        }
        let mut value = self.as_declared(scalar);
        value.constant = earlier.constant;
        if scalar.unit.as_ref().is_none_or(|unit| unit.text.is_none()) {
            let is_in_si = value.terms[0].units.is_empty();
            if is_in_si && value.kinds.is_empty() && !earlier.terms.is_empty() {
                value.terms = earlier.terms.clone();
            }
            value.bare = earlier.bare.clone();
            for bare in value.bare.iter_mut().filter(|_| scalar.name.is_some()) {
                bare.form = BareForm::Vouched;
            }
            // A zero declared `Temperature` is zero kelvins.
            value.bare.retain(|bare| bare.value != 0.0 || scalar.weight.is_none());
            value.heat.scale = earlier.heat.scale.filter(|_| value.heat.is_point());
        }
        value.heat.literal = earlier.heat.literal.filter(|_| value.heat.scale.is_some());
        value.into()
    }

    /// A number of which only the type is known.
    pub(super) fn as_declared(&mut self, scalar: &Scalar) -> Value {
        let dimension = self.actual(&scalar.dim).unwrap_or_default();
        let is_pure = dimension.is_dimensionless();
        let unit = match &scalar.unit {
            Some(unit) if unit.text.is_none() && unit.frame.is_si() => None,
            Some(unit) => Some(self.block.units.get(unit.text.as_deref(), &unit.frame, is_pure)),
            None if self.system.system.is_none() || is_pure => None,
            None => {
                let scale = self.system.scale_of(&dimension).ok();
                scale.map(|scale| self.block.units.get(None, &scale.into(), is_pure))
            }
        };
        self.in_unit(scalar, &dimension, unit)
    }

    fn in_unit(&self, scalar: &Scalar, dimension: &Dimension, unit: Option<Rc<Written>>) -> Value {
        let mut value = Value::default();
        let mut term = Term::default();
        let kind = self.block.program.inference.kind(&scalar.kind);
        match (kind.built_in(), unit.as_ref().and_then(|unit| unit.angle.as_ref())) {
            (Some(BuiltIn::Frequency), _) => term.cycles = 1.0,
            (_, Some((_, _, power))) => term.angles = *power,
            (Some(BuiltIn::AngularVelocity), _) => term.angles = 1.0,
            _ if scalar.name.as_deref() == Some("Angle") => term.angles = 1.0,
            _ => {}
        }
        if kind.name().is_some() {
            value.kinds.push((kind, None));
        }
        if *dimension == Dimension::TEMPERATURE {
            let weight = scalar.weight.map(f64::from);
            value.heat = Heat::weighing(weight, weight.unwrap_or(1.0));
            let shifted = unit.as_ref().filter(|unit| unit.is_shifted);
            value.heat.scale = shifted.and_then(|unit| Some(unit.degree?.0));
        }
        term.units.extend(unit.map(|unit| Power { unit, power: 1.0, is_explicit: false }));
        value.terms.push(term);
        value
    }

    pub(super) fn quantity(
        &mut self,
        number: f64,
        frame: &Frame,
        rpm: Option<&Kind>,
        source: &Expr,
    ) -> Known<'p> {
        let Some(scalar) = source.ty.scalar() else { return Known::Nothing };
        let dimension = &scalar.dim.known;
        let has_temperature = !dimension.exponent(&dimensia_units::Base::TEMPERATURE).is_zero();
        let mut unit = None;
        if (!frame.is_si() || has_temperature)
            && let Some(written) = self.block.sources.get(source.span)
            && let ExprKind::Quantity(_, product) = &written.kind
        {
            let kind = rpm.map_or(Kind::None, |kind| self.block.program.inference.kind(kind));
            let frame = frame.turning(&kind).unwrap_or_else(|_| frame.clone());
            let is_pure = dimension.is_dimensionless();
            unit = Some(self.block.units.get(Some(&product.text), &frame, is_pure));
        }
        let size = number * unit.as_ref().map_or(1.0, |unit| unit.scale);
        let mut value = self.in_unit(scalar, dimension, unit);
        value.constant = Some(size + frame.offset.to_f64());
        value.heat.literal = value.heat.scale.map(|_| number);
        if scalar.weight.is_none() && size != 0.0 && size < LOWEST_LIKELY_POINT {
            value.heat.likely_weight = 0.0;
        }
        for power in &mut value.terms[0].units {
            power.is_explicit = number == 1.0;
        }
        value.into()
    }

    pub(super) fn local(&mut self, local: LocalId, span: Span) -> Known<'p> {
        let mut known = self.variables.get(local);
        let is_number = self.body.locals[local].ty.scalar().is_some();
        // As a factor it is edited where it is used, since it may have other uses.
        if let Known::Number(value) = &mut known
            && let Some(constant) = value.constant.filter(|_| is_number && value.is_pure_constant())
        {
            let terms = Value::pure(constant, value.has_pi(), span).terms;
            Rc::make_mut(value).terms = terms;
        }
        known
    }

    pub(super) fn constant(&mut self, index: ConstId, span: Span) -> Known<'p> {
        let constant = &self.block.program.consts[index];
        let exact = constant.exact.as_ref().map(|exact| exact.to_f64());
        let mut given = self.block.consts.get(index).cloned().unwrap_or_default();
        let Some(scalar) = constant.ty.scalar() else { return self.stored(given, &constant.ty) };
        let is_pure = self.block.program.inference.known(&scalar.dim) == Some(Dimension::ONE);
        let is_imported = constant.body.is_none();
        if let Some(exact) = exact
            && (given.number().is_pure_constant() || (is_imported && is_pure))
            && is_pure
        {
            given = Value::pure(exact, given.number().has_pi(), span).into();
        } else {
            given = given.changed(&|value| {
                value.bare.clear();
                value.terms.iter_mut().for_each(|term| term.numbers.clear());
            });
        }
        self.stored(given, &constant.ty).changed(&|value| value.constant = exact)
    }

    pub(super) fn cast(&mut self, inner: &'p Expr, whole: &Expr) -> Known<'p> {
        let known = self.expr(inner);
        let inference = &self.block.program.inference;
        let Some(target) = whole.ty.scalar() else { return Known::Nothing };
        let given = known.number();
        if target.class != Class::Real {
            self.hand_conversions(&given, &Value::plain());
            self.rounding(&given, inner, None);
            return Known::Nothing;
        }
        let from = inference.referent(&inner.ty);
        if target.name.is_none() {
            if from.scalar().is_some_and(|scalar| !inference.is_integer(scalar.class)) {
                return known;
            }
            let count = Bare { span: whole.span, value: 1.0, form: BareForm::Count };
            return match given.constant {
                Some(constant) => Value::pure(constant, false, whole.span).into(),
                None => Value { bare: vec![count], ..Value::plain() }.into(),
            };
        }
        // Naming a quantity says that the value is meant as it stands.
        let mut value = self.as_declared(target);
        self.findings.retain(|finding| {
            target.weight.is_none() || !given.heat.added.iter().any(|at| at.contains(finding.span))
        });
        if given.constant.is_none() && !given.terms.is_empty() {
            let (angles, cycles) = (value.terms[0].angles, value.terms[0].cycles);
            value.terms = given.terms.clone();
            value.terms.iter_mut().for_each(|term| (term.angles, term.cycles) = (angles, cycles));
        }
        value.into()
    }
}

/// Whether a written type leaves the dimension to be inferred, as `f64` does in ordinary Rust.
pub fn is_hole(scalar: &Scalar) -> bool {
    scalar.unit.is_none() && !scalar.dim.unknowns.is_empty()
}

//! The error for two types that do not agree.

use std::collections::HashMap;
use std::rc::Rc;

use dimensia_units::{Base, Rational, catalogue};

use super::agree::Party;
use crate::check::describe::{Describer, as_factor, as_operand};
use crate::check::unify::Conflict;
use crate::diagnostic::{
    Advice, Context, Contrast, Conversion, Diagnostic, KindClash, Mismatch, NumberClass,
    ShapeRemedy, Side, Subject, TypeMistake,
};
use crate::model::{Class, Container, Inference, Scalar, Ty};
use crate::syntax::ExprKind;
use dimensia_model::Unknown;

pub struct Explainer<'a> {
    pub describer: Describer<'a>,
    pub inference: &'a Inference,
    pub generics: &'a [Base],
    /// What decided each unknown dimension.
    pub origins: &'a HashMap<Unknown, Subject>,
}

impl Explainer<'_> {
    pub(super) fn explain(
        &self,
        conflict: Conflict,
        context: Context,
        guilty: Party,
        other: Party,
        is_tie: bool,
    ) -> Diagnostic {
        let side = |party: Party, name: String, scalar: &Rc<Scalar>| Side {
            subject: party.subject(),
            name,
            units: self.describer.units(&scalar.dim),
            scalar: scalar.clone(),
            span: party.span(),
        };
        match conflict {
            Conflict::Overflow(overflow) => {
                Diagnostic::mistake(guilty.span(), TypeMistake::Overflow(overflow))
            }
            Conflict::Shape => self.explain_shape(&context, guilty, other),
            Conflict::Class(a, b) => self.explain_class(guilty, a.class, other, b.class),
            Conflict::Weight(found, wanted) => {
                let interval =
                    if self.uses_fahrenheit(guilty, other) { "delta_degF" } else { "delta_degC" };
                let weights = contrast(guilty, found, other, wanted);
                Diagnostic::mistake(guilty.span(), TypeMistake::Weight { weights, interval })
            }
            Conflict::Kind(a, b) => {
                let [found, wanted] = [&a, &b].map(|scalar| self.inference.kind(&scalar.kind));
                let name = |kind: &crate::model::Kind| kind.name().unwrap_or_default().to_owned();
                let value = guilty.source().map_or_else(|| guilty.subject().to_string(), as_factor);
                let clash = KindClash { value, found: found.clone(), wanted: wanted.clone() };
                let (guilty, other) =
                    (side(guilty, name(&found), &a), side(other, name(&wanted), &b));
                Diagnostic::mismatch(Mismatch {
                    context,
                    guilty,
                    other,
                    is_tie: false,
                    missing: None,
                })
                .advised([Advice::Kinds(clash)])
            }
            Conflict::Dimension(a, b) => {
                let missing = b
                    .dim
                    .times(&a.dim, -Rational::ONE)
                    .ok()
                    .and_then(|quotient| self.inference.known(&quotient));
                let (found, wanted) = (
                    side(guilty, self.describer.quantity(&a), &a),
                    side(other, self.describer.quantity(&b), &b),
                );
                let mut advice = Vec::new();
                if missing.is_some() && found.name == wanted.name {
                    advice.push(Advice::Namesakes);
                }
                for (party, scalar) in [(other, &b), (guilty, &a)] {
                    if let Some(unknown) = self.inference.decider(&scalar.dim)
                        && let Some(origin) = self.origins.get(&unknown)
                        && *origin != party.subject()
                    {
                        advice.push(Advice::InferredFrom {
                            value: party.subject(),
                            origin: origin.clone(),
                        });
                    }
                }
                let mut generics = self.generics.iter();
                if let Some(base) =
                    generics.find(|base| a.dim.known.exponent(base) != b.dim.known.exponent(base))
                {
                    advice.push(Advice::Generic(base.name().into()));
                }
                let mismatch = Mismatch { context, guilty: found, other: wanted, is_tie, missing };
                Diagnostic::mismatch(mismatch).advised(advice)
            }
        }
    }

    /// Whether two temperatures are written, or declared, in degrees Fahrenheit.
    fn uses_fahrenheit(&self, guilty: Party, other: Party) -> bool {
        let is_it = |text: &str| {
            catalogue::unit(text)
                .is_ok_and(|unit| (unit.offset.is_some() || unit.interval) && !unit.scale.is_one())
        };
        let mut types = vec![guilty.ty(), other.ty()];
        let mut pending = Vec::from_iter(guilty.source());
        while let Some(source) = pending.pop() {
            if matches!(&source.kind, ExprKind::Quantity(_, unit) if is_it(&unit.text)) {
                return true;
            }
            let local =
                source.as_name().and_then(|name| self.describer.scope.local_named(name.bare()));
            types.extend(local.and_then(|local| Some(&self.describer.scope.locals.get(local)?.ty)));
            pending.extend(source.children());
        }
        let mut scalars = types.into_iter().flat_map(Ty::scalars);
        scalars.any(|scalar| {
            scalar.unit.as_ref().and_then(|unit| unit.text.as_deref()).is_some_and(is_it)
        })
    }

    fn explain_shape(&self, context: &Context, guilty: Party, other: Party) -> Diagnostic {
        let types =
            contrast(guilty, self.describer.ty(guilty.ty()), other, self.describer.ty(other.ty()));
        let demand = match context {
            Context::Declared(subject) => Some(subject.clone()),
            _ => None,
        };
        let remedy = match (
            self.inference.outer(guilty.ty()),
            self.inference.outer(other.ty()),
            guilty.source(),
        ) {
            (Ty::Reference { mutable: false, .. }, Ty::Reference { mutable: true, .. }, _) => {
                Some(ShapeRemedy::BorrowMutably)
            }
            (Ty::Reference { .. }, Ty::Reference { .. }, _) => None,
            (_, Ty::Reference { mutable, .. }, Some(source)) => {
                Some(ShapeRemedy::Borrow { mutable, value: source.to_string() })
            }
            (Ty::Number(_), Ty::Of(..), _) | (Ty::Of(..), Ty::Number(_), _)
                if matches!(context, Context::Add | Context::Subtract) =>
            {
                Some(ShapeRemedy::GiveDirection)
            }
            (Ty::Of(Container::Iterator, _), Ty::Of(Container::Vec, _), _) => {
                Some(ShapeRemedy::Collect)
            }
            (_, unit, _) if unit.is_unit() && demand.as_ref().is_some_and(Subject::is_result) => {
                Some(ShapeRemedy::DeclareResult)
            }
            _ => None,
        };
        Diagnostic::mistake(guilty.span(), TypeMistake::Shape { types, demand, remedy })
    }

    pub(super) fn explain_class(
        &self,
        a: Party,
        a_class: Class,
        b: Party,
        b_class: Class,
    ) -> Diagnostic {
        let inference = self.inference;
        let describe = |class| match inference.class(class) {
            Class::Integer(name) => NumberClass::Integer(Some(name)),
            open if inference.is_integer(open) => NumberClass::Integer(None),
            _ => NumberClass::Real,
        };
        // Between two operands, it is the integer that needs converting.
        let swap = b.source().is_some() && !inference.is_integer(a_class);
        let ((guilty, found), (other, wanted)) =
            if swap { ((b, b_class), (a, a_class)) } else { ((a, a_class), (b, b_class)) };
        let classes = contrast(guilty, describe(found), other, describe(wanted));
        let is_pure = |scalar: &Rc<Scalar>| {
            inference.known(&scalar.dim).is_none_or(|known| known.is_dimensionless())
        };
        let conversion = guilty.source().map(|source| {
            if inference.is_integer(found) || guilty.ty().scalar().is_none_or(is_pure) {
                Conversion::Cast(as_operand(source))
            } else {
                Conversion::CountSteps(source.to_string())
            }
        });
        Diagnostic::mistake(guilty.span(), TypeMistake::Class { classes, conversion })
    }
}

fn contrast<T>(guilty: Party, found: T, other: Party, wanted: T) -> Contrast<T> {
    let is_declared = other.source().is_none();
    Contrast { guilty: guilty.subject(), found, other: other.subject(), wanted, is_declared }
}

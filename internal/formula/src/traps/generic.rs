//! Calls of generic functions, whose signatures do not say whether a temperature comes back as a
//! point or as a difference.

use dimensia_units::{Base, Dimension};

use super::facts::{Heat, Known, Value, Weight};
use super::meetings::Meeting;
use super::{MAX_CALL_DEPTH, Reader};
use crate::model::{Dim, Expr, Function, Scalar, Ty};

/// A function's generic dimensions, and what one call gives for them.
#[derive(Default)]
pub struct Generics<'p> {
    bases: &'p [Base],
    values: Vec<Dim>,
}

impl Generics<'_> {
    pub fn occur_in(&self, scalar: &Scalar) -> bool {
        self.bases.iter().any(|base| !scalar.dim.known.exponent(base).is_zero())
    }
}

/// The position of the generic dimension that the one number in `ty` is.
fn generic_of(function: &Function, ty: &Ty) -> Option<usize> {
    let [scalar] = &ty.scalars()[..] else { return None };
    function.generics.iter().position(|base| scalar.dim.known == base.clone().into())
}

impl<'p> Reader<'_, 'p> {
    /// A dimension as it is in the call that the body is read for.
    pub(super) fn actual(&self, dim: &Dim) -> Option<Dimension> {
        let known = self.block.program.inference.known(dim)?;
        if self.generics.bases.is_empty() {
            return Some(known);
        }
        let actual = Dim::from(known).instantiate(self.generics.bases, &self.generics.values);
        Some(actual.ok()?.known)
    }

    /// Gives a function its arguments, and says what it returns if that is of a generic dimension.
    pub(super) fn pass(
        &mut self,
        function: &'p Function,
        arguments: &'p [Expr],
        generics: &[Dim],
    ) -> Option<Value> {
        // What is passed as one generic dimension meets there, and may come back.
        let mut shared = vec![Vec::new(); function.generics.len()];
        let mut given = Vec::new();
        for (argument, parameter) in arguments.iter().zip(&function.parameters) {
            let known = self.expr(argument);
            match generic_of(function, &parameter.ty) {
                Some(generic) => shared[generic].push(known.number()),
                None => self.give(&known, &parameter.ty),
            }
            given.push(known);
        }
        for values in &shared {
            self.meet(values, Meeting::Alternatives);
        }
        let values = &shared[generic_of(function, &function.result)?];
        let terms = values.iter().flat_map(|value| &value.terms);
        let with_unit = terms.filter(|term| !term.units.is_empty()).take(1);
        let mut result = Value { terms: with_unit.cloned().collect(), ..Value::default() };
        values.iter().for_each(|value| result.include_kinds(value));
        if values.iter().any(|value| value.heat.reading().is_some()) {
            result.heat = self.heat_returned(function, given, generics).unwrap_or_default();
        }
        Some(result)
    }

    /// Reads the callee's body for these arguments. Nothing in it is warned of for one caller's sake.
    fn heat_returned(
        &mut self,
        function: &'p Function,
        given: Vec<Known<'p>>,
        generics: &[Dim],
    ) -> Option<Heat> {
        let body = function.sound_body().filter(|_| self.call_depth < MAX_CALL_DEPTH)?;
        self.calls_left = self.calls_left.checked_sub(1)?;
        let values =
            generics.iter().map(|dim| Some(self.actual(dim)?.into())).collect::<Option<_>>()?;
        let mut callee =
            Reader::new(self.block, body, &function.result, &function.system, self.call_depth + 1);
        callee.generics = Generics { bases: &function.generics, values };
        callee.calls_left = self.calls_left;
        for (pattern, known) in body.patterns.iter().zip(given) {
            callee.bind(pattern, known);
        }
        let heat = &callee.value().number().heat;
        self.calls_left = callee.calls_left;
        let low = heat.weights.iter().map(|weight| weight.low).reduce(f64::min)?;
        let high = heat.weights.iter().map(|weight| weight.high).reduce(f64::max)?;
        Some(Heat {
            weights: vec![Weight::between(low, high)],
            likely_weight: heat.likely_weight,
            scale: heat.scale,
            ..Heat::default()
        })
    }
}

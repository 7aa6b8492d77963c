//! Calls: of checked functions, of closures, and of the methods of containers.

use super::facts::Known;
use super::{MAX_CALL_DEPTH, Reader};
use crate::model::{Dim, Expr, Form, FunctionId, Method, Node, Ty};
use crate::syntax::{self, TypeKind};

/// What a signature's `T`, `U` and `V` are known as in one call.
struct Instance<'p> {
    t: Known<'p>,
    u: Known<'p>,
    v: Known<'p>,
}

impl<'p> Instance<'p> {
    fn known(&self, form: &Form) -> Known<'p> {
        match form {
            Form::T => self.t.clone(),
            Form::U => self.u.clone(),
            Form::V => self.v.clone(),
            Form::Pair(a, b) => Known::Tuple(vec![self.known(a), self.known(b)]),
            _ => form.inner().map(|inner| self.known(inner)).unwrap_or_default(),
        }
    }
}

fn innermost(form: &Form) -> &Form {
    form.inner().map_or(form, innermost)
}

impl<'p> Reader<'_, 'p> {
    pub(super) fn method(&mut self, method: &Method, arguments: &'p [Expr]) -> Known<'p> {
        let receiver = &arguments[0];
        let mut instance =
            Instance { t: self.expr(receiver), u: Known::Nothing, v: Known::Nothing };
        let mut adds_elements = false;
        for (argument, form) in arguments[1..].iter().zip(method.parameters) {
            let mut known = self.expr(argument);
            let mut form = form;
            if let Form::Fn(parameters, result) = form {
                let given = parameters.iter().map(|form| instance.known(form)).collect();
                known = self.call_closure(&known, given);
                form = result;
            }
            match innermost(form) {
                Form::T => {
                    let holder = self.variable_holding(receiver);
                    if method.writes()
                        && holder.is_none_or(|local| self.body.locals[local].declared)
                    {
                        self.give(&known, &receiver.ty);
                    }
                    instance.t = self.alternatives(vec![instance.t, known]);
                    adds_elements = method.writes();
                }
                // The start of a `fold` has met the items inside the closure, if at all.
                Form::U if method.accumulates() => {
                    instance.u = known.or(&instance.u);
                }
                Form::U => instance.u = self.alternatives(vec![instance.u, known]),
                Form::V => instance.v = known,
                _ => {}
            }
        }
        if adds_elements {
            self.insert(receiver, instance.t.clone());
        } else if method.writes() && lends_mutably(&method.result) {
            self.forget(receiver);
        }
        instance.known(&method.result)
    }

    /// Reads a closure's body for these arguments.
    pub(super) fn call_closure(&mut self, known: &Known<'p>, given: Vec<Known<'p>>) -> Known<'p> {
        let Known::Closure(closure) = known else { return Known::Nothing };
        let Node::Closure { parameters, result, body, .. } = &closure.node else {
            return Known::Nothing;
        };
        if self.call_depth >= MAX_CALL_DEPTH || self.calls_left == 0 {
            return Known::Nothing;
        }
        self.calls_left -= 1;
        for (pattern, known) in parameters.iter().zip(given) {
            if let [local] = pattern.locals()[..]
                && self.body.locals[local].declared
            {
                self.give(&known, &self.body.locals[local].ty);
            }
            self.bind(pattern, known);
        }
        let returned = std::mem::take(&mut self.returned);
        let broken = std::mem::take(&mut self.broken);
        let forwarding = self.forwarding;
        self.forwarding = closure.span.coincides(body.span).then_some(body.span);
        self.call_depth += 1;
        let last = self.repeated(|reader| reader.expr(body));
        self.call_depth -= 1;
        self.forwarding = forwarding;
        self.broken = broken;
        let mut values = std::mem::replace(&mut self.returned, returned);
        values.push(last);
        let known = self.alternatives(values);
        let Some(result) = result else { return known };
        self.give(&known, result);
        self.stored(known, result)
    }

    pub(super) fn call(
        &mut self,
        index: FunctionId,
        arguments: &'p [Expr],
        generics: &[Dim],
        ty: &Ty,
    ) -> Known<'p> {
        let function = &self.block.program.functions[index];
        if let Some(result) = self.pass(function, arguments, generics) {
            return result.into();
        }
        let declared = self.declared(ty);
        if !function.syntax.as_ref().is_some_and(|syntax| is_inferred(&syntax.result)) {
            return declared;
        }
        // Nothing inside the callee is edited for the sake of one caller.
        let result = self.block.result_of(index, self.call_depth + 1).changed(&|value| {
            value.bare.clear();
            value.constant = None;
            value.terms.truncate(1);
            value.terms.iter_mut().for_each(|term| term.numbers.retain(|number| number.has_pi));
            value.heat.weights.retain(|weight| weight.low == weight.high);
            value.heat.weights.truncate(1);
            value.heat.weights.iter_mut().for_each(|weight| weight.surplus = None);
            (value.heat.shifted, value.heat.lowered_by) = (None, None);
            value.heat.total_of_points = None;
        });
        if matches!(result, Known::Nothing) { declared } else { result }
    }
}

fn lends_mutably(form: &Form) -> bool {
    match form {
        Form::Mut(_) => true,
        Form::Pair(first, _) => lends_mutably(first),
        _ => form.inner().is_some_and(lends_mutably),
    }
}

/// Whether each number in a written type is a `_`.
fn is_inferred(ty: &syntax::Type) -> bool {
    match &ty.kind {
        TypeKind::Quantity(None, None) => true,
        TypeKind::Array(inner, _) | TypeKind::Applied { element: Some(inner), .. } => {
            is_inferred(inner)
        }
        TypeKind::Tuple(parts) => !parts.is_empty() && parts.iter().all(is_inferred),
        _ => false,
    }
}

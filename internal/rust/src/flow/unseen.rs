//! Code that has no signature. A quantity may go into it, but must not come out as a number.

use super::fresh::{Fill, Label};
use super::value::Foreign;
use super::{Callable, Runner, Value};
use crate::body::{ExprId, Kind};
use crate::graph::{Definition, NodeId, Operand, Role, Site};
use crate::items::Ty;
use crate::source::At;
use crate::walk::Name;

/// Of the numbers that a foreign value remembers being given.
const MAX_FED: usize = 64;
/// Of the objects inside an object that goes into unseen code.
const MAX_DEPTH: usize = 3;

type Fed = Vec<(Operand, Name)>;

impl Runner<'_> {
    pub(super) fn unseen_call(
        &mut self,
        name: &Name,
        arguments: &[(Value, At)],
        exprs: &[ExprId],
        result: &Ty,
        at: At,
    ) -> Value {
        if arguments.iter().any(|(value, _)| matches!(value, Value::Unknown)) {
            return Value::Unknown;
        }
        let mut fed = Fed::new();
        arguments.iter().for_each(|(value, at)| self.feed(value, *at, name, &mut fed, 0));
        for (value, at) in arguments {
            if let Value::Function(callable) = value {
                let (given, at) = self.unseen_callback(callable, value, &fed, *at);
                self.feed(&given, at, name, &mut fed, 0);
            }
        }
        for (position, (&expr, (value, _))) in exprs.iter().zip(arguments).enumerate() {
            let is_lent = matches!(self.body.exprs[expr].kind, Kind::Borrow(_, true))
                || position == 0 && self.may_change_receiver(name, arguments, expr, result);
            if is_lent && self.typing.exprs[expr].any(&mut Ty::is_float) {
                let (number, site) =
                    (self.unseen_number(&fed, at), Site::new(at, Role::Assignment));
                self.numbers(value)
                    .into_iter()
                    .for_each(|place| self.flow_number(number, place, &site));
            }
        }
        // A method may keep what it is given, for another to hand out.
        if let (Some((Value::Foreign(receiver), _)), false) =
            (arguments.first(), result.any(&mut Ty::is_float))
        {
            *receiver.fed.borrow_mut() = fed.clone();
        }
        self.unseen_value(result, fed, at)
    }

    /// Whether a method of a library's vector or array that gives no number may put one there.
    fn may_change_receiver(
        &mut self,
        name: &str,
        arguments: &[(Value, At)],
        receiver: ExprId,
        result: &Ty,
    ) -> bool {
        let ty = self.content(&self.typing.exprs[receiver]);
        let Ty::Named(item, _) = &ty else { return false };
        let is_numeric = self.nature(&ty).is_some_and(|own| own.is_number() || own.is_sequence());
        let is_method = name.split("::").next() == Some(self.program.items.name(*item));
        let says_so = ["_mut", "_inplace", "_assign"].iter().any(|end| name.ends_with(end));
        let is_given_more = arguments[1..].iter().any(|(value, _)| self.is_touched(value));
        let gives_nothing = !result.any(&mut |part| part.is_float() || *part == Ty::BOOL);
        is_numeric && is_method && (says_so || is_given_more && gives_nothing)
    }

    /// Calls a closure as unseen code would.
    fn unseen_callback(
        &mut self,
        callable: &Callable,
        function: &Value,
        fed: &Fed,
        at: At,
    ) -> (Value, At) {
        let (Callable::Closure { expr, .. } | Callable::Path(expr)) = callable else {
            return (Value::Nothing, at);
        };
        let Ty::Function(parts) = self.typing.exprs[*expr].peeled() else {
            return (Value::Nothing, at);
        };
        let each =
            parts[..parts.len() - 1].iter().map(|ty| (self.unseen_value(ty, fed.clone(), at), at));
        let arguments: Vec<_> = each.collect();
        self.call_value(function, &arguments, at)
    }

    /// Adds the numbers of `value` that may be quantities.
    fn feed(&mut self, value: &Value, at: At, name: &Name, fed: &mut Fed, depth: usize) {
        let mut add = |this: &Self, node: NodeId| {
            let found = &this.run.graph.nodes[node];
            let may_be_quantity = found.is_touched
                || matches!(found.definition, Definition::Slot) && value.number().is_some();
            if may_be_quantity
                && fed.len() < MAX_FED
                && fed.iter().all(|(known, _)| known.node != node)
            {
                fed.push((Operand::new(node, at), name.clone()));
            }
        };
        match value {
            Value::Number(node) => add(self, *node),
            Value::Foreign(foreign) => {
                add(self, foreign.number);
                let earlier = foreign.fed.borrow();
                fed.extend(earlier.iter().take(MAX_FED.saturating_sub(fed.len())).cloned());
            }
            Value::Object(object) if depth < MAX_DEPTH => {
                let item = self.run.heap.objects[*object].item;
                let record = self.items().record(item);
                let seen: Vec<usize> =
                    self.run.heap.fields(*object).0.iter().map(|(position, _)| *position).collect();
                for position in (0..record.fields.len())
                    .filter(|position| record.declares || seen.contains(position))
                {
                    let field = self.field_of(*object, position);
                    self.feed(&field, at, name, fed, depth + 1);
                }
            }
            _ => value.parts().iter().for_each(|part| self.feed(part, at, name, fed, depth)),
        }
    }

    /// A value of type `ty` from unseen code that was given `fed`.
    fn unseen_value(&mut self, ty: &Ty, fed: Fed, at: At) -> Value {
        if matches!(ty.peeled(), Ty::Unknown | Ty::Foreign(..)) {
            return Value::foreign(self.define(Definition::Slot, at), fed);
        }
        let value = self.fresh(ty, Fill::Bare, &Label::at(at));
        let is_numeric = ty.any(&mut |part| {
            part.is_float() || self.nature(part).is_some_and(|nature| nature.is_number())
        });
        if is_numeric {
            let (number, site) = (self.unseen_number(&fed, at), Site::new(at, Role::Assignment));
            self.numbers(&value)
                .into_iter()
                .for_each(|place| self.flow_number(number, place, &site));
        } else if ty.peeled().is_integer() {
            // An index or a count may come of a quantity, but not a number that is then computed with.
            self.run.unseen.push(at);
        }
        hand_on(&value, &fed);
        value
    }

    /// A number out of unseen code, which requires all that went in to be pure.
    fn unseen_number(&mut self, fed: &Fed, at: At) -> NodeId {
        let number = self.define(Definition::Unseen, at);
        if !self.is_trusting {
            self.run.unseen.push(at);
        }
        for (operand, name) in fed {
            self.flow_number(
                operand.node,
                number,
                &Site::new(operand.at, Role::Unseen(name.clone())),
            );
        }
        number
    }

    /// One of the numbers in a foreign value.
    pub(super) fn number_out(&mut self, foreign: &Foreign, at: At) -> NodeId {
        if self.run.graph.nodes[foreign.number].is_touched {
            return foreign.number;
        }
        let fed = foreign.fed.borrow().clone();
        self.unseen_number(&fed, at)
    }

    /// `value`, taken out of a foreign one if its type has since become known.
    pub(super) fn conformed(&mut self, value: Value, ty: &Ty, at: At) -> Value {
        let Value::Foreign(foreign) = &value else { return value };
        if matches!(ty.peeled(), Ty::Unknown | Ty::Foreign(..) | Ty::Dynamic(..)) {
            return value;
        }
        if self.run.graph.nodes[foreign.number].is_touched {
            return self.filled(ty, foreign.number, &Label::at(at));
        }
        let fed = foreign.fed.borrow().clone();
        self.unseen_value(ty, fed, at)
    }
}

/// Lets the foreign values inside `value` remember what went into the code that gave it.
fn hand_on(value: &Value, fed: &Fed) {
    match value {
        Value::Foreign(foreign) => foreign.fed.borrow_mut().extend(fed.iter().cloned()),
        _ => value.parts().iter().for_each(|part| hand_on(part, fed)),
    }
}

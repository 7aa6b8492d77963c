//! The value of each kind of expression.

use std::cell::Cell;
use std::rc::Rc;

use super::fresh::{Fill, Label};
use super::{Callable, Destination, Runner, Value};
use crate::body::{Collection, ExprId, Kind, Operator};
use crate::graph::{Definition, Operand, Role, Site};
use crate::items::{MAX_ENTRIES, Resolved, Ty};
use crate::source::At;
use crate::walk::Name;

impl Runner<'_> {
    pub(super) fn eval(&mut self, expr: ExprId) -> Value {
        self.eval_as(expr, false)
    }

    /// The value of `expr`, which if it `is_place` may be written through.
    pub(super) fn eval_as(&mut self, expr: ExprId, is_place: bool) -> Value {
        let value = self.unadjusted(expr, is_place);
        let typing = self.typing;
        let mut value = self.conformed(value, &typing.exprs[expr], self.at(expr));
        for step in &typing.adjustments[expr] {
            value = self.adjusted(step, value, self.at(expr));
        }
        if let Value::Number(node) = value {
            self.run.graph.nodes[node].is_integer = typing.exprs[expr].peeled().is_integer();
        }
        value
    }

    pub(super) fn eval_all(&mut self, exprs: &[ExprId]) -> Vec<(Value, At)> {
        exprs.iter().map(|&expr| (self.eval(expr), self.at(expr))).collect()
    }

    /// Evaluates `expr` into a place, branch by branch.
    pub(super) fn eval_into(&mut self, expr: ExprId, destination: &Destination) -> Value {
        let body = self.body;
        let is_lent = destination.role == Role::Result
            && super::lends(&mut self.program.items, self.instance.item);
        let value = match &body.exprs[expr].kind {
            Kind::Block { label: None, .. } | Kind::If(..) | Kind::Match(..) => {
                return self.control(expr, Some(destination));
            }
            Kind::Trusted(inner) => {
                return self.trusted(|this| this.eval_into(*inner, destination));
            }
            _ => self.eval_as(expr, is_lent),
        };
        if matches!(value, Value::Never) {
            return value;
        }
        let site = Site::new(self.at(expr), destination.role.clone());
        if site.role == Role::Result {
            let result = self.result_like(&value, site.at);
            self.flow(&value, &result, &site);
            if is_lent {
                self.flow(&result, &value, &Site::new(site.at, Role::Alias));
            }
        } else {
            self.flow(&value, &destination.value, &site);
            self.share(&destination.value, &value, &self.typing.exprs[expr], site.at);
        }
        destination.value.clone()
    }

    fn trusted(&mut self, eval: impl FnOnce(&mut Self) -> Value) -> Value {
        let was_trusting = std::mem::replace(&mut self.is_trusting, true);
        let value = eval(self);
        self.is_trusting = was_trusting;
        value
    }

    fn unadjusted(&mut self, expr: ExprId, is_place: bool) -> Value {
        let (body, typing, at) = (self.body, self.typing, self.at(expr));
        match &body.exprs[expr].kind {
            Kind::Number(value, _) => Value::Number(self.literal(*value, at)),
            Kind::Text(_) => Value::Nothing,
            Kind::Plain(_) => self.fresh(&typing.exprs[expr], Fill::Bare, &Label::at(at)),
            Kind::Local(local) => match &self.locals[*local] {
                Value::Never => Value::Unknown,
                value => value.clone(),
            },
            Kind::Path(path) => self.path(expr, path),
            Kind::Call(callee, arguments) => self.call(expr, *callee, arguments),
            Kind::Method(_, generics, arguments) => self.method_call(expr, generics, arguments),
            Kind::Negate(operand) | Kind::Not(operand) => self.negation(expr, *operand),
            Kind::Borrow(operand, is_mutable) => self.eval_as(*operand, *is_mutable || is_place),
            Kind::Dereference(operand) => self.eval_as(*operand, is_place),
            Kind::Binary(Operator::Logical, left, right) => self.short_circuit(*left, *right),
            Kind::Binary(operator, left, right) => self.binary(expr, *operator, *left, *right),
            Kind::Assign(place, value) => self.assignment(*place, *value),
            Kind::Compound(operator, place, value) => {
                self.compound(expr, *operator, *place, *value)
            }
            Kind::Cast(operand, ty) => self.cast(expr, *operand, ty),
            Kind::Field(base, _) => self.field(expr, *base, is_place),
            Kind::Index(base, index) => self.index(expr, *base, *index, is_place),
            Kind::Range { start, end, is_inclusive } => {
                self.range(expr, [*start, *end], *is_inclusive)
            }
            Kind::Tuple(parts) if parts.is_empty() => Value::Nothing,
            Kind::Tuple(parts) => {
                let parts = Value::Parts(parts.iter().map(|part| self.eval(*part)).collect());
                self.bounded(parts, at)
            }
            Kind::List(collection, elements) => self.list(expr, collection, elements),
            Kind::Repeat(_, element, length) => self.repeat(*element, *length),
            Kind::Struct { path, fields, rest } => self.literal_struct(expr, path, fields, *rest),
            Kind::Try(operand) => self.question_mark(*operand, at),
            Kind::Closure(closure) => {
                let captured = closure
                    .captured
                    .iter()
                    .map(|&local| (local, self.locals[local].clone()))
                    .collect();
                let callable = Rc::new(Callable::Closure {
                    expr,
                    captured,
                    is_called: Cell::new(self.is_trusting),
                });
                self.uncalled.push(callable.clone());
                Value::Function(callable)
            }
            Kind::Effects(values, ty) => {
                self.eval_all(values);
                self.fresh(ty, Fill::Slot, &Label::at(at))
            }
            Kind::Unseen(name, values) => {
                let arguments = self.eval_all(values);
                self.unseen_call(name, &arguments, values, &typing.exprs[expr], at)
            }
            Kind::Trusted(inner) => self.trusted(|this| {
                let value = this.eval(*inner);
                this.copy(&value, &Site::new(at, Role::Assignment))
            }),
            Kind::Gap(gap) => self.gap(at, gap.clone()),
            _ => self.control(expr, None),
        }
    }

    fn question_mark(&mut self, operand: ExprId, at: At) -> Value {
        let value = self.eval(operand);
        self.note_return(at);
        match value {
            Value::Parts(parts) if matches!(self.typing.exprs[operand].peeled(), Ty::Named(..)) => {
                parts.first().cloned().unwrap_or(Value::Nothing)
            }
            other => other,
        }
    }

    fn cast(&mut self, expr: ExprId, operand: ExprId, written: &Ty) -> Value {
        let (typing, at) = (self.typing, self.at(expr));
        let (from, to) = (typing.exprs[operand].peeled(), typing.exprs[expr].peeled());
        let mut value = self.eval(operand);
        match value.number() {
            Some(node) if to.is_integer() && from.is_float() => {
                // What is cut to an integer has said that it knows its unit.
                self.excuse_rounding(node);
                let rounded = Definition::Rounded(Operand::new(node, self.at(operand)), true);
                value = Value::Number(self.define(rounded, at));
            }
            // A raw pointer to the same numbers.
            _ if matches!(written, Ty::Reference(..))
                && !to.any(&mut |part| matches!(part, Ty::Dynamic(..))) =>
            {
                let site = super::calls::CallSite::plain(at, &typing.exprs[expr]);
                let pointer = self.conversion(&[(value.clone(), self.at(operand))], &site);
                self.share(&pointer, &value, written, at);
                value = pointer;
            }
            None if to.is_number() && !matches!(value, Value::Unknown) => {
                value = Value::Number(self.any_bare(at))
            }
            _ => value = self.hidden_as(value, to, at),
        }
        if !self.program.items.declares(written) {
            return value;
        }
        let declared = self.fresh_written(written, to, &Label::at(at));
        self.flow(&value, &declared, &Site::new(self.at(operand), Role::Cast));
        declared
    }

    fn range(&mut self, expr: ExprId, ends: [Option<ExprId>; 2], is_inclusive: bool) -> Value {
        let values = self.eval_all(&ends.into_iter().flatten().collect::<Vec<_>>());
        let is_integer =
            ends[0].is_some_and(|start| self.typing.exprs[start].peeled().is_integer());
        if let ([(start, _), (end, _)], true) = (&values[..], is_integer)
            && let Some((start, end)) = self.whole(start).zip(self.whole(end))
            && (1..=MAX_ENTRIES)
                .contains(&end.saturating_add(usize::from(is_inclusive)).saturating_sub(start))
        {
            let counted = start..end + usize::from(is_inclusive);
            return Value::Entries(
                counted.map(|i| Value::Number(self.literal(i as f64, self.at(expr)))).collect(),
                1,
            );
        }
        // What lies between the ends is no constant, even if there is only one end.
        let between = (Value::Number(self.any_bare(self.at(expr))), self.at(expr));
        self.join(&[values, vec![between]].concat(), &Role::Compare).each()
    }

    fn list(&mut self, expr: ExprId, collection: &Collection, elements: &[ExprId]) -> Value {
        let (ty, mut values) = (&self.typing.exprs[expr], self.eval_all(elements));
        let columns = if let Collection::Of(_, columns) = collection { *columns } else { None };
        let element = self.items().item_type(ty).unwrap_or(Ty::Unknown);
        for (value, at) in &mut values {
            *value = self.hidden_as(value.clone(), &element, *at);
        }
        let is_short = columns.is_some() || values.len() <= MAX_ENTRIES;
        if is_short && (self.is_short(&element, values.len()) || self.may_differ(&values)) {
            let entries = values.iter().map(|(value, at)| {
                let entry = self.copy(value, &Site::new(*at, Role::Element));
                self.share(&entry, value, &element, *at);
                entry
            });
            return Value::Entries(entries.collect(), columns.unwrap_or(1));
        }
        let at = self.at(expr);
        let any = match &values[..] {
            [] => return self.fresh(ty, Fill::Slot, &Label::at(at)),
            [(only, at)] => self.copy(only, &Site::new(*at, Role::Element)),
            _ => {
                let joined = self.join(&values, &Role::Element);
                self.copy(&joined, &Site::new(at, Role::Element))
            }
        };
        values.iter().for_each(|(value, at)| self.share(&any, value, &element, *at));
        let is_number = self.nature(ty).is_some_and(|nature| nature.is_number());
        self.bounded(if is_number { any } else { any.each() }, at)
    }

    /// Whether the few rows of a table, or the columns of a matrix, may each have units of their own.
    fn may_differ(&self, elements: &[(Value, At)]) -> bool {
        let item = |value: &Value| match value {
            Value::Object(object) => Some(self.run.heap.objects[*object].item),
            _ => None,
        };
        let is_row = |value: &Value| !value.parts().is_empty() && self.is_touched(value);
        let mut values = elements.iter().map(|(value, _)| value);
        elements.len() > 1
            && values.any(|value| is_row(value) || item(value) != item(&elements[0].0))
    }

    fn repeat(&mut self, element: ExprId, length: ExprId) -> Value {
        let (value, count) = (self.eval(element), self.eval(length));
        let site = Site::new(self.at(element), Role::Element);
        self.require_pure(&count, &Site::new(self.at(length), Role::Index));
        // A buffer of zeros may come to hold a different quantity in each entry.
        let count =
            self.whole(&count).filter(|&count| count <= MAX_ENTRIES && !self.is_touched(&value));
        match count.filter(|&count| self.is_short(&self.typing.exprs[element], count)) {
            Some(count) => {
                Value::Entries((0..count).map(|_| self.copy(&value, &site)).collect(), 1)
            }
            None => self.copy(&value, &site).each(),
        }
    }

    fn literal_struct(
        &mut self,
        expr: ExprId,
        path: &Resolved,
        fields: &[(Name, ExprId)],
        rest: Option<ExprId>,
    ) -> Value {
        let (ty, at) = (&self.typing.exprs[expr], self.at(expr));
        let (Resolved::Constructor(written, variant), Ty::Named(item, _)) = (path, ty.peeled())
        else {
            let exprs: Vec<ExprId> = fields.iter().map(|(_, value)| *value).chain(rest).collect();
            let values = self.eval_all(&exprs);
            let Resolved::Foreign(name, _) = path else { return Value::Unknown };
            return self.unseen_call(name, &values, &exprs, ty, at);
        };
        let (value, record) =
            (self.fresh_written(written, ty, &Label::at(at)), self.items().record(*item));
        let mut unset: Vec<usize> = record
            .variants
            .get(*variant)
            .into_iter()
            .flat_map(|found| found.fields.clone())
            .collect();
        for (name, given) in fields {
            let position = record.field(*variant, name);
            unset.retain(|field| Some(*field) != position);
            if let (Value::Object(object), Some(position)) = (&value, position)
                && self.is_sizeless_field(*object, position)
            {
                let entries = self.eval(*given);
                let place = self.shaped_field(*object, position, super::shapes::shape(&entries));
                self.flow(&entries, &place, &Site::new(self.at(*given), Role::Field(name.clone())));
                continue;
            }
            let place =
                position.map_or(Value::Unknown, |position| self.part_of(&value, ty, position, at));
            self.eval_into(*given, &Destination { value: place, role: Role::Field(name.clone()) });
        }
        if let Some(rest) = rest {
            let base = self.eval(rest);
            for position in unset {
                let (from, to) =
                    (self.part_of(&base, ty, position, at), self.part_of(&value, ty, position, at));
                self.flow(
                    &from,
                    &to,
                    &Site::new(self.at(rest), Role::Field(record.fields[position].name.clone())),
                );
            }
        }
        value
    }

    pub(super) fn require_pure(&mut self, value: &Value, site: &Site) {
        for node in self.numbers(value) {
            let found = &self.run.graph.nodes[node];
            // A slot may yet be given a quantity further down a loop.
            if found.is_touched
                || found.constant.is_none() && !matches!(found.definition, Definition::Bare(_))
            {
                let pure = self.pure(site.at);
                self.flow_number(node, pure, site);
            }
        }
    }
}

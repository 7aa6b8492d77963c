//! Variables, patterns, fields, elements, and assignment to them.

use super::fresh::{Fill, Label};
use super::{Destination, Runner, Value};
use crate::body::{ExprId, Kind, LocalId, Operator, Pattern};
use crate::graph::{Role, Site, Subject};
use crate::items::{Nature, Ty};
use crate::source::At;
use crate::typing::Target;

impl Runner<'_> {
    /// `let pattern = value;`, with or without either a type or a value.
    pub(super) fn declare(&mut self, pattern: &Pattern, value: Option<ExprId>) -> Value {
        let (inner, written, at) = match pattern {
            Pattern::Typed(inner, written, at) if self.program.items.declares(written) => {
                (inner, written, *at)
            }
            _ => {
                let Some(expr) = value else { return self.forget(pattern) };
                let given = self.eval(expr);
                self.bind(pattern, &given, self.at(expr));
                return given;
            }
        };
        let (name, local) = match &**inner {
            Pattern::Bind(local, _) => (self.body.locals[*local].name.clone(), Some(*local)),
            _ => ("this".into(), None),
        };
        let typing = self.typing;
        let actual =
            local.map(|local| &typing.locals[local]).or(value.map(|expr| &typing.exprs[expr]));
        let label = Label::new(at, local.map_or(Subject::Other, |_| Subject::Named(name.clone())));
        let declared = self.fresh_written(written, actual.unwrap_or(&Ty::Unknown), &label);
        let destination = Destination { value: declared.clone(), role: Role::Variable(name) };
        let given = value.map_or(Value::Nothing, |expr| self.eval_into(expr, &destination));
        self.bind_as(inner, &declared, at, true);
        given
    }

    /// A variable with no value yet, which in a loop must not keep the last round's.
    fn forget(&mut self, pattern: &Pattern) -> Value {
        match pattern {
            Pattern::Bind(local, _) => self.locals[*local] = Value::Never,
            Pattern::Typed(inner, ..) => drop(self.forget(inner)),
            _ => {}
        }
        Value::Nothing
    }

    pub(super) fn bind(&mut self, pattern: &Pattern, value: &Value, at: At) {
        self.bind_as(pattern, value, at, false);
    }

    fn bind_as(&mut self, pattern: &Pattern, value: &Value, at: At, is_fixed: bool) {
        let part = |position: usize| match value {
            Value::Parts(parts) | Value::Entries(parts, _) => {
                parts.get(position).cloned().unwrap_or(Value::Unknown)
            }
            Value::Each(element) => (**element).clone(),
            other => other.clone(),
        };
        let count = value.parts().len();
        let shifted = |i: usize, rest: Option<usize>, named: usize| match rest {
            Some(rest) if i >= rest => (i + count).saturating_sub(named),
            _ => i,
        };
        match pattern {
            Pattern::Ignored => {}
            Pattern::Bind(local, inner) => {
                self.bind_local(*local, value, at, is_fixed);
                inner.iter().for_each(|inner| self.bind_as(inner, value, at, is_fixed));
            }
            Pattern::Value(expr) => {
                let constant = self.eval(*expr);
                self.join(&[(value.clone(), at), (constant, self.at(*expr))], &Role::Compare);
            }
            Pattern::Tuple(parts, rest) => {
                for (i, inner) in parts.iter().enumerate() {
                    self.bind_as(inner, &part(shifted(i, *rest, parts.len())), at, is_fixed);
                }
            }
            Pattern::Slice(parts, rest) => {
                self.note_reach(value, [parts.len(), 1]);
                let position = rest.as_ref().map(|(position, _)| *position);
                for (i, inner) in parts.iter().enumerate() {
                    self.bind_as(inner, &part(shifted(i, position, parts.len())), at, is_fixed);
                }
                if let Some((start, inner)) = rest {
                    let middle =
                        self.slice(value, *start..(start + count).saturating_sub(parts.len()), at);
                    self.bind_as(inner, &middle, at, is_fixed);
                }
            }
            Pattern::Record(ty, fields) => {
                for (position, inner) in fields {
                    let field = self.part_of(value, ty, *position, at);
                    self.bind_as(inner, &field, at, is_fixed);
                }
            }
            Pattern::Foreign(parts) => {
                let value = if let Value::Foreign(_) = value { value } else { &Value::Unknown };
                parts.iter().for_each(|inner| self.bind_as(inner, value, at, is_fixed));
            }
            Pattern::Any(cases) => self.bind_any(cases, value, at),
            Pattern::Reference(inner) => self.bind_as(inner, value, at, is_fixed),
            Pattern::Typed(inner, written, place) if self.program.items.declares(written) => {
                let name = if let Pattern::Bind(local, _) = &**inner {
                    self.body.locals[*local].name.clone()
                } else {
                    "this".into()
                };
                let declared = self.fresh_written(
                    written,
                    &Ty::Unknown,
                    &Label::new(*place, Subject::Named(name.clone())),
                );
                self.flow(value, &declared, &Site::new(at, Role::Variable(name)));
                self.bind_as(inner, &declared, at, false);
            }
            Pattern::Typed(inner, ..) => self.bind_as(inner, value, at, is_fixed),
            Pattern::Guarded(inner, guard) => {
                self.bind_as(inner, value, at, is_fixed);
                self.eval(*guard);
            }
        }
    }

    fn bind_local(&mut self, local: LocalId, value: &Value, at: At, is_fixed: bool) {
        let (found, ty) = (&self.body.locals[local], &self.typing.locals[local]);
        let value = self.conformed(value.clone(), ty, at);
        let mut value = self.hidden_as(value, ty, at);
        if found.is_mutable && !is_fixed && !matches!(ty, Ty::Reference(..)) {
            let own = self.copy(&value, &Site::new(at, Role::Variable(found.name.clone())));
            self.share(&own, &value, ty, at);
            value = own;
        }
        self.run.graph.names.extend(value.number().map(|node| (node, found.at)));
        self.run.variables.push((local, value.clone()));
        (self.locals[local], self.is_fixed[local]) = (value, is_fixed);
    }

    /// Alternatives bind the same variables, each of which may then have the value of any.
    fn bind_any(&mut self, cases: &[Pattern], value: &Value, at: At) {
        let first = self.run.variables.len();
        cases.iter().for_each(|case| self.bind(case, value, at));
        let mut bound = self.run.variables[first..].to_vec();
        bound.sort_by_key(|(local, _)| *local);
        for alternatives in bound.chunk_by(|a, b| a.0 == b.0) {
            let (local, place) = (alternatives[0].0, self.body.locals[alternatives[0].0].at);
            let values: Vec<_> =
                alternatives.iter().map(|(_, value)| (value.clone(), place)).collect();
            self.locals[local] = self.join(&values, &Role::Branch);
        }
    }

    /// The field at `position` of a value of the type `ty`.
    pub(super) fn part_of(&mut self, value: &Value, ty: &Ty, position: usize, at: At) -> Value {
        let (item, arguments) = match (value, ty.peeled()) {
            (Value::Object(object), Ty::Named(item, _))
                if self.run.heap.objects[*object].item == *item =>
            {
                if !self.items().record(*item).declares {
                    self.run.reads.push((*item, Some(position)));
                }
                return self.field_of(*object, position);
            }
            (Value::Parts(parts), Ty::Tuple(_)) => {
                return parts.get(position).cloned().unwrap_or(Value::Unknown);
            }
            (Value::Unknown | Value::Never | Value::Foreign(_), _) => return value.clone(),
            (_, Ty::Named(item, arguments)) => (*item, arguments),
            _ => return self.gap(at, crate::problem::Gap::Type),
        };
        let record = self.items().record(item);
        let field = &record.fields[position];
        match (record.nature, value, &field.ty) {
            (Nature::Fields, ..) => self.gap(at, crate::problem::Gap::Type),
            (Nature::Number | Nature::Pure, Value::Number(node), ty) => {
                self.fresh(&ty.substituted(arguments), Fill::Node(*node, true), &Label::at(at))
            }
            // A factorisation's parts mix the entries of its matrix.
            (Nature::Matrix, _, ty) if !matches!(ty, Ty::Parameter(_)) => {
                let any = self.element(value, at, false).number();
                let fill = any.map_or(Fill::Bare, |node| Fill::Node(node, false));
                self.fresh(&ty.substituted(arguments), fill, &Label::at(at))
            }
            (Nature::Matrix, Value::Entries(entries, columns), _) => {
                let found = entries.get(named_entry(&field.name, position, *columns));
                found.cloned().unwrap_or(Value::Unknown)
            }
            (Nature::Arguments, Value::Parts(parts), Ty::Parameter(index)) => {
                parts.get(*index).cloned().unwrap_or(Value::Nothing)
            }
            // The variants of a map's `Entry` lead to the same value.
            (Nature::Arguments, _, Ty::Named(own, _)) if *own == item => value.clone(),
            (Nature::Arguments, Value::Parts(_), ty) => {
                self.fresh(&ty.substituted(arguments), Fill::Bare, &Label::at(at))
            }
            (Nature::Arguments | Nature::Pointer, ..) => value.clone(),
            _ => self.element(value, at, false),
        }
    }

    /// The type whose fields or elements `base` gives, once its `Deref`s have run.
    fn base_type(&mut self, base: ExprId, value: &Value) -> Ty {
        match (value, self.typing.adjustments[base].last()) {
            (Value::Object(object), _) => {
                let object = &self.run.heap.objects[*object];
                Ty::Named(object.item, object.arguments.clone())
            }
            (_, Some(Target::Function(item, arguments))) => {
                let result = self.items().signature(*item).result.substituted(arguments);
                let result = self.items().normalized(&result);
                self.content(&result)
            }
            _ => self.content(&self.typing.exprs[base]),
        }
    }

    pub(super) fn field(&mut self, expr: ExprId, base: ExprId, is_place: bool) -> Value {
        let (value, at) = (self.eval_as(base, is_place), self.at(expr));
        let field = match (&self.typing.targets[expr], &value) {
            (Some(Target::Field(position)), _) => {
                let ty = self.base_type(base, &value);
                self.part_of(&value, &ty, *position, at)
            }
            (_, Value::Foreign(_) | Value::Unknown) => value,
            // A library's type with a field that its signatures do not list.
            _ => self.unseen_call(
                &field_name(&self.body.exprs[expr].kind),
                &[(value, self.at(base))],
                &[],
                &self.typing.exprs[expr],
                at,
            ),
        };
        self.run.graph.names.extend(field.number().map(|node| (node, at)));
        field
    }

    pub(super) fn index(
        &mut self,
        expr: ExprId,
        base: ExprId,
        index: ExprId,
        is_place: bool,
    ) -> Value {
        let (body, typing, at) = (self.body, self.typing, self.at(expr));
        let value = self.eval_as(base, is_place);
        if let Some(target @ Target::Function(..)) = &typing.targets[expr] {
            let arguments = [(value, self.at(base)), (self.eval(index), self.at(index))];
            let element = self.call_target(
                target,
                &arguments,
                &super::calls::CallSite::plain(at, &typing.exprs[expr]),
            );
            return element;
        }
        let site = Site::new(self.at(index), Role::Index);
        if let Kind::Range { start, end, is_inclusive } = &body.exprs[index].kind {
            let ends = [start, end].map(|end| end.map(|end| self.eval(end)));
            ends.iter().flatten().for_each(|end| self.require_pure(end, &site));
            let first = ends[0].as_ref().map_or(Some(0), |start| self.whole(start));
            let last = ends[1].as_ref().map_or(Some(value.parts().len()), |end| self.whole(end));
            if let Some(reach) = if end.is_some() { last } else { first.map(|first| first + 1) } {
                self.note_reach(&value, [reach + usize::from(*is_inclusive), 1]);
            }
            return match (&value, first.zip(last)) {
                (Value::Entries(_, 1), Some((first, last))) => {
                    self.slice(&value, first..last + usize::from(*is_inclusive), at)
                }
                (Value::Entries(..), _) => self.element(&value, at, is_place).each(),
                _ => value,
            };
        }
        let position = self.eval(index);
        if !matches!(value, Value::Foreign(_)) {
            self.require_pure(&position, &site);
        }
        if typing.exprs[index].peeled() != &Ty::USIZE
            && matches!(typing.exprs[expr].peeled(), Ty::Array(_, length) if length.constant().is_none())
        {
            return self.element(&value, at, is_place).each();
        }
        self.note_index(&value, &position);
        let element = match self.entry_position(&value, &position) {
            Some(position) => value.parts()[position].clone(),
            None => self.element(&value, at, is_place),
        };
        self.run.graph.names.extend(element.number().map(|node| (node, at)));
        element
    }

    fn slice(&mut self, sequence: &Value, range: std::ops::Range<usize>, at: At) -> Value {
        let Value::Entries(entries, _) = sequence else { return sequence.clone() };
        match entries.get(range) {
            Some(part) if !part.is_empty() => Value::Entries(part.into(), 1),
            // With no entry it has no unit, like a bare number.
            _ if entries[0].number().is_some() => {
                self.fresh(&Ty::F64, Fill::Slot, &Label::at(at)).each()
            }
            _ => entries[0].clone().each(),
        }
    }

    /// Which entry of a short sequence or a matrix `index` means, if that is plain from the code.
    pub(super) fn entry_position(&self, sequence: &Value, index: &Value) -> Option<usize> {
        let Value::Entries(entries, columns) = sequence else { return None };
        let rows = entries.len() / columns;
        let (row, column) = match index {
            Value::Parts(pair) if pair.len() == 2 => (self.whole(&pair[0])?, self.whole(&pair[1])?),
            // One index runs down the columns of a matrix.
            _ => self.whole(index).map(|index| (index % rows, index / rows))?,
        };
        (row < rows && column < *columns).then(|| row * columns + column)
    }

    pub(super) fn assignment(&mut self, place: ExprId, value: ExprId) -> Value {
        let is_replaced = match self.body.exprs[place].kind {
            Kind::Local(local) => self.may_replace(local),
            Kind::Tuple(_) | Kind::List(..) | Kind::Plain(_) => true,
            _ => false,
        };
        if is_replaced {
            let given = self.eval(value);
            self.assign(place, given, self.at(value));
        } else if self.scales(value, place) && self.owned_path(place).is_some() {
            let scaled = self.eval(value);
            self.rescale(place, scaled, self.at(value));
        } else {
            let destination =
                Destination { value: self.eval_as(place, true), role: self.role_of(place) };
            self.eval_into(value, &destination);
        }
        Value::Nothing
    }

    /// Whether `value` is written as `place` times or over something.
    fn scales(&self, value: ExprId, place: ExprId) -> bool {
        let text = |expr| self.program.items.forest.sources.text(self.at(expr));
        match self.body.exprs[value].kind {
            Kind::Binary(Operator::Multiply | Operator::Divide, left, _) => {
                text(left) == text(place) || self.scales(left, place)
            }
            _ => false,
        }
    }

    /// Whether assignment may give a variable another unit. A closure may run any number of times.
    pub(super) fn may_replace(&self, local: LocalId) -> bool {
        let depth = self.closures.last().map_or(0, |(depth, _)| *depth);
        !self.is_fixed[local] && self.body.locals[local].closures >= depth
    }

    pub(super) fn role_of(&self, place: ExprId) -> Role {
        match &self.body.exprs[place].kind {
            Kind::Local(local) => Role::Variable(self.body.locals[*local].name.clone()),
            Kind::Field(_, name) => Role::Field(name.clone()),
            _ => Role::Assignment,
        }
    }

    pub(super) fn assign(&mut self, place: ExprId, value: Value, at: At) {
        let body = self.body;
        match &body.exprs[place].kind {
            Kind::Local(local) if self.may_replace(*local) => {
                let ty = &self.typing.locals[*local];
                let (is_reference, value) =
                    (matches!(ty, Ty::Reference(..)), self.hidden_as(value, ty, at));
                let value = if is_reference {
                    value
                } else {
                    self.copy(&value, &Site::new(at, self.role_of(place)))
                };
                self.run.graph.names.extend(value.number().map(|node| (node, self.at(place))));
                self.run.variables.push((*local, value.clone()));
                self.set(*local, value);
            }
            Kind::Tuple(places) | Kind::List(_, places) => {
                for (position, place) in places.iter().enumerate() {
                    let part = value.parts().get(position).or(value.parts().first());
                    self.assign(*place, part.cloned().unwrap_or_else(|| value.clone()), at);
                }
            }
            Kind::Plain(_) | Kind::Range { .. } => {}
            _ => {
                let target = self.eval_as(place, true);
                self.flow(&value, &target, &Site::new(at, self.role_of(place)));
            }
        }
    }

    pub(super) fn set(&mut self, local: LocalId, value: Value) {
        let old = std::mem::replace(&mut self.locals[local], value);
        self.journal.push((local, old));
    }
}

fn field_name(access: &Kind) -> crate::walk::Name {
    match access {
        Kind::Field(_, name) => format!(".{name}").into(),
        _ => "a field".into(),
    }
}

/// The entry of a matrix that its field names: `x`, `y` and so on in order, or `m12`.
pub(super) fn named_entry(name: &str, position: usize, columns: usize) -> usize {
    match name.as_bytes() {
        [b'm', row @ b'1'..=b'9', column @ b'1'..=b'9'] => {
            usize::from(row - b'1') * columns + usize::from(column - b'1')
        }
        _ => position,
    }
}

//! One value going into another: flows, copies and joins.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::value::{Object, ObjectId};
use super::{Callable, Row, Runner, Value};
use crate::graph::{Definition, Flow, NodeId, Operand, Part, Role, Site, Step};
use crate::problem::Gap;
use crate::source::At;

type Met = FxHashSet<(ObjectId, ObjectId)>;

/// Of the values inside one value, as `(a, a)` repeated would make.
const MAX_PARTS: usize = 20_000;

pub(super) fn entry_part(position: usize, count: usize, columns: usize) -> Part {
    match columns {
        _ if columns <= 1 || columns == count => Part::Entry(position),
        _ => Part::Cell(position / columns, position % columns),
    }
}

impl Runner<'_> {
    pub(super) fn flow_number(&mut self, mut from: NodeId, to: NodeId, site: &Site) {
        if from == to {
            return;
        }
        if self.is_trusting {
            from = self.define(Definition::Trusted, site.at);
        }
        let nodes = &mut self.run.graph.nodes;
        if !matches!(nodes[to].definition, Definition::Count(_)) {
            nodes[to].is_touched |= nodes[from].is_touched;
        }
        self.run.graph.steps.push(Step::Flow(Flow { from, to, site: site.clone() }));
    }

    /// Lets each number of `from` go into its place in `to`.
    pub(super) fn flow(&mut self, from: &Value, to: &Value, site: &Site) {
        let site = Site { is_inside: site.is_inside || from.number().is_none(), ..site.clone() };
        self.flow_within(from, to, &site, &mut Met::default());
    }

    fn flow_within(&mut self, from: &Value, to: &Value, site: &Site, met: &mut Met) {
        match (from, to) {
            _ if from.is(to) => {}
            (Value::Nothing | Value::Never, _) | (_, Value::Nothing | Value::Never) => {}
            (Value::Number(from), Value::Number(to)) => self.flow_number(*from, *to, site),
            (Value::Unknown, _) => {
                let broken = self.define(Definition::Broken, site.at);
                self.numbers(to).into_iter().for_each(|to| self.flow_number(broken, to, site));
            }
            (_, Value::Unknown) => {}
            (Value::Object(_) | Value::Number(_) | Value::Function(_), Value::Object(object))
                if self.hidden_object(to).is_some() && self.hidden_object(from).is_none() =>
            {
                self.hide(from, *object, site);
            }
            (Value::Parts(from), Value::Parts(to)) => {
                from.iter()
                    .zip(to.iter())
                    .for_each(|(from, to)| self.flow_within(from, to, site, met));
            }
            (Value::Each(from), Value::Each(to)) => self.flow_within(from, to, site, met),
            (Value::Entries(from, _), Value::Entries(to, columns)) if from.len() == to.len() => {
                for (position, (entry, place)) in from.iter().zip(to.iter()).enumerate() {
                    self.flow_within(
                        entry,
                        place,
                        &site.within(entry_part(position, to.len(), *columns)),
                        met,
                    );
                }
            }
            (Value::Entries(entries, columns), Value::Each(place)) => {
                self.note_shape(to, [entries.len() / columns, *columns]);
                for (position, entry) in entries.iter().enumerate() {
                    self.flow_within(
                        entry,
                        place,
                        &site.within(entry_part(position, entries.len(), *columns)),
                        met,
                    );
                }
            }
            (Value::Each(_) | Value::Entries(..), Value::Entries(places, columns)) => {
                self.note_shape(from, [places.len() / columns, *columns]);
                let element = self.element(from, site.at, false);
                for (position, place) in places.iter().enumerate() {
                    self.flow_within(
                        &element,
                        place,
                        &site.within(entry_part(position, places.len(), *columns)),
                        met,
                    );
                }
            }
            (Value::Object(from), Value::Object(to)) => self.flow_object(*from, *to, site, met),
            (Value::Function(_), Value::Function(to)) => self.flow_function(from, to, site),
            (Value::Foreign(from), Value::Foreign(to)) => {
                self.flow_number(from.number, to.number, site);
                to.fed.borrow_mut().extend(from.fed.borrow().iter().cloned());
            }
            (_, Value::Foreign(to)) => {
                let numbers = self.numbers(from).into_iter();
                let fed = numbers.map(|node| (Operand::new(node, site.at), "unseen code".into()));
                to.fed.borrow_mut().extend(fed);
            }
            (Value::Foreign(foreign), _) => {
                let places = self.numbers(to);
                if !places.is_empty() {
                    let number = self.number_out(foreign, site.at);
                    places.into_iter().for_each(|to| self.flow_number(number, to, site));
                }
            }
            _ => self.flow_unlike(from, to, site, met),
        }
    }

    /// Between shapes that differ, as a tuple and a vector do, numbers go by their order.
    fn flow_unlike(&mut self, from: &Value, to: &Value, site: &Site, met: &mut Met) {
        match (from, to) {
            (Value::Object(_) | Value::Function(_), Value::Parts(_) | Value::Each(_)) => {
                to.parts().iter().take(1).for_each(|to| self.flow_within(from, to, site, met));
                return;
            }
            (Value::Parts(_) | Value::Each(_), Value::Object(_) | Value::Function(_)) => {
                from.parts().iter().take(1).for_each(|from| self.flow_within(from, to, site, met));
                return;
            }
            _ => {}
        }
        let (sources, places) = (self.numbers(from), self.numbers(to));
        let has_objects = matches!(from, Value::Object(_)) || matches!(to, Value::Object(_));
        match (&sources[..], &places[..]) {
            _ if has_objects => self.lose(&sources, site.at),
            (_, [to]) => sources.iter().for_each(|from| self.flow_number(*from, *to, site)),
            ([from], _) => places.iter().for_each(|to| self.flow_number(*from, *to, site)),
            _ if sources.len() == places.len() => {
                sources
                    .iter()
                    .zip(&places)
                    .for_each(|(from, to)| self.flow_number(*from, *to, site));
            }
            _ => self.lose(&sources, site.at),
        }
    }

    pub(super) fn lose(&mut self, numbers: &[NodeId], at: At) {
        if numbers.iter().any(|&node| self.run.graph.nodes[node].is_touched) {
            self.gap(at, Gap::Type);
        }
    }

    fn flow_object(&mut self, from: ObjectId, to: ObjectId, site: &Site, met: &mut Met) {
        let heap = &self.run.heap;
        let item = heap.objects[to].item;
        if heap.objects[from].item != item {
            // A coercion through the program's own `Deref`, or a derived `From`.
            let (seen, wanted) =
                (self.numbers(&Value::Object(from)), self.numbers(&Value::Object(to)));
            if !wanted.is_empty() {
                self.lose(&seen, site.at);
            }
            return;
        }
        if !met.insert((from, to)) {
            return;
        }
        // A syntax tree of mutually recursive types unfolds almost without end.
        const MAX_OBJECTS: usize = 128;
        if met.len() > MAX_OBJECTS {
            self.run.gaps.extend((met.len() == MAX_OBJECTS + 1).then_some((site.at, Gap::Size)));
            return;
        }
        let (wanted, end) = heap.fields(to);
        let is_ignored = matches!(heap.rows[end], Row::Ignored);
        let mut positions: Vec<usize> = wanted.iter().map(|(position, _)| *position).collect();
        if !is_ignored {
            positions.extend(heap.fields(from).0.iter().map(|(position, _)| *position));
        }
        positions.sort_unstable();
        positions.dedup();
        let record = self.items().record(item);
        for position in positions {
            let seen = [from, to].map(|object| self.run.heap.field(object, position).ok());
            let shape = seen.into_iter().flatten().find_map(super::shapes::shape);
            let [source, place] =
                [from, to].map(|object| self.shaped_field(object, position, shape));
            let site = site.within(Part::Field(record.fields[position].name.clone()));
            self.flow_within(&source, &place, &site, met);
        }
        let heap = &mut self.run.heap;
        let (a, b) = (heap.fields(from).1, heap.fields(to).1);
        if let (Row::Rest(first), Row::Rest(second), true) = (&heap.rows[a], &heap.rows[b], a != b)
        {
            heap.rows[a.min(b)] = Row::Rest(*first || *second);
            heap.rows[a.max(b)] = Row::Same(a.min(b));
        }
    }

    fn flow_function(&mut self, from: &Value, to: &Rc<Callable>, site: &Site) {
        let Callable::Opaque { parameters, result, .. } = &**to else {
            self.gap(site.at, Gap::Type);
            return;
        };
        let arguments: Vec<_> = parameters.iter().map(|value| (value.clone(), site.at)).collect();
        let (given, at) = self.call_value(from, &arguments, site.at);
        let role = match &site.role {
            Role::Argument(callee, _) => Role::ClosureResult(callee.clone()),
            other => other.clone(),
        };
        self.flow(&given, result, &Site::new(at, role));
    }

    /// A value like this one whose numbers are new slots, so that other values may join it.
    pub(super) fn copy(&mut self, value: &Value, site: &Site) -> Value {
        self.copy_within(value, site, &mut FxHashMap::default())
    }

    fn copy_within(
        &mut self,
        value: &Value,
        site: &Site,
        copies: &mut FxHashMap<ObjectId, ObjectId>,
    ) -> Value {
        match value {
            Value::Number(node) => {
                let slot = self.define(Definition::Slot, site.at);
                self.flow_number(*node, slot, site);
                Value::Number(slot)
            }
            Value::Foreign(foreign) => {
                let slot = self.define(Definition::Slot, site.at);
                self.flow_number(foreign.number, slot, site);
                Value::foreign(slot, foreign.fed.borrow().clone())
            }
            Value::Object(object) => {
                if let Some(copy) = copies.get(object) {
                    return Value::Object(*copy);
                }
                let (fields, rest) = self.run.heap.fields(*object);
                let heap = &mut self.run.heap;
                let copy = heap.objects.push(Object { row: rest, ..heap.objects[*object].clone() });
                copies.insert(*object, copy);
                let each = fields
                    .iter()
                    .map(|(position, field)| (*position, self.copy_within(field, site, copies)));
                let fields = each.collect();
                self.run.heap.objects[copy].row = self.run.heap.row(fields, rest);
                Value::Object(copy)
            }
            _ => value.map_parts(&mut |part| self.copy_within(part, site, copies)),
        }
    }

    /// The value that may be any of these.
    pub(super) fn join(&mut self, values: &[(Value, At)], role: &Role) -> Value {
        let values: Vec<_> =
            values.iter().filter(|(value, _)| !matches!(value, Value::Never)).collect();
        let Some((first, _)) = values.first() else { return Value::Never };
        if values.iter().all(|(value, _)| value.is(first)) {
            return first.clone();
        }
        if values.iter().any(|(value, _)| matches!(value, Value::Unknown)) {
            return Value::Unknown;
        }
        if let Value::Function(_) = first {
            return Value::Function(Rc::new(Callable::OneOf(
                values.iter().map(|(value, _)| value.clone()).collect(),
            )));
        }
        // The shape is that of the value that says most about it.
        let says = |value: &Value| !matches!(value, Value::Foreign(_) | Value::Nothing);
        let model = values.iter().position(|(value, _)| says(value)).unwrap_or(0);
        let joined = self.copy(&values[model].0, &Site::new(values[model].1, role.clone()));
        for (_, (value, at)) in values.iter().enumerate().filter(|(position, _)| *position != model)
        {
            self.flow(value, &joined, &Site::new(*at, role.clone()));
        }
        joined
    }

    /// Any one element of a sequence. If it `is_place`, what is written to it goes to them all.
    pub(super) fn element(&mut self, sequence: &Value, at: At, is_place: bool) -> Value {
        let Value::Entries(entries, columns) = sequence else {
            return match sequence {
                Value::Each(_) | Value::Parts(_) => {
                    sequence.parts().first().cloned().unwrap_or(Value::Nothing)
                }
                other => other.clone(),
            };
        };
        let site = |position| {
            Site::new(at, Role::AnyEntry).within(entry_part(position, entries.len(), *columns))
        };
        let Some(first) = entries.first() else { return Value::Never };
        if entries.len() == 1 {
            return first.clone();
        }
        let any = self.copy(first, &site(0));
        entries
            .iter()
            .enumerate()
            .skip(1)
            .for_each(|(position, entry)| self.flow(entry, &any, &site(position)));
        if is_place {
            entries
                .iter()
                .enumerate()
                .for_each(|(position, entry)| self.flow(&any, entry, &site(position)));
        }
        any
    }

    /// The numbers in a value, of an object those seen so far.
    pub(super) fn numbers(&self, value: &Value) -> Vec<NodeId> {
        let (mut numbers, mut pending, mut seen) =
            (Vec::new(), vec![value.clone()], FxHashSet::default());
        while let Some(value) = pending.pop() {
            match &value {
                Value::Number(node) => numbers.push(*node),
                Value::Foreign(foreign) => numbers.push(foreign.number),
                Value::Object(object) if seen.insert(*object) => {
                    pending.extend(
                        self.run.heap.fields(*object).0.into_iter().rev().map(|(_, field)| field),
                    );
                }
                _ => pending.extend(value.parts().iter().rev().cloned()),
            }
        }
        numbers
    }

    pub(super) fn is_touched(&self, value: &Value) -> bool {
        self.numbers(value).into_iter().any(|node| self.run.graph.nodes[node].is_touched)
    }

    /// `value`, unless it is larger than any that people write.
    pub(super) fn bounded(&mut self, value: Value, at: At) -> Value {
        fn fits(value: &Value, budget: &mut usize) -> bool {
            *budget = budget.saturating_sub(1);
            *budget > 0 && value.parts().iter().all(|part| fits(part, budget))
        }
        if fits(&value, &mut { MAX_PARTS }) { value } else { self.gap(at, Gap::Size) }
    }
}

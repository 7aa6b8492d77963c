//! A value of a given type, with a new node for each number in it.

use std::rc::Rc;

use super::value::{Object, ObjectId};
use super::{Callable, Row, Runner, Value};
use crate::graph::{Declared, Definition, NodeId, Subject};
use crate::items::{DeclarationId, Form, MAX_ENTRIES, Nature, Quantity, Ty};
use crate::source::At;
use crate::walk::ItemId;

const MAX_CELLS: usize = MAX_ENTRIES * MAX_ENTRIES;
/// Of the objects inside an object that a declaration reaches.
const MAX_NESTED_OBJECTS: usize = 12;

/// What the undeclared numbers of a new value are.
#[derive(Clone, Copy, PartialEq)]
pub enum Fill {
    Input,
    Slot,
    /// Bare, with values that are not known.
    Bare,
    /// Every float is this node, and every integer too if the flag is set.
    Node(NodeId, bool),
}

#[derive(Clone)]
pub struct Label {
    pub at: At,
    pub subject: Subject,
    /// That of a sequence of floats, where its type does not say.
    pub shape: Option<super::Shape>,
    pub parent: Option<ObjectId>,
    pub is_users: bool,
}

impl Label {
    pub fn new(at: At, subject: Subject) -> Self {
        Self { at, subject, shape: None, parent: None, is_users: true }
    }

    pub fn at(at: At) -> Self {
        Self::new(at, Subject::Other)
    }
}

impl Runner<'_> {
    /// A type written in this body, where a plain float says only that it is one.
    pub(super) fn fresh_written(&mut self, ty: &Ty, actual: &Ty, label: &Label) -> Value {
        let ty = self.spelled(ty, &self.signature.generics, &self.instance.arguments, false, 0);
        self.fresh(&completed(&ty, actual), Fill::Slot, label)
    }

    pub(super) fn fresh(&mut self, ty: &Ty, fill: Fill, label: &Label) -> Value {
        match ty {
            Ty::Declared(id, inner) => self.fresh_declared(*id, inner, fill, label),
            Ty::Primitive(_) if ty.is_number() => {
                Value::Number(self.fresh_number(ty.is_integer(), fill, label.at))
            }
            Ty::Reference(inner, _) => self.fresh(inner, fill, label),
            Ty::Tuple(parts) if parts.is_empty() => Value::Nothing,
            Ty::Tuple(parts) => {
                Value::Parts(parts.iter().map(|part| self.fresh(part, fill, label)).collect())
            }
            Ty::Array(element, length) => {
                self.fresh_sequence(element, [length.constant(), Some(1)], fill, label)
            }
            Ty::Named(item, arguments) => self.fresh_named(*item, arguments, fill, label),
            Ty::Function(parts) => {
                let Some((result, parameters)) = parts.split_last() else { return Value::Nothing };
                let given = if let Fill::Node(..) = fill { fill } else { Fill::Input };
                let label = Label { subject: Subject::Other, ..label.clone() };
                Value::Function(Rc::new(Callable::Opaque {
                    parameters: parameters.iter().map(|ty| self.fresh(ty, given, &label)).collect(),
                    written: parameters.iter().map(Ty::lends).collect(),
                    result: self.fresh(result, fill, &label),
                }))
            }
            Ty::Foreign(_, arguments) => {
                let declared = self.fresh_among(arguments, label);
                Value::foreign(
                    declared.unwrap_or_else(|| self.fresh_foreign(fill, label.at)),
                    Vec::new(),
                )
            }
            Ty::Unknown | Ty::Variable(_) | Ty::Parameter(_) | Ty::Associated(..) => {
                Value::foreign(self.fresh_foreign(fill, label.at), Vec::new())
            }
            Ty::Broken => Value::Unknown,
            Ty::Never => Value::Never,
            Ty::Dynamic(..) => match self.program.items.hiding_trait(ty) {
                Some(item) => self.fresh_object(item, &[], fill, label),
                None => Value::Nothing,
            },
            Ty::Primitive(_) | Ty::Const(_) => Value::Nothing,
        }
    }

    /// The one declared number among the type arguments of a type that holds its numbers alike.
    fn fresh_among(&mut self, arguments: &[Ty], label: &Label) -> Option<NodeId> {
        let plain = self.program.items.plain();
        let mut found = None;
        for argument in arguments {
            argument.any(&mut |part| {
                if let Ty::Declared(id, _) = part {
                    found = found.or((*id != plain).then_some(*id));
                }
                false
            });
        }
        self.fresh_declared(found?, &Ty::F64, Fill::Slot, label).number()
    }

    fn fresh_foreign(&mut self, fill: Fill, at: At) -> NodeId {
        // As with an integer, nothing is asked of it unless a caller passes a quantity.
        self.fresh_number(!matches!(fill, Fill::Node(..)), fill, at)
    }

    fn fresh_number(&mut self, is_integer: bool, fill: Fill, at: At) -> NodeId {
        match fill {
            Fill::Node(node, has_integers) if has_integers || !is_integer => node,
            Fill::Input if !is_integer || self.instance.carries => {
                self.define(Definition::Input, at)
            }
            Fill::Slot => self.define(Definition::Slot, at),
            _ => {
                let (slot, bare) = (self.define(Definition::Slot, at), self.any_bare(at));
                self.flow_number(
                    bare,
                    slot,
                    &crate::graph::Site::new(at, crate::graph::Role::Assignment),
                );
                slot
            }
        }
    }

    pub(super) fn declared(
        &mut self,
        quantity: Rc<Quantity>,
        id: DeclarationId,
        label: &Label,
    ) -> Rc<Declared> {
        let declaration = &self.program.items.declarations[id];
        let is_plain = id == self.program.items.plain();
        let (at, is_users) = if is_plain {
            (label.at, label.is_users)
        } else {
            (declaration.at, declaration.is_users)
        };
        Rc::new(Declared { quantity, at, subject: label.subject.clone(), is_users, is_plain })
    }

    /// A pure number that no user declared, such as the argument of `exp`.
    pub(super) fn pure(&mut self, at: At) -> NodeId {
        let (plain, label) =
            (self.program.items.plain(), Label { is_users: false, ..Label::at(at) });
        self.fresh_declared(plain, &Ty::F64, Fill::Slot, &label)
            .number()
            .unwrap_or_else(|| self.any_bare(at))
    }

    fn fresh_declared(
        &mut self,
        id: DeclarationId,
        inner: &Ty,
        fill: Fill,
        label: &Label,
    ) -> Value {
        let node = |this: &mut Self, quantity: Rc<Quantity>, label: &Label| {
            let declared = this.declared(quantity, id, label);
            let definition = match (
                declared.is_plain && inner.is_integer(),
                declared.quantity.variables.is_empty(),
            ) {
                (true, _) => Definition::Count(declared),
                (false, true) => Definition::Declared(declared),
                (false, false) => Definition::Broken,
            };
            this.define(definition, label.at)
        };
        match self.program.items.declarations[id].form.clone() {
            Form::Inferred => self.fresh(inner, fill, label),
            Form::Broken => {
                let broken = self.define(Definition::Broken, label.at);
                self.filled(inner, broken, label)
            }
            Form::One(quantity) => {
                let node = node(self, quantity, label);
                self.filled(inner, node, label)
            }
            Form::Entries(rows, columns, quantities) => {
                let whole = match &label.subject {
                    Subject::Named(name) => format!("`{name}`"),
                    Subject::Result => "the result".into(),
                    _ => "this".into(),
                };
                let mut nodes = Vec::new();
                for (position, quantity) in quantities.into_iter().enumerate() {
                    let part = super::meeting::entry_part(position, rows * columns, columns);
                    let subject = Subject::Entry(whole.clone(), part);
                    nodes.push(node(self, quantity, &Label { subject, ..label.clone() }));
                }
                self.laid_out(inner, &nodes, [rows, columns], label)
            }
        }
    }

    /// A value of type `ty` whose undeclared numbers are all `node`.
    pub(super) fn filled(&mut self, ty: &Ty, node: NodeId, label: &Label) -> Value {
        // Beside floats, an integer is most likely an index or a label.
        let has_integers = !self.has_floats(ty, 3);
        self.fresh(ty, Fill::Node(node, has_integers), label)
    }

    pub(super) fn has_floats(&mut self, ty: &Ty, depth: usize) -> bool {
        ty.any(&mut |part| match part {
            Ty::Named(item, arguments) if depth > 0 => {
                let record = self.items().record(*item);
                record
                    .fields
                    .iter()
                    .any(|field| self.has_floats(&field.ty.substituted(arguments), depth - 1))
            }
            _ => part.is_float(),
        })
    }

    /// A value of type `ty` with these entries, row by row.
    fn laid_out(
        &mut self,
        ty: &Ty,
        nodes: &[NodeId],
        [rows, columns]: [usize; 2],
        label: &Label,
    ) -> Value {
        let ty = self.content(ty);
        let element = self.items().item_type(&ty).unwrap_or(Ty::F64);
        let is_matrix = self.nature(&ty) == Some(Nature::Matrix);
        let extent = self.items().extent(&ty);
        if let Ty::Tuple(parts) = &ty {
            return Value::Parts(
                parts.iter().zip(nodes).map(|(ty, node)| self.filled(ty, *node, label)).collect(),
            );
        }
        if columns > 1 && !is_matrix && self.items().extent(&element).is_some() {
            let each =
                nodes.chunks(columns).map(|row| self.laid_out(&element, row, [columns, 1], label));
            return Value::Entries(each.collect(), 1);
        }
        let is_row =
            is_matrix && columns == 1 && extent.is_some_and(|[height, _]| height == Some(1));
        let columns = if is_row {
            rows
        } else if is_matrix {
            columns
        } else {
            1
        };
        Value::Entries(
            nodes.iter().map(|node| self.filled(&element, *node, label)).collect(),
            columns,
        )
    }

    fn fresh_sequence(
        &mut self,
        element: &Ty,
        [rows, columns]: [Option<usize>; 2],
        fill: Fill,
        label: &Label,
    ) -> Value {
        let shape = label.shape.filter(|_| element.is_float());
        let rows = rows.or(shape.map(|[rows, _]| rows));
        let columns = columns.or(shape.map(|[_, columns]| columns));
        let count = rows.zip(columns).filter(|(rows, columns)| rows.max(columns) <= &MAX_ENTRIES);
        match count {
            Some((rows, columns))
                if !matches!(fill, Fill::Node(..)) && self.is_short(element, rows * columns) =>
            {
                Value::Entries(
                    (0..rows * columns).map(|_| self.fresh(element, fill, label)).collect(),
                    columns,
                )
            }
            _ => self.fresh(element, fill, label).each(),
        }
    }

    /// Whether `count` of `element` are undeclared floats, and few enough to follow one by one.
    pub(super) fn is_short(&self, element: &Ty, count: usize) -> bool {
        match element {
            _ if count == 0 || count > MAX_CELLS => false,
            Ty::Array(inner, length) => length.constant().is_some_and(|length| {
                length <= MAX_ENTRIES && self.is_short(inner, count * length)
            }),
            Ty::Reference(inner, _) => self.is_short(inner, count),
            Ty::Declared(_, inner) if !self.program.items.declares(element) => {
                self.is_short(inner, count)
            }
            _ => element.is_float(),
        }
    }

    fn fresh_named(&mut self, item: ItemId, arguments: &[Ty], fill: Fill, label: &Label) -> Value {
        let nature = self.items().record(item).nature;
        let first = arguments.first().unwrap_or(&Ty::Unknown);
        let is_pure = nature != Nature::Fields
            && self.program.items.forest.items[item].attribute("pure").is_some();
        match nature {
            Nature::Fields => self.fresh_object(item, arguments, fill, label),
            Nature::Pointer if is_pure => {
                let pure = self.pure(label.at);
                self.filled(&first.erased(), pure, label)
            }
            Nature::Pure => Value::Number(self.pure(label.at)),
            Nature::Pointer => self.fresh(first, fill, label),
            Nature::Number => {
                let declared = self.fresh_among(arguments, label);
                let is_integer = !matches!(fill, Fill::Node(..)) && first.is_integer();
                Value::Number(
                    declared.unwrap_or_else(|| self.fresh_number(is_integer, fill, label.at)),
                )
            }
            Nature::Sequence => self.fresh_sequence(first, [None, Some(1)], fill, label),
            Nature::Iterator => self.fresh(first, fill, label).each(),
            Nature::Matrix => {
                let size = |position: usize| arguments.get(position).and_then(Ty::constant);
                self.fresh_sequence(first, [size(1), size(2)], fill, label)
            }
            Nature::Arguments => {
                let parts =
                    Value::Parts(arguments.iter().map(|ty| self.fresh(ty, fill, label)).collect());
                if self.program.items.is_map(item) { parts.each() } else { parts }
            }
        }
    }

    fn fresh_object(&mut self, item: ItemId, arguments: &[Ty], fill: Fill, label: &Label) -> Value {
        let heap = &mut self.run.heap;
        let erased: Rc<[Ty]> = arguments.iter().map(Ty::erased).collect();
        let ancestors: Vec<_> =
            std::iter::successors(label.parent, |&outer| heap.objects[outer].parent).collect();
        let same = |&&outer: &&ObjectId| {
            heap.objects[outer].item == item && heap.objects[outer].arguments == erased
        };
        if let Some(outer) = ancestors.iter().find(same) {
            return Value::Object(*outer);
        }
        let row = heap.rows.push(Row::Rest(fill == Fill::Input));
        let object =
            heap.objects.push(Object { item, arguments: erased, row, parent: label.parent });
        let is_declared = matches!(fill, Fill::Node(..))
            || arguments.iter().any(|ty| self.program.items.declares(ty));
        if is_declared && ancestors.len() < MAX_NESTED_OBJECTS && !self.is_exhausted() {
            let count = self.items().record(item).fields.len();
            let label = Label { parent: Some(object), shape: None, ..label.clone() };
            for position in 0..count {
                if let (ty, false) = self.field_type(item, position, arguments) {
                    let value = self.fresh(&ty, fill, &label);
                    let end = self.run.heap.fields(object).1;
                    self.run.heap.extend(end, position, value);
                }
            }
        }
        Value::Object(object)
    }

    /// The type of a field, and whether it is the same in every value.
    fn field_type(&mut self, item: ItemId, position: usize, arguments: &[Ty]) -> (Ty, bool) {
        let record = self.items().record(item);
        let written = &record.fields[position].ty;
        let is_closed = self.items().is_closed(written, record.declares, &record.generics);
        let ty = self.spelled(written, &record.generics, arguments, record.declares, 0);
        (if ty.is_too_large() { Ty::Broken } else { ty }, is_closed)
    }

    /// The field at `position` of `object`, which is made if this is the first look at it.
    pub(super) fn field_of(&mut self, object: ObjectId, position: usize) -> Value {
        self.shaped_field(object, position, None)
    }

    /// As `field_of`. A sequence that is made now has this shape, if its type gives it none.
    pub(super) fn shaped_field(
        &mut self,
        object: ObjectId,
        position: usize,
        shape: Option<super::Shape>,
    ) -> Value {
        let end = match self.run.heap.field(object, position) {
            Ok(value) => return value.clone(),
            Err(end) => end,
        };
        let Object { item, arguments, .. } = self.run.heap.objects[object].clone();
        let Some(field) = self.items().record(item).fields.get(position).cloned() else {
            return Value::Unknown;
        };
        let (ty, is_closed) = self.field_type(item, position, &arguments);
        let fill = if matches!(self.run.heap.rows[end], Row::Rest(true)) {
            Fill::Input
        } else {
            Fill::Slot
        };
        let label = Label {
            parent: Some(object),
            shape,
            ..Label::new(field.at, Subject::Named(field.name))
        };
        // A field is there whether or not the code that first looks at it is trusted.
        let was_trusting = std::mem::take(&mut self.is_trusting);
        let value = self.fresh(&ty, fill, &label);
        self.is_trusting = was_trusting;
        if !is_closed {
            self.run.heap.extend(end, position, value.clone());
        }
        value
    }

    pub(super) fn nature(&mut self, ty: &Ty) -> Option<Nature> {
        match ty.peeled() {
            Ty::Named(item, _) => Some(self.items().record(*item).nature),
            _ => None,
        }
    }

    /// What `ty` is, behind any references and smart pointers.
    pub(super) fn content(&mut self, ty: &Ty) -> Ty {
        match (ty.peeled(), self.nature(ty)) {
            (Ty::Named(_, arguments), Some(Nature::Pointer)) if !arguments.is_empty() => {
                self.content(&arguments[0])
            }
            (other, _) => other.clone(),
        }
    }
}

/// `written` with each `_` in it taken from `actual`.
fn completed(written: &Ty, actual: &Ty) -> Ty {
    let all = |written: &[Ty], actual: &[Ty]| {
        written.iter().zip(actual).map(|(a, b)| completed(a, b)).collect()
    };
    match (written, actual.peeled()) {
        (Ty::Unknown, _) => actual.clone(),
        (Ty::Declared(id, inner), _) => Ty::Declared(*id, completed(inner, actual).into()),
        (Ty::Reference(inner, _), _) => completed(inner, actual),
        (Ty::Tuple(a), Ty::Tuple(b)) if a.len() == b.len() => Ty::Tuple(all(a, b)),
        (Ty::Named(x, a), Ty::Named(y, b)) if x == y && a.len() == b.len() => {
            Ty::Named(*x, all(a, b))
        }
        (Ty::Array(a, length), Ty::Array(b, known)) => {
            completed(a, b).array(completed(length, known))
        }
        _ => written.clone(),
    }
}

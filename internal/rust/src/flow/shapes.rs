//! The rows and columns of slices and dynamic matrices, whose types do not give them.
//!
//! A parameter has the shape of a call's argument. With no such call it has the least shape that
//! its uses need, and a side that nothing bounds is one line that stands for all.

use super::fresh::{Fill, Label};
use super::value::{Object, ObjectId};
use super::{Runner, Value};
use crate::graph::{Role, Site};
use crate::items::{MAX_ENTRIES, Signature, Ty};
use crate::source::At;

/// Rows and columns.
pub type Shape = [usize; 2];

/// A parameter, or a field of one, by their positions.
pub type Given = (usize, Option<usize>);

pub(super) fn shape(value: &Value) -> Option<Shape> {
    match value {
        Value::Entries(entries, columns) => Some([entries.len() / columns, *columns]),
        _ => None,
    }
}

impl Runner<'_> {
    /// The position and shape of each argument whose entries may differ, and whose type has no size.
    pub(super) fn shapes_of(
        &mut self,
        signature: &Signature,
        types: &[Ty],
        arguments: &[(Value, At)],
    ) -> Vec<(Given, Shape)> {
        let mut shapes = Vec::new();
        for (position, (parameter, (value, _))) in
            signature.parameters.iter().zip(arguments).enumerate()
        {
            let ty = self.content(&parameter.ty.substituted(types));
            if self.is_sizeless(&ty) && !self.program.items.declares(&parameter.ty) {
                shapes.extend(self.shape_of_numbers(value).map(|shape| ((position, None), shape)));
            }
            let Value::Object(object) = value else { continue };
            for (field, value) in self.run.heap.fields(*object).0 {
                if self.is_sizeless_field(*object, field) {
                    shapes.extend(shape(&value).map(|shape| ((position, Some(field)), shape)));
                }
            }
        }
        shapes.sort();
        shapes
    }

    /// Whether a field is an undeclared sequence of floats whose type has no size.
    pub(super) fn is_sizeless_field(&mut self, object: ObjectId, position: usize) -> bool {
        let Object { item, arguments, .. } = self.run.heap.objects[object].clone();
        let record = self.items().record(item);
        let Some(field) = record.fields.get(position).filter(|_| !record.declares) else {
            return false;
        };
        let ty = field.ty.substituted(&arguments);
        self.items().item_type(&ty).is_some_and(|element| element.is_float())
            && self.is_sizeless(&ty)
    }

    fn is_sizeless(&mut self, ty: &Ty) -> bool {
        self.items().extent(ty).is_some_and(|sides| sides.contains(&None))
    }

    /// Gives the fields of the parameters the shapes that they have in this instance.
    pub(super) fn shape_fields(&mut self) {
        for &((position, field), shape) in &self.instance.shapes {
            if let (Some(&Value::Object(object)), Some(field)) =
                (self.run.parameters.get(position), field)
            {
                self.shaped_field(object, field, Some(shape));
            }
        }
    }

    /// The parameter, or the field of one, whose elements are all `element`.
    fn given_with(&self, element: &Value) -> Option<Given> {
        let is_it = |given: &Value| matches!(given, Value::Each(own) if own.is(element));
        for (position, parameter) in self.run.parameters.iter().enumerate() {
            if is_it(parameter) {
                return Some((position, None));
            }
            if let Value::Object(object) = parameter
                && let Some((field, _)) =
                    self.run.heap.fields(*object).0.iter().find(|(_, own)| is_it(own))
            {
                return Some((position, Some(*field)));
            }
        }
        None
    }

    /// The shape of entries that are numbers. A vector of bare ones needs none.
    fn shape_of_numbers(&self, value: &Value) -> Option<Shape> {
        let are_numbers = value.parts().iter().all(|entry| entry.number().is_some());
        shape(value).filter(|[_, columns]| are_numbers && (*columns > 1 || self.is_touched(value)))
    }

    /// Notes that `value`, if it is a parameter of no shape, is used as one of at least `needed`.
    pub(super) fn note_shape(&mut self, value: &Value, needed: Shape) {
        let Value::Each(element) = value else { return };
        let Some(position) = self.given_with(element) else { return };
        if needed[0].max(needed[1]) > MAX_ENTRIES || element.number().is_none() {
            return;
        }
        let is_transposed = self.transposes.iter().any(|known| known.is(value));
        let needed = if is_transposed { [needed[1], needed[0]] } else { needed };
        // What it is used with later was worked out without its shape.
        self.run.shape.get_or_insert((position, needed));
    }

    /// The transpose of a matrix. One of no shape is remembered to be that.
    pub(super) fn transposed_noting(&mut self, matrix: &Value) -> Value {
        let Value::Each(element) = matrix else { return super::matrices::transposed(matrix) };
        let transpose = (**element).clone().each();
        self.transposes.push(transpose.clone());
        transpose
    }

    /// As `note_shape`, for one that reaches at least this far.
    pub(super) fn note_reach(&mut self, value: &Value, reach: Shape) {
        let earlier = self.run.shape.take();
        self.note_shape(value, reach);
        self.run.shape = match (earlier, self.run.shape) {
            (Some((first, known)), Some((position, _))) if first == position => {
                Some((first, [known[0].max(reach[0]), known[1].max(reach[1])]))
            }
            (earlier, now) => earlier.or(now),
        };
    }

    pub(super) fn note_index(&mut self, value: &Value, index: &Value) {
        let corner = match index.parts() {
            [row, column] => self.whole(row).zip(self.whole(column)),
            _ => self.whole(index).map(|row| (row, 0)),
        };
        if let Some((row, column)) = corner {
            self.note_reach(value, [row.saturating_add(1), column.saturating_add(1)]);
        }
    }

    /// The function's result, given the shape of `returned` where its type leaves that open.
    pub(super) fn result_like(&mut self, returned: &Value, at: At) -> Value {
        if self.binding_trait().is_none() {
            self.run.result = self.reshaped(&self.run.result.clone(), returned, at);
        }
        self.run.result.clone()
    }

    fn reshaped(&mut self, place: &Value, model: &Value, at: At) -> Value {
        match (place, model) {
            (Value::Parts(places), Value::Parts(models)) if places.len() == models.len() => {
                let each = places.iter().zip(models.iter());
                Value::Parts(each.map(|(place, model)| self.reshaped(place, model, at)).collect())
            }
            (Value::Each(element), _) if self.shape_of_numbers(model).is_some() => {
                let nodes = &self.run.graph.nodes;
                let is_open = element.number().is_some_and(|node| {
                    matches!(nodes[node].definition, crate::graph::Definition::Slot)
                });
                if !is_open || self.is_recursive {
                    return place.clone();
                }
                let entries =
                    model.map_parts(&mut |_| self.fresh(&Ty::F64, Fill::Slot, &Label::at(at)));
                self.flow(place, &entries, &Site::new(at, Role::Result));
                entries
            }
            _ => place.clone(),
        }
    }
}

//! What `#[with_unit]` adds to a block, as the crate check reads it.

use crate::signatures::{Shape, Signature, Struct, Typed};

/// The companion of a function or constant.
pub fn of_value(value: &Signature) -> Signature {
    let suffix = if value.parameters.is_some() { "_with_unit" } else { "_WITH_UNIT" };
    let name = format!("{}{suffix}", value.name);
    Signature { name, is_generic: false, result: labelled(&value.result), ..value.clone() }
}

/// A method for each field. Those of fields without a number do not exist, so nothing calls them.
pub fn of_fields(owner: &Struct) -> Vec<Signature> {
    let method = |field: &Typed| {
        let name = match owner.fields.len() {
            _ if !field.name.starts_with(|c: char| c.is_ascii_digit()) => {
                format!("{}_with_unit", field.name)
            }
            1 => "with_unit".to_owned(),
            _ => format!("with_unit_{}", field.name),
        };
        let shape = Shape::Reference(Shape::Struct(owner.id).into(), false);
        Signature {
            name,
            owner: Some(owner.name.clone()),
            generics: Vec::new(),
            is_generic: false,
            parameters: Some(vec![Typed { name: "self".into(), shape, extent: field.extent }]),
            result: labelled(field),
        }
    };
    owner.fields.iter().map(method).collect()
}

fn labelled(value: &Typed) -> Typed {
    Typed { name: String::new(), shape: without_reals(&value.shape), extent: value.extent }
}

/// A number that carries its unit is as good as text.
fn without_reals(shape: &Shape) -> Shape {
    let inside = |shape: &Shape| Box::new(without_reals(shape));
    match shape {
        Shape::Real(_) => Shape::Numberless,
        Shape::Tuple(parts) => Shape::Tuple(parts.iter().map(without_reals).collect()),
        Shape::Array(element, None) | Shape::Vec(element) => Shape::Vec(inside(element)),
        Shape::Array(element, length) => Shape::Array(inside(element), *length),
        Shape::Option(element) => Shape::Option(inside(element)),
        Shape::Matrix(element, [rows, Some(1)]) => Shape::Array(inside(element), *rows),
        Shape::Matrix(element, [rows, columns]) => {
            Shape::Array(Shape::Array(inside(element), *columns).into(), *rows)
        }
        Shape::Reference(target, _) => without_reals(target),
        Shape::Broken | Shape::Numberless | Shape::Integer(_) | Shape::Struct(_) => shape.clone(),
    }
}

//! Making two types one.

use std::rc::Rc;

use dimensia_units::Overflow;

use crate::model::{Container, Inference, Scalar, Ty};

/// The first place where two types differ, with the two numbers found there.
pub enum Conflict {
    Shape,
    Overflow(Overflow),
    Class(Rc<Scalar>, Rc<Scalar>),
    Dimension(Rc<Scalar>, Rc<Scalar>),
    Kind(Rc<Scalar>, Rc<Scalar>),
    Weight(i32, i32),
}

/// The type of a value that is both, if there can be one.
pub fn meet(inference: &mut Inference, a: &Ty, b: &Ty) -> Result<Ty, Conflict> {
    match (inference.outer(a), inference.outer(b)) {
        (Ty::Error, _) | (_, Ty::Error) => Ok(Ty::Error),
        (Ty::Never, other) | (other, Ty::Never) => Ok(other),
        (Ty::Unknown(i), Ty::Unknown(j)) if i == j => Ok(Ty::Unknown(i)),
        (Ty::Unknown(unknown), other) | (other, Ty::Unknown(unknown)) => {
            if inference.solve_type(unknown, &other) { Ok(other) } else { Err(Conflict::Shape) }
        }
        (same @ Ty::Bool, Ty::Bool)
        | (same @ Ty::Text, Ty::Text)
        | (same @ Ty::String, Ty::String)
        | (same @ Ty::Ordering, Ty::Ordering) => Ok(same),
        (Ty::Number(a), Ty::Number(b)) => meet_numbers(inference, &a, &b),
        (Ty::Tuple(a), Ty::Tuple(b)) if a.len() == b.len() => a
            .iter()
            .zip(&b)
            .map(|(a, b)| meet(inference, a, b))
            .collect::<Result<_, _>>()
            .map(Ty::Tuple),
        (Ty::Of(x, a), Ty::Of(y, b)) if same_container(&x, &y) => {
            Ok(meet(inference, &a, &b)?.inside(y))
        }
        (
            Ty::Reference { mutable: has, target: a, .. },
            Ty::Reference { mutable: needs, target: b, .. },
        ) if has || !needs => {
            let target = match (inference.referent(&a), inference.referent(&b)) {
                (Ty::Of(Container::Array(_) | Container::Vec, a), Ty::Of(Container::Slice, b)) => {
                    meet(inference, &a, &b)?.inside(Container::Slice)
                }
                (a, b) => meet(inference, &a, &b)?,
            };
            Ok(target.borrowed(needs))
        }
        (Ty::Struct { id: a, .. }, same @ Ty::Struct { id: b, .. }) if a == b => Ok(same),
        _ => Err(Conflict::Shape),
    }
}

fn meet_numbers(inference: &mut Inference, a: &Rc<Scalar>, b: &Rc<Scalar>) -> Result<Ty, Conflict> {
    if !inference.equate_classes(a.class, b.class) {
        return Err(Conflict::Class(a.clone(), b.clone()));
    }
    if !inference.equate(&a.dim, &b.dim).map_err(Conflict::Overflow)? {
        return Err(Conflict::Dimension(a.clone(), b.clone()));
    }
    let kind = inference
        .merge_kinds(&a.kind, &b.kind)
        .ok_or_else(|| Conflict::Kind(a.clone(), b.clone()))?;
    if let Some((a, b)) = a.weight.zip(b.weight).filter(|(a, b)| a != b) {
        return Err(Conflict::Weight(a, b));
    }
    let dim = if b.dim.unknowns.is_empty() { b.dim.clone() } else { a.dim.clone() };
    let name = b.name.clone().filter(|_| a.name.is_none() || a.name == b.name);
    let spelling = b.spelling.clone().or(a.spelling.clone());
    let weight = a.weight.or(b.weight);
    Ok(Scalar { class: b.class, dim, kind, weight, unit: None, name, spelling }.into())
}

fn same_container(a: &Container, b: &Container) -> bool {
    match (a, b) {
        (Container::Array(a), Container::Array(b)) => a.may_equal(b),
        (Container::Matrix(a, x), Container::Matrix(b, y)) => a.may_equal(b) && x.may_equal(y),
        _ => std::mem::discriminant(a) == std::mem::discriminant(b),
    }
}

//! Making two types one.

use std::rc::Rc;

use dimensia_units::Overflow;

use super::Checker;
use crate::diagnostic::{Context, quoted};
use crate::model::{Container, Expr, Node, Scalar, Ty};
use crate::syntax::{self, Name, Span};

/// The type that an expression must have, and how to say so.
#[derive(Clone)]
pub struct Expect {
    pub ty: Ty,
    /// "the result".
    label: String,
    /// "`drag` must return". Without one, this is only a hint as to whom to blame.
    claim: Option<String>,
    is_result: bool,
}

impl Expect {
    pub fn new(ty: Ty, label: impl Into<String>) -> Self {
        let label = label.into();
        Self { ty, claim: Some(format!("{label} must be")), label, is_result: false }
    }

    pub fn named(ty: Ty, name: impl std::fmt::Display) -> Self {
        Self::new(ty, quoted(name))
    }

    pub fn result(ty: Ty, function: &Name) -> Self {
        let claim = if function.text == "with" {
            "the formula must give".into()
        } else {
            format!("`{function}` must return")
        };
        Self { ty, label: "the result".into(), claim: Some(claim), is_result: true }
    }

    pub fn hint(ty: Ty) -> Self {
        Self { ty, label: String::new(), claim: None, is_result: false }
    }

    pub fn is_binding(&self) -> bool {
        self.claim.is_some()
    }

    /// The same demand, made of a part of the value.
    pub fn part(&self, ty: Ty) -> Self {
        Self { ty, ..self.clone() }
    }
}

/// One of two things that must agree.
#[derive(Clone, Copy)]
pub struct Party<'a> {
    pub source: Result<&'a syntax::Expr, &'a str>,
    pub ty: &'a Ty,
}

impl<'a> Party<'a> {
    pub fn of(source: &'a syntax::Expr, ty: &'a Ty) -> Self {
        Self { source: Ok(source), ty }
    }

    pub fn label(&self) -> String {
        self.source.map_or_else(str::to_owned, quoted)
    }

    pub fn span(&self) -> Span {
        self.source.map_or_else(|_| Span::call_site(), |source| source.span)
    }
}

/// The first place where two types differ, with the two numbers found there.
pub enum Conflict {
    Shape,
    Overflow(Overflow),
    Class(Rc<Scalar>, Rc<Scalar>),
    Dimension(Rc<Scalar>, Rc<Scalar>),
    Kind(Rc<Scalar>, Rc<Scalar>),
    Weight(i32, i32),
}

impl Checker<'_> {
    /// The type of a value that is both, if there can be one.
    pub(super) fn meet(&mut self, a: &Ty, b: &Ty) -> Result<Ty, Conflict> {
        let inference = &mut self.program.inference;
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
            (Ty::Number(a), Ty::Number(b)) => self.meet_numbers(&a, &b),
            (Ty::Tuple(a), Ty::Tuple(b)) if a.len() == b.len() => a
                .iter()
                .zip(&b)
                .map(|(a, b)| self.meet(a, b))
                .collect::<Result<_, _>>()
                .map(Ty::Tuple),
            (Ty::Of(x, a), Ty::Of(y, b)) if same_container(&x, &y) => {
                Ok(self.meet(&a, &b)?.inside(y))
            }
            (
                Ty::Reference { mutable: has, target: a, .. },
                Ty::Reference { mutable: needs, target: b, .. },
            ) if has || !needs => {
                let target = match (inference.referent(&a), inference.referent(&b)) {
                    (
                        Ty::Of(Container::Array(_) | Container::Vec, a),
                        Ty::Of(Container::Slice, b),
                    ) => self.meet(&a, &b)?.inside(Container::Slice),
                    (a, b) => self.meet(&a, &b)?,
                };
                Ok(target.borrowed(needs))
            }
            (Ty::Struct { id: a, .. }, same @ Ty::Struct { id: b, .. }) if a == b => Ok(same),
            _ => Err(Conflict::Shape),
        }
    }

    fn meet_numbers(&mut self, a: &Rc<Scalar>, b: &Rc<Scalar>) -> Result<Ty, Conflict> {
        let inference = &mut self.program.inference;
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

    /// The type that two parties share. If there is none, `guilty` is blamed.
    pub(super) fn agree(
        &mut self,
        context: Context,
        guilty: Party,
        other: Party,
        is_tie: bool,
    ) -> Option<Ty> {
        self.program.inference.credit(|| None);
        let met = self.meet(guilty.ty, other.ty);
        let is_open = |ty: &Ty| ty.scalars().iter().any(|scalar| !scalar.dim.unknowns.is_empty());
        self.program
            .inference
            .credit(|| Some(if is_open(guilty.ty) { other.label() } else { guilty.label() }));
        met.map_err(|conflict| {
            let kinds = if let Conflict::Kind(a, b) = &conflict {
                vec![a.kind.clone(), b.kind.clone()]
            } else {
                Vec::new()
            };
            let error = self.explain(conflict, context, guilty, other, is_tie);
            // A variable that took the wrong one of two kinds would clash again later.
            kinds.iter().for_each(|kind| self.program.inference.forget_kind(kind));
            self.report(error);
        })
        .ok()
    }

    /// `value`, checked against what is expected of it.
    pub(super) fn fit(&mut self, mut value: Expr, source: &syntax::Expr, expect: &Expect) -> Expr {
        let Some(claim) = &expect.claim else { return value };
        if matches!(
            self.program.inference.outer(&expect.ty),
            Ty::Number(_) | Ty::Bool | Ty::Of(Container::Array(_) | Container::Matrix(..), _)
        ) {
            value = self.dereferenced(value);
        }
        let other = Party { source: Err(&expect.label), ty: &expect.ty };
        let found = self.agree(
            if expect.is_result {
                Context::Result(claim.clone())
            } else {
                Context::Declared(claim.clone())
            },
            Party::of(source, &value.ty),
            other,
            false,
        );
        if found.is_none() || value.is_error() {
            self.scope.saw_error = true;
            // What was declared still stands, so that later mistakes are found too.
            let is_open = matches!(self.program.inference.outer(&expect.ty), Ty::Unknown(_));
            value.ty = if is_open { Ty::Error } else { expect.ty.clone() };
        }
        value
    }

    /// `value` read through any references.
    pub(super) fn dereferenced(&self, mut value: Expr) -> Expr {
        while let Ty::Reference { target, .. } = self.program.inference.outer(&value.ty) {
            let span = value.span;
            value = Expr::new(Node::Deref(Box::new(value)), (*target).clone(), span);
        }
        value
    }
}

fn same_container(a: &Container, b: &Container) -> bool {
    match (a, b) {
        (Container::Array(a), Container::Array(b)) => a.may_equal(b),
        (Container::Matrix(a, x), Container::Matrix(b, y)) => a.may_equal(b) && x.may_equal(y),
        _ => std::mem::discriminant(a) == std::mem::discriminant(b),
    }
}

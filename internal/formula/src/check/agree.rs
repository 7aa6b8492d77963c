//! Making two types one.

use std::rc::Rc;

use dimensia_units::Overflow;

use super::Checker;
use crate::diagnostic::{Context, Subject};
use crate::model::{Container, Expr, Node, Scalar, Ty};
use crate::syntax::{self, Name, Span};

/// The type that an expression must have, and how to say so.
#[derive(Clone)]
pub struct Expect {
    pub ty: Ty,
    /// What needs it. Without that, this is only a hint as to whom to blame.
    subject: Option<Subject>,
}

impl Expect {
    pub fn new(ty: Ty, subject: Subject) -> Self {
        Self { ty, subject: Some(subject) }
    }

    pub fn named(ty: Ty, name: impl std::fmt::Display) -> Self {
        Self::new(ty, Subject::source(name))
    }

    pub fn result(ty: Ty, function: &Name) -> Self {
        if function.text == "with" {
            Self::new(ty, Subject::Formula)
        } else {
            Self::new(ty, Subject::Result(function.text.clone()))
        }
    }

    pub fn hint(ty: Ty) -> Self {
        Self { ty, subject: None }
    }

    pub fn is_binding(&self) -> bool {
        self.subject.is_some()
    }

    /// The same demand, made of a part of the value.
    pub fn part(&self, ty: Ty) -> Self {
        Self { ty, ..self.clone() }
    }
}

/// One of two things that must agree.
#[derive(Clone, Copy)]
pub enum Party<'a> {
    Written(&'a syntax::Expr, &'a Ty),
    /// A place that a value is needed for.
    Needed(&'a Subject, &'a Ty),
}

impl<'a> Party<'a> {
    pub fn source(self) -> Option<&'a syntax::Expr> {
        match self {
            Self::Written(source, _) => Some(source),
            Self::Needed(..) => None,
        }
    }

    pub fn ty(self) -> &'a Ty {
        match self {
            Self::Written(_, ty) | Self::Needed(_, ty) => ty,
        }
    }

    pub fn subject(self) -> Subject {
        match self {
            Self::Written(source, _) => Subject::source(source),
            Self::Needed(subject, _) => subject.clone(),
        }
    }

    pub fn span(self) -> Span {
        self.source().map_or_else(Span::call_site, |source| source.span)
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
        self.program.inference.take_newly_solved();
        let met = self.meet(guilty.ty(), other.ty());
        for unknown in self.program.inference.take_newly_solved() {
            let is_open =
                guilty.ty().scalars().iter().any(|scalar| !scalar.dim.unknowns.is_empty());
            self.origins.insert(unknown, if is_open { other.subject() } else { guilty.subject() });
        }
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
        let Some(subject) = &expect.subject else { return value };
        if matches!(
            self.program.inference.outer(&expect.ty),
            Ty::Number(_) | Ty::Bool | Ty::Of(Container::Array(_) | Container::Matrix(..), _)
        ) {
            value = self.dereferenced(value);
        }
        let other = Party::Needed(subject, &expect.ty);
        let found = self.agree(
            Context::Declared(subject.clone()),
            Party::Written(source, &value.ty),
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

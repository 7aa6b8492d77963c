//! What is expected of a value, and whom to blame if two types are not one.

use super::Typer;
use crate::check::unify::{Conflict, meet};
use crate::diagnostic::{Context, Subject};
use crate::model::{Container, Expr, Node, Ty};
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

impl Typer<'_, '_> {
    pub(super) fn meet(&mut self, a: &Ty, b: &Ty) -> Result<Ty, Conflict> {
        meet(self.inference_mut(), a, b)
    }

    /// The type that two parties share. If there is none, `guilty` is blamed.
    pub(super) fn agree(
        &mut self,
        context: Context,
        guilty: Party,
        other: Party,
        is_tie: bool,
    ) -> Option<Ty> {
        self.inference_mut().take_newly_solved();
        let met = self.meet(guilty.ty(), other.ty());
        for unknown in self.inference_mut().take_newly_solved() {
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
            let error = self.explainer().explain(conflict, context, guilty, other, is_tie);
            // A variable that took the wrong one of two kinds would clash again later.
            kinds.iter().for_each(|kind| self.inference_mut().forget_kind(kind));
            self.problems.report(error);
        })
        .ok()
    }

    /// `value`, checked against what is expected of it.
    pub(super) fn fit(&mut self, mut value: Expr, source: &syntax::Expr, expect: &Expect) -> Expr {
        let Some(subject) = &expect.subject else { return value };
        if matches!(
            self.inference().outer(&expect.ty),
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
            self.problems.saw_error = true;
            // What was declared still stands, so that later mistakes are found too.
            let is_open = matches!(self.inference().outer(&expect.ty), Ty::Unknown(_));
            value.ty = if is_open { Ty::Error } else { expect.ty.clone() };
        }
        value
    }

    /// `value` read through any references.
    pub(super) fn dereferenced(&self, mut value: Expr) -> Expr {
        while let Ty::Reference { target, .. } = self.inference().outer(&value.ty) {
            let span = value.span;
            value = Expr::new(Node::Deref(Box::new(value)), (*target).clone(), span);
        }
        value
    }
}

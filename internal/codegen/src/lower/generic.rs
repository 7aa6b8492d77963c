//! `#[generic]` functions, whose numbers are of any type while a struct's stay `f64`.

use super::Lowerer;
use crate::code::{Code, Domain, Op};
use crate::diagnostic::{LaneLimit, LayoutMistake};
use crate::model::{Container, Expr, Node, Ty};

impl Lowerer<'_> {
    pub(super) fn become_generic(&mut self, signature: &[&Ty]) {
        let locals = self.locals.iter().map(|local| &local.ty);
        let consts = self.program.consts.iter().map(|constant| &constant.ty);
        let mut types = signature.iter().copied().chain(locals).chain(consts);
        self.has_narrow_numbers =
            types.any(|ty| self.shape(ty).any(&mut |part| matches!(part, Ty::Struct { .. })));
        self.is_generic = true;
    }

    /// The value of `source` in the function's number type. Patterns, references and iterators
    /// hand on a struct's numbers unchanged, so any that is read may be one.
    pub(super) fn read(&mut self, source: &Expr, code: Code) -> Code {
        let is_read = matches!(
            source.node,
            Node::Local(_)
                | Node::Field(..)
                | Node::Index(..)
                | Node::Deref(_)
                | Node::Method(..)
                | Node::Passing(..)
        );
        if self.has_narrow_numbers && is_read {
            self.widened_whole(code, &self.shape(&source.ty))
        } else {
            code
        }
    }

    pub(super) fn widened_whole(&mut self, code: Code, ty: &Ty) -> Code {
        match ty {
            _ if matches!(code.op, Op::Real(_) | Op::Widen) => code,
            Ty::Number(_) => self.widened(code, ty),
            Ty::Of(array @ Container::Array(_), element) if self.is_made_of_reals(element) => {
                let widen = self.closure_of(|lowerer, item| lowerer.widened_whole(item, element));
                Op::Convert(array.clone()).of([code, widen])
            }
            _ => code,
        }
    }

    fn is_made_of_reals(&self, ty: &Ty) -> bool {
        match ty {
            Ty::Of(Container::Array(_), element) => self.is_made_of_reals(element),
            _ => self.domain(ty) == Domain::Real,
        }
    }

    pub(super) fn widened(&self, code: Code, ty: &Ty) -> Code {
        if self.is_generic && self.domain(ty) == Domain::Real { Op::Widen.of([code]) } else { code }
    }

    /// Whether a container or reference may still hold a struct's `f64`s.
    pub(super) fn may_be_narrow(&self, source: &Expr) -> bool {
        match &source.node {
            _ if !self.has_narrow_numbers => false,
            Node::Local(_) | Node::Field(..) => true,
            Node::Index(inner, _) | Node::Deref(inner) | Node::Borrow(_, inner) => {
                self.may_be_narrow(inner)
            }
            Node::Method(_, _, parts) | Node::Passing(_, parts) | Node::Tuple(parts) => {
                parts.iter().any(|part| self.may_be_narrow(part))
            }
            _ => false,
        }
    }

    /// Refuses a reference to a struct's numbers as the argument of a generic function.
    pub(super) fn refuse_narrow_reference(&mut self, argument: &Expr) {
        if let Node::Borrow(_, place) = &argument.node
            && self.is_generic
            && self.is_in_struct(place)
            && self.domain(&place.ty) != Domain::Real
            && self.shape(&place.ty).scalars().iter().any(|scalar| self.is_real(scalar))
        {
            let outer = std::mem::replace(&mut self.span, argument.span);
            self.refuse(LayoutMistake::FieldLentAsGeneric);
            self.span = outer;
        }
    }

    /// Refuses what `Real` has no method for, since a number may be many lanes.
    pub(super) fn require_f64(&mut self, limit: LaneLimit) {
        if self.is_generic {
            self.refuse(LayoutMistake::Lanes(limit));
        }
    }
}

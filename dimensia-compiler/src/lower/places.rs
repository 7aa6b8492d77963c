//! Places: fields, references, and assignment to them.

use quote::quote;

use super::convert::shares_memory;
use super::layout::Layout;
use super::slots::Strength;
use super::{Lowerer, Value};
use crate::code::{Code, Domain, GridOp, Op};
use crate::model::{Container, Expr, Node, Ty};
use crate::syntax::Operator;

impl Lowerer<'_> {
    pub(super) fn field(&mut self, source: &Expr, index: usize, ty: &Ty) -> Value {
        let owner = self.lower(source, None);
        let Ty::Struct { id, .. } = self.program.inference.referent(&source.ty) else {
            return Value {
                layout: owner.layout.part(index),
                code: Op::Field(index, index.to_string()).of([owner.code]),
            };
        };
        let field = &self.program.structs[&id].fields[index];
        let code = Op::Field(index, field.name.clone()).of([owner.code]);
        Value { code: self.widened(code, ty), layout: self.declared(&field.ty) }
    }

    pub(super) fn element(&mut self, source: &Expr, position: &Expr, ty: &Ty) -> Value {
        let (owner, is_range) =
            (self.lower(source, None), matches!(self.shape(&position.ty), Ty::Of(..)));
        let layout = if is_range { owner.layout } else { owner.layout.element() };
        let code = Op::Index.of([owner.code, self.plain(position)]);
        Value {
            code: if self.is_in_struct(source) { self.widened(code, ty) } else { code },
            layout,
        }
    }

    fn is_in_struct(&self, place: &Expr) -> bool {
        let (Node::Field(owner, _) | Node::Index(owner, _)) = &place.node else { return false };
        matches!(self.program.inference.referent(&owner.ty), Ty::Struct { .. })
            || self.is_in_struct(owner)
    }

    /// A struct's numbers are `f64` even in a generic function.
    fn widened(&self, code: Code, ty: &Ty) -> Code {
        if self.is_generic && self.domain(ty) == Domain::Real { Op::Widen.of([code]) } else { code }
    }

    pub(super) fn borrow(&mut self, mutable: bool, target: &Expr, hint: Option<&Layout>) -> Value {
        let mut value = self.lower(target, hint);
        let is_temporary = !matches!(
            target.node,
            Node::Local(_) | Node::Field(..) | Node::Index(..) | Node::Deref(_) | Node::Const(_)
        );
        // A temporary can be given its borrower's unit as it is made.
        if is_temporary && (mutable || hint.is_some()) {
            let layout = match hint {
                Some(hint) => hint.clone(),
                None => self.variable_layout(target, &target.ty, &value),
            };
            value =
                Value { code: self.convert(value, &target.ty, &layout, Strength::Meeting), layout };
        }
        // `x * 1` has been folded to `x`, but is still a copy of it.
        let is_place =
            matches!(value.code.op, Op::Local(_) | Op::Field(..) | Op::Index | Op::Deref);
        if is_temporary && mutable && is_place {
            value.code = Op::Block.of([value.code]);
        }
        value.map(|code| Op::Borrow(mutable).of([code]))
    }

    /// `mem::swap`, converting both ways if the two places are in different units.
    pub(super) fn swap(&mut self, first: &Expr, second: &Expr) -> Code {
        let (a, b) = (self.lower(first, None), self.lower(second, None));
        let ty = self.shape(&self.program.inference.referent(&first.ty));
        let is_copy =
            !shares_memory(&ty) && !ty.any(&mut |part| matches!(part, Ty::Of(Container::Vec, _)));
        let swap = |a, b| Op::Library { path: quote!(::core::mem::swap), mutates: true }.of([a, b]);
        if !is_copy || self.coincide(&b.layout, &a.layout, Strength::Shared) {
            return swap(a.code, self.convert(b, &second.ty, &a.layout, Strength::Shared));
        }
        let mut statements = Vec::new();
        let places = [a.code, b.code].map(|code| Op::Deref.of([self.named(code, &mut statements)]));
        let [first, second] = places.clone().map(|place| Op::Borrow(true).of([place]));
        statements.push(swap(first, second));
        for (place, (from, to)) in
            places.into_iter().zip([(&b.layout, &a.layout), (&a.layout, &b.layout)])
        {
            let value = Value { code: place.clone(), layout: from.clone() };
            let converted = self.convert(value, &ty, to, Strength::Meeting);
            statements.push(Op::Assign(None, Domain::Whole).of([place, converted]));
        }
        Code::block(statements, Op::Tuple.alone())
    }

    pub(super) fn assignment(
        &mut self,
        operator: Option<Operator>,
        target: &Expr,
        source: &Expr,
    ) -> Code {
        let (place, domain) = (self.lower(target, None), self.domain(&target.ty));
        let Some(operator) = operator else {
            return Op::Assign(None, domain)
                .of([place.code, self.lower_to_keep(source, &place.layout)]);
        };
        if domain == Domain::Integer {
            return Op::Assign(Some(operator), domain).of([place.code, self.plain(source)]);
        }
        // `place + value` is worked out with a stand-in for the place, which is to be evaluated once.
        let (stand_in, step) = (self.temporary(), place.layout.without_offsets());
        let (current, value) = (
            Value { code: Code::local(stand_in), layout: place.layout.clone() },
            self.lower(source, Some(&step).filter(|_| operator.is_additive())),
        );
        let result = self.updated(current, &target.ty, operator, value, &source.ty);
        let mut result = self.convert(result, &target.ty, &place.layout, Strength::Meeting);
        let is_direct = match &result.op {
            Op::Binary(found, _) => *found == operator && !self.is_generic,
            Op::Grid(GridOp::Each(found) | GridOp::Scale(found), grids) => {
                *found == operator && grids[0].nalgebra
            }
            _ => false,
        };
        if is_direct && matches!(result.args[0].op, Op::Local(local) if local == stand_in) {
            return Op::Assign(Some(operator), domain).of([place.code, result.args.remove(1)]);
        }
        let mut statements = Vec::new();
        let place = self.repeatable(place.code, &mut statements);
        replace(&mut result, stand_in, &place);
        Code::block(statements, Op::Assign(None, domain).of([place, result]))
    }

    /// A place whose indices and calls have been evaluated, after `statements`.
    fn repeatable(&mut self, mut place: Code, statements: &mut Vec<Code>) -> Code {
        if !matches!(place.op, Op::Field(..) | Op::Index | Op::Deref | Op::Widen) {
            return self.named(place, statements);
        }
        let args = std::mem::take(&mut place.args).into_iter().enumerate();
        let is_index =
            |i: usize, arg: &Code| i > 0 && !matches!(arg.op, Op::Range { .. } | Op::Integer(..));
        place.args = args
            .map(|(i, arg)| {
                if is_index(i, &arg) {
                    self.named(arg, statements)
                } else if i == 0 {
                    self.repeatable(arg, statements)
                } else {
                    arg
                }
            })
            .collect();
        place
    }
}

fn replace(code: &mut Code, local: usize, with: &Code) {
    match code.op {
        Op::Local(found) if found == local => *code = with.clone(),
        _ => code.args.iter_mut().for_each(|arg| replace(arg, local, with)),
    }
}

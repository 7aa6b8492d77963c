//! Places: fields, references, and assignment to them.

use quote::quote;

use super::convert::shares_memory;
use super::layout::Layout;
use super::slots::Strength;
use super::{Lowerer, Value};
use crate::code::{Code, Domain, GridOp, Op};
use crate::model::{Container, Expr, LocalId, Node, Size, Ty};
use crate::syntax::Operator;

impl Lowerer<'_> {
    /// An expression where Rust would use a place itself: a receiver, an owner, or what is borrowed.
    pub(super) fn place(&mut self, source: &Expr) -> Value {
        let value = self.lower_as_written(source, None);
        value.map(|code| kept_apart(source, code))
    }

    pub(super) fn field(&mut self, source: &Expr, index: usize, ty: &Ty) -> Value {
        let owner = self.place(source);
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
            (self.place(source), matches!(self.shape(&position.ty), Ty::Of(..)));
        let layout = if is_range { owner.layout } else { owner.layout.element() };
        let mut index = self.plain(position);
        if let Some(rows) =
            self.rows_of_matrix(&source.ty).filter(|_| self.domain(&position.ty) == Domain::Integer)
        {
            index = Op::CellPosition(rows).of([index]);
        }
        let code = Op::Index.of([owner.code, index]);
        Value {
            code: if self.is_in_struct(source) { self.widened(code, ty) } else { code },
            layout,
        }
    }

    /// The rows of a matrix that has several columns, whose cells do not come in the order of its rows.
    pub(super) fn rows_of_matrix(&self, ty: &Ty) -> Option<Size> {
        match self.program.inference.referent(ty) {
            Ty::Of(Container::Matrix(rows, columns), _) if columns.known() != Some(1) => Some(rows),
            _ => None,
        }
    }

    pub(super) fn is_in_struct(&self, place: &Expr) -> bool {
        let (Node::Field(owner, _) | Node::Index(owner, _)) = &place.node else { return false };
        matches!(self.program.inference.referent(&owner.ty), Ty::Struct { .. })
            || self.is_in_struct(owner)
    }

    pub(super) fn borrow(&mut self, mutable: bool, target: &Expr, hint: Option<&Layout>) -> Value {
        let mut value = self.lower_as_written(target, hint);
        let is_temporary = !is_place(target);
        // A temporary can be given its borrower's unit as it is made.
        if is_temporary && (mutable || hint.is_some()) {
            let layout = match hint {
                Some(hint) => hint.clone(),
                None => self.variable_layout(target, &target.ty, &value),
            };
            value =
                Value { code: self.convert(value, &target.ty, &layout, Strength::Meeting), layout };
        }
        value.map(|code| Op::Borrow(mutable).of([kept_apart(target, code)]))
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
        let (place, domain) = (self.place(target), self.domain(&target.ty));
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
        // As for Rust's own numbers, the right side comes first, then the place, then its value.
        if result.has_effect() || place.code.has_effect() {
            self.evaluate_all_but(stand_in, &mut result, &mut statements);
        }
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
        place.args = args
            .map(|(i, mut arg)| match arg.op {
                _ if i == 0 => self.repeatable(arg, statements),
                Op::Range { .. } | Op::CellPosition(_) => {
                    arg.args =
                        arg.args.into_iter().map(|part| self.snapshot(part, statements)).collect();
                    arg
                }
                _ => self.snapshot(arg, statements),
            })
            .collect();
        place
    }
}

fn is_place(source: &Expr) -> bool {
    matches!(
        source.node,
        Node::Local(_) | Node::Field(..) | Node::Index(..) | Node::Deref(_) | Node::Const(_)
    )
}

/// `x * 1` and `{ x }` are folded to `x`, but are still copies of it.
fn kept_apart(source: &Expr, code: Code) -> Code {
    if code.is_place() && !is_place(source) { Op::Block.of([code]) } else { code }
}

fn replace(code: &mut Code, local: LocalId, with: &Code) {
    match code.op {
        Op::Local(found) if found == local => *code = with.clone(),
        _ => code.args.iter_mut().for_each(|arg| replace(arg, local, with)),
    }
}

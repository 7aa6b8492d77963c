//! Conversion of a value from one layout to another.

use std::rc::Rc;

use dimensia_units::{Rational, Scale};

use super::layout::Layout;
use super::slots::Strength;
use super::{Lowerer, Value};
use crate::code::{Code, Domain, GridOp, Op};
use crate::diagnostic::LayoutMistake;
use crate::model::{Class, Container, Exact, Expr, Frame, Grid, Math, Pattern, Ty};
use crate::syntax::{Comparison, Operator};

/// Whether converting a value of this type would have to copy memory that it only borrows.
pub fn shares_memory(ty: &Ty) -> bool {
    match ty {
        Ty::Reference { mutable: false, target, .. }
            if target.scalar().is_some()
                || Grid::of(target).is_some_and(|(_, e)| e.scalar().is_some()) =>
        {
            false
        }
        _ => ty.any(&mut |part| matches!(part, Ty::Reference { .. } | Ty::Of(Container::Slice, _))),
    }
}

pub fn borrows(ty: &Ty) -> bool {
    ty.any(&mut |part| matches!(part, Ty::Reference { .. }))
}

impl Lowerer<'_> {
    pub(super) fn lower_to(&mut self, source: &Expr, target: &Layout, strength: Strength) -> Code {
        let value = self.lower(source, Some(target));
        let outer = std::mem::replace(&mut self.span, source.span);
        let code = self.convert(value, &source.ty, target, strength);
        self.span = outer;
        code
    }

    /// A value that is returned or assigned. It outlives any converted copy that it could refer to.
    pub(super) fn lower_to_keep(&mut self, source: &Expr, target: &Layout) -> Code {
        let is_borrowed = borrows(&self.shape(&source.ty));
        self.lower_to(
            source,
            target,
            if is_borrowed { Strength::Shared } else { Strength::Meeting },
        )
    }

    /// Whether the numbers are the same in both layouts. In the first pass, it makes them so where
    /// it can.
    pub(super) fn coincide(&mut self, from: &Layout, to: &Layout, strength: Strength) -> bool {
        match (from, to) {
            (Layout::Never, _) | (_, Layout::Never) | (Layout::Any, Layout::Any) => true,
            (Layout::Plain, other) | (other, Layout::Plain)
                if !other.has_reals() && *other != Layout::Unknown =>
            {
                true
            }
            (Layout::Plain | Layout::Unknown, _) | (_, Layout::Plain | Layout::Unknown) => {
                self.refuse(LayoutMistake::Lost);
                true
            }
            (Layout::Any, to) => self.frame(to).is_none_or(|frame| frame.offset.is_zero()),
            (Layout::Of(from), Layout::Of(to)) => self.coincide(
                from,
                to,
                if strength == Strength::Meeting { Strength::Whole } else { strength },
            ),
            (Layout::Tuple(from), Layout::Tuple(to)) => {
                from.iter().zip(to).filter(|(from, to)| !self.coincide(from, to, strength)).count()
                    == 0
            }
            (Layout::Closure(..), _) => from == to,
            _ => {
                let (source, target) = (self.frame(from), self.frame(to));
                if let (Layout::Open(slot), Some(frame)) = (to, &source) {
                    self.slots.receive(*slot, frame);
                }
                // A variable's unit is chosen by what is written to it, before what reads it.
                let chosen = match (from, to, source.clone(), target.clone()) {
                    (_, Layout::Open(slot), Some(frame), _)
                        if self.slots.choose(*slot, frame.clone(), strength) =>
                    {
                        true
                    }
                    (Layout::Open(slot), _, _, Some(frame)) => {
                        self.slots.choose(*slot, frame, strength)
                    }
                    (Layout::Open(a), Layout::Open(b), None, None)
                        if strength == Strength::Shared =>
                    {
                        let frame = self.slots.fallback(*a);
                        self.slots.choose(*a, frame.clone(), strength)
                            & self.slots.choose(*b, frame, strength)
                    }
                    _ => false,
                };
                chosen || source == target
            }
        }
    }

    pub(super) fn convert(
        &mut self,
        value: Value,
        ty: &Ty,
        to: &Layout,
        strength: Strength,
    ) -> Code {
        let Value { mut code, layout: from } = value;
        if let (Op::Real(_), Layout::Open(_)) = (&code.op, to) {
            // A constant is free in any unit, so it has no say.
            return code;
        }
        let ty = self.shape(ty);
        if self.coincide(&from, to, if shares_memory(&ty) { Strength::Shared } else { strength }) {
            return code;
        }
        let mut each = |lowerer: &mut Self, code: &mut Code, from: Layout, ty: &Ty, to: &Layout| {
            let taken = std::mem::replace(code, Op::Tuple.alone());
            *code = lowerer.convert(Value { code: taken, layout: from }, ty, to, strength);
        };
        match (&code.op, &ty) {
            (Op::Block, _) => code
                .args
                .last_mut()
                .into_iter()
                .for_each(|tail| each(self, tail, from.clone(), &ty, to)),
            (Op::Tuple, Ty::Tuple(parts)) => {
                code.args
                    .iter_mut()
                    .zip(parts)
                    .enumerate()
                    .for_each(|(i, (part, ty))| each(self, part, from.part(i), ty, &to.part(i)));
            }
            (
                Op::Array | Op::ArrayRepeat(_) | Op::Vec | Op::Matrix(..) | Op::Option,
                Ty::Of(_, element),
            ) => {
                code.args
                    .iter_mut()
                    .for_each(|item| each(self, item, from.element(), element, &to.element()));
            }
            (_, Ty::Reference { .. }) if strength == Strength::Shared => {
                self.refuse(LayoutMistake::InPlace)
            }
            _ => return self.convert_whole(code, &from, &ty, to, &mut each),
        }
        code
    }

    fn convert_whole(
        &mut self,
        mut code: Code,
        from: &Layout,
        ty: &Ty,
        to: &Layout,
        each: &mut dyn FnMut(&mut Self, &mut Code, Layout, &Ty, &Layout),
    ) -> Code {
        match ty {
            Ty::Number(_) if *to != Layout::Any => {
                let target = self.frame(to).unwrap_or_else(|| Rc::new(Frame::SI));
                let source =
                    self.frame(from).unwrap_or_else(|| Rc::new(target.scale.clone().into()));
                if may_be_sentinel(&code)
                    && !self.sentinels.is_empty()
                    && self.sentinels.contains(&self.dimension(ty))
                {
                    return self.reframe_unless_sentinel(code, &source, &target);
                }
                self.reframe(code, &source, &target)
            }
            Ty::Tuple(types) => {
                let locals: Vec<_> = types.iter().map(|_| self.temporary()).collect();
                let mut parts = Op::Tuple
                    .of(locals.iter().map(|local| Code::local(*local)).collect::<Vec<_>>());
                each(self, &mut parts, from.clone(), ty, to);
                Code::block(
                    vec![
                        Op::Let(
                            Pattern::Tuple(locals.into_iter().map(Pattern::Local).collect()),
                            Ty::Error,
                        )
                        .of([code]),
                    ],
                    parts,
                )
            }
            Ty::Reference { target, .. } if !shares_memory(ty) => {
                code = Op::Deref.of([code]);
                each(self, &mut code, from.clone(), target, to);
                let Some(mut holders) = self.holders.take() else {
                    return Op::Borrow(false).of([code]);
                };
                let holder = self.temporary();
                (self.locals[holder].mutable, self.locals[holder].ty) = (true, (**target).clone());
                holders.push(holder);
                self.holders = Some(holders);
                let keep = Op::Assign(None, Domain::Whole).of([Code::local(holder), code]);
                Code::block(vec![keep], Op::Borrow(false).of([Code::local(holder)]))
            }
            Ty::Of(container, element) if !shares_memory(ty) => {
                let frames = self
                    .frame(from)
                    .zip(self.frame(to))
                    .filter(|(from, to)| from.offset == to.offset);
                let frames = frames.filter(|_| {
                    !may_be_sentinel(&code) || !self.sentinels.contains(&self.dimension(ty))
                });
                if let (Some((grid, Ty::Number(_))), Some((from, to))) = (Grid::of(ty), frames) {
                    let mut factor = self.factor(&from.scale, &to.scale);
                    // A vector that is scaled already can take the factor in one multiplication.
                    if let Op::Grid(GridOp::Scale(operator), _) = code.op {
                        if operator == Operator::Divide {
                            factor = self.factor(&to.scale, &from.scale);
                        }
                        let number = code.args.remove(1);
                        code.args.push(self.scaled(number, &factor));
                        return code;
                    }
                    return Op::Grid(GridOp::Scale(Operator::Multiply), vec![grid])
                        .of([code, Code::real(self.rounded(&factor.into()))]);
                }
                let converter = self.closure_of(|lowerer, mut item| {
                    each(lowerer, &mut item, from.element(), element, &to.element());
                    item
                });
                match container {
                    Container::Vec => Code::method(
                        "collect",
                        [Code::method("map", [Code::method("into_iter", [code]), converter])],
                    ),
                    Container::Iterator | Container::Slice => {
                        Code::method("map", [code, converter])
                    }
                    _ => Op::Convert(container.clone()).of([code, converter]),
                }
            }
            _ => {
                self.refuse(LayoutMistake::InPlace);
                code
            }
        }
    }

    /// `|item| body(item)`.
    pub(super) fn closure_of(&mut self, body: impl FnOnce(&mut Self, Code) -> Code) -> Code {
        let item = self.temporary();
        let body = body(self, Code::local(item));
        Op::Closure { moves: false, parameters: vec![(Pattern::Local(item), None)] }.of([body])
    }

    fn factor(&mut self, from: &Scale, to: &Scale) -> Scale {
        self.exactly(from.try_div(to), Scale::ONE)
    }

    /// The one rounding of an exact constant.
    fn rounded(&mut self, exact: &Exact) -> f64 {
        let value = exact.to_f64();
        if exact.magnitude.is_some() && !value.is_normal() {
            self.refuse(LayoutMistake::FactorOutOfRange);
        }
        value
    }

    /// The `f64::MAX` that began a search means "nothing found", which is the same in every unit.
    fn reframe_unless_sentinel(&mut self, code: Code, from: &Frame, to: &Frame) -> Code {
        let mut statements = Vec::new();
        let number = self.named(code, &mut statements);
        let size = Code::math(Math::Abs, vec![number.clone()]);
        let is_sentinel =
            Op::Compare(Comparison::Equal, Domain::Real).of([size, Code::real(f64::MAX)]);
        let converted = self.reframe(number.clone(), from, to);
        let choice =
            Op::If(Ty::dimensionless(Class::Real), self.span).of([is_sentinel, number, converted]);
        Code::block(statements, choice)
    }

    /// One real number, from one unit to another.
    fn reframe(&mut self, code: Code, from: &Frame, to: &Frame) -> Code {
        let factor = self.factor(&from.scale, &to.scale);
        let shift =
            Exact::from_rational(self.exactly(from.offset.try_sub(to.offset), Rational::ZERO));
        if shift.magnitude.is_none() {
            return self.scaled(code, &factor);
        }
        let in_units_of =
            |frame: &Frame| shift.times(&Exact::from(frame.scale.clone()).pow(-Rational::ONE)?);
        let (Some(before), Some(after)) = (in_units_of(from), in_units_of(to)) else {
            self.refuse(LayoutMistake::FactorOutOfRange);
            return code;
        };
        if let Some(constant) = code
            .as_real()
            .and_then(Exact::from_decimal)
            .and_then(|value| value.times(&factor.clone().into())?.plus(&after))
        {
            return Code::real(self.rounded(&constant));
        }
        // Shifting by the rounder number keeps round temperatures round: (F - 32) * 5/9.
        let roughness = |shift: &Exact| shift.to_rational().map_or(i64::MAX, Rational::denominator);
        if roughness(&before) < roughness(&after) {
            let shifted = Code::arithmetic(Operator::Add, code, Code::real(self.rounded(&before)));
            return self.scaled(shifted, &factor);
        }
        let scaled = self.scaled(code, &factor);
        Code::arithmetic(Operator::Add, scaled, Code::real(self.rounded(&after)))
    }

    /// `code * factor`, with the factor folded into a constant of the product if it has one.
    fn scaled(&mut self, mut code: Code, factor: &Scale) -> Code {
        if factor.is_one() || code.as_real().is_some_and(|value| value == 0.0 || !value.is_finite())
        {
            return code;
        }
        if let Some(constant) = code
            .as_real()
            .and_then(|value| Exact::from_decimal(value)?.times(&factor.clone().into()))
        {
            return Code::real(self.rounded(&constant));
        }
        if absorb(&mut code, factor, true) {
            return code;
        }
        if let Some(divisor) = self.written_divisor(factor) {
            return Code::arithmetic(Operator::Divide, code, Code::real(divisor));
        }
        Code::arithmetic(Operator::Multiply, code, Code::real(self.rounded(&factor.clone().into())))
    }

    /// A number, vector or matrix in the unit of this scale, with no offset.
    pub(super) fn in_scale(&mut self, value: Value, ty: &Ty, scale: &Scale) -> Value {
        let layout = value.layout.with_leaf(Some(scale.clone()).into());
        Value { code: self.convert(value, ty, &layout, Strength::Meeting), layout }
    }

    /// A value measured from absolute zero, as a product needs it.
    pub(super) fn absolute(&mut self, value: Value, ty: &Ty) -> Value {
        match self.frame(&value.layout).filter(|frame| !frame.offset.is_zero()) {
            Some(frame) => self.in_scale(value, ty, &frame.scale),
            None => value,
        }
    }
}

/// Whether `code` may hand on a number unchanged, as arithmetic does not.
fn may_be_sentinel(code: &Code) -> bool {
    !matches!(code.op, Op::Real(_) | Op::Binary(..) | Op::Power(_) | Op::Grid(..))
}

/// Multiplies one constant factor of a product by `factor`, if there is one that can take it.
fn absorb(code: &mut Code, factor: &Scale, is_last: bool) -> bool {
    // Deep inside a product, an extreme constant could overflow what the whole would not.
    const MODERATE: std::ops::Range<f64> = 1e-12..1e12;
    match (&code.op, &mut code.args[..]) {
        (Op::Real(value), _) => {
            let scaled = Exact::from_decimal(*value)
                .and_then(|value| value.times(&factor.clone().into()))
                .map(|exact| exact.to_f64());
            let fits = scaled.filter(|scaled| {
                MODERATE.contains(&scaled.abs()) || (is_last && scaled.is_normal())
            });
            fits.map(|scaled| *code = Code::real(scaled)).is_some()
        }
        (Op::Negate, [inner]) => absorb(inner, factor, is_last),
        (
            Op::Grid(GridOp::Scale(operator), _)
            | Op::Binary(operator @ (Operator::Multiply | Operator::Divide), Domain::Real),
            [left, right],
        ) => {
            let power = if *operator == Operator::Divide { -Rational::ONE } else { Rational::ONE };
            let (left_last, right_last) =
                (is_last && left.args.is_empty(), is_last && right.args.is_empty());
            factor.try_pow(power).is_ok_and(|factor| absorb(right, &factor, right_last))
                || absorb(left, factor, left_last)
        }
        _ => false,
    }
}

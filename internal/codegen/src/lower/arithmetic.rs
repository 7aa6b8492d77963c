//! Sums, products, powers and comparisons, and the units that they come out in.

use dimensia_units::{Rational, Scale};

use super::layout::Layout;
use super::slots::Strength;
use super::{Lowerer, Value};
use crate::code::{Code, Domain, GridOp, Op, holds, whole_power};
use crate::model::{Exact, Expr, Frame, Grid, Linear, Math, Node, Step, Ty};
use crate::syntax::{Comparison, Operator};

/// A long chain is cut into `let`s of this depth, since rustc recurses over it too.
const MAX_DEPTH: usize = 32;
/// Beyond this, `powf` is both quicker and more accurate than multiplying.
const MAX_MULTIPLIED_POWER: u64 = 1024;
/// Beyond this power, a number far from its natural size would leave the range of `f64`.
const HIGH_POWER: i32 = 4;

impl Lowerer<'_> {
    pub(super) fn grid(&self, ty: &Ty) -> Option<Grid> {
        if matches!(ty, Ty::Number(_)) {
            None
        } else {
            Grid::of(&self.shape(ty)).map(|(grid, _)| grid)
        }
    }

    pub(super) fn negation(&mut self, source: &Expr) -> Value {
        let mut value = self.operand(source, &source.ty);
        if self.domain(&source.ty) == Domain::Integer {
            return value.map(|code| Op::NegateInteger.of([code]));
        }
        if let Some(frame) = self.frame(&value.layout).filter(|frame| !frame.offset.is_zero()) {
            value.layout = value
                .layout
                .with_leaf(Frame { scale: frame.scale.clone(), offset: -frame.offset }.into());
        }
        match self.grid(&source.ty) {
            Some(grid) => value.map(|code| Op::Grid(GridOp::Negate, vec![grid]).of([code])),
            None => value.map(Code::negated),
        }
    }

    pub(super) fn chain(&mut self, first: &Expr, steps: &[Step], hint: Option<&Layout>) -> Value {
        let (ty, is_sum) = (&steps[steps.len() - 1].ty, steps[0].operator.is_additive());
        let domain = self.domain(ty);
        let sources = [first].into_iter().chain(steps.iter().map(|step| &step.operand));
        let mut values: Vec<Value> = sources
            .map(|source| {
                if domain == Domain::Bool {
                    self.lower(source, None)
                } else {
                    self.operand(source, ty)
                }
            })
            .collect();
        if is_sum && domain != Domain::Integer {
            let scale = self.common_scale(&values, ty, hint);
            values =
                values.into_iter().map(|value| self.rescaled(value, ty, scale.as_ref())).collect();
        }
        let (mut values, mut statements) = (values.into_iter(), Vec::new());
        let Some(mut total) = values.next() else { return Value::plain(Op::Tuple.alone()) };
        let mut total_ty = &first.ty;
        for (step, value) in steps.iter().zip(values) {
            if steps.len() > 2 && total.code.depth() > MAX_DEPTH {
                total.code = self.named(total.code, &mut statements);
            }
            total = match domain {
                Domain::Integer | Domain::Bool => {
                    Value::plain(Op::Binary(step.operator, domain).of([total.code, value.code]))
                }
                _ if is_sum => self.added(total, step.operator, value, ty),
                _ if step.operator == Operator::Divide && value.is_constant() => {
                    self.note_divisor(&step.operand);
                    let quotient =
                        self.multiplied(total, total_ty, step.operator, value, &step.operand.ty);
                    let is_ratio = self.domain(&step.ty) == Domain::Real
                        && self.dimension(&step.ty).is_dimensionless();
                    let has_unit = matches!(step.operand.node, Node::Quantity { .. })
                        || !self.dimension(&step.operand.ty).is_dimensionless();
                    if is_ratio && has_unit { self.counted(quotient) } else { quotient }
                }
                _ => self.multiplied(total, total_ty, step.operator, value, &step.operand.ty),
            };
            total_ty = &step.ty;
        }
        total.map(|code| Code::block(statements, code))
    }

    /// The value of `place + value` in a compound assignment, in the place's unit if it is a sum.
    pub(super) fn updated(
        &mut self,
        place: Value,
        ty: &Ty,
        operator: Operator,
        value: Value,
        value_ty: &Ty,
    ) -> Value {
        if !operator.is_additive() {
            let is_factor = operator.is_multiplicative() && self.grid(value_ty).is_none();
            let value = if is_factor { self.in_scale(value, value_ty, &Scale::ONE) } else { value };
            return self.multiplied(place, ty, operator, value, value_ty);
        }
        if let (Layout::Open(slot), Some(frame), false) =
            (place.layout.leaf(), self.frame(&value.layout), value.is_constant())
        {
            self.slots.choose(*slot, frame, Strength::Meeting);
        }
        let scale = self.scale(&place.layout);
        let value = self.rescaled(value, ty, scale.as_ref());
        self.added(place, operator, value, ty)
    }

    /// The scale in which `values` meet with the fewest multiplications; `None` if all fit any.
    pub(super) fn common_scale(
        &self,
        values: &[Value],
        ty: &Ty,
        hint: Option<&Layout>,
    ) -> Option<Scale> {
        let scales: Vec<(Scale, bool)> = values
            .iter()
            .filter_map(|value| Some((self.scale(&value.layout)?, value.is_constant())))
            .collect();
        let first = &scales.first()?.0;
        if scales.iter().all(|(scale, _)| scale == first) {
            return Some(first.clone());
        }
        let (dimension, hinted) = (self.dimension(ty), hint.and_then(|hint| self.scale(hint)));
        let varying =
            || scales.iter().filter(|(_, is_constant)| !is_constant).map(|(scale, _)| scale);
        let at_home = varying().take(8).find(|scale| self.homes.include(&dimension, scale));
        Some(match (hinted, at_home) {
            (Some(hinted), _) if varying().any(|scale| *scale == hinted) => hinted,
            (_, Some(scale)) => scale.clone(),
            (hinted, None) => hinted.unwrap_or_else(|| self.homes.scale_of(&dimension)),
        })
    }

    /// `value` in units of another size, measured from the same zero.
    fn rescaled(&mut self, value: Value, ty: &Ty, scale: Option<&Scale>) -> Value {
        let Some(scale) = scale else { return value };
        let offset = self.frame(&value.layout).map(|frame| frame.offset).unwrap_or_default();
        let layout = value.layout.with_leaf(Frame { scale: scale.clone(), offset }.into());
        Value { code: self.convert(value, ty, &layout, Strength::Meeting), layout }
    }

    /// The sum or difference of two values of one scale. The zeros of their scales add as they do.
    fn added(&mut self, left: Value, operator: Operator, right: Value, ty: &Ty) -> Value {
        let layout = match (self.frame(&left.layout), self.frame(&right.layout)) {
            (Some(a), Some(b)) if !b.offset.is_zero() => {
                let offset =
                    a.offset.try_add(if operator == Operator::Add { b.offset } else { -b.offset });
                left.layout.with_leaf(
                    Frame { scale: a.scale.clone(), offset: self.exactly(offset, Rational::ZERO) }
                        .into(),
                )
            }
            _ => left.layout.or(&right.layout),
        };
        let code = match self.grid(ty) {
            Some(grid) => Op::Grid(GridOp::Each(operator), vec![grid.clone(), grid])
                .of([left.code, right.code]),
            None => Code::arithmetic(operator, left.code, right.code),
        };
        Value { code, layout }
    }

    pub(super) fn multiplied(
        &mut self,
        left: Value,
        left_ty: &Ty,
        operator: Operator,
        right: Value,
        right_ty: &Ty,
    ) -> Value {
        if operator == Operator::Remainder {
            let (codes, layout) = self.alike(vec![left, right], left_ty, None, true);
            return Value { code: Op::Binary(operator, Domain::Real).of(codes), layout };
        }
        let power = if operator == Operator::Divide { -Rational::ONE } else { Rational::ONE };
        if let Some(frame) = self.shifted_multiple(&left, &right, power).or_else(|| {
            self.shifted_multiple(&right, &left, power).filter(|_| power == Rational::ONE)
        }) {
            return Value {
                code: Code::arithmetic(operator, left.code, right.code),
                layout: frame.into(),
            };
        }
        let (left, right) = (self.absolute(left, left_ty), self.absolute(right, right_ty));
        let scales = self.scale(&left.layout).zip(self.scale(&right.layout));
        let leaf: Layout =
            scales.map(|(a, b)| self.exactly(a.try_mul_pow(&b, power), Scale::ONE)).into();
        let scaled = |grid: Grid, whole: Value, number: Code| Value {
            layout: whole.layout.with_leaf(leaf.clone()),
            code: if number.as_real() == Some(1.0) {
                whole.code
            } else {
                Op::Grid(GridOp::Scale(operator), vec![grid]).of([whole.code, number])
            },
        };
        match (self.grid(left_ty), self.grid(right_ty)) {
            (None, None) => {
                Value { code: Code::arithmetic(operator, left.code, right.code), layout: leaf }
            }
            (Some(grid), None) => scaled(grid, left, right.code),
            (None, Some(grid)) => {
                // The vector becomes the first operand, but the number is evaluated first.
                let mut statements = Vec::new();
                let is_ordered = left.code.has_effect() || right.code.has_effect();
                let number =
                    if is_ordered { self.snapshot(left.code, &mut statements) } else { left.code };
                scaled(grid, right, number).map(|code| Code::block(statements, code))
            }
            (Some(a), Some(b)) => Value {
                layout: right.layout.with_leaf(leaf),
                code: Op::Grid(GridOp::Function(Linear::Product), vec![a, b])
                    .of([left.code, right.code]),
            },
        }
    }

    /// The frame of a temperature times a plain fraction, so that `(a + b) / 2` stays in degC.
    fn shifted_multiple(
        &self,
        temperature: &Value,
        factor: &Value,
        power: Rational,
    ) -> Option<Frame> {
        let Layout::Real(frame) = &temperature.layout else { return None };
        let number = factor
            .code
            .as_real()
            .filter(|_| !frame.offset.is_zero() && factor.layout == Layout::si())?;
        let fraction = Exact::from_decimal(number)?
            .pow(power)?
            .to_rational()
            .filter(|f| f.denominator() <= 64 && f.numerator().unsigned_abs() <= 64)?;
        Some(Frame {
            scale: frame.scale.clone(),
            offset: frame
                .offset
                .try_mul(fraction)
                .ok()
                .filter(|offset| offset.denominator() < 1 << 20)?,
        })
    }

    /// Values of one dimension, all in one unit; with no offset, if `absolute`.
    pub(super) fn alike(
        &mut self,
        values: Vec<Value>,
        ty: &Ty,
        hint: Option<&Layout>,
        absolute: bool,
    ) -> (Vec<Code>, Layout) {
        let Some(scale) = self.common_scale(&values, ty, hint) else {
            let layout =
                values.first().map_or(Layout::Any, |value| value.layout.with_leaf(Layout::Any));
            return (values.into_iter().map(|value| value.code).collect(), layout);
        };
        let varying = values
            .iter()
            .filter(|value| !value.is_constant() && !absolute)
            .filter_map(|value| self.frame(&value.layout));
        let frame = varying
            .into_iter()
            .find(|frame| frame.scale == scale)
            .map_or_else(|| scale.clone().into(), |frame| (*frame).clone());
        let layout = values[0].layout.with_leaf(frame.into());
        (
            values
                .into_iter()
                .map(|value| self.convert(value, ty, &layout, Strength::Meeting))
                .collect(),
            layout,
        )
    }

    pub(super) fn comparison(
        &mut self,
        comparison: Comparison,
        left: &Expr,
        right: &Expr,
    ) -> Value {
        let values = vec![self.operand(left, &right.ty), self.operand(right, &left.ty)];
        let (codes, _) = self.alike(values, &left.ty, None, false);
        // clippy would take two constants that have come out equal for a slip of the user's.
        if let Some((a, b)) = codes[0].as_real().zip(codes[1].as_real()).filter(|(a, b)| a == b) {
            return Value::plain(Op::Bool(holds(comparison, a, b)).alone());
        }
        Value::plain(Op::Compare(comparison, self.domain(&left.ty)).of(codes))
    }

    pub(super) fn power(
        &mut self,
        source: &Expr,
        exponent: &Expr,
        constant: Option<Rational>,
        as_powf: bool,
    ) -> Value {
        let base = self.operand(source, &source.ty);
        let whole = constant.and_then(Rational::to_integer);
        if self.domain(&source.ty) == Domain::Integer {
            let exponent = whole.map_or_else(
                || self.plain(exponent),
                |whole| Op::Integer(whole.to_string(), Some("u32")).alone(),
            );
            return Value::plain(self.integer_method("pow", vec![base.code, exponent], &source.ty));
        }
        let Some(power) = constant else {
            let base = self.in_scale(base, &source.ty, &Scale::ONE).code;
            return Value::pure(match self.domain(&exponent.ty) {
                Domain::Integer => Op::Powi.of([base, self.plain(exponent)]),
                _ => Code::math(
                    Math::Powf,
                    vec![base, self.lower_to(exponent, &Layout::si(), Strength::Meeting)],
                ),
            });
        };
        let base = self.ready_for_power(base, &source.ty, power);
        let layout = self.raised(&base.layout, power);
        let code = match (
            whole.filter(|whole| !as_powf && whole.unsigned_abs() <= MAX_MULTIPLIED_POWER),
            base.code.as_real(),
        ) {
            (Some(1), _) => base.code,
            (Some(whole), Some(value)) => Code::real(whole_power(value, whole)),
            (Some(whole), None) => Op::Power(whole).of([base.code]),
            _ if power == Rational::HALF && !as_powf => Code::math(Math::Sqrt, vec![base.code]),
            _ => {
                // The exponent as its own operations round it, if they are those of plain Rust.
                let written = Some(self.lower(exponent, None))
                    .filter(|value| value.layout == Layout::si())
                    .and_then(|value| value.code.as_real());
                Code::math(
                    Math::Powf,
                    vec![base.code, Code::real(written.unwrap_or_else(|| power.to_f64()))],
                )
            }
        };
        Value { code, layout }
    }

    /// A base whose number is of a size that its power can hold.
    fn ready_for_power(&mut self, base: Value, ty: &Ty, power: Rational) -> Value {
        let base = self.absolute(base, ty);
        let (dimension, Some(scale)) = (self.dimension(ty), self.scale(&base.layout)) else {
            return base;
        };
        let is_risky = dimension.is_dimensionless()
            || (power.abs() > Rational::integer(HIGH_POWER)
                && !self.homes.include(&dimension, &scale));
        if is_risky && !base.is_constant() {
            self.in_scale(base, ty, &self.homes.scale_of(&dimension))
        } else {
            base
        }
    }

    /// The layout of a power of a number in this layout.
    pub(super) fn raised(&mut self, layout: &Layout, power: Rational) -> Layout {
        let scale = if power.is_zero() { Some(Scale::ONE) } else { self.scale(layout) };
        scale.map(|scale| self.exactly(scale.try_pow(power), Scale::ONE)).into()
    }
}

//! The built-in functions of numbers and vectors, and derivatives.

use std::f64::consts::PI;

use dimensia_units::{Rational, Scale};

use super::layout::Layout;
use super::{Lowerer, Value};
use crate::code::{Code, Domain, GridOp, Op};
use crate::diagnostic::{LaneLimit, LayoutMistake};
use crate::model::{Class, Expr, Gives, Linear, LocalId, Math, Rule, Takes, Ty};
use crate::syntax::{Comparison, Name, Operator};

impl Lowerer<'_> {
    pub(super) fn integer_method(&mut self, name: &str, arguments: Vec<Code>, ty: &Ty) -> Code {
        let integer = match (self.integer_type(ty), self.outside_constant_of(ty)) {
            (None, Some(constant)) => {
                let mut arguments = arguments;
                arguments[0] = Op::Like.of([constant, arguments[0].clone()]);
                return Code::method(name, arguments);
            }
            (integer, _) => integer.unwrap_or("i32"),
        };
        Op::IntegerMethod(integer, Name::new(name, self.span)).of(arguments)
    }

    /// A constant from outside the block whose type this integer has, if only rustc knows which.
    pub(super) fn outside_constant_of(&self, ty: &Ty) -> Option<Code> {
        let inference = &self.program.inference;
        let class @ Class::Unknown(_) = inference.class(inference.outer(ty).scalar()?.class) else {
            return None;
        };
        let (_, name) =
            self.outsiders.iter().find(|(known, _)| inference.class(*known) == class)?;
        Some(Op::Outside(name.clone()).alone())
    }

    pub(super) fn math(
        &mut self,
        function: Math,
        arguments: &[Expr],
        hint: Option<&Layout>,
    ) -> Value {
        let ty = &arguments[0].ty;
        if self.domain(ty) == Domain::Integer {
            let codes: Vec<Code> = arguments.iter().map(|argument| self.plain(argument)).collect();
            return Value::plain(pairwise(function, codes, |codes| {
                self.integer_method(function.name(), codes, ty)
            }));
        }
        let (rule, pure) = (function.rule(), Layout::si());
        let hint = if rule.is_pure() { Some(&pure) } else { hint.filter(|_| rule.is_uniform()) };
        let mut values: Vec<Value> =
            arguments.iter().map(|argument| self.lower(argument, hint)).collect();
        if rule.marks.converts
            && (self.homes.scale_pure_numbers()
                || self.scale(&values[0].layout).is_some_and(|scale| !scale.is_one()))
        {
            self.refuse(LayoutMistake::ConvertedTwice { function: function.name() });
        }
        if !function.picks_an_argument() && !rule.orders() {
            values = values
                .into_iter()
                .zip(arguments)
                .map(|(value, argument)| self.absolute(value, &argument.ty))
                .collect();
        }
        if function.rounds() {
            values = values.into_iter().map(|value| self.counted(value)).collect();
        } else if rule.orders() {
            self.require_f64(LaneLimit::Order);
        }
        let values = self.as_taken(rule, values, arguments, hint);

        let layout = match rule.result {
            Gives::One | Gives::Angle => pure,
            Gives::D => values[0].layout.clone(),
            Gives::Power(..) => {
                self.raised(&values[0].layout, rule.power().expect("it is a power"))
            }
            Gives::Product => match rule.positions(Takes::Product, values.len()).first() {
                Some(term) => values[*term].layout.clone(),
                None => self.scale_of_product(&values).into(),
            },
            Gives::Pair => Layout::Tuple(vec![pure; 2]),
            Gives::Bool | Gives::Ordering => Layout::Plain,
            Gives::PartialOrdering => Layout::Plain.wrapped(),
        };
        let codes = values.into_iter().map(|value| value.code).collect();
        Value { code: self.spelled_out(function, codes), layout }
    }

    /// The arguments, converted so that their units relate as the row says that their dimensions do.
    fn as_taken(
        &mut self,
        rule: &Rule,
        mut values: Vec<Value>,
        arguments: &[Expr],
        hint: Option<&Layout>,
    ) -> Vec<Value> {
        let take = |value: &mut Value| std::mem::replace(value, Value::plain(Op::Tuple.alone()));
        if rule.compares() {
            let positions = rule.positions(Takes::D, values.len());
            let alike = positions.iter().map(|position| take(&mut values[*position])).collect();
            let (codes, layout) = self.alike(alike, &arguments[positions[0]].ty, hint, false);
            for (position, code) in positions.into_iter().zip(codes) {
                values[position] = Value { code, layout: layout.clone() };
            }
        }
        for (position, argument) in arguments.iter().enumerate() {
            let scale = match rule.takes(position) {
                Takes::One | Takes::Angle => Some(Scale::ONE),
                Takes::Product => self.scale_of_product(&values),
                Takes::D | Takes::E => None,
            };
            if let Some(scale) = scale {
                values[position] = self.in_scale(take(&mut values[position]), &argument.ty, &scale);
            }
        }
        values
    }

    /// The unit of `D * E`; `None` if one of them fits any.
    fn scale_of_product(&mut self, values: &[Value]) -> Option<Scale> {
        let product = self.scale(&values[0].layout)?.try_mul(&self.scale(&values[1].layout)?);
        Some(self.exactly(product, Scale::ONE))
    }

    /// A function in terms of those that every number type has, by the operations that std uses.
    fn spelled_out(&mut self, function: Math, mut codes: Vec<Code>) -> Code {
        let mut statements = Vec::new();
        if matches!(function, Math::Fract | Math::RemEuclid | Math::SinCos | Math::IsNan) {
            codes = self.in_order(codes, &mut statements);
            codes = codes.into_iter().map(|code| self.named(code, &mut statements)).collect();
        }
        let of = |function, argument: &Code| Code::math(function, vec![argument.clone()]);
        let compare =
            |comparison, left, right| Op::Compare(comparison, Domain::Real).of([left, right]);
        let sign = |x: &Code| Code::math(Math::Copysign, vec![Code::real(1.0), x.clone()]);
        let value = match (function, &codes[..]) {
            (Math::Log, [x, base]) => {
                Code::arithmetic(Operator::Divide, of(Math::Ln, x), of(Math::Ln, base))
            }
            (Math::Fract, [x]) => {
                Code::arithmetic(Operator::Subtract, x.clone(), of(Math::Trunc, x))
            }
            (Math::ToRadians, [x]) => {
                Code::arithmetic(Operator::Multiply, x.clone(), Code::real(PI / 180.0))
            }
            (Math::ToDegrees, [x]) => {
                Code::arithmetic(Operator::Multiply, x.clone(), Code::real(180.0 / PI))
            }
            (Math::SinCos, [x]) => Op::Tuple.of([of(Math::Sin, x), of(Math::Cos, x)]),
            (Math::IsNan, [x]) => compare(Comparison::NotEqual, x.clone(), x.clone()),
            (Math::IsFinite, [x]) => {
                compare(Comparison::Less, of(Math::Abs, x), Code::real(f64::INFINITY))
            }
            (Math::IsInfinite, [x]) => {
                compare(Comparison::Equal, of(Math::Abs, x), Code::real(f64::INFINITY))
            }
            (Math::IsSignNegative, [x]) => compare(Comparison::Less, sign(x), Code::real(0.0)),
            (Math::IsSignPositive, [x]) => compare(Comparison::Greater, sign(x), Code::real(0.0)),
            (Math::RemEuclid, [x, period]) => {
                let rest = self.named(
                    Code::arithmetic(Operator::Remainder, x.clone(), period.clone()),
                    &mut statements,
                );
                let wrapped = Code::arithmetic(Operator::Add, rest.clone(), of(Math::Abs, period));
                Op::If(Ty::dimensionless(Class::Real), self.span).of([
                    compare(Comparison::Less, rest.clone(), Code::real(0.0)),
                    wrapped,
                    rest,
                ])
            }
            _ => pairwise(function, codes, |codes| Code::math(function, codes)),
        };
        Code::block(statements, value)
    }

    pub(super) fn linear(&mut self, function: Linear, arguments: &[Expr], ty: &Ty) -> Value {
        let (mut codes, mut grids, mut scale) = (Vec::new(), Vec::new(), Some(Scale::ONE));
        for argument in arguments {
            let value = self.lower(argument, None);
            let value = self.absolute(value, &argument.ty);
            scale = scale
                .zip(self.scale(&value.layout))
                .map(|(a, b)| self.exactly(a.try_mul(&b), Scale::ONE));
            codes.push(value.code);
            grids.extend(self.grid(&argument.ty));
        }
        let power = function.degree().exponent(grids[0].rows.known());
        let leaf = self.raised(&scale.into(), power.expect("`check` requires a known size"));
        Value {
            code: Op::Grid(GridOp::Function(function), grids).of(codes),
            layout: self.blank(ty).with_leaf(leaf),
        }
    }

    /// The number is differentiated later; its unit is the quotient of the two units.
    pub(super) fn derivative(
        &mut self,
        source: &Expr,
        variable: LocalId,
        order: u32,
        ty: &Ty,
    ) -> Value {
        let value = self.lower(source, None);
        let by = self.values[variable].as_ref().and_then(|by| self.scale(&by.layout));
        let scales = self.scale(&value.layout).zip(by);
        let leaf = scales.map(|(top, bottom)| {
            self.exactly(top.try_mul_pow(&bottom, Rational::integer(-(order as i32))), Scale::ONE)
        });
        let op = Op::Derivative {
            variable,
            order,
            of: self.shape(&source.ty),
            ty: self.shape(ty),
            span: self.span,
        };
        Value { code: op.of([value.code]), layout: self.blank(ty).with_leaf(leaf.into()) }
    }
}

/// `apply(arguments)`; or for `min` and `max` of many, a balanced tree of pairs.
fn pairwise(
    function: Math,
    mut arguments: Vec<Code>,
    mut apply: impl FnMut(Vec<Code>) -> Code,
) -> Code {
    while arguments.len() > function.arity() {
        let mut rest = arguments.into_iter();
        arguments = std::iter::from_fn(|| {
            rest.next()
                .map(|first| rest.next().map_or(first.clone(), |second| apply(vec![first, second])))
        })
        .collect();
    }
    apply(arguments)
}

//! The dispatch over expressions: constants, collections and places.

use std::rc::Rc;

use dimensia_units::Scale;

use super::layout::Layout;
use super::slots::Strength;
use super::{Lowerer, Value};
use crate::code::{Code, Domain, Op};
use crate::diagnostic::{LaneLimit, LayoutMistake};
use crate::model::{Class, ConstId, Container, Expr, Frame, Node, OwnerId, Pattern, Ty};
use crate::syntax::{Number, ident};

impl Value {
    pub(super) fn plain(code: Code) -> Self {
        Self { code, layout: Layout::Plain }
    }

    pub(super) fn pure(code: Code) -> Self {
        Self { code, layout: Layout::si() }
    }

    pub(super) fn map(self, wrap: impl FnOnce(Code) -> Code) -> Self {
        Self { code: wrap(self.code), layout: self.layout }
    }

    /// Whether it is made of literals, which cost nothing to convert.
    pub(super) fn is_constant(&self) -> bool {
        fn is_literal(code: &Code) -> bool {
            match code.op {
                Op::Real(_) => true,
                Op::Block => code.args.last().is_some_and(is_literal),
                Op::Array | Op::ArrayRepeat(_) | Op::Matrix(..) | Op::Tuple => {
                    code.args.iter().all(is_literal)
                }
                _ => false,
            }
        }
        is_literal(&self.code)
    }
}

impl Lowerer<'_> {
    /// `hint` is the layout that the value is about to be converted to, if that is known.
    pub(super) fn lower(&mut self, source: &Expr, hint: Option<&Layout>) -> Value {
        let value = self.lower_as_written(source, hint);
        value.map(|code| self.read(source, code))
    }

    /// An operand of arithmetic on numbers of type `ty`. Rust has no operators for a `todo!()`.
    pub(super) fn operand(&mut self, source: &Expr, ty: &Ty) -> Value {
        let value = self.lower(source, None);
        if !matches!(self.program.inference.outer(&source.ty), Ty::Never) {
            return value;
        }
        let number = self
            .shape(ty)
            .scalars()
            .pop()
            .map_or_else(|| Ty::dimensionless(Class::Real), Ty::Number);
        value.map(|code| Op::Typed(number).of([code]))
    }

    pub(super) fn lower_as_written(&mut self, source: &Expr, hint: Option<&Layout>) -> Value {
        let outer = std::mem::replace(&mut self.span, source.span);
        let mut value = self.dispatch(source, hint);
        if matches!(source.ty, Ty::Never) {
            value.layout = Layout::Never;
        } else if !self.covers(&value.layout, &source.ty) {
            self.refuse(LayoutMistake::Lost);
        }
        self.span = outer;
        value.map(|code| code.at(source.span))
    }

    /// An expression with no real number in it.
    pub(super) fn plain(&mut self, source: &Expr) -> Code {
        self.lower(source, None).code
    }

    fn dispatch(&mut self, source: &Expr, hint: Option<&Layout>) -> Value {
        match &source.node {
            Node::Number(_)
            | Node::Quantity { .. }
            | Node::Physical(_)
            | Node::Float(_)
            | Node::Const(_) => self.constant(source),
            Node::Sentinel(value) => {
                self.sentinels.push(self.dimension(&source.ty));
                Value { code: Code::real(*value), layout: Layout::Any }
            }
            Node::Default(id) => Value::plain(self.default_value(*id, &source.ty)),
            Node::Outside(name) => Value::plain(Op::Outside(name.clone()).alone()),
            Node::Generate(closure) => {
                let closure = self.closure(closure, Some(vec![Layout::Plain]), None, false);
                let layout = if let Layout::Closure(_, element) = closure.layout {
                    Layout::Of(element)
                } else {
                    Layout::Unknown
                };
                Value {
                    code: Op::Library {
                        path: quote::quote!(::core::array::from_fn),
                        mutates: false,
                    }
                    .of([closure.code]),
                    layout,
                }
            }
            Node::Bool(value) => Value::plain(Op::Bool(*value).alone()),
            Node::Text(tokens) => Value::plain(Op::Verbatim(tokens.clone()).alone()),
            Node::Limit(ty, limit) => {
                let [ty, limit] = [ty, limit].map(|word| ident(word, source.span.first));
                Value::plain(Op::Verbatim(quote::quote!(::core::primitive::#ty::#limit)).alone())
            }
            Node::Local(local) => {
                self.values[*local].clone().unwrap_or_else(|| Value::plain(Code::local(*local)))
            }
            Node::Tuple(_)
            | Node::List(_)
            | Node::Repeat(..)
            | Node::WithCapacity(_)
            | Node::Option(_) => self.collection(source, hint),
            Node::Struct { fields, rest } => self.structure(&source.ty, fields, rest.as_deref()),
            Node::Negate(inner) => self.negation(inner),
            Node::Not(inner) => Value::plain(Op::Not.of([self.plain(inner)])),
            Node::Deref(inner) => self.place(inner).map(|code| match code.op {
                Op::Borrow(false) => {
                    code.args.into_iter().next().unwrap_or_else(|| Op::Tuple.alone())
                }
                _ => Op::Deref.of([code]),
            }),
            Node::Borrow(mutable, target) => self.borrow(*mutable, target, hint),
            Node::Chain(first, steps) => self.chain(first, steps, hint),
            Node::Compare(comparison, left, right) => self.comparison(*comparison, left, right),
            Node::Power { base, exponent, constant, as_powf } => {
                self.power(base, exponent, *constant, *as_powf)
            }
            Node::Math(function, arguments) => self.math(*function, arguments, hint),
            Node::Linear(function, arguments) => self.linear(*function, arguments, &source.ty),
            Node::Cast(inner) => self.cast(inner, &source.ty),
            Node::Assign(operator, place, value) => {
                Value::plain(self.assignment(*operator, place, value))
            }
            Node::Swap(a, b) => Value::plain(self.swap(a, b)),
            Node::Range { start, end, inclusive } => {
                let bounds: Vec<Code> =
                    start.iter().chain(end).map(|bound| self.plain(bound)).collect();
                Value {
                    code: Op::Range { has_start: start.is_some(), inclusive: *inclusive }
                        .of(bounds),
                    layout: Layout::Plain.wrapped(),
                }
            }
            Node::Call { function, arguments, generics, as_method } => {
                self.call(*function, arguments, generics, *as_method)
            }
            Node::CallClosure(local, arguments) => self.call_closure(*local, arguments),
            Node::Method(..) | Node::Passing(..) | Node::Total(..) | Node::Flatten(_) => {
                self.method(source)
            }
            Node::Field(owner, index) => self.field(owner, *index, &source.ty),
            Node::Index(owner, position) => self.element(owner, position, &source.ty),
            Node::Closure { .. } => self.closure(source, None, None, true),
            Node::Block(statements, tail) => self.block(statements, tail.as_deref(), hint),
            Node::If { .. }
            | Node::Match(..)
            | Node::Loop { .. }
            | Node::Break { .. }
            | Node::Continue(_)
            | Node::Return(_) => self.control(source, hint),
            Node::Assert { by, condition, message } => {
                Value::plain(self.assertion(*by, condition.as_deref(), message))
            }
            Node::Unchecked(rust) => Value {
                code: Op::Unchecked(rust.clone(), source.ty.clone()).alone(),
                layout: self.declared(&source.ty),
            },
            Node::Derivative { value, variable, order } => {
                self.derivative(value, *variable, *order, &source.ty)
            }
            Node::Error => Value::plain(Op::Tuple.alone()),
        }
    }

    pub(super) fn domain(&self, ty: &Ty) -> Domain {
        match self.program.inference.outer(ty) {
            Ty::Number(scalar) if self.is_real(&scalar) => Domain::Real,
            Ty::Number(_) => Domain::Integer,
            Ty::Bool => Domain::Bool,
            _ => Domain::Whole,
        }
    }

    /// The name of an integer type, if it has been decided.
    pub(super) fn integer_type(&self, ty: &Ty) -> Option<&'static str> {
        match self.program.inference.class(self.program.inference.outer(ty).scalar()?.class) {
            Class::Integer(name) => Some(name),
            _ => None,
        }
    }

    fn constant(&mut self, source: &Expr) -> Value {
        let unscaled = |value: f64| Value {
            code: Code::real(value),
            layout: if value == 0.0 || !value.is_finite() { Layout::Any } else { Layout::si() },
        };
        match &source.node {
            Node::Number(number) if self.domain(&source.ty) == Domain::Integer => Value::plain(
                Op::Integer(number.digits.clone(), self.integer_type(&source.ty)).alone(),
            ),
            Node::Number(Number { value, .. }) | Node::Float(value) => unscaled(*value),
            Node::Quantity { number, frame, rpm } => {
                let turning =
                    rpm.as_ref().map(|kind| frame.turning(&self.program.inference.kind(kind)));
                let frame = turning.map_or_else(
                    || frame.clone(),
                    |turning| Rc::new(self.exactly(turning, Frame::SI)),
                );
                self.measured(number.value, number.magnitude(), frame, &source.ty)
            }
            Node::Physical(constant) => Value {
                code: Code::real(if constant.negative { -1.0 } else { 1.0 }),
                layout: Some(constant.magnitude.clone()).into(),
            },
            Node::Const(index) => {
                let constant = &self.program.consts[*index];
                match (self.number_of(*index), self.declared(&constant.ty)) {
                    (Some(number), Layout::Real(frame)) => {
                        self.measured(number, Scale::from_f64(number.abs()), frame, &source.ty)
                    }
                    (_, layout) => Value { code: Op::Const(*index).alone(), layout },
                }
            }
            _ => Value::plain(Op::Tuple.alone()),
        }
    }

    /// The number that Rust holds for a constant, if it is known.
    pub(super) fn number_of(&self, constant: ConstId) -> Option<f64> {
        self.program.consts[constant]
            .number
            .or_else(|| self.consts.get(constant)?.as_ref()?.body.as_real())
    }

    /// A constant number of some unit. Among SI values it stays the number that was written.
    /// Otherwise its size goes into its unit, where it cannot underflow and costs no multiplication.
    fn measured(
        &mut self,
        number: f64,
        magnitude: Option<Scale>,
        frame: Rc<Frame>,
        ty: &Ty,
    ) -> Value {
        let as_written = !frame.offset.is_zero()
            || (frame.is_si() && (self.homes.are_si() || self.dimension(ty).is_dimensionless()));
        match magnitude {
            None if frame.offset.is_zero() && (number == 0.0 || !number.is_finite()) => {
                Value { code: Code::real(number), layout: Layout::Any }
            }
            Some(magnitude) if !as_written => Value {
                code: Code::real(number.signum()),
                layout: Some(self.exactly(magnitude.try_mul(&frame.scale), Scale::ONE)).into(),
            },
            _ => Value { code: Code::real(number), layout: Layout::Real(frame) },
        }
    }

    fn collection(&mut self, source: &Expr, hint: Option<&Layout>) -> Value {
        let ty = self.shape(&source.ty);
        let (items, extra): (Vec<&Expr>, _) = match &source.node {
            Node::Tuple(parts) => {
                let values = parts
                    .iter()
                    .enumerate()
                    .map(|(i, part)| self.lower(part, hint.map(|hint| hint.part(i)).as_ref()));
                let (codes, layouts): (Vec<_>, _) =
                    values.map(|value| (value.code, value.layout)).unzip();
                return Value { code: Op::Tuple.of(codes), layout: Layout::Tuple(layouts) };
            }
            Node::List(items) => (items.iter().collect(), None),
            Node::Repeat(element, length) => (vec![element], length.as_deref()),
            Node::Option(inner) => (inner.as_deref().into_iter().collect(), None),
            Node::WithCapacity(capacity) => (Vec::new(), Some(&**capacity)),
            _ => (Vec::new(), None),
        };
        let Ty::Of(container, element) = &ty else { return Value::plain(Op::Tuple.alone()) };
        let hint = hint.map(Layout::element);
        let values = items.iter().map(|item| (self.lower(item, hint.as_ref()), *item)).collect();
        let (mut codes, layout) = self.joined(values, element, hint.as_ref());
        codes.extend(extra.map(|length| self.plain(length)));
        let mut statements = Vec::new();
        if matches!(container, Container::Matrix(..)) {
            // Its cells are stored, and so would be evaluated, by columns.
            codes = self.in_order(codes, &mut statements);
        }
        let op = match (container, &source.node) {
            (Container::Array(size), Node::Repeat(..)) => Op::ArrayRepeat(size.clone()),
            (Container::Array(_), _) => Op::Array,
            (Container::Matrix(rows, columns), _) => Op::Matrix(rows.clone(), columns.clone()),
            (Container::Option, _) => Op::Option,
            (_, Node::Repeat(..)) => Op::VecRepeat,
            (_, Node::WithCapacity(_)) => Op::WithCapacity,
            _ => Op::Vec,
        };
        Value { code: Code::block(statements, op.of(codes)), layout: layout.wrapped() }
    }

    fn structure(&mut self, ty: &Ty, fields: &[(usize, Expr)], rest: Option<&Expr>) -> Value {
        let Ty::Struct { id, .. } = self.shape(ty) else { return Value::plain(Op::Tuple.alone()) };
        let declared = &self.program.structs[&id].fields;
        let mut codes: Vec<Code> = fields
            .iter()
            .map(|(index, value)| {
                self.lower_to(value, &self.declared(&declared[*index].ty), Strength::Meeting)
            })
            .collect();
        codes.extend(rest.map(|rest| self.plain(rest)));
        Value::plain(Op::Struct(id, fields.iter().map(|(index, _)| *index).collect()).of(codes))
    }

    /// A struct's default, with each temperature on a scale at absolute zero, as it is in kelvins.
    fn default_value(&mut self, id: OwnerId, ty: &Ty) -> Code {
        if !self.program.default_has_offset(ty) {
            return Op::Default(id).alone();
        }
        let local = self.temporary();
        (self.locals[local].mutable, self.locals[local].ty) = (true, ty.clone());
        let mut statements = vec![Code::binding(local, Op::Default(id).alone())];
        self.put_at_absolute_zero(Code::local(local), ty, &mut statements);
        Code::block(statements, Code::local(local))
    }

    fn put_at_absolute_zero(&mut self, place: Code, ty: &Ty, statements: &mut Vec<Code>) {
        let field = |index: usize, name: String| Op::Field(index, name).of([place.clone()]);
        match ty {
            _ if !self.program.default_has_offset(ty) => {}
            Ty::Tuple(parts) => {
                for (i, part) in parts.iter().enumerate() {
                    self.put_at_absolute_zero(field(i, i.to_string()), part, statements);
                }
            }
            Ty::Struct { id, .. } => {
                for (i, part) in self.program.structs[id].fields.iter().enumerate() {
                    self.put_at_absolute_zero(field(i, part.name.clone()), &part.ty, statements);
                }
            }
            Ty::Of(_, element) => {
                let (item, mut body) = (self.temporary(), Vec::new());
                self.put_at_absolute_zero(Op::Deref.of([Code::local(item)]), element, &mut body);
                let (items, body) =
                    (Op::Borrow(true).of([place]), Code::block(body, Op::Tuple.alone()));
                statements.push(Op::For(None, Pattern::Local(item)).of([items, body]));
            }
            _ => {
                let zero = Value { code: Code::real(0.0), layout: Layout::Any };
                let zero = self.convert(zero, ty, &self.declared(ty), Strength::Meeting);
                statements.push(Op::Assign(None, Domain::Real).of([place, zero]));
            }
        }
    }

    fn cast(&mut self, source: &Expr, ty: &Ty) -> Value {
        let value = self.lower(source, None);
        match (self.domain(&source.ty), self.integer_type(ty)) {
            (Domain::Real, None) => value,
            (Domain::Real, Some(name)) => {
                self.require_f64(LaneLimit::ToInteger);
                let count = self.counted(value);
                Value::plain(
                    Op::ToInteger(name, Domain::Real)
                        .of([self.in_scale(count, &source.ty, &Scale::ONE).code]),
                )
            }
            (domain, Some(name)) => Value::plain(Op::ToInteger(name, domain).of([value.code])),
            (_, None) => Value::pure(Op::ToReal.of([value.code])),
        }
    }
}

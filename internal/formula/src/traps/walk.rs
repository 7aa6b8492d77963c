//! The dispatch over expressions, and the functions of numbers.

use std::f64::consts::PI;
use std::rc::Rc;

use super::Reader;
use super::facts::{Bare, BareForm, Factor, Heat, Known, MAX_KEPT, Scaling, Value};
use super::meetings::Meeting;
use super::products::Operand;
use super::variables::Changes;
use crate::model::{
    Degree, Expr, Gives, Linear, LoopHead, Math, Node, Pattern, Statement, Takes, Ty,
};
use crate::syntax::{Operator, Span};

impl<'p> Reader<'_, 'p> {
    pub(super) fn expr(&mut self, source: &'p Expr) -> Known<'p> {
        let mut known = self.unlocated(source);
        let is_compound =
            matches!(source.node, Node::Block(..) | Node::If { .. } | Node::Match(..));
        let is_written = !self.forwarding.is_some_and(|span| span.coincides(source.span));
        let is_number = || self.block.program.inference.referent(&source.ty).scalar().is_some();
        if let Known::Number(value) = &mut known
            && !is_compound
            && is_written
            && is_number()
        {
            Rc::make_mut(value).locate(source.span);
        }
        known
    }

    fn each(&mut self, sources: impl IntoIterator<Item = &'p Expr>) -> Vec<Known<'p>> {
        sources.into_iter().map(|source| self.expr(source)).collect()
    }

    /// Reads expressions for what is inside them.
    fn visit(&mut self, sources: impl IntoIterator<Item = &'p Expr>) -> Known<'p> {
        self.each(sources);
        Known::Nothing
    }

    fn unlocated(&mut self, source: &'p Expr) -> Known<'p> {
        let (ty, span) = (&source.ty, source.span);
        match &source.node {
            Node::Number(number) if number.value == 0.0 => {
                Value { heat: Heat::weighing(None, 0.0), ..Value::pure(0.0, false, span) }.into()
            }
            Node::Number(number) => Value::pure(number.value, false, span).into(),
            Node::Float(value) if value.is_normal() && value.abs() < f64::MAX => {
                let has_pi = super::facts::is_named_after_pi(*value);
                Value::pure(*value, has_pi, span).into()
            }
            Node::Float(_) | Node::Sentinel(_) => Value::default().into(),
            Node::Quantity { number, frame, rpm } => {
                self.quantity(number.value, frame, rpm.as_ref(), source)
            }
            Node::Physical(_) | Node::Unchecked(_) => self.declared(ty),
            Node::Local(local) => self.local(*local, span),
            Node::Const(constant) => self.constant(*constant, span),
            Node::Tuple(parts) => Known::Tuple(self.each(parts)),
            Node::List(items) => {
                let items = self.each(items);
                self.alternatives(items)
            }
            Node::Repeat(element, _) | Node::Option(Some(element)) => self.expr(element),
            Node::Deref(inner) | Node::Flatten(inner) | Node::Borrow(false, inner) => {
                self.expr(inner)
            }
            Node::Borrow(true, inner) => {
                let known = self.expr(inner);
                self.forget(inner);
                known
            }
            Node::Generate(closure) => {
                let closure = self.expr(closure);
                self.call_closure(&closure, vec![Known::Nothing])
            }
            Node::Struct { fields, rest } => {
                self.struct_literal(fields, ty);
                self.visit(rest.as_deref())
            }
            Node::Negate(inner) => self.negation(inner, span).into(),
            Node::Chain(first, steps) => match steps[0].operator {
                Operator::And | Operator::Or => {
                    self.expr(first);
                    self.visit(steps.iter().map(|step| &step.operand))
                }
                Operator::Add | Operator::Subtract => self.sum_of(first, steps, span).into(),
                _ => self.product_of(source).into(),
            },
            Node::Compare(_, left, right) => {
                let values = [self.expr(left).number(), self.expr(right).number()];
                self.meet(&values, Meeting::Comparison);
                Known::Nothing
            }
            Node::Power { constant: Some(_), .. } => self.product_of(source).into(),
            Node::Power { base, exponent, .. } => self.pure_function(None, [&**base, exponent]),
            Node::Math(function, arguments) => self.math(*function, arguments, source),
            Node::Linear(function, arguments) => self.linear(*function, arguments, source),
            Node::Cast(inner) => self.cast(inner, source),
            Node::Assign(operator, place, value) => {
                self.assignment(*operator, place, value, span);
                Known::Nothing
            }
            Node::Call { function, arguments, generics, .. } => {
                self.call(*function, arguments, generics, ty)
            }
            Node::CallClosure(local, arguments) => {
                let given = self.each(arguments);
                self.call_closure(&self.variables.get(*local), given)
            }
            Node::Method(method, _, arguments) => self.method(method, arguments),
            Node::Passing(_, arguments) => self.each(arguments).swap_remove(0),
            Node::Total(operator, items) => self.total(*operator, items, span).into(),
            Node::Field(owner, index) => match self.expr(owner) {
                _ if self.is_struct(&owner.ty) => self.declared(ty),
                known => known.part(*index),
            },
            Node::Index(owner, index) => {
                self.expr(index);
                self.expr(owner)
            }
            Node::Closure { .. } => Known::Closure(source),
            Node::Block(statements, tail) => {
                statements.iter().for_each(|statement| self.statement(statement));
                tail.as_deref().map(|tail| self.expr(tail)).unwrap_or_default()
            }
            Node::If { branches, otherwise } => {
                self.visit(branches.iter().map(|(condition, _)| condition));
                let bodies = branches.iter().map(|(_, body)| body).chain(otherwise.as_deref());
                self.choice(bodies, otherwise.is_none())
            }
            Node::Match(value, arms) => {
                let known = self.expr(value);
                for arm in arms {
                    self.bind(&arm.pattern, known.clone());
                    self.visit(&arm.guard);
                }
                self.choice(arms.iter().map(|arm| &arm.body), false)
            }
            Node::Loop { head, body, .. } => self.repetition(head, body),
            Node::Break { depth, value: Some(value), .. } => {
                let known = self.expr(value);
                self.broken.get_mut(*depth).into_iter().for_each(|all| all.push(known.clone()));
                Known::Nothing
            }
            Node::Return(Some(value)) => {
                let known = self.expr(value);
                self.returned.push(known);
                Known::Nothing
            }
            Node::Assert { condition, .. } => self.visit(condition.as_deref()),
            Node::Not(inner) | Node::WithCapacity(inner) => self.visit([&**inner]),
            Node::Swap(a, b) => {
                self.swap([a, b]);
                Known::Nothing
            }
            Node::Range { start, end, .. } => self.visit(start.iter().chain(end).map(|b| &**b)),
            Node::Derivative { value, variable, order } => {
                let mut slope =
                    self.expr(value).number().terms.first().cloned().unwrap_or_default();
                if let Some(by) = self.variables.get(*variable).number().terms.first() {
                    slope.multiply(by, -f64::from(*order));
                }
                slope.scaling = Scaling::Variables;
                Value { terms: vec![slope], ..Value::default() }.into()
            }
            Node::Bool(_)
            | Node::Text(_)
            | Node::Limit(..)
            | Node::Default(_)
            | Node::Outside(_)
            | Node::Option(None) => Known::Nothing,
            Node::Break { .. } | Node::Continue(_) | Node::Return(None) | Node::Error => {
                Known::Nothing
            }
        }
    }

    fn statement(&mut self, statement: &'p Statement) {
        match statement {
            Statement::Let { pattern, declared, value } => {
                let mut known = value.as_deref().map(|value| self.expr(value)).unwrap_or_default();
                // The zeros of `let mut out = vec![0.0; n]` only hold places.
                if matches!(pattern, Pattern::Local(local) if self.body.locals[*local].mutable)
                    && value.as_ref().is_some_and(|value| matches!(value.node, Node::Repeat(..)))
                {
                    known = known.changed(&|value| value.bare.retain(|bare| bare.value != 0.0));
                }
                if let Some(ty) = declared {
                    self.give(&known, ty);
                }
                self.bind(pattern, known);
            }
            Statement::Expr(value) => drop(self.expr(value)),
            Statement::Const(_) | Statement::Import(_) => {}
        }
    }

    fn struct_literal(&mut self, fields: &'p [(usize, Expr)], ty: &Ty) {
        let Ty::Struct { id, .. } = ty else { return };
        for (index, value) in fields {
            let known = self.expr(value);
            self.give(&known, &self.block.program.structs[id].fields[*index].ty);
        }
    }

    /// The arms of an `if` or a `match`.
    fn choice(&mut self, bodies: impl Iterator<Item = &'p Expr>, may_skip: bool) -> Known<'p> {
        let mut values = Vec::new();
        let mut branches = if may_skip { vec![Changes::new()] } else { Vec::new() };
        for body in bodies {
            let (known, changes) = self.branch(|reader| reader.expr(body));
            values.push(known);
            if !returns(body) {
                branches.push(changes);
            }
        }
        self.variables.merge(&branches);
        self.alternatives(values)
    }

    fn repetition(&mut self, head: &'p LoopHead, body: &'p Expr) -> Known<'p> {
        match head {
            LoopHead::Forever => {}
            LoopHead::While(condition) => drop(self.expr(condition)),
            LoopHead::For(pattern, items) => {
                let items = self.expr(items);
                self.bind(pattern, items);
            }
        }
        self.broken.push(Vec::new());
        if matches!(head, LoopHead::Forever) {
            self.expr(body);
        } else {
            self.repeated(|reader| reader.expr(body));
        }
        let values = self.broken.pop().unwrap_or_default();
        self.alternatives(values)
    }

    fn math(&mut self, function: Math, arguments: &'p [Expr], whole: &'p Expr) -> Known<'p> {
        let rule = function.rule();
        if rule.marks.converts {
            return self.angle_conversion(function, &arguments[0], whole.span).into();
        }
        if rule.is_pure() {
            let known = self.pure_function(Some(function), arguments);
            return if rule.result == Gives::Pair { Known::Tuple(vec![known; 2]) } else { known };
        }
        match rule.result {
            Gives::Power(..) => self.product_of(whole).into(),
            Gives::D if rule.is_uniform() => {
                let values: Vec<_> = self.each(arguments).iter().map(Known::number).collect();
                self.alike(function, &values).into()
            }
            Gives::D => {
                let size = self.each(arguments).swap_remove(0);
                size.changed(&|value| (value.constant, value.heat) = (None, Heat::default()))
            }
            Gives::Product => {
                let factors = self.operands(&arguments[..2]);
                let value = Rc::new(self.product(&factors, &whole.ty, whole.span));
                let mut terms = vec![Operand { power: 1.0, source: whole, value }];
                terms.extend(self.operands(&arguments[2..]));
                self.sum(&terms, whole.span).into()
            }
            Gives::One
            | Gives::Angle
            | Gives::Pair
            | Gives::Bool
            | Gives::Ordering
            | Gives::PartialOrdering => {
                let values: Vec<_> = self.each(arguments).iter().map(Known::number).collect();
                if rule.compares() {
                    self.meet(
                        &values,
                        if rule.orders() { Meeting::Comparison } else { Meeting::Sum },
                    );
                } else if matches!(
                    function,
                    Math::Signum | Math::IsSignNegative | Math::IsSignPositive
                ) {
                    self.sign_of(&values[0], arguments[0].span);
                }
                Value::plain().into()
            }
        }
    }

    fn operands(&mut self, sources: &'p [Expr]) -> Vec<Operand<'p>> {
        let operand = |source| Operand { power: 1.0, source, value: self.expr(source).number() };
        sources.iter().map(operand).collect()
    }

    /// A function that takes plain numbers.
    fn pure_function(
        &mut self,
        function: Option<Math>,
        arguments: impl IntoIterator<Item = &'p Expr>,
    ) -> Known<'p> {
        for argument in arguments {
            let value = self.expr(argument).number();
            self.hand_conversions(&value, &Value::plain());
            if function.is_some_and(|function| function.rule().takes(0) == Takes::Angle) {
                let mut angle = Value::plain();
                angle.terms[0].angles = 1.0;
                self.turns(&value, &angle);
            }
            if function.is_some_and(Math::rounds) {
                self.rounding(&value, argument, function);
            }
        }
        let mut result = Value::plain();
        if matches!(function, Some(Math::Sin | Math::Cos | Math::SinCos)) {
            result.bare.push(Bare { span: Span::call_site(), value: 1.0, form: BareForm::Wave });
        }
        result.into()
    }

    fn angle_conversion(&mut self, function: Math, argument: &'p Expr, span: Span) -> Value {
        let (value, spelled) = match function {
            Math::ToRadians => (PI / 180.0, " * PI / 180[1]"),
            _ => (180.0 / PI, " * 180[1] / PI"),
        };
        let mut terms = self.expr(argument).number().terms.clone();
        for term in &mut terms {
            term.numbers.truncate(MAX_KEPT - 1);
            term.numbers.push(Factor { span, value, has_pi: true, spelled: Some(spelled) });
        }
        Value { terms, ..Value::default() }
    }

    fn linear(&mut self, function: Linear, arguments: &'p [Expr], whole: &Expr) -> Known<'p> {
        let mut factors = self.operands(arguments);
        match function.degree() {
            Degree::Power(0) | Degree::Rows => return Value::plain().into(),
            Degree::Power(power) => {
                factors.iter_mut().for_each(|factor| factor.power = power.into())
            }
            Degree::Same => {}
        }
        let terms = self.product(&factors, &whole.ty, whole.span).terms;
        Value { terms, ..Value::default() }.into()
    }
}

/// Whether a branch ends by leaving the function, so that nothing after it sees its assignments.
fn returns(body: &Expr) -> bool {
    match &body.node {
        Node::Return(_) | Node::Assert { condition: None, .. } => true,
        Node::Block(_, Some(tail)) => returns(tail),
        Node::Block(statements, None) => {
            matches!(statements.last(), Some(Statement::Expr(last)) if returns(last))
        }
        _ => false,
    }
}

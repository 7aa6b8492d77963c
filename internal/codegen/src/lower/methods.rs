//! Methods of containers and iterators: units flow through their signatures as dimensions do.

use dimensia_units::Scale;
use quote::quote;

use super::layout::Layout;
use super::slots::{Holder, Strength};
use super::{Lowerer, Value};
use crate::code::{Code, Domain, Op};
use crate::model::{Container, Expr, Form, Method, Node, Pattern, Receiver, Ty};
use crate::syntax::{Comparison, Name, Operator, Panic};

/// The layouts that a signature's `T`, `U` and `V` stand for in one call.
struct Instance {
    t: Layout,
    u: Option<Layout>,
    v: Option<Layout>,
}

impl Instance {
    /// `None` if the form mentions `U` or `V` and that is not yet decided.
    fn layout(&self, form: &Form) -> Option<Layout> {
        Some(match form {
            Form::T => self.t.clone(),
            Form::U => self.u.clone()?,
            Form::V => self.v.clone()?,
            Form::Ref(inner) | Form::Mut(inner) => self.layout(inner)?,
            Form::Slice(inner)
            | Form::Vec(inner)
            | Form::Iter(inner)
            | Form::Option(inner)
            | Form::Array(inner)
            | Form::Items(inner) => self.layout(inner)?.wrapped(),
            Form::Pair(a, b) => Layout::Tuple(vec![self.layout(a)?, self.layout(b)?]),
            Form::Usize | Form::Bool | Form::Unit | Form::Text | Form::Ordering | Form::Fn(..) => {
                Layout::Plain
            }
        })
    }

    /// Decides `U` or `V` from the layout of a value of this form.
    fn learn(&mut self, form: &Form, layout: &Layout) {
        match (form, form.inner()) {
            (Form::U, _) => self.u = Some(layout.clone()),
            (Form::V, _) => self.v = Some(layout.clone()),
            (_, Some(inner)) => self.learn(inner, &layout.element()),
            (_, None) => {}
        }
    }
}

impl Lowerer<'_> {
    pub(super) fn method(&mut self, source: &Expr) -> Value {
        match &source.node {
            Node::Method(method, name, arguments) => {
                self.container_method(method, name, arguments, &source.ty)
            }
            Node::Passing(name, arguments)
                if self.domain(&arguments[0].ty) == Domain::Integer && name.text != "clone" =>
            {
                let codes = arguments.iter().map(|argument| self.plain(argument)).collect();
                Value::plain(self.integer_method(&name.text, codes, &arguments[0].ty))
            }
            Node::Passing(name, arguments) => {
                let op = self.method_op(name, &arguments[0].ty, false);
                self.place(&arguments[0])
                    .map(|code| if code.as_real().is_some() { code } else { op.of([code]) })
            }
            Node::Total(operator, items) => self.total(*operator, items, &source.ty),
            Node::Flatten(items) => {
                let items = self.lower(items, None);
                Value {
                    layout: items.layout.element(),
                    code: Code::method("flatten", [items.code]),
                }
            }
            _ => self.lower(source, None),
        }
    }

    fn method_op(&self, name: &Name, receiver: &Ty, mutates: bool) -> Op {
        Op::Method { name: name.clone(), mutates, opaque: self.rows_of_matrix(receiver).is_some() }
    }

    /// Something of type `ty` that is about to be iterated over. A matrix is marked, so that its
    /// rows are not taken for its items.
    pub(super) fn iterable(&self, code: Code, ty: &Ty) -> Code {
        match self.rows_of_matrix(ty) {
            Some(_) => self.method_op(&Name::new("into_iter", self.span), ty, false).of([code]),
            None => code,
        }
    }

    /// An iterator over values, from one that may be over references to them.
    fn by_value(&mut self, mut items: Code, item: &Ty) -> (Code, Ty) {
        let mut item = self.shape(item);
        while let Ty::Reference { target, .. } = item {
            let is_copy = !target.any(&mut |part| {
                matches!(part, Ty::Of(Container::Vec, _) | Ty::String | Ty::Struct { .. })
            });
            let read = self.closure_of(|_, item| {
                match is_copy || matches!(*target, Ty::Reference { .. }) {
                    true => Op::Deref.of([item]),
                    false => Code::method("clone", [Op::Deref.of([item])]),
                }
            });
            items = Code::method("map", [items, read]);
            item = (*target).clone();
        }
        (items, item.inside(Container::Iterator))
    }

    fn total(&mut self, operator: Operator, source: &Expr, ty: &Ty) -> Value {
        let Value { code, layout } = self.lower(source, None);
        let Ty::Of(_, item) = self.program.inference.referent(&source.ty) else {
            return Value { code, layout };
        };
        let (mut code, items_ty) = self.by_value(code, &item);
        if self.has_narrow_numbers && self.domain(ty) != Domain::Integer {
            let widen =
                self.closure_of(|lowerer, item| lowerer.widened_whole(item, &lowerer.shape(ty)));
            code = Code::method("map", [code, widen]);
        }
        let items = match (operator, self.domain(ty)) {
            (_, Domain::Integer) => Value { code, layout },
            (Operator::Add, _) => self.absolute(Value { code, layout }, &items_ty),
            _ => self.in_scale(Value { code, layout }, &items_ty, &Scale::ONE),
        };
        let code = match self.outside_constant_of(ty) {
            Some(constant) => {
                Op::Like.of([constant, Op::Total(operator, Ty::Error).of([items.code])])
            }
            None => Op::Total(operator, self.shape(ty)).of([items.code]),
        };
        Value { layout: items.layout.element(), code }
    }

    fn container_method(
        &mut self,
        method: &Method,
        name: &Name,
        arguments: &[Expr],
        ty: &Ty,
    ) -> Value {
        let receiver = self.place(&arguments[0]);
        let mut instance = Instance { t: receiver.layout.element(), u: None, v: None };
        // `reduce` and `unwrap_or` bring in numbers of their own, which zeros give no unit for.
        let receiver = if method.receiver != Receiver::Sequence
            && method.receiver != Receiver::Vec
            && self.takes_elements(method)
            && receiver.layout.any(&|part| *part == Layout::Any)
        {
            instance.t = self
                .meeting_layout(Holder::Items(arguments[0].id), &arguments[0].ty, false)
                .element();
            self.convert(
                receiver,
                &arguments[0].ty,
                &instance.t.clone().wrapped(),
                Strength::Meeting,
            )
        } else {
            receiver.code
        };
        let mut codes = vec![receiver];
        for (argument, form) in arguments[1..].iter().zip(method.parameters) {
            if method.writes() && matches!(form, Form::Ref(Form::Slice(_)) | Form::Items(_)) {
                return Value::plain(self.copy(name, codes.remove(0), argument, &instance.t));
            }
            // A start that becomes the result may be only a zero, of which that type says more.
            let kept_as = if matches!(method.result, Form::U) { ty } else { &argument.ty };
            let code = self.method_argument(argument, form, &mut instance, kept_as);
            codes.push(if matches!(form, Form::Items(_)) {
                self.iterable(code, &argument.ty)
            } else {
                code
            });
        }

        let layout = instance.layout(&method.result).unwrap_or(Layout::Unknown);
        Value { code: self.method_op(name, &arguments[0].ty, method.mutates).of(codes), layout }
    }

    fn takes_elements(&self, method: &Method) -> bool {
        method
            .parameters
            .iter()
            .any(|form| matches!(form, Form::T | Form::Items(Form::T) | Form::Fn(_, Form::T)))
    }

    fn method_argument(
        &mut self,
        source: &Expr,
        form: &Form,
        instance: &mut Instance,
        kept_as: &Ty,
    ) -> Code {
        match (form, instance.layout(form)) {
            (Form::Fn(parameters, gives), _) => {
                let given = parameters
                    .iter()
                    .map(|parameter| instance.layout(parameter).unwrap_or(Layout::Unknown))
                    .collect();
                let wanted = instance.layout(gives);
                let closure = self.closure(source, Some(given), wanted.clone(), false);
                if let (None, Layout::Closure(_, layout)) = (wanted, &closure.layout) {
                    instance.learn(gives, layout);
                }
                closure.code
            }
            (_, Some(layout)) => self.lower_to(source, &layout, Strength::Meeting),
            (Form::U, None) => {
                let start = self.lower(source, None);
                let layout = self.variable_layout(source, kept_as, &start);
                instance.learn(form, &layout);
                self.convert(start, &source.ty, &layout, Strength::Meeting)
            }
            (_, None) => {
                let value = self.lower(source, None);
                instance.learn(form, &value.layout);
                value.code
            }
        }
    }

    /// `copy_from_slice`, `extend` and their like, converting each element if they must.
    fn copy(&mut self, name: &Name, target: Code, source: &Expr, element: &Layout) -> Code {
        let write = |name: &str, args: Vec<Code>| {
            Op::Method { name: Name::new(name, source.span), mutates: true, opaque: false }.of(args)
        };
        let (items, wanted) = (self.lower(source, None), element.clone().wrapped());
        let Ty::Of(_, item) = self.program.inference.referent(&source.ty) else {
            return items.code;
        };
        if self.coincide(&items.layout, &wanted, Strength::Meeting) {
            return write(&name.text, vec![target, items.code]);
        }
        let is_borrowed = matches!(self.shape(&source.ty), Ty::Reference { .. });
        let item = if is_borrowed { (*item).clone().borrowed(false) } else { (*item).clone() };
        let (code, ty) = self.by_value(
            Code::method(if is_borrowed { "iter" } else { "into_iter" }, [items.code]),
            &item,
        );
        let converted =
            self.convert(Value { code, layout: items.layout }, &ty, &wanted, Strength::Meeting);
        if name.text.starts_with("extend") {
            return write("extend", vec![target, converted]);
        }
        let mut statements = Vec::new();
        let (places, values) = (
            self.named(write("iter_mut", vec![target]), &mut statements),
            self.named(converted, &mut statements),
        );
        let lengths = [&places, &values].map(|side| Code::method("len", [side.clone()]));
        let are_equal = Op::Compare(Comparison::Equal, Domain::Integer).of(lengths);
        statements.push(Code::assert(
            Panic::ASSERT,
            Some(are_equal),
            quote!("the two slices differ in length"),
        ));
        let (place, value) = (self.temporary(), self.temporary());
        let assign = Op::Assign(None, Domain::Whole)
            .of([Op::Deref.of([Code::local(place)]), Code::local(value)]);
        let pair = Pattern::Tuple(vec![Pattern::Local(place), Pattern::Local(value)]);
        Code::block(
            statements,
            Op::For(None, pair).of([Code::method("zip", [places, values]), assign]),
        )
    }
}

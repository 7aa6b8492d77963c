//! Method calls: on structs, numbers, vectors, containers and iterators.

use std::rc::Rc;

use dimensia_units::Dimension;

use super::Typer;
use super::agree::Expect;
use crate::check::environment::Namespace;

use crate::check::written::Holes;
use crate::diagnostic::{Diagnostic, MethodAdvice, NameMistake, Subject, nearest};
use crate::model::{
    Container, Definition, Expr, Form, Grid, INTEGER_METHODS, Linear, METHODS, Math, Method, Node,
    Receiver, Scalar, Ty,
};
use crate::syntax::{self, Name, Span};

/// What is called on `std::time::Duration`.
const DURATION_METHODS: [&str; 14] = [
    "as_secs",
    "as_secs_f32",
    "as_secs_f64",
    "as_millis",
    "as_micros",
    "as_nanos",
    "subsec_millis",
    "subsec_micros",
    "subsec_nanos",
    "is_zero",
    "mul_f32",
    "mul_f64",
    "div_f64",
    "div_duration_f64",
];

/// The types that a signature's `T`, `U` and `V` stand for in one call.
struct Instance {
    receiver: Container,
    t: Ty,
    u: Ty,
    v: Ty,
}

impl Instance {
    fn ty(&self, form: &Form) -> Ty {
        match form {
            Form::T => self.t.clone(),
            Form::U => self.u.clone(),
            Form::V => self.v.clone(),
            Form::Usize => Ty::usize(),
            Form::Bool => Ty::Bool,
            Form::Unit | Form::Fn(..) => Ty::UNIT,
            Form::Text => Ty::Text.borrowed(false),
            Form::Ordering => Ty::Ordering,
            Form::Ref(inner) => self.ty(inner).borrowed(false),
            Form::Mut(inner) => self.ty(inner).borrowed(true),
            Form::Slice(inner) => self.ty(inner).inside(Container::Slice),
            Form::Vec(inner) => self.ty(inner).inside(Container::Vec),
            Form::Iter(inner) | Form::Items(inner) => self.ty(inner).inside(Container::Iterator),
            Form::Option(inner) => self.ty(inner).inside(Container::Option),
            Form::Array(inner) => self.ty(inner).inside(self.receiver.clone()),
            Form::Pair(a, b) => Ty::Tuple(vec![self.ty(a), self.ty(b)]),
        }
    }
}

fn methods_of(container: &Container) -> impl Iterator<Item = &'static Method> + use<> {
    let receivers = match container {
        Container::Array(_) | Container::Matrix(..) => [Receiver::Sequence, Receiver::Array],
        Container::Slice => [Receiver::Sequence; 2],
        Container::Vec => [Receiver::Sequence, Receiver::Vec],
        Container::Iterator => [Receiver::Iterator; 2],
        Container::Option => [Receiver::Option; 2],
    };
    METHODS.iter().filter(move |method| receivers.contains(&method.receiver))
}

impl Typer<'_, '_> {
    pub(super) fn method_call(
        &mut self,
        source: &syntax::Expr,
        name: &Name,
        turbofish: Option<&syntax::Type>,
        arguments: &[syntax::Expr],
        span: Span,
    ) -> Expr {
        let receiver = self.infer(source);
        self.note_receiver(name, &receiver.ty);
        let ty = self.inference().referent(&receiver.ty);
        let own = match ty {
            Ty::Struct { id, .. } => self.env.lookup(Namespace::Member(id), name),
            _ => None,
        };
        let found = match (&ty, own) {
            (Ty::Error, _) | (_, Some(Definition::Broken)) => return self.abandon(arguments, span),
            (_, Some(Definition::Function(function)))
                if self.env.program.functions[function].is_method() =>
            {
                Some(self.call_function(function, name, Some((source, receiver)), arguments, span))
            }
            (Ty::Of(Container::Slice, _), _) if name.text == "to_owned" => self.container_method(
                source,
                receiver,
                &Name::new("to_vec", name.span),
                arguments,
                span,
            ),
            _ if matches!(name.bare(), "clone" | "to_owned")
                && arguments.is_empty()
                && !matches!(ty, Ty::Of(Container::Slice, _)) =>
            {
                Some(Expr::new(
                    Node::Passing(Name::new("clone", name.span), vec![self.dereferenced(receiver)]),
                    ty.clone(),
                    span,
                ))
            }
            (Ty::Of(..), _) if Linear::named(name.bare()).is_none() => {
                self.container_method(source, receiver, name, arguments, span)
            }
            (Ty::Number(_) | Ty::Unknown(_) | Ty::Of(..), _) => match INTEGER_METHODS
                .iter()
                .find(|(known, _)| *known == name.text)
            {
                Some((_, arity)) => {
                    Some(self.integer_method(source, receiver, name, *arity, arguments, span))
                }
                None => self.built_in_call(name, Some((source, receiver)), arguments, None, span),
            },
            _ => None,
        };
        let Some(value) = found else {
            let error = self.unknown_method(source, &ty, name);
            self.problems.report(error);
            return self.abandon(arguments, span);
        };
        let Some(turbofish) = turbofish else { return value };
        let declared = self.resolver().resolve(turbofish, Holes::AnyTypeAndF64);
        let whole = syntax::Expr::variable(&Name::new(format!("{source}.{name}()"), span));
        self.fit(value, &whole, &Expect::new(declared, Subject::MethodResult(name.text.clone())))
    }

    fn unknown_method(&self, source: &syntax::Expr, ty: &Ty, name: &Name) -> Diagnostic {
        let mistake = NameMistake::UnknownMethod {
            receiver: source.to_string(),
            ty: self.describer().ty(ty),
            name: name.text.clone(),
            advice: self.method_advice(ty, name),
        };
        Diagnostic::mistake(name.span, mistake)
    }

    fn method_advice(&self, ty: &Ty, name: &Name) -> MethodAdvice {
        let is_time =
            |scalar: &Rc<Scalar>| self.inference().known(&scalar.dim) == Some(Dimension::TIME);
        if ty.scalar().is_some_and(is_time) && DURATION_METHODS.contains(&name.bare()) {
            return MethodAdvice::Duration;
        }
        let own = if let Ty::Struct { id, .. } = ty {
            self.env.names_in(Namespace::Member(*id))
        } else {
            Vec::new()
        };
        let mut known: Vec<&str> = own.iter().map(String::as_str).collect();
        match ty {
            Ty::Number(_) => {
                known.extend(Math::ALL.iter().map(|function| function.name()).chain(["powi"]))
            }
            Ty::Of(container, _) => {
                let is_iterators = METHODS
                    .iter()
                    .any(|m| m.receiver == Receiver::Iterator && m.names.contains(&name.bare()))
                    || name.text == "sum";
                match container {
                    Container::Iterator if matches!(name.bare(), "min" | "max") => {
                        let start = if name.text == "min" { "INFINITY" } else { "NEG_INFINITY" };
                        return MethodAdvice::Fold { start };
                    }
                    Container::Iterator => known.extend(["sum", "product", "copied", "cloned"]),
                    Container::Option => {}
                    _ if is_iterators => return MethodAdvice::Iterate,
                    _ => known.extend(
                        Grid::of(ty).iter().flat_map(|_| Linear::NAMED.iter().map(|f| f.name())),
                    ),
                }
                known.extend(methods_of(container).flat_map(|method| method.names));
            }
            _ => {}
        }
        MethodAdvice::Nearest(nearest(name.bare(), known))
    }

    fn integer_method(
        &mut self,
        source: &syntax::Expr,
        receiver: Expr,
        name: &Name,
        arity: usize,
        arguments: &[syntax::Expr],
        span: Span,
    ) -> Expr {
        let class = self.inference_mut().fresh_integer();
        let expect = Expect::new(Ty::dimensionless(class), Subject::Operand(name.text.clone()));
        let mut values = vec![self.fit(receiver, source, &expect)];
        values.extend(arguments.iter().map(|argument| self.expr(argument, Some(&expect))));
        let class = if name.text == "abs_diff" {
            self.uses.unsigned(&mut self.env.program.inference, class)
        } else {
            class
        };
        if self.arity(name, arity, arguments) {
            Expr::new(Node::Passing(name.clone(), values), Ty::dimensionless(class), span)
        } else {
            Expr::error(span)
        }
    }

    fn container_method(
        &mut self,
        source: &syntax::Expr,
        receiver: Expr,
        name: &Name,
        arguments: &[syntax::Expr],
        span: Span,
    ) -> Option<Expr> {
        let Ty::Of(container, element) = self.inference().referent(&receiver.ty) else {
            return None;
        };
        let passing =
            |receiver, ty| Some(Expr::new(Node::Passing(name.clone(), vec![receiver]), ty, span));
        match (name.bare(), &container, self.inference().outer(&element)) {
            _ if !arguments.is_empty() => {}
            ("into_iter", ..) => {
                let item = self.item_of(source, &receiver.ty);
                return passing(receiver, item.inside(Container::Iterator));
            }
            (
                "copied" | "cloned",
                Container::Iterator | Container::Option,
                Ty::Reference { target, .. },
            ) => return passing(receiver, Ty::Of(container, target)),
            ("sum" | "product", Container::Iterator, item) => {
                return Some(self.total(name, source, receiver, &item, span));
            }
            ("min" | "max", Container::Iterator, item) => {
                let is_integer = self
                    .inference()
                    .referent(&item)
                    .scalar()
                    .is_some_and(|s| self.inference().is_integer(s.class));
                return passing(receiver, item.inside(Container::Option)).filter(|_| is_integer);
            }
            ("flatten", Container::Iterator, item) => {
                let ty = self.item_of(source, &item).inside(Container::Iterator);
                return Some(Expr::new(Node::Flatten(Box::new(receiver)), ty, span));
            }
            _ => {}
        }
        let method = methods_of(&container).find(|method| method.names.contains(&name.bare()))?;
        if !self.arity(name, method.parameters.len(), arguments) {
            return Some(self.abandon(arguments, span));
        }
        if method.writes() {
            self.require_writable(source, &receiver, true);
        }
        let mut instance = Instance {
            receiver: container,
            t: (*element).clone(),
            u: self.inference_mut().fresh_type(),
            v: self.inference_mut().fresh_type(),
        };
        let mut values = vec![receiver];
        for (argument, form) in arguments.iter().zip(method.parameters) {
            values.push(self.method_argument(name, argument, form, &mut instance));
        }
        let failed = values.iter().any(|value| value.ty.has_error());
        let ty = if failed { Ty::Error } else { instance.ty(&method.result) };
        Some(Expr::new(Node::Method(method, name.clone(), values), ty, span))
    }

    fn method_argument(
        &mut self,
        name: &Name,
        source: &syntax::Expr,
        form: &Form,
        instance: &mut Instance,
    ) -> Expr {
        let subject = Subject::Argument(name.text.clone());
        match form {
            Form::U => {
                let start = self.sentinel(source).unwrap_or_else(|| self.value(source, None));
                instance.u = self.loosened(&start.ty);
                start
            }
            Form::Items(item) => {
                let items = self.infer(source);
                self.fit_items(source, &items.ty, instance.ty(item), subject);
                items
            }
            Form::Fn(parameters, result) => {
                let given: Vec<Ty> =
                    parameters.iter().map(|parameter| instance.ty(parameter)).collect();
                let subject = Subject::ClosureResultOf(name.text.clone());
                let Form::Items(item) = result else {
                    return self.closure(
                        source,
                        Some(&given),
                        Some(&Expect::new(instance.ty(result), subject)),
                    );
                };
                let closure = self.closure(source, Some(&given), None);
                if let Ty::Closure(_, items) = &closure.ty {
                    self.fit_items(source, items, instance.ty(item), subject);
                }
                closure
            }
            _ => self.expecting(source, instance.ty(form), subject),
        }
    }

    fn fit_items(&mut self, source: &syntax::Expr, items: &Ty, wanted: Ty, whole: Subject) {
        let item = self.item_of(source, items);
        self.fit(
            Expr::new(Node::Error, item, source.span),
            source,
            &Expect::new(wanted, Subject::EachItem(Box::new(whole))),
        );
    }
}

//! Calls: of checked functions, closures and constructors.

use dimensia_units::Dimension;

use super::Typer;

use super::arithmetic::Operand;
use super::scope::Binding;
use crate::check::environment::Namespace;
use crate::diagnostic::{
    BodyMistake, Diagnostic, ItemMistake, Lacking, NameMistake, Subject, nearest,
};
use crate::model::{
    Class, Container, Definition, Dim, Expr, FunctionId, Kind, Linear, Math, Node, Parameter,
    Scalar, Size, Ty,
};
use crate::syntax::{self, ExprKind, Name, Span, path_text};

impl Typer<'_, '_> {
    pub(super) fn call(
        &mut self,
        path: &[Name],
        arguments: &[syntax::Expr],
        hint: Option<&Ty>,
        span: Span,
    ) -> Expr {
        let name = &path[path.len() - 1];
        let local = match self.binding_of(name) {
            Some(Binding::Local(local)) if path.len() == 1 => Some(local),
            _ => None,
        };
        if let Some(local) = local
            && let Ty::Closure(parameters, result) =
                self.inference().outer(&self.scope.locals[local].ty)
        {
            self.scope.locals[local].used = true;
            if !self.arity(name, parameters.len(), arguments) {
                return Expr::error(span);
            }

            let values = arguments
                .iter()
                .zip(parameters)
                .map(|(argument, ty)| {
                    self.expecting(argument, ty, Subject::Argument(name.text.clone()))
                })
                .collect();
            return Expr::new(Node::CallClosure(local, values), (*result).clone(), span);
        }
        match self.item(path) {
            Some(Definition::Function(function)) => {
                self.warn_of_ended_import(&path[0]);
                return self.call_function(function, name, None, arguments, span);
            }
            Some(Definition::Broken) => return self.abandon(arguments, span),
            _ => {}
        }
        if let Some(id) = self
            .context
            .struct_named(self.env, name)
            .filter(|id| path.len() == 1 && self.env.program.structs[id].is_tuple)
        {
            let count = self.env.structure(id, name).fields.len();
            let fields = arguments
                .iter()
                .enumerate()
                .map(|(i, value)| (Name::new(i.to_string(), value.span), value.clone()));
            return if self.arity(name, count, arguments) {
                self.struct_literal(name, &fields.collect::<Vec<_>>(), None, span)
            } else {
                Expr::error(span)
            };
        }
        if let Some(id) = self.defaulted_struct(path, arguments) {
            return self.default_value(id, &path[0], &[], span);
        }
        let owner = path.len().checked_sub(2).map(|i| &path[i]);
        let built_in = match owner.map(|owner| (owner, number_class(owner.bare()))) {
            None => self.bare_built_in(name, arguments, hint, span),
            Some((owner, Some(_))) if name.text == "from" && arguments.len() == 1 => {
                return self.cast(&arguments[0], &syntax::named_type(owner.clone()), span);
            }
            Some((_, Some(class))) => self.function_of_type(class, name, arguments, hint, span),
            Some((owner, None)) if owner.text == "dimensia" => {
                self.built_in_call(name, None, arguments, hint, span)
            }
            Some((owner, None)) => self.constructor(owner.bare(), name, arguments, hint, span),
        };
        built_in.unwrap_or_else(|| {
            if local.is_none_or(|local| !matches!(self.scope.locals[local].ty, Ty::Error)) {
                let error = self.unknown_function(path, arguments, local.is_some());
                self.problems.report(error);
            }
            self.abandon(arguments, span)
        })
    }

    /// A built-in called by its name alone, which the surrounding Rust may also have.
    fn bare_built_in(
        &mut self,
        name: &Name,
        arguments: &[syntax::Expr],
        hint: Option<&Ty>,
        span: Span,
    ) -> Option<Expr> {
        let import = self.plain_import(name);
        if import.is_some_and(|import| import.segments.last() != Some(&name.text)) {
            return None;
        }
        let value = self.built_in_call(name, None, arguments, hint, span)?;
        // `std::cmp`'s two are often in scope, and mean the same. Plain Rust cannot give them reals.
        let takes_reals = value
            .ty
            .scalar()
            .is_some_and(|scalar| self.inference().class(scalar.class) == Class::Real);
        let may_be_std =
            matches!(name.bare(), "min" | "max") && !(self.env.setting.is_attribute && takes_reals);
        if import.is_none() && name.text != "Some" && !may_be_std {
            self.note_built_in(std::slice::from_ref(name), None);
        }
        Some(value)
    }

    /// `f64::max(a, b)` or `i64::abs(n)`, whose type decides that of a literal.
    fn function_of_type(
        &mut self,
        class: Class,
        name: &Name,
        arguments: &[syntax::Expr],
        hint: Option<&Ty>,
        span: Span,
    ) -> Option<Expr> {
        let has_either_class = Math::named(name.bare()).is_some_and(Math::works_on_integers);
        if class != Class::Real && !has_either_class {
            return None;
        }
        let value = self.built_in_call(name, None, arguments, hint, span)?;
        if let Some(scalar) = value.ty.scalar() {
            // A decided class stays: `f64::max` has always served for integers too.
            self.inference_mut().equate_classes(scalar.class, class);
        }
        Some(value)
    }

    /// Checks the arguments of a call that has failed, for mistakes of their own.
    pub(super) fn abandon(&mut self, arguments: &[syntax::Expr], span: Span) -> Expr {
        for argument in arguments.iter().filter(|argument| {
            !matches!(argument.kind, ExprKind::Closure { .. } | ExprKind::Path(_))
        }) {
            self.infer(argument);
        }
        Expr::error(span)
    }

    /// Whether there are `count` arguments; if not, that is reported.
    pub(super) fn arity(&mut self, name: &Name, count: usize, arguments: &[syntax::Expr]) -> bool {
        if arguments.len() != count {
            self.problems.report(Diagnostic::mistake(
                name.span,
                BodyMistake::Arity {
                    function: name.text.clone(),
                    wanted: count,
                    found: arguments.len(),
                    parameters: None,
                },
            ));
        }
        arguments.len() == count
    }

    fn unknown_function(
        &mut self,
        path: &[Name],
        arguments: &[syntax::Expr],
        is_variable: bool,
    ) -> Diagnostic {
        let (name, span) = (&path[path.len() - 1], path[0].span.to(path[path.len() - 1].span));

        let is_value = is_variable
            || self.item(path).is_some()
            || matches!(name.bare(), "PI" | "TAU")
            || path[0].text == "si";
        let namespace = match (path, arguments) {
            ([_], _) if matches!(name.bare(), "Ok" | "Err") => {
                return Diagnostic::mistake(span, Lacking::Result);
            }
            (_, [argument]) if is_value => {
                return Diagnostic::mistake(
                    span,
                    NameMistake::ValueAsFunction {
                        path: path_text(path),
                        argument: argument.to_string(),
                    },
                );
            }
            ([_], _)
                if matches!(
                    self.env.lookup(Namespace::Module, name),
                    Some(Definition::Function(_))
                ) =>
            {
                return Diagnostic::mistake(
                    span,
                    NameMistake::LawAsFunction { name: name.text.clone() },
                );
            }
            ([_], _) => Namespace::Value,
            ([owner, _], _) => match self.owner(owner).flatten() {
                Some(id) => Namespace::Member(id),
                None => return super::names::outside_the_block(path, span),
            },
            _ => return super::names::outside_the_block(path, span),
        };
        let own = self.env.names_in(namespace);
        let built_in = Math::ALL
            .iter()
            .map(|f| f.name())
            .chain(Linear::NAMED.iter().map(|f| f.name()))
            .chain(["diff", "grad", "powi"]);
        let nearest = nearest(name.bare(), own.iter().map(String::as_str).chain(built_in));
        let mistake = NameMistake::UnknownFunction {
            path: path_text(path),
            name: name.text.clone(),
            nearest,
        };
        Diagnostic::mistake(span, mistake)
    }

    pub(super) fn call_function(
        &mut self,
        function: FunctionId,
        name: &Name,
        receiver: Option<Operand>,
        arguments: &[syntax::Expr],
        span: Span,
    ) -> Expr {
        let callee = &self.env.program.functions[function];

        if !callee.generics.is_empty() && self.env.open_signatures.contains(&function) {
            let error = Diagnostic::mistake(
                name.span,
                ItemMistake::OpenGenericRecursion { name: name.text.clone() },
            );
            return self.problems.fail(error);
        }
        self.mentions.callees.push(function);
        let Some((generics, parameters, result)) = self.instantiate(function, span) else {
            return Expr::error(span);
        };
        self.problems.saw_error |= parameters.iter().any(|parameter| parameter.ty.has_error());
        let as_method = receiver.is_some();
        let written = &parameters[usize::from(as_method)..];
        if written.len() != arguments.len() {
            let mistake = BodyMistake::Arity {
                function: name.text.clone(),
                wanted: written.len(),
                found: arguments.len(),
                parameters: Some(written.iter().map(|parameter| parameter.name.clone()).collect()),
            };
            self.problems.report(Diagnostic::mistake(name.span, mistake));
            return Expr { ty: result, ..self.abandon(arguments, span) };
        }
        let mut values = Vec::new();
        if let Some((source, value)) = receiver {
            if matches!(parameters[0].ty, Ty::Reference { mutable: true, .. }) {
                self.require_writable(source, &value, true);
            }
            values.push(value);
        }
        for (argument, parameter) in arguments.iter().zip(written) {
            let subject =
                Subject::Parameter { name: parameter.name.clone(), function: name.text.clone() };
            values.push(self.expecting(argument, parameter.ty.clone(), subject));
        }
        let result = self.with_lengths(function, &values, &result);
        Expr::new(Node::Call { function, arguments: values, generics, as_method }, result, span)
    }

    /// A function's signature with an unknown for each generic dimension.
    fn instantiate(
        &mut self,
        function: FunctionId,
        span: Span,
    ) -> Option<(Vec<Dim>, Vec<Parameter>, Ty)> {
        let callee = &self.env.program.functions[function];
        if callee.generics.is_empty() {
            return Some((Vec::new(), callee.parameters.clone(), callee.result.clone()));
        }
        let inference = &mut self.env.program.inference;
        let dims: Vec<Dim> = callee.generics.iter().map(|_| inference.fresh_dim()).collect();
        // What is passed as a bare `D` shares a kind as well as a dimension.
        let kinds: Vec<Kind> = callee.generics.iter().map(|_| inference.fresh_kind()).collect();
        let mut outcome = Ok(());
        let mut replace = |scalar: &Scalar| {
            let bare = callee
                .generics
                .iter()
                .position(|base| scalar.dim.known == Dimension::from(base.clone()));
            let dim = scalar
                .dim
                .instantiate(&callee.generics, &dims)
                .map_err(|overflow| outcome = Err(overflow))
                .unwrap_or_default();
            Scalar {
                dim,
                kind: bare.map_or_else(|| scalar.kind.clone(), |i| kinds[i].clone()),
                ..scalar.clone()
            }
            .into()
        };
        let parameters = callee
            .parameters
            .iter()
            .map(|p| Parameter { name: p.name.clone(), ty: p.ty.map_scalars(&mut replace) })
            .collect();
        let result = callee.result.map_scalars(&mut replace);
        self.problems.exactly(span, outcome).map(|()| (dims, parameters, result))
    }

    /// `result` with the callee's `const N`s replaced by the lengths that the arguments have.
    fn with_lengths(&self, function: FunctionId, arguments: &[Expr], result: &Ty) -> Ty {
        let callee = &self.env.program.functions[function];
        if callee.const_generics.is_empty() {
            return result.clone();
        }
        let mut lengths: Vec<(Size, Size)> = Vec::new();
        for (parameter, argument) in callee.parameters.iter().zip(arguments) {
            lengths.extend(
                sizes(&parameter.ty).into_iter().zip(sizes(&self.inference().shape(&argument.ty))),
            );
        }
        let actual = |size: &Size| {
            let mut given = lengths.iter().filter(|(declared, _)| {
                size.known().is_none() && declared.to_string() == size.to_string()
            });
            given.next().map_or_else(|| size.clone(), |(_, actual)| actual.clone())
        };
        resized(result, &actual)
    }
}

/// The class that `f64` or an integer type names.
fn number_class(name: &str) -> Option<Class> {
    if name == "f64" {
        return Some(Class::Real);
    }
    syntax::INTEGERS.iter().find(|integer| **integer == name).map(|integer| Class::Integer(integer))
}

fn sizes(ty: &Ty) -> Vec<Size> {
    let mut found = Vec::new();
    ty.any(&mut |part| {
        match part {
            Ty::Of(Container::Array(size), _) => found.push(size.clone()),
            Ty::Of(Container::Matrix(rows, columns), _) => {
                found.extend([rows.clone(), columns.clone()])
            }
            _ => {}
        }
        false
    });
    found
}

fn resized(ty: &Ty, actual: &dyn Fn(&Size) -> Size) -> Ty {
    match ty.map_parts(&mut |part| resized(part, actual)) {
        Ty::Of(Container::Array(size), element) => Ty::Of(Container::Array(actual(&size)), element),
        Ty::Of(Container::Matrix(rows, columns), element) => {
            Ty::Of(Container::Matrix(actual(&rows), actual(&columns)), element)
        }
        other => other,
    }
}

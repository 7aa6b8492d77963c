//! Names used as values: variables, constants, `si::` and Rust's own.

use std::rc::Rc;

use dimensia_units::catalogue;

use super::Typer;
use super::counts::Outsider;
use super::scope::Binding;
use crate::check::environment::Namespace;
use crate::diagnostic::{
    BodyMistake, Diagnostic, Lacking, NameMistake, PathAdvice, ValueHome, nearest,
};
use crate::ids::Id;
use crate::model::{
    BuiltIn, Class, ConstId, Container, Definition, Dim, Exact, Expr, LocalId, Mention, Node,
    OwnerId, Scalar, Ty, mathematical_constant,
};
use crate::syntax::{self, ExprKind, INTEGERS, Import, Name, Span, path_text};

impl Typer<'_, '_> {
    pub(super) fn path(&mut self, path: &[Name], span: Span) -> Expr {
        if let [name] = path {
            match self.binding_of(name) {
                Some(Binding::Local(local)) => return self.local(local, name),
                Some(Binding::Const(constant)) => return self.constant(constant, span),
                Some(Binding::Outer) => {
                    let mistake = BodyMistake::VariableInConstant { name: name.text.clone() };
                    return self.problems.fail(Diagnostic::mistake(name.span, mistake));
                }
                Some(Binding::Import) | None => {}
            }
        }
        let import = self.plain_import(&path[0]);
        let is_hidden = import.is_some_and(|import| import.scope.is_some());
        match self.item(path).filter(|_| !is_hidden) {
            Some(Definition::Const(constant)) => {
                self.warn_of_ended_import(&path[0]);
                return self.constant(constant, span);
            }
            Some(Definition::Function(_)) => {
                return self.problems.fail(Diagnostic::mistake(
                    span,
                    NameMistake::FunctionAsValue { path: path_text(path) },
                ));
            }
            Some(_) => return Expr::error(span),
            None => {}
        }
        let found = match import {
            Some(import) => self.built_in(&through(import, path), span),
            None => self.unimported_built_in(path, span),
        };
        found.unwrap_or_else(|| match path {
            [name] if !name.text.contains(char::is_lowercase) => self.outside_integer(name),
            _ => self.problems.fail(self.unknown_value(path, span)),
        })
    }

    /// What `name` is bound to in the body. A local of a `macro_rules!` does not hide an item that
    /// its caller named.
    pub(super) fn binding_of(&self, name: &Name) -> Option<Binding> {
        let binding = self.scope.resolve(name)?;
        if let Binding::Local(local) = binding
            && self.env.has_value(name.bare())
            && self.scope.locals[local].name.expansion() != name.expansion()
        {
            return None;
        }
        Some(binding)
    }

    /// A built-in constant that no `use` in scope leads to.
    fn unimported_built_in(&mut self, path: &[Name], span: Span) -> Option<Expr> {
        let segments: Vec<&str> = path.iter().map(Name::bare).collect();
        let Some(value) = self.built_in(&segments, span) else {
            // In a formula, a `use` in one function serves the others too.
            let mut imports =
                self.env.source.imports.iter().filter(|_| !self.env.setting.is_attribute);
            let import =
                imports.find(|import| !import.is_checked() && import.name.text == path[0].text)?;
            return self.built_in(&through(import, path), span);
        };
        let number = match (&segments[..], &value.node) {
            ([.., "f64", _] | ["f64", ..] | ["std" | "core" | "dimensia", ..], _) => {
                return Some(value);
            }
            (_, Node::Float(number)) => *number,
            (_, Node::Physical(constant)) => {
                Exact::signed(constant.negative, Some(constant.magnitude.clone())).to_f64()
            }
            _ => return Some(value),
        };
        self.note_built_in(path, Some(number));
        Some(value)
    }

    /// Has rustc look whether the surrounding Rust means something else by `path`.
    pub(super) fn note_built_in(&mut self, path: &[Name], value: Option<f64>) {
        let is_it =
            |known: &BuiltIn| known.path.iter().map(Name::bare).eq(path.iter().map(Name::bare));
        if !self.env.program.built_ins.iter().any(is_it) {
            self.env.program.built_ins.push(BuiltIn {
                path: path.to_vec(),
                value,
                is_rust: self.env.setting.is_attribute,
            });
        }
    }

    /// A constant of the surrounding Rust. An integer has no dimension to get wrong, so it is
    /// accepted if its use makes it one; rustc then confirms that it is. Its dimension stays open
    /// until then, so that a misspelt variable causes no second error.
    fn outside_integer(&mut self, name: &Name) -> Expr {
        let inference = &mut self.env.program.inference;
        let (class, dim) = (inference.fresh_class(), inference.fresh_dim());
        let error = self.unknown_value(std::slice::from_ref(name), name.span);
        self.uses.outsiders.push(Outsider { name: name.clone(), class, dim: dim.clone(), error });
        Expr::new(Node::Outside(name.clone()), Scalar::bare(class, dim).into(), name.span)
    }

    /// `f64::MAX` or `f64::MIN` where it starts a search for an extreme, and so stands for infinity.
    pub(super) fn sentinel(&mut self, source: &syntax::Expr) -> Option<Expr> {
        let (sign, inner) = if let ExprKind::Negate(inner) = &source.kind {
            (-1.0, &**inner)
        } else {
            (1.0, source)
        };
        let ExprKind::Path(path) = &inner.kind else { return None };
        let value = match &path[..] {
            [.., ty, name] if ty.text == "f64" && name.text == "MAX" => sign * f64::MAX,
            [.., ty, name] if ty.text == "f64" && name.text == "MIN" => sign * f64::MIN,
            _ => return None,
        };
        self.mentions.has_sentinel = true;
        Some(Expr::new(Node::Sentinel(value), self.inference_mut().fresh_real(), source.span))
    }

    fn local(&mut self, local: LocalId, name: &Name) -> Expr {
        let found = &mut self.scope.locals[local];
        found.reused |=
            std::mem::replace(&mut found.used, true) || local.index() < self.scope.repeated_from;
        Expr::new(Node::Local(local), found.ty.clone(), name.span)
    }

    pub(super) fn constant(&mut self, constant: ConstId, span: Span) -> Expr {
        let found = &self.env.program.consts[constant];
        self.problems.saw_error |= found.body.as_ref().is_some_and(|body| !body.is_sound);
        self.mentions.constants.push(Mention::Const(constant));
        self.env.program.used_consts.insert(constant);
        Expr::new(Node::Const(constant), found.ty.clone(), span)
    }

    /// The function or constant that a path names, in the block, a struct or a `pi` module.
    pub(super) fn item(&mut self, path: &[Name]) -> Option<Definition> {
        match path {
            [name] => self.env.lookup(Namespace::Value, name),
            [owner, name] => match self.owner(owner)? {
                Some(id) => self.env.lookup(Namespace::Member(id), name),
                None => Some(Definition::Broken),
            },
            _ => None,
        }
    }

    /// The id of a struct or `pi` module; the inner `None` if that item is broken.
    pub(super) fn owner(&mut self, name: &Name) -> Option<Option<OwnerId>> {
        match self
            .context
            .struct_named(self.env, name)
            .map(Definition::Module)
            .or_else(|| self.env.lookup(Namespace::Module, name))?
        {
            Definition::Module(id) => Some(Some(id)),
            Definition::Function(_) => None,
            _ => Some(None),
        }
    }

    fn built_in(&mut self, segments: &[&str], span: Span) -> Option<Expr> {
        let inference = &mut self.env.program.inference;
        let mut float = |value: f64| {
            let dim = if value.is_finite() { Dim::ONE } else { inference.fresh_dim() };
            Expr::new(Node::Float(value), Scalar::bare(Class::Real, dim).into(), span)
        };
        Some(match *segments {
            ["None"] => Expr::new(
                Node::Option(None),
                inference.fresh_type().inside(Container::Option),
                span,
            ),
            // `E` alone is more often a forgotten energy than Euler's number.
            [name] if name != "E" => float(mathematical_constant(name)?),
            // Plain Rust would round it to `f32`.
            [.., "f32", "consts", _] if self.env.setting.is_attribute => return None,
            [.., "consts", name] => float(mathematical_constant(name)?),
            [.., "f64", "INFINITY"] => float(f64::INFINITY),
            [.., "f64", "NEG_INFINITY"] => float(f64::NEG_INFINITY),
            [.., "f64", "NAN"] => float(f64::NAN),
            [.., "f64", "EPSILON"] => float(f64::EPSILON),
            [.., "f64", "MAX"] => float(f64::MAX),
            [.., "f64", "MIN"] => float(f64::MIN),
            [.., "f64", "MIN_POSITIVE"] => float(f64::MIN_POSITIVE),
            [integer, limit @ ("MAX" | "MIN")] => {
                let integer = INTEGERS.iter().find(|name| **name == integer)?;
                let limit = if limit == "MAX" { "MAX" } else { "MIN" };
                Expr::new(
                    Node::Limit(integer, limit),
                    Ty::dimensionless(Class::Integer(integer)),
                    span,
                )
            }
            [.., "si", name] => {
                let constant = catalogue::constant(name)?;
                let ty = Scalar::real(constant.dimension.clone()).into();
                self.mentions.constants.push(Mention::Value(format!("si::{name}"), Ty::clone(&ty)));
                Expr::new(Node::Physical(Rc::new(constant)), ty, span)
            }
            _ => return None,
        })
    }

    fn unknown_value(&self, path: &[Name], span: Span) -> Diagnostic {
        let name = path[path.len() - 1].bare();
        match path {
            [.., module, _] if module.text == "si" => {
                let is_respelt = |known: &&str| {
                    known.replace('_', "").eq_ignore_ascii_case(&name.replace('_', ""))
                };
                let nearest = catalogue::constant_names()
                    .find(is_respelt)
                    .or_else(|| catalogue::nearest(name, catalogue::constant_names()));
                let mistake = NameMistake::UnknownConstant {
                    name: name.into(),
                    nearest: nearest.map(str::to_owned),
                };
                Diagnostic::mistake(span, mistake)
            }
            [_] => {
                let own = self.env.names_in(Namespace::Value);
                let candidates = self
                    .scope
                    .bindings
                    .iter()
                    .map(|(bound, _)| bound.as_str())
                    .chain(own.iter().map(String::as_str));
                let home = if self.env.source.captures.is_some() {
                    ValueHome::With
                } else if self.env.setting.is_attribute && !name.contains(char::is_lowercase) {
                    ValueHome::CheckedConstant
                } else {
                    ValueHome::Parameter
                };
                let mistake = NameMistake::UnknownValue {
                    name: name.into(),
                    nearest: nearest(name, candidates.chain(["PI", "TAU"])),
                    is_physical_constant: catalogue::constant(name).is_some(),
                    is_unit: catalogue::unit(name).is_ok(),
                    home,
                };
                Diagnostic::mistake(span, mistake)
            }
            _ => outside_the_block(path, span),
        }
    }
}

/// `path` with its first name replaced by what that imports.
fn through<'a>(import: &'a Import, path: &'a [Name]) -> Vec<&'a str> {
    import.segments.iter().map(String::as_str).chain(path[1..].iter().map(Name::bare)).collect()
}

pub fn outside_the_block(path: &[Name], span: Span) -> Diagnostic {
    let text = path_text(path);
    let unknown =
        |advice| Diagnostic::mistake(span, NameMistake::UnknownPath { path: text.clone(), advice });
    if path.iter().any(|name| name.text == "Duration") {
        return unknown(PathAdvice::Duration);
    }
    if matches!(path[0].bare(), "std" | "core" | "f64" | "Vec" | "nalgebra")
        || crate::check::written::matrix_alias(path[0].bare()).is_some()
    {
        return unknown(PathAdvice::Vouch);
    }
    if let [owner, _] = path
        && owner.text != "Self"
        && owner.text.starts_with(char::is_uppercase)
    {
        let owner = owner.text.clone();
        return Diagnostic::mistake(span, Lacking::Member { owner, path: text });
    }
    unknown(PathAdvice::ImportOrVouch)
}

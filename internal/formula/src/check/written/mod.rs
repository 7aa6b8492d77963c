//! Written types and dimensions to the model's.

mod units;

use std::rc::Rc;

use dimensia_units::{Dimension, catalogue};

pub use units::{ANGLE, implied_by, with_force_units};

use super::body::Binding;
use super::environment::{Context, Environment, Namespace};
use super::problems::Problems;
use crate::diagnostic::{
    Diagnostic, DimensionAdvice, ItemMistake, Lacking, NameMistake, Role, TypeMistake,
    VectorMistake, nearest,
};
use crate::model::{Class, Container, Definition, Kind, Parameter, Scalar, Size, Ty, Unit};
use crate::syntax::{self, INTEGERS, Length, Name, Product, Span, TypeKind};

/// What `_`, and in ordinary Rust `f64`, stand for.
#[derive(Clone, Copy, PartialEq)]
pub enum Holes {
    /// `_` is a real number of any dimension.
    Number,
    /// `_` is any type.
    AnyType,
    /// As `AnyType`, and `f64` is a real number of any dimension.
    AnyTypeAndF64,
}

/// The rows and columns of nalgebra's aliases: `Vector3`, `Matrix2`, `Matrix2x3`.
pub fn matrix_alias(name: &str) -> Option<(usize, usize)> {
    let size = |text: &str| text.parse().ok().filter(|size| (1..=6).contains(size));
    if let Some(rows) = name.strip_prefix("Vector") {
        return Some((size(rows)?, 1));
    }
    let sizes = name.strip_prefix("Matrix")?;
    let (rows, columns) = sizes.split_once('x').unwrap_or((sizes, sizes));
    size(rows).zip(size(columns))
}

pub struct Resolver<'a, 's> {
    pub env: &'a mut Environment<'s>,
    pub context: &'a Context,
    /// The names of the body that the type is written in, innermost last.
    pub bindings: &'a [(String, Binding)],
    pub problems: &'a mut Problems,
}

pub struct Signature {
    pub parameters: Vec<Parameter>,
    pub result: Ty,
}

impl Resolver<'_, '_> {
    pub fn signature(self, syntax: &syntax::Function) -> Signature {
        let lengths = syntax.generics.consts.iter();
        let bindings: Vec<_> =
            lengths.map(|(name, _)| (name.bare().to_owned(), Binding::Outer)).collect();
        let mut resolver = Resolver { bindings: &bindings, ..self };
        let mut parameters: Vec<Parameter> = Vec::new();
        for syntax::Parameter { pattern, ty } in &syntax.parameters {
            let name = pattern
                .as_name()
                .map_or_else(|| pattern.to_string(), |name| name.bare().to_owned());
            if name != "_" && parameters.iter().any(|earlier| earlier.name == name) {
                let mistake = ItemMistake::RepeatedParameter { name: name.clone() };
                resolver.problems.report(Diagnostic::mistake(pattern.span, mistake));
            }
            parameters.push(Parameter { name, ty: resolver.resolve(ty, Holes::Number) });
        }
        Signature { parameters, result: resolver.resolve(&syntax.result, Holes::AnyType) }
    }

    /// A type that is written in a body.
    pub fn local(&mut self, ty: &syntax::Type) -> Ty {
        self.resolve(ty, self.local_holes())
    }

    /// How `f64` is read in a function's body.
    pub fn local_holes(&self) -> Holes {
        if self.env.setting.is_attribute { Holes::AnyTypeAndF64 } else { Holes::AnyType }
    }

    pub fn resolve(&mut self, ty: &syntax::Type, holes: Holes) -> Ty {
        let resolved = match &ty.kind {
            TypeKind::Error => Ty::Error,
            TypeKind::Quantity(dimension, Some(unit)) => {
                self.quantity_in(dimension.as_ref(), unit).map_or(Ty::Error, Ty::from)
            }
            TypeKind::Quantity(None, None) if holes == Holes::Number => {
                self.env.program.inference.fresh_real()
            }
            TypeKind::Quantity(None, None) => self.env.program.inference.fresh_type(),
            TypeKind::Quantity(Some(product), None) => {
                match product.lone_name().and_then(|name| self.rust_type(name, holes)) {
                    Some(ty) => ty,
                    None => self.dimension(product).map_or(Ty::Error, Ty::from),
                }
            }
            TypeKind::Reference { lifetime, mutable, target } => Ty::Reference {
                mutable: *mutable,
                lifetime: lifetime.as_ref().map(|name| name.bare().into()),
                target: Rc::new(self.resolve(target, holes)),
            },
            TypeKind::Slice(element) => self.resolve(element, holes).inside(Container::Slice),
            TypeKind::Array(element, length) => {
                self.resolve(element, holes).inside(Container::Array(self.size(length)))
            }
            TypeKind::Tuple(parts) => {
                Ty::Tuple(parts.iter().map(|part| self.resolve(part, holes)).collect())
            }
            TypeKind::Applied { name, lifetimes, element, lengths } => {
                let element = element.as_ref().map(|element| self.resolve(element, holes));
                self.applied(name, lifetimes, element, lengths)
            }
        };
        self.problems.saw_error |= matches!(resolved, Ty::Error);
        resolved
    }

    /// The type that a name has if it is not a dimension.
    fn rust_type(&mut self, name: &Name, holes: Holes) -> Option<Ty> {
        match name.bare() {
            "Self" => self.context.owner.clone(),
            "bool" => Some(Ty::Bool),
            "str" => Some(Ty::Text),
            "String" if self.env.lookup(Namespace::Type, name).is_none() => Some(Ty::String),
            "f64" if holes == Holes::AnyTypeAndF64 => Some(self.env.program.inference.fresh_real()),
            text => match INTEGERS.iter().find(|integer| **integer == text) {
                Some(integer) => Some(Ty::dimensionless(Class::Integer(integer))),
                None => self
                    .context
                    .struct_named(self.env, name)
                    .map(|id| Ty::Struct { id, lifetimes: Vec::new() }),
            },
        }
    }

    fn applied(
        &mut self,
        name: &Name,
        lifetimes: &[Name],
        element: Option<Ty>,
        lengths: &[Length],
    ) -> Ty {
        let sizes: Vec<Size> = lengths.iter().map(|length| self.size(length)).collect();
        let container = match (name.bare(), &sizes[..], matrix_alias(name.bare())) {
            ("Vec", [], _) => Some(Container::Vec),
            ("Option", [], _) => Some(Container::Option),
            ("SVector", [rows], _) => Some(Container::Matrix(rows.clone(), Size::Known(1))),
            ("SMatrix", [rows, columns], _) => {
                Some(Container::Matrix(rows.clone(), columns.clone()))
            }
            (_, [], Some((rows, columns))) => {
                Some(Container::Matrix(Size::Known(rows), Size::Known(columns)))
            }
            _ => None,
        };
        let error = match (self.context.struct_named(self.env, name), container, element) {
            (Some(id), _, None) => {
                return Ty::Struct {
                    id,
                    lifetimes: lifetimes.iter().map(|name| name.bare().into()).collect(),
                };
            }
            (None, Some(Container::Matrix(..)), Some(element))
                if !matches!(element, Ty::Number(_) | Ty::Unknown(_) | Ty::Error) =>
            {
                Diagnostic::mistake(
                    name.span,
                    VectorMistake::NotOfNumbers { owner: name.text.clone() },
                )
            }
            (None, Some(container), Some(element)) => return element.inside(container),
            _ => Diagnostic::mistake(name.span, Lacking::Container(name.text.clone())),
        };
        self.problems.report(error);
        Ty::Error
    }

    pub fn size(&mut self, length: &Length) -> Size {
        let bound = self.bindings.iter().rfind(|(name, _)| *name == length.text);
        let constant = match bound.map(|(_, binding)| *binding) {
            Some(Binding::Const(constant)) => Some(constant),
            Some(Binding::Local(_) | Binding::Outer) => None,
            Some(Binding::Import) | None => {
                match self.env.lookup(Namespace::Value, &Name::new(&length.text, Span::call_site()))
                {
                    Some(Definition::Const(constant)) => Some(constant),
                    _ => None,
                }
            }
        };
        let value = constant.and_then(|constant| {
            self.env.program.consts[constant].exact.as_ref()?.to_rational()?.to_integer()
        });
        let known = value
            .and_then(|value| usize::try_from(value).ok())
            .or_else(|| length.text.parse().ok());
        known.map_or_else(|| Size::Written(Rc::new(length.clone())), Size::Known)
    }

    /// A lone name keeps its kind and temperature weight; a product has neither.
    pub fn dimension(&mut self, product: &Product) -> Option<Scalar> {
        if let Some(name) = product.lone_name() {
            return self.named_dimension(name);
        }
        let factors: Vec<_> = product
            .factors
            .iter()
            .map(|(name, exponent)| Some((self.named_dimension(name)?, *exponent)))
            .collect();
        let mut dimension = Dimension::ONE;
        for factor in factors {
            let (scalar, exponent) = factor?;
            dimension = self
                .problems
                .exactly(product.span, dimension.try_mul_pow(&scalar.dim.known, exponent))?;
        }
        // A generic dimension is another at each call.
        let is_generic =
            self.context.generics.iter().any(|base| !dimension.exponent(base).is_zero());
        let is_spelled = !dimension.is_dimensionless() && !is_generic;
        let spelling = is_spelled.then(|| product.text.as_str().into());
        Some(Scalar { spelling, ..Scalar::real(dimension) })
    }

    fn named_dimension(&mut self, name: &Name) -> Option<Scalar> {
        let text = name.bare();
        if let Some(base) = self.context.generics.iter().find(|base| base.name() == text) {
            return Some(Scalar::real(base.clone().into()));
        }
        let error = match self
            .context
            .struct_named(self.env, name)
            .map(Definition::Struct)
            .or_else(|| self.env.lookup(Namespace::Type, name))
        {
            Some(Definition::Dimension(scalar, _)) => return Some((*scalar).clone()),
            Some(Definition::Struct(_)) => Diagnostic::mistake(
                name.span,
                NameMistake::StructAsDimension { name: name.text.clone() },
            ),
            Some(_) => return None,
            None if text == "f64" => return Some(Scalar::real(Dimension::ONE)),
            None => match catalogue::dimension(text) {
                Some(named) => {
                    let is_symbol = text.len() == 1 || matches!(text, "Theta" | "Θ");
                    let (kind, name) = (
                        named.kind.map_or(Kind::None, Kind::BuiltIn),
                        (!is_symbol).then(|| named.name.into()),
                    );
                    return Some(Scalar {
                        kind,
                        weight: named.weight,
                        name,
                        ..Scalar::real(named.dimension)
                    });
                }
                None => self.unknown_dimension(name),
            },
        };
        self.problems.reported(Err(error))
    }

    fn unknown_dimension(&self, name: &Name) -> Diagnostic {
        let text = name.bare();
        let ambiguous = |base, quantity| {
            let mistake = NameMistake::AmbiguousSymbol { symbol: text.into(), base, quantity };
            Diagnostic::mistake(name.span, mistake)
        };
        let advice = match (text, catalogue::unit(text)) {
            ("N", _) => return ambiguous("Amount", "Force"),
            ("J", _) => return ambiguous("LuminousIntensity", "Energy"),
            ("f32", _) => DimensionAdvice::F32,
            ("Self", _) => DimensionAdvice::NeedsImpl,
            (_, Ok(unit)) if text.len() > 1 || text.starts_with(char::is_lowercase) => {
                DimensionAdvice::UnitOf(catalogue::name_of(&unit.dimension).unwrap_or("_"))
            }
            _ if text.len() == 1 => DimensionAdvice::DeclareGeneric,
            _ => {
                let own = self.env.names_in(Namespace::Type);
                let built_in = catalogue::dimension_names().map(|name| -> &str { name });
                match nearest(text, own.iter().map(String::as_str).chain(built_in)) {
                    Some(nearest) => DimensionAdvice::Nearest(nearest),
                    None => return Diagnostic::mistake(name.span, Lacking::Type(text.into())),
                }
            }
        };
        Diagnostic::mistake(name.span, NameMistake::UnknownDimension { name: text.into(), advice })
    }

    /// A declared type with its `_`s filled in and a unit on every real number.
    pub fn close(&mut self, ty: &Ty, name: &Name, role: Role) -> Ty {
        let closed = match ty {
            Ty::Unknown(_) => match self.env.program.inference.shape(ty) {
                Ty::Unknown(_) | Ty::Never => None,
                // The units of what it was inferred from are not its own.
                inferred => Some(self.close(
                    &inferred.map_scalars(&mut |s| Scalar { unit: None, ..s.clone() }.into()),
                    name,
                    role,
                )),
            },
            Ty::Number(scalar) => self.env.program.inference.closed(scalar).map(|mut scalar| {
                if scalar.unit.is_none() && scalar.class == Class::Real {
                    let scale = self.context.system.scale_of(&scalar.dim.known);
                    let Some(scale) = self.problems.exactly(name.span, scale) else {
                        return Ty::Error;
                    };
                    scalar.unit = Some(Rc::new(Unit { frame: scale.into(), text: None }));
                }
                scalar.into()
            }),
            Ty::Closure(..) | Ty::Of(Container::Iterator, _) => {
                self.problems.report(Diagnostic::mistake(name.span, TypeMistake::LazyResult));
                Some(Ty::Error)
            }
            _ => Some(ty.map_parts(&mut |part| self.close(part, name, role))),
        };
        closed.unwrap_or_else(|| {
            let mistake = TypeMistake::Undecided { role, name: name.text.clone() };
            self.problems.report(Diagnostic::mistake(name.span, mistake));
            Ty::Error
        })
    }
}

//! Types: a Rust shape with a dimension, kind and unit at each number.

use std::rc::Rc;

use dimensia_units::{Dimension, Overflow, Rational, Scale, catalogue};

use super::{ClassId, Dim, KindId, OwnerId, TypeId};
use crate::syntax::Length;

#[derive(Clone, Debug)]
pub enum Ty {
    /// The type of a mistake already reported. It fits everything.
    Error,
    /// The type of `return`, `break` and `panic!`.
    Never,
    Unknown(TypeId),
    Bool,
    Text,
    /// A label that a struct carries along.
    String,
    Ordering,
    Number(Rc<Scalar>),
    Tuple(Vec<Ty>),
    Of(Container, Rc<Ty>),
    Reference {
        mutable: bool,
        lifetime: Option<Rc<str>>,
        target: Rc<Ty>,
    },
    Struct {
        id: OwnerId,
        lifetimes: Vec<Rc<str>>,
    },
    Closure(Vec<Ty>, Rc<Ty>),
}

#[derive(Clone, Debug)]
pub enum Container {
    Array(Size),
    Slice,
    Vec,
    Option,
    Iterator,
    /// nalgebra's, by rows and columns.
    Matrix(Size, Size),
}

#[derive(Clone, Debug)]
pub enum Size {
    Known(usize),
    /// A constant that only rustc can evaluate.
    Written(Rc<Length>),
}

#[derive(Clone, Debug)]
pub struct Scalar {
    pub class: Class,
    pub dim: Dim,
    pub kind: Kind,
    /// 1 for a point on a temperature scale, 0 for an interval.
    pub weight: Option<i32>,
    /// Meaningful in declared types only: `lower` works out the unit of everything else.
    pub unit: Option<Rc<Unit>>,
    /// The quantity's declared name, such as `Stress`.
    pub name: Option<Rc<str>>,
    /// The product that it was declared as, such as `Length * Velocity`.
    pub spelling: Option<Rc<str>>,
}

/// Whether a number is an `f64` or an integer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    Real,
    Integer(&'static str),
    Unknown(ClassId),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    None,
    BuiltIn(catalogue::Kind),
    /// Implied by a unit such as `Hz`: it clashes with built-in kinds but not with a user's.
    Implied(catalogue::Kind),
    Custom(Rc<str>, u64),
    Unknown(KindId),
}

/// How a number relates to its value: `SI = number * scale + offset`.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub scale: Scale,
    /// Non-zero only on temperature scales.
    pub offset: Rational,
}

#[derive(Clone, Debug)]
pub struct Unit {
    pub frame: Frame,
    /// As written; `None` for the unit of the item's system.
    pub text: Option<String>,
}

impl Frame {
    pub const SI: Self = Self { scale: Scale::ONE, offset: Rational::ZERO };

    pub fn is_si(&self) -> bool {
        self.scale.is_one() && self.offset.is_zero()
    }

    /// The frame of `rpm` and its like for a value of this kind: a turn is 2π for an angular
    /// velocity, and 1 for a frequency.
    pub fn turning(&self, kind: &Kind) -> Result<Self, Overflow> {
        if kind.built_in() != Some(catalogue::Kind::AngularVelocity) {
            return Ok(self.clone());
        }
        let two = Scale::from_rational(Rational::integer(2)).unwrap_or(Scale::ONE);
        Ok(self.scale.try_mul(&two)?.try_mul(&Scale::pi())?.into())
    }
}

impl From<Scale> for Frame {
    fn from(scale: Scale) -> Self {
        Self { scale, offset: Rational::ZERO }
    }
}

impl Kind {
    pub fn name(&self) -> Option<&str> {
        match self {
            Self::BuiltIn(kind) | Self::Implied(kind) => Some(kind.name()),
            Self::Custom(name, _) => Some(name),
            Self::None | Self::Unknown(_) => None,
        }
    }

    pub fn built_in(&self) -> Option<catalogue::Kind> {
        match self {
            Self::BuiltIn(kind) | Self::Implied(kind) => Some(*kind),
            _ => None,
        }
    }
}

impl Scalar {
    /// A number with no kind, weight or unit, as a product is.
    pub fn bare(class: Class, dim: Dim) -> Self {
        Self { class, dim, kind: Kind::None, weight: None, unit: None, name: None, spelling: None }
    }

    pub fn real(dimension: Dimension) -> Self {
        Self::bare(Class::Real, dimension.into())
    }
}

impl Size {
    pub fn known(&self) -> Option<usize> {
        match self {
            Self::Known(size) => Some(*size),
            Self::Written(_) => None,
        }
    }

    /// False only if the two are known to differ.
    pub fn may_equal(&self, other: &Self) -> bool {
        self.known().zip(other.known()).is_none_or(|(a, b)| a == b)
    }
}

impl std::fmt::Display for Size {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Known(size) => size.fmt(f),
            Self::Written(length) => f.write_str(&length.text),
        }
    }
}

impl From<Scalar> for Ty {
    fn from(scalar: Scalar) -> Self {
        Self::Number(Rc::new(scalar))
    }
}

impl Ty {
    pub const UNIT: Self = Self::Tuple(Vec::new());

    pub fn dimensionless(class: Class) -> Self {
        Scalar::bare(class, Dim::ONE).into()
    }

    pub fn usize() -> Self {
        Self::dimensionless(Class::Integer("usize"))
    }

    pub fn inside(self, container: Container) -> Self {
        Self::Of(container, Rc::new(self))
    }

    pub fn borrowed(self, mutable: bool) -> Self {
        Self::Reference { mutable, lifetime: None, target: Rc::new(self) }
    }

    pub fn is_unit(&self) -> bool {
        matches!(self, Self::Tuple(parts) if parts.is_empty())
    }

    pub fn scalar(&self) -> Option<&Rc<Scalar>> {
        match self {
            Self::Number(scalar) => Some(scalar),
            _ => None,
        }
    }

    /// Whether `test` holds for this type or any inside it. Structs are not entered.
    pub fn any(&self, test: &mut dyn FnMut(&Ty) -> bool) -> bool {
        test(self)
            || match self {
                Self::Tuple(parts) => parts.iter().any(|part| part.any(test)),
                Self::Of(_, inner) | Self::Reference { target: inner, .. } => inner.any(test),
                Self::Closure(parameters, result) => {
                    parameters.iter().any(|p| p.any(test)) || result.any(test)
                }
                _ => false,
            }
    }

    pub fn has_error(&self) -> bool {
        self.any(&mut |ty| matches!(ty, Self::Error))
    }

    /// The numbers in this type, in order.
    pub fn scalars(&self) -> Vec<Rc<Scalar>> {
        let mut found = Vec::new();
        self.any(&mut |ty| {
            found.extend(ty.scalar().cloned());
            false
        });
        found
    }

    /// This type with each number replaced.
    pub fn map_scalars(&self, replace: &mut dyn FnMut(&Scalar) -> Ty) -> Ty {
        match self {
            Self::Number(scalar) => replace(scalar),
            _ => self.map_parts(&mut |part| part.map_scalars(replace)),
        }
    }

    /// This type with each type directly inside it replaced.
    pub fn map_parts(&self, replace: &mut dyn FnMut(&Ty) -> Ty) -> Ty {
        match self {
            Self::Tuple(parts) => Self::Tuple(parts.iter().map(replace).collect()),
            Self::Of(container, element) => replace(element).inside(container.clone()),
            Self::Reference { mutable, lifetime, target } => Self::Reference {
                mutable: *mutable,
                lifetime: lifetime.clone(),
                target: Rc::new(replace(target)),
            },
            Self::Closure(parameters, result) => {
                let parameters = parameters.iter().map(&mut *replace).collect();
                Self::Closure(parameters, Rc::new(replace(result)))
            }
            _ => self.clone(),
        }
    }
}

/// The extent of a vector or matrix.
#[derive(Clone, Debug)]
pub struct Grid {
    /// Whether it is nalgebra's rather than an array.
    pub nalgebra: bool,
    pub rows: Size,
    /// `None` for a flat array.
    pub columns: Option<Size>,
}

impl Grid {
    /// The extent and the element of `ty`, if it is an array, an array of arrays or a matrix.
    /// The shapes in `ty` must be resolved.
    pub fn of(ty: &Ty) -> Option<(Self, &Ty)> {
        let grid = |nalgebra, rows: &Size, columns: Option<&Size>| Self {
            nalgebra,
            rows: rows.clone(),
            columns: columns.cloned(),
        };
        match ty {
            Ty::Of(Container::Matrix(rows, columns), element) => {
                Some((grid(true, rows, Some(columns)), element))
            }
            Ty::Of(Container::Array(rows), row) => match &**row {
                Ty::Of(Container::Array(columns), element) => {
                    Some((grid(false, rows, Some(columns)), element))
                }
                element => Some((grid(false, rows, None), element)),
            },
            _ => None,
        }
    }

    pub fn filled_with(&self, element: Ty) -> Ty {
        match (self.nalgebra, self.columns.clone()) {
            (true, columns) => element
                .inside(Container::Matrix(self.rows.clone(), columns.unwrap_or(Size::Known(1)))),
            (false, Some(columns)) => element
                .inside(Container::Array(columns))
                .inside(Container::Array(self.rows.clone())),
            (false, None) => element.inside(Container::Array(self.rows.clone())),
        }
    }

    pub fn width(&self) -> Size {
        self.columns.clone().unwrap_or(Size::Known(1))
    }

    pub fn is_vector(&self) -> bool {
        self.columns.is_none() || (self.nalgebra && self.width().known() == Some(1))
    }

    pub fn may_equal(&self, other: &Self) -> bool {
        self.nalgebra == other.nalgebra
            && self.columns.is_some() == other.columns.is_some()
            && self.rows.may_equal(&other.rows)
            && self.width().may_equal(&other.width())
    }
}

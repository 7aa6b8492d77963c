//! Rust's types, as far as the check needs them.

use std::rc::Rc;

use super::DeclarationId;
use crate::ids::ids;
use crate::walk::{ItemId, Name};

ids!(VariableId);

pub type Types = Rc<[Ty]>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Ty {
    /// `_`, or a type that could not be worked out.
    Unknown,
    /// What a mistake, already reported, has hidden.
    Broken,
    Never,
    /// Only while a body's types are being inferred.
    Variable(VariableId),
    /// A generic parameter, counting those of the `impl` or trait first.
    Parameter(usize),
    Primitive(Primitive),
    /// A constant argument, such as a length.
    Const(usize),
    /// A reference or raw pointer, and whether it is mutable.
    Reference(Rc<Ty>, bool),
    Tuple(Types),
    /// The element and the length, which for a slice is unknown.
    Array(Rc<Ty>, Rc<Ty>),
    /// A struct, enum or union.
    Named(ItemId, Types),
    /// Anything that can be called: its parameters, then its result.
    Function(Types),
    /// A type known only by its traits, and whether it is a `dyn` or `impl` type that hides a
    /// value's own. If not, it stands in for a generic parameter.
    Dynamic(Rc<[ItemId]>, bool),
    /// An associated type. First comes the type that has it, then the trait's arguments.
    Associated(Name, Types),
    /// A type of a library that has no signatures.
    Foreign(Name, Types),
    Declared(DeclarationId, Rc<Ty>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Primitive {
    Float(&'static str),
    Integer(&'static str),
    Bool,
    Char,
    Str,
}

const FLOATS: [&str; 2] = ["f64", "f32"];
const INTEGERS: [&str; 12] =
    ["usize", "i32", "u32", "u64", "i64", "u8", "i8", "u16", "i16", "u128", "i128", "isize"];

impl Primitive {
    pub fn named(name: &str) -> Option<Self> {
        let among = |names: &[&'static str]| names.iter().copied().find(|known| *known == name);
        match name {
            "bool" => Some(Self::Bool),
            "char" => Some(Self::Char),
            "str" => Some(Self::Str),
            _ => among(&FLOATS).map(Self::Float).or_else(|| among(&INTEGERS).map(Self::Integer)),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Float(name) | Self::Integer(name) => name,
            Self::Bool => "bool",
            Self::Char => "char",
            Self::Str => "str",
        }
    }
}

impl Ty {
    pub const F64: Self = Self::Primitive(Primitive::Float("f64"));
    pub const I32: Self = Self::Primitive(Primitive::Integer("i32"));
    pub const USIZE: Self = Self::Primitive(Primitive::Integer("usize"));
    pub const BOOL: Self = Self::Primitive(Primitive::Bool);
    pub const STR: Self = Self::Primitive(Primitive::Str);

    pub fn unit() -> Self {
        Self::Tuple(Rc::new([]))
    }

    pub fn borrowed(self) -> Self {
        Self::Reference(Rc::new(self), false)
    }

    pub fn array(self, length: Self) -> Self {
        Self::Array(Rc::new(self), Rc::new(length))
    }

    pub fn is_float(&self) -> bool {
        matches!(self, Self::Primitive(Primitive::Float(_)))
    }

    pub fn is_integer(&self) -> bool {
        matches!(self, Self::Primitive(Primitive::Integer(_)))
    }

    pub fn is_number(&self) -> bool {
        self.is_float() || self.is_integer()
    }

    /// Whether it holds a `&mut`.
    pub fn lends(&self) -> bool {
        self.any(&mut |part| matches!(part, Self::Reference(_, true)))
    }

    pub fn constant(&self) -> Option<usize> {
        match self {
            Self::Const(value) => Some(*value),
            _ => None,
        }
    }

    /// This type without its outer references and declarations.
    pub fn peeled(&self) -> &Self {
        match self {
            Self::Reference(inner, _) | Self::Declared(_, inner) => inner.peeled(),
            other => other,
        }
    }

    /// Whether `test` holds for this type or any written inside it.
    pub fn any(&self, test: &mut impl FnMut(&Self) -> bool) -> bool {
        test(self)
            || match self {
                Self::Reference(inner, _) | Self::Declared(_, inner) => inner.any(test),
                Self::Array(element, length) => element.any(test) || length.any(test),
                Self::Tuple(parts)
                | Self::Named(_, parts)
                | Self::Function(parts)
                | Self::Associated(_, parts)
                | Self::Foreign(_, parts) => parts.iter().any(|part| part.any(test)),
                _ => false,
            }
    }

    /// This type with each type directly inside it replaced.
    pub fn map_parts(&self, replace: &mut dyn FnMut(&Self) -> Self) -> Self {
        let mut all = |parts: &Types| -> Types {
            if parts.is_empty() { parts.clone() } else { parts.iter().map(&mut *replace).collect() }
        };
        match self {
            Self::Tuple(parts) => Self::Tuple(all(parts)),
            Self::Named(item, parts) => Self::Named(*item, all(parts)),
            Self::Function(parts) => Self::Function(all(parts)),
            Self::Associated(name, parts) => Self::Associated(name.clone(), all(parts)),
            Self::Foreign(name, parts) => Self::Foreign(name.clone(), all(parts)),
            Self::Reference(inner, mutable) => Self::Reference(Rc::new(replace(inner)), *mutable),
            Self::Declared(id, inner) => Self::Declared(*id, Rc::new(replace(inner))),
            Self::Array(element, length) => replace(element).array(replace(length)),
            other => other.clone(),
        }
    }

    pub fn substituted(&self, arguments: &[Self]) -> Self {
        match self {
            Self::Parameter(index) => arguments.get(*index).cloned().unwrap_or(Self::Unknown),
            _ => self.map_parts(&mut |part| part.substituted(arguments)),
        }
    }

    /// This type as rustc sees it.
    pub fn erased(&self) -> Self {
        match self {
            Self::Declared(_, inner) => inner.erased(),
            _ => self.map_parts(&mut Self::erased),
        }
    }

    /// Whether it has more parts than any type that people write, as `(a, a)` repeated would.
    pub fn is_too_large(&self) -> bool {
        const MAX_PARTS: usize = 512;
        let mut count = 0;
        self.any(&mut |_| {
            count += 1;
            count > MAX_PARTS
        })
    }
}

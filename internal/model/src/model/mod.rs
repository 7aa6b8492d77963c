//! The typed model: what `check` gives, and what `lower`, `emit` and reports read.

mod dependence;
mod dim;
mod exact;
mod expr;
mod inference;
mod math;
mod methods;
mod path;
mod ty;
mod variables;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::num::ParseIntError;
use std::rc::Rc;
use std::str::FromStr;

pub use dependence::{Dependence, Dependences, Member, Mention, UsedConstant};
pub use dim::{Dim, in_words, is_commonplace};
use dimensia_units::catalogue::NamedUnit;
use dimensia_units::{Base, Dimension, Overflow, Scale};
pub use exact::Exact;
pub use expr::*;
pub use inference::{ClassId, Inference, KindId, TypeId};
pub use math::{Degree, Gives, Linear, Math, Rule, Takes, mathematical_constant};
pub use methods::{Form, INTEGER_METHODS, METHODS, Method, Receiver};
pub use path::Path;
pub use ty::*;
pub use variables::{Variable, is_public};

use crate::diagnostic::Obstacle;
use crate::ids::List;
use crate::syntax::{self, Header, Name, Span};

crate::ids::ids!(FunctionId, ConstId);

/// A struct or a `pi` module. It is a hash of where that is declared, and so the same in every block
/// that imports it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct OwnerId(pub u64);

impl fmt::Display for OwnerId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for OwnerId {
    type Err = ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse().map(Self)
    }
}

/// One block, checked, with what it imports.
#[derive(Clone, Default)]
pub struct Program {
    pub functions: List<FunctionId, Function>,
    /// Each comes after those that it uses.
    pub consts: List<ConstId, Const>,
    pub structs: BTreeMap<OwnerId, Struct>,
    pub pis: Vec<Pi>,
    /// The block's own items that others can import.
    pub exports: Vec<(Header, Definition)>,
    /// The functions and constants of each struct and `pi` module, by the owner's id.
    pub members: BTreeMap<(OwnerId, String), Definition>,
    pub inference: Inference,
    /// The constants that an expression names.
    pub used_consts: BTreeSet<ConstId>,
    /// The first use of each built-in whose name the surrounding Rust may have taken.
    pub built_ins: Vec<BuiltIn>,
    /// The name of each field and method that is used, and the type of the value before its dot.
    pub receivers: Vec<(Span, Ty)>,
    pub dependences: Dependences,
}

/// A built-in function or constant, as the formula spells it.
#[derive(Clone)]
pub struct BuiltIn {
    pub path: Vec<Name>,
    /// `None` for a function.
    pub value: Option<f64>,
    /// Whether it stands in ordinary Rust, under `#[checked]`.
    pub is_rust: bool,
}

/// What a name stands for.
#[derive(Clone)]
pub enum Definition {
    Function(FunctionId),
    Const(ConstId),
    /// With the name of its coherent unit, if it is a new base that has one.
    Dimension(Rc<Scalar>, Option<String>),
    Unit(Rc<NamedUnit>),
    System(Rc<System>),
    Struct(OwnerId),
    /// A `pi` item.
    Module(OwnerId),
    /// An item whose mistake has been reported.
    Broken,
}

pub struct System {
    pub name: String,
    pub is_built_in: bool,
    pub units: Vec<(Dimension, Scale)>,
    /// `None` for the SI.
    pub system: Option<dimensia_units::System>,
}

/// Where a function or constant is declared.
#[derive(Clone)]
pub enum Place {
    Block,
    /// In an `impl` of this struct, with these lifetimes.
    Impl(OwnerId, Vec<Name>),
    /// In the module of the `pi` item with this id.
    Module(OwnerId),
    /// A constant inside a function.
    Body,
    Imported,
}

#[derive(Clone)]
pub struct Function {
    pub header: Header,
    pub place: Place,
    /// How generated code in this block names it.
    pub path: Path,
    pub is_law: bool,
    pub is_const: bool,
    pub generics: Vec<Base>,
    pub const_generics: Vec<String>,
    pub parameters: Vec<Parameter>,
    pub result: Ty,
    pub system: Rc<System>,
    /// Whether an `unchecked!` in it, or in what it calls, sees numbers in its system's units.
    pub pins_units: bool,
    /// Whether it, or what it calls, starts a search from `f64::MAX` or `f64::MIN`.
    pub has_sentinel: bool,
    pub syntax: Option<Rc<syntax::Function>>,
    pub body: Option<Body>,
    /// For an import: its encoded graph, or why it has none.
    pub graph: Option<Result<String, Obstacle>>,
}

#[derive(Clone)]
pub struct Parameter {
    pub name: String,
    pub ty: Ty,
}

#[derive(Clone)]
pub struct Body {
    pub patterns: Vec<Pattern>,
    pub value: Expr,
    pub locals: Locals,
    /// Whether it is free of mistakes, its own and those of the signatures that it uses.
    pub is_sound: bool,
    pub callees: Vec<FunctionId>,
    pub constants: Vec<Mention>,
    /// Each `unchecked!`, with its source text.
    pub unchecked: Vec<(Span, String)>,
    /// The integer constants from outside the block, whose types only rustc knows.
    pub outsiders: Vec<(Class, Name)>,
    pub has_sentinel: bool,
}

#[derive(Clone)]
pub struct Const {
    pub header: Header,
    pub place: Place,
    pub path: Path,
    pub ty: Ty,
    pub system: Rc<System>,
    pub body: Option<Body>,
    /// In SI units.
    pub exact: Option<Exact>,
    /// For an import: the number that Rust holds.
    pub number: Option<f64>,
    /// For an import: its encoded graph, or why it has none.
    pub graph: Option<Result<String, Obstacle>>,
}

#[derive(Clone)]
pub struct Struct {
    pub name: String,
    /// How generated code in this block names it, if it can.
    pub path: Option<Path>,
    pub fields: Vec<Parameter>,
    pub is_tuple: bool,
    pub derives_default: bool,
    /// For the block's own structs.
    pub declaration: Option<StructDeclaration>,
}

#[derive(Clone)]
pub struct StructDeclaration {
    pub header: Header,
    pub lifetimes: Vec<Name>,
    pub system: Rc<System>,
    pub fields: Vec<Header>,
}

#[derive(Clone)]
pub struct Pi {
    pub id: OwnerId,
    pub header: Header,
    pub variables: Vec<Variable>,
    pub system: Rc<System>,
}

impl Program {
    /// Whether a derived `Default` would put a number of this type at the zero of a temperature
    /// scale, and not at absolute zero.
    pub fn default_has_offset(&self, ty: &Ty) -> bool {
        self.default_has_offset_within(ty, &mut Vec::new())
    }

    fn default_has_offset_within(&self, ty: &Ty, seen: &mut Vec<OwnerId>) -> bool {
        match ty {
            Ty::Number(scalar) => scalar.unit.as_ref().is_some_and(|u| !u.frame.offset.is_zero()),
            Ty::Tuple(parts) => parts.iter().any(|part| self.default_has_offset_within(part, seen)),
            Ty::Of(Container::Array(_) | Container::Matrix(..), element) => {
                self.default_has_offset_within(element, seen)
            }
            Ty::Struct { id, .. } if self.structs[id].derives_default && !seen.contains(id) => {
                seen.push(*id);
                let mut fields = self.structs[id].fields.iter();
                fields.any(|field| self.default_has_offset_within(&field.ty, seen))
            }
            _ => false,
        }
    }
}

impl System {
    pub fn si() -> Rc<Self> {
        Rc::new(Self { name: "Si".into(), is_built_in: true, units: Vec::new(), system: None })
    }

    pub fn built_in(name: &str) -> Option<Rc<Self>> {
        let system = Some(dimensia_units::System::built_in(name)?).filter(|_| name != "Si");
        Some(Rc::new(Self { name: name.into(), is_built_in: true, units: Vec::new(), system }))
    }

    pub fn custom(
        name: &str,
        units: Vec<(Dimension, Scale)>,
    ) -> Result<Rc<Self>, dimensia_units::SystemError> {
        let system = Some(dimensia_units::System::from_scales(units.clone())?);
        Ok(Rc::new(Self { name: name.into(), is_built_in: false, units, system }))
    }

    /// The SI value of this system's unit of `dimension`.
    pub fn scale_of(&self, dimension: &Dimension) -> Result<Scale, Overflow> {
        self.system.as_ref().map_or(Ok(Scale::ONE), |system| system.scale_of(dimension))
    }
}

impl Function {
    pub fn sound_body(&self) -> Option<&Body> {
        self.body.as_ref().filter(|body| body.is_sound)
    }

    pub fn is_method(&self) -> bool {
        self.parameters.first().is_some_and(|first| first.name == "self")
    }

    /// The parameters' types, then the result's.
    pub fn signature(&self) -> impl Iterator<Item = &Ty> {
        self.parameters.iter().map(|parameter| &parameter.ty).chain([&self.result])
    }
}

/// A hash that is the same in every compilation (FNV-1a).
pub fn stable_hash(parts: &[&str]) -> u64 {
    let bytes = parts.iter().flat_map(|part| part.bytes().chain([0]));
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    })
}

//! The syntax tree of items and types.

use std::rc::Rc;

use dimensia_units::Rational;
use proc_macro2::TokenStream;

use super::tokens::{Name, Span};
use super::tree::{Block, Expr, Pattern};

/// One macro invocation.
#[derive(Debug, Default)]
pub struct Source {
    pub system: Option<Name>,
    pub items: Vec<Item>,
    pub imports: Vec<Import>,
    /// For a `with` expression, whose only item is a function: the Rust value of each parameter,
    /// or `None` if it is captured by name.
    pub captures: Option<Vec<Option<TokenStream>>>,
}

impl Source {
    /// The place of each item, with an `impl`'s members instead of the whole.
    pub fn item_spans(&self) -> Vec<Span> {
        let members = self.items.iter().flat_map(|item| match &item.kind {
            ItemKind::Impl(_, members) => members,
            _ => std::slice::from_ref(item),
        });
        members.map(|item| item.span).collect()
    }
}

#[derive(Clone, Debug)]
pub struct Import {
    pub visibility: TokenStream,
    /// The path's tokens, which keep the meaning of `$crate`.
    pub path: TokenStream,
    pub segments: Vec<String>,
    pub name: Name,
    /// The braces that it stands in, if it is not beside the items.
    pub scope: Option<Span>,
}

impl Import {
    /// Whether this names an item of another block, rather than ordinary Rust.
    pub fn is_checked(&self) -> bool {
        let segments: Vec<&str> = self.segments.iter().map(String::as_str).collect();
        !matches!(
            segments[..],
            ["std" | "core" | "alloc" | "nalgebra", ..]
                | ["dimensia", "si" | "dim" | "physics" | "checked" | "Real", ..]
        )
    }
}

#[derive(Clone, Debug, Default)]
pub struct Attributes {
    /// Ordinary attributes, doc comments included, to be emitted again.
    pub rust: TokenStream,
    pub docs: Vec<String>,
    /// The `#[allow]`s of its block, parameters and statements, which are put on the whole item.
    pub allowances: TokenStream,
    pub system: Option<Name>,
    pub batch: Option<Span>,
    pub generic: Option<Span>,
    pub fast: Option<Span>,
    pub uom: Option<Span>,
    pub quantities: Option<Span>,
    pub with_unit: Option<Span>,
    pub decides_inlining: bool,
    pub derives_default: bool,
    /// Under a `#[cfg]` known to be false.
    pub disabled: bool,
    /// Under a `#[cfg]` whose value is not known, as in a report.
    pub conditional: bool,
}

/// What every item, method and field begins with.
#[derive(Clone, Debug)]
pub struct Header {
    pub attributes: Attributes,
    pub visibility: TokenStream,
    pub name: Name,
}

#[derive(Debug)]
pub struct Item {
    pub header: Header,
    pub kind: ItemKind,
    pub span: Span,
}

#[derive(Debug)]
#[allow(clippy::large_enum_variant, reason = "items are few and never moved")]
pub enum ItemKind {
    Function(Rc<Function>),
    Law(Rc<Function>),
    Const(Type, Expr),
    Dimension(Option<Product>),
    Kind(Product),
    Unit(Expr),
    BaseUnit(Product),
    System(Vec<Expr>),
    Struct(Struct),
    /// The lifetimes and the members.
    Impl(Vec<Name>, Vec<Item>),
    Pi(Pi),
    /// An item that could not be parsed past its name, with its keyword.
    Broken(&'static str),
}

#[derive(Clone, Debug, Default)]
pub struct Generics {
    pub dimensions: Vec<Name>,
    pub lifetimes: Vec<Name>,
    /// `const N: usize`, with the integer type's name.
    pub consts: Vec<(Name, Name)>,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub is_const: bool,
    pub generics: Generics,
    pub parameters: Vec<Parameter>,
    pub result: Type,
    pub body: Block,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub pattern: Pattern,
    pub ty: Type,
}

#[derive(Debug)]
pub struct Struct {
    pub lifetimes: Vec<Name>,
    /// A tuple struct's fields are named `0`, `1` and so on.
    pub fields: Vec<(Header, Type)>,
    pub is_tuple: bool,
}

#[derive(Debug, Default)]
pub struct Pi {
    pub variables: Vec<(Name, Type)>,
    pub find: Option<Name>,
    pub repeat: Option<Vec<Name>>,
    pub groups: Vec<(Header, Expr)>,
    pub expect: Option<(usize, Span)>,
}

#[derive(Clone, Debug)]
pub struct Type {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeKind {
    /// A dimension (`None` for `_`) and its unit. A lone name may turn out to be a struct, `bool`
    /// or an integer.
    Quantity(Option<Product>, Option<Product>),
    Reference {
        lifetime: Option<Name>,
        mutable: bool,
        target: Box<Type>,
    },
    Slice(Box<Type>),
    Array(Box<Type>, Length),
    Tuple(Vec<Type>),
    /// `Vec<D>`, `SMatrix<D, 2, 3>`, `View<'a>`.
    Applied {
        name: Name,
        lifetimes: Vec<Name>,
        element: Option<Box<Type>>,
        lengths: Vec<Length>,
    },
    Error,
}

/// An array's length: a Rust constant expression.
#[derive(Clone, Debug)]
pub struct Length {
    pub tokens: TokenStream,
    pub text: String,
}

/// A dimension or a unit: names with rational powers, parentheses multiplied out.
#[derive(Clone, Debug)]
pub struct Product {
    pub factors: Vec<(Name, Rational)>,
    pub text: String,
    pub span: Span,
}

impl Product {
    /// The name, if that is all there is.
    pub fn lone_name(&self) -> Option<&Name> {
        match &self.factors[..] {
            [(name, exponent)] if *exponent == Rational::ONE => Some(name),
            _ => None,
        }
    }
}

//! Checked expressions: names resolved, references made explicit, and a type on every node.

use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};

use dimensia_units::Rational;
use dimensia_units::catalogue::NamedConstant;
use proc_macro2::TokenStream;

use super::{ConstId, Dim, Frame, FunctionId, Kind, Linear, Math, Method, OwnerId, Ty};
use crate::ids::List;
use crate::syntax::{Comparison, Name, Number, Operator, Panic, Span};

crate::ids::ids!(
    /// One of a body's locals.
    LocalId,
    /// One of the block's `use` lines.
    ImportId,
);

pub type Locals = List<LocalId, Local>;

#[derive(Clone, Debug)]
pub struct Local {
    pub name: Name,
    pub ty: Ty,
    pub mutable: bool,
    /// Whether `ty` was written by the user, so that its units bind.
    pub declared: bool,
    /// Whether ordinary Rust mentions it, and so sees its name and number.
    pub exposed: bool,
    /// Whether rustc must see its name, though nothing unchecked reads its numbers as they are kept.
    pub named: bool,
    /// Whether rustc may take it for a constant, as it does a `const` parameter.
    pub may_be_constant: bool,
    /// Whether the source mentions it after binding it.
    pub used: bool,
    /// Its pattern, with the `mut`.
    pub written: Span,
    /// Whether it is read more than once, as it is from inside a loop or closure.
    pub reused: bool,
}

/// Tells one expression from every other. Its number means nothing, and must reach no output.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NodeId(u64);

#[derive(Clone, Debug)]
pub struct Expr {
    pub id: NodeId,
    pub node: Node,
    pub ty: Ty,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Node {
    Number(Number),
    /// `rpm` has the kind that decides whether `frame` is to be multiplied by 2π.
    Quantity {
        number: Number,
        frame: Rc<Frame>,
        rpm: Option<Kind>,
    },
    Physical(Rc<NamedConstant>),
    /// `PI`, `f64::INFINITY`.
    Float(f64),
    /// `f64::MAX` or `f64::MIN` as the start of a search, which is the same in every unit.
    Sentinel(f64),
    Bool(bool),
    /// A string, as it is written.
    Text(TokenStream),
    /// `usize::MAX`: the type, and the constant's name.
    Limit(&'static str, &'static str),
    /// `default()` of the struct with this id.
    Default(OwnerId),
    Local(LocalId),
    Const(ConstId),
    /// An integer constant of the surrounding Rust.
    Outside(Name),
    /// `array::from_fn`.
    Generate(Box<Expr>),
    Tuple(Vec<Expr>),
    /// The elements of an array or `Vec`, or of a matrix by rows.
    List(Vec<Expr>),
    /// One element many times, with the length if it is a `Vec`.
    Repeat(Box<Expr>, Option<Box<Expr>>),
    WithCapacity(Box<Expr>),
    Option(Option<Box<Expr>>),
    Struct {
        fields: Vec<(usize, Expr)>,
        rest: Option<Box<Expr>>,
    },
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Deref(Box<Expr>),
    Borrow(bool, Box<Expr>),
    Chain(Box<Expr>, Vec<Step>),
    Compare(Comparison, Box<Expr>, Box<Expr>),
    /// `constant` is the exponent's exact value, if it has one. `as_powf` keeps a written `powf`.
    Power {
        base: Box<Expr>,
        exponent: Box<Expr>,
        constant: Option<Rational>,
        as_powf: bool,
    },
    Math(Math, Vec<Expr>),
    Linear(Linear, Vec<Expr>),
    Cast(Box<Expr>),
    Assign(Option<Operator>, Box<Expr>, Box<Expr>),
    Swap(Box<Expr>, Box<Expr>),
    Range {
        start: Option<Box<Expr>>,
        end: Option<Box<Expr>>,
        inclusive: bool,
    },
    /// `generics` are the dimensions given to the function's generic ones.
    Call {
        function: FunctionId,
        arguments: Vec<Expr>,
        generics: Vec<Dim>,
        as_method: bool,
    },
    CallClosure(LocalId, Vec<Expr>),
    /// The receiver is the first argument.
    Method(&'static Method, Name, Vec<Expr>),
    /// A method whose result holds the receiver's numbers as they are: `clone`, `copied`.
    Passing(Name, Vec<Expr>),
    /// `sum` or `product`.
    Total(Operator, Box<Expr>),
    Flatten(Box<Expr>),
    /// A field of a struct or tuple.
    Field(Box<Expr>, usize),
    Index(Box<Expr>, Box<Expr>),
    /// `result` is the declared type, if any.
    Closure {
        moves: bool,
        parameters: Vec<Pattern>,
        result: Option<Ty>,
        body: Box<Expr>,
    },
    Block(Vec<Statement>, Option<Box<Expr>>),
    If {
        branches: Vec<(Expr, Expr)>,
        otherwise: Option<Box<Expr>>,
    },
    Match(Box<Expr>, Vec<Arm>),
    Loop {
        label: Option<Name>,
        head: Box<LoopHead>,
        body: Box<Expr>,
    },
    /// `depth` counts the loops that enclose the one that is left.
    Break {
        label: Option<Name>,
        depth: usize,
        value: Option<Box<Expr>>,
    },
    Continue(Option<Name>),
    Return(Option<Box<Expr>>),
    Assert {
        by: Panic,
        condition: Option<Box<Expr>>,
        message: Message,
    },
    Unchecked(Rust),
    /// By a parameter: a gradient if that is a vector.
    Derivative {
        value: Box<Expr>,
        variable: LocalId,
        order: u32,
    },
    Error,
}

/// An operator, its right operand, and the type of the chain so far.
#[derive(Clone, Debug)]
pub struct Step {
    pub operator: Operator,
    pub operand: Expr,
    pub ty: Ty,
}

/// What a panic says.
#[derive(Clone, Debug)]
pub enum Message {
    Written(Rust),
    /// That the condition with this source text has failed.
    Failed(String),
}

/// Tokens that the checker does not read, and the locals that they mention.
#[derive(Clone, Debug, Default)]
pub struct Rust {
    pub tokens: TokenStream,
    pub locals: Vec<LocalId>,
    /// Its other words, which may name something outside the formula.
    pub others: Vec<String>,
}

impl From<TokenStream> for Rust {
    /// Tokens that mention nothing.
    fn from(tokens: TokenStream) -> Self {
        Self { tokens, ..Self::default() }
    }
}

#[derive(Clone, Debug)]
pub enum Statement {
    /// `declared` is the annotation, if any.
    Let {
        pattern: Pattern,
        declared: Option<Ty>,
        value: Option<Box<Expr>>,
    },
    Const(ConstId),

    Import(ImportId),
    Expr(Box<Expr>),
}

#[derive(Clone, Debug)]
pub struct Arm {
    pub pattern: Pattern,
    pub guard: Option<Expr>,
    pub body: Expr,
}

#[derive(Clone, Debug)]
pub enum LoopHead {
    Forever,
    While(Expr),
    For(Pattern, Expr),
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Wildcard,
    Local(LocalId),
    Tuple(Vec<Pattern>),
    Array(Vec<Pattern>),
    Struct(OwnerId, Vec<(usize, Pattern)>),
    Reference(bool, Box<Pattern>),
    Some(Box<Pattern>),
    None,
    Bool(bool),
    Const(ConstId),
    /// As they are written.
    Integers(TokenStream),
}

impl Local {
    /// A local that is only a name: an empty one for a temporary.
    pub fn untyped(name: Name) -> Self {
        Self {
            written: name.span,
            used: false,
            name,
            ty: Ty::Error,
            mutable: false,
            declared: false,
            exposed: false,
            named: false,
            may_be_constant: false,
            reused: false,
        }
    }

    pub fn keeps_name(&self) -> bool {
        self.exposed || self.named || self.may_be_constant
    }

    /// Whether it keeps a name that Rust would read as a constant, should there be one.
    pub fn may_meet_constant(&self) -> bool {
        self.keeps_name() && !self.may_be_constant && self.name.text.contains(char::is_uppercase)
    }
}

impl Expr {
    pub fn new(node: Node, ty: Ty, span: Span) -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self { id: NodeId(NEXT.fetch_add(1, Ordering::Relaxed)), node, ty, span }
    }

    pub fn error(span: Span) -> Self {
        Self::new(Node::Error, Ty::Error, span)
    }

    pub fn is_error(&self) -> bool {
        matches!(self.ty, Ty::Error)
    }
}

impl Pattern {
    /// The locals that it binds.
    pub fn locals(&self) -> Vec<LocalId> {
        match self {
            Self::Local(local) => vec![*local],
            Self::Tuple(parts) | Self::Array(parts) => {
                parts.iter().flat_map(Self::locals).collect()
            }
            Self::Struct(_, fields) => fields.iter().flat_map(|field| field.1.locals()).collect(),
            Self::Reference(_, inner) | Self::Some(inner) => inner.locals(),
            Self::Wildcard | Self::None | Self::Bool(_) | Self::Const(_) | Self::Integers(_) => {
                Vec::new()
            }
        }
    }
}

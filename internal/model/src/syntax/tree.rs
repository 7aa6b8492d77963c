//! The syntax tree of expressions, statements and patterns.

use proc_macro2::TokenStream;

use super::ast::{Length, Product, Type};
use super::number::Number;
use super::tokens::{Name, Span};

/// An expression that the user wrote, by which a repair names it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ExprId(u32);

impl ExprId {
    /// That of every other expression.
    pub const SYNTHETIC: Self = Self(0);

    pub fn next(self) -> Self {
        Self(self.0 + 1)
    }
}

#[derive(Clone, Debug)]
pub struct Expr {
    /// Unique in its block, so that a repair can name the place that it edits; 0 if synthesised.
    pub id: ExprId,
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    And,
    Or,
}

impl Operator {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Remainder => "%",
            Self::And => "&&",
            Self::Or => "||",
        }
    }

    pub fn is_additive(self) -> bool {
        matches!(self, Self::Add | Self::Subtract)
    }

    pub fn is_multiplicative(self) -> bool {
        matches!(self, Self::Multiply | Self::Divide)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    Equal,
    NotEqual,
    LessEqual,
    GreaterEqual,
    Less,
    Greater,
}

impl Comparison {
    /// Longer symbols first, as the parser needs them.
    pub const ALL: [Self; 6] = [
        Self::Equal,
        Self::NotEqual,
        Self::LessEqual,
        Self::GreaterEqual,
        Self::Less,
        Self::Greater,
    ];

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Equal => "==",
            Self::NotEqual => "!=",
            Self::LessEqual => "<=",
            Self::GreaterEqual => ">=",
            Self::Less => "<",
            Self::Greater => ">",
        }
    }
}

/// One of the standard macros that panic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Panic(&'static str);

impl Panic {
    pub const ASSERT: Self = Self("assert");
    pub const DEBUG_ASSERT: Self = Self("debug_assert");

    pub fn named(name: &str) -> Option<Self> {
        const NAMES: [&str; 10] = [
            "panic",
            "unreachable",
            "todo",
            "unimplemented",
            "assert",
            "assert_eq",
            "assert_ne",
            "debug_assert",
            "debug_assert_eq",
            "debug_assert_ne",
        ];
        NAMES.into_iter().find(|known| *known == name).map(Self)
    }

    pub fn name(self) -> &'static str {
        self.0
    }

    pub fn is_debug(self) -> bool {
        self.0.starts_with("debug_")
    }

    pub fn has_condition(self) -> bool {
        self.0.contains("assert")
    }

    /// What it asserts of its first two arguments, which it prints on failure.
    pub fn comparison(self) -> Option<Comparison> {
        match self.0.trim_start_matches("debug_") {
            "assert_eq" => Some(Comparison::Equal),
            "assert_ne" => Some(Comparison::NotEqual),
            _ => None,
        }
    }

    /// The assertion that takes one condition, and is made in the same builds.
    pub fn of_one_condition(self) -> Self {
        if self.is_debug() { Self::DEBUG_ASSERT } else { Self::ASSERT }
    }
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Number(Number),
    Quantity(Number, Product),
    Bool(bool),
    Text(TokenStream),
    Path(Vec<Name>),
    Paren(Box<Expr>),
    Tuple(Vec<Expr>),
    /// `[a, b]`, or `vec![a, b]` if `growable`.
    List {
        items: Vec<Expr>,
        growable: bool,
    },
    ArrayRepeat(Box<Expr>, Length),
    VecRepeat(Box<Expr>, Box<Expr>),
    Struct {
        name: Name,
        fields: Vec<(Name, Expr)>,
        rest: Option<Box<Expr>>,
    },
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Deref(Box<Expr>),
    Borrow {
        mutable: bool,
        target: Box<Expr>,
    },
    /// Operators of one precedence, kept flat so that a long sum is not a deep tree.
    Chain(Box<Expr>, Vec<(Operator, Expr)>),
    Compare(Comparison, Box<Expr>, Box<Expr>),
    Power(Box<Expr>, Box<Expr>),
    Cast(Box<Expr>, Box<Type>),
    Assign(Option<Operator>, Box<Expr>, Box<Expr>),
    Range {
        start: Option<Box<Expr>>,
        end: Option<Box<Expr>>,
        inclusive: bool,
    },
    Call(Vec<Name>, Vec<Expr>),
    Method {
        receiver: Box<Expr>,
        name: Name,
        turbofish: Option<Box<Type>>,
        arguments: Vec<Expr>,
    },
    Field(Box<Expr>, Name),
    Index(Box<Expr>, Box<Expr>),
    Closure {
        moves: bool,
        parameters: Vec<(Pattern, Option<Type>)>,
        result: Option<Box<Type>>,
        body: Box<Expr>,
    },
    Block(Block),
    If {
        branches: Vec<(Expr, Expr)>,
        otherwise: Option<Box<Expr>>,
    },
    Match(Box<Expr>, Vec<Arm>),
    Loop {
        label: Option<Name>,
        head: Box<LoopHead>,
        body: Block,
    },
    Break(Option<Name>, Option<Box<Expr>>),
    Continue(Option<Name>),
    Return(Option<Box<Expr>>),
    /// `assert!` and its relatives, with the condition of `assert_eq!` spelled out; `panic!` and
    /// `unreachable!` have none. The message is ordinary Rust.
    Assert {
        by: Panic,
        condition: Option<Box<Expr>>,
        message: TokenStream,
    },
    Unchecked(Box<Type>, TokenStream),
    /// The inner expression times a factor of unknown dimension, which a repair solves for.
    Probe(Box<Expr>),
    Error,
}

#[derive(Clone, Debug)]
pub enum LoopHead {
    Forever,
    While(Expr),
    For(Pattern, Expr),
}

#[derive(Clone, Debug)]
pub struct Arm {
    pub pattern: Pattern,
    pub guard: Option<Expr>,
    pub body: Expr,
}

#[derive(Clone, Debug)]
pub struct Block {
    pub statements: Vec<Statement>,
    pub tail: Option<Box<Expr>>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Statement {
    Let { pattern: Pattern, ty: Option<Type>, value: Option<Expr> },
    Const { name: Name, ty: Type, value: Expr },
    Expr(Expr),
}

#[derive(Clone, Debug)]
pub struct Pattern {
    pub kind: PatternKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum PatternKind {
    Wildcard,
    Binding {
        name: Name,
        mutable: bool,
    },
    Tuple(Vec<Pattern>),
    Array(Vec<Pattern>),
    Struct(Name, Vec<(Name, Pattern)>),
    Reference {
        mutable: bool,
        target: Box<Pattern>,
    },
    Some(Box<Pattern>),
    None,
    Bool(bool),
    /// Integer literals or constants, with `|` and ranges between them.
    Integers(TokenStream),
}

impl Expr {
    pub fn without_parentheses(&self) -> &Self {
        match &self.kind {
            ExprKind::Paren(inner) => inner.without_parentheses(),
            _ => self,
        }
    }

    /// The name, if this is a lone one.
    pub fn as_name(&self) -> Option<&Name> {
        match &self.without_parentheses().kind {
            ExprKind::Path(path) if path.len() == 1 => path.first(),
            _ => None,
        }
    }

    /// The expressions directly inside this one, in order.
    pub fn children(&self) -> Vec<&Expr> {
        use ExprKind as K;
        match &self.kind {
            K::Number(_) | K::Quantity(..) | K::Bool(_) | K::Text(_) | K::Path(_) => vec![],
            K::Continue(_) | K::Unchecked(..) | K::Error => vec![],
            K::Paren(a) | K::Negate(a) | K::Not(a) | K::Deref(a) | K::Probe(a) => vec![a],
            K::ArrayRepeat(a, _) | K::Cast(a, _) | K::Field(a, _) => vec![a],
            K::Borrow { target: a, .. } | K::Closure { body: a, .. } => vec![a],
            K::VecRepeat(a, b) | K::Compare(_, a, b) | K::Power(a, b) => vec![a, b],
            K::Assign(_, a, b) | K::Index(a, b) => vec![a, b],
            K::Tuple(items) | K::List { items, .. } | K::Call(_, items) => items.iter().collect(),
            K::Struct { fields, rest, .. } => {
                fields.iter().map(|f| &f.1).chain(rest.as_deref()).collect()
            }
            K::Chain(first, rest) => {
                [&**first].into_iter().chain(rest.iter().map(|r| &r.1)).collect()
            }
            K::Range { start, end, .. } => {
                start.as_deref().into_iter().chain(end.as_deref()).collect()
            }
            K::Method { receiver, arguments, .. } => {
                [&**receiver].into_iter().chain(arguments).collect()
            }
            K::Block(block) => block.children(),
            K::If { branches, otherwise } => {
                branches.iter().flat_map(|(a, b)| [a, b]).chain(otherwise.as_deref()).collect()
            }
            K::Match(value, arms) => {
                let arms = arms.iter().flat_map(|arm| arm.guard.iter().chain([&arm.body]));
                [&**value].into_iter().chain(arms).collect()
            }
            K::Loop { head, body, .. } => match &**head {
                LoopHead::Forever => body.children(),
                LoopHead::While(a) | LoopHead::For(_, a) => {
                    [a].into_iter().chain(body.children()).collect()
                }
            },
            K::Break(_, a) | K::Return(a) | K::Assert { condition: a, .. } => {
                a.as_deref().into_iter().collect()
            }
        }
    }
}

impl Block {
    pub fn of(tail: Expr) -> Self {
        Self { statements: Vec::new(), span: tail.span, tail: Some(Box::new(tail)) }
    }

    /// Makes the tail a statement, since something follows it.
    pub fn end_statement(&mut self) {
        self.statements.extend(self.tail.take().map(|tail| Statement::Expr(*tail)));
    }

    pub fn children(&self) -> Vec<&Expr> {
        let values = self.statements.iter().filter_map(|statement| match statement {
            Statement::Let { value, .. } => value.as_ref(),
            Statement::Const { value, .. } | Statement::Expr(value) => Some(value),
        });
        values.chain(self.tail.as_deref()).collect()
    }
}

impl Pattern {
    /// The names that it binds, each as a pattern.
    pub fn bindings(&self) -> Vec<Self> {
        match &self.kind {
            PatternKind::Binding { .. } => vec![self.clone()],
            PatternKind::Tuple(parts) | PatternKind::Array(parts) => {
                parts.iter().flat_map(Self::bindings).collect()
            }
            PatternKind::Struct(_, fields) => {
                fields.iter().flat_map(|(_, part)| part.bindings()).collect()
            }
            PatternKind::Reference { target: inner, .. } | PatternKind::Some(inner) => {
                inner.bindings()
            }
            _ => Vec::new(),
        }
    }

    /// Takes the `mut` off every name.
    pub fn forget_mut(&mut self) {
        match &mut self.kind {
            PatternKind::Binding { mutable, .. } => *mutable = false,
            PatternKind::Tuple(parts) | PatternKind::Array(parts) => {
                parts.iter_mut().for_each(Self::forget_mut)
            }
            PatternKind::Struct(_, fields) => {
                fields.iter_mut().for_each(|(_, part)| part.forget_mut())
            }
            PatternKind::Reference { target: inner, .. } | PatternKind::Some(inner) => {
                inner.forget_mut()
            }
            PatternKind::Wildcard
            | PatternKind::None
            | PatternKind::Bool(_)
            | PatternKind::Integers(_) => {}
        }
    }

    pub fn binding(name: Name) -> Self {
        Self { span: name.span, kind: PatternKind::Binding { name, mutable: false } }
    }

    pub fn as_name(&self) -> Option<&Name> {
        match &self.kind {
            PatternKind::Binding { name, .. } => Some(name),
            _ => None,
        }
    }
}

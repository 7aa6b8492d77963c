//! A function's body with its names resolved, its macros expanded and its `cfg`s applied.

mod expressions;
mod macros;
mod patterns;
mod statements;

use std::rc::Rc;

use rustc_hash::FxHashMap;
use syn::parse::Parser;

use crate::ids::{List, ids};
use crate::items::{self, Items, Primitive, Resolved, Ty, TypeScope};
use crate::problem::Gap;
use crate::source::{At, Place, Trust};
use crate::walk::{ItemId, ItemKind, Name};

ids!(ExprId, LocalId);

pub struct Body {
    pub exprs: List<ExprId, Expr>,
    pub locals: List<LocalId, Local>,
    pub parameters: Vec<Pattern>,
    pub root: ExprId,
    pub trusted: Vec<Trust>,
}

impl Body {
    /// Whether the parameter at `position` is used, and only in comparisons and as a term beside a
    /// product, as a tolerance is.
    pub fn only_meets(&self, position: usize) -> bool {
        let Some(Pattern::Bind(parameter, None)) = self.parameters.get(position) else {
            return false;
        };
        let is_it = |expr: ExprId| matches!(self.exprs[expr].kind, Kind::Local(local) if local == *parameter);
        let is_product =
            |expr: ExprId| matches!(self.exprs[expr].kind, Kind::Binary(Operator::Multiply, ..));
        let meets = |expr: &&Expr| match expr.kind {
            Kind::Binary(Operator::Compare, left, right) => is_it(left) || is_it(right),
            Kind::Binary(Operator::Add, left, right) => {
                is_it(left) && is_product(right) || is_product(left) && is_it(right)
            }
            _ => false,
        };
        let uses = self.exprs.ids().filter(|&expr| is_it(expr)).count();
        uses > 0 && uses == self.exprs.iter().filter(meets).count()
    }

    /// That of an item which has none.
    pub fn empty() -> Self {
        let (mut exprs, locals) = (List::default(), List::default());
        let root = exprs.push(Expr {
            kind: Kind::Tuple(Vec::new()),
            at: At::nowhere(),
            first_local: locals.next_id(),
        });
        Self { exprs, locals, parameters: Vec::new(), root, trusted: Vec::new() }
    }
}

pub struct Expr {
    pub kind: Kind,
    pub at: At,
    /// The variables that it binds are this one and those after it.
    pub first_local: LocalId,
}

pub struct Local {
    pub name: Name,
    pub at: At,
    pub is_mutable: bool,
    /// How many closures stand around its binding.
    pub closures: usize,
}

pub enum Kind {
    Number(f64, Primitive),
    Text(Name),
    /// A literal or macro call with no number in it.
    Plain(Ty),
    Local(LocalId),
    Path(Resolved),
    Call(ExprId, Vec<ExprId>),
    /// The receiver is the first argument.
    Method(Name, Vec<Ty>, Vec<ExprId>),
    Negate(ExprId),
    Not(ExprId),
    Borrow(ExprId, bool),
    Dereference(ExprId),
    Binary(Operator, ExprId, ExprId),
    Assign(ExprId, ExprId),
    Compound(Operator, ExprId, ExprId),
    Cast(ExprId, Ty),
    Field(ExprId, Name),
    Index(ExprId, ExprId),
    Range {
        start: Option<ExprId>,
        end: Option<ExprId>,
        is_inclusive: bool,
    },
    Tuple(Vec<ExprId>),
    List(Collection, Vec<ExprId>),
    /// The element and the length.
    Repeat(Collection, ExprId, ExprId),
    Struct {
        path: Resolved,
        fields: Vec<(Name, ExprId)>,
        rest: Option<ExprId>,
    },
    Block {
        statements: Vec<Statement>,
        tail: Option<ExprId>,
        label: Option<Name>,
    },
    If(ExprId, ExprId, Option<ExprId>),
    Let(Pattern, ExprId),
    Match(ExprId, Vec<(Pattern, ExprId)>),
    Loop(Box<Loop>),
    Break(Option<Name>, Option<ExprId>),
    Continue(Option<Name>),
    Return(Option<ExprId>),
    Try(ExprId),
    Closure(Box<Closure>),
    /// A macro that prints, formats or panics with these values, and its type.
    Effects(Vec<ExprId>, Ty),
    /// A call of a macro of which nothing is known.
    Unseen(Name, Vec<ExprId>),
    Trusted(ExprId),
    Gap(Gap),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    /// `&`, `|` and `^`, by the name of the method.
    Bits(&'static str),
    Shift(&'static str),
    Compare,
    /// `&&` and `||`.
    Logical,
}

impl Operator {
    /// The method of its trait.
    pub fn method(self) -> &'static str {
        match self {
            Self::Add => "add",
            Self::Subtract => "sub",
            Self::Multiply => "mul",
            Self::Divide => "div",
            Self::Remainder => "rem",
            Self::Bits(name) | Self::Shift(name) => name,
            Self::Compare => "partial_cmp",
            Self::Logical => "",
        }
    }
}

#[derive(Clone, PartialEq)]
pub enum Collection {
    Array,
    /// What a macro such as `vec!` makes: a type whose first argument is the element, and for a
    /// matrix its columns.
    Of(Ty, Option<usize>),
}

pub enum Statement {
    Let { pattern: Pattern, value: Option<ExprId>, otherwise: Option<ExprId> },
    Expr(ExprId),
}

pub struct Loop {
    pub label: Option<Name>,
    pub head: Head,
    pub body: ExprId,
    /// The variables from outside it that it assigns.
    pub assigned: Vec<LocalId>,
    /// Whether it indexes anything, and so may be worth writing out.
    pub indexes: bool,
}

pub enum Head {
    Forever,
    While(ExprId),
    For(Pattern, ExprId),
}

pub struct Closure {
    pub parameters: Vec<Pattern>,
    pub result: Option<(Ty, At)>,
    pub body: ExprId,
    pub captured: Vec<LocalId>,
    /// How many closures stand around its body, itself included.
    pub depth: usize,
}

pub enum Pattern {
    Ignored,
    Bind(LocalId, Option<Box<Pattern>>),
    /// A literal or a constant to compare with.
    Value(ExprId),
    /// Its parts, and the position of its `..`.
    Tuple(Vec<Pattern>, Option<usize>),
    /// As a tuple, and what the `..` is bound to.
    Slice(Vec<Pattern>, Option<(usize, Box<Pattern>)>),
    /// A struct or variant, and the pattern of each field by its position in the type.
    Record(Ty, Vec<(usize, Pattern)>),
    /// The parts of a type of which nothing is known.
    Foreign(Vec<Pattern>),
    Any(Vec<Pattern>),
    Reference(Box<Pattern>),
    Typed(Box<Pattern>, Ty, At),
    Guarded(Box<Pattern>, ExprId),
}

struct Lowerer<'a> {
    items: &'a mut Items,
    within: TypeScope,
    exprs: List<ExprId, Expr>,
    locals: List<LocalId, Local>,
    /// For each name, the variables in scope and the expansion whose template wrote each.
    visible: FxHashMap<Name, Vec<(LocalId, Option<usize>)>>,
    /// The names bound so far, to be unbound when their scope ends.
    bound: Vec<Name>,
    /// Every variable used so far, and whether it was assigned.
    uses: Vec<(LocalId, bool)>,
    indexings: usize,
    closures: usize,
    expansions: Vec<Expansion>,
    expansion_count: usize,
    is_too_deep: bool,
    trusted: Vec<Trust>,
}

/// A call of a `macro_rules!` that is being lowered.
struct Expansion {
    id: usize,
    call: At,
    arguments: Option<Place>,
    template: Option<Place>,
    /// Whether it is defined in a function, and so may name that function's variables.
    is_local: bool,
}

/// The body of a function, or the value of a constant, if it has one.
pub fn lower(items: &mut Items, item: ItemId) -> Option<Rc<Body>> {
    let signature = items.signature(item);
    if items.forest.items[item].block.is_some() {
        return None;
    }
    let mut within = items.scope_of(item);
    within.generics = (*signature.generics).clone();
    let (name, braces) = (items.name(item).clone(), items.forest.items[item].body.clone());
    within.context = within.context.with(|inner| inner.path.push(name));
    let scope = within.context.scope;
    let mut lowerer = Lowerer {
        items,
        within,
        exprs: List::default(),
        locals: List::default(),
        visible: FxHashMap::default(),
        bound: Vec::new(),
        uses: Vec::new(),
        indexings: 0,
        closures: 0,
        expansions: Vec::new(),
        expansion_count: 0,
        is_too_deep: false,
        trusted: Vec::new(),
    };
    let tokens = lowerer.items.forest.items[item].tokens.clone();
    let (parameters, root) = if lowerer.items.forest.items[item].kind == ItemKind::Function {
        let braces = braces?;
        let at = At::from(braces.span());
        let parse = |input: syn::parse::ParseStream| {
            input.call(syn::Attribute::parse_inner)?;
            syn::Block::parse_within(input)
        };
        match (syn::parse2::<syn::Signature>(tokens), parse.parse2(braces.stream())) {
            (Ok(written), Ok(statements)) => {
                (lowerer.parameters(&written), lowerer.statements(&statements, None, at))
            }
            (_, body) => {
                if let Err(error) = body {
                    lowerer.items.report_syntax(scope, &error, braces.span_close().into());
                }
                (Vec::new(), lowerer.add(Kind::Gap(Gap::Syntax), at))
            }
        }
    } else {
        (Vec::new(), lowerer.expr(&syn::parse2::<items::Value>(tokens).ok()?.value?))
    };
    let Lowerer { exprs, locals, trusted, .. } = lowerer;
    Some(Rc::new(Body { exprs, locals, parameters, root, trusted }))
}

impl Lowerer<'_> {
    fn add(&mut self, kind: Kind, at: impl Into<At>) -> ExprId {
        let at = self.located(at.into());
        self.exprs.push(Expr { kind, at, first_local: self.locals.next_id() })
    }

    fn at(&self, expr: ExprId) -> At {
        self.exprs[expr].at
    }

    /// What a template wrote is shown as the call, which is in the function that holds it.
    fn located(&self, at: At) -> At {
        let Some(outermost) = self.expansions.first() else { return at };
        let is_argument = |span: proc_macro2::Span| self.lies_in(span, &outermost.arguments);
        if is_argument(at.0) && is_argument(at.1) { at } else { outermost.call }
    }

    fn lies_in(&self, span: proc_macro2::Span, outer: &Option<Place>) -> bool {
        let places = self.items.forest.sources.place(span.into()).zip(outer.as_ref());
        places.is_some_and(|(own, outer)| {
            own.file == outer.file && outer.bytes.contains(&own.bytes.start)
        })
    }

    /// The expansion whose template wrote this token.
    fn author(&self, span: proc_macro2::Span) -> Option<&Expansion> {
        self.expansions.iter().rfind(|expansion| self.lies_in(span, &expansion.template))
    }

    fn bind(&mut self, ident: &proc_macro2::Ident, is_mutable: bool) -> LocalId {
        let name = crate::walk::tokens::name(ident);
        let at = self.located(ident.span().into());
        let local = self.locals.push(Local { name, at, is_mutable, closures: self.closures });
        let author = self.author(ident.span()).map(|expansion| expansion.id);
        let key = Name::from(crate::walk::tokens::hygienic(ident));
        self.visible.entry(key.clone()).or_default().push((local, author));
        self.bound.push(key);
        local
    }

    /// The variable that `ident` names, by the rules of `macro_rules!` hygiene.
    fn local(&mut self, ident: &proc_macro2::Ident) -> Option<LocalId> {
        let candidates = self.visible.get(crate::walk::tokens::hygienic(ident).as_str())?;
        let author = self.author(ident.span());
        let own = candidates.iter().rfind(|(_, by)| *by == author.map(|expansion| expansion.id));
        let outer = || {
            candidates
                .iter()
                .rfind(|(_, by)| by.is_some() || author.is_some_and(|found| found.is_local))
        };
        let (local, _) = *own.or_else(|| outer().filter(|_| author.is_some()))?;
        self.uses.push((local, false));
        Some(local)
    }

    /// Runs `lower` in a scope of its own.
    fn scoped<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let (mark, context) = (self.bound.len(), self.within.context.clone());
        let lowered = lower(self);
        for name in self.bound.split_off(mark) {
            self.visible.get_mut(&name).and_then(Vec::pop);
        }
        self.within.context = context;
        lowered
    }

    /// The variables older than `first` that were used since `mark`, or only those assigned.
    fn used_since(&self, mark: usize, first: LocalId, only_assigned: bool) -> Vec<LocalId> {
        let uses = self.uses[mark..].iter();
        let wanted =
            uses.filter(|(local, is_assigned)| *local < first && (*is_assigned || !only_assigned));
        let mut locals: Vec<LocalId> = wanted.map(|(local, _)| *local).collect();
        locals.sort();
        locals.dedup();
        locals
    }

    fn ty(&mut self, ty: &syn::Type) -> Ty {
        self.items.ty(ty, &mut self.within)
    }

    fn parameters(&mut self, signature: &syn::Signature) -> Vec<Pattern> {
        let mut patterns = Vec::new();
        for input in &signature.inputs {
            match input {
                syn::FnArg::Receiver(receiver) => {
                    let ident = proc_macro2::Ident::new("self", receiver.self_token.span);
                    patterns.push(Pattern::Bind(
                        self.bind(&ident, receiver.mutability.is_some()),
                        None,
                    ));
                }
                syn::FnArg::Typed(typed) if self.items.is_enabled(&typed.attrs, &self.within) => {
                    patterns.push(self.pattern(&typed.pat));
                }
                syn::FnArg::Typed(_) => {}
            }
        }
        patterns
    }
}

//! The numeric IR: Rust as a tree, with every unit conversion written out.

use proc_macro2::TokenStream;

use crate::ids::Id;
use crate::model::{
    ConstId, Container, FunctionId, Grid, ImportId, Linear, Local, LocalId, Locals, Math, OwnerId,
    Pattern, Rust, Size, Ty,
};
use crate::syntax::{Comparison, Name, Operator, Panic, Span};

crate::ids::ids!(
    /// A function, or a copy of one for other units. The functions come first, in their order.
    RoutineId,
);

impl From<FunctionId> for RoutineId {
    fn from(function: FunctionId) -> Self {
        Self::new(function.index())
    }
}

/// A function or constant, lowered.
#[derive(Clone)]
pub struct Routine {
    pub parameters: Vec<Pattern>,
    pub body: Code,
    /// The source's locals, then temporaries.
    pub locals: Locals,
    /// Whether it has been through a graph, which moves, drops and adds code.
    pub is_rewritten: bool,
}

#[derive(Clone, Debug)]
pub struct Code {
    pub op: Op,
    pub args: Vec<Code>,
    /// The user's tokens that it stands for; `None` for what the macro adds.
    pub span: Option<Span>,
}

/// What an operator works on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Domain {
    Real,
    Integer,
    Bool,
    /// Equality of vectors.
    Whole,
}

/// An operation on whole vectors or matrices.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GridOp {
    /// `+` or `-` of two of one size.
    Each(Operator),
    /// `*` or `/` by the number that is the second argument.
    Scale(Operator),
    Negate,
    Function(Linear),
}

/// An operation that trades the last bits for speed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fast {
    MulAdd,
    Recip,
    Sqrt,
    Rsqrt,
    /// In a batch kernel: the first operand if one of these arguments varies, or else the second.
    IfVaries(u64),
    /// In a batch kernel: the quotient if one of these arguments varies, or else the dividend.
    OverVarying(u64),
    /// In a batch kernel: a reciprocal that is used only if it is the same for all elements.
    FixedRecip,
}

#[derive(Clone, Debug)]
pub enum Op {
    Real(f64),
    Integer(String, Option<&'static str>),
    Bool(bool),
    Verbatim(TokenStream),
    Local(LocalId),
    Const(ConstId),
    /// A constant of the surrounding Rust, which must be an integer.
    Outside(Name),
    /// The second argument, whose integer type is that of the first.
    Like,
    Negate,
    NegateInteger,
    Not,
    Deref,
    Borrow(bool),
    Binary(Operator, Domain),
    Compare(Comparison, Domain),
    /// A whole power of a real, by multiplication.
    Power(i64),
    /// A real to the power of an integer known only at run time.
    Powi,
    Math(Math),
    Fast(Fast),
    /// With the extent of each argument that is not a number.
    Grid(GridOp, Vec<Grid>),
    /// An integer as a real.
    ToReal,
    /// To this type, from a real, an integer or a `bool`.
    ToInteger(&'static str, Domain),
    /// A method of this integer type, called by its path so that it works on a literal too.
    IntegerMethod(&'static str, Name),
    /// A number or array that may hold `f64`s, in the number type of a `#[generic]` function.
    Widen,
    /// A value that is never reached, as one of this type.
    Typed(Ty),
    /// The default of the struct with this id.
    Default(OwnerId),
    Tuple,
    Array,
    ArrayRepeat(Size),
    Vec,
    VecRepeat,
    WithCapacity,
    /// By rows, or one element repeated.
    Matrix(Size, Size),
    Option,
    /// The fields given; one more argument supplies the rest.
    Struct(OwnerId, Vec<usize>),
    Field(usize, String),
    Index,
    /// The position of a cell in a matrix of this many rows, counted down each column in turn.
    CellPosition(Size),
    /// The arguments are the bounds that are present.
    Range {
        has_start: bool,
        inclusive: bool,
    },
    Assign(Option<Operator>, Domain),
    /// Of the routine with this index.
    Call {
        routine: RoutineId,
        as_method: bool,
        mutates: bool,
        span: Span,
    },
    /// One that `mutates` but never `writes` has an `unchecked!`.
    CallClosure {
        mutates: bool,
        writes: bool,
    },
    /// `opaque` marks a method of a matrix, whose elements come in another order than its rows.
    Method {
        name: Name,
        mutates: bool,
        opaque: bool,
    },
    /// A container with a closure applied to each element, which changes its unit.
    Convert(Container),
    /// A function of `core`.
    Library {
        path: TokenStream,
        mutates: bool,
    },
    /// The sum or product of an iterator over values of this type.
    Total(Operator, Ty),
    /// Parameters, with their types where Rust cannot infer them.
    Closure {
        moves: bool,
        parameters: Vec<(Pattern, Option<Ty>)>,
    },
    /// Statements, then a value.
    Block,
    Let(Pattern, Ty),
    ConstItem(ConstId),
    /// A `use` line, by its position among the block's.
    UseItem(ImportId),
    /// Conditions and bodies in turn, then perhaps an `else`.
    If(Ty, Span),
    /// A comparison of reals that gives a mask, with an answer for each lane, and not a `bool`.
    Mask(Comparison),
    /// A mask and two values, both computed.
    Select,
    /// The value, then for each arm a guard if it has one, and its body.
    Match(Vec<(Pattern, bool)>),
    Loop(Option<Name>),
    While(Option<Name>),
    For(Option<Name>, Pattern),
    Break(Option<Name>),
    Continue(Option<Name>),
    Return,
    Assert {
        by: Panic,
        message: Rust,
        /// `let`s that run on failure, to give the message its variables in their declared units.
        copies: Vec<Code>,
    },
    Unchecked(Rust, Ty),
    /// `of` is the argument's type and `ty` the derivative's.
    Derivative {
        variable: LocalId,
        order: u32,
        of: Ty,
        ty: Ty,
        span: Span,
    },
    /// In a graph's input: the value of the effect with this number, which has run already.
    Effect(usize),
    /// In a batch kernel: a term that is computed only if an argument in the mask varies.
    Kept {
        slot: usize,
        mask: u64,
    },
}

impl Op {
    pub fn of(self, args: impl Into<Vec<Code>>) -> Code {
        Code { op: self, args: args.into(), span: None }
    }

    pub fn alone(self) -> Code {
        self.of([])
    }
}

impl Code {
    pub fn real(value: f64) -> Self {
        Op::Real(value).alone()
    }

    pub fn local(local: LocalId) -> Self {
        Op::Local(local).alone()
    }

    pub fn index(self, position: usize) -> Self {
        Op::Index.of([self, Op::Integer(position.to_string(), None).alone()])
    }

    /// This code as standing for these tokens, unless it stands for some of them already.
    pub fn at(self, span: Span) -> Self {
        Self { span: self.span.or(Some(span)), ..self }
    }

    pub fn as_real(&self) -> Option<f64> {
        match self.op {
            Op::Real(value) => Some(value),
            _ => None,
        }
    }

    /// Arithmetic on reals, folded only where that changes no bit.
    pub fn arithmetic(operator: Operator, left: Self, right: Self) -> Self {
        match (operator, left.as_real(), right.as_real()) {
            (_, Some(a), Some(b)) => Self::real(apply(operator, a, b)),
            (Operator::Multiply | Operator::Divide, _, Some(1.0)) => left,
            (Operator::Multiply, Some(1.0), _) => right,
            (Operator::Multiply | Operator::Divide, _, Some(-1.0)) => left.negated(),
            (Operator::Multiply, Some(-1.0), _) => right.negated(),
            _ => Op::Binary(operator, Domain::Real).of([left, right]),
        }
    }

    pub fn negated(self) -> Self {
        self.as_real().map_or_else(|| Op::Negate.of([self]), |value| Self::real(-value))
    }

    pub fn math(function: Math, args: Vec<Self>) -> Self {
        let constants: Option<Vec<f64>> = args.iter().map(Self::as_real).collect();
        constants
            .and_then(|values| function.apply(&values))
            .map_or_else(|| Op::Math(function).of(args), Self::real)
    }

    pub fn method(name: &str, args: impl Into<Vec<Self>>) -> Self {
        Op::Method { name: Name::new(name, Span::call_site()), mutates: false, opaque: false }
            .of(args)
    }

    /// `value` after `statements`.
    pub fn block(mut statements: Vec<Self>, value: Self) -> Self {
        if statements.is_empty() {
            return value;
        }
        match value.op {
            // An item is in scope from the opening brace, so its block must stay its own.
            Op::Block if !value.args.iter().any(|arg| arg.op.is_item()) => {
                statements.extend(value.args)
            }
            _ => statements.push(value),
        }
        Op::Block.of(statements)
    }

    pub fn assert(by: Panic, condition: Option<Self>, message: TokenStream) -> Self {
        Op::Assert { by, message: message.into(), copies: Vec::new() }.of(Vec::from_iter(condition))
    }

    pub fn integer(value: i128, ty: Option<&'static str>) -> Self {
        let magnitude = Op::Integer(value.unsigned_abs().to_string(), ty).alone();
        if value < 0 { Op::NegateInteger.of([magnitude]) } else { magnitude }
    }

    pub fn binding(local: LocalId, value: Self) -> Self {
        Op::Let(Pattern::Local(local), Ty::Error).of([value])
    }

    /// Whether `test` holds here or anywhere inside.
    pub fn any(&self, test: &mut dyn FnMut(&Op) -> bool) -> bool {
        test(&self.op) || self.args.iter().any(|arg| arg.any(test))
    }

    /// Whether it reads or writes a local that `test` accepts.
    pub fn mentions(&self, test: &dyn Fn(LocalId) -> bool) -> bool {
        self.any(&mut |op| op.locals().iter().any(|local| test(*local)))
    }

    /// The locals that its patterns bind.
    pub fn bound_locals(&self) -> Vec<LocalId> {
        let mut locals = Vec::new();
        self.any(&mut |op| {
            match op {
                Op::Let(pattern, _) | Op::For(_, pattern) => locals.extend(pattern.locals()),
                Op::Match(arms) => locals.extend(arms.iter().flat_map(|arm| arm.0.locals())),
                Op::Closure { parameters, .. } => {
                    locals.extend(parameters.iter().flat_map(|found| found.0.locals()))
                }
                _ => {}
            }
            false
        });
        locals
    }

    /// Whether it matters when this is run: it may change a variable, or leave.
    pub fn has_effect(&self) -> bool {
        self.any(&mut |op| {
            op.mutates() || matches!(op, Op::Return | Op::Break(_) | Op::Continue(_))
        })
    }

    /// Whether Rust takes it for a place, which a method or a reference can reach into.
    pub fn is_place(&self) -> bool {
        matches!(self.op, Op::Local(_) | Op::Field(..) | Op::Index | Op::Deref)
    }

    pub fn depth(&self) -> usize {
        1 + self.args.iter().map(Self::depth).max().unwrap_or(0)
    }
}

impl Op {
    /// The locals that this operation itself names.
    pub fn locals(&self) -> &[LocalId] {
        match self {
            Self::Local(local) | Self::Derivative { variable: local, .. } => {
                std::slice::from_ref(local)
            }
            Self::Unchecked(rust, _) | Self::Assert { message: rust, .. } => &rust.locals,
            _ => &[],
        }
    }

    pub fn is_item(&self) -> bool {
        matches!(self, Self::ConstItem(_) | Self::UseItem(_))
    }

    /// The ordinary Rust that it holds.
    pub fn rust(&self) -> Option<&Rust> {
        match self {
            Self::Unchecked(rust, _) | Self::Assert { message: rust, .. } => Some(rust),
            _ => None,
        }
    }

    /// Whether it may change a variable.
    pub fn mutates(&self) -> bool {
        match self {
            Self::Call { mutates, .. }
            | Self::CallClosure { mutates, .. }
            | Self::Method { mutates, .. }
            | Self::Library { mutates, .. } => *mutates,
            _ => matches!(self, Self::Assign(..) | Self::Borrow(true) | Self::Unchecked(..)),
        }
    }
}

pub fn apply(operator: Operator, a: f64, b: f64) -> f64 {
    match operator {
        Operator::Add => a + b,
        Operator::Subtract => a - b,
        Operator::Multiply => a * b,
        Operator::Divide => a / b,
        Operator::Remainder => a % b,
        Operator::And => a.min(b),
        Operator::Or => a.max(b),
    }
}

pub fn holds(comparison: Comparison, a: f64, b: f64) -> bool {
    match comparison {
        Comparison::Equal => a == b,
        Comparison::NotEqual => a != b,
        Comparison::LessEqual => a <= b,
        Comparison::GreaterEqual => a >= b,
        Comparison::Less => a < b,
        Comparison::Greater => a > b,
    }
}

/// `base^power` by repeated squaring, in the order of `f64::powi`, so that the two agree to the bit.
pub fn by_squaring<T: Clone>(
    mut base: T,
    mut power: u64,
    mut multiply: impl FnMut(T, T) -> T,
) -> Option<T> {
    let mut product = None;
    while power > 0 {
        if power & 1 == 1 {
            product = Some(match product {
                Some(product) => multiply(product, base.clone()),
                None => base.clone(),
            });
        }
        power >>= 1;
        if power > 0 {
            base = multiply(base.clone(), base);
        }
    }
    product
}

pub fn whole_power(base: f64, power: i64) -> f64 {
    let magnitude = by_squaring(base, power.unsigned_abs(), |a, b| a * b).unwrap_or(1.0);
    if power < 0 { 1.0 / magnitude } else { magnitude }
}

/// Adds a local that the source does not have.
pub fn temporary(locals: &mut Locals) -> LocalId {
    locals.push(Local::untyped(Name::new("", Span::call_site())))
}

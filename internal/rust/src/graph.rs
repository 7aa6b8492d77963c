//! What one function does with numbers, with all else about Rust left behind.
//!
//! `flow` writes it and `solve` reads it.

use std::rc::Rc;

use dimensia_core::Rational;

use crate::ids::{List, ids};
use crate::items::Quantity;
use crate::source::At;
use crate::summary::Summary;
use crate::walk::{ItemId, Name};

ids!(NodeId, CallId);

#[derive(Default)]
pub struct Graph {
    pub nodes: List<NodeId, Node>,
    /// In the order of the program.
    pub steps: Vec<Step>,
    pub calls: List<CallId, Call>,
    /// The numbers that variables and fields name, for advice.
    pub names: Vec<(NodeId, At)>,
    /// The sums of numbers that are inside their terms, as a vector's are.
    pub insides: Vec<NodeId>,
    /// The nodes that make each entry of a vector or matrix.
    pub parts: Vec<(std::ops::Range<NodeId>, Part)>,
    /// For advice.
    pub products: Vec<MatrixProduct>,
}

pub struct MatrixProduct {
    /// Those that make its entries.
    pub nodes: std::ops::Range<NodeId>,
    pub factors: [MatrixFactor; 2],
    /// The columns of the first, and the rows of the second.
    pub inner: usize,
}

pub struct MatrixFactor {
    /// Row by row.
    pub entries: Vec<NodeId>,
    pub at: At,
}

/// A number, or every number that one place ever holds.
pub struct Node {
    pub definition: Definition,
    pub at: At,
    /// Its value, if that is plain from the code so far.
    pub constant: Option<f64>,
    /// Whether anything but bare numbers has reached it so far.
    pub is_touched: bool,
    pub is_integer: bool,
}

#[derive(Clone)]
pub enum Definition {
    Bare(Rc<Bare>),
    Declared(Rc<Declared>),
    /// A plain integer in an item that declares: bare where it is read, and pure where it is written.
    Count(Rc<Declared>),
    /// Whatever a caller gives.
    Input,
    /// What trusted code gives: any one unit.
    Trusted,
    /// What a mistake or a gap gives, which fits everything.
    Broken,
    /// Whatever flows into it. With nothing but bare numbers, it is bare.
    Slot,
    /// What unseen code gives: bare, provided that what went in has no dimension.
    Unseen,
    Sum(Vec<Operand>),
    /// The first times, or divided by, the second; and whether a quotient is cut to an integer.
    Product(Operand, Operand, bool),
    Power(Operand, Exponent),
    /// A pure number made from these, and so bare if they all are.
    Pure(Vec<NodeId>),
    /// The sum of any number of these.
    Total(Operand),
    /// Rounded to a whole number, and whether the code says in which unit.
    Rounded(Operand, bool),
    /// Its bits, which a plain integer may hold.
    Bits(Operand),
    /// The number at this position in the summary of a call.
    Port(CallId, NodeId),
}

#[derive(Clone, Copy)]
pub struct Operand {
    pub node: NodeId,
    pub at: At,
    /// Subtracted from a sum, or dividing a product.
    pub is_inverted: bool,
    /// A `1` written in a sum.
    pub is_one: bool,
}

#[derive(Clone, Copy)]
pub enum Exponent {
    Fixed(Rational),
    Of(Operand),
}

/// A number with no unit of its own.
#[derive(Clone, Default, Debug)]
pub struct Bare {
    pub value: Option<f64>,
    /// The numbers that were multiplied to give it, each of which may be a conversion.
    pub factors: Vec<Factor>,
}

#[derive(Clone, Copy, Debug)]
pub struct Factor {
    pub value: f64,
    pub power: f64,
    pub at: At,
}

pub struct Declared {
    pub quantity: Rc<Quantity>,
    pub at: At,
    pub subject: Subject,
    pub is_users: bool,
    /// Pure only because it is a plain number in an item that declares others.
    pub is_plain: bool,
}

/// What a declaration is about.
#[derive(Clone, Debug, PartialEq)]
pub enum Subject {
    Named(Name),
    /// Part of what these words name.
    Entry(String, Part),
    Result,
    Other,
}

pub enum Step {
    Define(NodeId),
    Flow(Flow),
    /// The first, a library's result, has the others among its causes.
    Derive(NodeId, Vec<NodeId>),
    /// A summary's unknowns are made anew.
    Call(CallId),
    /// All of a call's arguments have flowed.
    Return(CallId),
}

#[derive(Clone)]
pub struct Flow {
    pub from: NodeId,
    pub to: NodeId,
    pub site: Site,
}

pub struct Call {
    pub callee: ItemId,
    pub summary: Rc<Summary>,
    /// The node of each port.
    pub ports: List<NodeId, NodeId>,
    /// The ports of the result.
    pub results: Vec<NodeId>,
    pub at: At,
}

/// Where a number meets another, and why they must agree.
#[derive(Clone)]
pub struct Site {
    pub at: At,
    pub role: Role,
    pub part: Option<Part>,
    /// Whether the number is inside what is written there, and not the whole of it.
    pub is_inside: bool,
    /// The call of which it is an argument.
    pub call: Option<At>,
}

/// Which number of a value.
#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Entry(usize),
    Cell(usize, usize),
    Field(Name),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Role {
    Add,
    Subtract,
    Compare,
    Result,
    /// The result of a closure that is given to this function.
    ClosureResult(Name),
    /// The function, and the parameter.
    Argument(Name, Name),
    /// One of the arguments of this function that share a unit.
    Operand(Name),
    /// What this function writes through a `&mut`.
    Written(Name),
    Field(Name),
    Variable(Name),
    Assignment,
    Branch,
    /// Back from an alias to what it was made from. The flow the other way reports any mismatch.
    Alias,
    /// A variable at the end of a branch.
    AfterBranch(Name),
    /// A variable at the end of a round of a loop.
    Loop(Name),
    Element,
    /// One of several entries, any of which may be meant.
    AnyEntry,
    Index,
    Exponent,
    /// The base of a power whose exponent is no constant.
    Base,
    Cast,
    Rounding,
    /// It goes into this unseen function, out of which a number comes.
    Unseen(Name),
    /// The signature in this trait.
    Trait(Name),
    /// An entry of a matrix that is inverted.
    Inverse,
    /// An entry of a matrix that is multiplied by itself.
    MatrixPower,
}

impl Graph {
    /// Whether `node` is an entry of a matrix that is applied to another, and is no variance: it is
    /// off the diagonal, or the matrix is not square.
    pub fn selects(&self, node: NodeId) -> bool {
        self.products.iter().filter(|product| product.inner > 1).any(|product| {
            let (entries, columns) = (&product.factors[0].entries, product.inner);
            let position = entries.iter().position(|entry| *entry == node);
            position.is_some_and(|at| {
                entries.len() != columns * columns || at / columns != at % columns
            })
        })
    }
}

impl Site {
    pub fn new(at: At, role: Role) -> Self {
        Self { at, role, part: None, is_inside: false, call: None }
    }

    /// This site, for one part of the value. The entries of rows become the cells of a matrix.
    pub fn within(&self, part: Part) -> Self {
        let part = match (&self.part, part) {
            (Some(Part::Entry(row)), Part::Entry(column)) => Part::Cell(*row, column),
            (_, part) => part,
        };
        Self { part: Some(part), ..self.clone() }
    }
}

impl Operand {
    pub fn new(node: NodeId, at: At) -> Self {
        Self { node, at, is_inverted: false, is_one: false }
    }

    /// −1 if it is inverted, or else 1.
    pub fn sign(&self) -> Rational {
        if self.is_inverted { -Rational::ONE } else { Rational::ONE }
    }
}

impl Bare {
    pub fn of(value: f64, at: At) -> Self {
        let is_factor = value.is_normal() && value.abs() != 1.0;
        let factors = is_factor.then_some(Factor { value: value.abs(), power: 1.0, at });
        Self { value: Some(value), factors: factors.into_iter().collect() }
    }
}

impl Definition {
    /// The numbers that it is made from.
    pub fn operands(&self) -> impl Iterator<Item = NodeId> {
        let none: (&[Operand], &[NodeId]) = (&[], &[]);
        let ((terms, nodes), pair) = match self {
            Self::Sum(terms) => ((&terms[..], none.1), [None, None]),
            Self::Pure(nodes) => ((none.0, &nodes[..]), [None, None]),
            Self::Product(a, b, _) | Self::Power(a, Exponent::Of(b)) => (none, [Some(a), Some(b)]),
            Self::Power(a, _) | Self::Total(a) | Self::Rounded(a, _) | Self::Bits(a) => {
                (none, [Some(a), None])
            }
            _ => (none, [None, None]),
        };
        let operands = terms.iter().chain(pair.into_iter().flatten());
        operands.map(|operand| operand.node).chain(nodes.iter().copied())
    }

    /// Its value, given those of its operands.
    pub fn value(&self, of: &mut impl FnMut(NodeId) -> Option<f64>) -> Option<f64> {
        match self {
            Self::Bare(bare) => bare.value,
            Self::Sum(terms) => {
                terms.iter().map(|term| Some(of(term.node)? * term.sign().to_f64())).sum()
            }
            Self::Product(a, b, is_integer) => match (of(a.node), of(b.node), b.is_inverted) {
                (Some(0.0), ..) | (_, Some(0.0), false) => Some(0.0),
                (a, b, false) => Some(a? * b?),
                (a, b, true) if *is_integer => Some((a? / b?).trunc()),
                (a, b, true) => Some(a? / b?),
            },
            Self::Power(base, Exponent::Fixed(power)) => Some(of(base.node)?.powf(power.to_f64())),
            Self::Power(base, Exponent::Of(power)) => Some(of(base.node)?.powf(of(power.node)?)),
            _ => None,
        }
    }
}

//! Formulas as graphs with shared terms: what derivatives, batches and `#[fast]` work on.
//!
//! A routine whose loops have constant bounds is run symbolically, with its branches as selects
//! and its vectors taken apart. `bool`s are held as comparisons, and integers as `integers`
//! describes.

mod checks;
mod constants;
mod derive;
mod effects;
mod encoding;
mod evaluate;
mod fast;
mod flat;
mod flow;
mod grids;
mod integers;
mod iterators;
mod kernel;
mod lanes;
mod library;
mod opaque;
mod partial;
mod regroup;
mod rescue;
mod rewrite;
mod schedule;
mod symbol;

use std::collections::HashMap;

pub use checks::{Check, Origin};
pub use encoding::encode_formula;
pub use kernel::{Kernel, Operation, kernel};
pub use library::Library;
pub use rewrite::rewrite;

use crate::code::{Fast, apply, holds, whole_power};
use crate::ids::List;
use crate::model::Math;
use crate::syntax::{Comparison, Operator};

crate::ids::ids!(
/// A node of a graph.
Id,
);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Term {
    Input(usize),
    /// The bits of an `f64`.
    Real(u64),
    /// An integer that an `f64` cannot hold.
    Large(i128),
    /// Arithmetic on integers, which is exact.
    Whole(Operator),
    /// `as` this integer type, of a real if the flag is set and of an integer if not.
    Cast(&'static str, bool),
    /// Zero, as the limit of a slope at a point. Its own slope by its argument is not known.
    Limit,
    Bool(bool),
    Negate,
    Not,
    Binary(Operator),
    Compare(Comparison),
    Power(i64),
    Math(Math),
    Fast(Fast),
    Select,
}

impl Term {
    /// Whether it gives an `i128`.
    pub fn is_exact(self) -> bool {
        matches!(self, Self::Whole(_) | Self::Cast(..))
    }

    /// Whether its arguments must be exact.
    pub fn takes_integers(self) -> bool {
        matches!(self, Self::Whole(_) | Self::Cast(_, false))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Node {
    pub term: Term,
    pub args: Vec<Id>,
}

/// Each node is stored once, after its arguments.
#[derive(Clone, Default)]
pub struct Graph {
    pub nodes: List<Id, Node>,
    index: HashMap<Node, Id>,
    /// For each node that is an integer, a bound on its size.
    bounds: List<Id, f64>,
}

/// A function's graph. Its inputs and outputs are the numbers of its signature, in order.
#[derive(Clone)]
pub struct Formula {
    pub graph: Graph,
    pub outputs: Vec<Id>,
    /// The panics that can be reached, in order.
    pub checks: Vec<Check>,
    /// Whether it has an assertion that could not be followed.
    pub has_lost_checks: bool,
}

impl Formula {
    pub fn has_checks(&self) -> bool {
        self.has_lost_checks || !self.checks.is_empty()
    }

    /// The outputs, then the condition of each check.
    pub fn roots(&self) -> Vec<Id> {
        self.outputs.iter().copied().chain(self.checks.iter().map(|check| check.fails)).collect()
    }

    /// This formula in another graph, which has these `roots`.
    pub fn moved_to(&self, graph: Graph, mut roots: Vec<Id>) -> Self {
        let checks = self.checks_at(roots.split_off(self.outputs.len()));
        Self { graph, outputs: roots, checks, has_lost_checks: self.has_lost_checks }
    }

    fn checks_at(&self, conditions: Vec<Id>) -> Vec<Check> {
        self.checks
            .iter()
            .zip(conditions)
            .map(|(check, fails)| Check { fails, ..check.clone() })
            .collect()
    }
}

impl Graph {
    pub fn real(&mut self, value: f64) -> Id {
        self.add(Term::Real(value.to_bits()), &[])
    }

    pub fn value(&self, id: Id) -> Option<f64> {
        match self.nodes[id].term {
            Term::Real(bits) => Some(f64::from_bits(bits)),
            Term::Large(value) => Some(value as f64),
            _ => None,
        }
    }

    pub fn truth(&self, id: Id) -> Option<bool> {
        match self.nodes[id].term {
            Term::Bool(value) => Some(value),
            _ => None,
        }
    }

    pub fn binary(&mut self, operator: Operator, a: Id, b: Id) -> Id {
        self.add(Term::Binary(operator), &[a, b])
    }

    /// Adds a node, folding it only where that changes no bit of any result.
    pub fn add(&mut self, term: Term, args: &[Id]) -> Id {
        if let Some(folded) = self.fold(term, args) {
            return folded;
        }
        let node = Node { term, args: args.to_vec() };
        if let Some(&known) = self.index.get(&node) {
            return known;
        }
        self.bounds.push(self.bound_of(&node));
        self.index.insert(node.clone(), self.nodes.next_id());
        self.nodes.push(node)
    }

    fn fold(&mut self, term: Term, args: &[Id]) -> Option<Id> {
        let truth = self.truth(*args.first()?);
        match (term, truth, args) {
            (Term::Cast(ty, is_of_real), _, &[a]) => return self.fold_cast(ty, is_of_real, a),
            (Term::Whole(operator), _, &[a, b]) => return self.fold_whole(operator, a, b),
            (Term::Select, _, [_, a, b]) if a == b => return Some(*a),
            (Term::Select, Some(holds), [_, a, b]) => return Some(if holds { *a } else { *b }),
            (Term::Not, Some(holds), _) => return Some(self.add(Term::Bool(!holds), &[])),
            (Term::Binary(operator), Some(holds), [a, b]) => {
                return Some(if holds == (operator == Operator::And) { *b } else { *a });
            }
            (Term::Binary(operator), _, [a, b]) if self.truth(*b).is_some() => {
                return self.fold(Term::Binary(operator), &[*b, *a]);
            }
            (Term::Negate, _, [a]) if self.nodes[*a].term == Term::Negate => {
                return Some(self.nodes[*a].args[0]);
            }
            (Term::Power(1), ..) => return Some(args[0]),
            _ => {}
        }
        let values: Vec<f64> = args.iter().map(|arg| self.value(*arg)).collect::<Option<_>>()?;
        let value = match term {
            Term::Negate => -values[0],
            Term::Binary(operator) => apply(operator, values[0], values[1]),
            Term::Power(power) => whole_power(values[0], power),
            Term::Math(function) => function.apply(&values)?,
            Term::Compare(comparison) => {
                return Some(self.add(Term::Bool(holds(comparison, values[0], values[1])), &[]));
            }
            _ => return None,
        };
        Some(self.real(value))
    }

    /// For each node, how many of those that `outputs` need use it. An output counts as a use.
    pub fn uses(&self, outputs: &[Id]) -> List<Id, usize> {
        let mut uses = self.nodes.map(|_| 0);
        outputs.iter().for_each(|output| uses[*output] += 1);
        for id in self.nodes.ids().rev() {
            if uses[id] > 0 {
                self.nodes[id].args.iter().for_each(|arg| uses[*arg] += 1);
            }
        }
        uses
    }

    /// Copies into this graph the part of `source` that `outputs` need, through `build`, which is
    /// given each node of `source` and its copied arguments.
    pub fn rebuild(
        &mut self,
        source: &Graph,
        outputs: &[Id],
        build: &mut dyn FnMut(&mut Self, Id, &[Id]) -> Id,
    ) -> Vec<Id> {
        let (uses, mut copies) =
            (source.uses(outputs), source.nodes.ids().collect::<List<Id, Id>>());
        for id in uses.ids().filter(|id| uses[*id] > 0) {
            let args: Vec<Id> = source.nodes[id].args.iter().map(|arg| copies[*arg]).collect();
            copies[id] = build(self, id, &args);
        }
        outputs.iter().map(|output| copies[*output]).collect()
    }

    /// The roots of `formula` at these inputs.
    pub fn inline(&mut self, formula: &Formula, inputs: &[Id]) -> Vec<Id> {
        self.rebuild(&formula.graph, &formula.roots(), &mut |graph, id, args| match formula
            .graph
            .nodes[id]
            .term
        {
            Term::Input(input) => inputs[input],
            term => graph.add(term, args),
        })
    }
}

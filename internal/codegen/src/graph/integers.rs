//! Integers in a graph, where every node stands for a number.
//!
//! An integer that is known to be small is held as a real, which is exact in any number type and
//! can differ from lane to lane. Any other arithmetic is a `Term::Whole`, done in `i128`.

use super::{Graph, Id, Node, Term};
use crate::code::by_squaring;
use crate::model::Math;
use crate::syntax::{Comparison, Operator};

/// Sums, products and rounded quotients up to this are exact, even in `f32`.
const SMALL: f64 = (1 << 20) as f64;
const EXACT_IN_F64: u128 = 1 << 53;

impl Graph {
    pub fn integer(&mut self, value: i128) -> Id {
        if value.unsigned_abs() <= EXACT_IN_F64 {
            self.real(value as f64)
        } else {
            self.add(Term::Large(value), &[])
        }
    }

    /// The value of a constant that is an integer.
    pub fn whole_value(&self, id: Id) -> Option<i128> {
        match self.nodes[id].term {
            Term::Large(value) => Some(value),
            _ => self.value(id).map(|value| value as i128),
        }
    }

    pub fn compare_integers(&mut self, comparison: Comparison, a: Id, b: Id) -> Id {
        // Rounding keeps a number on its side of a small one.
        if self.bounds[a].min(self.bounds[b]) <= SMALL {
            return self.add(Term::Compare(comparison), &[a, b]);
        }
        let (difference, zero) =
            (self.add(Term::Whole(Operator::Subtract), &[a, b]), self.real(0.0));
        self.add(Term::Compare(comparison), &[difference, zero])
    }

    /// Whether `outputs` need no exact arithmetic on an integer that a branch has chosen. Lanes
    /// may choose differently, and hold only reals.
    pub fn suits_lanes(&self, outputs: &[Id]) -> bool {
        let is_uniform = |arg: &Id| {
            let term = self.nodes[*arg].term;
            term.is_exact() || matches!(term, Term::Input(_) | Term::Real(_) | Term::Large(_))
        };
        let mut used = self.nodes.iter().zip(self.uses(outputs)).filter(|(_, uses)| *uses > 0);
        used.all(|(node, _)| {
            !node.term.is_exact()
                || (node.term.takes_integers() && node.args.iter().all(is_uniform))
        })
    }

    pub fn has_exact_arithmetic(&self) -> bool {
        self.nodes.iter().any(|node| node.term.is_exact())
    }

    /// Whether it turns a real into an integer, which the last bit of the real may decide.
    pub fn truncates(&self) -> bool {
        self.nodes.iter().any(|node| matches!(node.term, Term::Cast(_, true)))
    }

    /// The methods of integers that comparisons and arithmetic can spell.
    pub(super) fn integer_method(&mut self, name: &str, args: &[Id]) -> Option<Id> {
        let choose = |graph: &mut Self, (a, b), if_less, otherwise| {
            let is_less = graph.compare_integers(Comparison::Less, a, b);
            graph.add(Term::Select, &[is_less, if_less, otherwise])
        };
        let (zero, one) = (self.integer(0), self.integer(1));
        Some(match (name, args) {
            ("min", &[a, b]) => choose(self, (a, b), a, b),
            ("max", &[a, b]) => choose(self, (a, b), b, a),
            ("abs", &[a]) => self.integer_method("abs_diff", &[a, zero])?,
            ("abs_diff", &[a, b]) => {
                let [down, up] =
                    [[b, a], [a, b]].map(|pair| self.add(Term::Whole(Operator::Subtract), &pair));
                choose(self, (a, b), down, up)
            }
            ("pow", &[base, power]) => {
                let power = u64::try_from(self.whole_value(power)?).ok()?;
                by_squaring(base, power, |a, b| self.add(Term::Whole(Operator::Multiply), &[a, b]))
                    .unwrap_or(one)
            }
            _ => return None,
        })
    }

    pub(super) fn fold_cast(&mut self, ty: &'static str, is_of_real: bool, a: Id) -> Option<Id> {
        let (low, high) = range(ty)?;
        let is_in_range = |value: &i128| (low..=high).contains(value);
        // The macro does not know how wide the target's `usize` is.
        let is_portable = |value: &i128| {
            !ty.ends_with("size") || (is_in_range(value) && *value <= i32::MAX.into())
        };
        if !is_of_real && self.nodes[a].term == Term::Select {
            return Some(self.distributed(Node { term: Term::Cast(ty, false), args: vec![a] }, 0));
        }
        let value = self.whole_value(a).filter(is_portable)?;
        Some(self.integer(match is_of_real {
            _ if is_in_range(&value) => value,
            true => value.clamp(low, high),
            false => low + value.wrapping_sub(low).rem_euclid(high - low + 1),
        }))
    }

    /// How large `node` can be, supposing that it and its arguments are integers.
    pub(super) fn bound_of(&self, node: &Node) -> f64 {
        let bound = |i: usize| self.bounds[node.args[i]];
        match node.term {
            Term::Real(bits) => f64::from_bits(bits).abs(),
            Term::Select => bound(1).max(bound(2)),
            Term::Binary(Operator::Add | Operator::Subtract) => bound(0) + bound(1),
            Term::Binary(Operator::Multiply) => bound(0).max(1.0) * bound(1).max(1.0),
            Term::Binary(Operator::Divide | Operator::Remainder) | Term::Math(Math::Round) => {
                bound(0)
            }
            _ => f64::INFINITY,
        }
    }

    pub(super) fn fold_whole(&mut self, operator: Operator, a: Id, b: Id) -> Option<Id> {
        if let Some((a, b)) = self.whole_value(a).zip(self.whole_value(b)) {
            return Some(self.integer(exactly(operator, a, b)));
        }
        let as_reals = Node { term: Term::Binary(operator), args: vec![a, b] };
        if self.bound_of(&as_reals).max(self.bounds[a]).max(self.bounds[b]) <= SMALL {
            return Some(self.small(operator, a, b));
        }
        let side = [a, b].iter().position(|id| self.nodes[*id].term == Term::Select)?;
        Some(self.distributed(Node { term: Term::Whole(operator), args: vec![a, b] }, side))
    }

    /// `node` taken into the arms of the branch that is one of its arguments. There it is exact,
    /// and may work on integers that all lanes share.
    fn distributed(&mut self, node: Node, side: usize) -> Id {
        if let Some(&known) = self.index.get(&node) {
            return known;
        }
        let (mut select, mut args) = (self.nodes[node.args[side]].args.clone(), node.args.clone());
        for arm in &mut select[1..] {
            args[side] = *arm;
            *arm = self.add(node.term, &args);
        }
        let distributed = self.add(Term::Select, &select);
        self.index.insert(node, distributed);
        distributed
    }

    fn small(&mut self, operator: Operator, a: Id, b: Id) -> Id {
        let value = match operator {
            Operator::Add | Operator::Subtract => return self.binary(operator, a, b),
            Operator::Divide => {
                let rest = self.binary(Operator::Remainder, a, b);
                let multiple = self.binary(Operator::Subtract, a, rest);
                // `#[fast]` multiplies by a rounded reciprocal instead.
                let quotient = self.binary(Operator::Divide, multiple, b);
                self.add(Term::Math(Math::Round), &[quotient])
            }
            _ => self.binary(operator, a, b),
        };
        // An integer has no negative zero.
        let zero = self.real(0.0);
        self.binary(Operator::Add, value, zero)
    }
}

/// The least and greatest value of an integer type.
fn range(ty: &str) -> Option<(i128, i128)> {
    let bits: u32 = if ty.ends_with("size") { 64 } else { ty[1..].parse().ok()? };
    Some(match (ty.starts_with('u'), bits) {
        (_, 128) => (i128::MIN, i128::MAX),
        (true, _) => (0, (1 << bits) - 1),
        (false, _) => (-1 << (bits - 1), (1 << (bits - 1)) - 1),
    })
}

/// A division by zero has a check of its own, or lies in an arm that is not taken.
fn exactly(operator: Operator, a: i128, b: i128) -> i128 {
    match operator {
        Operator::Add => a.wrapping_add(b),
        Operator::Subtract => a.wrapping_sub(b),
        Operator::Multiply => a.wrapping_mul(b),
        Operator::Divide => a.checked_div(b).unwrap_or(0),
        Operator::Remainder => a.checked_rem(b).unwrap_or(0),
        Operator::And | Operator::Or => unreachable!("integers have no logical operators"),
    }
}

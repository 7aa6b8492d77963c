//! Whole literals that nothing has made real or integer by the end of a body, as in `let n = 5;`.
//!
//! In ordinary Rust they are integers. In a formula they are real, unless that would silently
//! change what dividing a count gives.

use std::collections::HashSet;

use super::Checker;
use super::powers::{Caret, Exponent};
use crate::model::{Class, Expr, LocalId, Node};
use crate::syntax::{self, Number};

/// Above this an `f64` does not hold every integer.
const EXACT_IN_F64: f64 = (1u64 << 53) as f64;

/// The classes of numbers by what has been done with them.
#[derive(Default)]
pub struct Uses {
    pub divided: Vec<Class>,
    /// To `f64` or an integer type.
    cast: Vec<Class>,
    /// Where the exponent is not a constant.
    pub as_exponent: Vec<Class>,
    literals: Vec<Class>,
    /// Those used in a way that ordinary Rust does not have, so that it has no type for them.
    pub beyond_rust: Vec<Class>,
    /// The operands and the result of each `abs_diff`.
    distances: Vec<(Class, Class)>,
    pub carets: Vec<Caret>,
    pub exponents: Vec<Exponent>,
    /// The variables that hold a quotient, with its source.
    pub quotients: Vec<(LocalId, syntax::Expr)>,
}

impl Uses {
    pub fn note_literal(&mut self, class: Class, number: &Number) {
        self.literals.push(class);
        if number.value > -f64::from(i32::MIN) {
            self.beyond_rust.push(class);
        }
    }
}

impl Checker<'_> {
    /// `value`, of this class, is cast to `target`; or to a kind, which says nothing of its class.
    pub(super) fn note_cast(&mut self, value: &Expr, class: Class, target: Option<Class>) {
        let Some(target) = target else { return self.scope.uses.beyond_rust.push(class) };
        self.scope.uses.cast.push(class);
        let is_attribute = self.setting.is_attribute;
        match (&value.node, target) {
            (Node::Number(number), Class::Integer(_))
                if is_attribute || number.value >= EXACT_IN_F64 =>
            {
                self.program.inference.equate_classes(class, target);
            }
            // Nothing later can reach it, and an exponent needs its value now.
            _ if is_attribute && is_small_literal_arithmetic(value) => self.make_integer(class),
            _ => {}
        }
    }

    /// Makes `class` an integer, unless it is real.
    pub(super) fn make_integer(&mut self, class: Class) {
        let integer = self.program.inference.fresh_integer();
        self.program.inference.equate_classes(class, integer);
    }

    /// The class of `abs_diff` on integers of this one.
    pub(super) fn unsigned(&mut self, class: Class) -> Class {
        if let Class::Integer(name) = self.program.inference.class(class) {
            return unsigned(name);
        }
        let result = self.program.inference.fresh_integer();
        self.scope.uses.distances.push((class, result));
        result
    }

    pub(super) fn settle_counts(&mut self) {
        let uses = std::mem::take(&mut self.scope.uses);
        self.settle_carets(&uses.carets);
        self.settle_divided(&uses);
        if self.setting.is_attribute {
            let result = self
                .scope
                .result
                .iter()
                .flat_map(|expect| self.program.inference.shape(&expect.ty).scalars());
            let exempt = self
                .open(uses.beyond_rust.iter().copied().chain(result.map(|scalar| scalar.class)));
            for unknown in self.open(uses.literals).difference(&exempt) {
                self.make_integer(Class::Unknown(*unknown));
            }
        }
        for (operands, result) in uses.distances {
            self.settle_distance(operands, result);
        }
        self.refuse_rounded_exponents(&uses.exponents);
    }

    /// The unknowns that these classes still are.
    fn open(&self, classes: impl IntoIterator<Item = Class>) -> HashSet<usize> {
        let unknown = |class| match self.program.inference.class(class) {
            Class::Unknown(unknown) => Some(unknown),
            _ => None,
        };
        classes.into_iter().filter_map(unknown).collect()
    }

    /// Makes a variable that is divided an integer if it is cast, which only a count needs, or is
    /// in ordinary Rust. One that is an exponent stays real.
    fn settle_divided(&mut self, uses: &Uses) {
        let divided = self.open(uses.divided.iter().copied());
        if divided.is_empty() {
            return;
        }
        let scalars = self
            .scope
            .locals
            .iter()
            .flat_map(|local| self.program.inference.shape(&local.ty).scalars());
        let variables = self.open(scalars.map(|scalar| scalar.class));
        let cast = self.open(uses.cast.iter().copied());
        let exponents = self.open(uses.as_exponent.iter().copied());
        for unknown in divided.intersection(&variables) {
            if (self.setting.is_attribute || cast.contains(unknown)) && !exponents.contains(unknown)
            {
                self.make_integer(Class::Unknown(*unknown));
            }
        }
    }

    fn settle_distance(&mut self, operands: Class, result: Class) {
        let inference = &mut self.program.inference;
        let is_outsider = |found: &super::scope::Outsider| {
            inference.class(found.class) == inference.class(operands)
        };
        let has_outside_type = self.scope.outsiders.iter().any(is_outsider);
        match (inference.class(operands), inference.class(result)) {
            (Class::Integer(name), _) => inference.equate_classes(result, unsigned(name)),
            (_, Class::Unknown(_)) if !has_outside_type => {
                inference.equate_classes(result, unsigned("i32"))
            }
            // Rust's own inference would find `i32` here.
            (_, Class::Integer("u32")) if self.setting.is_attribute => true,
            _ => inference.equate_classes(operands, result),
        };
    }
}

fn unsigned(name: &'static str) -> Class {
    let found =
        syntax::INTEGERS.iter().find(|other| other.starts_with('u') && other[1..] == name[1..]);
    Class::Integer(found.unwrap_or(&name))
}

fn is_small_literal_arithmetic(value: &Expr) -> bool {
    match &value.node {
        Node::Number(number) => number.value <= -f64::from(i32::MIN),
        Node::Negate(inner) => is_small_literal_arithmetic(inner),
        Node::Block(statements, Some(tail)) => {
            statements.is_empty() && is_small_literal_arithmetic(tail)
        }
        Node::Chain(first, steps) => {
            is_small_literal_arithmetic(first)
                && steps.iter().all(|step| is_small_literal_arithmetic(&step.operand))
        }
        Node::Math(_, arguments) => arguments.iter().all(is_small_literal_arithmetic),
        _ => false,
    }
}

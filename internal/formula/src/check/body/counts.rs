//! Whole literals that nothing has made real or integer by the end of a body, as in `let n = 5;`.
//!
//! In ordinary Rust they are integers. In a formula they are real, unless that would silently
//! change what dividing a count gives.

use std::collections::HashSet;

use super::powers::{Caret, Exponent, refuse_rounded_exponents, settle_carets};
use super::scope::Scope;
use crate::check::problems::Problems;
use crate::diagnostic::{Diagnostic, NumberMistake};
use crate::model::{Class, ClassId, Dim, Expr, Inference, LocalId, Node};
use crate::syntax::{self, Name, Number};

/// Above this an `f64` does not hold every integer.
const EXACT_IN_F64: f64 = (1u64 << 53) as f64;

/// The classes of numbers by what has been done with them.
#[derive(Default)]
pub struct Uses {
    /// Whether the body is ordinary Rust.
    is_attribute: bool,
    pub outsiders: Vec<Outsider>,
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

/// A constant from outside the block.
pub struct Outsider {
    pub name: Name,
    pub class: Class,
    pub dim: Dim,
    /// What to report should it not be used as an integer.
    pub error: Diagnostic,
}

impl Uses {
    pub fn new(is_attribute: bool) -> Self {
        Self { is_attribute, ..Self::default() }
    }

    pub fn note_literal(&mut self, class: Class, number: &Number) {
        self.literals.push(class);
        if number.value > -f64::from(i32::MIN) {
            self.beyond_rust.push(class);
        }
    }

    /// Makes a number that is cast an integer if it comes from outside the block.
    pub fn cast_outsiders(&self, inference: &mut Inference, class: Class) {
        for outsider in &self.outsiders {
            if inference.class(outsider.class) == inference.class(class) {
                inference.make_integer(class);
                // If it has a dimension already, the end of the body reports that.
                let _ = inference.equate(&outsider.dim, &Dim::ONE);
            }
        }
    }

    pub fn require_outsiders_integers(&self, inference: &mut Inference, problems: &mut Problems) {
        for Outsider { name, class, dim, error } in &self.outsiders {
            // In ordinary Rust, what has met no real number is an integer.
            if self.is_attribute {
                inference.make_integer(*class);
            }
            if !inference.is_integer(*class) {
                problems.report(error.clone());
            } else if inference.equate(dim, &Dim::ONE) != Ok(true) {
                let mistake = NumberMistake::DimensionedOutsider { name: name.text.clone() };
                problems.report(Diagnostic::mistake(name.span, mistake));
            }
        }
    }

    /// `value`, of this class, is cast to `target`; or to a kind, which says nothing of its class.
    pub fn note_cast(
        &mut self,
        inference: &mut Inference,
        value: &Expr,
        class: Class,
        target: Option<Class>,
    ) {
        let Some(target) = target else { return self.beyond_rust.push(class) };
        self.cast.push(class);
        let is_attribute = self.is_attribute;
        match (&value.node, target) {
            (Node::Number(number), Class::Integer(_))
                if is_attribute || number.value >= EXACT_IN_F64 =>
            {
                inference.equate_classes(class, target);
            }
            // Nothing later can reach it, and an exponent needs its value now.
            _ if is_attribute && is_small_literal_arithmetic(value) => {
                inference.make_integer(class);
            }
            _ => {}
        }
    }

    /// The class of `abs_diff` on integers of this one.
    pub fn unsigned(&mut self, inference: &mut Inference, class: Class) -> Class {
        if let Class::Integer(name) = inference.class(class) {
            return unsigned(name);
        }
        let result = inference.fresh_integer();
        self.distances.push((class, result));
        result
    }

    /// Decides the classes that the body has left open.
    pub fn settle(&self, inference: &mut Inference, scope: &Scope, problems: &mut Problems) {
        settle_carets(&self.carets, inference, problems);
        self.settle_divided(inference, scope);
        if self.is_attribute {
            let result =
                scope.result.iter().flat_map(|expect| inference.shape(&expect.ty).scalars());
            let exempt = open(
                inference,
                self.beyond_rust.iter().copied().chain(result.map(|scalar| scalar.class)),
            );
            for unknown in open(inference, self.literals.iter().copied()).difference(&exempt) {
                inference.make_integer(Class::Unknown(*unknown));
            }
        }
        for &(operands, result) in &self.distances {
            self.settle_distance(inference, operands, result);
        }
        refuse_rounded_exponents(&self.exponents, inference, problems);
    }

    /// Makes a variable that is divided an integer if it is cast, which only a count needs, or is
    /// in ordinary Rust. One that is an exponent stays real.
    fn settle_divided(&self, inference: &mut Inference, scope: &Scope) {
        let divided = open(inference, self.divided.iter().copied());
        if divided.is_empty() {
            return;
        }
        let scalars = scope.locals.iter().flat_map(|local| inference.shape(&local.ty).scalars());
        let variables = open(inference, scalars.map(|scalar| scalar.class));
        let cast = open(inference, self.cast.iter().copied());
        let exponents = open(inference, self.as_exponent.iter().copied());
        for unknown in divided.intersection(&variables) {
            if (self.is_attribute || cast.contains(unknown)) && !exponents.contains(unknown) {
                inference.make_integer(Class::Unknown(*unknown));
            }
        }
    }

    fn settle_distance(&self, inference: &mut Inference, operands: Class, result: Class) {
        let is_outsider =
            |found: &Outsider| inference.class(found.class) == inference.class(operands);
        let has_outside_type = self.outsiders.iter().any(is_outsider);
        match (inference.class(operands), inference.class(result)) {
            (Class::Integer(name), _) => inference.equate_classes(result, unsigned(name)),
            (_, Class::Unknown(_)) if !has_outside_type => {
                inference.equate_classes(result, unsigned("i32"))
            }
            // Rust's own inference would find `i32` here.
            (_, Class::Integer("u32")) if self.is_attribute => true,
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

/// The unknowns that these classes still are.
fn open(inference: &Inference, classes: impl IntoIterator<Item = Class>) -> HashSet<ClassId> {
    let unknown = |class| match inference.class(class) {
        Class::Unknown(unknown) => Some(unknown),
        _ => None,
    };
    classes.into_iter().filter_map(unknown).collect()
}

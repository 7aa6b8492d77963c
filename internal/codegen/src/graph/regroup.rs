//! `#[fast]` in a batch: polynomials in Horner's form, and products whose fixed factors come first.
//!
//! Both move constants about, which only `f64` has the range for.

use std::collections::BTreeMap;

use super::kernel::{Arguments, dependence};
use super::{Graph, Id, Term};
use crate::code::Fast;
use crate::ids::List;
use crate::syntax::Operator;

const MULTIPLY: Term = Term::Binary(Operator::Multiply);

/// A product of more factors stays as it is, since gathering doubles its code.
const MAX_FACTORS: usize = 16;

/// Runs of one kind of operation, such as `a * b * c`, whose inner nodes have no other use.
struct Chains<'g> {
    graph: &'g Graph,
    is_link: fn(Term) -> bool,
    is_inner: List<Id, bool>,
}

impl<'g> Chains<'g> {
    fn new(graph: &'g Graph, uses: &List<Id, usize>, is_link: fn(Term) -> bool) -> Self {
        let mut is_inner = uses.map(|_| false);
        for (id, node) in graph.nodes.entries() {
            if uses[id] > 0 && is_link(node.term) {
                for &arg in &node.args {
                    is_inner[arg] = uses[arg] == 1 && is_link(graph.nodes[arg].term);
                }
            }
        }
        Self { graph, is_link, is_inner }
    }

    fn ends_at(&self, id: Id) -> bool {
        (self.is_link)(self.graph.nodes[id].term) && !self.is_inner[id]
    }

    /// The operands of the chain that ends at `end`, from the left, and whether each is subtracted.
    fn operands(&self, end: Id) -> Vec<(Id, bool)> {
        let (mut operands, mut pending) = (Vec::new(), vec![(end, false)]);
        while let Some((id, is_negated)) = pending.pop() {
            let node = &self.graph.nodes[id];
            if id == end || self.is_inner[id] {
                let subtracts = node.term == Term::Binary(Operator::Subtract);
                pending.push((node.args[1], is_negated != subtracts));
                pending.push((node.args[0], is_negated));
            } else {
                operands.push((id, is_negated));
            }
        }
        operands
    }
}

/// The sum or product of `operands`, from the left.
fn combined(
    graph: &mut Graph,
    operator: Operator,
    operands: impl IntoIterator<Item = Id>,
) -> Option<Id> {
    operands.into_iter().reduce(|all, operand| graph.binary(operator, all, operand))
}

/// A term of a sum.
struct Monomial {
    is_negated: bool,
    factors: Vec<Id>,
}

/// Rewrites each sum with several powers of one number as `a + x (b + x (c + ..))`.
pub fn horner(source: &Graph, outputs: &[Id]) -> (Graph, Vec<Id>) {
    let uses = source.uses(outputs);
    let is_sum = |term| matches!(term, Term::Binary(Operator::Add | Operator::Subtract));
    let sums = Chains::new(source, &uses, is_sum);
    let products = Chains::new(source, &uses, |term| term == MULTIPLY);
    // A power that something else needs costs nothing here.
    let as_power = |id: Id| match source.nodes[id].term {
        Term::Power(degree @ 2..) if uses[id] == 1 => (source.nodes[id].args[0], degree),
        _ => (id, 1),
    };
    let monomial = |(id, is_negated): (Id, bool)| {
        let mut factors = vec![id];
        if products.ends_at(id) && uses[id] == 1 {
            factors = products.operands(id).into_iter().map(|(factor, _)| factor).collect();
        }
        Monomial { is_negated, factors }
    };
    let (mut graph, mut copies) = (Graph::default(), source.nodes.ids().collect::<List<Id, Id>>());
    let outputs = graph.rebuild(source, outputs, &mut |graph, id, args| {
        copies[id] = graph.add(source.nodes[id].term, args);
        if !sums.ends_at(id) {
            return copies[id];
        }
        let terms: Vec<Monomial> = sums.operands(id).into_iter().map(monomial).collect();
        let Some(base) = variable(&terms, as_power) else { return copies[id] };
        let mut coefficients: BTreeMap<i64, Id> = BTreeMap::new();
        for Monomial { is_negated, factors } in terms {
            let (powers, others): (Vec<Id>, Vec<Id>) =
                factors.into_iter().partition(|factor| as_power(*factor).0 == base);
            let degree = powers.iter().map(|power| as_power(*power).1).fold(0, i64::saturating_add);
            let others = others.into_iter().map(|factor| copies[factor]);
            let mut coefficient =
                combined(graph, Operator::Multiply, others).unwrap_or_else(|| graph.real(1.0));
            if is_negated {
                coefficient = graph.add(Term::Negate, &[coefficient]);
            }
            if let Some(&earlier) = coefficients.get(&degree) {
                coefficient = graph.binary(Operator::Add, earlier, coefficient);
            }
            coefficients.insert(degree, coefficient);
        }
        copies[id] = nested(graph, copies[base], coefficients).unwrap_or(copies[id]);
        copies[id]
    });
    (graph, outputs)
}

/// The number that has a coefficient in the most terms, if nesting would save a power of it.
fn variable(terms: &[Monomial], as_power: impl Fn(Id) -> (Id, i64)) -> Option<Id> {
    let mut degrees: BTreeMap<Id, Vec<i64>> = BTreeMap::new();
    for term in terms.iter().filter(|term| term.factors.len() > 1) {
        for (base, degree) in term.factors.iter().map(|factor| as_power(*factor)) {
            degrees.entry(base).or_default().push(degree);
        }
    }
    degrees.retain(|_, degrees| degrees.iter().any(|degree| *degree != degrees[0]));
    degrees.into_iter().max_by_key(|(_, degrees)| degrees.len()).map(|(base, _)| base)
}

/// The polynomial in `base` that has these coefficients, by degree.
fn nested(graph: &mut Graph, base: Id, mut coefficients: BTreeMap<i64, Id>) -> Option<Id> {
    let times_power = |graph: &mut Graph, value: Id, degree: i64| {
        if degree == 0 {
            return value;
        }
        let power = graph.add(Term::Power(degree), &[base]);
        graph.binary(Operator::Multiply, value, power)
    };
    let (mut above, mut value) = coefficients.pop_last()?;
    while let Some((degree, coefficient)) = coefficients.pop_last() {
        let raised = times_power(graph, value, above - degree);
        (above, value) = (degree, graph.binary(Operator::Add, raised, coefficient));
    }
    Some(times_power(graph, value, above))
}

/// Rewrites each product so that the factors that are the same for all elements are multiplied
/// first, outside the loop, and so that a reciprocal that varies becomes a division again.
///
/// Which arguments vary is known only where the batch function is called. So a factor appears in
/// both groups, and is 1 in one of them.
pub fn gather(source: &Graph, outputs: &[Id]) -> (Graph, Vec<Id>) {
    let (uses, arguments) = (source.uses(outputs), dependence(source));
    let products = Chains::new(source, &uses, |term| term == MULTIPLY);
    let (mut graph, mut copies) = (Graph::default(), source.nodes.ids().collect::<List<Id, Id>>());
    let outputs = graph.rebuild(source, outputs, &mut |graph, id, args| {
        copies[id] = graph.add(source.nodes[id].term, args);
        if !products.ends_at(id) {
            return copies[id];
        }
        let mut factors: Vec<Id> = products.operands(id).into_iter().map(|(id, _)| id).collect();
        if factors.len() > MAX_FACTORS {
            return copies[id];
        }
        // The first argument is the likeliest to vary, and only the last product can be fused.
        factors.sort_by_key(|factor| arguments[*factor] & 1);
        let is_recip =
            |id: &Id| source.nodes[*id].term == Term::Fast(Fast::Recip) && uses[*id] == 1;
        let recip = factors.iter().rposition(is_recip).map(|at| factors.remove(at));
        let divisor = recip.map(|recip| source.nodes[recip].args[0]);
        let divisor = divisor.map(|divisor| (copies[divisor], arguments[divisor]));
        let factors: Vec<_> = factors.iter().map(|id| (copies[*id], arguments[*id])).collect();
        copies[id] = product(graph, &factors, divisor, arguments[id]);
        copies[id]
    });
    (graph, outputs)
}

/// Each operand comes with the arguments that it depends on, and `all` is their union.
fn product(
    graph: &mut Graph,
    factors: &[(Id, Arguments)],
    divisor: Option<(Id, Arguments)>,
    all: Arguments,
) -> Id {
    let one = graph.real(1.0);
    let choice = |graph: &mut Graph, arguments, varying: Id, fixed: Id| {
        graph.add(Term::Fast(Fast::IfVaries(arguments)), &[varying, fixed])
    };
    let (mut constants, mut fixed, mut varying) = (Vec::new(), Vec::new(), Vec::new());
    for &(factor, arguments) in factors {
        if arguments == 0 {
            constants.push(factor);
        } else if arguments == all {
            varying.push(factor);
        } else {
            fixed.push(choice(graph, arguments, one, factor));
            varying.push(choice(graph, arguments, factor, one));
        }
    }
    if let Some((divisor, arguments)) = divisor {
        let recip = graph.add(Term::Fast(Fast::FixedRecip), &[divisor]);
        fixed.push(choice(graph, arguments, one, recip));
    }
    // Dividing early lets the divider work while the later factors are being computed.
    let later = varying.split_off(varying.len().min(1));
    let first = constants.into_iter().chain(fixed).chain(varying);
    let mut product = combined(graph, Operator::Multiply, first).unwrap_or(one);
    if let Some((divisor, arguments)) = divisor {
        product = graph.add(Term::Fast(Fast::OverVarying(arguments)), &[product, divisor]);
    }
    later.into_iter().fold(product, |all, factor| graph.binary(Operator::Multiply, all, factor))
}

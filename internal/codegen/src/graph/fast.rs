//! `#[fast]`: rewrites that are equal over the reals, though not to the bit.

use super::{Formula, Graph, Id, Term};
use crate::code::Fast;
use crate::model::Math;
use crate::syntax::Operator;

/// `formula` with shared reciprocals and powers, and fused multiply-adds.
///
/// In `lanes` every division becomes a reciprocal: that is quicker there, and one of a broadcast
/// argument is hoisted out of the loop.
pub fn quicken(formula: &Formula, lanes: bool) -> Formula {
    let (graph, outputs) = share(&formula.graph, &formula.roots(), lanes);
    let (graph, outputs) = fuse(&graph, &outputs);
    formula.moved_to(graph, outputs)
}

pub(super) fn share(source: &Graph, outputs: &[Id], lanes: bool) -> (Graph, Vec<Id>) {
    let mut divisions = source.nodes.map(|_| 0);
    for (node, _) in source.nodes.iter().zip(source.uses(outputs)).filter(|(_, uses)| *uses > 0) {
        if matches!(
            node.term,
            Term::Binary(Operator::Divide) | Term::Math(Math::Recip) | Term::Power(..0)
        ) {
            divisions[node.args[node.args.len() - 1]] += 1;
        }
    }
    let mut graph = Graph::default();
    let outputs = graph.rebuild(source, outputs, &mut |graph, id, args| {
        let node = &source.nodes[id];
        match (node.term, args) {
            (Term::Binary(Operator::Divide), &[a, b])
                if lanes || divisions[node.args[1]] > 1 || graph.value(b).is_some() =>
            {
                let inverse = reciprocal(graph, b);
                if graph.value(a) == Some(1.0) {
                    inverse
                } else {
                    graph.binary(Operator::Multiply, a, inverse)
                }
            }
            (Term::Math(Math::Recip), &[a]) => reciprocal(graph, a),
            (Term::Math(Math::Sqrt), &[a]) if lanes => graph.add(Term::Fast(Fast::Sqrt), &[a]),
            (Term::Power(exponent), &[base]) if exponent != 0 => {
                let base = if exponent < 0 { reciprocal(graph, base) } else { base };
                power(graph, base, exponent.unsigned_abs())
            }
            (term, _) => graph.add(term, args),
        }
    });
    (graph, outputs)
}

fn reciprocal(graph: &mut Graph, id: Id) -> Id {
    let node = graph.nodes[id].clone();
    match (graph.value(id), node.term) {
        (Some(value), _) => graph.real(value.recip()),
        (_, Term::Fast(Fast::Sqrt)) => graph.add(Term::Fast(Fast::Rsqrt), &node.args),
        _ => graph.add(Term::Fast(Fast::Recip), &[id]),
    }
}

/// By halving, so that `x^12` is the square of `x^6`.
fn power(graph: &mut Graph, base: Id, exponent: u64) -> Id {
    if exponent == 1 {
        return base;
    }
    let part =
        power(graph, base, if exponent.is_multiple_of(2) { exponent / 2 } else { exponent - 1 });
    graph.binary(Operator::Multiply, part, if exponent.is_multiple_of(2) { part } else { base })
}

pub(super) fn fuse(source: &Graph, outputs: &[Id]) -> (Graph, Vec<Id>) {
    let uses = source.uses(outputs);
    let mut graph = Graph::default();
    let outputs = graph.rebuild(source, outputs, &mut |graph, id, args| {
        let node = &source.nodes[id];
        let Term::Binary(operator @ (Operator::Add | Operator::Subtract)) = node.term else {
            return graph.add(node.term, args);
        };
        let is_product = |side: &usize| {
            graph.nodes[args[*side]].term == Term::Binary(Operator::Multiply)
                && uses[node.args[*side]] == 1
        };
        let Some(side) = [0, 1].into_iter().find(is_product) else {
            return graph.add(node.term, args);
        };
        let factors = &graph.nodes[args[side]].args;
        let mut fused = [factors[0], factors[1], args[1 - side]];
        if operator == Operator::Subtract {
            let subtracted = if side == 1 { 0 } else { 2 };
            fused[subtracted] = graph.add(Term::Negate, &[fused[subtracted]]);
        }
        graph.add(Term::Fast(Fast::MulAdd), &fused)
    });
    (graph, outputs)
}

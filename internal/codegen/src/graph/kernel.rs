//! The branch-free body of a batch function, and what it asks of the processor.

use std::collections::BTreeMap;

use super::fast::{fuse, share};
use super::regroup::{gather, horner};
use super::schedule::Schedule;
use super::{Graph, Id, Library, Node, Term};
use crate::code::{Code, Fast, GridOp, Op, Routine, RoutineId, temporary};
use crate::ids::List;
use crate::model::{Linear, LocalId, Locals, Math, Pattern};
use crate::syntax::Operator;

/// A bit for each of a function's arguments; bit 63 stands for all from 63 on.
pub type Arguments = u64;

/// The branch-free body of a batch function.
pub struct Kernel {
    /// Takes one local for each argument, and gives an array of the results.
    pub routine: Routine,
    /// How many terms may be hoisted.
    pub kept: usize,
    /// The rough cost of one element, an addition being 1.
    pub cost: usize,
    /// How often each operation occurs, by the arguments that it depends on.
    pub work: BTreeMap<(Operation, Arguments), u32>,
}

/// As `dimensia::batch::Operation`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Operation {
    Sum,
    Product,
    /// By a divisor that depends on these arguments.
    Quotient(Arguments),
    Root,
    FastRecip,
    FastSqrt,
    FastRsqrt,
}

/// `None` if the function must be called for one element at a time.
pub fn kernel(library: &Library, index: RoutineId) -> Option<Kernel> {
    let (function, formula) = (
        library.function(index),
        library.formula(index).ok().filter(|formula| !formula.has_checks())?,
    );
    if formula.graph.has_exact_arithmetic() || has_pivots(library, index) {
        return None;
    }
    let attributes = &function.header.attributes;
    let regroups = attributes.fast.is_some() && attributes.generic.is_none();
    let (mut graph, mut outputs) = without_halvings(&formula.graph, &formula.outputs);
    if regroups {
        (graph, outputs) = horner(&graph, &outputs);
    }
    if attributes.fast.is_some() {
        (graph, outputs) = share(&graph, &outputs, true);
    }
    // Measured before gathering, which adds products that the optimiser takes out again.
    let (cost, work) = measure(&graph, &outputs);
    if regroups && cost <= MAX_GATHERED_COST {
        (graph, outputs) = gather(&graph, &outputs);
    }
    if attributes.fast.is_some() {
        (graph, outputs) = fuse(&graph, &outputs);
    }
    let (routine, kept) = hoisting_routine(function.parameters.len(), &graph, &outputs);
    Some(Kernel { routine, kept, cost, work })
}

/// A division by a small power of two is a multiplication, to the bit.
fn without_halvings(source: &Graph, outputs: &[Id]) -> (Graph, Vec<Id>) {
    let is_power_of_two =
        |value: &f64| value.to_bits() << 12 == 0 && (1e-9..1e9).contains(&value.abs());
    let mut graph = Graph::default();
    let outputs = graph.rebuild(source, outputs, &mut |graph, id, args| {
        let term = source.nodes[id].term;
        if term == Term::Binary(Operator::Divide)
            && let Some(divisor) = graph.value(args[1]).filter(is_power_of_two)
        {
            let factor = graph.real(divisor.recip());
            return graph.binary(Operator::Multiply, args[0], factor);
        }
        graph.add(term, args)
    });
    (graph, outputs)
}

/// [`Kernel::cost`] and [`Kernel::work`].
fn measure(graph: &Graph, outputs: &[Id]) -> (usize, BTreeMap<(Operation, Arguments), u32>) {
    let (arguments, uses) = (dependence(graph), graph.uses(outputs));
    let (mut total, mut work) = (0, BTreeMap::new());
    for (id, node) in graph.nodes.entries().filter(|(id, _)| uses[*id] > 0) {
        total += cost(node.term);
        for (operation, count) in operations(node, &arguments) {
            *work.entry((operation, arguments[id])).or_default() += count;
        }
    }
    (total.max(1), work)
}

/// [`Kernel::routine`] and [`Kernel::kept`].
fn hoisting_routine(inputs: usize, graph: &Graph, outputs: &[Id]) -> (Routine, usize) {
    let mut locals = Locals::default();
    let inputs: Vec<LocalId> = (0..inputs).map(|_| temporary(&mut locals)).collect();
    let arguments = dependence(graph);
    let uses = graph.uses(outputs);
    // The optimiser hoists cheap terms itself.
    let kept: Vec<Id> = uses
        .ids()
        .filter(|id| {
            uses[*id] > 0 && cost(graph.nodes[*id].term) >= HOISTED_COST && arguments[*id] != 0
        })
        .collect();
    let mut wrap = |id: Id, code: Code| match kept.binary_search(&id) {
        // With no arguments, it is never computed inside the loop.
        Ok(slot) if graph.nodes[id].term == Term::Fast(Fast::FixedRecip) => {
            Op::Kept { slot, mask: 0 }.of([code])
        }
        Ok(slot) => Op::Kept { slot, mask: arguments[id] }.of([code]),
        Err(_) => code,
    };
    let leaves: Vec<Code> = inputs.iter().map(|local| Code::local(*local)).collect();
    // As a root, each kept term gets a statement of its own, and is not skipped with one around it.
    let (statements, mut numbers) =
        Schedule { graph, leaves: &leaves, branches: false, wrap: &mut wrap }
            .run(&[outputs, &kept].concat(), &mut locals);
    numbers.truncate(outputs.len());
    let parameters = inputs.into_iter().map(Pattern::Local).collect();
    let body = Code::block(statements, Op::Array.of(numbers));
    (Routine { parameters, body, locals, is_rewritten: true }, kept.len())
}

/// The arguments that each node depends on.
pub(super) fn dependence(graph: &Graph) -> List<Id, Arguments> {
    let mut arguments: List<Id, Arguments> = List::default();
    for node in &graph.nodes {
        let own = if let Term::Input(input) = node.term { 1 << input.min(63) } else { 0 };
        arguments.push(node.args.iter().fold(own, |all, arg| all | arguments[*arg]));
    }
    arguments
}

/// Whether a routine, or one of this block that it calls, has a determinant that nalgebra finds
/// by elimination. A graph's cofactors would round differently.
fn has_pivots(library: &Library, index: RoutineId) -> bool {
    let (mut known, mut next) = (vec![index], 0);
    while let Some(&index) = known.get(next) {
        let mut has_pivots = |op: &Op| match op {
            Op::Grid(GridOp::Function(Linear::Determinant), grids) => {
                grids[0].nalgebra && grids[0].rows.known() > Some(3)
            }
            Op::Call { routine, .. } if !known.contains(routine) => {
                known.push(*routine);
                false
            }
            _ => false,
        };
        if library.lowered.routines[index]
            .as_ref()
            .is_some_and(|routine| routine.body.any(&mut has_pivots))
        {
            return true;
        }
        next += 1;
    }
    false
}

/// Gathering doubles the code, which a costlier formula has no stack for in a debug build.
const MAX_GATHERED_COST: usize = 600;

const HOISTED_COST: usize = 8;

fn cost(term: Term) -> usize {
    match term {
        Term::Input(_) | Term::Real(_) | Term::Large(_) | Term::Limit | Term::Bool(_) => 0,
        Term::Power(power @ 0..) => (2 * power.max(1).ilog2() as usize).min(HOISTED_COST - 1),
        Term::Fast(Fast::Recip | Fast::Sqrt | Fast::Rsqrt) => HOISTED_COST,
        Term::Fast(Fast::FixedRecip | Fast::OverVarying(_)) => HOISTED_COST,
        Term::Binary(Operator::Divide) | Term::Power(_) | Term::Math(Math::Sqrt | Math::Recip) => {
            16
        }
        Term::Binary(Operator::Remainder) | Term::Math(Math::Powf) => 100,
        Term::Math(function)
            if function.is_in_core() || function.rounds() || function == Math::MulAdd =>
        {
            1
        }
        Term::Math(_) => 40,
        _ => 1,
    }
}

/// Roughly what a node comes to in lanes. Only speed depends on it.
fn operations(node: &Node, arguments: &List<Id, Arguments>) -> Vec<(Operation, u32)> {
    use Operation::{FastRecip, FastRsqrt, FastSqrt, Product, Quotient, Root, Sum};

    let Some(&last) = node.args.last() else { return Vec::new() };
    let quotient = (Quotient(arguments[last]), 1);
    match node.term {
        Term::Binary(Operator::Multiply) | Term::Fast(Fast::MulAdd) | Term::Math(Math::MulAdd) => {
            vec![(Product, 1)]
        }
        Term::Power(power) => {
            let size = power.unsigned_abs().max(1);
            let products = (Product, size.ilog2() + size.count_ones() - 1);
            if power < 0 { vec![products, quotient] } else { vec![products] }
        }
        Term::Binary(Operator::Divide) | Term::Math(Math::Recip) => vec![quotient],
        Term::Math(Math::Sqrt) => vec![(Root, 1)],
        Term::Fast(Fast::Recip) => vec![(FastRecip, 1)],
        Term::Fast(Fast::Sqrt) => vec![(FastSqrt, 1)],
        Term::Fast(Fast::Rsqrt) => vec![(FastRsqrt, 1)],
        Term::Math(Math::Hypot) => vec![(Root, 1), (Product, 2), (Sum, 4)],
        Term::Math(Math::Asin | Math::Acos) => vec![(Root, 1), (Product, 16), (Sum, 8)],
        Term::Math(Math::Tan | Math::Atan | Math::Atan2) => {
            vec![(Quotient(!0), 1), (Product, 16), (Sum, 12)]
        }
        term if cost(term) > 1 => {
            let half = cost(term) as u32 / 2;
            vec![(Product, half * 3 / 4), (Sum, half / 4)]
        }
        _ => vec![(Sum, 1)],
    }
}

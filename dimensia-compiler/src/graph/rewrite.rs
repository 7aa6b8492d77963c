//! What graphs are used for: derivatives, `#[fast]`, `#[generic]`, constants and batch kernels.

use super::evaluate::{Evaluator, Stop};
use super::fast::quicken;
use super::partial::differentiate;
use super::schedule::Schedule;
use super::symbol::{put_together, take_apart};
use super::{Formula, Graph, Library, Obstacle, Term};
use crate::code::{Code, Domain, Fast, Op, Routine, temporary};
use crate::diagnostic::Diagnostic;
use crate::lower::Lowered;
use crate::model::{Function, Local, Math, Pattern, Ty};
use crate::syntax::{Operator, Span};

/// The routines and constants as they are to be emitted, with no derivative left in them.
pub fn rewrite(library: &Library, errors: &mut Vec<Diagnostic>) -> Lowered {
    let lowered = library.lowered;
    // In order, so that a chain of calls to earlier functions is never a deep recursion.
    let consts = lowered
        .consts
        .iter()
        .enumerate()
        .map(|(index, routine)| Some(folded(library, index, routine.as_ref()?)))
        .collect();
    let routines =
        (0..lowered.routines.len()).map(|index| rewritten(library, index, errors)).collect();
    Lowered { routines, consts, in_si: lowered.in_si.clone() }
}

/// A constant with its calls and square roots worked out, since Rust cannot do that in a `const`.
fn folded(library: &Library, index: usize, routine: &Routine) -> Routine {
    let is_literal = !routine
        .body
        .any(&mut |op| !matches!(op, Op::Real(_) | Op::Array | Op::ArrayRepeat(_) | Op::Tuple));
    let formula = (!is_literal)
        .then(|| library.constant(index).ok())
        .flatten()
        .filter(|formula| !formula.has_checks);
    let values = formula.and_then(|formula| {
        formula
            .outputs
            .iter()
            .map(|id| formula.graph.value(*id).map(Code::real))
            .collect::<Option<Vec<_>>>()
    });
    let body = values.and_then(|values| {
        put_together(library.program, &library.program.consts[index].ty, &mut values.into_iter())
    });
    Routine { body: body.unwrap_or_else(|| routine.body.clone()), ..routine.clone() }
}

fn rewritten(library: &Library, index: usize, errors: &mut Vec<Diagnostic>) -> Option<Routine> {
    let mut routine = library.lowered.routines[index].clone()?;
    let function = library.function(index);
    let attributes = &function.header.attributes;
    let has_derivative = routine.body.any(&mut |op| matches!(op, Op::Derivative { .. }));
    let formula = library.formula(index);
    if !has_derivative && attributes.fast.is_none() && attributes.generic.is_none() {
        return Some(routine);
    }
    if let Some(whole) = formula
        .ok()
        .filter(|formula| !formula.has_checks)
        .and_then(|formula| from_formula(library, &routine, function, &formula))
    {
        return Some(whole);
    }
    if has_derivative && !differentiate(library, &mut routine, attributes.generic.is_none(), errors)
    {
        return None;
    }
    if attributes.generic.is_some() {
        let locals = routine.locals.clone();
        if let Err((span, obstacle)) =
            without_branches(library, &mut routine.body, &locals, &mut routine.locals)
        {
            let error = Diagnostic::new(
                span.unwrap_or(function.header.name.span),
                format!("`#[generic]` cannot make this work on lanes, because {obstacle}"),
            );
            errors.extend((!obstacle.is_empty()).then(|| error.help("compare reals only in an `if` that gives a value, as in `best = if x > best { x } else { best }`")));
            return None;
        }
    }
    Some(routine)
}

/// A routine that is its graph, with every common term shared.
fn from_formula(
    library: &Library,
    routine: &Routine,
    function: &Function,
    formula: &Formula,
) -> Option<Routine> {
    let (attributes, mut locals) = (&function.header.attributes, routine.locals.clone());
    let is_generic = attributes.generic.is_some();
    let (mut parameters, mut leaves) = (Vec::new(), Vec::new());
    for (pattern, parameter) in routine.parameters.iter().zip(&function.parameters) {
        let local =
            if let Pattern::Local(local) = pattern { *local } else { temporary(&mut locals) };
        parameters.push(Pattern::Local(local));
        take_apart(
            library.program,
            &mut Graph::default(),
            &parameter.ty,
            Code::local(local),
            &mut |graph, code| Evaluator::input(&mut leaves, graph, code),
        )
        .ok()?;
    }
    let quickened =
        attributes.fast.filter(|_| !function.is_const).map(|_| quicken(formula, is_generic));
    let formula = quickened.as_ref().unwrap_or(formula);
    let schedule = Schedule {
        graph: &formula.graph,
        leaves: &leaves,
        branches: !is_generic,
        wrap: &mut |_, code| code,
    };
    let (statements, numbers) = schedule.run(&formula.outputs, &mut locals);
    let value = put_together(library.program, &function.result, &mut numbers.into_iter())?;
    Some(Routine {
        origin: routine.origin,
        parameters,
        body: Code::block(statements, value),
        locals,
    })
}

/// Turns the branches on reals in `code` into selects, and writes out what is only for `f64`.
fn without_branches(
    library: &Library,
    code: &mut Code,
    source: &[Local],
    locals: &mut Vec<Local>,
) -> Result<(), (Option<Span>, Obstacle)> {
    let is_for_f64 = |op: &Op| match op {
        Op::Call { routine, .. } => {
            let callee = library.function(*routine);
            callee.header.attributes.generic.is_none()
                && callee
                    .signature()
                    .any(|ty| ty.scalars().iter().any(|scalar| scalar.unit.is_some()))
        }
        Op::Const(index) => {
            library.program.consts[*index].ty.scalars().iter().any(|scalar| scalar.unit.is_some())
        }
        _ => matches!(op, Op::Compare(_, Domain::Real | Domain::Whole) | Op::Math(Math::Clamp)),
    };
    let real = Ty::dimensionless(crate::model::Class::Real);
    let compares =
        |condition: &Code| condition.any(&mut |op| matches!(op, Op::Compare(_, Domain::Real)));
    let (ty, span) = match &code.op {
        Op::Select => return Ok(()),
        Op::Assign(..) if matches!(code.args[0].op, Op::Widen) => {
            return Err((None, "it writes to a struct, whose numbers are `f64`".into()));
        }
        Op::If(ty, span) if code.args.chunks_exact(2).any(|branch| compares(&branch[0])) => {
            (ty.clone(), Some(*span))
        }
        op if !is_for_f64(op) => {
            return code
                .args
                .iter_mut()
                .try_for_each(|arg| without_branches(library, arg, source, locals));
        }
        Op::Call { routine, span, .. } => (library.function(*routine).result.clone(), Some(*span)),
        Op::Const(index) => (library.program.consts[*index].ty.clone(), None),
        Op::Math(_) => (real, None),
        _ => {
            return Err((
                None,
                "it has an `assert!`, `while` or `bool` that depends on a comparison of reals"
                    .into(),
            ));
        }
    };
    let mut evaluator = Evaluator::new(library, source);
    evaluator.of_interest = Some(&is_for_f64);
    let outputs = match evaluator.evaluate(code) {
        Ok(value) if !evaluator.has_checks => evaluator.numbers(&value, &ty),
        Err(Stop::Blocked(obstacle)) => Err(obstacle),
        _ => Err("it has an `assert!` or `panic!`".into()),
    };
    let schedule = Schedule {
        graph: &evaluator.graph,
        leaves: &evaluator.leaves,
        branches: false,
        wrap: &mut |_, code| code,
    };
    let (statements, numbers) =
        schedule.run(&outputs.map_err(|obstacle| (span, obstacle))?, locals);
    // One that stands as a statement has become no leaf.
    let has_unchecked = code.any(&mut |op| op.mutates() && !evaluator.writes(op));
    if has_unchecked || evaluator.leaves.iter().any(|leaf| leaf.any(&mut Op::mutates)) {
        return Err((span, "it has a branch with an effect".into()));
    }
    let value = put_together(library.program, &ty, &mut numbers.into_iter())
        .ok_or((span, "it gives something other than reals".into()))?;
    *code = Code::block(statements, value);
    Ok(())
}

/// The branch-free body of a batch function.
pub struct Kernel {
    /// Takes one local for each argument, and gives an array of the results.
    pub routine: Routine,
    /// How many terms may be hoisted.
    pub kept: usize,
    /// The rough cost of one element, an addition being 1.
    pub cost: usize,
}

/// `None` if the function must be called for one element at a time.
pub fn kernel(library: &Library, index: usize) -> Option<Kernel> {
    let (function, formula) = (
        library.function(index),
        library.formula(index).ok().filter(|formula| !formula.has_checks)?,
    );
    let quickened = function.header.attributes.fast.map(|_| quicken(&formula, true));
    let Formula { graph, outputs, .. } = quickened.as_ref().unwrap_or(&formula);
    let mut locals = Vec::new();
    let inputs: Vec<usize> = function.parameters.iter().map(|_| temporary(&mut locals)).collect();
    let bit = |input: usize| 1u64 << input.min(63);
    let mut masks: Vec<u64> = Vec::new();
    for node in &graph.nodes {
        let own = if let Term::Input(input) = node.term { bit(input) } else { 0 };
        masks.push(node.args.iter().fold(own, |mask, arg| mask | masks[*arg]));
    }
    let all = (0..inputs.len()).fold(0, |mask, input| mask | bit(input));
    let (mut kept, mut total) = (0, 0);
    let mut wrap = |id: usize, code: Code| {
        let cost = cost(graph.nodes[id].term);
        total += cost;
        // The optimiser hoists cheap terms itself.
        if cost < HOISTED_COST || masks[id] == all || masks[id] == 0 {
            return code;
        }
        kept += 1;
        Op::Kept { slot: kept - 1, mask: masks[id] }.of([code])
    };
    let leaves: Vec<Code> = inputs.iter().map(|local| Code::local(*local)).collect();
    let (statements, numbers) =
        Schedule { graph, leaves: &leaves, branches: false, wrap: &mut wrap }
            .run(outputs, &mut locals);
    let parameters = inputs.into_iter().map(Pattern::Local).collect();
    Some(Kernel {
        routine: Routine {
            origin: index,
            parameters,
            body: Code::block(statements, Op::Array.of(numbers)),
            locals,
        },
        kept,
        cost: total.max(1),
    })
}

const HOISTED_COST: usize = 8;

fn cost(term: Term) -> usize {
    match term {
        Term::Input(_) | Term::Real(_) | Term::Bool(_) => 0,
        Term::Power(power @ 0..) => (2 * power.max(1).ilog2() as usize).min(HOISTED_COST - 1),
        Term::Fast(Fast::Recip | Fast::Sqrt | Fast::Rsqrt) => HOISTED_COST,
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

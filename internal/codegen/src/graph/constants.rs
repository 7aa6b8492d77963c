//! Constants with their calls and square roots worked out, since Rust cannot do that in a `const`.

use std::iter::repeat_n;

use super::evaluate::{Evaluator, Stop};
use super::{Check, Graph, Id, Library};
use crate::code::{Code, GridOp, Op, Routine};
use crate::diagnostic::{Cause, Diagnostic, Obstacle, OutputMistake};
use crate::model::{Class, ConstId, Container, Program, Ty};

/// The constant as it is to be emitted. `None` after a mistake.
pub fn folded(
    library: &Library,
    index: ConstId,
    routine: &Routine,
    errors: &mut Vec<Diagnostic>,
) -> Option<Routine> {
    let (constant, mut body) = (&library.program.consts[index], routine.body.clone());
    let is_literal = !body
        .any(&mut |op| !matches!(op, Op::Real(_) | Op::Array | Op::ArrayRepeat(_) | Op::Tuple));
    if is_literal {
        return Some(routine.clone());
    }
    let needs_runtime = |code: &Code| code.any(&mut |op| is_for_runtime(library, op));
    // Rust works out integers and structs itself where it can, and keeps a repeated element short.
    let is_real = !constant.ty.any(&mut |part| match part {
        Ty::Number(scalar) => library.program.inference.is_integer(scalar.class),
        _ => matches!(part, Ty::Bool | Ty::Struct { .. }),
    });
    let is_repeated = matches!(body.op, Op::ArrayRepeat(_));
    let whole = || {
        let formula = library.constant(index)?;
        written(library.program, &formula.graph, &constant.ty, &formula.outputs, &formula.checks)
    };
    if is_real
        && !is_repeated
        && let Ok(value) = whole()
    {
        return Some(Routine { body: value, ..routine.clone() });
    }
    fold_calls(library, routine, &mut body);
    if !needs_runtime(&body) {
        return Some(Routine { body, ..routine.clone() });
    }
    let obstacle = match whole() {
        Ok(value) => return Some(Routine { body: value, ..routine.clone() }),
        Err(obstacle) => obstacle,
    };
    let is_reported_later =
        !body.any(&mut |op| matches!(op, Op::Call { .. }) && is_for_runtime(library, op));
    if is_reported_later {
        return Some(Routine { body, ..routine.clone() });
    }
    if obstacle != Obstacle::Reported {
        let name = &constant.header.name;
        let has_formula = library.constant(index).is_ok();
        let mistake = OutputMistake::Constant { name: name.text.clone(), obstacle, has_formula };
        errors.push(Diagnostic::mistake(name.span, mistake));
    }
    None
}

fn is_for_runtime(library: &Library, op: &Op) -> bool {
    match op {
        Op::Call { routine, .. } => !library.function(*routine).is_const,
        Op::Math(function) => !function.is_in_core(),
        Op::Method { name, .. } => !matches!(name.bare(), "len" | "is_empty"),
        Op::Grid(op, _) => matches!(op, GridOp::Function(_)),
        _ => matches!(op, Op::Powi | Op::For(..) | Op::Total(..) | Op::CallClosure { .. }),
    }
}

/// Works out each call in `code` that needs nothing around it.
fn fold_calls(library: &Library, routine: &Routine, code: &mut Code) {
    if let Op::Call { routine: callee, .. } = code.op
        && is_for_runtime(library, &code.op)
        && let Ok(value) = value_of(library, routine, code, &library.function(callee).result)
    {
        *code = value;
    }
    code.args.iter_mut().for_each(|arg| fold_calls(library, routine, arg));
}

fn value_of(library: &Library, routine: &Routine, code: &Code, ty: &Ty) -> Result<Code, Obstacle> {
    let mut evaluator = Evaluator::new(library, &routine.locals);
    let value = evaluator.evaluate(code).map_err(|stop| match stop {
        Stop::Left => Cause::AlwaysPanics.into(),
        Stop::Blocked(obstacle) => obstacle,
    })?;
    let numbers = evaluator.numbers(&value, ty)?;
    written(library.program, &evaluator.graph, ty, &numbers, &evaluator.checks)
}

/// The literal of type `ty` that has these numbers, unless a check fails.
fn written(
    program: &Program,
    graph: &Graph,
    ty: &Ty,
    numbers: &[Id],
    checks: &[Check],
) -> Result<Code, Obstacle> {
    if let Some(check) = checks.first() {
        return Err(Obstacle::Panics(check.message.to_string()));
    }
    literal(program, graph, ty, &mut numbers.iter().copied()).ok_or(Obstacle::UnwritableValue)
}

fn literal(
    program: &Program,
    graph: &Graph,
    ty: &Ty,
    numbers: &mut dyn Iterator<Item = Id>,
) -> Option<Code> {
    let mut all = |types: &mut dyn Iterator<Item = &Ty>| {
        types.map(|ty| literal(program, graph, ty, numbers)).collect::<Option<Vec<_>>>()
    };
    Some(match program.inference.outer(ty) {
        Ty::Number(scalar) if program.inference.is_integer(scalar.class) => {
            let name = if let Class::Integer(name) = program.inference.class(scalar.class) {
                Some(name)
            } else {
                None
            };
            Code::integer(graph.whole_value(numbers.next()?)?, name)
        }
        Ty::Number(_) => Code::real(graph.value(numbers.next()?)?),
        Ty::Bool => Op::Bool(graph.value(numbers.next()?)? > 0.0).alone(),
        Ty::Tuple(parts) => Op::Tuple.of(all(&mut parts.iter())?),
        Ty::Reference { mutable: false, target, .. } => {
            Op::Borrow(false).of([literal(program, graph, &target, numbers)?])
        }
        Ty::Of(Container::Array(size), element) => {
            Op::Array.of(all(&mut repeat_n(&*element, size.known()?))?)
        }
        Ty::Of(Container::Matrix(rows, columns), element) => {
            let cells = all(&mut repeat_n(&*element, rows.known()? * columns.known()?))?;
            Op::Matrix(rows, columns).of(cells)
        }
        Ty::Struct { id, .. } => {
            let found = Some(&program.structs[&id]).filter(|found| found.path.is_some())?;
            let fields = all(&mut found.fields.iter().map(|field| &field.ty))?;
            Op::Struct(id, (0..fields.len()).collect()).of(fields)
        }
        _ => return None,
    })
}

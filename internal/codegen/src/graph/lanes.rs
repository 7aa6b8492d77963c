//! `#[generic]` for a body that is not one graph: only its branches on reals become selects.

use super::Library;
use super::checks::has_assertions;
use super::evaluate::{Evaluator, Stop};
use super::schedule::Schedule;
use super::symbol::put_together;
use crate::code::{Code, Domain, GridOp, Op};
use crate::diagnostic::{Cause, Obstacle};
use crate::model::{Class, Linear, Locals, Math, Ty};
use crate::syntax::Span;

/// What cannot be done on lanes, and where it is if that is known.
type Refusal = (Option<Span>, Obstacle);

/// Turns the branches on reals in `code` into selects, and writes out what is only for `f64`.
pub fn without_branches(
    library: &Library,
    code: &mut Code,
    source: &Locals,
    locals: &mut Locals,
) -> Result<(), Refusal> {
    let Some((ty, span)) = part_to_write_out(library, code)? else {
        let mut args = code.args.iter_mut();
        return args.try_for_each(|arg| without_branches(library, arg, source, locals));
    };
    match written_out(library, code, &ty, source, locals) {
        Ok(written) => *code = written,
        Err(_) if gives_a_real_from_none(library, &code.op) => {
            for arg in &mut code.args {
                without_branches(library, arg, source, locals)?;
            }
            *code = Op::Widen.of([code.clone()]);
        }
        Err(obstacle) => return Err((span, obstacle)),
    }
    Ok(())
}

fn has_reals(ty: &Ty) -> bool {
    ty.scalars().iter().any(|scalar| scalar.unit.is_some())
}

/// Whether `op` takes or gives `f64`s, whatever the function's number type.
fn is_for_f64(library: &Library, op: &Op) -> bool {
    match op {
        Op::Call { routine, .. } => {
            let callee = library.function(*routine);
            callee.header.attributes.generic.is_none() && callee.signature().any(has_reals)
        }
        Op::Const(index) => has_reals(&library.program.consts[*index].ty),
        Op::Struct(id, _) => {
            library.program.structs[id].fields.iter().any(|field| has_reals(&field.ty))
        }
        Op::Grid(_, grids) => grids[0].nalgebra,
        Op::Compare(_, Domain::Real | Domain::Whole) | Op::Math(Math::Clamp) | Op::Matrix(..) => {
            true
        }
        _ => false,
    }
}

/// Whether `op` is a call that needs no number of the generic type, so that it can stay a call.
fn gives_a_real_from_none(library: &Library, op: &Op) -> bool {
    let Op::Call { routine, .. } = op else { return false };
    let callee = library.function(*routine);
    matches!(callee.result, Ty::Number(_))
        && !callee.parameters.iter().any(|parameter| has_reals(&parameter.ty))
}

/// Whether a `bool` or an integer in `code` may differ from lane to lane.
fn decides_by_lane(library: &Library, code: &Code) -> bool {
    code.any(&mut |op| match op {
        Op::Compare(_, Domain::Real) => true,
        Op::Call { routine, .. } => {
            is_for_f64(library, op) && !has_reals(&library.function(*routine).result)
        }
        _ => false,
    })
}

/// The type and place of `code`, if it must go through a graph as a whole.
fn part_to_write_out(
    library: &Library,
    code: &Code,
) -> Result<Option<(Ty, Option<Span>)>, Refusal> {
    let real = Ty::dimensionless(Class::Real);
    let refuse = |cause: Cause| Err((None, cause.into()));
    Ok(Some(match &code.op {
        Op::Assign(..) if matches!(code.args[0].op, Op::Widen) => {
            return refuse(Cause::WritesStruct);
        }
        Op::If(ty, span)
            if code.args.chunks_exact(2).any(|branch| decides_by_lane(library, &branch[0])) =>
        {
            (ty.clone(), Some(*span))
        }
        Op::ToReal if decides_by_lane(library, code) => (real, code.span),
        op if !is_for_f64(library, op) => return Ok(None),
        Op::Struct(..) => return refuse(Cause::BuildsStruct),
        Op::Call { routine, span, .. } => (library.function(*routine).result.clone(), Some(*span)),
        Op::Const(index) => (library.program.consts[*index].ty.clone(), None),
        Op::Math(_) => (real, None),
        Op::Grid(
            GridOp::Function(
                Linear::Dot
                | Linear::Norm
                | Linear::NormSquared
                | Linear::Trace
                | Linear::Determinant,
            ),
            _,
        ) => (real, None),
        Op::Grid(..) | Op::Matrix(..) => return refuse(Cause::KeepsMatrix),
        _ => return refuse(Cause::ComparedReals),
    }))
}

/// `code`, of type `ty`, with its calls inlined and its branches as selects.
fn written_out(
    library: &Library,
    code: &Code,
    ty: &Ty,
    source: &Locals,
    locals: &mut Locals,
) -> Result<Code, Obstacle> {
    // A mask is no `bool`, so it cannot be left as code and made an input.
    let is_of_interest = |op: &Op| is_for_f64(library, op) || matches!(op, Op::Mask(_));
    let mut evaluator = Evaluator::new(library, source);
    evaluator.of_interest = Some(&is_of_interest);
    let outputs = match evaluator.evaluate(code) {
        Ok(value) if !has_assertions(&evaluator.checks) && !evaluator.has_lost_checks => {
            evaluator.numbers(&value, ty)?
        }
        Err(Stop::Blocked(obstacle)) => return Err(obstacle),
        _ => return Err(Cause::Assertion.into()),
    };
    let outputs = evaluator.graph.spoiled(&outputs, &evaluator.checks);
    if !evaluator.graph.suits_lanes(&outputs) {
        return Err(Cause::MixedIntegers.into());
    }
    // A constant that has no graph is read as it stands.
    for leaf in &mut evaluator.leaves {
        let is_constant = |op: &Op| matches!(op, Op::Const(_)) && is_for_f64(library, op);
        if !matches!(leaf.op, Op::ToReal) && leaf.any(&mut &is_constant) {
            *leaf = Op::Widen.of([leaf.clone()]);
        }
    }
    let schedule = Schedule {
        graph: &evaluator.graph,
        leaves: &evaluator.leaves,
        branches: false,
        wrap: &mut |_, code| code,
    };
    let (scheduled, numbers) = schedule.run(&outputs, locals);
    let statements = [evaluator.distinct_items(), scheduled].concat();
    // One that stands as a statement has become no leaf.
    let has_unchecked = code.any(&mut |op| op.mutates() && !evaluator.writes(op));
    if has_unchecked || evaluator.leaves.iter().any(|leaf| leaf.any(&mut Op::mutates)) {
        return Err(Cause::EffectInBranch.into());
    }
    let value = put_together(library.program, ty, &mut numbers.into_iter());
    Ok(Code::block(statements, value.ok_or(Cause::NotReals)?))
}

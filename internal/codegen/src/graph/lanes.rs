//! `#[generic]` for a body that is not one graph: only its branches on reals become selects.

use super::Library;
use super::checks::has_assertions;
use super::evaluate::{Evaluator, Stop};
use super::schedule::Schedule;
use super::symbol::put_together;
use crate::code::{Code, Domain, GridOp, Op};
use crate::diagnostic::{Cause, Obstacle};
use crate::model::{Class, Linear, Local, Math, Ty};
use crate::syntax::Span;

/// Turns the branches on reals in `code` into selects, and writes out what is only for `f64`.
pub fn without_branches(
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
        Op::Grid(_, grids) => grids[0].nalgebra,
        _ => matches!(
            op,
            Op::Compare(_, Domain::Real | Domain::Whole) | Op::Math(Math::Clamp) | Op::Matrix(..)
        ),
    };
    let real = Ty::dimensionless(Class::Real);
    let compares =
        |condition: &Code| condition.any(&mut |op| matches!(op, Op::Compare(_, Domain::Real)));
    let (ty, span) = match &code.op {
        Op::Select => return Ok(()),
        Op::Assign(..) if matches!(code.args[0].op, Op::Widen) => {
            return Err((None, Cause::WritesStruct.into()));
        }
        Op::If(ty, span) if code.args.chunks_exact(2).any(|branch| compares(&branch[0])) => {
            (ty.clone(), Some(*span))
        }
        Op::Struct(id, _)
            if library.program.structs[id]
                .fields
                .iter()
                .any(|field| field.ty.scalars().iter().any(|scalar| scalar.unit.is_some())) =>
        {
            return Err((None, Cause::BuildsStruct.into()));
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
        Op::Grid(..) | Op::Matrix(..) => {
            return Err((None, Cause::KeepsMatrix.into()));
        }
        _ => {
            return Err((None, Cause::ComparedReals.into()));
        }
    };
    let mut evaluator = Evaluator::new(library, source);
    evaluator.of_interest = Some(&is_for_f64);
    let outputs = match evaluator.evaluate(code) {
        Ok(value) if !has_assertions(&evaluator.checks) && !evaluator.has_lost_checks => {
            evaluator.numbers(&value, &ty)
        }
        Err(Stop::Blocked(obstacle)) => Err(obstacle),
        _ => Err(Cause::Assertion.into()),
    };
    let outputs = outputs.map_err(|obstacle| (span, obstacle))?;
    let outputs = evaluator.graph.spoiled(&outputs, &evaluator.checks);
    if !evaluator.graph.suits_lanes(&outputs) {
        return Err((span, Cause::MixedIntegers.into()));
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
        return Err((span, Cause::EffectInBranch.into()));
    }
    let value = put_together(library.program, &ty, &mut numbers.into_iter())
        .ok_or((span, Cause::NotReals.into()))?;
    *code = Code::block(statements, value);
    Ok(())
}

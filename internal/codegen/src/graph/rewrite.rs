//! What graphs are used for: derivatives, `#[fast]`, `#[generic]` and constants.

use super::checks::has_assertions;
use super::constants::folded;
use super::evaluate::Evaluator;
use super::fast::quicken;
use super::lanes::without_branches;
use super::partial::differentiate;
use super::schedule::Schedule;
use super::symbol::{put_together, take_apart};
use super::{Formula, Graph, Library};
use crate::code::{Code, Op, Routine, RoutineId, temporary};
use crate::diagnostic::{Diagnostic, Obstacle, OutputMistake};
use crate::lower::Lowered;
use crate::model::{Function, Pattern};

/// The routines and constants as they are to be emitted, with no derivative left in them.
pub fn rewrite(library: &Library, errors: &mut Vec<Diagnostic>) -> Lowered {
    let lowered = &library.lowered;
    // In order, so that a chain of calls to earlier functions is never a deep recursion.
    let consts = lowered
        .consts
        .entries()
        .map(|(index, routine)| folded(library, index, routine.as_ref()?, errors))
        .collect();
    let routines = lowered.routines.ids().map(|index| rewritten(library, index, errors)).collect();
    Lowered { routines, consts, origins: lowered.origins.clone(), in_si: lowered.in_si.clone() }
}

fn rewritten(library: &Library, index: RoutineId, errors: &mut Vec<Diagnostic>) -> Option<Routine> {
    let routine = library.lowered.routines[index].as_ref()?;
    let function = library.function(index);
    let attributes = &function.header.attributes;
    let is_generic = attributes.generic.is_some();
    let has_derivative = routine.body.any(&mut |op| matches!(op, Op::Derivative { .. }));
    let formula = library.formula(index).ok();
    if !has_derivative && attributes.fast.is_none() && !is_generic {
        return Some(routine.clone());
    }
    let formula =
        formula.filter(|formula| !is_generic || formula.graph.suits_lanes(&formula.roots()));
    let whole = || from_formula(library, routine, function, formula.as_ref()?);
    // As it is written, a body keeps its messages, and its integers their own overflow.
    let is_only_generic = !has_derivative && attributes.fast.is_none();
    let is_better_written = formula.as_ref().is_some_and(|formula| {
        formula.has_checks()
            || (!has_derivative && formula.graph.truncates())
            || (is_only_generic && formula.graph.has_exact_arithmetic())
    });
    if !is_better_written && let Some(whole) = whole() {
        return Some(whole);
    }
    let mut mistakes = Vec::new();
    let written = in_place(library, routine.clone(), function, has_derivative, &mut mistakes);
    let can_check = formula.as_ref().is_some_and(|formula| {
        !(formula.has_lost_checks || is_generic && has_assertions(&formula.checks))
    });
    if written.is_none()
        && can_check
        && let Some(whole) = whole()
    {
        return Some(whole);
    }
    errors.append(&mut mistakes);
    written
}

/// A routine as it is written, but for its derivatives and its branches on lanes.
fn in_place(
    library: &Library,
    mut routine: Routine,
    function: &Function,
    has_derivative: bool,
    errors: &mut Vec<Diagnostic>,
) -> Option<Routine> {
    let is_generic = function.header.attributes.generic.is_some();
    if has_derivative && !differentiate(library, &mut routine, !is_generic, errors) {
        return None;
    }
    routine.is_rewritten = has_derivative || is_generic;
    let locals = routine.locals.clone();
    if is_generic
        && let Err((span, obstacle)) =
            without_branches(library, &mut routine.body, &locals, &mut routine.locals)
    {
        if obstacle != Obstacle::Reported {
            let holds_f64 = span.is_none()
                && routine.body.any(&mut |op| matches!(op, Op::Struct(..) | Op::Matrix(..)));
            let span = span.unwrap_or(function.header.name.span);
            errors.push(Diagnostic::mistake(span, OutputMistake::Lanes { obstacle, holds_f64 }));
        }
        return None;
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
    let mut formula = match attributes.fast {
        Some(_) if !function.is_const => quicken(formula, is_generic),
        _ => formula.clone(),
    };
    if is_generic {
        formula.outputs =
            formula.graph.spoiled(&formula.outputs, &std::mem::take(&mut formula.checks));
    }
    let schedule = Schedule {
        graph: &formula.graph,
        leaves: &leaves,
        branches: !is_generic,
        wrap: &mut |_, code| code,
    };
    let (statements, numbers) =
        schedule.run_checked(&formula.outputs, &formula.checks, &mut locals);
    let value = put_together(library.program, &function.result, &mut numbers.into_iter())?;
    Some(Routine { parameters, body: Code::block(statements, value), locals, is_rewritten: true })
}

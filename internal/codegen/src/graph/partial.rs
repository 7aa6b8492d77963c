//! Derivatives inside a body that cannot be one graph, because of its loops, slices or effects.
//!
//! The body is walked in order. Each `let` that depends on a differentiated parameter is run
//! symbolically; everything else stays as code. A variable that depends on one in a way that was
//! not followed is marked, so that a derivative through it is refused rather than wrong.

use std::collections::HashSet;

use super::checks::has_assertions;
use super::effects::fill_in;
use super::evaluate::{Evaluator, Stop};

use super::opaque::holds_mut;
use super::schedule::Schedule;
use super::symbol::{Symbol, put_together, take_apart};
use super::{Id, Library, Term};
use crate::code::{Code, Op, Routine, temporary};
use crate::diagnostic::{Cause, Caution, Diagnostic, Obstacle, OutputMistake, Tangle};
use crate::model::{ConstId, LocalId, Locals, METHODS, Method, Pattern, Ty};
use crate::syntax::Span;

/// Replaces each derivative in `routine` by the code that computes it.
pub fn differentiate(
    library: &Library,
    routine: &mut Routine,
    branches: bool,
    errors: &mut Vec<Diagnostic>,
) -> bool {
    let source_locals = routine.locals.clone();
    let mut evaluator = Evaluator::new(library, &source_locals);
    evaluator.of_interest = Some(&|op| matches!(op, Op::Derivative { .. }));
    let mut constants = Vec::new();
    routine.body.any(&mut |op| {
        if let Op::ConstItem(index) = *op {
            constants.push(index);
        }
        if let Op::Derivative { variable, .. } = *op {
            let Evaluator { graph, leaves, values, .. } = &mut evaluator;
            let ty = &source_locals[variable].ty;
            values.entry(variable).or_insert_with(|| {
                take_apart(library.program, graph, ty, Code::local(variable), &mut |graph, code| {
                    Evaluator::input(leaves, graph, code)
                })
            });
        }
        false
    });
    let parameters = routine.parameters.iter().flat_map(Pattern::locals).collect();
    let mut walker = Walker {
        evaluator,
        parameters,
        deferred: HashSet::new(),
        constants,
        fresh_from: 0,
        locals: &mut routine.locals,
        branches,
        failures: Vec::new(),
        warnings: Vec::new(),
    };
    walker.walk(&mut routine.body);
    for (span, obstacle) in &walker.failures {
        if *obstacle != Obstacle::Reported {
            errors.push(Diagnostic::mistake(*span, OutputMistake::Derivative(obstacle.clone())));
        }
    }
    errors.append(&mut walker.warnings);
    walker.failures.is_empty()
}

struct Walker<'l> {
    /// Its values are the locals that depend on a differentiated parameter.
    evaluator: Evaluator<'l>,
    /// These do not alias each other.
    parameters: HashSet<LocalId>,
    /// The locals that are declared without a value.
    deferred: HashSet<LocalId>,
    /// The constants that the body declares.
    constants: Vec<ConstId>,
    /// Leaves before this one were read before something changed.
    fresh_from: usize,
    locals: &'l mut Locals,
    branches: bool,
    failures: Vec<(Span, Obstacle)>,
    warnings: Vec<Diagnostic>,
}

impl Walker<'_> {
    fn holds_mut(&self, local: LocalId) -> bool {
        holds_mut(self.evaluator.library.program, &self.locals[local].ty)
    }

    fn can_change(&self, local: LocalId) -> bool {
        self.evaluator.can_change(local) || self.deferred.contains(&local)
    }

    fn depends(&self, code: &Code) -> bool {
        code.mentions(&|local| self.evaluator.values.contains_key(&local))
    }

    fn mark(&mut self, local: LocalId, tangle: Tangle) {
        let obstacle = Obstacle::Local(self.locals[local].name.text.clone(), tangle);
        self.evaluator.values.insert(local, Err(obstacle));
    }

    fn mark_pattern(&mut self, pattern: &Pattern) {
        pattern
            .locals()
            .into_iter()
            .for_each(|local| self.mark(local, Tangle::DependsThroughPattern));
    }

    /// Marks the parts of an item that come from something that depends on the variable.
    fn mark_items(&mut self, pattern: &Pattern, items: &Code) {
        let adapter = if let Op::Method { name, .. } = &items.op { name.bare() } else { "" };
        match (adapter, pattern) {
            ("zip", Pattern::Tuple(parts)) => {
                parts.iter().zip(&items.args).for_each(|(part, items)| self.mark_items(part, items))
            }
            ("enumerate", Pattern::Tuple(parts)) => {
                parts.iter().skip(1).for_each(|part| self.mark_items(part, &items.args[0]))
            }
            ("rev" | "skip" | "take" | "step_by", _) => self.mark_items(pattern, &items.args[0]),
            // An integer has no slope, whatever decided it.
            _ if matches!(items.op, Op::Range { .. }) => {}
            _ if self.depends(items) => self.mark_pattern(pattern),
            _ => {}
        }
    }

    /// Evaluates `code`, and forgets the locals that are inside it.
    fn evaluate(&mut self, code: &Code) -> Result<Symbol, Obstacle> {
        let mark = self.evaluator.bound.len();
        let outcome = self.evaluator.evaluate(code);
        for local in self.evaluator.bound.split_off(mark) {
            self.evaluator.values.remove(&local);
        }
        outcome.map_err(|stop| match stop {
            Stop::Left => Cause::AlwaysPanics.into(),
            Stop::Blocked(obstacle) => obstacle,
        })
    }

    /// Binds a `let` whose value derivatives further on will use.
    fn bind(&mut self, pattern: &Pattern, value: Symbol) -> Result<(), Obstacle> {
        let evaluator = &mut self.evaluator;
        evaluator.bind(pattern, value)?;
        let unstable = pattern.locals().into_iter().find(|local| {
            let value = evaluator.values.get(local).and_then(|value| value.as_ref().ok());
            value.is_some_and(|value| value.has_opaque(&|code| evaluator.is_unstable(code)))
        });
        unstable.map_or(Ok(()), |local| {
            Err(Obstacle::Local(self.locals[local].name.text.clone(), Tangle::ChangesAfterItsLet))
        })
    }

    fn walk(&mut self, code: &mut Code) {
        if matches!(code.op, Op::For(..) | Op::While(_) | Op::Loop(_) | Op::Closure { .. })
            || code.args.iter().any(|arg| matches!(arg.op, Op::Closure { .. }))
        {
            // What the end of one round changes, the start of the next one sees.
            let mut known = usize::MAX;
            while known != self.evaluator.values.len() {
                known = self.evaluator.values.len();
                self.spread(code);
            }
        }
        match &code.op {
            Op::Derivative { ty, span, .. } => {
                let (ty, span) = (ty.clone(), *span);
                match self.derivative(code, &ty, span) {
                    Ok(derivative) => *code = derivative,
                    Err(obstacle) => self.failures.push((span, obstacle)),
                }
            }
            Op::Let(pattern, _) if code.args.iter().any(|value| self.depends(value)) => {
                let (pattern, value) = (pattern.clone(), self.evaluate(&code.args[0]));
                self.walk(&mut code.args[0]);
                let is_fixed = !pattern.locals().into_iter().any(|local| self.can_change(local));
                match value.and_then(|value| self.bind(&pattern, value)) {
                    Ok(()) if is_fixed => {}
                    Ok(()) => pattern
                        .locals()
                        .into_iter()
                        .for_each(|local| self.mark(local, Tangle::DependsAndIsMut)),
                    Err(obstacle) => self.evaluator.values.extend(
                        pattern.locals().into_iter().map(|local| (local, Err(obstacle.clone()))),
                    ),
                }
            }
            _ => {
                self.note(code);
                code.args.iter_mut().for_each(|arg| self.walk(arg));
                if code.op.mutates() {
                    self.fresh_from = self.evaluator.leaves.len();
                }
            }
        }
    }

    /// Marks everything in `code` that may come to depend on the variable, without evaluating.
    fn spread(&mut self, code: &Code) {
        if let Op::Let(pattern, _) = &code.op
            && self.depends(code)
        {
            self.mark_pattern(pattern);
        }
        self.note(code);
        code.args.iter().for_each(|arg| self.spread(arg));
        if code.op.mutates() {
            self.fresh_from = self.evaluator.leaves.len();
        }
    }

    /// Marks what one operation makes depend on the variable.
    fn note(&mut self, code: &Code) {
        match &code.op {
            Op::Let(pattern, _) if code.args.is_empty() => self.deferred.extend(pattern.locals()),
            Op::For(_, pattern) => self.mark_items(pattern, &code.args[0]),
            Op::Match(arms) if self.depends(&code.args[0]) => {
                arms.iter().for_each(|(pattern, _)| self.mark_pattern(pattern))
            }
            // A closure that is not an argument may be called with anything.
            Op::Closure { parameters, .. } => parameters
                .iter()
                .filter(|(_, ty)| ty.is_some())
                .for_each(|(pattern, _)| self.mark_pattern(pattern)),
            Op::Method { name, .. } => {
                if let Some(Op::Closure { parameters, .. }) = code.args.last().map(|last| &last.op)
                {
                    let mut rows = METHODS.iter().filter(|row| row.names.contains(&name.bare()));
                    let has_state = rows.any(Method::accumulates);
                    let is_reduce = name.text == "reduce";
                    let carries = (has_state || is_reduce) && self.depends(code);
                    for (i, (pattern, _)) in parameters.iter().enumerate() {
                        if carries && (i == 0 || is_reduce) {
                            self.mark_pattern(pattern);
                        } else if i > 0 || !has_state {
                            self.mark_items(pattern, &code.args[0]);
                        }
                    }
                }
            }
            _ => {}
        }
        if code.op.mutates() && self.depends(code) {
            let written = if matches!(code.op, Op::Assign(..)) { &code.args[0] } else { code };
            // Through a reference, any variable may be the one that is written.
            let is_indirect = written
                .mentions(&|local| self.holds_mut(local) && !self.parameters.contains(&local));
            for local in self.evaluator.locals.ids() {
                if self.can_change(local)
                    && (is_indirect || written.mentions(&|found| found == local))
                {
                    self.mark(local, Tangle::DependsThroughAssignment);
                }
            }
        }
    }

    fn derivative(&mut self, code: &Code, ty: &Ty, span: Span) -> Result<Code, Obstacle> {
        let evaluator = &mut self.evaluator;
        let own_leaves = evaluator.leaves.len();
        // The `let`s before it are still there, with their own checks and items.
        (evaluator.checks, evaluator.checked, evaluator.items) = Default::default();
        (evaluator.has_lost_checks, evaluator.collects_effects) = (false, true);
        evaluator.effects.clear();
        let outputs = self.evaluate(code).and_then(|value| self.evaluator.numbers(&value, ty));
        self.evaluator.collects_effects = false;
        let mut outputs = outputs?;
        let mut checks = std::mem::take(&mut self.evaluator.checks);
        if self.evaluator.has_lost_checks || (!self.branches && has_assertions(&checks)) {
            let caution = if self.branches {
                Caution::AssertionNotFollowed
            } else {
                Caution::AssertionInLanes
            };
            self.warnings.push(Diagnostic::caution(span, caution));
        }
        if !self.branches {
            outputs = self.evaluator.graph.spoiled(&outputs, &std::mem::take(&mut checks));
        }
        let Evaluator { graph, leaves, effects, .. } = &self.evaluator;
        let conditions = checks
            .iter()
            .map(|check| check.fails)
            .chain(effects.iter().map(|effect| effect.reached));
        let roots: Vec<Id> = outputs.iter().copied().chain(conditions).collect();
        for (node, _) in graph.nodes.iter().zip(graph.uses(&roots)).filter(|(_, uses)| *uses > 0) {
            if let Term::Input(input) = node.term {
                self.require_repeatable(
                    &leaves[input],
                    input < own_leaves,
                    input < self.fresh_from,
                )?;
            }
        }
        if !self.branches && !graph.suits_lanes(&outputs) {
            return Err(Cause::MixedIntegers.into());
        }
        let (mut statements, mut values) = (self.evaluator.distinct_items(), Vec::new());
        for effect in effects {
            let condition = if graph.truth(effect.reached) == Some(true) {
                None
            } else if self.branches {
                let schedule =
                    Schedule { graph, leaves, branches: true, wrap: &mut |_, code| code };
                let (before, mut condition) = schedule.run(&[effect.reached], self.locals);
                Some(Code::block(before, condition.remove(0)))
            } else {
                effect.guard.clone()
            };
            let local = temporary(self.locals);
            statements.push(Code::binding(local, effect.only_if(condition)));
            values.push(local);
        }
        let schedule =
            Schedule { graph, leaves, branches: self.branches, wrap: &mut |_, code| code };
        let (scheduled, numbers) = schedule.run_checked(&outputs, &checks, self.locals);
        statements.extend(scheduled);
        let value = put_together(self.evaluator.library.program, ty, &mut numbers.into_iter());
        let mut derivative = Code::block(statements, value.ok_or(Obstacle::VariableSize)?);
        fill_in(&mut derivative, &values);
        Ok(derivative)
    }

    /// A constant in `leaf` whose name another one in this body also has.
    fn hidden_constant(&self, leaf: &Code) -> Option<String> {
        let consts = &self.evaluator.library.program.consts;
        let mut hidden = None;
        leaf.any(&mut |op| {
            let (name, own) = match op {
                Op::Outside(name) => (name, None),
                Op::Const(index) => (&consts[*index].header.name, Some(*index)),
                _ => return false,
            };
            let hides = |other: &ConstId| {
                Some(*other) != own && consts[*other].header.name.text == name.text
            };
            hidden = self.constants.iter().any(hides).then(|| name.text.clone());
            hidden.is_some()
        });
        hidden
    }

    /// A leaf from an earlier `let` is computed again where the derivative is, so it must give the
    /// same value there.
    fn require_repeatable(
        &self,
        leaf: &Code,
        is_earlier: bool,
        is_before_change: bool,
    ) -> Result<(), Obstacle> {
        if is_earlier && leaf.any(&mut Op::mutates) {
            return Err(Obstacle::EffectInLet);
        }
        if let Some(name) = self.hidden_constant(leaf).filter(|_| is_earlier) {
            return Err(Obstacle::HiddenConstant(name));
        }
        let shares_its_name = |local: LocalId| {
            let found = &self.locals[local];
            found.keeps_name()
                && self
                    .locals
                    .iter()
                    .filter(|other| other.keeps_name() && other.name.text == found.name.text)
                    .count()
                    > 1
        };
        let changed = self.evaluator.locals.ids().filter(|local| {
            is_earlier && (shares_its_name(*local) || (is_before_change && self.can_change(*local)))
        });
        match changed.into_iter().find(|local| leaf.mentions(&|found| found == *local)) {
            Some(local) => Err(Obstacle::Local(
                self.locals[local].name.text.clone(),
                Tangle::ChangesAfterItsUse,
            )),
            None => Ok(()),
        }
    }
}

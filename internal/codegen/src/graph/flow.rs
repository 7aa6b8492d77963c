//! Running statements symbolically: patterns, assignments, unrolled loops, and branches as selects.

use std::rc::Rc;

use super::evaluate::{Evaluator, Outcome, Stop};
use super::symbol::{Step, Symbol};
use super::{Graph, Id, Term};
use crate::code::{Code, Domain, Op};
use crate::diagnostic::{Cause, Obstacle};
use crate::model::{LocalId, Pattern, Ty};
use crate::syntax::Operator;

/// The value of a branch, and the variables that it assigned.
type Arm = (Symbol, Vec<(LocalId, Symbol)>);

impl Evaluator<'_> {
    pub fn bind(&mut self, pattern: &Pattern, value: Symbol) -> Result<(), Obstacle> {
        let part = |evaluator: &mut Self, index: usize, step: Step, pattern: &Pattern| match &value
        {
            Symbol::List(items) if index < items.len() => {
                evaluator.bind(pattern, items[index].clone())
            }
            // Through a reference, the names would be references, which these steps do not give.
            Symbol::Opaque(code)
                if !pattern.locals().iter().any(|local| {
                    matches!(
                        evaluator.library.program.inference.outer(&evaluator.locals[*local].ty),
                        Ty::Reference { .. }
                    )
                }) =>
            {
                evaluator.bind(pattern, Symbol::Opaque(Rc::new(step.from((**code).clone()))))
            }
            _ => Err(Cause::Pattern.into()),
        };
        match pattern {
            Pattern::Wildcard => Ok(()),
            Pattern::Local(local) => {
                let found = &self.locals[*local];
                let must_settle = self.of_interest.is_some()
                    && (found.mutable || value.has_opaque(&|code| self.is_unstable(code)));
                let value = if must_settle { self.settled(value, &found.ty) } else { value };
                self.bound.push(*local);
                self.values.insert(*local, Ok(value));
                Ok(())
            }
            Pattern::Reference(_, inner) => self.bind(inner, self.within(&Op::Deref, value)),
            Pattern::Tuple(parts) => parts.iter().enumerate().try_for_each(|(i, item)| {
                part(self, i, Step::Field(i, i.to_string(), false), item)
            }),
            Pattern::Array(parts) => parts
                .iter()
                .enumerate()
                .try_for_each(|(i, item)| part(self, i, Step::Index(i), item)),
            Pattern::Struct(id, fields) => fields.iter().try_for_each(|(i, item)| {
                part(
                    self,
                    *i,
                    Step::Field(*i, self.library.program.structs[id].fields[*i].name.clone(), true),
                    item,
                )
            }),
            Pattern::Some(_)
            | Pattern::None
            | Pattern::Bool(_)
            | Pattern::Const(_)
            | Pattern::Integers(_) => Err(Cause::Match.into()),
        }
    }

    pub(super) fn statement(&mut self, code: &Code) -> Outcome<()> {
        match (&code.op, &code.args[..]) {
            (Op::Let(pattern, _), [value]) => {
                let value = self.evaluate(value)?;
                self.bind(pattern, value)?;
            }
            (Op::Let(pattern, _), _) => {
                let mut locals = pattern.locals().into_iter();
                locals.try_for_each(|local| self.bind(&Pattern::Local(local), Symbol::unit()))?;
            }
            (Op::Assign(..), [place, _]) if place.has_effect() => {
                return Err(Cause::EffectInPlace.into());
            }
            (Op::Assign(operator, domain), [place, value]) => {
                let mut value = self.evaluate(value)?;
                if let Some(operator) = operator {
                    let current = self.evaluate(place)?;
                    value = self.update(*operator, *domain, &current, &value)?;
                }
                self.assign(place, value)?;
            }
            (Op::For(_, pattern), [items, body]) => {
                let items = self.evaluate(items)?;
                let Symbol::List(items) = self.listed(items) else {
                    return Err(Cause::LoopLength.into());
                };
                for item in items.iter() {
                    self.bind(pattern, item.clone())?;
                    self.evaluate(body)?;
                }
            }
            (Op::Return, value) => {
                let value =
                    value.iter().try_fold(Symbol::unit(), |_, value| self.evaluate(value))?;
                let always = self.graph.add(Term::Bool(true), &[]);
                let reached = self.path.iter().fold(always, |all, condition| {
                    self.graph.binary(Operator::And, all, *condition)
                });
                self.exits.as_mut().ok_or(Cause::Return)?.push((reached, value));
                let (here, stayed) = (self.reached(), self.stays.unwrap_or(always));
                let goes_on = self.graph.add(Term::Not, &[here]);
                self.stays = Some(self.graph.binary(Operator::And, stayed, goes_on));
                return Err(Stop::Left);
            }
            (Op::Assert { by, message, .. }, condition) => {
                self.assertion(*by, condition.first(), message)?
            }
            _ => self.items.push(code.clone()),
        }
        Ok(())
    }

    /// `current + value` and the like, on numbers or on each of a vector's.
    fn update(
        &mut self,
        operator: Operator,
        domain: Domain,
        current: &Symbol,
        value: &Symbol,
    ) -> Result<Symbol, Obstacle> {
        let value = &if domain == Domain::Whole && operator.is_additive() {
            self.listed(value.clone())
        } else {
            value.clone()
        };
        self.charge(4 * current.size(usize::MAX).unwrap_or_default());
        match (current, value) {
            (Symbol::List(items), Symbol::List(values)) => items
                .iter()
                .zip(values.iter())
                .map(|(a, b)| self.update(operator, Domain::Real, a, b))
                .collect::<Result<Vec<_>, _>>()
                .map(Symbol::list),
            (Symbol::List(items), _) if operator.is_multiplicative() => items
                .iter()
                .map(|a| self.update(operator, Domain::Real, a, value))
                .collect::<Result<Vec<_>, _>>()
                .map(Symbol::list),
            _ if domain == Domain::Whole => Err(Cause::OutsideVector.into()),
            _ => {
                let ids = [self.number(current, domain)?, self.number(value, domain)?];
                Ok(Symbol::Number(self.arithmetic(
                    &Op::Binary(operator, domain),
                    Term::Binary(operator),
                    &ids,
                )))
            }
        }
    }

    /// Whether it belongs to the formula, and is `mut` or has no value yet.
    fn is_assignable(&self, local: LocalId) -> bool {
        match self.values.get(&local) {
            Some(Ok(Symbol::List(parts))) if parts.is_empty() => true,
            value => value.is_some() && self.locals[local].mutable,
        }
    }

    /// The variable that `place` is part of, and the positions that lead to that part.
    fn locate(&mut self, place: &Code) -> Outcome<(LocalId, Vec<usize>)> {
        match (&place.op, &place.args[..]) {
            (Op::Local(local), _) if self.is_assignable(*local) => Ok((*local, Vec::new())),
            (Op::Widen, [field]) => self.locate(field),
            (Op::Field(..) | Op::Index, [owner, index @ ..]) => {
                let (local, mut positions) = self.locate(owner)?;
                match (&place.op, index.first()) {
                    (Op::Field(position, _), _) => positions.push(*position),
                    (_, Some(index)) => {
                        let value = self.evaluate(index)?;
                        positions.extend(self.positions(index, &value)?);
                    }
                    _ => {}
                }
                Ok((local, positions))
            }
            _ => Err(Cause::OutsideVariable.into()),
        }
    }

    fn assign(&mut self, place: &Code, value: Symbol) -> Outcome<()> {
        let (local, positions) = self.locate(place)?;
        let must_settle = self.of_interest.is_some() && value.has_opaque(&|_| true);
        let Some(Ok(whole)) = self.values.get_mut(&local) else {
            return self.evaluate(&Code::local(local)).map(drop);
        };
        // Only an arm is ever undone.
        if !self.assumptions.is_empty() {
            self.journal.push((local, whole.clone()));
        }
        let (mut target, mut copied) = (whole, 0);
        for (i, position) in positions.iter().enumerate() {
            target = match target {
                Symbol::List(items) => {
                    copied += if Rc::strong_count(items) > 1 { items.len() } else { 0 };
                    Rc::make_mut(items).get_mut(*position).ok_or(Cause::OutOfBounds)?
                }
                // The column of a vector.
                number @ Symbol::Number(_) if i + 1 == positions.len() && *position == 0 => number,
                _ => return Err(Cause::OutsidePart.into()),
            };
        }
        *target = value;
        self.charge(copied);
        if must_settle {
            let whole = self.values[&local].clone()?;
            let whole = self.settled(whole, &self.locals[local].ty);
            self.values.insert(local, Ok(whole));
        }
        Ok(())
    }

    /// Evaluates one arm and undoes it. Gives its value, unless it left, and what it assigned.
    fn arm(
        &mut self,
        condition: Id,
        evaluate: impl FnOnce(&mut Self) -> Outcome,
    ) -> Outcome<Option<Arm>> {
        let (mark, bound) = (self.journal.len(), self.bound.len());
        self.path.push(condition);
        let outcome = self.assuming(condition, true, evaluate);
        self.path.pop();
        let mut assigned: Vec<(LocalId, Symbol)> = Vec::new();
        for (local, earlier) in self.journal.split_off(mark).into_iter().rev() {
            let later =
                self.values.insert(local, Ok(earlier)).unwrap_or_else(|| Ok(Symbol::unit()))?;
            if !self.bound[bound..].contains(&local)
                && assigned.iter().all(|(known, _)| *known != local)
            {
                assigned.push((local, later));
            }
        }
        match outcome {
            Err(Stop::Left) => Ok(None),
            outcome => Ok(Some((outcome?, assigned))),
        }
    }

    pub(super) fn condition(&mut self, code: &Code) -> Outcome<Id> {
        let value = self.evaluate(code)?;
        Ok(self.number(&value, Domain::Bool)?)
    }

    /// `&&` or `||`.
    pub(super) fn short_circuit(&mut self, operator: Operator, args: &[Code]) -> Outcome {
        if has_effect(&args[1]) {
            return Err(Cause::EffectInCondition.into());
        }
        let left = self.condition(&args[0])?;
        let goes_on = operator == Operator::And;
        if self.graph.truth(left) == Some(!goes_on) {
            return Ok(Symbol::Number(left));
        }
        match self.assuming(left, goes_on, |evaluator| evaluator.condition(&args[1])) {
            // It panics, so what follows is reached only if the left side has decided.
            Err(Stop::Left) => Ok(Symbol::Number(self.graph.add(Term::Bool(!goes_on), &[]))),
            right => Ok(Symbol::Number(self.graph.binary(operator, left, right?))),
        }
    }

    /// The arms of an `else if` chain are taken in turn, so that a long one is not a deep recursion.
    pub(super) fn conditional(&mut self, args: &[Code], ty: &Ty) -> Outcome {
        let (mut arms, mut unmet) = (Vec::new(), self.graph.add(Term::Bool(true), &[]));
        let mut last = None;
        for branch in args.chunks(2).chain([&[][..]]) {
            let condition = match branch {
                [condition, _] if !arms.is_empty() && has_effect(condition) => {
                    return Err(Cause::EffectInCondition.into());
                }
                [condition, _] => {
                    self.assuming(unmet, true, |evaluator| evaluator.condition(condition))?
                }
                _ => self.graph.add(Term::Bool(true), &[]),
            };
            if self.graph.truth(condition) == Some(false) {
                continue;
            }
            let is_last = self.graph.truth(condition).is_some();
            let reached =
                if is_last { unmet } else { self.graph.binary(Operator::And, unmet, condition) };
            let arm = self.arm(reached, |evaluator| {
                let value = branch
                    .last()
                    .map_or_else(|| Ok(Symbol::unit()), |body| evaluator.evaluate(body))?;
                Ok(evaluator.settled(value, ty))
            })?;
            if is_last {
                last = arm;
                break;
            }
            let failed = self.graph.add(Term::Not, &[condition]);
            unmet = self.graph.binary(Operator::And, unmet, failed);
            arms.push((condition, arm));
        }
        for (condition, arm) in arms.into_iter().rev() {
            last = match (arm, last) {
                (Some(first), Some(second)) => Some(self.merge(condition, first, second, ty)?),
                (first, second) => first.or(second),
            };
        }
        let (value, assigned) = last.ok_or(Stop::Left)?;
        assigned
            .into_iter()
            .try_for_each(|(local, value)| self.assign(&Code::local(local), value))?;
        Ok(value)
    }

    fn merge(&mut self, condition: Id, a: Arm, b: Arm, ty: &Ty) -> Outcome<Arm> {
        let mut assigned: Vec<(LocalId, Symbol)> = Vec::new();
        for (local, _) in a.1.iter().chain(&b.1) {
            if assigned.iter().all(|(known, _)| known != local) {
                let before = self.values[local].clone()?;
                let [first, second] = [&a.1, &b.1].map(|side| {
                    side.iter()
                        .find(|(known, _)| known == local)
                        .map_or(&before, |(_, value)| value)
                });
                assigned.push((
                    *local,
                    self.select_typed(condition, first, second, &self.locals[*local].ty)?,
                ));
            }
        }
        Ok((self.select_typed(condition, &a.0, &b.0, ty)?, assigned))
    }

    fn select_typed(&mut self, condition: Id, a: &Symbol, b: &Symbol, ty: &Ty) -> Outcome {
        let (a, b) = (self.numbers(a, ty)?, self.numbers(b, ty)?);
        let chosen = a
            .into_iter()
            .zip(b)
            .map(|(a, b)| self.graph.add(Term::Select, &[condition, a, b]))
            .collect();
        self.assemble(chosen, ty)
    }

    pub(super) fn select(
        &mut self,
        condition: Id,
        a: &Symbol,
        b: &Symbol,
    ) -> Result<Symbol, Obstacle> {
        match (a, b) {
            (Symbol::List(first), Symbol::List(second)) if Rc::ptr_eq(first, second) => {
                Ok(a.clone())
            }
            (Symbol::List(a), Symbol::List(b)) if a.len() == b.len() => a
                .iter()
                .zip(b.iter())
                .map(|(a, b)| self.select(condition, a, b))
                .collect::<Result<Vec<_>, _>>()
                .map(Symbol::list),
            (Symbol::Number(a), Symbol::Number(b)) if self.graph.is_condition(*a) => {
                let (a, b) = (self.graph.indicator(*a), self.graph.indicator(*b));
                let chosen = self.graph.add(Term::Select, &[condition, a, b]);
                Ok(Symbol::Number(self.graph.is_positive(chosen)))
            }
            (Symbol::Number(a), Symbol::Number(b)) => {
                Ok(Symbol::Number(self.graph.add(Term::Select, &[condition, *a, *b])))
            }
            _ => Err(Cause::OpaqueBranches.into()),
        }
    }
}

/// Whether running `code` matters to what follows it, beyond its value.
fn has_effect(code: &Code) -> bool {
    let mut inside = Vec::new();
    code.any(&mut |op| {
        if let Op::Let(pattern, _) = op {
            inside.extend(pattern.locals());
        }
        false
    });
    fn visit(code: &Code, inside: &[LocalId]) -> bool {
        let is_own = match code.op {
            Op::Assign(..) => {
                let mut root = &code.args[0];
                while let Some(owner) = root.args.first() {
                    root = owner;
                }
                !root.mentions(&|local| inside.contains(&local))
            }
            Op::Closure { .. } => return false,
            _ => matches!(code.op, Op::Return),
        };
        is_own || code.args.iter().any(|arg| visit(arg, inside))
    }
    visit(code, &inside)
}

impl Graph {
    fn is_condition(&self, id: Id) -> bool {
        matches!(
            self.nodes[id].term,
            Term::Bool(_)
                | Term::Not
                | Term::Compare(_)
                | Term::Binary(Operator::And | Operator::Or)
        )
    }
}

//! Blocks, branches, loops and jumps, and what they leave in the variables.

use super::scaling::Loan;
use super::{Destination, Runner, Value};
use crate::body::{ExprId, Head, Kind, LocalId, Loop, Pattern, Statement};
use crate::graph::{Role, Site};
use crate::source::At;
use crate::walk::Name;

/// Of the times that nested loops and iterators write one expression out.
const MAX_REPEATS: usize = crate::items::MAX_ENTRIES.pow(3);

/// One way in which control arrives somewhere.
pub struct Arrival {
    /// The variables assigned on the way, and their values.
    changes: Vec<(LocalId, Value)>,
    value: Value,
    at: At,
}

/// A loop or a labelled block.
pub struct Exit {
    label: Option<Name>,
    /// The length of the journal at its start.
    mark: usize,
    breaks: Vec<Arrival>,
    continues: Vec<Arrival>,
}

impl Runner<'_> {
    pub(super) fn control(&mut self, expr: ExprId, destination: Option<&Destination>) -> Value {
        let (body, at) = (self.body, self.at(expr));
        match &body.exprs[expr].kind {
            Kind::Block { statements, tail, label: None } => {
                self.block(statements, *tail, destination)
            }
            Kind::Block { statements, tail, label } => {
                let mark = self.enter(label);
                let value = self.block(statements, *tail, None);
                let end = self.leave(mark, value, at);
                let breaks = self.exits.pop().map(|exit| exit.breaks).unwrap_or_default();
                self.arrive(breaks.into_iter().chain([end]).collect(), expr)
            }
            Kind::If(condition, then, otherwise) => {
                self.eval(*condition);
                let first = self.branch(Some(*then), destination, at);
                let second = self.branch(*otherwise, destination, at);
                self.arrive(vec![first, second], expr)
            }
            Kind::Let(pattern, value) => {
                let matched = self.eval_as(*value, false);
                self.bind(pattern, &matched, self.at(*value));
                Value::Nothing
            }
            Kind::Match(value, arms) => {
                let matched = self.eval(*value);
                let each = arms.iter().map(|(pattern, arm)| {
                    self.bind(pattern, &matched, self.at(*value));
                    self.branch(Some(*arm), destination, at)
                });
                let arrivals = each.collect();
                self.arrive(arrivals, expr)
            }
            Kind::Loop(found) => self.repetition(found, expr),
            Kind::Break(label, value) => {
                let value =
                    value.map_or((Value::Nothing, at), |value| (self.eval(value), self.at(value)));
                self.jump(label.as_ref(), value, |exit| &mut exit.breaks)
            }
            Kind::Continue(label) => {
                self.jump(label.as_ref(), (Value::Nothing, at), |exit| &mut exit.continues)
            }
            Kind::Return(Some(value)) if self.closures.is_empty() => {
                self.eval_into(
                    *value,
                    &Destination { value: self.run.result.clone(), role: Role::Result },
                );
                self.note_return(at);
                Value::Never
            }
            Kind::Return(None) => {
                self.note_return(at);
                Value::Never
            }
            Kind::Return(Some(value)) => {
                let returned = (self.eval(*value), self.at(*value));
                self.closures
                    .last_mut()
                    .into_iter()
                    .for_each(|(_, values)| values.push(returned.clone()));
                Value::Never
            }
            _ => Value::Never,
        }
    }

    fn block(
        &mut self,
        statements: &[Statement],
        tail: Option<ExprId>,
        destination: Option<&Destination>,
    ) -> Value {
        let mut diverges = false;
        for statement in statements {
            let value = match statement {
                Statement::Expr(expr) => self.eval(*expr),
                Statement::Let { pattern, value, otherwise } => {
                    if let Some(otherwise) = otherwise {
                        self.branch(Some(*otherwise), None, self.at(*otherwise));
                    }
                    self.declare(pattern, *value)
                }
            };
            diverges |= matches!(value, Value::Never);
        }
        let value = match (tail, destination) {
            (Some(tail), Some(destination)) => self.eval_into(tail, destination),
            (Some(tail), None) => self.eval(tail),
            (None, _) => Value::Nothing,
        };
        if diverges { Value::Never } else { value }
    }

    /// Runs one branch, and puts the variables back as they were.
    fn branch(
        &mut self,
        expr: Option<ExprId>,
        destination: Option<&Destination>,
        whole: At,
    ) -> Arrival {
        let mark = self.journal.len();
        let value = match (expr, destination) {
            (Some(expr), Some(destination)) => self.eval_into(expr, destination),
            (Some(expr), None) => self.eval(expr),
            (None, _) => Value::Nothing,
        };
        self.leave(mark, value, expr.map_or(whole, |expr| self.last_at(expr)))
    }

    /// The place of what gives an expression its value.
    pub(super) fn last_at(&self, expr: ExprId) -> At {
        match &self.body.exprs[expr].kind {
            Kind::Block { tail: Some(tail), .. } => self.last_at(*tail),
            _ => self.at(expr),
        }
    }

    pub(super) fn short_circuit(&mut self, left: ExprId, right: ExprId) -> Value {
        self.eval(left);
        self.eval(right);
        Value::Nothing
    }

    fn changes_since(&self, mark: usize) -> Vec<(LocalId, Value)> {
        let mut changed: Vec<LocalId> =
            self.journal[mark..].iter().map(|(local, _)| *local).collect();
        changed.sort();
        changed.dedup();
        changed.into_iter().map(|local| (local, self.locals[local].clone())).collect()
    }

    /// What has happened since `mark`, which is then undone.
    fn leave(&mut self, mark: usize, value: Value, at: At) -> Arrival {
        let changes = self.changes_since(mark);
        for (local, old) in self.journal.split_off(mark).into_iter().rev() {
            self.locals[local] = old;
        }
        Arrival { changes, value, at }
    }

    /// Goes on from whichever of these arrives at the end of `expr`, and gives its value.
    fn arrive(&mut self, mut arrivals: Vec<Arrival>, expr: ExprId) -> Value {
        arrivals.retain(|arrival| !matches!(arrival.value, Value::Never));
        let mut changed: Vec<LocalId> =
            arrivals.iter().flat_map(|found| &found.changes).map(|(local, _)| *local).collect();
        changed.sort();
        changed.dedup();
        for local in
            changed.into_iter().filter(|&local| self.outlives(local, expr)).collect::<Vec<_>>()
        {
            let mut values: Vec<_> =
                arrivals.iter().map(|found| (self.value_at(found, local), found.at)).collect();
            // The branch that changed it is the one to blame.
            values.sort_by_key(|(value, _)| !value.is(&self.locals[local]));
            let role = Role::AfterBranch(self.body.locals[local].name.clone());
            let joined = self.join_sharing(&values, &role, &self.typing.locals[local]);
            self.set(local, joined);
        }
        let (ty, mut values) = (&self.typing.exprs[expr], Vec::new());
        for Arrival { value, at, .. } in arrivals {
            values.push((self.hidden_as(value, ty, at), at));
        }
        self.join_sharing(&values, &Role::Branch, ty)
    }

    /// Whether a variable is bound outside `expr`.
    fn outlives(&self, local: LocalId, expr: ExprId) -> bool {
        local < self.body.exprs[expr].first_local
    }

    fn value_at(&self, arrival: &Arrival, local: LocalId) -> Value {
        match arrival.changes.binary_search_by_key(&local, |(own, _)| *own) {
            Ok(position) => arrival.changes[position].1.clone(),
            Err(_) => self.locals[local].clone(),
        }
    }

    fn enter(&mut self, label: &Option<Name>) -> usize {
        let mark = self.journal.len();
        self.exits.push(Exit {
            label: label.clone(),
            mark,
            breaks: Vec::new(),
            continues: Vec::new(),
        });
        mark
    }

    fn jump(
        &mut self,
        label: Option<&Name>,
        (value, at): (Value, At),
        list: fn(&mut Exit) -> &mut Vec<Arrival>,
    ) -> Value {
        if let Some(position) =
            self.exits.iter().rposition(|exit| label.is_none() || exit.label.as_ref() == label)
        {
            let changes = self.changes_since(self.exits[position].mark);
            list(&mut self.exits[position]).push(Arrival { changes, value, at });
        }
        Value::Never
    }

    fn repetition(&mut self, found: &Loop, expr: ExprId) -> Value {
        let at = self.at(expr);
        let (mut item, mut loans, mut swept) = (Value::Nothing, Vec::new(), Vec::new());
        if let Head::For(pattern, source) = &found.head {
            let sequence = super::matrices::by_columns(&self.eval(*source));
            loans = self.loans(pattern, *source);
            if let Value::Entries(entries, _) = &sequence
                && (found.indexes || entries.iter().any(|entry| self.whole(entry).is_none()))
                && self.may_repeat(entries.len())
            {
                return self.written_out(found, pattern, entries, loans, expr);
            }
            item = self.element(&sequence, self.at(*source), true);
            if found.indexes {
                swept = self.swept(pattern, *source, found.body);
            }
        }
        for &local in &found.assigned {
            if self.may_replace(local) && !matches!(self.locals[local], Value::Never) {
                let site = Site::new(at, Role::Loop(self.body.locals[local].name.clone()));
                let slot = self.copy(&self.locals[local].clone(), &site);
                self.set(local, slot);
            }
        }
        let mark = self.enter(&found.label);
        match &found.head {
            Head::Forever => {}
            Head::While(condition) => drop(self.eval(*condition)),
            Head::For(pattern, source) => self.bind(pattern, &item, self.at(*source)),
        }
        if !matches!(found.head, Head::Forever) {
            self.jump(None, (Value::Nothing, at), |exit| &mut exit.breaks);
        }
        let outer = self.swept.len();
        self.swept.extend(&swept);
        let value = self.eval(found.body);
        self.swept.truncate(outer);
        let end = self.leave(mark, value, at);
        let Some(Exit { breaks, continues, .. }) = self.exits.pop() else { return Value::Nothing };
        let mut rounds: Vec<Arrival> = continues.into_iter().chain([end]).collect();
        rounds.retain(|arrival| !matches!(arrival.value, Value::Never));
        let is_cut_short = breaks.len() > 1;
        let mut scaled = Vec::new();
        for (local, value) in rounds.iter().flat_map(|arrival| &arrival.changes) {
            if swept.contains(local) && rounds.len() == 1 && !is_cut_short {
                scaled.push((*local, value.clone()));
            } else if self.outlives(*local, expr) {
                let (before, name) = (self.locals[*local].clone(), &self.body.locals[*local].name);
                let place = self.numbers(value).into_iter().max();
                let place = place.map_or(at, |node| self.run.graph.nodes[node].at);
                self.flow(value, &before, &Site::new(place, Role::Loop(name.clone())));
            }
        }
        self.end_round(&mut loans, &rounds);
        let value = self.arrive(breaks, expr);
        scaled.into_iter().for_each(|(local, value)| self.set(local, value));
        loans.into_iter().for_each(|loan| self.repay(loan, is_cut_short, at));
        value
    }

    /// Notes what each lent element is at the end of a round, by whichever way that is reached.
    fn end_round(&mut self, loans: &mut [Loan], arrivals: &[Arrival]) {
        for loan in loans {
            let ends = arrivals.iter().filter(|arrival| !matches!(arrival.value, Value::Never));
            let values: Vec<_> =
                ends.map(|arrival| (self.value_at(arrival, loan.local), arrival.at)).collect();
            loan.has_changed |= values.iter().any(|(value, _)| !value.is(&self.locals[loan.local]));
            let role = Role::AfterBranch(self.body.locals[loan.local].name.clone());
            loan.rounds.push(self.join(&values, &role));
        }
    }

    pub(super) fn may_repeat(&self, count: usize) -> bool {
        self.repeats * count <= MAX_REPEATS && !self.is_exhausted()
    }

    /// A loop over a few entries, round by round, so that each may have a unit of its own.
    fn written_out(
        &mut self,
        found: &Loop,
        pattern: &Pattern,
        entries: &[Value],
        mut loans: Vec<Loan>,
        expr: ExprId,
    ) -> Value {
        let at = self.at(expr);
        self.repeats *= entries.len();
        let start = self.enter(&found.label);
        let mut is_left = false;
        for entry in entries {
            self.bind(pattern, entry, at);
            let value = self.eval(found.body);
            let end = self.leave(start, value, at);
            let continues = self.exits.last_mut().map(|exit| std::mem::take(&mut exit.continues));
            let arrivals: Vec<_> = continues.into_iter().flatten().chain([end]).collect();
            self.end_round(&mut loans, &arrivals);
            is_left = matches!(self.arrive(arrivals, expr), Value::Never);
            if is_left {
                break;
            }
        }
        self.repeats /= entries.len();
        let end = self.leave(start, if is_left { Value::Never } else { Value::Nothing }, at);
        let breaks = self.exits.pop().map(|exit| exit.breaks).unwrap_or_default();
        let is_cut_short = !breaks.is_empty();
        self.arrive([end].into_iter().chain(breaks).collect(), expr);
        loans.into_iter().for_each(|loan| self.repay(loan, is_cut_short, at));
        Value::Nothing
    }
}

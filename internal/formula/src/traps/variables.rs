//! What each variable holds at the point being read, and assignments.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::facts::{Known, Value};
use super::meetings::Meeting;
use super::products::Operand;
use super::{Reader, is_same};
use crate::ids::List;
use crate::model::{Expr, LocalId, Locals, Node, Pattern, Ty};
use crate::syntax::{Operator, Span};

pub struct Variables<'p> {
    values: List<LocalId, Known<'p>>,
    /// The earlier value at each assignment, so that a branch can be undone.
    replaced: Vec<(LocalId, Known<'p>)>,
}

/// The variables that a branch assigns, as it leaves them.
pub type Changes<'p> = BTreeMap<LocalId, Known<'p>>;

impl<'p> Variables<'p> {
    pub fn new(locals: &Locals) -> Self {
        Self { values: locals.map(|_| Known::Nothing), replaced: Vec::new() }
    }

    pub fn get(&self, local: LocalId) -> Known<'p> {
        self.values.get(local).cloned().unwrap_or_default()
    }

    fn assign(&mut self, local: LocalId, known: Known<'p>) {
        self.replaced.push((local, std::mem::replace(&mut self.values[local], known)));
    }

    /// Goes on from the end of any one of `branches`.
    pub fn merge(&mut self, branches: &[Changes<'p>]) {
        let mut merged: BTreeMap<LocalId, (usize, Known)> = BTreeMap::new();
        for (local, known) in branches.iter().flatten() {
            let (count, earlier) = merged.remove(local).unwrap_or_default();
            merged.insert(*local, (count + 1, earlier.or(known)));
        }
        for (local, (count, known)) in merged {
            let known = if count < branches.len() { self.get(local).or(&known) } else { known };
            self.assign(local, known);
        }
    }
}

impl<'p> Reader<'_, 'p> {
    /// Reads code that may not run, and leaves the variables as they were.
    pub(super) fn branch<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> (T, Changes<'p>) {
        let start = self.variables.replaced.len();
        let result = read(self);
        let mut changes = Changes::new();
        for (local, earlier) in self.variables.replaced.drain(start..).rev() {
            let later = std::mem::replace(&mut self.variables.values[local], earlier);
            changes.entry(local).or_insert(later);
        }
        (result, changes)
    }

    /// Reads code that runs any number of times.
    pub(super) fn repeated<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let (result, changes) = self.branch(read);
        self.variables.merge(&[changes, Changes::new()]);
        result
    }

    pub(super) fn bind(&mut self, pattern: &Pattern, known: Known<'p>) {
        match pattern {
            Pattern::Local(local) => {
                let found = &self.body.locals[*local];
                self.variables.values[*local] = match known {
                    _ if found.declared => self.stored(known, &found.ty),
                    Known::Nothing if !found.mutable => self.declared(&found.ty),
                    known => known,
                };
            }
            Pattern::Tuple(parts) => {
                for (index, part) in parts.iter().enumerate() {
                    self.bind(part, known.part(index));
                }
            }
            Pattern::Array(parts) => parts.iter().for_each(|part| self.bind(part, known.clone())),
            Pattern::Struct(id, fields) => {
                let declaration = self.block.program.structs.get(id);
                for (index, part) in fields {
                    let field = declaration.and_then(|found| found.fields.get(*index));
                    let known = field.map(|field| self.declared(&field.ty)).unwrap_or_default();
                    self.bind(part, known);
                }
            }
            Pattern::Reference(_, inner) | Pattern::Some(inner) => self.bind(inner, known),
            _ => {}
        }
    }

    pub(super) fn assignment(
        &mut self,
        operator: Option<Operator>,
        place: &'p Expr,
        source: &'p Expr,
        whole: Span,
    ) {
        let (given, old) = (self.expr(source), self.expr(place));
        let new = match operator {
            None => given,
            Some(operator) => {
                let operands = [
                    Operand { power: 1.0, source: place, value: old.number() },
                    Operand::after(operator, source, given.number()),
                ];
                let mut value = match operator {
                    Operator::Add | Operator::Subtract => self.sum(&operands, whole),
                    Operator::Remainder => self.remainder(&operands),
                    _ => self.product(&operands, &place.ty, whole),
                };
                // An assignment is no value, so it cannot be edited as one.
                value.terms.iter_mut().for_each(|term| term.site = None);
                value.bare.retain(|bare| !bare.span.contains(whole));
                value.into()
            }
        };
        self.store(place, operator.is_none().then_some(&old), new);
    }

    /// `mem::swap`, which assigns to each side what the other held.
    pub(super) fn swap(&mut self, sides: [&'p Expr; 2]) {
        let [a, b] = sides.map(|side| match &side.node {
            Node::Borrow(_, place) => place,
            _ => side,
        });
        let (in_a, in_b) = (self.expr(a), self.expr(b));
        self.store(a, Some(&in_a), in_b.clone());
        self.store(b, Some(&in_b), in_a);
    }

    /// Puts `new` in `place`. `replaced` is what was there, unless `new` is made from it.
    fn store(&mut self, place: &Expr, replaced: Option<&Known<'p>>, new: Known<'p>) {
        let variable = self.variable_holding(place);
        let is_declared = variable.is_none_or(|local| self.body.locals[local].declared);
        if is_declared {
            self.give(&new, &place.ty);
        } else if let Some(old) = replaced {
            self.replacement(old, &new);
        }
        match (&place.node, variable) {
            (Node::Local(local), _) if is_declared => {
                let stored = self.stored(new.clone(), &place.ty);
                self.variables.assign(*local, with_numbers_of(stored, &new));
            }
            (Node::Local(local), _) => self.variables.assign(*local, new),
            // A loop may write every element, so the old ones do not count as alternatives.
            (Node::Index(..), Some(local)) if !is_declared && matches!(new, Known::Number(_)) => {
                if matches!(self.variables.get(local), Known::Number(_)) {
                    self.variables.values[local] = new;
                } else {
                    self.forget(place);
                }
            }
            _ => self.forget(place),
        }
    }

    /// Checks a value that takes the place of another in a variable with no declared type.
    fn replacement(&mut self, old: &Known<'p>, new: &Known<'p>) {
        let mut old = (*old.number()).clone();
        old.bare.retain(|bare| bare.value != 0.0);
        self.meet(&[Rc::new(old), new.number()], Meeting::Alternatives);
    }

    /// Adds an element to the container `place`.
    pub(super) fn insert(&mut self, place: &Expr, all: Known<'p>) {
        match (&place.node, self.variable_holding(place)) {
            (Node::Local(_), Some(local)) if !self.body.locals[local].declared => {
                self.variables.assign(local, all);
            }
            _ => self.forget(place),
        }
    }

    /// Keeps only the units of a variable that is changed where it cannot be followed.
    pub(super) fn forget(&mut self, place: &Expr) {
        let Some(local) = self.variable_holding(place) else { return };
        if !self.body.locals[local].declared {
            self.variables.values[local] = self.variables.get(local).changed(&|value| {
                value.terms.iter_mut().for_each(|term| term.numbers.clear());
                *value = Value { terms: std::mem::take(&mut value.terms), ..Value::default() };
            });
        }
    }

    /// The variable that `place` is a part of, unless it is a part of a struct.
    pub(super) fn variable_holding(&self, place: &Expr) -> Option<LocalId> {
        match &place.node {
            Node::Local(local) => Some(*local),
            Node::Field(owner, _) if self.is_struct(&owner.ty) => None,
            Node::Field(owner, _) | Node::Index(owner, _) | Node::Deref(owner) => {
                self.variable_holding(owner)
            }
            _ => None,
        }
    }

    pub(super) fn is_struct(&self, ty: &Ty) -> bool {
        matches!(self.block.program.inference.referent(ty), Ty::Struct { .. })
    }
}

/// After `v = v / 3.6`, a variable declared in km/h still holds a number converted by hand.
fn with_numbers_of<'p>(stored: Known<'p>, new: &Known<'p>) -> Known<'p> {
    let (Known::Number(_), Known::Number(new)) = (&stored, new) else { return stored };
    stored.changed(&|value| {
        if let ([term], [source]) = (&mut value.terms[..], &new.terms[..])
            && is_same(term.scale(), source.scale())
        {
            term.numbers = source.numbers.clone();
        }
    })
}

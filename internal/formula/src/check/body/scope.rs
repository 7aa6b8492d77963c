//! The variables, names and loops of the body being checked.

use super::agree::Expect;
use crate::model::{ConstId, Local, LocalId, Locals, Ty};
use crate::syntax::Name;

#[derive(Default)]
pub struct Scope {
    pub locals: Locals,
    /// The locals before this one are the function's parameters.
    pub parameter_count: usize,
    /// Locals declared without a value, which may be assigned once without `mut`.
    pub deferred: Vec<LocalId>,
    /// Innermost last.
    pub bindings: Vec<(String, Binding)>,
    pub loops: Vec<Loop>,
    /// The locals before this one were declared outside the innermost loop or closure.
    pub repeated_from: usize,
    /// What a `return` must give.
    pub result: Option<Expect>,
    /// Whether the pattern being checked may fail, so that a name in it may be a constant's.
    pub is_refutable: bool,
}

#[derive(Clone, Copy)]
pub enum Binding {
    /// A variable that is not this body's: a constant sees the names of those around it.
    Outer,
    Local(LocalId),
    Const(ConstId),
    /// A `use` line, which hides what was bound outside its braces.
    Import,
}

pub struct Loop {
    pub label: Option<Name>,
    /// The type that `break` gives, once there has been one.
    pub value: Option<Ty>,
}

impl Scope {
    pub fn lookup(&self, name: &str) -> Option<Binding> {
        self.bindings.iter().rev().find(|(bound, _)| bound == name).map(|(_, binding)| *binding)
    }

    /// As [`Self::lookup`], but a local of a `macro_rules!` does not hide one that its caller named.
    pub fn resolve(&self, name: &Name) -> Option<Binding> {
        let mut found = self
            .bindings
            .iter()
            .rev()
            .filter(|(bound, _)| bound == name.bare())
            .map(|(_, binding)| *binding);
        let (innermost, Some(next)) = (found.next()?, found.next()) else {
            return self.lookup(name.bare());
        };
        let expansion = name.expansion();
        let is_in_reach = |binding: &Binding| match binding {
            Binding::Local(local) => self.locals[*local].name.expansion() == expansion,
            Binding::Outer | Binding::Const(_) | Binding::Import => true,
        };
        [innermost, next].into_iter().chain(found).find(is_in_reach).or(Some(innermost))
    }

    /// The bindings as a constant declared here sees them.
    pub fn seen_by_constant(&self) -> Vec<(String, Binding)> {
        let mut bindings = self.bindings.clone();
        for (_, binding) in &mut bindings {
            if let Binding::Local(_) = binding {
                *binding = Binding::Outer;
            }
        }
        bindings
    }

    pub fn local_named(&self, name: &str) -> Option<LocalId> {
        match self.lookup(name)? {
            Binding::Local(local) => Some(local),
            Binding::Outer | Binding::Const(_) | Binding::Import => None,
        }
    }

    /// The locals that a name would find now.
    pub fn visible(&self) -> Vec<LocalId> {
        self.locals
            .ids()
            .filter(|&id| self.local_named(self.locals[id].name.bare()) == Some(id))
            .collect()
    }

    pub fn declare(&mut self, name: &Name, ty: Ty, mutable: bool, declared: bool) -> LocalId {
        self.bindings.push((name.bare().to_owned(), Binding::Local(self.locals.next_id())));
        self.locals.push(Local { ty, mutable, declared, ..Local::untyped(name.clone()) })
    }
}

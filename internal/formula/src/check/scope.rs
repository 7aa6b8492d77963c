//! What is known inside the item being checked.

use std::rc::Rc;

use dimensia_units::Base;

use super::agree::Expect;
use super::counts::Uses;
use crate::diagnostic::Diagnostic;
use crate::model::{Class, Dim, Expr, Kind, Local, LocalId, Mention, System, Ty};
use crate::syntax::{self, Name, Span};

pub struct Scope {
    pub system: Rc<System>,
    /// The struct that `Self` names.
    pub owner: Option<Ty>,
    pub generics: Vec<Base>,
    pub is_law: bool,
    pub locals: Vec<Local>,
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
    /// Each `rpm` literal, with the kind that must come to decide its meaning.
    pub revolutions: Vec<(Kind, Span, String)>,
    pub outsiders: Vec<Outsider>,
    pub has_sentinel: bool,
    /// Whether the pattern being checked may fail, so that a name in it may be a constant's.
    pub is_refutable: bool,
    pub uses: Uses,
    pub callees: Vec<usize>,
    pub constants: Vec<Mention>,
    pub unchecked: Vec<(Span, String)>,
    pub errors: Vec<Diagnostic>,
    /// Whether anything had the error type, perhaps from another item's mistake.
    pub saw_error: bool,
    /// For a trial of a repair: the expression with this id is read as the other.
    pub substitute: Option<(u32, Rc<syntax::Expr>)>,
    pub probe: Option<Probe>,
}

#[derive(Clone, Copy)]
pub enum Binding {
    Local(LocalId),
    Const(usize),
    /// A `use` line, which hides what was bound outside its braces.
    Import,
}

/// A constant from outside the block.
pub struct Outsider {
    pub name: Name,
    pub class: Class,
    pub dim: Dim,
    /// What to report should it not be used as an integer.
    pub error: Diagnostic,
}

pub struct Loop {
    pub label: Option<Name>,
    /// The type that `break` gives, once there has been one.
    pub value: Option<Ty>,
}

/// What a trial found at the place where it put an unknown factor.
pub struct Probe {
    pub factor: Dim,
    pub inner: Expr,
    pub visible: Vec<LocalId>,
}

impl Scope {
    pub fn new(system: Rc<System>) -> Self {
        Self {
            system,
            owner: None,
            generics: Vec::new(),
            is_law: false,
            locals: Vec::new(),
            parameter_count: 0,
            deferred: Vec::new(),
            bindings: Vec::new(),
            loops: Vec::new(),
            repeated_from: 0,
            result: None,
            revolutions: Vec::new(),
            outsiders: Vec::new(),
            has_sentinel: false,
            is_refutable: false,
            uses: Uses::default(),
            callees: Vec::new(),
            constants: Vec::new(),
            unchecked: Vec::new(),
            errors: Vec::new(),
            saw_error: false,
            substitute: None,
            probe: None,
        }
    }

    /// An empty scope in the same item.
    pub fn sibling(&self) -> Self {
        Self {
            owner: self.owner.clone(),
            generics: self.generics.clone(),
            is_law: self.is_law,
            ..Self::new(self.system.clone())
        }
    }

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
            Binding::Local(local) => {
                self.locals.get(*local).is_none_or(|local| local.name.expansion() == expansion)
            }
            Binding::Const(_) | Binding::Import => true,
        };
        [innermost, next].into_iter().chain(found).find(is_in_reach).or(Some(innermost))
    }

    pub fn local_named(&self, name: &str) -> Option<LocalId> {
        match self.lookup(name)? {
            Binding::Local(local) => Some(local),
            Binding::Const(_) | Binding::Import => None,
        }
    }

    /// The locals that a name would find now.
    pub fn visible(&self) -> Vec<LocalId> {
        (0..self.locals.len())
            .filter(|&id| self.local_named(self.locals[id].name.bare()) == Some(id))
            .collect()
    }

    pub fn declare(&mut self, name: &Name, ty: Ty, mutable: bool, declared: bool) -> LocalId {
        self.bindings.push((name.bare().to_owned(), Binding::Local(self.locals.len())));
        self.locals.push(Local { ty, mutable, declared, ..Local::untyped(name.clone()) });
        self.locals.len() - 1
    }

    /// Notes a literal or a physical constant for the function's Pi analysis.
    pub fn note_constant(&mut self, text: String, ty: &Ty) {
        self.constants.push(Mention::Value(text, ty.clone()));
    }
}

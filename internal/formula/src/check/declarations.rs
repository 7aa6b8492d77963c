//! The names of a block. Items come in any order, so each is defined when it is first needed.

use std::rc::Rc;

use quote::ToTokens;

use super::Checker;
use super::scope::Scope;
use crate::diagnostic::{Diagnostic, ItemMistake};
use crate::interface;
use crate::model::{Definition, Function, Struct, System, Ty, stable_hash};
use crate::syntax::{Item, ItemKind, MAX_NESTING, Name};

/// Leaves room on the stack for a full-depth expression in the innermost definition.
const MAX_DEPTH: usize = 3 * MAX_NESTING;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Namespace {
    Value,
    Type,
    Unit,
    System,
    Module,
    /// Of the struct or `pi` module with this id.
    Member(u64),
}

const TOP_LEVEL: [Namespace; 5] =
    [Namespace::Value, Namespace::Type, Namespace::Unit, Namespace::System, Namespace::Module];

#[derive(Clone)]
pub enum Slot {
    Entry(usize),
    Ready(Definition),
}

pub struct Entry<'s> {
    pub item: &'s Item,
    /// The `impl` that holds it, and the struct's id.
    pub owner: Option<(&'s Item, u64)>,
    state: State,
}

enum State {
    Pending,
    Defining,
    Defined(Definition),
}

impl<'s> Checker<'s> {
    pub(super) fn id_of(&self, name: &Name) -> u64 {
        stable_hash(&[self.setting.site, name.bare()])
    }

    pub(super) fn declare_all(&mut self) {
        self.declare_imports();
        for item in &self.source.items {
            let name = &item.header.name;
            let entry = Slot::Entry(self.entries.len());
            let namespace = match &item.kind {
                ItemKind::Function(_) | ItemKind::Const(..) => Namespace::Value,
                ItemKind::Dimension(_) | ItemKind::Kind(_) | ItemKind::Struct(_) => Namespace::Type,
                ItemKind::Unit(_) | ItemKind::BaseUnit(_) => Namespace::Unit,
                ItemKind::System(_) => Namespace::System,
                ItemKind::Pi(_) | ItemKind::Law(_) => Namespace::Module,
                ItemKind::Impl(..) => continue,
                ItemKind::Broken(_) => {
                    self.declare_broken(name);
                    self.program.exports.push((item.header.clone(), Definition::Broken));
                    continue;
                }
            };
            if self.declare(namespace, item, entry) {
                self.entries.push(Entry { item, owner: None, state: State::Pending });
                if let ItemKind::Struct(body) = &item.kind {
                    let path = Some(name.ident().to_token_stream());
                    let stub = Struct {
                        name: name.text.clone(),
                        path,
                        fields: Vec::new(),
                        is_tuple: body.is_tuple,
                        derives_default: item.header.attributes.derives_default,
                        declaration: None,
                    };
                    self.program.structs.entry(self.id_of(name)).or_insert(stub);
                }
            }
        }
        for item in &self.source.items {
            if let ItemKind::Impl(_, members) = &item.kind {
                self.declare_members(item, members);
            }
        }
    }

    /// False if the name is taken, and the item is to be left out.
    fn declare(&mut self, namespace: Namespace, item: &Item, slot: Slot) -> bool {
        let name = &item.header.name;
        let key = (namespace, name.bare().to_owned());
        if matches!(self.names.get(&key), None | Some(Slot::Ready(Definition::Broken))) {
            self.names.insert(key, slot);
            return true;
        }
        if !item.header.attributes.conditional {
            self.report(Diagnostic::mistake(
                name.span,
                ItemMistake::DefinedTwice { name: name.text.clone() },
            ));
        }
        item.header.attributes.conditional
    }

    fn declare_broken(&mut self, name: &Name) {
        for namespace in TOP_LEVEL {
            self.names
                .entry((namespace, name.bare().to_owned()))
                .or_insert(Slot::Ready(Definition::Broken));
        }
    }

    fn declare_members(&mut self, block: &'s Item, members: &'s [Item]) {
        let name = &block.header.name;
        let Some(id) = self.struct_named(name) else {
            let key = (Namespace::Type, name.bare().to_owned());
            if matches!(self.names.get(&key), Some(Slot::Ready(Definition::Broken))) {
                return;
            }
            return self.report(Diagnostic::mistake(
                name.span,
                ItemMistake::ImplOfUnknown { name: name.text.clone() },
            ));
        };
        for item in members {
            if !matches!(
                item.kind,
                ItemKind::Function(_) | ItemKind::Const(..) | ItemKind::Broken(_)
            ) {
                self.report(Diagnostic::mistake(item.header.name.span, ItemMistake::NotAMember));
            } else if self.declare(Namespace::Member(id), item, Slot::Entry(self.entries.len())) {
                self.entries.push(Entry { item, owner: Some((block, id)), state: State::Pending });
            }
        }
    }

    fn declare_imports(&mut self) {
        let imports = self.source.imports.iter().filter(|import| import.is_checked());
        let mut seen: Vec<(&str, &[String])> = Vec::new();
        for (import, description) in imports.zip(self.setting.descriptions) {
            let name = &import.name;
            if let Some((_, path)) = seen.iter().find(|(earlier, _)| *earlier == name.bare()) {
                if *path != import.segments {
                    self.report(Diagnostic::mistake(
                        name.span,
                        ItemMistake::ImportedTwice { name: name.text.clone() },
                    ));
                }
                continue;
            }
            seen.push((name.bare(), &import.segments));
            let Some(description) = description else {
                self.declare_broken(name);
                continue;
            };
            let Some(definitions) = interface::import(&mut self.program, description, import)
            else {
                let error = Diagnostic::mistake(
                    name.span,
                    ItemMistake::OtherVersion { name: name.text.clone() },
                );
                self.report(error);
                self.declare_broken(name);
                continue;
            };
            for definition in definitions {
                let namespace = match definition {
                    Definition::Function(index) if self.program.functions[index].is_law => {
                        Namespace::Module
                    }
                    Definition::Function(_) | Definition::Const(_) => Namespace::Value,
                    Definition::Dimension(..) | Definition::Struct(_) => Namespace::Type,
                    Definition::Unit(_) => Namespace::Unit,
                    Definition::System(_) => Namespace::System,
                    Definition::Module(_) => Namespace::Module,
                    Definition::Broken => {
                        self.declare_broken(name);
                        continue;
                    }
                };
                self.names.insert((namespace, name.bare().to_owned()), Slot::Ready(definition));
            }
        }
        for ((owner, name), definition) in &self.program.members {
            self.names
                .insert((Namespace::Member(*owner), name.clone()), Slot::Ready(definition.clone()));
        }
    }

    /// The struct that a name stands for. Its fields are not looked at, so they may mention it.
    pub(super) fn struct_named(&self, name: &Name) -> Option<u64> {
        if let ("Self", Some(Ty::Struct { id, .. })) = (name.bare(), &self.scope.owner) {
            return Some(*id);
        }
        match self.names.get(&(Namespace::Type, name.bare().to_owned()))? {
            Slot::Ready(Definition::Struct(id)) => Some(*id),
            Slot::Entry(entry) if matches!(self.entries[*entry].item.kind, ItemKind::Struct(_)) => {
                Some(self.id_of(name))
            }
            _ => None,
        }
    }

    /// The struct with its fields resolved.
    pub(super) fn structure(&mut self, id: u64, at: &Name) -> &Struct {
        let name = Name::new(self.program.structs[&id].name.clone(), at.span);
        if self.id_of(&name) == id {
            self.lookup(Namespace::Type, &name);
        }
        &self.program.structs[&id]
    }

    pub(super) fn lookup(&mut self, namespace: Namespace, name: &Name) -> Option<Definition> {
        match self.names.get(&(namespace, name.bare().to_owned()))?.clone() {
            Slot::Ready(definition) => Some(definition),
            Slot::Entry(entry) => Some(self.define(entry, name)),
        }
    }

    pub(super) fn names_in(&self, namespace: Namespace) -> Vec<String> {
        let mut names: Vec<_> =
            self.names.keys().filter(|key| key.0 == namespace).map(|key| key.1.clone()).collect();
        names.sort();
        names
    }

    fn define(&mut self, entry: usize, used_at: &Name) -> Definition {
        let error = match &self.entries[entry].state {
            State::Defined(definition) => return definition.clone(),
            State::Defining => Diagnostic::mistake(
                used_at.span,
                ItemMistake::Circular { name: used_at.text.clone() },
            ),
            State::Pending if self.depth > MAX_DEPTH => Diagnostic::mistake(
                used_at.span,
                ItemMistake::LongChain { name: used_at.text.clone() },
            ),
            State::Pending => {
                self.entries[entry].state = State::Defining;
                return self.within(entry, |checker| {
                    let definition = checker.define_item(entry);
                    checker.entries[entry].state = State::Defined(definition.clone());
                    if let Definition::Function(function) = definition {
                        checker.infer_signature(function);
                    }
                    definition
                });
            }
        };
        self.report(error);
        Definition::Broken
    }

    /// Runs `work` in a fresh scope for the entry's item.
    fn within<T>(&mut self, entry: usize, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.scope, Scope::new(System::si()));
        self.depth += 2;
        let Entry { item, owner, .. } = self.entries[entry];
        let inherited = owner
            .and_then(|(block, _)| block.header.attributes.system.as_ref())
            .or(self.source.system.as_ref());
        // Definitions of dimensions, units and systems mean the same in every system.
        if matches!(
            item.kind,
            ItemKind::Function(_)
                | ItemKind::Law(_)
                | ItemKind::Const(..)
                | ItemKind::Struct(_)
                | ItemKind::Pi(_)
        ) && let Some(name) = item.header.attributes.system.as_ref().or(inherited)
        {
            self.scope.system = self.system_named(name);
        }
        self.scope.owner = owner.map(|(block, id)| {
            let ItemKind::Impl(lifetimes, _) = &block.kind else { return Ty::Error };
            Ty::Struct {
                id,
                lifetimes: lifetimes.iter().map(|name| Rc::from(name.bare())).collect(),
            }
        });
        if owner.is_none() && self.setting.is_attribute && takes_self(item) {
            // The attribute sees the method alone, so its struct has no fields that it knows of.
            let (id, path) = (self.id_of(&Name::new("Self", item.span)), Some(quote::quote!(Self)));
            self.program.structs.insert(
                id,
                Struct {
                    name: "Self".into(),
                    path,
                    fields: Vec::new(),
                    is_tuple: false,
                    derives_default: false,
                    declaration: None,
                },
            );
            self.scope.owner = Some(Ty::Struct { id, lifetimes: Vec::new() });
        }
        self.scope.is_law = matches!(item.kind, ItemKind::Law(_));
        let result = work(self);
        self.depth -= 2;
        self.errors.append(&mut std::mem::replace(&mut self.scope, outer).errors);
        result
    }

    pub(super) fn define_all(&mut self) {
        // A block's system may be made of its constants, which must not wait for it in turn.
        let is_system = |checker: &Self, entry: usize| {
            matches!(checker.entries[entry].item.kind, ItemKind::System(_))
        };
        let mut order: Vec<usize> = (0..self.entries.len()).collect();
        order.sort_by_key(|&entry| !is_system(self, entry));
        for entry in order {
            let Entry { item, owner, .. } = self.entries[entry];
            let definition = self.define(entry, &item.header.name);
            match owner {
                Some((_, id)) => drop(
                    self.program
                        .members
                        .insert((id, item.header.name.bare().to_owned()), definition),
                ),
                None => self.program.exports.push((item.header.clone(), definition)),
            }
        }
        for entry in 0..self.entries.len() {
            if let State::Defined(Definition::Function(function)) = self.entries[entry].state
                && self.program.functions[function].body.is_none()
            {
                self.within(entry, |checker| checker.check_body(function));
            }
        }
        self.spread_to_callers(|function| &mut function.pins_units);
        self.spread_to_callers(|function| &mut function.has_sentinel);
    }

    /// Sets a flag on every function that calls one which has it.
    fn spread_to_callers(&mut self, flag: fn(&mut Function) -> &mut bool) {
        let functions = &mut self.program.functions;
        let mut callers = vec![Vec::new(); functions.len()];
        for (caller, function) in functions.iter().enumerate() {
            for &callee in function.body.iter().flat_map(|body| &body.callees) {
                callers[callee].push(caller);
            }
        }
        let mut pending: Vec<usize> =
            (0..functions.len()).filter(|i| *flag(&mut functions[*i])).collect();
        while let Some(callee) = pending.pop() {
            for &caller in &callers[callee] {
                if !std::mem::replace(flag(&mut functions[caller]), true) {
                    pending.push(caller);
                }
            }
        }
    }

    /// Whether a system is being defined, so that nothing can be put in its units yet.
    pub(super) fn is_defining(&self, namespace: Namespace, name: &Name) -> bool {
        matches!(self.names.get(&(namespace, name.bare().to_owned())),
            Some(Slot::Entry(entry)) if matches!(self.entries[*entry].state, State::Defining))
    }

    /// The constant whose definition is under way.
    pub(super) fn entry_being_defined(&self) -> Option<&'s Name> {
        let defining = |entry: &&Entry| {
            matches!((&entry.state, &entry.item.kind), (State::Defining, ItemKind::Const(..)))
        };
        self.entries.iter().find(defining).map(|entry| &entry.item.header.name)
    }
}

fn takes_self(item: &Item) -> bool {
    let ItemKind::Function(function) = &item.kind else { return false };
    function
        .parameters
        .first()
        .and_then(|first| first.pattern.as_name())
        .is_some_and(|name| name.text == "self")
}

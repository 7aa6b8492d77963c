//! The names of a block. Items come in any order, so each is defined when it is first needed.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use dimensia_pi::Analysis;
use dimensia_units::Base;

use super::Setting;
use super::items::Definer;
use super::problems::Problems;
use super::written::Resolver;
use crate::diagnostic::{Diagnostic, ItemMistake};
use crate::ids::List;
use crate::interface;
use crate::model::{
    Definition, Function, FunctionId, OwnerId, Path, Program, Struct, System, Ty, stable_hash,
};
use crate::syntax::{Item, ItemKind, MAX_NESTING, Name, Source};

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
    Member(OwnerId),
}

const TOP_LEVEL: [Namespace; 5] =
    [Namespace::Value, Namespace::Type, Namespace::Unit, Namespace::System, Namespace::Module];

crate::ids::ids!(EntryId);

#[derive(Clone)]
enum Slot {
    Entry(EntryId),
    Ready(Definition),
}

#[derive(Clone)]
struct Entry<'s> {
    item: &'s Item,
    /// The `impl` that holds it, and the struct's id.
    owner: Option<(&'s Item, OwnerId)>,
    state: State,
}

#[derive(Clone)]
enum State {
    Pending,
    Defining,
    Defined(Definition),
}

pub struct Environment<'s> {
    pub source: &'s Source,
    pub setting: &'s Setting<'s>,
    pub program: Program,
    pub analyses: BTreeMap<OwnerId, Analysis>,
    entries: List<EntryId, Entry<'s>>,
    names: HashMap<(Namespace, String), Slot>,
    /// Functions whose `_`s are being inferred.
    pub open_signatures: Vec<FunctionId>,
    /// Of expressions and of the definitions that they set off, to bound the stack.
    pub depth: usize,
    /// Those of the names, and of finished items.
    problems: Problems,
}

/// What holds throughout one item.
#[derive(Clone)]
pub struct Context {
    pub system: Rc<System>,
    /// The struct that `Self` names.
    pub owner: Option<Ty>,
    pub generics: Vec<Base>,
    pub is_law: bool,
}

impl Context {
    /// As [`Environment::struct_named`], and `Self`.
    pub fn struct_named(&self, env: &Environment, name: &Name) -> Option<OwnerId> {
        match (name.bare(), &self.owner) {
            ("Self", Some(Ty::Struct { id, .. })) => Some(*id),
            _ => env.struct_named(name),
        }
    }
}

impl<'s> Environment<'s> {
    /// Declares every name of the block, and defines nothing yet.
    pub fn new(source: &'s Source, setting: &'s Setting<'s>) -> Self {
        let mut env = Self {
            source,
            setting,
            program: Program::default(),
            analyses: BTreeMap::new(),
            entries: List::default(),
            names: HashMap::new(),
            open_signatures: Vec::new(),
            depth: 0,
            problems: Problems::default(),
        };
        env.declare_all();
        env
    }

    /// A copy in which anything may be tried.
    pub fn fork(&self) -> Self {
        Self {
            program: self.program.clone(),
            analyses: BTreeMap::new(),
            entries: self.entries.clone(),
            names: self.names.clone(),
            open_signatures: Vec::new(),
            problems: Problems::default(),
            ..*self
        }
    }

    /// Reads types that are written outside any body.
    pub fn resolver<'a>(
        &'a mut self,
        context: &'a Context,
        problems: &'a mut Problems,
    ) -> Resolver<'a, 's> {
        Resolver { env: self, context, bindings: &[], problems }
    }

    pub fn has_value(&self, name: &str) -> bool {
        self.names.contains_key(&(Namespace::Value, name.to_owned()))
    }

    /// Adds a function to the module of a `pi` item.
    pub fn add_member(&mut self, owner: OwnerId, name: &Name, member: Definition) {
        let name = name.bare().to_owned();
        self.names.insert((Namespace::Member(owner), name.clone()), Slot::Ready(member.clone()));
        self.program.members.insert((owner, name), member);
    }

    pub fn id_of(&self, name: &Name) -> OwnerId {
        OwnerId(stable_hash(&[self.setting.site, name.bare()]))
    }

    fn declare_all(&mut self) {
        self.declare_imports();
        for item in &self.source.items {
            let name = &item.header.name;
            let entry = Slot::Entry(self.entries.next_id());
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
                    let path = Some(Path::Own(name.clone()));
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
            self.problems.report(Diagnostic::mistake(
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
            return self.problems.report(Diagnostic::mistake(
                name.span,
                ItemMistake::ImplOfUnknown { name: name.text.clone() },
            ));
        };
        for item in members {
            if !matches!(
                item.kind,
                ItemKind::Function(_) | ItemKind::Const(..) | ItemKind::Broken(_)
            ) {
                self.problems
                    .report(Diagnostic::mistake(item.header.name.span, ItemMistake::NotAMember));
            } else if self.declare(Namespace::Member(id), item, Slot::Entry(self.entries.next_id()))
            {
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
                    self.problems.report(Diagnostic::mistake(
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
                self.problems.report(error);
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
    pub fn struct_named(&self, name: &Name) -> Option<OwnerId> {
        match self.names.get(&(Namespace::Type, name.bare().to_owned()))? {
            Slot::Ready(Definition::Struct(id)) => Some(*id),
            Slot::Entry(entry) if matches!(self.entries[*entry].item.kind, ItemKind::Struct(_)) => {
                Some(self.id_of(name))
            }
            _ => None,
        }
    }

    /// The struct with its fields resolved.
    pub fn structure(&mut self, id: OwnerId, at: &Name) -> &Struct {
        let name = Name::new(self.program.structs[&id].name.clone(), at.span);
        if self.id_of(&name) == id {
            self.lookup(Namespace::Type, &name);
        }
        &self.program.structs[&id]
    }

    pub fn lookup(&mut self, namespace: Namespace, name: &Name) -> Option<Definition> {
        match self.names.get(&(namespace, name.bare().to_owned()))?.clone() {
            Slot::Ready(definition) => Some(definition),
            Slot::Entry(entry) => Some(self.define(entry, name)),
        }
    }

    pub fn names_in(&self, namespace: Namespace) -> Vec<String> {
        let mut names: Vec<_> =
            self.names.keys().filter(|key| key.0 == namespace).map(|key| key.1.clone()).collect();
        names.sort();
        names
    }

    fn define(&mut self, entry: EntryId, used_at: &Name) -> Definition {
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
                let Entry { item, owner, .. } = self.entries[entry];
                return self.within(entry, |definer| {
                    let definition = definer.define(item, owner);
                    definer.env.entries[entry].state = State::Defined(definition.clone());
                    if let Definition::Function(function) = definition {
                        definer.infer_signature(function);
                    }
                    definition
                });
            }
        };
        self.problems.report(error);
        Definition::Broken
    }

    /// Runs `work` for the entry's item, whose problems are then the block's.
    fn within<T>(&mut self, entry: EntryId, work: impl FnOnce(&mut Definer<'_, 's>) -> T) -> T {
        let Entry { item, owner, .. } = self.entries[entry];
        let mut problems = Problems::default();
        self.depth += 2;
        let result = work(&mut Definer::new(self, item, owner, &mut problems));
        self.depth -= 2;
        self.problems.absorb(problems);
        result
    }

    /// Defines every item and checks every body.
    pub fn define_all(&mut self) -> Problems {
        // A block's system may be made of its constants, which must not wait for it in turn.
        let is_system = |env: &Self, entry: EntryId| {
            matches!(env.entries[entry].item.kind, ItemKind::System(_))
        };
        let mut order: Vec<EntryId> = self.entries.ids().collect();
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
        for entry in self.entries.ids() {
            if let State::Defined(Definition::Function(function)) = self.entries[entry].state
                && self.program.functions[function].body.is_none()
            {
                self.within(entry, |definer| definer.check_body(function));
            }
        }
        self.spread_to_callers(|function| &mut function.pins_units);
        self.spread_to_callers(|function| &mut function.has_sentinel);
        std::mem::take(&mut self.problems)
    }

    /// Sets a flag on every function that calls one which has it.
    fn spread_to_callers(&mut self, flag: fn(&mut Function) -> &mut bool) {
        let functions = &mut self.program.functions;
        let mut callers = functions.map(|_| Vec::new());
        for (caller, function) in functions.entries() {
            for &callee in function.body.iter().flat_map(|body| &body.callees) {
                callers[callee].push(caller);
            }
        }
        let mut pending: Vec<FunctionId> =
            functions.ids().filter(|i| *flag(&mut functions[*i])).collect();
        while let Some(callee) = pending.pop() {
            for &caller in &callers[callee] {
                if !std::mem::replace(flag(&mut functions[caller]), true) {
                    pending.push(caller);
                }
            }
        }
    }

    /// Whether a system is being defined, so that nothing can be put in its units yet.
    pub fn is_defining(&self, namespace: Namespace, name: &Name) -> bool {
        matches!(self.names.get(&(namespace, name.bare().to_owned())),
            Some(Slot::Entry(entry)) if matches!(self.entries[*entry].state, State::Defining))
    }

    /// The constant whose definition is under way.
    pub fn entry_being_defined(&self) -> Option<&'s Name> {
        let defining = |entry: &&Entry| {
            matches!((&entry.state, &entry.item.kind), (State::Defining, ItemKind::Const(..)))
        };
        self.entries.iter().find(defining).map(|entry| &entry.item.header.name)
    }
}

//! Follows a crate's modules, and records its scopes, its items and its macro calls.
//!
//! The walk reads tokens and not a syntax tree. So a syntax error in one item hides no other, and
//! an item that nothing uses is never parsed. Reports and the crate check share it.

mod attribute;
mod crates;
mod expansion;
mod item;
mod modules;
mod outline;
mod scanner;
pub mod tokens;
mod uses;

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::rc::Rc;

pub use attribute::Attribute;
pub use crates::{Packages, SIGNATURES_FILE};
use dimensia_compiler::report::Form;
pub use expansion::{MAX_EXPANSIONS, Macro};
pub use outline::{Declaration, is_with};
use proc_macro2::{Group, TokenStream};
use rustc_hash::FxHashMap;
pub use scanner::Context;
pub use uses::Use;

use crate::ids::{List, ids};
use crate::names::Lookups;
use crate::package::{Configuration, Package, Target};
use crate::source::{At, Place, Sources, Unreadable};

ids!(CrateId, ScopeId, ItemId, SiteId);

pub type Name = std::sync::Arc<str>;

/// What the walk is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    /// Every block under every `cfg`, also inside functions and other macros' arguments.
    Report,
    /// The items that rustc would compile. Those inside a function wait until it is read.
    Check,
}

/// Every crate that has been walked: those asked for, then any that their paths lead to.
pub struct Forest {
    pub purpose: Purpose,
    pub packages: Packages,
    pub crates: List<CrateId, Crate>,
    pub scopes: List<ScopeId, Scope>,
    pub items: List<ItemId, Item>,
    pub sites: List<SiteId, Site>,
    pub sources: Sources,
    pub inputs: BTreeSet<PathBuf>,
    /// The sites that are blocks, with their items.
    pub blocks: BTreeMap<SiteId, Vec<Declaration>>,
    pub lookups: Lookups,
    /// How many sites have been told apart into blocks, expansions and others.
    settled_sites: usize,
}

pub struct Crate {
    pub package: Rc<Package>,
    pub target: Target,
    pub role: Role,
    pub root: ScopeId,
    /// `None` if every `cfg` is taken to hold.
    pub configuration: Option<Rc<Configuration>>,
    /// Every `macro_rules!`, by name and in the order of the text.
    pub macros: FxHashMap<Name, Vec<ItemId>>,
    /// The crates whose macros `#[macro_use]` brings in.
    pub macro_crates: Vec<Name>,
    /// What the walk could not follow.
    pub faults: Vec<(Option<Place>, Fault)>,
    /// For signatures: whether every module path leads back to the root, so that rows hold
    /// wherever a version of the library keeps its items.
    pub is_flat: bool,
    /// Counts the changes to its modules, which outdate what is known of globs.
    pub revision: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// Its mistakes are reported.
    Selected,
    /// Only its declarations matter.
    Dependency,
    /// Signatures that stand for a library.
    Signatures,
}

/// Source that the walk could not follow.
#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    Missing(String, std::io::ErrorKind),
    ContainsItself(String),
    Unreadable(Unreadable),
    TwoFiles(String, String),
    ExpectedItem,
    ComputedInclude,
    /// A `mod name;` in the body of this `macro_rules!`.
    ModuleInMacro(Name, Name),
    /// A macro that may declare items.
    Unexpanded(Name),
}

/// A module, or braces inside a function.
pub struct Scope {
    pub krate: CrateId,
    pub parent: Option<ScopeId>,
    pub is_module: bool,
    /// Under different `cfg`s or in different namespaces, several things may share a name.
    pub members: FxHashMap<Name, Vec<(Member, Visibility)>>,
    pub globs: Vec<(Rc<Use>, Visibility)>,
}

#[derive(Clone)]
pub enum Member {
    Module(ScopeId),
    Item(ItemId),
    Use(Rc<Use>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Visibility {
    Private,
    Super,
    Crate,
    Public,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ItemKind {
    Function,
    Const,
    Static,
    Struct,
    Union,
    Enum,
    Alias,
    Trait,
    Impl,
    Macro,
    /// A block's `dimension`, `kind`, `unit`, `system` or `law`, which Rust does not see.
    Notation,
    /// A block's `pi` item.
    Pi,
}

pub struct Item {
    pub kind: ItemKind,
    /// For an `impl`, the type's.
    pub name: Name,
    /// The place of its name.
    pub at: At,
    pub context: Rc<Context>,
    /// The `impl` or trait that it stands in.
    pub owner: Option<ItemId>,
    pub members: Vec<ItemId>,
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    /// The place of its first attribute, or else of its first word.
    pub start: [proc_macro2::Span; 2],
    /// From its keyword on, without `body`.
    pub tokens: TokenStream,
    /// A function's or macro's braces.
    pub body: Option<Group>,
    /// The block that declares it.
    pub block: Option<SiteId>,
}

/// A macro call or an attribute. Whether it is dimensia's is known only once names are resolved.
#[derive(Clone)]
pub struct Site {
    pub macro_path: Vec<Name>,
    pub form: Form,
    pub tokens: TokenStream,
    pub at: At,
    pub context: Rc<Context>,
    /// The `impl` or trait that it stands in.
    pub owner: Option<ItemId>,
    /// The item that an attribute stands on.
    pub item: Option<ItemId>,
    /// How many items stand before it, for finding the `macro_rules!` that it calls.
    pub next_item: ItemId,
}

impl Forest {
    pub fn new(purpose: Purpose, packages: Packages) -> Self {
        Self {
            purpose,
            packages,
            crates: List::default(),
            scopes: List::default(),
            items: List::default(),
            sites: List::default(),
            sources: Sources::default(),
            inputs: BTreeSet::new(),
            blocks: BTreeMap::new(),
            lookups: Lookups::default(),
            settled_sites: 0,
        }
    }

    fn add_scope(&mut self, krate: CrateId, parent: Option<ScopeId>, is_module: bool) -> ScopeId {
        let (members, globs) = Default::default();
        self.scopes.push(Scope { krate, parent, is_module, members, globs })
    }

    fn define(&mut self, scope: ScopeId, name: Name, member: Member, visibility: Visibility) {
        self.lookups.note(&name);
        self.revise(scope);
        self.scopes[scope].members.entry(name).or_default().push((member, visibility));
    }

    fn revise(&mut self, scope: ScopeId) {
        if self.scopes[scope].is_module {
            self.crates[self.scopes[scope].krate].revision += 1;
        }
    }

    /// `scope`, and the scopes around it out to the crate's root.
    pub fn ancestors(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&inner| self.scopes[inner].parent)
    }

    pub fn crate_of(&self, scope: ScopeId) -> &Crate {
        &self.crates[self.scopes[scope].krate]
    }

    pub fn role(&self, item: ItemId) -> Role {
        self.crate_of(self.items[item].context.scope).role
    }

    /// From its crate's root, as `flow::Pipe::loss`.
    pub fn path_of(&self, item: ItemId) -> String {
        let item = &self.items[item];
        let outer = item.context.path.iter().map(|name| &**name);
        outer.chain([&*item.name]).collect::<Vec<_>>().join("::")
    }
}

impl Item {
    pub fn attribute(&self, name: &str) -> Option<&Attribute> {
        self.attributes.iter().find(|attribute| attribute.is(name))
    }
}

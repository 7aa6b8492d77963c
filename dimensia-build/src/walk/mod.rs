//! Follows a crate's modules, and records its scopes and every place that may be a block.
//!
//! The walk reads tokens and not a syntax tree. So it sees into the arguments of other macros,
//! and a syntax error in one function hides nothing else.

mod attribute;
mod modules;
mod outline;
mod scanner;
mod source;
mod tokens;
mod uses;

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use dimensia_compiler::report::Form;
use proc_macro2::TokenStream;

use crate::manifest::{Package, Target};
use crate::model::{Location, Remark};
pub(crate) use outline::{Declaration, outline};
pub(crate) use uses::Use;

pub(crate) type ScopeId = usize;
pub(crate) type CrateId = usize;
pub(crate) type SiteId = usize;

/// Every crate that has been walked: those of the package, then any that they import from.
#[derive(Default)]
pub(crate) struct Forest {
    pub crates: Vec<Crate>,
    pub scopes: Vec<Scope>,
    pub sites: Vec<Site>,
    pub inputs: BTreeSet<PathBuf>,
}

pub(crate) struct Crate {
    pub package: Package,
    pub binary: Option<String>,
    pub root: ScopeId,
    /// What the walk could not follow.
    pub problems: Vec<Remark>,
}

/// A module, or braces inside a function.
pub(crate) struct Scope {
    pub krate: CrateId,
    pub parent: Option<ScopeId>,
    pub is_module: bool,
    /// Under different `cfg`s, several modules may share a name.
    pub modules: BTreeMap<String, Vec<ScopeId>>,
    pub uses: Vec<Use>,
    pub sites: Vec<SiteId>,
}

/// A macro call or an attribute. Whether it is dimensia's is known only once names are resolved.
#[derive(Clone)]
pub(crate) struct Site {
    pub macro_path: Vec<String>,
    pub form: Form,
    pub tokens: TokenStream,
    pub scope: ScopeId,
    /// The modules, types and functions around it.
    pub path: Vec<String>,
    pub location: Location,
    pub conditions: Vec<String>,
    /// The `macro_rules!` whose body it stands in.
    pub template: Option<String>,
}

impl Forest {
    /// Walks one crate of `package`.
    pub fn add_crate(&mut self, package: &Package, target: &Target, is_binary: bool) -> CrateId {
        let krate = self.crates.len();
        let root = self.add_scope(krate, None, true);
        let binary = is_binary.then(|| target.name.clone());
        self.crates.push(Crate { package: package.clone(), binary, root, problems: Vec::new() });
        self.inputs.extend(package.inputs.iter().cloned());
        scanner::Scanner::new(self, krate).root(&target.root);
        krate
    }

    fn add_scope(&mut self, krate: CrateId, parent: Option<ScopeId>, is_module: bool) -> ScopeId {
        let (modules, uses, sites) = Default::default();
        self.scopes.push(Scope { krate, parent, is_module, modules, uses, sites });
        self.scopes.len() - 1
    }

    /// `scope`, and the scopes around it out to the crate's root.
    pub fn ancestors(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&inner| self.scopes[inner].parent)
    }
}

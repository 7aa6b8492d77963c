//! Rust's name resolution, as far as blocks and the macros that make them need it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use dimensia_compiler::report::Form;

use crate::manifest::Package;
use crate::walk::{CrateId, Declaration, Forest, ScopeId, SiteId, outline};

/// What a name may stand for.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Meaning {
    Module(ScopeId),
    Item(SiteId, String),
    /// A path in a crate whose source is not at hand.
    Foreign(Vec<String>),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Namespace {
    Modules,
    Items,
}

/// More than one, where `cfg`s or globs offer several.
type Meanings = BTreeSet<Meaning>;

#[derive(Default)]
pub(crate) struct Resolver {
    pub forest: Forest,
    /// The sites that are blocks, with their items.
    pub declared: BTreeMap<SiteId, Vec<Declaration>>,
    /// The library of each package folder that has been tried.
    libraries: BTreeMap<PathBuf, Option<CrateId>>,
    /// Whether a path dependency may be read now. Telling `physics!` from `println!` reads none.
    reads_dependencies: bool,
    /// The look-ups made for the current path, empty while under way: globs may form circles.
    seen: BTreeMap<(ScopeId, String, Namespace, bool), Meanings>,
}

impl Resolver {
    /// Walks the library and binaries of `package`.
    pub fn new(package: &Package) -> Self {
        let mut resolver = Self::default();
        resolver.forest.inputs.extend(package.inputs.iter().cloned());
        resolver.add_library(package);
        for binary in &package.binaries {
            let first_site = resolver.forest.sites.len();
            resolver.forest.add_crate(package, binary, true);
            resolver.find_blocks(first_site);
        }
        resolver.reads_dependencies = true;
        resolver
    }

    /// The item of another block that `path` means in `scope`, or why there is none.
    pub fn item(&mut self, scope: ScopeId, path: &[String]) -> Result<(SiteId, String), String> {
        self.seen.clear();
        let mut meanings = self.path(scope, path, Namespace::Items).into_iter();
        match (meanings.next(), meanings.next()) {
            (Some(Meaning::Item(site, name)), None) => Ok((site, name)),
            (Some(Meaning::Foreign(path)), _) => {
                Err(format!("it is in `{}`, and only path dependencies are read", path[0]))
            }
            (Some(_), _) => Err("it has several definitions, and `cfg` is not evaluated".into()),
            (None, _) => Err("no block declares it".into()),
        }
    }

    fn add_library(&mut self, package: &Package) -> Option<CrateId> {
        let first_site = self.forest.sites.len();
        let krate =
            package.library.as_ref().map(|library| self.forest.add_crate(package, library, false));
        self.libraries.insert(identity(&package.folder), krate);
        self.find_blocks(first_site);
        krate
    }

    /// Picks out the new sites that call dimensia's macros, under whatever name.
    fn find_blocks(&mut self, first_site: SiteId) {
        let reads_dependencies = std::mem::take(&mut self.reads_dependencies);
        let seen = std::mem::take(&mut self.seen);
        let uses = self.forest.scopes.iter().flat_map(|scope| &scope.uses);
        let renames = uses.filter(|import| import.name.as_ref() != import.path.last());
        let aliases: BTreeSet<String> = renames.filter_map(|import| import.name.clone()).collect();
        for id in first_site..self.forest.sites.len() {
            let site = &self.forest.sites[id];
            let wanted = if matches!(site.form, Form::Block) { "physics" } else { "checked" };
            let is_wanted = |path: &[String]| path.last().is_some_and(|name| name == wanted);
            let is_alias = site.macro_path.last().is_some_and(|name| aliases.contains(name));
            let mut is_block = is_wanted(&site.macro_path);
            if is_alias && !is_block {
                self.seen.clear();
                let meanings = self.path(site.scope, &site.macro_path.clone(), Namespace::Items);
                is_block =
                    meanings.iter().any(|m| matches!(m, Meaning::Foreign(path) if is_wanted(path)));
            }
            if is_block {
                self.declared.insert(id, outline(&self.forest.sites[id].tokens));
            }
        }
        (self.reads_dependencies, self.seen) = (reads_dependencies, seen);
    }

    fn path(&mut self, scope: ScopeId, path: &[String], namespace: Namespace) -> Meanings {
        let Some((last, prefix)) = path.split_last() else { return Meanings::new() };
        let krate = self.forest.scopes[scope].krate;
        match prefix {
            [] => return self.first_segment(scope, last, namespace),
            [root] if root.is_empty() => return self.external(krate, last),
            _ => {}
        }
        let mut meanings = Meanings::new();
        for owner in self.path(scope, prefix, Namespace::Modules) {
            match owner {
                Meaning::Module(module) if last == "super" => meanings.extend(self.parent(module)),
                Meaning::Module(module) => {
                    meanings.extend(self.member(module, last, namespace, None))
                }
                Meaning::Foreign(mut path) => {
                    path.push(last.clone());
                    meanings.insert(Meaning::Foreign(path));
                }
                Meaning::Item(site, pi) => {
                    meanings.extend([Meaning::Item(site, format!("{pi}::{last}"))])
                }
            }
        }
        meanings
    }

    fn first_segment(&mut self, scope: ScopeId, name: &str, namespace: Namespace) -> Meanings {
        let (krate, module) = (self.forest.scopes[scope].krate, self.module_of(scope));
        let root = self.forest.crates[krate].root;
        match name {
            "crate" => return [Meaning::Module(root)].into(),
            "self" => return [Meaning::Module(module)].into(),
            "super" => return self.parent(module).into_iter().collect(),
            _ => {}
        }
        let inner: Vec<ScopeId> =
            self.forest.ancestors(scope).take_while(|&s| s != module).collect();
        for scope in inner.into_iter().chain([module]) {
            let meanings = self.member(scope, name, namespace, None);
            if !meanings.is_empty() {
                return meanings;
            }
        }
        if namespace == Namespace::Items {
            return Meanings::new();
        }
        // `extern crate a as b;` in the root is seen from every module.
        let renamed =
            self.forest.scopes[root].uses.iter().find_map(|import| match import.path.as_slice() {
                [root, original] if root.is_empty() && import.name.as_deref() == Some(name) => {
                    Some(original.clone())
                }
                _ => None,
            });
        self.external(krate, renamed.as_deref().unwrap_or(name))
    }

    /// What `name` means among the members of `scope`. With a `glob_user`, only those members
    /// count that are visible from there.
    fn member(
        &mut self,
        scope: ScopeId,
        name: &str,
        namespace: Namespace,
        glob_user: Option<ScopeId>,
    ) -> Meanings {
        let sees_private =
            glob_user.is_none_or(|user| self.forest.ancestors(user).any(|s| s == scope));
        let key = (scope, name.to_owned(), namespace, sees_private);
        if let Some(meanings) = self.seen.get(&key) {
            return meanings.clone();
        }
        self.seen.insert(key.clone(), Meanings::new());
        let mut meanings = self.defined(scope, name, namespace, sees_private);
        for wanted in [Some(name), None] {
            if !meanings.is_empty() {
                break;
            }
            let imports = self.forest.scopes[scope].uses.iter();
            let imports =
                imports.filter(|i| i.name.as_deref() == wanted && (i.public || sees_private));
            for path in imports.map(|import| import.path.clone()).collect::<Vec<_>>() {
                meanings.extend(match wanted {
                    Some(_) => self.path(scope, &path, namespace),
                    None => self.through_glob(scope, &path, name, namespace),
                });
            }
        }
        self.seen.insert(key, meanings.clone());
        meanings
    }

    fn defined(
        &self,
        scope: ScopeId,
        name: &str,
        namespace: Namespace,
        sees_private: bool,
    ) -> Meanings {
        let scope = &self.forest.scopes[scope];
        // A `pi` item is a module too, with a function for each of its groups.
        let fits = |item: &Declaration| {
            item.defines(name)
                && (item.public || sees_private)
                && (namespace == Namespace::Items || item.keyword == "pi")
        };
        let declares = |site: &&SiteId| {
            self.forest.sites[**site].template.is_none()
                && self.declared.get(site).is_some_and(|items| items.iter().any(fits))
        };
        let items =
            scope.sites.iter().filter(declares).map(|&site| Meaning::Item(site, name.into()));
        let modules = scope.modules.get(name).filter(|_| namespace == Namespace::Modules);
        items.chain(modules.into_iter().flatten().map(|&module| Meaning::Module(module))).collect()
    }

    fn through_glob(
        &mut self,
        scope: ScopeId,
        glob: &[String],
        name: &str,
        namespace: Namespace,
    ) -> Meanings {
        let mut meanings = Meanings::new();
        for source in self.path(scope, glob, Namespace::Modules) {
            if let Meaning::Module(module) = source {
                meanings.extend(self.member(module, name, namespace, Some(scope)));
            }
        }
        meanings
    }

    /// The crate that `krate` knows as `name`.
    fn external(&mut self, krate: CrateId, name: &str) -> Meanings {
        let user = &self.forest.crates[krate];
        let package = &user.package;
        let folder = if package.library.as_ref().is_some_and(|library| library.name == name) {
            Some(package.folder.clone())
        } else {
            package.dependencies.get(name).cloned().flatten()
        };
        let library = folder.and_then(|folder| self.library(&folder));
        let root = library.map(|library| Meaning::Module(self.forest.crates[library].root));
        [root.unwrap_or_else(|| Meaning::Foreign(vec![name.into()]))].into()
    }

    fn library(&mut self, folder: &Path) -> Option<CrateId> {
        match self.libraries.get(&identity(folder)) {
            Some(known) => *known,
            None if self.reads_dependencies => self.add_library(&Package::read(folder).ok()?),
            None => None,
        }
    }

    fn module_of(&self, scope: ScopeId) -> ScopeId {
        self.forest.ancestors(scope).find(|&s| self.forest.scopes[s].is_module).unwrap_or(scope)
    }

    fn parent(&self, module: ScopeId) -> Option<Meaning> {
        self.forest.scopes[module].parent.map(|parent| Meaning::Module(self.module_of(parent)))
    }
}

fn identity(folder: &Path) -> PathBuf {
    folder.canonicalize().unwrap_or_else(|_| folder.to_owned())
}

//! Finding the crate that a name leads to: source to read, signatures, or neither.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use rustc_hash::FxHashMap;

use super::scanner::Scanner;
use super::tokens::{is_word, plain};
use super::{Context, Crate, CrateId, Fault, Forest, Member, Purpose, Role};
use crate::package::{
    Configuration, Package, Platform, Selection, Target, TargetKind, Workspace, identity,
};
use crate::signatures;

/// Beside a manifest: the signatures of that package's own dependencies.
pub const SIGNATURES_FILE: &str = "dimensia-signatures.rs";

/// The packages that paths may lead to.
#[derive(Default)]
pub struct Packages {
    platform: Platform,
    /// By the identity of their folders.
    resolved: BTreeMap<PathBuf, Rc<Package>>,
    selected: Vec<PathBuf>,
    /// For a report: what to ask cargo, once a manifest alone is not enough.
    unasked: Option<Selection>,
    /// Why cargo could not say where the dependencies are.
    pub refusal: Option<String>,
    libraries: BTreeMap<PathBuf, Option<CrateId>>,
    described: BTreeMap<String, Option<CrateId>>,
    /// What users have written of each library.
    written: BTreeMap<String, Vec<TokenStream>>,
    signature_files: BTreeSet<PathBuf>,
}

impl Packages {
    pub fn of(workspace: Workspace, selected: Vec<PathBuf>) -> Self {
        let mut packages = Self { selected, ..Self::default() };
        packages.learn(workspace);
        packages
    }

    /// Those that `package` depends on, to be found when they are needed.
    pub fn around(package: &Package, cargo_flags: &[String]) -> Self {
        let selection = Selection {
            manifest_path: Some(package.folder.join("Cargo.toml")),
            cargo_flags: cargo_flags.to_vec(),
            ..Selection::default()
        };
        Self { unasked: Some(selection), ..Self::default() }
    }

    pub fn get(&self, folder: &Path) -> Option<Rc<Package>> {
        self.resolved.get(&identity(folder)).cloned()
    }

    fn learn(&mut self, workspace: Workspace) {
        self.platform = workspace.platform;
        let packages = workspace.packages.into_iter();
        self.resolved = packages.map(|(folder, package)| (folder, Rc::new(package))).collect();
    }

    fn ask_cargo(&mut self) {
        let Some(asked) = self.unasked.take() else { return };
        // A report covers every `cfg`, and so needs the optional dependencies too.
        let attempts = [(true, true), (false, true), (true, false)];
        for (all_features, is_offline) in attempts {
            let selection = Selection { all_features, ..asked.clone() };
            let selection = if is_offline { selection.offline() } else { selection };
            match Workspace::load(&selection) {
                Ok(workspace) => {
                    self.refusal = None;
                    return self.learn(workspace);
                }
                Err(_) => self.refusal = Some("`cargo metadata` fails on this package".into()),
            }
        }
    }
}

impl Forest {
    /// Walks one crate of `package`.
    pub fn add_crate(
        &mut self,
        package: &Rc<Package>,
        target: &Target,
        role: Role,
        is_test: bool,
    ) -> CrateId {
        let krate = self.empty_crate(package.clone(), target.clone(), role);
        if target.kind == TargetKind::Library && !is_test {
            self.packages.libraries.insert(identity(&package.folder), Some(krate));
        }
        if self.purpose == Purpose::Check {
            let configuration =
                Configuration::new(&self.packages.platform, &package.features, is_test);
            self.crates[krate].configuration = Some(Rc::new(configuration));
        }
        self.inputs.extend(package.inputs.iter().cloned());
        Scanner::new(self, krate).root(&target.root);
        self.settle_sites();
        krate
    }

    fn empty_crate(&mut self, package: Rc<Package>, target: Target, role: Role) -> CrateId {
        let root = self.add_scope(self.crates.next_id(), None, true);
        self.crates.push(Crate {
            package,
            target,
            role,
            root,
            configuration: None,
            macros: FxHashMap::default(),
            macro_crates: Vec::new(),
            faults: Vec::new(),
            is_flat: false,
            revision: 0,
        })
    }

    /// The library in `folder`, which is walked once.
    pub fn library(&mut self, folder: &Path) -> Option<CrateId> {
        if let Some(known) = self.packages.libraries.get(&identity(folder)) {
            return *known;
        }
        let package = self.packages.get(folder).or_else(|| Package::read(folder).ok().map(Rc::new));
        let Some((package, target)) = package.as_ref().and_then(|p| Some((p, p.library()?))) else {
            self.packages.libraries.insert(identity(folder), None);
            return None;
        };
        let is_selected = self.packages.selected.contains(&identity(folder));
        let role = if is_selected { Role::Selected } else { Role::Dependency };
        Some(self.add_crate(package, target, role, false))
    }

    /// The crate that `user` knows as `name`, if there is anything to read of it.
    pub fn external(&mut self, user: CrateId, name: &str) -> Option<CrateId> {
        let (package, role) = (self.crates[user].package.clone(), self.crates[user].role);
        if matches!(name, "std" | "core" | "alloc") || role == Role::Signatures {
            return self.described(name);
        }
        if package.library().is_some_and(|library| library.name == name) {
            return self.library(&package.folder);
        }
        if self.names_itself(user, name) {
            return Some(user);
        }
        if self.purpose == Purpose::Report {
            return self.dependency_for_report(&package, name);
        }
        let found = self.packages.get(package.dependencies.get(name)?.as_ref()?)?;
        let is_ours = matches!(&*found.name, "dimensia" | "dimensia-types");
        if found.uses_dimensia && !is_ours {
            return self.library(&found.folder);
        }
        let library = found.library().map_or(name, |library| &library.name);
        self.described(library).or_else(|| self.described(name))
    }

    /// Whether the crate's root has `extern crate self as name;`.
    fn names_itself(&self, krate: CrateId, name: &str) -> bool {
        let members = self.scopes[self.crates[krate].root].members.get(name);
        members.into_iter().flatten().any(|(member, _)| match member {
            Member::Use(import) => matches!(&import.path[..], [own] if &**own == "crate"),
            _ => false,
        })
    }

    fn dependency_for_report(&mut self, package: &Package, name: &str) -> Option<CrateId> {
        if !self.lookups.reads_dependencies {
            return None;
        }
        let mut folder = package.dependencies.get(name).cloned().flatten();
        if folder.is_none() && !package.dependencies.is_empty() {
            self.packages.ask_cargo();
            folder = self.packages.get(&package.folder)?.dependencies.get(name)?.clone();
        }
        self.library(&folder?)
    }

    /// dimensia's own source, for what its signatures leave out.
    pub fn dimensia_source(&mut self) -> Option<CrateId> {
        let mut packages = self.packages.resolved.values();
        let folder = packages.find(|package| package.name == "dimensia")?.folder.clone();
        self.library(&folder)
    }

    /// The signatures that stand for the library `name`.
    pub fn described(&mut self, name: &str) -> Option<CrateId> {
        if self.purpose == Purpose::Report {
            return None;
        }
        let name = signatures::canonical(name);
        if let Some(known) = self.packages.described.get(name) {
            return *known;
        }
        let mut parts = self.packages.written.get(name).cloned().unwrap_or_default();
        if let Some(text) = signatures::built_in(name) {
            let path = PathBuf::from(format!("<signatures of {name}>"));
            let tokens = self.sources.add(&path, text.as_bytes(), true);
            // The user's rows come first, and so win.
            parts.push(tokens.expect("the built-in signatures are Rust tokens"));
        }
        if parts.is_empty() && name != "dimensia_types" {
            self.packages.described.insert(name.to_owned(), None);
            return None;
        }
        let package = Rc::new(Package { name: name.to_owned(), ..Package::default() });
        let target = Target::new(name.to_owned(), PathBuf::new(), TargetKind::Library);
        let krate = self.empty_crate(package, target, Role::Signatures);
        self.packages.described.insert(name.to_owned(), Some(krate));
        let context = Context::at_root(self.crates[krate].root);
        for part in parts {
            Scanner::new(self, krate).scan(part, context.clone());
        }
        self.settle_sites();
        for companion in signatures::companions(name) {
            self.described(companion);
        }
        Some(krate)
    }

    /// Reads the signatures beside each of these manifests, and beside those of the packages that
    /// use dimensia. Gives the libraries that they describe, and their faults.
    pub fn read_signature_files(
        &mut self,
        folders: &[PathBuf],
    ) -> (Vec<String>, Vec<(Option<crate::source::Place>, Fault)>) {
        let users = self.packages.resolved.values().filter(|package| package.uses_dimensia);
        let folders = folders.iter().cloned().chain(users.map(|package| package.folder.clone()));
        let mut faults = Vec::new();
        for folder in folders.collect::<Vec<_>>() {
            let path = identity(&folder).join(SIGNATURES_FILE);
            let Ok(bytes) = fs::read(&path) else { continue };
            if !self.packages.signature_files.insert(path.clone()) {
                continue;
            }
            self.inputs.insert(path.clone());
            match self.sources.add(&path, &bytes, false) {
                Ok(tokens) => {
                    let stray = self.add_written(tokens);
                    let place = stray.map(|token| self.sources.place(token.span().into()));
                    faults.extend(place.map(|place| (place, Fault::ExpectedItem)));
                }
                Err((place, why)) => faults.push((Some(place), Fault::Unreadable(why))),
            }
        }
        (self.packages.written.keys().cloned().collect(), faults)
    }

    /// Takes each `mod library { .. }`, and gives the first token that is part of none.
    fn add_written(&mut self, tokens: TokenStream) -> Option<TokenTree> {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let mut rest = &tokens[..];
        loop {
            rest = match rest {
                [] => return None,
                [keyword, TokenTree::Ident(name), TokenTree::Group(body), later @ ..]
                    if is_word(keyword, "mod") && body.delimiter() == Delimiter::Brace =>
                {
                    let name = signatures::canonical(&plain(name)).to_owned();
                    self.packages.written.entry(name).or_default().push(body.stream());
                    later
                }
                // Doc comments and visibility mean nothing here.
                [TokenTree::Punct(_) | TokenTree::Group(_), later @ ..] => later,
                [word, later @ ..] if is_word(word, "pub") => later,
                [stray, ..] => return Some(stray.clone()),
            };
        }
    }
}

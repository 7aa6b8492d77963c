//! Finding the file of a module, by rustc's rules.

use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{Group, Ident, TokenTree};

use super::attribute::Attribute;
use super::scanner::{Context, Scanner};
use super::source;
use super::tokens::{is_punct, plain, string_value};
use crate::model::Location;

/// The folders that names in the current place start from.
#[derive(Clone, Default)]
pub(super) struct Folders {
    /// For `mod name;`.
    children: PathBuf,
    /// For `#[path]`.
    paths: PathBuf,
    /// For `include!`.
    includes: PathBuf,
}

impl Scanner<'_> {
    pub fn root(&mut self, file: &Path) {
        let context = Context {
            scope: self.forest.crates[self.krate].root,
            path: Vec::new(),
            conditions: Vec::new(),
            file: String::new(),
            folders: Folders::default(),
            template: None,
        };
        self.file(file, None, Location { file: "Cargo.toml".into(), line: 1 }, context);
    }

    /// Follows `mod name;` or `mod name { .. }`. Every `cfg_attr(.., path = ..)` is followed.
    pub fn module(
        &mut self,
        name: &Ident,
        body: &TokenTree,
        attributes: &[Attribute],
        outer: Context,
    ) {
        let (declared_at, name) = (outer.location(name.span()), plain(name));
        let mut places: Vec<_> = attributes
            .iter()
            .filter_map(|a| Some((Some(a.module_path()?), a.only_if.clone())))
            .collect();
        let default = self.default_file(&name, &outer.folders);
        let has_default = matches!(body, TokenTree::Punct(_)) && default.is_file();
        if places.is_empty() || has_default && places.iter().all(|(_, only_if)| only_if.is_some()) {
            places.push((None, None));
        }
        for (path, only_if) in places {
            let mut context = outer.clone();
            context.scope = self.forest.add_scope(self.krate, Some(outer.scope), true);
            self.forest.scopes[outer.scope]
                .modules
                .entry(name.clone())
                .or_default()
                .push(context.scope);
            context.path.push(name.clone());
            context.conditions.extend(only_if);
            let path = path.map(|path| outer.folders.paths.join(path));
            let children = outer.folders.children.join(&name);
            match (body, path) {
                (TokenTree::Group(inline), path) => {
                    context.folders.children = path.unwrap_or(children);
                    context.folders.paths = context.folders.children.clone();
                    return self.scan(inline.stream(), context);
                }
                (_, Some(file)) => self.file(&file, None, declared_at.clone(), context),
                (_, None) => self.file(&default, Some(children), declared_at.clone(), context),
            }
        }
    }

    fn default_file(&self, name: &str, folders: &Folders) -> PathBuf {
        let nested = folders.children.join(name).join("mod.rs");
        if nested.is_file() { nested } else { folders.children.join(format!("{name}.rs")) }
    }

    pub fn include(&mut self, arguments: &Group, context: Context) {
        let at = context.location(arguments.span());
        let tokens: Vec<_> =
            arguments.stream().into_iter().filter(|token| !is_punct(token, ',')).collect();
        match tokens.first().and_then(string_value) {
            Some(file) => self.file(&context.folders.includes.join(file), None, at, context),
            None => self
                .problem(at, "this `include!` is not followed, since its path is computed".into()),
        }
    }

    /// Scans a file, whose child modules lie in `children` or else beside it.
    fn file(
        &mut self,
        file: &Path,
        children: Option<PathBuf>,
        declared_at: Location,
        mut context: Context,
    ) {
        context.file = source::relative(file, &self.forest.crates[self.krate].package.folder);
        let (bytes, identity) =
            match fs::read(file).and_then(|bytes| Ok((bytes, file.canonicalize()?))) {
                Ok(read) => read,
                Err(error) => {
                    // Cargo would rerun the script for ever on a path that does not exist.
                    self.forest
                        .inputs
                        .extend(file.ancestors().find(|path| path.exists()).map(Into::into));
                    return self.problem(
                        declared_at,
                        format!("cannot read `{}`: {}", context.file, error.kind()),
                    );
                }
            };
        if self.open_files.contains(&identity) {
            return self.problem(declared_at, format!("`{}` contains itself", context.file));
        }
        self.forest.inputs.insert(file.to_owned());
        let beside = file.parent().unwrap_or(file).to_owned();
        let children = children.unwrap_or_else(|| beside.clone());
        context.folders = Folders { children, paths: beside.clone(), includes: beside };
        match source::tokens(&bytes) {
            Ok(tokens) => {
                self.open_files.push(identity);
                self.scan(tokens, context);
                self.open_files.pop();
            }
            Err((line, cause)) => self.problem(Location { file: context.file, line }, cause),
        }
    }
}

//! `use` between blocks.
//!
//! Beside each item stands a hidden macro of the same name, in the macro namespace, so that one
//! `use` brings both. An importing block calls the macros of its imports in a chain: each adds its
//! item's description and calls the next, and the last calls `physics!` again.

use std::collections::BTreeMap;

use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};

use super::Emitter;
use crate::ids::Id;
use crate::model::{Definition, ImportId, stable_hash};
use crate::syntax::{Header, Import, ident};

/// rustc resolves each macro and attribute by walking the `macro_rules!` before it in its module,
/// which would be quadratic in a large block.
const MACROS_PER_MODULE: usize = 32;

/// An item's macro would hide these, which is worth it only if the item is meant to be imported.
const STD_MACROS: [&str; 12] = [
    "vec", "format", "write", "print", "assert", "panic", "matches", "line", "column", "file",
    "env", "concat",
];

fn is_importable(header: &Header) -> bool {
    let name = header.name.bare();
    name != "physics" && !(header.visibility.is_empty() && STD_MACROS.contains(&name))
}

impl Emitter<'_> {
    pub(super) fn exports<'d>(
        &self,
        items: impl Iterator<Item = (&'d Header, &'d Definition)>,
    ) -> Vec<TokenStream> {
        // A unit and a function may share a name, and must then share a macro.
        let mut by_name: BTreeMap<&str, (&Header, Vec<&Definition>)> = BTreeMap::new();
        for (header, definition) in
            items.filter(|(header, _)| self.target.exports && is_importable(header))
        {
            let entry = by_name.entry(header.name.bare()).or_insert((header, Vec::new()));
            if entry.0.visibility.is_empty() {
                entry.0 = header;
            }
            entry.1.push(definition);
        }
        let named: Vec<_> = by_name.into_values().collect();
        named.chunks(MACROS_PER_MODULE).map(|chunk| self.export_module(chunk)).collect()
    }

    fn export_module(&self, items: &[(&Header, Vec<&Definition>)]) -> TokenStream {
        let site = &self.target.site;
        let exporter = site.split(' ').next().unwrap_or_default();
        let (mut module, mut macros, mut names) = (None, TokenStream::new(), TokenStream::new());
        for (header, definitions) in items {
            let description = self.compiled.describe(definitions);
            let hash = stable_hash(&[
                site,
                header.name.bare(),
                &header.name.span.start.to_string(),
                &description,
            ]);
            let description = format!("{exporter} {hash} {description}");
            names.extend(self.witness_of(header, definitions, hash));
            let hidden = format_ident!("__dimensia_{hash:016x}");
            let module =
                module.get_or_insert_with(|| format_ident!("__dimensia_exports_{hash:016x}"));
            let visibility = &header.visibility;
            let name = ident(&header.name.text, self.beside(header.name.span.first));
            let (export, reach) = match visibility.clone().into_iter().count() {
                1 => (quote!(#[doc(hidden)] #[macro_export]), quote!(pub)),
                _ => (quote!(), quote!(pub(crate))),
            };
            macros.extend(quote! {
                #export
                macro_rules! #hidden {
                    ([$($next:tt)*] $($rest:tt)*) => { $($next)* ! { $($rest)* #description } };
                }
                #reach use #hidden;
            });
            names.extend(quote!(#[doc(hidden)] #[allow(unused, unreachable_pub)] #visibility use #module::#hidden as #name;));
        }
        quote!(#[allow(unused, unreachable_pub, non_local_definitions)] mod #module { #macros } #names)
    }

    /// The `use` lines of the block, for the ordinary Rust around it. Generated code names every
    /// import by its full path, and needs none of them.
    pub(super) fn block_imports(&self) -> TokenStream {
        let (mut direct, mut shared) = (TokenStream::new(), TokenStream::new());
        for import in self
            .source
            .imports
            .iter()
            .filter(|import| import.scope.is_none() && !is_in_scope_already(import))
        {
            let (visibility, alias) = (&import.visibility, alias(import));
            match from_child_module(import, &self.target.exporters)
                .filter(|_| visibility.is_empty() && self.source.captures.is_none())
            {
                Some(path) => shared.extend(quote!(pub(super) use #path #alias;)),
                None => direct.extend(use_line(import)),
            }
        }
        if !shared.is_empty() {
            // Through a glob, so that two blocks of one module can import the same item.
            let module =
                format_ident!("__dimensia_imports_{:016x}", stable_hash(&[&self.target.site]));
            direct.extend(quote!(#[allow(unused)] mod #module { #shared } #[allow(unused, clippy::wildcard_imports)] use #module::*;));
        }
        direct
    }

    /// A `use` line inside a body, unless its braces have had it already.
    pub(super) fn local_import(&self, index: ImportId) -> TokenStream {
        let import = &self.source.imports[index.index()];
        let is_same = |earlier: &Import| {
            earlier.name.text == import.name.text
                && earlier.scope.zip(import.scope).is_some_and(|(a, b)| a.coincides(b))
        };
        let is_needed = !is_in_scope_already(import)
            && !self.source.imports[..index.index()].iter().any(is_same);
        if is_needed { use_line(import) } else { quote!() }
    }
}

fn use_line(import: &Import) -> TokenStream {
    let (visibility, path, alias) = (&import.visibility, &import.path, alias(import));
    quote!(#[allow(unused_imports)] #visibility use #path #alias;)
}

/// `as name`, only where it is needed, since an editor cannot rename through one.
fn alias(import: &Import) -> Option<TokenStream> {
    let name = import.name.ident();
    (import.segments.last() != Some(&import.name.text)).then(|| quote!(as #name))
}

/// `use self::drag;` names an item of another block in this module.
fn is_in_scope_already(import: &Import) -> bool {
    match &import.segments[..] {
        [name] => *name == import.name.text,
        [first, name] => first == "self" && *name == import.name.text,
        _ => false,
    }
}

/// The path as a module inside this one would write it. That cannot be known for a path that may
/// begin at a module inside a function.
fn from_child_module(import: &Import, crates: &[String]) -> Option<TokenStream> {
    const ROOTS: [&str; 6] = ["crate", "$crate", "std", "core", "nalgebra", "dimensia"];
    let (path, mut tokens) = (&import.path, import.path.clone().into_iter());
    let TokenTree::Ident(first) = tokens.next()? else { return Some(path.clone()) };
    match first.to_string() {
        first if first == "self" => Some(quote!(super #(#tokens)*)),
        first if first == "super" => Some(quote!(super::#path)),
        first => (ROOTS.contains(&first.as_str()) || crates.contains(&first)).then(|| path.clone()),
    }
}

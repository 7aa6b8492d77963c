//! What each macro call among items turns out to be: a block, more items, or neither.

use dimensia_compiler::report::Form;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;

use super::outline::outline;
use super::scanner::Scanner;
use super::tokens::{is_punct, is_word, opened};
use super::{
    Context, Declaration, Fault, Forest, Item, ItemId, ItemKind, Member, Name, Purpose, Site,
    SiteId, Visibility, uses,
};
use crate::blocks::BATCHES;
use crate::ids::Id;
use crate::macro_rules;
use crate::names::{Meaning, Namespace};

/// rustc's own default.
pub const MAX_EXPANSIONS: usize = 128;
/// Of macro calls in all, since a macro may call itself twice.
const MAX_SITES: usize = 500_000;

/// What the path of a macro call means.
#[derive(Clone, PartialEq)]
pub enum Macro {
    Physics,
    Checked,
    Dim,
    Rules(ItemId),
    /// One of std's or of a foreign crate's, by the name that it has there.
    Other(Name),
}

impl Forest {
    /// `before` is the first item that stands after the call.
    pub fn macro_named(&mut self, context: &Context, path: &[Name], before: ItemId) -> Macro {
        let written = &path[path.len() - 1];
        let found = match path {
            [name] if self.purpose == Purpose::Check => {
                self.macro_in_scope(context.scope, name, before)
            }
            _ => None,
        };
        let meaning = found.map(Meaning::Item).or_else(|| self.macro_meaning(context, path));
        let name = match &meaning {
            Some(Meaning::Item(item)) => {
                let item_context = &self.items[*item].context;
                let package = &self.crate_of(item_context.scope).package.name;
                let is_ours = matches!(&**package, "dimensia" | "dimensia-types");
                let name = &self.items[*item].name;
                if self.purpose == Purpose::Check
                    && !(is_ours && matches!(&**name, "physics" | "dim"))
                {
                    return Macro::Rules(*item);
                }
                name
            }
            Some(Meaning::Foreign(path)) => &path[path.len() - 1],
            _ => written,
        };
        match &**name {
            "physics" => Macro::Physics,
            "checked" => Macro::Checked,
            "dim" => Macro::Dim,
            _ => Macro::Other(name.clone()),
        }
    }

    fn macro_meaning(&mut self, context: &Context, path: &[Name]) -> Option<Meaning> {
        // For a report, telling `physics!` from `println!` is not worth reading a dependency.
        let reads = std::mem::replace(&mut self.lookups.reads_dependencies, false);
        let mut found = self.resolve(context.scope, path, Namespace::Macro).into_iter().next();
        for krate in self.crate_of(context.scope).macro_crates.clone() {
            if let (None, [name]) = (&found, path) {
                let path = [krate, name.clone()];
                let mut meanings = self.resolve(context.scope, &path, Namespace::Macro).into_iter();
                found = meanings.find(|meaning| matches!(meaning, Meaning::Item(_)));
            }
        }
        self.lookups.reads_dependencies = reads;
        found
    }

    /// A `macro_rules!` is seen by the text after it: in its module, or under `#[macro_use]` beyond.
    pub(crate) fn macro_in_scope(
        &self,
        scope: super::ScopeId,
        name: &str,
        before: ItemId,
    ) -> Option<ItemId> {
        let all = self.crate_of(scope).macros.get(name)?;
        let earlier = &all[..all.partition_point(|&item| item < before)];
        let scope_of = |item: ItemId| self.items[item].context.scope;
        let around = self.ancestors(scope).find_map(|outer| {
            let here = |item: &&ItemId| scope_of(**item) == outer;
            // What an expansion defines is recorded late, though its text stands earlier.
            let expanded = |item: &&ItemId| here(item) && self.items[**item].context.expansions > 0;
            earlier.iter().rfind(here).or_else(|| all.iter().find(expanded))
        });
        let is_imported = self.ancestors(scope).any(|s| self.scopes[s].members.contains_key(name));
        let leaked = earlier.iter().rfind(|item| self.scopes[scope_of(**item)].is_module);
        around.or(leaked.filter(|_| !is_imported)).copied()
    }

    /// The tokens that a call of the `macro_rules!` item `rules` stands for.
    pub fn expand(
        &self,
        rules: ItemId,
        arguments: TokenStream,
        context: &Context,
    ) -> Option<TokenStream> {
        if context.expansions >= MAX_EXPANSIONS || self.sites.len() > MAX_SITES {
            return None;
        }
        let definition = &self.items[rules];
        let krate = self.scopes[definition.context.scope].krate;
        let expansion = macro_rules::expand(definition.body.as_ref()?.stream(), arguments, krate)?;
        crate::nesting::too_deep(&expansion).is_none().then_some(expansion)
    }

    /// Looks at every site that is new.
    pub(super) fn settle_sites(&mut self) {
        while self.settled_sites < self.sites.len() {
            let new = (self.settled_sites..self.sites.len()).map(SiteId::new);
            self.settled_sites = self.sites.len();
            // Each change to a module costs its globs a second reading, so ask all before adding any.
            let (blocks, others): (Vec<_>, Vec<_>) = new.partition(|&id| self.is_block(id));
            blocks.into_iter().for_each(|id| self.add_block(id, &self.sites[id].clone()));
            if self.purpose == Purpose::Report {
                continue;
            }
            for id in others {
                let site = self.sites[id].clone();
                if site.form == Form::Block {
                    let found = self.macro_named(&site.context, &site.macro_path, site.next_item);
                    self.add_expansion(&found, &site);
                }
                if self.scopes[site.context.scope].is_module {
                    self.lookups.forget();
                }
            }
        }
    }

    fn is_block(&mut self, id: SiteId) -> bool {
        let site = self.sites[id].clone();
        let found = self.macro_named(&site.context, &site.macro_path, site.next_item);
        matches!(
            (found, site.form),
            (Macro::Physics, Form::Block) | (Macro::Checked, Form::Attribute)
        )
    }

    fn add_expansion(&mut self, found: &Macro, site: &Site) {
        let krate = self.scopes[site.context.scope].krate;
        let expansion = match found {
            Macro::Rules(rules) => self.expand(*rules, site.tokens.clone(), &site.context),
            Macro::Other(name) => self.well_known_items(name, site),
            _ => None,
        };
        let mut scanner = Scanner::new(self, krate);
        scanner.owner = site.owner;
        match expansion {
            Some(tokens) => scanner.scan(tokens, site.context.with(|inner| inner.expansions += 1)),
            None => scanner.fault(site.at, Fault::Unexpanded(site.macro_path.join("::").into())),
        }
    }

    /// The items in a call of one of the few foreign macros that declare them in plain Rust.
    fn well_known_items(&self, name: &str, site: &Site) -> Option<TokenStream> {
        let tokens = opened(site.tokens.clone());
        match name {
            "compile_error" => Some(TokenStream::new()),
            "lazy_static" => Some(tokens.into_iter().filter(|t| !is_word(t, "ref")).collect()),
            "thread_local" => Some(quote!(#(#tokens)*;)),
            "cfg_if" => {
                let configuration = self.crate_of(site.context.scope).configuration.as_ref()?;
                let mut holds = true;
                for token in tokens {
                    let TokenTree::Group(group) = token else { continue };
                    if group.delimiter() == Delimiter::Brace {
                        if holds {
                            return Some(group.stream());
                        }
                        holds = true;
                    } else if let Some(TokenTree::Group(list)) = group.stream().into_iter().last() {
                        holds = configuration.holds(list.stream());
                    }
                }
                Some(TokenStream::new())
            }
            _ => None,
        }
    }

    /// Records a `physics!(with ..)` that stands in a function.
    pub fn add_with(
        &mut self,
        tokens: TokenStream,
        at: crate::source::At,
        context: &Context,
    ) -> SiteId {
        let context = self.inner_context(context);
        let next_item = self.items.next_id();
        let macro_path = vec!["physics".into()];
        let (form, owner, item) = (Form::Block, None, None);
        let id =
            self.sites.push(Site { macro_path, form, tokens, at, context, owner, item, next_item });
        self.settle_sites();
        id
    }

    fn add_block(&mut self, id: SiteId, site: &Site) {
        if let Some(known) = self.crate_of(site.context.scope).configuration.clone() {
            let holds = |predicate| known.holds(predicate);
            self.sites[id].tokens =
                dimensia_compiler::signatures::configured(site.tokens.clone(), &holds);
        }
        let tokens = self.sites[id].tokens.clone();
        let declarations = outline(&tokens);
        let is_expression = declarations.iter().any(|found| found.keyword == "with");
        match site.item {
            _ if site.context.template.is_some() || is_expression => {}
            Some(item) => {
                for member in self.items[item].members.clone().into_iter().chain([item]) {
                    self.items[member].block = Some(id);
                }
                if self.items[item].kind != ItemKind::Impl {
                    declarations.iter().for_each(|found| self.add_companions(found, id, site));
                }
            }
            None => {
                declarations.iter().for_each(|found| self.add_declaration(found, id, site));
                self.add_block_imports(&opened(tokens), &site.context);
            }
        }
        self.blocks.insert(id, declarations);
    }

    fn add_declaration(&mut self, declaration: &Declaration, block: SiteId, site: &Site) {
        let kind = match declaration.keyword {
            "use" => return,
            "fn" => ItemKind::Function,
            "const" => ItemKind::Const,
            "struct" => ItemKind::Struct,
            "impl" => ItemKind::Impl,
            "pi" => ItemKind::Pi,
            _ => ItemKind::Notation,
        };
        self.add_declared(declaration, kind, "", block, site);
        self.add_companions(declaration, block, site);
    }

    /// What an item's attributes put beside it.
    fn add_companions(&mut self, declaration: &Declaration, block: SiteId, site: &Site) {
        for (suffix, _) in BATCHES.iter().filter(|_| declaration.is_batch) {
            self.add_declared(declaration, ItemKind::Function, suffix, block, site);
        }
        let (kind, suffix) = match declaration.keyword {
            "fn" if declaration.has_unit => (ItemKind::Function, "_with_unit"),
            "const" if declaration.has_unit => (ItemKind::Const, "_WITH_UNIT"),
            "struct" if declaration.has_unit => (ItemKind::Impl, ""),
            _ => return,
        };
        self.add_declared(declaration, kind, suffix, block, site);
    }

    fn add_declared(
        &mut self,
        declaration: &Declaration,
        kind: ItemKind,
        suffix: &str,
        block: SiteId,
        site: &Site,
    ) {
        let name = format!("{}{suffix}", declaration.name).into();
        let visibility = if declaration.public { Visibility::Public } else { Visibility::Private };
        let (owner, at) = (site.owner, declaration.at.into());
        self.add_item(Item { owner, visibility, at, ..Item::of_block(kind, name, block, site) });
    }

    /// A block's `use` lines are Rust's too.
    fn add_block_imports(&mut self, tokens: &[TokenTree], context: &Context) {
        for (position, _) in tokens.iter().enumerate().filter(|(_, token)| is_word(token, "use")) {
            let before = &tokens[position.saturating_sub(2)..position];
            let is_public = before.iter().any(|token| is_word(token, "pub"));
            let visibility = if is_public { Visibility::Public } else { Visibility::Private };
            let tree = tokens[position + 1..].split(|token| is_punct(token, ';')).next();
            let mut found = Vec::new();
            uses::flatten(tree.unwrap_or_default(), Vec::new(), &mut found);
            for import in found {
                if let Some(name) = import.name.clone() {
                    self.define(context.scope, name, Member::Use(import.into()), visibility);
                }
            }
        }
    }
}

impl Item {
    pub fn of_block(kind: ItemKind, name: Name, block: SiteId, site: &Site) -> Self {
        Self {
            kind,
            name,
            at: site.at,
            context: site.context.clone(),
            owner: None,
            members: Vec::new(),
            attributes: Vec::new(),
            visibility: Visibility::Public,
            start: [site.at.0; 2],
            tokens: TokenStream::new(),
            body: None,
            block: Some(block),
        }
    }
}

//! What rust-analyzer is given in place of the real bodies.
//!
//! An editor knows a name by the emitted token that has its span. Real code has lost the constants
//! that were folded and the calls that were inlined, and there is none beside a mistake. So an
//! editor gets a view: each name once, in its scope and with the checker's type, and no arithmetic
//! that Rust would refuse. Were a view ever run, it would panic.
//!
//! To complete a name, rust-analyzer expands the block again with a marker in that name, and reads
//! both expansions at the marker's offset. So nothing that is written before a name may depend on
//! whether the name is right, or on what follows it.

mod body;
mod types;

use std::collections::HashSet;

use body::View;
use proc_macro2::{Group, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::types::Position;
use super::{Emitter, spans};
use crate::model::{Function, Program, Ty};
use crate::syntax::{self, Item, ItemKind, Name, Pattern, PatternKind, Source};

/// What views need to know of a block.
pub struct Editor<'e> {
    /// The names of its items and imports.
    declared: HashSet<&'e str>,
    /// By the ordinal of a name: the type of the variable or constant that it declares, or of the
    /// value whose field or method it is.
    types: Vec<Option<&'e Ty>>,
}

impl<'e> Editor<'e> {
    pub fn new(source: &'e Source, program: &'e Program) -> Self {
        let mut editor = Self { declared: HashSet::new(), types: Vec::new() };
        for item in &source.items {
            editor.declared.insert(item.header.name.bare());
        }
        for import in &source.imports {
            editor.declared.insert(import.name.bare());
        }
        for function in &program.functions {
            editor.note_locals(&function.body);
        }
        for constant in &program.consts {
            editor.note(constant.header.name.span, &constant.ty);
            editor.note_locals(&constant.body);
        }
        for (member, ty) in &program.receivers {
            editor.note(*member, ty);
        }
        editor
    }

    fn note_locals(&mut self, body: &'e Option<crate::model::Body>) {
        let Some(body) = body else { return };
        for local in &body.locals {
            self.note(local.name.span, &local.ty);
        }
    }

    fn note(&mut self, name: syntax::Span, ty: &'e Ty) {
        let ordinal = name.start as usize;
        self.types.resize(self.types.len().max(ordinal + 1), None);
        self.types[ordinal] = Some(ty);
    }

    fn type_at(&self, name: &Name) -> Option<&'e Ty> {
        *self.types.get(name.span.start as usize)?
    }

    fn declares(&self, name: &Name) -> bool {
        self.declared.contains(name.bare())
    }
}

/// A value of this type, which unlike a `panic!` leaves what follows it reachable.
fn any(ty: TokenStream) -> TokenStream {
    quote!(::core::option::Option::<#ty>::None.unwrap())
}

/// The `mut` of a variable. To rename one in a macro, rust-analyzer replaces all that its pattern
/// spans, so that must be the name alone.
fn mutability(pattern: &Pattern) -> Option<TokenStream> {
    let PatternKind::Binding { name, mutable: true } = &pattern.kind else { return None };
    Some(quote_spanned!(name.span.first=> mut))
}

/// Generated documentation, of a length that a mistake in the body does not change.
pub fn padded(docs: &str) -> String {
    const STEP: usize = 4096;
    let length = Literal::string(docs).to_string().len();
    docs.to_owned() + &" ".repeat(length.next_multiple_of(STEP) - length)
}

/// Items that the macro adds, in which only their own names stand for tokens of the user's.
pub fn with_names_only(items: TokenStream) -> TokenStream {
    let mut out = TokenStream::new();
    for tree in items {
        out.extend([match tree {
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), spans::at(&group.stream(), Span::call_site())).into()
            }
            other => other,
        }]);
    }
    out
}

impl<'e> Emitter<'e> {
    /// The patterns of a function's parameters, and the contents of its body.
    pub(super) fn function_view(
        &self,
        editor: &Editor,
        function: &Function,
        real: &TokenStream,
    ) -> Option<(Vec<TokenStream>, TokenStream)> {
        let written = function.syntax.as_ref()?;
        let (mut view, mut patterns) = (View::new(self, editor, real.clone()), Vec::new());
        for parameter in &written.parameters {
            if let PatternKind::Binding { name, .. } = &parameter.pattern.kind {
                let (mutable, variable) = (mutability(&parameter.pattern), name.ident());
                patterns.push(quote!(#mutable #variable));
                view.declare(name);
            } else {
                patterns.push(quote!(_));
                view.bind(&parameter.pattern);
            }
        }
        view.function(written);
        view.out.extend(any(quote!(_)));
        Some((patterns, view.out))
    }

    /// A `with` expression. A variable that it takes by name stays the surrounding Rust's own.
    pub(super) fn expression_view(&self, editor: &Editor, function: &Function) -> TokenStream {
        let Some(written) = &function.syntax else { return any(quote!(_)) };
        let mut view = View::new(self, editor, quote!(f64));
        view.out.extend(self.block_imports());
        view.system(&function.header.attributes.system);
        let captures = self.source.captures.as_deref().unwrap_or_default();
        for (at, parameter) in written.parameters.iter().enumerate() {
            let name = parameter.pattern.as_name().map(Name::ident);
            let by_name = || super::with::captured(name, &function.parameters[at].ty);
            let value = captures[at].clone().unwrap_or_else(by_name);
            view.mention(quote!((#value)));
        }
        for (at, parameter) in written.parameters.iter().enumerate() {
            match (&captures[at], parameter.pattern.as_name()) {
                (None, Some(name)) => view.declare(name),
                _ => view.bind(&parameter.pattern),
            }
        }
        view.function(written);
        let result = self.ty(&function.result, &quote!(f64), Position::Signature);
        view.out.extend(any(spans::at(&result, Span::call_site())));
        view.out
    }

    /// The names outside the bodies of functions, and items for what Rust otherwise has none for.
    pub(super) fn items_view(&self, editor: &Editor) -> TokenStream {
        if !self.target.exports {
            return TokenStream::new();
        }
        let (mut view, mut aliases) = (View::new(self, editor, quote!(f64)), TokenStream::new());
        view.system(&self.source.system);
        for item in &self.source.items {
            view.item(item);
            use ItemKind::{BaseUnit, Dimension, Kind, System, Unit};
            if matches!(item.kind, Dimension(_) | Kind(_) | Unit(_) | BaseUnit(_) | System(_)) {
                let syntax::Header { attributes, visibility, name } = &item.header;
                let (attributes, name) = (&attributes.rust, name.ident());
                aliases
                    .extend(quote!(#attributes #[allow(warnings)] #visibility type #name = f64;));
            }
        }
        let body = view.out;
        quote!(#[allow(warnings)] const _: () = { fn __view() { #body } }; #aliases)
    }
}

impl<'v> View<'v> {
    fn system(&mut self, system: &Option<Name>) {
        if let Some(name) = system {
            self.declared(name);
        }
    }

    /// All of a function but the patterns of its parameters.
    fn function(&mut self, function: &'v syntax::Function) {
        for parameter in &function.parameters {
            if parameter.pattern.as_name().is_none_or(|name| name.text != "self") {
                self.written_type(&parameter.ty);
            }
        }
        self.written_type(&function.result);
        self.scoped(&|view| view.block(&function.body));
    }

    fn item(&mut self, item: &'v Item) {
        self.system(&item.header.attributes.system);
        match &item.kind {
            ItemKind::Law(law) => self.scoped(&|view| {
                for parameter in &law.parameters {
                    view.bind(&parameter.pattern);
                }
                view.function(law);
            }),
            ItemKind::Const(ty, value) => {
                self.written_type(ty);
                self.expr(value);
            }
            ItemKind::Dimension(Some(product))
            | ItemKind::Kind(product)
            | ItemKind::BaseUnit(product) => self.dimensions(product),
            ItemKind::Unit(value) => self.expr(value),
            ItemKind::System(units) => {
                for unit in units {
                    self.expr(unit);
                }
            }
            ItemKind::Struct(found) => {
                for (_, ty) in &found.fields {
                    self.written_type(ty);
                }
            }
            ItemKind::Impl(_, members) => {
                self.declared(&item.header.name);
                for member in members {
                    self.item(member);
                }
            }
            // The functions of a `pi` item have views like any other.
            ItemKind::Function(_) | ItemKind::Pi(_) => {}
            ItemKind::Dimension(None) | ItemKind::Broken(_) => {}
        }
    }
}

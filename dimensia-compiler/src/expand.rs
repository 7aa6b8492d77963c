//! The macros' entry points, and the protocol by which `physics!` calls itself again.
//!
//! The input is `[path of dimensia] maths form { tokens }`, where `maths` is `std`, `libm` or
//! `none`. Once a block's `#[cfg]`s are decided it is given a site, and then the description of
//! each import, all as string literals.

use dimensia_codegen::{Maths, Reader, Target, emit};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

use crate::diagnostic::{Diagnostic, SyntaxMistake};
use crate::pipeline::{self, Output, Setting};
use crate::syntax::{self, Item, ItemKind, cfg};

/// An ordinary item under `#[checked]`, and one that stands in an `impl`.
const ATTRIBUTE: &str = "attribute";
const ASSOCIATED: &str = "associated";

struct Request {
    krate: TokenStream,
    maths: TokenTree,
    form: TokenTree,
    body: TokenStream,
    /// The site, then the descriptions.
    known: Vec<String>,
}

impl Request {
    fn read(input: TokenStream) -> Option<Self> {
        let mut trees = input.into_iter();
        let (TokenTree::Group(krate), maths, form, TokenTree::Group(body)) =
            (trees.next()?, trees.next()?, trees.next()?, trees.next()?)
        else {
            return None;
        };
        let known = trees.map(|literal| syntax::unquote(&literal.to_string())).collect();
        Some(Self { krate: krate.stream(), maths, form, body: body.stream(), known })
    }

    /// This request again, with another body.
    fn with_body(&self, body: &TokenStream) -> TokenStream {
        let Self { krate, maths, form, .. } = self;
        quote!([#krate] #maths #form { #body })
    }
}

/// Expands `physics!`. `site` begins with the crate's name and a space, and must differ between any
/// two invocations in one program.
pub fn expand(input: TokenStream, site: &str) -> TokenStream {
    expand_for(Reader::Compiler, input, site)
}

/// As [`expand`], for rust-analyzer: the same items, with bodies that keep every name that the
/// user wrote and compute nothing.
pub fn expand_for_editor(input: TokenStream, site: &str) -> TokenStream {
    expand_for(Reader::Editor, input, site)
}

fn expand_for(reader: Reader, input: TokenStream, site: &str) -> TokenStream {
    let Some(request) = Request::read(input) else {
        return Diagnostic::mistake(syntax::Span::call_site(), SyntaxMistake::DirectCall)
            .to_compile_error();
    };
    let parsed = match pipeline::parse(request.body.clone()) {
        Ok(parsed) => parsed,
        Err(error) => return error.to_compile_error(),
    };
    let (tokens, source) = (&parsed.tokens, &parsed.source);
    let krate = &request.krate;
    if let Some(predicate) = cfg::first_predicate(tokens) {
        let text = syntax::tokens_text(predicate);
        let [holds, fails] =
            [true, false].map(|value| request.with_body(&cfg::assume(tokens, &text, value)));
        let (predicate, again) = (syntax::to_stream(predicate), quote!(#krate::__private::expand!));
        return match source.captures {
            Some(_) => {
                quote!({ #[cfg(#predicate)] let value = #again { #holds }; #[cfg(not(#predicate))] let value = #again { #fails }; value })
            }
            None => {
                quote!(#[cfg(#predicate)] #again { #holds } #[cfg(not(#predicate))] #again { #fails })
            }
        };
    }
    let form = request.form.to_string();
    let is_in_impl = form == ASSOCIATED || source.items.iter().any(is_method);
    let has_room_for_items = !is_in_impl && source.captures.is_none();
    let mut paths =
        source.imports.iter().filter(|import| import.is_checked()).map(|import| &import.path);
    if let (true, Some(first)) = (request.known.is_empty(), paths.next()) {
        let again = request.with_body(&request.body);
        let chain = quote!(#first! { #([#paths])* [#krate::__private::expand] #again #site });
        if reader == Reader::Compiler || !has_room_for_items {
            return chain;
        }
        // A half-typed import breaks the chain, and is completed here.
        let paths = source.imports.iter().map(|import| &import.path);
        return quote!(const _: () = { #(use #paths as _;)* }; #chain);
    }
    let site = request.known.first().map_or(site, String::as_str);
    let (mut exporters, mut hashes, mut descriptions) = (Vec::new(), Vec::new(), Vec::new());
    for received in request.known.iter().skip(1) {
        let mut parts = received.splitn(3, ' ');
        exporters.push(parts.next().unwrap_or_default().to_owned());
        hashes.push(parts.next().and_then(|hash| hash.parse().ok()).unwrap_or_default());
        descriptions.push(Some(parts.next().unwrap_or_default().to_owned()));
    }
    let maths = match request.maths.to_string().as_str() {
        "std" => Maths::Std,
        "libm" => Maths::Libm,
        _ => Maths::None,
    };
    let is_attribute = form == ATTRIBUTE || form == ASSOCIATED;
    let setting = Setting { site, descriptions: &descriptions, is_attribute };
    let mended = if reader == Reader::Editor { parsed.mended() } else { None };
    // The mistakes to show are those of the block as it stands.
    let shown = mended.as_ref().map(|_| parsed.compile(&setting, |output| output.diagnostics));
    let parsed = mended.as_ref().unwrap_or(&parsed);
    parsed.compile(&setting, |Output { compiled, analyses, diagnostics, .. }| {
        let target = Target {
            krate: request.krate.clone(),
            reader,
            maths,
            site: site.to_owned(),
            exporters,
            hashes,
            exports: !is_in_impl,
        };
        emit(&parsed.source, &compiled, &analyses, &target, shown.unwrap_or(diagnostics))
    })
}

fn is_method(item: &Item) -> bool {
    let ItemKind::Function(function) = &item.kind else { return false };
    let first = function.parameters.first().and_then(|parameter| parameter.pattern.as_name());
    first.is_some_and(|name| name.text == "self")
}

/// Expands `#[checked]`. `dependency` is the name by which the crate being compiled knows dimensia.
pub fn expand_attribute(
    arguments: TokenStream,
    item: TokenStream,
    dependency: &str,
) -> TokenStream {
    let dependency = format_ident!("{}", dependency);
    let (mut krate, mut form) = (quote!(::#dependency), ATTRIBUTE);
    let tokens = syntax::read(arguments).unwrap_or_default();
    for option in tokens.split(|token| token.is_punct(',')).filter(|option| !option.is_empty()) {
        match option {
            [word] if word.word() == Some(ASSOCIATED) => form = ASSOCIATED,
            [word, equals, path @ ..]
                if word.word() == Some("crate") && equals.is_punct('=') && !path.is_empty() =>
            {
                krate = syntax::to_stream(path)
            }
            _ => {
                let error = Diagnostic::mistake(option[0].span, SyntaxMistake::CheckedArguments);
                return error.to_compile_error();
            }
        }
    }
    let form = proc_macro2::Ident::new(form, Span::call_site());
    let Some(module) = syntax::Module::read(&syntax::read(item.clone()).unwrap_or_default()) else {
        return quote!(#krate::physics! { @#form { #item } });
    };
    let block = &module.block;
    module.around(&match module.errors.is_empty() {
        true => quote!(#krate::physics! { @#form { #block } }),
        false => module.errors.iter().map(Diagnostic::to_compile_error).collect(),
    })
}

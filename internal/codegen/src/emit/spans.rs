//! Putting emitted tokens where the user's are, which is what panics, debuggers, coverage, lints
//! and editors go by.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;

/// A variable's name as used at `span`. It keeps the hygiene of its declaration.
pub fn variable(name: &Ident, span: Span) -> Ident {
    let mut name = name.clone();
    name.set_span(name.span().located_at(span));
    name
}

/// Tokens that name no variable, as if the user had written them at `span`.
pub fn at(tokens: &impl ToTokens, span: Span) -> TokenStream {
    let moved = |mut tree: TokenTree| {
        match &tree {
            TokenTree::Group(group) => {
                tree = Group::new(group.delimiter(), at(&group.stream(), span)).into()
            }
            // Its hygiene says which crate it is.
            TokenTree::Ident(word) if word == "$crate" => return variable(word, span).into(),
            _ => {}
        }
        tree.set_span(span);
        tree
    };
    tokens.to_token_stream().into_iter().map(moved).collect()
}

//! Conditional compilation. A macro cannot evaluate `#[cfg]`, so it expands to both answers, one
//! predicate at a time, and rustc keeps the right one. The checker sees only what is enabled.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

use super::{Token, TokenKind, to_stream, tokens_text};

/// What a false `cfg` is rewritten to. The parser drops whatever carries it.
pub const FALSE: &str = "cfg(any())";

/// A `cfg` or `cfg_attr` attribute.
struct Conditional<'t> {
    predicate: &'t [Token],
    /// What a `cfg_attr` applies.
    attributes: Option<&'t [Token]>,
}

fn conditional(token: &Token) -> Option<Conditional<'_>> {
    let mut content = token.group(Delimiter::Bracket)?;
    if let [Token { kind: TokenKind::Group(Delimiter::None, fragment), .. }] = content {
        content = fragment;
    }
    let [name, arguments] = content else { return None };
    let arguments = arguments.group(Delimiter::Parenthesis)?;
    match name.word()? {
        "cfg" if tokens_text(content) != FALSE => {
            Some(Conditional { predicate: arguments, attributes: None })
        }
        "cfg_attr" => {
            let comma = arguments.iter().position(|token| token.is_punct(','))?;
            Some(Conditional {
                predicate: &arguments[..comma],
                attributes: Some(&arguments[comma + 1..]),
            })
        }
        _ => None,
    }
}

/// The length of the `#` or `#!` that `before` ends with.
fn attribute_opener(before: &[Token]) -> Option<usize> {
    match before {
        [.., hash] if hash.is_punct('#') => Some(1),
        [.., hash, bang] if hash.is_punct('#') && bang.is_punct('!') => Some(2),
        _ => None,
    }
}

/// The contents of a group, unless they are a macro's arguments and so ordinary Rust.
fn checked_contents<'t>(before: &[Token], token: &'t Token) -> Option<&'t [Token]> {
    match &token.kind {
        TokenKind::Group(_, inner) if !before.last().is_some_and(|last| last.is_punct('!')) => {
            Some(inner)
        }
        _ => None,
    }
}

/// The first predicate whose value is still needed.
pub fn first_predicate(tokens: &[Token]) -> Option<&[Token]> {
    tokens.iter().enumerate().find_map(|(i, token)| match token.kind {
        TokenKind::Group(..) if attribute_opener(&tokens[..i]).is_some() => {
            Some(conditional(token)?.predicate)
        }
        TokenKind::Group(..) => first_predicate(checked_contents(&tokens[..i], token)?),
        _ => None,
    })
}

/// `tokens` as they are when `predicate` has the value `holds`.
pub fn assume(tokens: &[Token], predicate: &str, holds: bool) -> TokenStream {
    let mut trees: Vec<TokenTree> = Vec::new();
    for (i, token) in tokens.iter().enumerate() {
        let opener = attribute_opener(&tokens[..i]);
        if let (Some(length), Some(found)) = (opener, conditional(token))
            && tokens_text(found.predicate) == predicate
        {
            let opener: TokenStream = trees.split_off(trees.len() - length).into_iter().collect();
            match (found.attributes, holds) {
                (None, false) => trees.extend(quote!(#opener [cfg(any())])),
                (Some(attributes), true) => {
                    let each = attributes
                        .split(|t| t.is_punct(','))
                        .filter(|a| !a.is_empty())
                        .map(to_stream);
                    trees.extend(quote!(#(#opener [#each])*));
                }
                _ => {}
            }
        } else if let (Some(inner), TokenTree::Group(group)) =
            (checked_contents(&tokens[..i], token), &token.tree)
            && first_predicate(inner).is_some()
        {
            let mut rewritten = Group::new(group.delimiter(), assume(inner, predicate, holds));
            rewritten.set_span(group.span());
            trees.push(rewritten.into());
        } else {
            trees.push(token.tree.clone());
        }
    }
    trees.into_iter().collect()
}

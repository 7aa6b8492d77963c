//! Small questions about runs of tokens.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};

use super::Name;

/// With a number after it, what tells apart the variables of one name that a recursive macro makes.
pub const ROUND: &str = "__round_";

/// The name without any `r#`, but with its round.
pub fn hygienic(ident: &Ident) -> String {
    let text = ident.to_string();
    text.strip_prefix("r#").map(str::to_owned).unwrap_or(text)
}

/// The name as it is written.
pub fn plain(ident: &Ident) -> String {
    let mut text = hygienic(ident);
    text.truncate(text.find(ROUND).unwrap_or(text.len()));
    text
}

pub fn name(ident: &Ident) -> Name {
    plain(ident).into()
}

/// The tokens, without the invisible brackets around a macro's fragments.
pub fn opened(stream: TokenStream) -> Vec<TokenTree> {
    let mut tokens = Vec::new();
    for token in stream {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                tokens.extend(opened(group.stream()));
            }
            other => tokens.push(other),
        }
    }
    tokens
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

pub fn is_punct(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

pub fn is_group(token: &TokenTree, delimiter: Delimiter) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == delimiter)
}

/// The path that `tokens` begin with, and how many tokens it takes. The first segment of a path
/// that begins with `::` is empty.
pub fn leading_path(tokens: &[TokenTree]) -> (Vec<Name>, usize) {
    let (mut path, mut length) = (Vec::new(), 0);
    if let [TokenTree::Ident(first), ..] = tokens {
        (path, length) = (vec![name(first)], 1);
    }
    while let [a, b, TokenTree::Ident(next), ..] = &tokens[length..]
        && is_punct(a, ':')
        && is_punct(b, ':')
    {
        path.extend((length == 0).then(Name::default));
        path.push(name(next));
        length += 3;
    }
    (path, length)
}

/// Each token that is outside any `<..>`, with its position.
pub fn outside_angles(tokens: &[TokenTree]) -> impl Iterator<Item = (usize, &TokenTree)> {
    let mut depth = 0usize;
    tokens.iter().enumerate().filter(move |&(i, token)| {
        let is_arrow = i > 0 && is_punct(&tokens[i - 1], '-');
        if is_punct(token, '<') {
            depth += 1;
        } else if is_punct(token, '>') && !is_arrow && depth > 0 {
            depth -= 1;
            return false;
        } else if is_punct(token, ';') {
            depth = 0;
        }
        depth == 0
    })
}

/// The name of the type in `impl<T> Trait for module::Type<T> where ..`.
pub fn implemented_type(header: &[TokenTree]) -> Option<&Ident> {
    let outside = outside_angles(header).skip(1).map(|(_, token)| token);
    let names =
        outside.take_while(|token| !is_word(token, "where")).filter(|token| !is_word(token, "for"));
    names
        .filter_map(|token| if let TokenTree::Ident(name) = token { Some(name) } else { None })
        .last()
}

/// The value of a string literal, such as the one in `#[path = ".."]`.
pub fn string_value(token: &TokenTree) -> Option<String> {
    Some(syn::parse2::<syn::LitStr>(token.clone().into()).ok()?.value())
}

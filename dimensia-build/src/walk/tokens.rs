//! Small questions about runs of tokens.

use proc_macro2::{Delimiter, Ident, TokenTree};

/// The name without any `r#`.
pub(super) fn plain(ident: &Ident) -> String {
    ident.to_string().trim_start_matches("r#").to_owned()
}

pub(super) fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

pub(super) fn is_punct(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

pub(super) fn is_group(token: &TokenTree, delimiter: Delimiter) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == delimiter)
}

/// The path that `tokens` begin with, and how many tokens it takes. The first segment of a path
/// that begins with `::` is empty.
pub(super) fn leading_path(tokens: &[TokenTree]) -> (Vec<String>, usize) {
    let (mut path, mut length) = (Vec::new(), 0);
    if let [TokenTree::Ident(first), ..] = tokens {
        (path, length) = (vec![plain(first)], 1);
    }
    while let [a, b, TokenTree::Ident(next), ..] = &tokens[length..]
        && is_punct(a, ':')
        && is_punct(b, ':')
    {
        path.extend((length == 0).then(String::new));
        path.push(plain(next));
        length += 3;
    }
    (path, length)
}

/// How many tokens the item takes that `tokens` begin with: up to its body or its `;`.
pub(super) fn item_length(tokens: &[TokenTree]) -> usize {
    let is_end = |token| is_group(token, Delimiter::Brace) || is_punct(token, ';');
    let is_value =
        tokens.iter().take_while(|token| !is_end(token)).any(|token| is_punct(token, '='))
            && !tokens
                .iter()
                .take_while(|token| !is_punct(token, '='))
                .any(|token| is_punct(token, '<'));
    let end =
        tokens.iter().position(|token| if is_value { is_punct(token, ';') } else { is_end(token) });
    end.map_or(tokens.len(), |last| last + 1)
}

/// The name of the type in `impl<T> Trait for module::Type<T> where ..`.
pub(super) fn implemented_type(header: &[TokenTree]) -> Option<String> {
    let (mut depth, mut name) = (0, None);
    for (i, token) in header.iter().enumerate().take_while(|(_, token)| !is_word(token, "where")) {
        match token {
            TokenTree::Ident(ident) if depth == 0 && i > 0 => name = Some(plain(ident)),
            _ if is_punct(token, '<') => depth += 1,
            _ if is_punct(token, '>') && i > 0 && !is_punct(&header[i - 1], '-') => depth -= 1,
            _ => {}
        }
    }
    name
}

/// The value of a string literal, such as the one in `#[path = ".."]`.
pub(super) fn string_value(token: &TokenTree) -> Option<String> {
    let TokenTree::Literal(literal) = token else { return None };
    let text = literal.to_string();
    match text.strip_prefix('r') {
        Some(raw) => Some(raw.trim_matches('#').strip_prefix('"')?.strip_suffix('"')?.to_owned()),
        // JSON has the escapes that a file name is likely to need.
        None => serde_json::from_str(&text).ok(),
    }
}

//! What the user's own `derive` and `serde` attributes say.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::syntax::Header;

/// The entries between the commas of each `#[name(..)]`.
fn entries(header: &Header, name: &str) -> Vec<Vec<TokenTree>> {
    let mut entries = Vec::new();
    for attribute in flattened(header.attributes.rust.clone()) {
        if let TokenTree::Group(brackets) = attribute
            && let [TokenTree::Ident(word), TokenTree::Group(list)] =
                &flattened(brackets.stream())[..]
            && word == name
        {
            entries.extend(between_commas(list.stream()));
        }
    }
    entries
}

fn between_commas(list: TokenStream) -> Vec<Vec<TokenTree>> {
    let is_comma = |token: &TokenTree| matches!(token, TokenTree::Punct(p) if p.as_char() == ',');
    flattened(list).split(is_comma).map(<[_]>::to_vec).collect()
}

/// Without the invisible groups that a `macro_rules!` puts around its fragments.
fn flattened(stream: TokenStream) -> Vec<TokenTree> {
    let open = |token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            flattened(group.stream())
        }
        other => vec![other],
    };
    stream.into_iter().flat_map(open).collect()
}

fn is_word(token: Option<&TokenTree>, word: &str) -> bool {
    matches!(token, Some(TokenTree::Ident(ident)) if ident == word)
}

pub(super) fn derives(header: &Header, name: &str) -> bool {
    entries(header, "derive").iter().any(|path| is_word(path.last(), name))
}

/// The `#[serde(..)]` of a struct or a field.
pub(super) struct Options(Vec<Vec<TokenTree>>);

impl Options {
    pub fn of(header: &Header) -> Self {
        Self(entries(header, "serde"))
    }

    pub fn has_any(&self, names: &[&str]) -> bool {
        self.0.iter().any(|entry| names.iter().any(|name| is_word(entry.first(), name)))
    }

    /// The text of `name = ".."` or `name(deserialize = "..")`.
    fn when_reading(&self, name: &str) -> Option<String> {
        match &self.0.iter().find(|entry| is_word(entry.first(), name))?[1..] {
            [_, TokenTree::Literal(text)] => Some(text.to_string().trim_matches('"').to_owned()),
            [TokenTree::Group(list)] => {
                Self(between_commas(list.stream())).when_reading("deserialize")
            }
            _ => None,
        }
    }

    /// The key of a field with these options, in a struct with the options `outer`.
    pub fn key(&self, field: &str, outer: &Self) -> String {
        if let Some(key) = self.when_reading("rename") {
            return key;
        }
        let capitalised = |word: &str| {
            let mut letters = word.chars();
            letters
                .next()
                .map(|first| first.to_ascii_uppercase())
                .into_iter()
                .chain(letters)
                .collect()
        };
        let joined =
            |words: &str| words.split('_').map(capitalised).collect::<Vec<String>>().concat();
        match outer.when_reading("rename_all").as_deref() {
            Some("UPPERCASE" | "SCREAMING_SNAKE_CASE") => field.to_ascii_uppercase(),
            Some("kebab-case") => field.replace('_', "-"),
            Some("SCREAMING-KEBAB-CASE") => field.to_ascii_uppercase().replace('_', "-"),
            Some("PascalCase") => joined(field),
            Some("camelCase") => match field.split_once('_') {
                Some((first, rest)) => first.to_owned() + &joined(rest),
                None => field.to_owned(),
            },
            _ => field.to_owned(),
        }
    }
}

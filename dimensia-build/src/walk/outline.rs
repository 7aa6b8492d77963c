//! A block's items by name alone, which is needed before the block can be analysed.

use std::collections::BTreeSet;
use std::ops::Range;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::tokens::{is_group, is_punct, is_word, plain};

const KEYWORDS: [&str; 11] =
    ["fn", "const", "dimension", "kind", "unit", "system", "struct", "law", "pi", "impl", "use"];

/// One item of a block.
pub(crate) struct Declaration {
    pub keyword: &'static str,
    /// For an `impl`, the type's.
    pub name: String,
    pub public: bool,
    /// Every name that occurs in it.
    pub mentions: BTreeSet<String>,
    pub bytes: Range<usize>,
}

impl Declaration {
    /// Whether it brings `name` into being.
    pub fn defines(&self, name: &str) -> bool {
        self.name == name && !matches!(self.keyword, "impl" | "use" | "with")
    }
}

pub(crate) fn outline(block: &TokenStream) -> Vec<Declaration> {
    let tokens: Vec<TokenTree> = block.clone().into_iter().collect();
    let mut declarations: Vec<Declaration> = Vec::new();
    for run in
        tokens.split_inclusive(|token| is_punct(token, ';') || is_group(token, Delimiter::Brace))
    {
        let bytes = run[0].span().byte_range().start..run[run.len() - 1].span().byte_range().end;
        if let Some((keyword, name)) = run.windows(2).find_map(heading) {
            let public = run.iter().any(|token| is_word(token, "pub"));
            declarations.push(Declaration {
                keyword,
                name,
                public,
                mentions: BTreeSet::new(),
                bytes: bytes.clone(),
            });
        }
        // A run without a heading goes on with the item before it, as an `else` does.
        if let Some(current) = declarations.last_mut() {
            current.bytes.end = bytes.end;
            collect_names(run.iter().cloned().collect(), &mut current.mentions);
        }
    }
    declarations
}

fn heading(pair: &[TokenTree]) -> Option<(&'static str, String)> {
    match &pair[1] {
        TokenTree::Group(_) if is_word(&pair[0], "with") => Some(("with", "with".into())),
        TokenTree::Ident(name) if name != "fn" => {
            Some((KEYWORDS.into_iter().find(|word| is_word(&pair[0], word))?, plain(name)))
        }
        _ => None,
    }
}

fn collect_names(tokens: TokenStream, names: &mut BTreeSet<String>) {
    for token in tokens {
        match token {
            TokenTree::Ident(name) => drop(names.insert(plain(&name))),
            TokenTree::Group(group) => collect_names(group.stream(), names),
            _ => {}
        }
    }
}

//! A block's items by name alone, which is needed before the block can be analysed.

use std::collections::BTreeSet;
use std::ops::Range;

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

use super::tokens::{is_group, is_punct, is_word, opened, plain};

const KEYWORDS: [&str; 11] =
    ["fn", "const", "dimension", "kind", "unit", "system", "struct", "law", "pi", "impl", "use"];

/// One item of a block.
pub struct Declaration {
    pub keyword: &'static str,
    /// For an `impl`, the type's.
    pub name: String,
    pub at: Span,
    pub public: bool,
    /// Whether it has `#[batch]`, and so a function for slices beside it.
    pub is_batch: bool,
    /// Whether it has `#[with_unit]`, and so something to print beside it.
    pub has_unit: bool,
    /// Every name that occurs in it.
    pub mentions: BTreeSet<String>,
    pub bytes: Range<usize>,
}

pub fn outline(block: &TokenStream) -> Vec<Declaration> {
    let tokens: Vec<TokenTree> = opened(block.clone());
    let mut declarations: Vec<Declaration> = Vec::new();
    for run in
        tokens.split_inclusive(|token| is_punct(token, ';') || is_group(token, Delimiter::Brace))
    {
        let bytes = run[0].span().byte_range().start..run[run.len() - 1].span().byte_range().end;
        if let Some((keyword, name, at)) = run.windows(2).find_map(heading) {
            let public = run.iter().any(|token| is_word(token, "pub"));
            declarations.push(Declaration {
                keyword,
                name,
                at,
                public,
                is_batch: run.windows(2).any(|pair| is_attribute(pair, "batch")),
                has_unit: run.windows(2).any(|pair| is_attribute(pair, "with_unit")),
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

/// Whether a block is a `with` expression.
pub fn is_with(block: &TokenStream) -> bool {
    outline(block).iter().any(|declaration| declaration.keyword == "with")
}

fn heading(pair: &[TokenTree]) -> Option<(&'static str, String, Span)> {
    match &pair[1] {
        TokenTree::Group(_) if is_word(&pair[0], "with") => {
            Some(("with", "with".into(), pair[0].span()))
        }
        TokenTree::Ident(name) if name != "fn" => {
            let keyword = KEYWORDS.into_iter().find(|word| is_word(&pair[0], word))?;
            Some((keyword, plain(name), name.span()))
        }
        _ => None,
    }
}

fn is_attribute(pair: &[TokenTree], name: &str) -> bool {
    let [hash, TokenTree::Group(content)] = pair else { return false };
    is_punct(hash, '#') && content.stream().into_iter().any(|token| is_word(&token, name))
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

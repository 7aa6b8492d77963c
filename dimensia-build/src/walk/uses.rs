//! `use` declarations, flattened.

use proc_macro2::TokenTree;

use super::tokens::{is_punct, is_word, plain};

/// One name that a `use` or an `extern crate` brings into scope.
#[derive(Clone)]
pub(crate) struct Use {
    /// The first segment is empty if the path begins with `::`.
    pub path: Vec<String>,
    /// None for a glob.
    pub name: Option<String>,
    pub public: bool,
}

/// Adds the leaves of `tree`, such as `a::{b as c, d::*}`, to `found`.
pub(super) fn flatten(
    tree: &[TokenTree],
    mut path: Vec<String>,
    public: bool,
    found: &mut Vec<Use>,
) {
    if path.is_empty() && tree.first().is_some_and(|token| is_punct(token, ':')) {
        path.push(String::new());
    }
    let mut name = None;
    for (i, token) in tree.iter().enumerate() {
        match token {
            TokenTree::Group(branches) => {
                let branches: Vec<TokenTree> = branches.stream().into_iter().collect();
                for branch in branches.split(|token| is_punct(token, ',')).filter(|b| !b.is_empty())
                {
                    flatten(branch, path.clone(), public, found);
                }
                return;
            }
            _ if is_punct(token, '*') => return found.push(Use { path, name: None, public }),
            TokenTree::Ident(ident) if i > 0 && is_word(&tree[i - 1], "as") => {
                name = Some(plain(ident))
            }
            TokenTree::Ident(ident) if ident != "as" && (ident != "self" || path.is_empty()) => {
                path.push(plain(ident));
            }
            _ => {}
        }
    }
    if let Some(name) = name.or_else(|| path.last().cloned()) {
        found.push(Use { path, name: Some(name), public });
    }
}

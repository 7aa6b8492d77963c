//! The ordinary Rust inside `unchecked!` and in messages, and the locals that it mentions.

use proc_macro2::{TokenStream, TokenTree};

use super::Typer;
use super::scope::Binding;
use crate::model::{Container, LocalId, Rust, Ty};
use crate::syntax::{Name, Span};

/// A word of ordinary Rust that may be a variable.
struct Word {
    name: Name,
    /// Whether `.len()` or `.is_empty()` follows, which looks at no number.
    is_measured: bool,
}

impl Typer<'_, '_> {
    /// The Rust of an `unchecked!`.
    pub(super) fn rust(&mut self, tokens: &TokenStream) -> Rust {
        self.fragment(tokens, |_, _| false)
    }

    /// The arguments of a panic. They are read only on failure, so borrowed numbers can stay in
    /// whatever unit they arrive in, and be copied then.
    pub(super) fn message(&mut self, tokens: &TokenStream) -> Rust {
        self.fragment(tokens, Self::can_be_copied)
    }

    fn fragment(&mut self, tokens: &TokenStream, is_copied: fn(&Self, LocalId) -> bool) -> Rust {
        let mut rust = Rust::from(tokens.clone());
        for Word { name, is_measured } in words(tokens) {
            let local = match self.scope.resolve(&name) {
                Some(Binding::Local(local)) => local,
                _ => {
                    rust.others.push(name.text);
                    continue;
                }
            };
            if is_measured || is_copied(self, local) {
                self.scope.locals[local].named = true;
            } else {
                self.scope.locals[local].exposed = true;
            }
            self.scope.locals[local].used = true;
            if !rust.locals.contains(&local) {
                rust.locals.push(local);
            }
        }
        rust
    }

    /// Whether the local is a reference to numbers that own all their parts.
    fn can_be_copied(&self, local: LocalId) -> bool {
        let Ty::Reference { target, .. } = self.inference().shape(&self.scope.locals[local].ty)
        else {
            return false;
        };
        !target.any(&mut |part| match part {
            Ty::Of(container, _) => matches!(container, Container::Iterator),
            _ => !matches!(part, Ty::Number(_) | Ty::Bool | Ty::Tuple(_)),
        })
    }
}

/// Every word that is not a field or method, also as `{name}` in a format string.
fn words(tokens: &TokenStream) -> Vec<Word> {
    let mut words = Vec::new();
    let mut pending = vec![tokens.clone()];
    while let Some(stream) = pending.pop() {
        let trees: Vec<TokenTree> = stream.into_iter().collect();
        let is_dot = |i: Option<usize>| matches!(i.and_then(|i| trees.get(i)), Some(TokenTree::Punct(p)) if p.as_char() == '.');
        for (i, tree) in trees.iter().enumerate() {
            let span = Span { first: tree.span(), last: tree.span(), ..Span::call_site() };
            match tree {
                TokenTree::Group(group) => pending.push(group.stream()),
                TokenTree::Ident(_) if is_dot(i.checked_sub(1)) && !is_dot(i.checked_sub(2)) => {}
                TokenTree::Ident(word) => {
                    let is_measured = is_dot(Some(i + 1))
                        && matches!(trees.get(i + 2), Some(TokenTree::Ident(m)) if m == "len" || m == "is_empty");
                    let name = Name::new(word.to_string().trim_start_matches("r#"), span);
                    words.push(Word { name, is_measured });
                }
                TokenTree::Literal(literal) => {
                    let text = literal.to_string();
                    let fields = text.split('{').skip(1).flat_map(|field| field.split('}').next());
                    let names = fields
                        .flat_map(|field| field.split(|c: char| !c.is_alphanumeric() && c != '_'));
                    words.extend(
                        names.map(|name| Word { name: Name::new(name, span), is_measured: false }),
                    );
                }
                TokenTree::Punct(_) => {}
            }
        }
    }
    words
}

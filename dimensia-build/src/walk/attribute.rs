//! The attributes that steer the walk.

use proc_macro2::{Group, Span, TokenStream, TokenTree};

use super::tokens::{is_punct, leading_path, string_value};

/// One attribute. A `cfg_attr` gives one for each that it holds.
pub(super) struct Attribute {
    pub path: Vec<String>,
    arguments: Vec<TokenTree>,
    /// The condition of the `cfg_attr` that it came from.
    pub only_if: Option<String>,
    /// Where its `#` stands among the tokens being scanned.
    pub position: usize,
    pub span: Span,
}

impl Attribute {
    /// Reads what stands between the brackets.
    pub fn read(brackets: &Group, position: usize) -> Vec<Self> {
        let tokens: Vec<TokenTree> = brackets.stream().into_iter().collect();
        Self::expand(&tokens, None, position, brackets.span())
    }

    fn expand(
        tokens: &[TokenTree],
        only_if: Option<String>,
        position: usize,
        span: Span,
    ) -> Vec<Self> {
        let (path, length) = leading_path(tokens);
        if let ([name], [TokenTree::Group(list)]) = (path.as_slice(), &tokens[length..])
            && name == "cfg_attr"
        {
            let list: Vec<TokenTree> = list.stream().into_iter().collect();
            let mut parts = list.split(|token| is_punct(token, ','));
            let only_if = parts.next().map(condition_text);
            return parts
                .flat_map(|part| Self::expand(part, only_if.clone(), position, span))
                .collect();
        }
        vec![Self { path, arguments: tokens[length..].to_vec(), only_if, position, span }]
    }

    /// Whether it could be a macro, and not one of the commonest built-in attributes.
    pub fn may_be_macro(&self) -> bool {
        !self.path.is_empty()
            && !["doc", "cfg", "derive", "inline", "allow"].iter().any(|name| self.path == [*name])
    }

    /// The condition of a `#[cfg(..)]`.
    pub fn condition(&self) -> Option<String> {
        let [TokenTree::Group(list)] = self.arguments.as_slice() else { return None };
        (self.path == ["cfg"])
            .then(|| condition_text(&list.stream().into_iter().collect::<Vec<_>>()))
    }

    /// The file or folder of a `#[path = ".."]`.
    pub fn module_path(&self) -> Option<String> {
        self.arguments.last().filter(|_| self.path == ["path"]).and_then(string_value)
    }
}

/// `all(unix, feature = "x")`, however it was spaced.
fn condition_text(tokens: &[TokenTree]) -> String {
    let inner = |stream: TokenStream| condition_text(&stream.into_iter().collect::<Vec<_>>());
    let text = tokens.iter().map(|token| match token {
        TokenTree::Group(group) => format!("({})", inner(group.stream())),
        _ if is_punct(token, ',') => ", ".into(),
        _ if is_punct(token, '=') => " = ".into(),
        _ => token.to_string(),
    });
    text.collect::<String>().trim_end_matches(", ").to_owned()
}

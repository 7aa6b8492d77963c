//! Tokens, copied once out of the compiler's streams so that the parser can look ahead freely.

use proc_macro2::{Delimiter, Ident, Spacing, TokenStream, TokenTree};

use super::MAX_NESTING;
use crate::diagnostic::{Diagnostic, SyntaxMistake};

/// A run of tokens. Stable Rust cannot join spans, so both ends are kept.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub first: proc_macro2::Span,
    pub last: proc_macro2::Span,
    /// All of the first token, if that is a pair of brackets.
    pub group: proc_macro2::Span,
    /// The ordinals of the first and last token, which can be compared as spans cannot.
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn call_site() -> Self {
        Self::single(proc_macro2::Span::call_site(), 0)
    }

    fn single(span: proc_macro2::Span, ordinal: u32) -> Self {
        Self { first: span, last: span, group: span, start: ordinal, end: ordinal }
    }

    pub fn to(self, other: Self) -> Self {
        Self { last: other.last, end: other.end, ..self }
    }

    pub fn contains(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    pub fn coincides(self, other: Self) -> bool {
        self.start == other.start && self.end == other.end
    }

    pub fn closing(self) -> Self {
        Self::single(self.last, self.end)
    }
}

/// An identifier.
#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

impl Name {
    /// What stands, for an editor, where a name has not been typed yet.
    pub const MISSING: &str = "__missing";

    pub fn new(text: impl Into<String>, span: Span) -> Self {
        Self { text: text.into(), span }
    }

    /// The text without a raw identifier's `r#`.
    pub fn bare(&self) -> &str {
        self.text.strip_prefix("r#").unwrap_or(&self.text)
    }

    pub fn is_missing(&self) -> bool {
        self.text == Self::MISSING
    }

    /// Which macro expansion wrote this name. Stable Rust shows that only in a span's debug form,
    /// `#3 bytes(..)`; in any other form, all names count as written together.
    pub fn expansion(&self) -> Option<u32> {
        format!("{:?}", self.span.first).strip_prefix('#')?.split(' ').next()?.parse().ok()
    }

    pub fn ident(&self) -> Ident {
        ident(&self.text, self.span.first)
    }
}

const KEYWORDS: [&str; 27] = [
    "as", "async", "await", "break", "const", "continue", "dyn", "else", "enum", "fn", "for", "if",
    "impl", "in", "let", "loop", "match", "mod", "move", "mut", "pub", "return", "static",
    "struct", "unsafe", "use", "while",
];

pub fn is_keyword(word: &str) -> bool {
    KEYWORDS.contains(&word)
}

/// Whether Rust accepts this word as a name only after `r#`.
fn needs_raw(word: &str) -> bool {
    const RESERVED: [&str; 20] = [
        "abstract", "become", "box", "do", "extern", "false", "final", "gen", "macro", "override",
        "priv", "ref", "trait", "true", "try", "type", "typeof", "virtual", "where", "yield",
    ];
    is_keyword(word) || RESERVED.contains(&word)
}

/// An identifier, raw if it is written so or must be.
pub fn ident(text: &str, span: proc_macro2::Span) -> Ident {
    match text.strip_prefix("r#") {
        Some(bare) => Ident::new_raw(bare, span),
        None if needs_raw(text) => Ident::new_raw(text, span),
        None => Ident::new(text, span),
    }
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: TokenKind,
    pub span: Span,
    pub tree: TokenTree,
}

#[derive(Clone, Debug)]
pub enum TokenKind {
    Word(String),
    Punct(char, Spacing),
    Literal(String),
    Group(Delimiter, Vec<Token>),
}

impl Token {
    pub fn word(&self) -> Option<&str> {
        match &self.kind {
            TokenKind::Word(word) => Some(word),
            _ => None,
        }
    }

    pub fn is_punct(&self, symbol: char) -> bool {
        matches!(self.kind, TokenKind::Punct(c, _) if c == symbol)
    }

    /// The contents, if this is a group with that delimiter. An invisible group from
    /// `macro_rules!` counts as parentheses.
    pub fn group(&self, wanted: Delimiter) -> Option<&[Token]> {
        match &self.kind {
            TokenKind::Group(Delimiter::None, inner) if wanted == Delimiter::Parenthesis => {
                Some(inner)
            }
            TokenKind::Group(delimiter, inner) if *delimiter == wanted => Some(inner),
            _ => None,
        }
    }
}

pub fn to_stream(tokens: &[Token]) -> TokenStream {
    tokens.iter().map(|token| token.tree.clone()).collect()
}

pub fn too_deep(span: Span) -> Diagnostic {
    Diagnostic::mistake(span, SyntaxMistake::TooDeep { limit: MAX_NESTING })
}

pub fn read(stream: TokenStream) -> Result<Vec<Token>, Diagnostic> {
    read_level(stream, 0, &mut 0)
}

fn read_level(
    stream: TokenStream,
    depth: usize,
    ordinal: &mut u32,
) -> Result<Vec<Token>, Diagnostic> {
    // Items and bodies add a few levels of their own; the parser applies the exact limit.
    const SLACK: usize = 8;
    let mut tokens = Vec::new();
    for tree in stream {
        *ordinal += 1;
        let mut span = Span::single(tree.span(), *ordinal);
        let kind = match &tree {
            TokenTree::Ident(word) => TokenKind::Word(word.to_string()),
            TokenTree::Punct(punct) => TokenKind::Punct(punct.as_char(), punct.spacing()),
            TokenTree::Literal(literal) => TokenKind::Literal(literal.to_string()),
            TokenTree::Group(group) => {
                span.first = group.span_open();
                if depth > MAX_NESTING + SLACK {
                    return Err(too_deep(span));
                }
                let inner = read_level(group.stream(), depth + 1, ordinal)?;
                *ordinal += 1;
                (span.last, span.end) = (group.span_close(), *ordinal);
                if group.delimiter() == Delimiter::None && needs_no_parentheses(&inner) {
                    tokens.extend(inner);
                    continue;
                }
                TokenKind::Group(group.delimiter(), inner)
            }
        };
        tokens.push(Token { kind, span, tree });
    }
    Ok(tokens)
}

/// Whether a `macro_rules!` fragment is an item, visibility, statement, path or single token.
fn needs_no_parentheses(fragment: &[Token]) -> bool {
    let [first, _, ..] = fragment else { return true };
    first.is_punct('#')
        || first.is_punct('\'')
        || matches!(first.word(), Some("pub" | "fn" | "const" | "struct" | "impl" | "use" | "let"))
        || fragment.iter().any(|token| token.is_punct(':'))
            && fragment
                .iter()
                .all(|token| token.is_punct(':') || token.word().is_some_and(|w| w != "as"))
}

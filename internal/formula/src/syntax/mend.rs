//! Half-typed lines made whole, so that an editor keeps the names in them.

use proc_macro2::{Delimiter, Spacing, TokenTree};

use super::{Name, Source, Span, Token, TokenKind, ident, parse};
use crate::diagnostic::{Diagnostic, Expected, Mistake, Problem, SyntaxMistake};

/// Each one parses the block again.
const MAX_INSERTIONS: usize = 12;

/// The block with what the parser missed put in. `None` if it missed nothing that can be.
pub fn mended(tokens: &[Token], errors: &[Diagnostic]) -> Option<Source> {
    let mut gap = errors.iter().find_map(Gap::of)?;
    let (mut tokens, mut insertions) = (tokens.to_vec(), 0);
    loop {
        if !gap.fill(&mut tokens) {
            tokens.push(gap.token(tokens.last()?.span));
        }
        insertions += 1;
        let (source, errors) = parse(&tokens);
        match errors.iter().find_map(Gap::of) {
            Some(next) if insertions < MAX_INSERTIONS => gap = next,
            _ => return Some(source),
        }
    }
}

struct Gap {
    missing: TokenKind,
    /// The token that stands there instead, or the closing bracket if `is_at_end`.
    place: Span,
    is_at_end: bool,
}

impl Gap {
    fn of(error: &Diagnostic) -> Option<Self> {
        let Problem::Mistake(Mistake::Syntax(SyntaxMistake::Unexpected { expected, found })) =
            error.problem()
        else {
            return None;
        };
        let missing = match expected {
            Expected::Expression
            | Expected::FieldOrMethod
            | Expected::Name
            | Expected::Type
            | Expected::Dimension
            | Expected::Unit => TokenKind::Word(Name::MISSING.into()),
            Expected::Token(";") | Expected::SemicolonOrOperator => {
                TokenKind::Punct(';', Spacing::Alone)
            }
            Expected::Token(",") => TokenKind::Punct(',', Spacing::Alone),
            Expected::Token("{") => TokenKind::Group(Delimiter::Brace, Vec::new()),
            _ => return None,
        };
        Some(Self { missing, place: error.span, is_at_end: found.is_none() })
    }

    /// Puts the missing token in, if its place is among `tokens`.
    fn fill(&self, tokens: &mut Vec<Token>) -> bool {
        for at in 0..tokens.len() {
            let span = tokens[at].span;
            if !self.is_at_end && span.start == self.place.start {
                tokens.insert(at, self.token(span));
                return true;
            }
            let TokenKind::Group(_, inner) = &mut tokens[at].kind else { continue };
            if self.is_at_end && span.end == self.place.end {
                inner.push(self.token(span.closing()));
                return true;
            }
            if span.contains(self.place) && self.fill(inner) {
                return true;
            }
        }
        false
    }

    /// The missing token, which stands for none of the user's.
    fn token(&self, next: Span) -> Token {
        let ordinal = next.start.saturating_sub(1);
        let span = Span { start: ordinal, end: ordinal, ..Span::call_site() };
        let tree = TokenTree::Ident(ident(Name::MISSING, span.first));
        Token { kind: self.missing.clone(), span, tree }
    }
}

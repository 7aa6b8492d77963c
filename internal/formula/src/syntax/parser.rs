//! The cursor that every part of the grammar moves.

use proc_macro2::{Delimiter, Spacing, TokenStream};

use super::ExprId;
use super::{Expr, Import, MAX_NESTING, Name, Span, Token, TokenKind, is_keyword, too_deep};
use crate::diagnostic::{Diagnostic, Expected, SyntaxMistake};

pub type Parsed<T> = Result<T, Diagnostic>;

pub struct Parser<'t> {
    pub rest: &'t [Token],
    /// The token before the cursor.
    pub previous: Span,
    /// Where to point when the tokens run out.
    end: Span,
    depth: usize,
    last_id: ExprId,
    /// Whether `Name {` may open a struct literal, as it may not in a condition.
    pub struct_literals: bool,
    /// Mistakes that parsing went on from.
    pub errors: Vec<Diagnostic>,
    pub imports: Vec<Import>,
    /// The block's `#![allow]`s, then those met so far inside the item being parsed.
    pub allowances: Vec<TokenStream>,
    /// An operand that has been parsed already, and that the next expression begins with.
    pub pending: Option<Expr>,
}

impl<'t> Parser<'t> {
    pub fn new(tokens: &'t [Token]) -> Self {
        Self {
            rest: tokens,
            previous: Span::call_site(),
            end: tokens.last().map_or_else(Span::call_site, |token| token.span.closing()),
            depth: 0,
            last_id: ExprId::SYNTHETIC,
            struct_literals: true,
            errors: Vec::new(),
            imports: Vec::new(),
            allowances: Vec::new(),
            pending: None,
        }
    }

    pub fn fresh_id(&mut self) -> ExprId {
        self.last_id = self.last_id.next();
        self.last_id
    }

    pub fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn peek(&self) -> Option<&'t Token> {
        self.rest.first()
    }

    pub fn peek_word(&self) -> Option<&'t str> {
        self.peek()?.word()
    }

    pub fn here(&self) -> Span {
        self.pending.as_ref().map_or_else(
            || self.peek().map_or(self.end, |token| token.span),
            |operand| operand.span,
        )
    }

    /// From `start` to the last token taken.
    pub fn since(&self, start: Span) -> Span {
        start.to(self.previous)
    }

    pub fn advance(&mut self, count: usize) -> &'t [Token] {
        let (taken, rest) = self.rest.split_at(count.min(self.rest.len()));
        self.rest = rest;
        if let Some(last) = taken.last() {
            self.previous = last.span;
        }
        taken
    }

    /// Takes tokens up to the first one that `stop` accepts, or all of them.
    pub fn advance_until(&mut self, stop: impl Fn(&Token) -> bool) -> &'t [Token] {
        self.advance(self.rest.iter().position(stop).unwrap_or(self.rest.len()))
    }

    /// Whether the next tokens spell the operator `symbol`.
    pub fn at(&self, symbol: &str) -> bool {
        let symbol = symbol.as_bytes();
        let mut i = 0;
        while i < symbol.len() {
            match self.rest.get(i) {
                Some(Token { kind: TokenKind::Punct(c, spacing), .. })
                    if *c == symbol[i] as char
                        && (i + 1 == symbol.len() || matches!(spacing, Spacing::Joint)) => {}
                _ => return false,
            }
            i += 1;
        }
        true
    }

    pub fn eat(&mut self, symbol: &str) -> bool {
        let found = self.at(symbol);
        if found {
            self.advance(symbol.len());
        }
        found
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        let found = self.peek_word() == Some(word);
        if found {
            self.advance(1);
        }
        found
    }

    pub fn at_group(&self, delimiter: Delimiter) -> bool {
        self.peek().is_some_and(|token| token.group(delimiter).is_some())
    }

    pub fn expected(&self, expected: Expected) -> Diagnostic {
        let found = match self.peek().map(|token| &token.kind) {
            None => {
                return Diagnostic::mistake(
                    self.end,
                    SyntaxMistake::Unexpected { expected, found: None },
                );
            }
            Some(TokenKind::Word(text) | TokenKind::Literal(text)) => text.clone(),
            Some(TokenKind::Punct(c, _)) => c.to_string(),
            Some(TokenKind::Group(Delimiter::Brace, _)) => "{".into(),
            Some(TokenKind::Group(Delimiter::Bracket, _)) => "[".into(),
            Some(TokenKind::Group(..)) => "(".into(),
        };
        Diagnostic::mistake(self.here(), SyntaxMistake::Unexpected { expected, found: Some(found) })
    }

    pub fn expect(&mut self, symbol: &'static str) -> Parsed<()> {
        if self.eat(symbol) { Ok(()) } else { Err(self.expected(Expected::Token(symbol))) }
    }

    pub fn name(&mut self, expected: Expected) -> Parsed<Name> {
        match self.peek_word() {
            Some(word) if !is_keyword(word) => Ok(Name::new(word, self.advance(1)[0].span)),
            _ => Err(self.expected(expected)),
        }
    }

    /// Takes a lifetime or label, without its quote.
    pub fn lifetime(&mut self) -> Option<Name> {
        let word = self.rest.get(1).filter(|_| self.at("'"))?.word()?;
        Some(Name::new(word, self.advance(2)[1].span))
    }

    /// Parses the whole of the next group with `parse`.
    pub fn inside<T>(
        &mut self,
        delimiter: Delimiter,
        parse: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        let (open, close) = match delimiter {
            Delimiter::Brace => ("{", "}"),
            Delimiter::Bracket => ("[", "]"),
            _ => ("(", ")"),
        };
        let Some(inner) = self.peek().and_then(|token| token.group(delimiter)) else {
            return Err(self.expected(Expected::Token(open)));
        };
        let group = self.advance(1)[0].span;
        let outer = (self.rest, self.end, self.struct_literals);
        (self.rest, self.end, self.struct_literals) = (inner, group.closing(), true);
        let parsed = parse(self).and_then(|value| {
            if self.is_empty() { Ok(value) } else { Err(self.expected(Expected::Token(close))) }
        });
        (self.rest, self.end, self.struct_literals) = outer;
        self.previous = group;
        parsed
    }

    /// Parses a comma-separated list up to the end of the tokens.
    pub fn list<T>(&mut self, mut parse: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = Vec::new();
        while !self.is_empty() {
            items.push(parse(self)?);
            if !self.is_empty() {
                self.expect(",")?;
            }
        }
        Ok(items)
    }

    /// Parses one level further in, within the nesting limit.
    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let outer = self.depth;
        let parsed = self.deepen().and_then(|()| parse(self));
        self.depth = outer;
        parsed
    }

    /// Counts a level that lasts until the enclosing [`Self::nested`] or [`Self::level`] ends.
    pub fn deepen(&mut self) -> Parsed<()> {
        self.depth += 1;
        if self.depth > MAX_NESTING { Err(too_deep(self.here())) } else { Ok(()) }
    }

    /// Parses at this level, forgetting any [`Self::deepen`] afterwards.
    pub fn level<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let outer = self.depth;
        let parsed = parse(self);
        self.depth = outer;
        parsed
    }
}

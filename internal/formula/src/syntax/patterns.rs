//! The grammar of patterns.

use proc_macro2::{Delimiter, TokenStream};

use super::parser::{Parsed, Parser};
use super::{Name, Pattern, PatternKind, TokenKind, to_stream};
use crate::diagnostic::{Diagnostic, Expected, Lacking};

impl Parser<'_> {
    pub fn pattern(&mut self) -> Parsed<Pattern> {
        let start = self.here();
        let kind = self.nested(Self::pattern_kind)?;
        Ok(Pattern { kind, span: self.since(start) })
    }

    /// The pattern of a `match` arm, which may join integer constants: `LOW | HIGH`, `0..=Self::TOP`.
    pub fn arm_pattern(&mut self) -> Parsed<Pattern> {
        let (start, tokens) = (self.here(), self.rest);
        let mut is_joined = false;
        while !self.at("=>") && self.peek_word() != Some("if") {
            match self.peek().map(|token| &token.kind) {
                Some(TokenKind::Punct('|' | '.' | ':', _)) => is_joined = true,
                Some(
                    TokenKind::Punct('-' | '=', _) | TokenKind::Literal(_) | TokenKind::Word(_),
                ) => {}
                _ => {
                    is_joined = false;
                    break;
                }
            }
            self.advance(1);
        }
        if !is_joined {
            self.rest = tokens;
            return self.pattern();
        }
        let tokens = to_stream(&tokens[..tokens.len() - self.rest.len()]);
        Ok(Pattern { kind: PatternKind::Integers(tokens), span: self.since(start) })
    }

    fn pattern_kind(&mut self) -> Parsed<PatternKind> {
        if self.eat("&") {
            return Ok(PatternKind::Reference {
                mutable: self.eat_word("mut"),
                target: Box::new(self.pattern()?),
            });
        }
        if self.at_group(Delimiter::Bracket) {
            return self
                .inside(Delimiter::Bracket, |p| p.list(Self::pattern))
                .map(PatternKind::Array);
        }
        if let Some(inner) = self.peek().and_then(|token| token.group(Delimiter::Parenthesis)) {
            let mut parts = self.inside(Delimiter::Parenthesis, |p| p.list(Self::pattern))?;
            let is_tuple = parts.len() != 1 || inner.last().is_some_and(|last| last.is_punct(','));
            return Ok(if is_tuple { PatternKind::Tuple(parts) } else { parts.remove(0).kind });
        }
        if self.at("-")
            || self.peek().is_some_and(|token| matches!(token.kind, TokenKind::Literal(_)))
        {
            return Ok(PatternKind::Integers(self.integer_pattern()));
        }
        let mutable = self.eat_word("mut");
        let name = self.name(Expected::Pattern)?;
        Ok(match name.text.as_str() {
            "_" => PatternKind::Wildcard,
            "true" | "false" => PatternKind::Bool(name.text == "true"),
            "None" => PatternKind::None,
            "Ok" | "Err" => return Err(Diagnostic::mistake(name.span, Lacking::Result)),
            _ if self.at("::") => {
                return Err(Diagnostic::mistake(name.span, Lacking::Item("enum")));
            }
            "Some" => {
                PatternKind::Some(Box::new(self.inside(Delimiter::Parenthesis, Self::pattern)?))
            }
            _ if self.at_group(Delimiter::Brace) => {
                PatternKind::Struct(name, self.inside(Delimiter::Brace, Self::field_patterns)?)
            }
            _ if self.at_group(Delimiter::Parenthesis) => {
                let parts = self
                    .inside(Delimiter::Parenthesis, |p| p.list(Self::pattern))?
                    .into_iter()
                    .enumerate();
                PatternKind::Struct(
                    name,
                    parts.map(|(i, part)| (Name::new(i.to_string(), part.span), part)).collect(),
                )
            }
            _ => PatternKind::Binding { name, mutable },
        })
    }

    fn integer_pattern(&mut self) -> TokenStream {
        let tokens = self.rest;
        while !self.at("=>")
            && self.peek().is_some_and(|token| {
                matches!(
                    token.kind,
                    TokenKind::Literal(_) | TokenKind::Punct('-' | '.' | '=' | '|', _)
                )
            })
        {
            self.advance(1);
        }
        to_stream(&tokens[..tokens.len() - self.rest.len()])
    }

    fn field_patterns(&mut self) -> Parsed<Vec<(Name, Pattern)>> {
        let fields = self.list(|p| {
            if p.eat("..") {
                return Ok(None);
            }
            let (start, mutable) = (p.here(), p.eat_word("mut"));
            let name = p.name(Expected::Field)?;
            let shorthand = Pattern {
                span: p.since(start),
                kind: PatternKind::Binding { name: name.clone(), mutable },
            };
            Ok(Some((name, if p.eat(":") { p.pattern()? } else { shorthand })))
        })?;
        Ok(fields.into_iter().flatten().collect())
    }
}

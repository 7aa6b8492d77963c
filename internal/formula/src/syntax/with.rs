//! The grammar of a `with` expression, which is parsed as a block of one function.

use std::rc::Rc;

use proc_macro2::{Delimiter, TokenStream};

use super::parser::{Parsed, Parser};
use super::{
    Attributes, Function, Generics, Header, Item, ItemKind, Name, Parameter, Pattern, Source, Type,
    TypeKind, to_stream,
};
use crate::diagnostic::Expected;

impl Parser<'_> {
    /// Whether the tokens are a `with` expression, perhaps after `use` lines and a system.
    pub fn holds_with(&self) -> bool {
        let begins_a_line = |i: usize| {
            i == 0
                || self.rest[i - 1].is_punct(';')
                || self.rest[i - 1].group(Delimiter::Bracket).is_some()
        };
        self.rest
            .iter()
            .enumerate()
            .any(|(i, token)| token.word() == Some("with") && begins_a_line(i))
    }

    /// Takes `use` lines, and gives the attributes after them.
    fn use_lines(&mut self) -> Parsed<Attributes> {
        loop {
            let attributes = self.attributes()?;
            if self.peek_word() != Some("use") {
                return Ok(attributes);
            }
            self.use_item(TokenStream::new(), None, attributes.disabled)?;
        }
    }

    pub fn with_expression(&mut self, source: &mut Source) -> Parsed<()> {
        source.captures = Some(Vec::new());
        let mut attributes = self.use_lines()?;
        if !self.eat_word("with") {
            return Err(self.expected(Expected::Token("with")));
        }
        let name = Name::new("with", self.previous);
        self.use_lines()?;
        let (parameters, captures) =
            self.inside(Delimiter::Parenthesis, |p| p.list(Self::capture))?.into_iter().unzip();
        let inferred = Type { kind: TypeKind::Quantity(None, None), span: name.span };
        let result = self.result_type().unwrap_or(inferred);
        let function = Function {
            is_const: false,
            generics: Generics::default(),
            parameters,
            result,
            body: self.block()?,
        };
        source.captures = Some(captures);
        attributes.allowances = self.allowances.drain(..).collect();
        let span = self.since(name.span);
        let header = Header { attributes, visibility: TokenStream::new(), name };
        source.items.push(Item { header, kind: ItemKind::Function(Rc::new(function)), span });
        if self.is_empty() { Ok(()) } else { Err(self.expected(Expected::EndOfFormula)) }
    }

    fn capture(&mut self) -> Parsed<(Parameter, Option<TokenStream>)> {
        let parameter = Parameter {
            pattern: Pattern::binding(self.name(Expected::Name)?),
            ty: self.annotation(),
        };
        if !self.eat("=") {
            return Ok((parameter, None));
        }
        // The value is Rust, whose own commas (`f::<A, B>()`) are not followed by `name:`.
        let ends_at = |i: &usize| match &self.rest[*i..] {
            [comma] => comma.is_punct(','),
            [comma, name, colon, after @ ..] => {
                comma.is_punct(',')
                    && name.word().is_some()
                    && colon.is_punct(':')
                    && !after.first().is_some_and(|t| t.is_punct(':'))
            }
            _ => false,
        };
        match (0..self.rest.len()).find(ends_at).unwrap_or(self.rest.len()) {
            0 => Err(self.expected(Expected::Value)),
            length => Ok((parameter, Some(to_stream(self.advance(length))))),
        }
    }
}

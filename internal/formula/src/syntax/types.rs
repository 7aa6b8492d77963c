//! The grammar of types, dimensions and units.

use dimensia_units::{Overflow, Rational};
use proc_macro2::Delimiter;

use super::parser::{Parsed, Parser};
use super::{
    Length, Name, Number, Product, Token, TokenKind, Type, TypeKind, is_keyword, named_type,
    to_stream, tokens_text,
};
use crate::diagnostic::{Diagnostic, Expected, Lacking, SyntaxMistake};

#[derive(Clone, Copy, PartialEq)]
pub enum ProductOf {
    Dimensions,
    Units,
}

impl Parser<'_> {
    pub fn ty(&mut self) -> Parsed<Type> {
        let start = self.here();
        let kind = self.nested(Self::type_kind)?;
        Ok(Type { kind, span: self.since(start) })
    }

    /// A type, or after a mistake a stand-in that ends at the first token that `stop` accepts.
    pub fn type_or_skip(&mut self, stop: impl Fn(&Token) -> bool) -> Type {
        let start = self.here();
        let ty = self.ty().and_then(|ty| match self.peek() {
            Some(next) if !stop(next) => Err(self.expected(Expected::EndOfType)),
            _ => Ok(ty),
        });
        ty.unwrap_or_else(|error| {
            self.errors.push(error);
            self.advance_until(stop);
            Type { kind: TypeKind::Error, span: start }
        })
    }

    /// The target of `as`: one name, so that `n as f64 * x` goes on as a product.
    pub fn cast_type(&mut self) -> Parsed<Type> {
        if self.at_group(Delimiter::Parenthesis) {
            return self.inside(Delimiter::Parenthesis, Self::ty);
        }
        Ok(named_type(self.name(Expected::CastTarget)?))
    }

    fn type_kind(&mut self) -> Parsed<TypeKind> {
        if self.eat("&") {
            let (lifetime, mutable) = (self.lifetime(), self.eat_word("mut"));
            return Ok(TypeKind::Reference { lifetime, mutable, target: Box::new(self.ty()?) });
        }
        if self.at_group(Delimiter::Bracket) {
            return self.inside(Delimiter::Bracket, |p| {
                let element = Box::new(p.ty()?);
                Ok(if p.eat(";") {
                    TypeKind::Array(element, p.length(|_| false)?)
                } else {
                    TypeKind::Slice(element)
                })
            });
        }
        if let Some(inner) = self.peek().and_then(|token| token.group(Delimiter::Parenthesis)) {
            let goes_on = self.rest.get(1).is_some_and(|next| {
                next.word() == Some("in") || ['*', '/', '^'].iter().any(|c| next.is_punct(*c))
            });
            if !goes_on {
                let mut types = self.inside(Delimiter::Parenthesis, |p| p.list(Self::ty))?;
                let is_tuple =
                    types.len() != 1 || inner.last().is_some_and(|last| last.is_punct(','));
                return Ok(if is_tuple { TypeKind::Tuple(types) } else { types.remove(0).kind });
            }
        }
        if matches!(self.peek_word(), Some("impl" | "dyn" | "fn")) {
            return Err(Diagnostic::mistake(self.here(), Lacking::FunctionTypes));
        }
        self.skip_module_path();
        match self.rest {
            [name, bang, Token { kind: TokenKind::Group(delimiter, _), .. }, ..]
                if name.word() == Some("dim") && bang.is_punct('!') =>
            {
                self.advance(2);
                self.inside(*delimiter, Self::type_kind)
            }
            [first, colon, second, ..]
                if first.word().is_some() && colon.is_punct(':') && second.is_punct(':') =>
            {
                let start = self.here();
                let path = self.advance_until(|token| {
                    !token.is_punct(':') && token.word().is_none_or(is_keyword)
                });
                Err(Diagnostic::mistake(self.since(start), Lacking::Type(tokens_text(path))))
            }
            [name, open, ..] if name.word().is_some() && open.is_punct('<') => self.applied_type(),
            _ => {
                let dimension = if self.eat_word("_") {
                    None
                } else {
                    Some(self.product(ProductOf::Dimensions)?)
                };
                let unit =
                    self.eat_word("in").then(|| self.product(ProductOf::Units)).transpose()?;
                Ok(TypeKind::Quantity(dimension, unit))
            }
        }
    }

    /// Skips the modules in `nalgebra::Vector3<D>` and `dimensia::dim![..]`.
    fn skip_module_path(&mut self) {
        let path = self
            .rest
            .iter()
            .take_while(|t| t.is_punct(':') || t.word().is_some_and(|w| !is_keyword(w)))
            .count();
        let applied =
            self.rest.get(path).is_some_and(|next| next.is_punct('<') || next.is_punct('!'));
        if applied && path > 2 && self.rest[path - 2].is_punct(':') {
            self.advance(path - 1);
        }
    }

    fn applied_type(&mut self) -> Parsed<TypeKind> {
        let name = self.name(Expected::Type)?;
        if name.text == "Result" {
            return Err(Diagnostic::mistake(name.span, Lacking::Result));
        }
        self.expect("<")?;
        let (mut lifetimes, mut element, mut lengths) = (Vec::new(), None, Vec::new());
        while !self.eat(">") {
            if let Some(lifetime) = self.lifetime() {
                lifetimes.push(lifetime);
            } else if element.is_none() {
                element = Some(Box::new(self.ty()?));
            } else {
                lengths.push(self.length(|token| token.is_punct(',') || token.is_punct('>'))?);
            }
            if !self.at(">") && !self.eat(",") {
                return Err(self.expected(Expected::Token(">")));
            }
        }
        Ok(TypeKind::Applied { name, lifetimes, element, lengths })
    }

    pub fn length(&mut self, stop: impl Fn(&Token) -> bool) -> Parsed<Length> {
        match self.advance_until(stop) {
            [] => Err(self.expected(Expected::Length)),
            tokens => Ok(Length { tokens: to_stream(tokens), text: tokens_text(tokens) }),
        }
    }

    pub fn product(&mut self, of: ProductOf) -> Parsed<Product> {
        let (start, tokens) = (self.here(), self.rest);
        let factors = self.factors(of)?;
        let text = tokens_text(&tokens[..tokens.len() - self.rest.len()]);
        let text = if of == ProductOf::Units { text.replace(' ', "") } else { text };
        Ok(Product { factors, text, span: self.since(start) })
    }

    fn factors(&mut self, of: ProductOf) -> Parsed<Vec<(Name, Rational)>> {
        let start = self.here();
        let mut factors = self.factor(of)?;
        let mut divided = false;
        loop {
            if self.at("**") {
                let stars = self.here().to(self.rest[1].span);
                return Err(Diagnostic::mistake(stars, SyntaxMistake::DoubleStar { power: None }));
            } else if self.eat("/") {
                divided = true;
                factors
                    .extend(self.factor(of)?.into_iter().map(|(name, exponent)| (name, -exponent)));
            } else if self.eat("*") {
                factors.extend(self.factor(of)?);
                if divided && of == ProductOf::Units {
                    return Err(Diagnostic::mistake(
                        self.since(start),
                        SyntaxMistake::AmbiguousUnit,
                    ));
                }
            } else if let Some(word) =
                self.peek_word().filter(|word| !is_keyword(word) && *word != "where")
            {
                return Err(Diagnostic::mistake(
                    self.here(),
                    match of {
                        ProductOf::Units => SyntaxMistake::MissingInUnit { before: word.into() },
                        ProductOf::Dimensions => {
                            SyntaxMistake::MissingInDimension { before: word.into() }
                        }
                    },
                ));
            } else {
                return Ok(factors);
            }
        }
    }

    fn factor(&mut self, of: ProductOf) -> Parsed<Vec<(Name, Rational)>> {
        let start = self.here();
        let (noun, for_number, for_percent) = match of {
            ProductOf::Units => (Expected::Unit, Expected::UnitForNumber, Expected::UnitForPercent),
            ProductOf::Dimensions => {
                (Expected::Dimension, Expected::DimensionForNumber, Expected::DimensionForPercent)
            }
        };
        let mut factors = match self.peek().map(|token| &token.kind) {
            Some(TokenKind::Literal(text)) if text == "1" => {
                self.advance(1);
                Vec::new()
            }
            Some(TokenKind::Literal(_)) => {
                return Err(self.expected(for_number));
            }
            Some(TokenKind::Word(word)) if word == "in" && of == ProductOf::Units => {
                return Err(Diagnostic::mistake(start, SyntaxMistake::InForInch));
            }
            Some(TokenKind::Punct('%', _)) => {
                return Err(self.expected(for_percent));
            }
            _ if self.at_group(Delimiter::Parenthesis) => {
                self.nested(|p| p.inside(Delimiter::Parenthesis, |p| p.factors(of)))?
            }
            // `as` is the attosecond here.
            Some(TokenKind::Word(word)) if word == "as" && of == ProductOf::Units => {
                vec![(Name::new(word, self.advance(1)[0].span), Rational::ONE)]
            }
            _ => vec![(self.name(noun.clone())?, Rational::ONE)],
        };
        if self.at("::") {
            return Err(Diagnostic::mistake(self.here(), SyntaxMistake::PathForName(noun)));
        }
        if self.eat("^") {
            let power = self.exponent()?;
            for (_, exponent) in &mut factors {
                *exponent = exponent
                    .try_mul(power)
                    .map_err(|e| Diagnostic::mistake(self.since(start), e))?;
            }
        }
        Ok(factors)
    }

    /// `2`, `-1`, `1.5` or `(-3/2)`.
    fn exponent(&mut self) -> Parsed<Rational> {
        let start = self.here();
        if self.eat("-") {
            return Ok(-self.nested(Self::exponent)?);
        }
        if self.at_group(Delimiter::Parenthesis) {
            return self.nested(|p| {
                p.inside(Delimiter::Parenthesis, |p| {
                    let numerator = p.exponent()?;
                    let denominator = if p.eat("/") { p.exponent()? } else { Rational::ONE };
                    if denominator.is_zero() {
                        return Err(Diagnostic::mistake(start, SyntaxMistake::ZeroDenominator));
                    }
                    numerator.try_div(denominator).map_err(|e| Diagnostic::mistake(start, e))
                })
            });
        }
        let Some(TokenKind::Literal(text)) = self.peek().map(|token| &token.kind) else {
            return Err(self.expected(Expected::Exponent));
        };
        let number = Number::parse(text).map_err(|_| self.expected(Expected::Exponent))?;
        self.advance(1);
        number.rational().ok_or_else(|| Diagnostic::mistake(start, Overflow::default()))
    }
}

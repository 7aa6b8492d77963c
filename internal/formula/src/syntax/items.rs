//! The grammar of items.

use std::rc::Rc;

use proc_macro2::Delimiter;

use super::parser::{Parsed, Parser};
use super::types::ProductOf;
use super::{
    Expr, Function, Generics, Header, Item, ItemKind, Name, Parameter, Pattern, PatternKind, Pi,
    Struct, Token, TokenKind, Type, TypeKind, named_type,
};
use crate::diagnostic::{Diagnostic, Expected, Lacking, SyntaxMistake};

const ITEMS: [&str; 10] =
    ["fn", "const", "dimension", "kind", "unit", "system", "struct", "impl", "law", "pi"];
const RUST_ITEMS: [&str; 5] = ["enum", "trait", "type", "static", "mod"];

impl Parser<'_> {
    pub fn items(&mut self) -> Vec<Item> {
        let mut items = Vec::new();
        while !self.is_empty() {
            let before = self.rest;
            if let Err(error) = self.item(&mut items) {
                self.errors.push(error);
                self.rest = before;
                self.advance_until(|token| {
                    token.is_punct(';') || token.group(Delimiter::Brace).is_some()
                });
                self.advance(1);
            }
            while self.eat(";") {}
        }
        items
    }

    fn item(&mut self, items: &mut Vec<Item>) -> Parsed<()> {
        let start = self.here();
        let (attributes, visibility) = (self.attributes()?, self.visibility());
        let is_const = self.rest.get(1).is_some_and(|next| next.word() == Some("fn"))
            && self.eat_word("const");
        let keyword = match (
            self.peek_word(),
            ITEMS.into_iter().chain(RUST_ITEMS).find(|item| Some(*item) == self.peek_word()),
        ) {
            (Some("use"), _) => return self.use_item(visibility, None, attributes.disabled),
            (_, Some(keyword)) => keyword,
            (other, _) => {
                let nearest =
                    other.and_then(|word| dimensia_units::catalogue::nearest(word, ITEMS));
                return Err(self.expected(Expected::Item { nearest, keywords: &ITEMS }));
            }
        };
        self.advance(1);
        if keyword == "static" {
            self.eat_word("mut");
        }
        let lifetimes = if keyword == "impl" { self.generics()?.lifetimes } else { Vec::new() };
        let mut header = Header {
            attributes,
            visibility,
            name: self.name(Expected::NameAfter(keyword.into()))?,
        };
        let (errors, imports) = (self.errors.len(), self.imports.len());
        let of_the_block = self.allowances.len();
        let parsed = self.item_kind(keyword, is_const, lifetimes);
        header.attributes.allowances = self.allowances.iter().cloned().collect();
        self.allowances.truncate(of_the_block);
        let (kind, outcome) = match parsed {
            Ok(kind) => (kind, Ok(())),
            Err(error) => (ItemKind::Broken(keyword), Err(error)),
        };
        if header.attributes.disabled {
            self.errors.truncate(errors);
            self.imports.truncate(imports);
        } else if outcome.is_ok() || keyword != "impl" {
            items.push(Item { header, kind, span: self.since(start) });
        }
        outcome
    }

    fn item_kind(
        &mut self,
        keyword: &'static str,
        is_const: bool,
        lifetimes: Vec<Name>,
    ) -> Parsed<ItemKind> {
        let lacks = |what| Err(Diagnostic::mistake(self.previous, what));
        let kind = match keyword {
            "trait" => return lacks(Lacking::Traits),
            _ if RUST_ITEMS.contains(&keyword) => return lacks(Lacking::Item(keyword)),
            "fn" => return self.function(is_const).map(Rc::new).map(ItemKind::Function),
            "law" => return self.function(false).map(Rc::new).map(ItemKind::Law),
            "pi" => return self.pi().map(ItemKind::Pi),
            "struct" => return self.struct_body().map(ItemKind::Struct),
            "system" => {
                return self.inside(Delimiter::Brace, |p| p.list(Self::expr)).map(ItemKind::System);
            }
            "impl" => return self.impl_body(lifetimes),
            "const" => self.const_definition().map(|(ty, value)| ItemKind::Const(ty, value))?,
            "dimension" => ItemKind::Dimension(
                self.eat("=").then(|| self.product(ProductOf::Dimensions)).transpose()?,
            ),
            "kind" => {
                ItemKind::Kind(self.expect("=").and_then(|()| self.product(ProductOf::Dimensions))?)
            }
            _ if self.eat(":") => ItemKind::BaseUnit(self.product(ProductOf::Dimensions)?),
            _ => ItemKind::Unit(self.expect("=").map(|()| self.expr_or_skip())?),
        };
        self.expect(";").map(|()| kind)
    }

    pub fn const_definition(&mut self) -> Parsed<(Type, Expr)> {
        if !self.eat(":") {
            return Err(self.expected(Expected::ConstantDimension));
        }
        let ty = self.type_or_skip(|token| token.is_punct('=') || token.is_punct(';'));
        self.expect("=")?;
        Ok((ty, self.expr_or_skip()))
    }

    fn generics(&mut self) -> Parsed<Generics> {
        let mut generics = Generics::default();
        if !self.eat("<") {
            return Ok(generics);
        }
        while !self.eat(">") {
            if let Some(lifetime) = self.lifetime() {
                generics.lifetimes.push(lifetime);
            } else if self.eat_word("const") {
                let name = self.name(Expected::Name)?;
                self.expect(":")?;
                generics.consts.push((name, self.name(Expected::IntegerType)?));
            } else {
                generics.dimensions.push(self.name(Expected::GenericDimension)?);
            }
            if self.at(":") {
                return Err(Diagnostic::mistake(self.here(), Lacking::Bounds));
            }
            if !self.at(">") {
                self.expect(",")?;
            }
        }
        Ok(generics)
    }

    fn function(&mut self, is_const: bool) -> Parsed<Function> {
        let generics = self.generics()?;
        let parameters = self.inside(Delimiter::Parenthesis, |p| p.list(Self::parameter))?;
        let unit = Type { kind: TypeKind::Tuple(Vec::new()), span: self.previous };
        let result = self.result_type().unwrap_or(unit);
        if self.peek_word() == Some("where") {
            return Err(Diagnostic::mistake(self.here(), Lacking::Traits));
        }
        let parameters = parameters.into_iter().flatten().collect();
        Ok(Function { is_const, generics, parameters, result, body: self.block()? })
    }

    pub fn result_type(&mut self) -> Option<Type> {
        let ends = |token: &Token| {
            token.group(Delimiter::Brace).is_some() || token.word() == Some("where")
        };
        self.eat("->").then(|| self.type_or_skip(ends))
    }

    fn parameter(&mut self) -> Parsed<Option<Parameter>> {
        let attributes = self.inner_item_attributes()?;
        let parameter = match self.receiver() {
            Some(receiver) => receiver,
            None => Parameter { pattern: self.pattern()?, ty: self.annotation() },
        };
        Ok((!attributes.disabled).then_some(parameter))
    }

    /// `: Type`, up to a comma or `=`.
    pub fn annotation(&mut self) -> Type {
        let stop = |token: &Token| token.is_punct(',') || token.is_punct('=');
        if self.eat(":") {
            return self.type_or_skip(stop);
        }
        let span = self.previous;
        self.errors.push(Diagnostic::mistake(span, SyntaxMistake::MissingDimension));
        self.advance_until(stop);
        Type { kind: TypeKind::Error, span }
    }

    /// `self`, `mut self`, `&self` or `&mut self`.
    fn receiver(&mut self) -> Option<Parameter> {
        let (before, start) = (self.rest, self.here());
        let (borrowed, lifetime, mutable) = (self.eat("&"), self.lifetime(), self.eat_word("mut"));
        if !self.eat_word("self") {
            self.rest = before;
            return None;
        }
        let span = self.previous;
        let mut ty = named_type(Name::new("Self", span));
        if borrowed {
            ty = Type {
                kind: TypeKind::Reference { lifetime, mutable, target: Box::new(ty) },
                span,
            };
        }
        let kind =
            PatternKind::Binding { name: Name::new("self", span), mutable: mutable && !borrowed };
        Some(Parameter { pattern: Pattern { kind, span: self.since(start) }, ty })
    }

    fn struct_body(&mut self) -> Parsed<Struct> {
        let generics = self.generics()?;
        if let Some(name) = generics.dimensions.first().or(generics.consts.first().map(|c| &c.0)) {
            return Err(Diagnostic::mistake(name.span, SyntaxMistake::GenericStruct));
        }
        let is_tuple = self.at_group(Delimiter::Parenthesis);
        let mut position = 0;
        let mut field = |p: &mut Self| {
            let (attributes, visibility) = (p.attributes()?, p.visibility());
            let name = if is_tuple {
                Name::new(position.to_string(), p.here())
            } else {
                p.name(Expected::Field)?
            };
            position += usize::from(!attributes.disabled);
            Ok((
                Header { attributes, visibility, name },
                if is_tuple { p.ty()? } else { p.annotation() },
            ))
        };
        let mut fields = self
            .inside(if is_tuple { Delimiter::Parenthesis } else { Delimiter::Brace }, |p| {
                p.list(&mut field)
            })?;
        fields.retain(|(header, _)| !header.attributes.disabled);
        Ok(Struct { lifetimes: generics.lifetimes, fields, is_tuple })
    }

    fn impl_body(&mut self, mut lifetimes: Vec<Name>) -> Parsed<ItemKind> {
        let applied = self.generics()?.lifetimes;
        if lifetimes.is_empty() {
            lifetimes = applied;
        }
        if !self.at_group(Delimiter::Brace) {
            return Err(Diagnostic::mistake(self.here(), Lacking::Traits));
        }
        Ok(ItemKind::Impl(lifetimes, self.inside(Delimiter::Brace, |p| Ok(p.items()))?))
    }

    fn pi(&mut self) -> Parsed<Pi> {
        let variable = |p: &mut Self| {
            p.attributes().and_then(|_| Ok((p.name(Expected::Variable)?, p.annotation())))
        };
        let mut pi = Pi {
            variables: self.inside(Delimiter::Parenthesis, |p| p.list(variable))?,
            ..Pi::default()
        };
        if !self.at(";") {
            self.inside(Delimiter::Brace, |p| {
                while !p.is_empty() {
                    p.pi_clause(&mut pi)?;
                    if !p.is_empty() {
                        p.expect(";")?;
                    }
                }
                Ok(())
            })?;
        }
        Ok(pi)
    }

    fn pi_clause(&mut self, pi: &mut Pi) -> Parsed<()> {
        let attributes = self.attributes()?;
        self.visibility();
        let unexpected = self.expected(Expected::PiClause);
        let keyword = self.name(Expected::PiClause)?;
        let repeated = match keyword.text.as_str() {
            "find" => pi.find.replace(self.name(Expected::Variable)?).is_some(),
            "repeat" => {
                let mut names = vec![self.name(Expected::Variable)?];
                while self.eat(",") && !self.at(";") && !self.is_empty() {
                    names.push(self.name(Expected::Variable)?);
                }
                pi.repeat.replace(names).is_some()
            }
            "group" => {
                let header = Header {
                    attributes,
                    visibility: quote::quote!(pub),
                    name: self.name(Expected::GroupName)?,
                };
                self.expect("=")?;
                pi.groups.push((header, self.expr()?));
                false
            }
            "expect" => {
                let count = match self.peek().map(|token| &token.kind) {
                    Some(TokenKind::Literal(text)) => text.parse().ok(),
                    _ => None,
                };
                let count = count.ok_or_else(|| self.expected(Expected::GroupCount))?;
                pi.expect.replace((count, self.advance(1)[0].span)).is_some()
            }
            _ => return Err(unexpected),
        };
        if repeated {
            Err(Diagnostic::mistake(keyword.span, SyntaxMistake::RepeatedClause(keyword.text)))
        } else {
            Ok(())
        }
    }
}

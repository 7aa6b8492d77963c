//! The grammar of attributes, visibility and `use` trees.

use proc_macro2::{Delimiter, TokenStream};

use super::parser::{Parsed, Parser};
use super::{Attributes, Import, Name, Span, Token, TokenKind, to_stream, tokens_text, unquote};
use crate::diagnostic::{Diagnostic, Expected, SyntaxMistake};

impl<'t> Parser<'t> {
    pub fn attributes(&mut self) -> Parsed<Attributes> {
        let mut attributes = Attributes::default();
        while self.at("#") {
            let Some(mut content) =
                self.rest.get(1).and_then(|token| token.group(Delimiter::Bracket))
            else {
                let error = Diagnostic::mistake(self.here(), SyntaxMistake::MalformedAttribute);
                self.advance(1);
                return Err(error);
            };
            if let [Token { kind: TokenKind::Group(Delimiter::None, fragment), .. }] = content {
                content = fragment;
            }
            let whole = self.advance(2);
            if let Err(error) = record(&mut attributes, content, whole) {
                self.errors.push(error);
            }
        }
        Ok(attributes)
    }

    /// The attributes of something inside a function, which is emitted without any.
    pub fn inner_item_attributes(&mut self) -> Parsed<Attributes> {
        let before = self.rest;
        let attributes = self.attributes()?;
        let taken = &before[..before.len() - self.rest.len()];
        self.allowances
            .extend(taken.iter().filter_map(|token| allowance(token.group(Delimiter::Bracket)?)));
        Ok(attributes)
    }

    /// Parses something that may carry attributes. `None` if a `#[cfg]` leaves it out.
    pub fn if_enabled<T>(
        &mut self,
        parse: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<Option<T>> {
        if !self.inner_item_attributes()?.disabled {
            return parse(self).map(Some);
        }
        let (errors, imports) = (self.errors.len(), self.imports.len());
        parse(self)?;
        self.errors.truncate(errors);
        self.imports.truncate(imports);
        Ok(None)
    }

    /// The system named by a leading `#![system(..)]`.
    pub fn inner_attributes(&mut self) -> Option<Name> {
        let mut system = None;
        while let [hash, bang, group, ..] = self.rest
            && let (true, Some(content)) =
                (hash.is_punct('#') && bang.is_punct('!'), group.group(Delimiter::Bracket))
        {
            self.advance(3);
            match content.first().and_then(Token::word) {
                Some("system") if system.is_none() => {
                    system = system_name(content).map_err(|e| self.errors.push(e)).ok()
                }
                Some("allow") => self.allowances.extend(allowance(content)),
                Some("doc") => {}
                _ => {
                    self.errors.push(Diagnostic::mistake(group.span, SyntaxMistake::InnerAttribute))
                }
            }
        }
        system
    }

    pub fn visibility(&mut self) -> TokenStream {
        if self.peek_word() != Some("pub") {
            return TokenStream::new();
        }
        let scope =
            self.rest.get(1).and_then(|token| token.group(Delimiter::Parenthesis)?.first()?.word());
        to_stream(
            self.advance(1 + usize::from(matches!(scope, Some("crate" | "super" | "self" | "in")))),
        )
    }

    pub fn use_item(
        &mut self,
        visibility: TokenStream,
        scope: Option<Span>,
        disabled: bool,
    ) -> Parsed<()> {
        self.advance(1);
        let mut leaves = Vec::new();
        self.use_tree(Vec::new(), &mut leaves)?;
        self.expect(";")?;
        for (path, name) in leaves.into_iter().filter(|_| !disabled) {
            let segments =
                path.iter().filter_map(|token| token.word()).map(str::to_owned).collect();
            let path = path.iter().map(|token| token.tree.clone()).collect();
            self.imports.push(Import {
                visibility: visibility.clone(),
                path,
                segments,
                name,
                scope,
            });
        }
        Ok(())
    }

    fn use_tree(
        &mut self,
        mut path: Vec<&'t Token>,
        leaves: &mut Vec<(Vec<&'t Token>, Name)>,
    ) -> Parsed<()> {
        loop {
            if self.at("::") {
                path.extend(self.advance(2));
            }
            if self.at("*") {
                return Err(Diagnostic::mistake(self.here(), SyntaxMistake::GlobImport));
            }
            if self.at_group(Delimiter::Brace) {
                let branches = |p: &mut Self| p.list(|p| p.use_tree(path.clone(), leaves));
                return self.nested(|p| p.inside(Delimiter::Brace, branches)).map(drop);
            }
            let token = self.peek();
            let mut name = self.name(Expected::Path)?;
            path.extend(token);
            if self.at("::") {
                continue;
            }
            if name.text == "self" && path.len() > 3 {
                path.truncate(path.len() - 3);
                name.text = path.last().and_then(|token| token.word()).unwrap_or("self").to_owned();
            }
            leaves
                .push((path, if self.eat_word("as") { self.name(Expected::Name)? } else { name }));
            return Ok(());
        }
    }
}

fn record(attributes: &mut Attributes, content: &[Token], whole: &[Token]) -> Parsed<()> {
    let span = whole[0].span.to(whole[1].span);
    let name = content.first().and_then(Token::word).unwrap_or_default();
    let flag = match name {
        "batch" => &mut attributes.batch,
        "generic" => &mut attributes.generic,
        "fast" => &mut attributes.fast,
        "uom" => &mut attributes.uom,
        "quantities" => &mut attributes.quantities,
        "with_unit" => &mut attributes.with_unit,
        "system" if attributes.system.is_some() => {
            return Err(Diagnostic::mistake(span, SyntaxMistake::SecondSystem));
        }
        "system" => return system_name(content).map(|name| attributes.system = Some(name)),
        "cfg" => {
            attributes.disabled |= tokens_text(content) == super::cfg::FALSE;
            attributes.conditional = true;
            return Ok(());
        }
        _ => {
            attributes.decides_inlining |=
                matches!(name, "inline" | "cold" | "no_mangle" | "export_name" | "unsafe");
            if let ("derive", [_, Token { kind: TokenKind::Group(_, traits), .. }]) =
                (name, content)
            {
                attributes.derives_default |= traits.iter().any(|t| t.word() == Some("Default"));
            }
            if let ("doc", [_, _, Token { kind: TokenKind::Literal(text), .. }]) = (name, content) {
                attributes.docs.push(unquote(text));
            }
            attributes.rust.extend(to_stream(whole));
            return Ok(());
        }
    };
    *flag = Some(span);
    if content.len() > 1 {
        Err(Diagnostic::mistake(span, SyntaxMistake::AttributeArguments(name.into())))
    } else {
        Ok(())
    }
}

/// An `allow` or `expect` as an attribute that allows its lints.
fn allowance(content: &[Token]) -> Option<TokenStream> {
    let [name, lints] = content else { return None };
    let lints = &lints.tree;
    matches!(name.word()?, "allow" | "expect").then(|| quote::quote!(#[allow #lints]))
}

fn system_name(content: &[Token]) -> Parsed<Name> {
    match content.get(1).and_then(|token| token.group(Delimiter::Parenthesis)) {
        Some([token @ Token { kind: TokenKind::Word(word), .. }]) if content.len() == 2 => {
            Ok(Name::new(word, token.span))
        }
        _ => Err(Diagnostic::mistake(content[0].span, SyntaxMistake::SystemArguments)),
    }
}

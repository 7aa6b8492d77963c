//! A module under `#[checked]`, split into one block and the ordinary Rust beside it.

use std::collections::BTreeSet;

use proc_macro2::{Delimiter, Group, TokenStream};
use quote::{ToTokens, quote};

use super::parser::Parser;
use super::{Import, Token, TokenKind, to_stream};
use crate::diagnostic::{Diagnostic, SyntaxMistake};

pub struct Module {
    /// Its functions, constants, structs and their `impl`s, with the imports that they mention.
    pub block: TokenStream,
    pub errors: Vec<Diagnostic>,
    /// Everything before the braces.
    heading: TokenStream,
    braces: proc_macro2::Span,
    rust: TokenStream,
}

impl Module {
    /// `None` if the tokens are some other item.
    pub fn read(tokens: &[Token]) -> Option<Self> {
        let item = Written::new(tokens);
        let [keyword, _, braces] = item.declaration else { return None };
        let body = braces.group(Delimiter::Brace).filter(|_| keyword.word() == Some("mod"))?;
        let mut module = Self {
            block: TokenStream::new(),
            errors: Vec::new(),
            heading: TokenStream::new(),
            braces: braces.tree.span(),
            rust: TokenStream::new(),
        };
        for attribute in item.attributes.chunks(2) {
            let brackets = &attribute[1].tree;
            match attribute_name(&attribute[1]) {
                Some("system") => module.block.extend(quote!(#!#brackets)),
                _ => module.heading.extend(to_stream(attribute)),
            }
        }
        module.heading.extend(to_stream(&tokens[item.attributes.len()..tokens.len() - 1]));
        module.divide(&split(body));
        Some(module)
    }

    /// The module, with `expansion` in place of its block.
    pub fn around(&self, expansion: &TokenStream) -> TokenStream {
        let Self { heading, rust, .. } = self;
        let mut braces = Group::new(Delimiter::Brace, quote!(#rust #expansion));
        braces.set_span(self.braces);
        quote!(#heading #braces)
    }

    fn divide(&mut self, items: &[Written]) {
        let plain_types: Vec<&str> = items.iter().filter_map(Written::plain_type).collect();
        let mut mentioned = BTreeSet::new();
        for item in items.iter().filter(|item| item.is_checked(&plain_types)) {
            self.collect_mentions(item.whole, &mut mentioned);
        }
        let is_mentioned = |import: &Import| mentioned.contains(import.name.text.as_str());
        for item in items {
            let imports = item.imports();
            if item.is_checked(&plain_types) {
                self.block.extend(to_stream(item.whole));
            } else if !imports.iter().any(is_mentioned) {
                self.rust.extend(to_stream(item.whole));
            } else {
                let before = to_stream(&item.whole[..=item.whole.len() - item.declaration.len()]);
                for import in &imports {
                    let (path, name) = (&import.path, import.name.ident());
                    let side = if is_mentioned(import) { &mut self.block } else { &mut self.rust };
                    quote!(#before #path as #name;).to_tokens(side);
                }
            }
        }
    }

    /// The words that begin a path in checked code.
    fn collect_mentions<'t>(&mut self, mut tokens: &'t [Token], words: &mut BTreeSet<&'t str>) {
        while let [first, rest @ ..] = tokens {
            tokens = match (&first.kind, rest) {
                (TokenKind::Punct('#', _), [brackets, rest @ ..]) => {
                    match attribute_name(brackets) {
                        Some("system") => self.collect_mentions(contents(brackets), words),
                        Some("checked") => self
                            .errors
                            .push(Diagnostic::mistake(brackets.span, SyntaxMistake::CheckedTwice)),
                        _ => {}
                    }
                    rest
                }
                (TokenKind::Word(word), [bang, arguments, rest @ ..])
                    if word == "unchecked" && bang.is_punct('!') =>
                {
                    let ty = contents(arguments).split(|token| token.is_punct(',')).next();
                    self.collect_mentions(ty.unwrap_or_default(), words);
                    rest
                }
                (TokenKind::Word(word), _) => {
                    words.insert(word);
                    rest
                }
                (TokenKind::Punct('.', _), [dot, rest @ ..]) if dot.is_punct('.') => rest,
                (TokenKind::Punct('.', _), [member, rest @ ..]) if member.word().is_some() => rest,
                (TokenKind::Punct(':', _), [colon, segment, rest @ ..])
                    if colon.is_punct(':') && segment.word().is_some_and(|w| w != "unchecked") =>
                {
                    rest
                }
                _ => {
                    self.collect_mentions(contents(first), words);
                    rest
                }
            };
        }
    }
}

/// One of Rust's items.
struct Written<'t> {
    whole: &'t [Token],
    attributes: &'t [Token],
    /// What follows the attributes and visibility.
    declaration: &'t [Token],
}

impl<'t> Written<'t> {
    fn new(whole: &'t [Token]) -> Self {
        let is_attribute = |pair: &&[Token]| pair[0].is_punct('#') && !pair[1].is_punct('!');
        let count = whole.chunks_exact(2).take_while(is_attribute).count();
        let (attributes, rest) = whole.split_at(2 * count);
        let mut parser = Parser::new(rest);
        parser.visibility();
        Self { whole, attributes, declaration: parser.rest }
    }

    fn word(&self, position: usize) -> Option<&'t str> {
        self.declaration.get(position)?.word()
    }

    fn is_function(&self) -> bool {
        let is_qualifier = |token: &&Token| {
            matches!(token.word(), Some("const" | "async" | "unsafe" | "extern"))
                || matches!(token.kind, TokenKind::Literal(_))
        };
        self.word(self.declaration.iter().take_while(is_qualifier).count()) == Some("fn")
    }

    /// The name of an enum, or of a struct without fields.
    fn plain_type(&self) -> Option<&'t str> {
        let has_no_fields = self.declaration.get(2).is_some_and(|token| token.is_punct(';'));
        let keyword = self.word(0)?;
        self.word(1).filter(|_| keyword == "enum" || keyword == "struct" && has_no_fields)
    }

    fn is_checked(&self, plain_types: &[&str]) -> bool {
        let is_plain = |word: &str| word == "for" || plain_types.contains(&word);
        match self.word(0) {
            Some("const") => self.word(1) != Some("_"),
            Some("struct") => self.plain_type().is_none(),
            Some("impl") => !self.declaration.iter().filter_map(Token::word).any(is_plain),
            _ => self.is_function(),
        }
    }

    /// What a `use` names, unless it has a glob.
    fn imports(&self) -> Vec<Import> {
        let mut parser = Parser::new(self.declaration);
        match self.word(0) {
            Some("use") if parser.use_item(TokenStream::new(), None, false).is_ok() => {
                parser.imports
            }
            _ => Vec::new(),
        }
    }

    /// How many tokens the first item of `whole` has.
    fn length(&self) -> usize {
        let ends_with_semicolon = matches!(self.word(0), Some("const" | "static" | "type" | "use"))
            && !self.is_function();
        let is_last = |(position, token): (usize, &Token)| match &token.kind {
            TokenKind::Punct(symbol, _) => *symbol == ';',
            // An inner attribute, and an item that a `macro_rules!` has passed on.
            TokenKind::Group(Delimiter::Bracket, _) => self.declaration[0].is_punct('#'),
            TokenKind::Group(Delimiter::None, _) => position == 0,
            TokenKind::Group(Delimiter::Brace, _) => {
                let next = self.declaration.get(position + 1);
                let is_argument = next.is_some_and(|next| next.is_punct('>') || next.is_punct(','));
                !ends_with_semicolon && !is_argument
            }
            _ => false,
        };
        let last = self.declaration.iter().enumerate().position(is_last);
        self.whole.len() - last.map_or(0, |last| self.declaration.len() - last - 1)
    }
}

fn split(mut tokens: &[Token]) -> Vec<Written<'_>> {
    let mut items = Vec::new();
    while !tokens.is_empty() {
        let (item, rest) = tokens.split_at(Written::new(tokens).length());
        items.push(Written::new(item));
        tokens = rest;
    }
    items
}

fn contents(token: &Token) -> &[Token] {
    match &token.kind {
        TokenKind::Group(_, inner) => inner,
        _ => &[],
    }
}

/// The last segment of an attribute's path.
fn attribute_name(brackets: &Token) -> Option<&str> {
    let is_path = |token: &&Token| token.word().is_some() || token.is_punct(':');
    contents(brackets).iter().take_while(is_path).last()?.word()
}

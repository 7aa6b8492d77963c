//! The pass over a file's tokens.

use std::path::PathBuf;

use dimensia_compiler::report::Form;
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};

use super::attribute::Attribute;
use super::modules::Folders;
use super::tokens::{
    implemented_type, is_group, is_punct, is_word, item_length, leading_path, plain,
};
use super::{CrateId, Forest, ScopeId, Site, uses};
use crate::model::{Location, Remark};

pub(super) struct Scanner<'a> {
    pub forest: &'a mut Forest,
    pub krate: CrateId,
    /// The files being scanned, outermost first.
    pub open_files: Vec<PathBuf>,
}

/// Where the scanner is.
#[derive(Clone)]
pub(super) struct Context {
    pub scope: ScopeId,
    pub path: Vec<String>,
    pub conditions: Vec<String>,
    pub file: String,
    pub folders: Folders,
    pub template: Option<String>,
}

/// What has been seen of the current item or statement.
#[derive(Default)]
struct Head {
    start: usize,
    attributes: Vec<Attribute>,
    public: bool,
    /// The name that it adds to the path of whatever is inside it.
    label: Option<String>,
}

impl Context {
    pub fn location(&self, span: Span) -> Location {
        Location { file: self.file.clone(), line: span.start().line }
    }

    fn inside(&self, head: &Head) -> Self {
        let mut inner = self.clone();
        inner.path.extend(head.label.clone());
        inner.conditions.extend(head.attributes.iter().filter_map(Attribute::condition));
        inner
    }
}

impl<'a> Scanner<'a> {
    pub fn new(forest: &'a mut Forest, krate: CrateId) -> Self {
        Self { forest, krate, open_files: Vec::new() }
    }

    pub fn problem(&mut self, location: Location, text: String) {
        self.forest.crates[self.krate].problems.push(Remark { location, text });
    }

    pub fn scan(&mut self, stream: TokenStream, mut context: Context) {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        let (mut at, mut head) = (0, Head::default());
        while at < tokens.len() {
            match &tokens[at..] {
                [hash, bang, TokenTree::Group(brackets), ..]
                    if is_punct(hash, '#') && is_punct(bang, '!') =>
                {
                    context.conditions.extend(
                        Attribute::read(brackets, at).iter().filter_map(Attribute::condition),
                    );
                    at += 3;
                    head.start = at;
                }
                [hash, TokenTree::Group(brackets), ..] if is_punct(hash, '#') => {
                    let attributes = Attribute::read(brackets, at);
                    for attribute in attributes.iter().filter(|attribute| attribute.may_be_macro())
                    {
                        self.attribute(
                            attribute,
                            &tokens[head.start..],
                            head.start,
                            &context.inside(&head),
                        );
                    }
                    head.attributes.extend(attributes);
                    at += 2;
                }
                rest => {
                    at += self.step(rest, &mut head, &context);
                    let last = &tokens[at - 1];
                    let ends_field = is_punct(last, ',') && head.label.is_none();
                    if is_punct(last, ';') || is_group(last, Delimiter::Brace) || ends_field {
                        head = Head { start: at, ..Head::default() };
                    }
                }
            }
        }
    }

    /// Deals with what `rest` begins with, and says how many tokens that was.
    fn step(&mut self, rest: &[TokenTree], head: &mut Head, context: &Context) -> usize {
        let word =
            if let TokenTree::Ident(word) = &rest[0] { word.to_string() } else { String::new() };
        let declares = context.template.is_none();
        match (word.as_str(), rest) {
            ("pub", _) => head.public = true,
            ("mod", [_, TokenTree::Ident(name), body, ..]) if declares => {
                self.module(name, body, &head.attributes, context.inside(head));
                return 3;
            }
            // `use<'a>` is a bound.
            ("use", [_, next, ..]) if declares && !is_punct(next, '<') => {
                return self.import(rest, 1, Vec::new(), head, context);
            }
            ("extern", [_, next, ..]) if declares && is_word(next, "crate") => {
                return self.import(rest, 2, vec![String::new()], head, context);
            }
            ("macro_rules", [_, _, TokenTree::Ident(name), TokenTree::Group(body), ..]) => {
                self.scan(
                    body.stream(),
                    Context { template: Some(plain(name)), ..context.inside(head) },
                );
                return 4;
            }
            ("fn" | "trait", [_, TokenTree::Ident(name), ..]) => head.label = Some(plain(name)),
            ("impl", _) if head.label.is_none() => {
                head.label = implemented_type(&rest[..item_length(rest)])
            }
            (_, [TokenTree::Group(group), ..]) => self.group(group, context.inside(head)),
            // A keyword is no part of a path that follows it.
            ("return" | "break" | "in" | "if" | "while" | "match" | "mut", _) => {}
            _ => return self.path_or_macro(rest, head, context),
        }
        1
    }

    fn import(
        &mut self,
        rest: &[TokenTree],
        skip: usize,
        prefix: Vec<String>,
        head: &Head,
        context: &Context,
    ) -> usize {
        let end = rest.iter().position(|token| is_punct(token, ';')).unwrap_or(rest.len());
        let found = &mut self.forest.scopes[context.scope].uses;
        uses::flatten(&rest[skip..end], prefix, head.public, found);
        end
    }

    fn group(&mut self, group: &Group, mut context: Context) {
        if group.delimiter() == Delimiter::Brace {
            context.scope = self.forest.add_scope(self.krate, Some(context.scope), false);
        }
        self.scan(group.stream(), context);
    }

    fn path_or_macro(&mut self, rest: &[TokenTree], head: &Head, context: &Context) -> usize {
        let (path, length) = leading_path(rest);
        let (Some(name), [bang, TokenTree::Group(arguments), ..]) = (path.last(), &rest[length..])
        else {
            return length.max(1);
        };
        if !is_punct(bang, '!') {
            return length;
        }
        let mut context = context.inside(head);
        match name.as_str() {
            "stringify" | "quote" | "quote_spanned" | "parse_quote" => {}
            "include" if context.template.is_none() => self.include(arguments, context),
            _ => {
                self.site(path, Form::Block, arguments.stream(), rest[0].span(), &context);
                // What a `with` expression imports is not seen outside it.
                if arguments.stream().into_iter().any(|token| is_word(&token, "with")) {
                    context.scope = self.forest.add_scope(self.krate, Some(context.scope), false);
                }
                self.scan(arguments.stream(), context);
            }
        }
        length + 2
    }

    /// Records `attribute` with the item that `tokens`, from position `offset`, begin with.
    fn attribute(
        &mut self,
        attribute: &Attribute,
        tokens: &[TokenTree],
        offset: usize,
        context: &Context,
    ) {
        let (before, after) = tokens.split_at(attribute.position - offset);
        let item = before.iter().chain(&after[2..item_length(after)]).cloned().collect();
        let mut context = context.clone();
        context.conditions.extend(attribute.only_if.clone());
        self.site(attribute.path.clone(), Form::Attribute, item, attribute.span, &context);
    }

    fn site(
        &mut self,
        macro_path: Vec<String>,
        form: Form,
        tokens: TokenStream,
        span: Span,
        context: &Context,
    ) {
        let Context { scope, path, conditions, template, .. } = context.clone();
        let location = context.location(span);
        self.forest.scopes[scope].sites.push(self.forest.sites.len());
        self.forest.sites.push(Site {
            macro_path,
            form,
            tokens,
            scope,
            path,
            location,
            conditions,
            template,
        });
    }
}

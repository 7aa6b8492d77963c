//! The names in a body, each as a statement of its own.

use dimensia_units::catalogue;
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};

use super::{Editor, any, mutability};
use crate::emit::code::member;
use crate::emit::types::{Position, lifetime};
use crate::emit::{Emitter, spans};
use crate::ids::Id;
use crate::model::{Container, ImportId, Linear, Math, Ty, mathematical_constant};
use crate::syntax::{
    Arm, Block, Expr, ExprKind, LoopHead, Name, Pattern, PatternKind, Statement, ident,
};

/// The statements that stand for some of the user's code.
pub struct View<'v> {
    pub emitter: &'v Emitter<'v>,
    pub editor: &'v Editor<'v>,
    /// `f64`, or a generic parameter.
    real: TokenStream,
    /// The variables in scope.
    variables: Vec<&'v str>,
    pub out: TokenStream,
}

impl<'v> View<'v> {
    pub fn new(emitter: &'v Emitter<'v>, editor: &'v Editor<'v>, real: TokenStream) -> Self {
        let krate = &emitter.target.krate;
        Self { emitter, editor, real, variables: Vec::new(), out: quote!(use #krate::si;) }
    }

    /// What `write` adds, with its variables out of scope afterwards.
    fn apart(&mut self, write: &dyn Fn(&mut Self)) -> TokenStream {
        let (outer, known) = (std::mem::take(&mut self.out), self.variables.len());
        write(self);
        // A name that is begun at the very end must still fall inside.
        self.mention(blank());
        self.variables.truncate(known);
        std::mem::replace(&mut self.out, outer)
    }

    pub fn scoped(&mut self, write: &dyn Fn(&mut Self)) {
        let inner = self.apart(write);
        self.out.extend(quote!({ #inner };));
    }

    /// A value of whichever type is wanted, that holds the names in `source`.
    fn argument(&mut self, source: &'v Expr) -> TokenStream {
        let (inner, value) = (self.apart(&|view| view.expr(source)), any(quote!(_)));
        quote!({ #inner #value })
    }

    fn arguments(&mut self, sources: &'v [Expr]) -> TokenStream {
        let mut list = TokenStream::new();
        for source in sources {
            list.extend([self.argument(source), quote!(,)]);
        }
        quote!((#list))
    }

    pub fn mention(&mut self, value: TokenStream) {
        self.out.extend(quote!(let _ = &#value;));
    }

    fn all(&mut self, sources: &'v [Expr]) {
        for source in sources {
            self.expr(source);
        }
    }

    fn ty(&self, ty: &Ty, real: &TokenStream) -> TokenStream {
        spans::at(&self.emitter.ty(ty, real, Position::Body), Span::call_site())
    }

    pub fn block(&mut self, block: &'v Block) {
        for (index, import) in self.emitter.source.imports.iter().enumerate() {
            if import.scope.is_some_and(|scope| scope.coincides(block.span)) {
                self.out.extend(self.emitter.local_import(ImportId::new(index)));
            }
        }
        for statement in &block.statements {
            self.statement(statement);
        }
        if let Some(tail) = &block.tail {
            self.expr(tail);
        }
    }

    fn statement(&mut self, statement: &'v Statement) {
        match statement {
            Statement::Let { pattern, ty, value } => {
                if let Some(ty) = ty {
                    self.written_type(ty);
                }
                if let Some(value) = value {
                    self.expr(value);
                }
                self.bind(pattern);
            }
            Statement::Const { name, ty, value } => {
                self.written_type(ty);
                self.expr(value);
                let known = self.editor.type_at(name).unwrap_or(&Ty::Error);
                let ty = self.emitter.ty(known, &quote!(f64), Position::Signature);
                let (name, ty) = (name.ident(), spans::at(&ty, Span::call_site()));
                self.out.extend(quote!(const #name: #ty = loop {};));
            }
            Statement::Expr(value) => self.expr(value),
        }
    }

    pub fn expr(&mut self, source: &'v Expr) {
        use ExprKind as K;
        match &source.kind {
            K::Quantity(_, unit) => self.units(unit),
            K::Path(path) => self.mention(self.path(path)),
            K::Call(path, arguments) => self.call(path, arguments),
            K::Field(owner, name) => {
                self.expr(owner);
                self.member(name, None);
            }
            K::Method { receiver, name, turbofish, arguments } => {
                self.expr(receiver);
                self.member(name, Some(arguments));
                if let Some(ty) = turbofish {
                    self.written_type(ty);
                }
            }
            K::Struct { name, fields, rest } => {
                self.struct_literal(name, fields);
                if let Some(rest) = rest {
                    self.expr(rest);
                }
            }
            K::ArrayRepeat(element, length) => {
                self.expr(element);
                self.length(length);
            }
            K::Cast(value, ty) => {
                self.expr(value);
                self.written_type(ty);
            }
            K::Closure { parameters, result, body, .. } => self.scoped(&|view| {
                for (pattern, ty) in parameters {
                    if let Some(ty) = ty {
                        view.written_type(ty);
                    }
                    view.bind(pattern);
                }
                if let Some(ty) = result {
                    view.written_type(ty);
                }
                view.expr(body);
            }),
            K::Block(block) => self.scoped(&|view| view.block(block)),
            K::Match(value, arms) => {
                self.expr(value);
                for arm in arms {
                    self.scoped(&|view| view.arm(arm));
                }
            }
            K::Loop { label, head, body } => self.repetition(label.as_ref(), head, body),
            K::Break(Some(label), _) | K::Continue(Some(label)) => {
                let label = lifetime(&label.text, label.span.first);
                self.out.extend(quote!(if false { break #label; };));
                self.children(source);
            }
            K::Assert { message, .. } => {
                self.children(source);
                self.out.extend(quote!(if false { ::core::panic!(#message); };));
            }
            K::Unchecked(ty, rust) => {
                self.written_type(ty);
                self.mention(quote!({ #rust }));
            }
            _ => self.children(source),
        }
    }

    fn children(&mut self, source: &'v Expr) {
        for child in source.children() {
            self.expr(child);
        }
    }

    fn arm(&mut self, arm: &'v Arm) {
        self.bind(&arm.pattern);
        if let Some(guard) = &arm.guard {
            self.expr(guard);
        }
        self.expr(&arm.body);
    }

    fn repetition(&mut self, label: Option<&Name>, head: &'v LoopHead, body: &'v Block) {
        if let LoopHead::While(value) | LoopHead::For(_, value) = head {
            self.expr(value);
        }
        let body = self.apart(&|view| {
            if let LoopHead::For(pattern, _) = head {
                view.bind(pattern);
            }
            view.block(body);
        });
        if let Some(label) = label {
            self.out.extend([lifetime(&label.text, label.span.first), quote!(:)]);
        }
        self.out.extend(quote!(while false { #body };));
    }

    /// Whether `name` is something that the user has declared.
    fn is_own(&self, name: &Name) -> bool {
        self.variables.contains(&name.bare()) || self.editor.declares(name)
    }

    fn path(&self, path: &[Name]) -> TokenStream {
        let mut tokens = path[0].ident().into_token_stream();
        match path {
            [name] if name.is_missing() => return blank(),
            [module, symbol] if module.text == "si" => {
                let constant = catalogue::constant_identifier(symbol.bare());
                let constant = ident(constant.unwrap_or(&symbol.text), symbol.span.first);
                return quote!(#tokens::#constant);
            }
            [name] if !self.is_own(name) && mathematical_constant(name.bare()).is_some() => {
                return quote!(::core::f64::consts::#tokens);
            }
            _ => {}
        }
        for name in &path[1..] {
            let name = name.ident();
            tokens.extend(quote!(::#name));
        }
        tokens
    }

    fn call(&mut self, path: &[Name], arguments: &'v [Expr]) {
        let (first, callee) = (&path[0], self.path(path));
        let is_variable = self.variables.contains(&first.bare());
        if !is_variable && (first.text == "Self" || self.editor.declares(first)) {
            let arguments = self.arguments(arguments);
            return self.mention(quote!(#callee #arguments));
        }
        let text = if path.len() == 1 && !is_variable { first.bare() } else { "" };
        if is_method_of_f64(text) {
            self.mention(quote!(f64::#callee));
        } else if is_only_in_formulas(text) {
            self.mention(quote!(()));
        } else {
            self.mention(callee);
        }
        self.all(arguments);
    }

    /// A field or method, of a value that has the type which the checker found before the dot.
    fn member(&mut self, name: &Name, arguments: Option<&'v [Expr]>) {
        let inference = &self.emitter.program.inference;
        let ty = inference.referent(self.editor.type_at(name).unwrap_or(&Ty::Error));
        let real = quote!(f64);
        let owner = any(match &ty {
            Ty::Of(Container::Iterator, item) => {
                let item = self.ty(item, &real);
                quote!(::core::iter::Empty<#item>)
            }
            Ty::Of(Container::Slice, _) | Ty::Text => self.ty(&ty.clone().borrowed(true), &real),
            _ => self.ty(&ty, &real),
        });
        let is_position = name.text.starts_with(|c: char| c.is_ascii_digit());
        if is_position || name.is_missing() || arguments.is_some() && rust_lacks(&ty, name.bare()) {
            self.mention(owner);
            return self.all(arguments.unwrap_or_default());
        }
        let (name, arguments) = (name.ident(), arguments.map(|list| self.arguments(list)));
        self.mention(quote!(#owner.#name #arguments));
    }

    fn struct_literal(&mut self, name: &Name, fields: &'v [(Name, Expr)]) {
        let mut list = TokenStream::new();
        for (field, value) in fields {
            list.extend(member_at(field));
            // In a shorthand, one token is both the field and the variable.
            if !value.span.coincides(field.span) {
                list.extend([quote!(:), self.argument(value)]);
            }
            list.extend(quote!(,));
        }
        let (name, rest) = (name.ident(), any(quote!(_)));
        self.mention(quote!(#name { #list ..#rest }));
    }

    /// Counts a variable that is declared outside the view.
    pub fn declare(&mut self, name: &'v Name) {
        self.variables.push(name.bare());
    }

    pub fn bind(&mut self, pattern: &'v Pattern) {
        match &pattern.kind {
            PatternKind::Binding { name, .. } => {
                let (ty, variable) = (self.editor.type_at(name), name.ident());
                if ty.is_none() && name.text.starts_with(char::is_uppercase) {
                    return self.mention(quote!(#variable));
                }
                let value = any(self.ty(ty.unwrap_or(&Ty::Error), &self.real));
                let mutable = mutability(pattern);
                self.out.extend(quote!(let #mutable #variable = #value;));
                self.declare(name);
            }
            PatternKind::Tuple(parts) | PatternKind::Array(parts) => {
                for part in parts {
                    self.bind(part);
                }
            }
            PatternKind::Struct(name, fields) => self.bind_fields(name, fields),
            PatternKind::Reference { target: inner, .. } | PatternKind::Some(inner) => {
                self.bind(inner)
            }
            PatternKind::Integers(tokens) => {
                let value = any(quote!(_));
                self.out.extend(quote!(if let #tokens = #value {};));
            }
            PatternKind::Wildcard | PatternKind::None | PatternKind::Bool(_) => {}
        }
    }

    fn bind_fields(&mut self, name: &Name, fields: &'v [(Name, Pattern)]) {
        let (owner, value) = (name.ident(), any(quote!(_)));
        self.out.extend(quote!(let #owner { .. } = #value;));
        let owner = ident(&name.text, Span::call_site());
        for (field, part) in fields {
            let member = member_at(field);
            match part.as_name() {
                Some(variable) if variable.span.coincides(field.span) => {
                    let mutable = mutability(part);
                    self.out.extend(quote!(let #owner { #mutable #member, .. } = #value;));
                    self.declare(variable);
                }
                _ => {
                    self.out.extend(quote!(let #owner { #member: _, .. } = #value;));
                    self.bind(part);
                }
            }
        }
    }
}

/// What stands where a name may be typed. It is as long as a keyword that may begin the name.
fn blank() -> TokenStream {
    quote!(100_000_000)
}

fn is_method_of_f64(name: &str) -> bool {
    Math::named(name).is_some() || matches!(name, "powi" | "powf")
}

fn is_only_in_formulas(function: &str) -> bool {
    Linear::named(function).is_some() || matches!(function, "diff" | "grad" | "integral" | "pow")
}

/// Whether the language has this method where Rust does not.
fn rust_lacks(receiver: &Ty, method: &str) -> bool {
    match receiver {
        Ty::Number(_) => method == "pow",
        Ty::Of(Container::Array(_) | Container::Slice | Container::Vec, _) => {
            Linear::named(method).is_some()
        }
        Ty::Of(Container::Matrix(..), _) => {
            !matches!(method, "iter" | "iter_mut" | "map" | "len")
                && crate::model::METHODS.iter().any(|row| row.names.contains(&method))
        }
        _ => false,
    }
}

fn member_at(name: &Name) -> TokenStream {
    spans::at(&member(&name.text), name.span.first)
}

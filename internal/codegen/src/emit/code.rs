//! Expressions.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::types::{Position, size};
use super::{Emitter, names, spans};
use crate::code::{Code, Domain, Op, Routine, RoutineId};
use crate::diagnostic::Diagnostic;
use crate::ids::{Id, List};
use crate::model::{Class, LocalId, Locals, OwnerId, Place, Rust, Ty};
use crate::syntax::{Comparison, Name, Operator, Panic, Span as Range, ident};

/// How tightly an expression binds, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Binding {
    /// Needs parentheses as any operand.
    Loose,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Prefix,
    Atom,
}

/// Writes the code of one routine.
pub struct Writer<'w> {
    pub emitter: &'w Emitter<'w>,
    pub locals: &'w Locals,
    pub names: List<LocalId, Ident>,
    /// `f64`, or a generic parameter.
    pub real: TokenStream,
    pub is_generic: bool,
    pub is_const: bool,
    /// What the body must begin with, for its locals to have their names and their warnings.
    pub prelude: TokenStream,
    /// The `const` parameters that calls pass on, where Rust could not infer them.
    pub lengths: Vec<Ident>,
    /// The item's name, for errors about it as a whole.
    pub owner: &'w Name,
    /// The user's tokens that the code being written stands for.
    pub span: Range,
    pub errors: Vec<Diagnostic>,
}

pub fn operator(operator: Operator) -> (TokenStream, Binding) {
    match operator {
        Operator::Add => (quote!(+), Binding::Sum),
        Operator::Subtract => (quote!(-), Binding::Sum),
        Operator::Multiply => (quote!(*), Binding::Product),
        Operator::Divide => (quote!(/), Binding::Product),
        Operator::Remainder => (quote!(%), Binding::Product),
        Operator::And => (quote!(&&), Binding::And),
        Operator::Or => (quote!(||), Binding::Or),
    }
}

pub fn member(name: &str) -> TokenStream {
    name.parse().map_or_else(
        |_| ident(name, Span::call_site()).into_token_stream(),
        |position| Literal::usize_unsuffixed(position).into_token_stream(),
    )
}

/// The name of the copy of a function that is this routine.
pub fn variant_name(name: &Name, routine: RoutineId) -> Ident {
    format_ident!("__{}_{}", name.bare(), routine.index(), span = name.span.first)
}

impl<'w> Writer<'w> {
    pub fn new(
        emitter: &'w Emitter<'w>,
        routine: &'w Routine,
        owner: &'w Name,
        generic: Option<TokenStream>,
    ) -> Self {
        let outside = names::outside_words(emitter.library, routine);
        let mut names = names::local_names(
            &routine.locals,
            &emitter.item_names,
            &outside,
            routine.is_rewritten,
            owner.span.first,
        );
        let mut prelude = names::hide_constants(&routine.locals, &outside);
        prelude.extend(names::account_for_uses(routine, &mut names));
        Self {
            emitter,
            locals: &routine.locals,
            names,
            prelude,
            span: owner.span,
            lengths: Vec::new(),
            is_generic: generic.is_some(),
            real: generic.unwrap_or_else(|| quote!(f64)),
            is_const: false,
            owner,
            errors: Vec::new(),
        }
    }

    pub fn ty(&self, ty: &Ty) -> TokenStream {
        self.emitter.ty(ty, &self.real, Position::Body)
    }

    pub fn expr(&mut self, code: &Code) -> TokenStream {
        self.bound(code).0
    }

    pub fn all(&mut self, codes: &[Code]) -> Vec<TokenStream> {
        codes.iter().map(|code| self.expr(code)).collect()
    }

    /// `code`, in parentheses unless it binds at least as tightly as `least`.
    pub fn operand(&mut self, code: &Code, least: Binding) -> TokenStream {
        let (tokens, binding) = self.bound(code);
        if binding >= least { tokens } else { quote_spanned!(self.span_of(code).first=> (#tokens)) }
    }

    pub fn infix(
        &mut self,
        left: &Code,
        (symbol, binding): (TokenStream, Binding),
        right: &Code,
    ) -> (TokenStream, Binding) {
        let tighter = match binding {
            Binding::Or => Binding::And,
            Binding::And => Binding::Comparison,
            Binding::Comparison => Binding::Sum,
            Binding::Sum => Binding::Product,
            _ => Binding::Prefix,
        };
        let mut tokens =
            self.operand(left, if binding == Binding::Comparison { tighter } else { binding });
        tokens
            .extend([spans::at(&symbol, self.span_of(right).first), self.operand(right, tighter)]);
        (tokens, binding)
    }

    /// What stands between the braces of a block that is `code`.
    pub fn contents(&mut self, code: &Code) -> TokenStream {
        let parts =
            if matches!(code.op, Op::Block) { &code.args[..] } else { std::slice::from_ref(code) };
        let mut tokens = TokenStream::new();
        for (i, part) in parts.iter().enumerate() {
            if i + 1 < parts.len() || !matches!((&part.op, part.args.len()), (Op::Tuple, 0)) {
                tokens.extend(self.expr(part));
            }
            if i + 1 < parts.len() && !part.op.is_item() {
                tokens.extend(quote_spanned!(self.span_of(part).last=> ;));
            }
        }
        tokens
    }

    /// The user's tokens that `code` stands for, or else those of what it works on.
    pub fn span_of(&self, code: &Code) -> Range {
        fn own(code: &Code) -> Option<Range> {
            code.span.or_else(|| code.args.iter().find_map(own))
        }
        own(code).unwrap_or(self.span)
    }

    /// The type of real numbers, written here.
    pub fn real(&self) -> TokenStream {
        spans::at(&self.real, self.span.first)
    }

    /// A call of what dimensia holds at `path`. Its `$crate` would make rustc place it at the macro,
    /// but it gives an expression the span of parentheses that cover it.
    pub fn runtime(&self, path: TokenStream, arguments: &[TokenStream]) -> TokenStream {
        let (krate, at) = (&self.emitter.target.krate, self.span.first);
        let path = spans::at(&quote!(#krate::__private::#path), at);
        quote_spanned!(at=> (#path(#(#arguments),*)))
    }

    /// A name for a value that the macro keeps for a moment.
    pub fn hidden(&self, name: &str) -> Ident {
        spans::variable(&Ident::new(name, self.owner.span.first), self.span.first)
    }

    pub fn bound(&mut self, code: &Code) -> (TokenStream, Binding) {
        let span = self.span_of(code);
        let outer = std::mem::replace(&mut self.span, span);
        let written = self.operation(code);
        self.span = outer;
        written
    }

    fn operation(&mut self, code: &Code) -> (TokenStream, Binding) {
        let at = self.span.first;
        let args = &code.args[..];
        let prefix = |writer: &mut Self, mut symbol: TokenStream| {
            symbol.extend(writer.operand(&args[0], Binding::Prefix));
            (symbol, Binding::Prefix)
        };
        match &code.op {
            Op::Local(local) => {
                (spans::variable(&self.names[*local], at).into_token_stream(), Binding::Atom)
            }
            Op::CellPosition(_) => self.bound(&args[0]),
            Op::Convert(container) if self.is_const => {
                (self.convert_in_const(container, args), Binding::Loose)
            }
            Op::Negate | Op::NegateInteger
                if matches!(args[0].op, Op::Negate | Op::NegateInteger) =>
            {
                let inner = self.operand(&args[0], Binding::Atom);
                (quote_spanned!(at=> -#inner), Binding::Prefix)
            }
            Op::Negate | Op::NegateInteger => prefix(self, quote_spanned!(at=> -)),
            Op::Not => prefix(self, quote_spanned!(at=> !)),
            Op::Deref => prefix(self, quote_spanned!(at=> *)),
            Op::Borrow(mutable) => prefix(
                self,
                if *mutable { quote_spanned!(at=> &mut) } else { quote_spanned!(at=> &) },
            ),
            Op::Binary(Operator::And, Domain::Whole) => {
                self.infix(&args[0], (quote_spanned!(at=> &), Binding::Comparison), &args[1])
            }
            Op::Binary(Operator::Or, Domain::Whole) => {
                self.infix(&args[0], (quote_spanned!(at=> |), Binding::Comparison), &args[1])
            }
            Op::Binary(symbol, _) => self
                .by_extreme_constant(*symbol, args)
                .unwrap_or_else(|| self.infix(&args[0], operator(*symbol), &args[1])),
            Op::Mask(comparison) => self.mask(*comparison, args),
            Op::Compare(Comparison::NotEqual, Domain::Real) if matches!((&args[0].op, &args[1].op), (Op::Local(a), Op::Local(b)) if a == b) =>
            {
                let number = self.expr(&args[0]);
                (quote_spanned!(at=> f64::is_nan(#number)), Binding::Atom)
            }
            Op::Compare(comparison, _) => self.infix(
                &args[0],
                (comparison_symbol(*comparison), Binding::Comparison),
                &args[1],
            ),
            Op::Real(_)
            | Op::Power(_)
            | Op::Powi
            | Op::Math(_)
            | Op::Fast(_)
            | Op::ToReal
            | Op::ToInteger(..)
            | Op::Widen
            | Op::Select
            | Op::Kept { .. } => self.number(code),
            Op::Grid(op, grids) => self.grid(*op, grids, args),
            Op::Call { .. }
            | Op::CallClosure { .. }
            | Op::Method { .. }
            | Op::Convert(_)
            | Op::IntegerMethod(..)
            | Op::Library { .. }
            | Op::Total(..) => (self.call(code), Binding::Atom),
            _ => self.data(code).map_or_else(
                || (self.control(code), Binding::Loose),
                |tokens| (tokens, Binding::Atom),
            ),
        }
    }

    /// Literals, collections and their parts.
    fn data(&mut self, code: &Code) -> Option<TokenStream> {
        let at = self.span.first;
        let (args, krate, end) = (&code.args[..], &self.emitter.target.krate, self.span.last);
        Some(match &code.op {
            Op::Integer(digits, suffix) => {
                let literal: Literal =
                    format!("{digits}{}", suffix.unwrap_or_default()).parse().ok()?;
                spans::at(&literal.into_token_stream(), at)
            }
            Op::Bool(value) => spans::at(&value.to_token_stream(), at),
            Op::Verbatim(tokens) => tokens.clone(),
            Op::Outside(name) => {
                self.runtime(quote_spanned!(at=> integer), &[name.ident().into_token_stream()])
            }
            Op::Like => {
                let args = self.all(args);
                self.runtime(quote_spanned!(at=> like), &args)
            }
            Op::Typed(ty) => {
                let (ty, value) = (self.ty(ty), self.expr(&args[0]));
                quote_spanned!(at=> ::core::convert::identity::<#ty>(#value))
            }
            // Written so, an inherent function comes before the trait's.
            Op::Default(id) => {
                let path = self.struct_path(*id);
                quote_spanned!(at=> ({ #[allow(unused_imports)] use ::core::default::Default as _; #path::default() }))
            }
            Op::Const(index) => spans::at(&self.emitter.program.consts[*index].path, at),
            Op::Field(_, name) => {
                let (owner, name) =
                    (self.operand(&args[0], Binding::Atom), spans::at(&member(name), end));
                quote_spanned!(end=> #owner.#name)
            }
            Op::Index => {
                let (owner, index) = (self.operand(&args[0], Binding::Atom), self.expr(&args[1]));
                quote_spanned!(end=> #owner[#index])
            }
            Op::Unchecked(rust, ty) => {
                let (real, tokens) = (self.real(), &rust.tokens);
                if self.is_generic && ty.scalar().is_some_and(|scalar| scalar.class == Class::Real)
                {
                    return Some(self.widened(quote_spanned!(at=> { #tokens })));
                }
                let ty = self.emitter.ty(ty, &real, Position::Signature);
                quote_spanned!(at=> ::core::convert::identity::<#ty>({ #tokens }))
            }
            Op::Assert { by, message, copies } => {
                self.assertion(*by, args.first(), message, copies)
            }
            Op::Tuple
            | Op::Array
            | Op::ArrayRepeat(_)
            | Op::Vec
            | Op::VecRepeat
            | Op::WithCapacity
            | Op::Option
            | Op::Matrix(..) => {
                let (items, krate) = (self.all(args), spans::at(krate, at));
                match &code.op {
                    Op::Tuple => quote_spanned!(at=> (#(#items,)*)),
                    Op::Array => quote_spanned!(at=> [#(#items),*]),
                    Op::ArrayRepeat(length) => {
                        let length = size(length, Position::Signature);
                        quote_spanned!(at=> [#(#items)*; #length])
                    }
                    Op::Vec => quote_spanned!(at=> (#krate::__private::vec![#(#items),*])),
                    Op::VecRepeat => quote_spanned!(at=> (#krate::__private::vec![#(#items);*])),
                    Op::WithCapacity => {
                        self.runtime(quote_spanned!(at=> Vec::with_capacity), &items)
                    }
                    Op::Matrix(rows, columns) => self.matrix(rows, columns, &items),
                    _ if items.is_empty() => quote_spanned!(at=> ::core::option::Option::None),
                    _ => quote_spanned!(at=> ::core::option::Option::Some(#(#items)*)),
                }
            }
            _ => return None,
        })
    }

    pub fn struct_path(&self, id: OwnerId) -> Option<TokenStream> {
        Some(spans::at(self.emitter.program.structs[&id].path.as_ref()?, self.span.first))
    }

    /// The macro that the user called, as far as it can be given its arguments.
    fn assertion(
        &mut self,
        by: Panic,
        condition: Option<&Code>,
        message: &Rust,
        copies: &[Code],
    ) -> TokenStream {
        let at = self.span.first;
        let (copies, message, end) = (self.all(copies), &message.tokens, self.span.last);
        let call = |name: &str, arguments: TokenStream| {
            let (name, arguments) = (Ident::new(name, at), quote_spanned!(end=> (#arguments)));
            quote_spanned!(at=> ::core::#name! #arguments)
        };
        let Some(condition) = condition else {
            let failure = call(by.name(), message.clone());
            return if copies.is_empty() {
                failure
            } else {
                quote_spanned!(at=> ({ #(#copies;)* #failure }))
            };
        };
        let name = by.of_one_condition().name();
        if !copies.is_empty() {
            let (condition, failure) =
                (self.operand(condition, Binding::Or), call("panic", message.clone()));
            return call(name, quote_spanned!(at=> #condition || { #(#copies;)* #failure }));
        }
        let can_print =
            by.comparison().is_some() && matches!(condition.op, Op::Compare(..)) && !self.is_const;
        let (name, arguments) = if can_print {
            (by.name(), self.all(&condition.args))
        } else {
            (name, vec![self.expr(condition)])
        };
        call(name, quote_spanned!(at=> #(#arguments,)* #message))
    }

    fn call(&mut self, code: &Code) -> TokenStream {
        let at = self.span.first;
        let (args, emitter) = (&code.args[..], self.emitter);
        let (callee, skipped) = match &code.op {
            Op::Call { routine, as_method, .. } => {
                let function = emitter.library.function(*routine);
                let is_variant = emitter.routines.is_copy(*routine);
                let name = if is_variant {
                    variant_name(&function.header.name, *routine)
                } else {
                    function.header.name.ident()
                };
                let name = spans::at(&name.into_token_stream(), at);
                let mut callee = match (&function.place, *as_method) {
                    (_, true) => {
                        let receiver = self.operand(&args[0], Binding::Atom);
                        quote_spanned!(at=> #receiver.#name)
                    }
                    (Place::Impl(id, _), _) => {
                        let owner = self.struct_path(*id);
                        quote_spanned!(at=> #owner::#name)
                    }
                    _ if is_variant => name,
                    _ => spans::at(&function.path, at),
                };
                let real = function.header.attributes.generic.map(|_| &self.real).into_iter();
                if !self.lengths.is_empty() {
                    let lengths = &self.lengths;
                    callee.extend(quote_spanned!(at=> ::<#(#real,)* #(#lengths),*>));
                } else if real.len() > 0 {
                    let lengths = function.const_generics.iter().map(|_| quote_spanned!(at=> _));
                    callee.extend(quote_spanned!(at=> ::<#(#real)* #(, #lengths)*>));
                }
                (callee, usize::from(*as_method))
            }
            Op::IntegerMethod(integer, name) => {
                let (integer, name) = (ident(integer, name.span.first), name.ident());
                (quote_spanned!(at=> ::core::primitive::#integer::#name), 0)
            }
            Op::Library { path, .. } => (spans::at(path, at), 0),
            Op::Method { name, .. } => {
                let (receiver, krate, name) =
                    (self.operand(&args[0], Binding::Atom), &emitter.target.krate, name.ident());
                (
                    if name == "collect" {
                        quote_spanned!(at=> #receiver.#name::<#krate::__private::Vec<_>>)
                    } else {
                        quote_spanned!(at=> #receiver.#name)
                    },
                    1,
                )
            }
            Op::Convert(_) => {
                let receiver = self.operand(&args[0], Binding::Atom);
                (quote_spanned!(at=> #receiver.map), 1)
            }
            Op::Total(operator, ty) => return self.total(*operator, ty, &args[0]),
            _ => (self.operand(&args[0], Binding::Atom), 1),
        };
        let arguments = self.all(&args[skipped..]);
        quote_spanned!(self.span.last=> #callee(#(#arguments),*))
    }
}

fn comparison_symbol(comparison: Comparison) -> TokenStream {
    match comparison {
        Comparison::Equal => quote!(==),
        Comparison::NotEqual => quote!(!=),
        Comparison::LessEqual => quote!(<=),
        Comparison::GreaterEqual => quote!(>=),
        Comparison::Less => quote!(<),
        Comparison::Greater => quote!(>),
    }
}

//! `physics!(with ..)`: a formula as an expression of the surrounding Rust.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::Emitter;
use super::types::Position;
use crate::code::Op;
use crate::diagnostic::{Diagnostic, ItemMistake};
use crate::model::{Class, Container, Ty};

impl Emitter<'_> {
    pub(super) fn with_expression(&self, errors: &mut Vec<Diagnostic>) -> TokenStream {
        let found = self
            .program
            .functions
            .entries()
            .find_map(|(index, function)| Some((index, function, function.syntax.as_ref()?)));
        let Some((index, function, syntax)) = found else { return quote!(0.0f64) };
        let attributes = &function.header.attributes;
        for span in [attributes.batch, attributes.generic, attributes.uom].into_iter().flatten() {
            errors.push(Diagnostic::mistake(span, ItemMistake::AttributeOfFunctions));
        }
        let real = quote!(f64);
        // Every value is read before any name is bound, since one may mention another's name.
        let holders: Vec<Ident> = (0..function.parameters.len())
            .map(|i| Ident::new(&format!("__argument{i}"), Span::mixed_site()))
            .collect();
        let types: Vec<TokenStream> = function
            .parameters
            .iter()
            .map(|parameter| self.ty(&parameter.ty, &real, Position::Signature))
            .collect();
        let captures =
            self.source.captures.iter().flatten().zip(&syntax.parameters).zip(&function.parameters);
        let values = captures.map(|((given, written), parameter)| {
            let name = written.pattern.as_name().map(|name| name.ident());
            match (given, parameter.ty.scalar().map(|scalar| scalar.class)) {
                (_, Some(Class::Real)) => self.real_argument(
                    given.clone().unwrap_or_else(|| quote!(#name)),
                    written.pattern.span.first,
                ),
                (Some(given), _) => given.clone(),
                (None, _) => captured(name, &parameter.ty),
            }
        });
        let routine = self.routines.routines[index.into()].as_ref();
        let result = self.ty(&function.result, &real, Position::Signature);
        let body = routine.and_then(|routine| self.body(function, routine, None, errors));
        if let Some(editor) = &self.editor {
            return self.expression_view(editor, function);
        }
        let formula = match body {
            None => quote!((|| -> #result { ::core::unreachable!() })()),
            Some((patterns, body))
                if routine.is_some_and(|routine| {
                    routine.body.any(&mut |op| matches!(op, Op::Return))
                }) =>
            {
                quote!((|| -> #result { #(let #patterns = #holders;)* #body })())
            }
            Some((patterns, body)) => quote!({ #(let #patterns = #holders;)* #body }),
        };
        let (imports, lints, value) = (
            self.block_imports(),
            self.function_lints(index),
            Ident::new("__value", Span::mixed_site()),
        );
        quote! {
            #imports
            #(let #holders: #types = #values;)*
            #lints
            let #value: #result = #formula;
            #value
        }
    }

    /// A number, a reference to one, or a whole literal, which is real as it is in a formula.
    fn real_argument(&self, value: TokenStream, span: Span) -> TokenStream {
        let is_whole = value
            .to_string()
            .trim_start_matches(['-', ' '])
            .bytes()
            .all(|byte| byte.is_ascii_digit() || byte == b'_');
        if is_whole {
            return format!("{value}f64").parse().unwrap_or(value);
        }
        let krate = &self.target.krate;
        quote::quote_spanned!(span=> #krate::__private::real(#value))
    }
}

/// A variable of the surrounding Rust, borrowed if a reference is declared and it may not be one.
pub(super) fn captured(name: Option<Ident>, ty: &Ty) -> TokenStream {
    match ty {
        Ty::Reference { mutable: true, target, .. }
            if matches!(**target, Ty::Of(Container::Slice, _)) =>
        {
            quote!(&mut #name[..])
        }
        Ty::Reference { mutable: false, .. } => quote!(&#name),
        _ => quote!(#name),
    }
}

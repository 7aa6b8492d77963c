//! Types as Rust sees them, with every dimension gone.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, quote};

use super::Emitter;
use crate::model::{Class, Container, Size, Ty};
use crate::syntax::{Name, ident};

/// Where a type is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Position {
    Signature,
    /// Where `_` may stand for what cannot be named.
    Body,
}

pub fn lifetime(name: &str, span: Span) -> TokenStream {
    let (mut quote, name) =
        (proc_macro2::Punct::new('\'', proc_macro2::Spacing::Joint), ident(name, span));
    quote.set_span(span);
    quote!(#quote #name)
}

/// `<'a, 'b>`, or nothing.
pub fn lifetimes(names: &[Name]) -> TokenStream {
    let names: Vec<_> = names.iter().map(|name| lifetime(&name.text, name.span.first)).collect();
    if names.is_empty() { quote!() } else { quote!(<#(#names),*>) }
}

pub fn size(size: &Size, position: Position) -> TokenStream {
    match size {
        Size::Known(size) => Literal::usize_unsuffixed(*size).into_token_stream(),
        Size::Written(_) if position == Position::Body => quote!(_),
        Size::Written(length) => length.tokens.clone(),
    }
}

impl Emitter<'_> {
    /// `real` is the type of real numbers.
    pub(super) fn ty(&self, ty: &Ty, real: &TokenStream, position: Position) -> TokenStream {
        let (krate, inference) = (&self.target.krate, &self.program.inference);
        let in_signature = position == Position::Signature;
        match inference.outer(ty) {
            Ty::Number(scalar) => match inference.class(scalar.class) {
                Class::Integer(name) => ident(name, Span::call_site()).into_token_stream(),
                open if inference.is_integer(open) => quote!(_),
                _ => real.clone(),
            },
            Ty::Bool => quote!(bool),
            Ty::Text => quote!(str),
            Ty::String => quote!(#krate::__private::String),
            Ty::Ordering => quote!(::core::cmp::Ordering),
            Ty::Tuple(parts) => {
                let parts = parts.iter().map(|part| self.ty(part, real, position));
                quote!((#(#parts,)*))
            }
            Ty::Reference { mutable, lifetime: name, target } => {
                let name =
                    name.filter(|_| in_signature).map(|name| lifetime(&name, Span::call_site()));
                let (mutable, target) =
                    (mutable.then(|| quote!(mut)), self.ty(&target, real, position));
                quote!(&#name #mutable #target)
            }
            Ty::Struct { id, lifetimes: names } => {
                match (&self.program.structs[&id].path, in_signature) {
                    (None, false) => quote!(_),
                    (None, true) => ident(&self.program.structs[&id].name, Span::call_site())
                        .into_token_stream(),
                    (Some(path), _) if names.is_empty() || !in_signature => path.to_token_stream(),
                    (Some(path), _) => {
                        let names = names.iter().map(|name| lifetime(name, Span::call_site()));
                        quote!(#path<#(#names),*>)
                    }
                }
            }
            Ty::Of(container, element) => {
                let element = self.ty(&element, real, position);
                match container {
                    Container::Array(length) => {
                        let length = size(&length, position);
                        quote!([#element; #length])
                    }
                    Container::Slice => quote!([#element]),
                    Container::Vec => quote!(#krate::__private::Vec<#element>),
                    Container::Option => quote!(::core::option::Option<#element>),
                    Container::Iterator => quote!(_),
                    Container::Matrix(rows, columns) => {
                        let [rows, columns] = [rows, columns].map(|extent| {
                            match (size(&extent, position), &extent) {
                                (tokens, Size::Written(length))
                                    if in_signature
                                        && !length
                                            .text
                                            .chars()
                                            .all(|c| c.is_alphanumeric() || c == '_') =>
                                {
                                    quote!({ #tokens })
                                }
                                (tokens, _) => tokens,
                            }
                        });
                        quote!(#krate::__private::nalgebra::SMatrix<#element, #rows, #columns>)
                    }
                }
            }
            Ty::Error if in_signature => self.lacking_type.as_ref().unwrap_or(real).clone(),
            Ty::Error | Ty::Never | Ty::Unknown(_) | Ty::Closure(..) => quote!(_),
        }
    }
}

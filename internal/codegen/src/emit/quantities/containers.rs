//! Rebuilds a value's containers around other numbers.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

use super::units::{has_reals, is_real};
use crate::emit::Emitter;
use crate::emit::types::{Position, size};
use crate::model::{Container, Size, Ty};

/// Whether the value to rebuild is at hand, or behind a reference.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Access {
    Owned,
    Borrowed,
}

/// Is asked once for each real number in a type, in order.
pub(super) type Each<'e> = &'e mut dyn FnMut(TokenStream) -> TokenStream;

fn local(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

fn is_vector(columns: &Size) -> bool {
    columns.known() == Some(1)
}

/// What is not rebuilt is copied if it can be, so that a flag beside a number borrows nothing.
fn is_copied(ty: &Ty) -> bool {
    matches!(ty, Ty::Number(_) | Ty::Bool)
}

impl Emitter<'_> {
    /// `ty` with another type for each real number. A slice becomes a `Vec`, and a matrix an array
    /// of rows.
    pub(super) fn rebuilt_type(&self, ty: &Ty, access: Access, each: Each) -> TokenStream {
        match ty {
            Ty::Number(scalar) if is_real(scalar) => each(quote!()),
            Ty::Reference { target, .. } if has_reals(ty) => {
                self.rebuilt_type(target, Access::Borrowed, each)
            }
            Ty::Tuple(parts) if has_reals(ty) => {
                let parts = parts.iter().map(|part| self.rebuilt_type(part, access, each));
                quote!((#(#parts,)*))
            }
            Ty::Of(container, element) if has_reals(ty) => {
                let element = self.rebuilt_type(element, access, each);
                let array = |element, length| {
                    let length = size(length, Position::Signature);
                    quote!([#element; #length])
                };
                let krate = &self.target.krate;
                match container {
                    Container::Array(length) => array(element, length),
                    Container::Matrix(rows, columns) if is_vector(columns) => array(element, rows),
                    Container::Matrix(rows, columns) => array(array(element, columns), rows),
                    Container::Option => quote!(::core::option::Option<#element>),
                    Container::Slice | Container::Vec | Container::Iterator => {
                        quote!(#krate::__private::Vec<#element>)
                    }
                }
            }
            _ => {
                let is_borrowed = access == Access::Borrowed && !is_copied(ty);
                let ty = self.ty(ty, &quote!(f64), Position::Signature);
                if is_borrowed { quote!(&#ty) } else { ty }
            }
        }
    }

    /// `value`, of type `ty`, as a value of its [`Self::rebuilt_type`].
    pub(super) fn rebuilt(
        &self,
        ty: &Ty,
        value: TokenStream,
        access: Access,
        each: Each,
    ) -> TokenStream {
        let is_borrowed = access == Access::Borrowed;
        let copied = if is_borrowed { quote!(*#value) } else { value.clone() };
        match ty {
            Ty::Number(scalar) if is_real(scalar) => each(copied),
            Ty::Reference { target, .. } if has_reals(ty) => {
                self.rebuilt(target, quote!((&*#copied)), Access::Borrowed, each)
            }
            Ty::Tuple(parts) if has_reals(ty) => {
                let parts = parts.iter().enumerate().map(|(index, part)| {
                    let index = Literal::usize_unsuffixed(index);
                    let part_value =
                        if is_borrowed { quote!((&#value.#index)) } else { quote!(#value.#index) };
                    self.rebuilt(part, part_value, access, each)
                });
                quote!((#(#parts,)*))
            }
            Ty::Of(Container::Matrix(_, columns), _) if has_reals(ty) => {
                let (row, column) = (local("row"), local("column"));
                if is_vector(columns) {
                    let entry = each(quote!(#value[#row]));
                    return quote!(::core::array::from_fn(|#row| #entry));
                }
                let entry = each(quote!(#value[(#row, #column)]));
                quote!(::core::array::from_fn(|#row| ::core::array::from_fn(|#column| #entry)))
            }
            Ty::Of(container, element) if has_reals(ty) => {
                let item = local("item");
                let inner = self.rebuilt(element, quote!(#item), access, each);
                mapped(container, &value, access, &quote!(|#item| #inner))
            }
            _ if is_copied(ty) => copied,
            _ => value,
        }
    }

    /// The reverse of [`Self::rebuilt`], for a type without references. Each number is field 0 of
    /// what stands for it.
    pub(super) fn restored(&self, ty: &Ty, value: TokenStream) -> TokenStream {
        match ty {
            Ty::Number(scalar) if is_real(scalar) => quote!((#value).0),
            Ty::Tuple(parts) if has_reals(ty) => {
                let parts = parts.iter().enumerate().map(|(index, part)| {
                    let index = Literal::usize_unsuffixed(index);
                    self.restored(part, quote!((#value).#index))
                });
                quote!((#(#parts,)*))
            }
            Ty::Of(Container::Matrix(_, columns), _) if has_reals(ty) => {
                let (row, column, krate) = (local("row"), local("column"), &self.target.krate);
                let within = (!is_vector(columns)).then(|| quote!([#column]));
                let matrix = quote!(#krate::__private::nalgebra::SMatrix);
                quote!(#matrix::from_fn(|#row, #column| #value[#row] #within.0))
            }
            Ty::Of(container, element) if has_reals(ty) => {
                let item = local("item");
                let inner = self.restored(element, quote!(#item));
                mapped(container, &value, Access::Owned, &quote!(|#item| #inner))
            }
            _ => value,
        }
    }
}

fn mapped(
    container: &Container,
    value: &TokenStream,
    access: Access,
    closure: &TokenStream,
) -> TokenStream {
    let iter = quote!(::core::iter);
    match (container, access) {
        (Container::Array(_) | Container::Option, Access::Owned) => quote!(#value.map(#closure)),
        (Container::Array(_), Access::Borrowed) => quote!(#value.each_ref().map(#closure)),
        (Container::Option, Access::Borrowed) => quote!(#value.as_ref().map(#closure)),
        _ => quote! {
            #iter::Iterator::collect(#iter::Iterator::map(#iter::IntoIterator::into_iter(#value), #closure))
        },
    }
}

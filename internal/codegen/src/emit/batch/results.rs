//! The results that a `#[batch]` function may have.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use crate::diagnostic::OutputMistake;
use crate::emit::code::member;
use crate::model::{Class, Container, Function, Ty};

/// How a function's results are laid out, and how many there are.
pub enum Results {
    One,
    Tuple(usize),
    Array(usize),
}

impl Results {
    pub fn count(&self) -> usize {
        match *self {
            Self::One => 1,
            Self::Tuple(count) | Self::Array(count) => count,
        }
    }

    /// The results' type, if each is a `part`.
    pub fn ty(&self, part: &TokenStream) -> TokenStream {
        match *self {
            Self::One => part.clone(),
            Self::Array(count) => quote!([#part; #count]),
            Self::Tuple(count) => {
                let parts = std::iter::repeat_n(part, count);
                quote!((#(#parts,)*))
            }
        }
    }

    /// A variable of that type as an array.
    pub fn to_array(&self, value: &Ident) -> TokenStream {
        match *self {
            Self::One => quote!([#value]),
            Self::Array(_) => value.to_token_stream(),
            Self::Tuple(count) => {
                let parts = (0..count).map(|index| member(&index.to_string()));
                quote!([#(#value.#parts),*])
            }
        }
    }

    /// The reverse of `to_array`.
    pub fn of_array(&self, array: &Ident) -> TokenStream {
        match *self {
            Self::One => quote!(#array[0]),
            Self::Array(_) => array.to_token_stream(),
            Self::Tuple(count) => {
                let indices = 0..count;
                quote!((#(#array[#indices],)*))
            }
        }
    }
}

pub fn is_real(ty: &Ty) -> bool {
    matches!(ty, Ty::Error) || ty.scalar().is_some_and(|scalar| scalar.class == Class::Real)
}

pub fn results(function: &Function) -> Result<Results, OutputMistake> {
    if let Some(parameter) = function
        .parameters
        .iter()
        .find(|parameter| !matches!(parameter.ty, Ty::Number(_) | Ty::Bool | Ty::Error))
    {
        return Err(OutputMistake::BatchParameter { name: parameter.name.clone() });
    }
    match &function.result {
        _ if !function.const_generics.is_empty() => Err(OutputMistake::BatchConstParameter),
        ty if is_real(ty) => Ok(Results::One),
        Ty::Tuple(parts) if !parts.is_empty() && parts.iter().all(is_real) => {
            Ok(Results::Tuple(parts.len()))
        }
        Ty::Of(Container::Array(size), element) if is_real(element) && size.known() > Some(0) => {
            Ok(Results::Array(size.known().unwrap_or(1)))
        }
        _ => Err(OutputMistake::BatchResult),
    }
}

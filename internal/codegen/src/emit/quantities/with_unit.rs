//! `#[with_unit]`: beside a function, constant or field, the same value ready to print.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::containers::Access;
use super::units::has_reals;
use crate::diagnostic::{Diagnostic, TextMistake};
use crate::emit::types::{Position, lifetime, lifetimes};
use crate::emit::{Emitter, allow_lints};
use crate::model::{ConstId, FunctionId, Struct, StructDeclaration, Ty};
use crate::syntax::{Header, Name};

fn companion(name: &Name, suffix: &str) -> Ident {
    format_ident!("{}{suffix}", name.bare(), span = name.span.first)
}

/// The documentation, lints and visibility of what stands beside `header`.
fn head(header: &Header, what: &str) -> TokenStream {
    let docs = format!("{what}, with its declared unit to print.");
    let (lints, visibility) = (allow_lints(), &header.visibility);
    quote!(#[doc = #docs] #lints #visibility)
}

impl Emitter<'_> {
    /// The type and the code of `value` with a `WithUnit` for each real number.
    pub(super) fn labelled(
        &self,
        ty: &Ty,
        value: TokenStream,
        access: Access,
        units: &[TokenStream],
    ) -> (TokenStream, TokenStream) {
        let (krate, mut units) = (&self.target.krate, units.iter());
        let labelled = self.rebuilt(ty, value, access, &mut |number| {
            let unit = units.next();
            quote!(#krate::__private::declared::DeclaredUnit::label(&#unit, #number))
        });
        (self.rebuilt_type(ty, access, &mut |_| quote!(#krate::WithUnit)), labelled)
    }

    /// As [`Self::labelled`], or the reason why the item under `header` cannot be.
    fn try_labelled(
        &self,
        header: &Header,
        ty: &Ty,
        (value, access): (TokenStream, Access),
        errors: &mut Vec<Diagnostic>,
    ) -> Option<(TokenStream, TokenStream)> {
        let mistake = match self.declared_units(ty) {
            _ if ty.has_error() => return None,
            Ok(units) if units.is_empty() => TextMistake::NoNumber,
            Ok(units) => return Some(self.labelled(ty, value, access, &units)),
            Err(mistake) => mistake,
        };
        errors.push(Diagnostic::mistake(header.name.span, mistake));
        None
    }

    pub(in crate::emit) fn function_with_unit(
        &self,
        index: FunctionId,
        errors: &mut Vec<Diagnostic>,
    ) -> Option<TokenStream> {
        let function = &self.program.functions[index];
        let (header, value) = (&function.header, Ident::new("__value", Span::mixed_site()));
        header.attributes.with_unit?;
        let result = (quote!(#value), Access::Owned);
        let (result, labelled) = self.try_labelled(header, &function.result, result, errors)?;
        let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
        for (parameter, name) in function.parameters.iter().zip(self.argument_names(function)) {
            let is_self = parameter.name == "self";
            let name = if is_self { quote!(self) } else { quote!(#name) };
            let ty = self.ty(&parameter.ty, &quote!(f64), Position::Signature);
            parameters.push(match &parameter.ty {
                Ty::Reference { mutable, lifetime: written, .. } if is_self => {
                    let written = written.as_ref().map(|name| lifetime(name, Span::call_site()));
                    let mutable = mutable.then(|| quote!(mut));
                    quote!(&#written #mutable self)
                }
                _ if is_self => quote!(self),
                _ => quote!(#name: #ty),
            });
            arguments.push(name);
        }
        let consts = function.syntax.iter().flat_map(|syntax| &syntax.generics.consts);
        let number = header.attributes.generic.map(|_| quote!(f64));
        let given = number.into_iter().chain(consts.map(|(name, _)| {
            let name = name.ident();
            quote!(#name)
        }));
        let head = head(header, &format!("The result of `{}`", header.name));
        let (name, path) = (companion(&header.name, "_with_unit"), &function.path);
        let generics = self.generics(function, None);
        Some(quote! {
            #[inline] #head fn #name #generics(#(#parameters),*) -> #result {
                let #value = #path::<#(#given),*>(#(#arguments),*);
                #labelled
            }
        })
    }

    pub(in crate::emit) fn constant_with_unit(
        &self,
        index: ConstId,
        errors: &mut Vec<Diagnostic>,
    ) -> Option<TokenStream> {
        let constant = &self.program.consts[index];
        let (header, span) = (&constant.header, constant.header.attributes.with_unit?);
        if has_reals(&constant.ty) && constant.ty.scalar().is_none() {
            errors.push(Diagnostic::mistake(span, TextMistake::ConstantOfSeveral));
            return None;
        }
        let value = (constant.path.to_token_stream(), Access::Owned);
        let (ty, labelled) = self.try_labelled(header, &constant.ty, value, errors)?;
        let head = head(header, &format!("`{}`", header.name));
        let name = companion(&header.name, "_WITH_UNIT");
        Some(quote!(#head const #name: #ty = #labelled;))
    }

    /// A method for each field that holds a real number.
    pub(in crate::emit) fn fields_with_unit(
        &self,
        found: &Struct,
        declaration: &StructDeclaration,
        errors: &mut Vec<Diagnostic>,
    ) -> Option<TokenStream> {
        let header = &declaration.header;
        header.attributes.with_unit?;
        if !found.fields.iter().any(|field| has_reals(&field.ty) || field.ty.has_error()) {
            errors.push(Diagnostic::mistake(header.name.span, TextMistake::NoNumber));
        }
        let fields = declaration.fields.iter().zip(&found.fields);
        let methods =
            fields.filter(|(_, typed)| has_reals(&typed.ty)).filter_map(|(field, typed)| {
                let member = crate::emit::code::member(&typed.name);
                let value = (quote!((&self.#member)), Access::Borrowed);
                let (ty, labelled) = self.try_labelled(field, &typed.ty, value, errors)?;
                let name = match &found.fields[..] {
                    _ if !found.is_tuple => companion(&field.name, "_with_unit"),
                    [_] => format_ident!("with_unit"),
                    _ => format_ident!("with_unit_{}", typed.name),
                };
                let head = head(field, &format!("Field `{}`", typed.name));
                Some(quote!(#[inline] #head fn #name(&self) -> #ty { #labelled }))
            });
        let (owner, generics) = (header.name.ident(), lifetimes(&declaration.lifetimes));
        Some(quote!(impl #generics #owner #generics { #(#methods)* }))
    }
}

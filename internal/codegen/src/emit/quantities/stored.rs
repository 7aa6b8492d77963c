//! `#[quantities]`: serde attributes for a struct's fields, and the functions that they name.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use super::containers::Access;
use super::serde_attributes::{Options, derives};
use super::units::{has_reals, option};
use crate::diagnostic::{Diagnostic, Feature, TextMistake};
use crate::emit::types::{Position, lifetimes};
use crate::emit::{Emitter, allow_lints};
use crate::model::{Container, Struct, StructDeclaration, Ty};
use crate::syntax::Header;

/// What `#[quantities]` adds to a struct.
pub struct Stored {
    pub span: crate::syntax::Span,
    /// For each field.
    pub attributes: Vec<TokenStream>,
    pub functions: TokenStream,
}

impl Emitter<'_> {
    pub(in crate::emit) fn stored(
        &self,
        found: &Struct,
        declaration: &StructDeclaration,
        errors: &mut Vec<Diagnostic>,
    ) -> Option<Stored> {
        let header = &declaration.header;
        let span = header.attributes.quantities?;
        let (reads, writes) = (derives(header, "Deserialize"), derives(header, "Serialize"));
        if !reads && !writes {
            errors.push(Diagnostic::mistake(span, TextMistake::NoDerive));
            return None;
        }
        let (outer, owner) = (Options::of(header), header.name.ident());
        // A string cannot hold `$crate`, so serde is given functions of the struct itself.
        let path = |function: &Ident| format!("{owner}::{function}");
        let (mut attributes, mut functions) = (Vec::new(), TokenStream::new());
        for (index, (field, typed)) in declaration.fields.iter().zip(&found.fields).enumerate() {
            let (ty, own, mut added) = (&typed.ty, Options::of(field), Vec::new());
            let is_left = |names: &[&str]| own.has_any(names) || own.has_any(&["skip", "with"]);
            let reads = reads && !is_left(&["deserialize_with", "skip_deserializing"]);
            let writes = writes && !is_left(&["serialize_with", "skip_serializing"]);
            let Some(units) = self.field_units(field, ty, [reads, writes], errors) else {
                attributes.push(quote!());
                continue;
            };
            if reads {
                let function = format_ident!("__dimensia_read_{index}");
                let key = (!found.is_tuple).then(|| own.key(field.name.bare(), &outer));
                functions.extend(self.reader(&function, ty, &units, key));
                let path = path(&function);
                added.push(quote!(deserialize_with = #path));
                // serde lets an `Option` be missing only if it reads the field itself.
                let has_default =
                    own.has_any(&["default"]) || outer.has_any(&["default", "transparent"]);
                if matches!(ty, Ty::Of(Container::Option, _)) && !found.is_tuple && !has_default {
                    added.push(quote!(default));
                }
            }
            if writes {
                let function = format_ident!("__dimensia_write_{index}");
                functions.extend(self.writer(&function, ty, &units));
                let path = path(&function);
                added.push(quote!(serialize_with = #path));
            }
            attributes.push(quote!(#[serde(#(#added),*)]));
        }
        let (lints, generics) = (allow_lints(), lifetimes(&declaration.lifetimes));
        let functions = quote!(#lints impl #generics #owner #generics { #functions });
        Some(Stored { span, attributes, functions })
    }

    /// `with` if serde is there to use, and otherwise an error and `without`.
    pub(in crate::emit) fn if_serde(
        &self,
        stored: &Stored,
        with: TokenStream,
        without: TokenStream,
    ) -> TokenStream {
        let (krate, functions) = (&self.target.krate, &stored.functions);
        let with = self.if_feature(Feature::Serde, stored.span, quote!(#with #functions));
        quote!(#with #krate::__private::if_serde! { {} { #without } })
    }

    /// The units of a field that is stored as text.
    fn field_units(
        &self,
        field: &Header,
        ty: &Ty,
        [reads, writes]: [bool; 2],
        errors: &mut Vec<Diagnostic>,
    ) -> Option<Vec<TokenStream>> {
        if !has_reals(ty) || !reads && !writes {
            return None;
        }
        let units = if reads && ty.any(&mut |part| matches!(part, Ty::Reference { .. })) {
            Err(TextMistake::ReadIntoReference)
        } else {
            self.declared_units(ty)
        };
        units.map_err(|mistake| errors.push(Diagnostic::mistake(field.name.span, mistake))).ok()
    }

    fn reader(
        &self,
        name: &Ident,
        ty: &Ty,
        units: &[TokenStream],
        key: Option<String>,
    ) -> TokenStream {
        let krate = &self.target.krate;
        let (declared, key) = (quote!(#krate::__private::declared), option(key));
        let places: Vec<Ident> = (0..units.len()).map(|at| format_ident!("__Place{at}")).collect();
        let mut next = places.iter();
        let as_read = self.rebuilt_type(ty, Access::Owned, &mut |_| {
            let place = next.next();
            quote!(#declared::stored::Read<#place>)
        });
        let [source, value] = ["source", "value"].map(|name| Ident::new(name, Span::mixed_site()));
        let restored = self.restored(ty, quote!(#value));
        let ty = self.ty(ty, &quote!(f64), Position::Signature);
        quote! {
            fn #name<'__de, __D: #declared::stored::Deserializer<'__de>>(#source: __D) -> ::core::result::Result<#ty, __D::Error> {
                #(
                    struct #places;
                    impl #declared::stored::Place for #places {
                        const KEY: ::core::option::Option<&'static str> = #key;
                        const UNIT: #declared::DeclaredUnit = #units;
                    }
                )*
                <#as_read as #declared::stored::Deserialize>::deserialize(#source).map(|#value| #restored)
            }
        }
    }

    fn writer(&self, name: &Ident, ty: &Ty, units: &[TokenStream]) -> TokenStream {
        let krate = &self.target.krate;
        let stored = quote!(#krate::__private::declared::stored);
        let [sink, value] = ["sink", "value"].map(|name| Ident::new(name, Span::mixed_site()));
        let (labelled_ty, labelled) = self.labelled(ty, quote!(#value), Access::Borrowed, units);
        let ty = self.ty(ty, &quote!(f64), Position::Signature);
        quote! {
            fn #name<__S: #stored::Serializer>(#value: &#ty, #sink: __S) -> ::core::result::Result<__S::Ok, __S::Error> {
                <#labelled_ty as #stored::Serialize>::serialize(&#labelled, #sink)
            }
        }
    }
}

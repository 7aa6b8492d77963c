//! A block's items: structs, `impl`s, laws and `pi` modules around its functions.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::editor::with_names_only;
use super::types::{Position, lifetimes};
use super::{Emitter, allow_lints, spans};
use crate::diagnostic::Diagnostic;
use crate::model::{Definition, OwnerId, Pi, Place, Struct, StructDeclaration};
use crate::syntax::{Header, Item, ItemKind};

impl Emitter<'_> {
    pub(super) fn items(&self, errors: &mut Vec<Diagnostic>) -> TokenStream {
        let mut parts = vec![self.block_imports()];
        parts.extend(self.editor.as_ref().map(|editor| self.items_view(editor)));
        parts.extend(
            self.program.structs.values().filter_map(|found| self.structure(found, errors)),
        );
        parts.extend(self.source.items.iter().filter_map(|item| self.stand_in(item)));
        let mut placed: Vec<(&Place, TokenStream)> = Vec::new();
        for (index, constant) in self.program.consts.entries() {
            if !matches!(constant.place, Place::Body | Place::Imported) {
                let mut tokens = self.constant(index, errors);
                tokens.extend(self.constant_with_unit(index, errors));
                placed.push((&constant.place, tokens));
            }
        }
        // A mistake in a function takes its other forms away, which must not move an editor's views.
        let mut last = Vec::new();
        for index in self.routines.routines.ids() {
            let function = self.library.function(index);
            let (origin, is_variant) = (self.routines.origins[index], self.routines.is_copy(index));
            if function.is_law {
                parts.extend(
                    function
                        .syntax
                        .as_ref()
                        .map(|_| module(&function.header, &self.function_docs(origin), quote!())),
                );
            } else if function.syntax.is_some()
                && (!is_variant || self.routines.routines[index].is_some())
            {
                let mut tokens = self.function(index, errors);
                let mut forms = TokenStream::new();
                if !is_variant {
                    forms.extend([self.batch(origin, errors), self.uom(origin, errors)]);
                    forms.extend(self.function_with_unit(origin, errors));
                }
                match self.editor {
                    None => tokens.extend(forms),
                    Some(_) if is_variant => continue,
                    Some(_) => last.push((&function.place, with_names_only(forms))),
                }
                placed.push((&function.place, tokens));
            }
        }
        placed.append(&mut last);
        let mut members = vec![TokenStream::new(); self.program.pis.len()];
        let mut impls: Vec<(TokenStream, OwnerId, TokenStream)> = Vec::new();
        for (place, tokens) in placed {
            match place {
                Place::Impl(id, names) => {
                    let names = lifetimes(names);
                    match impls.iter_mut().find(|(known, owner, _)| {
                        owner == id && known.to_string() == names.to_string()
                    }) {
                        Some((.., earlier)) => earlier.extend(tokens),
                        None => impls.push((names, *id, tokens)),
                    }
                }
                Place::Module(id) => self
                    .program
                    .pis
                    .iter()
                    .position(|pi| pi.id == *id)
                    .into_iter()
                    .for_each(|at| members[at].extend(tokens.clone())),
                _ => parts.push(tokens),
            }
        }
        parts.extend(impls.into_iter().map(|(names, id, members)| {
            let owner = &self.program.structs[&id].path;
            let declared = Some(&names).filter(|names| !names.to_string().contains("'_"));
            quote!(impl #declared #owner #names { #members })
        }));
        parts
            .extend(self.program.pis.iter().zip(members).map(|(pi, members)| self.pi(pi, members)));
        parts.extend(
            self.exports(
                self.program.exports.iter().map(|(header, definition)| (header, definition)),
            ),
        );
        parts.into_iter().collect()
    }

    /// Defines the name of an item that the language lacks, so that its users get no error.
    fn stand_in(&self, item: &Item) -> Option<TokenStream> {
        let (ItemKind::Broken(keyword), Some(ty)) = (&item.kind, &self.lacking_type) else {
            return None;
        };
        let (visibility, name) = (&item.header.visibility, item.header.name.ident());
        let definition = match *keyword {
            "enum" | "type" if self.target.exports => quote!(type #name = #ty;),
            "fn" | "static" => quote!(const #name: #ty = ::core::panic!();),
            _ => return None,
        };
        Some(quote!(#[allow(warnings)] #visibility #definition))
    }

    fn structure(&self, found: &Struct, errors: &mut Vec<Diagnostic>) -> Option<TokenStream> {
        let declaration = found.declaration.as_ref()?;
        let mut tokens = self.struct_definition(found, declaration, &[]);
        if let Some(stored) = self.stored(found, declaration, errors) {
            let with = self.struct_definition(found, declaration, &stored.attributes);
            tokens = self.if_serde(&stored, with, tokens);
        }
        tokens.extend(self.fields_with_unit(found, declaration, errors));
        Some(tokens)
    }

    /// `added` has more attributes for each field, or is empty.
    fn struct_definition(
        &self,
        found: &Struct,
        declaration: &StructDeclaration,
        added: &[TokenStream],
    ) -> TokenStream {
        let mut added = added.iter();
        let fields = declaration.fields.iter().zip(&found.fields).map(|(header, field)| {
            let added = added.next();
            let (attributes, visibility, ty) = (
                &header.attributes.rust,
                &header.visibility,
                self.ty(&field.ty, &quote!(f64), Position::Signature),
            );
            let docs = Some(self.value_docs(&field.ty, &declaration.system))
                .filter(|docs| !docs.is_empty())
                .into_iter();
            let name = (!found.is_tuple).then(|| header.name.ident()).into_iter();
            let ty = spans::at(&ty, self.beside(header.name.span.first));
            // A derivative in another block may drop the only term that reads a field.
            quote!(#attributes #added #(#[doc = #docs])* #[allow(dead_code)] #visibility #(#name:)* #ty)
        });
        let Header { attributes, visibility, name } = &declaration.header;
        let (attributes, name, generics) =
            (&attributes.rust, name.ident(), lifetimes(&declaration.lifetimes));
        let at = self.beside(name.span());
        let body = match found.is_tuple {
            true => quote_spanned!(at=> (#(#fields),*);),
            false => quote_spanned!(at=> { #(#fields),* }),
        };
        // Another block may fold away its only use of a struct that it can import.
        let is_used = self.may_hide_uses_of_structs || !visibility.is_empty();
        let used = is_used.then(|| quote!(#[allow(dead_code)]));
        let own = &declaration.header.attributes.allowances;
        let keyword = quote_spanned!(at=> struct);
        quote!(#attributes #[allow(non_snake_case)] #own #used #visibility #keyword #name #generics #body)
    }

    fn pi(&self, pi: &Pi, functions: TokenStream) -> TokenStream {
        let names: Vec<&str> = pi.variables.iter().map(|variable| variable.name.as_str()).collect();
        let (n, analysis) = (names.len(), self.analyses.pis.get(&pi.id));
        let (rank, count) = analysis.map_or((0, 0), |analysis| (analysis.rank(), analysis.count()));
        let unused = analysis.map(|analysis| analysis.unused()).unwrap_or_default();
        let rows = analysis.iter().flat_map(|analysis| analysis.groups()).map(|group| {
            let (numerators, denominators): (Vec<i64>, Vec<i64>) = group
                .exponents()
                .iter()
                .map(|power| (power.numerator(), power.denominator()))
                .unzip();
            quote!([#((#numerators, #denominators)),*])
        });
        let members =
            self.program.members.iter().filter(|((owner, _), _)| *owner == pi.id).filter_map(
                |(_, definition)| match definition {
                    Definition::Function(index) => {
                        Some((&self.program.functions[*index].header, definition))
                    }
                    _ => None,
                },
            );
        let exports = self.exports(members);
        let contents = quote! {
            /// The variables, in the order of the columns of `EXPONENTS`.
            pub const VARIABLES: [&str; #n] = [#(#names),*];
            /// The rank of the dimensional matrix.
            pub const RANK: usize = #rank;
            /// The number of independent dimensionless groups.
            pub const COUNT: usize = #count;
            /// A row for each group: the numerator and denominator of each variable's exponent.
            pub const EXPONENTS: [[(i64, i64); #n]; COUNT] = [#(#rows),*];
            /// The variables that can be in no group.
            pub const UNUSED: &[&str] = &[#(#unused),*];
            #functions
            #(#exports)*
        };
        module(&pi.header, &self.pi_docs(pi), contents)
    }
}

fn module(header: &Header, docs: &str, contents: TokenStream) -> TokenStream {
    let (attributes, lints, visibility, name) =
        (&header.attributes.rust, allow_lints(), &header.visibility, header.name.ident());
    quote!(#attributes #[doc = #docs] #lints #[allow(unreachable_pub)] #visibility mod #name { #contents })
}

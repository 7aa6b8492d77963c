//! Functions and constants.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::code::{Writer, member, variant_name};
use super::lints::allow_spelling;
use super::types::{Position, lifetime, size};
use super::{Emitter, allow_lints, spans};
use crate::code::{Routine, RoutineId};
use crate::diagnostic::{Diagnostic, OutputMistake};
use crate::model::{Class, ConstId, Container, Function, FunctionId, Pattern, Place, Ty};
use crate::syntax::{Header, ident};

impl Emitter<'_> {
    /// The name of a `#[generic]` function's number type.
    pub(super) fn number_type(&self, function: &Function) -> Option<TokenStream> {
        function.header.attributes.generic?;
        let is_taken = function
            .const_generics
            .iter()
            .chain(self.program.structs.values().map(|found| &found.name))
            .any(|name| name == "R");
        Some(ident(if is_taken { "__R" } else { "R" }, Span::call_site()).into_token_stream())
    }

    /// The function that is routine `index`; or if that has a mistake, its signature alone, so that
    /// its callers stay quiet.
    pub(super) fn function(&self, index: RoutineId, errors: &mut Vec<Diagnostic>) -> TokenStream {
        let (function, krate) = (self.library.function(index), &self.target.krate);
        let (header, is_variant) = (&function.header, self.routines.is_copy(index));
        let generic = self.number_type(function);
        let real = generic.clone().unwrap_or_else(|| quote!(f64));
        let obstacle = generic_obstacle(function);
        let code = self.routines.routines[index]
            .as_ref()
            .filter(|_| obstacle.is_none())
            .and_then(|routine| self.body(function, routine, generic.clone(), errors));
        errors.extend(obstacle.filter(|_| !is_variant));
        let code = match &self.editor {
            Some(editor) => self.function_view(editor, function, &real),
            None => code,
        };
        let (patterns, body) = code.unwrap_or_else(|| {
            let patterns = function
                .parameters
                .iter()
                .map(|parameter| if parameter.name == "self" { quote!(self) } else { quote!(_) });
            (patterns.collect(), quote!(::core::unreachable!()))
        });
        let written = function
            .syntax
            .iter()
            .flat_map(|syntax| &syntax.parameters)
            .map(|found| self.beside(found.ty.span.first));
        let (at, syntax) = (self.beside(header.name.span.first), function.syntax.as_ref());
        let parameters = patterns.into_iter().zip(&function.parameters).zip(written).map(
            |((pattern, parameter), span)| match &parameter.ty {
                Ty::Reference { mutable, lifetime: name, .. } if parameter.name == "self" => {
                    let (name, mutable) = (
                        name.as_ref().map(|name| lifetime(name, Span::call_site())),
                        mutable.then(|| quote!(mut)),
                    );
                    quote_spanned!(span=> &#name #mutable #pattern)
                }
                _ if parameter.name == "self" => pattern,
                ty => {
                    let ty = spans::at(&self.ty(ty, &real, Position::Signature), span);
                    quote_spanned!(span=> #pattern: #ty)
                }
            },
        );
        let result = (!function.result.is_unit())
            .then(|| self.ty(&function.result, &real, Position::Signature))
            .map(|ty| {
                spans::at(&ty, syntax.map_or(at, |syntax| self.beside(syntax.result.span.first)))
            })
            .into_iter();
        let generics =
            self.generics(function, generic.as_ref().map(|real| quote!(#real: #krate::Real)));
        let inline = match (header.attributes.decides_inlining && !is_variant, &generic) {
            (true, _) => quote!(),
            // Lanes are fast only inside the function that enables their instructions.
            (false, Some(_)) => quote!(#[inline(always)]),
            (false, None) => quote!(#[inline]),
        };
        let origin = self.routines.origins[index];
        let lints = if is_variant || self.editor.is_some() {
            allow_lints()
        } else {
            self.function_lints(origin)
        };
        let constness =
            (function.is_const && generic.is_none()).then(|| quote_spanned!(at=> const));
        let (head, name) = match is_variant {
            true => (quote!(#lints #inline), variant_name(&header.name, index)),
            false => {
                let (attributes, docs, visibility) =
                    (&header.attributes.rust, self.function_docs(origin), &header.visibility);
                (quote!(#attributes #[doc = #docs] #lints #inline #visibility), header.name.ident())
            }
        };
        let warnings = &self.inner_warnings;
        let body = quote_spanned!(syntax.map_or(at, |syntax| syntax.body.span.group)=> { #warnings #body });
        quote_spanned!(at=> #head #constness fn #name #generics(#(#parameters),*) #(-> #result)* #body)
    }

    pub(super) fn function_lints(&self, index: FunctionId) -> TokenStream {
        let function = &self.program.functions[index];
        let Header { attributes, visibility, .. } = &function.header;
        let is_rewritten = self.routines.routines[index.into()]
            .as_ref()
            .is_none_or(|routine| routine.is_rewritten);
        // Another block may take a method's formula, and has no way to name the method.
        let is_lent = matches!(function.place, Place::Impl(..))
            && !visibility.is_empty()
            && self.library.formula(index.into()).is_ok();
        let has_wrapper = attributes.batch.or(attributes.uom).is_some();
        let is_used = is_lent || has_wrapper || self.called_out_of_sight.contains(&index.into());
        let (spelling, own) = (allow_spelling(is_rewritten), &attributes.allowances);
        let used = is_used.then(|| quote!(#[allow(dead_code)]));
        quote!(#spelling #own #used)
    }

    /// `<'a, R: Real, const N: usize>`, or nothing.
    pub(super) fn generics(
        &self,
        function: &Function,
        number_type: Option<TokenStream>,
    ) -> TokenStream {
        let written = function.syntax.iter().map(|syntax| &syntax.generics);
        let lifetimes = written
            .clone()
            .flat_map(|generics| &generics.lifetimes)
            .map(|name| lifetime(&name.text, name.span.first));
        let consts = written.flat_map(|generics| &generics.consts).map(|(name, ty)| {
            let (name, ty) = (name.ident(), ty.ident());
            quote!(const #name: #ty)
        });
        let all: Vec<TokenStream> = lifetimes.chain(number_type).chain(consts).collect();
        if all.is_empty() { quote!() } else { quote!(<#(#all),*>) }
    }

    /// The parameters' patterns and the body's contents.
    pub(super) fn body(
        &self,
        function: &Function,
        routine: &Routine,
        generic: Option<TokenStream>,
        errors: &mut Vec<Diagnostic>,
    ) -> Option<(Vec<TokenStream>, TokenStream)> {
        let mut writer = Writer::new(self, routine, &function.header.name, generic);
        writer.is_const = function.is_const;
        writer.span = function.syntax.as_ref().map_or(writer.span, |syntax| syntax.body.span);
        let mut body = writer.prelude.clone();
        body.extend(writer.contents(&routine.body));
        let patterns =
            routine.parameters.iter().map(|pattern: &Pattern| writer.pattern(pattern)).collect();
        let is_sound = writer.errors.is_empty();
        errors.append(&mut writer.errors);
        is_sound.then_some((patterns, body))
    }

    pub(super) fn constant(&self, index: ConstId, errors: &mut Vec<Diagnostic>) -> TokenStream {
        let constant = &self.program.consts[index];
        let header = &constant.header;
        let value = self.routines.consts[index].as_ref().and_then(|routine| {
            let mut writer = Writer::new(self, routine, &header.name, None);
            writer.is_const = true;
            let value = writer.expr(&routine.body);
            let is_sound = writer.errors.is_empty();
            errors.append(&mut writer.errors);
            is_sound.then_some(value)
        });
        let (ty, value) = (
            self.ty(&constant.ty, &quote!(f64), Position::Signature),
            value.unwrap_or_else(|| self.placeholder(&constant.ty, 0)),
        );
        let warnings = &self.inner_warnings;
        let value = if warnings.is_empty() { value } else { quote!({ #warnings #value }) };
        let (attributes, visibility, name) =
            (&header.attributes.rust, &header.visibility, header.name.ident());
        // Its value is put where it is used, and an integer may be a length.
        let is_used = self.program.used_consts.contains(&index)
            || matches!(constant.place, Place::Impl(..))
            || constant.ty.scalar().is_some_and(|scalar| scalar.class != Class::Real);
        let (spelling, own) = (allow_spelling(true), &header.attributes.allowances);
        let used = is_used.then(|| quote!(#[allow(dead_code)]));
        let lints = quote!(#spelling #[allow(unused_variables)] #own #used);
        let at = self.beside(header.name.span.first);
        let ty = spans::at(&ty, at);
        let value = if self.editor.is_some() { spans::at(&value, at) } else { value };
        let docs = (!matches!(constant.place, Place::Body))
            .then(|| self.value_docs(&constant.ty, &constant.system))
            .into_iter();
        let docs = quote!(#(#[doc = #docs])*);
        quote_spanned!(at=> #attributes #docs #lints #visibility const #name: #ty = #value;)
    }

    /// Any value of this type, for a constant that has a mistake.
    fn placeholder(&self, ty: &Ty, depth: usize) -> TokenStream {
        let krate = &self.target.krate;
        match self.program.inference.outer(ty) {
            Ty::Number(_) | Ty::Error => quote!(0 as _),
            Ty::Bool => quote!(false),
            Ty::Tuple(parts) => {
                let parts = parts.iter().map(|part| self.placeholder(part, depth));
                quote!((#(#parts,)*))
            }
            Ty::Of(Container::Array(length), element) => {
                let (element, length) =
                    (self.placeholder(&element, depth), size(&length, Position::Signature));
                quote!([const { #element }; #length])
            }
            Ty::Of(Container::Matrix(rows, columns), _) => {
                let [rows, columns] =
                    [rows, columns].map(|extent| size(&extent, Position::Signature));
                let nalgebra = quote!(#krate::__private::nalgebra);
                quote!(#nalgebra::SMatrix::from_array_storage(#nalgebra::ArrayStorage([[0.0; #rows]; #columns])))
            }
            Ty::Of(Container::Option, _) => quote!(::core::option::Option::None),
            Ty::Of(Container::Vec, _) => quote!(#krate::__private::Vec::new()),
            Ty::Of(Container::Slice, _) => quote!([]),
            Ty::String => quote!(#krate::__private::String::new()),
            Ty::Reference { target, .. } if matches!(*target, Ty::Text) => quote!(""),
            Ty::Reference { target, .. } => {
                let target = self.placeholder(&target, depth);
                quote!(&#target)
            }
            // A struct that holds itself has no value.
            Ty::Struct { id, .. } if depth < self.program.structs.len() => {
                let owner = &self.program.structs[&id];
                let path = self.ty(
                    &Ty::Struct { id, lifetimes: Vec::new() },
                    &quote!(f64),
                    Position::Signature,
                );
                let names = owner.fields.iter().map(|field| member(&field.name));
                let values =
                    owner.fields.iter().map(|field| self.placeholder(&field.ty, depth + 1));
                quote!(#path { #(#names: #values),* })
            }
            _ => quote!(::core::unreachable!()),
        }
    }
}

/// Why a `#[generic]` function's signature cannot be generic.
fn generic_obstacle(function: &Function) -> Option<Diagnostic> {
    let span = function.header.attributes.generic?;
    if function.is_const {
        return Some(Diagnostic::mistake(span, OutputMistake::GenericConst));
    }
    let has_matrix = function
        .signature()
        .any(|ty| ty.any(&mut |part| matches!(part, Ty::Of(Container::Matrix(..), _))));
    let builds_struct = function.result.any(&mut |part| matches!(part, Ty::Struct { .. }));
    (has_matrix || builds_struct)
        .then(|| Diagnostic::mistake(span, OutputMistake::GenericSignature))
}

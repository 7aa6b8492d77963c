//! `#[batch]`: functions over slices, around a branch-free kernel.

mod forms;
mod kernel;
mod results;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

use self::forms::{Batch, Form};
use self::results::{is_real, results};
use super::types::Position;
use super::{Emitter, allow_lints};
use crate::diagnostic::{Diagnostic, Feature};
use crate::graph::{Kernel, kernel};
use crate::model::{Function, FunctionId, Local, Locals, Place, stable_hash};
use crate::syntax::Name;

/// A costlier formula, which only unrolled loops give, runs element by element: in lanes it would
/// be slow to compile and take over a megabyte of stack in a debug build.
const MAX_KERNEL_COST: usize = 4000;

/// The kernel's parameters through which terms of broadcast arguments are hoisted.
pub fn hoisting_names() -> [Ident; 2] {
    ["stage", "kept"].map(|name| Ident::new(&format!("__{name}"), Span::mixed_site()))
}

impl Emitter<'_> {
    pub(super) fn batch(&self, index: FunctionId, errors: &mut Vec<Diagnostic>) -> TokenStream {
        let function = &self.program.functions[index];
        let Some(span) = function.header.attributes.batch else { return quote!() };
        let results = match results(function) {
            Ok(results) => results,
            Err(mistake) => {
                errors.push(Diagnostic::mistake(span, mistake));
                return quote!();
            }
        };
        let kernel = self.routines.routines[index.into()]
            .as_ref()
            .and_then(|_| kernel(self.library, index.into()));
        // Lanes hold reals only, so a count or a flag is passed on element by element.
        let all_real = function.parameters.iter().all(|parameter| is_real(&parameter.ty));
        let kernel = kernel.filter(|kernel| all_real && kernel.cost <= MAX_KERNEL_COST);
        let generic = self.number_type(function);
        let real = generic.clone().unwrap_or_else(|| quote!(f64));
        let arguments = self.argument_names(function);
        let batch = Batch { function, results, kernel, generic, real, arguments };
        let code = match function.place {
            Place::Block if self.target.exports => self.free_batch(&batch),
            _ => self.associated_batch(&batch),
        };
        self.if_feature(Feature::Simd, span, code)
    }

    /// The in-place and summing forms come through a glob, so that an item of the user's with such
    /// a name hides them, where a second definition would clash with it. A module inside a function
    /// cannot name that function's items, so the formula is implemented outside the module.
    fn free_batch(&self, batch: &Batch) -> TokenStream {
        let (header, lints) = (&batch.function.header, allow_lints());
        let start = header.name.span.start.to_string();
        let hash = stable_hash(&[&self.target.site, header.name.bare(), &start]);
        let module = format_ident!("__dimensia_batch_{hash:016x}");
        let (kernel, visibility) = (quote!(#module::__Kernel), &header.visibility);
        let definition = self.kernel_definition(batch, &kernel);
        let fill = self.on_any_threads(|is_parallel| {
            self.batch_function(batch, (Form::Fill, is_parallel), visibility, &kernel, &quote!())
        });
        let others = [Form::InPlace, Form::Sum].map(|form| {
            self.on_any_threads(|is_parallel| {
                let name = batch.name(form, is_parallel).to_string();
                if !batch.has(form) || self.item_names.contains(name.as_str()) {
                    return quote!();
                }
                let (public, kernel) = (quote!(pub), quote!(__Kernel));
                self.batch_function(batch, (form, is_parallel), &public, &kernel, &quote!())
            })
        });
        quote! {
            #fill
            #lints #[allow(unreachable_pub)]
            mod #module { pub(super) struct __Kernel; #(#others)* }
            #lints #definition
            #lints #[allow(unreachable_pub)]
            #visibility use #module::*;
        }
    }

    /// An `impl` has room for neither a module nor a glob.
    fn associated_batch(&self, batch: &Batch) -> TokenStream {
        let (kernel, visibility) = (quote!(__Kernel), &batch.function.header.visibility);
        let mut items = TokenStream::new();
        if batch.kernel.is_some() {
            let definition = self.kernel_definition(batch, &kernel);
            items = quote!(struct #kernel; #definition);
        }
        self.on_any_threads(|is_parallel| {
            self.batch_function(batch, (Form::Fill, is_parallel), visibility, &kernel, &items)
        })
    }

    /// A function, and its parallel form if that feature is on.
    fn on_any_threads(&self, function: impl Fn(bool) -> TokenStream) -> TokenStream {
        let (krate, [serial, parallel]) = (&self.target.krate, [false, true].map(function));
        quote!(#serial #krate::__private::if_parallel! { { #parallel } {} })
    }

    /// `kernel` is the path of the formula's type, and `items` open the body.
    fn batch_function(
        &self,
        batch: &Batch,
        (form, is_parallel): (Form, bool),
        visibility: &TokenStream,
        kernel: &TokenStream,
        items: &TokenStream,
    ) -> TokenStream {
        let (krate, Batch { function, results, real, arguments, .. }) = (&self.target.krate, batch);
        let mut parameters: Vec<TokenStream> = Vec::new();
        for (parameter, name) in function.parameters.iter().zip(arguments) {
            let ty = match is_real(&parameter.ty) {
                true => quote!(impl #krate::batch::Argument<#real>),
                false => self.ty(&parameter.ty, real, Position::Signature),
            };
            parameters.push(quote!(#name: #ty));
        }
        let (labels, reals) = batch.reals();
        let list = |names: &[&Ident]| {
            names.iter().rev().fold(quote!(()), |rest, name| quote!((#name, #rest)))
        };
        let out = Ident::new("out", Span::mixed_site());
        let (slice, labels) = (quote!(&mut [#real]), quote!(&[#(#labels),*]));
        let threads = if is_parallel { "_parallel" } else { "" };
        let [fill, total] = ["fill", "total"].map(|name| format_ident!("{name}{threads}"));
        let formula = self.formula_value(batch, kernel, form);
        let (value, body) = match form {
            Form::Fill => {
                let (ty, outputs, list) =
                    (results.ty(&slice), results.to_array(&out), list(&reals));
                parameters.insert(0, quote!(#out: #ty));
                (quote!(()), quote!(#krate::batch::#fill(#formula, #outputs, #list, #labels)))
            }
            Form::InPlace => {
                let (first, rest) = (reals[0], list(&reals[1..]));
                parameters[0] = quote!(#first: #slice);
                let list = quote!(#krate::batch::AfterOutput(#rest));
                (quote!(()), quote!(#krate::batch::#fill(#formula, [#first], #list, #labels)))
            }
            Form::Sum => {
                let (list, totals) = (list(&reals), results.of_array(&out));
                let call = quote!(#krate::batch::#total(#formula, #list, #labels));
                (results.ty(real), quote!(#call.map(|#out| #totals)))
            }
        };
        let (name, docs) = (batch.name(form, is_parallel), batch.docs(form, is_parallel));
        let (lints, generic) = (allow_lints(), batch.generic.iter());
        quote! {
            #[doc = #docs]
            #lints
            #[inline]
            #visibility fn #name #(<#generic: #krate::batch::Element>)* (
                #(#parameters),*
            ) -> ::core::result::Result<#value, #krate::LengthMismatch> {
                #items #body
            }
        }
    }

    /// An expression that is a `batch::Formula`.
    fn formula_value(&self, batch: &Batch, kernel: &TokenStream, form: Form) -> TokenStream {
        let (krate, real) = (&self.target.krate, &batch.real);
        if let Some(Kernel { kept, .. }) = &batch.kernel {
            return quote!(#krate::batch::Vectorised::<#kernel, #kept>::FORMULA);
        }
        let function = match form {
            Form::Fill => batch.function.path.to_token_stream(),
            Form::InPlace | Form::Sum => quote!(#kernel::call),
        };
        let ((_, reals), arguments) = (batch.reals(), &batch.arguments);
        let (count, generic) = (reals.len(), batch.generic.iter());
        let value = Ident::new("value", Span::mixed_site());
        let array = batch.results.to_array(&value);
        quote! {
            #krate::batch::OneByOne(|[#(#reals),*]: [#real; #count]| {
                let #value = #function #(::<#generic>)* (#(#arguments),*);
                #array
            })
        }
    }

    /// The parameters' names, for a function that passes them on.
    pub(super) fn argument_names(&self, function: &Function) -> Vec<Ident> {
        let written = function.syntax.iter().flat_map(|syntax| &syntax.parameters);
        let names = written.map(|parameter| {
            parameter
                .pattern
                .as_name()
                .cloned()
                .unwrap_or_else(|| Name::new("", parameter.pattern.span))
        });
        let locals: Locals = names.map(Local::untyped).collect();
        let names = super::names::local_names(
            &locals,
            &self.item_names,
            &Default::default(),
            true,
            Span::mixed_site(),
        );
        names.iter().cloned().collect()
    }
}

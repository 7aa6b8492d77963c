//! The formula that a function's batch forms share.

use proc_macro2::TokenStream;
use quote::quote;

use super::forms::Batch;
use super::hoisting_names;
use super::results::is_real;
use crate::emit::Emitter;
use crate::emit::code::Writer;
use crate::emit::types::Position;
use crate::graph::Operation;

impl Emitter<'_> {
    /// The `impl` that makes the type at `path` the formula: as a kernel, or as a plain `call`.
    pub(super) fn kernel_definition(&self, batch: &Batch, path: &TokenStream) -> TokenStream {
        let Some(kernel) = &batch.kernel else { return self.plain_call(batch, path) };
        let (krate, routine) = (&self.target.krate, &kernel.routine);
        let name = &batch.function.header.name;
        let mut writer = Writer::new(self, routine, name, Some(quote!(__Lanes)));
        let body = writer.contents(&routine.body);
        let patterns = routine.parameters.iter().map(|pattern| writer.pattern(pattern));
        let (inputs, outputs) = (routine.parameters.len(), batch.results.count());
        let (slots, cost, [stage, kept]) = (kernel.kept, kernel.cost, hoisting_names());
        let work = kernel.work.iter().map(|((operation, arguments), count)| {
            let operation = match operation {
                Operation::Sum => quote!(Sum),
                Operation::Product => quote!(Product),
                Operation::Quotient(divisor) => quote!(Quotient(#divisor)),
                Operation::Root => quote!(Root),
                Operation::FastRecip => quote!(FastRecip),
                Operation::FastSqrt => quote!(FastSqrt),
                Operation::FastRsqrt => quote!(FastRsqrt),
            };
            quote!((#krate::batch::Operation::#operation, #arguments, #count))
        });
        quote! {
            impl #krate::batch::Kernel<#inputs, #outputs, #slots> for #path {
                const COST: usize = #cost;
                const WORK: &'static [(#krate::batch::Operation, u64, u32)] = &[#(#work),*];
                #[inline(always)]
                fn eval<__Lanes: #krate::Real>([#(#patterns),*]: [__Lanes; #inputs], #stage: #krate::batch::Stage, #kept: &mut [__Lanes; #slots]) -> [__Lanes; #outputs] {
                    #body
                }
            }
        }
    }

    fn plain_call(&self, batch: &Batch, path: &TokenStream) -> TokenStream {
        let (krate, Batch { function, real, arguments, .. }) = (&self.target.krate, batch);
        let types = function.parameters.iter().map(|parameter| match is_real(&parameter.ty) {
            true => real.clone(),
            false => self.ty(&parameter.ty, real, Position::Signature),
        });
        let (callee, result) = (&function.path, batch.results.ty(real));
        let generic: Vec<_> = batch.generic.iter().collect();
        quote! {
            impl #path {
                #[inline(always)]
                fn call #(<#generic: #krate::Real>)* (#(#arguments: #types),*) -> #result {
                    #callee #(::<#generic>)* (#(#arguments),*)
                }
            }
        }
    }
}

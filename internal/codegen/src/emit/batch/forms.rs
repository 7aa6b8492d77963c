//! Which batch functions a formula gets, and what they are called.

use proc_macro2::{Ident, TokenStream};
use quote::format_ident;

use super::results::{Results, is_real};
use crate::graph::Kernel;
use crate::model::Function;

/// What a batch function does with the results.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Fill,
    InPlace,
    Sum,
}

/// What all the batch functions of one formula are made from.
pub struct Batch<'b> {
    pub function: &'b Function,
    pub results: Results,
    pub kernel: Option<Kernel>,
    /// The type parameter of a `#[generic]` function.
    pub generic: Option<TokenStream>,
    /// That, or `f64`.
    pub real: TokenStream,
    pub arguments: Vec<Ident>,
}

impl Batch<'_> {
    pub fn has(&self, form: Form) -> bool {
        let mut are_real = self.function.parameters.iter().map(|parameter| is_real(&parameter.ty));
        match form {
            Form::Fill => true,
            Form::InPlace => matches!(self.results, Results::One) && are_real.next() == Some(true),
            Form::Sum => are_real.any(|is_real| is_real),
        }
    }

    /// The real parameters, each as it is written and as generated code names it.
    pub fn reals(&self) -> (Vec<&str>, Vec<&Ident>) {
        let all = self.function.parameters.iter().zip(&self.arguments);
        all.filter(|(parameter, _)| is_real(&parameter.ty))
            .map(|(parameter, name)| (parameter.name.as_str(), name))
            .unzip()
    }

    pub fn name(&self, form: Form, is_parallel: bool) -> Ident {
        let name = &self.function.header.name;
        let threads = if is_parallel { "_par" } else { "" };
        let suffix = match form {
            Form::Fill => "",
            Form::InPlace => "_in_place",
            Form::Sum => "_sum",
        };
        format_ident!("{}{threads}_batch{suffix}", name.bare(), span = name.span.first)
    }

    pub fn docs(&self, form: Form, is_parallel: bool) -> String {
        let (name, threads) = (
            &self.function.header.name,
            if is_parallel { ", on all of rayon's threads" } else { "" },
        );
        match form {
            Form::Fill => format!(
                "`{name}` for each element of `out`{threads}. Each real argument is a slice or one number.\n\n# Errors\n\nIf a slice is not as long as `out`, which is then left untouched."
            ),
            Form::InPlace => format!(
                "Replaces each element of the first argument with `{name}` of it{threads}. Each other real argument is a slice or one number.\n\n# Errors\n\nIf a slice is not as long as the first, which is then left untouched."
            ),
            Form::Sum => format!(
                "The sum of `{name}` over all elements{threads}. Each real argument is a slice or one number, and at least one is a slice. The bits do not depend on the number of threads.\n\n# Errors\n\nIf the slices differ in length."
            ),
        }
    }
}

//! Containers in a `const fn`, where Rust allows neither closures nor the operators of traits.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::code::{Writer, operator};
use crate::code::{Code, GridOp, Op};
use crate::diagnostic::{Diagnostic, OutputMistake};
use crate::model::{Container, Grid};

fn names() -> [Ident; 5] {
    ["__whole", "__cells", "__others", "__factor", "__i"]
        .map(|name| Ident::new(name, Span::mixed_site()))
}

/// A block that changes each of the `cells` of a copy of `value`, after `statements`.
fn each_cell(
    value: TokenStream,
    statements: TokenStream,
    cells: TokenStream,
    changed: TokenStream,
) -> TokenStream {
    let [whole, slice, _, _, i] = names();
    quote!({
        let mut #whole = #value;
        #statements
        let (#slice, mut #i) = (#whole #cells, 0);
        while #i < #slice.len() {
            #slice[#i] = #changed;
            #i += 1;
        }
        #whole
    })
}

/// What follows a vector or matrix to give its numbers as one slice.
fn flattened(nalgebra: bool, is_nested: bool) -> TokenStream {
    match (nalgebra, is_nested) {
        (true, _) => quote!(.data.0.as_flattened_mut()),
        (false, true) => quote!(.as_flattened_mut()),
        (false, false) => quote!(.as_mut_slice()),
    }
}

impl Writer<'_> {
    /// `value.map(closure)`.
    pub fn convert_in_const(&mut self, container: &Container, args: &[Code]) -> TokenStream {
        let Op::Closure { parameters, .. } = &args[1].op else {
            return quote!(::core::unreachable!());
        };
        let (value, item, body) =
            (self.expr(&args[0]), self.pattern(&parameters[0].0), self.expr(&args[1].args[0]));
        if matches!(container, Container::Option) {
            let option = quote!(::core::option::Option);
            return quote!(match #value { #option::Some(#item) => #option::Some(#body), #option::None => #option::None });
        }
        let [_, slice, _, _, i] = names();
        let cells = flattened(matches!(container, Container::Matrix(..)), false);
        each_cell(value, quote!(), cells, quote!({ let #item = #slice[#i]; #body }))
    }

    pub fn grid_in_const(&mut self, op: GridOp, grid: &Grid, args: &[Code]) -> TokenStream {
        let [_, slice, others, factor, i] = names();
        let (values, cells) = (self.all(args), flattened(grid.nalgebra, grid.columns.is_some()));
        let other = &values[values.len() - 1];
        let (statements, changed) = match op {
            GridOp::Negate => (quote!(), quote!(-#slice[#i])),
            GridOp::Scale(symbol) => {
                let (symbol, _) = operator(symbol);
                (quote!(let #factor = #other;), quote!(#slice[#i] #symbol #factor))
            }
            GridOp::Each(symbol) => {
                let (symbol, _) = operator(symbol);
                (quote!(let mut #others = #other;), quote!(#slice[#i] #symbol #others #cells[#i]))
            }
            GridOp::Function(function) => {
                if self.errors.is_empty() {
                    let mistake = OutputMistake::RuntimeInConst {
                        owner: self.owner.to_string(),
                        function: function.name(),
                    };
                    self.errors.push(Diagnostic::mistake(self.owner.span, mistake));
                }
                return quote!();
            }
        };
        each_cell(values[0].clone(), statements, cells, changed)
    }
}

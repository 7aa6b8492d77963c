//! Vector and matrix operations: nalgebra's own, or the run time's for arrays.

use proc_macro2::TokenStream;
use quote::quote_spanned;

use super::code::{Binding, Writer, operator};
use super::types::{Position, size};
use crate::code::{Code, GridOp};
use crate::model::{Grid, Linear, Math, Size};
use crate::syntax::{Operator, ident};

impl Writer<'_> {
    /// A matrix from its cells by rows, or from one repeated.
    pub fn matrix(&self, rows: &Size, columns: &Size, cells: &[TokenStream]) -> TokenStream {
        let at = self.span.first;
        let krate = super::spans::at(&self.emitter.target.krate, at);
        let [height, width] = [rows, columns].map(|extent| size(extent, Position::Body));
        let ty = quote_spanned!(at=> #krate::__private::nalgebra::SMatrix::<f64, #height, #width>);
        let Some(columns) = columns.known().filter(|_| cells.len() > 1) else {
            return quote_spanned!(at=> (#ty::from_element(#(#cells)*)));
        };
        let columns = (0..columns).map(|column| {
            let cells = cells.iter().skip(column).step_by(columns);
            quote_spanned!(at=> [#(#cells),*])
        });
        quote_spanned!(at=> (#ty::from_array_storage(#krate::__private::nalgebra::ArrayStorage([#(#columns),*]))))
    }

    pub fn grid(&mut self, op: GridOp, grids: &[Grid], args: &[Code]) -> (TokenStream, Binding) {
        let at = self.span.first;
        if matches!(op, GridOp::Function(Linear::Norm | Linear::Normalize)) {
            self.require_runtime(Math::Sqrt);
        }
        if self.is_const {
            return (self.grid_in_const(op, &grids[0], args), Binding::Loose);
        }
        if !grids[0].nalgebra {
            return (self.array_operation(op, grids, args), Binding::Atom);
        }
        match op {
            GridOp::Each(symbol) | GridOp::Scale(symbol) => {
                self.infix(&args[0], operator(symbol), &args[1])
            }
            GridOp::Function(Linear::Product) => {
                self.infix(&args[0], operator(Operator::Multiply), &args[1])
            }
            GridOp::Negate => {
                let value = self.operand(&args[0], Binding::Prefix);
                (quote_spanned!(at=> -#value), Binding::Prefix)
            }
            GridOp::Function(function) => {
                let (receiver, name) =
                    (self.operand(&args[0], Binding::Atom), ident(function.name(), at));
                let other =
                    args.get(1).map(|other| self.operand(other, Binding::Prefix)).into_iter();
                (quote_spanned!(at=> #receiver.#name(#(&#other)*)), Binding::Atom)
            }
        }
    }

    fn array_operation(&mut self, op: GridOp, grids: &[Grid], args: &[Code]) -> TokenStream {
        let at = self.span.first;
        let is_nested = grids[grids.len() - 1].columns.is_some();
        let name = match op {
            GridOp::Each(Operator::Add) => "add",
            GridOp::Each(_) => "subtract",
            GridOp::Scale(Operator::Multiply) => "multiply",
            GridOp::Scale(_) => "divide",
            GridOp::Negate => "negate",
            GridOp::Function(Linear::Product) if !is_nested => "transform",
            GridOp::Function(function) => function.name(),
        };
        let module = ident(if grids[0].columns.is_some() { "rows" } else { "array" }, at);
        let (name, args) = (ident(name, at), self.all(args));
        self.runtime(quote_spanned!(at=> #module::#name), &args)
    }
}

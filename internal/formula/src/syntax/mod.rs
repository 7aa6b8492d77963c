//! Tokens to a syntax tree. Knows nothing of what dimensions mean.
//!
//! The grammar is written out here because `^` binds tighter than in Rust and types hold units,
//! so neither of `syn`'s parsers applies.

mod attributes;
pub mod cfg;
mod items;
mod mend;
mod module;
mod operators;
mod parser;
mod patterns;
mod primary;
mod statements;
mod types;
mod with;

pub use dimensia_model::syntax::*;
pub use mend::mended;
pub use module::Module;

use crate::diagnostic::Diagnostic;

/// Parses as much as it can, and gives every mistake that it met.
pub fn parse(tokens: &[Token]) -> (Source, Vec<Diagnostic>) {
    let mut parser = parser::Parser::new(tokens);
    let mut source = Source { system: parser.inner_attributes(), ..Source::default() };
    if !parser.holds_with() {
        source.items = parser.items();
    } else if let Err(error) = parser.with_expression(&mut source) {
        parser.errors.push(error);
    }
    source.imports = parser.imports;
    (source, parser.errors)
}

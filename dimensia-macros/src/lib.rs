//! The procedural macros of dimensia. Use them through the `dimensia` crate.

mod context;
mod dependency;
mod manifest;
mod manual;

use std::panic::{AssertUnwindSafe, catch_unwind};

use proc_macro::TokenStream;

/// What `dimensia::physics!` expands to.
#[doc(hidden)]
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    let site = context::site(&input);
    let expand = match context::is_editor() {
        true => dimensia_compiler::expand_for_editor,
        false => dimensia_compiler::expand,
    };
    politely(|| expand(input.into(), &site).into())
}

/// Checks an ordinary Rust item in the language of `physics!`.
#[proc_macro_attribute]
pub fn checked(arguments: TokenStream, item: TokenStream) -> TokenStream {
    politely(|| {
        dimensia_compiler::expand_attribute(arguments.into(), item.into(), &dependency::name())
            .into()
    })
}

/// The contents of `dimensia::manual`.
#[doc(hidden)]
#[proc_macro]
pub fn manual_pages(_: TokenStream) -> TokenStream {
    let code = manual::modules().unwrap_or_else(|error| {
        format!("compile_error!({:?});", format!("cannot read dimensia's manual: {error}"))
    });
    code.parse().unwrap_or_default()
}

/// Turns a panic into an error that says whose fault it is.
fn politely(expand: impl FnOnce() -> TokenStream) -> TokenStream {
    catch_unwind(AssertUnwindSafe(expand)).unwrap_or_else(|_| {
        let error = r#"::core::compile_error! { "dimensia failed on this block; that is a bug in dimensia, not in the formula" }"#;
        error.parse().unwrap_or_default()
    })
}

//! The compiler as a library: what it emits, and where its limits are.

mod editor;
mod limits;
mod rustdoc;
mod snapshots;

use proc_macro2::TokenStream;

/// What `physics! { source }` expands to.
fn expand(source: &str) -> TokenStream {
    let request = format!("[dimensia] std block {{ {source} }}");
    dimensia_compiler::expand(request.parse().expect("balanced tokens"), "test")
}

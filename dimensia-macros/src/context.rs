//! What a macro can learn about the place where it is called.

use std::env;
use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro::{Span, TokenStream};

/// The crate's name, and a number that no other invocation in the program has.
pub fn site(input: &TokenStream) -> String {
    let mut hasher = DefaultHasher::new();
    ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME", "CARGO_BIN_NAME"]
        .map(env::var_os)
        .hash(&mut hasher);
    // A span's debug form has the number of its expansion, which alone tells apart two uses of
    // one `macro_rules!` with the same arguments.
    format!("{:?}", Span::call_site()).hash(&mut hasher);
    if let Some(proc_macro::TokenTree::Group(body)) = input.clone().into_iter().nth(3)
        && let Some(first) = body.stream().into_iter().next()
    {
        (first.span().file(), first.span().line(), first.span().column()).hash(&mut hasher);
    }
    format!("{} {:016x}", env::var("CARGO_CRATE_NAME").unwrap_or_default(), hasher.finish())
}

/// Whether this process is rust-analyzer or its macro server, and so builds no program.
pub fn is_editor() -> bool {
    let program = env::current_exe().unwrap_or_default();
    program.file_name().is_some_and(|name| name.to_string_lossy().starts_with("rust-analyzer"))
}

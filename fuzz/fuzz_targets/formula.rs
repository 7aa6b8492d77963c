//! No block makes the compiler panic, hang or overflow its stack.

#![no_main]

use libfuzzer_sys::Corpus;
use proc_macro2::{Delimiter, Group, TokenStream};

libfuzzer_sys::fuzz_target!(|text: &str| -> Corpus {
    // rustc would stop at what does not lex, before any macro saw it.
    let Ok(block) = text.parse() else { return Corpus::Reject };
    let mut request: TokenStream = "[dimensia] std block".parse().expect("tokens");
    request.extend([proc_macro2::TokenTree::from(Group::new(Delimiter::Brace, block))]);
    dimensia_compiler::expand(request, "site");
    Corpus::Keep
});

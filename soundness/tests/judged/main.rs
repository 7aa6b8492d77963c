//! What can be seen without rustc: which programs the checker accepts, and how large they become.

mod growth;
mod programs;
mod refusals;
mod seeds;

use dimensia_compiler::report::BlockReport;
use proc_macro2::TokenStream;

fn tokens(source: &str) -> TokenStream {
    source.parse().expect("Rust's tokens")
}

fn messages(report: &BlockReport) -> impl Iterator<Item = String> {
    let of_items = report.items.iter().flat_map(|item| &item.errors);
    report.errors.iter().chain(of_items).map(|error| error.text.clone())
}

fn expansion(block: &str) -> TokenStream {
    dimensia_compiler::expand(tokens(&format!("[dimensia] std block {{ {block} }}")), "site")
}

//! The language, used as a user would. Expected values are closed forms or plain Rust.

#![deny(warnings)]

mod attribute;
mod containers;
mod derivatives;
mod expansions;
mod formulas;
mod generics;
mod graphs;
mod imports;
mod integers;
mod lints;
mod locations;
mod modules;
mod order;
mod regressions;
mod scans;
mod scopes;
mod statements;
mod structs;
mod typed_boundary;
mod vectors;
mod with;

#[track_caller]
fn close(actual: f64, expected: f64) {
    dimensia_tests::assert_close(actual, expected, 1e-13);
}

//! The language, used as a user would. Expected values are closed forms or plain Rust.

#![deny(warnings)]

mod attribute;
mod containers;
mod derivatives;
mod formulas;
mod generics;
mod imports;
mod regressions;
mod statements;
mod structs;
mod typed_boundary;
mod vectors;
mod with;

#[track_caller]
fn close(actual: f64, expected: f64) {
    dimensia_tests::assert_close(actual, expected, 1e-13);
}

//! Generated code in edition 2021, under every lint, with the dependency renamed.

#![deny(warnings)]
#![forbid(unsafe_code)]

use ::units;

#[path = "../../formulas.rs"]
pub mod formulas;

//! Generated code without the standard library.

#![no_std]
#![deny(warnings)]
#![forbid(unsafe_code)]

use dimensia as units;

#[path = "../../formulas.rs"]
pub mod formulas;

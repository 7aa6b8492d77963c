//! What the twins compute with: numbers that carry a bound on their error, so that a comparison
//! can be tight where the formula is well conditioned and is never failed by rounding.

#![allow(missing_docs, reason = "the functions are those of the language, by the same names")]

mod calculus;
mod functions;
mod number;

pub use calculus::{gradient, slope};
pub use functions::*;
pub use number::{Number, decisively, n};

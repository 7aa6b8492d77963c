//! The back end of `physics!`: a checked program to Rust, by `lower` → `graph` → `emit`. It has no
//! stable interface; use it through [`dimensia`](https://docs.rs/dimensia).
//!
//! It needs the model and not the checker, so the two compile side by side.

mod code;
mod compiled;
mod emit;
mod graph;
mod lower;

#[doc(hidden)]
pub use compiled::Compiled;
use dimensia_model::{diagnostic, ids, interface, model, syntax, wire};
#[doc(hidden)]
pub use emit::{Analyses, FunctionAnalysis, Maths, Reader, Target, emit};

//! The dimensia language as an ordinary library: the pipeline from `syntax` and `check` to `lower`
//! and `emit`, for macros and for reports.
//!
//! This crate serves `dimensia-macros` and `dimensia-build`, and has no stable interface of its
//! own. Use it through [`dimensia`](https://docs.rs/dimensia).

mod companions;
mod expand;
mod pipeline;
#[doc(hidden)]
pub mod report;
#[doc(hidden)]
pub mod signatures;

#[doc(hidden)]
pub use diagnostic::{Trap, Warning};
use dimensia_formula::syntax;
use dimensia_model::{diagnostic, interface, model};
#[doc(hidden)]
pub use expand::{expand, expand_attribute, expand_for_editor};

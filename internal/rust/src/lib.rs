//! How dimensia reads ordinary Rust. This crate serves `dimensia-build` and `cargo-dimensia`, and
//! has no stable interface of its own.
//!
//! Reports and the crate check share `package`, `walk` and `names`. The check goes on through
//! `items` and `body` → `typing` → `flow` → `solve`, one function at a time.

mod blocks;
mod body;
mod check;
mod coverage;
mod diagnostic;
mod error;
mod explain;
mod flow;
mod graph;

mod items;
mod macro_rules;
mod names;
mod nesting;
mod package;
mod problem;
mod program;
mod signatures;
mod solve;
mod source;
mod suggest;
mod summary;
mod survey;
mod typing;
mod walk;

use dimensia_model::ids;
#[doc(hidden)]
pub use {
    check::{Outcome, check, explain, selected_packages, suggest},
    coverage::{Coverage, Mention},
    diagnostic::Diagnostic,
    error::Error,
    package::{Package, Selection},
    problem::Problem,
    survey::{Block, Survey},
};

/// Every pass recurses on nested code, within the limits in `nesting`. Only what is used of this
/// is ever in memory.
const STACK_BYTES: usize = if cfg!(target_pointer_width = "64") { 1 << 30 } else { 256 << 20 };

/// Runs `work` on a thread of its own. The lexer keeps every source text until its thread ends,
/// so this also frees them.
///
/// # Errors
///
/// If the thread cannot be started.
#[doc(hidden)]
pub fn on_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> Result<T, Error> {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work);
        let outcome = thread.map_err(Error::Thread)?.join();
        Ok(outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}

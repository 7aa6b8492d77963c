//! Syntax to the typed model, or diagnostics. Knows nothing of Rust output.
//!
//! | Part | Its state |
//! |---|---|
//! | `Environment` | The block's names, and the items defined so far |
//! | `Definer` | One item that is being defined |
//! | `Resolver` | Where a type or unit is written |
//! | `Typer` | One body: its variables, and what is left to settle at its end |
//! | `Problems` | What has been found wrong |
//! | `repair` | A copy of the finished environment, in which edits are tried |
//!
//! Checking goes on after a mistake: what is wrong gets the type `Ty::Error`, which fits
//! everything and so causes no second error.

mod body;
mod constant;
mod describe;
mod environment;
mod items;
mod problems;
mod repair;
#[cfg(test)]
mod tests;
mod unify;
mod written;

use std::collections::BTreeMap;

use dimensia_pi::Analysis;
use environment::Environment;
use problems::Problems;

use crate::diagnostic::Diagnostic;
use crate::model::{OwnerId, Program};
use crate::syntax::Source;

/// What a block is checked with, besides its own text.
pub struct Setting<'s> {
    /// Distinguishes this block's new dimensions, kinds and structs from all others.
    pub site: &'s str,
    /// For each checked import, in order: its description, or `None` if it was not found.
    pub descriptions: &'s [Option<String>],
    /// Whether this is ordinary Rust under `#[checked]`, where `f64` on a local says only that it
    /// is a float.
    pub is_attribute: bool,
}

pub struct Checked {
    pub program: Program,
    /// Of each `pi` item that has no mistake, by its id.
    pub analyses: BTreeMap<OwnerId, Analysis>,
    pub diagnostics: Vec<Diagnostic>,
}

pub fn check(source: &Source, setting: &Setting) -> Checked {
    let mut env = Environment::new(source, setting);
    let Problems { errors: mut diagnostics, warnings, failures, .. } = env.define_all();
    diagnostics.extend(repair::advise(&env, failures));
    diagnostics.extend(warnings);
    diagnostics.extend(crate::traps::find(source, &env.program));
    Checked { program: env.program, analyses: env.analyses, diagnostics }
}

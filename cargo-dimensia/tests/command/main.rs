//! `cargo dimensia`, run as cargo runs it, on packages made for the purpose.

mod bad_input;
mod commands;
mod dependencies;
mod report;
mod selection;
mod support;

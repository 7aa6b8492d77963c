//! Random programs in the language of `physics!`, each with a twin in plain Rust and SI units.
//!
//! Nothing here uses dimensia, so the twins are an independent reference.

pub mod generator;
pub mod reference;

//! Dimension-checked formulas that expand to plain `f64` code.

#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

pub use dimensia_core::{Base, Dimension, Overflow, Rational};

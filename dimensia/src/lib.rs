//! Dimension-checked formulas that expand to plain `f64` code.

#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[doc(inline)]
pub use dimensia_core::pi;
pub use dimensia_core::{
    Base, Dimension, Overflow, Quantity, QuantityError, QuantityErrorKind, Rational, System,
    SystemError, Unit,
};

#[cfg(feature = "simd")]
pub mod batch;
mod length_mismatch;
mod real;
pub mod si;
#[cfg(feature = "simd")]
mod simd;

pub use length_mismatch::LengthMismatch;
pub use real::Real;

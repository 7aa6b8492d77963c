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
#[cfg(any(feature = "std", feature = "libm"))]
pub mod lj;
mod real;
pub mod si;
#[cfg(feature = "simd")]
mod simd;

pub use length_mismatch::LengthMismatch;
pub use real::Real;

#[doc(hidden)]
#[path = "private/mod.rs"]
pub mod __private;
mod macros;

/// Checks an ordinary Rust item in the language of [`physics!`], so that rustfmt still formats it.
///
/// ```
/// #[dimensia::checked]
/// fn mean(lengths: &[Length]) -> Length {
///     let total: f64 = lengths.iter().sum();
///     total / lengths.len() as f64
/// }
///
/// assert_eq!(mean(&[1.0, 2.0]), 1.5);
/// ```
///
/// On a function with no `self` inside an `impl`, write `#[checked(associated)]`. If dimensia is
/// reached through another crate, write `#[checked(crate = path)]`.
pub use dimensia_macros::checked;

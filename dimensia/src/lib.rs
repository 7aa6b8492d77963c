//! Dimension-checked formulas that expand to plain `f64` code.
//!
//! ```
//! dimensia::physics! {
//!     fn thermal_energy(t: Temperature in degC) -> Energy in meV { si::k_B * t }
//! }
//!
//! assert_eq!(thermal_energy(25.0).round(), 26.0);
//! ```
//!
//! - [`physics!`] and [`checked`] check formulas while they compile.
//! - [`types`] and [`dim!`] declare dimensions in ordinary Rust, for `cargo dimensia check`.
//! - [`Quantity`], [`Unit`], [`Dimension`], [`System`] and [`pi`] do the same for what is known only
//!   at run time, and [`si`] holds the physical constants.
//! - [`Real`] is the number type of `#[generic]` functions, and `batch` serves `#[batch]`.
//! - `lj` is a Lennard-Jones reference, itself written in `physics!`.
//!
//! The [`manual`] begins with a [tutorial](manual::tutorial), and lists the
//! [features](manual::language#features).

#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

/// What `#[with_unit]` gives.
///
/// ```
/// dimensia::physics! {
///     #[with_unit]
///     fn pace(path: Length, t: Time) -> Velocity in km/h { path / t }
/// }
///
/// assert_eq!(format!("{:.1}", pace_with_unit(100.0, 9.58)), "37.6 km/h");
/// ```
///
#[doc(inline)]
pub use dimensia_core::declared::WithUnit;
#[doc(inline)]
pub use dimensia_core::pi;
pub use dimensia_core::{
    Base, Dimension, Overflow, Quantity, QuantityError, QuantityErrorKind, Rational, System,
    SystemError, Unit,
};
pub use dimensia_types as types;
#[doc(inline)]
pub use dimensia_types::dim;

#[cfg(feature = "simd")]
pub mod batch;
mod length_mismatch;
#[cfg(any(feature = "std", feature = "libm"))]
pub mod lj;
/// The manual, a page to a module. Begin with the [tutorial](manual::tutorial); then the
/// [language](manual::language) is the reference for `physics!`, and the
/// [crate check](manual::crate_check) for ordinary Rust.
// Its examples need more dependencies than this crate has, so `dimensia-tests` runs them.
#[cfg(all(doc, not(doctest)))]
pub mod manual {
    dimensia_macros::manual_pages!();
}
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

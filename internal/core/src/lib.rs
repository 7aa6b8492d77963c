//! Dimensions, units, constants and quantities, shared by dimensia's macros, run time and
//! reports. Use them through the `dimensia` crate.

#![no_std]

extern crate alloc;

pub mod catalogue;
#[doc(hidden)]
pub mod declared;
mod dimension;
mod error;
#[doc(hidden)]
pub mod notation;
mod quantity;
mod rational;
mod scale;
#[cfg(feature = "serde")]
mod serde;
mod system;
mod text;
mod unit;

pub use dimension::{Base, Dimension};
pub use error::{QuantityError, QuantityErrorKind};
pub use quantity::Quantity;
pub use rational::{Overflow, Rational};
pub use scale::Scale;
pub use system::{System, SystemError};
pub use unit::Unit;

//! Dimensions, units, constants and Pi analysis, shared by dimensia's macros, run time and
//! reports. Use them through the `dimensia` crate.

#![no_std]

#[doc(inline)]
pub use dimensia_pi as pi;
#[doc(inline)]
pub use dimensia_units::{
    Base, Dimension, Overflow, Quantity, QuantityError, QuantityErrorKind, Rational, Scale, System,
    SystemError, Unit, catalogue,
};
#[doc(hidden)]
pub use dimensia_units::{declared, notation};

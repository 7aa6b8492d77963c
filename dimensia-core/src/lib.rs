//! Dimensions, units, constants and Pi analysis, shared by dimensia's macros, run time and
//! reports. Use them through the `dimensia` crate.

#![no_std]

extern crate alloc;

pub mod catalogue;
mod dimension;
mod notation;
pub mod pi;
mod rational;
mod scale;
mod system;

pub use dimension::{Base, Dimension};
pub use rational::{Overflow, Rational};
pub use scale::Scale;
pub use system::{System, SystemError};

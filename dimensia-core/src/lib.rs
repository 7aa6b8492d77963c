//! Dimensions, units, constants and Pi analysis, shared by dimensia's macros, run time and
//! reports. Use them through the `dimensia` crate.

#![no_std]

extern crate alloc;

mod dimension;
pub mod pi;
mod rational;

pub use dimension::{Base, Dimension};
pub use rational::{Overflow, Rational};

//! Support for the functions that `#[batch]` generates.
//!
//! `f_batch(out, arguments..)` evaluates the formula `f` for every element of `out`. Each
//! [`Argument`] is a slice as long as `out`, or one number for all elements. The
//! [`instruction_set`] is chosen when the program runs.

mod argument;
mod cache;
mod kernel;
#[cfg(feature = "parallel")]
mod parallel;
mod scalar;
mod slices;

#[doc(hidden)]
pub use crate::simd::with_instruction_set;
pub use crate::simd::{InstructionSet, instruction_set};
pub use argument::{Argument, Element};
#[cfg(feature = "parallel")]
#[doc(hidden)]
pub use parallel::{run_parallel, run_scalar_parallel};
#[doc(hidden)]
pub use {
    kernel::{Kernel, run},
    scalar::run_scalar,
};

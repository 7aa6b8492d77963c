//! What the stages of `physics!` and the crate check share. It has no stable interface; use it
//! through [`dimensia`](https://docs.rs/dimensia).
//!
//! An equation between dimensions is linear in the exponents, so solving it for any one unknown
//! is a step of Gaussian elimination over the rationals, and loses no solution. The same holds in
//! any [`Group`]: the macro solves for dimensions, and the crate check for units.

#[doc(hidden)]
pub mod diagnostic;
#[doc(hidden)]
pub mod ids;
#[doc(hidden)]
pub mod interface;
#[doc(hidden)]
pub mod model;
mod solver;
#[doc(hidden)]
pub mod syntax;
mod term;
#[doc(hidden)]
pub mod wire;

pub use solver::{Outcome, Solver};
pub use term::{Group, Term, Unknown};

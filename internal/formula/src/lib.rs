//! The front end of `physics!`: tokens to a checked program, or to its mistakes. It has no stable
//! interface; use it through [`dimensia`](https://docs.rs/dimensia).

#[doc(hidden)]
pub mod analysis;
#[doc(hidden)]
pub mod check;
#[doc(hidden)]
pub mod syntax;
mod traps;

use dimensia_model::{diagnostic, ids, interface, model};

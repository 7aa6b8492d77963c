//! The Lennard-Jones 12-6 potential, written in `physics!`.
//!
//! The functions take plain numbers in SI, or in any other coherent units such as the
//! [reduced ones](ReducedUnits). Forces are −du/dr, positive when the atoms repel, and come from
//! `diff`. Feature `md` adds the module `md`, for many atoms.
//!
//! ```
//! use dimensia::lj::{self, ARGON};
//!
//! let r = lj::minimum(ARGON.sigma);
//! let energy = lj::potential(r, ARGON.sigma, ARGON.epsilon);
//! assert!((energy / ARGON.epsilon + 1.0).abs() < 1e-14);
//! ```

mod formulas;
#[cfg(feature = "md")]
pub mod md;
mod reduced;
mod species;

pub use formulas::*;
pub use reduced::ReducedUnits;
pub use species::{ARGON, HELIUM, HYDROGEN, KRYPTON, NEON, Species, XENON};

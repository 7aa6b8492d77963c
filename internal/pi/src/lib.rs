//! Buckingham Pi analysis: the dimensionless groups of a set of variables, exactly.
//!
//! ```
//! # use dimensia_pi::{Problem, Variable};
//! # use dimensia_units::Dimension;
//! let variable = |name, [l, m, t]: [i8; 3]| {
//!     Variable::new(name, Dimension::from_si([l, m, t, 0, 0, 0, 0]))
//! };
//! let sphere = Problem::new([
//!     variable("drag", [1, 1, -2]),
//!     variable("rho", [-3, 1, 0]),
//!     variable("v", [1, 0, -1]),
//!     variable("d", [1, 0, 0]),
//!     variable("mu", [-1, 1, -1]),
//! ])
//! .analyse()?;
//! assert_eq!(sphere.groups()[0].formula(), "drag / (rho * v^2 * d^2)");
//! assert_eq!(sphere.groups()[1].known_as().as_deref(), Some("Reynolds number"));
//! # Ok::<(), dimensia_pi::PiError>(())
//! ```

#![no_std]

extern crate alloc;

mod alternatives;
mod analysis;
mod elimination;
mod error;
mod exact;
mod group;
mod known;
mod matrix;
mod problem;
mod repeating;
mod similitude;
mod simplify;
mod textbook;
mod variable;

pub use alternatives::RepeatingSets;
pub use analysis::Analysis;
pub use error::{Culprit, PiError};
pub use group::Group;
pub use known::{KnownNumber, known_numbers};
pub use matrix::Matrix;
pub use problem::Problem;
pub use similitude::{Model, SimilitudeError};
pub use variable::Variable;

/// The most variables that one [`Problem`] may have.
pub const MAX_VARIABLES: usize = 256;

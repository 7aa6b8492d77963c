//! The named dimensions, units and constants that the macros and the run time share.
//!
//! Macros run unoptimised, so the tables are static, indexed while this crate compiles, and a
//! lookup evaluates only the entries that it needs.

mod constants;
mod definition;
mod dimensions;
mod index;
#[cfg(test)]
mod pages;
mod suggest;
#[cfg(test)]
mod tests;
pub(crate) mod units;

pub use constants::{Constant, NamedConstant, constant, constant_identifier, constant_names};
pub use dimensions::{
    Kind, NamedDimension, describe, dimension, dimension_names, familiar_units, name_of, si_units,
};
pub use suggest::{NameError, nearest};
pub use units::{NamedUnit, unit};

pub(crate) use definition::evaluate;
pub(crate) use dimensions::base_units;

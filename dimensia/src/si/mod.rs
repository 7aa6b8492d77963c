//! The 355 physical constants of CODATA 2022, as `f64` consts.
//!
//! Every value is in coherent SI units, even where its name mentions another unit, so that it is the
//! same number that `si::NAME` gives in a formula. Symbols such as `si::G` exist only in formulas: a
//! glob-imported `const G` would break every variable of that name.
//!
//! ```
//! use dimensia::si;
//!
//! assert_eq!(si::SPEED_OF_LIGHT_IN_VACUUM, 299_792_458.0);
//! assert_eq!(si::ELECTRON_MASS, 9.1093837139e-31);
//! ```

#[rustfmt::skip]
mod values;

pub use dimensia_core::catalogue::Constant;
pub use values::*;

/// The constant with this CODATA name, in any letter case and punctuation, or with this symbol.
///
/// ```
/// use dimensia::{Dimension, si};
///
/// let electron = si::lookup("electron mass").unwrap();
/// assert_eq!((electron.value, electron.uncertainty), (9.1093837139e-31, 2.8e-40));
/// assert_eq!(electron.dimension, Dimension::MASS);
/// assert_eq!(si::lookup("m_e"), Some(electron));
/// ```
pub fn lookup(name: &str) -> Option<Constant> {
    Constant::lookup(name)
}

/// Every constant, in alphabetical order.
pub fn constants() -> impl Iterator<Item = Constant> {
    Constant::all()
}

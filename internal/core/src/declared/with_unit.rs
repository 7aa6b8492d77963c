//! A number that prints with its declared unit.

use core::fmt;

use super::{DeclaredUnit, Spelling};
use crate::quantity::display::{Style, write_measure};
use crate::{Quantity, QuantityError};

/// A number and the unit that its block declares, from an item with `#[with_unit]`.
///
/// It prints as a [`Quantity`] does, but costs nothing to make and may be infinite or NaN.
#[derive(Clone, Copy)]
pub struct WithUnit {
    value: f64,
    declared: &'static DeclaredUnit,
}

impl WithUnit {
    pub(super) const fn new(value: f64, declared: &'static DeclaredUnit) -> Self {
        Self { value, declared }
    }

    /// The number that is printed.
    pub const fn value(self) -> f64 {
        self.value
    }

    /// The unit that is printed, which is empty for a pure number.
    pub const fn unit(self) -> &'static str {
        self.declared.symbol
    }

    /// The same as a [`Quantity`], to convert or simplify it. A unit of your own becomes the SI's.
    ///
    /// # Errors
    ///
    /// If the number is not finite, or has a base dimension of your own.
    pub fn to_quantity(self) -> Result<Quantity, QuantityError> {
        let Self { value, declared } = self;
        match declared.spelling {
            Spelling::Own => Quantity::new(value * declared.scale, declared.coherent_unit()?),
            _ if declared.symbol.is_empty() => Quantity::new(value, crate::Unit::ONE),
            _ => Quantity::new(value, declared.symbol.parse()?),
        }
    }
}

impl fmt::Display for WithUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_measure(f, self.value, self.unit(), Style::suiting(self.value))
    }
}

/// As `Display`, so that a `Vec` or an `Option` of them reads well.
impl fmt::Debug for WithUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::LowerExp for WithUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_measure(f, self.value, self.unit(), Style::Exponent)
    }
}

impl fmt::UpperExp for WithUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_measure(f, self.value, self.unit(), Style::CapitalExponent)
    }
}

//! The unit that a block declares for a number, as generated code hands it to the run time.

#[cfg(feature = "serde")]
pub mod stored;
mod with_unit;

use alloc::format;

use crate::text::{after_number, quoted};
use crate::unit::conversion::finite;
use crate::{Quantity, QuantityError, QuantityErrorKind, Unit};
pub use with_unit::WithUnit;

/// The unit of a field, result or constant.
#[derive(Debug)]
pub struct DeclaredUnit {
    /// What is written after a number. It is empty for a pure number.
    pub symbol: &'static str,
    /// What `symbol` stands for.
    pub spelling: Spelling,
    /// The coherent SI unit, which says what is counted too. A user's base dimension has none.
    pub coherent: Option<&'static str>,
    /// The size of the declared unit in the coherent one.
    pub scale: f64,
    /// 1 for a point on a temperature scale, 0 for a difference.
    pub weight: Option<i32>,
}

/// What the symbol of a [`DeclaredUnit`] stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spelling {
    /// The declared unit, in the catalogue's names.
    Catalogue,
    /// The declared unit, in names of the user's.
    Own,
    /// The coherent unit, since the declared one belongs to a system and has no name.
    Coherent,
}

impl DeclaredUnit {
    /// `value` as it is printed.
    pub const fn label(&'static self, value: f64) -> WithUnit {
        let value = match self.spelling {
            Spelling::Coherent => value * self.scale,
            Spelling::Catalogue | Spelling::Own => value,
        };
        WithUnit::new(value, self)
    }

    /// The number of this unit that `text` says.
    pub fn read(&self, text: &str) -> Result<f64, QuantityError> {
        match after_number(text, self.symbol) {
            Some(value) if self.spelling == Spelling::Coherent => Ok(value / self.scale),
            Some(value) => Ok(value),
            None => self.convert(text),
        }
    }

    fn convert(&self, text: &str) -> Result<f64, QuantityError> {
        let quantity = text.parse::<Quantity>();
        let is_bare = quantity.as_ref().is_ok_and(|quantity| quantity.unit().is_blank());
        if is_bare && !self.symbol.is_empty() {
            let message = format!("{} has no unit", quoted(text.trim()));
            let help = format!("write it with one, as in \"{} {}\"", text.trim(), self.symbol);
            let error = QuantityError::new(QuantityErrorKind::DimensionMismatch, message);
            return Err(error.with_help(help));
        }
        let coherent: Unit = self.coherent_unit()?;
        let quantity = quantity?;
        let declared = match self.spelling {
            Spelling::Catalogue if !self.symbol.is_empty() => self.symbol.parse()?,
            _ => coherent.clone(),
        };
        let quantity = self.of_this_kind(quantity, &declared)?;
        // Only the coherent unit tells a frequency in `1/min` from an angular velocity.
        let in_coherent = quantity.value_in_unit(&coherent);
        match quantity.value_in_unit(&declared) {
            Ok(value) if self.spelling == Spelling::Catalogue => in_coherent.and(Ok(value)),
            Err(error) if error.kind() != QuantityErrorKind::Ambiguous => Err(error),
            _ => finite(in_coherent? / self.scale),
        }
    }

    fn coherent_unit(&self) -> Result<Unit, QuantityError> {
        let message = || format!("only a number of `{}` is understood here", self.symbol);
        let unknown = || {
            QuantityError::new(QuantityErrorKind::UnknownName, message())
                .with_help("the catalogue has no other unit of its dimension")
        };
        self.coherent.ok_or_else(unknown)?.parse()
    }

    /// Applies what the declaration says beyond the dimension.
    fn of_this_kind(&self, quantity: Quantity, declared: &Unit) -> Result<Quantity, QuantityError> {
        let unit = quantity.unit();
        let refuse = |what| {
            let message = format!("`{unit}` is not a unit of {what}");
            Err(QuantityError::new(QuantityErrorKind::KindMismatch, message))
        };
        match self.weight {
            _ if unit.dimension() != declared.dimension() => Ok(quantity),
            Some(0) => Quantity::new(quantity.value_in_unit(unit)?, unit.to_interval()),
            Some(1) if unit.is_interval() => refuse("temperature, but of its differences"),
            _ if declared.is_angle() && !unit.is_angle() => refuse("angle"),
            _ => Ok(quantity),
        }
    }
}

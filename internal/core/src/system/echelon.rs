//! Solves a list of units for the unit of each base dimension.

use alloc::vec::Vec;

use crate::{Base, Dimension, Overflow, Rational, Scale};

/// Units in reduced row echelon form: each has exponent 1 in its pivot, which no other has.
#[derive(Default)]
pub(super) struct Echelon {
    pub(super) rows: Vec<(Base, Dimension, Scale)>,
}

impl Echelon {
    /// Adds a unit and returns true, unless the others already fix the unit of its dimension.
    pub(super) fn add(
        &mut self,
        mut dimension: Dimension,
        mut scale: Scale,
    ) -> Result<bool, Overflow> {
        for (pivot, row_dimension, row_scale) in &self.rows {
            let power = -dimension.exponent(pivot);
            dimension = dimension.try_mul_pow(row_dimension, power)?;
            scale = scale.try_mul_pow(row_scale, power)?;
        }
        let Some((pivot, exponent)) = dimension.factors().next() else { return Ok(false) };
        let root = Rational::ONE.try_div(exponent)?;
        let (unit_dimension, unit_scale) = (dimension.try_pow(root)?, scale.try_pow(root)?);
        for (_, row_dimension, row_scale) in &mut self.rows {
            let power = -row_dimension.exponent(pivot);
            *row_dimension = row_dimension.try_mul_pow(&unit_dimension, power)?;
            *row_scale = row_scale.try_mul_pow(&unit_scale, power)?;
        }
        self.rows.push((pivot.clone(), unit_dimension, unit_scale));
        Ok(true)
    }
}

//! A dimension that may still hold unknowns.

use dimensia_core::{Base, Dimension, Overflow, Rational};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Dim {
    pub known: Dimension,
    /// Inference variables and their exponents, none of them zero.
    pub unknowns: Vec<(usize, Rational)>,
}

impl Dim {
    pub const ONE: Self = Self { known: Dimension::ONE, unknowns: Vec::new() };

    /// `self * other^power`.
    pub fn times(&self, other: &Self, power: Rational) -> Result<Self, Overflow> {
        let mut unknowns = self.unknowns.clone();
        for &(unknown, exponent) in &other.unknowns {
            let exponent = exponent.try_mul(power)?;
            match unknowns.iter_mut().find(|entry| entry.0 == unknown) {
                Some(entry) => entry.1 = entry.1.try_add(exponent)?,
                None => unknowns.push((unknown, exponent)),
            }
            unknowns.retain(|entry| !entry.1.is_zero());
        }
        Ok(Self { known: self.known.try_mul_pow(&other.known, power)?, unknowns })
    }

    pub fn pow(&self, power: Rational) -> Result<Self, Overflow> {
        Self::ONE.times(self, power)
    }

    /// This dimension with each generic base replaced, all at once.
    pub fn instantiate(&self, generics: &[Base], values: &[Dim]) -> Result<Self, Overflow> {
        generics.iter().zip(values).try_fold(self.clone(), |dim, (base, value)| {
            let exponent = self.known.exponent(base);
            dim.times(&Dimension::from(base.clone()).into(), -exponent)?.times(value, exponent)
        })
    }
}

impl From<Dimension> for Dim {
    fn from(known: Dimension) -> Self {
        Self { known, unknowns: Vec::new() }
    }
}

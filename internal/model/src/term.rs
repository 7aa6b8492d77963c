//! A dimension or unit that may still hold unknowns.

use dimensia_units::{Dimension, Overflow, Rational};

/// An abelian group with rational powers. Its default is its identity.
pub trait Group: Clone + Default {
    /// `self * other^power`.
    ///
    /// # Errors
    ///
    /// If an exponent grows past 64 bits.
    fn times(&self, other: &Self, power: Rational) -> Result<Self, Overflow>;
}

impl Group for Dimension {
    fn times(&self, other: &Self, power: Rational) -> Result<Self, Overflow> {
        self.try_mul_pow(other, power)
    }
}

/// An inference variable. Later ones compare greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Unknown(pub(crate) usize);

impl Unknown {
    /// How many were made before it.
    pub fn index(self) -> usize {
        self.0
    }
}

/// Something known, times powers of unknowns.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Term<K> {
    /// The part without unknowns.
    pub known: K,
    /// The unknowns and their exponents, none of them zero.
    pub unknowns: Vec<(Unknown, Rational)>,
}

impl<K: Group> Term<K> {
    /// `self * other^power`.
    ///
    /// # Errors
    ///
    /// If an exponent grows past 64 bits.
    pub fn times(&self, other: &Self, power: Rational) -> Result<Self, Overflow> {
        let mut unknowns = self.unknowns.clone();
        for &(unknown, exponent) in &other.unknowns {
            let exponent = exponent.try_mul(power)?;
            match unknowns.iter_mut().find(|entry| entry.0 == unknown) {
                Some(entry) => entry.1 = entry.1.try_add(exponent)?,
                None => unknowns.push((unknown, exponent)),
            }
        }
        unknowns.retain(|entry| !entry.1.is_zero());
        Ok(Self { known: self.known.times(&other.known, power)?, unknowns })
    }

    /// `self^power`.
    ///
    /// # Errors
    ///
    /// If an exponent grows past 64 bits.
    pub fn pow(&self, power: Rational) -> Result<Self, Overflow> {
        Self::default().times(self, power)
    }
}

impl<K> From<K> for Term<K> {
    fn from(known: K) -> Self {
        Self { known, unknowns: Vec::new() }
    }
}

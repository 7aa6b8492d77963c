//! Fractions that grow into big integers, so that a large intermediate value is no error.

use alloc::boxed::Box;

use num_rational::BigRational;
use num_traits::ToPrimitive;

use dimensia_units::{Overflow, Rational};

/// A fraction of any size. `Big` holds only values that do not fit `Small`.
#[derive(Clone, Debug)]
pub(super) enum Exact {
    Small(Rational),
    Big(Box<BigRational>),
}

impl Exact {
    pub const ZERO: Self = Self::Small(Rational::ZERO);

    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Small(value) if value.is_zero())
    }

    pub fn to_rational(&self) -> Result<Rational, Overflow> {
        match self {
            Self::Small(value) => Ok(*value),
            Self::Big(_) => Err(Overflow::default()),
        }
    }

    fn widened(&self) -> BigRational {
        match self {
            Self::Small(value) => {
                BigRational::new_raw(value.numerator().into(), value.denominator().into())
            }
            Self::Big(value) => (**value).clone(),
        }
    }
}

/// Operations on [`Exact`], with a ration of big-integer work so that every analysis ends soon.
pub(super) struct Arithmetic {
    bits_left: u64,
}

impl Arithmetic {
    /// Enough for 256 variables over the SI's bases with exponents of any permitted size.
    const RATION_IN_BITS: u64 = 1 << 24;

    pub fn new() -> Self {
        Self { bits_left: Self::RATION_IN_BITS }
    }

    pub fn unrationed() -> Self {
        Self { bits_left: u64::MAX }
    }

    /// Divides `row` by `divisor`, which is not zero.
    pub fn divide(&mut self, row: &mut [Exact], divisor: &Exact) -> Result<(), Overflow> {
        if matches!(divisor, Exact::Small(Rational::ONE)) {
            return Ok(());
        }
        for entry in row {
            if entry.is_zero() {
                continue;
            }
            if let (Exact::Small(a), Exact::Small(b)) = (&*entry, divisor)
                && let Ok(quotient) = a.try_div(*b)
            {
                *entry = Exact::Small(quotient);
            } else {
                *entry = self.narrowed(entry.widened() / divisor.widened())?;
            }
        }
        Ok(())
    }

    /// Subtracts the multiple of `source` that clears `row[column]`. `source[column]` is one.
    pub fn clear(
        &mut self,
        row: &mut [Exact],
        source: &[Exact],
        column: usize,
    ) -> Result<(), Overflow> {
        if row[column].is_zero() {
            return Ok(());
        }
        let factor = row[column].clone();
        for (entry, term) in row.iter_mut().zip(source) {
            if term.is_zero() {
                continue;
            }
            if let (Exact::Small(a), Exact::Small(b), Exact::Small(c)) = (&*entry, &factor, term)
                && let Ok(product) = b.try_mul(*c)
                && let Ok(difference) = a.try_sub(product)
            {
                *entry = Exact::Small(difference);
            } else {
                *entry = self.narrowed(entry.widened() - factor.widened() * term.widened())?;
            }
        }
        Ok(())
    }

    fn narrowed(&mut self, value: BigRational) -> Result<Exact, Overflow> {
        let bits = value.numer().bits() + value.denom().bits();
        self.bits_left = self.bits_left.checked_sub(bits).ok_or(Overflow::default())?;
        let parts = value.numer().to_i64().zip(value.denom().to_i64());
        Ok(match parts.and_then(|(top, bottom)| Rational::new(top, bottom).ok()) {
            Some(small) => Exact::Small(small),
            None => Exact::Big(Box::new(value)),
        })
    }
}

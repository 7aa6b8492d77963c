//! Whole exponents of the built-in bases, with arithmetic that runs at compile time.

use crate::{Base, Dimension, Rational};

/// Exponents of L M T I Θ N J and Information.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Exponents([i8; 8]);

/// Where a built-in base stands in [`Exponents`].
pub(super) fn position(base: &Base) -> Option<usize> {
    base.custom_id().is_none().then(|| base.position())
}

impl Exponents {
    pub(super) const ONE: Self = Self([0; 8]);

    pub(super) const fn base(position: usize) -> Self {
        let mut base = Self::ONE;
        base.0[position] = 1;
        base
    }

    const fn times_power(mut self, other: Self, power: i8) -> Self {
        let mut i = 0;
        while i < self.0.len() {
            self.0[i] += other.0[i] * power;
            i += 1;
        }
        self
    }

    pub(super) const fn times(self, other: Self) -> Self {
        self.times_power(other, 1)
    }

    pub(super) const fn per(self, other: Self) -> Self {
        self.times_power(other, -1)
    }

    pub(super) const fn pow(self, power: i8) -> Self {
        Self::ONE.times_power(self, power)
    }

    pub(super) fn of(dimension: &Dimension) -> Option<Self> {
        let mut exponents = Self::ONE;
        for (base, exponent) in dimension.factors() {
            exponents.0[position(base)?] = exponent.to_integer()?.try_into().ok()?;
        }
        Some(exponents)
    }

    pub(super) fn to_dimension(self) -> Dimension {
        let [si @ .., information] = self.0;
        let si = Dimension::from_si(si);
        if information == 0 {
            return si;
        }
        si.try_mul_pow(&Base::INFORMATION.into(), Rational::integer(information.into()))
            .expect("small whole exponents do not overflow")
    }
}

//! Constant values held exactly where they can be: exponents, units and systems are made of them.

use dimensia_units::{Rational, Scale};

#[derive(Clone, Debug)]
pub struct Exact {
    pub negative: bool,
    /// `None` for zero.
    pub magnitude: Option<Scale>,
    /// Whether it has been through an `f64`.
    pub rounded: bool,
}

impl Exact {
    pub fn signed(negative: bool, magnitude: Option<Scale>) -> Self {
        Self { negative, magnitude, rounded: false }
    }

    pub fn from_rational(value: Rational) -> Self {
        Self::signed(value.is_negative(), Scale::from_rational(value.abs()))
    }

    /// The shortest decimal that gives this float, which is how it would have been written.
    pub fn from_decimal(value: f64) -> Option<Self> {
        value.is_finite().then(|| Self::signed(value < 0.0, Scale::from_f64(value.abs())))
    }

    pub fn from_rounded(value: f64) -> Option<Self> {
        Some(Self { rounded: true, ..Self::from_decimal(value)? })
    }

    pub fn to_rational(&self) -> Option<Rational> {
        let magnitude = self
            .magnitude
            .as_ref()
            .map_or(Some(Rational::ZERO), Scale::to_rational)
            .filter(|_| !self.rounded)?;
        Some(if self.negative { -magnitude } else { magnitude })
    }

    pub fn to_f64(&self) -> f64 {
        let magnitude = self.magnitude.as_ref().map_or(0.0, Scale::to_f64);
        if self.negative { -magnitude } else { magnitude }
    }

    pub fn negated(self) -> Self {
        Self { negative: !self.negative, ..self }
    }

    pub fn plus(&self, other: &Self) -> Option<Self> {
        if other.magnitude.is_none() {
            return Some(self.clone());
        }
        match self.to_rational().zip(other.to_rational()).map(|(a, b)| a.try_add(b)) {
            Some(Ok(sum)) => Some(Self::from_rational(sum)),
            _ => Self::from_rounded(self.to_f64() + other.to_f64()),
        }
    }

    pub fn times(&self, other: &Self) -> Option<Self> {
        let magnitude = match (&self.magnitude, &other.magnitude) {
            (Some(a), Some(b)) => Some(a.try_mul(b).ok()?),
            _ => None,
        };
        Some(Self {
            negative: self.negative != other.negative,
            magnitude,
            rounded: self.rounded || other.rounded,
        })
    }

    pub fn pow(&self, power: Rational) -> Option<Self> {
        let negative = self.negative && power.to_integer()? % 2 != 0;
        let magnitude = match &self.magnitude {
            Some(magnitude) => Some(magnitude.try_pow(power).ok()?),
            None if power > Rational::ZERO => None,
            None => return None,
        };
        Some(Self { negative, magnitude, rounded: self.rounded })
    }
}

impl From<Scale> for Exact {
    fn from(scale: Scale) -> Self {
        Self::signed(false, Some(scale))
    }
}

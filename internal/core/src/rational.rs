//! Exact fractions whose arithmetic reports overflow.

use core::cmp::Ordering;
use core::fmt;
use core::ops::Neg;

use num_integer::Integer;
use num_rational::Ratio;
use num_traits::ToPrimitive;

/// An exact result does not fit a fraction of 64-bit integers, or divides by zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overflow;

impl fmt::Display for Overflow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an exponent overflows: it must be a fraction of two 64-bit integers")
    }
}

impl core::error::Error for Overflow {}

/// A fraction in lowest terms: the exponent of a dimension.
///
/// ```
/// # use dimensia_units::Rational;
/// let half = Rational::new(2, 4)?;
/// assert_eq!(half.try_add(Rational::ONE)?.to_string(), "3/2");
/// assert!(Rational::new(i64::MAX, 1)?.try_add(Rational::ONE).is_err());
/// # Ok::<(), dimensia_units::Overflow>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Rational {
    // Never `i64::MIN`, so that negation cannot fail.
    numerator: i64,
    // Always positive.
    denominator: i64,
}

impl Rational {
    /// Zero.
    pub const ZERO: Self = Self::integer(0);
    /// One.
    pub const ONE: Self = Self::integer(1);
    /// One half.
    pub const HALF: Self = Self { numerator: 1, denominator: 2 };

    /// A whole number.
    pub const fn integer(value: i32) -> Self {
        Self { numerator: value as i64, denominator: 1 }
    }

    /// `numerator / denominator`, reduced. Fails if the denominator is zero.
    pub fn new(numerator: i64, denominator: i64) -> Result<Self, Overflow> {
        Self::reduce(numerator as i128, denominator as i128)
    }

    fn reduce(mut numerator: i128, mut denominator: i128) -> Result<Self, Overflow> {
        if denominator == 0 {
            return Err(Overflow);
        }
        // Macros run unoptimised and nearly all exponents are whole, so skip the gcd for those.
        if denominator != 1 {
            let divisor = numerator.gcd(&denominator) * denominator.signum();
            numerator /= divisor;
            denominator /= divisor;
        }
        const LIMIT: i128 = i64::MAX as i128;
        if numerator > LIMIT || -numerator > LIMIT || denominator > LIMIT {
            return Err(Overflow);
        }
        Ok(Self { numerator: numerator as i64, denominator: denominator as i64 })
    }

    /// The numerator, which carries the sign.
    pub const fn numerator(self) -> i64 {
        self.numerator
    }

    /// The denominator, which is positive.
    pub const fn denominator(self) -> i64 {
        self.denominator
    }

    /// Whether this is zero.
    pub const fn is_zero(self) -> bool {
        self.numerator == 0
    }

    /// Whether this is below zero.
    pub const fn is_negative(self) -> bool {
        self.numerator < 0
    }

    /// The value, if it is whole.
    pub const fn to_integer(self) -> Option<i64> {
        if self.denominator == 1 { Some(self.numerator) } else { None }
    }

    /// The nearest `f64`.
    pub fn to_f64(self) -> f64 {
        Ratio::new_raw(self.numerator, self.denominator).to_f64().unwrap_or(f64::NAN)
    }

    /// The magnitude.
    #[must_use]
    pub const fn abs(self) -> Self {
        Self { numerator: self.numerator.abs(), denominator: self.denominator }
    }

    const fn widened(self) -> (i128, i128) {
        (self.numerator as i128, self.denominator as i128)
    }

    /// The sum.
    pub fn try_add(self, other: Self) -> Result<Self, Overflow> {
        let ((a, b), (c, d)) = (self.widened(), other.widened());
        Self::reduce(a * d + c * b, b * d)
    }

    /// The difference.
    pub fn try_sub(self, other: Self) -> Result<Self, Overflow> {
        self.try_add(-other)
    }

    /// The product.
    pub fn try_mul(self, other: Self) -> Result<Self, Overflow> {
        let ((a, b), (c, d)) = (self.widened(), other.widened());
        Self::reduce(a * c, b * d)
    }

    /// The quotient. Fails also if `other` is zero.
    pub fn try_div(self, other: Self) -> Result<Self, Overflow> {
        let ((a, b), (c, d)) = (self.widened(), other.widened());
        Self::reduce(a * d, b * c)
    }
}

impl Default for Rational {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<i32> for Rational {
    fn from(value: i32) -> Self {
        Self::integer(value)
    }
}

impl Neg for Rational {
    type Output = Self;

    fn neg(self) -> Self {
        Self { numerator: -self.numerator, denominator: self.denominator }
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        let ((a, b), (c, d)) = (self.widened(), other.widened());
        (a * d).cmp(&(c * b))
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.to_integer() {
            Some(whole) => write!(f, "{whole}"),
            None => write!(f, "{}/{}", self.numerator, self.denominator),
        }
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

//! Exact positive numbers: the sizes of units and the magnitudes of constants.

mod float;
#[cfg(test)]
mod tests;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use num_integer::Roots;

use crate::{Overflow, Rational};

/// The most significant digits that always fit a `u128`.
const MAX_DIGITS: usize = 38;

/// An exact positive number: a product of rational powers of integers and of π.
///
/// ```
/// # use dimensia_units::{Rational, Scale};
/// let foot = Scale::from_decimal("0.3048").unwrap();
/// assert_eq!(foot.try_pow(Rational::integer(3))?.to_f64(), 0.028316846592);
/// # Ok::<(), dimensia_units::Overflow>(())
/// ```
#[derive(Clone, Debug)]
pub struct Scale {
    // Exponents of 2, 5 and π. Most scales are powers of ten and need nothing else.
    twos: Rational,
    fives: Rational,
    pi: Rational,
    // Bases above 1, coprime to 10 and to each other, so that nothing cancels unseen and nothing
    // needs factoring. No exponent is zero.
    factors: Vec<(u128, Rational)>,
}

impl Scale {
    /// One.
    pub const ONE: Self = Self::power_of_ten(0);

    /// `10^exponent`.
    pub const fn power_of_ten(exponent: i32) -> Self {
        let exponent = Rational::integer(exponent);
        Self { twos: exponent, fives: exponent, pi: Rational::ZERO, factors: Vec::new() }
    }

    /// π.
    pub fn pi() -> Self {
        Self { pi: Rational::ONE, ..Self::ONE }
    }

    /// Whether this is exactly one.
    pub fn is_one(&self) -> bool {
        self.twos.is_zero() && self.fives.is_zero() && self.pi.is_zero() && self.factors.is_empty()
    }

    /// The value of an unsigned decimal such as `2.3e-6`, unless it is zero, malformed or has over
    /// 38 significant digits.
    pub fn from_decimal(text: &str) -> Option<Self> {
        let (digits, exponent) = split_decimal(text)?;
        let exponent = Rational::new(exponent, 1).ok()?;
        let mut scale = Self { twos: exponent, fives: exponent, ..Self::ONE };
        scale.absorb(digits, Rational::ONE).ok()?;
        Some(scale)
    }

    /// The value of the shortest decimal that rounds to `value`, if that is positive and finite.
    pub fn from_f64(value: f64) -> Option<Self> {
        Self::from_decimal(&format!("{value:e}"))
    }

    /// The value of a positive fraction.
    pub fn from_rational(value: Rational) -> Option<Self> {
        let mut scale = Self::ONE;
        scale.absorb(u128::try_from(value.numerator()).ok()?, Rational::ONE).ok()?;
        scale.absorb(u128::try_from(value.denominator()).ok()?, -Rational::ONE).ok()?;
        Some(scale)
    }

    /// The product.
    pub fn try_mul(&self, other: &Self) -> Result<Self, Overflow> {
        if self.is_one() { Ok(other.clone()) } else { self.try_mul_pow(other, Rational::ONE) }
    }

    /// The quotient.
    pub fn try_div(&self, other: &Self) -> Result<Self, Overflow> {
        self.try_mul_pow(other, Rational::integer(-1))
    }

    /// A rational power.
    pub fn try_pow(&self, power: Rational) -> Result<Self, Overflow> {
        Self::ONE.try_mul_pow(self, power)
    }

    /// `self * other^power`.
    pub fn try_mul_pow(&self, other: &Self, power: Rational) -> Result<Self, Overflow> {
        let mut product = self.clone();
        if other.is_one() || power.is_zero() {
            return Ok(product);
        }
        product.twos = self.twos.try_add(other.twos.try_mul(power)?)?;
        product.fives = self.fives.try_add(other.fives.try_mul(power)?)?;
        product.pi = self.pi.try_add(other.pi.try_mul(power)?)?;
        for &(base, exponent) in &other.factors {
            product.absorb_coprime_to_ten(base, exponent.try_mul(power)?)?;
        }
        Ok(product)
    }

    /// Multiplies by `base^exponent`. Fails if `base` is zero.
    fn absorb(&mut self, mut base: u128, exponent: Rational) -> Result<(), Overflow> {
        if base == 0 {
            return Err(Overflow);
        }
        for (prime, total) in [(2, &mut self.twos), (5, &mut self.fives)] {
            while base.is_multiple_of(prime) {
                base /= prime;
                *total = total.try_add(exponent)?;
            }
        }
        self.absorb_coprime_to_ten(base, exponent)
    }

    fn absorb_coprime_to_ten(&mut self, base: u128, exponent: Rational) -> Result<(), Overflow> {
        if base == 1 || exponent.is_zero() {
            return Ok(());
        }
        for at in 0..self.factors.len() {
            let common = gcd(self.factors[at].0, base);
            if common > 1 {
                let (old_base, old_exponent) = self.factors.swap_remove(at);
                self.absorb_coprime_to_ten(old_base / common, old_exponent)?;
                self.absorb_coprime_to_ten(common, old_exponent.try_add(exponent)?)?;
                return self.absorb_coprime_to_ten(base / common, exponent);
            }
        }
        self.factors.push((base, exponent));
        Ok(())
    }

    /// Every integer base with its exponent.
    fn powers(&self) -> impl Iterator<Item = (u128, Rational)> {
        [(2, self.twos), (5, self.fives)].into_iter().chain(self.factors.iter().copied())
    }

    /// The same number as coprime bases with whole exponents, if it is rational.
    pub(crate) fn whole_powers(&self) -> Option<Vec<(u128, i64)>> {
        if !self.pi.is_zero() {
            return None;
        }
        let whole = |(base, exponent): (u128, Rational)| {
            let degree = u32::try_from(exponent.denominator()).ok()?;
            let root = base.nth_root(degree);
            (root.checked_pow(degree) == Some(base)).then_some((root, exponent.numerator()))
        };
        self.powers().map(whole).collect()
    }

    /// The value, if it is a fraction of two 64-bit integers.
    pub fn to_rational(&self) -> Option<Rational> {
        let (numerator, denominator) = small_fraction(&self.whole_powers()?)?;
        Rational::new(numerator.try_into().ok()?, denominator.try_into().ok()?).ok()
    }

    /// The nearest `f64`: zero or infinity when out of range.
    pub fn to_f64(&self) -> f64 {
        if self.is_one() { 1.0 } else { float::nearest(self) }
    }

    /// The exact value as text without whitespace, for [`Scale::decode`].
    pub fn encode(&self) -> String {
        let mut text = format!("pi^{}", self.pi);
        for (base, exponent) in self.powers().filter(|(_, exponent)| !exponent.is_zero()) {
            text += &format!("*{base}^{exponent}");
        }
        text
    }

    /// Reads what [`Scale::encode`] wrote.
    pub fn decode(text: &str) -> Option<Self> {
        let mut scale = Self::ONE;
        for power in text.split('*') {
            let (base, exponent) = power.split_once('^')?;
            let (numerator, denominator) = exponent.split_once('/').unwrap_or((exponent, "1"));
            let exponent =
                Rational::new(numerator.parse().ok()?, denominator.parse().ok()?).ok()?;
            match base {
                "pi" => scale.pi = scale.pi.try_add(exponent).ok()?,
                _ => scale.absorb(base.parse().ok()?, exponent).ok()?,
            }
        }
        Some(scale)
    }
}

impl PartialEq for Scale {
    fn eq(&self, other: &Self) -> bool {
        self.twos == other.twos
            && self.fives == other.fives
            && self.pi == other.pi
            && (self.factors == other.factors || self.try_div(other).is_ok_and(|q| q.is_one()))
    }
}

// Euclid's, because unoptimised it beats the binary method's many small steps.
fn gcd(mut a: u128, mut b: u128) -> u128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

/// The numerator and denominator of a product of powers, if both fit.
fn small_fraction(powers: &[(u128, i64)]) -> Option<(u128, u128)> {
    let (mut numerator, mut denominator) = (1_u128, 1_u128);
    for &(base, exponent) in powers {
        let side = if exponent < 0 { &mut denominator } else { &mut numerator };
        *side = side.checked_mul(base.checked_pow(exponent.unsigned_abs().try_into().ok()?)?)?;
    }
    Some((numerator, denominator))
}

/// An unsigned decimal as its significant digits and their power of ten.
pub(crate) fn split_decimal(text: &str) -> Option<(u128, i64)> {
    let (mut digits, mut significant, mut exponent) = (0_u128, 0, 0_i64);
    let (mut any_digit, mut after_point, mut held_zeros) = (false, false, 0);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'.' if !after_point => after_point = true,
            b'e' | b'E' => {
                exponent = exponent.checked_add(text[at + 1..].parse().ok()?)?;
                break;
            }
            b'0'..=b'9' => {
                any_digit = true;
                exponent -= i64::from(after_point);
                if byte == b'0' {
                    held_zeros += usize::from(digits != 0);
                    continue;
                }
                significant += held_zeros + 1;
                if significant > MAX_DIGITS {
                    return None;
                }
                digits = digits * 10_u128.pow(held_zeros as u32 + 1) + u128::from(byte - b'0');
                held_zeros = 0;
            }
            _ => return None,
        }
    }
    any_digit.then_some((digits, exponent.checked_add(held_zeros as i64)?))
}

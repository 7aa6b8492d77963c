//! Dimensions: the free abelian group, with rational exponents, over an open set of bases.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use crate::{Overflow, Rational};

/// A base dimension: one of the SI's seven, Information, or a user's own.
///
/// ```
/// # use dimensia_units::Base;
/// assert_eq!(Base::LENGTH.symbol(), "L");
/// assert_ne!(Base::custom("Currency", 1), Base::custom("Currency", 2));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Base {
    // Field order is the order of the normal form.
    position: u8,
    name: Cow<'static, str>,
    id: u64,
}

const SI_COUNT: usize = 7;
const CUSTOM_POSITION: u8 = 8;

impl Base {
    /// Length, L.
    pub const LENGTH: Self = Self::built_in(0, "Length");
    /// Mass, M.
    pub const MASS: Self = Self::built_in(1, "Mass");
    /// Time, T.
    pub const TIME: Self = Self::built_in(2, "Time");
    /// Electric current, I.
    pub const CURRENT: Self = Self::built_in(3, "Current");
    /// Thermodynamic temperature, Θ.
    pub const TEMPERATURE: Self = Self::built_in(4, "Temperature");
    /// Amount of substance.
    pub const AMOUNT: Self = Self::built_in(5, "Amount");
    /// Luminous intensity.
    pub const LUMINOUS_INTENSITY: Self = Self::built_in(6, "LuminousIntensity");
    /// Information, measured in bits.
    pub const INFORMATION: Self = Self::built_in(7, "Information");
    /// The SI's bases, in the order L M T I Θ N J.
    pub const SI: [Self; SI_COUNT] = [
        Self::LENGTH,
        Self::MASS,
        Self::TIME,
        Self::CURRENT,
        Self::TEMPERATURE,
        Self::AMOUNT,
        Self::LUMINOUS_INTENSITY,
    ];

    const fn built_in(position: u8, name: &'static str) -> Self {
        Self { position, name: Cow::Borrowed(name), id: 0 }
    }

    /// A user's base. Two are the same only if both `name` and `id` agree.
    pub fn custom(name: impl Into<String>, id: u64) -> Self {
        Self { position: CUSTOM_POSITION, name: Cow::Owned(name.into()), id }
    }

    /// The full name, such as `Length`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The shortest spelling that formulas accept: `L M T I Theta`, otherwise the name.
    pub fn symbol(&self) -> &str {
        ["L", "M", "T", "I", "Theta"].get(usize::from(self.position)).unwrap_or(&self.name())
    }

    /// The place in the normal form, which all of the users' bases share.
    pub(crate) fn position(&self) -> usize {
        self.position.into()
    }

    /// The `id` of a base made by [`Base::custom`].
    pub fn custom_id(&self) -> Option<u64> {
        (self.position == CUSTOM_POSITION).then_some(self.id)
    }
}

/// A product of base dimensions with exact rational exponents.
///
/// ```
/// # use dimensia_units::{Dimension, Rational};
/// let velocity = Dimension::LENGTH.try_div(&Dimension::TIME)?;
/// assert_eq!(velocity.try_pow(Rational::HALF)?.to_string(), "L^(1/2) T^(-1/2)");
/// # Ok::<(), dimensia_units::Overflow>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Dimension {
    si: [Rational; SI_COUNT],
    // Sorted by base, with no zero exponent.
    others: Vec<(Base, Rational)>,
}

impl Dimension {
    /// The dimension of a pure number.
    pub const ONE: Self = Self::from_si([0; SI_COUNT]);
    /// Length.
    pub const LENGTH: Self = Self::from_si([1, 0, 0, 0, 0, 0, 0]);
    /// Mass.
    pub const MASS: Self = Self::from_si([0, 1, 0, 0, 0, 0, 0]);
    /// Time.
    pub const TIME: Self = Self::from_si([0, 0, 1, 0, 0, 0, 0]);
    /// Electric current.
    pub const CURRENT: Self = Self::from_si([0, 0, 0, 1, 0, 0, 0]);
    /// Thermodynamic temperature.
    pub const TEMPERATURE: Self = Self::from_si([0, 0, 0, 0, 1, 0, 0]);
    /// Amount of substance.
    pub const AMOUNT: Self = Self::from_si([0, 0, 0, 0, 0, 1, 0]);
    /// Luminous intensity.
    pub const LUMINOUS_INTENSITY: Self = Self::from_si([0, 0, 0, 0, 0, 0, 1]);

    /// The dimension with these exponents of L M T I Θ N J.
    pub const fn from_si(exponents: [i8; SI_COUNT]) -> Self {
        let mut si = [Rational::ZERO; SI_COUNT];
        let mut i = 0;
        while i < SI_COUNT {
            si[i] = Rational::integer(exponents[i] as i32);
            i += 1;
        }
        Self { si, others: Vec::new() }
    }

    /// Whether every exponent is zero.
    pub fn is_dimensionless(&self) -> bool {
        self.others.is_empty() && self.si.iter().all(|exponent| exponent.is_zero())
    }

    /// The exponent of `base`, which is zero if it does not occur.
    pub fn exponent(&self, base: &Base) -> Rational {
        match self.si.get(usize::from(base.position)) {
            Some(exponent) => *exponent,
            None => self.others.iter().find(|(b, _)| b == base).map_or(Rational::ZERO, |f| f.1),
        }
    }

    /// The bases that occur and their exponents, in the order of the normal form.
    pub fn factors(&self) -> impl Iterator<Item = (&Base, Rational)> {
        static BASES: [Base; SI_COUNT] = Base::SI;
        let si = BASES.iter().zip(self.si).filter(|(_, exponent)| !exponent.is_zero());
        si.chain(self.others.iter().map(|(base, exponent)| (base, *exponent)))
    }

    /// The product.
    pub fn try_mul(&self, other: &Self) -> Result<Self, Overflow> {
        self.try_mul_pow(other, Rational::ONE)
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
        for i in 0..SI_COUNT {
            if !other.si[i].is_zero() {
                product.si[i] = product.si[i].try_add(other.si[i].try_mul(power)?)?;
            }
        }
        for (base, exponent) in &other.others {
            let exponent = exponent.try_mul(power)?;
            match product.others.binary_search_by(|(b, _)| b.cmp(base)) {
                Ok(at) => product.others[at].1 = product.others[at].1.try_add(exponent)?,
                Err(at) => product.others.insert(at, (base.clone(), exponent)),
            }
            product.others.retain(|(_, exponent)| !exponent.is_zero());
        }
        Ok(product)
    }

    /// The inverse.
    #[must_use]
    pub fn recip(&self) -> Self {
        let others = self.others.iter().map(|(base, exponent)| (base.clone(), -*exponent));
        Self { si: self.si.map(|exponent| -exponent), others: others.collect() }
    }
}

impl From<Base> for Dimension {
    fn from(base: Base) -> Self {
        let mut dimension = Self::ONE;
        match dimension.si.get_mut(usize::from(base.position)) {
            Some(exponent) => *exponent = Rational::ONE,
            None => dimension.others.push((base, Rational::ONE)),
        }
        dimension
    }
}

/// The normal form, such as `L^-2 T^4 I^2`, or `1` for a pure number.
impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_dimensionless() {
            return f.write_str("1");
        }
        for (i, (base, exponent)) in self.factors().enumerate() {
            write!(f, "{}{}", if i == 0 { "" } else { " " }, base.symbol())?;
            match exponent.to_integer() {
                Some(1) => {}
                Some(whole) => write!(f, "^{whole}")?,
                None => write!(f, "^({exponent})")?,
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Dimension({self})")
    }
}

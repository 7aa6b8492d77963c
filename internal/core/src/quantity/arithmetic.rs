//! Sums, products and powers of quantities.

use alloc::format;
use alloc::string::String;
use core::ops::{Add, Div, Mul, Neg, Sub};

use super::Quantity;
use crate::unit::conversion::{Purpose, convert, in_range};
use crate::{QuantityError, QuantityErrorKind, Rational, Scale, Unit};

type Outcome = Result<Quantity, QuantityError>;

impl Quantity {
    /// The sum, in the unit of `self`.
    ///
    /// A temperature in `°C` or `°F` takes only a difference, and the sum stays on its scale.
    pub fn try_add(&self, other: &Self) -> Outcome {
        if self.unit.is_point() && other.unit.is_point() {
            let message = format!("cannot add the temperatures {self} and {other}");
            return Err(QuantityError::new(QuantityErrorKind::KindMismatch, message).with_help(
                "write a difference in `delta_degC`, `delta_degF` or `K`; for a mean, convert to `K`",
            ));
        }
        let other_sets_unit = self.dimension() == other.dimension()
            && (other.unit.is_point() || (self.unit.is_interval() && !other.unit.is_interval()));
        let (base, step) = if other_sets_unit { (other, self) } else { (self, other) };
        Self::new(base.value + step.steps_of(&base.unit, Purpose::Add)?, base.unit.clone())
    }

    /// The difference, in the unit of `self`.
    ///
    /// Two temperatures in `°C` or `°F` give an interval. One of them less kelvins, which may be a
    /// temperature or a difference, gives kelvins, which are right either way.
    pub fn try_sub(&self, other: &Self) -> Outcome {
        if other.unit.is_point() {
            let subtracted = convert(other.value, &other.unit, &self.unit, Purpose::Subtract)?;
            return Self::new(self.value - subtracted, self.unit.to_interval());
        }
        let subtracted = other.steps_of(&self.unit, Purpose::Subtract)?;
        let difference = Self::new(self.value - subtracted, self.unit.clone())?;
        if other.unit.is_interval() { Ok(difference) } else { difference.absolute() }
    }

    /// The product. A temperature in `°C` or `°F` enters it as its value in kelvins.
    pub fn try_mul(&self, other: &Self) -> Outcome {
        let (a, b) = (self.absolute()?, other.absolute()?);
        Self::new(a.value * b.value, a.unit.try_mul(&b.unit)?)
    }

    /// The quotient. A temperature in `°C` or `°F` enters it as its value in kelvins.
    pub fn try_div(&self, other: &Self) -> Outcome {
        let (a, b) = (self.absolute()?, other.absolute()?);
        if b.value == 0.0 {
            return Err(undefined(format!("cannot divide {self} by zero")));
        }
        Self::new(a.value / b.value, a.unit.try_div(&b.unit)?)
    }

    /// A rational power. A negative quantity has odd roots only.
    ///
    /// ```
    /// # use dimensia_units::{Quantity, Rational};
    /// let area: Quantity = "9 m²".parse()?;
    /// assert_eq!(area.try_pow(Rational::HALF)?.to_string(), "3 m");
    /// # Ok::<(), dimensia_units::QuantityError>(())
    /// ```
    pub fn try_pow(&self, power: Rational) -> Outcome {
        let Self { value, unit } = self.absolute()?;
        if (value < 0.0 && power.denominator() % 2 == 0) || (value == 0.0 && power.is_negative()) {
            return Err(undefined(format!("cannot raise {self} to the power {power}")));
        }
        let magnitude = match Scale::from_f64(value.abs()) {
            Some(base) => in_range(&base.try_pow(power)?)?,
            None => f64::from(u8::from(power.is_zero())),
        };
        let negative = value < 0.0 && power.numerator() % 2 != 0;
        Self::new(if negative { -magnitude } else { magnitude }, unit.try_pow(power)?)
    }
}

fn undefined(message: String) -> QuantityError {
    QuantityError::new(QuantityErrorKind::OutOfRange, message)
}

macro_rules! operator {
    ($operator:ident, $method:ident, $checked:ident) => {
        operator!($operator, $method, $checked: Quantity, Quantity);
        operator!($operator, $method, $checked: Quantity, &Quantity);
        operator!($operator, $method, $checked: &Quantity, Quantity);
        operator!($operator, $method, $checked: &Quantity, &Quantity);
    };
    ($operator:ident, $method:ident, $checked:ident: $left:ty, $right:ty) => {
        impl $operator<$right> for $left {
            type Output = Result<Quantity, QuantityError>;

            fn $method(self, other: $right) -> Self::Output {
                self.$checked(&other)
            }
        }
    };
}

operator!(Add, add, try_add);
operator!(Sub, sub, try_sub);
operator!(Mul, mul, try_mul);
operator!(Div, div, try_div);

macro_rules! scaling {
    ($($quantity:ty),*) => {$(
        impl Mul<f64> for $quantity {
            type Output = Result<Quantity, QuantityError>;

            fn mul(self, factor: f64) -> Self::Output {
                self.try_mul(&Quantity::new(factor, Unit::ONE)?)
            }
        }

        impl Mul<$quantity> for f64 {
            type Output = Result<Quantity, QuantityError>;

            fn mul(self, quantity: $quantity) -> Self::Output {
                quantity * self
            }
        }

        impl Div<f64> for $quantity {
            type Output = Result<Quantity, QuantityError>;

            fn div(self, divisor: f64) -> Self::Output {
                self.try_div(&Quantity::new(divisor, Unit::ONE)?)
            }
        }

        impl Div<$quantity> for f64 {
            type Output = Result<Quantity, QuantityError>;

            fn div(self, quantity: $quantity) -> Self::Output {
                Quantity::new(self, Unit::ONE)?.try_div(&quantity)
            }
        }

        impl Neg for $quantity {
            type Output = Result<Quantity, QuantityError>;

            fn neg(self) -> Self::Output {
                self * -1.0
            }
        }
    )*};
}

scaling!(Quantity, &Quantity);

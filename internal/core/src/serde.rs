//! Quantities, units and dimensions are stored as the text that they print as.

use core::fmt;
use core::marker::PhantomData;
use core::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use crate::{Dimension, Quantity, QuantityError, Unit};

/// Writes `value`, unless its dimension has a user's base, whose name could not be read back.
fn write<S: Serializer>(
    value: &impl fmt::Display,
    dimension: &Dimension,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    match dimension.factors().find(|(base, _)| base.custom_id().is_some()) {
        None => serializer.collect_str(value),
        Some((base, _)) => Err(ser::Error::custom(format_args!(
            "cannot store `{value}`: `{}` is not a built-in dimension, so it could not be read back",
            base.name()
        ))),
    }
}

struct Text<T>(&'static str, PhantomData<T>);

impl<T: FromStr<Err = QuantityError>> de::Visitor<'_> for Text<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        self.visit_str(&alloc::format!("{number:?}"))
    }

    fn visit_f32<E: de::Error>(self, number: f32) -> Result<T, E> {
        self.visit_str(&alloc::format!("{number:?}"))
    }

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<T, E> {
        self.visit_str(&alloc::format!("{number}"))
    }

    fn visit_u128<E: de::Error>(self, number: u128) -> Result<T, E> {
        self.visit_str(&alloc::format!("{number}"))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.visit_str(&alloc::format!("{number}"))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.visit_str(&alloc::format!("{number}"))
    }
}

macro_rules! as_text {
    ($type:ty, $dimension:expr, $expected:literal) => {
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                write(self, $dimension(self), serializer)
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let visitor = Text($expected, PhantomData);
                // People leave the quotes off a pure number. Binary formats cannot say what is next.
                if deserializer.is_human_readable() {
                    deserializer.deserialize_any(visitor)
                } else {
                    deserializer.deserialize_str(visitor)
                }
            }
        }
    };
}

as_text!(Quantity, Quantity::dimension, "a number and its unit as text, such as \"9.81 m/s^2\"");
as_text!(Unit, Unit::dimension, "a unit as text, such as \"m/s^2\"");
as_text!(Dimension, core::convert::identity, "a dimension as text, such as \"Length / Time^2\"");

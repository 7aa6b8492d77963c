//! The numbers of a `#[quantities]` struct, as serde reads and writes them.

use alloc::format;
use core::fmt;
use core::marker::PhantomData;

pub use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde::{de, ser};

use super::{DeclaredUnit, WithUnit};

/// Stands for one number in the type of a field.
pub trait Place {
    /// The field's name in the file, if it has one. Some formats would give only a line.
    const KEY: Option<&'static str>;
    /// The number's unit.
    const UNIT: DeclaredUnit;
}

/// A number that has been read into the unit of `P`.
pub struct Read<P>(pub f64, PhantomData<P>);

impl<'de, P: Place> Deserialize<'de> for Read<P> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let visitor = Visitor(PhantomData);
        // Binary formats cannot say what is next.
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(visitor)
        } else if P::UNIT.symbol.is_empty() {
            deserializer.deserialize_f64(visitor)
        } else {
            deserializer.deserialize_str(visitor)
        }
    }
}

struct Visitor<P>(PhantomData<P>);

impl<P: Place> de::Visitor<'_> for Visitor<P> {
    type Value = Read<P>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match P::UNIT.symbol {
            "" => f.write_str("a number")?,
            symbol => write!(f, "a number and its unit as text, such as \"1.5 {symbol}\"")?,
        }
        P::KEY.map_or(Ok(()), |key| write!(f, " for `{key}`"))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Read<P>, E> {
        match (P::UNIT.read(text), P::KEY) {
            (Ok(value), _) => Ok(Read(value, PhantomData)),
            (Err(error), Some(key)) => Err(E::custom(format_args!("{key}: {error}"))),
            (Err(error), None) => Err(E::custom(error)),
        }
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<Read<P>, E> {
        if P::UNIT.symbol.is_empty() {
            return Ok(Read(number, PhantomData));
        }
        self.visit_str(&format!("{number:?}"))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Read<P>, E> {
        self.visit_i128(number.into())
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Read<P>, E> {
        self.visit_i128(number.into())
    }

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<Read<P>, E> {
        self.visit_str(&format!("{number}"))
    }

    fn visit_u128<E: de::Error>(self, number: u128) -> Result<Read<P>, E> {
        self.visit_str(&format!("{number}"))
    }
}

/// Text, or for a pure number the number.
impl Serialize for WithUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.unit().is_empty() {
            serializer.serialize_f64(self.value())
        } else if self.value().is_nan() {
            Err(ser::Error::custom(format_args!("cannot store `{self}`: it is not a number")))
        } else {
            serializer.collect_str(self)
        }
    }
}

//! Mistakes as data, by family. Each family is worded in its own file and nowhere else.
//!
//! A `String` in one is source text as it was written, or a type or dimension in words.

mod numbers;
mod places;
mod rust;
mod types;
mod units;

pub use numbers::NumberMistake;
pub use places::{PlaceMistake, Remedy};
pub use rust::Lacking;
pub use types::{Contrast, Conversion, NumberClass, Role, ShapeRemedy, TypeMistake};
pub use units::{UnitAdvice, UnitMistake};

#[derive(Clone, Debug)]
pub enum Mistake {
    Number(NumberMistake),
    Place(PlaceMistake),
    Rust(Lacking),
    Type(TypeMistake),
    Unit(UnitMistake),
}

/// A mistake's message, and its help if it has one.
pub type Wording = (String, Option<String>);

impl Mistake {
    pub fn wording(&self) -> Wording {
        match self {
            Self::Number(mistake) => mistake.wording(),
            Self::Place(mistake) => mistake.wording(),
            Self::Rust(mistake) => mistake.wording(),
            Self::Type(mistake) => mistake.wording(),
            Self::Unit(mistake) => mistake.wording(),
        }
    }
}

macro_rules! families {
    ($($variant:ident($family:ty))*) => {$(
        impl From<$family> for Mistake {
            fn from(mistake: $family) -> Self {
                Self::$variant(mistake)
            }
        }
    )*};
}

families!(Number(NumberMistake) Place(PlaceMistake) Rust(Lacking) Type(TypeMistake) Unit(UnitMistake));

/// The wording of a mistake that has help.
fn helped(message: impl Into<String>, help: impl Into<String>) -> Wording {
    (message.into(), Some(help.into()))
}

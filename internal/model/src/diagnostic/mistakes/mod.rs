//! Mistakes as data, by family. Each family is worded in its own file and nowhere else.
//!
//! A `String` in one is a name, source text as it was written, or the name of a dimension.

mod bodies;
mod grammar;
mod items;
mod layouts;
mod names;
mod numbers;
mod output;
mod pi;
mod places;
mod rust;
mod text;
mod types;
mod units;
mod vectors;

pub use bodies::BodyMistake;
pub use grammar::{Expected, LiteralMistake, SyntaxMistake};
pub use items::{ItemMistake, Purpose, Unfit};
pub use layouts::{LaneLimit, LayoutMistake};
pub use names::{DimensionAdvice, MethodAdvice, NameMistake, PathAdvice, ValueHome};
pub use numbers::{NumberMistake, RoundedExponent};
pub use output::{Feature, MathsUse, OutputMistake, UomLimit};
pub use pi::PiMistake;
pub use places::{PlaceMistake, Remedy};
pub use rust::Lacking;
pub use text::TextMistake;
pub use types::{Contrast, Conversion, NumberClass, Role, ShapeRemedy, TypeMistake};
pub use units::{UnitAdvice, UnitMistake};
pub use vectors::{Need, VectorMistake};

use super::wording::{Wording, counted, quoted, say};

macro_rules! families {
    ($($variant:ident($family:ty))*) => {
        #[derive(Clone, Debug)]
        pub enum Mistake {
            $($variant($family)),*
        }

        impl Mistake {
            pub(super) fn wording(&self) -> Wording {
                match self {
                    $(Self::$variant(mistake) => mistake.wording()),*
                }
            }
        }

        $(impl From<$family> for Mistake {
            fn from(mistake: $family) -> Self {
                Self::$variant(mistake)
            }
        })*
    };
}

families! {
    Body(BodyMistake)
    Item(ItemMistake)
    Layout(LayoutMistake)
    Name(NameMistake)
    Number(NumberMistake)
    Output(OutputMistake)
    Pi(PiMistake)
    Place(PlaceMistake)
    Rust(Lacking)
    Syntax(SyntaxMistake)
    Text(TextMistake)
    Type(TypeMistake)
    Unit(UnitMistake)
    Vector(VectorMistake)
}

impl From<dimensia_units::Overflow> for Mistake {
    fn from(overflow: dimensia_units::Overflow) -> Self {
        TypeMistake::Overflow(overflow).into()
    }
}

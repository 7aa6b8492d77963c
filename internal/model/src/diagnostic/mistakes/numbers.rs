//! Arithmetic on what does not allow it.

use super::{Wording, helped};
use crate::diagnostic::quoted;

#[derive(Clone, Debug)]
pub enum NumberMistake {
    NotNumeric {
        value: String,
        ty: String,
        is_container: bool,
    },
    VectorOfIntegers {
        value: String,
    },
    VectorForNumber {
        value: String,
        ty: String,
    },
    VectorsCompared,
    ProductOfVectors {
        items: String,
    },
    ProductWithDimension {
        dimension: String,
    },
    LogWithoutBase,
    /// `t / 1[degC]` is written to strip a unit, but would divide by 274.15 K.
    ShiftedUnitAsFactor {
        unit: String,
        interval: &'static str,
    },
}

impl NumberMistake {
    pub(super) fn wording(&self) -> Wording {
        match self {
            Self::NotNumeric { value, ty, is_container } => (
                format!("{} is {ty}, not a number or vector", quoted(value)),
                is_container
                    .then(|| "work on its elements, with a loop or `.iter().map(..)`".into()),
            ),
            Self::VectorOfIntegers { value } => {
                (format!("{} holds integers, so it is not a vector", quoted(value)), None)
            }
            Self::VectorForNumber { value, ty } => helped(
                format!("{} is {ty}, where one number is needed", quoted(value)),
                "take a component, or its length with `norm`",
            ),
            Self::VectorsCompared => {
                helped("vectors have no order", "compare their lengths, with `norm`")
            }
            Self::ProductOfVectors { items } => {
                (format!("{} gives vectors, which have no product", quoted(items)), None)
            }
            Self::ProductWithDimension { dimension } => helped(
                format!(
                    "a `product` of {dimension} would have a dimension that depends on how many there are"
                ),
                "divide each item by a reference value or a unit first",
            ),
            Self::LogWithoutBase => {
                helped("`log` does not say its base", "write `ln`, `log10` or `log2`")
            }
            Self::ShiftedUnitAsFactor { unit, interval } => helped(
                format!(
                    "`1[{unit}]` is a point on a temperature scale, so it does not strip or attach a unit"
                ),
                format!(
                    "the reading of `t` is `(t - 0[{unit}]) / 1[{interval}]`, and the temperature of a reading `x` is `0[{unit}] + x * 1[{interval}]`"
                ),
            ),
        }
    }
}

//! Arithmetic on what does not allow it.

use super::{Wording, quoted, say};
use crate::diagnostic::TypeName;

#[derive(Clone, Debug)]
pub enum NumberMistake {
    NotNumeric {
        value: String,
        ty: TypeName,
        is_container: bool,
    },
    VectorOfIntegers {
        value: String,
    },
    VectorForNumber {
        value: String,
        ty: TypeName,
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
    IntegerBase {
        value: String,
        as_operand: String,
    },
    FractionForPowi {
        exponent: String,
    },
    /// `is_constant` if the exponent is one, but no fraction.
    VariableExponent {
        base: String,
        dimension: String,
        exponent: String,
        is_constant: bool,
    },
    RoundedExponent(RoundedExponent),
    /// An integer constant of the surrounding Rust is given a dimension.
    DimensionedOutsider {
        name: String,
    },
    IntegralOutsideLaw,
    CalculusOperands {
        function: String,
    },
    DerivativeOrder {
        limit: i64,
    },
    DerivativeVariable,
}

/// An exponent that divides integers.
#[derive(Clone, Debug)]
pub struct RoundedExponent {
    pub quotient: String,
    /// The same between reals.
    pub real: String,
}

impl RoundedExponent {
    pub(in crate::diagnostic) fn wording(&self) -> Wording {
        let quotient = quoted(&self.quotient);
        say(format!("{quotient} divides integers, so this exponent is rounded to a whole number"))
            .help(format!("for the fraction, write {}", quoted(&self.real)))
            .help("for the whole number, raise with `powi`")
    }
}

impl NumberMistake {
    pub(super) fn wording(&self) -> Wording {
        match self {
            Self::NotNumeric { value, ty, is_container } => say(format!("{} is {ty}, not a number or vector", quoted(value))).help_if(is_container
                    .then_some("work on its elements, with a loop or `.iter().map(..)`")),
            Self::VectorOfIntegers { value } => {
                say(format!("{} holds integers, so it is not a vector", quoted(value)))
            }
            Self::VectorForNumber { value, ty } => say(format!("{} is {ty}, where one number is needed", quoted(value))).help("take a component, or its length with `norm`"),
            Self::VectorsCompared => {
                say("vectors have no order").help("compare their lengths, with `norm`")
            }
            Self::ProductOfVectors { items } => {
                say(format!("{} gives vectors, which have no product", quoted(items)))
            }
            Self::ProductWithDimension { dimension } => say(format!(
                    "a `product` of {dimension} would have a dimension that depends on how many there are"
                )).help("divide each item by a reference value or a unit first"),
            Self::IntegerBase { value, as_operand } => say(format!("{} is an integer, which has only whole, positive powers", quoted(value))).help(format!("convert it: `({as_operand} as f64)`")),
Self::FractionForPowi { exponent } => say(format!("`powi` takes an integer, which {} is not", quoted(exponent))).help("use `powf` or `^`"),
Self::VariableExponent { base, dimension, exponent, is_constant } => {
let (base, exponent) = (quoted(base), quoted(exponent));
let reason = if *is_constant { "a fraction of two 64-bit integers" } else { "a constant" };
say(format!("{base} is {dimension}, so its exponent must be a rational constant, and {exponent} is not {reason}"))
.help("make the exponent a literal or a `const`, or make the base dimensionless by dividing it by a reference value or a unit")
}
Self::RoundedExponent(exponent) => exponent.wording(),
Self::DimensionedOutsider { name } => say(format!("`{name}` is an integer from outside the block, so it has no dimension")).help(format!("multiply it by a unit, as in `{name} as f64 * 1[m]`")),
Self::IntegralOutsideLaw => say("`integral` belongs in a `law`, since it cannot be computed symbolically").help("sum the integrand in a loop"),
Self::CalculusOperands { function } => say(format!("`{function}` takes an expression and a variable")),
Self::DerivativeOrder { limit } => say(format!("the order of a derivative is a whole constant from 1 to {limit}")),
Self::DerivativeVariable => say("a derivative is taken by a real parameter of the function that is not `mut`").help("move the formula into a function that has this as a parameter"),
Self::LogWithoutBase => {
                say("`log` does not say its base").help("write `ln`, `log10` or `log2`")
            }
            Self::ShiftedUnitAsFactor { unit, interval } => say(format!(
                    "`1[{unit}]` is a point on a temperature scale, so it does not strip or attach a unit"
                )).help(format!(
                    "the reading of `t` is `(t - 0[{unit}]) / 1[{interval}]`, and the temperature of a reading `x` is `0[{unit}] + x * 1[{interval}]`"
                )),
        }
    }
}

//! Vectors and matrices of the wrong extent, and derivatives by the wrong thing.

use super::{Wording, quoted, say};
use crate::diagnostic::TypeName;

#[derive(Clone, Debug)]
pub enum VectorMistake {
    TwoVectors,
    Unchainable,
    Divisor,
    Remainder,
    Operand { function: &'static str, need: Need, value: String, ty: TypeName },
    SizeUnknown { owner: String },
    NotOfNumbers { owner: String },
    GradOperands,
    DiffByVector,
}

/// What a function of vectors asks of an operand.
#[derive(Clone, Copy, Debug)]
pub enum Need {
    VectorOrMatrix,
    Vector,
    ThreeComponents,
    SameExtent,
    Matrix,
    Square,
    SquareOfKnownSize,
    NalgebraBeyondFour,
}

impl VectorMistake {
    pub(super) fn wording(&self) -> Wording {
        match self {
            Self::TwoVectors => say("two vectors have no one product")
                .help("write `dot(a, b)`, `cross(a, b)` or `component_mul(a, b)`"),
            Self::Unchainable => say("these two cannot be multiplied").help(
                "the left must have as many columns as the right has rows, and both be arrays or both nalgebra's",
            ),
            Self::Divisor => say("nothing can be divided by a vector or matrix").help("divide by its length, with `norm`"),
            Self::Remainder => say("`%` takes numbers").help("take a component"),
            Self::Operand { function, need, value, ty } => {
                say(format!("`{function}` needs {}, but {} is {ty}", need.noun(), quoted(value)))
            }
            Self::SizeUnknown { owner } => say(format!("the size of this `{owner}` is not known"))
                .help("declare it: `let v: SVector<Length, 6> = ..`"),
            Self::NotOfNumbers { owner } => say(format!("a `{owner}` holds numbers")),
            Self::GradOperands => say("`grad` takes a number and a vector").help("`diff` differentiates by a number"),
            Self::DiffByVector => say("`diff` differentiates by one number").help("`grad` differentiates by a vector"),
        }
    }
}

impl Need {
    fn noun(self) -> &'static str {
        match self {
            Self::VectorOrMatrix => "a vector or matrix",
            Self::Vector => "a vector",
            Self::ThreeComponents => "vectors of three components",
            Self::SameExtent => "two of one size and type",
            Self::Matrix => "a matrix",
            Self::Square => "a square matrix",
            Self::SquareOfKnownSize => "a square matrix of known size",
            Self::NalgebraBeyondFour => "one of nalgebra's matrices beyond four rows",
        }
    }
}

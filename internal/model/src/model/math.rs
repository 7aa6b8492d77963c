//! The built-in functions of numbers and of vectors.

/// How a function's dimensions relate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rule {
    /// Dimensionless arguments and result.
    Pure,
    /// The result is the argument to this power.
    Power(i64, i64),
    /// Arguments and result share one dimension.
    Alike,
    /// The arguments share a dimension, and the result has none.
    Ratio,
    /// The result has the first argument's dimension; the second gives only a sign.
    SignOf,
    /// Any argument, and a dimensionless result.
    Sign,
    /// `a * b + c`.
    MulAdd,
    /// Any argument, and a `bool`.
    Test,
    /// The arguments share a dimension, and the result is their order.
    Order,
}

macro_rules! functions {
    ($($variant:ident $name:literal $arity:literal $rule:expr, $($fold:expr)?;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Math { $($variant),* }

        impl Math {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name, which is that of the method on `f64`.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),* }
            }

            pub fn named(name: &str) -> Option<Self> {
                match name { $($name => Some(Self::$variant),)* _ => None }
            }

            pub fn arity(self) -> usize {
                match self { $(Self::$variant => $arity),* }
            }

            pub fn rule(self) -> Rule {
                use Rule::*;
                match self { $(Self::$variant => $rule),* }
            }

            /// The value at constant arguments, for functions that give one number.
            pub fn apply(self, arguments: &[f64]) -> Option<f64> {
                let fold: Option<fn(&[f64]) -> f64> = match self {
                    $(Self::$variant => functions!(@fold $($fold)?)),*
                };
                fold.map(|fold| fold(arguments))
            }
        }
    };
    (@fold) => { None };
    (@fold $fold:expr) => { Some($fold) };
}

functions! {
    Sqrt "sqrt" 1 Power(1, 2), |x| x[0].sqrt();
    Cbrt "cbrt" 1 Power(1, 3), |x| x[0].cbrt();
    Recip "recip" 1 Power(-1, 1), |x| x[0].recip();
    Abs "abs" 1 Alike, |x| x[0].abs();
    Min "min" 2 Alike, |x| x[0].min(x[1]);
    Max "max" 2 Alike, |x| x[0].max(x[1]);
    Clamp "clamp" 3 Alike, ;
    Hypot "hypot" 2 Alike, |x| x[0].hypot(x[1]);
    RemEuclid "rem_euclid" 2 Alike, |x| x[0].rem_euclid(x[1]);
    Atan2 "atan2" 2 Ratio, |x| x[0].atan2(x[1]);
    Copysign "copysign" 2 SignOf, |x| x[0].copysign(x[1]);
    Signum "signum" 1 Sign, |x| x[0].signum();
    MulAdd "mul_add" 3 MulAdd, |x| x[0].mul_add(x[1], x[2]);
    Powf "powf" 2 Pure, |x| x[0].powf(x[1]);
    Exp "exp" 1 Pure, |x| x[0].exp();
    Exp2 "exp2" 1 Pure, |x| x[0].exp2();
    ExpM1 "exp_m1" 1 Pure, |x| x[0].exp_m1();
    Ln "ln" 1 Pure, |x| x[0].ln();
    Ln1p "ln_1p" 1 Pure, |x| x[0].ln_1p();
    Log "log" 2 Pure, |x| x[0].log(x[1]);
    Log2 "log2" 1 Pure, |x| x[0].log2();
    Log10 "log10" 1 Pure, |x| x[0].log10();
    Sin "sin" 1 Pure, |x| x[0].sin();
    Cos "cos" 1 Pure, |x| x[0].cos();
    SinCos "sin_cos" 1 Pure, ;
    Tan "tan" 1 Pure, |x| x[0].tan();
    Asin "asin" 1 Pure, |x| x[0].asin();
    Acos "acos" 1 Pure, |x| x[0].acos();
    Atan "atan" 1 Pure, |x| x[0].atan();
    Sinh "sinh" 1 Pure, |x| x[0].sinh();
    Cosh "cosh" 1 Pure, |x| x[0].cosh();
    Tanh "tanh" 1 Pure, |x| x[0].tanh();
    Asinh "asinh" 1 Pure, |x| x[0].asinh();
    Acosh "acosh" 1 Pure, |x| x[0].acosh();
    Atanh "atanh" 1 Pure, |x| x[0].atanh();
    Floor "floor" 1 Pure, |x| x[0].floor();
    Ceil "ceil" 1 Pure, |x| x[0].ceil();
    Round "round" 1 Pure, |x| x[0].round();
    Trunc "trunc" 1 Pure, |x| x[0].trunc();
    Fract "fract" 1 Pure, |x| x[0].fract();
    ToRadians "to_radians" 1 Pure, |x| x[0].to_radians();
    ToDegrees "to_degrees" 1 Pure, |x| x[0].to_degrees();
    IsNan "is_nan" 1 Test, ;
    IsFinite "is_finite" 1 Test, ;
    IsInfinite "is_infinite" 1 Test, ;
    IsSignNegative "is_sign_negative" 1 Test, ;
    IsSignPositive "is_sign_positive" 1 Test, ;
    TotalCmp "total_cmp" 2 Order, ;
    PartialCmp "partial_cmp" 2 Order, ;
}

impl Math {
    pub fn works_on_integers(self) -> bool {
        matches!(
            self,
            Self::Abs | Self::Min | Self::Max | Self::Clamp | Self::RemEuclid | Self::Signum
        )
    }

    /// Whether the result is one of the arguments, and so shifts with a temperature scale's zero.
    pub fn picks_an_argument(self) -> bool {
        matches!(self, Self::Min | Self::Max | Self::Clamp)
    }

    pub fn rounds(self) -> bool {
        matches!(self, Self::Floor | Self::Ceil | Self::Round | Self::Trunc | Self::Fract)
    }

    /// Whether `core` has it, as a `const fn`.
    pub fn is_in_core(self) -> bool {
        self.picks_an_argument()
            || matches!(self, Self::Abs | Self::Copysign | Self::Signum | Self::Recip)
    }
}

/// A function of vectors or matrices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Linear {
    Dot,
    Cross,
    ComponentMul,
    Norm,
    NormSquared,
    Normalize,
    Transpose,
    Trace,
    Determinant,
    /// A matrix times a matrix or vector, written `*`.
    Product,
}

impl Linear {
    pub const NAMED: [Self; 9] = [
        Self::Dot,
        Self::Cross,
        Self::ComponentMul,
        Self::Norm,
        Self::NormSquared,
        Self::Normalize,
        Self::Transpose,
        Self::Trace,
        Self::Determinant,
    ];

    /// The name, which is that of nalgebra's method.
    pub fn name(self) -> &'static str {
        match self {
            Self::Dot => "dot",
            Self::Cross => "cross",
            Self::ComponentMul => "component_mul",
            Self::Norm => "norm",
            Self::NormSquared => "norm_squared",
            Self::Normalize => "normalize",
            Self::Transpose => "transpose",
            Self::Trace => "trace",
            Self::Determinant => "determinant",
            Self::Product => "product",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        match name {
            "magnitude" => Some(Self::Norm),
            "magnitude_squared" => Some(Self::NormSquared),
            _ => Self::NAMED.into_iter().find(|function| function.name() == name),
        }
    }

    pub fn arity(self) -> usize {
        if matches!(self, Self::Dot | Self::Cross | Self::ComponentMul | Self::Product) {
            2
        } else {
            1
        }
    }
}

/// The value of one of `core::f64::consts`.
pub fn mathematical_constant(name: &str) -> Option<f64> {
    use std::f64::consts;
    macro_rules! among {
        ($($constant:ident)*) => { match name { $(stringify!($constant) => Some(consts::$constant),)* _ => None } };
    }
    among!(PI TAU E SQRT_2 LN_2 LN_10 LOG2_E LOG2_10 LOG10_E LOG10_2 FRAC_1_PI FRAC_2_PI FRAC_1_SQRT_2
        FRAC_2_SQRT_PI FRAC_PI_2 FRAC_PI_3 FRAC_PI_4 FRAC_PI_6 FRAC_PI_8)
}

//! The built-in functions of numbers and of vectors, each one row in the language's notation.
//!
//! `check` reads a row for dimensions, `lower` for units, and the crate check for its signatures of
//! `f64` and libm. The rows are turned into data when this crate is compiled.

use dimensia_units::Rational;

/// The dimension of a parameter. `D` and `E` are any two.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Takes {
    One,
    Angle,
    D,
    E,
    /// `D * E`.
    Product,
}

/// The type of a result.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gives {
    One,
    Angle,
    /// With its kind.
    D,
    /// `D` to this fraction.
    Power(i64, i64),
    /// `D * E`.
    Product,
    /// `(1, 1)`.
    Pair,
    Bool,
    Ordering,
    /// `Option<Ordering>`.
    PartialOrdering,
}

/// The rule of a function of numbers.
#[derive(Debug)]
pub struct Rule {
    /// That of the method on `f64`.
    pub name: &'static str,
    pub parameters: &'static [(&'static str, Takes)],
    pub result: Gives,
    pub marks: Marks,
    value: Option<fn(&[f64]) -> f64>,
}

/// What a row says beyond dimensions, as attributes.
#[derive(Debug)]
pub struct Marks {
    /// It takes integers too.
    pub integers: bool,
    /// `core` has it, as a `const fn`.
    pub in_core: bool,
    /// The result is one of the arguments, and so shifts with a temperature scale's zero.
    pub picks: bool,
    /// The result depends on the unit that the argument is counted in.
    pub rounds: bool,
    /// It multiplies by the factor between two units.
    pub converts: bool,
    /// A constant second argument may raise the dimension of the first.
    pub raises: bool,
}

const UNMARKED: Marks = Marks {
    integers: false,
    in_core: false,
    picks: false,
    rounds: false,
    converts: false,
    raises: false,
};

#[rustfmt::skip]
macro_rules! takes {
    (1) => { Takes::One };
    (D * E) => { Takes::Product };
    ($name:ident) => { Takes::$name };
}

#[rustfmt::skip]
macro_rules! gives {
    (1) => { Gives::One };
    (D ^ ($above:literal / $below:literal)) => { Gives::Power($above, $below) };
    (1 / D) => { Gives::Power(-1, 1) };
    (D * E) => { Gives::Product };
    ((1, 1)) => { Gives::Pair };
    (bool) => { Gives::Bool };
    (Option<Ordering>) => { Gives::PartialOrdering };
    ($name:ident) => { Gives::$name };
}

macro_rules! functions {
    ($(
        $variant:ident: $(#[$($mark:ident),*])?
        fn $name:ident($($parameter:ident: $takes:tt $(* $factor:ident)?),*)
        -> $gives:tt $(* $times:ident)? $(/ $over:ident)? $(^ $power:tt)? $(<$inner:ident>)?
        $(= $value:expr)?;
    )*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Math { $($variant),* }

        static RULES: &[Rule] = &[$(Rule {
            name: stringify!($name),
            parameters: &[$((stringify!($parameter), takes!($takes $(* $factor)?))),*],
            result: gives!($gives $(* $times)? $(/ $over)? $(^ $power)? $(<$inner>)?),
            marks: Marks { $($($mark: true,)*)? ..UNMARKED },
            value: functions!(@value [$($parameter),*] $($value)?),
        }),*];

        impl Math {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn named(name: &str) -> Option<Self> {
                match name { $(stringify!($name) => Some(Self::$variant),)* _ => None }
            }
        }
    };
    (@value $parameters:tt) => { None };
    (@value $parameters:tt $value:expr) => {
        Some(|arguments| {
            let &$parameters = arguments else { unreachable!("`apply` counts them") };
            $value
        })
    };
}

// After `=` comes the value at constant arguments, for a function that the macro may work out.
functions! {
    Sqrt: fn sqrt(x: D) -> D^(1/2) = x.sqrt();
    Cbrt: fn cbrt(x: D) -> D^(1/3) = x.cbrt();
    Recip: #[in_core] fn recip(x: D) -> 1/D = x.recip();
    Abs: #[integers, in_core] fn abs(x: D) -> D = x.abs();
    Min: #[integers, in_core, picks] fn min(x: D, other: D) -> D = x.min(other);
    Max: #[integers, in_core, picks] fn max(x: D, other: D) -> D = x.max(other);
    Clamp: #[integers, in_core, picks] fn clamp(x: D, min: D, max: D) -> D;
    Hypot: fn hypot(x: D, other: D) -> D = x.hypot(other);
    RemEuclid: #[integers] fn rem_euclid(x: D, divisor: D) -> D = x.rem_euclid(divisor);
    Atan2: fn atan2(y: D, x: D) -> Angle = y.atan2(x);
    Copysign: #[in_core] fn copysign(x: D, sign: E) -> D = x.copysign(sign);
    Signum: #[integers, in_core] fn signum(x: D) -> 1 = x.signum();
    MulAdd: fn mul_add(x: D, factor: E, added: D * E) -> D * E = x.mul_add(factor, added);
    Powf: #[raises] fn powf(base: 1, exponent: 1) -> 1 = base.powf(exponent);
    Exp: fn exp(x: 1) -> 1 = x.exp();
    Exp2: fn exp2(x: 1) -> 1 = x.exp2();
    ExpM1: fn exp_m1(x: 1) -> 1 = x.exp_m1();
    Ln: fn ln(x: 1) -> 1 = x.ln();
    Ln1p: fn ln_1p(x: 1) -> 1 = x.ln_1p();
    Log: fn log(x: 1, base: 1) -> 1 = x.log(base);
    Log2: fn log2(x: 1) -> 1 = x.log2();
    Log10: fn log10(x: 1) -> 1 = x.log10();
    Sin: fn sin(x: Angle) -> 1 = x.sin();
    Cos: fn cos(x: Angle) -> 1 = x.cos();
    SinCos: fn sin_cos(x: Angle) -> (1, 1);
    Tan: fn tan(x: Angle) -> 1 = x.tan();
    Asin: fn asin(x: 1) -> Angle = x.asin();
    Acos: fn acos(x: 1) -> Angle = x.acos();
    Atan: fn atan(x: 1) -> Angle = x.atan();
    Sinh: fn sinh(x: 1) -> 1 = x.sinh();
    Cosh: fn cosh(x: 1) -> 1 = x.cosh();
    Tanh: fn tanh(x: 1) -> 1 = x.tanh();
    Asinh: fn asinh(x: 1) -> 1 = x.asinh();
    Acosh: fn acosh(x: 1) -> 1 = x.acosh();
    Atanh: fn atanh(x: 1) -> 1 = x.atanh();
    Floor: #[rounds] fn floor(x: 1) -> 1 = x.floor();
    Ceil: #[rounds] fn ceil(x: 1) -> 1 = x.ceil();
    Round: #[rounds] fn round(x: 1) -> 1 = x.round();
    Trunc: #[rounds] fn trunc(x: 1) -> 1 = x.trunc();
    Fract: #[rounds] fn fract(x: 1) -> 1 = x.fract();
    ToRadians: #[converts] fn to_radians(x: 1) -> 1 = x.to_radians();
    ToDegrees: #[converts] fn to_degrees(x: 1) -> 1 = x.to_degrees();
    IsNan: fn is_nan(x: D) -> bool;
    IsFinite: fn is_finite(x: D) -> bool;
    IsInfinite: fn is_infinite(x: D) -> bool;
    IsSignNegative: fn is_sign_negative(x: D) -> bool;
    IsSignPositive: fn is_sign_positive(x: D) -> bool;
    TotalCmp: fn total_cmp(x: D, other: D) -> Ordering;
    PartialCmp: fn partial_cmp(x: D, other: D) -> Option<Ordering>;
}

// The stages take `D` from the first argument and `E` from the second.
const _: () = {
    let mut row = 0;
    while row < RULES.len() {
        assert!(RULES[row].is_well_formed(), "a row must begin with its `D`, and then its `E`");
        row += 1;
    }
};

impl Math {
    pub fn rule(self) -> &'static Rule {
        &RULES[self as usize]
    }

    pub fn name(self) -> &'static str {
        self.rule().name
    }

    pub fn arity(self) -> usize {
        self.rule().parameters.len()
    }

    /// The value at constant arguments. `min` and `max` may have more than two.
    pub fn apply(self, arguments: &[f64]) -> Option<f64> {
        let value = self.rule().value?;
        if arguments.len() == self.arity() {
            return Some(value(arguments));
        }
        let (first, rest) = arguments.split_first().filter(|_| self.picks_an_argument())?;
        Some(rest.iter().fold(*first, |best, next| value(&[best, *next])))
    }

    pub fn works_on_integers(self) -> bool {
        self.rule().marks.integers
    }

    pub fn picks_an_argument(self) -> bool {
        self.rule().marks.picks
    }

    pub fn rounds(self) -> bool {
        self.rule().marks.rounds
    }

    pub fn is_in_core(self) -> bool {
        self.rule().marks.in_core
    }
}

impl Takes {
    pub fn is_pure(self) -> bool {
        matches!(self, Self::One | Self::Angle)
    }
}

impl Rule {
    const fn is_well_formed(&self) -> bool {
        let has_d = matches!(self.parameters, [(_, Takes::D), ..]);
        let has_e = matches!(self.parameters, [(_, Takes::D), (_, Takes::E), ..]);
        let mut position = 0;
        while position < self.parameters.len() {
            let is_bound = match self.parameters[position].1 {
                Takes::One | Takes::Angle => true,
                Takes::D => has_d,
                Takes::E => has_e && position == 1,
                Takes::Product => has_e && matches!(self.result, Gives::Product),
            };
            if !is_bound {
                return false;
            }
            position += 1;
        }
        match self.result {
            Gives::D | Gives::Power(..) => has_d,
            Gives::Product => has_e,
            _ => true,
        }
    }

    /// What the argument at `position` must be. Those of a long `min` are as its last.
    pub fn takes(&self, position: usize) -> Takes {
        self.parameters[position.min(self.parameters.len() - 1)].1
    }

    /// The positions, among `count` arguments, of those that are `wanted`.
    pub fn positions(&self, wanted: Takes, count: usize) -> Vec<usize> {
        (0..count).filter(|position| self.takes(*position) == wanted).collect()
    }

    /// Whether no argument may have a dimension.
    pub fn is_pure(&self) -> bool {
        self.parameters.iter().all(|(_, takes)| takes.is_pure())
    }

    /// Whether every argument is a `D`, and so is the result.
    pub fn is_uniform(&self) -> bool {
        self.result == Gives::D && self.parameters.iter().all(|(_, takes)| *takes == Takes::D)
    }

    /// Whether the arguments that are `D` meet each other.
    pub fn compares(&self) -> bool {
        self.is_uniform()
            || self.parameters.iter().filter(|(_, takes)| *takes == Takes::D).count() > 1
    }

    pub fn orders(&self) -> bool {
        matches!(self.result, Gives::Ordering | Gives::PartialOrdering)
    }

    /// The exponent, for a root or a reciprocal.
    pub fn power(&self) -> Option<Rational> {
        let Gives::Power(above, below) = self.result else { return None };
        Rational::new(above, below).ok()
    }
}

/// What a function of vectors gives, from the product of its operands' dimensions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Degree {
    /// The one operand's own dimension, with its kind.
    Same,
    Power(i32),
    /// To the number of rows.
    Rows,
}

#[rustfmt::skip]
macro_rules! degree {
    (D) => { Degree::Same };
    (1) => { Degree::Power(0) };
    (D * E) => { Degree::Power(1) };
    (D ^ N) => { Degree::Rows };
    (D ^ $power:literal) => { Degree::Power($power) };
    ([$($element:tt)*]) => { degree!($($element)*) };
}

macro_rules! vector_functions {
    ($(
        $variant:ident: fn $name:ident $(| $alias:ident)? ($($parameter:ident: [$takes:ident]),*)
        -> $gives:tt $(* $times:ident)? $(^ $power:tt)?;
    )*) => {
        /// A function of vectors or matrices.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Linear {
            $($variant,)*
            /// A matrix times a matrix or vector, written `*`.
            Product,
        }

        impl Linear {
            pub const NAMED: &[Self] = &[$(Self::$variant),*];

            /// The name, which is that of nalgebra's method.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => stringify!($name),)* Self::Product => "product" }
            }

            pub fn named(name: &str) -> Option<Self> {
                match name {
                    $(stringify!($name) $(| stringify!($alias))? => Some(Self::$variant),)*
                    _ => None,
                }
            }

            pub fn arity(self) -> usize {
                match self {
                    $(Self::$variant => [$(stringify!($parameter)),*].len(),)*
                    Self::Product => 2,
                }
            }

            pub fn degree(self) -> Degree {
                match self {
                    $(Self::$variant => degree!($gives $(* $times)? $(^ $power)?),)*
                    Self::Product => Degree::Power(1),
                }
            }

            /// Whether the result is a vector or matrix too.
            pub fn gives_grid(self) -> bool {
                match self {
                    $(Self::$variant => vector_functions!(@is_grid $gives),)*
                    Self::Product => true,
                }
            }
        }
    };
    (@is_grid [$($element:tt)*]) => { true };
    (@is_grid $number:tt) => { false };
}

// `[D]` is a vector or matrix of `N` rows.
vector_functions! {
    Dot: fn dot(a: [D], b: [E]) -> D * E;
    Cross: fn cross(a: [D], b: [E]) -> [D * E];
    ComponentMul: fn component_mul(a: [D], b: [E]) -> [D * E];
    Norm: fn norm | magnitude(a: [D]) -> D;
    NormSquared: fn norm_squared | magnitude_squared(a: [D]) -> D^2;
    Normalize: fn normalize(a: [D]) -> [1];
    Transpose: fn transpose(a: [D]) -> [D];
    Trace: fn trace(a: [D]) -> D;
    Determinant: fn determinant(a: [D]) -> D^N;
}

impl Degree {
    /// The exponent for an operand of so many rows, if that decides it.
    pub fn exponent(self, rows: Option<usize>) -> Option<Rational> {
        match self {
            Self::Same => Some(Rational::ONE),
            Self::Power(power) => Some(Rational::integer(power)),
            Self::Rows => Rational::new(i64::try_from(rows?).ok()?, 1).ok(),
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

// num-traits. A generic float has the methods of `f64`; these are the others.
#![flat]

pub trait Float {}
pub trait FloatCore {}
pub trait FloatConst {}
pub trait Real {}
pub trait Num {}
pub trait Signed {}
pub trait Zero {}
pub trait One {}
pub trait NumCast {}
pub trait FromPrimitive {}
pub trait ToPrimitive {}
pub trait Pow {}
pub trait Inv {}
pub trait MulAdd {}

pub fn zero<N>() -> N { N::zero() }
pub fn one<N>() -> N { N::one() }
#[converts] pub fn cast<S, N>(number: A<S>) -> Option<A<N>>;
pub fn abs<N>(number: A<N>) -> A<N>;
maths!(functions: signum);
pub fn clamp<N>(number: A<N>, min: A<N>, max: A<N>) -> A<N>;
pub fn clamp_min<N>(number: A<N>, min: A<N>) -> A<N>;
pub fn clamp_max<N>(number: A<N>, max: A<N>) -> A<N>;
#[rule(power)] pub fn pow<N: Float>(base: N, exponent: usize) -> N;

impl<N: Float> Float for N {
    fn zero() -> N { 0.0 }
    fn one() -> N { 1.0 }
    fn neg_zero() -> N { 0.0 }
    fn nan() -> N;
    fn infinity() -> N;
    fn neg_infinity() -> N;
    fn epsilon() -> N;
    fn min_value() -> N;
    fn max_value() -> N;
    fn min_positive_value() -> N;
    fn PI() -> N { std::f64::consts::PI }
    fn TAU() -> N { std::f64::consts::TAU }
    fn E() -> N { std::f64::consts::E }
    fn SQRT_2() -> N { std::f64::consts::SQRT_2 }
    fn LN_2() -> N { std::f64::consts::LN_2 }
    fn LN_10() -> N { std::f64::consts::LN_10 }
    fn FRAC_1_PI() -> N { std::f64::consts::FRAC_1_PI }
    fn FRAC_PI_2() -> N { std::f64::consts::FRAC_PI_2 }
    fn FRAC_PI_4() -> N { std::f64::consts::FRAC_PI_4 }
    fn FRAC_PI_3() -> N { std::f64::consts::FRAC_PI_3 }
    fn FRAC_PI_6() -> N { std::f64::consts::FRAC_PI_6 }
    fn FRAC_2_PI() -> N { std::f64::consts::FRAC_2_PI }
    fn FRAC_1_SQRT_2() -> N { std::f64::consts::FRAC_1_SQRT_2 }
    fn FRAC_2_SQRT_PI() -> N { std::f64::consts::FRAC_2_SQRT_PI }
    fn is_zero(self: &A<N>) -> bool;
    fn is_one(&self) -> bool;
    fn is_positive(self: &A<N>) -> bool;
    fn is_negative(self: &A<N>) -> bool;
    fn abs_sub(self: A<N>, other: A<N>) -> A<N>;
    maths!(methods: inv = recip);
    #[rule(power)] fn pow<E: Float>(self, exponent: E) -> N;
    #[converts] fn from_f64(number: A) -> Option<A<N>>;
    #[converts] fn from_f32(number: A<f32>) -> Option<A<N>>;
    #[converts] fn from_usize(number: A<usize>) -> Option<A<N>>;
    #[converts] fn from_isize(number: A<isize>) -> Option<A<N>>;
    #[converts] fn from_u8(number: A<u8>) -> Option<A<N>>;
    #[converts] fn from_u16(number: A<u16>) -> Option<A<N>>;
    #[converts] fn from_u32(number: A<u32>) -> Option<A<N>>;
    #[converts] fn from_u64(number: A<u64>) -> Option<A<N>>;
    #[converts] fn from_i8(number: A<i8>) -> Option<A<N>>;
    #[converts] fn from_i16(number: A<i16>) -> Option<A<N>>;
    #[converts] fn from_i32(number: A<i32>) -> Option<A<N>>;
    #[converts] fn from_i64(number: A<i64>) -> Option<A<N>>;
    fn to_f64(self: &A<N>) -> Option<A>;
    fn to_f32(self: &A<N>) -> Option<A<f32>>;
    fn to_usize(self: &A<N>) -> Option<A<usize>>;
    fn to_isize(self: &A<N>) -> Option<A<isize>>;
    fn to_i32(self: &A<N>) -> Option<A<i32>>;
    fn to_i64(self: &A<N>) -> Option<A<i64>>;
    fn to_u32(self: &A<N>) -> Option<A<u32>>;
    fn to_u64(self: &A<N>) -> Option<A<u64>>;
    fn as_<U: Float>(self: A<N>) -> A<U>;
}

impl<N: PrimInt> PrimInt for N {
    fn zero() -> N { 0 }
    fn one() -> N { 1 }
    fn is_zero(self: &A<N>) -> bool;
    fn to_f64(self: &A<N>) -> Option<A>;
    fn to_f32(self: &A<N>) -> Option<A<f32>>;
    fn to_usize(self: &A<N>) -> Option<A<usize>>;
    fn as_<U: Float>(self: A<N>) -> A<U>;
}

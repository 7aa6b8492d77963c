// libm. Each function serves for its `f32` twin too.

maths!(functions: sqrt, cbrt, hypot, copysign, atan2, floor, ceil, round, trunc, sin, cos, tan, asin);
maths!(functions: acos, atan, exp, exp2, log2, log10, sinh, cosh, tanh, asinh, acosh, atanh);
maths!(functions: pow = powf, fma = mul_add, fabs = abs, fmin = min, fmax = max);
maths!(functions: sincos = sin_cos, expm1 = exp_m1, log = ln, log1p = ln_1p);
pub fn fdim<N: Float>(x: A<N>, y: A<N>) -> A<N>;
pub fn fmod<N: Float>(x: A<N>, y: A<N>) -> A<N>;
pub fn remainder<N: Float>(x: A<N>, y: A<N>) -> A<N>;
pub fn ldexp<N: Float>(x: A<N>, exponent: i32) -> A<N>;
pub fn scalbn<N: Float>(x: A<N>, exponent: i32) -> A<N>;
#[rule(round)] pub fn rint<N: Float>(x: N) -> N;
pub fn exp10<N: Float>(x: N) -> N;
pub fn erf<N: Float>(x: N) -> N;
pub fn erfc<N: Float>(x: N) -> N;
pub fn tgamma<N: Float>(x: N) -> N;
pub fn lgamma<N: Float>(x: N) -> N;
pub fn j0<N: Float>(x: N) -> N;
pub fn j1<N: Float>(x: N) -> N;
pub fn y0<N: Float>(x: N) -> N;
pub fn y1<N: Float>(x: N) -> N;
pub fn jn<N: Float>(order: i32, x: N) -> N;
pub fn yn<N: Float>(order: i32, x: N) -> N;

pub use self::{
    sqrt as sqrtf, cbrt as cbrtf, pow as powf, fma as fmaf, fabs as fabsf, fmin as fminf,
    fmax as fmaxf, fdim as fdimf, fmod as fmodf, remainder as remainderf, hypot as hypotf,
    copysign as copysignf, atan2 as atan2f, sincos as sincosf, floor as floorf, ceil as ceilf,
    round as roundf, rint as rintf, trunc as truncf, sin as sinf, cos as cosf, tan as tanf,
    asin as asinf, acos as acosf, atan as atanf, exp as expf, exp2 as exp2f, exp10 as exp10f,
    expm1 as expm1f, log as logf, log2 as log2f, log10 as log10f, log1p as log1pf,
    sinh as sinhf, cosh as coshf, tanh as tanhf, asinh as asinhf, acosh as acoshf,
    atanh as atanhf, erf as erff, erfc as erfcf, tgamma as tgammaf, lgamma as lgammaf,
    j0 as j0f, j1 as j1f, y0 as y0f, y1 as y1f, jn as jnf, yn as ynf, ldexp as ldexpf,
    scalbn as scalbnf,
};

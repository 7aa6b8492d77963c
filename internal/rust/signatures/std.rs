// std, core and alloc. docs/signatures.md has the notation.

pub mod prelude {
    pub use crate::boxed::Box;
    pub use crate::convert::{AsRef, From, Into, TryFrom, TryInto};
    pub use crate::iter::{FromIterator, IntoIterator, Iterator};
    pub use crate::mem::{drop, size_of};
    pub use crate::option::Option::{self, None, Some};
    pub use crate::result::Result::{self, Err, Ok};
    pub use crate::string::String;
    pub use crate::vec::Vec;
    pub trait Clone {}
    pub trait Default {}
    pub trait PartialOrd {}
    pub trait PartialEq {}
    pub trait Ord {}
    pub trait ToString {}
}

use iter::Iter;
use cmp::Ordering;

impl<T> T {
    #[rule(same)] fn clone(&self) -> T;
    #[rule(same)] fn to_owned(&self) -> T;
    fn clone_from(&mut self, source: &T);
    fn default() -> T;
    fn to_string(&self) -> String;
    fn eq(&self, other: &T) -> bool;
    fn ne(&self, other: &T) -> bool;
    fn lt(&self, other: &T) -> bool;
    fn le(&self, other: &T) -> bool;
    fn gt(&self, other: &T) -> bool;
    fn ge(&self, other: &T) -> bool;
    fn cmp(&self, other: &T) -> Ordering;
    fn partial_cmp(&self, other: &T) -> Option<Ordering>;
    fn borrow(&self) -> &T;
    fn borrow_mut(&mut self) -> &mut T;
}

// Numbers

impl<N: Float> N {
    const EPSILON: Self = 2.220446049250313e-16;
    const MAX: Self;
    const MIN: Self;
    const MIN_POSITIVE: Self;
    const INFINITY: Self;
    const NEG_INFINITY: Self;
    const NAN: Self;

    maths!(methods);
    #[rule(power)] fn powi(self, exponent: i32) -> N;
    fn midpoint(self: A<N>, other: A<N>) -> A<N>;
    fn div_euclid(self: A<N>, divisor: A<N>) -> N;
    fn next_up(self: A<N>) -> A<N>;
    fn next_down(self: A<N>) -> A<N>;
    #[rule(round)] fn round_ties_even(self) -> N;
    fn is_normal(self: A<N>) -> bool;
    fn is_subnormal(self: A<N>) -> bool;
    #[rule(bits)] fn to_bits(self: A<N>) -> A<u64>;
    fn from_bits(bits: A<u64>) -> A<N>;
    fn to_le_bytes(self: A<N>) -> [u8];
    fn to_be_bytes(self: A<N>) -> [u8];
    fn to_ne_bytes(self: A<N>) -> [u8];
    #[rule(unseen)] fn from_le_bytes(bytes: [u8]) -> N;
    #[rule(unseen)] fn from_be_bytes(bytes: [u8]) -> N;
    #[rule(unseen)] fn from_ne_bytes(bytes: [u8]) -> N;
    #[rule(unseen)] fn from_str(text: &str) -> Result<N, ()>;
}

impl<N: PrimInt> N {
    const MAX: Self;
    const MIN: Self;
    const BITS: u32;

    maths!(integer methods);
    #[rule(power)] fn pow(self, exponent: u32) -> N;
    fn isqrt(self: A<N>) -> dim![A^(1/2), N];
    fn unsigned_abs(self: A<N>) -> A<N>;
    fn abs_diff(self: A<N>, other: A<N>) -> A<N>;
    fn midpoint(self: A<N>, other: A<N>) -> A<N>;
    fn next_multiple_of(self: A<N>, step: A<N>) -> A<N>;
    fn is_multiple_of(self: A<N>, step: A<N>) -> bool;
    fn is_positive(self: A<N>) -> bool;
    fn is_negative(self: A<N>) -> bool;
    fn saturating_add(self: A<N>, other: A<N>) -> A<N>;
    fn saturating_sub(self: A<N>, other: A<N>) -> A<N>;
    fn saturating_mul(self: A<N>, other: B<N>) -> dim![A * B, N];
    fn wrapping_add(self: A<N>, other: A<N>) -> A<N>;
    fn wrapping_sub(self: A<N>, other: A<N>) -> A<N>;
    fn wrapping_mul(self: A<N>, other: B<N>) -> dim![A * B, N];
    fn wrapping_neg(self: A<N>) -> A<N>;
    fn checked_neg(self: A<N>) -> Option<A<N>>;
    fn checked_abs(self: A<N>) -> Option<A<N>>;
    fn checked_add(self: A<N>, other: A<N>) -> Option<A<N>>;
    fn checked_sub(self: A<N>, other: A<N>) -> Option<A<N>>;
    fn checked_rem(self: A<N>, other: A<N>) -> Option<A<N>>;
    fn checked_mul(self: A<N>, other: B<N>) -> Option<dim![A * B, N]>;
    fn checked_div(self: A<N>, other: B<N>) -> Option<dim![A / B, N]>;
    fn div_euclid(self: A<N>, other: B<N>) -> dim![A / B, N];
    fn div_ceil(self: A<N>, other: B<N>) -> dim![A / B, N];
    fn cast_signed(self: A<N>) -> A<N>;
    fn cast_unsigned(self: A<N>) -> A<N>;
    fn next_power_of_two(self) -> N;
    fn is_power_of_two(self) -> bool;
    fn count_ones(self) -> u32;
    fn leading_zeros(self) -> u32;
    fn trailing_zeros(self) -> u32;
    fn ilog2(self) -> u32;
    fn ilog10(self) -> u32;
    fn rotate_left(self, bits: u32) -> N;
    fn rotate_right(self, bits: u32) -> N;
    fn to_le_bytes(self) -> [u8];
    fn to_be_bytes(self) -> [u8];
    #[rule(unseen)] fn from_le_bytes(bytes: [u8]) -> N;
    #[rule(unseen)] fn from_be_bytes(bytes: [u8]) -> N;
    #[rule(unseen)] fn from_str_radix(text: &str, radix: u32) -> Result<N, ()>;
}

// Between numbers, `from` and the operators' methods change no unit.
impl<N: Float, S: NumCast> From<S> for N {
    #[converts] fn from(number: A<S>) -> A<N>;
}

impl<N: Float> Arithmetic for N {
    fn add(self: A<N>, other: A<N>) -> A<N>;
    fn sub(self: A<N>, other: A<N>) -> A<N>;
    fn mul(self: A<N>, other: B<N>) -> dim![A * B, N];
    fn div(self: A<N>, other: B<N>) -> dim![A / B, N];
    fn neg(self: A<N>) -> A<N>;
    // `NumCast::from` gives an `Option`, which is taken for the number itself.
    fn unwrap(self: A<N>) -> A<N>;
    fn expect(self: A<N>, message: &str) -> A<N>;
    fn unwrap_or(self: A<N>, default: A<N>) -> A<N>;
    fn unwrap_or_default(self: A<N>) -> A<N>;
    fn unwrap_or_else<F>(self: A<N>, default: F) -> A<N>;
    fn ok_or<E>(self: A<N>, error: E) -> Result<A<N>, E>;
    fn ok_or_else<F>(self: A<N>, error: F) -> Result<A<N>, ()>;
}

impl bool {
    fn then<U>(self, make: impl FnOnce() -> U) -> Option<U>;
    fn then_some<U>(self, value: U) -> Option<U>;
}

pub mod f64 {
    pub const EPSILON: f64 = 2.220446049250313e-16;
    pub const MAX: f64;
    pub const MIN: f64;
    pub const MIN_POSITIVE: f64;
    pub const INFINITY: f64;
    pub const NEG_INFINITY: f64;
    pub const NAN: f64;

    pub mod consts {
        pub const PI: f64 = 3.141592653589793;
        pub const TAU: f64 = 6.283185307179586;
        pub const E: f64 = 2.718281828459045;
        pub const SQRT_2: f64 = 1.4142135623730951;
        pub const LN_2: f64 = 0.6931471805599453;
        pub const LN_10: f64 = 2.302585092994046;
        pub const LOG2_E: f64 = 1.4426950408889634;
        pub const LOG2_10: f64 = 3.321928094887362;
        pub const LOG10_E: f64 = 0.4342944819032518;
        pub const LOG10_2: f64 = 0.3010299956639812;
        pub const FRAC_1_PI: f64 = 1.0 / PI;
        pub const FRAC_2_PI: f64 = 2.0 / PI;
        pub const FRAC_1_SQRT_2: f64 = 0.7071067811865476;
        pub const FRAC_2_SQRT_PI: f64 = 1.1283791670955126;
        pub const FRAC_PI_2: f64 = PI / 2.0;
        pub const FRAC_PI_3: f64 = PI / 3.0;
        pub const FRAC_PI_4: f64 = PI / 4.0;
        pub const FRAC_PI_6: f64 = PI / 6.0;
        pub const FRAC_PI_8: f64 = PI / 8.0;
    }
}
pub use self::f64 as f32;

pub mod time {
    pub struct Duration;
    pub struct Instant;
    pub struct SystemTime;
    pub const UNIX_EPOCH: SystemTime;

    impl Duration {
        const ZERO: Self;
        const MAX: Self;
        fn new(seconds: Time<u64>, nanoseconds: dim![Time in ns, u32]) -> Self;
        fn from_secs(seconds: Time<u64>) -> Self;
        fn from_millis(milliseconds: dim![Time in ms, u64]) -> Self;
        fn from_micros(microseconds: dim![Time in us, u64]) -> Self;
        fn from_nanos(nanoseconds: dim![Time in ns, u64]) -> Self;
        fn from_mins(minutes: dim![Time in min, u64]) -> Self;
        fn from_hours(hours: dim![Time in h, u64]) -> Self;
        fn from_secs_f64(seconds: Time) -> Self;
        fn from_secs_f32(seconds: Time<f32>) -> Self;
        fn try_from_secs_f64(seconds: Time) -> Result<Self, ()>;
        fn try_from_secs_f32(seconds: Time<f32>) -> Result<Self, ()>;
        fn as_secs(&self) -> Time<u64>;
        fn as_millis(&self) -> dim![Time in ms, u128];
        fn as_micros(&self) -> dim![Time in us, u128];
        fn as_nanos(&self) -> dim![Time in ns, u128];
        fn as_secs_f64(&self) -> Time;
        fn as_secs_f32(&self) -> Time<f32>;
        fn subsec_millis(&self) -> dim![Time in ms, u32];
        fn subsec_micros(&self) -> dim![Time in us, u32];
        fn subsec_nanos(&self) -> dim![Time in ns, u32];
        fn is_zero(&self) -> bool;
        fn mul_f64(self, factor: f64) -> Self;
        fn mul_f32(self, factor: f32) -> Self;
        fn div_f64(self, divisor: f64) -> Self;
        fn div_f32(self, divisor: f32) -> Self;
        fn div_duration_f64(self, other: Self) -> Dimensionless;
        fn div_duration_f32(self, other: Self) -> Dimensionless<f32>;
        fn abs_diff(self, other: Self) -> Self;
        fn min(self, other: Self) -> Self;
        fn max(self, other: Self) -> Self;
        fn clamp(self, min: Self, max: Self) -> Self;
        fn saturating_add(self, other: Self) -> Self;
        fn saturating_sub(self, other: Self) -> Self;
        fn checked_add(self, other: Self) -> Option<Self>;
        fn checked_sub(self, other: Self) -> Option<Self>;
        fn saturating_mul(self, factor: Dimensionless<u32>) -> Self;
        fn checked_mul(self, factor: Dimensionless<u32>) -> Option<Self>;
        fn checked_div(self, divisor: Dimensionless<u32>) -> Option<Self>;
    }
    impl Mul<u32> for Duration { fn mul(self, factor: Dimensionless<u32>) -> Duration; }
    impl Div<u32> for Duration { fn div(self, divisor: Dimensionless<u32>) -> Duration; }
    impl Mul<Duration> for u32 { fn mul(self: Dimensionless<u32>, duration: Duration) -> Duration; }

    impl Instant {
        fn now() -> Self;
        fn elapsed(&self) -> Duration;
        fn duration_since(&self, earlier: Self) -> Duration;
        fn saturating_duration_since(&self, earlier: Self) -> Duration;
        fn checked_duration_since(&self, earlier: Self) -> Option<Duration>;
    }
    impl Sub<Instant> for Instant { fn sub(self, earlier: Instant) -> Duration; }

    impl SystemTime {
        const UNIX_EPOCH: Self;
        fn now() -> Self;
        fn elapsed(&self) -> Result<Duration, ()>;
        fn duration_since(&self, earlier: Self) -> Result<Duration, ()>;
    }
}

// Options and results

pub mod option {
    pub enum Option<T> { None, Some(T) }

    impl<T> Option<T> {
        fn is_some(&self) -> bool;
        fn is_none(&self) -> bool;
        fn is_some_and(self, test: impl FnOnce(T) -> bool) -> bool;
        fn is_none_or(self, test: impl FnOnce(T) -> bool) -> bool;
        fn unwrap(self) -> T;
        fn unwrap_unchecked(self) -> T;
        fn expect(self, message: &str) -> T;
        fn unwrap_or(self, default: T) -> T;
        fn unwrap_or_else(self, default: impl FnOnce() -> T) -> T;
        fn unwrap_or_default(self) -> T;
        fn map<U>(self, f: impl FnOnce(T) -> U) -> Option<U>;
        fn map_or<U>(self, default: U, f: impl FnOnce(T) -> U) -> U;
        fn map_or_else<U>(self, default: impl FnOnce() -> U, f: impl FnOnce(T) -> U) -> U;
        fn inspect(self, f: impl FnOnce(&T)) -> Self;
        fn and<U>(self, other: Option<U>) -> Option<U>;
        fn and_then<U>(self, f: impl FnOnce(T) -> Option<U>) -> Option<U>;
        fn filter(self, test: impl FnOnce(&T) -> bool) -> Self;
        fn or(self, other: Self) -> Self;
        fn or_else(self, other: impl FnOnce() -> Self) -> Self;
        fn xor(self, other: Self) -> Self;
        fn zip<U>(self, other: Option<U>) -> Option<(T, U)>;
        fn ok_or<E>(self, error: E) -> Result<T, E>;
        fn ok_or_else<E>(self, error: impl FnOnce() -> E) -> Result<T, E>;
        fn context<M>(self, message: M) -> Result<T, ()>;
        fn with_context<M>(self, message: M) -> Result<T, ()>;
        fn as_ref(&self) -> Option<&T>;
        fn as_mut(&mut self) -> Option<&mut T>;
        fn as_deref(&self) -> Option<&T>;
        fn as_deref_mut(&mut self) -> Option<&mut T>;
        fn copied(self) -> Self;
        fn cloned(self) -> Self;
        fn take(&mut self) -> Self;
        fn take_if(&mut self, test: impl FnOnce(&mut T) -> bool) -> Self;
        fn replace(&mut self, value: T) -> Self;
        fn insert(&mut self, value: T) -> &mut T;
        fn get_or_insert(&mut self, value: T) -> &mut T;
        fn get_or_insert_with(&mut self, make: impl FnOnce() -> T) -> &mut T;
        fn get_or_insert_default(&mut self) -> &mut T;
        fn iter(&self) -> Iter<&T>;
        fn iter_mut(&mut self) -> Iter<&mut T>;
        fn into_iter(self) -> Iter<T>;
    }
    impl<T> Option<Option<T>> { fn flatten(self) -> Option<T>; }
    impl<T, U> Option<(T, U)> { fn unzip(self) -> (Option<T>, Option<U>); }
    impl<T, E> Option<Result<T, E>> { fn transpose(self) -> Result<Option<T>, E>; }
}

pub mod result {
    pub enum Result<T, E = ()> { Ok(T), Err(E) }

    impl<T, E> Result<T, E> {
        fn is_ok(&self) -> bool;
        fn is_err(&self) -> bool;
        fn is_ok_and(self, test: impl FnOnce(T) -> bool) -> bool;
        fn is_err_and(self, test: impl FnOnce(E) -> bool) -> bool;
        fn ok(self) -> Option<T>;
        fn err(self) -> Option<E>;
        fn unwrap(self) -> T;
        fn expect(self, message: &str) -> T;
        fn unwrap_err(self) -> E;
        fn expect_err(self, message: &str) -> E;
        fn unwrap_or(self, default: T) -> T;
        fn unwrap_or_else(self, default: impl FnOnce(E) -> T) -> T;
        fn unwrap_or_default(self) -> T;
        fn map<U>(self, f: impl FnOnce(T) -> U) -> Result<U, E>;
        fn map_err<F>(self, f: impl FnOnce(E) -> F) -> Result<T, F>;
        fn map_or<U>(self, default: U, f: impl FnOnce(T) -> U) -> U;
        fn map_or_else<U>(self, default: impl FnOnce(E) -> U, f: impl FnOnce(T) -> U) -> U;
        fn inspect(self, f: impl FnOnce(&T)) -> Self;
        fn inspect_err(self, f: impl FnOnce(&E)) -> Self;
        fn and<U>(self, other: Result<U, E>) -> Result<U, E>;
        fn and_then<U>(self, f: impl FnOnce(T) -> Result<U, E>) -> Result<U, E>;
        fn or<F>(self, other: Result<T, F>) -> Result<T, F>;
        fn or_else<F>(self, other: impl FnOnce(E) -> Result<T, F>) -> Result<T, F>;
        fn context<M>(self, message: M) -> Result<T, ()>;
        fn with_context<M>(self, message: M) -> Result<T, ()>;
        fn as_ref(&self) -> Result<&T, &E>;
        fn as_mut(&mut self) -> Result<&mut T, &mut E>;
        fn copied(self) -> Self;
        fn cloned(self) -> Self;
        fn iter(&self) -> Iter<&T>;
        fn into_iter(self) -> Iter<T>;
    }
    impl<T, E> Result<Option<T>, E> { fn transpose(self) -> Option<Result<T, E>>; }
}

pub mod fmt { pub type Result = crate::result::Result<(), ()>; }
pub mod io {
    pub type Result<T> = crate::result::Result<T, ()>;
}
pub mod fs {
    pub fn read_to_string<P>(path: P) -> Result<String, ()>;
}
pub mod env {
    pub fn args() -> Iter<String>;
    pub fn var<K>(name: K) -> Result<String, ()>;
}

// Iterators. Every adapter's type is `Iter`.

pub mod iter {
    #[iterator] pub struct Iter<T>;
    pub type Peekable<I> = I;
    pub type Rev<I> = I;
    pub type Copied<I> = I;
    pub type Cloned<I> = I;
    pub trait Iterator {}
    pub trait IntoIterator {}
    pub trait FromIterator {}

    pub fn once<T>(value: T) -> Iter<T>;
    pub fn empty<T>() -> Iter<T>;
    pub fn repeat<T>(value: T) -> Iter<T>;
    pub fn repeat_n<T>(value: T, count: usize) -> Iter<T>;
    pub fn repeat_with<T>(make: impl FnMut() -> T) -> Iter<T>;
    pub fn from_fn<T>(next: impl FnMut() -> Option<T>) -> Iter<T>;
    pub fn successors<T>(first: Option<T>, next: impl FnMut(&T) -> Option<T>) -> Iter<T>;
    #[rule(entrywise)] pub fn zip<T, U>(first: impl IntoIterator<Item = T>, second: impl IntoIterator<Item = U>) -> Iter<(T, U)>;

    impl<T> Iter<T> {
        #[rule(same)] fn into_iter(self) -> Self;
        #[rule(same)] fn by_ref(&mut self) -> Self;
        #[rule(same)] fn copied(self) -> Self;
        #[rule(same)] fn cloned(self) -> Self;
        #[rule(same)] fn peekable(self) -> Self;
        #[rule(same)] fn fuse(self) -> Self;
        #[rule(reverse)] fn rev(self) -> Self;
        #[rule(enumerate)] fn enumerate(self) -> Iter<(usize, T)>;
        #[rule(entrywise)] fn zip<U>(self, other: impl IntoIterator<Item = U>) -> Iter<(T, U)>;
        #[rule(entrywise)] fn map<U>(self, f: impl FnMut(T) -> U) -> Iter<U>;
        #[rule(entrywise)] fn inspect(self, f: impl FnMut(&T)) -> Self;
        #[rule(entrywise)] fn for_each(self, f: impl FnMut(T));
        #[rule(entrywise)] fn any(self, test: impl FnMut(T) -> bool) -> bool;
        #[rule(entrywise)] fn all(self, test: impl FnMut(T) -> bool) -> bool;
        #[rule(collect)] #[collects] fn collect<Collection>(self) -> Collection;
        #[rule(total)] #[sums] fn sum<S>(self) -> S;
        #[rule(product)] #[sums] fn product<S>(self) -> S;
        #[rule(length)] fn count(self) -> usize;
        #[rule(length)] fn len(&self) -> usize;
        fn cycle(self) -> Self;
        #[rule(skip)] fn skip(self, count: usize) -> Self;
        #[rule(take)] fn take(self, count: usize) -> Self;
        fn step_by(self, step: usize) -> Self;
        #[rule(above)] fn chain(self, other: impl IntoIterator<Item = T>) -> Self;
        fn filter(self, test: impl FnMut(&T) -> bool) -> Self;
        fn take_while(self, test: impl FnMut(&T) -> bool) -> Self;
        fn skip_while(self, test: impl FnMut(&T) -> bool) -> Self;
        fn filter_map<U>(self, f: impl FnMut(T) -> Option<U>) -> Iter<U>;
        fn map_while<U>(self, f: impl FnMut(T) -> Option<U>) -> Iter<U>;
        fn flat_map<U, I: IntoIterator<Item = U>>(self, f: impl FnMut(T) -> I) -> Iter<U>;
        fn scan<S, U>(self, state: S, f: impl FnMut(&mut S, T) -> Option<U>) -> Iter<U>;
        fn next(&mut self) -> Option<T>;
        fn next_back(&mut self) -> Option<T>;
        fn next_if(&mut self, test: impl FnOnce(&T) -> bool) -> Option<T>;
        fn peek(&mut self) -> Option<&T>;
        fn nth(&mut self, position: usize) -> Option<T>;
        fn last(self) -> Option<T>;
        fn find(self, test: impl FnMut(&T) -> bool) -> Option<T>;
        fn rfind(self, test: impl FnMut(&T) -> bool) -> Option<T>;
        fn find_map<U>(self, f: impl FnMut(T) -> Option<U>) -> Option<U>;
        fn position(self, test: impl FnMut(T) -> bool) -> Option<usize>;
        fn rposition(self, test: impl FnMut(T) -> bool) -> Option<usize>;
        fn fold<U>(self, first: U, f: impl FnMut(U, T) -> U) -> U;
        fn rfold<U>(self, first: U, f: impl FnMut(U, T) -> U) -> U;
        fn try_fold<U, R: IntoIterator<Item = U>>(self, first: U, f: impl FnMut(U, T) -> R) -> R;
        fn try_for_each<R>(self, f: impl FnMut(T) -> R) -> R;
        fn reduce(self, f: impl FnMut(T, T) -> T) -> Option<T>;
        fn min(self) -> Option<T>;
        fn max(self) -> Option<T>;
        fn min_by(self, compare: impl FnMut(&T, &T) -> Ordering) -> Option<T>;
        fn max_by(self, compare: impl FnMut(&T, &T) -> Ordering) -> Option<T>;
        fn min_by_key<K>(self, key: impl FnMut(&T) -> K) -> Option<T>;
        fn max_by_key<K>(self, key: impl FnMut(&T) -> K) -> Option<T>;
        fn partition(self, test: impl FnMut(&T) -> bool) -> (Vec<T>, Vec<T>);
        fn is_sorted(self) -> bool;
        fn remainder(&self) -> T;
        fn size_hint(&self) -> (usize, Option<usize>);
        // A `map` on a type that is not known is taken for an iterator's, and may be an option's.
        fn unwrap(self) -> T;
        fn expect(self, message: &str) -> T;
        fn unwrap_or(self, default: T) -> T;
        fn unwrap_or_default(self) -> T;
    }
    impl<T, I: IntoIterator<Item = T>> Iter<I> { fn flatten(self) -> Iter<T>; }
    impl<T, U> Iter<(T, U)> { fn unzip(self) -> (Vec<T>, Vec<U>); }
}

pub mod ops {
    #[iterator] pub struct Range<T> { pub start: T, pub end: T }
    pub type RangeInclusive<T> = Range<T>;
    pub type RangeFrom<T> = Range<T>;
    pub type RangeTo<T> = Range<T>;
    pub enum ControlFlow<B, C = ()> { Continue(C), Break(B) }
    pub trait Add {}
    pub trait Sub {}
    pub trait Mul {}
    pub trait Div {}
    pub trait Neg {}
    pub trait Deref {}

    impl<T> Range<T> {
        fn new(start: T, end: T) -> Self;
        fn start(&self) -> &T;
        fn end(&self) -> &T;
        fn into_inner(self) -> (T, T);
        fn contains(&self, value: &T) -> bool;
        fn is_empty(&self) -> bool;
    }
    impl<T> Deref for Range<T> { #[rule(same)] fn deref(&self) -> Iter<T>; }
}

// Slices and collections

pub mod slice {
    pub type Iter<T> = crate::iter::Iter<&T>;
    pub type IterMut<T> = crate::iter::Iter<&mut T>;
    pub fn from_ref<T>(value: &T) -> &[T];
    pub fn from_mut<T>(value: &mut T) -> &mut [T];
    pub fn from_raw_parts<T>(first: &T, length: usize) -> &[T];
    pub fn from_raw_parts_mut<T>(first: &mut T, length: usize) -> &mut [T];
}

pub mod array {
    #[rule(from_fn)] pub fn from_fn<T, const N: usize>(entry: impl FnMut(usize) -> T) -> [T; N];
}

impl<T, const N: usize> [T; N] {
    #[rule(length)] fn len(&self) -> usize;
    fn is_empty(&self) -> bool;
    #[rule(same)] fn iter(&self) -> Iter<&T>;
    #[rule(same)] fn iter_mut(&mut self) -> Iter<&mut T>;
    #[rule(same)] fn into_iter(self) -> Iter<T>;
    #[rule(same)] fn as_slice(&self) -> &[T];
    #[rule(same)] fn as_mut_slice(&mut self) -> &mut [T];
    #[rule(same)] fn as_ref(&self) -> &[T];
    #[rule(same)] fn as_mut(&mut self) -> &mut [T];
    #[rule(same)] fn to_vec(&self) -> Vec<T>;
    #[rule(same)] fn to_owned(&self) -> Vec<T>;
    #[rule(same)] fn into_vec(self) -> Vec<T>;
    #[rule(same)] fn each_ref(&self) -> [&T; N];
    #[rule(entrywise)] fn map<U>(self, f: impl FnMut(T) -> U) -> [U; N];
    #[rule(entrywise)] fn copy_from_slice(&mut self, source: &[T]);
    #[rule(entrywise)] fn clone_from_slice(&mut self, source: &[T]);
    #[rule(entrywise)] fn swap_with_slice(&mut self, other: &mut [T]);
    #[rule(entrywise)] fn fill(&mut self, value: T);
    fn fill_with(&mut self, make: impl FnMut() -> T);
    fn as_ptr(&self) -> &T;
    fn as_mut_ptr(&mut self) -> &mut T;
    fn first(&self) -> Option<&T>;
    fn last(&self) -> Option<&T>;
    fn first_mut(&mut self) -> Option<&mut T>;
    fn last_mut(&mut self) -> Option<&mut T>;
    fn first_chunk<const M: usize>(&self) -> Option<&[T; M]>;
    fn last_chunk<const M: usize>(&self) -> Option<&[T; M]>;
    fn first_chunk_mut<const M: usize>(&mut self) -> Option<&mut [T; M]>;
    fn last_chunk_mut<const M: usize>(&mut self) -> Option<&mut [T; M]>;
    #[rule(get)] fn get(&self, position: Dimensionless<usize>) -> Option<&T>;
    #[rule(get)] fn get_mut(&mut self, position: Dimensionless<usize>) -> Option<&mut T>;
    fn get(&self, range: ops::Range<usize>) -> Option<&[T]>;
    fn get_mut(&mut self, range: ops::Range<usize>) -> Option<&mut [T]>;
    fn get_unchecked(&self, position: usize) -> &T;
    fn get_unchecked_mut(&mut self, position: usize) -> &mut T;
    fn split_first(&self) -> Option<(&T, &[T])>;
    fn split_last(&self) -> Option<(&T, &[T])>;
    fn split_first_mut(&mut self) -> Option<(&mut T, &mut [T])>;
    fn split_last_mut(&mut self) -> Option<(&mut T, &mut [T])>;
    #[rule(split)] fn split_at(&self, position: usize) -> (&[T], &[T]);
    #[rule(split)] fn split_at_mut(&mut self, position: usize) -> (&mut [T], &mut [T]);
    fn windows(&self, size: usize) -> Iter<&[T]>;
    fn array_windows<const M: usize>(&self) -> Iter<&[T; M]>;
    fn chunks(&self, size: usize) -> Iter<&[T]>;
    fn chunks_exact(&self, size: usize) -> Iter<&[T]>;
    fn chunks_mut(&mut self, size: usize) -> Iter<&mut [T]>;
    fn chunks_exact_mut(&mut self, size: usize) -> Iter<&mut [T]>;
    fn as_chunks<const M: usize>(&self) -> (&[[T; M]], &[T]);
    fn as_chunks_mut<const M: usize>(&mut self) -> (&mut [[T; M]], &mut [T]);
    fn chunk_by(&self, test: impl FnMut(&T, &T) -> bool) -> Iter<&[T]>;
    fn contains(&self, value: &T) -> bool;
    fn starts_with(&self, other: &[T]) -> bool;
    fn repeat(&self, count: usize) -> Vec<T>;
    fn swap(&mut self, first: usize, second: usize);
    fn copy_within(&mut self, range: ops::Range<usize>, position: usize);
    fn reverse(&mut self);
    fn rotate_left(&mut self, count: usize);
    fn rotate_right(&mut self, count: usize);
    fn sort(&mut self);
    fn sort_unstable(&mut self);
    fn sort_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);
    fn sort_unstable_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);
    fn sort_by_key<K>(&mut self, key: impl FnMut(&T) -> K);
    fn sort_unstable_by_key<K>(&mut self, key: impl FnMut(&T) -> K);
    fn select_nth_unstable_by(&mut self, position: usize, compare: impl FnMut(&T, &T) -> Ordering) -> (&mut [T], &mut T, &mut [T]);
    fn is_sorted(&self) -> bool;
    fn binary_search(&self, value: &T) -> Result<usize, usize>;
    fn binary_search_by(&self, compare: impl FnMut(&T) -> Ordering) -> Result<usize, usize>;
    fn binary_search_by_key<K>(&self, wanted: &K, key: impl FnMut(&T) -> K) -> Result<usize, usize>;
    fn partition_point(&self, test: impl FnMut(&T) -> bool) -> usize;
    fn join(&self, separator: &str) -> String;
}

impl<T, I: IntoIterator<Item = T>> [I] {
    fn concat(&self) -> Vec<T>;
    fn as_flattened(&self) -> &[T];
    fn as_flattened_mut(&mut self) -> &mut [T];
}

pub mod vec {
    #[sequence] pub struct Vec<T>;
    pub type IntoIter<T> = Iter<T>;

    // With the methods of the other sequences, which are its aliases.
    impl<T> Vec<T> {
        fn new() -> Self;
        fn with_capacity(capacity: usize) -> Self;
        #[rule(same)] fn from_iter(items: impl IntoIterator<Item = T>) -> Self;
        #[rule(same)] fn into_boxed_slice(self) -> Box<[T]>;
        fn push(&mut self, value: T);
        fn push_back(&mut self, value: T);
        fn push_front(&mut self, value: T);
        fn insert(&mut self, position: usize, value: T);
        fn pop(&mut self) -> Option<T>;
        fn pop_back(&mut self) -> Option<T>;
        fn pop_front(&mut self) -> Option<T>;
        fn front(&self) -> Option<&T>;
        fn back(&self) -> Option<&T>;
        fn front_mut(&mut self) -> Option<&mut T>;
        fn back_mut(&mut self) -> Option<&mut T>;
        fn peek(&self) -> Option<&T>;
        fn remove(&mut self, position: usize) -> T;
        fn swap_remove(&mut self, position: usize) -> T;
        fn clear(&mut self);
        fn truncate(&mut self, length: usize);
        fn reserve(&mut self, count: usize);
        fn shrink_to_fit(&mut self);
        fn capacity(&self) -> usize;
        fn resize(&mut self, length: usize, value: T);
        fn resize_with(&mut self, length: usize, make: impl FnMut() -> T);
        fn retain(&mut self, test: impl FnMut(&T) -> bool);
        fn retain_mut(&mut self, test: impl FnMut(&mut T) -> bool);
        fn dedup(&mut self);
        fn dedup_by(&mut self, test: impl FnMut(&mut T, &mut T) -> bool);
        fn dedup_by_key<K>(&mut self, key: impl FnMut(&mut T) -> K);
        fn extend(&mut self, items: impl IntoIterator<Item = T>);
        fn extend_from_slice(&mut self, items: &[T]);
        fn append(&mut self, other: &mut Self);
        fn drain<R>(&mut self, range: R) -> Iter<T>;
        fn drain(&mut self) -> Iter<T>;
        fn splice<R>(&mut self, range: R, items: impl IntoIterator<Item = T>) -> Iter<T>;
        fn split_off(&mut self, position: usize) -> Self;
        fn make_contiguous(&mut self) -> &mut [T];
        fn into_sorted_vec(self) -> Self;
    }
}

pub mod collections {
    pub use crate::vec::{Vec as BinaryHeap, Vec as LinkedList, Vec as VecDeque};
    #[sequence] pub struct HashSet<T>;
    pub type BTreeSet<T> = HashSet<T>;
    #[map] pub struct HashMap<K, V>;
    pub type BTreeMap<K, V> = HashMap<K, V>;
    pub enum Entry<V> { Occupied(Entry<V>), Vacant(Entry<V>) }
    pub mod hash_map { pub use super::{Entry, HashMap}; }
    pub mod btree_map { pub use super::{BTreeMap, Entry}; }

    impl<T> HashSet<T> {
        fn new() -> Self;
        fn with_capacity(capacity: usize) -> Self;
        fn insert(&mut self, value: T) -> bool;
        fn remove(&mut self, value: &T) -> bool;
        fn extend(&mut self, items: impl IntoIterator<Item = T>);
        fn retain(&mut self, test: impl FnMut(&T) -> bool);
        fn clear(&mut self);
        fn range(&self, range: ops::Range<T>) -> Iter<&T>;
        fn union(&self, other: &Self) -> Iter<&T>;
        fn intersection(&self, other: &Self) -> Iter<&T>;
        fn difference(&self, other: &Self) -> Iter<&T>;
    }

    impl<K, V> HashMap<K, V> {
        fn new() -> Self;
        fn with_capacity(capacity: usize) -> Self;
        fn from(pairs: impl IntoIterator<Item = (K, V)>) -> Self;
        fn from_iter(pairs: impl IntoIterator<Item = (K, V)>) -> Self;
        fn len(&self) -> usize;
        fn is_empty(&self) -> bool;
        fn clear(&mut self);
        fn insert(&mut self, key: K, value: V) -> Option<V>;
        fn remove(&mut self, key: &K) -> Option<V>;
        fn get(&self, key: &K) -> Option<&V>;
        fn get_mut(&mut self, key: &K) -> Option<&mut V>;
        fn index(&self, key: &K) -> &V;
        fn contains_key(&self, key: &K) -> bool;
        fn entry(&mut self, key: K) -> Entry<V>;
        fn extend(&mut self, pairs: impl IntoIterator<Item = (K, V)>);
        fn retain(&mut self, test: impl FnMut(&K, &mut V) -> bool);
        fn iter(&self) -> Iter<(&K, &V)>;
        fn iter_mut(&mut self) -> Iter<(&K, &mut V)>;
        fn into_iter(self) -> Iter<(K, V)>;
        fn drain(&mut self) -> Iter<(K, V)>;
        fn keys(&self) -> Iter<&K>;
        fn values(&self) -> Iter<&V>;
        fn values_mut(&mut self) -> Iter<&mut V>;
        fn into_keys(self) -> Iter<K>;
        fn into_values(self) -> Iter<V>;
        fn range(&self, range: ops::Range<K>) -> Iter<(&K, &V)>;
        fn first_key_value(&self) -> Option<(&K, &V)>;
        fn last_key_value(&self) -> Option<(&K, &V)>;
        fn pop_first(&mut self) -> Option<(K, V)>;
        fn pop_last(&mut self) -> Option<(K, V)>;
    }

    impl<V> Entry<V> {
        fn or_insert(&mut self, value: V) -> &mut V;
        fn or_insert_with(&mut self, make: impl FnOnce() -> V) -> &mut V;
        fn or_default(&mut self) -> &mut V;
        fn and_modify(&mut self, f: impl FnOnce(&mut V)) -> Self;
        fn insert(&mut self, value: V) -> &mut V;
        fn get(&self) -> &V;
        fn get_mut(&mut self) -> &mut V;
        fn into_mut(&mut self) -> &mut V;
    }
}

// Pointers, cells and locks. A method that writes through `&self` is given `&mut self`.

pub mod boxed {
    #[pointer] pub struct Box<T>;

    impl<T> Box<T> {
        fn new(value: T) -> Self;
        fn pin(value: T) -> Self;
        fn leak(this: Self) -> &mut T;
        fn as_ref(&self) -> &T;
        fn as_mut(&mut self) -> &mut T;
    }
}

pub mod rc {
    #[pointer] pub struct Rc<T>;
    pub type Weak<T> = Rc<T>;

    impl<T> Rc<T> {
        fn new(value: T) -> Self;
        fn new() -> Self;
        fn clone(&self) -> Self;
        fn as_ref(&self) -> &T;
        fn downgrade(this: &Self) -> Self;
        fn upgrade(&self) -> Option<Self>;
        fn get_mut(this: &mut Self) -> Option<&mut T>;
        fn make_mut(this: &mut Self) -> &mut T;
        fn try_unwrap(this: Self) -> Result<T, Self>;
        fn into_inner(this: Self) -> Option<T>;
    }
}

pub mod borrow {
    #[pointer] pub enum Cow<T> { Borrowed(T), Owned(T) }

    impl<T> Cow<T> {
        fn into_owned(self) -> T;
        fn to_mut(&mut self) -> &mut T;
        fn as_ref(&self) -> &T;
    }
}

pub mod cell {
    pub struct Cell<T>;
    pub struct RefCell<T>;
    pub struct OnceCell<T>;
    #[pointer] pub struct LazyCell<T>;
    pub type Ref<T> = &T;
    pub type RefMut<T> = &mut T;

    impl<T> Cell<T> {
        fn new(value: T) -> Self;
        fn get(&self) -> T;
        fn set(&mut self, value: T);
        fn replace(&mut self, value: T) -> T;
        fn update(&mut self, f: impl FnOnce(T) -> T);
        fn take(&mut self) -> T;
        fn get_mut(&mut self) -> &mut T;
        fn into_inner(self) -> T;
        // As a `thread_local!`.
        fn with<R>(&mut self, f: impl FnOnce(&Self) -> R) -> R;
    }

    impl<T> RefCell<T> {
        fn new(value: T) -> Self;
        fn borrow(&self) -> &T;
        fn borrow_mut(&mut self) -> &mut T;
        fn try_borrow(&self) -> Result<&T, ()>;
        fn try_borrow_mut(&mut self) -> Result<&mut T, ()>;
        fn replace(&mut self, value: T) -> T;
        fn take(&mut self) -> T;
        fn get_mut(&mut self) -> &mut T;
        fn into_inner(self) -> T;
        fn with<R>(&mut self, f: impl FnOnce(&Self) -> R) -> R;
        fn with_borrow<R>(&self, f: impl FnOnce(&T) -> R) -> R;
        fn with_borrow_mut<R>(&mut self, f: impl FnOnce(&mut T) -> R) -> R;
    }

    impl<T> OnceCell<T> {
        fn new() -> Self;
        fn get(&self) -> Option<&T>;
        fn set(&mut self, value: T) -> Result<(), T>;
        fn get_or_init(&mut self, make: impl FnOnce() -> T) -> &T;
        fn into_inner(self) -> Option<T>;
    }

    impl<T> LazyCell<T> {
        fn new(make: impl FnOnce() -> T) -> Self;
        fn force(this: &Self) -> &T;
    }
}

pub mod sync {
    pub use crate::cell::{LazyCell as LazyLock, OnceCell as OnceLock};
    pub use crate::rc::{Rc as Arc, Weak};
    pub struct Mutex<T>;
    pub type RwLock<T> = Mutex<T>;
    pub type MutexGuard<T> = &mut T;
    pub type RwLockReadGuard<T> = &T;
    pub type RwLockWriteGuard<T> = &mut T;

    impl<T> Mutex<T> {
        fn new(value: T) -> Self;
        fn lock(&mut self) -> Result<&mut T, ()>;
        fn try_lock(&mut self) -> Result<&mut T, ()>;
        fn read(&self) -> Result<&T, ()>;
        fn write(&mut self) -> Result<&mut T, ()>;
        fn get_mut(&mut self) -> Result<&mut T, ()>;
        fn into_inner(self) -> Result<T, ()>;
    }

    pub mod atomic {
        pub struct Atomic<N>;
        pub type AtomicU8 = Atomic<u8>;
        pub type AtomicU16 = Atomic<u16>;
        pub type AtomicU32 = Atomic<u32>;
        pub type AtomicU64 = Atomic<u64>;
        pub type AtomicUsize = Atomic<usize>;
        pub type AtomicI32 = Atomic<i32>;
        pub type AtomicI64 = Atomic<i64>;

        impl<N> Atomic<N> {
            fn new(value: N) -> Self;
            fn load<O>(&self, ordering: O) -> N;
            fn store<O>(&mut self, value: N, ordering: O);
            fn swap<O>(&mut self, value: N, ordering: O) -> N;
            fn fetch_add<O>(&mut self, value: N, ordering: O) -> N;
            fn fetch_sub<O>(&mut self, value: N, ordering: O) -> N;
            fn fetch_max<O>(&mut self, value: N, ordering: O) -> N;
            fn fetch_min<O>(&mut self, value: N, ordering: O) -> N;
            fn into_inner(self) -> N;
        }
    }

    pub mod mpsc {
        pub struct Sender<T>;
        pub type SyncSender<T> = Sender<T>;
        #[iterator] pub struct Receiver<T>;
        pub fn channel<T>() -> (Sender<T>, Receiver<T>);
        pub fn sync_channel<T>(bound: usize) -> (Sender<T>, Receiver<T>);

        impl<T> Sender<T> { fn send(&mut self, value: T) -> Result<(), ()>; }
        impl<T> Receiver<T> {
            fn recv(&self) -> Result<T, ()>;
            fn try_recv(&self) -> Result<T, ()>;
            fn recv_timeout(&self, limit: time::Duration) -> Result<T, ()>;
            fn iter(&self) -> Iter<T>;
            fn try_iter(&self) -> Iter<T>;
            fn into_iter(self) -> Iter<T>;
        }
    }
}

pub mod thread {
    pub struct JoinHandle<T>;
    pub struct Scope;
    pub fn spawn<T>(work: impl FnOnce() -> T) -> JoinHandle<T>;
    pub fn scope<T>(work: impl FnOnce(&Scope) -> T) -> T;

    impl<T> JoinHandle<T> { fn join(self) -> Result<T, ()>; }
    impl Scope { fn spawn<T>(&self, work: impl FnOnce() -> T) -> JoinHandle<T>; }
}

// The rest

pub mod mem {
    pub fn drop<T>(value: T);
    pub fn swap<T>(first: &mut T, second: &mut T);
    pub fn replace<T>(place: &mut T, value: T) -> T;
    pub fn take<T>(place: &mut T) -> T;
    pub fn size_of<T>() -> usize;
}

pub mod cmp {
    pub enum Ordering { Less, Equal, Greater }
    #[pointer] pub struct Reverse<T>(pub T);
    pub use crate::prelude::{Ord, PartialEq, PartialOrd};
    pub fn min<T>(first: T, second: T) -> T;
    pub fn max<T>(first: T, second: T) -> T;

    impl Ordering {
        fn reverse(self) -> Self;
        fn then(self, other: Self) -> Self;
        fn then_with(self, other: impl FnOnce() -> Self) -> Self;
    }
}

pub mod convert {
    pub trait From {}
    pub trait Into {}
    pub trait TryFrom {}
    pub trait TryInto {}
    pub trait AsRef {}
    pub fn identity<T>(value: T) -> T;
}

pub mod default { pub use crate::prelude::Default; }
pub mod clone { pub use crate::prelude::Clone; }
pub mod hint { pub fn black_box<T>(value: T) -> T; }
pub mod process { pub fn exit(code: i32) -> !; pub fn abort() -> !; }
pub mod marker { pub struct PhantomData; }
pub mod num {
    #[pointer] pub struct Wrapping<T>(pub T);
    #[pointer] pub struct NonZero<T>;
    pub type NonZeroUsize = NonZero<usize>;
    pub type NonZeroU32 = NonZero<u32>;
    pub type NonZeroU64 = NonZero<u64>;

    impl<T> NonZero<T> {
        fn new(value: T) -> Option<Self>;
        fn get(self) -> T;
    }
}

pub mod string { pub type String = str; }

impl str {
    #[rule(unseen)] fn parse<T>(&self) -> Result<T, ()>;
    fn new() -> String;
    fn from<S>(text: S) -> String;
    fn len(&self) -> usize;
    fn is_empty(&self) -> bool;
    fn as_str(&self) -> &str;
    fn as_ref(&self) -> &str;
    fn as_bytes(&self) -> &[u8];
    fn trim(&self) -> &str;
    fn trim_start(&self) -> &str;
    fn trim_end(&self) -> &str;
    fn trim_matches<P>(&self, pattern: P) -> &str;
    fn trim_start_matches<P>(&self, pattern: P) -> &str;
    fn trim_end_matches<P>(&self, pattern: P) -> &str;
    fn to_lowercase(&self) -> String;
    fn to_uppercase(&self) -> String;
    fn replace<P>(&self, pattern: P, with: &str) -> String;
    fn strip_prefix<P>(&self, pattern: P) -> Option<&str>;
    fn strip_suffix<P>(&self, pattern: P) -> Option<&str>;
    fn get<R>(&self, range: R) -> Option<&str>;
    fn find<P>(&self, pattern: P) -> Option<usize>;
    fn contains<P>(&self, pattern: P) -> bool;
    fn starts_with<P>(&self, pattern: P) -> bool;
    fn ends_with<P>(&self, pattern: P) -> bool;
    fn lines(&self) -> Iter<&str>;
    fn split<P>(&self, pattern: P) -> Iter<&str>;
    fn splitn<P>(&self, count: usize, pattern: P) -> Iter<&str>;
    fn split_once<P>(&self, pattern: P) -> Option<(&str, &str)>;
    fn split_at(&self, position: usize) -> (&str, &str);
    fn split_whitespace(&self) -> Iter<&str>;
    fn split_ascii_whitespace(&self) -> Iter<&str>;
    fn chars(&self) -> Iter<char>;
    fn bytes(&self) -> Iter<u8>;
}

//! What generated code calls. Not part of the public interface.

pub mod array;
mod probes;
pub mod rows;
mod widen;

pub use alloc::string::String;
pub use alloc::vec;
pub use alloc::vec::Vec;

pub use dimensia_core::declared;
pub use dimensia_macros::expand;
#[cfg(feature = "nalgebra")]
pub use nalgebra;
pub use probes::{BuiltIn, described, differs, is_unrelated, not_hidden, not_the_users};
#[cfg(feature = "uom")]
pub use uom;
pub use widen::Widen;

use crate::Real;

/// Names `$gate` after the macro that keeps the first of two blocks of code if the feature is on,
/// and the second if not. Generated code cannot test this crate's features itself.
macro_rules! gates {
    ($($gate:ident: $feature:literal),*) => {$(
        #[cfg(feature = $feature)]
        pub use crate::__first as $gate;
        #[cfg(not(feature = $feature))]
        pub use crate::__second as $gate;
    )*};
}

gates!(if_simd: "simd", if_parallel: "parallel", if_nalgebra: "nalgebra", if_serde: "serde", if_uom: "uom");

#[doc(hidden)]
#[macro_export]
macro_rules! __first {
    ({ $($kept:tt)* } $dropped:tt) => { $($kept)* };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __second {
    ($dropped:tt { $($kept:tt)* }) => { $($kept)* };
}

/// What `with` takes for a real number.
#[diagnostic::on_unimplemented(
    message = "`with` needs an `f64` here, not `{Self}`",
    label = "convert it with `as f64`"
)]
pub trait Captured {
    fn get(self) -> f64;
}

impl Captured for f64 {
    #[inline(always)]
    fn get(self) -> f64 {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T: Captured + Copy> Captured for &T {
    #[inline(always)]
    fn get(self) -> f64 {
        (*self).get()
    }
}

#[inline(always)]
pub fn real(value: impl Captured) -> f64 {
    value.get()
}

/// What a constant from outside a block must be.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` from outside the block has no declared dimension",
    label = "not an integer",
    note = "make it a `const` of the block, or vouch for it with `unchecked!(Dimension, ..)`"
)]
pub trait Integer: Copy {}

macro_rules! integers {
    ($($integer:ty)*) => { $(#[diagnostic::do_not_recommend] impl Integer for $integer {})* };
}

integers!(usize isize u8 i8 u16 i16 u32 i32 u64 i64 u128 i128);

#[inline(always)]
pub const fn integer<T: Integer>(value: T) -> T {
    value
}

/// `value`, which is hereby of the type of a constant from outside the block.
#[inline(always)]
pub const fn like<T: Integer>(_constant: T, value: T) -> T {
    value
}

#[inline(always)]
fn holds<R: Real>(constant: f64) -> bool {
    (R::MIN_POSITIVE..=R::MAX).contains(&constant.abs())
}

/// `value / constant`, also where `R` cannot hold the constant.
#[inline(always)]
pub fn over_constant<R: Real>(value: R, constant: f64) -> R {
    if holds::<R>(constant) {
        value / R::from_f64(constant)
    } else {
        value.scaled(constant.recip())
    }
}

/// `constant / value`, also where `R` cannot hold the constant.
#[inline(always)]
pub fn constant_over<R: Real>(value: R, constant: f64) -> R {
    if holds::<R>(constant) {
        R::from_f64(constant) / value
    } else {
        value.recip().scaled(constant)
    }
}

/// `powi`, for an exponent of any integer type.
#[cfg(feature = "std")]
#[inline(always)]
pub fn whole_power(base: f64, exponent: i128) -> f64 {
    i32::try_from(exponent)
        .map_or_else(|_| base.powf(exponent as f64), |exponent| base.powi(exponent))
}

/// The `uom` quantity with this value in SI units.
#[cfg(feature = "uom")]
#[inline(always)]
pub fn quantity<D: uom::si::Dimension + ?Sized>(
    value: f64,
) -> uom::si::Quantity<D, uom::si::SI<f64>, f64> {
    uom::si::Quantity {
        dimension: core::marker::PhantomData,
        units: core::marker::PhantomData,
        value,
    }
}

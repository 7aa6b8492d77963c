//! Two vectors as one, so that two independent chains of instructions are in flight.

use super::{Vector, division};

/// A vector twice as long as `V`.
///
/// With `SHARE`, the second half's quotients and square roots come from the multipliers where that
/// is possible, while the divider works on the first half. The results are the same.
///
/// With `CALLS`, maths functions are never inlined, which keeps a long formula quick to compile.
#[derive(Clone, Copy)]
pub struct Pair<V, const SHARE: bool = false, const CALLS: bool = false>(pub V, pub V);

macro_rules! each_half {
    ($($name:ident($($other:ident),*)),* $(,)?) => {$(
        #[inline(always)]
        fn $name(self $(, $other: Self)*) -> Self {
            Self(self.0.$name($($other.0),*), self.1.$name($($other.1),*))
        }
    )*};
}

macro_rules! test_each_half {
    ($($name:ident($($other:ident),*)),*) => {$(
        #[inline(always)]
        fn $name(self $(, $other: Self)*) -> Self::Mask {
            (self.0.$name($($other.0),*), self.1.$name($($other.1),*))
        }
    )*};
}

impl<V: Vector, const SHARE: bool, const CALLS: bool> Vector for Pair<V, SHARE, CALLS> {
    type Element = V::Element;
    type Mask = (V::Mask, V::Mask);

    const LANES: usize = 2 * V::LANES;
    const FUSED: bool = V::FUSED;
    const ESTIMATES: bool = V::ESTIMATES;

    #[inline(always)]
    fn enabled<T>(work: impl FnOnce() -> T) -> T {
        #[inline(never)]
        fn apart<V: Vector, T>(work: impl FnOnce() -> T) -> T {
            V::enabled(work)
        }
        if const { CALLS } { apart::<V, T>(work) } else { V::enabled(work) }
    }

    #[inline(always)]
    fn splat(value: V::Element) -> Self {
        let half = V::splat(value);
        Self(half, half)
    }

    #[inline(always)]
    fn load(from: &[V::Element]) -> Self {
        let (low, high) = from[..Self::LANES].split_at(V::LANES);
        Self(V::load(low), V::load(high))
    }

    #[inline(always)]
    fn store(self, to: &mut [V::Element]) {
        let (low, high) = to[..Self::LANES].split_at_mut(V::LANES);
        self.0.store(low);
        self.1.store(high);
    }

    each_half! {
        add(other), sub(other), mul(other), neg(), floor(), trunc(), times_power_of_two(exponent),
        mul_add(a, b), lesser(other), greater(other), estimate_recip(), estimate_rsqrt(),
        and(other), or(other), xor(other), add_bits(other), sub_bits(other),
    }

    #[inline(always)]
    fn div(self, other: Self) -> Self {
        if const { SHARE && division::is_exact::<V>() } {
            Self(self.0.div(other.0), division::divide(self.1, other.1))
        } else {
            Self(self.0.div(other.0), self.1.div(other.1))
        }
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        if const { SHARE && division::is_exact::<V>() } {
            Self(self.0.sqrt(), division::sqrt(self.1))
        } else {
            Self(self.0.sqrt(), self.1.sqrt())
        }
    }

    test_each_half!(less(other), less_equal(other), equal(other), is_sign_negative());

    #[inline(always)]
    fn shift_left(self, bits: u32) -> Self {
        Self(self.0.shift_left(bits), self.1.shift_left(bits))
    }

    #[inline(always)]
    fn shift_right(self, bits: u32) -> Self {
        Self(self.0.shift_right(bits), self.1.shift_right(bits))
    }

    #[inline(always)]
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self {
        Self(V::select(mask.0, if_true.0, if_false.0), V::select(mask.1, if_true.1, if_false.1))
    }

    #[inline(always)]
    fn both(a: Self::Mask, b: Self::Mask) -> Self::Mask {
        (V::both(a.0, b.0), V::both(a.1, b.1))
    }

    #[inline(always)]
    fn either(a: Self::Mask, b: Self::Mask) -> Self::Mask {
        (V::either(a.0, b.0), V::either(a.1, b.1))
    }

    #[inline(always)]
    fn not(mask: Self::Mask) -> Self::Mask {
        (V::not(mask.0), V::not(mask.1))
    }

    #[inline(always)]
    fn all(mask: Self::Mask) -> bool {
        V::all(V::both(mask.0, mask.1))
    }

    #[inline(always)]
    fn mask_bits(mask: Self::Mask) -> u64 {
        V::mask_bits(mask.0) | V::mask_bits(mask.1) << V::LANES
    }
}

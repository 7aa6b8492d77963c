//! Chooses the loops that run a kernel, by instruction set, formula and length.

use core::marker::PhantomData;

use super::argument::{Element, Shape};
use super::cache::PRIVATE_CACHE;
use super::formula::{Call, Formula};
use super::kernel::{Kernel, Stage};
use super::loops::{CHEAP_FORMULA, Loops};
use super::plan::{DIVIDER_ONLY, Plan};
use super::scalar;
use super::slices::Slices;
use crate::simd::inlining::NEVER;
use crate::simd::{Divider, Pair, Task, Vector, can_share_quotients};

/// Above this [`Kernel::COST`], a formula is compiled once and calls its maths functions.
const LONG_FORMULA: usize = 600;

/// From this many bytes of output, aligned stores repay a separate start: if the formula is so
/// light that its stores set the pace, and if not.
const WORTH_ALIGNING: [usize; 2] = [2 << 10, 16 << 10];

/// Kernel `K` as a [`Formula`].
pub struct Vectorised<K, const KEPT: usize>(PhantomData<fn() -> K>);

impl<K, const KEPT: usize> Vectorised<K, KEPT> {
    /// The only value.
    pub const FORMULA: Self = Self(PhantomData);
}

impl<K, T, const IN: usize, const OUT: usize, const KEPT: usize> Formula<T, IN, OUT>
    for Vectorised<K, KEPT>
where
    K: Kernel<IN, OUT, KEPT>,
    T: Element,
{
    const COST: usize = K::COST;

    #[inline(always)]
    fn evaluate<S: Shape, const STORED: usize>(
        &self,
        call: Call,
        slices: &mut Slices<'_, T, S, IN, STORED>,
    ) -> [T; OUT] {
        let evaluation =
            Evaluation::<K, T, S, IN, OUT, KEPT, STORED> { call, slices, kernel: PhantomData };
        call.processor.dispatch(evaluation)
    }
}

struct Evaluation<
    'a,
    'b,
    K,
    T: Element,
    S,
    const IN: usize,
    const OUT: usize,
    const KEPT: usize,
    const STORED: usize,
> {
    call: Call,
    slices: &'a mut Slices<'b, T, S, IN, STORED>,
    kernel: PhantomData<K>,
}

impl<K, T, S, const IN: usize, const OUT: usize, const KEPT: usize, const STORED: usize> Task<T>
    for Evaluation<'_, '_, K, T, S, IN, OUT, KEPT, STORED>
where
    K: Kernel<IN, OUT, KEPT>,
    T: Element,
    S: Shape,
{
    type Output = [T; OUT];

    #[inline(always)]
    fn run<V: Vector<Element = T>>(self) -> [T; OUT] {
        if const { !V::FUSED } {
            self.in_plain_loop()
        } else if const { K::COST > LONG_FORMULA } {
            self.in_blocks::<Pair<V, 0, NEVER>, Pair<V, 0, NEVER>, false>()
        } else if const { Self::plan::<V>(false).is(Self::plan::<V>(true)) } {
            self.follow_plan::<V, false>()
        } else if self.call.processor.divider() == Divider::Slow {
            self.follow_plan::<V, true>()
        } else {
            self.follow_plan::<V, false>()
        }
    }
}

impl<K, T, S, const IN: usize, const OUT: usize, const KEPT: usize, const STORED: usize>
    Evaluation<'_, '_, K, T, S, IN, OUT, KEPT, STORED>
where
    K: Kernel<IN, OUT, KEPT>,
    T: Element,
    S: Shape,
{
    const fn plan<V: Vector>(is_slow: bool) -> Plan {
        if !V::ESTIMATES {
            return DIVIDER_ONLY;
        }
        let divider = if is_slow { Divider::Slow } else { Divider::Quick };
        Plan::choose(K::WORK, S::VARYING, divider, can_share_quotients::<V>())
    }

    /// Without fused multiply-add there are no vector maths functions, and the compiler vectorises
    /// the rest of a plain loop as well as can be done by hand.
    #[inline(always)]
    fn in_plain_loop(self) -> [T; OUT] {
        #[inline(never)]
        fn run<K, T, S, const IN: usize, const OUT: usize, const KEPT: usize, const STORED: usize>(
            slices: &mut Slices<'_, T, S, IN, STORED>,
        ) -> [T; OUT]
        where
            K: Kernel<IN, OUT, KEPT>,
            T: Element,
            S: Shape,
        {
            let mut kept = [T::from_f64(0.0); KEPT];
            if const { KEPT > 0 && !S::ALL_SLICES } {
                K::eval(
                    scalar::numbers(slices),
                    const { Stage::before_loop(S::VARYING) },
                    &mut kept,
                );
            }
            scalar::evaluate(
                slices.reborrow(),
                #[inline(always)]
                move |args| K::eval(args, const { Stage::in_loop(S::VARYING) }, &mut { kept }),
            )
        }
        run::<K, T, S, IN, OUT, KEPT, STORED>(self.slices)
    }

    #[inline(always)]
    fn follow_plan<V: Vector<Element = T>, const SLOW: bool>(self) -> [T; OUT] {
        if const { Self::plan::<V>(SLOW).divides } {
            self.sharing::<V, SLOW, true>()
        } else {
            self.sharing::<V, SLOW, false>()
        }
    }

    /// A short block keeps a debug build's code and stack small.
    #[cfg(debug_assertions)]
    #[inline(always)]
    fn sharing<V: Vector<Element = T>, const SLOW: bool, const DIVIDES: bool>(self) -> [T; OUT] {
        self.in_blocks::<V, Pair<V>, DIVIDES>()
    }

    /// More registers to a block hide more latency, until they spill or the code grows too long.
    #[cfg(not(debug_assertions))]
    #[inline(always)]
    fn sharing<V: Vector<Element = T>, const SLOW: bool, const DIVIDES: bool>(self) -> [T; OUT] {
        use crate::simd::inlining::ALWAYS;

        /// Up to this cost, eight registers of a formula fit without spilling.
        const SHORT_FORMULA: usize = 40;
        /// Up to this cost, inlining every maths function adds little to the build.
        const MEDIUM_FORMULA: usize = 250;

        if const { K::COST > MEDIUM_FORMULA && Self::plan::<V>(SLOW).share == 0 } {
            self.in_blocks::<V, Pair<Pair<V>>, DIVIDES>()
        } else if const { K::COST > MEDIUM_FORMULA } {
            self.in_blocks::<V, Pair<Pair<V>, 2>, DIVIDES>()
        } else if const { Self::plan::<V>(SLOW).share == 0 } {
            self.in_blocks::<V, Pair<Pair<V>, 0, ALWAYS>, DIVIDES>()
        } else if const { Self::plan::<V>(SLOW).share == 1 } {
            self.in_blocks::<V, Pair<Pair<V>, 1, ALWAYS>, DIVIDES>()
        } else if const { Self::plan::<V>(SLOW).share == 4 } {
            self.in_blocks::<V, Pair<Pair<V>, 4, ALWAYS>, DIVIDES>()
        } else if const { SLOW && K::COST <= SHORT_FORMULA } {
            self.in_blocks::<V, Pair<Pair<Pair<V>, 2>>, DIVIDES>()
        } else {
            self.in_blocks::<V, Pair<Pair<V>, 2, ALWAYS>, DIVIDES>()
        }
    }

    #[inline(always)]
    fn in_blocks<V: Vector<Element = T>, Block: Vector<Element = T>, const DIVIDES: bool>(
        self,
    ) -> [T; OUT] {
        let run = Loops::<K, S, IN, OUT, KEPT, DIVIDES>::run::<V, Block, STORED>;
        let bytes = const {
            let is_light = K::COST <= CHEAP_FORMULA && Plan::only_multiplies(K::WORK, S::VARYING);
            WORTH_ALIGNING[if is_light { 0 } else { 1 }]
        };
        if self.call.len < bytes / size_of::<T>() {
            return run(self.slices, false);
        }
        aligned(self.slices, self.call.len, run)
    }
}

/// Calls `run` so that its stores are aligned. A sum has none, and so is not divided.
#[inline(never)]
fn aligned<T: Element, S: Shape, R, const IN: usize, const STORED: usize>(
    slices: &mut Slices<'_, T, S, IN, STORED>,
    len_of_call: usize,
    run: impl Fn(&mut Slices<'_, T, S, IN, STORED>, bool) -> R,
) -> R {
    let misplaced = slices.before_alignment().min(slices.len());
    let (mut head, mut rest) = slices.reborrow().split_at(misplaced);
    if misplaced > 0 {
        run(&mut head, false);
    }
    run(&mut rest, len_of_call > PRIVATE_CACHE / size_of::<T>())
}

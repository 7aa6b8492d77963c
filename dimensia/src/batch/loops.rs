//! The inner loops of a kernel in lanes.
//!
//! They either store the results, when `STORED` is `OUT`, or add them up, when it is 0.
//!
//! In a debug build each copy of the formula is a function of its own, so that their large stack
//! frames do not add up.

#![allow(unsafe_code, reason = "bounds checks are not optimised out of these loops")]

use core::marker::PhantomData;

use super::argument::{Element, Shape};
use super::kernel::{Kernel, Stage};
use super::slices::Slices;
use super::sum::Row;
use crate::Real;
use crate::simd::{Lanes, MAX_LANES, Vector};

/// The loops of kernel `K` over arguments of shape `S`.
pub struct Loops<K, S, const IN: usize, const OUT: usize, const KEPT: usize, const DIVIDES: bool>(
    PhantomData<(K, S)>,
);

impl<K, S, const IN: usize, const OUT: usize, const KEPT: usize, const DIVIDES: bool>
    Loops<K, S, IN, OUT, KEPT, DIVIDES>
where
    K: Kernel<IN, OUT, KEPT>,
    S: Shape,
{
    /// Does whole `Block`s, each of which is several `V`s, and then the rest one `V` at a time.
    #[inline(always)]
    pub fn run<V, Block, const STORED: usize>(
        slices: &mut Slices<'_, V::Element, S, IN, STORED>,
        is_beyond_cache: bool,
    ) -> [V::Element; OUT]
    where
        V: Vector<Element: Element>,
        Block: Vector<Element = V::Element>,
    {
        V::enabled(
            #[inline(always)]
            move || {
                let mut slices = slices.reborrow();
                let mut state = Self::prepare::<V, STORED>(&slices);
                let mut done = 0;
                if const { Block::LANES > V::LANES } && slices.len() >= Block::LANES {
                    done =
                        Self::blocks::<V, Block, STORED>(&mut state, &mut slices, is_beyond_cache);
                }
                // SAFETY: a block is a whole number of registers.
                unsafe { Self::registers(&mut state, &mut slices, done) };
                state.totals::<STORED>()
            },
        )
    }

    /// Spreads the single numbers over the lanes, and computes the terms that depend on them alone.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prepare<V: Vector<Element: Element>, const STORED: usize>(
        slices: &Slices<'_, V::Element, S, IN, STORED>,
    ) -> State<V, Lanes<V, DIVIDES>, IN, OUT, KEPT> {
        let zero = Lanes::from_f64(0.0);
        let mut state = State { args: [zero; IN], kept: [zero; KEPT], rows: [Row::zero(); OUT] };
        for index in 0..IN {
            if let Some(number) = slices.number(index) {
                state.args[index] = Lanes(V::splat(number));
            }
        }
        if const { KEPT > 0 && !S::ALL_SLICES } {
            K::eval(state.args, const { Stage::before_loop(S::VARYING) }, &mut state.kept);
        }
        state
    }

    /// Returns how many elements it did.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn blocks<V, Block, const STORED: usize>(
        state: &mut State<V, Lanes<V, DIVIDES>, IN, OUT, KEPT>,
        slices: &mut Slices<'_, V::Element, S, IN, STORED>,
        is_beyond_cache: bool,
    ) -> usize
    where
        V: Vector<Element: Element>,
        Block: Vector<Element = V::Element>,
    {
        let (args, kept) = (widened(&state.args), widened(&state.kept));
        let mut wide =
            State::<V, Lanes<Block, DIVIDES>, IN, OUT, KEPT> { args, kept, rows: state.rows };
        let end = slices.len() - slices.len() % Block::LANES;
        let mut at = 0;
        while at < end {
            if is_beyond_cache {
                slices.prefetch::<Block>(at);
            }
            // SAFETY: `end` is a whole number of blocks.
            unsafe { Self::step(&mut wide, slices, at, Block::LANES) };
            at += Block::LANES;
        }
        state.rows = wide.rows;
        end
    }

    /// Does the elements from `at` on. The last register may be partly filled.
    ///
    /// # Safety
    ///
    /// `at` must be a whole number of registers.
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn registers<V: Vector<Element: Element>, const STORED: usize>(
        state: &mut State<V, Lanes<V, DIVIDES>, IN, OUT, KEPT>,
        slices: &mut Slices<'_, V::Element, S, IN, STORED>,
        mut at: usize,
    ) {
        let len = slices.len();
        if const { K::COST <= CHEAP_FORMULA && !cfg!(debug_assertions) } {
            let rest = len % V::LANES;
            while at < len - rest {
                // SAFETY: `at` is a whole number of registers, as is the bound.
                unsafe { Self::step(state, slices, at, V::LANES) };
                at += V::LANES;
            }
            if rest > 0 {
                // SAFETY: these are the last elements.
                unsafe { Self::step(state, slices, len - rest, rest) };
            }
        } else {
            while at < len {
                // SAFETY: the count stops at the end.
                unsafe { Self::step(state, slices, at, V::LANES.min(len - at)) };
                at += V::LANES;
            }
        }
    }

    /// Does `count` elements, from one up to a whole `Block`.
    ///
    /// # Safety
    ///
    /// `at + count` must not exceed the length.
    #[inline(always)]
    unsafe fn step<V, Block, const STORED: usize>(
        state: &mut State<V, Lanes<Block, DIVIDES>, IN, OUT, KEPT>,
        slices: &mut Slices<'_, V::Element, S, IN, STORED>,
        at: usize,
        count: usize,
    ) where
        V: Vector<Element: Element>,
        Block: Vector<Element = V::Element>,
    {
        let is_whole = count == Block::LANES;
        for index in 0..IN {
            // SAFETY: the caller's promise.
            match unsafe { slices.input(index, at, count) } {
                Some(input) if is_whole => state.args[index] = Lanes(Block::load(input)),
                // A real value as padding will not send the lanes down a slow path.
                Some(input @ [first, ..]) => {
                    state.args[index] = Lanes(Block::load_part(input, Block::splat(*first)));
                }
                _ => {}
            }
        }
        let results = K::eval(state.args, const { Stage::in_loop(S::VARYING) }, &mut state.kept);
        for (index, Lanes(result)) in results.iter().enumerate() {
            if const { STORED > 0 } {
                // SAFETY: the caller's promise.
                let output = unsafe { slices.output(index, at, count) };
                if is_whole { result.store(output) } else { result.store_part(output) }
            } else if is_whole {
                state.rows[index].add(*result);
            } else {
                let zero = Block::splat(Real::from_f64(0.0));
                state.rows[index].add(Block::select(Block::first_lanes(count), *result, zero));
            }
        }
    }
}

/// Up to this [`Kernel::COST`], a test for the end in each round would show. The formula is then
/// compiled once more, for the last round.
pub const CHEAP_FORMULA: usize = 40;

/// What a loop keeps in registers.
struct State<V, R, const IN: usize, const OUT: usize, const KEPT: usize> {
    args: [R; IN],
    kept: [R; KEPT],
    rows: [Row<V>; OUT],
}

impl<V: Vector<Element: Element>, R, const IN: usize, const OUT: usize, const KEPT: usize>
    State<V, R, IN, OUT, KEPT>
{
    /// Zeros, if the results were stored.
    #[inline(always)]
    fn totals<const STORED: usize>(&self) -> [V::Element; OUT] {
        let mut totals = [V::Element::from_f64(0.0); OUT];
        if const { STORED == 0 } {
            for (total, row) in totals.iter_mut().zip(&self.rows) {
                *total = row.total();
            }
        }
        totals
    }
}

/// Each of `registers`, repeated to fill a `Block`.
#[inline(always)]
fn widened<V: Vector, Block: Vector<Element = V::Element>, const N: usize, const DIVIDES: bool>(
    registers: &[Lanes<V, DIVIDES>; N],
) -> [Lanes<Block, DIVIDES>; N] {
    let mut blocks = [Lanes::from_f64(0.0); N];
    for (block, Lanes(register)) in blocks.iter_mut().zip(registers) {
        let mut lanes = [V::Element::from_f64(0.0); MAX_LANES];
        for part in 0..Block::LANES / V::LANES {
            register.store(&mut lanes[part * V::LANES..]);
        }
        *block = Lanes(Block::load(&lanes));
    }
    blocks
}

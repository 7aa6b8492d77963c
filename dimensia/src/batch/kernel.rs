//! Runs a branch-free formula over slices, a block of lanes at a time.

use core::marker::PhantomData;
use core::mem;

use super::argument::{Element, List, Shape, slice_flags};
use super::cache::{CACHE_LINE, PRIVATE_CACHE, prefetch};
use super::slices::Slices;
use crate::simd::{self, InstructionSet, Lanes, MAX_LANES, Pair, Task, Vector};
use crate::{LengthMismatch, Real};

/// Bounds on [`Kernel::COST`] that set the length of a block.
const SHORT_FORMULA: usize = 40;
const LONG_FORMULA: usize = 600;

/// A formula with `IN` arguments and `OUT` results, `KEPT` of whose terms are worth hoisting.
pub trait Kernel<const IN: usize, const OUT: usize, const KEPT: usize> {
    /// The rough cost of one element, an addition being 1.
    const COST: usize;

    /// Evaluates the formula. A term in `kept` is computed afresh only if it depends on an argument
    /// whose bit is set in `varying`; bit 63 stands for all arguments from 63 on.
    fn eval<R: Real>(args: [R; IN], varying: u64, kept: &mut [R; KEPT]) -> [R; OUT];
}

/// Evaluates `K` for every element of `outputs`.
#[inline]
pub fn run<K, T, L, const IN: usize, const OUT: usize, const KEPT: usize>(
    outputs: [&mut [T]; OUT],
    arguments: L,
    names: [&'static str; IN],
) -> Result<(), LengthMismatch>
where
    K: Kernel<IN, OUT, KEPT>,
    T: Element,
    L: List<T>,
{
    let slices = Slices::new(outputs.map(|output| &mut *output), &arguments, names)?;
    evaluate::<K, T, L::Shape, IN, OUT, KEPT>(simd::instruction_set(), slices);
    Ok(())
}

pub(super) fn evaluate<K, T, S, const IN: usize, const OUT: usize, const KEPT: usize>(
    set: InstructionSet,
    slices: Slices<'_, T, IN, OUT>,
) where
    K: Kernel<IN, OUT, KEPT>,
    T: Element,
    S: Shape,
{
    if slices.len > 0 {
        simd::dispatch(set, Evaluation::<K, T, S, IN, OUT, KEPT>(slices, PhantomData));
    }
}

struct Evaluation<'a, K, T, S, const IN: usize, const OUT: usize, const KEPT: usize>(
    Slices<'a, T, IN, OUT>,
    PhantomData<(K, S)>,
);

impl<K, T, S, const IN: usize, const OUT: usize, const KEPT: usize> Task<T>
    for Evaluation<'_, K, T, S, IN, OUT, KEPT>
where
    K: Kernel<IN, OUT, KEPT>,
    T: Element,
    S: Shape,
{
    type Output = ();

    #[inline(always)]
    fn run<V: Vector<Element = T>>(self) {
        // More registers to a block hide more latency, until they spill or the code grows too long.
        if const { cfg!(debug_assertions) } {
            self.in_blocks::<Pair<V>>();
        } else if const { K::COST > LONG_FORMULA } {
            self.in_blocks::<Pair<V, false, true>>();
        } else if const { V::ESTIMATES && T::IS_DOUBLE && K::COST <= SHORT_FORMULA } {
            self.in_blocks::<Pair<Pair<Pair<V>, true>>>();
        } else {
            self.in_blocks::<Pair<Pair<V>, true>>();
        }
    }
}

impl<K, T, S, const IN: usize, const OUT: usize, const KEPT: usize>
    Evaluation<'_, K, T, S, IN, OUT, KEPT>
where
    K: Kernel<IN, OUT, KEPT>,
    T: Element,
    S: Shape,
{
    /// Slices shorter than a block go through buffers, so that the formula is compiled only once.
    #[inline(always)]
    fn in_blocks<V: Vector<Element = T>>(self) {
        let is_slice = const { slice_flags::<S, IN>() };
        let Slices { mut outputs, mut inputs, len } = self.0;
        let mut targets = outputs.each_mut().map(|output| &mut **output);
        let (mut input_buffers, mut output_buffers);
        let mut short_results = None;
        if len < V::LANES {
            input_buffers = [[T::from_f64(0.0); MAX_LANES]; IN];
            output_buffers = [[T::from_f64(0.0); MAX_LANES]; OUT];
            for (index, buffer) in input_buffers.iter_mut().enumerate() {
                if is_slice[index] {
                    // A real value as padding will not send the block down a slow path.
                    buffer[..V::LANES].fill(inputs[index][0]);
                    buffer[..len].copy_from_slice(inputs[index]);
                    inputs[index] = buffer;
                }
            }
            targets =
                short_results.insert(&mut output_buffers).each_mut().map(|buffer| &mut buffer[..]);
        }
        Self::sweep::<V>(Slices { outputs: targets, inputs, len: len.max(V::LANES) });
        if let Some(results) = short_results {
            for (output, result) in outputs.iter_mut().zip(results) {
                output.copy_from_slice(&result[..len]);
            }
        }
    }

    /// The second block is moved back to align the stores and the last to end with the slices. What
    /// they overlap is computed twice, with the same result.
    #[inline(always)]
    #[allow(unsafe_code, reason = "bounds checks are not optimised out of this loop")]
    fn sweep<V: Vector<Element = T>>(slices: Slices<'_, T, IN, OUT>) {
        let is_slice = const { slice_flags::<S, IN>() };
        let Slices { mut outputs, mut inputs, len } = slices;
        let mut args = [Lanes::<V>::from_f64(0.0); IN];
        for index in 0..IN {
            args[index] = Lanes(V::splat(inputs[index][0]));
            if is_slice[index] {
                inputs[index] = &inputs[index][..len];
            }
        }
        for output in &mut outputs {
            *output = &mut mem::take(output)[..len];
        }
        let mut kept = [Lanes::from_f64(0.0); KEPT];
        if const { KEPT > 0 && !S::ALL_SLICES } {
            K::eval(args, !0, &mut kept);
        }

        let last = len.checked_sub(V::LANES).expect("a whole block");
        let alignment = size_of::<V>().min(CACHE_LINE);
        let misplaced = outputs.first().map_or(0, |output| output.as_ptr().addr() % alignment);
        let is_beyond_cache = len * size_of::<T>() > PRIVATE_CACHE;
        let varying = const { if S::ALL_SLICES { !0 } else { S::VARYING } };
        let (mut at, mut next) = (0, V::LANES - misplaced / size_of::<T>());
        loop {
            let block = at..at + V::LANES;
            if is_beyond_cache {
                for index in 0..IN {
                    if is_slice[index] {
                        prefetch::<V>(inputs[index], at);
                    }
                }
                for output in &outputs {
                    prefetch::<V>(output, at);
                }
            }
            for index in 0..IN {
                if is_slice[index] {
                    // SAFETY: `at <= last`, and the slice was cut to `last + V::LANES` above.
                    let input = unsafe { inputs[index].get_unchecked(block.clone()) };
                    args[index] = Lanes(V::load(input));
                }
            }
            let results = K::eval(args, varying, &mut kept);
            for index in 0..OUT {
                // SAFETY: as for the inputs.
                results[index].0.store(unsafe { outputs[index].get_unchecked_mut(block.clone()) });
            }
            if at == last {
                return;
            }
            (at, next) = (next.min(last), next + V::LANES);
        }
    }
}

//! Shares a batch among rayon's threads.

use core::mem;

use super::argument::{Element, List, Shape, slice_flags};
use super::kernel::{self, Kernel};
use super::scalar;
use super::slices::Slices;
use crate::LengthMismatch;
use crate::simd::{MAX_LANES, instruction_set};

/// The least work, in additions, that repays waking a thread: some tens of microseconds.
const LEAST_SHARE: usize = 1 << 19;

/// What one element of a formula with branches or loops is taken to cost, in additions in lanes.
const SCALAR_COST: usize = 128;

/// Pieces for each thread, so that one that starts late or runs slowly holds up little.
const PIECES_PER_THREAD: usize = 8;

/// As [`run`](super::run), on several threads if the slices are long enough.
#[inline]
pub fn run_parallel<K, T, L, const IN: usize, const OUT: usize, const KEPT: usize>(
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
    let set = instruction_set();
    share::<T, L::Shape, IN, OUT>(slices, K::COST, &|piece| {
        kernel::evaluate::<K, T, L::Shape, IN, OUT, KEPT>(set, piece);
    });
    Ok(())
}

/// As [`run_scalar`](super::run_scalar), on several threads if the slices are long enough.
#[inline]
pub fn run_scalar_parallel<T: Element, L: List<T>, const IN: usize, const OUT: usize>(
    outputs: [&mut [T]; OUT],
    arguments: L,
    names: [&'static str; IN],
    formula: impl Fn([T; IN]) -> [T; OUT] + Sync,
) -> Result<(), LengthMismatch> {
    let slices = Slices::new(outputs.map(|output| &mut *output), &arguments, names)?;
    share::<T, L::Shape, IN, OUT>(slices, SCALAR_COST, &|piece| {
        scalar::evaluate::<T, L::Shape, IN, OUT>(piece, &formula);
    });
    Ok(())
}

type Work<'a, T, const IN: usize, const OUT: usize> = dyn Fn(Slices<'_, T, IN, OUT>) + Sync + 'a;

fn share<T: Element, S: Shape, const IN: usize, const OUT: usize>(
    slices: Slices<'_, T, IN, OUT>,
    cost: usize,
    work: &Work<'_, T, IN, OUT>,
) {
    let shortest = (LEAST_SHARE / (cost + IN + OUT).max(1)).max(MAX_LANES);
    // The length is tested first because asking for the number of threads starts them.
    if slices.len < 2 * shortest || rayon::current_num_threads() == 1 {
        return work(slices);
    }
    let even = slices.len / (PIECES_PER_THREAD * rayon::current_num_threads());
    halve::<T, S, IN, OUT>(slices, shortest.max(even), work);
}

fn halve<T: Element, S: Shape, const IN: usize, const OUT: usize>(
    mut front: Slices<'_, T, IN, OUT>,
    shortest: usize,
    work: &Work<'_, T, IN, OUT>,
) {
    if front.len < 2 * shortest {
        return work(front);
    }
    let middle = (front.len / 2).next_multiple_of(MAX_LANES);
    let outputs = front.outputs.each_mut().map(|output| {
        let (head, tail) = mem::take(output).split_at_mut(middle);
        *output = head;
        tail
    });
    let mut back = Slices { outputs, inputs: front.inputs, len: front.len - middle };
    front.len = middle;
    let is_slice = const { slice_flags::<S, IN>() };
    for index in (0..IN).filter(|&index| is_slice[index]) {
        (front.inputs[index], back.inputs[index]) = front.inputs[index].split_at(middle);
    }
    rayon::join(
        || halve::<T, S, IN, OUT>(front, shortest, work),
        || halve::<T, S, IN, OUT>(back, shortest, work),
    );
}

//! Runs a branch-free formula over slices, a block of lanes at a time.

use core::marker::PhantomData;

use super::argument::{Element, List, Shape};
use super::slices::Slices;
use crate::simd::{self, InstructionSet, Lanes, MAX_LANES, Pair, Task, Vector};
use crate::{LengthMismatch, Real};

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
        let Slices { mut outputs, inputs, len } = self.0;
        let lanes = Pair::<V>::LANES;
        let mut kept = [Lanes::<Pair<V>>::from_f64(0.0); KEPT];
        let mut varying = !0;
        for at in (0..len).step_by(lanes) {
            let count = lanes.min(len - at);
            let mut args = [Lanes::from_f64(0.0); IN];
            for index in 0..IN {
                let mut buffer = [inputs[index][0]; MAX_LANES];
                if S::is_slice(index) {
                    buffer[..count].copy_from_slice(&inputs[index][at..at + count]);
                }
                args[index] = Lanes(Vector::load(&buffer));
            }
            let results = K::eval(args, varying, &mut kept);
            varying = if S::ALL_SLICES { !0 } else { S::VARYING };
            for (output, result) in outputs.iter_mut().zip(results) {
                let mut buffer = [T::from_f64(0.0); MAX_LANES];
                result.0.store(&mut buffer);
                output[at..at + count].copy_from_slice(&buffer[..count]);
            }
        }
    }
}

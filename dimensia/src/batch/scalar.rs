//! Runs a formula that cannot be made branch-free, one element at a time.

use core::array;

use super::argument::{Element, List, Shape, slice_flags};
use super::slices::Slices;
use crate::LengthMismatch;

/// Evaluates `formula` for every element of `outputs`.
#[inline]
pub fn run_scalar<T: Element, L: List<T>, const IN: usize, const OUT: usize>(
    outputs: [&mut [T]; OUT],
    arguments: L,
    names: [&'static str; IN],
    formula: impl Fn([T; IN]) -> [T; OUT] + Sync,
) -> Result<(), LengthMismatch> {
    let slices = Slices::new(outputs.map(|output| &mut *output), &arguments, names)?;
    evaluate::<T, L::Shape, IN, OUT>(slices, &formula);
    Ok(())
}

#[inline]
pub(super) fn evaluate<T: Element, S: Shape, const IN: usize, const OUT: usize>(
    Slices { mut outputs, inputs, len }: Slices<'_, T, IN, OUT>,
    formula: &impl Fn([T; IN]) -> [T; OUT],
) {
    let is_slice = const { slice_flags::<S, IN>() };
    for at in 0..len {
        let args = array::from_fn(|index| inputs[index][if is_slice[index] { at } else { 0 }]);
        for (output, result) in outputs.iter_mut().zip(formula(args)) {
            output[at] = result;
        }
    }
}

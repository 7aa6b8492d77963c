//! The inputs and outputs of one call, once their lengths are known to agree.

use super::argument::{List, slice_flags};
use crate::LengthMismatch;

const OUTPUT_NAMES: [&str; 12] = [
    "out.0", "out.1", "out.2", "out.3", "out.4", "out.5", "out.6", "out.7", "out.8", "out.9",
    "out.10", "out.11",
];

/// Every output has `len` elements. An input has `len` if it is a slice, and otherwise one.
pub struct Slices<'a, T, const IN: usize, const OUT: usize> {
    pub outputs: [&'a mut [T]; OUT],
    pub inputs: [&'a [T]; IN],
    pub len: usize,
}

impl<'a, T, const IN: usize, const OUT: usize> Slices<'a, T, IN, OUT> {
    #[inline]
    pub fn new<L: List<T>>(
        outputs: [&'a mut [T]; OUT],
        arguments: &'a L,
        names: [&'static str; IN],
    ) -> Result<Self, LengthMismatch> {
        let len = outputs.first().map_or(0, |output| output.len());
        let mismatch = |argument, found| Err(LengthMismatch { argument, expected: len, found });
        for (index, output) in outputs.iter().enumerate() {
            if output.len() != len {
                return mismatch(OUTPUT_NAMES.get(index).unwrap_or(&"out"), output.len());
            }
        }
        let is_slice = const { slice_flags::<L::Shape, IN>() };
        let mut inputs = [&[][..]; IN];
        arguments.collect(&mut inputs);
        for (index, input) in inputs.iter().enumerate() {
            if is_slice[index] && input.len() != len {
                return mismatch(names[index], input.len());
            }
        }
        Ok(Self { outputs, inputs, len })
    }
}

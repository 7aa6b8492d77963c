//! Random starting velocities.

use std::f64::consts::TAU;
use std::vec::Vec;

/// Normally distributed vectors that sum to zero. The generator, SplitMix64, is spelled out so
/// that a seed names the same run in every release.
pub(super) fn centred_normal(count: usize, seed: u64) -> Vec<[f64; 3]> {
    let mut state = seed;
    let mut uniform = move || {
        state = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mut bits = (state ^ (state >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        bits = (bits ^ (bits >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        (((bits ^ (bits >> 31)) >> 11) + 1) as f64 / (1_u64 << 53) as f64
    };
    // Box and Muller's transform.
    let mut normal = move || (-2.0 * uniform().ln()).sqrt() * (TAU * uniform()).cos();
    let mut vectors: Vec<_> = (0..count).map(|_| [normal(), normal(), normal()]).collect();
    for k in 0..3 {
        let mean = vectors.iter().map(|vector| vector[k]).sum::<f64>() / count as f64;
        vectors.iter_mut().for_each(|vector| vector[k] -= mean);
    }
    vectors
}

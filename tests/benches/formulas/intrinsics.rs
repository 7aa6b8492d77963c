//! Lennard-Jones in AVX-512 intrinsics.

#![allow(unsafe_code, reason = "intrinsics")]

use std::arch::x86_64::*;

type Kernel = fn(&mut [f64], &[f64], f64, f64);

/// The kernel, if this processor can run it.
pub fn lennard_jones() -> Option<Kernel> {
    is_x86_feature_detected!("avx512f").then_some(|out, r, sigma, epsilon| {
        // SAFETY: the feature has just been detected.
        unsafe { kernel(out, r, sigma, epsilon) }
    })
}

#[target_feature(enable = "avx512f")]
fn kernel(out: &mut [f64], r: &[f64], sigma: f64, epsilon: f64) {
    let ((out, out_tail), (r, r_tail)) = (out.as_chunks_mut::<8>(), r.as_chunks::<8>());
    for (out, r) in out.iter_mut().zip(r) {
        // SAFETY: a chunk holds eight floats.
        let x = _mm512_div_pd(_mm512_set1_pd(sigma), unsafe { _mm512_loadu_pd(r.as_ptr()) });
        let x2 = _mm512_mul_pd(x, x);
        let x6 = _mm512_mul_pd(_mm512_mul_pd(x2, x2), x2);
        let energy = _mm512_mul_pd(_mm512_set1_pd(4.0 * epsilon), _mm512_fmsub_pd(x6, x6, x6));
        // SAFETY: a chunk holds eight floats.
        unsafe { _mm512_storeu_pd(out.as_mut_ptr(), energy) };
    }
    crate::by_hand::lennard_jones(out_tail, r_tail, sigma, epsilon);
}

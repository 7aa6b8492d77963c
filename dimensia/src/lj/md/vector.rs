//! The two operations that the lanes lack: fetching scattered positions, and packing the entries
//! that pass a test.

#![allow(unsafe_code, reason = "bounds checks and hardware gathers both slow the force loop")]

#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::*;

use super::sites::Site;
#[cfg(target_arch = "x86_64")]
use crate::simd::{Avx2, Avx512};
use crate::simd::{InstructionSet, Pair, Portable, Vector};

/// A site's index times four: its offset in `f64`s, which an address can scale at no cost.
pub(super) type Slot = u32;

pub(super) fn slot(site: usize) -> Slot {
    Slot::try_from(site * 4).expect("the number of atoms is limited")
}

pub(super) fn site(slot: Slot) -> usize {
    slot as usize / 4
}

pub(super) trait Fetch: Vector<Element = f64> {
    /// The x, y and z of the sites in the first `LANES` of `slots`.
    ///
    /// # Safety
    /// Each slot must be the [`slot`] of an index into `sites`.
    unsafe fn fetch(sites: &[Site], slots: &[Slot]) -> [Self; 3];
}

pub(super) trait Pack: Vector<Element = f32> {
    /// Writes those of the first `LANES` slots whose bit is set to the front of `to`, which must
    /// have room for them all. Returns how many that is.
    #[inline(always)]
    fn pack(bits: u64, slots: &[Slot], to: &mut [Slot]) -> usize {
        let mut count = 0;
        for (lane, &slot) in slots[..Self::LANES].iter().enumerate() {
            to[count] = slot;
            count += (bits >> lane & 1) as usize;
        }
        count
    }
}

/// Work for the vectors of any instruction set. `run` must be `#[inline(always)]`.
pub(super) trait Job {
    type Output;

    fn run<F: Fetch, P: Pack>(self) -> Self::Output;
}

/// Runs `job` with `set`, which comes from [`crate::simd::instruction_set`].
pub(super) fn dispatch<J: Job>(set: InstructionSet, job: J) -> J::Output {
    fn enter<F: Fetch, P: Pack, J: Job>(job: J) -> J::Output {
        F::enabled(
            #[inline(always)]
            || job.run::<F, P>(),
        )
    }
    match set {
        #[cfg(target_arch = "x86_64")]
        InstructionSet::Avx512 => enter::<Pair<Avx512<__m512d>>, Avx512<__m512>, J>(job),
        #[cfg(target_arch = "x86_64")]
        InstructionSet::Avx2 => enter::<Pair<Avx2<__m256d>>, Avx2<__m256>, J>(job),
        _ => enter::<Pair<Portable<f64, 2>>, Portable<f32, 4>, J>(job),
    }
}

impl<V: Fetch> Fetch for Pair<V> {
    #[inline(always)]
    unsafe fn fetch(sites: &[Site], slots: &[Slot]) -> [Self; 3] {
        // SAFETY: the caller vouches for all the slots.
        let (a, b) = unsafe { (V::fetch(sites, slots), V::fetch(sites, &slots[V::LANES..])) };
        [Pair(a[0], b[0]), Pair(a[1], b[1]), Pair(a[2], b[2])]
    }
}

impl Fetch for Portable<f64, 2> {
    #[inline(always)]
    unsafe fn fetch(sites: &[Site], slots: &[Slot]) -> [Self; 3] {
        // SAFETY: the caller vouches for the slots.
        let at = |lane: usize| unsafe { sites.get_unchecked(site(slots[lane])).position };
        let (a, b) = (at(0), at(1));
        [Self([a[0], b[0]]), Self([a[1], b[1]]), Self([a[2], b[2]])]
    }
}

impl Pack for Portable<f32, 4> {}

#[cfg(target_arch = "x86_64")]
impl Fetch for Avx2<__m256d> {
    #[inline(always)]
    unsafe fn fetch(sites: &[Site], slots: &[Slot]) -> [Self; 3] {
        let base = sites.as_ptr().cast::<f64>();
        // SAFETY: this type is used only with AVX2. A site is four `f64`s, and the caller vouches
        // for the slots.
        unsafe {
            let (a, b) = (base.add(slots[0] as usize), base.add(slots[1] as usize));
            let (c, d) = (base.add(slots[2] as usize), base.add(slots[3] as usize));
            let (xy_ac, xy_bd) = (_mm256_loadu2_m128d(c, a), _mm256_loadu2_m128d(d, b));
            let z_ac = _mm256_loadu2_m128d(c.add(2), a.add(2));
            let z_bd = _mm256_loadu2_m128d(d.add(2), b.add(2));
            [
                Self(_mm256_unpacklo_pd(xy_ac, xy_bd)),
                Self(_mm256_unpackhi_pd(xy_ac, xy_bd)),
                Self(_mm256_unpacklo_pd(z_ac, z_bd)),
            ]
        }
    }
}

#[cfg(target_arch = "x86_64")]
impl Pack for Avx2<__m256> {
    #[inline(always)]
    fn pack(bits: u64, slots: &[Slot], to: &mut [Slot]) -> usize {
        /// For each mask, the lanes that are set in it, a byte each.
        static LANES_OF: [u64; 256] = {
            let mut table = [0; 256];
            let mut mask = 1_usize;
            while mask < 256 {
                table[mask] = table[mask & (mask - 1)] << 8 | mask.trailing_zeros() as u64;
                mask += 1;
            }
            table
        };
        // SAFETY: this type is used only with AVX2, and both slices are cut to the register's size.
        unsafe {
            let lanes = _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(LANES_OF[bits as usize] as i64));
            let slots = _mm256_loadu_si256(slots[..8].as_ptr().cast());
            let packed = _mm256_permutevar8x32_epi32(slots, lanes);
            _mm256_storeu_si256(to[..8].as_mut_ptr().cast(), packed);
        }
        bits.count_ones() as usize
    }
}

#[cfg(target_arch = "x86_64")]
impl Fetch for Avx512<__m512d> {
    #[inline(always)]
    unsafe fn fetch(sites: &[Site], slots: &[Slot]) -> [Self; 3] {
        let base = sites.as_ptr().cast::<f64>();
        // SAFETY: this type is used only with AVX-512. A site is four aligned `f64`s, and the
        // caller vouches for the slots.
        unsafe {
            macro_rules! two_sites {
                ($low:literal, $high:literal) => {
                    _mm512_insertf64x4::<1>(
                        _mm512_castpd256_pd512(_mm256_load_pd(base.add(slots[$low] as usize))),
                        _mm256_load_pd(base.add(slots[$high] as usize)),
                    )
                };
            }
            let (ac, bd) = (two_sites!(0, 2), two_sites!(1, 3));
            let (eg, fh) = (two_sites!(4, 6), two_sites!(5, 7));
            let (xz_low, xz_high) = (_mm512_unpacklo_pd(ac, bd), _mm512_unpacklo_pd(eg, fh));
            let (y_low, y_high) = (_mm512_unpackhi_pd(ac, bd), _mm512_unpackhi_pd(eg, fh));
            [
                Self(_mm512_shuffle_f64x2::<0b10_00_10_00>(xz_low, xz_high)),
                Self(_mm512_shuffle_f64x2::<0b10_00_10_00>(y_low, y_high)),
                Self(_mm512_shuffle_f64x2::<0b11_01_11_01>(xz_low, xz_high)),
            ]
        }
    }
}

#[cfg(target_arch = "x86_64")]
impl Pack for Avx512<__m512> {
    #[inline(always)]
    fn pack(bits: u64, slots: &[Slot], to: &mut [Slot]) -> usize {
        // SAFETY: this type is used only with AVX-512, and both slices are cut to the register's
        // size.
        unsafe {
            let slots = _mm512_loadu_si512(slots[..16].as_ptr().cast());
            let packed = _mm512_maskz_compress_epi32(bits as u16, slots);
            _mm512_storeu_si512(to[..16].as_mut_ptr().cast(), packed);
        }
        bits.count_ones() as usize
    }
}

//! Rounds an exact scale to the nearest `f64`.
//!
//! Fractions are divided exactly. Anything else goes through logarithms of about 120 bits, which
//! takes the same short time whatever the exponents.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use super::{Scale, small_fraction};

/// Fractions with more bits than this are not written out.
const MAX_EXACT_BITS: u128 = 1 << 14;

// Fixed-point numbers below 2, with this many bits after the point.
const POINT: u32 = 127;
const FIXED_ONE: u128 = 1 << POINT;
const HALF_PI: u128 = 0xc90f_daa2_2168_c234_c4c6_628b_80dc_1cd1;
const LN_2: u128 = 0x58b9_0bfb_e8e7_bcd5_e4f1_d9cc_01f9_7b57;

pub(super) fn nearest(scale: &Scale) -> f64 {
    scale.whole_powers().and_then(|p| of_fraction(&p)).unwrap_or_else(|| by_logarithms(scale))
}

fn of_fraction(powers: &[(u128, i64)]) -> Option<f64> {
    let (&(_, twos), odd) = powers.split_first()?;
    if let Some((numerator, denominator)) = small_fraction(odd)
        && denominator < 1 << 70
    {
        let shift = numerator.leading_zeros();
        let shifted = numerator << shift;
        let exponent = twos.saturating_sub(shift.into());
        return Some(round(shifted / denominator, !shifted.is_multiple_of(denominator), exponent));
    }
    let bits = |&(base, exponent): &(u128, i64)| {
        u128::from(base.ilog2() + 1) * u128::from(exponent.unsigned_abs())
    };
    if odd.iter().map(bits).sum::<u128>() > MAX_EXACT_BITS {
        return None;
    }
    let (mut numerator, mut denominator) = (BigUint::from(1_u8), BigUint::from(1_u8));
    for &(base, exponent) in odd {
        let side = if exponent < 0 { &mut denominator } else { &mut numerator };
        *side *= BigUint::from(base).pow(exponent.unsigned_abs() as u32);
    }
    let shift = 100 + denominator.bits() as i64 - numerator.bits() as i64;
    let (quotient, remainder) =
        (numerator << shift.max(0)).div_rem(&(denominator << (-shift).max(0)));
    Some(round(quotient.to_u128()?, !remainder.is_zero(), twos.saturating_sub(shift)))
}

fn by_logarithms(scale: &Scale) -> f64 {
    let integers = scale.powers().map(|(base, e)| (base.ilog2(), base << base.leading_zeros(), e));
    let mut log2 = BigInt::ZERO;
    for (whole, mantissa, exponent) in integers.chain([(1, HALF_PI, scale.pi)]) {
        if !exponent.is_zero() {
            let of_base = (BigInt::from(whole) << POINT) + fixed_log2(mantissa);
            log2 += of_base * exponent.numerator() / exponent.denominator();
        }
    }
    let whole = &log2 >> POINT;
    match (whole.to_i32(), (log2 - (&whole << POINT)).to_u128()) {
        (Some(whole), Some(fraction)) => {
            round(fixed_exp2(fraction), true, i64::from(whole) - i64::from(POINT))
        }
        _ if whole.is_negative() => 0.0,
        _ => f64::INFINITY,
    }
}

/// The high and low halves of a product.
fn wide_mul(a: u128, b: u128) -> (u128, u128) {
    const LOW: u128 = u64::MAX as u128;
    let (a_high, a_low, b_high, b_low) = (a >> 64, a & LOW, b >> 64, b & LOW);
    let first = a_high * b_low + ((a_low * b_low) >> 64);
    let second = a_low * b_high + (first & LOW);
    (a_high * b_high + (first >> 64) + (second >> 64), a.wrapping_mul(b))
}

fn fixed_mul(a: u128, b: u128) -> u128 {
    let (high, low) = wide_mul(a, b);
    (high << 1) | (low >> POINT)
}

/// The logarithm of a number in [1, 2): each squaring gives one bit.
fn fixed_log2(mut x: u128) -> u128 {
    let mut log2 = 0;
    for _ in 0..POINT {
        let (half_square, low) = wide_mul(x, x);
        let reached_two = half_square >= FIXED_ONE;
        x = if reached_two { half_square } else { (half_square << 1) | (low >> POINT) };
        log2 = (log2 << 1) | u128::from(reached_two);
    }
    log2
}

/// Two to a power in [0, 1), by Taylor's series. Every step rounds down, so the sum stays below 2.
fn fixed_exp2(fraction: u128) -> u128 {
    let x = fixed_mul(fraction, LN_2);
    let (mut sum, mut term, mut order) = (0, FIXED_ONE, 0);
    while term != 0 {
        sum += term;
        order += 1;
        term = fixed_mul(term, x) / order;
    }
    sum
}

/// `mantissa * 2^exponent`, plus a little if `inexact`, rounded to even. The mantissa has at least
/// 55 bits.
fn round(mantissa: u128, inexact: bool, exponent: i64) -> f64 {
    let top = exponent.saturating_add(mantissa.ilog2().into());
    if top > 1023 {
        return f64::INFINITY;
    }
    if top < -1075 {
        return 0.0;
    }
    // Subnormal numbers keep fewer bits.
    let last_place = top.max(-1022) - 52;
    let below_half = (last_place - exponent - 1) as u32;
    let (kept, half) = (mantissa >> below_half >> 1, (mantissa >> below_half) & 1 == 1);
    let beyond_half = inexact || mantissa.trailing_zeros() < below_half;
    let rounded = kept as u64 + u64::from(half && (beyond_half || kept & 1 == 1));
    // The leading bit, and any carry, add to the exponent field.
    f64::from_bits((((last_place + 1074) as u64) << 52) + rounded)
}

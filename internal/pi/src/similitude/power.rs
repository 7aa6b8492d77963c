//! Rational powers of positive floats, which `core` lacks.

use dimensia_units::Rational;

/// `base^exponent` for a positive `base`, to within a few units in the last place for each unit
/// of the exponent.
pub(super) fn power(base: f64, exponent: Rational) -> f64 {
    let (top, bottom) =
        (exponent.numerator().unsigned_abs(), exponent.denominator().unsigned_abs());
    let (mut whole, mut square, mut result) = (top / bottom, base, 1.0);
    while whole > 0 {
        result *= if whole % 2 == 1 { square } else { 1.0 };
        (whole, square) = (whole / 2, square * square);
    }
    // The fraction's binary digits, from the last: each halves the exponent so far.
    let digits = (u128::from(top % bottom) << 64) / u128::from(bottom);
    let mut root = 1.0;
    for place in digits.trailing_zeros()..64 {
        root = square_root(root) * if digits >> place & 1 == 1 { square_root(base) } else { 1.0 };
    }
    if exponent.is_negative() { 1.0 / (result * root) } else { result * root }
}

fn square_root(value: f64) -> f64 {
    // Halving the bits halves the exponent, and Newton's method doubles the digits each time.
    let guess = f64::from_bits((value.to_bits() + 1.0_f64.to_bits()) / 2);
    (0..6).fold(guess, |root, _| (root + value / root) / 2.0)
}

//! Arrays of rows as matrices.

use super::array::{self, Number, each, total};

type Rows<T, const R: usize, const C: usize> = [[T; C]; R];

#[inline(always)]
pub fn add<T: Number, const R: usize, const C: usize>(
    a: Rows<T, R, C>,
    b: Rows<T, R, C>,
) -> Rows<T, R, C> {
    each(a, |row, i| array::add(row, b[i]))
}

#[inline(always)]
pub fn subtract<T: Number, const R: usize, const C: usize>(
    a: Rows<T, R, C>,
    b: Rows<T, R, C>,
) -> Rows<T, R, C> {
    each(a, |row, i| array::subtract(row, b[i]))
}

#[inline(always)]
pub fn multiply<T: Number, const R: usize, const C: usize>(
    a: Rows<T, R, C>,
    factor: T,
) -> Rows<T, R, C> {
    each(a, |row, _| array::multiply(row, factor))
}

#[inline(always)]
pub fn divide<T: Number, const R: usize, const C: usize>(
    a: Rows<T, R, C>,
    divisor: T,
) -> Rows<T, R, C> {
    each(a, |row, _| array::divide(row, divisor))
}

#[inline(always)]
pub fn negate<T: Number, const R: usize, const C: usize>(a: Rows<T, R, C>) -> Rows<T, R, C> {
    each(a, |row, _| array::negate(row))
}

#[inline(always)]
pub fn transpose<T: Number, const R: usize, const C: usize>(a: Rows<T, R, C>) -> Rows<T, C, R> {
    each([[T::zero(); R]; C], |row, i| each(row, |_, j| a[j][i]))
}

/// A matrix times a vector.
#[inline(always)]
pub fn transform<T: Number, const R: usize, const C: usize>(
    a: Rows<T, R, C>,
    vector: [T; C],
) -> [T; R] {
    each([T::zero(); R], |_, i| array::dot(a[i], vector))
}

#[inline(always)]
pub fn product<T: Number, const R: usize, const K: usize, const C: usize>(
    a: Rows<T, R, K>,
    b: Rows<T, K, C>,
) -> Rows<T, R, C> {
    each([[T::zero(); C]; R], |_, i| transform(transpose(b), a[i]))
}

#[inline(always)]
pub fn trace<T: Number, const N: usize>(a: Rows<T, N, N>) -> T {
    total(N, |i| a[i][i])
}

/// By cofactors, which needs no pivot and so no branch. The checker bounds `N`.
#[inline(always)]
pub fn determinant<T: Number, const N: usize>(a: Rows<T, N, N>) -> T {
    minor(&a, 0, 0)
}

/// The determinant of the rows from `row` on, without the columns in the mask `taken`.
#[inline]
fn minor<T: Number, const N: usize>(a: &Rows<T, N, N>, row: usize, taken: u32) -> T {
    let terms =
        (0..N).filter(|column| taken & (1 << column) == 0).map(|column| match row + 1 == N {
            true => a[row][column],
            false => a[row][column] * minor(a, row + 1, taken | (1 << column)),
        });
    terms
        .enumerate()
        .map(|(i, term)| if i % 2 == 0 { term } else { -term })
        .reduce(|sum, term| sum + term)
        .unwrap_or(T::zero())
}

#[inline(always)]
pub fn sum<T: Number, const R: usize, const C: usize>(
    matrices: impl Iterator<Item = Rows<T, R, C>>,
) -> Rows<T, R, C> {
    matrices.reduce(add).unwrap_or([[T::zero(); C]; R])
}

//! Gauss-Jordan elimination and linear independence, over exact fractions.

use alloc::vec;
use alloc::vec::Vec;

use super::exact::{Arithmetic, Exact};
use dimensia_units::{Base, Dimension, Overflow, Rational};

/// The exponents of each base in turn.
fn rows_of(columns: &[&Dimension]) -> Vec<Vec<Exact>> {
    let row = |base| columns.iter().map(|column| Exact::Small(column.exponent(base))).collect();
    bases_of(columns).into_iter().map(row).collect()
}

/// The bases that occur in any of `dimensions`, in the order of the normal form.
pub(super) fn bases_of<'a>(dimensions: &[&'a Dimension]) -> Vec<&'a Base> {
    let mut bases: Vec<&Base> = Vec::new();
    for (base, _) in dimensions.iter().flat_map(|dimension| dimension.factors()) {
        if let Err(at) = bases.binary_search(&base) {
            bases.insert(at, base);
        }
    }
    bases
}

/// A dimensional matrix in reduced form: row `i` has a one in column `pivots[i]`, where every
/// other row has a zero.
pub(super) struct Reduced {
    pub pivots: Vec<usize>,
    pub rows: Vec<Vec<Exact>>,
    width: usize,
}

impl Reduced {
    /// Reduces the matrix with these columns, taking pivots as early in `order` as possible.
    pub fn new(
        columns: &[&Dimension],
        order: impl IntoIterator<Item = usize>,
    ) -> Result<Self, Overflow> {
        Self::with(Arithmetic::new(), columns, order)
    }

    pub fn with(
        mut arithmetic: Arithmetic,
        columns: &[&Dimension],
        order: impl IntoIterator<Item = usize>,
    ) -> Result<Self, Overflow> {
        let mut rows = rows_of(columns);
        let mut pivots = Vec::new();
        for column in order {
            let rank = pivots.len();
            let Some(found) = (rank..rows.len()).find(|&i| !rows[i][column].is_zero()) else {
                continue;
            };
            let mut source = rows.remove(found);
            let pivot = source[column].clone();
            arithmetic.divide(&mut source, &pivot)?;
            for row in &mut rows {
                arithmetic.clear(row, &source, column)?;
            }
            rows.insert(rank, source);
            pivots.push(column);
        }
        rows.truncate(pivots.len());
        Ok(Self { pivots, rows, width: columns.len() })
    }

    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// The columns that are not pivots, in their own order.
    pub fn free_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.width).filter(|column| !self.pivots.contains(column))
    }

    /// Whether `column` is independent of all the others, and so in no group.
    pub fn is_isolated(&self, column: usize) -> bool {
        let row = self.pivots.iter().position(|&pivot| pivot == column);
        row.is_some_and(|i| self.rows[i].iter().filter(|entry| !entry.is_zero()).count() == 1)
    }

    /// The group made of the free `column`, with exponent 1, and the pivots.
    pub fn group_of(&self, column: usize) -> Result<Vec<Rational>, Overflow> {
        let mut exponents = vec![Rational::ZERO; self.width];
        exponents[column] = Rational::ONE;
        for (row, &pivot) in self.rows.iter().zip(&self.pivots) {
            exponents[pivot] = -row[column].to_rational()?;
        }
        Ok(exponents)
    }
}

/// The span of the vectors added so far.
pub(super) struct Span {
    // Each row has a one in its column, and zeros in the columns of the rows before it.
    rows: Vec<(usize, Vec<Exact>)>,
    arithmetic: Arithmetic,
}

impl Span {
    pub fn new() -> Self {
        Self { rows: Vec::new(), arithmetic: Arithmetic::new() }
    }

    /// Adds `vector` if it is independent of the span, and says whether it was.
    pub fn extend(&mut self, vector: &[Rational]) -> Result<bool, Overflow> {
        let mut row = vec![Exact::ZERO; vector.len()];
        for (entry, value) in row.iter_mut().zip(vector) {
            *entry = Exact::Small(*value);
        }
        for (column, source) in &self.rows {
            self.arithmetic.clear(&mut row, source, *column)?;
        }
        let Some(column) = row.iter().rposition(|entry| !entry.is_zero()) else {
            return Ok(false);
        };
        let pivot = row[column].clone();
        self.arithmetic.divide(&mut row, &pivot)?;
        self.rows.push((column, row));
        Ok(true)
    }
}

/// The dimension of the product of `dimensions` to these `exponents`, where only the total of
/// each base has to fit a [`Rational`].
pub(super) fn dimension_of_product(
    dimensions: &[&Dimension],
    exponents: &[Rational],
) -> Result<Dimension, Overflow> {
    let bases = bases_of(dimensions);
    let mut arithmetic = Arithmetic::new();
    // The extra last column carries each factor into `clear`.
    let mut totals = vec![Exact::ZERO; bases.len() + 1];
    for (dimension, exponent) in dimensions.iter().zip(exponents) {
        let powers = bases.iter().map(|base| dimension.exponent(base)).chain([Rational::ONE]);
        let source: Vec<Exact> = powers.map(Exact::Small).collect();
        totals[bases.len()] = Exact::Small(-*exponent);
        arithmetic.clear(&mut totals, &source, bases.len())?;
    }
    bases.into_iter().zip(&totals).try_fold(Dimension::ONE, |product, (base, total)| {
        product.try_mul_pow(&base.clone().into(), total.to_rational()?)
    })
}

//! The steps of an analysis, as labelled matrices.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use super::elimination::{Reduced, bases_of};
use super::exact::Exact;
use super::{Analysis, PiError};
use dimensia_units::Rational;

/// Exact numbers with a label on each row, and a column for each variable.
///
/// ```
/// # use dimensia_pi::{Problem, Variable};
/// # use dimensia_units::Dimension;
/// let analysis = Problem::new([
///     Variable::new("v", Dimension::LENGTH.try_div(&Dimension::TIME)?),
///     Variable::new("t", Dimension::TIME),
///     Variable::new("l", Dimension::LENGTH),
/// ])
/// .analyse()?;
/// assert_eq!(analysis.dimensional_matrix().to_string(), "    v  t  l\nL   1  0  1\nT  -1  1  0");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    row_labels: Vec<String>,
    column_labels: Vec<String>,
    rows: Vec<Vec<Rational>>,
}

impl Matrix {
    /// The entries, row by row.
    pub fn rows(&self) -> &[Vec<Rational>] {
        &self.rows
    }

    /// What each row stands for.
    pub fn row_labels(&self) -> &[String] {
        &self.row_labels
    }

    /// The names of the variables, in declared order.
    pub fn column_labels(&self) -> &[String] {
        &self.column_labels
    }
}

/// A table with aligned columns.
impl fmt::Display for Matrix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cells = self.rows.iter().map(|row| row.iter().map(ToString::to_string).collect());
        let lines: Vec<Vec<String>> =
            [self.column_labels.clone()].into_iter().chain(cells).collect();
        let widths: Vec<usize> = (0..self.column_labels.len())
            .map(|i| widest(lines.iter().map(|line| &line[i])))
            .collect();
        let margin = widest(self.row_labels.iter());
        for (i, line) in lines.iter().enumerate() {
            match i.checked_sub(1) {
                None => write!(f, "{:margin$}", "")?,
                Some(row) => write!(f, "\n{:margin$}", self.row_labels[row])?,
            }
            for (cell, width) in line.iter().zip(&widths) {
                write!(f, "  {cell:>width$}")?;
            }
        }
        Ok(())
    }
}

fn widest<'a>(texts: impl Iterator<Item = &'a String>) -> usize {
    // The formatter takes no width beyond this.
    texts.map(|text| text.chars().count()).max().unwrap_or(0).min(u16::MAX.into())
}

impl Analysis {
    /// The first step: a row for each base dimension that occurs, with its exponent in each
    /// variable.
    pub fn dimensional_matrix(&self) -> Matrix {
        let dimensions = self.dimensions();
        let bases = bases_of(&dimensions);
        let rows = bases.iter().map(|base| dimensions.iter().map(|d| d.exponent(base)).collect());
        self.matrix(bases.iter().map(|base| base.symbol()), rows.collect())
    }

    /// The second step: the reduced row echelon form, with a row for each pivot variable. A
    /// column gives its variable's dimension as a product of the pivots'. The pivots are the
    /// repeating variables if the problem named them, and else the leftmost that will do.
    ///
    /// # Errors
    ///
    /// If an entry does not fit a [`Rational`].
    pub fn reduced_matrix(&self) -> Result<Matrix, PiError> {
        let reduced = self.reduced()?;
        let rows = reduced.rows.iter().map(|row| row.iter().map(Exact::to_rational).collect());
        let labels = reduced.pivots.iter().map(|&i| self.variables[i].name());
        Ok(self.matrix(labels, rows.collect::<Result<_, _>>()?))
    }

    /// The third step: the basis of the null space that is read off the reduced form, with a row
    /// for each variable that is no pivot. The [groups](Analysis::groups) span the same space.
    ///
    /// # Errors
    ///
    /// If an entry does not fit a [`Rational`].
    pub fn solution_matrix(&self) -> Result<Matrix, PiError> {
        let reduced = self.reduced()?;
        let rows = reduced.free_columns().map(|column| reduced.group_of(column));
        let labels = reduced.free_columns().map(|i| self.variables[i].name());
        Ok(self.matrix(labels, rows.collect::<Result<_, _>>()?))
    }

    fn reduced(&self) -> Result<Reduced, PiError> {
        let order = self.repeating.iter().copied().chain(0..self.variables.len());
        Ok(Reduced::new(&self.dimensions(), order)?)
    }

    fn matrix<'a>(
        &self,
        labels: impl Iterator<Item = &'a str>,
        rows: Vec<Vec<Rational>>,
    ) -> Matrix {
        let column_labels = self.variables.iter().map(|variable| variable.name().into()).collect();
        Matrix { row_labels: labels.map(Into::into).collect(), column_labels, rows }
    }
}

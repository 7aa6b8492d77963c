//! The rules that make matrices whose entries may differ, and take them apart.

use std::rc::Rc;

use dimensia_core::Rational;

use super::arithmetic::Term;
use super::calls::CallSite;
use super::shapes::shape as size;
use super::{Runner, Value};
use crate::graph::{Definition, Exponent, NodeId, Operand, Role, Site};
use crate::items::{MAX_ENTRIES, Ty};
use crate::source::At;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    /// Its arguments are the entries, row by row.
    New,
    /// Its last argument holds the entries, row by row or column by column.
    FromRows,
    FromColumns,
    /// Every entry is its last argument, or zero if it has none that is a float.
    Filled,
    Identity,
    Transpose,
    Inverse,
    Solve,
    Determinant,
    Diagonal,
    FromDiagonal,
    Row,
    Column,
    /// An iterator over them.
    EachRow,
    EachColumn,
    Rows,
    Columns,
    View,
    /// The sum of the products of the entries of two vectors.
    Dot,
    /// The first transposed, times the second.
    TransposedProduct,
    /// The second argument is copied into the first, or into its row or column.
    Copy,
    SetRow,
    SetColumn,
    SetDiagonal,
    /// The first entries of a vector.
    Head,
    Trace,
    /// The Cholesky factor, whose rows are the roots of the diagonal.
    Root,
    /// A power or the exponential of a matrix that maps a vector's units to themselves.
    Power,
    /// One matrix or entry below another, or on its right.
    Above,
    Beside,
    RowCount,
    ColumnCount,
}

impl Operation {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "new" => Self::New,
            "from_rows" => Self::FromRows,
            "from_columns" => Self::FromColumns,
            "filled" => Self::Filled,
            "identity" => Self::Identity,
            "transpose" => Self::Transpose,
            "inverse" => Self::Inverse,
            "solve" => Self::Solve,
            "determinant" => Self::Determinant,
            "diagonal" => Self::Diagonal,
            "from_diagonal" => Self::FromDiagonal,
            "row" | "any_row" => Self::Row,
            "column" | "any_column" => Self::Column,
            "each_row" => Self::EachRow,
            "each_column" => Self::EachColumn,
            "rows" => Self::Rows,
            "columns" => Self::Columns,
            "view" => Self::View,
            "dot" => Self::Dot,
            "transposed_product" => Self::TransposedProduct,
            "copy" => Self::Copy,
            "set_row" => Self::SetRow,
            "set_column" => Self::SetColumn,
            "set_diagonal" => Self::SetDiagonal,
            "head" => Self::Head,
            "trace" => Self::Trace,
            "root" => Self::Root,
            "matrix_power" => Self::Power,
            "above" => Self::Above,
            "beside" => Self::Beside,
            "row_count" => Self::RowCount,
            "column_count" => Self::ColumnCount,
            _ => return None,
        })
    }
}

pub(super) fn cell(matrix: &Value, row: usize, column: usize) -> Value {
    match matrix {
        Value::Entries(entries, columns) => {
            entries.get(row * columns + column).cloned().unwrap_or(Value::Unknown)
        }
        other => other.parts().first().unwrap_or(other).clone(),
    }
}

pub(super) fn made(
    [rows, columns]: [usize; 2],
    mut entry: impl FnMut(usize, usize) -> Value,
) -> Value {
    Value::Entries(
        (0..rows * columns).map(|position| entry(position / columns, position % columns)).collect(),
        columns,
    )
}

pub(super) fn transposed(matrix: &Value) -> Value {
    size(matrix).map_or(matrix.clone(), |[rows, columns]| {
        made([columns, rows], |row, column| cell(matrix, column, row))
    })
}

/// The entries as nalgebra stores them and iterates over them.
pub(super) fn by_columns(matrix: &Value) -> Value {
    match matrix {
        Value::Entries(_, 2..) => Value::Entries(transposed(matrix).parts().into(), 1),
        other => other.clone(),
    }
}

fn diagonal(matrix: &Value) -> Option<Value> {
    let [rows, columns] = size(matrix)?;
    Some(made([rows.min(columns), 1], |row, _| cell(matrix, row, row)))
}

fn view(matrix: &Value, [top, left]: [usize; 2], extent: [usize; 2]) -> Option<Value> {
    let [rows, columns] = size(matrix)?;
    let fits = top.checked_add(extent[0])? <= rows && left.checked_add(extent[1])? <= columns;
    (fits && extent[0] * extent[1] > 0)
        .then(|| made(extent, |row, column| cell(matrix, top + row, left + column)))
}

impl Runner<'_> {
    /// The rows and columns of a new matrix: those of its type, and for the rest its first arguments.
    pub(super) fn size_of(&mut self, ty: &Ty, arguments: &[(Value, At)]) -> Option<[usize; 2]> {
        let extent = self.items().extent(ty)?;
        let mut given = arguments.iter().map(|(value, _)| self.whole(value));
        let size = [extent[0].or_else(|| given.next()?)?, extent[1].or_else(|| given.next()?)?];
        size.iter().all(|side| (1..=MAX_ENTRIES).contains(side)).then_some(size)
    }

    pub(super) fn matrix_rule(
        &mut self,
        operation: Operation,
        types: &[Ty],
        arguments: &[(Value, At)],
        site: &CallSite,
    ) -> Option<Value> {
        use Operation as O;
        let (at, value) =
            (site.at, |position: usize| arguments.get(position).map(|(value, _)| value));
        let whole = |this: &Self, position: usize| this.whole(value(position)?);
        let extent = self.items().extent(site.result).unwrap_or_default();
        let matrix = match operation {
            O::New | O::FromRows | O::FromColumns | O::Filled | O::Identity | O::FromDiagonal => {
                return self.new_matrix(operation, arguments, site);
            }
            O::Transpose => self.transposed_noting(value(0)?),
            O::Inverse => self.inverse(value(0)?, arguments[0].1)?,
            O::Solve if size(value(0)?).or(size(value(1)?)).is_some() => {
                let inverse = self
                    .inverse(value(0)?, arguments[0].1)
                    .or_else(|| self.reciprocal(value(0)?, at))?;
                let rows = size(value(1)?).or(size(&inverse))?[0];
                let columns = size(value(1)?).map(|size| size[1]).unwrap_or(1);
                self.multiplied(
                    &[
                        Term::new(inverse, arguments[0].1),
                        Term::new(value(1)?.clone(), arguments[1].1),
                    ],
                    [rows, rows, columns],
                    at,
                )
            }
            O::Solve => return None,
            O::Determinant => return self.determinant(&arguments[0], types, at),
            O::Diagonal => diagonal(value(0)?)?,
            O::Trace => return Some(self.element(&diagonal(value(0)?)?, arguments[0].1, false)),
            O::Head => view(value(0)?, [0, 0], [extent[0]?, 1])?,
            O::Root => {
                let (half, entries) =
                    (Exponent::Fixed(Rational::new(1, 2).ok()?), diagonal(value(0)?)?);
                let roots = entries.parts().iter().map(|entry| {
                    Some(
                        self.define(Definition::Power(Operand::new(entry.number()?, at), half), at),
                    )
                });
                let roots: Vec<NodeId> = roots.collect::<Option<_>>()?;
                made([roots.len(); 2], |row, _| Value::Number(roots[row]))
            }
            O::Power => self.matrix_power(value(0)?, arguments[0].1)?,
            O::Above | O::Beside => {
                let mut blocks = [0, 1].map(|position| self.block_of(arguments, site, position));
                if operation == O::Beside {
                    blocks = blocks.map(|block| block.as_ref().map(transposed));
                }
                let [Some(top), Some(bottom)] = &blocks else { return None };
                let ([above, columns], [below, others]) = (size(top)?, size(bottom)?);
                if columns != others || above + below > MAX_ENTRIES {
                    return None;
                }
                let stacked =
                    Value::Entries([top.parts(), bottom.parts()].concat().into(), columns);
                let stacked = self.copy(&stacked, &Site::new(at, Role::Element));
                return Some(if operation == O::Beside { transposed(&stacked) } else { stacked });
            }
            O::RowCount | O::ColumnCount => {
                let count = size(value(0)?)?[usize::from(operation == O::ColumnCount)];
                return Some(Value::Number(self.literal(count as f64, at)));
            }
            O::Row => {
                transposed(&self.column(&transposed(value(0)?), whole(self, 1), arguments[0].1)?)
            }
            O::Column => self.column(value(0)?, whole(self, 1), arguments[0].1)?,
            O::EachRow | O::EachColumn => {
                let lines =
                    if operation == O::EachRow { value(0)?.clone() } else { transposed(value(0)?) };
                let length = size(&lines)?[1];
                let columns = if operation == O::EachRow { length } else { 1 };
                let each =
                    lines.parts().chunks(length).map(|line| Value::Entries(line.into(), columns));
                return Some(Value::Entries(each.collect(), 1));
            }
            O::Rows => view(
                value(0)?,
                [whole(self, 1)?, 0],
                [extent[0].or(whole(self, 2))?, size(value(0)?)?[1]],
            )?,
            O::Columns => view(
                value(0)?,
                [0, whole(self, 1)?],
                [size(value(0)?)?[0], extent[1].or(whole(self, 2))?],
            )?,
            O::View => {
                let numbers: Vec<_> =
                    arguments[1..].iter().flat_map(|(value, _)| self.numbers(value)).collect();
                let numbers: Vec<usize> = numbers
                    .into_iter()
                    .map(|node| self.whole(&Value::Number(node)))
                    .collect::<Option<_>>()?;
                let extent = [
                    extent[0].or(numbers.get(2).copied())?,
                    extent[1].or(numbers.get(3).copied())?,
                ];
                view(value(0)?, [*numbers.first()?, *numbers.get(1)?], extent)?
            }
            O::Dot | O::TransposedProduct => {
                let [inner, rows] = size(value(0)?)
                    .or(size(value(1)?).map(|[inner, _]| [inner, extent[0].unwrap_or(1)]))?;
                [value(0)?, value(1)?]
                    .into_iter()
                    .for_each(|side| self.note_shape(side, [inner, 1]));
                let columns = size(value(1)?).map_or(extent[1].unwrap_or(1), |size| size[1]);
                let terms = [
                    Term::new(transposed(value(0)?), arguments[0].1),
                    Term::new(value(1)?.clone(), arguments[1].1),
                ];
                if operation == O::Dot {
                    return (rows == 1 && columns == 1)
                        .then(|| cell(&self.multiplied(&terms, [1, inner, 1], at), 0, 0));
                }
                self.multiplied(&terms, [rows, inner, columns], at)
            }
            O::Copy | O::SetRow | O::SetColumn | O::SetDiagonal => {
                size(value(0)?).or(size(value(1)?))?;
                let place = match operation {
                    O::SetRow => {
                        self.column(&transposed(value(0)?), whole(self, 1), arguments[0].1)?
                    }
                    O::SetColumn => self.column(value(0)?, whole(self, 1), arguments[0].1)?,
                    O::SetDiagonal => diagonal(value(0)?)?,
                    _ => value(0)?.clone(),
                };
                let (source, at) = arguments.last()?;
                self.flow(source, &place, &Site::new(*at, Role::Assignment));
                return Some(Value::Nothing);
            }
        };
        // Those that may fail give an `Option` or a `Result`.
        let is_wrapped = self.items().extent(site.result).is_none();
        Some(if is_wrapped { Value::Parts(Rc::new([matrix, Value::Nothing])) } else { matrix })
    }

    /// The column at `position`. If that is not known, the entries of each row must be alike.
    fn column(&mut self, matrix: &Value, position: Option<usize>, at: At) -> Option<Value> {
        let [rows, columns] = size(matrix)?;
        if let Some(position) = position {
            return view(matrix, [0, position], [rows, 1]);
        }
        let each = matrix
            .parts()
            .chunks(columns)
            .map(|row| self.element(&Value::Entries(row.into(), 1), at, true));
        Some(Value::Entries(each.collect(), 1))
    }

    /// The entries of an argument, if it or the collection that it iterates over has a size.
    fn block_of(
        &mut self,
        arguments: &[(Value, At)],
        site: &CallSite,
        position: usize,
    ) -> Option<Value> {
        let (value, expr) =
            (&arguments.get(position)?.0, self.iterated(*site.exprs.get(position)?));
        match value {
            Value::Number(_) => Some(made([1, 1], |_, _| value.clone())),
            _ => {
                let ty = self.content(&self.typing.exprs[expr]);
                Some(self.entry_by_entry(value.clone(), &ty))
            }
        }
    }

    fn new_matrix(
        &mut self,
        operation: Operation,
        arguments: &[(Value, At)],
        site: &CallSite,
    ) -> Option<Value> {
        let (at, last) = (site.at, arguments.last());
        let listed = last.map(|(value, _)| value.parts()).unwrap_or_default();
        let is_listed = matches!(last, Some((Value::Entries(..), _)));
        let is_nested = listed.first().is_some_and(|first| first.number().is_none());
        let size = match (operation, self.items().extent(site.result)?) {
            (Operation::FromDiagonal, _) if is_listed => [listed.len(); 2],
            (Operation::FromRows | Operation::FromColumns, [None, Some(1)])
                if is_listed && !is_nested =>
            {
                [listed.len(), 1]
            }
            (Operation::FromDiagonal, _) => self.size_of(site.result, &[])?,
            _ => self.size_of(site.result, arguments)?,
        };
        let [rows, columns] = size;
        let is_complete = is_listed
            && listed.len()
                == if is_nested {
                    if operation == Operation::FromRows { rows } else { columns }
                } else {
                    rows * columns
                };
        let zero = (Value::Number(self.literal(0.0, at)), at);
        let is_float =
            |(expr, _): &(&crate::body::ExprId, _)| self.typing.exprs[**expr].peeled().is_float();
        let filler = site
            .exprs
            .iter()
            .zip(arguments)
            .rfind(is_float)
            .map_or(zero.clone(), |(_, given)| given.clone());
        let mut entries = Vec::new();
        for (row, column) in
            (0..rows * columns).map(|position| (position / columns, position % columns))
        {
            let (entry, at) = match operation {
                Operation::New => arguments.get(row * columns + column)?.clone(),
                Operation::FromRows if is_complete && is_nested => {
                    (cell(&listed[row], 0, column), last?.1)
                }
                Operation::FromColumns if is_complete && is_nested => {
                    (cell(&listed[column], row, 0), last?.1)
                }
                Operation::FromRows if is_complete => {
                    (listed[row * columns + column].clone(), last?.1)
                }
                Operation::FromColumns if is_complete => {
                    (listed[column * rows + row].clone(), last?.1)
                }
                Operation::FromRows | Operation::FromColumns => return None,
                Operation::Filled if self.is_touched(&filler.0) => return None,
                Operation::Filled => filler.clone(),
                Operation::Identity if row == column => (Value::Number(self.literal(1.0, at)), at),
                Operation::FromDiagonal if row == column => (cell(&last?.0, row, 0), last?.1),
                _ => zero.clone(),
            };
            entries.push(self.copy(&entry, &Site::new(at, Role::Element)));
        }
        Some(Value::Entries(entries.into(), columns))
    }
}

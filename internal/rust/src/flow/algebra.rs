//! Products, inverses, determinants and powers of matrices whose entries may differ.

use dimensia_core::Rational;

use super::arithmetic::Term;
use super::matrices::{cell, made};
use super::shapes::shape as size;
use super::{Runner, Value};
use crate::graph::{
    Definition, Exponent, MatrixFactor, MatrixProduct, NodeId, Operand, Part, Role, Site,
};
use crate::items::{MAX_ENTRIES, Ty};
use crate::source::At;

impl Runner<'_> {
    pub(super) fn matrix_product(&mut self, terms: &[Term; 2], types: [&Ty; 2], at: At) -> Value {
        let [left, right] = [size(&terms[0].value), size(&terms[1].value)];
        let [first, second] = types.map(|ty| self.items().extent(ty).unwrap_or_default());
        let rows = left.map(|size| size[0]).or(first[0]).or(right.map(|size| size[0]));
        let columns = right.map(|size| size[1]).or(second[1]).or(left.map(|size| size[1]));
        let inner = left.map(|size| size[1]).or(right.map(|size| size[0]));
        if let Some(inner) = inner {
            self.note_shape(&terms[0].value, [first[0].unwrap_or(1), inner]);
            self.note_shape(&terms[1].value, [inner, second[1].unwrap_or(1)]);
        }
        let agrees = left.zip(right).is_none_or(|(left, right)| left[1] == right[0]);
        match (rows, inner, columns) {
            (Some(rows), Some(inner), Some(columns))
                if agrees && rows.max(columns) <= MAX_ENTRIES && !self.is_exhausted() =>
            {
                let first = self.run.graph.nodes.next_id();
                let product = self.multiplied(terms, [rows, inner, columns], at);
                let factors = [(&terms[0], [rows, inner]), (&terms[1], [inner, columns])].map(
                    |(term, shape)| {
                        let entries = made(shape, |row, column| cell(&term.value, row, column));
                        let entries =
                            entries.parts().iter().map(Value::number).collect::<Option<_>>();
                        entries.map(|entries| MatrixFactor { entries, at: term.at })
                    },
                );
                if let [Some(left), Some(right)] = factors {
                    let nodes = first..self.run.graph.nodes.next_id();
                    self.run.graph.products.push(MatrixProduct {
                        nodes,
                        factors: [left, right],
                        inner,
                    });
                }
                product
            }
            _ => {
                let any = terms
                    .clone()
                    .map(|term| Term { value: self.element(&term.value, term.at, false), ..term });
                self.product(&any, false, at).each()
            }
        }
    }

    pub(super) fn multiplied(
        &mut self,
        [left, right]: &[Term; 2],
        [rows, inner, columns]: [usize; 3],
        at: At,
    ) -> Value {
        made([rows, columns], |row, column| {
            let first = self.run.graph.nodes.next_id();
            let mut terms = Vec::new();
            for k in 0..inner {
                let factors = [
                    Term::new(cell(&left.value, row, k), left.at),
                    Term::new(cell(&right.value, k, column), right.at),
                ];
                terms.push(Term::new(self.product(&factors, false, at), at));
            }
            let sum = self.combined(&terms, &Definition::Sum, at, 0);
            let part = super::meeting::entry_part(row * columns + column, rows * columns, columns);
            self.run.graph.parts.push((first..self.run.graph.nodes.next_id(), part));
            sum
        })
    }

    /// A square matrix can be inverted only if each entry is a unit of its row times one of its
    /// column. These are those units.
    fn rows_and_columns(&mut self, matrix: &Value, at: At, role: Role) -> Option<[Vec<NodeId>; 2]> {
        let [order, _] = size(matrix).filter(|[rows, columns]| rows == columns)?;
        let [rows, columns] = [0, 1]
            .map(|_| (0..order).map(|_| self.define(Definition::Input, at)).collect::<Vec<_>>());
        for (row, column) in (0..order * order).map(|position| (position / order, position % order))
        {
            let entry = cell(matrix, row, column).number()?;
            let wanted = Definition::Product(
                Operand::new(rows[row], at),
                Operand::new(columns[column], at),
                false,
            );
            // A bare entry other than zero is a factor here, and so pure.
            let one = self.pure(at);
            let entry = self.define(
                Definition::Product(Operand::new(entry, at), Operand::new(one, at), false),
                at,
            );
            let wanted = self.define(wanted, at);
            self.flow_number(
                entry,
                wanted,
                &Site::new(at, role.clone()).within(Part::Cell(row, column)),
            );
        }
        Some([rows, columns])
    }

    pub(super) fn inverse(&mut self, matrix: &Value, at: At) -> Option<Value> {
        if !self.is_touched(matrix) {
            return size(matrix).map(|size| {
                made(size, |row, column| self.with_other_value(&cell(matrix, column, row), at))
            });
        }
        let [rows, columns] = self.rows_and_columns(matrix, at, Role::Inverse)?;
        Some(made([rows.len(); 2], |row, column| {
            let entry = self.define(
                Definition::Product(
                    Operand::new(rows[column], at),
                    Operand::new(columns[row], at),
                    false,
                ),
                at,
            );
            self.reciprocal(&Value::Number(entry), at).unwrap_or(Value::Unknown)
        }))
    }

    pub(super) fn reciprocal(&mut self, value: &Value, at: At) -> Option<Value> {
        let base = Operand::new(cell(value, 0, 0).number()?, at);
        Some(Value::Number(
            self.define(Definition::Power(base, Exponent::Fixed(-Rational::ONE)), at),
        ))
    }

    pub(super) fn determinant(
        &mut self,
        (matrix, place): &(Value, At),
        types: &[Ty],
        at: At,
    ) -> Option<Value> {
        let Some([rows, columns]) = self.rows_and_columns(matrix, *place, Role::Inverse) else {
            let order = Rational::integer(i32::try_from(types.get(1)?.constant()?).ok()?);
            let base = Operand::new(cell(matrix, 0, 0).number()?, *place);
            return Some(Value::Number(
                self.define(Definition::Power(base, Exponent::Fixed(order)), at),
            ));
        };
        let product = |a, b| {
            self.define(Definition::Product(Operand::new(a, at), Operand::new(b, at), false), at)
        };
        rows.into_iter().chain(columns).reduce(product).map(Value::Number)
    }

    pub(super) fn matrix_power(&mut self, matrix: &Value, at: At) -> Option<Value> {
        let [rows, columns] = self.rows_and_columns(matrix, at, Role::MatrixPower)?;
        let power = made([rows.len(); 2], |row, column| {
            let [row, column] = [rows[row], columns[column]].map(|node| Operand::new(node, at));
            Value::Number(self.define(Definition::Product(row, column, false), at))
        });
        for position in 0..rows.len() {
            let site = Site::new(at, Role::MatrixPower).within(Part::Cell(position, position));
            self.require_pure(&cell(&power, position, position), &site);
        }
        Some(power)
    }
}

//! Symbolic vectors and matrices, by the operations and in the order that the run time uses.

use super::evaluate::{Evaluator, Outcome};
use super::symbol::Symbol;
use super::{Graph, Id, Term};
use crate::code::GridOp;
use crate::diagnostic::Cause;
use crate::model::{Class, Grid, Linear, Math, Size, Ty};
use crate::syntax::Operator::{self, Add, Divide, Multiply, Subtract};

/// Cofactors take factorial time.
const MAX_DETERMINANT: usize = 4;

fn filled(grid: &Grid) -> Ty {
    grid.filled_with(Ty::dimensionless(Class::Real))
}

impl Evaluator<'_> {
    pub(super) fn grid(&mut self, op: GridOp, grids: &[Grid], args: &[Symbol]) -> Outcome {
        let cells = grids
            .iter()
            .zip(args)
            .map(|(grid, arg)| self.numbers(arg, &filled(grid)))
            .collect::<Result<Vec<_>, _>>()?;
        let (a, b) = (&cells[0], &cells[cells.len() - 1]);
        let mut result = grids[0].clone();
        let (rows, columns) =
            (result.rows.known().unwrap_or(1), result.width().known().unwrap_or(1));
        let factors = match op {
            GridOp::Scale(_) => vec![self.real(&args[1])?; a.len()],
            _ => Vec::new(),
        };
        if op == GridOp::Function(Linear::Product)
            && a.len() * b.len() / columns.max(1) > self.library.max_steps
        {
            return Err(Cause::TooLarge.into());
        }
        let graph = &mut self.graph;
        let numbers = match op {
            GridOp::Each(operator) => each(graph, operator, a, b),
            GridOp::Scale(operator) => each(graph, operator, a, &factors),
            GridOp::Negate => a.iter().map(|cell| graph.add(Term::Negate, &[*cell])).collect(),
            GridOp::Function(Linear::ComponentMul) => each(graph, Multiply, a, b),
            GridOp::Function(Linear::Cross) => [(1, 2), (2, 0), (0, 1)]
                .map(|(i, j)| minor(graph, [a[i], a[j], b[i], b[j]]))
                .to_vec(),
            GridOp::Function(Linear::Normalize) => {
                let length = norm(graph, a, &grids[0]);
                each(graph, Divide, a, &vec![length; a.len()])
            }
            GridOp::Function(Linear::Transpose) => {
                (result.rows, result.columns) = (Size::Known(columns), Some(Size::Known(rows)));
                (0..columns)
                    .flat_map(|column| (0..rows).map(move |row| a[row * columns + column]))
                    .collect()
            }
            GridOp::Function(Linear::Product) => {
                result = Grid { rows: result.rows, ..grids[1].clone() };
                let width = b.len() / columns.max(1);
                let column = |j: usize| (0..columns).map(|k| b[k * width + j]).collect::<Vec<_>>();
                (0..rows * width)
                    .map(|i| dot(graph, &a[i / width * columns..][..columns], &column(i % width)))
                    .collect()
            }
            GridOp::Function(Linear::Determinant) if rows > MAX_DETERMINANT => {
                return Err(Cause::LargeDeterminant.into());
            }
            GridOp::Function(function) => {
                return Ok(Symbol::Number(match function {
                    Linear::Norm => norm(graph, a, &grids[0]),
                    Linear::NormSquared => norm_squared(graph, a, &grids[0]),
                    Linear::Trace => total(graph, (0..rows).map(|i| a[i * columns + i]).collect()),
                    Linear::Determinant => determinant(graph, a, rows),
                    _ if grids[0].nalgebra => dot_by_columns(graph, a, b, columns),
                    _ => dot(graph, a, b),
                }));
            }
        };
        self.assemble(numbers, &filled(&result))
    }
}

fn each(graph: &mut Graph, operator: Operator, a: &[Id], b: &[Id]) -> Vec<Id> {
    a.iter().zip(b).map(|(a, b)| graph.binary(operator, *a, *b)).collect()
}

fn total(graph: &mut Graph, terms: Vec<Id>) -> Id {
    terms.into_iter().reduce(|a, b| graph.binary(Add, a, b)).unwrap_or_else(|| graph.real(0.0))
}

fn dot(graph: &mut Graph, a: &[Id], b: &[Id]) -> Id {
    let products = each(graph, Multiply, a, b);
    total(graph, products)
}

/// nalgebra adds up a vector of four in pairs, and long columns in eight interleaved sums.
fn dot_by_columns(graph: &mut Graph, a: &[Id], b: &[Id], columns: usize) -> Id {
    let products = each(graph, Multiply, a, b);
    let pairs = |graph: &mut Graph, terms: &[Id]| {
        let (low, high) = terms.split_at(terms.len() / 2);
        each(graph, Add, low, high)
    };
    if columns == 1 && products.len() == 4 {
        let pairs = pairs(graph, &products);
        return total(graph, pairs);
    }
    let mut terms = Vec::new();
    for column in 0..columns {
        let cells: Vec<Id> = products.iter().copied().skip(column).step_by(columns).collect();
        let eights = cells.chunks_exact(8);
        let rest = eights.remainder();
        if let Some(sums) = eights.map(<[Id]>::to_vec).reduce(|a, b| each(graph, Add, &a, &b)) {
            terms.extend(pairs(graph, &sums));
        }
        terms.extend(rest);
    }
    total(graph, terms)
}

fn norm_squared(graph: &mut Graph, a: &[Id], grid: &Grid) -> Id {
    if !grid.nalgebra {
        return dot(graph, a, a);
    }
    let columns = grid.width().known().unwrap_or(1);
    let squares = (0..columns).map(|column| {
        let cells: Vec<Id> = a.iter().copied().skip(column).step_by(columns).collect();
        dot_by_columns(graph, &cells, &cells, 1)
    });
    let squares = squares.collect();
    total(graph, squares)
}

fn norm(graph: &mut Graph, a: &[Id], grid: &Grid) -> Id {
    let squared = norm_squared(graph, a, grid);
    graph.add(Term::Math(Math::Sqrt), &[squared])
}

fn minor(graph: &mut Graph, [a, b, c, d]: [Id; 4]) -> Id {
    let (first, second) = (graph.binary(Multiply, a, d), graph.binary(Multiply, b, c));
    graph.binary(Subtract, first, second)
}

/// By cofactors along the first row.
fn determinant(graph: &mut Graph, cells: &[Id], size: usize) -> Id {
    let mut sum = None;
    for column in 0..size {
        let rest: Vec<Id> =
            (size..size * size).filter(|i| i % size != column).map(|i| cells[i]).collect();
        let cofactor = (size > 1).then(|| determinant(graph, &rest, size - 1));
        let term = cofactor
            .map_or(cells[column], |cofactor| graph.binary(Multiply, cells[column], cofactor));
        sum = Some(sum.map_or(term, |sum| {
            graph.binary(if column % 2 == 0 { Add } else { Subtract }, sum, term)
        }));
    }
    sum.unwrap_or_else(|| graph.real(1.0))
}

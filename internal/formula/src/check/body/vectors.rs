//! Vectors and matrices, as arrays or as nalgebra's types.

use dimensia_units::Rational;

use super::Typer;
use super::arithmetic::{Operand, shaped};
use crate::check::written::matrix_alias;
use crate::diagnostic::{Context, Diagnostic, Need, Subject, VectorMistake};
use crate::model::{Class, Container, Degree, Dim, Expr, Grid, Linear, Node, Scalar, Size, Ty};
use crate::syntax::{self, ExprKind, Name, Number, Operator, Span};

impl Typer<'_, '_> {
    /// The extent of a product or quotient in which one side at least is not a number.
    pub(super) fn product_grid(
        &mut self,
        left: Option<Grid>,
        right: Option<Grid>,
        operator: Operator,
        source: &syntax::Expr,
    ) -> Option<Grid> {
        let mistake = match (left, right, operator) {
            (Some(grid), None, Operator::Multiply | Operator::Divide)
            | (None, Some(grid), Operator::Multiply) => return Some(grid),
            (Some(left), Some(right), Operator::Multiply) => {
                let chains = left.nalgebra == right.nalgebra
                    && left.columns.as_ref().is_some_and(|columns| columns.may_equal(&right.rows));
                if chains {
                    return Some(Grid { rows: left.rows, ..right });
                } else if left.is_vector() && right.is_vector() {
                    VectorMistake::TwoVectors
                } else {
                    VectorMistake::Unchainable
                }
            }
            (.., Operator::Divide) => VectorMistake::Divisor,
            _ => VectorMistake::Remainder,
        };
        self.problems.reported(Err(Diagnostic::mistake(source.span, mistake)))
    }

    pub(super) fn linear(&mut self, function: Linear, operands: &[Operand]) -> Option<Ty> {
        let numerics: Vec<_> =
            operands.iter().map(|(source, value)| self.numeric(source, value)).collect();
        let (mut grids, mut dim) = (Vec::<Grid>::new(), Dim::ONE);
        for ((source, value), numeric) in operands.iter().zip(&numerics) {
            let (grid, scalar) = numeric.clone()?;
            let need = grid.as_ref().map_or(Some(Need::VectorOrMatrix), |grid| {
                unmet_need(function, grid, grids.first())
            });
            if let Some(need) = need {
                let mistake = VectorMistake::Operand {
                    function: function.name(),
                    need,
                    value: source.to_string(),
                    ty: self.describer().ty(&value.ty),
                };
                return self.problems.reported(Err(Diagnostic::mistake(source.span, mistake)));
            }
            grids.extend(grid);
            dim = self.problems.exactly(source.span, dim.times(&scalar.dim, Rational::ONE))?;
        }
        let (grid, first) = (&grids[0], numerics[0].clone()?.1);
        if function == Linear::Transpose {
            let columns = Some(grid.rows.clone());
            let turned = Grid { nalgebra: grid.nalgebra, rows: grid.width(), columns };
            return Some(shaped(Some(&turned), (*first).clone()));
        }
        let element = match function.degree() {
            Degree::Same => Scalar { weight: None, ..(*first).clone() },
            degree => {
                let raised = dim.pow(degree.exponent(grid.rows.known())?);
                Scalar::bare(Class::Real, self.problems.exactly(operands[0].0.span, raised)?)
            }
        };
        Some(shaped(function.gives_grid().then_some(grid), element))
    }

    /// `Vector3::new(..)`, `Matrix2::identity()` and the like. `None` if there is no such one.
    pub(super) fn matrix_constructor(
        &mut self,
        owner: &str,
        name: &Name,
        arguments: &[syntax::Expr],
        hint: Option<&Ty>,
        span: Span,
    ) -> Option<Expr> {
        let (rows, columns) = match (matrix_alias(owner), hint.map(|ty| self.inference().outer(ty)))
        {
            (Some((rows, columns)), _) => (Size::Known(rows), Size::Known(columns)),
            _ if !matches!(owner, "SVector" | "SMatrix") => return None,
            (_, Some(Ty::Of(Container::Matrix(rows, columns), _))) => (rows, columns),
            _ => {
                let error =
                    Diagnostic::mistake(span, VectorMistake::SizeUnknown { owner: owner.into() });
                return Some(self.problems.fail(error));
            }
        };
        let width = columns.known();
        let count = rows.known().zip(width).map(|(rows, columns)| rows.saturating_mul(columns));
        let container = Container::Matrix(rows, columns);
        let literal = |value: bool| {
            syntax::Expr::synthetic(ExprKind::Number(Number::whole(value.into())), span)
        };
        let indicator = |is_one: &dyn Fn(usize) -> bool| {
            Some((0..count.filter(|count| *count <= 1024)?).map(|i| literal(is_one(i))).collect())
        };
        let axis = ["x", "y", "z", "w"].iter().position(|axis| *axis == name.text);
        let (arity, items): (usize, Vec<syntax::Expr>) = match (name.bare(), arguments) {
            ("new", _) => (count?, arguments.to_vec()),
            ("from", [syntax::Expr { kind: ExprKind::List { items, .. }, .. }])
                if width == Some(1) && Some(items.len()) == count =>
            {
                (1, items.clone())
            }
            ("from", [array]) if width == Some(1) && array.as_name().is_some() => {
                let index = |i| {
                    Box::new(syntax::Expr::synthetic(
                        ExprKind::Number(Number::whole(i as u64)),
                        span,
                    ))
                };
                let element = self.inference_mut().fresh_type();
                self.expecting(
                    array,
                    element.inside(Container::Array(Size::Known(count?))),
                    Subject::Argument(name.text.clone()),
                );
                (
                    1,
                    (0..count?)
                        .map(|i| {
                            syntax::Expr::synthetic(
                                ExprKind::Index(Box::new(array.clone()), index(i)),
                                array.span,
                            )
                        })
                        .collect(),
                )
            }
            ("zeros", _) => (0, vec![literal(false)]),
            ("repeat" | "from_element", _) => (1, arguments.to_vec()),
            ("identity", _) => {
                (0, indicator(&|i| Some(i / width.unwrap_or(1)) == width.map(|width| i % width))?)
            }
            _ => (
                0,
                axis.filter(|axis| width == Some(1) && Some(*axis) < count)
                    .and_then(|axis| indicator(&|i| i == axis))?,
            ),
        };
        if !self.arity(name, arity, arguments) {
            return Some(self.abandon(arguments, span));
        }
        let hint = hint.and_then(|ty| self.inference().shape(ty).scalars().pop()).map(Ty::Number);
        let operands: Vec<Operand> =
            items.iter().map(|item| (item, self.value(item, hint.as_ref()))).collect();
        let all_real = operands
            .iter()
            .filter(|(source, value)| self.real(source, value, &Subject::Component).is_some())
            .count()
            == operands.len();
        let shared = if all_real {
            self.alike(&operands, hint.as_ref(), false, &|_| Context::Elements)
        } else {
            None
        };
        let ty = shared.map_or(Ty::Error, |(_, scalar, _)| Ty::from(scalar).inside(container));
        let mut values: Vec<Expr> = operands.into_iter().map(|(_, value)| value).collect();
        let node = if values.len() == 1 {
            Node::Repeat(Box::new(values.remove(0)), None)
        } else {
            Node::List(values)
        };
        Some(Expr::new(node, ty, span))
    }
}

/// What `function` asks of an operand that `grid` is not.
fn unmet_need(function: Linear, grid: &Grid, first: Option<&Grid>) -> Option<Need> {
    let is_square = grid.columns.as_ref().is_some_and(|columns| columns.may_equal(&grid.rows));
    match function {
        _ if first.is_some_and(|first| !first.may_equal(grid)) => Some(Need::SameExtent),
        Linear::Cross if !(grid.is_vector() && grid.rows.known() == Some(3)) => {
            Some(Need::ThreeComponents)
        }
        Linear::Transpose => grid.columns.is_none().then_some(Need::Matrix),
        Linear::Trace => (!is_square).then_some(Need::Square),
        Linear::Determinant
            if !grid.nalgebra && is_square && !matches!(grid.rows.known(), Some(1..=4)) =>
        {
            Some(Need::NalgebraBeyondFour)
        }
        Linear::Determinant => {
            (!is_square || grid.rows.known().is_none()).then_some(Need::SquareOfKnownSize)
        }
        _ => (!grid.nalgebra && !grid.is_vector()).then_some(Need::Vector),
    }
}

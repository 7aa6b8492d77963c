//! Symbolic values, and how a type is taken apart into numbers and put together again.

use std::rc::Rc;

use super::{Graph, Id, Term};
use crate::code::{Code, Domain, Op};
use crate::diagnostic::{Cause, Obstacle};
use crate::model::{Class, Container, LocalId, Program, Ty};
use crate::syntax::Comparison;

/// Longer arrays and loops are not taken apart.
pub const MAX_ELEMENTS: usize = 1024;

#[derive(Clone)]
pub enum Symbol {
    Number(Id),
    /// A tuple, struct, array or iterator. A matrix is a list of rows, unless it is one column.
    /// Copies share their items until one is changed.
    List(Rc<Vec<Symbol>>),
    /// With the values that its variables had where it was made.
    Closure(Rc<Code>, Rc<Captures>),
    /// A value that is of no interest, left as the code that computes it.
    Opaque(Rc<Code>),
}

pub type Captures = Vec<(LocalId, Result<Symbol, Obstacle>)>;

impl Symbol {
    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        Self::List(Rc::new(items.into_iter().collect()))
    }

    pub fn unit() -> Self {
        Self::list([])
    }

    /// How many parts it has in all, if that is at most `limit`.
    pub fn size(&self, limit: usize) -> Option<usize> {
        let Self::List(items) = self else { return (limit > 0).then_some(1) };
        items.iter().try_fold(1, |size, item| Some(size + item.size(limit.checked_sub(size)?)?))
    }
}

/// One layer of a type.
pub enum Layer {
    Real,
    Integer,
    Bool,
    /// The type of each part, and the step from the whole to it.
    Parts(Vec<(Ty, Step)>),
}

#[derive(Clone)]
pub enum Step {
    Field(usize, String, bool),
    Index(usize),
    /// A row of a matrix, which is reached only on the way to a `Cell`.
    Row,
    Cell(usize, usize),
}

impl Step {
    pub fn from(&self, whole: Code) -> Code {
        let integer = |value: &usize| Op::Integer(value.to_string(), None).alone();
        match self {
            Self::Field(index, name, _) => Op::Field(*index, name.clone()).of([whole]),
            Self::Index(index) => whole.index(*index),
            Self::Row => whole,
            Self::Cell(row, column) => {
                Op::Index.of([whole, Op::Tuple.of([integer(row), integer(column)])])
            }
        }
    }
}

/// The outermost layer of `ty`, through shared references. `row` is the row that `ty` is, if it
/// is a matrix that has been entered.
pub fn layer(program: &Program, ty: &Ty, row: Option<usize>) -> Result<Layer, Obstacle> {
    let known = |size: &crate::model::Size| {
        size.known().filter(|size| *size <= MAX_ELEMENTS).ok_or(Cause::ArrayLength)
    };
    Ok(match program.inference.outer(ty) {
        Ty::Number(scalar) if program.inference.class(scalar.class) == Class::Integer("u128") => {
            return Err(Cause::U128.into());
        }
        Ty::Number(scalar) if program.inference.is_integer(scalar.class) => Layer::Integer,
        Ty::Number(_) => Layer::Real,
        Ty::Bool => Layer::Bool,
        Ty::Reference { mutable: false, target, .. } => return layer(program, &target, row),
        Ty::Reference { .. } => return Err(Cause::MutableReference.into()),
        Ty::Tuple(parts) => Layer::Parts(
            parts
                .into_iter()
                .enumerate()
                .map(|(i, part)| (part, Step::Field(i, i.to_string(), false)))
                .collect(),
        ),
        Ty::Struct { id, .. } => {
            let fields = program.structs[&id].fields.iter().enumerate();
            Layer::Parts(
                fields
                    .map(|(i, field)| (field.ty.clone(), Step::Field(i, field.name.clone(), true)))
                    .collect(),
            )
        }
        Ty::Of(Container::Matrix(rows, columns), element) if known(&columns)? > 1 => {
            Layer::Parts(match row {
                Some(row) => (0..known(&columns)?)
                    .map(|column| ((*element).clone(), Step::Cell(row, column)))
                    .collect(),
                None => vec![(ty.clone(), Step::Row); known(&rows)?],
            })
        }
        Ty::Of(Container::Array(size) | Container::Matrix(size, _), element) => {
            Layer::Parts((0..known(&size)?).map(|i| ((*element).clone(), Step::Index(i))).collect())
        }
        Ty::Error | Ty::Never => return Err(Obstacle::Reported),
        _ => return Err(Cause::Growable.into()),
    })
}

/// Builds a symbol of type `ty`. `leaf` is given the code for each number, as a real, if `whole`
/// is the code of the value.
pub fn take_apart(
    program: &Program,
    graph: &mut Graph,
    ty: &Ty,
    whole: Code,
    leaf: &mut dyn FnMut(&mut Graph, Code) -> Id,
) -> Result<Symbol, Obstacle> {
    fn visit(
        program: &Program,
        graph: &mut Graph,
        ty: &Ty,
        at: (Code, Option<usize>, bool),
        budget: &mut usize,
        leaf: &mut dyn FnMut(&mut Graph, Code) -> Id,
    ) -> Result<Symbol, Obstacle> {
        let (mut code, row, in_struct) = at;
        *budget =
            budget.checked_sub(1).filter(|_| code.depth() < 32).ok_or(Cause::TooManyNumbers)?;
        let found = layer(program, ty, row)?;
        let mut outer = program.inference.outer(ty);
        while let (Ty::Reference { target, .. }, false) = (&outer, matches!(found, Layer::Parts(_)))
        {
            (code, outer) = (Op::Deref.of([code]), program.inference.outer(target));
        }
        Ok(match found {
            Layer::Real => {
                Symbol::Number(leaf(graph, if in_struct { Op::Widen.of([code]) } else { code }))
            }
            Layer::Integer => Symbol::Number(leaf(graph, Op::ToReal.of([code]))),
            Layer::Bool => {
                let number =
                    leaf(graph, Op::ToReal.of([Op::ToInteger("u8", Domain::Bool).of([code])]));
                Symbol::Number(graph.is_positive(number))
            }
            Layer::Parts(parts) => {
                let parts = parts.iter().enumerate().map(|(i, (ty, step))| {
                    let at = (
                        step.from(code.clone()),
                        matches!(step, Step::Row).then_some(i),
                        in_struct || matches!(step, Step::Field(_, _, true)),
                    );
                    visit(program, graph, ty, at, budget, leaf)
                });
                Symbol::list(parts.collect::<Result<Vec<_>, _>>()?)
            }
        })
    }
    visit(program, graph, ty, (whole, None, false), &mut (4 * MAX_ELEMENTS), leaf)
}

impl Graph {
    /// A `bool` from the number that stands for it.
    pub fn is_positive(&mut self, number: Id) -> Id {
        let zero = self.real(0.0);
        self.add(Term::Compare(Comparison::Less), &[zero, number])
    }

    /// The number that stands for a `bool`.
    pub fn indicator(&mut self, condition: Id) -> Id {
        let (one, zero) = (self.real(1.0), self.real(0.0));
        self.add(Term::Select, &[condition, one, zero])
    }
}

/// The code for a value of type `ty` from that for its numbers. `None` unless it is made of reals
/// and can be written down here.
pub fn put_together(
    program: &Program,
    ty: &Ty,
    numbers: &mut dyn Iterator<Item = Code>,
) -> Option<Code> {
    let mut all = |types: Vec<Ty>| {
        types.iter().map(|ty| put_together(program, ty, numbers)).collect::<Option<Vec<_>>>()
    };
    Some(match program.inference.outer(ty) {
        Ty::Number(scalar) if !program.inference.is_integer(scalar.class) => numbers.next()?,
        Ty::Tuple(parts) => Op::Tuple.of(all(parts)?),
        Ty::Of(Container::Array(size), element) => {
            Op::Array.of(all(vec![(*element).clone(); size.known()?])?)
        }
        Ty::Of(Container::Matrix(rows, columns), element) => {
            let cells = all(vec![(*element).clone(); rows.known()? * columns.known()?])?;
            Op::Matrix(rows, columns).of(cells)
        }
        _ => return None,
    })
}

//! Symbolic arrays, structs and iterators, whose lengths are constants.

use std::rc::Rc;

use super::Term;
use super::evaluate::{Evaluator, Outcome};
use super::symbol::{MAX_ELEMENTS, Symbol};
use crate::code::{Code, Domain, Op};
use crate::diagnostic::{Cause, Obstacle};
use crate::model::{Container, Size};
use crate::syntax::Operator;

fn small(size: &Size) -> Result<usize, Obstacle> {
    size.known().filter(|size| *size <= MAX_ELEMENTS).ok_or_else(|| Cause::NotConstant.into())
}

impl Evaluator<'_> {
    fn whole(&self, symbol: &Symbol) -> Result<i64, Obstacle> {
        let Symbol::Number(id) = symbol else { return Err(Cause::NotConstant.into()) };
        self.graph
            .value(*id)
            .filter(|value| value.abs() < 1e15)
            .map(|value| value as i64)
            .ok_or_else(|| Cause::NotConstant.into())
    }

    fn count(&self, symbol: &Symbol) -> Result<usize, Obstacle> {
        usize::try_from(self.whole(symbol)?)
            .ok()
            .filter(|count| *count <= MAX_ELEMENTS)
            .ok_or_else(|| Cause::NotConstant.into())
    }

    fn integer(&mut self, value: i64) -> Symbol {
        Symbol::Number(self.graph.integer(value.into()))
    }

    /// The `index` that `code` has given: one position, or a row and a column.
    pub(super) fn positions(
        &mut self,
        code: &Code,
        index: &Symbol,
    ) -> Result<Vec<usize>, Obstacle> {
        let worked_out = self.worked_out(index);
        let index = worked_out.as_ref().unwrap_or(index);
        match (&code.op, index) {
            (Op::Range { .. }, _) => Err(Cause::Slicing.into()),
            (Op::CellPosition(rows), _) => {
                let (cell, rows) = (self.count(index)?, small(rows)?.max(1));
                Ok(vec![cell % rows, cell / rows])
            }
            (_, Symbol::List(parts)) => parts.iter().map(|part| self.count(part)).collect(),
            _ => Ok(vec![self.count(index)?]),
        }
    }

    /// The value of an index that was left as code, if it is made of literals.
    fn worked_out(&mut self, index: &Symbol) -> Option<Symbol> {
        let Symbol::Opaque(code) = index else { return None };
        let outer = self.of_interest.take();
        let value = self.evaluate(code);
        self.of_interest = outer;
        value.ok()
    }

    pub(super) fn collection(&mut self, code: &Code, mut args: Vec<Symbol>) -> Outcome {
        if let Op::Method { opaque: false, .. } | Op::Convert(_) | Op::Total(..) = code.op {
            args = args.into_iter().map(|arg| self.listed(arg)).collect();
        }
        Ok(match (&code.op, &args[..]) {
            (Op::Field(index, _), [Symbol::List(items)]) if *index < items.len() => {
                items[*index].clone()
            }
            (Op::Field(..), [owner]) => self.within(&code.op, owner.clone()),
            (Op::Index, _) if matches!(code.args[1].op, Op::Range { .. }) => {
                return Err(Cause::Slicing.into());
            }
            (Op::Index, [Symbol::Opaque(owner), Symbol::Opaque(index)]) => {
                Symbol::Opaque(Rc::new(Op::Index.of([(**owner).clone(), (**index).clone()])))
            }
            (Op::Index, [Symbol::Opaque(owner), index]) if !matches!(index, Symbol::List(_)) => {
                Symbol::Opaque(Rc::new((**owner).clone().index(self.count(index)?)))
            }
            (Op::Index, [owner, index]) => self
                .positions(&code.args[1], index)?
                .into_iter()
                .enumerate()
                .try_fold(owner.clone(), |whole, (i, position)| match whole {
                    Symbol::List(items) if position < items.len() => Ok(items[position].clone()),
                    number @ Symbol::Number(_) if i == 1 && position == 0 => Ok(number),
                    _ => Err(Cause::NotConstant),
                })?,
            (Op::ArrayRepeat(size), [element]) => Symbol::list(vec![element.clone(); small(size)?]),
            (Op::VecRepeat, [element, length]) => {
                Symbol::list(vec![element.clone(); self.count(length)?])
            }
            (Op::Matrix(rows, columns), cells) => {
                let (rows, columns) = (small(rows)?, small(columns)?);
                if rows * columns > MAX_ELEMENTS {
                    return Err(Cause::NotConstant.into());
                }
                let cell = |i: usize| cells[i.min(cells.len() - 1)].clone();
                let row = |row: usize| {
                    if columns == 1 {
                        cell(row)
                    } else {
                        Symbol::list((0..columns).map(|column| cell(row * columns + column)))
                    }
                };
                Symbol::list((0..rows).map(row))
            }
            (Op::Struct(id, given), values) => {
                let mut fields = match values.get(given.len()) {
                    Some(Symbol::List(rest)) => rest.to_vec(),
                    Some(_) => return Err(Cause::OutsideStruct.into()),
                    None => vec![Symbol::unit(); self.library.program.structs[id].fields.len()],
                };
                given.iter().zip(values).for_each(|(index, value)| fields[*index] = value.clone());
                Symbol::list(fields)
            }
            (Op::Range { inclusive, .. }, [start, end]) => {
                let range = self.whole(start)?..self.whole(end)? + i64::from(*inclusive);
                if range.end - range.start > MAX_ELEMENTS as i64 {
                    return Err(Cause::NotConstant.into());
                }
                Symbol::list(range.map(|value| self.integer(value)))
            }
            (Op::Total(operator, ty), [Symbol::List(items)])
                if !items.is_empty() || ty.scalar().is_some() =>
            {
                let is_integer = ty
                    .scalar()
                    .is_some_and(|scalar| self.library.program.inference.is_integer(scalar.class));
                let (term, zero) = if is_integer {
                    (Term::Whole(*operator), 0.0)
                } else {
                    (Term::Binary(*operator), -0.0)
                };
                let mut totals =
                    vec![self.graph.real(if *operator == Operator::Add { zero } else { 1.0 })];
                for (i, item) in items.iter().enumerate() {
                    let numbers = self.numbers(item, ty)?;
                    totals = if i == 0 {
                        numbers
                    } else {
                        totals
                            .into_iter()
                            .zip(numbers)
                            .map(|(a, b)| self.graph.add(term, &[a, b]))
                            .collect()
                    };
                }
                self.assemble(totals, ty)?
            }
            (Op::Method { name, opaque: false, .. }, [Symbol::List(items), rest @ ..]) => {
                return self.iterate(name.bare(), items.to_vec(), rest);
            }
            (Op::Convert(container), [Symbol::List(items), closure]) => {
                let mut converted = Vec::new();
                for item in items.iter() {
                    converted.push(match (container, item) {
                        (Container::Matrix(..), Symbol::List(_)) => {
                            self.collection(code, vec![item.clone(), closure.clone()])?
                        }
                        _ => self.apply(closure, vec![item.clone()])?,
                    });
                }
                Symbol::list(converted)
            }
            (Op::Method { .. } | Op::Convert(_) | Op::Total(..), _) => {
                return Err(Cause::NotConstant.into());
            }
            _ => {
                return Err(Cause::CoreFunction.into());
            }
        })
    }

    fn iterate(&mut self, name: &str, items: Vec<Symbol>, args: &[Symbol]) -> Outcome {
        let pair = |a: Symbol, b: &Symbol| Symbol::list(vec![a, b.clone()]);
        Ok(Symbol::list(match (name, args) {
            (
                "iter" | "into_iter" | "copied" | "cloned" | "clone" | "collect" | "to_vec"
                | "as_slice",
                [],
            ) => items,
            ("len" | "count", []) => return Ok(self.integer(items.len() as i64)),
            ("rev", []) => items.into_iter().rev().collect(),
            ("enumerate", []) => items
                .iter()
                .enumerate()
                .map(|(i, item)| pair(self.integer(i as i64), item))
                .collect(),
            ("zip", [Symbol::List(others)]) => {
                items.into_iter().zip(others.iter()).map(|(a, b)| pair(a, b)).collect()
            }
            ("chain", [Symbol::List(others)]) => [items, others.to_vec()].concat(),
            ("skip", [count]) => items.into_iter().skip(self.count(count)?).collect(),
            ("take", [count]) => items.into_iter().take(self.count(count)?).collect(),
            ("step_by", [count]) => items.into_iter().step_by(self.count(count)?.max(1)).collect(),
            ("windows", [count]) => items
                .windows(self.count(count)?.max(1))
                .map(|window| Symbol::list(window.to_vec()))
                .collect(),
            ("map", [closure]) => items
                .into_iter()
                .map(|item| self.apply(closure, vec![item]))
                .collect::<Outcome<Vec<_>>>()?,
            ("fold", [start, closure]) => {
                return items
                    .into_iter()
                    .try_fold(start.clone(), |total, item| self.apply(closure, vec![total, item]));
            }
            _ => return Err(Cause::Uses(name.to_string()).into()),
        }))
    }

    /// A value that must be a real number.
    pub(super) fn real(&mut self, symbol: &Symbol) -> Result<super::Id, Obstacle> {
        self.number(symbol, Domain::Real)
    }
}

//! Values from outside a formula, and how they become its inputs.
//!
//! An input's code runs wherever the schedule puts it, not where it was written. So it must have
//! no effect, and must not run when a condition that protected it is false.

use std::collections::HashSet;

use std::rc::Rc;

use super::evaluate::Evaluator;
use super::symbol::Symbol;
use super::{Graph, Id, Term};
use crate::code::{Code, Domain, GridOp, Op};
use crate::model::{Class, Linear, LocalId, Program, Ty};
use crate::syntax::{Operator, Span};

impl Symbol {
    pub fn has_opaque(&self, test: &dyn Fn(&Code) -> bool) -> bool {
        match self {
            Self::Opaque(code) => test(code),
            Self::List(items) => items.iter().any(|item| item.has_opaque(test)),
            Self::Number(_) | Self::Closure(..) => false,
        }
    }
}

/// Whether a value of this type can be written through.
pub fn holds_mut(program: &Program, ty: &Ty) -> bool {
    let mut is_unique = |ty: &Ty| match ty {
        Ty::Struct { id, .. } => program.structs[id].fields.iter().any(|field| {
            field.ty.any(&mut |part| match part {
                Ty::Struct { lifetimes, .. } => !lifetimes.is_empty(),
                _ => matches!(part, Ty::Reference { mutable: true, .. }),
            })
        }),
        _ => matches!(ty, Ty::Reference { mutable: true, .. }),
    };
    program.inference.shape(ty).any(&mut is_unique)
}

/// `leaf`, but zero unless `guard` holds.
pub fn guarded(guard: Option<&Code>, leaf: Code) -> Code {
    let mut may_panic = |op: &Op| {
        !matches!(
            op,
            Op::Local(_) | Op::Field(..) | Op::Deref | Op::Widen | Op::ToReal | Op::Effect(_)
        ) && !matches!(op, Op::Real(_) | Op::Binary(_, Domain::Real))
    };
    let Some(guard) = guard.filter(|_| leaf.any(&mut may_panic)) else { return leaf };
    let either =
        |value, zero| Op::If(Ty::Error, Span::call_site()).of([guard.clone(), value, zero]);
    match (&leaf.op, &leaf.args[..]) {
        // An integer stays one up to its conversion, so that arithmetic on it can be exact.
        (Op::ToReal, [integer]) => Op::ToReal.of([either(integer.clone(), Code::integer(0, None))]),
        _ => either(leaf, Code::real(0.0)),
    }
}

impl Graph {
    /// The simple conditions, and their values, that follow from `condition` being `holds`.
    fn implied(&self, condition: Id, holds: bool) -> Vec<(Id, bool)> {
        let (mut pending, mut found) = (vec![(condition, holds)], Vec::new());
        let mut seen = HashSet::new();
        while let Some((id, holds)) = pending.pop() {
            match (self.nodes[id].term, &self.nodes[id].args[..], holds) {
                _ if !seen.insert(id) => {}
                (Term::Not, &[inner], _) => pending.push((inner, !holds)),
                (Term::Binary(Operator::And), &[a, b], true)
                | (Term::Binary(Operator::Or), &[a, b], false) => {
                    pending.extend([(b, holds), (a, holds)])
                }
                _ => found.push((id, holds)),
            }
        }
        found
    }
}

impl Evaluator<'_> {
    /// Runs `evaluate` as code that is reached only when `condition` is `holds`.
    pub(super) fn assuming<T>(
        &mut self,
        condition: Id,
        holds: bool,
        evaluate: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.assumptions.push((condition, holds));
        let outcome = evaluate(self);
        self.assumptions.pop();
        outcome
    }

    /// The conditions from outside the formula that hold here, as one.
    pub(super) fn guard(&self) -> Option<Code> {
        let assumptions = self.assumptions.iter().filter(|_| !self.conditions.is_empty());
        assumptions
            .flat_map(|&(condition, holds)| self.graph.implied(condition, holds))
            .filter_map(|(id, holds)| {
                let code = (**self.conditions.get(&id)?).clone();
                Some(if holds { code } else { Op::Not.of([code]) })
            })
            .reduce(|a, b| Op::Binary(Operator::And, Domain::Bool).of([a, b]))
    }

    /// The items that have been passed, each once though a loop has been written out.
    pub(super) fn distinct_items(&self) -> Vec<Code> {
        let (mut constants, mut imports) = (HashSet::new(), HashSet::new());
        let is_new = |item: &&Code| match item.op {
            Op::ConstItem(index) => constants.insert(index),
            Op::UseItem(index) => imports.insert(index),
            _ => false,
        };
        self.items.iter().filter(is_new).cloned().collect()
    }

    /// Whether `op` certainly writes. An `unchecked!` only may.
    pub(super) fn writes(&self, op: &Op) -> bool {
        match op {
            Op::Call { routine, .. } => {
                let mut signature = self.library.function(*routine).signature();
                signature.any(|ty| holds_mut(self.library.program, ty))
            }
            Op::Unchecked(..) => false,
            Op::CallClosure { writes, .. } => *writes,
            _ => op.mutates(),
        }
    }

    pub fn can_change(&self, local: LocalId) -> bool {
        self.locals[local].mutable || holds_mut(self.library.program, &self.locals[local].ty)
    }

    /// Whether `code` might give another value if it were run again, or later.
    pub fn is_unstable(&self, code: &Code) -> bool {
        code.any(&mut Op::mutates) || code.mentions(&|local| self.can_change(local))
    }

    /// `value` with its opaque parts made inputs here and now, if its type can be taken apart.
    pub(super) fn settled(&mut self, value: Symbol, ty: &Ty) -> Symbol {
        if self.of_interest.is_none() || !value.has_opaque(&|_| true) {
            return value;
        }
        let numbers = self.numbers(&value, ty).ok();
        numbers.and_then(|numbers| self.assemble(numbers, ty).ok()).unwrap_or(value)
    }

    /// An opaque array, range or iterator as the list of its items, if their number is known.
    pub(super) fn listed(&mut self, value: Symbol) -> Symbol {
        let Symbol::Opaque(code) = &value else { return value };
        let code = Rc::clone(code);
        if let Some(ty) = self.type_of(&code) {
            return self.settled(value, &ty);
        }
        match code.op {
            Op::Borrow(false) => self.evaluate(&code.args[0]).map(|inner| self.listed(inner)),
            Op::Method { .. }
            | Op::Convert(_)
            | Op::Range { .. }
            | Op::Array
            | Op::ArrayRepeat(_) => {
                let outer = self.of_interest.replace(&|op| {
                    matches!(
                        op,
                        Op::Method { .. } | Op::Binary(_, Domain::Integer) | Op::NegateInteger
                    )
                });
                let args: Result<_, _> = code.args.iter().map(|arg| self.evaluate(arg)).collect();
                self.of_interest = outer;
                args.and_then(|args| self.collection(&code, args))
            }
            _ => return value,
        }
        .ok()
        .filter(|found| matches!(found, Symbol::List(_)))
        .unwrap_or(value)
    }

    /// Whether `code` is known not to be a reference. A list lends its items as they are, so a
    /// `*` may meet one that is not.
    pub(super) fn is_value(&self, code: &Code) -> bool {
        match code.op {
            Op::Binary(..)
            | Op::Negate
            | Op::NegateInteger
            | Op::Power(_)
            | Op::Powi
            | Op::Math(_)
            | Op::ToReal
            | Op::Widen
            | Op::Total(..) => true,
            Op::Block => code.args.last().is_some_and(|tail| self.is_value(tail)),
            Op::Effect(position) => self.is_value(&self.effects[position].code),
            _ => self.type_of(code).is_some_and(|ty| {
                !matches!(
                    self.library.program.inference.outer(&ty),
                    Ty::Reference { .. } | Ty::Error
                )
            }),
        }
    }

    /// The type of `code`, where it is evident.
    pub(super) fn type_of(&self, code: &Code) -> Option<Ty> {
        let program = self.library.program;
        Some(match &code.op {
            Op::Local(local) => self.locals.get(*local)?.ty.clone(),
            Op::Const(index) => program.consts[*index].ty.clone(),
            Op::Call { routine, .. } => self.library.function(*routine).result.clone(),
            Op::If(ty, _) | Op::Unchecked(_, ty) => ty.clone(),
            Op::Effect(position) => self.type_of(&self.effects[*position].code)?,
            Op::Grid(GridOp::Function(Linear::Product | Linear::Transpose), _) => return None,
            Op::Grid(GridOp::Function(function), _)
                if !matches!(
                    function,
                    Linear::Cross | Linear::ComponentMul | Linear::Normalize
                ) =>
            {
                Ty::dimensionless(Class::Real)
            }
            Op::Grid(_, grids) => grids[0].filled_with(Ty::dimensionless(Class::Real)),
            Op::Deref | Op::Field(..) | Op::Index => {
                match (&code.op, program.inference.referent(&self.type_of(&code.args[0])?)) {
                    (Op::Deref, target) => target,
                    (Op::Field(i, _), Ty::Tuple(parts)) => parts.get(*i)?.clone(),
                    (Op::Field(i, _), Ty::Struct { id, .. }) => {
                        program.structs[&id].fields[*i].ty.clone()
                    }
                    (Op::Index, Ty::Of(_, item))
                        if !matches!(code.args[1].op, Op::Range { .. }) =>
                    {
                        (*item).clone()
                    }
                    _ => return None,
                }
            }
            _ => return None,
        })
    }
}

//! Running code symbolically.

use std::collections::HashMap;
use std::rc::Rc;

use super::opaque::guarded;
use super::symbol::{Layer, Step, Symbol, layer, take_apart};
use super::{Formula, Graph, Id, Library, Obstacle, Term};
use crate::code::{Code, Domain, Op};
use crate::model::{Local, LocalId, Math, Ty};
use crate::syntax::{Comparison, Operator};

/// Why evaluation gave no value.
pub enum Stop {
    /// Control left by `return` or `panic!`.
    Left,
    Blocked(Obstacle),
}

impl<T: Into<Obstacle>> From<T> for Stop {
    fn from(obstacle: T) -> Self {
        Self::Blocked(obstacle.into())
    }
}

pub type Outcome<T = Symbol> = Result<T, Stop>;

pub struct Evaluator<'l> {
    pub library: &'l Library<'l>,
    pub locals: &'l [Local],
    pub graph: Graph,
    pub values: HashMap<LocalId, Result<Symbol, Obstacle>>,
    /// If set, code that mentions none of `values` and has no operation that this accepts is left
    /// opaque.
    pub of_interest: Option<&'l dyn Fn(&Op) -> bool>,
    /// The code of each input that an opaque value has become.
    pub leaves: Vec<Code>,
    pub has_checks: bool,
    /// The locals that have been bound, so that they can be forgotten again.
    pub bound: Vec<LocalId>,
    /// Each assignment's earlier value, so that a branch can be undone.
    pub journal: Vec<(LocalId, Symbol)>,
    /// The conditions of the enclosing branches.
    pub path: Vec<Id>,
    /// Those and the left sides of `&&` and `||`, with their values, also outside a closure.
    pub assumptions: Vec<(Id, bool)>,
    /// The code of each condition that is opaque.
    pub conditions: HashMap<Id, Rc<Code>>,
    /// Each `return` so far and when it is reached; `None` where one is not allowed.
    pub exits: Option<Vec<(Id, Symbol)>>,
    steps: usize,
}

impl<'l> Evaluator<'l> {
    pub fn new(library: &'l Library<'l>, locals: &'l [Local]) -> Self {
        Self {
            library,
            locals,
            graph: Graph::default(),
            values: HashMap::new(),
            of_interest: None,
            leaves: Vec::new(),
            has_checks: false,
            bound: Vec::new(),
            journal: Vec::new(),
            path: Vec::new(),
            assumptions: Vec::new(),
            conditions: HashMap::new(),
            exits: None,
            steps: 0,
        }
    }

    /// The value of a function's or closure's body, whichever way it is left.
    pub fn body(&mut self, code: &Code) -> Result<Symbol, Obstacle> {
        let (outer, path) = (self.exits.replace(Vec::new()), std::mem::take(&mut self.path));
        let outcome = self.evaluate(code);
        let mut exits = std::mem::replace(&mut self.exits, outer).unwrap_or_default();
        self.path = path;
        let last = match outcome {
            Ok(value) => value,
            Err(Stop::Left) => exits.pop().ok_or("it always panics")?.1,
            Err(Stop::Blocked(obstacle)) => return Err(obstacle),
        };
        exits
            .into_iter()
            .rev()
            .try_fold(last, |later, (reached, value)| self.select(reached, &value, &later))
    }

    pub fn evaluate(&mut self, code: &Code) -> Outcome {
        self.steps += 1;
        if self.steps + self.graph.nodes.len() > self.library.max_steps {
            return Err("it is too large once its loops and calls are written out".into());
        }
        if let Some(of_interest) = self.of_interest
            && !code.args.is_empty()
            && !code.any(&mut |op| {
                of_interest(op)
                    || matches!(op, Op::Closure { .. } | Op::Return | Op::Let(..))
                    || matches!(op, Op::Break(_) | Op::Continue(_) | Op::Assert { .. })
                    || self.writes(op)
                    || op.locals().iter().any(|local| self.values.contains_key(local))
            })
        {
            return Ok(Symbol::Opaque(Rc::new(code.clone())));
        }
        match &code.op {
            Op::Block => {
                code.args.iter().try_fold(Symbol::UNIT, |_, statement| self.evaluate(statement))
            }
            Op::If(ty, _) => self.conditional(&code.args, ty),
            Op::Binary(operator, Domain::Bool) => self.short_circuit(*operator, &code.args),
            Op::Let(..)
            | Op::Assign(..)
            | Op::For(..)
            | Op::Return
            | Op::Assert { .. }
            | Op::ConstItem(_) => self.statement(code).map(|()| Symbol::UNIT),
            Op::Closure { moves, .. }
                if code.any(&mut Op::mutates)
                    || (*moves && code.mentions(&|local| self.locals[local].mutable)) =>
            {
                Err("it has a closure that changes or copies a variable".into())
            }
            Op::Closure { .. } => Ok(Symbol::Closure(Rc::new(code.clone()))),
            Op::Local(local) => match self.values.get(local) {
                Some(value) => Ok(value.clone()?),
                None => self.opaque(code, "it has a variable that is set later or is generic"),
            },
            Op::Unchecked(rust, _)
                if rust.locals.iter().any(|local| self.values.contains_key(local)) =>
            {
                Err("it has `unchecked!`".into())
            }
            Op::Unchecked(..) => self.opaque(code, "it has `unchecked!`"),
            Op::While(_) | Op::Loop(_) => Err("it has a `while` or `loop`".into()),
            Op::Break(_) | Op::Continue(_) => Err("it has a `break` or `continue`".into()),
            Op::Match(_) | Op::Option => Err("it has a `match` or an `Option`".into()),
            _ if code.op.mutates() && !matches!(code.op, Op::Call { .. }) => {
                Err("it changes a value through a reference or method".into())
            }
            _ => {
                let args =
                    code.args.iter().map(|arg| self.evaluate(arg)).collect::<Outcome<Vec<_>>>()?;
                self.operation(code, args)
            }
        }
    }

    fn opaque(&self, code: &Code, otherwise: &str) -> Outcome {
        if self.of_interest.is_some() {
            Ok(Symbol::Opaque(Rc::new(code.clone())))
        } else {
            Err(otherwise.into())
        }
    }

    /// An operation whose arguments have been evaluated.
    fn operation(&mut self, code: &Code, mut args: Vec<Symbol>) -> Outcome {
        let term = match &code.op {
            Op::Real(value) => Term::Real(value.to_bits()),
            Op::Integer(digits, _) => {
                Term::Real(digits.parse::<f64>().unwrap_or_default().to_bits())
            }
            Op::Bool(value) => Term::Bool(*value),
            Op::Deref | Op::Borrow(false) | Op::Widen if matches!(args[0], Symbol::Opaque(_)) => {
                return Ok(self.within(&code.op, args.remove(0)));
            }
            Op::Deref | Op::Borrow(false) | Op::Widen => return Ok(args.remove(0)),
            Op::ToReal => return Ok(Symbol::Number(self.number(&args[0], Domain::Integer)?)),
            Op::Tuple | Op::Array | Op::Vec => return Ok(Symbol::List(args)),
            Op::Const(index) => {
                return match self.library.constant(*index) {
                    Ok(formula) => {
                        self.inline(&formula, &[], &self.library.program.consts[*index].ty)
                    }
                    Err(obstacle) => self.opaque(code, &obstacle),
                };
            }
            Op::Call { routine, .. } => return self.call(*routine, &args),
            Op::CallClosure { .. } => return self.apply(&args[0].clone(), args.split_off(1)),
            Op::Derivative { variable, order, of, ty, .. } => {
                return self.derivative(&args[0], *variable, *order, of, ty);
            }
            Op::Grid(op, grids) => return self.grid(*op, grids, &args),
            Op::Negate => Term::Negate,
            Op::Not => Term::Not,
            Op::Binary(operator, _) => Term::Binary(*operator),
            Op::Compare(comparison, Domain::Real | Domain::Integer) => Term::Compare(*comparison),
            Op::Power(power) => Term::Power(*power),
            Op::Powi => Term::Math(Math::Powf),
            Op::Math(function) if function.rule() != crate::model::Rule::Order => {
                Term::Math(*function)
            }
            _ => return self.collection(code, args),
        };
        let domain = |i: usize| match code.op {
            Op::Binary(_, domain) | Op::Compare(_, domain) => domain,
            Op::Not => Domain::Bool,
            Op::Powi if i == 1 => Domain::Integer,
            _ => Domain::Real,
        };
        let ids = args
            .iter()
            .enumerate()
            .map(|(i, arg)| self.number(arg, domain(i)))
            .collect::<Result<Vec<_>, _>>()?;
        self.require_exact(&code.op, &ids)?;
        Ok(Symbol::Number(self.arithmetic(&code.op, term, &ids)))
    }

    /// Integers are held as reals, which round above 2^53. That is harmless except to a remainder.
    pub(super) fn require_exact(&self, op: &Op, ids: &[Id]) -> Result<(), Obstacle> {
        const EXACT: f64 = (1u64 << 53) as f64;
        let is_exact = |id: &Id| self.graph.value(*id).is_some_and(|value| value.abs() < EXACT);
        match op {
            Op::Binary(Operator::Remainder, Domain::Integer) if !ids.iter().all(is_exact) => {
                Err("it takes the remainder of an integer that is not a small constant".into())
            }
            _ => Ok(()),
        }
    }

    pub(super) fn arithmetic(&mut self, op: &Op, term: Term, ids: &[Id]) -> Id {
        let graph = &mut self.graph;
        match (op, ids) {
            (Op::Binary(Operator::Divide, Domain::Integer), _) => {
                let quotient = graph.add(term, ids);
                graph.add(Term::Math(Math::Trunc), &[quotient])
            }
            (Op::Powi, &[base, exponent]) if graph.value(exponent).is_some() => {
                graph.add(Term::Power(graph.value(exponent).unwrap_or(1.0) as i64), &[base])
            }
            (Op::Math(Math::Clamp), &[x, low, high]) => {
                [(Comparison::Less, low), (Comparison::Greater, high)].into_iter().fold(
                    x,
                    |x, (comparison, bound)| {
                        let is_beyond = graph.add(Term::Compare(comparison), &[x, bound]);
                        graph.add(Term::Select, &[is_beyond, bound, x])
                    },
                )
            }
            _ => graph.add(term, ids),
        }
    }

    /// An opaque value with one more operation around it.
    pub fn within(&self, op: &Op, symbol: Symbol) -> Symbol {
        match symbol {
            Symbol::Opaque(code) if matches!(op, Op::Deref) && self.is_value(&code) => {
                Symbol::Opaque(code)
            }
            Symbol::Opaque(code) => Symbol::Opaque(Rc::new(op.clone().of([(*code).clone()]))),
            other => other,
        }
    }

    pub fn input(leaves: &mut Vec<Code>, graph: &mut Graph, code: Code) -> Id {
        leaves.push(code);
        graph.add(Term::Input(leaves.len() - 1), &[])
    }

    pub fn number(&mut self, symbol: &Symbol, domain: Domain) -> Result<Id, Obstacle> {
        let Symbol::Opaque(code) = symbol else {
            return if let Symbol::Number(id) = symbol {
                Ok(*id)
            } else {
                Err("it indexes a matrix with one number".into())
            };
        };
        let leaf = match domain {
            Domain::Bool => Op::ToReal.of([Op::ToInteger("u8").of([(**code).clone()])]),
            Domain::Integer => Op::ToReal.of([(**code).clone()]),
            _ => (**code).clone(),
        };
        let leaf = guarded(self.guard().as_ref(), leaf);
        let input = Self::input(&mut self.leaves, &mut self.graph, leaf);
        if domain != Domain::Bool {
            return Ok(input);
        }
        let condition = self.graph.is_positive(input);
        if !code.any(&mut Op::mutates) {
            self.conditions.insert(condition, code.clone());
        }
        Ok(condition)
    }

    /// The numbers of a value of type `ty`, in order.
    pub fn numbers(&mut self, symbol: &Symbol, ty: &Ty) -> Result<Vec<Id>, Obstacle> {
        let mut numbers = Vec::new();
        self.collect(symbol, ty, None, &mut numbers).map(|()| numbers)
    }

    fn collect(
        &mut self,
        symbol: &Symbol,
        ty: &Ty,
        row: Option<usize>,
        numbers: &mut Vec<Id>,
    ) -> Result<(), Obstacle> {
        match (symbol, layer(self.library.program, ty, row)?) {
            (Symbol::Opaque(code), _) => {
                let (guard, referent) = (self.guard(), self.library.program.inference.referent(ty));
                let ty = if self.is_value(code) { &referent } else { ty };
                let parts = take_apart(
                    self.library.program,
                    &mut self.graph,
                    ty,
                    (**code).clone(),
                    &mut |graph, code| {
                        Self::input(&mut self.leaves, graph, guarded(guard.as_ref(), code))
                    },
                )?;
                self.collect(&parts, ty, row, numbers)?;
            }
            (Symbol::Number(id), Layer::Bool) => numbers.push(self.graph.indicator(*id)),
            (Symbol::Number(id), Layer::Real | Layer::Integer) => numbers.push(*id),
            (Symbol::List(items), Layer::Parts(parts)) if items.len() == parts.len() => {
                for (i, (item, (ty, step))) in items.iter().zip(&parts).enumerate() {
                    self.collect(item, ty, matches!(step, Step::Row).then_some(i), numbers)?;
                }
            }
            _ => return Err("it has a value that cannot be taken apart".into()),
        }
        Ok(())
    }

    /// A value of type `ty` from its numbers.
    pub(super) fn assemble(&mut self, numbers: Vec<Id>, ty: &Ty) -> Outcome {
        let mut numbers = numbers.into_iter();
        Ok(take_apart(self.library.program, &mut self.graph, ty, Code::real(0.0), &mut |_, _| {
            numbers.next().unwrap_or_default()
        })?)
    }

    fn inline(&mut self, formula: &Formula, inputs: &[Id], ty: &Ty) -> Outcome {
        self.has_checks |= formula.has_checks;
        self.steps += formula.graph.nodes.len();
        let outputs = self.graph.inline(formula, inputs);
        self.assemble(outputs, ty)
    }

    fn call(&mut self, routine: usize, args: &[Symbol]) -> Outcome {
        let function = self.library.function(routine);
        let formula = self.library.formula(routine).map_err(|obstacle| {
            match obstacle.strip_prefix("it ") {
                Some(cause) => format!("`{}` {cause}", function.header.name),
                None => obstacle,
            }
        })?;
        let mut inputs = Vec::new();
        for (i, (arg, parameter)) in args.iter().zip(&function.parameters).enumerate() {
            // A receiver may or may not be a reference; its fields are reached the same way.
            let ty = if i == 0 && function.is_method() {
                self.library.program.inference.referent(&parameter.ty)
            } else {
                parameter.ty.clone()
            };
            inputs.extend(self.numbers(arg, &ty)?);
        }
        self.inline(&formula, &inputs, &function.result)
    }

    pub fn apply(&mut self, closure: &Symbol, args: Vec<Symbol>) -> Outcome {
        let Symbol::Closure(code) = closure else {
            return Err("it calls a closure that does not use the variable directly".into());
        };
        if let Op::Closure { parameters, .. } = &code.op {
            parameters
                .iter()
                .zip(args)
                .try_for_each(|((pattern, _), arg)| self.bind(pattern, arg))?;
        }
        Ok(self.body(&code.args[0])?)
    }

    fn derivative(
        &mut self,
        value: &Symbol,
        variable: LocalId,
        order: u32,
        of: &Ty,
        ty: &Ty,
    ) -> Outcome {
        let by = self.values.get(&variable).ok_or("the variable is out of reach")?.clone()?;
        let (variables, values) =
            (self.numbers(&by, &self.locals[variable].ty)?, self.numbers(value, of)?);
        let slopes = variables.into_iter().flat_map(|variable| {
            (0..order).fold(values.clone(), |values, _| self.graph.derive(&values, variable))
        });
        let slopes = slopes.collect();
        self.assemble(slopes, ty)
    }
}

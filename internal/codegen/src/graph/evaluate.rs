//! Running code symbolically.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::effects::Effect;
use super::opaque::guarded;
use super::symbol::{Layer, MAX_ELEMENTS, Step, Symbol, layer, take_apart};
use super::{Check, Formula, Graph, Id, Library, Origin, Term};
use crate::code::{Code, Domain, Op, RoutineId};
use crate::diagnostic::{Cause, Obstacle};
use crate::model::{LocalId, Locals, Math, Ty};
use crate::syntax::{Comparison, Operator};

/// A value with more parts than this, as a large grid has, is not written out.
const MAX_PARTS: usize = 16 * MAX_ELEMENTS;
/// Visiting this many parts of a value takes about as long as one operation.
const PARTS_PER_STEP: usize = 32;
/// A higher power is not multiplied out.
const MAX_POWER: f64 = i32::MAX as f64;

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
    pub locals: &'l Locals,
    pub graph: Graph,
    pub values: HashMap<LocalId, Result<Symbol, Obstacle>>,
    /// If set, code that mentions none of `values` and has no operation that this accepts is left
    /// opaque.
    pub of_interest: Option<&'l dyn Fn(&Op) -> bool>,
    /// The code of each input that an opaque value has become.
    pub leaves: Vec<Code>,
    pub checks: Vec<Check>,
    /// The conditions of `checks`, so that none is made twice.
    pub checked: HashSet<(Id, Origin)>,
    pub has_lost_checks: bool,
    /// Whether opaque code that has an effect goes to `effects`.
    pub collects_effects: bool,
    pub effects: Vec<Effect>,
    /// The `const`s and `use`s that have been passed, which opaque code may name.
    pub items: Vec<Code>,
    /// The condition that no `return` so far has been taken.
    pub stays: Option<Id>,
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
    pub fn new(library: &'l Library<'l>, locals: &'l Locals) -> Self {
        Self {
            library,
            locals,
            graph: Graph::default(),
            values: HashMap::new(),
            of_interest: None,
            leaves: Vec::new(),
            checks: Vec::new(),
            checked: HashSet::new(),
            has_lost_checks: false,
            collects_effects: false,
            effects: Vec::new(),
            items: Vec::new(),
            stays: None,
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
        let stays = self.stays;
        let outcome = self.evaluate(code);
        self.stays = stays;
        let mut exits = std::mem::replace(&mut self.exits, outer).unwrap_or_default();
        self.path = path;
        let last = match outcome {
            Ok(value) => value,
            Err(Stop::Left) => exits.pop().ok_or(Cause::AlwaysPanics)?.1,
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
            return Err(Cause::TooLarge.into());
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
            return Ok(self.left_as_code(code));
        }
        match &code.op {
            Op::Block => {
                code.args.iter().try_fold(Symbol::unit(), |_, statement| self.evaluate(statement))
            }
            Op::If(ty, _) => self.conditional(&code.args, ty),
            Op::Binary(operator, Domain::Bool) => self.short_circuit(*operator, &code.args),
            Op::Let(..)
            | Op::Assign(..)
            | Op::For(..)
            | Op::Return
            | Op::Assert { .. }
            | Op::ConstItem(_)
            | Op::UseItem(_) => self.statement(code).map(|()| Symbol::unit()),
            Op::Index if code.args[1].any(&mut |op| matches!(op, Op::Assign(..))) => {
                Err(Cause::EffectInIndex.into())
            }
            Op::Closure { moves, .. } if self.has_state(code, *moves) => {
                Err(Cause::CapturingClosure.into())
            }
            Op::Closure { .. } => Ok(self.closure(code)),
            Op::Local(local) => match self.values.get(local) {
                Some(value) => Ok(value.clone()?),
                None => self.opaque(code, Cause::LateVariable.into()),
            },
            Op::Unchecked(rust, _)
                if rust.locals.iter().any(|local| self.values.contains_key(local)) =>
            {
                Err(Cause::Unchecked.into())
            }
            Op::Unchecked(..) => self.opaque(code, Cause::Unchecked.into()),
            Op::Outside(_) | Op::Verbatim(_) | Op::Default(_) | Op::Effect(_) => {
                self.opaque(code, Cause::KnownToRustc.into())
            }
            Op::While(_) | Op::Loop(_) => Err(Cause::OpenLoop.into()),
            Op::Break(_) | Op::Continue(_) => Err(Cause::Jump.into()),
            Op::Match(_) | Op::Option => Err(Cause::Match.into()),
            _ if self.writes(&code.op) && !matches!(code.op, Op::Call { .. }) => {
                Err(Cause::IndirectChange.into())
            }
            _ => {
                let args =
                    code.args.iter().map(|arg| self.evaluate(arg)).collect::<Outcome<Vec<_>>>()?;
                self.operation(code, args)
            }
        }
    }

    /// Counts the work of visiting this many parts of a value.
    pub(super) fn charge(&mut self, parts: usize) {
        self.steps += parts / PARTS_PER_STEP;
    }

    /// A value that has just been built, unless it is too large.
    pub(super) fn weighed(&mut self, value: Symbol) -> Outcome {
        let size = value.size(MAX_PARTS).ok_or(Cause::TooLarge)?;
        self.charge(size);
        Ok(value)
    }

    /// Whether a closure changes, or holds its own copy of, anything but its own variables.
    fn has_state(&self, closure: &Code, moves: bool) -> bool {
        fn changes_others(code: &Code, own: &[LocalId]) -> bool {
            let changes = match code.op {
                Op::Assign(..) => {
                    let mut root = &code.args[0];
                    while matches!(root.op, Op::Field(..) | Op::Index | Op::Widen) {
                        root = &root.args[0];
                    }
                    !matches!(root.op, Op::Local(local) if own.contains(&local))
                }
                _ => code.op.mutates(),
            };
            changes || code.args.iter().any(|arg| changes_others(arg, own))
        }
        let own = closure.bound_locals();
        changes_others(closure, &own)
            || (moves
                && closure.mentions(&|local| self.locals[local].mutable && !own.contains(&local)))
    }

    fn closure(&self, code: &Code) -> Symbol {
        let mut captures = Vec::new();
        code.any(&mut |op| {
            let known = op
                .locals()
                .iter()
                .filter_map(|local| Some((*local, self.values.get(local)?.clone())));
            captures.extend(known);
            false
        });
        Symbol::Closure(Rc::new(code.clone()), Rc::new(captures))
    }

    fn opaque(&mut self, code: &Code, otherwise: Obstacle) -> Outcome {
        if self.of_interest.is_some() { Ok(self.left_as_code(code)) } else { Err(otherwise.into()) }
    }

    /// An operation whose arguments have been evaluated.
    fn operation(&mut self, code: &Code, mut args: Vec<Symbol>) -> Outcome {
        let term = match &code.op {
            Op::Real(value) => Term::Real(value.to_bits()),
            Op::Integer(digits, _) => {
                let value = digits.parse().map_err(|_| Cause::U128)?;
                return Ok(Symbol::Number(self.graph.integer(value)));
            }
            Op::Bool(value) => Term::Bool(*value),
            Op::Deref | Op::Borrow(false) | Op::Widen if matches!(args[0], Symbol::Opaque(_)) => {
                return Ok(self.within(&code.op, args.remove(0)));
            }
            Op::Deref | Op::Borrow(false) | Op::Widen | Op::Typed(_) => return Ok(args.remove(0)),
            Op::ToInteger(ty, domain) if *ty != "u128" => {
                let id = self.number(&args[0], *domain)?;
                return Ok(Symbol::Number(match domain {
                    Domain::Bool => self.graph.indicator(id),
                    _ => self.graph.add(Term::Cast(ty, *domain == Domain::Real), &[id]),
                }));
            }
            Op::IntegerMethod(ty, name) if *ty != "u128" => {
                let ids = args
                    .iter()
                    .map(|arg| self.number(arg, Domain::Integer))
                    .collect::<Result<Vec<_>, _>>()?;
                let value = self.graph.integer_method(name.bare(), &ids);
                return Ok(Symbol::Number(value.ok_or_else(|| Cause::Uses(name.to_string()))?));
            }
            Op::CellPosition(_) => return Ok(args.remove(0)),
            Op::NegateInteger => {
                let ids = [self.graph.integer(0), self.number(&args[0], Domain::Integer)?];
                return Ok(Symbol::Number(self.graph.add(Term::Whole(Operator::Subtract), &ids)));
            }
            Op::ToReal => return Ok(Symbol::Number(self.number(&args[0], Domain::Integer)?)),
            Op::Tuple | Op::Array | Op::Vec => return self.weighed(Symbol::list(args)),
            Op::Const(index) => {
                return match self.library.constant(*index) {
                    Ok(formula) => {
                        self.inline(&formula, &[], &self.library.program.consts[*index].ty)
                    }
                    Err(obstacle) => self.opaque(code, obstacle),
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
            Op::Mask(comparison) => Term::Compare(*comparison),
            Op::Select => Term::Select,
            Op::Power(power) => Term::Power(*power),
            Op::Powi => Term::Math(Math::Powf),
            Op::Math(function) if !function.rule().orders() => Term::Math(*function),
            Op::Field(..) | Op::Index => return self.collection(code, args),
            _ => return self.collection(code, args).and_then(|value| self.weighed(value)),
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
        Ok(Symbol::Number(self.arithmetic(&code.op, term, &ids)))
    }

    pub(super) fn arithmetic(&mut self, op: &Op, term: Term, ids: &[Id]) -> Id {
        if let Op::Binary(Operator::Divide | Operator::Remainder, Domain::Integer) = op {
            let zero = self.graph.integer(0);
            let fails = self.graph.compare_integers(Comparison::Equal, ids[1], zero);
            self.check(Check {
                fails,
                message: "attempt to divide by zero".into(),
                origin: Origin::Division,
            });
        }
        let graph = &mut self.graph;
        match (op, ids) {
            (Op::Binary(operator, Domain::Integer), _) => graph.add(Term::Whole(*operator), ids),
            (Op::Compare(comparison, Domain::Integer), &[a, b]) => {
                graph.compare_integers(*comparison, a, b)
            }
            (Op::Powi, &[base, exponent]) => match graph.value(exponent) {
                Some(power) if power.abs() <= MAX_POWER => {
                    graph.add(Term::Power(power as i64), &[base])
                }
                _ => graph.add(term, ids),
            },
            (Op::Math(Math::Clamp), &[x, low, high]) => {
                // `f64::clamp` panics on bounds out of order, which a lane cannot.
                let (is_ordered, nan) = (
                    graph.add(Term::Compare(Comparison::LessEqual), &[low, high]),
                    graph.real(f64::NAN),
                );
                let x = graph.add(Term::Select, &[is_ordered, x, nan]);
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
                Err(Cause::FlatMatrixIndex.into())
            };
        };
        let leaf = match domain {
            Domain::Bool => {
                Op::ToReal.of([Op::ToInteger("u8", Domain::Bool).of([(**code).clone()])])
            }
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
        self.collect(symbol, ty, None, &mut numbers)?;
        // Each is looked up in the graph by whatever wants it.
        self.charge(4 * numbers.len());
        Ok(numbers)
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
            _ => return Err(Cause::OpaqueValue.into()),
        }
        Ok(())
    }

    /// A value of type `ty` from its numbers.
    pub(super) fn assemble(&mut self, numbers: Vec<Id>, ty: &Ty) -> Outcome {
        let (mut numbers, mut is_short) = (numbers.into_iter(), false);
        let mut next = |graph: &mut Graph, _| {
            numbers.next().unwrap_or_else(|| {
                is_short = true;
                graph.real(f64::NAN)
            })
        };
        let value =
            take_apart(self.library.program, &mut self.graph, ty, Code::real(0.0), &mut next)?;
        if is_short { Err(Cause::OpaqueValue.into()) } else { Ok(value) }
    }

    fn inline(&mut self, formula: &Formula, inputs: &[Id], ty: &Ty) -> Outcome {
        self.has_lost_checks |= formula.has_lost_checks;
        self.steps += formula.graph.nodes.len();
        let mut outputs = self.graph.inline(formula, inputs);
        for check in formula.checks_at(outputs.split_off(formula.outputs.len())) {
            self.check(check);
        }
        self.assemble(outputs, ty)
    }

    fn call(&mut self, routine: RoutineId, args: &[Symbol]) -> Outcome {
        let function = self.library.function(routine);
        let formula = self
            .library
            .formula(routine)
            .map_err(|obstacle| obstacle.within(&function.header.name.text))?;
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
        let Symbol::Closure(code, captures) = closure else {
            return Err(Cause::IndirectClosure.into());
        };
        let outer: Vec<_> = captures
            .iter()
            .map(|(local, value)| (*local, self.values.insert(*local, value.clone())))
            .collect();
        let value = self.run_closure(code, args);
        for (local, value) in outer.into_iter().rev() {
            match value {
                Some(value) => self.values.insert(local, value),
                None => self.values.remove(&local),
            };
        }
        Ok(value?)
    }

    fn run_closure(&mut self, code: &Code, args: Vec<Symbol>) -> Result<Symbol, Obstacle> {
        if let Op::Closure { parameters, .. } = &code.op {
            for ((pattern, _), arg) in parameters.iter().zip(args) {
                self.bind(pattern, arg)?;
            }
        }
        self.body(&code.args[0])
    }

    fn derivative(
        &mut self,
        value: &Symbol,
        variable: LocalId,
        order: u32,
        of: &Ty,
        ty: &Ty,
    ) -> Outcome {
        let by = self.values.get(&variable).ok_or(Obstacle::VariableOutOfReach)?.clone()?;
        let (variables, values) =
            (self.numbers(&by, &self.locals[variable].ty)?, self.numbers(value, of)?);
        let mut slopes = Vec::new();
        for variable in variables {
            slopes.extend(self.graph.derivatives(&values, variable, order));
            if self.graph.nodes.len() > self.library.max_steps {
                return Err(Cause::TooLarge.into());
            }
        }
        self.assemble(slopes, ty)
    }
}

//! The graphs of a block's functions, each built when first asked for.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use super::encoding::decode_formula;
use super::evaluate::Evaluator;
use super::symbol::take_apart;
use super::{Formula, Graph, Term};
use crate::code::{Code, Routine, RoutineId};
use crate::diagnostic::{Cause, Obstacle};
use crate::lower::Lowered;
use crate::model::{ConstId, Function, Program, Ty};

/// Bounds the stack over a chain of calls to functions that are defined later.
const MAX_DEPTH: usize = 32;
/// A graph may be as large as its block is long, and this much larger.
const BASE_STEPS: usize = 30_000;
const STEPS_PER_OPERATION: usize = 12;

type Built = Result<Rc<Formula>, Obstacle>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Item {
    Routine(RoutineId),
    Const(ConstId),
}

pub struct Library<'p> {
    pub program: &'p Program,
    pub lowered: Lowered,

    built: RefCell<HashMap<Item, Built>>,
    depth: Cell<usize>,
    /// Bounds the work that unrolling loops and inlining calls may take.
    pub max_steps: usize,
}

impl<'p> Library<'p> {
    pub fn new(program: &'p Program, lowered: Lowered) -> Self {
        let mut written = 0;
        for routine in lowered.routines.iter().flatten() {
            routine.body.any(&mut |_| {
                written += 1;
                false
            });
        }
        Self {
            program,
            lowered,
            built: RefCell::default(),
            depth: Cell::new(0),
            max_steps: BASE_STEPS + STEPS_PER_OPERATION * written,
        }
    }

    /// The function that a routine is, or is a copy of.
    pub fn function(&self, routine: RoutineId) -> &'p Function {
        &self.program.functions[self.lowered.origins[routine]]
    }

    pub fn formula(&self, routine: RoutineId) -> Built {
        let function = self.function(routine);
        self.remembered(Item::Routine(routine), || {
            match (&function.graph, &self.lowered.routines[routine]) {
                (Some(encoded), _) => decode_formula(encoded.as_ref().map_err(Clone::clone)?)
                    .ok_or(Cause::NotImportable.into()),
                (_, Some(found)) => self.build(found, &function.signature().collect::<Vec<_>>()),
                _ => Err(Obstacle::Reported),
            }
        })
    }

    pub fn constant(&self, index: ConstId) -> Built {
        let constant = &self.program.consts[index];
        self.remembered(Item::Const(index), || {
            match (&self.lowered.consts[index], &constant.graph) {
                (Some(found), _) => self.build(found, &[&constant.ty]),
                (_, Some(encoded)) => decode_formula(encoded.as_ref().map_err(Clone::clone)?)
                    .ok_or(Cause::NotImportable.into()),
                _ => Err(Obstacle::Reported),
            }
        })
    }

    fn remembered(&self, key: Item, build: impl FnOnce() -> Result<Formula, Obstacle>) -> Built {
        if let Some(built) = self.built.borrow().get(&key) {
            return built.clone();
        }
        if self.depth.get() == MAX_DEPTH {
            return Err(Cause::LongChain.into());
        }
        self.built.borrow_mut().insert(key, Err(Cause::Recursive.into()));
        self.depth.set(self.depth.get() + 1);
        let built = build().map(Rc::new);
        self.depth.set(self.depth.get() - 1);
        self.built.borrow_mut().insert(key, built.clone());
        built
    }

    /// `signature` is the parameters' types, then the result's.
    fn build(&self, routine: &Routine, signature: &[&Ty]) -> Result<Formula, Obstacle> {
        let mut evaluator = Evaluator::new(self, &routine.locals);
        let mut inputs = 0;
        for (pattern, ty) in routine.parameters.iter().zip(signature) {
            let symbol = take_apart(
                self.program,
                &mut evaluator.graph,
                ty,
                Code::real(0.0),
                &mut |graph, _| {
                    inputs += 1;
                    graph.add(Term::Input(inputs - 1), &[])
                },
            )?;
            evaluator.bind(pattern, symbol)?;
        }
        let value = evaluator.body(&routine.body)?;
        let outputs = evaluator.numbers(&value, signature[signature.len() - 1])?;
        let Evaluator { graph, checks, has_lost_checks, .. } = evaluator;
        let whole = Formula { graph, outputs, checks, has_lost_checks };
        let mut used = Graph::default();
        let roots = used.rebuild(&whole.graph, &whole.roots(), &mut |used, id, args| {
            used.add(whole.graph.nodes[id].term, args)
        });
        Ok(whole.moved_to(used, roots))
    }
}

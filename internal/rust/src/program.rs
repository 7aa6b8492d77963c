//! Checks each function once for each set of types that it is called with, callees first.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::body::{self, Body};
use crate::flow::{self, Given, Interface, Run, Shape};
use crate::graph::Definition;
use crate::items::{Items, Ty, Types};
use crate::problem::{Finding, Gap, Problem};
use crate::solve::Units;
use crate::source::{At, Trust};
use crate::summary::Summary;
use crate::typing::{self, Target, Typing};
use crate::walk::{ItemId, ItemKind};

/// Of the functions that wait for a callee's summary at once.
const MAX_DEPTH: usize = 20_000;
/// Of one generic function, which may call itself with ever larger types.
const MAX_INSTANCES: usize = 2_000;
const MAX_NESTED_INSTANCES: usize = 8;
/// Of a recursion through several functions.
const MAX_ROUNDS: usize = 4;

/// A function with the types of one call.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Instance {
    pub item: ItemId,
    pub arguments: Types,
    /// Whether its undeclared integers and foreign values are given quantities.
    pub carries: bool,
    /// The shape of each slice or dynamic matrix whose entries may differ in unit.
    pub shapes: Vec<(Given, Shape)>,
    /// The positions of the parameters that are bare numbers.
    pub bare: Vec<usize>,
}

impl Instance {
    pub fn new(item: ItemId, arguments: &[Ty], carries: bool, shapes: &[(Given, Shape)]) -> Self {
        let (arguments, shapes) = (arguments.iter().map(Ty::erased).collect(), shapes.to_vec());
        Self { item, arguments, carries, shapes, bare: Vec::new() }
    }

    /// The shape of a parameter. One that has none of its own is like the first vector.
    pub fn shape(&self, position: usize) -> Option<Shape> {
        let own = self.shapes.iter().find(|(own, _)| *own == (position, None));
        own.map(|(_, shape)| *shape).or(self.vector())
    }

    /// The shape of its first vector, which is most likely the state that it works on.
    pub fn vector(&self) -> Option<Shape> {
        self.shapes
            .iter()
            .map(|(_, shape)| *shape)
            .find(|[rows, columns]| *rows > 1 && *columns == 1)
    }
}

/// What checking one instance came to.
#[derive(Default)]
pub struct Verdict {
    pub summary: Option<Rc<Summary>>,
    pub findings: Vec<Finding>,
    pub gaps: Vec<(At, Gap)>,
    pub unseen: Vec<At>,
    /// Whether a declaration has a say in any of its numbers.
    pub is_declared: bool,
    pub has_numbers: bool,
    /// The undeclared functions to which it hands numbers with units.
    pub callees: Vec<ItemId>,
    pub reads: Vec<(ItemId, Option<usize>)>,
    shape: Option<(Given, Shape)>,
}

enum State {
    /// At this depth in the stack.
    Running(usize),
    Done(Verdict),
}

pub struct Program {
    pub items: Items,
    bodies: FxHashMap<ItemId, Option<Rc<Body>>>,
    states: FxHashMap<Instance, State>,
    /// The instances of each function, in the order in which they were begun.
    instances: FxHashMap<ItemId, Vec<Instance>>,
    stack: Vec<ItemId>,
    /// While a recursion is open: the depth at which it began, and what has been checked since.
    cycle: Option<(usize, Vec<Instance>)>,
}

impl Program {
    pub fn new(items: Items) -> Self {
        let (bodies, states, instances, stack) = Default::default();
        Self { items, bodies, states, instances, stack, cycle: None }
    }

    pub fn body(&mut self, item: ItemId) -> Option<Rc<Body>> {
        if let Some(known) = self.bodies.get(&item) {
            return known.clone();
        }
        let body = body::lower(&mut self.items, item);
        self.bodies.insert(item, body.clone());
        body
    }

    pub fn has_body(&mut self, item: ItemId) -> bool {
        let found = &self.items.forest.items[item];
        match found.kind {
            ItemKind::Function => found.body.is_some() && found.block.is_none(),
            _ => self.body(item).is_some(),
        }
    }

    pub fn is_bound_by_trait(&mut self, item: ItemId) -> bool {
        self.items
            .implemented_member(item)
            .is_some_and(|member| self.items.signature(member).declares)
    }

    /// The trust comment above a function or constant.
    pub fn trust(&self, item: ItemId) -> Option<&Trust> {
        let forest = &self.items.forest;
        forest.items[item].start.iter().find_map(|&start| forest.sources.trust(|| start))
    }

    /// The instance by which a function is checked on its own.
    pub fn own_instance(&mut self, item: ItemId) -> Instance {
        let generics = self.items.signature(item).generics.clone();
        Instance::new(item, &self.items.stand_ins(&generics), false, &[])
    }

    pub fn verdicts(&self, item: ItemId) -> impl Iterator<Item = &Verdict> {
        let instances = self.instances.get(&item).into_iter().flatten();
        instances.filter_map(|instance| match self.states.get(instance) {
            Some(State::Done(verdict)) => Some(verdict),
            _ => None,
        })
    }

    /// Checks an instance if that is still to do. It has no summary while it is being checked.
    pub fn summary(&mut self, instance: &Instance) -> Result<Option<Rc<Summary>>, Gap> {
        match self.states.get(instance) {
            Some(State::Done(verdict)) => {
                return verdict.summary.clone().map(Some).ok_or(Gap::Broken);
            }
            Some(&State::Running(depth)) => {
                let (start, _) = self.cycle.get_or_insert((depth, Vec::new()));
                *start = depth.min(*start);
                return Ok(None);
            }
            None => {}
        }
        let (depth, earlier) = (self.stack.len(), self.instances.entry(instance.item).or_default());
        let nested = if earlier.len() < MAX_NESTED_INSTANCES {
            0
        } else {
            self.stack.iter().filter(|item| **item == instance.item).count()
        };
        if depth > MAX_DEPTH || earlier.len() > MAX_INSTANCES || nested > MAX_NESTED_INSTANCES {
            return Err(Gap::Size);
        }
        earlier.push(instance.clone());
        self.states.insert(instance.clone(), State::Running(depth));
        self.stack.push(instance.item);
        let verdict = self.guarded_verdict(instance);
        self.states.insert(instance.clone(), State::Done(verdict));
        if let Some((start, members)) = &mut self.cycle {
            members.push(instance.clone());
            if *start == depth {
                self.settle_cycle();
            }
        }
        self.stack.truncate(depth);
        self.summary(instance)
    }

    /// Checks the members of a recursion again, each with the others' last summaries.
    fn settle_cycle(&mut self) {
        let members = self.cycle.take().map(|(_, members)| members).unwrap_or_default();
        let fingerprint =
            |verdict: &Verdict| verdict.summary.as_ref().map(|summary| summary.fingerprint());
        for round in 1..=MAX_ROUNDS {
            let mut has_changed = false;
            for member in &members {
                let mut verdict = self.guarded_verdict(member);
                let is_same = matches!(self.states.get(member), Some(State::Done(old)) if fingerprint(old) == fingerprint(&verdict));
                if !is_same && round == MAX_ROUNDS {
                    verdict.gaps.push((self.items.forest.items[member.item].at, Gap::Recursion));
                    verdict.summary = None;
                }
                has_changed |= !is_same;
                self.states.insert(member.clone(), State::Done(verdict));
            }
            if !has_changed {
                break;
            }
        }
    }

    /// A fault in the check costs one function, and fails the run.
    fn guarded_verdict(&mut self, instance: &Instance) -> Verdict {
        let (depth, at) = (self.stack.len(), self.items.forest.items[instance.item].at);
        let verdict = catch_unwind(AssertUnwindSafe(|| self.verdict(instance)));
        self.stack.truncate(depth);
        verdict.unwrap_or_else(|_| Verdict {
            findings: vec![Finding::new(at, Problem::Internal)],
            gaps: vec![(at, Gap::Broken)],
            ..Verdict::default()
        })
    }

    pub fn run(&mut self, instance: &Instance) -> Option<(Rc<Body>, Typing, Run)> {
        let (body, signature) = (self.body(instance.item)?, self.items.signature(instance.item));
        let typing =
            typing::infer(&mut self.items, instance.item, &signature, &body, &instance.arguments);
        // From here a long chain of callees takes little stack, and from inside an expression much.
        for target in typing.targets.iter() {
            if let Some(Target::Function(callee, arguments)) = target
                && arguments.is_empty()
                && *callee != instance.item
                && self.needs_summary(*callee)
            {
                let _ = self.summary(&Instance::new(*callee, &[], false, &[]));
            }
        }
        let is_trusted = self.trust(instance.item).is_some();
        let run = flow::run(self, instance, &body, &typing, is_trusted);
        Some((body, typing, run))
    }

    /// Whether a call of `item` needs more than its signature.
    fn needs_summary(&mut self, item: ItemId) -> bool {
        let signature = self.items.signature(item);
        self.has_body(item) && (!self.items.is_settled(&signature) || self.is_bound_by_trait(item))
    }

    /// Units may conflict only because a slice was taken to have one. If its entries are told
    /// apart, they get one each.
    fn verdict(&mut self, instance: &Instance) -> Verdict {
        let mut instance = instance.clone();
        loop {
            let verdict = self.verdict_as_shaped(&instance);
            let has_conflict = !verdict.findings.is_empty()
                || verdict.gaps.iter().any(|(_, gap)| *gap == Gap::Undeclared);
            let is_new = |new: Given| instance.shapes.iter().all(|(old, _)| *old != new);
            match verdict.shape {
                Some(shape) if has_conflict && is_new(shape.0) => instance.shapes.push(shape),
                _ => return verdict,
            }
            instance.shapes.sort();
        }
    }

    fn verdict_as_shaped(&mut self, instance: &Instance) -> Verdict {
        let Some((_, typing, mut run)) = self.run(instance) else { return Verdict::default() };
        let (signature, needs_summary) =
            (self.items.signature(instance.item), self.needs_summary(instance.item));
        let interface = needs_summary
            .then(|| Interface::of(&run, &signature, flow::lends(&mut self.items, instance.item)));
        let graph = std::mem::take(&mut run.graph);
        let mut units = Units::solve(&graph, &self.items.forest.sources);
        let unfinished = interface.map(|interface| units.summarise(interface));
        units.check_conversions();
        let Run { gaps, unseen, reads, shape, .. } = run;
        let mut verdict = Verdict { gaps, unseen, reads, shape, ..Verdict::default() };
        verdict.is_declared = graph.nodes.ids().any(|node| match &graph.nodes[node].definition {
            Definition::Declared(declared) => declared.is_users,
            Definition::Port(..) => units.is_declared(node),
            _ => false,
        });
        verdict.has_numbers =
            verdict.is_declared || typing.exprs.iter().any(|ty| ty.any(&mut Ty::is_float));
        let calls =
            graph.calls.iter().filter(|call| call.ports.iter().any(|&port| units.has_unit(port)));
        verdict.callees = calls.map(|call| call.callee).collect();
        if verdict.gaps.is_empty() && typing.exprs.iter().any(|ty| *ty == Ty::Broken) {
            verdict.gaps.push((self.items.forest.items[instance.item].at, Gap::Broken));
        }
        verdict.gaps.append(&mut units.gaps);
        verdict.findings = std::mem::take(&mut units.findings);
        verdict.summary = unfinished.map(|unfinished| Rc::new(unfinished.with(graph)));
        verdict
    }
}

//! Gives each number of a graph its unit, and finds the meetings at which two differ.

mod bareness;
mod blame;
mod calls;
mod choices;
mod clashes;
mod conversions;
mod echoes;
mod labels;
mod lineage;
mod marks;
mod naming;
mod repair;
mod rescale;
mod temperature;
mod transposes;
mod unit;

use std::cell::RefCell;
use std::rc::Rc;

use bareness::Bareness;
use choices::Choices;
use dimensia_core::{Overflow, Rational};
use dimensia_model::{Outcome, Solver, Term};
use rustc_hash::{FxHashMap, FxHashSet};
pub use temperature::is_offset;
pub use unit::Unit;
use unit::{Cause, Reason};

use crate::graph::{CallId, Definition, Exponent, Flow, Graph, NodeId, Operand, Role, Site, Step};
use crate::ids::List;
use crate::problem::{Finding, Gap};
use crate::source::{At, Sources};

/// What is kept of a solved function, for its callers.
#[derive(Default)]
pub struct Solution {
    graph: Graph,
    bareness: Bareness,
    choices: Choices,
    /// The conversions that only a caller's units can judge.
    suspicions: Vec<conversions::Suspicion>,
    marks: List<NodeId, marks::Mark>,
    /// The steps whose mistakes have been reported.
    failed: FxHashSet<usize>,
    /// The marks that the function gives for the marks of some arguments.
    remembered: RefCell<FxHashMap<String, Rc<marks::Passage>>>,
}

pub struct Units<'a> {
    graph: &'a Graph,
    sources: &'a Sources,
    bareness: Bareness,
    solver: Solver<Unit>,
    /// `None` for a bare number, and for a slot that nothing has reached yet.
    terms: List<NodeId, Option<Term<Unit>>>,
    choices: Choices,
    suspicions: Vec<conversions::Suspicion>,
    marks: List<NodeId, marks::Mark>,
    /// For each call, the first unknown that is its own.
    first_unknowns: FxHashMap<CallId, usize>,
    /// The step being solved.
    step: usize,
    failed: FxHashSet<usize>,
    mistakes: echoes::Mistakes,
    pub findings: Vec<Finding>,
    pub gaps: Vec<(At, Gap)>,
}

/// Two numbers that had to have one unit.
struct Meeting<'m> {
    found: Operand,
    wanted: Operand,
    site: &'m Site,
}

impl<'a> Units<'a> {
    pub fn solve(graph: &'a Graph, sources: &'a Sources) -> Self {
        let mut units = Self {
            graph,
            sources,
            bareness: Bareness::of(graph),
            solver: Solver::default(),
            terms: graph.nodes.map(|_| None),
            choices: Choices::default(),
            suspicions: Vec::new(),
            marks: List::default(),
            first_unknowns: FxHashMap::default(),
            step: 0,
            failed: FxHashSet::default(),
            mistakes: echoes::Mistakes::default(),
            findings: Vec::new(),
            gaps: Vec::new(),
        };
        for (position, step) in graph.steps.iter().enumerate() {
            units.step = position;
            match step {
                Step::Define(node) => units.define(*node),
                Step::Flow(flow) => units.flow(flow),
                Step::Derive(node, inputs) => {
                    let cause = units.cause_of(inputs);
                    units.terms[*node]
                        .iter_mut()
                        .for_each(|term| term.known.cause = term.known.cause.and(&cause));
                }
                Step::Call(call) => units.enter(*call),
                Step::Return(call) => units.leave(*call),
            }
        }
        units.check_marks();
        units
    }

    fn is_bare(&self, node: NodeId) -> bool {
        self.bareness.bare[node].is_some()
    }

    /// The unit of a number, as far as it is known. A bare number's is pure.
    pub fn term(&mut self, node: NodeId) -> Term<Unit> {
        if self.is_bare(node) {
            return Term::default();
        }
        let term = self.terms[node].take().unwrap_or_else(|| self.solver.fresh());
        let mut term = self.solver.resolve(&term).unwrap_or_else(|_| Unit::broken().into());
        self.choices.settle(&mut term.known);
        self.terms[node] = Some(term.clone());
        term
    }

    /// The unit, if no unknown and no mistake is in it.
    fn known(&mut self, node: NodeId) -> Option<Unit> {
        let term = self.term(node);
        (term.unknowns.is_empty() && !term.known.is_broken && !self.is_bare(node))
            .then_some(term.known)
    }

    /// Whether a declaration of the user's has a say in this number.
    pub fn is_declared(&mut self, node: NodeId) -> bool {
        self.term(node).known.cause.is_users()
    }

    pub fn has_unit(&self, node: NodeId) -> bool {
        !self.is_bare(node)
    }

    fn cause_of(&mut self, nodes: &[NodeId]) -> Cause {
        nodes.iter().fold(Cause::default(), |cause, &node| cause.and(&self.term(node).known.cause))
    }

    fn define(&mut self, node: NodeId) {
        let graph = self.graph;
        let at = graph.nodes[node].at;
        let term = match &graph.nodes[node].definition {
            _ if self.is_bare(node) => return,
            Definition::Slot
            | Definition::Port(..)
            | Definition::Bare(_)
            | Definition::Count(_)
            | Definition::Unseen => return,
            Definition::Declared(declared) => Ok(Unit::of(declared).into()),
            Definition::Input => Ok(self.solver.fresh()),
            Definition::Trusted => {
                let known =
                    Unit { cause: Cause::default().then(Reason::Trusted), ..Unit::default() };
                Ok(Term { known, ..self.solver.fresh() })
            }
            Definition::Broken => Ok(Unit::broken().into()),
            Definition::Sum(terms) => Ok(self.sum(node, terms)),
            Definition::Product(a, b, _) => self.product(node, a, b),
            Definition::Power(base, exponent) => self.power(base, exponent),
            Definition::Pure(inputs) => {
                let is_broken = inputs.iter().any(|&input| self.term(input).known.is_broken);
                Ok(Unit { cause: self.cause_of(inputs), is_broken, ..Unit::default() }.into())
            }
            Definition::Total(each) | Definition::Bits(each) => Ok(self.term(each.node)),
            Definition::Rounded(operand, is_excused) => Ok(self.rounded(operand, *is_excused)),
        };
        self.terms[node] = Some(term.unwrap_or_else(|_| {
            self.gaps.push((at, Gap::Size));
            Unit::broken().into()
        }));
    }

    fn sum(&mut self, node: NodeId, terms: &[Operand]) -> Term<Unit> {
        let counts = |term: &&Operand| {
            !self.is_bare(term.node)
                || term.is_one && self.bareness.value(term.node).is_none_or(|value| value != 0.0)
        };
        let counted: Vec<Operand> = terms.iter().filter(counts).copied().collect();
        let Some(first) = counted.iter().find(|term| !self.is_bare(term.node)).copied() else {
            return Unit::broken().into();
        };
        let mut shared = self.term(first.node);
        for term in counted.iter().filter(|term| term.node != first.node) {
            let role = if term.is_inverted { Role::Subtract } else { Role::Add };
            let (own, site) = (self.term(term.node), Site::new(term.at, role));
            if let Err(quotient) = self.equate(&own, &shared, [term.node, first.node], &site) {
                self.blame_sum(
                    node,
                    &counted,
                    Meeting { found: *term, wanted: first, site: &site },
                    quotient,
                );
                return Unit::broken().into();
            }
            shared.known.is_broken |= own.known.is_broken;
            if !shared.known.cause.is_users() {
                shared.known.cause = shared.known.cause.and(&own.known.cause);
            }
        }
        shared
    }

    fn product(&mut self, node: NodeId, a: &Operand, b: &Operand) -> Result<Term<Unit>, Overflow> {
        let [left, right] = [a, b].map(|operand| match self.bareness.bare[operand.node].clone() {
            Some(bare) => self.choices.unit_of(&bare.factors).into(),
            None => self.term(operand.node),
        });
        let mut product = left.times(&right, b.sign())?;
        self.choices.limit(&mut product.known);
        if let Some(bare) =
            [&left, &right].into_iter().zip([a, b]).find(|(_, operand)| self.is_bare(operand.node))
        {
            self.suspect(node, &bare.0.known, &product.known);
        }
        Ok(product)
    }

    fn power(&mut self, base: &Operand, exponent: &Exponent) -> Result<Term<Unit>, Overflow> {
        let exponent = match exponent {
            Exponent::Fixed(power) => return self.term(base.node).pow(*power),
            Exponent::Of(exponent) => exponent,
        };
        if let Some(power) = self.bareness.value(exponent.node).and_then(rational) {
            return self.term(base.node).pow(power);
        }
        let is_pure = [(base, Role::Base), (exponent, Role::Exponent)]
            .map(|(operand, role)| self.require_pure(operand, role));
        let cause = self.cause_of(&[base.node, exponent.node]);
        Ok(Unit { cause, is_broken: is_pure.contains(&false), ..Unit::default() }.into())
    }

    /// The result of rounding depends on the unit, so the code must say which that is.
    fn rounded(&mut self, operand: &Operand, is_excused: bool) -> Term<Unit> {
        let is_scaled = match &self.graph.nodes[self.source(operand.node)].definition {
            Definition::Product(a, b, _) => self.is_bare(a.node) || self.is_bare(b.node),
            _ => false,
        };
        let names_unit = self.known(operand.node).is_some_and(|unit| {
            unit.dimension.is_dimensionless()
                || unit.log.abs() > unit::TOLERANCE
                || !unit.choices.is_empty()
        });
        if is_excused
            || is_scaled
            || names_unit
            || self.is_on_a_scale(operand.node)
            || self.require_pure(operand, Role::Rounding)
        {
            return self.term(operand.node);
        }
        Unit::broken().into()
    }

    /// Whether an integer is one declared quantity in steps that a bare factor names, as a pixel is;
    /// or is the bits of a float.
    fn counts_in_steps(&self, mut node: NodeId) -> bool {
        let mut is_scaled = false;
        loop {
            node = match &self.graph.nodes[self.source(node)].definition {
                Definition::Bits(_) => return true,
                Definition::Rounded(operand, _) => operand.node,
                Definition::Product(a, b, _) if self.is_bare(a.node) != self.is_bare(b.node) => {
                    is_scaled = true;
                    match (self.is_bare(b.node), b.is_inverted) {
                        (true, _) => a.node,
                        (false, false) => b.node,
                        (false, true) => return false,
                    }
                }
                other => return is_scaled && matches!(other, Definition::Declared(_)),
            };
        }
    }

    /// Whether a number is declared with a unit of its own, even if that has the size of the SI's.
    fn is_on_a_scale(&self, node: NodeId) -> bool {
        matches!(&self.graph.nodes[self.source(node)].definition, Definition::Declared(found) if found.quantity.measure.unit.is_some())
    }

    fn require_pure(&mut self, operand: &Operand, role: Role) -> bool {
        let (term, site) = (self.term(operand.node), Site::new(operand.at, role));
        let outcome = self.equate(&term, &Term::default(), [operand.node; 2], &site);
        outcome.map_err(|quotient| self.blame_impure(*operand, &site, quotient)).is_ok()
            && !term.known.is_broken
    }

    fn flow(&mut self, Flow { from, to, site }: &Flow) {
        if self.is_bare(*from) {
            return;
        }
        let found = self.term(*from);
        let wanted = match &self.graph.nodes[*to].definition {
            Definition::Slot if self.terms[*to].is_none() => {
                self.terms[*to] = Some(found);
                return;
            }
            Definition::Count(_) if self.counts_in_steps(*from) => return,
            Definition::Count(declared) => Unit::of(declared).into(),
            Definition::Unseen if self.mistakes.blamed.contains_key(to) => return,
            Definition::Unseen => {
                if !self.require_pure(&Operand::new(*from, site.at), site.role.clone()) {
                    self.mistakes.blamed.insert(*to, None);
                }
                return;
            }
            _ if self.is_bare(*to) => return,
            _ => self.term(*to),
        };
        match self.equate(&found, &wanted, [*from, *to], site) {
            Ok(()) => self.ground_product(*to, site),
            Err(_) if site.role == Role::Alias => {}
            Err(quotient) => {
                let wanted = Operand::new(
                    *to,
                    self.first_inflow(*to).map_or(self.graph.nodes[*to].at, |flow| flow.site.at),
                );
                self.blame(Meeting { found: Operand::new(*from, site.at), wanted, site }, quotient);
            }
        }
    }

    /// What starts as 1 and is only ever multiplied is a pure number, not one of any unit.
    fn ground_product(&mut self, slot: NodeId, site: &Site) {
        if !matches!(site.role, Role::Loop(_) | Role::ClosureResult(_) | Role::Variable(_)) {
            return;
        }
        let Some(&first) = self.bareness.inflows[slot].first() else { return };
        let starts_as_one = matches!(&self.graph.steps[first], Step::Flow(flow) if self.bareness.value(flow.from) == Some(1.0));
        let term = self.term(slot);
        let is_its_own = |unknown| {
            self.graph.nodes.ids().all(|node| {
                !matches!(self.graph.nodes[node].definition, Definition::Input)
                    || self.terms[node].as_ref().is_none_or(|input| {
                        input.unknowns.iter().all(|(other, _)| *other != unknown)
                    })
            })
        };
        if let (true, [(unknown, _)]) = (starts_as_one && term.known.is_one(), &term.unknowns[..])
            && self.is_only_scaled(slot)
            && is_its_own(*unknown)
        {
            let _ = self.equate(&term, &Term::default(), [slot; 2], site);
        }
    }

    fn is_only_scaled(&self, slot: NodeId) -> bool {
        self.flows_into(slot).all(|flow| {
            self.is_bare(flow.from)
                || matches!(
                    self.graph.nodes[self.source(flow.from)].definition,
                    Definition::Product(..)
                )
        })
    }

    /// Makes two units equal, or gives their quotient. `by` are the numbers that have them.
    fn equate(
        &mut self,
        a: &Term<Unit>,
        b: &Term<Unit>,
        by: [NodeId; 2],
        site: &Site,
    ) -> Result<(), Box<Unit>> {
        match self.solver.equate(a, b) {
            Ok(Outcome::Solved(unknown)) => {
                if let Some(known) = self.solver.known_part_mut(unknown) {
                    known.cause = known.cause.then(Reason::Inferred(site.at, site.role.clone()));
                    self.choices.limit(known);
                }
                Ok(())
            }
            Ok(Outcome::Remains(mut quotient)) => {
                let holds = quotient.is_broken
                    || quotient.dimension.is_dimensionless()
                        && self.choices.require_one(&mut quotient, by);
                if holds { Ok(()) } else { Err(Box::new(quotient)) }
            }
            Err(_) => {
                self.gaps.push((site.at, Gap::Size));
                Ok(())
            }
        }
    }

    fn flows_into(&self, node: NodeId) -> impl Iterator<Item = &'a Flow> + use<'_, 'a> {
        let graph = self.graph;
        self.bareness.inflows[node].iter().filter_map(move |&step| match &graph.steps[step] {
            Step::Flow(flow) => Some(flow),
            _ => None,
        })
    }

    /// The flow that gave a slot or a call's argument its unit.
    fn first_inflow(&self, node: NodeId) -> Option<&'a Flow> {
        let takes =
            matches!(self.graph.nodes[node].definition, Definition::Slot | Definition::Port(..));
        self.flows_into(node).find(|flow| takes && !self.is_bare(flow.from))
    }

    /// The number that `node` is a mere copy of.
    fn source(&self, mut node: NodeId) -> NodeId {
        while let (Definition::Slot, [step]) =
            (&self.graph.nodes[node].definition, &self.bareness.inflows[node][..])
            && let Step::Flow(flow) = &self.graph.steps[*step]
            && flow.from != node
            && (flow.from < node || self.bareness.inflows[flow.from].is_empty())
        {
            node = flow.from;
        }
        node
    }
}

/// The fraction that an exponent was written as.
fn rational(value: f64) -> Option<Rational> {
    const MAX_DENOMINATOR: i64 = 1_000;
    let fits = |denominator: &i64| {
        let numerator = value * *denominator as f64;
        numerator.abs() < 1e9 && (numerator - numerator.round()).abs() < 1e-9 * *denominator as f64
    };
    let denominator = (1..=MAX_DENOMINATOR).find(fits)?;
    Rational::new((value * denominator as f64).round() as i64, denominator).ok()
}

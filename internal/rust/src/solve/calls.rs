//! Summaries: made at the end of a function, and given new unknowns at each call of it.

use std::rc::Rc;

use dimensia_model::{Term, Unknown};
use rustc_hash::FxHashMap;

use super::choices::ChoiceId;
use super::conversions::{Suspicion, is_unmistakable};
use super::unit::Reason;
use super::{Meeting, Solution, Unit, Units};
use crate::flow::Interface;
use crate::graph::{CallId, Definition, Factor, Flow, Graph, NodeId, Operand, Role, Site};
use crate::ids::List;
use crate::summary::{ANY_INPUT, Port, PortNature, Summary};

/// A summary that still lacks its function's graph, which is borrowed until the solving ends.
pub struct Unfinished {
    interface: Interface,
    ports: List<NodeId, Port>,
    groups: Vec<bool>,
    solution: Solution,
}

impl Unfinished {
    pub fn with(self, graph: Graph) -> Summary {
        let Interface { parameters, result, scaled, heap, .. } = self.interface;
        let solution = Rc::new(Solution { graph, ..self.solution });
        Summary {
            parameters,
            result,
            scaled,
            heap,
            ports: self.ports,
            groups: self.groups,
            solution,
        }
    }
}

impl Units<'_> {
    pub(super) fn enter(&mut self, id: CallId) {
        let call = &self.graph.calls[id];
        let callee = &call.summary.solution;
        let mut unknowns: FxHashMap<Unknown, Unknown> = FxHashMap::default();
        let mut choices: FxHashMap<ChoiceId, ChoiceId> = FxHashMap::default();
        let first = self.solver.fresh().unknowns[0].0.index();
        self.first_unknowns.insert(id, first);
        for (port, &node) in call.summary.ports.iter().zip(call.ports.iter()) {
            let PortNature::Inferred { term, .. } = &port.nature else { continue };
            let mut term = term.clone();
            for (unknown, _) in &mut term.unknowns {
                *unknown =
                    *unknowns.entry(*unknown).or_insert_with(|| self.solver.fresh().unknowns[0].0);
            }
            for (choice, _) in &mut term.known.choices {
                let factor = callee.choices.all[*choice].factor;
                let is_hidden = self
                    .sources
                    .place(factor.at)
                    .is_none_or(|place| self.sources.files[place.file].is_built_in);
                let factor = Factor { at: if is_hidden { call.at } else { factor.at }, ..factor };
                *choice = *choices.entry(*choice).or_insert_with(|| self.choices.add(factor));
            }
            self.terms[node] = Some(term);
        }
        for suspicion in &callee.suspicions {
            let own: Option<Vec<ChoiceId>> =
                suspicion.choices.iter().map(|choice| choices.get(choice).copied()).collect();
            let port = call
                .summary
                .ports
                .ids()
                .find(|&port| call.summary.ports[port].node == suspicion.operand);
            if let (Some(choices), Some(port)) = (own, port) {
                let node = call.results.first().copied().unwrap_or(call.ports[port]);
                self.suspicions.push(Suspicion {
                    choices,
                    log: suspicion.log,
                    operand: call.ports[port],
                    node,
                    at: call.at,
                });
            }
        }
    }

    /// A bare argument has now met whatever the others give it. If they give it nothing, and it
    /// would leave the result free to be anything, it is a factor.
    pub(super) fn leave(&mut self, id: CallId) {
        let call = &self.graph.calls[id];
        let first = self.first_unknowns[&id];
        for (port, &node) in call.summary.ports.iter().zip(call.ports.iter()) {
            let is_input = matches!(port.nature, PortNature::Inferred { is_input: true, .. });
            let Some(flow) =
                self.flows_into(node).next().filter(|_| is_input && self.is_bare(node))
            else {
                continue;
            };
            let bare = self.bareness.bare[flow.from].clone().unwrap_or_default();
            let own = self.terms[node]
                .as_ref()
                .and_then(|term| self.solver.resolve(term).ok())
                .unwrap_or_default();
            if bare.value.is_some_and(|value| value.abs() == 1.0)
                && call.summary.solution.graph.selects(port.node)
            {
                self.pass_as_pure(flow, &own);
                continue;
            }
            let Some(&(free, _)) = own.unknowns.iter().find(|(unknown, _)| unknown.index() > first)
            else {
                continue;
            };
            let results: Vec<Term<Unit>> =
                call.results.iter().map(|&result| self.term(result)).collect();
            let scales =
                |result: &Term<Unit>| result.unknowns.iter().any(|(unknown, _)| *unknown == free);
            let is_added = |result: &Term<Unit>| {
                result.unknowns == own.unknowns
                    && result.known.dimension == own.known.dimension
                    && !self.is_factor(call, node)
            };
            if bare.value != Some(0.0)
                && results.iter().any(scales)
                && !results.iter().any(is_added)
            {
                let mut factor = self.choices.unit_of(&bare.factors);
                factor.cause = factor.cause.then(Reason::Passed(flow.site.at));
                let choices: Vec<ChoiceId> =
                    factor.choices.iter().map(|(choice, _)| *choice).collect();
                let _ = self.equate(
                    &own,
                    &factor.into(),
                    [node; 2],
                    &Site::new(flow.site.at, Role::Assignment),
                );
                self.suspect_argument(call, choices);
            }
        }
    }

    /// A 1 by which a matrix picks an entry of a vector is a factor, whatever else is passed.
    fn pass_as_pure(&mut self, flow: &Flow, needed: &Term<Unit>) {
        let Err(quotient) = self.equate(&Term::default(), needed, [flow.from, flow.to], &flow.site)
        else {
            return;
        };
        let (found, wanted) =
            (Operand::new(flow.from, flow.site.at), Operand::new(flow.to, flow.site.at));
        // The port is as bare as the 1, but the message needs the unit that it was given.
        self.bareness.bare[flow.to] = None;
        self.blame(Meeting { found, wanted, site: &flow.site }, quotient);
    }

    /// Notes a conversion that is passed as a factor for the call's one other number.
    fn suspect_argument(&mut self, call: &crate::graph::Call, choices: Vec<ChoiceId>) {
        let ports = call.summary.ports.iter().zip(call.ports.iter());
        let mut others = ports.filter(|(port, node)| {
            matches!(port.nature, PortNature::Inferred { is_input: true, .. })
                && !self.is_bare(**node)
        });
        let (Some((_, &operand)), None, Some(&node)) =
            (others.next(), others.next(), call.results.first())
        else {
            return;
        };
        let product = self.term(node).known;
        let own = product.choices.iter().filter(|(choice, _)| choices.contains(choice));
        let log = own.map(|(_, log)| log).sum();
        if is_unmistakable(log) {
            self.suspicions.push(Suspicion { choices, log, operand, node, at: call.at });
        }
    }

    /// Whether the callee's result has another unit than this argument, whatever is passed.
    fn is_factor(&self, call: &crate::graph::Call, node: NodeId) -> bool {
        let unknowns = |wanted: NodeId| {
            let mut pairs = call.summary.ports.iter().zip(call.ports.iter());
            pairs.find(|(_, own)| **own == wanted).and_then(|(port, _)| match &port.nature {
                PortNature::Inferred { term, .. } => Some(&term.unknowns),
                PortNature::Fixed(_) => None,
            })
        };
        call.results.iter().all(|&result| unknowns(result) != unknowns(node))
    }

    /// What callers need to know. It is taken before the open factors are decided.
    pub fn summarise(&mut self, interface: Interface) -> Unfinished {
        let mut groups = Groups::default();
        let mut ports = List::<NodeId, Port>::default();
        for crossing in interface.ports.iter() {
            let Some(node) = crossing.node else { continue };
            let definition = &self.graph.nodes[node].definition;
            let has_inflows = self.flows_into(node).next().is_some();
            let (nature, is_written) = match (definition, &self.bareness.bare[node]) {
                (Definition::Declared(_) | Definition::Count(_) | Definition::Broken, _) => (
                    PortNature::Fixed(definition.clone()),
                    crossing.is_mutable && crossing.is_given,
                ),
                (_, Some(_)) if crossing.is_given => {
                    (PortNature::Fixed(Definition::Bare(Rc::default())), crossing.is_mutable)
                }
                (_, Some(bare))
                    if !crossing.is_lent && (bare.value.is_some() || !bare.factors.is_empty()) =>
                {
                    (PortNature::Fixed(Definition::Bare(bare.clone())), false)
                }
                (_, Some(_)) => (PortNature::Fixed(Definition::Slot), false),
                (_, None) => {
                    let term = self.term(node);
                    let is_lent = crossing.is_lent && !term.unknowns.is_empty();
                    let is_input =
                        matches!(definition, Definition::Input) || crossing.is_closures || is_lent;
                    let group = groups.of(&term, is_input, crossing.is_closures);
                    let is_written = crossing.is_given && (has_inflows || !is_input)
                        || crossing.is_closures
                        || is_lent;
                    (PortNature::Inferred { term, group, is_input }, is_written)
                }
            };
            let source = self.source_or_zero(node);
            let copy_of = ports
                .ids()
                .find(|&earlier: &NodeId| !crossing.is_given && ports[earlier].node == source);
            ports.push(Port { node, nature, is_written, copy_of });
        }
        let groups = groups.finish(&mut ports);
        let is_open = |found: &&Suspicion| {
            found
                .choices
                .iter()
                .all(|&choice| self.choices.state(choice) == (choice, super::choices::State::Open))
        };
        let exported = self
            .suspicions
            .iter()
            .filter(is_open)
            .map(|found| Suspicion { operand: self.origin(found.operand), ..found.clone() });
        let solution = Solution {
            suspicions: exported.collect(),
            choices: self.choices.clone(),
            marks: self.marks.clone(),
            failed: self.failed.clone(),
            bareness: super::Bareness {
                bare: self.bareness.bare.clone(),
                inflows: List::default(),
            },
            ..Solution::default()
        };
        Unfinished { interface, ports, groups, solution }
    }

    /// The number that `node` is a copy of, if it is not still the zero that it began as.
    fn source_or_zero(&self, mut node: NodeId) -> NodeId {
        const MAX_COPIES: usize = 8;
        for _ in 0..MAX_COPIES {
            let mut others =
                self.flows_into(node).filter(|flow| self.bareness.value(flow.from) != Some(0.0));
            match (&self.graph.nodes[node].definition, others.next(), others.next()) {
                (Definition::Slot, Some(only), None) => node = only.from,
                _ => break,
            }
        }
        node
    }

    /// The number that `node` is, apart from copies and bare factors.
    pub(super) fn origin(&self, mut node: NodeId) -> NodeId {
        loop {
            node = self.source(node);
            node = match (&self.graph.nodes[node].definition, &self.bareness.inflows[node][..]) {
                (Definition::Product(a, b, _), _) if self.is_bare(b.node) => a.node,
                (Definition::Product(a, b, _), _) if self.is_bare(a.node) && !b.is_inverted => {
                    b.node
                }
                (Definition::Port(..), [_]) => {
                    match self.first_inflow(node).filter(|flow| flow.from < node) {
                        Some(flow) => flow.from,
                        None => return node,
                    }
                }
                _ => return node,
            };
        }
    }
}

/// Ports that share unknowns stand or fall together: if only bare numbers go in, so they come out.
#[derive(Default)]
struct Groups {
    /// For each group but the first: one that it was merged into, or itself.
    parents: Vec<usize>,
    has_unit: Vec<bool>,
    by_unknown: FxHashMap<Unknown, usize>,
}

impl Groups {
    fn add(&mut self) -> usize {
        self.parents.push(self.parents.len());
        self.has_unit.push(false);
        self.parents.len() - 1
    }

    fn root(&self, mut group: usize) -> usize {
        while self.parents[group] != group {
            group = self.parents[group];
        }
        group
    }

    fn of(&mut self, term: &Term<Unit>, is_input: bool, is_closures: bool) -> usize {
        if self.parents.is_empty() {
            self.add();
        }
        let known = &term.known;
        let has_own_unit = !known.is_one() || known.is_broken || known.cause.is_trusted();
        if term.unknowns.is_empty() && !is_input && !has_own_unit && !known.cause.is_users() {
            return ANY_INPUT;
        }
        let mut group = self.add();
        for (unknown, _) in &term.unknowns {
            let other = *self.by_unknown.entry(*unknown).or_insert(group);
            let (older, newer) = (self.root(other).min(group), self.root(other).max(group));
            self.parents[newer] = older;
            self.has_unit[older] |= self.has_unit[newer];
            group = older;
        }
        self.has_unit[group] |= is_closures || has_own_unit || term.unknowns.is_empty();
        group
    }

    fn finish(mut self, ports: &mut List<NodeId, Port>) -> Vec<bool> {
        for id in ports.ids() {
            if let PortNature::Inferred { group, .. } = &mut ports[id].nature {
                *group = self.root(*group);
            }
        }
        self.has_unit.resize(self.has_unit.len().max(1), false);
        self.has_unit
    }
}

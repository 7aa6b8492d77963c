//! What a number has besides its unit: a kind, a temperature scale, and being an angle.
//!
//! These are no group, so they are carried forwards and not solved for. An undeclared function is
//! gone through again for each set of marks that it is called with.

use std::rc::Rc;

use dimensia_compiler::signatures::Kind;
use dimensia_core::Dimension;
use rustc_hash::FxHashSet;

use super::Solution;
use super::bareness::Bareness;
use super::lineage::Fork;
use super::temperature::{Misuse, Reading, Scale};
use crate::graph::{
    CallId, Declared, Definition, Exponent, Graph, NodeId, Operand, Role, Site, Step,
};
use crate::ids::List;
use crate::source::At;
use crate::summary::PortNature;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mark {
    pub kind: Option<Kind>,
    pub scale: Scale,
    pub is_angle: bool,
}

#[derive(Clone)]
pub enum Clash {
    Kinds(Kind, Kind),
    Scales(Misuse),
}

#[derive(Clone)]
pub(super) struct Fault {
    pub step: usize,
    pub site: Site,
    /// The number that is at fault, and the one that it met.
    pub nodes: [NodeId; 2],
    pub clash: Clash,
    /// Where it happens, if that is inside a callee.
    pub inside: Option<At>,
}

/// One pass through a function.
pub struct Passage {
    pub(super) marks: List<NodeId, Mark>,
    pub(super) faults: Vec<Fault>,
    /// Unless a callee had been gone through with too many sets of marks already.
    pub(super) is_complete: bool,
}

struct Marker<'a> {
    graph: &'a Graph,
    bareness: &'a Bareness,
    /// Whether each number is a temperature, where that is known.
    is_temperature: &'a dyn Fn(NodeId) -> Option<bool>,
    passage: Passage,
    step: usize,
    fork: Fork,
}

impl Mark {
    fn of(declared: &Declared) -> Self {
        let measure = &declared.quantity.measure;
        let is_angular = |text: &String| {
            ["Angle", "Angular", "deg", "rad", "rev"].iter().any(|start| text.starts_with(start))
        };
        let is_temperature = measure.dimension == Dimension::TEMPERATURE;
        Self {
            kind: measure.kind.clone(),
            scale: if is_temperature {
                Scale::Readings(vec![Reading::new(measure.offset / measure.scale, measure.weight)])
            } else {
                Scale::absolute()
            },
            is_angle: !is_temperature && measure.name.iter().chain(&measure.unit).any(is_angular),
        }
    }

    fn product() -> Self {
        Self { scale: Scale::absolute(), ..Self::default() }
    }

    fn is_plain(&self) -> bool {
        self.kind.is_none()
            && !self.is_angle
            && matches!(self.scale, Scale::Unknown | Scale::Absolute(_))
    }
}

fn merged(a: &Option<Kind>, b: &Option<Kind>) -> Result<Option<Kind>, Clash> {
    match (a, b) {
        (Some(a), Some(b)) => {
            a.merge(b).map(Some).ok_or_else(|| Clash::Kinds(a.clone(), b.clone()))
        }
        _ => Ok(a.clone().or(b.clone())),
    }
}

impl Marker<'_> {
    fn run(mut self, skipped: &FxHashSet<usize>) -> Passage {
        let graph = self.graph;
        for (position, step) in
            graph.steps.iter().enumerate().filter(|(position, _)| !skipped.contains(position))
        {
            self.step = position;
            match step {
                Step::Define(node) if self.bareness.bare[*node].is_none() => self.define(*node),
                Step::Flow(flow)
                    if self.bareness.bare[flow.from].is_none() && flow.site.role != Role::Alias =>
                {
                    self.flow(flow.from, flow.to, &flow.site)
                }
                Step::Return(call) => self.call(*call),
                _ => {}
            }
        }
        self.passage
    }

    fn fail(&mut self, site: Site, nodes: [NodeId; 2], clash: Clash) -> Mark {
        self.passage.faults.push(Fault { step: self.step, site, nodes, clash, inside: None });
        Mark::default()
    }

    fn define(&mut self, node: NodeId) {
        let (graph, marks) = (self.graph, &self.passage.marks);
        let mut mark = match &graph.nodes[node].definition {
            Definition::Declared(declared) => Mark::of(declared),
            Definition::Sum(terms) => self.sum(node, terms),
            Definition::Product(a, b, _) => {
                match [a, b].map(|operand| self.bareness.bare[operand.node].as_ref()) {
                    [None, Some(bare)] => Mark {
                        kind: None,
                        scale: marks[a.node].scale.scaled(bare.value, b.is_inverted),
                        ..marks[a.node]
                    },
                    [Some(bare), None] if !b.is_inverted => Mark {
                        kind: None,
                        scale: marks[b.node].scale.scaled(bare.value, false),
                        ..marks[b.node]
                    },
                    _ => self.product(&[a, b]),
                }
            }
            Definition::Power(base, Exponent::Fixed(_) | Exponent::Of(_)) => self.product(&[base]),
            Definition::Pure(_) => Mark::product(),
            Definition::Total(each) => {
                Mark { scale: marks[each.node].scale.total(), ..marks[each.node].clone() }
            }
            Definition::Rounded(operand, _) | Definition::Bits(operand) => {
                marks[operand.node].clone()
            }
            Definition::Port(call, port) => {
                let port = &graph.calls[*call].summary.ports[*port];
                match port.nature {
                    PortNature::Inferred { is_input: false, .. } => {
                        let mut mark = graph.calls[*call].summary.solution.marks[port.node].clone();
                        mark.scale.forget(Fork::default());
                        mark
                    }
                    _ => return,
                }
            }
            _ => return,
        };
        mark.scale.fork(&mut self.fork);
        self.passage.marks[node] = mark;
    }

    fn product(&mut self, factors: &[&Operand]) -> Mark {
        for factor in factors {
            if let Err(misuse) = self.passage.marks[factor.node].scale.as_factor() {
                return self.fail(
                    Site::new(factor.at, Role::Assignment),
                    [factor.node; 2],
                    Clash::Scales(misuse),
                );
            }
        }
        let scales = factors.iter().map(|factor| &self.passage.marks[factor.node].scale);
        Mark { scale: Scale::product(scales), ..Mark::default() }
    }

    /// The terms are taken in the order written, since an offset belongs to the one beside it.
    fn sum(&mut self, node: NodeId, terms: &[Operand]) -> Mark {
        let (graph, bareness) = (self.graph, self.bareness);
        let is_bare = |term: &Operand| bareness.bare[term.node].is_some();
        let Some(start) = terms.iter().position(|term| !is_bare(term)) else {
            return Mark::default();
        };
        let (first, is_temperature) = (&terms[start], (self.is_temperature)(node) != Some(false));
        let mut sum = self.signed(first);
        for term in terms[..start].iter().chain(&terms[start + 1..]) {
            if is_bare(term) {
                let added = bareness.value(term.node).map(|value| value * term.sign().to_f64());
                match sum.scale.shifted(added, term.is_inverted) {
                    _ if !is_temperature => {}
                    Ok(scale) => sum.scale = scale,
                    Err(misuse) => {
                        let site = Site::new(graph.nodes[node].at, Role::Add);
                        return self.fail(site, [first.node; 2], Clash::Scales(misuse));
                    }
                }
                continue;
            }
            let own = self.signed(term);
            let role = if term.is_inverted { Role::Subtract } else { Role::Add };
            let kind = match merged(&own.kind, &sum.kind) {
                Ok(kind) => kind,
                Err(clash) => {
                    return self.fail(Site::new(term.at, role), [term.node, first.node], clash);
                }
            };
            // What has held only bare numbers so far, and is added to, gathers a total.
            let gathers = sum.scale == Scale::Unknown
                && !term.is_inverted
                && matches!(graph.nodes[first.node].definition, Definition::Slot);
            let scale = if gathers && own.scale.as_factor().is_err() {
                own.scale.total()
            } else {
                sum.scale.plus(&own.scale)
            };
            sum = Mark { kind, scale, is_angle: sum.is_angle || own.is_angle };
        }
        if is_temperature { sum } else { Mark { scale: Scale::absolute(), ..sum } }
    }

    fn signed(&self, term: &Operand) -> Mark {
        let own = self.passage.marks[term.node].clone();
        if term.is_inverted { Mark { scale: own.scale.negated(), ..own } } else { own }
    }

    fn flow(&mut self, from: NodeId, to: NodeId, site: &Site) {
        let definition = &self.graph.nodes[to].definition;
        let (found, wanted) = (&self.passage.marks[from], &self.passage.marks[to]);
        let is_declared = matches!(definition, Definition::Declared(_));
        if found.is_plain() && wanted.is_plain() && (is_declared || found.scale == Scale::Unknown)
            || self.bareness.bare[to].is_some()
        {
            return;
        }
        let kind =
            if site.role == Role::Cast { Ok(None) } else { merged(&found.kind, &wanted.kind) };
        let weighs = !matches!(site.role, Role::Loop(_) | Role::Written(_))
            && (is_declared || !matches!(found.scale, Scale::Total(_)));
        let weighs = weighs
            && (is_declared
                || !matches!(site.role, Role::Variable(_) | Role::Assignment | Role::Field(_)));
        let is_angle = found.is_angle || wanted.is_angle;
        let mark = match (kind, found.scale.meet(&wanted.scale, weighs)) {
            (Ok(kind), Ok(scale)) => Mark { kind, scale, is_angle },
            (Err(clash), _) => self.fail(site.clone(), [from, to], clash),
            (_, Err(misuse)) => self.fail(site.clone(), [from, to], Clash::Scales(misuse)),
        };
        if !is_declared {
            self.passage.marks[to] = mark;
        }
    }

    fn call(&mut self, id: CallId) {
        let call = &self.graph.calls[id];
        let is_input = |port: NodeId| {
            matches!(call.summary.ports[port].nature, PortNature::Inferred { is_input: true, .. })
        };
        let mut given = Vec::new();
        for port in call.ports.ids().filter(|&port| is_input(port)) {
            let mut mark = self.passage.marks[call.ports[port]].clone();
            if matches!(mark.scale, Scale::Absolute(_))
                && (self.is_temperature)(call.ports[port]) == Some(true)
            {
                mark.scale = Scale::Readings(vec![Reading::new(0.0, None)]);
            }
            given.extend((!mark.is_plain()).then_some((port, mark)));
        }
        let Some(&(first, _)) = given.first() else { return };
        let own_forks = next_fork(&given);
        let inputs = given.into_iter().map(|(port, mark)| (call.summary.ports[port].node, mark));
        let passage = call.summary.solution.passage(inputs.collect());
        self.passage.is_complete &= passage.is_complete;
        for (port, &node) in call.summary.ports.iter().zip(call.ports.iter()) {
            if let PortNature::Inferred { is_input, .. } = port.nature
                && (!is_input || port.is_written)
            {
                let is_sound = passage.faults.is_empty();
                let mut mark =
                    if is_sound { passage.marks[port.node].clone() } else { Mark::default() };
                mark.scale.forget(own_forks);
                mark.scale.fork(&mut self.fork);
                self.passage.marks[node] = mark;
            }
        }
        if let Some(inner) = passage.faults.first() {
            let (site, inside) =
                (Site { at: call.at, ..inner.site.clone() }, inner.inside.or(Some(inner.site.at)));
            self.passage.faults.push(Fault {
                step: self.step,
                site,
                nodes: [call.ports[first]; 2],
                clash: inner.clash.clone(),
                inside,
            });
        }
    }
}

impl Solution {
    fn passage(&self, inputs: Vec<(NodeId, Mark)>) -> Rc<Passage> {
        const MAX_REMEMBERED: usize = 256;
        let key = format!("{inputs:?}");
        if let Some(known) = self.remembered.borrow().get(&key) {
            return known.clone();
        }
        if self.remembered.borrow().len() >= MAX_REMEMBERED {
            let marks = self.graph.nodes.map(|_| Mark::default());
            return Rc::new(Passage { marks, faults: Vec::new(), is_complete: false });
        }
        let passage =
            Rc::new(Passage::of(&self.graph, &self.bareness, inputs, &|_| None, &self.failed));
        self.remembered.borrow_mut().insert(key, passage.clone());
        passage
    }
}

impl Passage {
    /// Through a whole function, but for the `skipped` steps, from these marks of its inputs.
    pub(super) fn of(
        graph: &Graph,
        bareness: &Bareness,
        inputs: Vec<(NodeId, Mark)>,
        is_temperature: &dyn Fn(NodeId) -> Option<bool>,
        skipped: &FxHashSet<usize>,
    ) -> Self {
        let (mut marks, fork) = (graph.nodes.map(|_| Mark::default()), next_fork(&inputs));
        inputs.into_iter().for_each(|(node, mark)| marks[node] = mark);
        let passage = Self { marks, faults: Vec::new(), is_complete: true };
        Marker { graph, bareness, is_temperature, passage, step: 0, fork }.run(skipped)
    }
}

/// The first fork that is a callee's own, when it is given these.
fn next_fork(inputs: &[(NodeId, Mark)]) -> Fork {
    inputs.iter().map(|(_, mark)| mark.scale.next_fork()).max().unwrap_or_default()
}

//! Which numbers are bare, and what their values and factors are.
//!
//! A number is bare unless a declaration or an input reaches it, on any path and in any round of
//! a loop. So this is settled for the whole function before any unit is.

use std::rc::Rc;

use crate::graph::{Bare, CallId, Definition, Exponent, Factor, Graph, NodeId, Operand, Step};
use crate::ids::{Id, List};
use crate::summary::{ANY_INPUT, PortNature};

/// More than this are multiplied into one.
const MAX_FACTORS: usize = 8;

#[derive(Default)]
pub struct Bareness {
    pub bare: List<NodeId, Option<Rc<Bare>>>,
    /// The steps that flow into each node.
    pub inflows: List<NodeId, Vec<usize>>,
}

struct Finder<'a> {
    graph: &'a Graph,
    inflows: &'a List<NodeId, Vec<usize>>,
    /// What each would be if it were bare. A number that depends on itself has no known value.
    found: List<NodeId, Option<Rc<Bare>>>,
    unknown: Rc<Bare>,
}

impl Bareness {
    pub fn of(graph: &Graph) -> Self {
        let mut inflows = graph.nodes.map(|_| Vec::new());
        for (position, step) in graph.steps.iter().enumerate() {
            if let Step::Flow(flow) = step {
                inflows[flow.to].push(position);
            }
        }
        let mut finder = Finder {
            graph,
            inflows: &inflows,
            found: graph.nodes.map(|_| None),
            unknown: Rc::default(),
        };
        let values: List<NodeId, Rc<Bare>> =
            graph.nodes.ids().map(|node| finder.bare(node)).collect();
        let reached = reached(graph, &values);
        let bare =
            graph.nodes.ids().map(|node| (!reached[node.index()]).then(|| values[node].clone()));
        Self { bare: bare.collect(), inflows }
    }

    pub fn value(&self, node: NodeId) -> Option<f64> {
        self.bare[node].as_ref()?.value
    }
}

/// Whether each node, and after them each call's groups, has a unit.
fn reached(graph: &Graph, values: &List<NodeId, Rc<Bare>>) -> Vec<bool> {
    let mut edges: Vec<(usize, usize)> = Vec::new();
    let mut pending = Vec::new();
    for id in graph.nodes.ids() {
        match &graph.nodes[id].definition {
            Definition::Declared(_)
            | Definition::Input
            | Definition::Trusted
            | Definition::Broken => pending.push(id.index()),
            // Zero times anything is zero in every unit.
            Definition::Product(..) if values[id].value == Some(0.0) => {}
            other => edges.extend(other.operands().map(|operand| (operand.index(), id.index()))),
        }
    }
    for step in &graph.steps {
        if let Step::Flow(flow) = step
            && matches!(graph.nodes[flow.to].definition, Definition::Slot | Definition::Port(..))
        {
            edges.push((flow.from.index(), flow.to.index()));
        }
    }
    let mut count = graph.nodes.len();
    for call in graph.calls.iter() {
        let groups = call.summary.groups.iter().enumerate();
        pending.extend(groups.filter(|(_, has_unit)| **has_unit).map(|(group, _)| count + group));
        for (port, node) in call.summary.ports.iter().zip(call.ports.iter()) {
            let PortNature::Inferred { group, is_input, .. } = port.nature else { continue };
            if is_input {
                edges.extend([(node.index(), count + group), (node.index(), count + ANY_INPUT)]);
            }
            if !is_input || port.is_written {
                edges.push((count + group, node.index()));
            }
        }
        count += call.summary.groups.len();
    }
    edges.sort_unstable();
    let mut reached = vec![false; count];
    while let Some(node) = pending.pop() {
        if !std::mem::replace(&mut reached[node], true) {
            let first = edges.partition_point(|edge| edge.0 < node);
            pending
                .extend(edges[first..].iter().take_while(|edge| edge.0 == node).map(|edge| edge.1));
        }
    }
    reached
}

impl Finder<'_> {
    fn bare(&mut self, node: NodeId) -> Rc<Bare> {
        if let Some(known) = &self.found[node] {
            return known.clone();
        }
        self.found[node] = Some(self.unknown.clone());
        let (definition, at) = (&self.graph.nodes[node].definition, self.graph.nodes[node].at);
        let mut value = definition
            .value(&mut |operand| self.bare(operand).value)
            .filter(|value| !value.is_nan());
        if let Definition::Port(call, port) = definition
            && self.hands_on_zero(node, *call, *port)
        {
            value = Some(0.0);
        }
        let mut raised = |operand: &Operand, power: f64| -> Vec<Factor> {
            let factors = &self.bare(operand.node).factors;
            factors.iter().map(|factor| Factor { power: factor.power * power, ..*factor }).collect()
        };
        let factors = match definition {
            Definition::Bare(bare) => {
                self.found[node] = Some(bare.clone());
                return bare.clone();
            }
            Definition::Slot => return self.of_slot(node),
            Definition::Sum(terms) if terms.len() == 1 => Some(raised(&terms[0], 1.0)),
            Definition::Product(_, b, true) if b.is_inverted && value.is_some() => None,
            Definition::Product(a, b, _) => {
                Some([raised(a, 1.0), raised(b, b.sign().to_f64())].concat())
            }
            Definition::Power(base, Exponent::Fixed(power)) => Some(raised(base, power.to_f64())),
            Definition::Power(base, Exponent::Of(power)) => {
                let known = self.found[power.node].as_ref().and_then(|power| power.value);
                known.map(|power| {
                    let factors = &self.bare(base.node).factors;
                    factors
                        .iter()
                        .map(|factor| Factor { power: factor.power * power, ..*factor })
                        .collect()
                })
            }
            _ => None,
        };
        let bare = match (factors.filter(|factors| factors.len() <= MAX_FACTORS), value) {
            (Some(factors), _) if !factors.is_empty() || value.is_some() => {
                Rc::new(Bare { value, factors })
            }
            (None, Some(value)) => Rc::new(Bare::of(value, at)),
            _ => self.unknown.clone(),
        };
        self.found[node] = Some(bare.clone());
        bare
    }

    /// Whether `node`, which is this port of a call, is a zero that the call was given.
    fn hands_on_zero(&mut self, node: NodeId, call: CallId, port: NodeId) -> bool {
        let call = &self.graph.calls[call];
        call.summary.ports[port].copy_of.is_some_and(|given| {
            self.inflows[node].is_empty()
                && !call.summary.ports[given].is_written
                && self.of_slot(call.ports[given]).value == Some(0.0)
        })
    }

    /// A slot has a value if all that flows into it has the same.
    fn of_slot(&mut self, slot: NodeId) -> Rc<Bare> {
        let (graph, inflows) = (self.graph, self.inflows);
        let mut shared: Option<Rc<Bare>> = None;
        for &step in &inflows[slot] {
            let Step::Flow(flow) = &graph.steps[step] else { continue };
            let bare = self.bare(flow.from);
            match &shared {
                None => shared = Some(bare),
                Some(first) if first.value.is_some() && first.value == bare.value => {}
                Some(_) => return self.unknown.clone(),
            }
        }
        let bare = shared.unwrap_or_else(|| self.unknown.clone());
        self.found[slot] = Some(bare.clone());
        bare
    }
}

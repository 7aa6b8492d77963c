//! The findings of `marks`: kinds, temperature scales and angles that do not agree.

use dimensia_core::Dimension;
use rustc_hash::FxHashSet;

use super::Units;
use super::marks::{Clash, Fault, Passage};
use super::temperature::Misuse;
use crate::graph::{Definition, Flow, NodeId, Operand, Step, Subject};
use crate::ids::List;
use crate::problem::{Finding, Gap, Help, Label, Problem};
use crate::source::At;

impl Units<'_> {
    pub(super) fn check_marks(&mut self) {
        let graph = self.graph;
        let dimensions: List<NodeId, Option<bool>> = graph
            .nodes
            .ids()
            .map(|node| match graph.nodes[node].definition {
                Definition::Sum(_) | Definition::Port(..) => {
                    Some(self.known(node)?.dimension == Dimension::TEMPERATURE)
                }
                _ => None,
            })
            .collect();
        let Passage { marks, faults, is_complete } =
            Passage::of(graph, &self.bareness, Vec::new(), &|node| dimensions[node], &self.failed);
        self.marks = marks;
        if let Some(call) = graph.calls.iter().next().filter(|_| !is_complete) {
            self.gaps.push((call.at, Gap::Size));
        }
        self.check_unseen_angles();
        let mut lines_with_factors = FxHashSet::default();
        for fault in faults {
            self.failed.insert(fault.step);
            // The readings of one formula, such as a weighted mean, are one mistake.
            if let (
                Clash::Scales(Misuse::Factor(_) | Misuse::MixedDifference(_)),
                Step::Define(product),
            ) = (&fault.clash, &graph.steps[fault.step])
            {
                let is_first =
                    self.line_of(fault.site.at).is_none_or(|line| lines_with_factors.insert(line));
                self.mistakes.blamed.insert(*product, None);
                if !is_first {
                    continue;
                }
            }
            let is_declared = fault.nodes.iter().any(|&node| self.is_declared(node));
            let is_computed = !matches!(
                graph.nodes[self.source(fault.nodes[0])].definition,
                Definition::Declared(_)
            );
            let is_spoiled = self.term(fault.nodes[1]).known.is_broken;
            if is_declared && !is_spoiled && !self.is_behind_a_mistake(fault.nodes[0]) {
                self.report_mark(&fault);
                self.mistakes.blamed.extend(is_computed.then_some((fault.nodes[0], None)));
            }
        }
    }

    /// An angle is a pure number to the solver, but unseen code may take it in either unit.
    fn check_unseen_angles(&mut self) {
        let graph = self.graph;
        for (position, step) in graph.steps.iter().enumerate() {
            if let Step::Flow(flow) = step
                && matches!(graph.nodes[flow.to].definition, Definition::Unseen)
                && self.marks[flow.from].is_angle
                && !self.mistakes.blamed.contains_key(&flow.to)
                && let Some(unit) = self.known(flow.from)
            {
                self.step = position;
                self.blame_impure(
                    Operand::new(flow.from, flow.site.at),
                    &flow.site,
                    Box::new(unit),
                );
                self.mistakes.blamed.insert(flow.to, None);
            }
        }
    }

    /// Where the line that holds `at` starts.
    fn line_of(&self, at: At) -> Option<usize> {
        let place = self.sources.place(at)?;
        self.sources.files[place.file].text[..place.bytes.start].rfind('\n')
    }

    /// How to bring the one declared temperature behind `node` to a scale of this zero and size.
    fn whole_conversion(&mut self, node: NodeId, wanted: (f64, f64)) -> Option<Help> {
        let mut quantities = self.ancestors(node).into_iter().filter_map(|earlier| {
            match &self.graph.nodes[earlier].definition {
                Definition::Declared(declared) => Some(declared),
                _ => None,
            }
        });
        let (only, None) = (quantities.next()?, quantities.next()) else { return None };
        let measure = &only.quantity.measure;
        let subject = match &only.subject {
            Subject::Named(name) if !name.starts_with(char::is_numeric) => name.to_string(),
            _ => "t".into(),
        };
        let scales = [(measure.offset / measure.scale, measure.scale), wanted];
        (measure.dimension == Dimension::TEMPERATURE)
            .then_some(Help::Temperature { subject, scales })
    }

    fn report_mark(&mut self, fault: &Fault) {
        let size = self.known(fault.nodes[0]).map_or(0.0, |unit| unit.log).exp();
        let (role, text) =
            (fault.site.role.clone(), self.text(fault.site.at).filter(|_| fault.inside.is_none()));
        let mut helps = Vec::new();
        let problem = match fault.clash.clone() {
            Clash::Kinds(found, wanted) => {
                let (found, wanted) = (found.name().to_owned(), wanted.name().to_owned());
                helps.push(Help::Kind { found: found.clone(), wanted: wanted.clone() });
                Problem::Kinds { role, found, wanted }
            }
            Clash::Scales(Misuse::Factor(zero)) => {
                helps.extend(text.map(|text| Help::Absolute { text, zero }));
                Problem::ReadingAsFactor { zero }
            }
            Clash::Scales(Misuse::MixedDifference(zero)) => Problem::MixedDifference { zero },
            Clash::Scales(Misuse::OffsetAgain { added }) => Problem::OffsetAgain { added },
            Clash::Scales(Misuse::Zeros { found, wanted }) => {
                helps.push(
                    self.whole_conversion(fault.nodes[0], (wanted, size))
                        .unwrap_or(Help::Offset(found - wanted)),
                );
                Problem::Zeros { role, found, wanted, size }
            }
            Clash::Scales(Misuse::Weights { found, wanted }) => {
                Problem::Weights { role, found, wanted }
            }
            Clash::Scales(Misuse::Total(zero)) => Problem::TotalOfReadings { zero },
        };
        let mut finding = Finding { helps, ..Finding::new(fault.site.at, problem) };
        finding.labels.extend(fault.inside.map(|at| (at, Label::InsideCallee)));
        fault.nodes.into_iter().rev().for_each(|node| self.label_causes(&mut finding, node, 2));
        let made = match self.graph.steps[fault.step] {
            Step::Define(node) => vec![node],
            Step::Return(call) => self.graph.calls[call].results.clone(),
            Step::Flow(Flow { to, .. }) => vec![to],
            _ => Vec::new(),
        };
        // A reading in °F that was not converted is also 1.8 times too large.
        let mut earlier =
            self.mistakes.mis_scaled.iter().filter(|_| matches!(fault.clash, Clash::Scales(_)));
        match earlier.find(|(_, behind)| made.iter().any(|node| behind.contains(node))) {
            Some((position, _)) => self.findings[*position] = finding,
            None => _ = self.add_finding(finding, &made),
        }
    }
}

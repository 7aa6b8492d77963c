//! The second labels of a finding: the declarations behind it, and the steps between.

use super::unit::Reason;
use super::{Unit, Units};
use crate::graph::{Definition, NodeId, Role};
use crate::problem::{Finding, Label};
use crate::source::At;

const MAX_STEP_LABELS: usize = 3;

impl Units<'_> {
    /// Labels up to `count` declarations behind a number, and the steps by which it was inferred.
    pub(super) fn label_causes(&mut self, finding: &mut Finding, node: NodeId, count: usize) {
        let cause = match &self.graph.nodes[node].definition {
            Definition::Count(declared) => Unit::of(declared).cause,
            _ => self.term(node).known.cause,
        };
        let (mut declarations, mut steps) = (0, 0);
        for reason in cause.reasons() {
            match reason {
                Reason::Declared(declared) if declarations < count => {
                    declarations += 1;
                    finding.labels.push((declared.at, super::naming::label_of(&declared)));
                }
                Reason::Inferred(at, role)
                    if steps < MAX_STEP_LABELS
                        && !matches!(role, Role::Argument(..) | Role::Assignment)
                        || steps == 0 && matches!(role, Role::Argument(..)) =>
                {
                    steps += 1;
                    finding.labels.push((at, Label::Inferred(role)));
                }
                Reason::Passed(at) => finding.labels.push((at, Label::BareFactor)),
                _ => {}
            }
        }
    }

    /// Labels the declarations behind a number that are not in coherent units, if there are any.
    pub(super) fn label_scaled(&mut self, finding: &mut Finding, node: NodeId) -> bool {
        let before = finding.labels.len();
        for reason in self.term(node).known.cause.reasons() {
            if let Reason::Declared(declared) = reason
                && declared.quantity.measure.scale != 1.0
                && finding.labels.len() < before + 3
            {
                finding.labels.push((declared.at, super::naming::label_of(&declared)));
            }
        }
        finding.labels.len() > before
    }

    /// Labels the variables on the way to a number, with what each was inferred to be.
    pub(super) fn label_variables(
        &mut self,
        finding: &mut Finding,
        node: NodeId,
        is_of_units: bool,
    ) {
        let graph = self.graph;
        let is_variable = |at: At| {
            self.text(at).is_some_and(|text| text.chars().all(|c| c.is_alphanumeric() || c == '_'))
        };
        let named = |node: NodeId| {
            graph.names.iter().find(|(own, at)| *own == node && is_variable(*at)).copied()
        };
        let is_inferred = |node: &NodeId| {
            !matches!(graph.nodes[*node].definition, Definition::Input | Definition::Unseen)
        };
        let variables: Vec<_> = self
            .behind(node)
            .into_iter()
            .filter(is_inferred)
            .take(32)
            .filter_map(named)
            .take(MAX_STEP_LABELS)
            .collect();
        for (node, at) in variables {
            if self.known(node).is_some() {
                finding
                    .labels
                    .push((at, Label::Is(Some(self.quoted(at)), self.measured(node, is_of_units))));
            }
        }
    }
}

//! Telling a new mistake from the echo of an earlier one, so that one mistake gives one finding.

use dimensia_core::Rational;
use rustc_hash::{FxHashMap, FxHashSet};

use super::choices::can_have_size;
use super::{Unit, Units};
use crate::graph::{Definition, Flow, NodeId, Role, Site};
use crate::problem::{Finding, Gap, Help};
use crate::source::{At, Place};

/// Of the numbers behind a mistake that are looked at.
const MAX_BEHIND: usize = 256;

/// What is remembered of the mistakes so far.
#[derive(Default)]
pub(super) struct Mistakes {
    /// The numbers behind each mistake so far, and by how much it was out.
    pub blamed: FxHashMap<NodeId, Option<Unit>>,
    /// The same for both sides where two units differ, since the blame is then often a guess.
    opposed: FxHashMap<NodeId, Unit>,
    /// Each finding of units that differ, and the numbers behind the side that it takes to be right.
    pub doubtful: Vec<(usize, Vec<NodeId>)>,
    /// Each finding of units that differ, and the numbers behind the side that it blames.
    pub mis_scaled: Vec<(usize, Vec<NodeId>)>,
    /// The entries of vectors and matrices that are behind a mistake.
    suspects: FxHashSet<NodeId>,
    refused_calls: Vec<RefusedCall>,
}

/// A call, and the first of its arguments that did not fit.
struct RefusedCall {
    place: Place,
    at: At,
    quotient: Unit,
    /// The position of its finding.
    finding: usize,
}

impl Units<'_> {
    /// Whether a conflict is to be reported: a declaration has a part in it, and no earlier mistake does.
    pub(super) fn is_news(
        &mut self,
        nodes: &[NodeId],
        guilty: NodeId,
        quotient: &Unit,
        at: At,
    ) -> bool {
        self.failed.insert(self.step);
        if !quotient.cause.is_users() {
            self.gaps.push((at, Gap::Undeclared));
            return false;
        }
        let is_echo = |node: &NodeId| {
            let is_like = |earlier: &Unit| is_power_of(earlier, quotient);
            self.mistakes
                .blamed
                .get(node)
                .is_some_and(|earlier| earlier.as_ref().is_none_or(is_like))
                || self.mistakes.opposed.get(node).is_some_and(is_like)
        };
        let is_news = !nodes.iter().any(|&node| self.behind(node).iter().any(is_echo));
        for node in self.behind(guilty) {
            self.mistakes.blamed.entry(node).or_insert_with(|| Some(quotient.clone()));
        }
        for &side in nodes.iter().filter(|_| quotient.dimension.is_dimensionless()) {
            self.mistakes
                .opposed
                .extend(self.behind(side).into_iter().map(|node| (node, quotient.clone())));
        }
        is_news
    }

    pub(super) fn is_behind_a_mistake(&mut self, node: NodeId) -> bool {
        self.term(node).known.is_broken
            || self.mistakes.blamed.contains_key(&node)
            || self
                .behind(node)
                .iter()
                .any(|node| matches!(self.mistakes.blamed.get(node), Some(None)))
    }

    /// Whether the call has refused another argument for the same slip, as when two are swapped or
    /// several implementations may run.
    pub(super) fn repeats_a_call(&mut self, site: &Site, wanted: NodeId, quotient: &Unit) -> bool {
        let Some(place) = site.call.and_then(|call| self.sources.place(call)) else { return false };
        let is_inferred = matches!(self.graph.nodes[wanted].definition, Definition::Port(..));
        let is_repeated = |earlier: &&RefusedCall| {
            earlier.place == place && (is_inferred || is_power_of(&earlier.quotient, quotient))
        };
        let Some(earlier) = self.mistakes.refused_calls.iter().find(is_repeated) else {
            let (finding, quotient) = (self.findings.len(), quotient.clone());
            self.mistakes.refused_calls.push(RefusedCall { place, quotient, finding, at: site.at });
            return false;
        };
        let both = dimensia_model::Group::times(&earlier.quotient, quotient, Rational::ONE);
        let arguments = [earlier.at, site.at].map(|at| self.quoted(at));
        if both.is_ok_and(|both| both.is_one())
            && arguments[0] != arguments[1]
            && let Some(finding) = self.findings.get_mut(earlier.finding)
        {
            finding.helps = vec![Help::Swapped(arguments)];
        }
        true
    }

    /// Notes the entries of undeclared matrices that went into a mismatch, and tells whether any
    /// went into an earlier one. A wrong entry spoils each product by another factor.
    pub(super) fn suspect_entries(&mut self, sides: [NodeId; 2]) -> bool {
        let mut entries: Vec<NodeId> =
            sides.iter().flat_map(|&side| self.ancestors(side)).collect();
        entries.retain(|&node| {
            let is_entry = |flow: &Flow| matches!(flow.site.role, Role::Element | Role::Assignment);
            matches!(self.graph.nodes[node].definition, Definition::Slot)
                && self.bareness.value(node) != Some(0.0)
                && self.flows_into(node).any(is_entry)
        });
        let is_shared = entries.iter().any(|entry| self.mistakes.suspects.contains(entry));
        self.mistakes.suspects.extend(entries);
        is_shared
    }

    /// Adds a finding that the `guilty` numbers are wrong, and gives its position. What was blamed
    /// for differing from one of them was not at fault, and its finding goes.
    pub(super) fn add_finding(&mut self, finding: Finding, guilty: &[NodeId]) -> usize {
        let is_echo = |nodes: &[NodeId]| guilty.iter().any(|node| nodes.contains(node));
        let Some(echo) = self.mistakes.doubtful.iter().position(|(_, nodes)| is_echo(nodes)) else {
            self.findings.push(finding);
            return self.findings.len() - 1;
        };
        let position = self.mistakes.doubtful.swap_remove(echo).0;
        self.findings[position] = finding;
        position
    }

    /// `node` and the numbers that it was computed from, other than declarations and literals.
    pub(super) fn behind(&self, node: NodeId) -> Vec<NodeId> {
        let mut found = self.ancestors(node);
        found.retain(|&node| match self.graph.nodes[node].definition {
            Definition::Unseen => true,
            _ => {
                !self.is_bare(node)
                    && !matches!(
                        self.graph.nodes[self.source(node)].definition,
                        Definition::Declared(_)
                    )
            }
        });
        found
    }

    pub(super) fn ancestors(&self, node: NodeId) -> Vec<NodeId> {
        let (mut found, mut seen, mut next) = (vec![node], FxHashSet::from_iter([node]), 0);
        while next < found.len().min(MAX_BEHIND) {
            let definition = &self.graph.nodes[found[next]].definition;
            let mut earlier: Vec<NodeId> = definition.operands().collect();
            match definition {
                Definition::Slot => {
                    earlier.extend(self.flows_into(found[next]).take(8).map(|flow| flow.from))
                }
                Definition::Port(call, _) => {
                    earlier.extend(
                        self.graph.calls[*call]
                            .ports
                            .iter()
                            .take(32)
                            .flat_map(|&port| self.flows_into(port).take(1))
                            .map(|flow| flow.from),
                    );
                }
                _ => {}
            }
            found.extend(earlier.into_iter().filter(|&node| seen.insert(node)));
            next += 1;
        }
        found
    }
}

/// Whether two conflicts are out by the same factor, or by a small power of it.
fn is_power_of(earlier: &Unit, later: &Unit) -> bool {
    let powers = [(1, 1), (2, 1), (3, 1), (1, 2), (1, 3), (3, 2)]
        .into_iter()
        .flat_map(|(n, d)| [(n, d), (-n, d)]);
    powers.filter_map(|(n, d)| Rational::new(n, d).ok()).any(|power| {
        let rest = dimensia_model::Group::times(later, earlier, -power);
        rest.is_ok_and(|rest| {
            rest.dimension.is_dimensionless()
                && (!later.dimension.is_dimensionless() || can_have_size(&rest, 0.0))
        })
    })
}

//! A meeting that failed, as a finding: whom to blame, and what led there.

use dimensia_core::Rational;
use rustc_hash::FxHashSet;

use super::choices::can_have_size;
use super::unit::{Reason, TOLERANCE};
use super::{Meeting, Unit, Units};
use crate::graph::{Definition, Flow, NodeId, Operand, Part, Role, Site, Step};
use crate::problem::{Finding, Gap, Help, Label, Mismatch, Problem};
use crate::source::At;

/// Of the numbers behind a mistake that are looked at.
const MAX_BEHIND: usize = 256;
const MAX_STEP_LABELS: usize = 3;

impl Units<'_> {
    /// Blames the term that is out of step with what the sum is declared to be, or else with the
    /// other terms.
    pub(super) fn blame_sum(
        &mut self,
        sum: NodeId,
        terms: &[Operand],
        mut meeting: Meeting,
        mut quotient: Box<Unit>,
    ) {
        let [found, wanted] =
            [meeting.found, meeting.wanted].map(|term| self.term(term.node).known);
        let is_like = |a: &Unit, b: &Unit| {
            a.dimension == b.dimension
                && ((a.log - b.log).abs() <= TOLERANCE || !quotient.dimension.is_dimensionless())
        };
        let mut votes = 0i32;
        for term in terms {
            let own = self.term(term.node).known;
            votes += i32::from(is_like(&own, &found)) - i32::from(is_like(&own, &wanted));
        }
        let expected = self.expected(sum);
        // Terms that libraries alone declare still conflict with what their sum is declared to be.
        if let Some(expected) = expected.as_ref().filter(|_| !quotient.cause.is_users()) {
            quotient.cause = quotient.cause.and(&expected.cause);
        }
        let swaps = match expected {
            _ if meeting.found.is_one => true,
            Some(expected) if is_like(&expected, &found) != is_like(&expected, &wanted) => {
                is_like(&expected, &found)
            }
            _ if votes != 0 => votes > 0,
            _ => self.is_first_to_blame(&meeting),
        };
        if swaps {
            (meeting.found, meeting.wanted) = (meeting.wanted, meeting.found);
            *quotient = inverse(&quotient);
        }
        let part = self
            .graph
            .parts
            .iter()
            .find(|(nodes, _)| nodes.contains(&sum))
            .map(|(_, part)| part.clone());
        let is_inside = part.is_some() || self.graph.insides.contains(&sum);
        let site = Site { at: meeting.found.at, part, is_inside, role: meeting.site.role.clone() };
        self.report(Meeting { site: &site, ..meeting }, &quotient);
    }

    /// The declared unit of the place that `node` goes to, directly or through variables.
    fn expected(&mut self, mut node: NodeId) -> Option<Unit> {
        const MAX_LOOKED_AT: usize = 2_000;
        for step in self.graph.steps[self.step..].iter().take(MAX_LOOKED_AT) {
            if let Step::Flow(flow) = step
                && flow.from == node
            {
                match &self.graph.nodes[flow.to].definition {
                    Definition::Declared(declared) => return Some(Unit::of(declared)),
                    Definition::Slot if self.terms[flow.to].is_none() => node = flow.to,
                    _ => return self.known(flow.to),
                }
            }
        }
        None
    }

    /// Between two with equal claims, a formula is likelier to be wrong than a declaration.
    fn is_first_to_blame(&mut self, meeting: &Meeting) -> bool {
        let is_computed = |node| {
            !matches!(
                self.graph.nodes[self.source(node)].definition,
                Definition::Declared(_) | Definition::Input | Definition::Slot
            )
        };
        match (is_computed(meeting.wanted.node), is_computed(meeting.found.node)) {
            (true, true) => {
                self.mend_dimension(meeting.found, meeting.wanted.node, false).is_empty()
                    && !self.mend_dimension(meeting.wanted, meeting.found.node, false).is_empty()
            }
            (first, _) => first,
        }
    }

    pub(super) fn blame(&mut self, mut meeting: Meeting, mut quotient: Box<Unit>) {
        let is_even = matches!(meeting.site.role, Role::Compare | Role::Branch | Role::Operand(_));
        let first = self
            .first_inflow(meeting.wanted.node)
            .filter(|_| is_even)
            .map(|flow| Operand::new(flow.from, flow.site.at));
        let mut site = meeting.site.clone();
        if let Some(first) = first {
            let (joined, found) = (meeting.wanted.node, self.term(meeting.found.node).known);
            meeting.wanted = first;
            let swaps = match self.expected(joined) {
                Some(expected) => {
                    expected.dimension == found.dimension && !quotient.dimension.is_dimensionless()
                }
                None => self.is_first_to_blame(&meeting),
            };
            if swaps {
                (meeting.found, meeting.wanted, site.at) = (first, meeting.found, first.at);
                *quotient = inverse(&quotient);
            }
            self.report(Meeting { site: &site, ..meeting }, &quotient);
            self.terms[joined] = Some(Unit::broken().into());
            return;
        }
        let (from, to) = (meeting.found.node, meeting.wanted.node);
        site.part = site.part.or_else(|| self.part_of(from));
        if !self.repeats_a_call(to) {
            self.report(Meeting { site: &site, ..meeting }, &quotient);
        }
        // What a call makes of a wrong argument is no further mistake.
        if let Definition::Port(call, _) = self.graph.nodes[to].definition {
            for &port in self.graph.calls[call].ports.iter() {
                if matches!(self.graph.nodes[port].definition, Definition::Port(..)) {
                    self.terms[port] = Some(Unit::broken().into());
                }
            }
        } else if matches!(
            site.role,
            Role::AfterBranch(_) | Role::Loop(_) | Role::AnyEntry | Role::Element
        ) && matches!(self.graph.nodes[to].definition, Definition::Slot)
        {
            self.terms[to] = Some(Unit::broken().into());
        }
    }

    /// Whether another function that the same call may run has refused an argument already.
    fn repeats_a_call(&mut self, port: NodeId) -> bool {
        let Definition::Port(call, _) = self.graph.nodes[port].definition else { return false };
        let place = self.sources.place(self.graph.calls[call].at);
        let is_repeated = place.is_some() && self.refused_calls.contains(&place);
        self.refused_calls.push(place);
        is_repeated
    }

    fn part_of(&self, node: NodeId) -> Option<Part> {
        self.graph
            .parts
            .iter()
            .find(|(nodes, _)| nodes.contains(&node))
            .map(|(_, part)| part.clone())
    }

    pub(super) fn blame_impure(&mut self, operand: Operand, site: &Site, quotient: Box<Unit>) {
        if !self.is_news(&[operand.node], operand.node, &quotient, site.at) {
            return;
        }
        let found = self.measured(operand.node, quotient.dimension.is_dimensionless());
        let mut finding =
            Finding::new(site.at, Problem::NotPure { role: site.role.clone(), found });
        self.label_causes(&mut finding, operand.node, 3);
        finding.helps.extend(match &site.role {
            Role::Unseen(name) => Some(Help::DeclareSignature(name.clone())),
            Role::Rounding => Some(Help::Rounding),
            Role::Base => Some(Help::ConstantExponent),
            _ => None,
        });
        self.findings.push(finding);
    }

    /// Whether a conflict is to be reported: a declaration has a part in it, and no earlier mistake does.
    fn is_news(&mut self, nodes: &[NodeId], guilty: NodeId, quotient: &Unit, at: At) -> bool {
        self.failed.insert(self.step);
        if !quotient.cause.is_users() {
            self.gaps.push((at, Gap::Undeclared));
            return false;
        }
        let is_echo = |node: &NodeId| {
            let is_like = |earlier: &Unit| is_power_of(earlier, quotient);
            self.blamed.get(node).is_some_and(|earlier| earlier.as_ref().is_none_or(is_like))
                || self.opposed.get(node).is_some_and(is_like)
        };
        let is_news = !nodes.iter().any(|&node| self.behind(node).iter().any(is_echo));
        for node in self.behind(guilty) {
            self.blamed.entry(node).or_insert_with(|| Some(quotient.clone()));
        }
        for &side in nodes.iter().filter(|_| quotient.dimension.is_dimensionless()) {
            self.opposed.extend(self.behind(side).into_iter().map(|node| (node, quotient.clone())));
        }
        is_news
    }

    pub(super) fn is_behind_a_mistake(&mut self, node: NodeId) -> bool {
        self.term(node).known.is_broken
            || self.blamed.contains_key(&node)
            || self.behind(node).iter().any(|node| matches!(self.blamed.get(node), Some(None)))
    }

    /// Notes the entries of undeclared matrices that went into a mismatch, and tells whether any
    /// went into an earlier one. A wrong entry spoils each product by another factor.
    fn suspect_entries(&mut self, sides: [NodeId; 2]) -> bool {
        let mut entries: Vec<NodeId> =
            sides.iter().flat_map(|&side| self.ancestors(side)).collect();
        entries.retain(|&node| {
            let is_entry = |flow: &Flow| matches!(flow.site.role, Role::Element | Role::Assignment);
            matches!(self.graph.nodes[node].definition, Definition::Slot)
                && self.first_inflow(node).is_some_and(is_entry)
        });
        let is_shared = entries.iter().any(|entry| self.suspects.contains(entry));
        self.suspects.extend(entries);
        is_shared
    }

    /// `node` and the numbers that it was computed from, other than declarations and literals.
    fn behind(&self, node: NodeId) -> Vec<NodeId> {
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

    fn report(&mut self, Meeting { found, wanted, site }: Meeting, quotient: &Unit) {
        let is_of_entries = matches!(site.part, Some(Part::Entry(_) | Part::Cell(..)));
        let shares_entries = is_of_entries && self.suspect_entries([found.node, wanted.node]);
        if !self.is_news(&[found.node, wanted.node], found.node, quotient, site.at)
            || shares_entries
        {
            return;
        }
        let is_of_units = quotient.dimension.is_dimensionless();
        let is_declared = matches!(
            self.graph.nodes[wanted.node].definition,
            Definition::Declared(_) | Definition::Count(_)
        );
        let mismatch = Mismatch {
            role: site.role.clone(),
            part: site.part.clone(),
            found: self.measured(found.node, is_of_units),
            wanted: self.measured(wanted.node, is_of_units),
            is_declared,
        };
        let (problem, mut helps) = if is_of_units {
            let (help, excess) = self.mend_unit(found, quotient, site.is_inside);
            let help = self.mend_unit_text(found.node, &mismatch.wanted).unwrap_or(help);
            (Problem::Units(Box::new(mismatch), excess), vec![help])
        } else {
            // The factors of an entry of a matrix product are written nowhere.
            let is_written = site.part.is_none() || self.part_of(self.source(found.node)).is_none();
            let other = self.first_inflow(wanted.node).map_or(wanted.node, |flow| flow.from);
            let mut helps = if is_written {
                self.mend_dimension(found, other, site.is_inside)
            } else {
                Vec::from_iter(
                    self.mend_by_transposing(found.node).filter(|_| site.role == Role::Add),
                )
            };
            if helps.is_empty() {
                let subject = if site.is_inside { "it".into() } else { self.quoted(found.at) };
                helps.push(super::naming::imbalance(subject, &quotient.dimension));
            }
            (Problem::Dimensions(Box::new(mismatch)), helps)
        };
        if matches!(
            site.role,
            Role::AnyEntry | Role::Trait(_) | Role::Written(_) | Role::AfterBranch(_)
        ) {
            helps.clear();
        }
        // Beside one quantity alone, a 1 is likelier a step in its unit than a slip.
        let adds_one = |[one, other]: [Operand; 2]| {
            one.is_one
                && self.is_bare(one.node)
                && matches!(
                    self.graph.nodes[self.source(other.node)].definition,
                    Definition::Declared(_)
                )
        };
        let is_share =
            is_of_units && (quotient.log.abs() + 1f64.to_radians().ln()).abs() > TOLERANCE;
        if !is_share && (adds_one([wanted, found]) || adds_one([found, wanted])) {
            helps = vec![Help::DeclareOne];
        }
        let mut finding = Finding { helps, ..Finding::new(site.at, problem) };
        if wanted.is_one && self.is_bare(wanted.node) {
            finding.labels.push((wanted.at, Label::One));
        } else if !is_declared
            && !matches!(self.graph.nodes[wanted.node].definition, Definition::Port(..))
        {
            finding
                .labels
                .push((wanted.at, Label::Is(None, self.measured(wanted.node, is_of_units))));
        }
        self.label_causes(&mut finding, wanted.node, 2);
        self.label_variables(&mut finding, found.node, is_of_units);
        match is_of_units && self.label_scaled(&mut finding, found.node) {
            true => {}
            false => self.label_causes(&mut finding, found.node, 3),
        }
        finding.helps.extend(match &site.role {
            Role::AnyEntry => Some(Help::ConstantIndex),
            _ if self.is_plain(wanted.node) && !is_of_units => {
                Some(Help::DeclarePlain(self.measured(found.node, false).name))
            }
            _ => None,
        });
        if !is_of_units {
            return self.findings.push(finding);
        }
        let guilty = self.behind(found.node);
        let position = self.add_finding(finding, if is_declared { &guilty } else { &[] });
        if !is_declared {
            self.doubtful.push((position, self.behind(wanted.node)));
        }
        self.mis_scaled.push((position, guilty));
    }

    /// Adds a finding that the `guilty` numbers are wrong, and gives its position. What was blamed
    /// for differing from one of them was not at fault, and its finding goes.
    pub(super) fn add_finding(&mut self, finding: Finding, guilty: &[NodeId]) -> usize {
        let is_echo = |nodes: &[NodeId]| guilty.iter().any(|node| nodes.contains(node));
        let Some(echo) = self.doubtful.iter().position(|(_, nodes)| is_echo(nodes)) else {
            self.findings.push(finding);
            return self.findings.len() - 1;
        };
        let position = self.doubtful.swap_remove(echo).0;
        self.findings[position] = finding;
        position
    }

    fn is_plain(&self, node: NodeId) -> bool {
        matches!(&self.graph.nodes[node].definition, Definition::Declared(found) | Definition::Count(found) if found.is_plain && found.is_users)
    }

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
    fn label_scaled(&mut self, finding: &mut Finding, node: NodeId) -> bool {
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
    fn label_variables(&mut self, finding: &mut Finding, node: NodeId, is_of_units: bool) {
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

fn inverse(unit: &Unit) -> Unit {
    dimensia_model::Group::times(&Unit::default(), unit, -Rational::ONE)
        .unwrap_or_else(|_| Unit::broken())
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

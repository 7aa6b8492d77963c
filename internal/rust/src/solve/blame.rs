//! A meeting that failed, as a finding: whom to blame, and what led there.

use dimensia_core::Rational;
use rustc_hash::FxHashSet;

use super::unit::{Cause, TOLERANCE};
use super::{Meeting, Unit, Units};
use crate::graph::{Definition, NodeId, Operand, Part, Role, Site, Step};
use crate::problem::{Finding, Help, Label, Mismatch, Problem};

/// Of the steps after a mistake that are searched for where it goes.
const MAX_LOOKED_AT: usize = 2_000;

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
        // Terms that libraries alone declare still conflict with the declaration that they go to.
        if !quotient.cause.is_users() {
            quotient.cause = quotient.cause.and(&self.declared_downstream(sum));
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
        let site = Site { at: meeting.found.at, part, is_inside, ..meeting.site.clone() };
        self.report(Meeting { site: &site, ..meeting }, &quotient);
    }

    /// The declared unit of the place that `node` goes to, directly or through variables.
    fn expected(&mut self, mut node: NodeId) -> Option<Unit> {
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

    /// The first of the user's declarations that something computed from `node` must fit.
    fn declared_downstream(&self, node: NodeId) -> Cause {
        let mut reached = FxHashSet::from_iter([node]);
        for step in self.graph.steps[self.step..].iter().take(MAX_LOOKED_AT) {
            let later = match step {
                Step::Flow(flow) if reached.contains(&flow.from) => flow.to,
                Step::Define(own)
                    if self.graph.nodes[*own]
                        .definition
                        .operands()
                        .any(|operand| reached.contains(&operand)) =>
                {
                    *own
                }
                _ => continue,
            };
            match &self.graph.nodes[later].definition {
                Definition::Declared(declared) if declared.is_users => {
                    return Unit::of(declared).cause;
                }
                _ => reached.insert(later),
            };
        }
        Cause::default()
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
        if !self.repeats_a_call(&site, to, &quotient) {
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
            self.mistakes.doubtful.push((position, self.behind(wanted.node)));
        }
        self.mistakes.mis_scaled.push((position, guilty));
    }

    fn is_plain(&self, node: NodeId) -> bool {
        matches!(&self.graph.nodes[node].definition, Definition::Declared(found) | Definition::Count(found) if found.is_plain && found.is_users)
    }
}

fn inverse(unit: &Unit) -> Unit {
    dimensia_model::Group::times(&Unit::default(), unit, -Rational::ONE)
        .unwrap_or_else(|_| Unit::broken())
}

//! Factors that can only be conversions, and so must not pass as pure numbers.

use std::sync::LazyLock;

use dimensia_core::Dimension;

use super::choices::{ChoiceId, State};
use super::unit::TOLERANCE;
use super::{Unit, Units};
use crate::graph::{Definition, NodeId, Role};
use crate::items::Quantity;
use crate::problem::{Finding, Help, Label, Problem};
use crate::source::At;

/// Each is unmistakable in either direction, but only on a number in one of its two units.
const PAIRS: [(&str, &str); 19] = [
    ("km/h", "m/s"),
    ("mph", "m/s"),
    ("kn", "m/s"),
    ("ft/s", "m/s"),
    ("ft/s^2", "m/s^2"),
    ("ft", "m"),
    ("inch", "m"),
    ("inch", "mm"),
    ("inch", "cm"),
    ("mi", "m"),
    ("mi", "km"),
    ("mph", "km/h"),
    ("nmi", "m"),
    ("lb", "kg"),
    ("lbf", "N"),
    ("psi", "Pa"),
    ("deg", "rad"),
    ("deg/s", "rad/s"),
    ("deg/s^2", "rad/s^2"),
];

struct Conversion {
    dimension: Dimension,
    /// The name and the logarithm of the size of each unit.
    units: [(&'static str, f64); 2],
}

static CONVERSIONS: LazyLock<Vec<Conversion>> = LazyLock::new(|| {
    let measure =
        |name| Quantity::of_unit(name).ok().flatten().expect("it is in the catalogue").measure;
    let conversion = |&(from, to): &(&'static str, &'static str)| Conversion {
        dimension: measure(from).dimension,
        units: [from, to].map(|name| (name, measure(name).scale.ln())),
    };
    PAIRS.iter().map(conversion).collect()
});

impl Conversion {
    fn log(&self) -> f64 {
        self.units[0].1 - self.units[1].1
    }

    fn is_of_angles(&self) -> bool {
        self.units[0].0.starts_with("deg")
    }
}

pub fn is_unmistakable(log: f64) -> bool {
    CONVERSIONS.iter().any(|known| (known.log().abs() - log.abs()).abs() <= TOLERANCE)
}

/// Factors whose product is the number of a conversion.
#[derive(Clone)]
pub struct Suspicion {
    pub choices: Vec<ChoiceId>,
    /// What they add to the logarithm of a unit, as a conversion.
    pub log: f64,
    /// The number that they multiply, and the product.
    pub operand: NodeId,
    pub node: NodeId,
    pub at: At,
}

/// A number that a conversion may be meant for.
struct Subject {
    node: NodeId,
    at: At,
    from: &'static str,
    to: &'static str,
    is_converted: bool,
    is_angle: bool,
}

impl Units<'_> {
    /// Notes any conversion that the `new` factors of the product `node` complete.
    pub(super) fn suspect(&mut self, node: NodeId, new: &Unit, product: &Unit) {
        let Definition::Product(a, b, _) = &self.graph.nodes[node].definition else { return };
        let (operand, sign) =
            if self.is_bare(b.node) { (a.node, 1.0) } else { (b.node, b.sign().to_f64()) };
        let mut taken: Vec<ChoiceId> =
            self.suspicions.iter().rev().take(4).flat_map(|found| found.choices.clone()).collect();
        for &(choice, log) in product
            .choices
            .iter()
            .filter(|(choice, _)| new.choices.iter().any(|(own, _)| own == choice))
        {
            let partners = product
                .choices
                .iter()
                .rev()
                .filter(|(other, _)| *other < choice && !taken.contains(other));
            let pairs = partners.map(|&(other, its)| (vec![other, choice], log + its));
            let is_known = |(choices, log): &(Vec<ChoiceId>, f64)| {
                is_unmistakable(*log)
                    && (choices.len() == 1
                        || choices.iter().all(|&choice| self.choices.is_likely(choice)))
            };
            if let Some((choices, log)) =
                [(vec![choice], log)].into_iter().chain(pairs).find(is_known)
            {
                taken.extend(&choices);
                self.suspicions.push(Suspicion {
                    choices,
                    log: log * sign,
                    operand,
                    node,
                    at: self.graph.nodes[node].at,
                });
            }
        }
    }

    /// Reports each unmistakable conversion that converts nothing.
    pub fn check_conversions(&mut self) {
        let suspects: Vec<ChoiceId> =
            self.suspicions.iter().flat_map(|found| found.choices.clone()).collect();
        self.choices.conclude(&suspects);
        for suspicion in self.suspicions.clone() {
            let state = self.choices.state(suspicion.choices[suspicion.choices.len() - 1]).1;
            if state == State::Conversion || self.is_behind_a_mistake(suspicion.node) {
                continue;
            }
            let subjects = self.subjects(&suspicion);
            let subject = subjects
                .iter()
                .find(|found| found.node == suspicion.operand || !found.is_converted)
                .or(subjects.first());
            let problem = match (subject, state) {
                (Some(found), _) if found.is_converted && self.is_declared(found.node) => {
                    Problem::AlreadyConverted {
                        subject: self.quoted(found.at),
                        from: found.from,
                        to: found.to,
                    }
                }
                (Some(found), State::Pure(Some(by)))
                    if !found.is_converted && self.is_unwanted(found, &suspicion, by) =>
                {
                    Problem::UnwantedConversion {
                        subject: self.quoted(found.at),
                        from: found.from,
                        to: found.to,
                    }
                }
                (Some(found), State::Open) if !found.is_converted => {
                    for choice in &suspicion.choices {
                        let open = self.choices.state(*choice).0;
                        self.choices.all[open].state = State::Conversion;
                    }
                    continue;
                }
                _ => continue,
            };
            let mut finding = Finding::new(suspicion.at, problem);
            let met = if let State::Pure(Some(by)) = state { by.to_vec() } else { Vec::new() };
            let is_unwanted = matches!(finding.problem, Problem::UnwantedConversion { .. });
            for node in subject
                .map(|found| found.node)
                .into_iter()
                .chain(met.into_iter().filter(|_| is_unwanted))
            {
                self.label_causes(&mut finding, node, 1);
            }
            // That a number goes into the conversion itself is no news.
            finding.labels.retain(|(_, label)| {
                !matches!(label, Label::Inferred(Role::Operand(_) | Role::Argument(..)))
            });
            finding.helps.extend(subject.map(|found| {
                Help::DropConversion(if is_unwanted { found.to } else { found.from }, is_unwanted)
            }));
            self.mistakes.blamed.insert(suspicion.node, None);
            self.add_finding(finding, &[suspicion.node]);
        }
    }

    /// Whether the converted number met one in its old unit. A number of degrees may rightly serve
    /// as a pure one, as in `degrees / 360.0`, so it must have met an angle, as it is.
    fn is_unwanted(&mut self, subject: &Subject, suspicion: &Suspicion, by: [NodeId; 2]) -> bool {
        let has_cause = by.into_iter().chain([subject.node]).any(|node| self.is_declared(node));
        let meets_angle = |[own, other]: [NodeId; 2]| {
            self.source(own) == suspicion.node && self.marks[other].is_angle && own != other
        };
        has_cause && (!subject.is_angle || meets_angle(by) || meets_angle([by[1], by[0]]))
    }

    /// The whole operand, then each of its factors, if it is in either unit of the conversion.
    fn subjects(&mut self, suspicion: &Suspicion) -> Vec<Subject> {
        let whole = self.operand_at(suspicion);
        let mut candidates = vec![(suspicion.operand, whole, 1.0)];
        let leaves = self.leaves(suspicion.operand, whole);
        candidates.extend(
            leaves
                .iter()
                .filter(|_| leaves.len() > 1)
                .map(|leaf| (leaf.node, leaf.at, leaf.power.to_f64())),
        );
        let mut subjects = Vec::new();
        for (node, at, power) in candidates {
            let Some(unit) = self.known(node) else { continue };
            for known in CONVERSIONS.iter().filter(|known| known.dimension == unit.dimension) {
                let [mut from, mut to] = known.units;
                if suspicion.log * power * known.log() > 0.0 {
                    std::mem::swap(&mut from, &mut to);
                }
                let fits = ((to.1 - from.1) * power - suspicion.log).abs() <= TOLERANCE;
                let is_in = |size: f64| (unit.log - size).abs() <= TOLERANCE;
                // Factors that are still open may have put it in the other unit.
                let may_be_unconverted = super::choices::can_have_size(&unit, from.1);
                if fits
                    && (may_be_unconverted || is_in(to.1))
                    && (!known.is_of_angles() || self.marks[node].is_angle)
                {
                    subjects.push(Subject {
                        node,
                        at,
                        from: from.0,
                        to: to.0,
                        is_converted: is_in(to.1) && !may_be_unconverted,
                        is_angle: known.is_of_angles(),
                    });
                }
            }
        }
        subjects
    }

    /// Where the number that a conversion multiplies is written.
    fn operand_at(&self, suspicion: &Suspicion) -> At {
        let (mut node, mut at) = (
            suspicion.node,
            self.first_inflow(suspicion.operand).map_or(suspicion.at, |flow| flow.site.at),
        );
        for _ in &suspicion.choices {
            if let Definition::Product(a, b, _) = &self.graph.nodes[node].definition
                && let Some(kept) = [a, b].into_iter().find(|operand| !self.is_bare(operand.node))
                && (self.is_bare(a.node) || self.is_bare(b.node))
            {
                (node, at) = (kept.node, kept.at);
            }
        }
        at
    }
}

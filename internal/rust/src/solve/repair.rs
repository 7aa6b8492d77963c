//! Small edits that would mend a mismatch of dimensions. An edit makes a formula consistent, not true.

use std::f64::consts::PI;

use dimensia_core::{Dimension, Rational, catalogue};

use super::Units;
use crate::graph::{Definition, Exponent, NodeId, Operand};
use crate::problem::Help;
use crate::source::{At, Place};

const MAX_LEAVES: usize = 24;
const MAX_HELPS: usize = 2;
const MAX_SHOWN: usize = 120;
/// Of the names before a mistake that are tried in it.
const MAX_NAMES: usize = 200;

/// What people call a variable that holds a pure number.
const NAMES_OF_NUMBERS: &str = "half two three four third quarter sixth pi sign";

/// One factor of a product.
#[derive(Clone, Copy)]
pub struct Leaf {
    pub node: NodeId,
    pub at: At,
    pub power: Rational,
    /// The formula that it is written in.
    whole: At,
}

impl Units<'_> {
    /// The factors of a product, through powers, signs and variables.
    pub(super) fn leaves(&self, node: NodeId, at: At) -> Vec<Leaf> {
        let (mut leaves, mut pending) =
            (Vec::new(), vec![Leaf { node, at, power: Rational::ONE, whole: at }]);
        while let Some(leaf) = pending.pop() {
            let found = &self.graph.nodes[self.source(leaf.node)];
            let part = |operand: &Operand, power: Rational| {
                let whole = if self.holds(leaf.whole, operand.at) { leaf.whole } else { found.at };
                // A library's row has no place for its operand but the whole call.
                let at = self
                    .first_inflow(operand.node)
                    .filter(|_| self.is_same(operand.at, found.at))
                    .map_or(operand.at, |flow| flow.site.at);
                Some(Leaf { node: operand.node, at, power: leaf.power.try_mul(power).ok()?, whole })
            };
            let parts = match &found.definition {
                _ if self.is_bare(leaf.node) || leaves.len() + pending.len() >= MAX_LEAVES => None,
                Definition::Product(a, b, _) => {
                    part(b, b.sign()).zip(part(a, Rational::ONE)).map(|(b, a)| vec![b, a])
                }
                Definition::Sum(terms) if terms.len() == 1 => {
                    part(&terms[0], Rational::ONE).map(|only| vec![only])
                }
                Definition::Power(base, Exponent::Fixed(power)) => {
                    part(base, *power).map(|base| vec![base])
                }
                Definition::Power(base, Exponent::Of(power)) => {
                    let power = self.bareness.value(power.node).and_then(super::rational);
                    power.and_then(|power| part(base, power)).map(|base| vec![base])
                }
                _ => None,
            };
            match parts {
                Some(parts) => pending.extend(parts),
                None => leaves.push(leaf),
            }
        }
        leaves
    }

    fn places(&self, outer: At, inner: At) -> Option<(Place, Place)> {
        self.sources.place(outer).zip(self.sources.place(inner)).filter(|(outer, inner)| {
            outer.file == inner.file
                && outer.bytes.start <= inner.bytes.start
                && inner.bytes.end <= outer.bytes.end
        })
    }

    fn holds(&self, outer: At, inner: At) -> bool {
        self.places(outer, inner).is_some()
    }

    fn is_same(&self, a: At, b: At) -> bool {
        self.places(a, b).is_some_and(|(a, b)| a == b)
    }

    /// The text of `whole` before `inner`, of `inner`, and after it.
    pub(super) fn split(&self, whole: At, inner: At) -> Option<[&str; 3]> {
        let (outer, inner) = self.places(whole, inner)?;
        let text = &self.sources.files[outer.file].text;
        Some(
            [
                outer.bytes.start..inner.bytes.start,
                inner.bytes.clone(),
                inner.bytes.end..outer.bytes.end,
            ]
            .map(|bytes| &text[bytes]),
        )
    }

    /// The formula of a leaf with `edit` applied to the text before the leaf, of it, and after it.
    fn edited(
        &self,
        leaf: &Leaf,
        edit: impl FnOnce(&str, &str, &str) -> Option<String>,
    ) -> Option<Help> {
        let [before, own, after] = self.split(leaf.whole, leaf.at)?;
        let text = edit(before, own, after)?
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ")
            .replace(" .", ".");
        (text.chars().count() <= MAX_SHOWN).then_some(Help::DidYouMean(text))
    }

    /// Edits that would give `guilty` the dimension of `other`. If it `is_inside` what is written
    /// at its place, only the operators between its own factors may change.
    pub(super) fn mend_dimension(
        &mut self,
        guilty: Operand,
        other: NodeId,
        is_inside: bool,
    ) -> Vec<Help> {
        let (Some(found), wanted) = (self.known(guilty.node), self.term(other)) else {
            return Vec::new();
        };
        let lacking = match wanted.known.dimension.try_div(&found.dimension) {
            Ok(lacking) if wanted.unknowns.is_empty() && !lacking.is_dimensionless() => lacking,
            _ => return Vec::new(),
        };
        let leaves = self.leaves(guilty.node, guilty.at);
        let is_scaled =
            [&found, &wanted.known].iter().any(|unit| unit.log.abs() > super::unit::TOLERANCE);
        // A number such as 9.81 is the missing quantity itself, and must not be multiplied by another.
        if let Some(help) =
            leaves.iter().find_map(|leaf| self.declaration_of(leaf, &lacking, is_scaled))
        {
            return vec![help];
        }
        let mut factors = Vec::new();
        for leaf in &leaves {
            factors.extend(self.known(leaf.node).map(|unit| (leaf, unit.dimension)));
        }
        let supplies = |dimension: &Dimension, power: Rational, times: i32| {
            let power = power.try_mul(Rational::integer(times));
            power.and_then(|power| dimension.try_pow(power)).is_ok_and(|raised| raised == lacking)
        };
        let mut helps = Vec::new();
        for (leaf, own) in factors.iter().filter(|_| leaves.len() > 1) {
            if supplies(own, leaf.power, -2) {
                helps.extend(self.edited(leaf, inverted));
            } else if supplies(own, leaf.power, -1) && !is_inside {
                helps.extend(self.edited(leaf, dropped));
            }
        }
        for (leaf, own) in factors.iter().filter(|(leaf, _)| !is_inside || self.is_scalar(leaf)) {
            helps.extend(self.with_other_power(leaf, own, &lacking));
        }
        if !is_inside && !self.graph.nodes[guilty.node].is_integer {
            let used: Vec<NodeId> = leaves.iter().map(|leaf| self.source(leaf.node)).collect();
            let names = self.names_before(guilty.at, &used);
            for (name, _, dimension) in &names {
                let operator = [("*", 1), ("/", -1)]
                    .into_iter()
                    .find(|(_, times)| supplies(dimension, Rational::ONE, *times));
                let text = self
                    .text(guilty.at)
                    .filter(|text| text.len() <= MAX_SHOWN && is_expression(text));
                if let (Some((operator, _)), Some(text)) = (operator, text) {
                    helps.push(Help::DidYouMean(format!("{} {operator} {name}", as_factor(&text))));
                }
            }
            // The other side of the meeting is no candidate: `x + x` mends nothing.
            for (name, node, dimension) in
                names.iter().filter(|(_, node, _)| self.source(*node) != self.source(other))
            {
                // Nor can a variable stand in its own formula.
                let earlier = self.ancestors(*node);
                for (leaf, own) in factors.iter().filter(|(leaf, _)| !earlier.contains(&leaf.node))
                {
                    if dimension.try_div(own).is_ok_and(|change| supplies(&change, leaf.power, 1))
                        && self.text(leaf.at).is_some_and(|text| is_name(&text))
                    {
                        helps.extend(self.edited(leaf, |before, _, after| {
                            Some(format!("{before}{name}{after}"))
                        }));
                    }
                }
            }
        }
        helps.dedup();
        helps.truncate(MAX_HELPS);
        helps
    }

    /// The advice to declare a bare factor, if it looks like a quantity.
    fn declaration_of(&self, leaf: &Leaf, lacking: &Dimension, is_scaled: bool) -> Option<Help> {
        let bare = self.bareness.bare[leaf.node].as_ref()?;
        let text = self.text(leaf.at)?;
        let is_count = bare.value.is_none() && (text.contains(" as ") || text.ends_with("::i()"));
        // A variable that happens to be 1 or 0.5 may still be a time step.
        let is_variable = text.chars().all(|c| c.is_lowercase() || c == '_')
            && !NAMES_OF_NUMBERS.split(' ').any(|name| text.contains(name));
        if is_count
            || bare.value.is_some_and(is_simple)
                && (!is_variable || self.graph.nodes[leaf.node].is_integer)
        {
            return None;
        }
        // Beside millimetres, a power of ten is a conversion.
        let is_decimal =
            |value: f64| (value.abs().log10().round() - value.abs().log10()).abs() < 1e-9;
        if is_scaled && bare.value.is_some_and(|value| is_decimal(value) && value.abs() != 10.0) {
            return None;
        }
        let needed = lacking.try_pow(Rational::ONE.try_div(leaf.power).ok()?).ok()?;
        let mut ty = written_type(&needed);
        if is_scaled {
            // Beside feet, a bare 32.2 is unlikely to be in SI units.
            let dimension = ty.trim_start_matches("dim![").trim_end_matches(']');
            ty = format!("dim![{dimension} in <its unit>]");
        }
        Some(Help::DeclareNumber { text, ty })
    }

    /// Whether a factor is a number as it is written, and not one of those in a vector.
    fn is_scalar(&self, leaf: &Leaf) -> bool {
        let text = self.text(leaf.at);
        self.graph.names.iter().any(|(node, at)| {
            self.source(*node) == self.source(leaf.node) && self.text(*at) == text
        })
    }

    /// `v` for `v * v`, or `r.powi(2)` for `r.powi(3)`.
    fn with_other_power(&self, leaf: &Leaf, own: &Dimension, lacking: &Dimension) -> Option<Help> {
        let (base, exponent) = own.factors().next()?;
        let extra = lacking
            .exponent(base)
            .try_div(exponent)
            .ok()
            .filter(|extra| own.try_pow(*extra).is_ok_and(|raised| raised == *lacking))?;
        let scale = extra.try_add(leaf.power).ok()?.try_div(leaf.power).ok()?;
        self.edited(leaf, |before, text, after| {
            is_name(text).then_some(())?;
            let written = after.strip_prefix(".powi(").and_then(|rest| rest.split_once(')'));
            let (old, after) = written
                .and_then(|(old, rest)| Some((old.trim().parse().ok()?, rest)))
                .unwrap_or((1, after));
            match scale.try_mul(Rational::integer(old)).ok()?.to_integer()? {
                1 => Some(format!("{before}{text}{after}")),
                power @ 2..=12 => Some(format!("{before}{text}.powi({power}){after}")),
                _ => None,
            }
        })
    }

    /// The variables and fields written before `at`, the nearest first, other than those `used`.
    fn names_before(&mut self, at: At, used: &[NodeId]) -> Vec<(String, NodeId, Dimension)> {
        let Some(place) = self.sources.place(at) else { return Vec::new() };
        let graph = self.graph;
        let is_before = |at: At| {
            self.sources
                .place(at)
                .is_some_and(|own| own.file == place.file && own.bytes.end <= place.bytes.start)
        };
        let solved = graph.names.iter().filter(|(node, _)| self.terms[*node].is_some());
        let earlier: Vec<_> =
            solved.rev().filter(|(_, at)| is_before(*at)).take(MAX_NAMES).collect();
        let (mut seen, mut names) = (Vec::new(), Vec::new());
        for &(node, at) in earlier {
            // A later variable hides an earlier one of its name.
            let Some(text) = self.text(at).filter(|text| !seen.contains(text)) else { continue };
            seen.push(text.clone());
            let is_usable =
                !used.contains(&self.source(node)) && !self.graph.nodes[node].is_integer;
            if let Some(unit) =
                self.known(node).filter(|unit| is_usable && !unit.dimension.is_dimensionless())
            {
                names.push((text, node, unit.dimension));
            }
        }
        names
    }
}

pub(super) fn is_small_fraction(value: f64) -> bool {
    (1..=8).any(|denominator| {
        let numerator = value.abs() * f64::from(denominator);
        (numerator - numerator.round()).abs() < 1e-9 && numerator < 8.5
    })
}

/// Whether a number is of the kind that mathematics puts in a formula, or is a conversion.
fn is_simple(value: f64) -> bool {
    let is_whole = value.fract() == 0.0 && value.abs() <= 64.0 && value.abs() != 10.0;
    is_whole
        || [1.0, PI, 1.0 / PI, PI * PI, 2f64.sqrt()]
            .iter()
            .any(|factor| is_small_fraction(value / factor))
        || super::conversions::is_unmistakable(value.abs().ln())
}

/// The type that declares a dimension.
fn written_type(dimension: &Dimension) -> String {
    if let Some(name) = catalogue::name_of(dimension) {
        return name.into();
    }
    let power = |(base, exponent): (&dimensia_core::Base, Rational)| match exponent.to_integer() {
        Some(1) => base.symbol().to_owned(),
        Some(whole) => format!("{}^{whole}", base.symbol()),
        None => format!("{}^({exponent})", base.symbol()),
    };
    format!("dim![{}]", dimension.factors().map(power).collect::<Vec<_>>().join(" * "))
}

fn inverted(before: &str, own: &str, after: &str) -> Option<String> {
    let before = before.trim_end();
    match (before.strip_suffix(" *"), before.strip_suffix(" /")) {
        (Some(rest), _) => Some(format!("{rest} / {own}{after}")),
        (_, Some(rest)) => Some(format!("{rest} * {own}{after}")),
        _ => None,
    }
}

fn dropped(before: &str, _: &str, after: &str) -> Option<String> {
    let (start, end) = (before.trim_end(), after.trim_start());
    match (start.strip_suffix(" *").or(start.strip_suffix(" /")), end.strip_prefix("* ")) {
        _ if end.starts_with('.') => None,
        (Some(rest), _) => Some(format!("{rest}{after}")),
        (None, Some(rest)) => Some(format!("{before}{rest}")),
        _ => None,
    }
}

/// A variable, a field or a constant.
pub(super) fn is_name(text: &str) -> bool {
    text.chars().all(|c| c.is_alphanumeric() || "_.:[]".contains(c))
}

/// Whether an operator may follow this text: it is no statement and no block.
pub(super) fn is_expression(text: &str) -> bool {
    !text.ends_with('}') && !["+=", "-=", "*=", "/="].iter().any(|operator| text.contains(operator))
}

/// `text`, in brackets if a `*` after it would take only its last term.
pub(super) fn as_factor(text: &str) -> String {
    let mut depth = 0;
    let is_loose = text.char_indices().any(|(position, c)| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        depth == 0 && position > 0 && "+-".contains(c) && text[..position].ends_with(' ')
    });
    if is_loose { format!("({text})") } else { text.to_owned() }
}

//! Units in the words of the code that declared them.

use dimensia_compiler::signatures::Measure;
use dimensia_core::notation::{self, SUPERSCRIPTS};
use dimensia_core::{Dimension, Rational, catalogue};
use dimensia_model::Unknown;

use super::temperature::{Scale, is_near};
use super::unit::{Reason, TOLERANCE};
use super::{Unit, Units};
use crate::graph::{Declared, Definition, NodeId};
use crate::problem::{Help, Label, Measured, figure};
use crate::source::At;

/// Units that a hand conversion is likely to arrive at.
const COMMON: &str = "mm cm km um nm ft inch mi ms us ns min h d g t lb km/h mph kn ft/s deg percent deg/s \
                      kN lbf kJ MJ kWh eV kW MW kPa MPa bar psi L mL kHz MHz mA mV kV mm^2 cm^2 km^2";

/// The quantities whose names any product of their dimension may take. A covariance is no viscosity.
const EVERYDAY: &str = "Dimensionless Length Mass Time Current Temperature Amount Area Volume Velocity \
                        Acceleration Force Energy Power Pressure Momentum Density Charge Voltage \
                        Resistance Capacitance Inductance";

fn in_words(dimension: &Dimension) -> String {
    match catalogue::name_of(dimension) {
        Some(name) if EVERYDAY.split(' ').any(|known| known == name) => name.into(),
        _ => {
            let mut factors: Vec<_> =
                dimension.factors().map(|(base, power)| (base.name().to_owned(), power)).collect();
            factors.sort_by_key(|(name, _)| name != "Mass");
            fraction(&factors)
        }
    }
}

/// The name that a declaration behind it gives this dimension, or else the dimension in words.
fn described(unit: &Unit) -> String {
    let declared = unit.cause.reasons().into_iter().find_map(|reason| match reason {
        Reason::Declared(found)
            if found.quantity.measure.dimension == unit.dimension
                && !unit.dimension.is_dimensionless() =>
        {
            found.quantity.measure.name.clone()
        }
        _ => None,
    });
    declared.unwrap_or_else(|| in_words(&unit.dimension))
}

/// What `subject` lacks or has too much of, whichever is simpler to say. It has `extra`.
pub fn imbalance(subject: String, extra: &Dimension) -> Help {
    let (extra, lacking) = (in_words(extra), in_words(&extra.recip()));
    let cost = |name: &str| (name.starts_with('1'), name.contains('/'), name.len());
    if cost(&extra) < cost(&lacking) {
        Help::Exceeds(subject, extra)
    } else {
        Help::Lacks(subject, lacking)
    }
}

pub fn label_of(declared: &Declared) -> Label {
    Label::Declared {
        subject: declared.subject.clone(),
        is: as_declared(&declared.quantity.measure),
        is_plain: declared.is_plain,
    }
}

fn as_declared(measure: &Measure) -> Measured {
    let name = measure.name.clone().unwrap_or_else(|| in_words(&measure.dimension));
    let unit = match &measure.unit {
        Some(written) => written.clone(),
        None => sized(&measure.dimension, measure.scale.ln(), Some(&name)),
    };
    Measured { name, unit, is_about_unit: measure.unit.is_some() || measure.scale != 1.0 }
}

/// A name for the unit of this dimension and size.
fn sized(dimension: &Dimension, log: f64, quantity: Option<&str>) -> String {
    let coherent = catalogue::familiar_units(dimension, quantity);
    if log.abs() <= TOLERANCE {
        return if quantity == Some("Angle") { "rad".into() } else { coherent };
    }
    let is_it = |name: &&str| {
        let found = crate::items::Quantity::of_unit(name).ok().flatten();
        found.is_some_and(|found| {
            found.measure.dimension == *dimension
                && (found.measure.scale.ln() - log).abs() <= TOLERANCE
        })
    };
    match COMMON.split(' ').find(is_it) {
        Some(name) => name.into(),
        None if dimension.is_dimensionless() => format!("units of {}", figure(log.exp())),
        None => format!("units of {} {coherent}", figure(log.exp())),
    }
}

/// `kg·km²/h²`, without the factors that have cancelled.
fn fraction(factors: &[(String, Rational)]) -> String {
    let kept = factors.iter().filter(|(_, exponent)| !exponent.is_zero());
    notation::fraction(&kept.map(|(name, exponent)| (name.as_str(), *exponent)).collect::<Vec<_>>())
}

impl Units<'_> {
    pub(super) fn text(&self, at: At) -> Option<String> {
        Some(
            self.sources
                .text(at)?
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" ")
                .replace(" .", "."),
        )
    }

    /// Source text in backticks, if it is short enough to read.
    pub(super) fn quoted(&self, at: At) -> String {
        const MAX_QUOTED: usize = 60;
        self.text(at)
            .filter(|text| text.chars().count() <= MAX_QUOTED)
            .map_or("this".into(), |text| format!("`{text}`"))
    }

    /// What a number is, for a message about its unit or about its dimension.
    pub(super) fn measured(&mut self, node: NodeId, is_about_unit: bool) -> Measured {
        if let Definition::Declared(declared) = &self.graph.nodes[self.source(node)].definition {
            return Measured { is_about_unit, ..as_declared(&declared.quantity.measure) };
        }
        let term = self.term(node);
        if !term.unknowns.is_empty() {
            let name = self.generic(node, &mut Vec::new());
            return Measured { unit: name.clone(), name, is_about_unit: false };
        }
        let unit = self.spelled(node, &term.known).unwrap_or_else(|| self.named(&term.known));
        Measured { name: described(&term.known), unit, is_about_unit }
    }

    /// The unit as a product of those of its factors, if no conversion has changed it.
    fn spelled(&mut self, node: NodeId, unit: &Unit) -> Option<String> {
        let (mut symbols, mut log) = (Vec::<(String, Rational)>::new(), 0.0);
        for leaf in self.leaves(node, self.graph.nodes[node].at) {
            let Definition::Declared(declared) =
                &self.graph.nodes[self.source(leaf.node)].definition
            else {
                self.is_bare(leaf.node).then_some(())?;
                continue;
            };
            let measure = &declared.quantity.measure;
            log += measure.scale.ln() * leaf.power.to_f64();
            let whole = as_declared(measure).unit;
            let own = match whole.as_str() {
                _ if !measure.symbols.is_empty() => measure.symbols.clone(),
                "1" => Vec::new(),
                text if text.contains(['/', '·', ' ']) || text.contains(SUPERSCRIPTS) => {
                    vec![(format!("({text})"), Rational::ONE)]
                }
                _ => vec![(whole, Rational::ONE)],
            };
            for (name, exponent) in own {
                let exponent = exponent.try_mul(leaf.power).ok()?;
                match symbols.iter_mut().find(|(known, _)| *known == name) {
                    Some((_, total)) => *total = total.try_add(exponent).ok()?,
                    None => symbols.push((name, exponent)),
                }
            }
        }
        (log.abs() > TOLERANCE && (log - unit.log).abs() <= TOLERANCE).then(|| fraction(&symbols))
    }

    /// The name that a declaration behind it gives this unit, or else a usual one.
    fn named(&self, unit: &Unit) -> String {
        let written = unit.cause.reasons().into_iter().find_map(|reason| match reason {
            Reason::Declared(declared) => {
                let measure = &declared.quantity.measure;
                let is_it = measure.dimension == unit.dimension
                    && (measure.scale.ln() - unit.log).abs() <= TOLERANCE;
                measure.unit.clone().filter(|_| is_it && measure.offset == 0.0)
            }
            _ => None,
        });
        written.unwrap_or_else(|| sized(&unit.dimension, unit.log, None))
    }

    /// A unit with unknowns in it, which are lettered in the order of `seen`.
    fn generic(&mut self, node: NodeId, seen: &mut Vec<Unknown>) -> String {
        let term = self.term(node);
        let mut factors = Vec::new();
        for (unknown, exponent) in &term.unknowns {
            let position = seen.iter().position(|known| known == unknown).unwrap_or(seen.len());
            seen.extend((position == seen.len()).then_some(*unknown));
            let letter = char::from(b'A' + (position % 26) as u8);
            factors.push((
                if position < 26 {
                    letter.to_string()
                } else {
                    format!("{letter}{}", position / 26)
                },
                *exponent,
            ));
        }
        factors.sort_by(|a, b| a.0.cmp(&b.0));
        factors.extend(
            term.known
                .dimension
                .factors()
                .map(|(base, exponent)| (base.name().to_owned(), exponent)),
        );
        fraction(&factors)
    }

    /// A number's quantity and unit, as `explain` shows them.
    pub fn explained(&mut self, node: NodeId, seen: &mut Vec<Unknown>) -> String {
        let mut term = self.term(node);
        if self.is_bare(node) {
            return "bare".into();
        }
        if term.known.is_broken {
            return "?".into();
        }
        if !term.unknowns.is_empty() {
            return self.generic(node, seen);
        }
        // A factor that nothing decided is shown as a pure number.
        term.known.choices.clear();
        let mut found = self.measured(node, true);
        if let Scale::Readings(readings) = &self.marks[node].scale {
            match readings[0] {
                reading if is_near(reading.zero, 273.15) => found.unit = "degC".into(),
                reading if is_near(reading.zero, 459.67) => found.unit = "degF".into(),
                reading if reading.weight == Some(0) => found.name = "TemperatureDifference".into(),
                _ => {}
            }
        }
        let name = self.marks[node].kind.as_ref().map_or(found.name, |kind| kind.name().to_owned());
        if found.unit == "1" { name } else { format!("{name} in {}", found.unit) }
    }
}

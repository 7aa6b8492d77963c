//! Units as their author wrote them.

use std::collections::HashMap;
use std::f64::consts::TAU;
use std::rc::Rc;

use dimensia_units::catalogue;

use super::is_same;
use crate::model::Frame;

#[derive(Debug, Default)]
pub struct Written {
    /// `None` for the unit of a system.
    pub text: Option<String>,
    /// Its size in SI units.
    pub scale: f64,
    /// Whether it is a plain ratio, such as `percent` or `g/kg`.
    pub is_ratio: bool,
    /// The angle in it, with its size and its power.
    pub angle: Option<(String, f64, f64)>,
    /// Whether it is `rpm` or its like.
    pub is_revolutions: bool,
    /// The degree of a shifted scale in it, with its power.
    pub degree: Option<(Degree, f64)>,
    /// Whether it counts from that scale's zero.
    pub is_shifted: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Degree {
    Celsius,
    Fahrenheit,
}

impl Degree {
    pub fn of(scale: f64) -> Self {
        if is_same(scale, 1.0) { Self::Celsius } else { Self::Fahrenheit }
    }

    pub fn point(self) -> &'static str {
        match self {
            Self::Celsius => "degC",
            Self::Fahrenheit => "degF",
        }
    }

    pub fn interval(self) -> &'static str {
        match self {
            Self::Celsius => "delta_degC",
            Self::Fahrenheit => "delta_degF",
        }
    }

    /// The absolute unit of the same size, and this scale's zero in it.
    pub fn absolute(self) -> (&'static str, f64) {
        match self {
            Self::Celsius => ("K", 273.15),
            Self::Fahrenheit => ("degR", 459.67),
        }
    }
}

impl Written {
    /// Whether it has `rev` in it.
    pub fn has_turn(&self) -> bool {
        self.angle.as_ref().is_some_and(|(_, size, _)| is_same(*size, TAU))
    }

    fn read(text: Option<&str>, frame: &Frame, is_pure: bool) -> Self {
        let mut unit = Self {
            text: text.map(str::to_owned),
            scale: frame.scale.to_f64(),
            is_shifted: !frame.offset.is_zero(),
            ..Self::default()
        };
        for (name, power) in names(text.unwrap_or_default()) {
            let Ok(named) = catalogue::unit(name) else { continue };
            unit.is_revolutions |= named.revolutions;
            if named.angle {
                unit.angle = Some((name.to_owned(), named.scale.to_f64(), power));
            } else if named.offset.is_some() || named.interval {
                unit.degree = Some((Degree::of(named.scale.to_f64()), power));
            }
        }
        unit.is_ratio = is_pure && unit.angle.is_none() && !is_same(unit.scale, 1.0);
        unit
    }
}

/// The names in a unit, each with its power. A unit has no `*` outside brackets after a `/`.
fn names(text: &str) -> Vec<(&str, f64)> {
    let (above, below) = text.split_once('/').unwrap_or((text, ""));
    let mut found = Vec::new();
    for (part, sign) in [(above, 1.0), (below, -1.0)] {
        for factor in part.split(['*', '/']) {
            let (name, power) = factor.split_once('^').unwrap_or((factor, "1"));
            let [name, power] = [name, power].map(|text| text.trim_matches(['(', ')', ' ']));
            found.push((name, sign * power.parse().unwrap_or(1.0)));
        }
    }
    found
}

/// Each unit is read once, since an exact scale is slow to round.
#[derive(Default)]
pub struct Units(HashMap<String, Vec<(Frame, Rc<Written>)>>);

impl Units {
    pub fn get(&mut self, text: Option<&str>, frame: &Frame, is_pure: bool) -> Rc<Written> {
        let known = self.0.entry(text.unwrap_or_default().to_owned()).or_default();
        if let Some((_, unit)) = known.iter().find(|(other, _)| other == frame) {
            return unit.clone();
        }
        let unit = Rc::new(Written::read(text, frame, is_pure));
        known.push((frame.clone(), unit.clone()));
        unit
    }
}

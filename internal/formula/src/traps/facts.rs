//! What is known of a value, beyond its type.

use std::f64::consts::PI;
use std::rc::Rc;

use super::units::{Degree, Written};
use super::{is_about, is_same};
use crate::model::{Expr, Kind};
use crate::syntax::Span;

/// How many alternatives, units or numbers one value keeps, so that long formulas stay cheap.
pub const MAX_KEPT: usize = 6;
const MAX_BARE: usize = 32;

/// A container or a reference is known by its elements, and a struct by its declaration.
#[derive(Clone, Default)]
pub enum Known<'p> {
    #[default]
    Nothing,
    Number(Rc<Value>),
    Tuple(Vec<Known<'p>>),
    Closure(&'p Expr),
}

/// A number. Each list holds what it may be, by the branch that is taken.
#[derive(Clone, Default)]
pub struct Value {
    /// Empty for zero and infinity, which are the same in every unit.
    pub terms: Vec<Term>,
    pub bare: Vec<Bare>,
    /// In SI units.
    pub constant: Option<f64>,
    pub kinds: Vec<(Kind, Option<Span>)>,
    pub heat: Heat,
}

/// A product, as the units and the pure numbers in it.
#[derive(Clone, Default)]
pub struct Term {
    pub units: Vec<Power>,
    pub numbers: Vec<Factor>,
    /// The power of angle in it, and that of frequency, which counts whole turns.
    pub angles: f64,
    pub cycles: f64,
    /// Whether it is something per turn, times a plain number that may be of turns.
    pub counts_turns: bool,
    pub scaling: Scaling,
    pub site: Option<Span>,
}

/// What a value has been multiplied by since its unit was written.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub enum Scaling {
    #[default]
    Nothing,
    Constants,
    Variables,
}

#[derive(Clone)]
pub struct Power {
    pub unit: Rc<Written>,
    pub power: f64,
    /// Whether it comes from `1[unit]`, which strips or attaches a unit on purpose.
    pub is_explicit: bool,
}

/// A pure constant in a product.
#[derive(Clone)]
pub struct Factor {
    pub span: Span,
    /// Raised to its power in the product.
    pub value: f64,
    pub has_pi: bool,
    /// For `to_radians` and `to_degrees`, the same factor written out.
    pub spelled: Option<&'static str>,
}

/// A number to which nobody gave a unit.
#[derive(Clone)]
pub struct Bare {
    pub span: Span,
    pub value: f64,
    pub form: BareForm,
}

#[derive(Clone, Copy, PartialEq)]
pub enum BareForm {
    Constant,
    /// A quotient, or something declared `Angle`, `Efficiency` and so on: meant as it is, if small.
    Vouched,
    /// `value` times an integer.
    Count,
    /// `value` times a sine or cosine.
    Wave,
}

/// What is known of a temperature, or of a product that holds one.
#[derive(Clone, Default)]
pub struct Heat {
    pub weights: Vec<Weight>,
    /// The weight that it most probably has, where `weights` leave a choice.
    pub likely_weight: f64,
    /// The shifted scale that it was read on.
    pub scale: Option<Degree>,
    /// Its number, if it is a literal on that scale.
    pub literal: Option<f64>,
    /// Whether it is a product with one temperature in it, as a term of a weighted mean is.
    pub holds_point: bool,
    /// The literal temperatures added to it, whose warnings a division by their count takes back.
    pub added: Vec<Span>,
    /// If it is a reading plus a large constant: the two.
    pub shifted: Option<(Span, Span)>,
    /// The `273.15[K]` that was subtracted from it.
    pub lowered_by: Option<Span>,
    /// The `.sum()` of temperatures that it is.
    pub total_of_points: Option<Span>,
}

/// The range of temperature weights that a value fits.
#[derive(Clone, Copy)]
pub struct Weight {
    pub low: f64,
    pub high: f64,
    pub site: Option<Span>,
    /// The last temperature that was added to another.
    pub surplus: Option<Span>,
}

impl Weight {
    pub fn between(low: f64, high: f64) -> Self {
        Self { low, high, site: None, surplus: None }
    }
}

impl Heat {
    /// A temperature of this weight, or of either if it has none.
    pub fn weighing(weight: Option<f64>, likely_weight: f64) -> Self {
        let weights = vec![Weight::between(weight.unwrap_or(0.0), weight.unwrap_or(1.0))];
        Self { weights, likely_weight, ..Self::default() }
    }

    pub fn exact_weight(&self) -> Option<f64> {
        let low = self.weights.first()?.low;
        self.weights.iter().all(|weight| weight.low == low && weight.high == low).then_some(low)
    }

    pub fn is_point(&self) -> bool {
        !self.weights.is_empty() && self.likely_weight > 0.0
    }

    /// The scale on which it is a point.
    pub fn reading(&self) -> Option<Degree> {
        self.scale.filter(|_| self.is_point())
    }
}

impl Term {
    /// The SI value of one of the numbers that plain Rust would compute, were `numbers` all 1.
    pub fn scale(&self) -> f64 {
        self.units.iter().map(|found| found.unit.scale.powf(found.power)).product()
    }

    pub fn has_pi(&self) -> bool {
        self.numbers.iter().any(|number| number.has_pi)
    }

    /// Multiplies this by a power of `other`.
    pub fn multiply(&mut self, other: &Self, power: f64) {
        for found in &other.units {
            match self.units.iter_mut().find(|own| Rc::ptr_eq(&own.unit, &found.unit)) {
                Some(own) => own.power += found.power * power,
                None => self.units.push(Power { power: found.power * power, ..found.clone() }),
            }
        }
        self.units.retain(|found| found.power != 0.0);
        for number in &other.numbers {
            match self.numbers.iter_mut().find(|own| own.span.coincides(number.span)) {
                Some(own) => own.value *= number.value.powf(power),
                None => {
                    self.numbers.push(Factor { value: number.value.powf(power), ..number.clone() })
                }
            }
        }
        self.numbers.drain(..self.numbers.len().saturating_sub(MAX_KEPT));
        self.angles += other.angles * power;
        self.cycles += other.cycles * power;
        self.scale_by(other.scaling);
    }

    pub fn scale_by(&mut self, scaling: Scaling) {
        if scaling > self.scaling {
            self.scaling = scaling;
        }
    }
}

impl Value {
    /// A number in SI units, of which nothing else is known.
    pub fn plain() -> Self {
        Self { terms: vec![Term::default()], ..Self::default() }
    }

    /// A pure constant written at `span`. One with π in it is in radians, and so not bare.
    pub fn pure(value: f64, has_pi: bool, span: Span) -> Self {
        let has_pi = has_pi || is_multiple_of_pi(value);
        let mut pure = Self { constant: Some(value), ..Self::default() };
        if value != 0.0 {
            let factor = Factor { span, value: value.abs(), has_pi, spelled: None };
            let numbers = if factor.value == 1.0 { Vec::new() } else { vec![factor] };
            pure.terms.push(Term { numbers, ..Term::default() });
        }
        if !has_pi {
            pure.bare.push(Bare { span, value, form: BareForm::Constant });
        }
        pure
    }

    pub fn has_pi(&self) -> bool {
        self.terms.iter().any(Term::has_pi)
    }

    /// Whether it is a constant made of nothing but bare numbers and π.
    pub fn is_pure_constant(&self) -> bool {
        let has_no_unit = self.terms.iter().all(|term| term.units.is_empty());
        self.constant.is_some() && has_no_unit && (!self.bare.is_empty() || self.has_pi())
    }

    /// Makes this a value that may also be `other`.
    pub fn include(&mut self, other: &Self) {
        for term in &other.terms {
            let is_known = |own: &Term| {
                own.numbers.len() == term.numbers.len()
                    && own.site.zip(term.site).is_some_and(|(a, b)| a.coincides(b))
            };
            if self.terms.len() < MAX_KEPT && !self.terms.iter().any(is_known) {
                self.terms.push(term.clone());
            }
        }
        for bare in &other.bare {
            if self.bare.len() < MAX_BARE
                && !self.bare.iter().any(|own| own.span.coincides(bare.span))
            {
                self.bare.push(bare.clone());
            }
        }
        self.include_kinds(other);
        if self.constant != other.constant {
            self.constant = None;
        }
        let (heat, other) = (&mut self.heat, &other.heat);
        for weight in &other.weights {
            let is_known = |own: &Weight| (own.low, own.high) == (weight.low, weight.high);
            if heat.weights.len() < MAX_KEPT && !heat.weights.iter().any(is_known) {
                heat.weights.push(*weight);
            }
        }
        heat.likely_weight = heat.likely_weight.max(other.likely_weight);
        heat.scale = heat.scale.or(other.scale);
        heat.literal = heat.literal.filter(|_| other.literal.is_some());
        heat.holds_point |= other.holds_point;
        heat.added.extend(&other.added);
        heat.added.truncate(MAX_KEPT);
        heat.shifted = None;
        heat.total_of_points = heat.total_of_points.or(other.total_of_points);
        heat.lowered_by = heat.lowered_by.or(other.lowered_by);
    }

    pub fn include_kinds(&mut self, other: &Self) {
        for (kind, site) in &other.kinds {
            if !self.kinds.iter().any(|(own, _)| own == kind) {
                self.kinds.push((kind.clone(), *site));
            }
        }
    }

    /// Makes `span` the place to edit, wherever there is one alternative.
    pub fn locate(&mut self, span: Span) {
        if let [term] = &mut self.terms[..] {
            term.site = Some(span);
        }
        if let [weight] = &mut self.heat.weights[..] {
            weight.site = Some(span);
        }
        for (_, site) in &mut self.kinds {
            *site = Some(span);
        }
    }
}

/// Whether `value` is π, 2π, π/2 or π/180 written out.
fn is_multiple_of_pi(value: f64) -> bool {
    [1.0, 2.0, 4.0, 0.5, 0.25, 1.0 / 180.0].iter().any(|share| is_about(value.abs(), share * PI))
}

/// Whether `value` is one of `f64::consts` that has π in its name.
pub fn is_named_after_pi(value: f64) -> bool {
    [PI / 3.0, PI / 6.0, PI / 8.0, 1.0 / PI, 2.0 / PI].iter().any(|known| is_same(value, *known))
}

impl<'p> Known<'p> {
    pub fn number(&self) -> Rc<Value> {
        match self {
            Self::Number(value) => value.clone(),
            _ => Rc::default(),
        }
    }

    pub fn part(&self, index: usize) -> Self {
        match self {
            Self::Tuple(parts) => parts.get(index).cloned().unwrap_or_default(),
            _ => Self::Nothing,
        }
    }

    /// A value that may be either.
    pub fn or(self, other: &Self) -> Self {
        match (self, other) {
            (Self::Number(mut value), Self::Number(other)) => {
                if !Rc::ptr_eq(&value, other) {
                    Rc::make_mut(&mut value).include(other);
                }
                Self::Number(value)
            }
            (Self::Tuple(parts), Self::Tuple(others)) => {
                Self::Tuple(parts.into_iter().zip(others).map(|(a, b)| a.or(b)).collect())
            }
            (Self::Nothing, other) => other.clone(),
            (known, _) => known,
        }
    }

    /// This with each number changed.
    pub fn changed(self, change: &dyn Fn(&mut Value)) -> Self {
        match self {
            Self::Number(mut value) => {
                change(Rc::make_mut(&mut value));
                Self::Number(value)
            }
            Self::Tuple(parts) => {
                Self::Tuple(parts.into_iter().map(|part| part.changed(change)).collect())
            }
            other => other,
        }
    }
}

impl From<Value> for Known<'_> {
    fn from(value: Value) -> Self {
        Self::Number(Rc::new(value))
    }
}

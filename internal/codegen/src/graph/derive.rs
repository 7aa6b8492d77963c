//! Exact derivatives. Each node is differentiated once, so the cost is linear in the graph.

use std::collections::HashMap;
use std::f64::consts::{LN_2, LN_10};

use super::flat::Flats;
use super::{Graph, Id, Term};
use crate::model::Math;
use crate::syntax::{Comparison, Operator};

/// A derivative, or `None` for one that is zero everywhere. Keeping that apart from the number
/// zero stops `0 * infinity` from spoiling a result.
pub(super) type Slope = Option<Id>;

/// The slope of each node that has been reached.
pub(super) type Slopes = HashMap<Id, Slope>;

/// Gives the slope of a node from those of its arguments, of which one at least has one.
pub(super) type Rule<'r> = &'r mut dyn FnMut(&mut Graph, Id, &[Slope], &Slopes) -> Slope;

impl Graph {
    /// The derivatives of this order of `outputs` by the node `variable`.
    pub fn derivatives(&mut self, outputs: &[Id], variable: Id, order: u32) -> Vec<Id> {
        let plain = (0..order).fold(outputs.to_vec(), |values, _| {
            let slopes = self.sweep(&values, variable, &mut Self::plain_slope);
            self.slopes_of(&values, &slopes)
        });
        self.rescued(plain, outputs, variable, order)
    }

    /// The slopes of `outputs` and of all that they need.
    pub(super) fn sweep(&mut self, outputs: &[Id], variable: Id, rule: Rule) -> Slopes {
        let one = self.real(1.0);
        let mut slopes: Slopes = HashMap::from([(variable, Some(one))]);
        let (mut pending, mut flats) = (outputs.to_vec(), Flats::default());
        while let Some(&id) = pending.last() {
            let args = self.nodes[id].args.clone();
            let before = pending.len();
            pending.extend(args.iter().filter(|arg| !slopes.contains_key(arg)));
            if pending.len() == before {
                pending.pop();
                if !slopes.contains_key(&id) {
                    let inner: Vec<Slope> = args.iter().map(|arg| slopes[arg]).collect();
                    let slope = inner.iter().any(Option::is_some).then(|| {
                        let slope = rule(self, id, &inner, &slopes)?;
                        Some(flats.protect(self, id, &inner, slope))
                    });
                    slopes.insert(id, slope.flatten());
                }
            }
        }
        slopes
    }

    pub(super) fn slopes_of(&mut self, outputs: &[Id], slopes: &Slopes) -> Vec<Id> {
        outputs.iter().map(|output| self.or_zero(slopes[output])).collect()
    }

    /// The rules of the textbook.
    pub(super) fn plain_slope(&mut self, id: Id, inner: &[Slope], slopes: &Slopes) -> Slope {
        self.power_of_root(id, slopes).or_else(|| self.slope(id, inner))
    }

    pub(super) fn or_zero(&mut self, slope: Slope) -> Id {
        slope.unwrap_or_else(|| self.real(0.0))
    }

    pub(super) fn slope(&mut self, id: Id, inner: &[Slope]) -> Slope {
        let args = &self.nodes[id].args.clone()[..];
        match (self.nodes[id].term, args, inner) {
            (Term::Negate, _, [da]) => da.map(|da| self.negated(da)),
            (Term::Binary(Operator::Add), _, &[da, db]) => self.plus(da, db),
            (Term::Binary(Operator::Subtract), _, &[da, db]) => self.minus(da, db),
            (Term::Binary(Operator::Multiply), &[a, b], &[da, db]) => {
                self.product_rule(a, b, da, db)
            }
            (Term::Binary(Operator::Divide), &[_, b], &[da, db]) => {
                let shrinking = db.map(|db| self.times(id, db));
                self.minus(da, shrinking).map(|top| self.over(top, b))
            }
            (Term::Binary(Operator::Remainder), &[a, b], &[da, db]) => {
                let whole_part = self.binary(Operator::Subtract, a, id);
                let periods = self.binary(Operator::Divide, whole_part, b);
                let lost = db.map(|db| self.times(periods, db));
                self.minus(da, lost)
            }
            (Term::Power(0), ..) => None,
            (Term::Power(power), &[base], &[Some(slope)]) => {
                Some(self.power_rule(id, base, slope, power))
            }
            (Term::Select, &[condition, ..], &[_, da, db]) => self.either(condition, da, db),
            (Term::Math(function), ..) => self.math_slope(function, id, args, inner),
            (Term::Limit, ..) => Some(self.real(f64::NAN)),
            // Constants, integers and conditions are flat wherever they have a slope.
            (
                Term::Input(_)
                | Term::Real(_)
                | Term::Large(_)
                | Term::Whole(_)
                | Term::Cast(..)
                | Term::Bool(_)
                | Term::Not
                | Term::Compare(_)
                | Term::Binary(Operator::And | Operator::Or),
                ..,
            )
            | (Term::Power(_), _, [None]) => None,
            (
                term @ (Term::Negate
                | Term::Binary(_)
                | Term::Power(_)
                | Term::Select
                | Term::Fast(_)),
                ..,
            ) => unreachable!("no rule for the slope of {term:?} with {} arguments", args.len()),
        }
    }

    /// The slope of `norm(r)^2` and the like, which is finite at zero though the root's is not.
    fn power_of_root(&mut self, id: Id, slopes: &Slopes) -> Slope {
        let (root, power) = match (self.nodes[id].term, &self.nodes[id].args[..]) {
            (Term::Power(power @ 2..), &[root]) => (root, power),
            (Term::Binary(Operator::Multiply), &[a, b]) if a == b => (a, 2),
            _ => return None,
        };
        let (factor, inner) = match (self.nodes[root].term, &self.nodes[root].args.clone()[..]) {
            (Term::Math(Math::Sqrt), [square]) => (power as f64 / 2.0, slopes[square]?),
            (Term::Math(Math::Hypot), &[x, y]) => {
                let [first, second] = [x, y].map(|side| Some(self.times(side, slopes[&side]?)));
                (power as f64, self.plus(first, second)?)
            }
            _ => return None,
        };
        let mut rate = self.real(factor);
        if power > 2 {
            let lower = self.add(Term::Power(power - 2), &[root]);
            rate = self.times(rate, lower);
        }
        Some(self.times(rate, inner))
    }

    fn product_rule(&mut self, a: Id, b: Id, da: Slope, db: Slope) -> Slope {
        let (first, second) = (da.map(|da| self.times(da, b)), db.map(|db| self.times(a, db)));
        self.plus(first, second)
    }

    fn power_rule(&mut self, id: Id, base: Id, slope: Id, power: i64) -> Id {
        let factor = self.real(power as f64);
        // If the base's slope is a multiple of the base, as that of `sigma / r` is, the power that
        // is already there serves again.
        if let Some(rate) = self.without_factor(slope, base, 3) {
            let scaled = self.times(factor, id);
            return self.times(scaled, rate);
        }
        let lower =
            if power == 1 { self.real(1.0) } else { self.add(Term::Power(power - 1), &[base]) };
        let scaled = self.times(factor, lower);
        self.times(scaled, slope)
    }

    /// `product / factor`, if `factor` is one of its factors within `depth` steps.
    fn without_factor(&mut self, product: Id, factor: Id, depth: usize) -> Option<Id> {
        if product == factor {
            return Some(self.real(1.0));
        }
        let (node, depth) = (self.nodes[product].clone(), depth.checked_sub(1)?);
        match (node.term, &node.args[..]) {
            (Term::Negate, &[a]) => {
                self.without_factor(a, factor, depth).map(|rest| self.negated(rest))
            }
            (Term::Binary(Operator::Divide), &[a, b]) => {
                self.without_factor(a, factor, depth).map(|rest| self.over(rest, b))
            }
            (Term::Binary(Operator::Multiply), &[a, b]) => {
                let (rest, other) = self
                    .without_factor(a, factor, depth)
                    .zip(Some(b))
                    .or_else(|| self.without_factor(b, factor, depth).zip(Some(a)))?;
                Some(self.times(rest, other))
            }
            _ => None,
        }
    }

    fn math_slope(&mut self, function: Math, id: Id, args: &[Id], inner: &[Slope]) -> Slope {
        let (x, y, dx, dy) =
            (args[0], args[args.len().min(2) - 1], inner[0], inner[inner.len().min(2) - 1]);
        match function {
            Math::Min | Math::Max => {
                let chose_x = self.add(Term::Compare(Comparison::Equal), &[id, x]);
                self.either(chose_x, dx, dy)
            }
            Math::MulAdd => {
                let product = self.product_rule(x, y, dx, dy);
                self.plus(product, inner[2])
            }
            Math::Hypot => {
                let (first, second) =
                    (dx.map(|dx| self.times(x, dx)), dy.map(|dy| self.times(y, dy)));
                self.plus(first, second).map(|top| self.over(top, id))
            }
            Math::Atan2 => {
                let (first, second) =
                    (dx.map(|dx| self.times(y, dx)), dy.map(|dy| self.times(x, dy)));
                let radius = self.add(Term::Math(Math::Hypot), &[x, y]);
                let once = self.minus(first, second).map(|top| self.over(top, radius))?;
                Some(self.binary(Operator::Divide, once, radius))
            }
            Math::Copysign => {
                let signs = [x, y].map(|arg| self.of(Math::Signum, arg));
                let sign = self.times(signs[0], signs[1]);
                dx.map(|dx| self.times(sign, dx))
            }
            Math::Powf => {
                let by_base = dx.map(|dx| self.base_slope(x, y, dx));
                let by_exponent = dy.map(|dy| {
                    // Where the power is zero, so is its slope, though the logarithm is infinite.
                    let (zero, logarithm) = (self.real(0.0), self.of(Math::Ln, x));
                    let (vanishes, rate) = (
                        self.add(Term::Compare(Comparison::Equal), &[id, zero]),
                        self.times(id, logarithm),
                    );
                    let rate = self.add(Term::Select, &[vanishes, zero, rate]);
                    self.times(rate, dy)
                });
                self.plus(by_base, by_exponent)
            }
            _ => self.chain_rule(function, id, x, dx?),
        }
    }

    fn base_slope(&mut self, base: Id, exponent: Id, slope: Id) -> Id {
        let (zero, one) = (self.real(0.0), self.real(1.0));
        let lowered = self.binary(Operator::Subtract, exponent, one);
        let is_constant = self.add(Term::Compare(Comparison::Equal), &[exponent, zero]);
        // Only where `0 * base^-1` would be NaN, since the slope by the exponent needs that power.
        let (inverse, infinity) = (self.of(Math::Recip, base), self.real(f64::INFINITY));
        let size = self.of(Math::Abs, inverse);
        let is_pole = self.add(Term::Compare(Comparison::Equal), &[size, infinity]);
        let is_constant = self.binary(Operator::And, is_constant, is_pole);
        let lowered = self.add(Term::Select, &[is_constant, zero, lowered]);
        let power = self.add(Term::Math(Math::Powf), &[base, lowered]);
        let rate = self.times(exponent, power);
        self.times(rate, slope)
    }

    /// The slope of `id`, which is a function of the one argument `x`.
    fn chain_rule(&mut self, function: Math, id: Id, x: Id, dx: Id) -> Slope {
        let one = self.real(1.0);
        let by = |graph: &mut Self, factor: f64, value: Id| {
            let factor = graph.real(factor);
            graph.times(factor, value)
        };
        // (x + 1)(x - 1) keeps its digits near 1, as x^2 - 1 does not.
        let difference_of_squares = |graph: &mut Self, a: Id, b: Id| {
            let (sum, difference) =
                (graph.binary(Operator::Add, a, b), graph.binary(Operator::Subtract, a, b));
            graph.times(sum, difference)
        };
        let square = |graph: &mut Self, value: Id| graph.add(Term::Power(2), &[value]);
        let (rate, divides) = match function {
            Math::Exp => (id, false),
            Math::Exp2 => (by(self, LN_2, id), false),
            Math::ExpM1 => (self.of(Math::Exp, x), false),
            Math::Abs => (self.of(Math::Signum, x), false),
            Math::Sin => (self.of(Math::Cos, x), false),
            Math::Sinh => (self.of(Math::Cosh, x), false),
            Math::Cosh => (self.of(Math::Sinh, x), false),
            Math::Ln => (x, true),
            Math::Ln1p => (self.binary(Operator::Add, one, x), true),
            Math::Log2 => (by(self, LN_2, x), true),
            Math::Log10 => (by(self, LN_10, x), true),
            Math::Sqrt => (by(self, 2.0, id), true),
            Math::Atanh => (difference_of_squares(self, one, x), true),
            Math::Asinh => (self.add(Term::Math(Math::Hypot), &[x, one]), true),
            Math::Cos => {
                let sine = self.of(Math::Sin, x);
                (self.negated(sine), false)
            }
            Math::Recip | Math::Cbrt => {
                let squared = square(self, id);
                if function == Math::Recip {
                    (self.negated(squared), false)
                } else {
                    (by(self, 3.0, squared), true)
                }
            }
            Math::Tan | Math::Atan => {
                let squared = square(self, if function == Math::Tan { id } else { x });
                (self.binary(Operator::Add, one, squared), function == Math::Atan)
            }
            Math::Tanh => {
                let cosine = self.of(Math::Cosh, x);
                (square(self, cosine), true)
            }
            Math::Asin | Math::Acos | Math::Acosh => {
                let radicand = if function == Math::Acosh {
                    difference_of_squares(self, x, one)
                } else {
                    difference_of_squares(self, one, x)
                };
                let root = self.of(Math::Sqrt, radicand);
                (if function == Math::Acos { self.negated(root) } else { root }, true)
            }
            // Steps are flat wherever they have a slope.
            Math::Floor | Math::Ceil | Math::Round | Math::Trunc | Math::Signum => return None,
            Math::Min
            | Math::Max
            | Math::MulAdd
            | Math::Hypot
            | Math::Atan2
            | Math::Copysign
            | Math::Powf => unreachable!("`math_slope` has those of several arguments"),
            Math::Clamp
            | Math::RemEuclid
            | Math::Log
            | Math::SinCos
            | Math::Fract
            | Math::ToRadians
            | Math::ToDegrees
            | Math::IsNan
            | Math::IsFinite
            | Math::IsInfinite
            | Math::IsSignNegative
            | Math::IsSignPositive
            | Math::TotalCmp
            | Math::PartialCmp => {
                unreachable!("a graph has `{}` spelled out in other terms", function.name())
            }
        };
        Some(if divides { self.over(dx, rate) } else { self.times(rate, dx) })
    }

    pub(super) fn of(&mut self, function: Math, x: Id) -> Id {
        self.add(Term::Math(function), &[x])
    }

    fn either(&mut self, condition: Id, a: Slope, b: Slope) -> Slope {
        a.or(b)?;
        let (a, b) = (self.or_zero(a), self.or_zero(b));
        Some(self.add(Term::Select, &[condition, a, b]))
    }

    /// The arguments of `id`, if it is this term.
    fn parts(&self, id: Id, term: Term) -> Option<(Id, Id)> {
        let node = &self.nodes[id];
        (node.term == term).then(|| (node.args[0], node.args[node.args.len() - 1]))
    }

    // The builders below move signs and divisions outwards, where they cancel or merge.

    pub(super) fn negated(&mut self, a: Id) -> Id {
        self.parts(a, Term::Negate).map_or_else(|| self.add(Term::Negate, &[a]), |(inner, _)| inner)
    }

    /// `a` without its sign, and whether it had one.
    fn unsigned(&self, a: Id) -> (Id, bool) {
        self.parts(a, Term::Negate).map_or((a, false), |(inner, _)| (inner, true))
    }

    fn signed(&mut self, a: Id, negative: bool) -> Id {
        if negative { self.negated(a) } else { a }
    }

    pub(super) fn times(&mut self, a: Id, b: Id) -> Id {
        let ((a, a_negative), (b, b_negative)) = (self.unsigned(a), self.unsigned(b));
        let (a, b) = if self.value(b).is_some() { (b, a) } else { (a, b) };
        let (multiply, divide) = (Term::Binary(Operator::Multiply), Term::Binary(Operator::Divide));
        let product = match (self.value(a), self.parts(b, multiply), self.parts(b, divide)) {
            (Some(1.0), ..) => b,
            (Some(-1.0), ..) => self.negated(b),
            (Some(_), Some((inner, rest)), _) if self.value(inner).is_some() => {
                let constant = self.binary(Operator::Multiply, a, inner);
                self.binary(Operator::Multiply, constant, rest)
            }
            (_, _, Some((top, bottom))) if self.value(top) == Some(1.0) => {
                self.binary(Operator::Divide, a, bottom)
            }
            _ => self.binary(Operator::Multiply, a, b),
        };
        self.signed(product, a_negative != b_negative)
    }

    pub(super) fn over(&mut self, a: Id, b: Id) -> Id {
        let ((a, a_negative), (b, b_negative)) = (self.unsigned(a), self.unsigned(b));
        let quotient =
            if self.value(b) == Some(1.0) { a } else { self.binary(Operator::Divide, a, b) };
        self.signed(quotient, a_negative != b_negative)
    }

    pub(super) fn plus(&mut self, a: Slope, b: Slope) -> Slope {
        let (Some(a), Some(b)) = (a, b) else { return a.or(b) };
        let ((a, a_negative), (b, b_negative)) = (self.unsigned(a), self.unsigned(b));
        let operator = if a_negative == b_negative { Operator::Add } else { Operator::Subtract };
        let divide = Term::Binary(Operator::Divide);
        let sum = match (self.parts(a, divide), self.parts(b, divide)) {
            _ if a == b && operator == Operator::Subtract => return None,
            (Some((a, bottom)), Some((b, other))) if bottom == other => {
                let top = self.binary(operator, a, b);
                self.binary(Operator::Divide, top, bottom)
            }
            _ => self.binary(operator, a, b),
        };
        Some(self.signed(sum, a_negative))
    }

    pub(super) fn minus(&mut self, a: Slope, b: Slope) -> Slope {
        let negated = b.map(|b| self.negated(b));
        self.plus(a, negated)
    }
}

//! Slopes that exist although the rules of the textbook give `0 * infinity` or `0 / 0`.
//!
//! That happens in two ways. A root has no finite slope at zero, yet `norm(v) * v` has. And an
//! exponential overflows, yet `1 / (exp(x) + 1)` is only flat. Each repair here applies where a
//! term is not finite and its limit is certain. A true kink, such as `norm(v)` at rest, stays NaN.

use std::collections::HashMap;
use std::f64::consts::{LN_2, LN_10};

use super::derive::{Slope, Slopes};
use super::{Graph, Id, Term};
use crate::model::Math;
use crate::syntax::Comparison::{self, Equal, Greater, GreaterEqual, Less};
use crate::syntax::Operator::{Add, And, Divide, Multiply, Or, Subtract};

/// Repairs multiply a graph's size, so one with more roots and exponentials, or more nodes, gets none.
const MAX_HAZARDS: usize = 48;
const MAX_NODES: usize = 4096;
const MAX_REPAIRED_NODES: usize = 3 * MAX_NODES;

/// What can go wrong on the way from the variable to a node.
#[derive(Clone, Copy, Default)]
struct Hazards {
    /// Its slope may not be finite though its value is.
    has_root: bool,
    /// It grows exponentially.
    may_overflow: bool,
    has_pole: bool,
    /// A logarithm undoes an exponential, so `exp(ln(x))` is not flat where it is zero.
    has_logarithm: bool,
}

impl Graph {
    /// The `plain` derivatives of `outputs`, with repaired ones wherever they are not finite.
    pub(super) fn rescued(
        &mut self,
        plain: Vec<Id>,
        outputs: &[Id],
        variable: Id,
        order: u32,
    ) -> Vec<Id> {
        let is_hazard = |term| matches!(term, Term::Math(function) if is_root(function) || is_exponential(function) || function == Math::Tanh);
        if self.nodes.len() > MAX_NODES {
            return plain;
        }
        let used = self.nodes.iter().zip(self.uses(outputs)).filter(|(_, uses)| *uses > 0);
        if !(1..=MAX_HAZARDS).contains(&used.filter(|(node, _)| is_hazard(node.term)).count()) {
            return plain;
        }
        let (mut graph, mut careful) = (self.clone(), outputs.to_vec());
        for _ in 0..order {
            careful = Rescue::derive(&mut graph, &careful, variable);
            if graph.nodes.len() > MAX_REPAIRED_NODES {
                return plain;
            }
        }
        if careful == plain {
            return plain;
        }
        *self = graph;
        plain
            .into_iter()
            .zip(careful)
            .map(|(plain, careful)| self.or_else(plain, careful))
            .collect()
    }

    fn is_finite(&mut self, id: Id) -> Id {
        let size = self.of(Math::Abs, id);
        self.compared(Less, size, f64::INFINITY)
    }

    fn compared(&mut self, comparison: Comparison, id: Id, value: f64) -> Id {
        let value = self.real(value);
        self.add(Term::Compare(comparison), &[id, value])
    }

    fn is_zero(&mut self, slope: Slope) -> Id {
        let slope = self.or_zero(slope);
        self.compared(Equal, slope, 0.0)
    }

    /// `first` where it is finite, and `second` elsewhere.
    fn or_else(&mut self, first: Id, second: Id) -> Id {
        let is_finite = self.is_finite(first);
        self.add(Term::Select, &[is_finite, first, second])
    }

    /// `slope`, but `zero` where it is not finite and `condition` holds.
    fn or_zero_if(&mut self, slope: Id, condition: Id, zero: Id) -> Id {
        let repaired = self.add(Term::Select, &[condition, zero, slope]);
        self.or_else(slope, repaired)
    }

    /// The slopes with that of every norm taken as zero at the origin. One is finite wherever the
    /// true slope is bounded nearby.
    fn bounded_slope(&mut self, id: Id, inner: &[Slope], slopes: &Slopes) -> Slope {
        let slope = self.plain_slope(id, inner, slopes)?;
        let is_kink = match self.nodes[id].term {
            Term::Math(Math::Sqrt) => self.is_zero(inner[0]),
            Term::Math(Math::Hypot) => {
                let [x, y] = [inner[0], inner[1]].map(|side| self.is_bounded(side));
                self.binary(And, x, y)
            }
            Term::Math(Math::Powf) if inner[1].is_none() => {
                let (is_level, is_tame) = (
                    self.is_zero(inner[0]),
                    self.compared(GreaterEqual, self.nodes[id].args[1], 0.5),
                );
                self.binary(And, is_level, is_tame)
            }
            _ => return Some(slope),
        };
        let zero = self.real(0.0);
        Some(self.or_zero_if(slope, is_kink, zero))
    }

    fn is_bounded(&mut self, slope: Slope) -> Id {
        let slope = self.or_zero(slope);
        self.is_finite(slope)
    }
}

fn is_root(function: Math) -> bool {
    use Math::{Acos, Acosh, Asin, Cbrt, Hypot, Powf, Sqrt};
    matches!(function, Sqrt | Cbrt | Powf | Hypot | Asin | Acos | Acosh)
}

fn is_exponential(function: Math) -> bool {
    matches!(function, Math::Exp | Math::Exp2 | Math::ExpM1 | Math::Sinh | Math::Cosh)
}

/// One derivative, taken with repairs.
struct Rescue {
    plain: Slopes,
    /// The slopes of the plain slopes of radicands.
    second: Slopes,
    bounded: Slopes,
    hazards: HashMap<Id, Hazards>,
    /// `slope / value` of each node that may overflow, in a form that does not.
    relative: HashMap<Id, Id>,
}

impl Rescue {
    fn derive(graph: &mut Graph, outputs: &[Id], variable: Id) -> Vec<Id> {
        let mut radicands = Vec::new();
        let plain = graph.sweep(outputs, variable, &mut |graph, id, inner, slopes| {
            if matches!(graph.nodes[id].term, Term::Math(Math::Sqrt | Math::Powf)) {
                radicands.extend(inner[0]);
            }
            graph.plain_slope(id, inner, slopes)
        });
        let mut rescue = Self {
            plain,
            second: graph.sweep(&radicands, variable, &mut Graph::plain_slope),
            bounded: graph.sweep(outputs, variable, &mut Graph::bounded_slope),
            hazards: HashMap::new(),
            relative: HashMap::new(),
        };
        let slopes = graph.sweep(outputs, variable, &mut |graph, id, inner, slopes| {
            rescue.slope(graph, id, inner, slopes)
        });
        graph.slopes_of(outputs, &slopes)
    }

    fn of(&self, id: Id) -> Hazards {
        self.hazards.get(&id).copied().unwrap_or_default()
    }

    fn slope(&mut self, graph: &mut Graph, id: Id, inner: &[Slope], slopes: &Slopes) -> Slope {
        self.note_hazards(graph, id, inner);
        let guarded = self.without_vanishing_terms(graph, id, inner);
        let mut slope =
            if guarded == inner || graph.plain_slope(id, inner, slopes) != graph.slope(id, inner) {
                graph.plain_slope(id, inner, slopes)?
            } else {
                graph.slope(id, &guarded)?
            };
        if let Some(is_still) = self.is_still_root(graph, id, inner) {
            let zero = graph.add(Term::Limit, &[id]);
            slope = graph.or_zero_if(slope, is_still, zero);
        }
        if let Some(relative) =
            self.relative_slope(graph, id, inner).filter(|_| self.of(id).may_overflow)
        {
            self.relative.insert(id, relative);
        }
        if let Some(tamed) = self.without_overflow(graph, id, inner) {
            slope = graph.or_else(slope, tamed);
        }
        if let Some(is_saturated) = self.is_saturated(graph, id) {
            let zero = graph.real(0.0);
            slope = graph.or_zero_if(slope, is_saturated, zero);
        }
        Some(slope)
    }

    fn note_hazards(&mut self, graph: &Graph, id: Id, inner: &[Slope]) {
        let (term, args) = (graph.nodes[id].term, &graph.nodes[id].args);
        let any = |flag: fn(Hazards) -> bool| args.iter().any(|arg| flag(self.of(*arg)));
        let function = if let Term::Math(function) = term { Some(function) } else { None };
        let is_reciprocal = matches!(term, Term::Power(..0) | Term::Math(Math::Recip));
        let may_overflow = match term {
            Term::Binary(Add | Subtract | Multiply)
            | Term::Negate
            | Term::Power(1..)
            | Term::Math(Math::Sqrt) => any(|found| found.may_overflow),
            Term::Binary(Divide) => self.of(args[0]).may_overflow,
            Term::Math(Math::Powf) => inner[1].is_some(),
            _ => function.is_some_and(is_exponential),
        };
        let hazards = Hazards {
            has_root: any(|found| found.has_root) || function.is_some_and(is_root),
            may_overflow,
            has_pole: any(|found| found.has_pole)
                || is_reciprocal
                || (term == Term::Binary(Divide) && inner[1].is_some()),
            has_logarithm: any(|found| found.has_logarithm)
                || matches!(function, Some(Math::Ln | Math::Ln1p | Math::Log2 | Math::Log10)),
        };
        self.hazards.insert(id, hazards);
    }

    /// `inner`, with a slope that is not finite made zero where its term vanishes all the same.
    fn without_vanishing_terms(&self, graph: &mut Graph, id: Id, inner: &[Slope]) -> Vec<Slope> {
        let (term, args) = (graph.nodes[id].term, graph.nodes[id].args.clone());
        let mut guarded = inner.to_vec();
        for (i, slope) in inner.iter().enumerate().filter(|(i, _)| self.of(args[*i]).has_root) {
            let Some(slope) = *slope else { continue };
            // The term is `factor * slope`, and is o(h) if the factor is zero and `tame` is O(h).
            let (factor, tame) = match (term, i) {
                (Term::Binary(Multiply) | Term::Math(Math::MulAdd), 0 | 1)
                | (Term::Binary(Divide), 1) => (Some(args[1 - i]), args[1 - i]),
                (Term::Power(2..) | Term::Math(Math::Cos | Math::Cosh | Math::Powf), 0) => {
                    let mut unit = vec![None; inner.len()];
                    unit[0] = Some(graph.real(1.0));
                    (graph.slope(id, &unit), args[0])
                }
                _ => continue,
            };
            let (is_zero, is_tame) = (graph.is_zero(factor), graph.is_bounded(self.bounded[&tame]));
            let (vanishes, zero) =
                (graph.binary(And, is_zero, is_tame), graph.add(Term::Limit, &[id]));
            guarded[i] = Some(graph.or_zero_if(slope, vanishes, zero));
        }
        guarded
    }

    /// Where a root of zero has the slope zero, because its argument leaves zero slowly or never.
    fn is_still_root(&self, graph: &mut Graph, id: Id, inner: &[Slope]) -> Option<Id> {
        let (term, args) = (graph.nodes[id].term, graph.nodes[id].args.clone());
        let power = match term {
            Term::Math(Math::Hypot) => {
                let [x, y] = [inner[0], inner[1]].map(|side| graph.is_zero(side));
                return Some(graph.binary(And, x, y));
            }
            Term::Math(Math::Cbrt) => return Some(self.stays_zero(graph, args[0], 4)),
            Term::Math(Math::Sqrt) => graph.real(0.5),
            Term::Math(Math::Powf) if inner[1].is_none() => args[1],
            _ => return None,
        };
        let first = self.plain[&args[0]];
        let second =
            first.and_then(|first| self.second.get(&first).copied().unwrap_or(Some(first)));
        let (is_level, is_straight, is_smooth) =
            (graph.is_zero(first), graph.is_zero(second), graph.is_bounded(second));
        let [is_root, is_above] =
            [GreaterEqual, Greater].map(|side| graph.compared(side, power, 0.5));
        let (slowly, gently) =
            (graph.binary(And, is_root, is_straight), graph.binary(And, is_above, is_smooth));
        let leaves_slowly = graph.binary(Or, slowly, gently);
        let (is_still, stays_zero) =
            (graph.binary(And, is_level, leaves_slowly), self.stays_zero(graph, args[0], 4));
        let is_positive = graph.compared(Greater, power, 0.0);
        let (is_still, is_zero) =
            (graph.binary(Or, is_still, stays_zero), graph.compared(Equal, args[0], 0.0));
        let applies = graph.binary(And, is_zero, is_positive);
        Some(graph.binary(And, applies, is_still))
    }

    /// Where `id` has a factor, within `depth` steps, that is zero and has no slope.
    fn stays_zero(&self, graph: &mut Graph, id: Id, depth: usize) -> Id {
        if self.plain[&id].is_none() {
            return graph.compared(Equal, id, 0.0);
        }
        let factors = match graph.nodes[id].term {
            _ if depth == 0 => 0,
            Term::Binary(Multiply) => 2,
            Term::Binary(Divide) | Term::Negate | Term::Power(1..) => 1,
            _ => 0,
        };
        let never = graph.add(Term::Bool(false), &[]);
        (0..factors).fold(never, |any, i| {
            let is_zero = self.stays_zero(graph, graph.nodes[id].args[i], depth - 1);
            graph.binary(Or, any, is_zero)
        })
    }

    /// `slope / value` of an argument.
    fn relative_of(&self, graph: &mut Graph, arg: Id, slope: Slope) -> Slope {
        self.relative.get(&arg).copied().or_else(|| Some(graph.over(slope?, arg)))
    }

    /// `slope / value`, from the same of the arguments.
    fn relative_slope(&self, graph: &mut Graph, id: Id, inner: &[Slope]) -> Slope {
        let (term, args) = (graph.nodes[id].term, graph.nodes[id].args.clone());
        let may_overflow = |i: usize| args.get(i).is_some_and(|arg| self.of(*arg).may_overflow);
        if !self.of(id).may_overflow && !may_overflow(0) && !may_overflow(1) {
            return None;
        }
        let part = |graph: &mut Graph, i: usize| self.relative_of(graph, args[i], inner[i]);
        let scaled = |graph: &mut Graph, factor: f64, slope: Slope| {
            let factor = graph.real(factor);
            Some(graph.times(factor, slope?))
        };
        match term {
            Term::Negate => part(graph, 0),
            Term::Binary(operator @ (Multiply | Divide)) => {
                let (a, b) = (part(graph, 0), part(graph, 1));
                if operator == Multiply { graph.plus(a, b) } else { graph.minus(a, b) }
            }
            Term::Binary(operator @ (Add | Subtract)) => {
                let [a, b] = [0, 1].map(|i| {
                    if !may_overflow(i) {
                        let slope = if i == 1 && operator == Subtract {
                            graph.negated(inner[i]?)
                        } else {
                            inner[i]?
                        };
                        return Some(graph.over(slope, id));
                    }
                    let (one, rest) = (graph.real(1.0), graph.binary(Divide, args[1 - i], args[i]));
                    let (whole, own) = (graph.binary(operator, one, rest), part(graph, i)?);
                    Some(graph.over(own, whole))
                });
                graph.plus(a, b)
            }
            Term::Power(_) | Term::Math(Math::Sqrt | Math::Recip) => {
                let power = match term {
                    Term::Power(power) => power as f64,
                    Term::Math(Math::Sqrt) => 0.5,
                    _ => -1.0,
                };
                let base = part(graph, 0);
                scaled(graph, power, base)
            }
            Term::Math(Math::Powf) => {
                let by_base = part(graph, 0).map(|base| graph.times(args[1], base));
                let logarithm = graph.of(Math::Ln, args[0]);
                let by_exponent = inner[1].map(|slope| graph.times(logarithm, slope));
                graph.plus(by_base, by_exponent)
            }
            Term::Math(Math::Exp) => inner[0],
            Term::Math(Math::Exp2) => scaled(graph, LN_2, inner[0]),
            Term::Math(Math::ExpM1) => {
                let (one, rest) = (graph.real(1.0), graph.of(Math::Recip, id));
                let ratio = graph.binary(Add, one, rest);
                Some(graph.times(ratio, inner[0]?))
            }
            Term::Math(function @ (Math::Sinh | Math::Cosh)) => {
                let tangent = graph.of(Math::Tanh, args[0]);
                Some(if function == Math::Cosh {
                    graph.times(tangent, inner[0]?)
                } else {
                    graph.over(inner[0]?, tangent)
                })
            }
            _ => None,
        }
    }

    /// The slope of a node that is moderate although an argument overflows, or nearly does.
    fn without_overflow(&self, graph: &mut Graph, id: Id, inner: &[Slope]) -> Slope {
        let (term, args) = (graph.nodes[id].term, graph.nodes[id].args.clone());
        let large = args[usize::from(term == Term::Binary(Divide))];
        let relative = *self.relative.get(&large)?;
        let (one, inverse) = (graph.real(1.0), graph.of(Math::Recip, large));
        let divisor = match term {
            // A numerator of ordinary size may be zero, and then has no relative slope.
            Term::Binary(Divide) if !self.of(args[0]).may_overflow => {
                let (direct, shrinking) =
                    (inner[0].map(|top| graph.over(top, large)), graph.times(id, relative));
                return graph.minus(direct, Some(shrinking));
            }
            Term::Binary(Divide) | Term::Power(..0) | Term::Math(Math::Recip | Math::Powf) => {
                let own = self.relative_slope(graph, id, inner)?;
                return Some(graph.times(id, own));
            }
            Term::Math(Math::Ln) => one,
            Term::Math(Math::Log2) => graph.real(LN_2),
            Term::Math(Math::Log10) => graph.real(LN_10),
            Term::Math(Math::Ln1p) => graph.binary(Add, one, inverse),
            Term::Math(Math::Atan) => graph.binary(Add, large, inverse),
            _ => return None,
        };
        Some(graph.over(relative, divisor))
    }

    /// Where an exponential has taken the node to its limit, faster than any slope can grow.
    fn is_saturated(&self, graph: &mut Graph, id: Id) -> Option<Id> {
        let (term, args) = (graph.nodes[id].term, graph.nodes[id].args.clone());
        let large = args[usize::from(term == Term::Binary(Divide))];
        let Hazards { may_overflow, has_pole, has_logarithm, .. } = self.of(large);
        let limit = match term {
            _ if has_logarithm => return None,
            Term::Math(Math::Exp | Math::Exp2) if may_overflow || has_pole => 0.0,
            Term::Math(Math::Tanh | Math::ExpM1) if may_overflow || has_pole => {
                let value = if term == Term::Math(Math::Tanh) {
                    graph.of(Math::Abs, id)
                } else {
                    graph.negated(id)
                };
                return Some(graph.compared(Equal, value, 1.0));
            }
            Term::Binary(Divide) | Term::Power(..0) | Term::Math(Math::Recip)
                if may_overflow && has_pole =>
            {
                let size = graph.of(Math::Abs, large);
                let (overflows, is_zero) =
                    (graph.compared(Equal, size, f64::INFINITY), graph.compared(Equal, id, 0.0));
                // The pole must be in the exponent: `exp(x) / x` is infinite at zero only as `1 / x` is.
                let exponential = self.leading_exponential(graph, large)?;
                let size = graph.of(Math::Abs, exponential);
                let is_cause = graph.compared(Equal, size, f64::INFINITY);
                let is_flat = graph.binary(And, overflows, is_zero);
                return Some(graph.binary(And, is_flat, is_cause));
            }
            _ => return None,
        };
        Some(graph.compared(Equal, id, limit))
    }

    /// The first exponential by which `id` may overflow.
    fn leading_exponential(&self, graph: &Graph, mut id: Id) -> Option<Id> {
        while !matches!(graph.nodes[id].term, Term::Math(function) if is_exponential(function)) {
            id = *graph.nodes[id].args.iter().find(|arg| self.of(**arg).may_overflow)?;
        }
        Some(id)
    }
}

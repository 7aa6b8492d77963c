//! Where a term is constant, because a branch, `max` or `clamp` has cut its variable off.
//!
//! There the chain rule gives `sqrt(max(x, 0))` the slope `0 / 0`, when its slope is zero.

use std::collections::HashMap;

use super::derive::Slope;
use super::{Graph, Id, Term};
use crate::model::Math;
use crate::syntax::{Comparison, Operator};

/// The condition under which each node is constant. Most nodes never are, and have none.
#[derive(Default)]
pub struct Flats(HashMap<Id, Id>);

impl Flats {
    /// The `slope` of `id`, whose arguments have the slopes `inner`, made zero wherever `id` is
    /// constant and the chain rule could fail to say so.
    pub fn protect(&mut self, graph: &mut Graph, id: Id, inner: &[Slope], slope: Id) -> Id {
        let Some(is_flat) = self.condition(graph, id, inner) else { return slope };
        self.0.insert(id, is_flat);
        use Math::{Acos, Acosh, Asin, Atan2, Cbrt, Hypot, Powf, Sqrt};
        match graph.nodes[id].term {
            Term::Math(Sqrt | Cbrt | Powf | Hypot | Atan2 | Asin | Acos | Acosh) => {
                let zero = graph.real(0.0);
                graph.add(Term::Select, &[is_flat, zero, slope])
            }
            _ => slope,
        }
    }

    fn condition(&self, graph: &mut Graph, id: Id, inner: &[Slope]) -> Option<Id> {
        let (term, args) = (graph.nodes[id].term, graph.nodes[id].args.clone());
        let chooses = matches!(term, Term::Select | Term::Math(Math::Min | Math::Max));
        if !chooses && !args.iter().any(|arg| self.0.contains_key(arg)) {
            return None;
        }
        let flats = args.iter().zip(inner).map(|(arg, slope)| {
            self.0.get(arg).copied().unwrap_or_else(|| graph.add(Term::Bool(slope.is_none()), &[]))
        });
        let flats: Vec<Id> = flats.collect();
        let equal = |graph: &mut Graph, a, b| graph.add(Term::Compare(Comparison::Equal), &[a, b]);
        let is_flat = if let (true, &[.., a, b]) = (chooses, &flats[..]) {
            let first = if term == Term::Select { args[0] } else { equal(graph, id, args[0]) };
            let second = graph.add(Term::Not, &[first]);
            let [a, b] =
                [(first, a), (second, b)].map(|(c, flat)| graph.binary(Operator::And, c, flat));
            graph.binary(Operator::Or, a, b)
        } else {
            let all = flats.iter().copied().reduce(|a, b| graph.binary(Operator::And, a, b))?;
            // A factor that is zero and stays so holds the whole product there.
            let factors = match term {
                Term::Binary(Operator::Multiply) => 2,
                Term::Binary(Operator::Divide) => 1,
                _ => 0,
            };
            (0..factors).filter(|i| inner[*i].is_some()).fold(all, |any, i| {
                let zero = graph.real(0.0);
                let is_zero = equal(graph, args[i], zero);
                let stays_zero = graph.binary(Operator::And, flats[i], is_zero);
                graph.binary(Operator::Or, any, stays_zero)
            })
        };
        (graph.truth(is_flat) != Some(false)).then_some(is_flat)
    }
}

//! What the callers of a function need to know of its body.

use std::rc::Rc;

use dimensia_model::Term;

use crate::flow::{Heap, Value};
use crate::graph::{Definition, NodeId};
use crate::ids::List;
use crate::solve::{Solution, Unit};

/// Its values name ports where a graph's name nodes.
pub struct Summary {
    pub parameters: Vec<Value>,
    pub result: Value,
    /// The position of each `&mut` parameter that it scales, and what that holds afterwards.
    pub scaled: Vec<(usize, Value)>,
    pub heap: Heap,
    pub ports: List<NodeId, Port>,
    /// For each group of ports that share unknowns, whether it has a unit whatever is passed.
    pub groups: Vec<bool>,
    pub solution: Rc<Solution>,
}

/// A number that goes in or comes out.
pub struct Port {
    /// Its node in the function's own graph.
    pub node: NodeId,
    pub nature: PortNature,
    /// Whether the caller's number becomes whatever this is.
    pub is_written: bool,
    /// The port whose number this hands on unchanged, so that a zero stays one.
    pub copy_of: Option<NodeId>,
}

pub enum PortNature {
    /// The same at every call: a declaration or a bare number.
    Fixed(Definition),
    Inferred {
        term: Term<Unit>,
        group: usize,
        /// Whether the caller gives it.
        is_input: bool,
    },
}

impl Summary {
    /// Equal for two summaries that constrain their callers alike.
    pub fn fingerprint(&self) -> Vec<String> {
        let mut unknowns = Vec::new();
        let mut describe = |port: &Port| match &port.nature {
            PortNature::Fixed(_) => String::new(),
            PortNature::Inferred { term, .. } => {
                let mut text = format!("{} {:.3}", term.known.dimension, term.known.log);
                for (unknown, exponent) in &term.unknowns {
                    let position = unknowns.iter().position(|known| known == unknown);
                    text += &format!(" {}^{exponent}", position.unwrap_or(unknowns.len()));
                    unknowns.extend(position.is_none().then_some(*unknown));
                }
                text
            }
        };
        self.ports.iter().map(&mut describe).collect()
    }
}

/// The group of pure results, which are bare only if every argument is.
pub const ANY_INPUT: usize = 0;

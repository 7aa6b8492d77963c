//! A graph back to code, with each shared term computed once.

use quote::quote;

use super::{Check, Graph, Id, Term};
use crate::code::{Code, Domain, Op, temporary};
use crate::ids::List;
use crate::model::{Locals, Ty};
use crate::syntax::{Operator, Span};

/// Terms are named before an expression gets deeper than this.
const MAX_DEPTH: usize = 24;
/// Branches nested deeper than this compute both arms.
const MAX_REGION_DEPTH: usize = 12;

/// The whole body, or one arm of a select.
struct Region {
    parent: usize,
    depth: usize,
    statements: Vec<Code>,
}

/// For each select that branches, the first of its two regions.
type FirstArms = List<Id, Option<usize>>;

pub struct Schedule<'a> {
    pub graph: &'a Graph,
    /// The code of each input.
    pub leaves: &'a [Code],
    /// Whether selects may branch, which lanes cannot.
    pub branches: bool,
    /// Wraps the code of a node, for a batch kernel's hoisting.
    pub wrap: &'a mut dyn FnMut(Id, Code) -> Code,
}

impl Schedule<'_> {
    /// As [`Self::run`], with statements that make these checks.
    pub fn run_checked(
        self,
        outputs: &[Id],
        checks: &[Check],
        locals: &mut Locals,
    ) -> (Vec<Code>, Vec<Code>) {
        let roots: Vec<Id> =
            outputs.iter().copied().chain(checks.iter().map(|check| check.fails)).collect();
        let (mut statements, mut codes) = self.run(&roots, locals);
        let conditions = codes.split_off(outputs.len());
        statements
            .extend(checks.iter().zip(conditions).map(|(check, fails)| check.statement(fails)));
        (statements, codes)
    }

    /// The statements to run first, and the code of each output.
    pub fn run(self, outputs: &[Id], locals: &mut Locals) -> (Vec<Code>, Vec<Code>) {
        let uses = self.graph.uses(outputs);
        let (mut regions, homes, arms) = self.regions(outputs, &uses);
        let mut codes: List<Id, Option<(Code, usize)>> = uses.map(|_| None);
        let is_integer = self.integers(&uses);
        let take = |codes: &mut List<Id, Option<(Code, usize)>>, id: Id, as_integer: bool| {
            let (code, depth) = if uses[id] == 1 { codes[id].take() } else { codes[id].clone() }?;
            let code = match (as_integer, is_integer[id], self.graph.whole_value(id)) {
                (true, _, Some(value)) => Code::integer(value, Some("i128")),
                (true, ..) if self.graph.nodes[id].term.is_exact() => code,
                (true, ..) => Op::ToInteger("i128", Domain::Integer).of([code]),
                (false, true, _) => Op::ToReal.of([code]),
                (false, false, _) => code,
            };
            Some((code, depth))
        };
        for (id, node) in self.graph.nodes.entries().filter(|(id, _)| uses[*id] > 0) {
            let is_whole = node.term.takes_integers();
            let (mut args, depths): (Vec<Code>, Vec<usize>) =
                node.args.iter().filter_map(|arg| take(&mut codes, *arg, is_whole)).unzip();
            if let Some(first) = arms[id] {
                for arm in 0..2 {
                    let value = std::mem::replace(&mut args[arm + 1], Op::Tuple.alone());
                    args[arm + 1] =
                        Code::block(std::mem::take(&mut regions[first + arm].statements), value);
                }
            }
            let code = match node.term {
                Term::Input(input) if is_integer[id] => self.leaves[input].args[0].clone(),
                Term::Input(input) => self.leaves[input].clone(),
                Term::Whole(operator) => whole(operator, args),
                Term::Cast(ty, is_of_real) => {
                    let cast =
                        Op::ToInteger(ty, if is_of_real { Domain::Real } else { Domain::Integer })
                            .of(args);
                    Op::ToInteger("i128", Domain::Integer).of([cast])
                }
                Term::Limit => Code::real(0.0),
                term => self.operation(term).of(args),
            };
            let (code, depth) = ((self.wrap)(id, code), 1 + depths.into_iter().max().unwrap_or(0));
            codes[id] = Some(
                if (uses[id] > 1 && !matches!(code.op, Op::Local(_) | Op::Real(_) | Op::Bool(_)))
                    || depth > MAX_DEPTH
                {
                    let local = temporary(locals);
                    regions[homes[id]].statements.push(Code::binding(local, code));
                    (Code::local(local), 1)
                } else {
                    (code, depth)
                },
            );
        }
        let outputs =
            outputs.iter().filter_map(|output| Some(take(&mut codes, *output, false)?.0)).collect();
        (std::mem::take(&mut regions[0].statements), outputs)
    }

    /// Which nodes are computed as integers: exact arithmetic, and the inputs that it reads.
    fn integers(&self, uses: &List<Id, usize>) -> List<Id, bool> {
        let mut is_integer = uses.map(|_| false);
        for (id, node) in self.graph.nodes.entries() {
            if uses[id] == 0 || !node.term.is_exact() {
                continue;
            }
            is_integer[id] = true;
            for &arg in node.args.iter().filter(|_| node.term.takes_integers()) {
                if let Term::Input(input) = self.graph.nodes[arg].term {
                    is_integer[arg] = matches!(self.leaves[input].op, Op::ToReal);
                }
            }
        }
        is_integer
    }

    /// The regions; the innermost one that holds all uses of each node; and those of the selects.
    fn regions(
        &self,
        outputs: &[Id],
        uses: &List<Id, usize>,
    ) -> (Vec<Region>, List<Id, usize>, FirstArms) {
        let mut regions = vec![Region { parent: 0, depth: 0, statements: Vec::new() }];
        let (mut homes, mut arms) = (uses.map(|_| None), uses.map(|_| None));
        outputs.iter().for_each(|output| homes[*output] = Some(0));
        for (id, node) in self.graph.nodes.entries().rev() {
            let Some(home) = homes[id] else { continue };
            if node.term == Term::Select && self.branches && regions[home].depth < MAX_REGION_DEPTH
            {
                arms[id] = Some(regions.len());
                let depth = regions[home].depth + 1;
                regions.extend([(); 2].map(|()| Region {
                    parent: home,
                    depth,
                    statements: Vec::new(),
                }));
            }
            for (i, arg) in node.args.iter().enumerate() {
                let mut used_in = arms[id].filter(|_| i > 0).map_or(home, |first| first + i - 1);
                let mut other = homes[*arg].unwrap_or(used_in);
                while used_in != other {
                    let deeper = if regions[used_in].depth > regions[other].depth {
                        &mut used_in
                    } else {
                        &mut other
                    };
                    *deeper = regions[*deeper].parent;
                }
                homes[*arg] = Some(used_in);
            }
        }
        (regions, homes.into_iter().map(Option::unwrap_or_default).collect(), arms)
    }

    fn operation(&self, term: Term) -> Op {
        match term {
            Term::Real(bits) => Op::Real(f64::from_bits(bits)),
            Term::Large(value) => Op::Real(value as f64),
            Term::Bool(value) => Op::Bool(value),
            Term::Negate => Op::Negate,
            Term::Not => Op::Not,
            // Of masks, where there is no branching.
            Term::Binary(operator @ (Operator::And | Operator::Or)) => {
                Op::Binary(operator, if self.branches { Domain::Bool } else { Domain::Whole })
            }
            Term::Binary(operator) => Op::Binary(operator, Domain::Real),
            Term::Compare(comparison) if self.branches => Op::Compare(comparison, Domain::Real),
            Term::Compare(comparison) => Op::Mask(comparison),
            Term::Power(power) => Op::Power(power),
            Term::Math(function) => Op::Math(function),
            Term::Fast(function) => Op::Fast(function),
            Term::Select if self.branches => Op::If(Ty::Error, Span::call_site()),
            Term::Select => Op::Select,
            Term::Input(_) | Term::Whole(_) | Term::Cast(..) | Term::Limit => {
                unreachable!("these are not one operation")
            }
        }
    }
}

/// Arithmetic on `i128`s that cannot panic, since it may run in an arm that is not taken.
fn whole(operator: Operator, args: Vec<Code>) -> Code {
    let call = |name| {
        Op::Library { path: quote!(::core::primitive::i128::#name), mutates: false }.of(args)
    };
    let or_zero = |checked| Code::method("unwrap_or", [checked, Code::integer(0, None)]);
    match operator {
        Operator::Add => call(quote!(wrapping_add)),
        Operator::Subtract => call(quote!(wrapping_sub)),
        Operator::Multiply => call(quote!(wrapping_mul)),
        Operator::Divide => or_zero(call(quote!(checked_div))),
        Operator::Remainder => or_zero(call(quote!(checked_rem))),
        Operator::And | Operator::Or => unreachable!("integers have no logical operators"),
    }
}

//! What a function's result depends on: the fields that it reads and the dimensioned constants that
//! it uses, through all that it calls.
//!
//! A number in a struct can matter only if some code names its field. Where that code reaches the
//! struct by a plain path from a parameter or constant, the path is kept. Where it does not, as
//! behind an iterator, the field counts for every struct of that type that was let out of sight.

mod walk;

use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::{ConstId, FunctionId, OwnerId, Program, Scalar, Ty};
use crate::ids::List;
use walk::Call;

/// From this many constants on, another is kept only if its dimension is new. Its ratio to the
/// one of that dimension is a fixed number, so the groups still determine the result.
const MANY_CONSTANTS: usize = 16;
/// Recursion through a struct that holds itself would make paths without end.
const LONGEST_PATH: usize = 8;

/// One field of a struct or tuple.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Member {
    /// The struct's id; `None` for a tuple.
    pub owner: Option<OwnerId>,
    pub index: usize,
}

/// A constant as a body writes it.
#[derive(Clone)]
pub enum Mention {
    /// A `const`, by index.
    Const(ConstId),
    /// A literal or a physical constant, by its source text.
    Value(String, Ty),
}

/// A dimensioned number in a constant or literal.
#[derive(Clone)]
pub struct UsedConstant {
    pub name: String,
    pub scalar: Rc<Scalar>,
    pub is_public: bool,
    /// The fields that must be in [`Dependence::fields`] for it to be read.
    pub behind: Vec<Member>,
}

#[derive(Clone, Default)]
pub struct Dependence {
    /// The parts of parameters that are used as values: a parameter's index, and a path in it.
    pub parts: BTreeSet<(usize, Vec<Member>)>,
    /// The fields that are read from structs whose origin is not known.
    pub fields: BTreeSet<Member>,
    pub constants: Vec<UsedConstant>,
    /// Why the above may be incomplete.
    pub obstacle: Option<String>,
}

/// What a block knows for the Pi analyses of its functions.
#[derive(Clone, Default)]
pub struct Dependences {
    /// Of imported functions, by index.
    pub imported: BTreeMap<FunctionId, Dependence>,
    /// The imported constants, by index, that are not `pub`.
    pub private_constants: BTreeSet<ConstId>,
    /// The fields of imported structs that are not `pub`.
    pub private_fields: BTreeSet<Member>,
    all: OnceCell<List<FunctionId, Dependence>>,
}

impl Dependence {
    /// Whether the number at `path` in a parameter is read.
    pub fn reads(&self, parameter: usize, path: &[Member]) -> bool {
        (0..=path.len()).any(|known| {
            self.parts.contains(&(parameter, path[..known].to_vec())) && self.opens(&path[known..])
        })
    }

    /// Whether every field of a struct on `path` is read somewhere.
    pub fn opens(&self, path: &[Member]) -> bool {
        path.iter().all(|member| member.owner.is_none() || self.fields.contains(member))
    }

    fn add_constant(&mut self, constant: &UsedConstant) {
        let is_crowded = self.constants.len() >= MANY_CONSTANTS;
        let stands_for_it = |known: &UsedConstant| {
            known.scalar.dim.known == constant.scalar.dim.known
                && (known.behind.is_empty() || known.behind == constant.behind)
                && (is_crowded || known.name == constant.name)
        };
        if !self.constants.iter().any(stands_for_it) {
            self.constants.push(constant.clone());
        }
    }

    /// Adds what a call depends on. `name` is the callee's.
    fn add_call(&mut self, program: &Program, call: &Call, name: &str, callee: &Self) {
        for (parameter, path) in &callee.parts {
            match call.arguments.get(*parameter) {
                Some(Some(place)) if place.path.len() + path.len() <= LONGEST_PATH => {
                    self.add_place(program, &place.joined(path));
                }
                Some(Some(place)) => {
                    self.add_place(program, place);
                    self.fields.extend(path);
                }
                _ => self.fields.extend(path),
            }
        }
        self.fields.extend(&callee.fields);
        callee.constants.iter().for_each(|constant| self.add_constant(constant));
        if self.obstacle.is_none() && callee.obstacle.is_some() {
            self.obstacle = Some(format!("it calls `{name}`, which has no Pi analysis"));
        }
    }

    /// Grows with every addition.
    fn size(&self) -> usize {
        let obstacles = usize::from(self.obstacle.is_some());
        self.parts.len() + self.fields.len() + self.constants.len() + obstacles
    }
}

impl Program {
    /// What the function with this index depends on. The program must be complete.
    pub fn dependence(&self, function: FunctionId) -> &Dependence {
        &self.dependences.all.get_or_init(|| self.all_dependences())[function]
    }

    fn all_dependences(&self) -> List<FunctionId, Dependence> {
        let own = self.functions.ids().map(|index| walk::function(self, index));
        let (mut all, calls): (List<_, Dependence>, List<_, Vec<Call>>) = own.unzip();
        let order = callees_first(&calls);
        // One pass is enough, but for recursion.
        let mut has_grown = true;
        while has_grown {
            has_grown = false;
            for &caller in &order {
                let before = all[caller].size();
                for call in &calls[caller] {
                    let callee = all[call.function].clone();
                    let name = self.functions[call.function].header.name.bare();
                    all[caller].add_call(self, call, name, &callee);
                }
                has_grown |= all[caller].size() > before;
            }
        }
        all
    }

    /// Whether a field can be named outside its crate.
    pub fn is_public_field(&self, member: Member) -> bool {
        let owner = member.owner.and_then(|id| self.structs.get(&id));
        match owner.and_then(|owner| owner.declaration.as_ref()) {
            Some(declaration) => declaration.fields.get(member.index).is_some_and(super::is_public),
            None => !self.dependences.private_fields.contains(&member),
        }
    }

    /// Whether the constant with this index can be named outside its crate.
    pub fn is_public_constant(&self, constant: ConstId) -> bool {
        match self.consts[constant].place {
            super::Place::Imported => !self.dependences.private_constants.contains(&constant),
            _ => super::is_public(&self.consts[constant].header),
        }
    }
}

/// The functions that call others, each after those that it calls unless they call it back.
fn callees_first(calls: &List<FunctionId, Vec<Call>>) -> Vec<FunctionId> {
    let (mut order, mut seen) = (Vec::new(), calls.map(|_| false));
    let mut stack: Vec<(FunctionId, bool)> = calls.ids().rev().map(|at| (at, false)).collect();
    while let Some((function, is_finished)) = stack.pop() {
        if is_finished {
            order.push(function);
        } else if !std::mem::replace(&mut seen[function], true) && !calls[function].is_empty() {
            stack.push((function, true));
            stack.extend(calls[function].iter().map(|call| (call.function, false)));
        }
    }
    order
}

//! What one body reads and calls, leaving aside what its callees do.

use super::{Dependence, Member, Mention, UsedConstant};
use crate::model::{
    Body, ConstId, Expr, FunctionId, LocalId, LoopHead, Node, Pattern, Program, Rust, Statement, Ty,
};

/// A part of a parameter or constant, named by fields alone. Indices are left out.
#[derive(Clone)]
pub(super) struct Part {
    root: Root,
    pub path: Vec<Member>,
}

#[derive(Clone, Copy)]
enum Root {
    Parameter(usize),
    Constant(ConstId),
}

pub(super) struct Call {
    pub function: FunctionId,
    /// `None` for an argument that is computed.
    pub arguments: Vec<Option<Part>>,
}

impl Part {
    pub fn joined(&self, more: &[Member]) -> Self {
        Self { root: self.root, path: [&self.path, more].concat() }
    }
}

impl Dependence {
    /// Notes that `part` is used as a value.
    pub(super) fn add_place(&mut self, program: &Program, part: &Part) {
        match part.root {
            Root::Parameter(index) => _ = self.parts.insert((index, part.path.clone())),
            Root::Constant(index) => {
                let (constant, is_public) =
                    (&program.consts[index], program.is_public_constant(index));
                let name = constant.header.name.bare();
                self.add_numbers(program, name, &constant.ty, &part.path, is_public);
            }
        }
    }

    /// Adds the dimensioned numbers under `path` in a constant.
    fn add_numbers(
        &mut self,
        program: &Program,
        name: &str,
        ty: &Ty,
        path: &[Member],
        is_public: bool,
    ) {
        for leaf in program.leaves(name, ty) {
            if let Some(behind) = leaf.path.strip_prefix(path)
                && !leaf.variable.dimension().is_dimensionless()
            {
                self.add_constant(&UsedConstant {
                    is_public: is_public && leaf.variable.is_public,
                    name: leaf.variable.name,
                    scalar: leaf.variable.scalar,
                    behind: behind.to_vec(),
                });
            }
        }
    }

    /// Notes that every field of the structs in `ty` may be read.
    pub(in crate::model) fn add_whole(&mut self, program: &Program, ty: &Ty) {
        for leaf in program.leaves("", ty) {
            self.fields.extend(leaf.path);
        }
    }
}

pub(super) fn function(program: &Program, index: FunctionId) -> (Dependence, Vec<Call>) {
    if let Some(imported) = program.dependences.imported.get(&index) {
        return (imported.clone(), Vec::new());
    }
    let function = &program.functions[index];
    let mut found = Dependence::default();
    let mut calls = Vec::new();
    match function.sound_body() {
        Some(body) if !function.is_law => {
            let mut walk = Walk { program, body, found, calls };
            walk.parameters();
            walk.value(&body.value);
            (found, calls) = (walk.found, walk.calls);
        }
        // A law keeps no expressions, and a faulty body only some.
        _ => {
            for (index, parameter) in function.parameters.iter().enumerate() {
                found.parts.insert((index, Vec::new()));
                found.add_whole(program, &parameter.ty);
            }
        }
    }
    let Some(body) = &function.body else {
        found.obstacle = Some("it has an error".into());
        return (found, calls);
    };
    if !body.is_sound {
        found.obstacle = Some("it has an error, or uses an item that has one".into());
    }
    for constant in &body.constants {
        match constant {
            Mention::Value(text, ty) => found.add_numbers(program, text, ty, &[], true),
            Mention::Const(index) if function.is_law => {
                found.add_place(program, &Part { root: Root::Constant(*index), path: Vec::new() });
                found.add_whole(program, &program.consts[*index].ty);
            }
            Mention::Const(_) => {}
        }
    }
    if function.is_law {
        calls.extend(body.callees.iter().map(|&function| Call { function, arguments: Vec::new() }));
        if !body.unchecked.is_empty() {
            found.obstacle = Some(UNCHECKED.into());
        }
    }
    (found, calls)
}

const UNCHECKED: &str = "it uses `unchecked!`, which may hide dimensioned constants";

struct Walk<'p> {
    program: &'p Program,
    body: &'p Body,
    found: Dependence,
    calls: Vec<Call>,
}

impl Walk<'_> {
    fn parameters(&mut self) {
        for (index, pattern) in self.body.patterns.iter().enumerate() {
            if !matches!(pattern, Pattern::Local(_)) {
                self.found.parts.insert((index, Vec::new()));
                self.pattern(pattern);
            }
        }
    }

    fn values<'e>(&mut self, values: impl IntoIterator<Item = &'e Expr>) {
        values.into_iter().for_each(|value| self.value(value));
    }

    fn value(&mut self, value: &Expr) {
        if let Some(part) = self.part(value) {
            self.found.add_place(self.program, &part);
        }
    }

    /// A value whose fields are all used, though none is named.
    fn whole(&mut self, value: &Expr) {
        self.value(value);
        if value.ty.scalar().is_none() {
            self.found.add_whole(self.program, &self.program.inference.shape(&value.ty));
        }
    }

    /// The part that `value` names, which is then not yet counted as read.
    fn part(&mut self, value: &Expr) -> Option<Part> {
        let root = match &value.node {
            Node::Local(local) => {
                let is_it = |pattern: &Pattern| matches!(pattern, Pattern::Local(l) if l == local);
                Root::Parameter(self.body.patterns.iter().position(is_it)?)
            }
            Node::Const(constant) => Root::Constant(*constant),
            Node::Deref(inner) | Node::Borrow(_, inner) => return self.part(inner),
            Node::Index(owner, index) => {
                self.value(index);
                return self.part(owner);
            }
            Node::Field(owner, index) => {
                let id = match self.program.inference.referent(&owner.ty) {
                    Ty::Struct { id, .. } => Some(id),
                    _ => None,
                };
                let member = Member { owner: id, index: *index };
                let Some(part) = self.part(owner) else {
                    self.found.fields.insert(member);
                    return None;
                };
                return Some(part.joined(&[member]));
            }
            _ => {
                self.operands(value);
                return None;
            }
        };
        Some(Part { root, path: Vec::new() })
    }

    fn operands(&mut self, value: &Expr) {
        match &value.node {
            Node::Call { function, arguments, .. } => {
                let arguments = arguments.iter().map(|argument| self.part(argument)).collect();
                self.calls.push(Call { function: *function, arguments });
            }
            Node::Compare(_, a, b) | Node::Assign(_, a, b) | Node::Swap(a, b) => {
                self.whole(a);
                self.whole(b);
            }
            Node::Method(method, _, arguments) if method.writes() => {
                self.values(arguments.first());
                arguments.iter().skip(1).for_each(|argument| self.whole(argument));
            }
            Node::Unchecked(rust) => self.unchecked(rust, &value.ty),
            Node::Block(statements, tail) => {
                statements.iter().for_each(|statement| self.statement(statement));
                self.values(tail.as_deref());
            }
            Node::Closure { parameters, body, .. } => {
                parameters.iter().for_each(|pattern| self.pattern(pattern));
                self.value(body);
            }
            Node::Match(subject, arms) => {
                self.value(subject);
                for arm in arms {
                    self.pattern(&arm.pattern);
                    self.values(arm.guard.iter().chain([&arm.body]));
                }
            }
            Node::Loop { head, body, .. } => {
                match &**head {
                    LoopHead::Forever => {}
                    LoopHead::While(condition) => self.value(condition),
                    LoopHead::For(pattern, items) => {
                        self.pattern(pattern);
                        self.value(items);
                    }
                }
                self.value(body);
            }
            Node::If { branches, otherwise } => {
                self.values(branches.iter().flat_map(|(condition, value)| [condition, value]));
                self.values(otherwise.as_deref());
            }
            Node::Struct { fields, rest } => {
                self.values(fields.iter().map(|(_, value)| value).chain(rest.as_deref()));
            }
            Node::Chain(first, steps) => {
                self.value(first);
                self.values(steps.iter().map(|step| &step.operand));
            }
            Node::Power { base, exponent, .. } => self.values([&**base, exponent]),
            Node::Repeat(element, length) => {
                self.value(element);
                self.values(length.as_deref());
            }
            Node::Range { start, end, .. } => {
                self.values(start.as_deref().into_iter().chain(end.as_deref()));
            }
            Node::Tuple(values)
            | Node::List(values)
            | Node::Math(_, values)
            | Node::Linear(_, values)
            | Node::CallClosure(_, values)
            | Node::Method(_, _, values)
            | Node::Passing(_, values) => self.values(values),
            Node::Generate(inner)
            | Node::WithCapacity(inner)
            | Node::Negate(inner)
            | Node::Not(inner)
            | Node::Cast(inner)
            | Node::Total(_, inner)
            | Node::Flatten(inner)
            | Node::Derivative { value: inner, .. } => self.value(inner),
            Node::Option(inner)
            | Node::Return(inner)
            | Node::Break { value: inner, .. }
            | Node::Assert { condition: inner, .. } => self.values(inner.as_deref()),
            Node::Local(_)
            | Node::Const(_)
            | Node::Deref(_)
            | Node::Borrow(..)
            | Node::Index(..)
            | Node::Field(..) => {
                self.value(value);
            }
            Node::Number(_)
            | Node::Quantity { .. }
            | Node::Physical(_)
            | Node::Float(_)
            | Node::Sentinel(_)
            | Node::Bool(_)
            | Node::Text(_)
            | Node::Limit(..)
            | Node::Default(_)
            | Node::Outside(_)
            | Node::Continue(_)
            | Node::Error => {}
        }
    }

    /// Rust that gives nothing and can change nothing, as printing does, is harmless.
    fn unchecked(&mut self, rust: &Rust, ty: &Ty) {
        let can_change = |&local: &LocalId| {
            let local = &self.body.locals[local];
            let ty = self.program.inference.shape(&local.ty);
            local.mutable || ty.any(&mut |part| matches!(part, Ty::Reference { mutable: true, .. }))
        };
        if !ty.is_unit() || rust.locals.iter().any(can_change) {
            self.found.obstacle = Some(UNCHECKED.into());
        }
    }

    fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Let { pattern, value, .. } => {
                self.pattern(pattern);
                self.values(value.as_deref());
            }
            Statement::Expr(value) => self.value(value),
            Statement::Const(_) | Statement::Import(_) => {}
        }
    }

    fn pattern(&mut self, pattern: &Pattern) {
        match pattern {
            Pattern::Struct(id, fields) => {
                for (index, field) in fields {
                    if !matches!(field, Pattern::Wildcard) {
                        self.found.fields.insert(Member { owner: Some(*id), index: *index });
                    }
                    self.pattern(field);
                }
            }
            Pattern::Tuple(parts) | Pattern::Array(parts) => {
                parts.iter().for_each(|part| self.pattern(part));
            }
            Pattern::Reference(_, inner) | Pattern::Some(inner) => self.pattern(inner),
            Pattern::Wildcard
            | Pattern::Local(_)
            | Pattern::None
            | Pattern::Bool(_)
            | Pattern::Const(_)
            | Pattern::Integers(_) => {}
        }
    }
}

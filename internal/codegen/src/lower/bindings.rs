//! Blocks and patterns, and the unit that each variable is kept in.

use std::rc::Rc;

use dimensia_units::Scale;

use super::convert::borrows;
use super::layout::Layout;
use super::slots::{Holder, Key, Strength};
use super::{Lowerer, Value};
use crate::code::{Code, Op};
use crate::diagnostic::LayoutMistake;
use crate::model::{Container, Expr, Frame, LocalId, Node, Pattern, Scalar, Statement, Ty};
use crate::syntax::Span;

/// What decides the units of a variable's numbers.
#[derive(Clone, Copy)]
struct Policy {
    /// Units written in the type bind.
    declared: bool,
    /// Ordinary Rust sees it, so numbers without a written unit are in the system's.
    exposed: bool,
    /// It can change or be borrowed, so its uses choose its unit.
    stored: bool,
    /// The numbers belong to something else.
    borrowed: bool,
    /// It starts as literals, whose units say nothing.
    constant: bool,
}

impl Lowerer<'_> {
    pub(super) fn block(
        &mut self,
        statements: &[Statement],
        tail: Option<&Expr>,
        hint: Option<&Layout>,
    ) -> Value {
        let mut codes = Vec::new();
        for statement in statements {
            match statement {
                Statement::Expr(source) => codes.push(self.plain(source)),
                Statement::Const(constant) => codes.push(Op::ConstItem(*constant).alone()),
                Statement::Import(import) => codes.push(Op::UseItem(*import).alone()),
                Statement::Let { pattern, declared, value } => {
                    self.binding(pattern, declared.as_ref(), value.as_deref(), &mut codes)
                }
            }
        }
        let tail =
            tail.map_or_else(|| Value::plain(Op::Tuple.alone()), |tail| self.lower(tail, hint));
        // Checked code names an import by its path, so only tokens that are passed on need a `use`.
        let mut is_passed_on = |op: &Op| {
            op.rust().is_some()
                || matches!(
                    op,
                    Op::Match(_) | Op::ArrayRepeat(_) | Op::ConstItem(_) | Op::Outside(_)
                )
        };
        let is_import = |code: &Code| matches!(code.op, Op::UseItem(_));
        if codes.iter().any(is_import)
            && !codes.iter().chain([&tail.code]).any(|code| code.any(&mut is_passed_on))
        {
            codes.retain(|code| !is_import(code));
        }
        tail.map(|code| Code::block(codes, code))
    }

    fn binding(
        &mut self,
        pattern: &Pattern,
        declared: Option<&Ty>,
        source: Option<&Expr>,
        codes: &mut Vec<Code>,
    ) {
        let ty = match (declared, pattern, source) {
            (Some(ty), ..) => ty.clone(),
            (_, Pattern::Local(local), _) => self.locals[*local].ty.clone(),
            (.., source) => source.map_or(Ty::Error, |source| source.ty.clone()),
        };
        let Some(source) = source else {
            for local in pattern.locals() {
                let unset =
                    Value { code: Op::Tuple.alone(), layout: self.blank(&self.locals[local].ty) };
                let layout = self.local_layout(local, &unset, true);
                self.values[local] = Some(Value { code: Code::local(local), layout });
            }
            return codes.push(
                Op::Let(pattern.clone(), self.shape(&ty)).alone().at(self.start_of(pattern)),
            );
        };
        let is_exposed = pattern.locals().iter().any(|local| self.locals[*local].exposed);
        let holders = borrows(&self.shape(&ty)).then(Vec::new);
        let outer = std::mem::replace(&mut self.holders, holders);
        let value = if is_exposed { self.exposed_value(source) } else { self.lower(source, None) };
        let holders = std::mem::replace(&mut self.holders, outer).unwrap_or_default();
        codes.extend(
            holders.into_iter().map(|holder| Op::Let(Pattern::Local(holder), Ty::Error).alone()),
        );
        // Rust infers what holds a struct's own numbers.
        let ty = if ty.scalar().is_none() && self.may_be_narrow(source) { Ty::Error } else { ty };
        let Pattern::Local(local) = *pattern else {
            let (mut conversions, span) = (Vec::new(), self.start_of(pattern).to(source.span));
            let pattern = self.bind(pattern, &value.layout, &mut conversions);
            codes.push(Op::Let(pattern, self.shape(&ty)).of([value.code]).at(span));
            return codes.append(&mut conversions);
        };
        let layout =
            self.at_home(local, &value).unwrap_or_else(|| self.local_layout(local, &value, false));
        if matches!(value.layout, Layout::Closure(..)) && value.code.any(&mut Op::mutates) {
            self.effectful.push(local);
        }
        self.span = source.span;
        let code = self.convert(value, &source.ty, &layout, Strength::Meeting);
        let is_inlined = code.as_real().is_some()
            && !self.locals[local].mutable
            && !self.locals[local].keeps_name();
        self.values[local] = Some(Value {
            code: if is_inlined { Code { span: None, ..code.clone() } } else { Code::local(local) },
            layout,
        });
        if !is_inlined {
            let span = self.start_of(pattern).to(source.span);
            codes.push(Op::Let(pattern.clone(), self.shape(&ty)).of([code]).at(span));
        }
    }

    /// The first name of a pattern, or else the expression around it.
    fn start_of(&self, pattern: &Pattern) -> Span {
        pattern.locals().first().map_or(self.span, |local| self.locals[*local].written)
    }

    /// The value of a variable that ordinary Rust mentions. If that calls a closure, it gives and
    /// takes numbers in their declared units, or else the system's.
    fn exposed_value(&mut self, source: &Expr) -> Value {
        let (Node::Closure { result: written, .. }, Ty::Closure(parameters, result)) =
            (&source.node, self.program.inference.outer(&source.ty))
        else {
            let value = self.lower(source, None);
            if value.layout.any(&|part| matches!(part, Layout::Closure(..))) {
                self.span = source.span;
                self.refuse(LayoutMistake::ExposedClosureUnits);
            }
            return value;
        };
        let mut layout = |ty: &Ty, declared| {
            let policy =
                Policy { declared, exposed: true, stored: false, borrowed: false, constant: false };
            self.choose(ty, &self.blank(ty), policy, &mut Holder::Result(source.id).into())
        };
        let given = parameters.iter().map(|ty| layout(ty, true)).collect();
        let wanted = layout(written.as_ref().unwrap_or(&result), written.is_some());
        self.closure(source, Some(given), Some(wanted), true)
    }

    /// The layout for a number that is read many times and carries a constant or an odd unit: it
    /// is converted once here, rather than wherever it ends up.
    fn at_home(&self, local: LocalId, value: &Value) -> Option<Layout> {
        let found = &self.locals[local];
        let has_unit = found.ty.scalar()?.unit.is_some() && found.declared;
        let scale = self.scale(&value.layout).filter(|_| {
            found.reused && !(found.mutable || found.exposed || has_unit || value.is_constant())
        })?;
        let dimension = self.dimension(&found.ty);
        (!self.homes.include(&dimension, &scale))
            .then(|| Some(self.homes.scale_of(&dimension)).into())
    }

    /// A parameter keeps the unit that it arrives in, unless ordinary Rust expects its declared one.
    pub(super) fn bind_parameter(
        &mut self,
        pattern: &Pattern,
        layout: &Layout,
        conversions: &mut Vec<Code>,
    ) -> Pattern {
        self.bind_parts(pattern, layout, conversions, true)
    }

    /// Binds the names of `pattern` to the parts of a value. Those that must be in another unit
    /// are bound to temporaries, which `conversions` then convert.
    pub(super) fn bind(
        &mut self,
        pattern: &Pattern,
        layout: &Layout,
        conversions: &mut Vec<Code>,
    ) -> Pattern {
        self.bind_parts(pattern, layout, conversions, false)
    }

    fn bind_parts(
        &mut self,
        pattern: &Pattern,
        layout: &Layout,
        conversions: &mut Vec<Code>,
        is_parameter: bool,
    ) -> Pattern {
        let mut part = |lowerer: &mut Self, pattern: &Pattern, layout: Layout| {
            lowerer.bind_parts(pattern, &layout, conversions, is_parameter)
        };
        match pattern {
            Pattern::Tuple(parts) => Pattern::Tuple(
                parts
                    .iter()
                    .enumerate()
                    .map(|(i, item)| part(self, item, layout.part(i)))
                    .collect(),
            ),
            Pattern::Array(parts) => Pattern::Array(
                parts.iter().map(|item| part(self, item, layout.element())).collect(),
            ),
            Pattern::Some(inner) => Pattern::Some(Box::new(part(self, inner, layout.element()))),
            Pattern::Reference(mutable, inner) => {
                Pattern::Reference(*mutable, Box::new(part(self, inner, layout.clone())))
            }
            Pattern::Struct(id, fields) => {
                let declared = &self.program.structs[id].fields;
                Pattern::Struct(
                    *id,
                    fields
                        .iter()
                        .map(|(i, item)| (*i, part(self, item, self.declared(&declared[*i].ty))))
                        .collect(),
                )
            }
            Pattern::Local(local) => {
                let (stand_in, ty) = (self.temporary(), self.locals[*local].ty.clone());
                let arriving = Value { code: Code::local(stand_in), layout: layout.clone() };
                let keeps = is_parameter && !self.locals[*local].exposed;
                let layout = if keeps {
                    layout.clone()
                } else {
                    self.local_layout(*local, &arriving, false)
                };
                let code = self.convert(arriving, &ty, &layout, Strength::Meeting);
                self.values[*local] = Some(Value { code: Code::local(*local), layout });
                // In a signature a capital may be a constant of the module, so it is bound inside.
                if is_parameter && self.locals[*local].may_meet_constant() {
                    self.locals[stand_in].name = self.locals[*local].name.clone();
                } else if matches!(code.op, Op::Local(_)) {
                    return pattern.clone();
                }
                conversions.push(Op::Let(pattern.clone(), self.shape(&ty)).of([code]));
                Pattern::Local(stand_in)
            }
            Pattern::Wildcard
            | Pattern::None
            | Pattern::Bool(_)
            | Pattern::Const(_)
            | Pattern::Integers(_) => pattern.clone(),
        }
    }

    fn local_layout(&mut self, local: LocalId, value: &Value, is_deferred: bool) -> Layout {
        let found = &self.locals[local];
        let stored = found.mutable || is_deferred;
        let policy = Policy {
            declared: found.declared,
            exposed: found.exposed,
            stored,
            borrowed: false,
            constant: value.is_constant(),
        };

        self.choose(&found.ty.clone(), &value.layout, policy, &mut Holder::Local(local).into())
    }

    /// The layout in which ordinary Rust expects a local.
    pub(super) fn exposed_layout(&mut self, local: LocalId, value: &Value) -> Layout {
        let declared = self.locals[local].declared;
        let policy =
            Policy { declared, exposed: true, stored: false, borrowed: false, constant: false };
        self.choose(
            &self.locals[local].ty.clone(),
            &value.layout,
            policy,
            &mut Holder::Local(local).into(),
        )
    }

    /// The layout of a value that will be written again, as the accumulator of a `fold` is.
    pub(super) fn variable_layout(&mut self, source: &Expr, ty: &Ty, value: &Value) -> Layout {
        let policy = Policy {
            declared: false,
            exposed: false,
            stored: true,
            borrowed: false,
            constant: value.is_constant(),
        };
        self.choose(ty, &value.layout, policy, &mut Holder::Stored(source.id).into())
    }

    /// The layout of a place that values from several sources arrive at, as a closure's parameter.
    pub(super) fn meeting_layout(&mut self, holder: Holder, ty: &Ty, declared: bool) -> Layout {
        let policy =
            Policy { declared, exposed: false, stored: true, borrowed: false, constant: true };
        self.choose(ty, &self.blank(ty), policy, &mut holder.into())
    }

    fn choose(&mut self, ty: &Ty, arriving: &Layout, policy: Policy, key: &mut Key) -> Layout {
        match ty {
            Ty::Unknown(_) => match self.program.inference.outer(ty) {
                Ty::Unknown(_) => arriving.clone(),
                inferred => {
                    self.choose(&inferred, arriving, Policy { declared: false, ..policy }, key)
                }
            },
            Ty::Number(scalar) if self.is_real(scalar) => {
                key.position += 1;
                self.choose_unit(scalar, arriving, policy, *key)
            }
            Ty::Tuple(parts) => Layout::Tuple(
                parts
                    .iter()
                    .enumerate()
                    .map(|(i, part)| self.choose(part, &arriving.part(i), policy, key))
                    .collect(),
            ),
            Ty::Of(container, element) => {
                let stored = policy.stored
                    || matches!(
                        container,
                        Container::Array(_) | Container::Vec | Container::Matrix(..)
                    );
                self.choose(element, &arriving.element(), Policy { stored, ..policy }, key)
                    .wrapped()
            }
            Ty::Reference { target, .. } => {
                self.choose(target, arriving, Policy { borrowed: true, ..policy }, key)
            }
            _ => arriving.clone(),
        }
    }

    fn choose_unit(
        &mut self,
        scalar: &Scalar,
        arriving: &Layout,
        policy: Policy,
        key: Key,
    ) -> Layout {
        if let Some(unit) = scalar.unit.as_ref().filter(|_| policy.declared) {
            return unit.frame.clone().into();
        }
        if !policy.exposed
            && (!policy.stored
                || (policy.borrowed && !matches!(arriving, Layout::Any | Layout::Never)))
        {
            return arriving.clone();
        }
        let dimension = self.dimension(&scalar.clone().into());
        if policy.exposed {
            return Some(self.exactly(self.system.scale_of(&dimension), Scale::ONE)).into();
        }
        match self.frame(arriving).filter(|_| !policy.constant) {
            Some(frame) => {
                let strength =
                    self.homes.include(&dimension, &frame.scale).then_some(Strength::Whole);
                self.slots.layout(key, frame, strength)
            }
            None => {
                self.slots.layout(key, Rc::new(Frame::from(self.homes.scale_of(&dimension))), None)
            }
        }
    }
}

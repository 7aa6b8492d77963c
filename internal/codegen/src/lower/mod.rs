//! The typed model to the numeric IR. Knows nothing of dimension errors.
//!
//! Every value carries the unit that its number is in, and a multiplication is placed only where
//! two units meet. A physical constant is the number 1 in a unit of its own size, so constants and
//! conversions fold into one factor.

mod arithmetic;
mod bindings;
mod calls;
mod control;
mod convert;
mod counts;
mod expressions;
mod fragments;
mod generic;
mod layout;
mod maths;
mod methods;
mod order;
mod places;
mod slots;

use std::collections::BTreeMap;
use std::rc::Rc;

use dimensia_units::{Dimension, Overflow, Scale};
use layout::{Homes, Layout};
use slots::Slots;

use crate::code::{Code, Op, Routine, RoutineId, temporary};
use crate::diagnostic::{Diagnostic, LayoutMistake};
use crate::ids::{Id, List};
use crate::model::{
    Body, Class, ConstId, FunctionId, LocalId, Locals, Pattern, Program, System, Ty,
};
use crate::syntax::{Name, Span};

/// More copies of functions than this for other units means a recursion that never repeats.
const MAX_VARIANTS: usize = 256;

#[derive(Default)]
pub struct Lowered {
    /// One for each function, then copies that take slices in other units. `None` where a
    /// function is imported or has a mistake.
    pub routines: List<RoutineId, Option<Routine>>,
    /// The function that each routine is, or is a copy of.
    pub origins: List<RoutineId, FunctionId>,
    pub consts: List<ConstId, Option<Routine>>,
    /// For each `#[uom]` function, a call of it in SI units.
    pub in_si: BTreeMap<FunctionId, Routine>,
}

impl Lowered {
    pub fn is_copy(&self, routine: RoutineId) -> bool {
        RoutineId::from(self.origins[routine]) != routine
    }
}

/// A function as it is called: with the layouts of its parameters, then of its result.
type Variant = (FunctionId, Vec<Layout>);

pub fn lower(program: &Program, errors: &mut Vec<Diagnostic>) -> Lowered {
    let mut lowered = Lowered::default();
    let mut variants: Vec<Variant> = Vec::new();
    for constant in &program.consts {
        let routine = constant.body.as_ref().filter(|body| body.is_sound).and_then(|body| {
            let mut lowerer = Lowerer::new(
                program,
                &lowered,
                &mut variants,
                body,
                &constant.system,
                &[&constant.ty],
            );
            let layouts = [lowerer.declared(&constant.ty)];
            lowerer.routine(body, &layouts, errors)
        });
        lowered.consts.push(routine);
    }
    while lowered.routines.len() < program.functions.len() + variants.len() {
        let variant = lowered
            .routines
            .len()
            .checked_sub(program.functions.len())
            .map(|i| variants[i].clone());
        let index =
            variant.as_ref().map_or(FunctionId::new(lowered.routines.len()), |variant| variant.0);
        let function = &program.functions[index];
        let signature: Vec<&Ty> = function.signature().collect();
        let mut in_si = None;
        let routine = function.sound_body().filter(|_| !function.is_law).and_then(|body| {
            let mut lowerer =
                Lowerer::new(program, &lowered, &mut variants, body, &function.system, &signature);
            if function.header.attributes.generic.is_some() {
                lowerer.become_generic(&signature);
            }
            let declared: Vec<Layout> = signature.iter().map(|ty| lowerer.declared(ty)).collect();
            if variant.is_none() && function.header.attributes.uom.is_some() {
                in_si = Some((index, lowerer.call_in_si(index, &declared)));
            }
            lowerer.routine(body, variant.as_ref().map_or(&declared, |variant| &variant.1), errors)
        });
        lowered.in_si.extend(in_si);
        lowered.routines.push(routine);
        lowered.origins.push(index);
    }
    lowered
}

/// Code, and the units of the numbers that it gives.
#[derive(Clone)]
struct Value {
    code: Code,
    layout: Layout,
}

struct Lowerer<'p> {
    program: &'p Program,
    consts: &'p List<ConstId, Option<Routine>>,
    variants: &'p mut Vec<Variant>,
    system: Rc<System>,
    homes: Homes,
    is_generic: bool,
    /// Whether it is generic and can reach the `f64`s of a struct.
    has_narrow_numbers: bool,
    outsiders: Vec<(Class, Name)>,
    /// The sizes of the literals that have been divided by, each in its own unit.
    divisors: Vec<Scale>,
    /// The dimensions in which a number may be the `f64::MAX` or `f64::MIN` that began a search.
    sentinels: Vec<Dimension>,
    /// The closures that do more than give a value.
    effectful: Vec<LocalId>,
    /// Inside a `let` of a reference: the variables that keep converted copies alive for it.
    holders: Option<Vec<LocalId>>,
    slots: Slots,
    locals: Locals,
    /// What each local in scope stands for: itself, or the constant that it was bound to.
    values: List<LocalId, Option<Value>>,
    /// The layout of what `return` gives, and whether there has been one.
    result: (Layout, bool),
    /// The layout of what each enclosing loop's `break` gives.
    loops: Vec<Layout>,
    /// The expression being lowered.
    span: Span,
    errors: Vec<Diagnostic>,
}

impl<'p> Lowerer<'p> {
    fn new(
        program: &'p Program,
        lowered: &'p Lowered,
        variants: &'p mut Vec<Variant>,
        body: &Body,
        system: &Rc<System>,
        signature: &[&Ty],
    ) -> Self {
        Self {
            program,
            consts: &lowered.consts,
            variants,
            system: system.clone(),
            homes: Homes::new(program, signature, system),
            is_generic: false,
            has_narrow_numbers: false,
            outsiders: body.outsiders.clone(),
            divisors: Vec::new(),
            sentinels: Vec::new(),
            effectful: Vec::new(),
            holders: None,
            slots: Slots::default(),
            locals: body.locals.clone(),
            values: List::default(),
            result: (Layout::Unknown, false),
            loops: Vec::new(),
            span: body.value.span,
            errors: Vec::new(),
        }
    }

    /// Lowers a body whose parameters and result have these layouts: twice, if the first pass was
    /// needed to choose the units of its variables.
    fn routine(
        &mut self,

        body: &Body,
        layouts: &[Layout],
        errors: &mut Vec<Diagnostic>,
    ) -> Option<Routine> {
        let known_variants = self.variants.len();
        let (mut parameters, mut code) = self.pass(body, layouts);
        if self.slots.finish() {
            self.errors.clear();
            self.variants.truncate(known_variants);
            (parameters, code) = self.pass(body, layouts);
        }
        let routine = self.errors.is_empty().then(|| Routine {
            parameters,
            body: code,
            locals: std::mem::take(&mut self.locals),
            is_rewritten: false,
        });
        // What follows a failed conversion is rarely a mistake of its own.
        errors.extend(self.errors.drain(..).take(1));
        routine
    }

    fn pass(&mut self, body: &Body, layouts: &[Layout]) -> (Vec<Pattern>, Code) {
        self.locals = body.locals.clone();
        self.values = body
            .locals
            .entries()
            .map(|(local, found)| {
                // A `const` parameter is bound by no pattern.
                let layout = if found.may_be_constant { Layout::Plain } else { Layout::Unknown };
                Some(Value { code: Code::local(local), layout })
            })
            .collect();
        let result = layouts[layouts.len() - 1].clone();
        self.result = (result.clone(), false);
        let mut statements = Vec::new();
        let parameters = body
            .patterns
            .iter()
            .zip(layouts)
            .map(|(pattern, layout)| self.bind_parameter(pattern, layout, &mut statements))
            .collect();
        let value = self.lower_to_keep(&body.value, &result);
        (parameters, Code::block(statements, value))
    }

    fn temporary(&mut self) -> LocalId {
        temporary(&mut self.locals)
    }

    /// `code` in a form that can be repeated, after `statements`.
    fn named(&mut self, code: Code, statements: &mut Vec<Code>) -> Code {
        if matches!(code.op, Op::Local(_) | Op::Real(_)) {
            return code;
        }
        let local = self.temporary();
        statements.push(Code::binding(local, code));
        Code::local(local)
    }

    fn shape(&self, ty: &Ty) -> Ty {
        self.program.inference.shape(ty)
    }

    fn refuse(&mut self, mistake: LayoutMistake) {
        self.errors.push(Diagnostic::mistake(self.span, mistake));
    }

    fn exactly<T>(&mut self, result: Result<T, Overflow>, fallback: T) -> T {
        result.unwrap_or_else(|overflow| {
            self.errors.push(Diagnostic::mistake(self.span, overflow));
            fallback
        })
    }
}

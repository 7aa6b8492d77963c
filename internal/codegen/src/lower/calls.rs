//! Calls, where the caller's units meet the callee's.

use std::rc::Rc;

use dimensia_units::{Base, Rational, Scale};

use super::convert::{borrows, shares_memory};
use super::layout::Layout;
use super::slots::Strength;
use super::{Lowerer, MAX_VARIANTS, Value};
use crate::code::{Code, Op, Routine, RoutineId};
use crate::diagnostic::LayoutMistake;
use crate::ids::Id;
use crate::model::{
    Container, Dim, Expr, Frame, Function, FunctionId, LocalId, Pattern, Scalar, Ty,
};

impl Lowerer<'_> {
    pub(super) fn call(
        &mut self,
        index: FunctionId,
        arguments: &[Expr],
        generics: &[Dim],
        as_method: bool,
    ) -> Value {
        let (callee, span) = (&self.program.functions[index], self.span);
        let pairs = arguments.iter().zip(&callee.parameters).enumerate();
        let values: Vec<Value> = pairs
            .map(|(i, (argument, parameter))| {
                if as_method && i == 0 {
                    return self.place(argument);
                }
                if callee.header.attributes.generic.is_some() {
                    self.refuse_narrow_reference(argument);
                }
                self.lower(
                    argument,
                    generics.is_empty().then(|| self.declared(&parameter.ty)).as_ref(),
                )
            })
            .collect();
        let scales: Vec<Scale> = callee
            .generics
            .iter()
            .zip(generics)
            .map(|(base, dim)| self.generic_scale(callee, base, dim, &values))
            .collect();
        let mut layouts: Vec<Layout> =
            callee.signature().map(|ty| self.instance(ty, &callee.generics, &scales)).collect();
        let (mut codes, mut needs_variant) = (Vec::new(), None);
        let mut result = layouts.pop().unwrap_or(Layout::Unknown);
        let declared = callee.parameters.iter().zip(&mut layouts);
        for ((value, argument), (parameter, layout)) in
            values.into_iter().zip(arguments).zip(declared)
        {
            self.span = argument.span;
            if shares_memory(&self.shape(&argument.ty))
                && !self.coincide(&value.layout, layout, Strength::Shared)
            {
                if let Some(copy) = copy_for_import(callee, &parameter.ty) {
                    let copied = self.convert(
                        value.map(|code| Code::method("to_vec", [code])),
                        &copy,
                        layout,
                        Strength::Meeting,
                    );
                    codes.push(Op::Borrow(false).of([copied]));
                    continue;
                }
                // A result that borrows from this argument stays in the argument's unit.
                let lends = borrows(&callee.result)
                    && matches!(result.leaf(), Layout::Real(_))
                    && result.leaf() == layout.leaf()
                    && self.dimension(&callee.result) == self.dimension(&parameter.ty);
                *layout = value.layout.or(&layout.without_offsets());
                if lends {
                    result = result.with_leaf(layout.leaf().clone());
                }
                needs_variant = Some(argument.span);
            }
            codes.push(self.convert(value, &argument.ty, layout, Strength::Meeting));
        }
        layouts.push(result.clone());
        let routine = needs_variant.map_or(index.into(), |span| {
            self.span = span;
            self.variant(index, layouts)
        });
        if callee.has_sentinel {
            for scalar in callee.result.scalars() {
                let dim = scalar.dim.instantiate(&callee.generics, generics).unwrap_or_default();
                self.sentinels.push(self.dimension(&Scalar::bare(scalar.class, dim).into()));
            }
        }
        let mutates = callee.pins_units
            || callee
                .signature()
                .any(|ty| ty.any(&mut |part| matches!(part, Ty::Reference { mutable: true, .. })));
        Value { code: Op::Call { routine, as_method, mutates, span }.of(codes), layout: result }
    }

    /// The routine that is `function` with its parameters in other units, so that borrowed
    /// numbers are converted where it reads and writes them.
    fn variant(&mut self, function: FunctionId, layouts: Vec<Layout>) -> RoutineId {
        let callee = &self.program.functions[function];
        let name = &callee.header.name;
        if callee.syntax.is_none()
            || (callee.pins_units && !callee.generics.is_empty())
            || self.variants.len() == MAX_VARIANTS
        {
            self.refuse(LayoutMistake::FixedUnits { function: name.text.clone() });
            return function.into();
        }
        let variant = (function, layouts);
        let position =
            self.variants.iter().position(|known| *known == variant).unwrap_or_else(|| {
                self.variants.push(variant);
                self.variants.len() - 1
            });
        RoutineId::new(self.program.functions.len() + position)
    }

    /// The unit that a generic dimension has in one call. A generic body cannot tell one from
    /// another, so that of an argument serves, unless an `unchecked!` looks at the number.
    fn generic_scale(
        &mut self,
        callee: &Function,
        base: &Base,
        dim: &Dim,
        arguments: &[Value],
    ) -> Scale {
        let dimension =
            self.dimension(&Scalar::bare(crate::model::Class::Real, dim.clone()).into());
        if callee.pins_units {
            let is_callers_generic = |(base, _): (&Base, Rational)| {
                self.program.functions.iter().any(|function| function.generics.contains(base))
            };
            if dimension.factors().any(is_callers_generic)
                && !Rc::ptr_eq(&callee.system, &self.system)
                && callee.system.name != self.system.name
            {
                self.refuse(LayoutMistake::PinnedSystem {
                    function: callee.header.name.text.clone(),
                });
            }
            return self.exactly(callee.system.scale_of(&dimension), Scale::ONE);
        }
        let mut order: Vec<_> = callee
            .parameters
            .iter()
            .zip(arguments)
            .filter(|(_, value)| !value.is_constant())
            .collect();
        order.sort_by_key(|(parameter, _)| !shares_memory(&parameter.ty));
        let found = order.into_iter().find_map(|(parameter, value)| {
            self.scale_in(&parameter.ty, &value.layout, base, &callee.generics)
        });
        found.unwrap_or_else(|| self.homes.scale_of(&dimension))
    }

    /// The scale of `base` at which a parameter of type `ty` has this layout.
    fn scale_in(&self, ty: &Ty, layout: &Layout, base: &Base, generics: &[Base]) -> Option<Scale> {
        match ty {
            Ty::Number(scalar) => {
                let exponent = |base| scalar.dim.known.exponent(base);
                let is_alone =
                    generics.iter().all(|other| other == base || exponent(other).is_zero());
                let ratio = self
                    .scale(layout)
                    .filter(|_| is_alone)?
                    .try_div(&scalar.unit.as_ref()?.frame.scale)
                    .ok()?;
                ratio.try_pow(Rational::ONE.try_div(exponent(base)).ok()?).ok()
            }
            Ty::Tuple(parts) => parts
                .iter()
                .enumerate()
                .find_map(|(i, part)| self.scale_in(part, &layout.part(i), base, generics)),
            Ty::Of(_, element) => self.scale_in(element, &layout.element(), base, generics),
            Ty::Reference { target, .. } => self.scale_in(target, layout, base, generics),
            _ => None,
        }
    }

    /// The layout of a signature's type when its generic dimensions have these scales.
    fn instance(&mut self, ty: &Ty, generics: &[Base], scales: &[Scale]) -> Layout {
        let mut outcome = Ok(());
        let layout = self.layout_of(ty, &mut |scalar| {
            let frame = scalar.unit.as_ref().map_or(Frame::SI, |unit| unit.frame.clone());
            let scale =
                generics.iter().zip(scales).try_fold(frame.scale, |total, (base, scale)| {
                    total.try_mul_pow(scale, scalar.dim.known.exponent(base))
                });
            Frame {
                scale: scale.map_err(|overflow| outcome = Err(overflow)).unwrap_or(Scale::ONE),
                offset: frame.offset,
            }
            .into()
        });
        self.exactly(outcome, ());
        layout
    }

    pub(super) fn call_closure(&mut self, local: LocalId, arguments: &[Expr]) -> Value {
        let Some(Value { code, layout: Layout::Closure(parameters, result) }) =
            self.values[local].clone()
        else {
            self.refuse(LayoutMistake::ClosureUnits);
            return Value::plain(Op::Tuple.alone());
        };
        let is_unique = |ty: &Ty| matches!(ty, Ty::Reference { mutable: true, .. });
        let writes = self.locals[local].mutable
            || arguments.iter().any(|argument| self.shape(&argument.ty).any(&mut &is_unique));
        let arguments = arguments
            .iter()
            .zip(&parameters)
            .map(|(argument, layout)| self.lower_to(argument, layout, Strength::Meeting))
            .collect::<Vec<_>>();
        Value {
            code: Op::CallClosure { mutates: writes || self.effectful.contains(&local), writes }
                .of([code.at(self.span)].into_iter().chain(arguments).collect::<Vec<_>>()),
            layout: *result,
        }
    }

    /// A routine that takes and gives SI values, and calls `function`.
    pub(super) fn call_in_si(&mut self, index: FunctionId, declared: &[Layout]) -> Routine {
        let function = &self.program.functions[index];
        let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
        for (parameter, layout) in function.parameters.iter().zip(declared) {
            let local = self.temporary();
            let value = Value {
                code: Code::local(local),
                layout: self.layout_of(&parameter.ty, &mut |_| Layout::si()),
            };
            parameters.push(Pattern::Local(local));
            arguments.push(if shares_memory(&parameter.ty) {
                value.code
            } else {
                self.convert(value, &parameter.ty, layout, Strength::Meeting)
            });
        }
        let code =
            Op::Call { routine: index.into(), as_method: false, mutates: false, span: self.span }
                .of(arguments);
        let si = self.layout_of(&function.result, &mut |_| Layout::si());
        let body = self.convert(
            Value { code, layout: declared[declared.len() - 1].clone() },
            &function.result,
            &si,
            Strength::Meeting,
        );
        Routine { parameters, body, locals: self.locals.clone(), is_rewritten: false }
    }
}

/// The `Vec` to convert a shared slice into, if `callee` is imported and so cannot be compiled
/// again for the slice's unit.
fn copy_for_import(callee: &Function, parameter: &Ty) -> Option<Ty> {
    let Ty::Reference { mutable: false, target, .. } = parameter else { return None };
    let Ty::Of(Container::Slice | Container::Vec, element) = &**target else { return None };
    (callee.syntax.is_none() && !borrows(&callee.result) && !borrows(element))
        .then(|| Ty::Of(Container::Vec, element.clone()))
}

//! Branches, loops, jumps and closures: where values from several places must share a unit.

use super::convert::shares_memory;
use super::layout::Layout;
use super::slots::{Holder, Strength};
use super::{Lowerer, Value};
use crate::code::{Code, Domain, Op};
use crate::model::{Arm, Expr, LoopHead, Node, Ty};

impl Lowerer<'_> {
    /// Values of type `ty`, all in one layout.
    pub(super) fn joined(
        &mut self,
        values: Vec<(Value, &Expr)>,
        ty: &Ty,
        hint: Option<&Layout>,
    ) -> (Vec<Code>, Layout) {
        let blank = self.blank(ty);
        let is_settled = |hint: &&Layout| {
            !matches!(hint.leaf(), Layout::Open(_) | Layout::Plain | Layout::Never)
                && !shares_memory(&self.shape(ty))
        };
        let mut varying = values
            .iter()
            .filter(|(value, _)| !value.is_constant())
            .fold(blank.clone(), |layout, (value, _)| layout.or(&value.layout));
        // A small difference would lose its digits on the scale of another value.
        let frames = values
            .iter()
            .filter(|(value, _)| !value.is_constant())
            .filter_map(|(value, _)| self.frame(&value.layout));
        if self
            .frame(&varying)
            .is_some_and(|first| frames.into_iter().any(|frame| frame.offset != first.offset))
        {
            varying = varying.without_offsets();
        }
        let mut layout = hint.filter(is_settled).map_or(varying.clone(), |hint| hint.or(&varying));
        if values.iter().any(|(value, _)| value.is_constant() && blank.or(&value.layout) != blank) {
            let dimension = |scalar: &crate::model::Scalar| self.dimension(&scalar.clone().into());
            layout = layout.or(&self
                .layout_of(ty, &mut |scalar| Some(self.homes.scale_of(&dimension(scalar))).into()));
        }
        let codes = values.into_iter().map(|(value, source)| {
            self.span = source.span;
            self.convert(value, &source.ty, &layout, Strength::Meeting)
        });
        (codes.collect(), layout)
    }

    pub(super) fn control(&mut self, source: &Expr, hint: Option<&Layout>) -> Value {
        match &source.node {
            Node::If { branches, otherwise } => {
                let (mut conditions, mut values) = (Vec::new(), Vec::new());
                for (condition, body) in branches {
                    conditions.push(self.plain(condition));
                    values.push((self.lower(body, hint), body));
                }
                values.extend(otherwise.as_deref().map(|body| (self.lower(body, hint), body)));
                let (bodies, layout) = self.joined(values, &source.ty, hint);
                let mut conditions = conditions.into_iter();
                let args: Vec<Code> = bodies
                    .into_iter()
                    .flat_map(|body| conditions.next().into_iter().chain([body]))
                    .collect();
                Value { code: Op::If(self.shape(&source.ty), source.span).of(args), layout }
            }
            Node::Match(value, arms) => self.matching(value, arms, &source.ty, hint),
            Node::Loop { label, head, body } => {
                let (mut conversions, label) = (Vec::new(), label.clone());
                let (op, mut args) = match &**head {
                    LoopHead::Forever => (Op::Loop(label), Vec::new()),
                    LoopHead::While(condition) => (Op::While(label), vec![self.plain(condition)]),
                    LoopHead::For(pattern, items) => {
                        let items =
                            self.lower(items, None).map(|code| self.iterable(code, &items.ty));
                        (
                            Op::For(
                                label,
                                self.bind(pattern, &items.layout.element(), &mut conversions),
                            ),
                            vec![items.code],
                        )
                    }
                };
                let layout = self.meeting_layout(Holder::Result(source.id), &source.ty, false);
                self.loops.push(layout.clone());
                args.push(Code::block(conversions, self.plain(body)));
                self.loops.pop();
                Value { code: op.of(args), layout }
            }
            Node::Break { label, depth, value } => {
                let layout = self.loops[*depth].clone();
                Value::plain(Op::Break(label.clone()).of(Vec::from_iter(
                    value.as_ref().map(|value| self.lower_to(value, &layout, Strength::Meeting)),
                )))
            }
            Node::Continue(label) => Value::plain(Op::Continue(label.clone()).alone()),
            Node::Return(value) => {
                self.result.1 = true;
                let layout = self.result.0.clone();
                Value::plain(Op::Return.of(Vec::from_iter(
                    value.as_ref().map(|value| self.lower_to_keep(value, &layout)),
                )))
            }
            _ => self.lower(source, hint),
        }
    }

    fn matching(&mut self, source: &Expr, arms: &[Arm], ty: &Ty, hint: Option<&Layout>) -> Value {
        let value = self.lower(source, None);
        let (mut heads, mut guards, mut bodies) = (Vec::new(), Vec::new(), Vec::new());
        for arm in arms {
            let mut conversions = Vec::new();
            heads.push((
                self.bind(&arm.pattern, &value.layout, &mut conversions),
                arm.guard.is_some(),
            ));
            guards.push(
                arm.guard.as_ref().map(|guard| Code::block(conversions.clone(), self.plain(guard))),
            );
            bodies.push((
                self.lower(&arm.body, hint).map(|body| Code::block(conversions, body)),
                &arm.body,
            ));
        }
        let (bodies, layout) = self.joined(bodies, ty, hint);
        let arms = guards
            .into_iter()
            .zip(bodies)
            .flat_map(|(guard, body)| guard.into_iter().chain([body]));
        Value {
            code: Op::Match(heads).of([value.code].into_iter().chain(arms).collect::<Vec<_>>()),
            layout,
        }
    }

    /// A closure that is called with values in the `given` layouts, and must give `wanted`.
    /// Without them, its calls choose. `is_bound` means that it is the value of a `let`.
    pub(super) fn closure(
        &mut self,
        source: &Expr,
        given: Option<Vec<Layout>>,
        wanted: Option<Layout>,
        is_bound: bool,
    ) -> Value {
        let (Node::Closure { moves, parameters, result, body }, Ty::Closure(types, result_ty)) =
            (&source.node, self.program.inference.outer(&source.ty))
        else {
            return self.lower(source, None);
        };
        let is_free = given.is_none() || is_bound;
        let given = given.unwrap_or_else(|| {
            types
                .iter()
                .enumerate()
                .map(|(i, ty)| self.meeting_layout(Holder::Parameter(source.id, i), ty, true))
                .collect()
        });
        let mut conversions = Vec::new();
        let bound = parameters.iter().zip(&given).zip(&types);
        let parameters = bound
            .map(|((pattern, layout), ty)| {
                (self.bind(pattern, layout, &mut conversions), is_free.then(|| self.shape(ty)))
            })
            .collect();
        let target = wanted.clone().unwrap_or_else(|| {
            self.meeting_layout(
                Holder::Result(source.id),
                result.as_ref().unwrap_or(&result_ty),
                result.is_some(),
            )
        });
        let (outer, loops) = (
            std::mem::replace(&mut self.result, (target.clone(), false)),
            std::mem::take(&mut self.loops),
        );
        let holders = self.holders.take();
        let mut value = self.lower(body, wanted.as_ref());
        let (_, has_return) = std::mem::replace(&mut self.result, outer);
        self.loops = loops;
        if has_return
            || wanted.is_some()
            || (value.is_constant() && self.domain(&body.ty) == Domain::Real)
        {
            value = Value {
                code: self.convert(value, &body.ty, &target, Strength::Meeting),
                layout: target,
            };
        }
        self.holders = holders;
        let code =
            Op::Closure { moves: *moves, parameters }.of([Code::block(conversions, value.code)]);
        Value { code, layout: Layout::Closure(given, Box::new(value.layout)) }
    }
}

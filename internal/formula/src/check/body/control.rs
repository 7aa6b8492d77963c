//! Branches, loops, jumps and closures.

use std::rc::Rc;

use super::Typer;
use super::agree::Expect;
use super::arithmetic::Operand;
use super::scope::Loop;
use crate::diagnostic::{BodyMistake, Context, Diagnostic, Subject};
use crate::model::{Arm, Container, Expr, LoopHead, Node, Ty};
use crate::syntax::{self, ExprKind, Name, Span};

/// The expression that gives a block its value, which is the one to underline.
fn outcome(source: &syntax::Expr) -> &syntax::Expr {
    match &source.kind {
        ExprKind::Block(syntax::Block { tail: Some(tail), .. }) => outcome(tail),
        _ => source,
    }
}

impl Typer<'_, '_> {
    /// The values of the arms of an `if` or `match`, and the type of the whole.
    fn merged(&mut self, arms: Vec<Operand>, expect: Option<&Expect>) -> (Vec<Expr>, Ty) {
        let all_diverge = arms.iter().all(|(_, value)| matches!(value.ty, Ty::Never));
        match expect.filter(|expect| expect.is_binding() && !all_diverge) {
            Some(expect) => (arms.into_iter().map(|(_, value)| value).collect(), expect.ty.clone()),
            None => self.joined(arms, Context::Branches),
        }
    }

    pub(super) fn conditional(
        &mut self,
        branches: &[(syntax::Expr, syntax::Expr)],
        otherwise: &syntax::Expr,
        expect: Option<&Expect>,
        span: Span,
    ) -> Expr {
        let (mut conditions, mut arms) = (Vec::new(), Vec::new());
        for (condition, body) in branches {
            conditions.push(self.condition(condition));
            arms.push((outcome(body), self.expr(body, expect)));
        }
        arms.push((outcome(otherwise), self.expr(otherwise, expect)));
        let (mut values, ty) = self.merged(arms, expect);
        let otherwise = values.pop().map(Box::new);
        Expr::new(
            Node::If { branches: conditions.into_iter().zip(values).collect(), otherwise },
            ty,
            span,
        )
    }

    /// An `if` with no `else`.
    pub(super) fn conditional_statement(
        &mut self,
        branches: &[(syntax::Expr, syntax::Expr)],
        span: Span,
    ) -> Expr {
        let branches: Vec<_> = branches
            .iter()
            .map(|(condition, body)| (self.condition(condition), self.infer(body)))
            .collect();
        if branches.iter().any(|(_, body)| self.meet(&body.ty, &Ty::UNIT).is_err()) {
            return self.problems.fail(Diagnostic::mistake(span, BodyMistake::MissingElse));
        }
        Expr::new(Node::If { branches, otherwise: None }, Ty::UNIT, span)
    }

    pub(super) fn matching(
        &mut self,
        source: &syntax::Expr,
        arms: &[syntax::Arm],
        expect: Option<&Expect>,
        span: Span,
    ) -> Expr {
        let value = self.infer(source);
        let (mut heads, mut bodies) = (Vec::new(), Vec::new());
        for (i, arm) in arms.iter().enumerate() {
            let outer = self.scope.bindings.len();
            let pattern = self.arm_pattern(arm, &value.ty, i + 1 == arms.len());
            heads.push((pattern, arm.guard.as_ref().map(|guard| self.condition(guard))));
            bodies.push((outcome(&arm.body), self.expr(&arm.body, expect)));
            self.scope.bindings.truncate(outer);
        }
        let (bodies, ty) = self.merged(bodies, expect);
        let arms = heads
            .into_iter()
            .zip(bodies)
            .map(|((pattern, guard), body)| Arm { pattern, guard, body })
            .collect();
        Expr::new(Node::Match(Box::new(value), arms), ty, span)
    }

    /// What iterating over `ty` gives.
    pub(super) fn item_of(&mut self, source: &syntax::Expr, ty: &Ty) -> Ty {
        let inference = self.inference();
        match (inference.outer(ty), inference.referent(ty)) {
            (_, Ty::Error) => Ty::Error,
            (_, Ty::Of(Container::Iterator, item))
            | (Ty::Of(Container::Array(_) | Container::Vec | Container::Option, item), _) => {
                (*item).clone()
            }
            (Ty::Reference { mutable, .. }, Ty::Of(_, element)) => {
                (*element).clone().borrowed(mutable)
            }
            (_, other) => {
                let mistake = BodyMistake::NotIterable {
                    value: source.to_string(),
                    ty: self.describer().ty(ty),
                    has_iter: matches!(other, Ty::Of(..)),
                };
                self.problems.fail(Diagnostic::mistake(source.span, mistake)).ty
            }
        }
    }

    pub(super) fn repetition(
        &mut self,
        label: Option<&Name>,
        head: &syntax::LoopHead,
        body: &syntax::Block,
        span: Span,
    ) -> Expr {
        let (outer, repeated_from) = (
            self.scope.bindings.len(),
            std::mem::replace(&mut self.scope.repeated_from, self.scope.locals.len()),
        );
        let head = match head {
            syntax::LoopHead::Forever => LoopHead::Forever,
            syntax::LoopHead::While(condition) => LoopHead::While(self.condition(condition)),
            syntax::LoopHead::For(pattern, source) => {
                let items = self.infer(source);
                let item = self.item_of(source, &items.ty);
                LoopHead::For(self.pattern(pattern, &item, false), items)
            }
        };
        let value = (!matches!(head, LoopHead::Forever)).then_some(Ty::UNIT);
        self.scope.loops.push(Loop { label: label.cloned(), value });
        let body = self.block(body, Some(&Expect::new(Ty::UNIT, Subject::LoopBody)));
        let ty = self.scope.loops.pop().and_then(|found| found.value).unwrap_or(Ty::Never);
        self.scope.bindings.truncate(outer);
        self.scope.repeated_from = repeated_from;
        Expr::new(
            Node::Loop { label: label.cloned(), head: Box::new(head), body: Box::new(body) },
            ty,
            span,
        )
    }

    /// The depth of the loop that a jump leaves. A label of a `macro_rules!` does not hide one that
    /// its caller named.
    fn loop_named(&self, label: Option<&Name>) -> Option<usize> {
        let loops = &self.scope.loops;
        let Some(wanted) = label else { return loops.len().checked_sub(1) };
        let find = |is_in_reach: &dyn Fn(&Name) -> bool| {
            loops.iter().rposition(|found| {
                found
                    .label
                    .as_ref()
                    .is_some_and(|name| name.text == wanted.text && is_in_reach(name))
            })
        };
        find(&|name| name.expansion() == wanted.expansion()).or_else(|| find(&|_| true))
    }

    /// `break`, `continue` or `return`.
    pub(super) fn jump(&mut self, source: &syntax::Expr) -> Expr {
        let span = source.span;
        let nothing = syntax::Expr::synthetic(ExprKind::Tuple(Vec::new()), span);
        let (label, given) = match &source.kind {
            ExprKind::Break(label, given) => (label, given.as_deref()),
            ExprKind::Continue(label) => (label, None),
            _ => {
                let (given, expect) = (source.children().pop(), self.scope.result.clone());
                let value = self.expr(given.unwrap_or(&nothing), expect.as_ref());
                return Expr::new(Node::Return(given.map(|_| Box::new(value))), Ty::Never, span);
            }
        };
        let Some(depth) = self.loop_named(label.as_ref()) else {
            return self.problems.fail(Diagnostic::mistake(
                span,
                if label.is_some() { BodyMistake::NoSuchLabel } else { BodyMistake::OutsideLoop },
            ));
        };
        if matches!(source.kind, ExprKind::Continue(_)) {
            return Expr::new(Node::Continue(label.clone()), Ty::Never, span);
        }
        let expect =
            self.scope.loops[depth].value.clone().map(|ty| Expect::new(ty, Subject::LoopValue));
        let value = self.expr(given.unwrap_or(&nothing), expect.as_ref());
        self.scope.loops[depth].value.get_or_insert(value.ty.clone());
        Expr::new(
            Node::Break { label: label.clone(), depth, value: given.map(|_| Box::new(value)) },
            Ty::Never,
            span,
        )
    }

    /// A closure, or a function's name standing for one, given the types that it is called with.
    pub(super) fn closure(
        &mut self,
        source: &syntax::Expr,
        given: Option<&[Ty]>,
        expect: Option<&Expect>,
    ) -> Expr {
        let span = source.span;
        let (moves, written, declared, body) = match (&source.without_parentheses().kind, given) {
            (ExprKind::Closure { moves, parameters, result, body }, _) => {
                (*moves, parameters, result, body)
            }
            (ExprKind::Path(path), Some(given)) => {
                return self.closure(
                    &forwarding_closure(path, given.len(), span),
                    Some(given),
                    expect,
                );
            }
            _ => {
                return self.problems.fail(Diagnostic::mistake(span, BodyMistake::NotAClosure));
            }
        };
        if let Some(given) = given.filter(|given| given.len() != written.len()) {
            return self.problems.fail(Diagnostic::mistake(
                span,
                BodyMistake::ClosureArity { wanted: given.len() },
            ));
        }
        let (outer, repeated_from) = (
            self.scope.bindings.len(),
            std::mem::replace(&mut self.scope.repeated_from, self.scope.locals.len()),
        );
        let (mut parameters, mut types) = (Vec::new(), Vec::new());
        for (i, (pattern, annotation)) in written.iter().enumerate() {
            let mut ty =
                given.map_or_else(|| self.inference_mut().fresh_type(), |given| given[i].clone());
            if let Some(annotation) = annotation {
                let declared = self.resolver().local(annotation);
                let argument =
                    syntax::Expr::variable(&Name::new(pattern.to_string(), annotation.span));
                self.fit(
                    Expr::new(Node::Error, ty, span),
                    &argument,
                    &Expect::new(declared.clone(), Subject::ClosureParameter),
                );
                ty = declared;
            }
            parameters.push(self.pattern(pattern, &ty, annotation.is_some()));
            types.push(ty);
        }
        let result = declared.as_ref().map(|ty| self.resolver().local(ty));
        let own = Expect::new(
            result.clone().unwrap_or_else(|| self.inference_mut().fresh_type()),
            Subject::ClosureResult,
        );
        let inner = expect.filter(|_| result.is_none()).cloned().unwrap_or(own);
        let (loops, outer_result) =
            (std::mem::take(&mut self.scope.loops), self.scope.result.replace(inner.clone()));
        let value = self.expr(body, Some(&inner));
        (self.scope.loops, self.scope.result, self.scope.repeated_from) =
            (loops, outer_result, repeated_from);
        self.scope.bindings.truncate(outer);
        if let Some(expect) = expect.filter(|_| result.is_some()) {
            self.fit(Expr::new(Node::Error, inner.ty.clone(), span), outcome(body), expect);
        }
        let ty = Ty::Closure(types, Rc::new(if value.is_error() { Ty::Error } else { inner.ty }));
        Expr::new(Node::Closure { moves, parameters, result, body: Box::new(value) }, ty, span)
    }
}

/// `|a, b| path(a, b)`.
fn forwarding_closure(path: &[Name], count: usize, span: Span) -> syntax::Expr {
    let names: Vec<Name> = (1..=count)
        .map(|i| Name::new(if count == 1 { "item".into() } else { format!("item_{i}") }, span))
        .collect();
    let call = ExprKind::Call(path.to_vec(), names.iter().map(syntax::Expr::variable).collect());
    let parameters = names.into_iter().map(|name| (syntax::Pattern::binding(name), None)).collect();
    syntax::Expr::synthetic(
        ExprKind::Closure {
            moves: false,
            parameters,
            result: None,
            body: Box::new(syntax::Expr::synthetic(call, span)),
        },
        span,
    )
}

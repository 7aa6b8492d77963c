//! The dispatch over expressions, and the kinds too small for a file of their own.

use dimensia_units::Rational;
use proc_macro2::TokenStream;

use super::Probe;
use super::Typer;
use super::agree::{Expect, Party};
use crate::check::written::Holes;
use crate::diagnostic::{Context, Diagnostic, Role, Subject, TypeMistake};
use crate::model::{Class, Dim, Expr, Message, Node, Scalar, Ty};
use crate::syntax::{self, ExprKind, Number, NumberForm, Panic, Span};

impl Typer<'_, '_> {
    pub(super) fn infer(&mut self, source: &syntax::Expr) -> Expr {
        self.expr(source, None)
    }

    /// An expression read through any references.
    pub(super) fn value(&mut self, source: &syntax::Expr, hint: Option<&Ty>) -> Expr {
        let value = self.expr(source, hint.map(|ty| Expect::hint(ty.clone())).as_ref());
        self.dereferenced(value)
    }

    pub(super) fn expecting(&mut self, source: &syntax::Expr, ty: Ty, subject: Subject) -> Expr {
        self.expr(source, Some(&Expect::new(ty, subject)))
    }

    /// An expression that, if `expect` binds, fits it or has been reported.
    pub(super) fn expr(&mut self, source: &syntax::Expr, expect: Option<&Expect>) -> Expr {
        if let Some(substitute) = self.substitute.take_if(|substitute| substitute.site == source.id)
        {
            return self.expr(&substitute.replacement, expect);
        }
        self.env.depth += 1;
        let value = match self.passing_on(source, expect) {
            Some(value) => value,
            None => {
                let mut value = self.plain(source, expect.map(|expect| &expect.ty));
                if !matches!(value.ty, Ty::Number(_)) && self.inference().is_too_large(&value.ty) {
                    value =
                        self.problems.fail(Diagnostic::mistake(source.span, TypeMistake::TooLarge));
                }
                self.problems.saw_error |= value.ty.has_error();
                match expect {
                    Some(expect) => self.fit(value, source, expect),
                    None => value,
                }
            }
        };
        self.env.depth -= 1;
        value
    }

    /// The expressions that hand `expect` to their parts, so that a part is what gets underlined.
    fn passing_on(&mut self, source: &syntax::Expr, expect: Option<&Expect>) -> Option<Expr> {
        let span = source.span;
        Some(match &source.kind {
            ExprKind::Paren(inner) => self.expr(inner, expect),
            ExprKind::Block(block) => self.block(block, expect),
            ExprKind::If { branches, otherwise: Some(otherwise) } => {
                self.conditional(branches, otherwise, expect, span)
            }
            ExprKind::Match(value, arms) => self.matching(value, arms, expect, span),
            ExprKind::Tuple(_) | ExprKind::List { .. } => {
                return self.declared_collection(source, expect.filter(|e| e.is_binding())?);
            }
            _ => return None,
        })
    }

    fn plain(&mut self, source: &syntax::Expr, hint: Option<&Ty>) -> Expr {
        use ExprKind as K;
        let span = source.span;
        match &source.kind {
            K::Number(number) => self.number(number, span),
            K::Quantity(number, unit) => self.quantity_literal(number, unit, span),
            K::Bool(value) => Expr::new(Node::Bool(*value), Ty::Bool, span),
            K::Text(tokens) => {
                Expr::new(Node::Text(tokens.clone()), Ty::Text.borrowed(false), span)
            }
            K::Path(path) => self.path(path, span),
            K::Tuple(_) | K::List { .. } | K::ArrayRepeat(..) | K::VecRepeat(..) => {
                self.collection(source)
            }
            K::Struct { name, fields, rest } => {
                self.struct_literal(name, fields, rest.as_deref(), span)
            }
            K::Negate(inner) => self.negation(inner, hint, span),
            K::Not(inner) => Expr::new(Node::Not(Box::new(self.condition(inner))), Ty::Bool, span),
            K::Deref(inner) => self.deref(inner, span),
            K::Borrow { mutable, target } => self.borrow(*mutable, target, span),
            K::Chain(first, rest) => self.chain(first, rest, hint, span),
            K::Compare(comparison, left, right) => self.comparison(*comparison, left, right, span),
            K::Power(base, exponent) => {
                let value = self.value(base, None);
                self.power("^", (base, value), exponent, span)
            }
            K::Cast(inner, ty) => self.cast(inner, ty, span),
            K::Assign(operator, target, value) => self.assignment(*operator, target, value, span),
            K::Range { start, end, inclusive } => {
                self.range(start.as_deref(), end.as_deref(), *inclusive, span)
            }
            K::Call(path, arguments) => self.call(path, arguments, hint, span),
            K::Method { receiver, name, turbofish, arguments } => {
                self.method_call(receiver, name, turbofish.as_deref(), arguments, span)
            }
            K::Field(owner, name) => self.field(owner, name, span),
            K::Index(owner, index) => self.index(owner, index, span),
            K::Closure { .. } => self.closure(source, None, None),
            K::If { branches, .. } => self.conditional_statement(branches, span),
            K::Loop { label, head, body } => self.repetition(label.as_ref(), head, body, span),
            K::Break(..) | K::Continue(_) | K::Return(_) => self.jump(source),
            K::Assert { by, condition, message } => {
                self.assertion(*by, condition.as_deref(), message, span)
            }
            K::Unchecked(ty, tokens) => self.unchecked(ty, tokens, source),
            K::Probe(inner) => self.probe(inner, hint),
            K::Paren(_) | K::Block(_) | K::Match(..) | K::Error => Expr::error(span),
        }
    }

    pub(super) fn condition(&mut self, source: &syntax::Expr) -> Expr {
        self.expecting(source, Ty::Bool, Subject::Condition)
    }

    pub(super) fn number(&mut self, number: &Number, span: Span) -> Expr {
        let inference = &mut self.env.program.inference;
        let class = match number.form {
            NumberForm::Whole => {
                let class = inference.fresh_class();
                self.uses.note_literal(class, number);
                class
            }
            NumberForm::Real => Class::Real,
            NumberForm::Integer(name) => Class::Integer(name),
        };
        let dim = if number.value == 0.0 { inference.fresh_dim() } else { Dim::ONE };
        Expr::new(Node::Number(number.clone()), Scalar::bare(class, dim).into(), span)
    }

    pub(super) fn cast(
        &mut self,
        source: &syntax::Expr,
        target: &syntax::Type,
        span: Span,
    ) -> Expr {
        let (value, ty) =
            (self.value(source, None), self.resolver().resolve(target, Holes::AnyType));
        let Ty::Number(wanted) = &ty else {
            let error = Diagnostic::mistake(target.span, TypeMistake::CastTarget);
            return if ty.has_error() { Expr::error(span) } else { self.problems.fail(error) };
        };
        if wanted.unit.is_some() {
            let error = Diagnostic::mistake(target.span, TypeMistake::CastWithUnit);
            return self.problems.fail(error);
        }
        let mut result = (**wanted).clone();
        if !matches!(self.inference().outer(&value.ty), Ty::Bool if wanted.class != Class::Real) {
            let Some(found) = self.scalar(source, &value) else { return Expr::error(span) };
            self.uses.cast_outsiders(&mut self.env.program.inference, found.class);
            let is_kind = wanted.class == Class::Real && target.to_string() != "f64";
            self.uses.note_cast(
                &mut self.env.program.inference,
                &value,
                found.class,
                (!is_kind).then_some(wanted.class),
            );
            let loosened = Scalar::bare(wanted.class, found.dim.clone()).into();
            let subject = Subject::CastToKind(target.to_string());
            let context = if wanted.name.is_none() && wanted.dim.known.is_dimensionless() {
                Context::Dimensionless(Subject::CastToNumber(target.to_string()))
            } else {
                Context::Declared(subject.clone())
            };
            let declared = Party::Needed(&subject, &ty);
            if self.agree(context, Party::Written(source, &loosened), declared, false).is_none()
                && wanted.name.is_none()
            {
                return Expr::error(span);
            }
            // This is how an `rpm` literal is given its meaning.
            if self.revolutions.iter().any(|(kind, ..)| *kind == found.kind) {
                self.inference_mut().merge_kinds(&found.kind, &wanted.kind);
            }
            result.weight = wanted.weight.or(found.weight);
        }
        Expr::new(Node::Cast(Box::new(value)), result.into(), span)
    }

    fn assertion(
        &mut self,
        mut by: Panic,
        source: Option<&syntax::Expr>,
        message: &TokenStream,
        span: Span,
    ) -> Expr {
        let condition = source.map(|source| Box::new(self.condition(source)));
        // A struct may have no `Debug` to be printed with.
        if let Some(Node::Compare(_, left, _)) = condition.as_ref().map(|condition| &condition.node)
            && matches!(self.inference().outer(&left.ty), Ty::Struct { .. })
        {
            by = by.of_one_condition();
        }
        let message = match source {
            Some(source) if message.is_empty() && by.comparison().is_none() => {
                Message::Failed(source.to_string())
            }
            _ => Message::Written(self.message(message)),
        };
        let ty = if condition.is_some() { Ty::UNIT } else { Ty::Never };
        Expr::new(Node::Assert { by, condition, message }, ty, span)
    }

    fn unchecked(
        &mut self,
        written: &syntax::Type,
        tokens: &TokenStream,
        source: &syntax::Expr,
    ) -> Expr {
        let ty = self.resolver().resolve(written, Holes::Number);
        if self.inference().has_open_dimension(&ty) {
            return self
                .problems
                .fail(Diagnostic::mistake(written.span, TypeMistake::UncheckedOpen));
        }
        let ty = self.resolver().close(
            &ty,
            &syntax::Name::new("unchecked!", written.span),
            Role::Result,
        );
        self.mentions.unchecked.push((source.span, source.to_string()));
        Expr::new(Node::Unchecked(self.rust(tokens)), ty, source.span)
    }

    fn probe(&mut self, source: &syntax::Expr, hint: Option<&Ty>) -> Expr {
        let inner = self.value(source, hint);
        let Some((grid, scalar)) = self.numeric(source, &inner) else { return inner };
        let factor = self.inference_mut().fresh_dim();
        let scaled = Scalar::bare(
            scalar.class,
            scalar.dim.times(&factor, Rational::ONE).unwrap_or_default(),
        );
        self.probe = Some(Probe { factor, inner: inner.clone(), visible: self.scope.visible() });
        Expr { ty: super::arithmetic::shaped(grid.as_ref(), scaled), ..inner }
    }
}

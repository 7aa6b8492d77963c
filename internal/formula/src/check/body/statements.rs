//! Blocks, `let` and patterns.

use super::Typer;
use super::agree::Expect;
use crate::diagnostic::{Advice, BodyMistake, Diagnostic};
use crate::model::{Class, Container, Expr, Kind, Node, Pattern, Scalar, Size, Statement, Ty};
use crate::syntax::{self, ExprKind, PatternKind};

impl Typer<'_, '_> {
    pub(super) fn block(&mut self, block: &syntax::Block, expect: Option<&Expect>) -> Expr {
        let outer = self.scope.bindings.len();
        let statements = self.statements(block);
        let tail = block.tail.as_ref().map(|tail| Box::new(self.expr(tail, expect)));
        self.scope.bindings.truncate(outer);
        let ends_in = |wanted: fn(&Ty) -> bool| {
            statements.iter().any(|s| matches!(s, Statement::Expr(value) if wanted(&value.ty)))
        };
        let ty = match (&tail, expect.filter(|expect| expect.is_binding())) {
            (Some(tail), _) => tail.ty.clone(),
            _ if ends_in(|ty| matches!(ty, Ty::Never)) => Ty::Never,
            _ if ends_in(|ty| matches!(ty, Ty::Error)) => Ty::Error,
            (None, Some(expect)) if self.meet(&Ty::UNIT, &expect.ty).is_err() => {
                let error = match block.statements.last() {
                    Some(syntax::Statement::Expr(last))
                        if !matches!(last.kind, ExprKind::Assign(..) | ExprKind::Loop { .. }) =>
                    {
                        Diagnostic::mistake(last.span, BodyMistake::DiscardedBySemicolon)
                    }
                    _ => Diagnostic::mistake(
                        block.span.closing(),
                        BodyMistake::MissingValue { ty: self.describer().ty(&expect.ty) },
                    ),
                };
                self.problems.fail(error).ty
            }
            _ => Ty::UNIT,
        };
        Expr::new(Node::Block(statements, tail), ty, block.span)
    }

    pub(super) fn statement(&mut self, statement: &syntax::Statement) -> Statement {
        match statement {
            syntax::Statement::Expr(source) => {
                let value = self.infer(source);
                // What follows it would otherwise pass for the rest of the formula.
                let is_block_like = matches!(
                    source.kind,
                    ExprKind::Block(_) | ExprKind::If { .. } | ExprKind::Match(..)
                );
                let is_lost = is_block_like
                    && matches!(
                        self.inference().referent(&value.ty),
                        Ty::Number(_) | Ty::Of(Container::Array(_) | Container::Matrix(..), _)
                    );
                let error = || Diagnostic::mistake(source.span, BodyMistake::Discarded);
                Statement::Expr(Box::new(if is_lost { self.problems.fail(error()) } else { value }))
            }
            syntax::Statement::Let { pattern, ty, value } => {
                self.binding(pattern, ty.as_ref(), value.as_ref())
            }
            syntax::Statement::Const { name, ty, value } => self.local_constant(name, ty, value),
        }
    }

    fn binding(
        &mut self,
        written: &syntax::Pattern,
        ty: Option<&syntax::Type>,
        source: Option<&syntax::Expr>,
    ) -> Statement {
        let mut declared = ty.map(|ty| self.resolver().local(ty));
        let expect = declared
            .clone()
            .map(|ty| Expect::named(ty, written.to_string().trim_start_matches("mut ")));
        let errors = self.problems.errors.len();
        let accepts_a_number = declared
            .as_ref()
            .is_none_or(|ty| ty.scalar().is_some_and(|scalar| scalar.class == Class::Real));
        let is_variable = matches!(written.kind, PatternKind::Binding { mutable: true, .. });
        let value = source.map(|source| {
            Box::new(
                self.sentinel(source)
                    .filter(|_| is_variable && accepts_a_number)
                    .unwrap_or_else(|| self.expr(source, expect.as_ref())),
            )
        });
        if ty.is_some_and(|ty| ty.to_string() == "f64")
            && self.problems.errors.len() > errors
            && let Some(error) = self.problems.errors.pop_if(|error| error.as_mismatch().is_some())
        {
            self.problems.report(error.advised([Advice::F64IsDimensionless]));
            declared = Some(Ty::Error);
        }
        let ty = declared
            .clone()
            .or(value.as_ref().map(|value| value.ty.clone()))
            .unwrap_or_else(|| self.inference_mut().fresh_type());
        let pattern = self.pattern(written, &ty, declared.is_some());
        if let (Pattern::Local(local), Some(source), Some(value)) = (&pattern, source, &value) {
            self.note_quotient(*local, source, value);
        }
        if value.is_none() {
            self.scope.deferred.extend(pattern.locals());
        }
        Statement::Let { pattern, declared, value }
    }

    /// Binds a pattern's names to the parts of a value of type `ty`.
    pub(super) fn pattern(
        &mut self,
        written: &syntax::Pattern,
        ty: &Ty,
        declared: bool,
    ) -> Pattern {
        if let PatternKind::Binding { name, mutable } = &written.kind {
            let may_compare = self.scope.is_refutable && !*mutable;
            if may_compare && let Some(constant) = self.constant_pattern(name, ty) {
                return constant;
            }
            let may_be_constant = may_compare && self.may_be_outside_constant(name, ty);
            let ty = if *mutable && !declared { self.loosened(ty) } else { ty.clone() };
            let local = self.scope.declare(name, ty, *mutable, declared);
            let found = &mut self.scope.locals[local];
            (found.may_be_constant, found.written) = (may_be_constant, written.span);
            // `let Some(LOW) = .. else` binds again what may have been a constant.
            found.used = name.text.len() > 1 && !name.text.contains(char::is_lowercase);
            return Pattern::Local(local);
        }
        // Matching through a reference binds references, as in Rust.
        let (mut whole, mut by_reference) = (self.inference().outer(ty), None);
        while let (Ty::Reference { mutable, target, .. }, false) =
            (&whole, matches!(written.kind, PatternKind::Reference { .. }))
        {
            by_reference = Some(by_reference.unwrap_or(true) && *mutable);
            whole = self.inference().outer(target);
        }
        let parts = self.destructured(written, &whole);
        let part = |typer: &mut Self, i: usize, written: &syntax::Pattern| {
            let ty = parts
                .as_ref()
                .and_then(|parts| parts.get(i).or(parts.last()))
                .map_or(Ty::Error, Ty::clone);
            typer.pattern(written, &by_reference.into_iter().fold(ty, Ty::borrowed), declared)
        };
        match &written.kind {
            PatternKind::Tuple(items) => Pattern::Tuple(
                items.iter().enumerate().map(|(i, item)| part(self, i, item)).collect(),
            ),
            PatternKind::Array(items) => {
                Pattern::Array(items.iter().map(|item| part(self, 0, item)).collect())
            }
            PatternKind::Reference { mutable, target } => {
                Pattern::Reference(*mutable, Box::new(part(self, 0, target)))
            }
            PatternKind::Some(inner) => Pattern::Some(Box::new(part(self, 0, inner))),
            PatternKind::Struct(name, fields) => {
                let id = self.context.struct_named(self.env, name).filter(|_| parts.is_some());
                let fields = fields.iter().map(|(field, item)| {
                    match id.and_then(|id| self.field_of(id, field)) {
                        Some((index, _)) => (index, part(self, index, item)),
                        None => (0, self.pattern(item, &Ty::Error, false)),
                    }
                });
                let fields: Vec<_> = fields.collect();
                let Some(id) = id else { return Pattern::Wildcard };
                let pattern = Pattern::Struct(id, fields);
                // A field is declared with its unit, wherever the pattern stands.
                for local in pattern.locals() {
                    self.scope.locals[local].declared = true;
                }
                pattern
            }
            PatternKind::None => Pattern::None,
            PatternKind::Bool(value) => Pattern::Bool(*value),
            PatternKind::Integers(tokens) => Pattern::Integers(tokens.clone()),
            PatternKind::Wildcard | PatternKind::Binding { .. } => Pattern::Wildcard,
        }
    }

    /// The types of the parts that `written` takes `ty` into. `None` after a mistake.
    fn destructured(&mut self, written: &syntax::Pattern, ty: &Ty) -> Option<Vec<Ty>> {
        let inference = &mut self.env.program.inference;
        let mut parts = vec![inference.fresh_type()];
        let form = match &written.kind {
            PatternKind::Tuple(items) => {
                parts = items.iter().map(|_| inference.fresh_type()).collect();
                Ty::Tuple(parts.clone())
            }
            PatternKind::Array(_) if matches!(ty, Ty::Of(Container::Slice, _)) => {
                parts[0].clone().inside(Container::Slice)
            }
            PatternKind::Array(items) => {
                parts[0].clone().inside(Container::Array(Size::Known(items.len())))
            }
            PatternKind::Reference { mutable, .. } => match ty {
                Ty::Reference { target, .. } => return Some(vec![(**target).clone()]),
                _ => parts[0].clone().borrowed(*mutable),
            },
            PatternKind::Some(_) | PatternKind::None => parts[0].clone().inside(Container::Option),
            PatternKind::Bool(_) => Ty::Bool,
            PatternKind::Integers(_) => Ty::dimensionless(inference.fresh_integer()),
            PatternKind::Struct(name, _) => {
                let id = self.named_struct(name)?;
                parts = self
                    .env
                    .structure(id, name)
                    .fields
                    .iter()
                    .map(|field| field.ty.clone())
                    .collect();
                Ty::Struct { id, lifetimes: Vec::new() }
            }
            PatternKind::Wildcard | PatternKind::Binding { .. } => return None,
        };
        match (self.meet(&form, ty), ty) {
            (Ok(Ty::Error), _) => None,
            // The parts themselves, so that their declared units are kept.
            (Ok(_), Ty::Tuple(parts)) => Some(parts.clone()),
            (Ok(_), Ty::Of(_, element)) => Some(vec![(**element).clone()]),
            (Ok(_), _) => Some(parts),
            (Err(_), _) => self.problems.reported(Err(Diagnostic::mistake(
                written.span,
                BodyMistake::PatternShape { ty: self.describer().ty(ty) },
            ))),
        }
    }

    /// The type of a variable that starts as `ty` and may change: it has no temperature weight,
    /// and takes the kind of the first value that has one.
    pub(super) fn loosened(&mut self, ty: &Ty) -> Ty {
        match self.inference().outer(ty) {
            Ty::Number(scalar) => {
                let kind = if scalar.kind == Kind::None {
                    self.inference_mut().fresh_kind()
                } else {
                    scalar.kind.clone()
                };
                Scalar { kind, weight: None, ..(*scalar).clone() }.into()
            }
            borrowed @ (Ty::Reference { .. } | Ty::Closure(..)) => borrowed,
            owned => owned.map_parts(&mut |part| self.loosened(part)),
        }
    }
}

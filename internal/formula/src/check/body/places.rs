//! Places: fields, elements, references, and assignment to them.

use super::Typer;
use super::agree::Expect;
use crate::diagnostic::{Diagnostic, PlaceMistake, Remedy, Subject};
use crate::model::{Container, Expr, Kind, Node, Scalar, Ty};
use crate::syntax::{self, ExprKind, Name, Number, Operator, Span};

impl Typer<'_, '_> {
    pub(super) fn deref(&mut self, source: &syntax::Expr, span: Span) -> Expr {
        let inner = self.infer(source);
        match self.inference().outer(&inner.ty) {
            Ty::Reference { target, .. } => {
                Expr::new(Node::Deref(Box::new(inner)), (*target).clone(), span)
            }
            Ty::Error => inner,
            other => {
                let mistake = PlaceMistake::NotAReference {
                    value: source.to_string(),
                    ty: self.describer().ty(&other),
                };
                self.problems.fail(Diagnostic::mistake(span, mistake))
            }
        }
    }

    pub(super) fn borrow(&mut self, mutable: bool, source: &syntax::Expr, span: Span) -> Expr {
        let target = self.infer(source);
        if mutable {
            self.require_writable(source, &target, false);
        }
        let ty = if target.is_error() { Ty::Error } else { target.ty.clone().borrowed(mutable) };
        Expr::new(Node::Borrow(mutable, Box::new(target)), ty, span)
    }

    pub(super) fn field(&mut self, source: &syntax::Expr, name: &Name, span: Span) -> Expr {
        let owner = self.infer(source);
        self.note_receiver(name, &owner.ty);
        let axis = ["x", "y", "z", "w"].iter().position(|axis| *axis == name.text);
        let found = match (self.inference().referent(&owner.ty), axis) {
            (Ty::Error, _) => None,
            (Ty::Struct { id, .. }, _) => self.field_of(id, name),
            (Ty::Tuple(parts), _) if name.text.parse().is_ok_and(|i: usize| i < parts.len()) => {
                name.text.parse().ok().map(|i: usize| (i, parts[i].clone()))
            }
            (Ty::Of(Container::Matrix(rows, columns), element), Some(axis))
                if columns.known() == Some(1) && rows.known() > Some(axis) =>
            {
                let index =
                    Expr::new(Node::Number(Number::whole(axis as u64)), Ty::usize(), name.span);
                return Expr::new(
                    Node::Index(Box::new(owner), Box::new(index)),
                    (*element).clone(),
                    span,
                );
            }
            (other, _) => {
                let remedy = match (&other, axis) {
                    (Ty::Of(Container::Array(_), _), Some(axis)) => Some(Remedy::Index(axis)),
                    (Ty::Unknown(_), _) => Some(Remedy::DeclareType),
                    _ => None,
                };
                let mistake = PlaceMistake::NoSuchField {
                    owner: source.to_string(),
                    ty: self.describer().ty(&other),
                    field: name.text.clone(),
                    remedy,
                };
                self.problems.reported(Err(Diagnostic::mistake(name.span, mistake)))
            }
        };
        found.map_or(Expr::error(span), |(index, ty)| {
            Expr::new(Node::Field(Box::new(owner), index), ty, span)
        })
    }

    /// Keeps the type before a dot for an editor, even if there is no such `member`.
    pub(super) fn note_receiver(&mut self, member: &Name, ty: &Ty) {
        self.env.program.receivers.push((member.span, ty.clone()));
    }

    pub(super) fn index(
        &mut self,
        source: &syntax::Expr,
        position: &syntax::Expr,
        span: Span,
    ) -> Expr {
        let owner = self.infer(source);
        let (container, element) = match self.inference().referent(&owner.ty) {
            Ty::Of(container, element)
                if !matches!(container, Container::Option | Container::Iterator) =>
            {
                (container, (*element).clone())
            }
            Ty::Error => return Expr::error(span),
            other => {
                let mistake = PlaceMistake::NotIndexable {
                    owner: source.to_string(),
                    ty: self.describer().ty(&other),
                    unit: other.scalar().map(|_| position.to_string()),
                };
                return self.problems.fail(Diagnostic::mistake(span, mistake));
            }
        };
        let (index, ty) = match (&position.without_parentheses().kind, &container) {
            (ExprKind::Tuple(_), Container::Matrix(..)) => {
                (Ty::Tuple(vec![Ty::usize(); 2]), element)
            }
            (ExprKind::Range { .. }, Container::Array(_) | Container::Slice | Container::Vec) => {
                (Ty::usize().inside(Container::Iterator), element.inside(Container::Slice))
            }
            _ => (Ty::usize(), element),
        };
        let index = self.expecting(position, index, Subject::Index);
        if let (Node::Number(number), Container::Array(size)) = (&index.node, &container)
            && size.known().is_some_and(|size| number.value >= size as f64)
        {
            let mistake =
                PlaceMistake::PastTheEnd { owner: source.to_string(), length: size.to_string() };
            self.problems.report(Diagnostic::mistake(position.span, mistake));
        }
        Expr::new(Node::Index(Box::new(owner), Box::new(index)), ty, span)
    }

    pub(super) fn assignment(
        &mut self,
        operator: Option<Operator>,
        target: &syntax::Expr,
        source: &syntax::Expr,
        span: Span,
    ) -> Expr {
        if let (None, ExprKind::Tuple(targets)) = (operator, &target.kind) {
            return self.parallel_assignment(targets, source, span);
        }
        let mut place = self.infer(target);
        if operator.is_some() {
            place = self.dereferenced(place);
        }
        if !matches!(
            place.node,
            Node::Local(_) | Node::Field(..) | Node::Index(..) | Node::Deref(_) | Node::Error
        ) {
            let mistake = PlaceMistake::NotAPlace {
                target: target.to_string(),
                may_be_comparison: operator.is_none(),
            };
            return self.problems.fail(Diagnostic::mistake(target.span, mistake));
        }
        self.require_writable(target, &place, false);
        let value = match operator {
            None => self.expr(source, Some(&Expect::named(place.ty.clone(), target))),
            Some(operator) => self.compound(operator, (target, place.clone()), source, span),
        };
        let kindless = |ty: &Ty| ty.scalar().is_some_and(|scalar| scalar.kind == Kind::None);
        if let Node::Local(local) = place.node
            && !self.scope.locals[local].declared
            && operator.map_or_else(|| kindless(&value.ty), Operator::is_multiplicative)
            && let Ty::Number(scalar) = &place.ty
        {
            // `w *= 2 * PI` makes a product, so what was a frequency need not be one now.
            self.scope.locals[local].ty =
                Scalar { kind: self.inference_mut().fresh_kind(), ..(**scalar).clone() }.into();
        }
        Expr::new(Node::Assign(operator, Box::new(place), Box::new(value)), Ty::UNIT, span)
    }

    /// The right side of `place += value` and its like.
    fn compound(
        &mut self,
        operator: Operator,
        place: super::arithmetic::Operand,
        source: &syntax::Expr,
        span: Span,
    ) -> Expr {
        let (target, ty) = (place.0, place.1.ty.clone());
        let operands =
            [place, (source, self.value(source, Some(&ty).filter(|_| operator.is_additive())))];
        if let (true, Some(factor)) =
            (operator.is_multiplicative(), operands[1].1.ty.scalar().cloned())
            && !self.dimensionless(source, &factor, &Subject::RightSide(operator))
        {
            return Expr::error(source.span);
        }
        let errors = self.problems.errors.len();
        let result = match operator.is_additive() {
            true => self.sum(&operands, &[operator], Some(&ty)),
            false => self.product(&operands, &[operator]).and_then(|mut types| types.pop()),
        };
        if let Some(result) = result.filter(|_| self.problems.errors.len() == errors) {
            let whole = syntax::Expr::synthetic(
                ExprKind::Chain(Box::new(target.clone()), vec![(operator, source.clone())]),
                span,
            );
            self.fit(Expr::new(Node::Error, result, span), &whole, &Expect::named(ty, target));
        }
        let [_, (_, value)] = operands;
        value
    }

    /// `(a, b) = (b, a)`, as a `let` and an assignment for each part.
    fn parallel_assignment(
        &mut self,
        targets: &[syntax::Expr],
        source: &syntax::Expr,
        span: Span,
    ) -> Expr {
        let names: Vec<Name> = targets
            .iter()
            .enumerate()
            .map(|(i, target)| Name::new(format!("new_value_{i}"), target.span))
            .collect();
        let pattern = syntax::Pattern {
            kind: syntax::PatternKind::Tuple(
                names.iter().cloned().map(syntax::Pattern::binding).collect(),
            ),
            span,
        };
        let mut statements =
            vec![syntax::Statement::Let { pattern, ty: None, value: Some(source.clone()) }];
        statements.extend(targets.iter().zip(&names).map(|(target, name)| {
            let assignment = ExprKind::Assign(
                None,
                Box::new(target.clone()),
                Box::new(syntax::Expr::variable(name)),
            );
            syntax::Statement::Expr(syntax::Expr::synthetic(assignment, span))
        }));
        self.block(&syntax::Block { statements, tail: None, span }, None)
    }

    /// Reports a place that cannot be written. `through` means what it refers to, if it is a reference.
    pub(super) fn require_writable(&mut self, source: &syntax::Expr, place: &Expr, through: bool) {
        let mistake = match (&place.node, self.inference().outer(&place.ty)) {
            (_, Ty::Reference { mutable: true, .. }) if through => return,
            (_, Ty::Reference { .. }) if through => {
                PlaceMistake::BehindSharedReference { target: source.to_string() }
            }
            (Node::Field(owner, _) | Node::Index(owner, _) | Node::Deref(owner), _) => {
                return self.require_writable(source, owner, true);
            }
            (Node::Local(local), _)
                if !self.scope.locals[*local].mutable && !self.scope.deferred.contains(local) =>
            {
                PlaceMistake::NotMutable { name: self.scope.locals[*local].name.text.clone() }
            }
            (Node::Const(_), _) => PlaceMistake::Constant { target: source.to_string() },
            _ => return,
        };
        self.problems.report(Diagnostic::mistake(source.span, mistake));
    }
}

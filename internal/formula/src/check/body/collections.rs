//! Building tuples, arrays, `Vec`s, ranges and structs.

use super::Typer;
use super::agree::{Expect, Party};
use super::arithmetic::Operand;
use crate::diagnostic::{BodyMistake, Context, Diagnostic, Lacking, NameMistake, Subject, nearest};
use crate::model::{Container, Expr, Node, OwnerId, Size, Ty};
use crate::syntax::{self, ExprKind, Name, Span};

impl Typer<'_, '_> {
    /// A tuple or list whose parts are checked one by one against a declared type of its shape.
    pub(super) fn declared_collection(
        &mut self,
        source: &syntax::Expr,
        expect: &Expect,
    ) -> Option<Expr> {
        let declared = self.inference().outer(&expect.ty);
        let node = match (&source.kind, &declared) {
            (ExprKind::Tuple(items), Ty::Tuple(parts)) if items.len() == parts.len() => {
                Node::Tuple(
                    items
                        .iter()
                        .zip(parts)
                        .map(|(item, part)| self.expr(item, Some(&expect.part(part.clone()))))
                        .collect(),
                )
            }
            (ExprKind::List { items, growable }, Ty::Of(container, element)) => {
                match container {
                    Container::Array(size)
                        if !growable && size.may_equal(&Size::Known(items.len())) => {}
                    Container::Vec if *growable => {}
                    _ => return None,
                }
                let expect = expect.part((**element).clone());
                Node::List(items.iter().map(|item| self.expr(item, Some(&expect))).collect())
            }
            _ => return None,
        };
        Some(Expr::new(node, declared, source.span))
    }

    pub(super) fn collection(&mut self, source: &syntax::Expr) -> Expr {
        let (node, ty) = match &source.kind {
            ExprKind::List { items, growable } => {
                let operands: Vec<Operand> =
                    items.iter().map(|item| (item, self.infer(item))).collect();
                let (values, element) = self.joined(operands, Context::Elements);
                (
                    Node::List(values),
                    element.inside(if *growable {
                        Container::Vec
                    } else {
                        Container::Array(Size::Known(items.len()))
                    }),
                )
            }
            ExprKind::ArrayRepeat(element, length) => {
                let element = self.infer(element);
                let ty = element.ty.clone().inside(Container::Array(self.resolver().size(length)));
                (Node::Repeat(Box::new(element), None), ty)
            }
            ExprKind::VecRepeat(element, length) => {
                let (element, length) =
                    (self.infer(element), self.expecting(length, Ty::usize(), Subject::Length));
                let ty = element.ty.clone().inside(Container::Vec);
                (Node::Repeat(Box::new(element), Some(Box::new(length))), ty)
            }
            _ => {
                let values: Vec<Expr> =
                    source.children().into_iter().map(|item| self.infer(item)).collect();
                let ty = Ty::Tuple(values.iter().map(|value| value.ty.clone()).collect());
                (Node::Tuple(values), ty)
            }
        };
        Expr::new(node, ty, source.span)
    }

    /// Values that must have one type, and that type. A reference to a number counts as a number
    /// where another value is one.
    pub(super) fn joined(
        &mut self,
        mut operands: Vec<Operand>,
        context: Context,
    ) -> (Vec<Expr>, Ty) {
        let inference = self.inference();
        let is_number = |ty: &Ty| matches!(inference.outer(ty), Ty::Number(_));
        let all_numbers =
            operands.iter().all(|(_, value)| is_number(&inference.referent(&value.ty)));
        if operands.iter().any(|(_, value)| is_number(&value.ty)) {
            operands = operands
                .into_iter()
                .map(|(source, value)| (source, self.dereferenced(value)))
                .collect();
            if all_numbers {
                let ty = self
                    .alike(&operands, None, false, &|_| context.clone())
                    .map_or(Ty::Error, |(_, scalar, _)| scalar.into());
                return (operands.into_iter().map(|(_, value)| value).collect(), ty);
            }
        }
        let mut shared: Option<(&syntax::Expr, Ty)> = None;
        for (source, value) in &operands {
            shared = Some(match shared {
                None | Some((_, Ty::Never)) => (source, value.ty.clone()),
                Some((first, ty)) => (
                    first,
                    self.agree(
                        context.clone(),
                        Party::Written(source, &value.ty),
                        Party::Written(first, &ty),
                        true,
                    )
                    .unwrap_or(Ty::Error),
                ),
            });
        }
        let ty = shared.map_or_else(|| self.inference_mut().fresh_type(), |(_, ty)| ty);
        (operands.into_iter().map(|(_, value)| value).collect(), ty)
    }

    pub(super) fn range(
        &mut self,
        start: Option<&syntax::Expr>,
        end: Option<&syntax::Expr>,
        inclusive: bool,
        span: Span,
    ) -> Expr {
        let item = Ty::dimensionless(self.inference_mut().fresh_integer());
        let [start, end] = [start, end]
            .map(|bound| Some(Box::new(self.expecting(bound?, item.clone(), Subject::RangeBound))));
        Expr::new(Node::Range { start, end, inclusive }, item.inside(Container::Iterator), span)
    }

    /// `Vec::new()`, `mem::swap(..)`, `Vector3::new(..)`. `None` if there is no such function.
    pub(super) fn constructor(
        &mut self,
        owner: &str,
        name: &Name,
        arguments: &[syntax::Expr],
        hint: Option<&Ty>,
        span: Span,
    ) -> Option<Expr> {
        let element = self.inference_mut().fresh_type();
        let (node, ty) = match (owner, name.bare(), arguments) {
            ("Vec", "new", []) => (Node::List(Vec::new()), element.inside(Container::Vec)),
            ("Vec", "with_capacity", [capacity]) => (
                Node::WithCapacity(Box::new(self.expecting(
                    capacity,
                    Ty::usize(),
                    Subject::Capacity,
                ))),
                element.inside(Container::Vec),
            ),
            ("array", "from_fn", [closure]) => {
                let (size, element) = match hint.map(|ty| self.inference().outer(ty)) {
                    Some(Ty::Of(Container::Array(size), element)) => (size, (*element).clone()),
                    _ => (Size::Written(std::rc::Rc::new(syntax::Length::inferred("_"))), element),
                };
                let closure = self.closure(
                    closure,
                    Some(&[Ty::usize()]),
                    Some(&Expect::new(element.clone(), Subject::EachElement)),
                );
                (Node::Generate(Box::new(closure)), element.inside(Container::Array(size)))
            }
            ("mem", "swap", [a, b]) => {
                let [a, b] = [a, b].map(|side| {
                    Box::new(self.expecting(
                        side,
                        element.clone().borrowed(true),
                        Subject::SwapSide,
                    ))
                });
                (Node::Swap(a, b), Ty::UNIT)
            }
            _ => return self.matrix_constructor(owner, name, arguments, hint, span),
        };
        Some(Expr::new(node, ty, span))
    }

    pub(super) fn struct_literal(
        &mut self,
        name: &Name,
        given: &[(Name, syntax::Expr)],
        rest: Option<&syntax::Expr>,
        span: Span,
    ) -> Expr {
        let Some(id) = self.named_struct(name) else { return Expr::error(span) };
        let ty = Ty::Struct { id, lifetimes: Vec::new() };
        let mut fields = Vec::new();
        for (field, source) in given {
            match self.field_of(id, field) {
                Some((index, _)) if fields.iter().any(|(earlier, _)| *earlier == index) => {
                    self.problems.report(Diagnostic::mistake(
                        field.span,
                        BodyMistake::RepeatedField { name: field.text.clone() },
                    ));
                }
                Some((index, ty)) => fields
                    .push((index, self.expecting(source, ty, Subject::Field(field.text.clone())))),
                None => drop(self.infer(source)),
            }
        }
        let declared = self.env.structure(id, name).fields.iter().enumerate();
        let missing: Vec<_> = declared
            .filter(|(i, _)| fields.iter().all(|(given, _)| given != i))
            .map(|(_, field)| field.name.clone())
            .collect();
        if rest.is_none() && !missing.is_empty() && fields.len() == given.len() {
            self.problems.report(Diagnostic::mistake(
                name.span,
                BodyMistake::MissingFields { owner: name.text.clone(), fields: missing },
            ));
        }
        let given: Vec<usize> = fields.iter().map(|(index, _)| *index).collect();
        let rest = rest.map(|rest| Box::new(self.struct_rest(rest, id, &given)));
        Expr::new(Node::Struct { fields, rest }, ty, span)
    }

    /// The struct of this name. `None` means that a mistake has been reported.
    pub(super) fn named_struct(&mut self, name: &Name) -> Option<OwnerId> {
        let id = self.context.struct_named(self.env, name);
        if id.is_none()
            && !matches!(
                self.env.lookup(crate::check::environment::Namespace::Type, name),
                Some(crate::model::Definition::Broken)
            )
        {
            let known: Vec<_> =
                self.env.program.structs.values().map(|found| found.name.as_str()).collect();
            let error = match nearest(name.bare(), known) {
                Some(nearest) => Diagnostic::mistake(
                    name.span,
                    NameMistake::UnknownStruct { name: name.text.clone(), nearest },
                ),
                None => Diagnostic::mistake(name.span, Lacking::Type(name.text.clone())),
            };
            self.problems.report(error);
        }
        id
    }

    pub(super) fn field_of(&mut self, id: OwnerId, name: &Name) -> Option<(usize, Ty)> {
        let owner = self.env.structure(id, name);
        let found = owner
            .fields
            .iter()
            .position(|field| field.name == name.text)
            .map(|index| (index, owner.fields[index].ty.clone()));
        let found = found.ok_or_else(|| {
            let mistake = if owner.name == "Self" {
                NameMistake::FieldOfUnseenStruct { name: name.text.clone() }
            } else {
                let fields = owner.fields.iter().map(|field| field.name.as_str());
                NameMistake::UnknownField {
                    owner: owner.name.clone(),
                    name: name.text.clone(),
                    nearest: nearest(name.bare(), fields),
                }
            };
            Diagnostic::mistake(name.span, mistake)
        });
        self.problems.reported(found)
    }
}

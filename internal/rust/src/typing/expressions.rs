//! The type of each kind of expression.

use std::rc::Rc;

use super::{Pending, Target, Typer};
use crate::body::{Closure, Collection, ExprId, Head, Kind, Loop, Operator, Statement};
use crate::items::{Resolved, Ty};
use crate::walk::Name;

impl Typer<'_> {
    /// Types `expr` where `wanted` is expected, which is where a closure's parameters get their types.
    pub(super) fn expect(&mut self, expr: ExprId, wanted: &Ty) -> Ty {
        let ty = self.hinted(expr, Some(wanted));
        self.unify(&ty, wanted);
        ty
    }

    pub(super) fn infer(&mut self, expr: ExprId) -> Ty {
        self.hinted(expr, None)
    }

    fn hinted(&mut self, expr: ExprId, hint: Option<&Ty>) -> Ty {
        let ty = self.unrecorded(expr, hint);
        self.typing.exprs[expr] = ty.clone();
        ty
    }

    /// A new variable, which `make` says how to decide.
    pub(super) fn deferred(&mut self, make: impl FnOnce(Ty) -> Pending) -> Ty {
        let result = self.table.fresh();
        self.require(make(result.clone()));
        self.table.outer(&result)
    }

    fn unrecorded(&mut self, expr: ExprId, hint: Option<&Ty>) -> Ty {
        let body = self.body;
        match &body.exprs[expr].kind {
            Kind::Number(_, primitive) => Ty::Primitive(*primitive),
            Kind::Text(_) => Ty::STR.borrowed(),
            Kind::Plain(ty) => self.written(ty),
            Kind::Local(local) => self.typing.locals[*local].clone(),
            Kind::Path(path) => self.path(expr, path, None),
            Kind::Call(callee, arguments) => self.call(*callee, arguments, hint),
            Kind::Method(name, generics, arguments) => {
                self.method_call(expr, name, generics, arguments)
            }
            Kind::Negate(operand) | Kind::Not(operand) => {
                let operand = self.infer(*operand);
                self.deferred(|result| Pending::Negate { expr, operand, result })
            }
            Kind::Borrow(operand, is_mutable) => {
                Ty::Reference(self.hinted(*operand, hint).into(), *is_mutable)
            }
            Kind::Dereference(operand) => {
                self.infer(*operand);
                self.deferred(|result| Pending::Dereference { operand: *operand, result })
            }
            Kind::Binary(operator, left, right) | Kind::Compound(operator, left, right) => {
                let (left, right) = (self.infer(*left), self.infer(*right));
                if matches!(operator, Operator::Compare | Operator::Logical) {
                    self.unify(&self.table.peeled(&left), &self.table.peeled(&right));
                    return Ty::BOOL;
                }
                let result = self.deferred(|result| Pending::Binary { expr, left, right, result });
                if matches!(body.exprs[expr].kind, Kind::Compound(..)) {
                    Ty::unit()
                } else {
                    result
                }
            }
            Kind::Assign(place, value) => {
                let place = self.infer(*place);
                self.expect(*value, &place);
                Ty::unit()
            }
            Kind::Cast(operand, ty) => {
                let (operand, ty) = (self.infer(*operand), self.written(ty));
                self.require(Pending::Default { ty: operand.clone(), default: ty.clone() });
                self.require(Pending::Default { ty: ty.clone(), default: operand });
                ty
            }
            Kind::Field(base, _) => {
                self.infer(*base);
                self.deferred(|result| Pending::Field { base: *base, expr, result })
            }
            Kind::Index(base, index) => {
                let (_, index) = (self.infer(*base), self.infer(*index));
                self.deferred(|result| Pending::Index { base: *base, expr, index, result })
            }
            Kind::Try(operand) => {
                let operand = self.infer(*operand);
                self.deferred(|result| Pending::Try { operand, result })
            }
            Kind::Trusted(inner) => self.hinted(*inner, hint),
            Kind::Closure(closure) => self.closure(closure, hint),
            Kind::Effects(values, ty) => {
                values.iter().for_each(|value| drop(self.infer(*value)));
                ty.clone()
            }
            Kind::Unseen(name, values) => {
                values.iter().for_each(|value| drop(self.infer(*value)));
                self.typing.targets[expr] = Some(Target::Unseen(name.clone()));
                self.table.fresh()
            }
            Kind::Gap(_) => Ty::Broken,
            Kind::Range { .. }
            | Kind::Tuple(_)
            | Kind::List(..)
            | Kind::Repeat(..)
            | Kind::Struct { .. } => self.aggregate(expr, hint),
            _ => self.control(expr, hint),
        }
    }

    fn aggregate(&mut self, expr: ExprId, hint: Option<&Ty>) -> Ty {
        let body = self.body;
        let hint = hint.map(|hint| self.table.peeled(hint));
        match &body.exprs[expr].kind {
            Kind::Range { start, end, .. } => {
                let element = self.table.fresh();
                [start, end]
                    .into_iter()
                    .flatten()
                    .for_each(|end| drop(self.expect(*end, &element)));
                self.items.std_type("ops::Range", [element])
            }
            Kind::Tuple(parts) => {
                let hints = if let Some(Ty::Tuple(hints)) = hint { hints } else { Rc::new([]) };
                Ty::Tuple(
                    parts
                        .iter()
                        .enumerate()
                        .map(|(i, part)| self.hinted(*part, hints.get(i)))
                        .collect(),
                )
            }
            Kind::List(collection, elements) => self.collection(collection, elements, hint),
            Kind::Repeat(collection, element, length) => {
                self.expect(*length, &Ty::USIZE);
                self.collection(collection, std::slice::from_ref(element), hint)
            }
            Kind::Struct { path: Resolved::Constructor(ty, variant), fields, rest } => {
                let ty = self.written(ty);
                hint.iter().for_each(|hint| self.unify(&ty, hint));
                let Ty::Named(item, arguments) = &ty else { return ty };
                let record = self.items.record(*item);
                for (name, value) in fields {
                    let field = record.field(*variant, name).map(|field| &record.fields[field].ty);
                    let wanted = self.instantiated(field.unwrap_or(&Ty::Unknown), arguments);
                    self.expect(*value, &wanted);
                }
                rest.iter().for_each(|rest| drop(self.expect(*rest, &ty)));
                ty
            }
            Kind::Struct { path, fields, rest } => {
                fields
                    .iter()
                    .map(|(_, value)| value)
                    .chain(rest)
                    .for_each(|value| drop(self.infer(*value)));
                let Resolved::Foreign(name, _) = path else { return Ty::Broken };
                Ty::Foreign(name.rsplit("::").next().unwrap_or(name).into(), Rc::new([]))
            }
            _ => Ty::Broken,
        }
    }

    fn collection(&mut self, collection: &Collection, elements: &[ExprId], hint: Option<Ty>) -> Ty {
        let ty = match collection {
            Collection::Array => self.table.fresh().array(Ty::Const(elements.len())),
            Collection::Of(ty, _) => self.written(ty),
        };
        let element = match &ty {
            Ty::Array(element, _) => (**element).clone(),
            Ty::Named(_, arguments) if !arguments.is_empty() => arguments[0].clone(),
            _ => self.table.fresh(),
        };
        if let Some(wanted) = hint.and_then(|hint| self.items.item_type(&hint)) {
            self.unify(&element, &wanted);
        }
        elements.iter().for_each(|value| drop(self.expect(*value, &element)));
        ty
    }

    fn control(&mut self, expr: ExprId, hint: Option<&Ty>) -> Ty {
        let body = self.body;
        match &body.exprs[expr].kind {
            Kind::Block { statements, tail, label } => {
                let exit = label.as_ref().map(|_| self.table.fresh());
                self.exits.extend(exit.clone().map(|ty| (label.clone(), ty)));
                let mut diverges = false;
                statements
                    .iter()
                    .for_each(|statement| diverges |= self.statement(statement) == Ty::Never);
                let ty = match tail {
                    Some(tail) => self.hinted(*tail, hint),
                    None if diverges => Ty::Never,
                    None => Ty::unit(),
                };
                let Some(exit) = exit else { return ty };
                self.exits.pop();
                self.unify(&exit, &ty);
                exit
            }
            Kind::If(condition, then, otherwise) => {
                self.expect(*condition, &Ty::BOOL);
                let first = self.hinted(*then, hint);
                let Some(otherwise) = otherwise else { return Ty::unit() };
                self.later_branch(first, *otherwise, hint)
            }
            Kind::Let(pattern, value) => {
                let ty = self.infer(*value);
                self.pattern(pattern, &ty);
                Ty::BOOL
            }
            Kind::Match(value, arms) => {
                let (matched, mut ty) = (self.infer(*value), Ty::Never);
                for (pattern, arm) in arms {
                    self.pattern(pattern, &matched);
                    ty = self.later_branch(ty, *arm, hint);
                }
                ty
            }
            Kind::Loop(found) => self.repetition(found),
            Kind::Break(label, value) => {
                let wanted = self.exit(label.as_ref());
                let given =
                    value.map_or_else(Ty::unit, |value| self.hinted(value, wanted.as_ref()));
                wanted.iter().for_each(|wanted| self.unify(wanted, &given));
                Ty::Never
            }
            Kind::Return(value) => {
                let wanted = self.results.last().cloned().unwrap_or(Ty::Unknown);
                value.iter().for_each(|value| drop(self.expect(*value, &wanted)));
                Ty::Never
            }
            _ => Ty::Never,
        }
    }

    fn later_branch(&mut self, earlier: Ty, branch: ExprId, hint: Option<&Ty>) -> Ty {
        // Branches of different types meet behind the trait that is expected.
        if let Some(wanted) = hint.filter(|hint| matches!(self.content(hint), Ty::Dynamic(_, true)))
        {
            self.expect(branch, wanted);
            return wanted.clone();
        }
        if earlier == Ty::Never {
            return self.hinted(branch, hint);
        }
        let ty = self.hinted(branch, hint.or(Some(&earlier)));
        self.unify(&earlier, &ty);
        earlier
    }

    fn exit(&self, label: Option<&Name>) -> Option<Ty> {
        let found = self.exits.iter().rfind(|(own, _)| label.is_none() || own.as_ref() == label);
        found.map(|(_, ty)| ty.clone())
    }

    fn statement(&mut self, statement: &Statement) -> Ty {
        match statement {
            Statement::Expr(expr) => self.infer(*expr),
            Statement::Let { pattern, value, otherwise } => {
                let ty = self.annotation(pattern);
                let given = value.map(|value| self.expect(value, &ty));
                otherwise.iter().for_each(|otherwise| drop(self.infer(*otherwise)));
                self.pattern(pattern, &ty);
                given.filter(|ty| *ty == Ty::Never).unwrap_or_else(Ty::unit)
            }
        }
    }

    fn repetition(&mut self, found: &Loop) -> Ty {
        let value = self.table.fresh();
        match &found.head {
            Head::Forever => {}
            Head::While(condition) => drop(self.expect(*condition, &Ty::BOOL)),
            Head::For(pattern, expr) => {
                let source = self.infer(*expr);
                let item = self.deferred(|item| Pending::Items { expr: Some(*expr), source, item });
                self.pattern(pattern, &item);
            }
        }
        self.exits.push((found.label.clone(), value.clone()));
        self.infer(found.body);
        self.exits.pop();
        if matches!(found.head, Head::Forever) { value } else { Ty::unit() }
    }

    fn closure(&mut self, closure: &Closure, hint: Option<&Ty>) -> Ty {
        let mut parts: Vec<Ty> =
            closure.parameters.iter().map(|pattern| self.annotation(pattern)).collect();
        let result = self.written(closure.result.as_ref().map_or(&Ty::Unknown, |(ty, _)| ty));
        parts.push(result.clone());
        let ty = Ty::Function(parts.as_slice().into());
        if let Some(wanted @ Ty::Function(_)) = hint.map(|hint| self.content(hint)) {
            self.unify(&ty, &wanted);
        }
        closure.parameters.iter().zip(&parts).for_each(|(pattern, ty)| self.pattern(pattern, ty));
        self.results.push(result.clone());
        let exits = std::mem::take(&mut self.exits);
        self.expect(closure.body, &result);
        self.exits = exits;
        self.results.pop();
        ty
    }
}

//! Operators, indexing, `?`, iteration and collection.

use super::members::Step;
use super::{Target, Typer};
use crate::body::{ExprId, Kind, Operator};
use crate::items::{Nature, Ty};

impl Typer<'_> {
    pub(super) fn binary(
        &mut self,
        expr: ExprId,
        left: &Ty,
        right: &Ty,
        result: &Ty,
        guesses: bool,
    ) -> bool {
        let (operator, assigns) = match self.body.exprs[expr].kind {
            Kind::Binary(operator, ..) => (operator, false),
            Kind::Compound(operator, ..) => (operator, true),
            _ => return true,
        };
        let (a, b) = (self.table.peeled(left), self.table.peeled(right));
        let is_open = |ty: &Ty| matches!(ty, Ty::Variable(_));
        if is_open(&a) || is_open(&b) {
            let known = if is_open(&a) { &b } else { &a };
            let is_additive =
                matches!(operator, Operator::Add | Operator::Subtract | Operator::Remainder);
            if !(guesses || is_additive && known.is_number()) {
                return false;
            }
            let is_alike = known.is_number() || is_additive && !is_open(known);
            let guess = if is_alike { known.clone() } else { Ty::F64 };
            self.unify(if is_open(&a) { &a } else { &b }, &guess);
            self.unify(if is_open(&b) { &b } else { &guess }, &guess);
        }
        let (a, b) = (self.table.peeled(left), self.table.peeled(right));
        if a.is_number() && b.is_number() {
            self.unify(result, if b.is_float() && a.is_integer() { &b } else { &a });
            return true;
        }
        let (plain, assigning) =
            (operator.method().to_owned(), format!("{}_assign", operator.method()));
        let names = if assigns { vec![assigning, plain] } else { vec![plain] };
        let arguments = [left.clone(), right.clone()];
        for name in names {
            let candidate = self.choose(&a, &name.as_str().into(), Some(&arguments), false);
            // An inherent method of the operator's name is no operator.
            let candidate = candidate.filter(|found| {
                self.items.header(found.owner).implements.is_some() && found.member != self.item
            });
            if let Some(candidate) = candidate {
                let found = self.member_instance(candidate, &a, &[]);
                self.apply(expr, found, &arguments, result);
                return true;
            }
        }
        let ty = self.arithmetic_result(operator, &a, &b);
        self.unify(result, &ty);
        true
    }

    /// Types `a.add(b)`, `a.mul_assign(b)` and their like on a library's numbers.
    pub(super) fn operator_method(
        &mut self,
        expr: ExprId,
        name: &str,
        arguments: &[Ty],
        result: &Ty,
    ) -> bool {
        const OPERATORS: [Operator; 4] =
            [Operator::Add, Operator::Subtract, Operator::Multiply, Operator::Divide];
        let plain = name.strip_suffix("_assign").unwrap_or(name);
        let operator = OPERATORS.into_iter().find(|operator| operator.method() == plain);
        let (Some(operator), [left, right]) = (operator, arguments) else { return false };
        let (a, b, assigns) = (self.content(left), self.content(right), plain != name);
        let is_numeric = |nature: Nature| nature.is_number() || nature.is_sequence();
        if !a.is_number() && !self.nature(&a).is_some_and(is_numeric) {
            return false;
        }
        let ty = self.arithmetic_result(operator, &a, &b);
        self.unify(result, &if assigns { Ty::unit() } else { ty });
        self.typing.targets[expr] = Some(Target::Operator(operator, assigns));
        true
    }

    /// Types the methods of a raw pointer that lead to the same numbers.
    pub(super) fn pointer_method(
        &mut self,
        expr: ExprId,
        name: &str,
        generics: &[Ty],
        arguments: &[Ty],
        result: &Ty,
    ) -> bool {
        let pointer = self.table.outer(&arguments[0]);
        let Ty::Reference(target, is_mutable) = &pointer else { return false };
        let is_count = arguments.get(1).is_some_and(|count| self.table.peeled(count).is_integer());
        let ty = match name {
            "cast" => {
                let other = generics.first().cloned().unwrap_or_else(|| self.table.fresh());
                Ty::Reference(other.into(), *is_mutable)
            }
            "add" | "sub" | "offset" | "wrapping_add" if is_count => pointer.clone(),
            "cast_mut" | "cast_const" => pointer.clone(),
            "read" | "read_unaligned" if arguments.len() == 1 => (**target).clone(),
            _ => return false,
        };
        if matches!(self.table.peeled(target), Ty::Foreign(..) | Ty::Variable(_)) {
            return false;
        }
        self.unify(result, &ty);
        self.typing.targets[expr] = Some(Target::Conversion);
        true
    }

    /// The type of an operator that no `impl` describes, as numerical libraries have it.
    fn arithmetic_result(&mut self, operator: Operator, a: &Ty, b: &Ty) -> Ty {
        match (a, self.nature(a), b, self.nature(b)) {
            (
                Ty::Named(item, left),
                Some(Nature::Matrix),
                Ty::Named(_, right),
                Some(Nature::Matrix),
            ) => {
                self.unify(&left[0], &right[0]);
                if operator != Operator::Multiply {
                    self.unify(a, b);
                    return a.clone();
                }
                self.unify(&left[2], &right[1]);
                Ty::Named(*item, [left[0].clone(), left[1].clone(), right[2].clone()].into())
            }
            // A matrix or rotation applied to a vector gives a vector.
            (_, Some(_), _, Some(_)) if operator == Operator::Multiply => b.clone(),
            _ if a.is_number() || *b == Ty::Broken => b.clone(),
            _ => a.clone(),
        }
    }

    pub(super) fn negate(
        &mut self,
        expr: ExprId,
        operand: &Ty,
        result: &Ty,
        guesses: bool,
    ) -> bool {
        let is_sign = matches!(self.body.exprs[expr].kind, Kind::Negate(_));
        let ty = self.table.peeled(operand);
        if matches!(ty, Ty::Variable(_)) {
            if !guesses {
                return false;
            }
            self.unify(&ty, if is_sign { &Ty::F64 } else { &Ty::BOOL });
        }
        let arguments = std::slice::from_ref(operand);
        let name = if is_sign { "neg" } else { "not" }.into();
        let candidate =
            if ty.is_number() { None } else { self.choose(&ty, &name, Some(arguments), false) };
        match candidate.filter(|found| found.member != self.item) {
            Some(candidate) => {
                let found = self.member_instance(candidate, &ty, &[]);
                self.apply(expr, found, arguments, result);
            }
            None => self.unify(result, &ty),
        }
        true
    }

    pub(super) fn dereference(&mut self, operand: ExprId, result: &Ty, guesses: bool) -> bool {
        let target = match self.table.outer(&self.typing.exprs[operand]) {
            Ty::Variable(_) if !guesses => return false,
            Ty::Reference(target, _) => (*target).clone(),
            ty => match self.next_step(&Step { ty: ty.clone(), through: Vec::new() }) {
                // A reference may have been lost on the way, so a sequence stays one.
                Some(step)
                    if !matches!(step.ty, Ty::Array(..))
                        || !step.through.is_empty()
                        || self.pointee(&ty).is_some() =>
                {
                    self.typing.adjustments[operand] = step.through;
                    step.ty
                }
                _ if matches!(ty, Ty::Foreign(..)) => return true,
                _ => ty,
            },
        };
        self.unify(result, &target);
        true
    }

    pub(super) fn index(
        &mut self,
        base: ExprId,
        expr: ExprId,
        index: &Ty,
        result: &Ty,
        guesses: bool,
    ) -> bool {
        let position = self.table.peeled(index);
        if matches!(position, Ty::Variable(_)) && !guesses {
            return false;
        }
        let is_range =
            matches!(&position, Ty::Named(item, _) if &**self.items.name(*item) == "Range");
        for step in self.steps(&self.typing.exprs[base].clone()) {
            let arguments = [step.ty.clone(), index.clone()];
            let candidate = self.choose(&step.ty, &"index".into(), Some(&arguments), false);
            match (&step.ty, candidate) {
                (Ty::Variable(_), _) => return guesses,
                (_, Some(candidate)) => {
                    let (found, reference) =
                        (self.member_instance(candidate, &step.ty, &[]), self.table.fresh());
                    self.apply(expr, found, &arguments, &reference);
                    self.unify(result, &self.table.peeled(&reference));
                }
                (Ty::Array(element, _), _) if is_range => {
                    self.unify(result, &(**element).clone().array(Ty::Unknown))
                }
                (Ty::Array(element, _), _) => {
                    self.unify(&position, &Ty::USIZE);
                    self.unify(result, element);
                }
                (ty, _) if *ty == Ty::STR || *ty == Ty::Broken => self.unify(result, ty),
                _ => continue,
            }
            self.typing.adjustments[base] = step.through;
            break;
        }
        true
    }

    pub(super) fn question_mark(&mut self, operand: &Ty, result: &Ty, guesses: bool) -> bool {
        match self.table.peeled(operand) {
            Ty::Variable(_) if !guesses => return false,
            Ty::Named(item, arguments) if self.items.is_library(item) && !arguments.is_empty() => {
                self.unify(result, &arguments[0]);
            }
            // Such as `anyhow::Result<T>`.
            Ty::Foreign(name, arguments) if name.ends_with("Result") && !arguments.is_empty() => {
                self.unify(result, &arguments[0]);
            }
            other => self.unify(result, &other),
        }
        true
    }

    /// The `next` of one of the program's own iterators, and its item.
    pub(super) fn own_iterator(&mut self, ty: &Ty) -> Option<(Target, Ty)> {
        if self.nature(ty) != Some(Nature::Fields) {
            return None;
        }
        let (next, option) = self.own_method(ty, "next")?;
        Some((next, self.items.item_type(&self.table.resolved(&option))?))
    }

    pub(super) fn iterate(
        &mut self,
        expr: Option<ExprId>,
        source: &Ty,
        item: &Ty,
        guesses: bool,
    ) -> bool {
        let is_borrowed = matches!(self.table.outer(source), Ty::Reference(..));
        let (mut ty, mut through) = (self.content(source), Vec::new());
        if self.nature(&ty) == Some(Nature::Fields)
            && let Some((target, iterator)) = self.own_method(&ty, "into_iter")
        {
            through.push(target);
            ty = self.content(&iterator);
        }
        let found = match self.own_iterator(&ty) {
            _ if matches!(ty, Ty::Variable(_)) => return guesses,
            _ if ty == Ty::Broken => Some(Ty::Broken),
            Some((next, found)) => {
                through.push(next);
                Some(found)
            }
            None => {
                let lends = is_borrowed && self.nature(&ty) != Some(Nature::Iterator);
                self.items.item_type(&ty).map(|found| if lends { found.borrowed() } else { found })
            }
        };
        expr.into_iter().for_each(|expr| self.typing.adjustments[expr].clone_from(&through));
        found.iter().for_each(|found| self.unify(item, found));
        true
    }

    pub(super) fn collect(&mut self, collection: &Ty, item: &Ty, guesses: bool) -> bool {
        let (ty, item) = (self.content(collection), self.table.peeled(item));
        let is_wrapper = |this: &Self, ty: &Ty| matches!(ty, Ty::Named(item, _) if matches!(&**this.items.name(*item), "Option" | "Result"));
        match (&ty, &item) {
            (Ty::Variable(_), _) if !guesses => return false,
            (Ty::Variable(_), _) => {
                let vector = self.items.std_type("vec::Vec", [item]);
                self.unify(&ty, &vector);
            }
            (Ty::Named(_, outer), Ty::Named(_, inner)) if is_wrapper(self, &ty) => {
                return self.collect(&outer[0], &inner[0], guesses);
            }
            (_, Ty::Variable(_)) if is_wrapper(self, &ty) => return guesses,
            _ => {
                if let Some(element) = self.items.item_type(&ty) {
                    self.unify(&element, &item);
                }
            }
        }
        true
    }
}

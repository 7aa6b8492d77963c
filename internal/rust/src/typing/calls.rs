//! Paths and calls: a signature's generics become variables, and its bounds requirements.

use std::rc::Rc;

use super::{Pending, Target, Typer};
use crate::body::{ExprId, Kind};
use crate::items::{Bound, Candidate, Numeric, Resolved, Ty};
use crate::walk::{ItemId, ItemKind, Name};

/// A function or constant at one use.
pub(super) struct Use {
    pub target: Target,
    /// For a function, its parameters and then its result; for a constant, its type.
    pub ty: Ty,
}

impl Typer<'_> {
    /// A use of `item`, with whatever arguments are given for its owner and for itself.
    pub(super) fn instance(&mut self, item: ItemId, inherited: &[Ty], own: &[Ty]) -> Use {
        let signature = self.items.signature(item);
        let generics = &signature.generics;
        let mut arguments = Vec::with_capacity(generics.len());
        for index in 0..generics.len() {
            let given = match index.checked_sub(generics.inherited) {
                Some(position) => own.get(position),
                None => inherited.get(index),
            };
            arguments.push(given.cloned().unwrap_or_else(|| self.table.fresh()));
        }
        for (index, argument) in arguments.iter().enumerate() {
            for bound in generics.bounds(index) {
                self.bound(bound, argument, &arguments);
            }
        }
        let result = self.instantiated(&signature.result, &arguments);
        let found = &self.items.forest.items[item];
        let ty = if found.kind == ItemKind::Function {
            let (collects, sums) =
                (found.attribute("collects").is_some(), found.attribute("sums").is_some());
            let result = match (found.attribute("assigns"), &result) {
                (Some(_), Ty::Tuple(parts)) => parts[parts.len() - 1].clone(),
                _ => result,
            };
            // The first argument of such a function's `impl` is the item.
            if let (true, Some(item)) = (collects, arguments.first()) {
                self.require(Pending::Collects { collection: result.clone(), item: item.clone() });
            }
            if let (true, Some(item)) = (sums, arguments.first()) {
                self.require(Pending::Sums { total: result.clone(), item: item.clone() });
            }
            let parameters = signature.parameters.iter();
            let parts = parameters.map(|parameter| self.instantiated(&parameter.ty, &arguments));
            Ty::Function(parts.chain([result]).collect())
        } else {
            result
        };
        Use { target: Target::Function(item, arguments.into()), ty }
    }

    fn bound(&mut self, bound: &Bound, argument: &Ty, arguments: &[Ty]) {
        match bound {
            Bound::Like(ty @ Ty::Function(_)) => {
                let ty = self.instantiated(ty, arguments);
                self.unify(argument, &ty);
            }
            Bound::Like(ty) => {
                let default = self.instantiated(ty, arguments);
                self.pending.push(Pending::Default { ty: argument.clone(), default });
            }
            Bound::Items(item) => {
                let item = self.instantiated(item, arguments);
                self.require(Pending::Items { expr: None, source: argument.clone(), item });
            }
            Bound::Numeric(Numeric::Float)
                if matches!(self.table.outer(argument), Ty::Variable(_)) =>
            {
                self.pending.push(Pending::Default { ty: argument.clone(), default: Ty::F64 });
            }
            Bound::Numeric(_) | Bound::Trait(_) => {}
        }
    }

    /// A use of a member that `owner` has through `candidate`.
    pub(super) fn member_instance(&mut self, candidate: Candidate, owner: &Ty, own: &[Ty]) -> Use {
        let header = self.items.header(candidate.owner);
        let arguments: Vec<Ty> = (0..header.generics.len()).map(|_| self.table.fresh()).collect();
        let implementer = self.instantiated(&header.ty, &arguments);
        self.unify(&self.table.peeled(&implementer), &self.table.peeled(owner));
        if self.items.forest.items[candidate.member].owner == Some(candidate.owner) {
            return self.instance(candidate.member, &arguments, own);
        }
        // A default of the trait's, whose first argument is `Self`.
        let written = header.implements.iter().flat_map(|found| &found.arguments);
        let of_trait: Vec<Ty> = written.map(|ty| self.instantiated(ty, &arguments)).collect();
        self.instance(candidate.member, &[vec![implementer], of_trait].concat(), own)
    }

    /// The type of a path. If it is being called, `call` has the types of its arguments and result.
    pub(super) fn path(&mut self, expr: ExprId, path: &Resolved, call: Option<&[Ty]>) -> Ty {
        let all = |this: &mut Self, types: &[Ty]| {
            types.iter().map(|ty| this.written(ty)).collect::<Vec<_>>()
        };
        let (owner, name, generics) = match path {
            Resolved::Item(item, own) | Resolved::TraitMember(item, _, own) => {
                let inherited =
                    if let Resolved::TraitMember(_, given, _) = path { &given[..] } else { &[] };
                let (inherited, own) = (all(self, inherited), all(self, own));
                let found = self.instance(*item, &inherited, &own);
                self.typing.targets[expr] = Some(found.target);
                return found.ty;
            }
            Resolved::Constructor(ty, variant) => return self.constructor(ty, *variant),
            Resolved::Constant(_) => return Ty::F64,
            Resolved::ConstParameter(_) => return Ty::USIZE,
            Resolved::Broken => return Ty::Broken,
            Resolved::Foreign(name, own) => {
                self.typing.targets[expr] = Some(Target::Unseen(name.clone()));
                let own = all(self, own);
                call.and_then(<[Ty]>::last)
                    .into_iter()
                    .for_each(|result| self.guess_result(result, &own));
                return self.table.fresh();
            }
            Resolved::Associated(owner, name, own) => (self.written(owner), name, all(self, own)),
            Resolved::LibraryMember(name, own) => {
                let makes_self = name.starts_with("from") || name.starts_with("try_from");
                let owner =
                    call.and_then(|call| if makes_self { call.last() } else { call.first() });
                (owner.cloned().unwrap_or_else(|| self.table.fresh()), name, all(self, own))
            }
        };
        let ty = call.map_or_else(|| self.table.fresh(), |call| Ty::Function(call.into()));
        self.require(Pending::Member { expr, owner, name: name.clone(), generics, ty: ty.clone() });
        ty
    }

    /// Unseen code with a `::<f64>` most likely gives one.
    pub(super) fn guess_result(&mut self, result: &Ty, generics: &[Ty]) {
        if let Some(number) = generics.first().filter(|ty| ty.is_number()) {
            self.pending.push(Pending::Default { ty: result.clone(), default: number.clone() });
        }
    }

    fn constructor(&mut self, written: &Ty, variant: usize) -> Ty {
        let ty = self.written(written);
        let Ty::Named(item, arguments) = &ty else { return ty };
        let record = self.items.record(*item);
        let fields = record
            .variants
            .get(variant)
            .map_or(&[][..], |found| &record.fields[found.fields.clone()]);
        if fields.is_empty() {
            return ty;
        }
        let parameters: Vec<Ty> =
            fields.iter().map(|field| self.instantiated(&field.ty, arguments)).collect();
        Ty::Function(parameters.into_iter().chain([ty]).collect())
    }

    /// Types the arguments that say what they are. The others get a variable, and wait for `late`.
    fn early(&mut self, arguments: &[ExprId]) -> Vec<Ty> {
        let body = self.body;
        let each = arguments.iter().map(|&argument| match &body.exprs[argument].kind {
            Kind::Closure(closure) if closure.parameters.is_empty() => {
                Ty::Function(Rc::new([self.table.fresh()]))
            }
            _ if self.is_late(argument) => self.table.fresh(),
            _ => self.infer(argument),
        });
        each.collect()
    }

    fn is_late(&self, argument: ExprId) -> bool {
        match &self.body.exprs[argument].kind {
            Kind::Closure(_) => true,
            Kind::Borrow(inner, _) => self.is_late(*inner),
            _ => false,
        }
    }

    fn late(&mut self, arguments: &[ExprId], types: &[Ty], first_pending: usize) {
        for (&argument, ty) in arguments.iter().zip(types) {
            if self.is_late(argument) {
                self.retry_from(first_pending);
                self.expect(argument, ty);
            }
        }
        self.retry_from(first_pending);
    }

    /// Tries again what one call left pending.
    fn retry_from(&mut self, first: usize) {
        const MAX_RETRIED: usize = 16;
        let first =
            first.max(self.pending.len().saturating_sub(MAX_RETRIED)).min(self.pending.len());
        self.pending.split_off(first).into_iter().for_each(|pending| self.require(pending));
    }

    pub(super) fn call(&mut self, callee: ExprId, arguments: &[ExprId], hint: Option<&Ty>) -> Ty {
        let body = self.body;
        let mut parts = self.early(arguments);
        let (result, first_pending) = (self.table.fresh(), self.pending.len());
        parts.push(result.clone());
        let ty = match &body.exprs[callee].kind {
            Kind::Path(path) => self.path(callee, path, Some(&parts)),
            _ => self.infer(callee),
        };
        self.typing.exprs[callee] = ty.clone();
        match self.content(&ty) {
            Ty::Broken => self.unify(&result, &Ty::Broken),
            Ty::Function(known) if known.last() == Some(&Ty::Never) => {
                self.unify(&ty, &Ty::Function(parts.as_slice().into()));
                self.late(arguments, &parts, first_pending);
                return Ty::Never;
            }
            function => self.unify(&function, &Ty::Function(parts.as_slice().into())),
        }
        // As in `Box::new(|x| ..)`, only the result may say what a closure takes.
        if let Some(hint) =
            hint.filter(|_| arguments.iter().any(|&argument| self.is_late(argument)))
        {
            self.unify(&result, hint);
        }
        self.late(arguments, &parts, first_pending);
        self.table.outer(&result)
    }

    pub(super) fn method_call(
        &mut self,
        expr: ExprId,
        name: &Name,
        generics: &[Ty],
        arguments: &[ExprId],
    ) -> Ty {
        let mut types = vec![self.infer(arguments[0])];
        if matches!(self.table.peeled(&types[0]), Ty::Variable(_)) {
            self.retry_from(0);
        }
        types.extend(self.early(&arguments[1..]));
        let generics = generics.iter().map(|ty| self.written(ty)).collect();
        let (name, first_pending, given) = (name.clone(), self.pending.len(), types.clone());
        let result = self.deferred(|result| Pending::Method {
            expr,
            name,
            generics,
            arguments: given,
            result,
        });
        self.late(&arguments[1..], &types[1..], first_pending);
        self.table.outer(&result)
    }

    /// The receiver of the method call `expr`.
    pub(super) fn receiver(&self, expr: ExprId) -> Option<ExprId> {
        match &self.body.exprs[expr].kind {
            Kind::Method(_, _, arguments) => arguments.first().copied(),
            _ => None,
        }
    }

    /// Records that `expr` runs `found` with these arguments. The first is matched behind references.
    pub(super) fn apply(&mut self, expr: ExprId, found: Use, arguments: &[Ty], result: &Ty) {
        self.typing.targets[expr] = Some(found.target);
        let parts: Rc<[Ty]> = if let Ty::Function(parts) = found.ty { parts } else { return };
        for (position, (parameter, argument)) in
            parts[..parts.len() - 1].iter().zip(arguments).enumerate()
        {
            match position {
                0 => self.unify(&self.table.peeled(parameter), &self.table.peeled(argument)),
                _ => self.unify(parameter, argument),
            }
        }
        self.unify(result, &parts[parts.len() - 1]);
    }
}

//! Calls: of functions, methods and constructors.

use std::rc::Rc;

use super::fresh::{Fill, Label};
use super::rows::RowCall;
use super::{Callable, Runner, Value};
use crate::body::{ExprId, Kind};
use crate::graph::{Role, Site};
use crate::items::{Nature, Resolved, Signature, Ty, Types};
use crate::problem::Gap;
use crate::program::Instance;
use crate::source::At;
use crate::typing::Target;
use crate::walk::{ItemId, ItemKind};

pub(super) struct CallSite<'a> {
    pub at: At,
    pub result: &'a Ty,
    /// The arguments as they are written, if they are.
    pub exprs: &'a [ExprId],
    /// What stands in its `::<..>`.
    pub generics: &'a [Ty],
}

impl<'a> CallSite<'a> {
    pub fn plain(at: At, result: &'a Ty) -> Self {
        Self { at, result, exprs: &[], generics: &[] }
    }
}

impl Runner<'_> {
    pub(super) fn path(&mut self, expr: ExprId, path: &Resolved) -> Value {
        let (typing, at) = (self.typing, self.at(expr));
        let ty = &typing.exprs[expr];
        let is_function =
            |item: &ItemId| self.program.items.forest.items[*item].kind == ItemKind::Function;
        let is_callable = match &typing.targets[expr] {
            Some(Target::Function(item, _) | Target::Abstract(item, _)) => is_function(item),
            _ => matches!(ty, Ty::Function(_)),
        };
        match path {
            Resolved::Broken => Value::Unknown,
            Resolved::Constant(declared) => self.fresh(declared, Fill::Slot, &Label::at(at)),
            Resolved::ConstParameter(index) => {
                let value = self.instance.arguments.get(*index).and_then(Ty::constant);
                Value::Number(match value {
                    Some(value) => self.literal(value as f64, at),
                    None => self.any_bare(at),
                })
            }
            _ if is_callable => Value::Function(Rc::new(Callable::Path(expr))),
            _ => {
                if let Some(Target::Function(item, _)) = &typing.targets[expr]
                    && self.is_undeclared_state(*item)
                {
                    self.gap(at, Gap::State);
                }
                let value = self.call_path(expr, &[], &CallSite::plain(at, ty));
                self.run.graph.names.extend(value.number().map(|node| (node, at)));
                value
            }
        }
    }

    /// Whether `item` is a static through which one function may hand another a plain float.
    fn is_undeclared_state(&mut self, item: ItemId) -> bool {
        const CELLS: [&str; 5] = ["Mutex", "RwLock", "Cell", "RefCell", "OnceLock"];
        let items = self.items();
        if items.forest.items[item].kind != ItemKind::Static {
            return false;
        }
        let signature = items.signature(item);
        let mut words = items.forest.items[item].tokens.clone().into_iter().take(2);
        let is_shared = words.any(|word| crate::walk::tokens::is_word(&word, "mut"))
            || signature.result.any(&mut |part| {
                matches!(part, Ty::Named(cell, _) if CELLS.contains(&&**items.name(*cell)))
            });
        is_shared
            && !signature.declares
            && !items.is_settled(&signature)
            && self.has_floats(&signature.result, 3)
    }

    pub(super) fn call(&mut self, expr: ExprId, callee: ExprId, arguments: &[ExprId]) -> Value {
        let (body, typing, at) = (self.body, self.typing, self.at(expr));
        let Kind::Path(path) = &body.exprs[callee].kind else {
            let (function, values) = (self.eval(callee), self.eval_all(arguments));
            if let Value::Foreign(_) = function {
                let values = [vec![(function, at)], values].concat();
                return self.unseen_call(
                    &"this function".into(),
                    &values,
                    &[],
                    &typing.exprs[expr],
                    at,
                );
            }
            return self.call_value(&function, &values, at).0;
        };
        let generics = match path {
            Resolved::Item(_, own) | Resolved::Associated(_, _, own) => &own[..],
            _ => &[],
        };
        let values = self.eval_all(arguments);
        // A constant may hold a function.
        if let Some(Target::Function(item, _)) = &typing.targets[callee]
            && self.program.items.forest.items[*item].kind != ItemKind::Function
        {
            let function = self.path(callee, path);
            return self.call_value(&function, &values, at).0;
        }
        self.call_path(
            callee,
            &values,
            &CallSite { exprs: arguments, generics, ..CallSite::plain(at, &typing.exprs[expr]) },
        )
    }

    pub(super) fn method_call(
        &mut self,
        expr: ExprId,
        generics: &[Ty],
        arguments: &[ExprId],
    ) -> Value {
        let (typing, at) = (self.typing, self.at(expr));
        let target = typing.targets[expr].as_ref();
        match (target, arguments) {
            (Some(Target::Operator(operator, true)), [place, value]) => {
                return self.compound(expr, *operator, *place, *value);
            }
            (Some(Target::Operator(operator, false)), [left, right]) => {
                return self.binary(expr, *operator, *left, *right);
            }
            _ => {}
        }
        let (mut is_place, mut assigns) = (false, false);
        if let Some(Target::Function(item, _)) = target {
            let signature = self.items().signature(*item);
            is_place = matches!(
                signature.parameters.first().map(|first| &first.ty),
                Some(Ty::Reference(_, true))
            );
            assigns = self.program.items.forest.items[*item].attribute("assigns").is_some();
        }
        let mut values = vec![(self.eval_as(arguments[0], is_place), self.at(arguments[0]))];
        values.extend(self.eval_all(&arguments[1..]));
        let Some(target) = target else { return Value::Unknown };
        let site =
            CallSite { exprs: arguments, generics, ..CallSite::plain(at, &typing.exprs[expr]) };
        match self.call_target(target, &values, &site) {
            Value::Parts(parts) if assigns && parts.len() == 2 => {
                self.rescale(arguments[0], parts[0].clone(), at);
                parts[1].clone()
            }
            value => value,
        }
    }

    pub(super) fn call_path(
        &mut self,
        callee: ExprId,
        arguments: &[(Value, At)],
        site: &CallSite,
    ) -> Value {
        let (body, typing) = (self.body, self.typing);
        let Kind::Path(path) = &body.exprs[callee].kind else { return Value::Unknown };
        if let Resolved::Constructor(written, variant) = path {
            return self.construct(written, *variant, arguments, site);
        }
        let Some(target) = &typing.targets[callee] else { return Value::Unknown };
        let value = self.call_target(target, arguments, site);
        // `Position::new(..)`, where the alias declares what the type alone does not.
        let (Resolved::Associated(owner, ..), Target::Function(item, _)) = (path, target) else {
            return value;
        };
        let is_made = !self.items().signature(*item).has_self
            && crate::items::matches(&owner.erased().substituted(&[]), site.result, &mut []);
        if !is_made || !self.program.items.declares(owner) {
            return value;
        }
        let declared = self.fresh_written(owner, site.result, &Label::at(site.at));
        self.flow(&value, &declared, &Site::new(site.at, Role::Assignment));
        declared
    }

    fn construct(
        &mut self,
        written: &Ty,
        variant: usize,
        arguments: &[(Value, At)],
        site: &CallSite,
    ) -> Value {
        let Ty::Named(item, _) = written.peeled() else { return Value::Unknown };
        let record = self.items().record(*item);
        let positions = record.variants.get(variant).map_or(0..0, |found| found.fields.clone());
        let value = self.fresh_written(written, site.result, &Label::at(site.at));
        // `Some(x)` keeps what its type cannot say, such as the entries of a `Vec`.
        if let (Nature::Arguments, Value::Parts(parts), [(only, at)]) =
            (record.nature, &value, arguments)
            && let Some(Ty::Parameter(index)) =
                record.fields.get(positions.start).map(|field| &field.ty)
            && !self.program.items.declares(written)
            && *index < parts.len()
        {
            let mut parts = parts.to_vec();
            parts[*index] = self.copy(only, &Site::new(*at, Role::Element));
            self.share(&parts[*index], only, site.result, *at);
            return self.bounded(Value::Parts(parts.into()), site.at);
        }
        for (position, (given, at)) in positions.zip(arguments) {
            let place = self.part_of(&value, written, position, site.at);
            let name =
                format!("{}.{}", record.variants[variant].name, record.fields[position].name);
            self.flow(given, &place, &Site::new(*at, Role::Field(name.into())));
            self.share(&place, given, site.result, *at);
        }
        value
    }

    /// The value that one of the program's own `deref`s, `into_iter`s or `next`s gives.
    pub(super) fn adjusted(&mut self, step: &Target, value: Value, at: At) -> Value {
        let result = self.call_target(step, &[(value, at)], &CallSite::plain(at, &Ty::Unknown));
        match step {
            Target::Function(item, _) if &**self.program.items.name(*item) == "next" => {
                self.element(&result, at, false).each()
            }
            _ => result,
        }
    }

    pub(super) fn call_target(
        &mut self,
        target: &Target,
        arguments: &[(Value, At)],
        site: &CallSite,
    ) -> Value {
        match target {
            Target::Function(item, types) => self.call_function(*item, types, arguments, site),
            Target::Abstract(member, types) => self.call_abstract(*member, types, arguments, site),
            Target::Unseen(name) => {
                self.unseen_call(name, arguments, site.exprs, site.result, site.at)
            }
            Target::Conversion => self.conversion(arguments, site),
            Target::Field(_) | Target::Operator(..) => Value::Unknown,
        }
    }

    /// A change of type that changes no number.
    pub(super) fn conversion(&mut self, arguments: &[(Value, At)], site: &CallSite) -> Value {
        let Some((value, at)) = arguments.first() else { return Value::Unknown };
        if let Value::Foreign(_) = value {
            return value.clone();
        }
        let converted = self.fresh(site.result, Fill::Slot, &Label::at(site.at));
        let is_fallible =
            matches!((site.result.peeled(), &converted), (Ty::Named(..), Value::Parts(_)));
        let place =
            converted.parts().first().filter(|_| is_fallible && !matches!(value, Value::Parts(_)));
        let value = match (value, place.unwrap_or(&converted)) {
            // nalgebra takes an array of arrays as columns.
            (Value::Entries(columns, 1), Value::Entries(_, 2..))
                if matches!(columns[0], Value::Entries(..)) =>
            {
                let cells: Rc<[Value]> =
                    columns.iter().flat_map(|column| column.parts().to_vec()).collect();
                super::matrices::transposed(&Value::Entries(cells, columns[0].parts().len()))
            }
            (Value::Entries(..), Value::Each(_)) if !is_fallible => {
                return self.copy(value, &Site::new(*at, Role::Element));
            }
            _ => value.clone(),
        };
        self.flow(&value, place.unwrap_or(&converted), &Site::new(*at, Role::Element));
        converted
    }

    pub(super) fn call_function(
        &mut self,
        item: ItemId,
        types: &Types,
        arguments: &[(Value, At)],
        site: &CallSite,
    ) -> Value {
        let (signature, is_bound) =
            (self.items().signature(item), self.program.is_bound_by_trait(item));
        if signature.result == Ty::Broken && signature.parameters.is_empty() {
            return Value::Unknown;
        }
        let is_library = self.program.items.is_library(item);
        let row = RowCall { item, signature: &signature, types, arguments, site };
        if !self.program.has_body(item) {
            if is_library || signature.declares || self.items().is_settled(&signature) {
                return self.row(row);
            }
            return self.unseen_call(
                &self.program.items.name(item).clone(),
                arguments,
                site.exprs,
                site.result,
                site.at,
            );
        }
        if !is_bound && self.items().is_settled(&signature) {
            return self.row(row);
        }
        if self.is_trusting {
            let ty = self.spelled_in(&signature, &signature.result, types, false);
            return self.fresh(&ty, Fill::Slot, &Label::at(site.at));
        }
        if self.program.items.forest.items[item].kind != ItemKind::Function && !is_library {
            self.run.reads.push((item, None));
        }
        let instance = self.instance_for(item, &signature, types, arguments);
        let name = self.program.items.name(item).clone();
        if instance == *self.instance {
            // Within its own body, a function has one set of units.
            self.is_recursive = true;
            for (position, (value, at)) in
                arguments.iter().enumerate().take(self.run.parameters.len())
            {
                let role =
                    Role::Argument(name.clone(), signature.parameters[position].name.clone());
                let own = self
                    .copy(&self.run.parameters[position].clone(), &Site::new(*at, role.clone()));
                self.flow(value, &own, &Site::new(*at, role));
            }
            return self.run.result.clone();
        }
        match self.program.summary(&instance) {
            Ok(Some(summary)) => self.instantiate(item, &signature, summary, arguments, site),
            // The first round of a recursion through other functions.
            Ok(None) => {
                let ty = self.spelled_in(&signature, &signature.result, types, false);
                self.fresh(&ty, Fill::Bare, &Label::at(site.at))
            }
            Err(gap) => self.gap(site.at, gap),
        }
    }

    fn instance_for(
        &mut self,
        item: ItemId,
        signature: &Signature,
        types: &Types,
        arguments: &[(Value, At)],
    ) -> Instance {
        let mut carries = false;
        for (parameter, (value, _)) in signature.parameters.iter().zip(arguments) {
            let ty = self.content(&parameter.ty.substituted(types));
            carries |= !signature.declares && self.carries(value, &ty, 0);
        }
        let instance =
            Instance::new(item, types, carries, &self.shapes_of(signature, types, arguments));
        Instance { bare: self.tolerances(item, arguments), ..instance }
    }

    /// The positions of the bare numbers that `item` only compares or adds, beside entries that may
    /// differ. Each use of such a tolerance is on its own, as if it were written there.
    fn tolerances(&mut self, item: ItemId, arguments: &[(Value, At)]) -> Vec<usize> {
        let has_entries = arguments
            .iter()
            .any(|(value, _)| matches!(value, Value::Entries(..) | Value::Object(_)));
        let mut positions: Vec<usize> = (0..arguments.len()).filter(|_| has_entries).collect();
        positions.retain(|&position| {
            let node = arguments[position].0.number().map(|node| &self.run.graph.nodes[node]);
            node.is_some_and(|node| node.constant.is_some() && !node.is_integer)
                && self.program.body(item).is_some_and(|body| body.only_meets(position))
        });
        positions
    }

    /// Whether an integer or a foreign value in `value` may be a quantity.
    fn carries(&mut self, value: &Value, ty: &Ty, depth: usize) -> bool {
        let is_touched = |node| self.run.graph.nodes[node].is_touched;
        match (value, self.program.items.declares(ty)) {
            (_, true) => false,
            (Value::Number(node), _) => is_touched(*node) && ty.any(&mut Ty::is_integer),
            (Value::Foreign(foreign), _) => is_touched(foreign.number),
            (Value::Object(object), _) if depth < 4 => {
                let found = self.run.heap.objects[*object].clone();
                let record = self.items().record(found.item);
                self.run.heap.fields(*object).0.iter().any(|(position, field)| {
                    self.carries(
                        field,
                        &record.fields[*position].ty.substituted(&found.arguments),
                        depth + 1,
                    )
                })
            }
            (Value::Parts(parts), _) => match self.content(ty) {
                Ty::Tuple(types) | Ty::Named(_, types) => {
                    parts.iter().zip(types.iter()).any(|(part, ty)| self.carries(part, ty, depth))
                }
                _ => false,
            },
            _ => {
                let element = self.items().item_type(ty);
                value
                    .parts()
                    .first()
                    .zip(element)
                    .is_some_and(|(part, ty)| self.carries(part, &ty, depth))
            }
        }
    }
}

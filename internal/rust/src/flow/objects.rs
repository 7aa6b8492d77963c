//! Values behind `dyn Trait` and `impl Trait`: going in, and being called.

use super::calls::CallSite;
use super::fresh::{Fill, Label};
use super::rows::RowCall;
use super::value::ObjectId;
use super::{Runner, Value};
use crate::graph::{Role, Site};
use crate::items::{Ty, Types};
use crate::problem::Gap;
use crate::source::At;
use crate::walk::ItemId;

impl Runner<'_> {
    /// `value`, with each part that `ty` hides behind a trait put there.
    pub(super) fn hidden_as(&mut self, value: Value, ty: &Ty, at: At) -> Value {
        if !ty.any(&mut |part| matches!(part, Ty::Dynamic(_, true))) {
            return value;
        }
        let ty = self.content(ty);
        match (&value, &ty) {
            (Value::Never | Value::Unknown | Value::Foreign(_), _) => value,
            (_, Ty::Dynamic(..)) if self.hidden_object(&value).is_none() => {
                let object = self.fresh(&ty, Fill::Slot, &Label::at(at));
                self.flow(&value, &object, &Site::new(at, Role::Element));
                object
            }
            (Value::Parts(parts), Ty::Tuple(types) | Ty::Named(_, types))
                if parts.len() == types.len() =>
            {
                let each = parts.iter().zip(types.iter());
                Value::Parts(each.map(|(part, ty)| self.hidden_as(part.clone(), ty, at)).collect())
            }
            _ => value,
        }
    }

    pub(super) fn hidden_object(&self, value: &Value) -> Option<ObjectId> {
        let Value::Object(object) = value else { return None };
        self.program.items.is_trait(self.run.heap.objects[*object].item).then_some(*object)
    }

    /// Lets a value whose type is known go behind a trait. What the trait declares is checked now,
    /// since no later call knows which type it has.
    pub(super) fn hide(&mut self, value: &Value, object: ObjectId, site: &Site) {
        let item = self.run.heap.objects[object].item;
        let record = self.items().record(item);
        let position = record.fields.iter().position(|field| self.may_be_of(value, &field.ty));
        let ty = match (value, position) {
            (Value::Object(own), _) => {
                let own = &self.run.heap.objects[*own];
                Ty::Named(own.item, own.arguments.clone())
            }
            (_, Some(position)) => record.fields[position].ty.clone(),
            (_, None) => return self.lose(&self.numbers(value), site.at),
        };
        if let Some(position) = position {
            let place = self.field_of(object, position);
            self.flow(value, &place, site);
        }
        if self.items().is_closed(&ty, false, &Default::default()) {
            return;
        }
        for member in self.items().object_methods(item) {
            self.check_declared_method(member, (value, &ty), site.at);
        }
    }

    fn may_be_of(&self, value: &Value, ty: &Ty) -> bool {
        match (value, ty.peeled()) {
            (Value::Object(object), Ty::Named(item, _)) => {
                self.run.heap.objects[*object].item == *item
            }
            (Value::Function(_), Ty::Function(_)) => true,
            (Value::Number(_), ty) => ty.is_number(),
            _ => false,
        }
    }

    /// Calls a trait's `member` on a value of one of its types, with arguments as they are declared.
    fn check_declared_method(&mut self, member: ItemId, (value, ty): (&Value, &Ty), at: At) {
        let signature = self.items().signature(member);
        if !signature.declares {
            return;
        }
        let mut types = vec![Ty::Unknown; signature.generics.len()];
        types[0] = ty.clone();
        let Some((function, own_types)) = self.items().implementation(member, &types) else {
            return self.lose(&self.numbers(value), at);
        };
        let mut arguments = vec![(value.clone(), at)];
        for parameter in &signature.parameters[1..] {
            let ty = self.spelled_in(&signature, &parameter.ty, &types, false);
            arguments.push((self.fresh(&ty, Fill::Slot, &Label::at(parameter.at)), at));
        }
        let site = CallSite::plain(at, &Ty::Unknown);
        self.call_function(function, &own_types.into(), &arguments, &site);
    }

    /// A trait's member, on a hidden value or on a generic parameter.
    pub(super) fn call_abstract(
        &mut self,
        member: ItemId,
        types: &Types,
        arguments: &[(Value, At)],
        site: &CallSite,
    ) -> Value {
        let signature = self.items().signature(member);
        if signature.declares || self.items().is_settled(&signature) {
            return self.row(RowCall {
                item: member,
                signature: &signature,
                types,
                arguments,
                site,
            });
        }
        let Some(owner) = self.program.items.forest.items[member].owner else {
            return Value::Unknown;
        };
        let gap = Gap::Trait(self.program.items.name(owner).clone());
        let receiver = match (arguments.first().filter(|_| signature.has_self), types.first()) {
            (Some((value, at)), Some(ty)) => self.hidden_as(value.clone(), ty, *at),
            _ => Value::Nothing,
        };
        // Each call of a generic function is checked with the implementation that it names.
        let Some(object) = self.hidden_object(&receiver) else { return self.gap(site.at, gap) };
        let item = self.run.heap.objects[object].item;
        let mut results = Vec::new();
        for (position, field) in self.items().record(item).fields.iter().enumerate() {
            let types = [std::slice::from_ref(&field.ty), &types[1..]].concat();
            let Some((function, types)) = self.items().implementation(member, &types) else {
                return self.gap(site.at, gap);
            };
            let mut arguments = arguments.to_vec();
            arguments[0].0 = self.field_of(object, position);
            let own_site = CallSite { exprs: &[], ..*site };
            let result = self.call_function(function, &types.into(), &arguments, &own_site);
            results.push((result, site.at));
        }
        if results.is_empty() { self.gap(site.at, gap) } else { self.join(&results, &Role::Branch) }
    }
}

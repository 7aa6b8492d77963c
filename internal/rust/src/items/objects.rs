//! A `dyn Trait` or a returned `impl Trait`, taken as an enum of the types that implement it.

use super::{Bound, Items, Parameter, Record, Ty};
use crate::walk::{ItemId, ItemKind};

/// A trait that declares nothing is followed through this many implementations.
const MAX_IMPLEMENTATIONS: usize = 16;

impl Items {
    /// The program's own trait behind which `ty` hides a value.
    pub fn hiding_trait(&self, ty: &Ty) -> Option<ItemId> {
        let Ty::Dynamic(traits, true) = ty.peeled() else { return None };
        traits.iter().copied().find(|&item| !self.is_library(item))
    }

    pub fn is_trait(&self, item: ItemId) -> bool {
        self.forest.items[item].kind == ItemKind::Trait
    }

    /// The methods of a trait and of those above it that can be called on a hidden value.
    pub fn object_methods(&mut self, item: ItemId) -> Vec<ItemId> {
        let (mut traits, mut next) = (vec![item], 0);
        while let Some(&current) = traits.get(next) {
            for bound in self.header(current).generics.bounds(0) {
                if let Bound::Trait(above) = bound
                    && !traits.contains(above)
                {
                    traits.push(*above);
                }
            }
            next += 1;
        }
        let mut methods = Vec::new();
        for member in traits.into_iter().flat_map(|own| self.forest.items[own].members.clone()) {
            if self.forest.items[member].kind == ItemKind::Function {
                methods.push(member);
            }
        }
        methods.retain(|&member| self.signature(member).has_self);
        methods
    }

    /// One field for each implementing type, if a method leaves its numbers to that type.
    pub(super) fn list_implementers(&mut self, item: ItemId, record: &mut Record) {
        let implementations = self.implementations(item);
        let mut methods = self.object_methods(item).into_iter();
        if implementations.len() > MAX_IMPLEMENTATIONS
            || methods.all(|member| self.signature(member).declares)
        {
            return;
        }
        for implementation in implementations {
            let header = self.header(implementation);
            let stand_ins = self.stand_ins(&header.generics);
            let ty = header.ty.substituted(&stand_ins).erased();
            let name = match ty.peeled() {
                Ty::Named(implementer, _) => self.name(*implementer).clone(),
                _ => "the value".into(),
            };
            record.fields.push(Parameter { name, ty, at: self.forest.items[implementation].at });
        }
    }
}

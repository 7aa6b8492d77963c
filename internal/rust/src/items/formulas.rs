//! The items of `physics!` blocks, as ordinary Rust sees them.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use dimensia_compiler::signatures::{self, Shape, Signatures, Typed};
use dimensia_core::Base;
use rustc_hash::FxHashMap;

use super::{
    Bound, Form, Generics, Header, Items, Numeric, Parameter, Primitive, Quantity, Record,
    Signature, Ty, Variant,
};
use crate::blocks::{BATCHES, Batch, site_name};
use crate::names::{Meaning, Namespace};
use crate::source::At;
use crate::walk::{Item, ItemId, ItemKind, Name, ScopeId, SiteId};

#[derive(Default)]
pub(super) struct Formulas {
    read: FxHashMap<SiteId, Rc<Block>>,
    /// The item of each struct, by the compiler's id.
    structs: FxHashMap<u64, ItemId>,
    /// The functions of `pi` items.
    groups: FxHashMap<(ItemId, Name), ItemId>,
    /// How many of the blocks that were imported from have been read.
    sources_read: usize,
}

#[derive(Default)]
pub struct Block {
    pub signatures: Signatures,
    /// The position of each value, by owner and name.
    positions: FxHashMap<(Option<String>, String), usize>,
}

impl Items {
    pub fn block(&mut self, block: SiteId) -> Rc<Block> {
        if let Some(known) = self.formulas.read.get(&block) {
            return known.clone();
        }
        self.formulas.read.insert(block, Rc::default());
        let imports = self.blocks.imports(&mut self.forest, block);
        let site = self.forest.sites[block].clone();
        let signatures = catch_unwind(AssertUnwindSafe(|| {
            signatures::of_block(site.tokens, site.form, &site_name(block), &imports.descriptions)
        }));
        let signatures = signatures.unwrap_or_default();
        for found in &signatures.structs {
            if let Some(item) = self.struct_named(site.context.scope, &found.name) {
                self.formulas.structs.insert(found.id, item);
            }
        }
        let keys = signatures.values.iter().map(|found| (found.owner.clone(), found.name.clone()));
        let read = Rc::new(Block { positions: keys.zip(0..).collect(), signatures });
        self.formulas.read.insert(block, read.clone());
        // A struct in its signatures may be declared by any block that it imports from.
        while let Some(&source) = self.blocks.sources.get(self.formulas.sources_read) {
            self.formulas.sources_read += 1;
            self.block(source);
        }
        read
    }

    fn struct_named(&mut self, scope: ScopeId, name: &str) -> Option<ItemId> {
        match self.forest.resolve(scope, &[name.into()], Namespace::Type)[..] {
            [Meaning::Item(item), ..] if self.forest.items[item].kind == ItemKind::Struct => {
                Some(item)
            }
            _ => None,
        }
    }

    pub(super) fn header_in_block(&mut self, item: ItemId) -> Option<Header> {
        let (name, scope) = (self.name(item).clone(), self.forest.items[item].context.scope);
        let ty = match self.forest.items[item].kind {
            ItemKind::Struct => Ty::Named(item, Rc::new([])),
            ItemKind::Impl => {
                self.add_members(item)?;
                Ty::Named(self.struct_named(scope, &name)?, Rc::new([]))
            }
            _ => return None,
        };
        Some(Header { generics: Rc::default(), ty, implements: None })
    }

    /// Gives an `impl` inside `physics!` an item for each member of its type.
    fn add_members(&mut self, owner: ItemId) -> Option<()> {
        let block = self.forest.items[owner].block?;
        if !self.forest.items[owner].members.is_empty() {
            return Some(());
        }
        for value in &self.block(block).signatures.values {
            if value.owner.as_deref() == Some(self.name(owner)) {
                let kind =
                    if value.parameters.is_some() { ItemKind::Function } else { ItemKind::Const };
                self.add_to_block(kind, value.name.as_str().into(), block, Some(owner));
            }
        }
        Some(())
    }

    fn add_to_block(
        &mut self,
        kind: ItemKind,
        name: Name,
        block: SiteId,
        owner: Option<ItemId>,
    ) -> ItemId {
        let item = Item { owner, ..Item::of_block(kind, name, block, &self.forest.sites[block]) };
        self.forest.add_item(item)
    }

    /// The function `name` in the module of a `pi` item.
    pub fn group_function(&mut self, pi: ItemId, name: &Name) -> Option<ItemId> {
        let key = (pi, name.clone());
        if !self.formulas.groups.contains_key(&key) {
            let block = self.forest.items[pi].block?;
            let item = self.add_to_block(ItemKind::Function, name.clone(), block, Some(pi));
            self.formulas.groups.insert(key.clone(), item);
        }
        self.formulas.groups.get(&key).copied()
    }

    /// The function that a `with` expression is.
    pub fn with_function(&mut self, block: SiteId) -> ItemId {
        self.add_to_block(ItemKind::Function, "with".into(), block, None)
    }

    pub(super) fn fields_in_block(&mut self, item: ItemId, record: &mut Record) {
        let Some(block) = self.forest.items[item].block.map(|block| self.block(block)) else {
            return;
        };
        let (name, scope) = (self.name(item).clone(), self.forest.items[item].context.scope);
        let Some(found) = block.signatures.structs.iter().find(|found| found.name == *name) else {
            return;
        };
        record.fields = found.fields.iter().map(|field| self.typed(field, scope, &[])).collect();
        record.variants.push(Variant { name, fields: 0..record.fields.len() });
        record.declares = true;
    }

    pub(super) fn signature_in_block(&mut self, item: ItemId) -> Option<Signature> {
        let block = self.block(self.forest.items[item].block?);
        let Item { name, owner, context, .. } = &self.forest.items[item];
        let (scope, owner, name) = (context.scope, *owner, &name.clone());
        let owner_name = owner.map(|owner| self.name(owner).to_string());
        let find = |name: &str| {
            let keys = [(owner_name.clone(), name.to_owned()), (None, name.to_owned())];
            keys.iter()
                .find_map(|key| block.positions.get(key))
                .map(|&at| &block.signatures.values[at])
        };
        let printed = name.strip_suffix("_with_unit").filter(|_| find(name).is_none());
        let (found, batch) = match find(printed.unwrap_or(name)) {
            Some(found) => (found, None),
            None => BATCHES.iter().find_map(|&(suffix, batch)| {
                Some((find(name.strip_suffix(suffix)?)?, Some(batch)))
            })?,
        };
        let written = found.parameters.iter().flatten();
        let mut parameters: Vec<Parameter> =
            written.map(|parameter| self.typed(parameter, scope, &found.generics)).collect();
        let mut result = self.typed(&found.result, scope, &found.generics);
        if printed.is_some() {
            result.ty = Ty::Dynamic(Rc::new([]), false);
        }
        let (mut generics, mut replaces) = (Generics::default(), None);
        if found.is_generic && batch.is_none() {
            let index = generics.add("N".into());
            generics.parameters[index].bounds.push(Bound::Numeric(Numeric::Float));
            for typed in parameters.iter_mut().chain([&mut result]) {
                typed.ty = with_floats_as(&typed.ty, &Ty::Parameter(index));
            }
        }
        if let Some(batch) = batch {
            // Each argument is a number or a slice of them.
            for parameter in &mut parameters {
                let index = generics.add("impl".into());
                generics.parameters[index].bounds.push(Bound::Numeric(Numeric::Float));
                if let Ty::Declared(id, _) = parameter.ty {
                    parameter.ty = Ty::Declared(id, Ty::Parameter(index).into());
                }
            }
            let slice = |ty: &Ty| Ty::Reference(ty.clone().array(Ty::Unknown).into(), true);
            let outputs = match &result.ty {
                Ty::Tuple(parts) => Ty::Tuple(parts.iter().map(slice).collect()),
                one => slice(one),
            };
            let mut returned = Ty::unit();
            match batch {
                Batch::Into => {
                    parameters
                        .insert(0, Parameter { name: "out".into(), ty: outputs, at: result.at });
                }
                Batch::InPlace => {
                    let first = found.parameters.iter().flatten().next()?;
                    parameters[0].ty =
                        self.typed(first, scope, &found.generics).ty.array(Ty::Unknown).borrowed();
                    replaces = Some(result.ty.clone().array(Ty::Unknown));
                }
                Batch::Sum => returned = result.ty,
            }
            result.ty = self.std_type("result::Result", [returned, Ty::unit()]);
        }
        Some(Signature {
            generics: Rc::new(generics),
            has_self: parameters.first().is_some_and(|first| &*first.name == "self"),
            parameters,
            result: result.ty,
            result_at: result.at,
            declares: true,
            self_ty: owner.map(|owner| self.header(owner).ty.clone()),
            replaces,
        })
    }

    fn typed(&mut self, typed: &Typed, scope: ScopeId, generics: &[Base]) -> Parameter {
        let at = At(typed.extent.0, typed.extent.1);
        let ty = self.shaped(&typed.shape, scope, at, generics);
        Parameter { name: typed.name.as_str().into(), ty, at }
    }

    fn shaped(&mut self, shape: &Shape, scope: ScopeId, at: At, generics: &[Base]) -> Ty {
        let mut inner = |shape: &Shape| self.shaped(shape, scope, at, generics);
        let size = |size: &Option<usize>| size.map_or(Ty::Unknown, Ty::Const);
        match shape {
            Shape::Broken => Ty::Broken,
            Shape::Numberless => Ty::STR,
            Shape::Integer(name) => Ty::Primitive(Primitive::Integer(name)),
            Shape::Real(measure) => {
                let quantity = Quantity::new((**measure).clone(), |base| generics.contains(base));
                self.declare(scope, at, Form::One(Rc::new(quantity)), Ty::F64)
            }
            Shape::Tuple(parts) => Ty::Tuple(parts.iter().map(inner).collect()),
            Shape::Array(element, length) => inner(element).array(size(length)),
            Shape::Reference(target, is_mutable) => {
                Ty::Reference(inner(target).into(), *is_mutable)
            }
            Shape::Vec(element) => {
                let element = inner(element);
                self.std_type("vec::Vec", [element])
            }
            Shape::Option(element) => {
                let element = inner(element);
                self.std_type("option::Option", [element])
            }
            Shape::Matrix(element, [rows, columns]) => {
                let element = inner(element);
                self.library_type("nalgebra", "Matrix", [element, size(rows), size(columns)])
            }
            Shape::Struct(id) => match self.formulas.structs.get(id) {
                Some(item) => Ty::Named(*item, Rc::new([])),
                None => Ty::Broken,
            },
        }
    }
}

fn with_floats_as(ty: &Ty, number: &Ty) -> Ty {
    if ty.is_float() {
        number.clone()
    } else {
        ty.map_parts(&mut |part| with_floats_as(part, number))
    }
}

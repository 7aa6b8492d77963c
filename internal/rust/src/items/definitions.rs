//! The parsing of each kind of item.

use std::rc::Rc;

use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::{Parse, ParseStream};

use super::types::type_at;
use super::{
    Bound, Form, Generics, Header, Implemented, Items, Nature, Numeric, Parameter, Record,
    Signature, Ty, TypeScope, Variant,
};
use crate::ids::Id;
use crate::walk::tokens::name;
use crate::walk::{ItemId, ItemKind, Name};

/// A constant or static, from its keyword on. Those of traits and signatures have no value.
pub struct Value {
    pub ty: syn::Type,
    pub value: Option<syn::Expr>,
}

impl Parse for Value {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        while !input.peek(syn::Token![:]) && !input.peek(syn::Token![=]) {
            input.parse::<proc_macro2::TokenTree>()?;
        }
        input.parse::<syn::Token![:]>()?;
        let ty = input.parse()?;
        let value = match input.parse::<Option<syn::Token![=]>>()? {
            Some(_) => Some(input.parse()?),
            None => None,
        };
        input.parse::<syn::Token![;]>()?;
        Ok(Self { ty, value })
    }
}

const NATURES: [(&str, Nature); 6] = [
    ("pointer", Nature::Pointer),
    ("sequence", Nature::Sequence),
    ("iterator", Nature::Iterator),
    ("matrix", Nature::Matrix),
    ("number", Nature::Number),
    ("pure", Nature::Pure),
];

impl Items {
    /// Parses an item's tokens with `suffix` after them, and reports what is wrong with them.
    pub fn parse<T: Parse>(&mut self, item: ItemId, suffix: TokenStream) -> Option<T> {
        let found = &self.forest.items[item];
        let (mut tokens, scope, at) = (found.tokens.clone(), found.context.scope, found.at);
        tokens.extend(suffix);
        syn::parse2(tokens).map_err(|error| self.report_syntax(scope, &error, at)).ok()
    }

    /// What names mean in `item`, before its own generics.
    pub fn scope_of(&mut self, item: ItemId) -> TypeScope {
        let (context, owner) =
            (self.forest.items[item].context.clone(), self.forest.items[item].owner);
        let header = owner.map(|owner| self.header(owner));
        let mut generics =
            header.as_ref().map(|header| (*header.generics).clone()).unwrap_or_default();
        generics.inherited = generics.len();
        let self_ty = header.map(|header| header.ty.clone());
        let next_item = ItemId::new(item.index() + 1);
        TypeScope { context, generics, self_ty, owner, is_parameter: false, next_item }
    }

    /// The generics of an `impl`, trait, alias or type, and the type that it gives. For a constant,
    /// that is its value as a length.
    pub fn header(&mut self, item: ItemId) -> Rc<Header> {
        if let Some(known) = self.headers.get(&item) {
            return known.clone();
        }
        // A definition that needs itself meets this.
        let broken = Rc::new(Header { generics: Rc::default(), ty: Ty::Broken, implements: None });
        self.headers.insert(item, broken.clone());
        let header = match self.forest.items[item].block {
            Some(_) => self.header_in_block(item),
            None => self.parse_header(item),
        };
        let header = header.map_or(broken, Rc::new);
        self.headers.insert(item, header.clone());
        header
    }

    fn parse_header(&mut self, item: ItemId) -> Option<Header> {
        let mut within = self.scope_of(item);
        let mut implements = None;
        let ty = match self.forest.items[item].kind {
            ItemKind::Impl => {
                let written: syn::ItemImpl = self.parse(item, quote!({}))?;
                self.name_generics(&written.generics, &mut within);
                let ty = self.ty(&written.self_ty, &mut within);
                within.self_ty = Some(ty.clone());
                self.bound_generics(&written.generics, &mut within);
                self.inherit_numeric(&ty, &mut within.generics);
                if let Some((path, _)) = &written.trait_ {
                    let (item, name) = self.trait_named(path, &within);
                    let last = &path.segments[path.segments.len() - 1];
                    let arguments = self.arguments(&last.arguments, &mut within);
                    implements = Some(Implemented { item, name, arguments });
                }
                ty
            }
            ItemKind::Trait => {
                let written: syn::ItemTrait = self.parse(item, quote!({}))?;
                let own = within.generics.add("Self".into());
                within.self_ty = Some(Ty::Parameter(own));
                self.name_generics(&written.generics, &mut within);
                within.generics.parameters[own].bounds.push(Bound::Trait(item));
                self.add_bounds(own, &written.supertraits, &mut within);
                self.bound_generics(&written.generics, &mut within);
                Ty::Parameter(own)
            }
            ItemKind::Alias => {
                let written: syn::TraitItemType = self.parse(item, quote!())?;
                self.name_generics(&written.generics, &mut within);
                match &written.default {
                    Some((_, ty)) => self.ty(ty, &mut within),
                    // A trait's associated type, of which a float is the only kind worth knowing.
                    None => {
                        let bounds = self.bounds(&written.bounds, &mut within);
                        let is_number =
                            bounds.iter().any(|bound| matches!(bound, Bound::Numeric(_)));
                        if is_number { Ty::F64 } else { self.known_by(&bounds) }
                    }
                }
            }
            ItemKind::Struct | ItemKind::Enum | ItemKind::Union => {
                let written: syn::DeriveInput = self.parse(item, quote!())?;
                self.name_generics(&written.generics, &mut within);
                let ty = Ty::Named(item, within.generics.identity().into());
                within.self_ty = Some(ty.clone());
                self.bound_generics(&written.generics, &mut within);
                ty
            }
            ItemKind::Const => {
                let written: Value = self.parse(item, quote!())?;
                self.constant(&written.value?, &mut within)
            }
            _ => return None,
        };
        Some(Header { generics: Rc::new(within.generics), ty, implements })
    }

    /// A parameter that stands in `Length<N>` is a float, whatever its bounds.
    fn inherit_numeric(&self, ty: &Ty, generics: &mut Generics) {
        ty.any(&mut |part| {
            if let Ty::Declared(id, inner) = part
                && let (Form::One(_), Ty::Parameter(index)) =
                    (&self.declarations[*id].form, &**inner)
                && generics.parameters[*index].name.as_ref() != "Self"
                && generics.numeric(*index) != Some(Numeric::Integer)
                && !generics
                    .bounds(*index)
                    .iter()
                    .any(|bound| matches!(bound, Bound::Like(_) | Bound::Items(_)))
            {
                generics.parameters[*index].bounds.push(Bound::Numeric(Numeric::Float));
            }
            false
        });
    }

    pub fn record(&mut self, item: ItemId) -> Rc<Record> {
        if let Some(known) = self.records.get(&item) {
            return known.clone();
        }
        let found = &self.forest.items[item];
        let marked = NATURES.iter().find(|(name, _)| found.attribute(name).is_some());
        let nature = match marked {
            _ if !self.is_library(item) => Nature::Fields,
            Some((_, nature)) => *nature,
            None => Nature::Arguments,
        };
        let empty = |generics| Record {
            generics,
            fields: Vec::new(),
            variants: Vec::new(),
            declares: false,
            nature,
        };
        self.records.insert(item, Rc::new(empty(Rc::default())));
        if self.is_trait(item) {
            let mut record = empty(Rc::default());
            self.list_implementers(item, &mut record);
            self.records.insert(item, Rc::new(record));
            return self.records[&item].clone();
        }
        let mut record = empty(self.header(item).generics.clone());
        match self.forest.items[item].block {
            Some(_) => self.fields_in_block(item, &mut record),
            None => self.parse_fields(item, &mut record),
        }
        let mut generics = (*record.generics).clone();
        if !self.is_library(item) {
            record.fields.iter().for_each(|field| self.inherit_numeric(&field.ty, &mut generics));
        }
        let types = record.fields.iter().map(|field| &field.ty).chain(generics.bound_types());
        record.declares |= types.into_iter().any(|ty| self.declares(ty));
        record.generics = Rc::new(generics);
        if nature == Nature::Arguments && record.declares {
            record.nature = Nature::Fields;
        }
        let record = Rc::new(record);
        self.records.insert(item, record.clone());
        record
    }

    fn parse_fields(&mut self, item: ItemId, record: &mut Record) {
        let Some(written) = self.parse::<syn::DeriveInput>(item, quote!()) else { return };
        let mut within = self.scope_of(item);
        within.generics = (*record.generics).clone();
        within.self_ty = Some(self.header(item).ty.clone());
        let own = self.name(item).clone();
        let variants: Vec<(Name, Vec<&syn::Field>)> = match &written.data {
            syn::Data::Struct(found) => vec![(own, found.fields.iter().collect())],
            syn::Data::Union(found) => vec![(own, found.fields.named.iter().collect())],
            syn::Data::Enum(found) => {
                let kept =
                    found.variants.iter().filter(|found| self.is_enabled(&found.attrs, &within));
                kept.map(|variant| (name(&variant.ident), variant.fields.iter().collect()))
                    .collect()
            }
        };
        for (variant, mut fields) in variants {
            fields.retain(|field| self.is_enabled(&field.attrs, &within));
            let start = record.fields.len();
            for (position, field) in fields.into_iter().enumerate() {
                let name = field.ident.as_ref().map_or_else(|| position.to_string().into(), name);
                let ty = self.ty(&field.ty, &mut within);
                record.fields.push(Parameter { name, ty, at: type_at(&field.ty) });
            }
            record.variants.push(Variant { name: variant, fields: start..record.fields.len() });
        }
    }

    /// Whether what has these attributes is compiled.
    pub fn is_enabled(&self, attributes: &[syn::Attribute], within: &TypeScope) -> bool {
        let configuration = &self.forest.crate_of(within.context.scope).configuration;
        attributes.iter().all(|attribute| match (&attribute.meta, configuration) {
            (syn::Meta::List(list), Some(known)) if list.path.is_ident("cfg") => {
                known.holds(list.tokens.clone())
            }
            _ => true,
        })
    }

    pub fn signature(&mut self, item: ItemId) -> Rc<Signature> {
        if let Some(known) = self.signatures.get(&item) {
            return known.clone();
        }
        let parsed = match self.forest.items[item].block {
            Some(_) => self.signature_in_block(item),
            None => self.parse_signature(item),
        };
        let signature =
            Rc::new(parsed.unwrap_or_else(|| Signature::broken(self.forest.items[item].at)));
        self.signatures.insert(item, signature.clone());
        signature
    }

    fn parse_signature(&mut self, item: ItemId) -> Option<Signature> {
        let mut within = self.scope_of(item);
        let (mut parameters, mut has_self) = (Vec::new(), false);
        let (result, result_at) = if self.forest.items[item].kind == ItemKind::Function {
            let written: syn::Signature = self.parse(item, quote!())?;
            has_self = written.receiver().is_some();
            self.name_generics(&written.generics, &mut within);
            self.bound_generics(&written.generics, &mut within);
            within.is_parameter = true;
            for input in &written.inputs {
                parameters.extend(self.parameter(input, &mut within));
            }
            within.is_parameter = false;
            match &written.output {
                syn::ReturnType::Default => (Ty::unit(), self.forest.items[item].at),
                syn::ReturnType::Type(_, ty) => (self.ty(ty, &mut within), type_at(ty)),
            }
        } else {
            let written: Value = self.parse(item, quote!())?;
            (self.ty(&written.ty, &mut within), type_at(&written.ty))
        };
        let mut generics = within.generics;
        let types = || parameters.iter().map(|parameter| &parameter.ty).chain([&result]);
        if !self.is_library(item) {
            types().for_each(|ty| self.inherit_numeric(ty, &mut generics));
        }
        let declares = types().chain(generics.bound_types()).any(|ty| self.declares(ty));
        let (generics, self_ty) = (Rc::new(generics), within.self_ty);
        Some(Signature {
            generics,
            parameters,
            result,
            result_at,
            has_self,
            declares,
            self_ty,
            replaces: None,
        })
    }

    fn parameter(&mut self, input: &syn::FnArg, within: &mut TypeScope) -> Option<Parameter> {
        match input {
            syn::FnArg::Receiver(receiver) => {
                let own = within.self_ty.clone().unwrap_or(Ty::Broken);
                let (ty, at) = match &receiver.kind {
                    syn::ReceiverKind::Reference(_, _, mutable) => (
                        Ty::Reference(own.into(), mutable.is_some()),
                        receiver.self_token.span.into(),
                    ),
                    syn::ReceiverKind::Typed(_, ty) => (self.ty(ty, within), type_at(ty)),
                    _ => (own, receiver.self_token.span.into()),
                };
                Some(Parameter { name: "self".into(), ty, at })
            }
            syn::FnArg::Typed(typed) if self.is_enabled(&typed.attrs, within) => {
                let name = match &*typed.pat {
                    syn::Pat::Ident(found) => name(&found.ident),
                    other => quote!(#other).to_string().into(),
                };
                Some(Parameter { name, ty: self.ty(&typed.ty, within), at: type_at(&typed.ty) })
            }
            syn::FnArg::Typed(_) => None,
        }
    }

    /// Whether nothing about the numbers in a function's signature is left to its body.
    pub fn is_settled(&mut self, signature: &Signature) -> bool {
        let parameters = signature.parameters.iter().map(|parameter| &parameter.ty);
        let mut types = parameters.chain([&signature.result]);
        types.all(|ty| self.is_closed(ty, signature.declares, &signature.generics))
    }

    /// Whether every number in `ty` is declared, or pure because its item `declares` others.
    pub fn is_closed(&mut self, ty: &Ty, declares: bool, generics: &Generics) -> bool {
        let mut all =
            |parts: &[Ty]| parts.iter().all(|part| self.is_closed(part, declares, generics));
        match ty {
            Ty::Declared(id, _) => !matches!(self.declarations[*id].form, Form::Inferred),
            Ty::Primitive(_) => declares || !ty.is_number(),
            Ty::Parameter(index) => declares && generics.numeric(*index) == Some(Numeric::Float),
            Ty::Reference(inner, _) | Ty::Array(inner, _) => all(std::slice::from_ref(inner)),
            Ty::Tuple(parts) | Ty::Function(parts) => all(parts),
            Ty::Named(item, arguments) => {
                let arguments_are = all(arguments);
                match self.record(*item).nature {
                    Nature::Fields => arguments_are && self.has_closed_fields(*item),
                    Nature::Number => arguments_are && declares,
                    Nature::Pure => true,
                    _ => arguments_are,
                }
            }
            Ty::Foreign(..) => declares,
            Ty::Dynamic(..) => {
                self.hiding_trait(ty).is_none_or(|item| self.has_closed_fields(item))
            }
            Ty::Never | Ty::Const(_) | Ty::Broken => true,
            Ty::Unknown | Ty::Variable(_) | Ty::Associated(..) => false,
        }
    }

    pub fn has_closed_fields(&mut self, item: ItemId) -> bool {
        if let Some(known) = self.closed.get(&item) {
            return *known;
        }
        // A type that holds itself is taken as open, which is the careful answer.
        self.closed.insert(item, false);
        let record = self.record(item);
        let mut fields = record.fields.iter();
        let is_closed =
            fields.all(|field| self.is_closed(&field.ty, record.declares, &record.generics));
        self.closed.insert(item, is_closed);
        is_closed
    }
}

//! What each item declares, parsed when it is first needed.

mod declarations;
mod definitions;
mod formulas;
mod generics;
mod impls;
mod objects;
mod paths;
mod ty;
mod types;

use std::rc::Rc;

pub use declarations::{Declaration, DeclarationId, Form, MAX_ENTRIES, Quantity};
pub use definitions::Value;
pub use generics::{Bound, Generics, Numeric};
pub use impls::{Candidate, matches};
pub use paths::Resolved;
use rustc_hash::FxHashMap;
pub use ty::{Primitive, Ty, Types, VariableId};
pub use types::{TypeScope, path_at, segments, type_at};

use crate::blocks::Blocks;
use crate::ids::List;
use crate::problem::{Finding, Problem};
use crate::source::At;
use crate::walk::{Forest, ItemId, Name, Role, ScopeId};

pub struct Items {
    pub forest: Forest,
    pub declarations: List<DeclarationId, Declaration>,
    pub findings: Vec<Finding>,
    plain: DeclarationId,
    blocks: Blocks,
    formulas: formulas::Formulas,
    impls: impls::Index,
    /// What each text in a `dim![..]` means, where it names only the catalogue.
    quantities: FxHashMap<(String, bool), Rc<Quantity>>,
    signatures: FxHashMap<ItemId, Rc<Signature>>,
    records: FxHashMap<ItemId, Rc<Record>>,
    headers: FxHashMap<ItemId, Rc<Header>>,
    closed: FxHashMap<ItemId, bool>,
}

/// A function, or a constant or static, which is a function with no parentheses.
pub struct Signature {
    pub generics: Rc<Generics>,
    pub parameters: Vec<Parameter>,
    pub result: Ty,
    pub result_at: At,
    pub has_self: bool,
    /// Whether it declares any dimension, which makes its plain floats pure numbers.
    pub declares: bool,
    pub self_ty: Option<Ty>,
    /// What its first argument holds afterwards, if it works in place.
    pub replaces: Option<Ty>,
}

/// A parameter or a field.
#[derive(Clone)]
pub struct Parameter {
    pub name: Name,
    pub ty: Ty,
    /// The place of its type.
    pub at: At,
}

/// A struct, enum or union.
pub struct Record {
    pub generics: Rc<Generics>,
    /// Those of all variants, in order.
    pub fields: Vec<Parameter>,
    /// A struct has one, of its own name.
    pub variants: Vec<Variant>,
    pub declares: bool,
    pub nature: Nature,
}

pub struct Variant {
    pub name: Name,
    pub fields: std::ops::Range<usize>,
}

/// How a type holds its numbers. In signatures, each but the first two is an attribute.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Nature {
    /// A type of the program's: each field on its own.
    Fields,
    /// A library's container: whatever its type arguments hold.
    Arguments,
    /// `#[pointer]`: it stands for its first argument.
    Pointer,
    /// `#[sequence]`: any number of its first argument.
    Sequence,
    /// `#[iterator]`: a sequence that has none of a slice's methods.
    Iterator,
    /// `#[matrix]`: a sequence whose second and third arguments are its rows and columns.
    Matrix,
    /// `#[number]`: all its numbers share a unit, and operators treat it as one number.
    Number,
    /// `#[pure]`: as `Number`, but never with a dimension, like a rotation.
    Pure,
}

/// An `impl`, a trait or an alias.
pub struct Header {
    pub generics: Rc<Generics>,
    /// The implementing type, a trait's `Self`, or what an alias stands for.
    pub ty: Ty,
    /// The trait that an `impl` implements.
    pub implements: Option<Implemented>,
}

pub struct Implemented {
    /// Unless it is a library's.
    pub item: Option<ItemId>,
    pub name: Name,
    pub arguments: Vec<Ty>,
}

impl Items {
    pub fn new(forest: Forest) -> Self {
        let mut declarations = List::default();
        let pure = Form::One(Rc::new(Quantity::plain(dimensia_core::Dimension::ONE, 1.0)));
        let plain =
            declarations.push(Declaration { at: At::nowhere(), form: pure, is_users: true });
        Self {
            forest,
            declarations,
            plain,
            findings: Vec::new(),
            blocks: Blocks::default(),
            formulas: formulas::Formulas::default(),
            impls: impls::Index::default(),
            quantities: FxHashMap::default(),
            signatures: FxHashMap::default(),
            records: FxHashMap::default(),
            headers: FxHashMap::default(),
            closed: FxHashMap::default(),
        }
    }

    /// Records a mistake in the code of `scope`, unless that is a dependency's.
    pub fn report(&mut self, scope: ScopeId, at: At, problem: Problem) {
        let krate = self.forest.crate_of(scope);
        // The parser knows only today's keywords.
        let is_old_syntax = krate.target.edition == "2015" && matches!(problem, Problem::Syntax(_));
        if krate.role != Role::Dependency && !is_old_syntax {
            let finding = Finding::new(at, problem);
            self.findings.push(Finding { krate: Some(self.forest.scopes[scope].krate), ..finding });
        }
    }

    pub fn report_syntax(&mut self, scope: ScopeId, error: &syn::Error, fallback: At) {
        let at = At::from(error.span());
        let at = if self.forest.sources.place(at).is_some() { at } else { fallback };
        self.report(scope, at, Problem::Syntax(error.to_string()));
    }

    /// What a plain number is in an item that declares others.
    pub fn plain(&self) -> DeclarationId {
        self.plain
    }

    /// The name of a field of a type that has been read. An enum's has its variant's in front.
    pub fn field_name(&self, item: ItemId, position: usize) -> String {
        let record = &self.records[&item];
        let variant = record.variants.iter().find(|variant| variant.fields.contains(&position));
        match variant.filter(|variant| variant.name != *self.name(item)) {
            Some(variant) => format!("{}.{}", variant.name, record.fields[position].name),
            None => record.fields[position].name.to_string(),
        }
    }

    pub fn is_library(&self, item: ItemId) -> bool {
        self.forest.role(item) == Role::Signatures
    }

    pub fn name(&self, item: ItemId) -> &Name {
        &self.forest.items[item].name
    }
}

impl Signature {
    /// That of an item which could not be read.
    pub fn broken(result_at: At) -> Self {
        let (generics, parameters, result) = (Rc::default(), Vec::new(), Ty::Broken);
        Self {
            generics,
            parameters,
            result,
            result_at,
            has_self: false,
            declares: false,
            self_ty: None,
            replaces: None,
        }
    }
}

impl Record {
    pub fn field(&self, variant: usize, name: &str) -> Option<usize> {
        self.variants.get(variant)?.fields.clone().find(|&field| *self.fields[field].name == *name)
    }

    pub fn variant(&self, name: &str) -> Option<usize> {
        self.variants.iter().position(|variant| *variant.name == *name)
    }
}

impl Nature {
    pub fn is_sequence(self) -> bool {
        matches!(self, Self::Sequence | Self::Iterator | Self::Matrix)
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Number | Self::Pure)
    }
}

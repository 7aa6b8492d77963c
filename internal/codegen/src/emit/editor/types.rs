//! The names in types, dimensions and units, which real code has none of.

use dimensia_units::catalogue;
use quote::quote;

use super::body::View;
use crate::syntax::{Length, Name, Product, Type, TypeKind};

impl View<'_> {
    pub fn written_type(&mut self, ty: &Type) {
        match &ty.kind {
            TypeKind::Quantity(dimension, unit) => {
                if let Some(dimension) = dimension {
                    self.dimensions(dimension);
                }
                if let Some(unit) = unit {
                    self.units(unit);
                }
            }
            TypeKind::Reference { target: inner, .. } | TypeKind::Slice(inner) => {
                self.written_type(inner)
            }
            TypeKind::Array(element, length) => {
                self.written_type(element);
                self.length(length);
            }
            TypeKind::Tuple(parts) => {
                for part in parts {
                    self.written_type(part);
                }
            }
            TypeKind::Applied { name, element, lengths, .. } => {
                self.declared(name);
                if let Some(element) = element {
                    self.written_type(element);
                }
                for length in lengths {
                    self.length(length);
                }
            }
            TypeKind::Error => {}
        }
    }

    /// A built-in dimension stands for its alias in `dimensia::types`.
    pub fn dimensions(&mut self, product: &Product) {
        let krate = &self.emitter.target.krate;
        for (name, _) in &product.factors {
            if self.editor.declares(name) {
                self.mention_type(name);
            } else {
                let name = name.ident();
                self.out.extend(quote!({ use #krate::types::*; let _: #name; };));
            }
        }
    }

    /// A built-in unit has no item to stand for it.
    pub fn units(&mut self, product: &Product) {
        for (name, _) in &product.factors {
            if self.editor.declares(name) || catalogue::unit(name.bare()).is_err() {
                self.mention_type(name);
            }
        }
    }

    /// A struct, dimension, kind, unit or system, if it is the user's.
    pub fn declared(&mut self, name: &Name) {
        if self.editor.declares(name) {
            self.mention_type(name);
        }
    }

    fn mention_type(&mut self, name: &Name) {
        let name = name.ident();
        self.out.extend(quote!({ let _: #name; };));
    }

    pub fn length(&mut self, length: &Length) {
        if length.text.contains(char::is_alphabetic) {
            let tokens = &length.tokens;
            self.mention(quote!((#tokens)));
        }
    }
}

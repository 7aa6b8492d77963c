//! Types and dimensions in a physicist's words.

use dimensia_units::{Dimension, catalogue};

use super::body::Scope;
use crate::diagnostic::{TypeName, UNDECIDED_DIMENSION};
use crate::model::{Class, Container, Dim, Kind, Program, Scalar, Ty, in_words, is_commonplace};
use crate::syntax::{self, ExprKind};

/// Puts types into words, preferring those that a body's own declarations use.
#[derive(Clone, Copy)]
pub struct Describer<'a> {
    pub program: &'a Program,
    pub scope: &'a Scope,
}

impl Describer<'_> {
    /// `Energy`, `Mass·Length`.
    pub fn quantity(&self, scalar: &Scalar) -> String {
        let kind = self.program.inference.kind(&scalar.kind);
        match (&kind, &scalar.name, self.program.inference.known(&scalar.dim)) {
            (Kind::BuiltIn(_) | Kind::Custom(..), ..) => kind.name().unwrap_or_default().into(),
            (_, Some(name), _) => name.to_string(),
            (_, _, Some(dimension)) => match &scalar.spelling {
                Some(spelling) => spelling.to_string(),
                None => self.dimension(&dimension),
            },
            _ => UNDECIDED_DIMENSION.into(),
        }
    }

    /// A dimension as the item's own declarations have it, or else in general words.
    pub fn dimension(&self, dimension: &Dimension) -> String {
        let scope = self.scope;
        let locals = scope.locals.iter().filter(|local| local.declared).map(|local| &local.ty);
        let mut types: Vec<&Ty> =
            locals.chain(scope.result.iter().map(|expect| &expect.ty)).collect();
        for ty in types.clone() {
            if let Ty::Struct { id, .. } = self.program.inference.referent(ty) {
                let fields =
                    self.program.structs.get(&id).into_iter().flat_map(|found| &found.fields);
                types.extend(fields.map(|field| &field.ty));
            }
        }
        let takes_a_name = !is_commonplace(dimension);
        let mut scalars = types.into_iter().flat_map(Ty::scalars);
        let written = scalars.find_map(|scalar| match &scalar.name {
            _ if scalar.dim != dimension.clone().into() => None,
            Some(name) => takes_a_name.then(|| name.clone()),
            None => scalar.spelling.clone(),
        });
        written.map_or_else(|| in_words(dimension), |written| written.to_string())
    }

    /// `kg·m`, or nothing for a pure number.
    pub fn units(&self, dim: &Dim) -> String {
        let is_generic =
            |dimension: &Dimension| dimension.factors().all(|(base, _)| base.custom_id().is_some());
        self.program
            .inference
            .known(dim)
            .filter(|known| !is_generic(known))
            .map_or_else(String::new, |known| catalogue::si_units(&known))
    }

    pub fn ty(&self, ty: &Ty) -> TypeName {
        match self.program.inference.outer(ty) {
            Ty::Tuple(parts) if parts.is_empty() => TypeName::Nothing,
            Ty::Of(Container::Iterator, item) => TypeName::Iterator(Box::new(self.ty(&item))),
            Ty::Closure(..) => TypeName::Closure,
            Ty::Unknown(_) => TypeName::Undecided,
            ty => TypeName::Spelled(self.spell(&ty)),
        }
    }

    fn spell(&self, ty: &Ty) -> String {
        let inference = &self.program.inference;
        match inference.outer(ty) {
            Ty::Bool => "bool".into(),
            Ty::Text => "str".into(),
            Ty::String => "String".into(),
            Ty::Ordering => "Ordering".into(),
            Ty::Number(scalar) => match inference.class(scalar.class) {
                Class::Integer(name) => name.into(),
                open if inference.is_integer(open) => "integer".into(),
                _ if inference.known(&scalar.dim).is_none() => "f64".into(),
                _ => self.quantity(&scalar),
            },
            Ty::Tuple(parts) => format!(
                "({})",
                parts.iter().map(|part| self.spell(part)).collect::<Vec<_>>().join(", ")
            ),
            Ty::Reference { mutable, target, .. } => {
                format!("&{}{}", if mutable { "mut " } else { "" }, self.spell(&target))
            }
            Ty::Struct { id, .. } => {
                self.program.structs.get(&id).map_or("_", |found| &found.name).into()
            }
            Ty::Of(container, element) => {
                let element = self.spell(&element);
                match container {
                    Container::Array(size) => format!("[{element}; {size}]"),
                    Container::Slice => format!("[{element}]"),
                    Container::Vec => format!("Vec<{element}>"),
                    Container::Option => format!("Option<{element}>"),
                    Container::Iterator => format!("Iterator<{element}>"),
                    Container::Matrix(rows, columns) if columns.known() == Some(1) => {
                        format!("SVector<{element}, {rows}>")
                    }
                    Container::Matrix(rows, columns) => {
                        format!("SMatrix<{element}, {rows}, {columns}>")
                    }
                }
            }
            Ty::Error | Ty::Never | Ty::Unknown(_) | Ty::Closure(..) => "_".into(),
        }
    }
}

/// An expression's text, in parentheses if it is a sum.
pub fn as_factor(source: &syntax::Expr) -> String {
    match &source.kind {
        ExprKind::Chain(_, rest) if !rest[0].0.is_multiplicative() => format!("({source})"),
        _ => source.to_string(),
    }
}

/// An expression's text, in parentheses if it has any binary operator.
pub fn as_operand(source: &syntax::Expr) -> String {
    if matches!(source.kind, ExprKind::Chain(..)) {
        format!("({source})")
    } else {
        source.to_string()
    }
}

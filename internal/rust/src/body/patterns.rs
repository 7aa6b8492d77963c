//! The lowering of patterns.

use syn::Pat;
use syn::spanned::Spanned;

use super::expressions::{literal, member};
use super::{Kind, LocalId, Lowerer, Pattern};
use crate::items::{Resolved, Ty, path_at, type_at};
use crate::names::{Meaning, Namespace};
use crate::problem::Gap;
use crate::walk::tokens::{hygienic, name};
use crate::walk::{ItemKind, Name};

impl Lowerer<'_> {
    pub(super) fn pattern(&mut self, pattern: &Pat) -> Pattern {
        self.part(pattern, self.locals.next_id())
    }

    /// `first` is the first variable of the whole pattern, whose alternatives bind the same ones.
    fn part(&mut self, pattern: &Pat, first: LocalId) -> Pattern {
        match pattern {
            Pat::Wild(_) | Pat::Rest(_) | Pat::Const(_) => Pattern::Ignored,
            Pat::Paren(inner) => self.part(&inner.pat, first),
            Pat::Reference(inner) => Pattern::Reference(Box::new(self.part(&inner.pat, first))),
            Pat::Type(found) => {
                let ty = self.ty(&found.ty);
                Pattern::Typed(Box::new(self.part(&found.pat, first)), ty, type_at(&found.ty))
            }
            Pat::Guard(found) => {
                let inner = self.part(&found.pat, first);
                Pattern::Guarded(Box::new(inner), self.expr(&found.guard))
            }
            Pat::Or(found) => {
                Pattern::Any(found.cases.iter().map(|case| self.part(case, first)).collect())
            }
            Pat::Ident(found) => self.binding(found, first),
            Pat::Lit(found) => Pattern::Value(self.add(literal(&found.lit), found.lit.span())),
            Pat::Path(found) => self.constant_pattern(found.qself.as_ref(), &found.path),
            Pat::Range(found) => {
                let ends =
                    self.all([&found.start, &found.end].into_iter().flatten().map(|end| &**end));
                Pattern::Any(ends.into_iter().map(Pattern::Value).collect())
            }
            Pat::Tuple(found) => {
                let (parts, rest) = self.parts(&found.elems, first);
                Pattern::Tuple(parts, rest.map(|(position, _)| position))
            }
            Pat::Slice(found) => {
                let (parts, rest) = self.parts(&found.elems, first);
                Pattern::Slice(parts, rest)
            }
            Pat::TupleStruct(found) => {
                let path = self.items.constructor(&found.path, &mut self.within);
                let (parts, rest) = self.parts(&found.elems, first);
                let skipped = self.field_count(&path).saturating_sub(parts.len());
                let position = |i: usize| {
                    if rest.as_ref().is_some_and(|rest| i >= rest.0) { i + skipped } else { i }
                };
                let fields = parts.into_iter().enumerate();
                self.record(
                    path,
                    fields.map(|(i, part)| (position(i).to_string().into(), part)).collect(),
                )
            }
            Pat::Struct(found) => {
                let (path, mut fields) =
                    (self.items.constructor(&found.path, &mut self.within), Vec::new());
                for field in &found.fields {
                    if self.items.is_enabled(&field.attrs, &self.within) {
                        fields.push((member(&field.member).0, self.part(&field.pat, first)));
                    }
                }
                self.record(path, fields)
            }
            _ => Pattern::Value(self.add(Kind::Gap(Gap::Syntax), pattern.span())),
        }
    }

    /// The parts of a list other than its `..`, and where that stands.
    fn parts<'p>(
        &mut self,
        written: impl IntoIterator<Item = &'p Pat>,
        first: LocalId,
    ) -> (Vec<Pattern>, Option<(usize, Box<Pattern>)>) {
        let (mut parts, mut rest) = (Vec::new(), None);
        for part in written {
            let is_rest = match part {
                Pat::Ident(syn::PatIdent { subpat: Some((_, inner)), .. }) => {
                    matches!(**inner, Pat::Rest(_))
                }
                other => matches!(other, Pat::Rest(_)),
            };
            let lowered = self.part(part, first);
            match is_rest {
                true => rest = Some((parts.len(), Box::new(lowered))),
                false => parts.push(lowered),
            }
        }
        (parts, rest)
    }

    fn binding(&mut self, found: &syn::PatIdent, first: LocalId) -> Pattern {
        let own = name(&found.ident);
        let is_plain =
            found.by_ref.is_none() && found.mutability.is_none() && found.subpat.is_none();
        if is_plain && self.names_a_constant(&own) {
            return self.constant_pattern(None, &found.ident.clone().into());
        }
        let earlier =
            self.visible.get(hygienic(&found.ident).as_str()).and_then(|locals| locals.last());
        let local = match earlier.filter(|(local, _)| *local >= first) {
            Some((local, _)) => *local,
            None => self.bind(&found.ident, found.mutability.is_some() && found.by_ref.is_none()),
        };
        Pattern::Bind(
            local,
            found.subpat.as_ref().map(|(_, inner)| Box::new(self.part(inner, first))),
        )
    }

    fn names_a_constant(&mut self, name: &Name) -> bool {
        let forest = &mut self.items.forest;
        let path = std::slice::from_ref(name);
        match forest.resolve(self.within.context.scope, path, Namespace::Value).first() {
            Some(Meaning::Item(item)) => {
                matches!(forest.items[*item].kind, ItemKind::Const | ItemKind::Struct)
            }
            Some(Meaning::Member(..) | Meaning::Constant(_)) => true,
            Some(Meaning::Foreign(_)) => name.starts_with(char::is_uppercase),
            _ => false,
        }
    }

    fn constant_pattern(&mut self, qself: Option<&syn::QSelf>, path: &syn::Path) -> Pattern {
        match self.items.value_path(qself, path, &mut self.within) {
            Resolved::Constructor(ty, _) => Pattern::Record(ty, Vec::new()),
            Resolved::Foreign(..) | Resolved::Broken => Pattern::Ignored,
            resolved => Pattern::Value(self.add(Kind::Path(resolved), path_at(path))),
        }
    }

    fn field_count(&mut self, path: &Resolved) -> usize {
        let Resolved::Constructor(ty, variant) = path else { return 0 };
        let Ty::Named(item, _) = ty.peeled() else { return 0 };
        self.items.record(*item).variants.get(*variant).map_or(0, |variant| variant.fields.len())
    }

    fn record(&mut self, path: Resolved, fields: Vec<(Name, Pattern)>) -> Pattern {
        if let Resolved::Constructor(ty, variant) = path
            && let Ty::Named(item, _) = ty.peeled()
        {
            let record = self.items.record(*item);
            let positions: Option<Vec<_>> =
                fields.iter().map(|(name, _)| record.field(variant, name)).collect();
            if let Some(positions) = positions {
                let parts = fields.into_iter().map(|(_, part)| part);
                return Pattern::Record(ty, positions.into_iter().zip(parts).collect());
            }
        }
        Pattern::Foreign(fields.into_iter().map(|(_, part)| part).collect())
    }
}

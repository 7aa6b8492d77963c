//! `S::default()`.

use super::Typer;
use crate::diagnostic::{Caution, Diagnostic, Subject};
use crate::model::{Expr, Node, OwnerId, Ty};
use crate::syntax::{self, ExprKind, Name, Span};

impl Typer<'_, '_> {
    /// The struct whose `Default` this call asks for, unless the block has a function of that name.
    pub(super) fn defaulted_struct(
        &mut self,
        path: &[Name],
        arguments: &[syntax::Expr],
    ) -> Option<OwnerId> {
        match (path, arguments) {
            ([owner, name], []) if name.text == "default" && self.item(path).is_none() => {
                self.context.struct_named(self.env, owner)
            }
            _ => None,
        }
    }

    /// What follows `..` in a literal of the struct `id`, of which the `given` fields are not read.
    pub(super) fn struct_rest(
        &mut self,
        source: &syntax::Expr,
        id: OwnerId,
        given: &[usize],
    ) -> Expr {
        if let ExprKind::Call(path, arguments) = &source.kind
            && self.defaulted_struct(path, arguments) == Some(id)
        {
            return self.default_value(id, &path[0], given, source.span);
        }
        self.expecting(source, Ty::Struct { id, lifetimes: Vec::new() }, Subject::StructRest)
    }

    /// A derived default is zero, and in a formula zero is the same temperature in every unit.
    pub(super) fn default_value(
        &mut self,
        id: OwnerId,
        at: &Name,
        unread: &[usize],
        span: Span,
    ) -> Expr {
        self.resolve_nested_structs(id, at);
        let owner = &self.env.program.structs[&id];
        let on_a_scale = owner.fields.iter().enumerate().find(|(index, field)| {
            owner.derives_default
                && !unread.contains(index)
                && self.env.program.default_has_offset(&field.ty)
        });
        if let Some((_, field)) = on_a_scale {
            let caution =
                Caution::DefaultOnScale { owner: at.text.clone(), field: field.name.clone() };
            self.problems.report(Diagnostic::caution(span, caution));
        }
        Expr::new(Node::Default(id), Ty::Struct { id, lifetimes: Vec::new() }, span)
    }

    fn resolve_nested_structs(&mut self, id: OwnerId, at: &Name) {
        let (mut known, mut next) = (vec![id], 0);
        while let Some(&id) = known.get(next) {
            for field in &self.env.structure(id, at).fields {
                field.ty.any(&mut |part| {
                    if let Ty::Struct { id, .. } = part
                        && !known.contains(id)
                    {
                        known.push(*id);
                    }
                    false
                });
            }
            next += 1;
        }
    }
}

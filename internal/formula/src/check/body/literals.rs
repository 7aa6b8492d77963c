//! Numbers with a unit in brackets.

use std::rc::Rc;

use dimensia_units::catalogue::Kind as BuiltIn;

use super::Typer;
use crate::check::written::implied_by;
use crate::diagnostic::{Diagnostic, UnitMistake};
use crate::model::{Expr, Frame, Mention, Node, Ty};
use crate::syntax::{Number, Product, Span};

impl Typer<'_, '_> {
    pub(super) fn quantity_literal(
        &mut self,
        number: &Number,
        written: &Product,
        span: Span,
    ) -> Expr {
        let Some(unit) = self.resolver().unit(written) else { return Expr::error(span) };
        let text = format!("{number}[{}]", written.text);
        let mut scalar = implied_by(&unit);
        let rpm = unit.revolutions.then(|| self.inference_mut().fresh_kind());
        if let Some(kind) = &rpm {
            scalar.kind = kind.clone();
            self.revolutions.push((kind.clone(), span, text.clone()));
        }
        let ty = scalar.into();
        if number.value != 0.0 || unit.offset.is_some() {
            self.mentions.constants.push(Mention::Value(text, Ty::clone(&ty)));
        }
        let frame = Rc::new(Frame { scale: unit.scale, offset: unit.offset.unwrap_or_default() });
        Expr::new(Node::Quantity { number: number.clone(), frame, rpm }, ty, span)
    }

    pub(super) fn require_revolutions_decided(&mut self) {
        let is_only_mistake = self.problems.is_sound();
        for (kind, span, text) in std::mem::take(&mut self.revolutions) {
            let kind = self.inference().kind(&kind).built_in();
            if is_only_mistake
                && !matches!(kind, Some(BuiltIn::Frequency | BuiltIn::AngularVelocity))
            {
                self.problems.report(Diagnostic::mistake(
                    span,
                    UnitMistake::RevolutionsUndecided { literal: text },
                ));
            }
        }
    }
}

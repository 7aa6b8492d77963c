//! Names in the patterns of `match` and `if let`, where a constant is compared and not bound.

use super::Typer;
use super::scope::Binding;
use crate::check::environment::Namespace;
use crate::diagnostic::{BodyMistake, Diagnostic};
use crate::model::{Class, Definition, Pattern, Ty};
use crate::syntax::{self, Name, PatternKind};

impl Typer<'_, '_> {
    pub(super) fn arm_pattern(&mut self, arm: &syntax::Arm, ty: &Ty, is_last: bool) -> Pattern {
        self.scope.is_refutable = true;
        let pattern = self.pattern(&arm.pattern, ty, false);
        self.scope.is_refutable = false;
        // As a variable it would leave the later arms nothing, so it is an outside constant.
        if let (PatternKind::Binding { name, mutable: false }, Pattern::Local(_)) =
            (&arm.pattern.kind, &pattern)
            && name.text.contains(char::is_uppercase)
            && arm.guard.is_none()
            && !is_last
        {
            let integer = Ty::dimensionless(self.inference_mut().fresh_integer());
            let ty = self.inference().referent(ty);
            if !matches!(ty, Ty::Bool) && self.meet(&integer, &ty).is_err() {
                self.problems.report(not_comparable(name));
            }
        }
        pattern
    }

    /// The pattern that `name` is, if it is a constant that the checker knows.
    pub(super) fn constant_pattern(&mut self, name: &Name, ty: &Ty) -> Option<Pattern> {
        let constant = match self.binding_of(name) {
            Some(Binding::Const(constant)) => constant,
            Some(Binding::Local(_) | Binding::Outer) => return None,
            Some(Binding::Import) | None => match self.env.lookup(Namespace::Value, name)? {
                Definition::Const(constant) => constant,
                _ => return None,
            },
        };
        let value = self.constant(constant, name.span);
        let is_comparable = match self.inference().outer(&value.ty) {
            Ty::Number(scalar) => self.inference().is_integer(scalar.class),
            other => matches!(other, Ty::Bool | Ty::Error),
        };
        if !is_comparable {
            self.problems.report(not_comparable(name));
        } else if self.meet(&value.ty, &self.inference().referent(ty)).is_err() {
            let mistake = BodyMistake::ConstantPatternType {
                name: name.text.clone(),
                ty: self.describer().ty(&value.ty),
                matched: self.describer().ty(ty),
            };
            self.problems.report(Diagnostic::mistake(name.span, mistake));
        }
        Some(Pattern::Const(constant))
    }

    /// Whether `name` may be a constant of the surrounding Rust. It is then emitted as it is
    /// written, and rustc binds or compares it.
    pub(super) fn may_be_outside_constant(&self, name: &Name, ty: &Ty) -> bool {
        let holds_reals = match self.inference().referent(ty) {
            Ty::Number(scalar) => self.inference().class(scalar.class) == Class::Real,
            other => !matches!(other, Ty::Bool | Ty::Unknown(_)),
        };
        name.text.contains(char::is_uppercase) && (self.env.setting.is_attribute || !holds_reals)
    }
}

fn not_comparable(name: &Name) -> Diagnostic {
    Diagnostic::mistake(name.span, BodyMistake::ConstantNotComparable { name: name.text.clone() })
}

//! One line of the tables of units, and the words that the tables are written in.

use super::prefixes::Takes;
use crate::Rational;
use crate::catalogue::{Kind, NamedUnit, evaluate};

pub(in crate::catalogue) struct Row {
    /// Separated by spaces, the printed one first. Symbols take prefix symbols.
    pub(in crate::catalogue) symbols: &'static str,
    /// Singular, separated by spaces. Names take prefix names.
    pub(in crate::catalogue) names: &'static str,
    pub(in crate::catalogue) definition: &'static str,
    pub(in crate::catalogue) takes: Takes,
    pub(super) role: Role,
}

/// What a unit means beyond its size.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Plain,
    Of(Kind),
    Angle,
    Revolutions,
    /// A temperature scale whose zero is at this fraction of kelvins.
    ZeroAt(i64, i64),
    Interval,
}

pub(super) const fn unit(
    symbols: &'static str,
    names: &'static str,
    definition: &'static str,
) -> Row {
    Row { symbols, names, definition, takes: Takes::None, role: Role::Plain }
}

impl Row {
    pub(super) const fn takes(self, takes: Takes) -> Self {
        Self { takes, ..self }
    }

    pub(super) const fn prefixed(self) -> Self {
        self.takes(Takes::Si)
    }

    pub(super) const fn role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    pub(super) const fn kind(self, kind: Kind) -> Self {
        self.role(Role::Of(kind))
    }

    pub(in crate::catalogue) fn evaluate(&self) -> NamedUnit {
        let ((dimension, scale), role) = (evaluate(self.definition), self.role);
        NamedUnit {
            dimension,
            scale,
            offset: if let Role::ZeroAt(n, d) = role { Rational::new(n, d).ok() } else { None },
            interval: role == Role::Interval,
            kind: if let Role::Of(kind) = role { Some(kind) } else { None },
            angle: role == Role::Angle,
            revolutions: role == Role::Revolutions,
        }
    }

    /// The spelling that is printed.
    pub(in crate::catalogue) fn symbol(&self) -> &'static str {
        self.spellings().next().unwrap_or_default()
    }

    pub(in crate::catalogue) fn spellings(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.symbols.split_ascii_whitespace().chain(self.names.split_ascii_whitespace())
    }
}

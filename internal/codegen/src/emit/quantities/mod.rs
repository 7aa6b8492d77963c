//! Numbers as text with their declared units: `#[quantities]` for serde, and `#[with_unit]`.

mod containers;
mod serde_attributes;
mod stored;
mod units;
mod with_unit;

use super::Emitter;
use crate::diagnostic::{Diagnostic, TextMistake};
use crate::syntax::{Header, Item, ItemKind};

impl Emitter<'_> {
    /// Refuses either attribute where it would do nothing.
    pub(super) fn misplaced_text_attributes(&self, items: &[Item], errors: &mut Vec<Diagnostic>) {
        let is_expression = self.source.captures.is_some();
        for item in items {
            let (is_struct, has_value) = match &item.kind {
                ItemKind::Broken(_) => continue,
                ItemKind::Struct(body) => {
                    body.fields.iter().for_each(|(field, _)| refuse(field, [true; 2], errors));
                    (true, true)
                }
                ItemKind::Impl(_, members) => {
                    self.misplaced_text_attributes(members, errors);
                    (false, false)
                }
                ItemKind::Function(_) | ItemKind::Const(..) => (false, !is_expression),
                _ => (false, false),
            };
            refuse(&item.header, [!is_struct, !has_value], errors);
        }
    }
}

fn refuse(header: &Header, [quantities, with_unit]: [bool; 2], errors: &mut Vec<Diagnostic>) {
    if let (true, Some(span)) = (quantities, header.attributes.quantities) {
        errors.push(Diagnostic::mistake(span, TextMistake::QuantitiesMisplaced));
    }
    if let (true, Some(span)) = (with_unit, header.attributes.with_unit) {
        errors.push(Diagnostic::mistake(span, TextMistake::WithUnitMisplaced));
    }
}

//! Values that lead to numbers which others see too: `&mut`, `Rc`, `Arc` and what holds them.
//!
//! Units agree both ways wherever two numbers meet, but bareness spreads only forwards. So an alias
//! flows back as well, or a buffer of zeros would stay bare whatever was written through it.

use super::{Runner, Value};
use crate::graph::{Role, Site};
use crate::items::{Items, Nature, Ty};
use crate::source::At;
use crate::walk::ItemId;

/// Of the structs inside a struct that are searched for an alias.
const MAX_DEPTH: usize = 2;

/// Whether a caller may write through what `function` returns. `index` and `deref` are followed in
/// place of their `_mut` forms.
pub fn lends(items: &mut Items, function: ItemId) -> bool {
    let result = &items.signature(function).result;
    matches!(&**items.name(function), "index" | "deref") || holds_alias(items, result, MAX_DEPTH)
}

/// Whether a value of this type may be written through, for its source to see.
fn holds_alias(items: &mut Items, ty: &Ty, depth: usize) -> bool {
    const SHARED: [&str; 6] = ["Rc", "Arc", "Cell", "RefCell", "Mutex", "Sender"];
    let is_function = |part: &Ty| matches!(part, Ty::Function(_));
    !ty.any(&mut { is_function })
        && ty.any(&mut |part| match part {
            Ty::Reference(_, is_mutable) => *is_mutable,
            Ty::Named(item, _) if items.is_library(*item) => SHARED.contains(&&**items.name(*item)),
            Ty::Named(item, _) if depth > 0 => {
                let record = items.record(*item);
                record.nature == Nature::Fields
                    && record.fields.iter().any(|field| holds_alias(items, &field.ty, depth - 1))
            }
            _ => false,
        })
}

impl Runner<'_> {
    /// As `join`, for values of type `ty`, each of which sees what is written to the result.
    pub(super) fn join_sharing(&mut self, values: &[(Value, At)], role: &Role, ty: &Ty) -> Value {
        let joined = self.join(values, role);
        values.iter().for_each(|(value, at)| self.share(&joined, value, ty, *at));
        joined
    }

    /// Lets what is written to `alias`, which is of type `ty`, reach the value that it was made from.
    pub(super) fn share(&mut self, alias: &Value, source: &Value, ty: &Ty, at: At) {
        if !self.is_trusting && holds_alias(self.items(), ty, MAX_DEPTH) {
            self.flow(alias, source, &Site::new(at, Role::Alias));
        }
    }
}

//! Variables that only whole literals ever reach, such as `let n = 5;`. Whether they are integers
//! matters only if they are divided, and then Rust's answer must not silently change.

use super::Checker;
use crate::model::Class;

/// The classes of numbers by what has been done with them.
#[derive(Default)]
pub struct Uses {
    pub divided: Vec<Class>,
    pub cast: Vec<Class>,
    pub as_exponent: Vec<Class>,
}

impl Checker<'_> {
    /// Makes such a variable an integer if it is cast, which only a count needs, or is in ordinary
    /// Rust. One that is an exponent stays real.
    pub(super) fn settle_counts(&mut self) {
        let inference = &mut self.program.inference;
        let Uses { divided, cast, as_exponent } = std::mem::take(&mut self.scope.uses);
        for class in divided {
            let class @ Class::Unknown(_) = inference.class(class) else { continue };
            let is_it = |other: &Class| inference.class(*other) == class;
            let is_count = (self.setting.is_attribute || cast.iter().any(is_it))
                && !as_exponent.iter().any(is_it);
            if is_count
                && self
                    .scope
                    .locals
                    .iter()
                    .flat_map(|local| inference.shape(&local.ty).scalars())
                    .any(|scalar| is_it(&scalar.class))
            {
                let integer = inference.fresh_integer();
                inference.equate_classes(class, integer);
            }
        }
    }
}

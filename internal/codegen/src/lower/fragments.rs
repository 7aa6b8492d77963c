//! Assertions, whose messages are ordinary Rust that expects each variable in its declared unit.

use super::slots::Strength;
use super::{Lowerer, Value};
use crate::code::{Code, Op};
use crate::model::{Container, Expr, LocalId, Message, Pattern, Rust, Ty};
use crate::syntax::Panic;

impl Lowerer<'_> {
    pub(super) fn assertion(
        &mut self,
        by: Panic,
        condition: Option<&Expr>,
        message: &Message,
    ) -> Code {
        let message = match message {
            Message::Written(rust) => rust.clone(),
            Message::Failed(source) => {
                let text =
                    format!("assertion failed: {source}").replace('{', "{{").replace('}', "}}");
                Rust::from(quote::quote!(#text))
            }
        };
        let condition = condition.map(|condition| self.plain(condition));
        let copies: Vec<Code> =
            message.locals.iter().filter_map(|local| self.copy_for_message(*local)).collect();
        Op::Assert { by, message, copies }.of(Vec::from_iter(condition))
    }

    /// A `let` that hides a reference behind a converted copy, if its numbers are in another unit
    /// than the message expects.
    fn copy_for_message(&mut self, local: LocalId) -> Option<Code> {
        let Ty::Reference { target, .. } = self.shape(&self.locals[local].ty) else { return None };
        let value = self.values[local].clone().filter(|_| !self.locals[local].exposed)?;
        let expected = self.exposed_layout(local, &value);
        if self.coincide(&value.layout, &expected, Strength::Meeting) {
            return None;
        }
        let (copy, ty) = match &*target {
            Ty::Of(Container::Slice, element) => {
                (Code::method("to_vec", [value.code]), Ty::Of(Container::Vec, element.clone()))
            }
            owned => (Code::method("clone", [Op::Deref.of([value.code])]), owned.clone()),
        };
        if super::convert::borrows(&ty) {
            // Only its length is asked for.
            return None;
        }
        let converted = self.convert(
            Value { code: copy, layout: value.layout },
            &ty,
            &expected,
            Strength::Meeting,
        );
        Some(
            Op::Let(Pattern::Local(local), ty.borrowed(false))
                .of([Op::Borrow(false).of([converted])]),
        )
    }
}

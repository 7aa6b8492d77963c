//! `unchecked!` inside a derivative. It may do anything, so it runs once, in its turn, and only
//! where it is reached, whether or not the slope needs its value.

use std::rc::Rc;

use quote::quote;

use super::Id;
use super::evaluate::Evaluator;
use super::symbol::Symbol;
use crate::code::{Code, Domain, Op};
use crate::model::{LocalId, Ty};
use crate::syntax::Span;

pub struct Effect {
    pub code: Code,
    pub reached: Id,
    /// As much of `reached` as lanes can branch on.
    pub guard: Option<Code>,
    is_real: bool,
}

impl Effect {
    /// Its code, to run only if `condition` holds.
    pub fn only_if(&self, condition: Option<Code>) -> Code {
        let Some(condition) = condition else { return self.code.clone() };
        let otherwise = match self.is_real {
            true => Code::real(0.0),
            false => Op::Verbatim(quote!(::core::default::Default::default())).alone(),
        };
        Op::If(Ty::Error, Span::call_site()).of([condition, self.code.clone(), otherwise])
    }
}

impl Evaluator<'_> {
    /// `code` as a value of no interest, with its effects set aside if they are being collected.
    pub(super) fn left_as_code(&mut self, code: &Code) -> Symbol {
        let mut code = code.clone();
        if self.collects_effects {
            self.set_aside(&mut code);
        }
        Symbol::Opaque(Rc::new(code))
    }

    fn set_aside(&mut self, code: &mut Code) {
        if !code.any(&mut Op::mutates) {
            return;
        }
        // A place may hold what cannot be copied out of it.
        if matches!(
            code.op,
            Op::Field(..)
                | Op::Index
                | Op::CellPosition(_)
                | Op::Deref
                | Op::Borrow(_)
                | Op::Tuple
                | Op::Array
        ) {
            return code.args.iter_mut().for_each(|arg| self.set_aside(arg));
        }
        let is_real = match self.type_of(code) {
            Some(ty) => ty
                .scalar()
                .is_some_and(|scalar| !self.library.program.inference.is_integer(scalar.class)),
            None => matches!(
                code.op,
                Op::Binary(_, Domain::Real) | Op::Math(_) | Op::Power(_) | Op::Negate | Op::ToReal
            ),
        };
        let code = std::mem::replace(code, Op::Effect(self.effects.len()).alone());
        let effect = Effect { code, reached: self.reached(), guard: self.guard(), is_real };
        self.effects.push(effect);
    }
}

/// Replaces each effect in `code` by the local that holds its value.
pub fn fill_in(code: &mut Code, locals: &[LocalId]) {
    match code.op {
        Op::Effect(position) => *code = Code::local(locals[position]),
        _ => code.args.iter_mut().for_each(|arg| fill_in(arg, locals)),
    }
}

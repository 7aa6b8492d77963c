//! Keeping Rust's order of evaluation where an operation is written out as several.

use super::Lowerer;
use crate::code::{Code, Op};
use crate::model::LocalId;

impl Lowerer<'_> {
    /// The value that `code` has now, in a form that can be repeated after `statements`.
    pub(super) fn snapshot(&mut self, code: Code, statements: &mut Vec<Code>) -> Code {
        match code.op {
            Op::Real(_) | Op::Integer(..) => code,
            Op::Local(local) if !self.locals[local].mutable => code,
            _ => {
                let local = self.temporary();
                statements.push(Code::binding(local, code));
                Code::local(local)
            }
        }
    }

    /// `codes` in a form that may be evaluated in any order, after `statements`.
    pub(super) fn in_order(&mut self, codes: Vec<Code>, statements: &mut Vec<Code>) -> Vec<Code> {
        let varying = codes.iter().filter(|code| code.as_real().is_none()).count();
        if varying < 2 || !codes.iter().any(Code::has_effect) {
            return codes;
        }
        codes.into_iter().map(|code| self.snapshot(code, statements)).collect()
    }

    /// Evaluates, in `statements`, every part of `code` that does not read `local`.
    pub(super) fn evaluate_all_but(
        &mut self,
        local: LocalId,
        code: &mut Code,
        statements: &mut Vec<Code>,
    ) {
        if code.mentions(&|found| found == local) {
            for arg in &mut code.args {
                self.evaluate_all_but(local, arg, statements);
            }
        } else if !matches!(code.op, Op::Closure { .. }) {
            *code = self.snapshot(std::mem::replace(code, Op::Tuple.alone()), statements);
        }
    }
}

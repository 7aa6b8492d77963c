//! Calls of values: closures, which are followed at each call, and functions by their paths.

use std::rc::Rc;

use super::calls::CallSite;
use super::fresh::{Fill, Label};
use super::{Callable, Runner, Value};
use crate::body::Kind;
use crate::graph::{Role, Site};
use crate::items::Ty;
use crate::problem::Gap;
use crate::source::At;

/// Of closures that are being followed at once.
const MAX_CLOSURE_DEPTH: usize = 64;

impl Runner<'_> {
    /// The result of calling a value, and the place of what gave it.
    pub(super) fn call_value(
        &mut self,
        function: &Value,
        arguments: &[(Value, At)],
        at: At,
    ) -> (Value, At) {
        let Value::Function(callable) = function else { return (Value::Unknown, at) };
        match &**callable {
            Callable::Closure { .. } => self.follow_closure(callable, arguments, at),
            Callable::Path(expr) => {
                let result = match self.typing.exprs[*expr].peeled() {
                    Ty::Function(parts) => &parts[parts.len() - 1],
                    _ => &Ty::Unknown,
                };
                let own = self.at(*expr);
                (self.call_path(*expr, arguments, &CallSite::plain(own, result)), own)
            }
            Callable::Opaque { parameters, written, result } => {
                for (position, (parameter, (value, at))) in
                    parameters.iter().zip(arguments).enumerate()
                {
                    let role =
                        Role::Argument("the function".into(), format!("{}", position + 1).into());
                    self.flow(value, parameter, &Site::new(*at, role));
                    if written[position] {
                        let role = Role::Written("the function".into());
                        self.flow(parameter, value, &Site::new(*at, role));
                    }
                }
                (result.clone(), at)
            }
            Callable::OneOf(functions) => {
                let results: Vec<_> = functions
                    .iter()
                    .map(|function| self.call_value(function, arguments, at))
                    .collect();
                (self.join(&results, &Role::Branch), at)
            }
        }
    }

    fn follow_closure(
        &mut self,
        callable: &Callable,
        arguments: &[(Value, At)],
        at: At,
    ) -> (Value, At) {
        let body = self.body;
        let Callable::Closure { expr, captured, is_called } = callable else {
            return (Value::Unknown, at);
        };
        let Kind::Closure(closure) = &body.exprs[*expr].kind else { return (Value::Unknown, at) };
        if is_called.replace(true) && self.is_exhausted() || self.closures.len() > MAX_CLOSURE_DEPTH
        {
            return (self.gap(at, Gap::Size), at);
        }
        let mut swap = |(local, value): &(crate::body::LocalId, Value)| {
            (*local, std::mem::replace(&mut self.locals[*local], value.clone()))
        };
        let outer: Vec<_> = captured.iter().map(&mut swap).collect();
        let (exits, mark) = (std::mem::take(&mut self.exits), self.journal.len());
        self.closures.push((closure.depth, Vec::new()));
        for (pattern, (value, at)) in closure.parameters.iter().zip(arguments) {
            self.bind(pattern, value, *at);
        }
        let last = (self.eval(closure.body), self.last_at(closure.body));
        let mut results = self.closures.pop().map(|(_, returned)| returned).unwrap_or_default();
        results.push(last.clone());
        self.exits = exits;
        self.journal.truncate(mark);
        outer.into_iter().for_each(|(local, value)| self.locals[local] = value);
        let Some((written, place)) =
            closure.result.as_ref().filter(|(ty, _)| self.program.items.declares(ty))
        else {
            return (self.join(&results, &Role::Branch), last.1);
        };
        let label = Label::new(*place, crate::graph::Subject::Result);
        let declared = self.fresh_written(written, &self.typing.exprs[closure.body], &label);
        results
            .iter()
            .for_each(|(value, at)| self.flow(value, &declared, &Site::new(*at, Role::Result)));
        (declared, last.1)
    }

    /// A closure that nothing here calls is still checked, for whatever it may be given.
    pub(super) fn follow_uncalled(&mut self, callable: &Rc<Callable>) {
        let Callable::Closure { expr, is_called, .. } = &**callable else { return };
        let (Ty::Function(parts), false) = (&self.typing.exprs[*expr], is_called.get()) else {
            return;
        };
        let at = self.at(*expr);
        let each = parts[..parts.len() - 1]
            .iter()
            .map(|ty| (self.fresh(ty, Fill::Input, &Label::at(at)), at));
        let arguments: Vec<_> = each.collect();
        self.follow_closure(callable, &arguments, at);
    }
}

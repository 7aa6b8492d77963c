//! The items inside a body's braces. As in Rust, a `const` or `use` is in scope from the opening
//! brace to the closing one, wherever it stands.

use std::collections::HashSet;

use super::Typer;
use crate::ids::Id;

use super::scope::Binding;
use crate::check::items::Definer;
use crate::diagnostic::{Caution, Diagnostic};
use crate::model::{ImportId, Place, Statement};
use crate::syntax::{self, Header, Import, ItemKind, Name, Span};

impl<'s> Typer<'_, 's> {
    /// Checks a block's statements, and leaves their names bound.
    pub(super) fn statements(&mut self, block: &syntax::Block) -> Vec<Statement> {
        let mut checked = self.imports_of(block);
        let mut hoisted = vec![None; block.statements.len()];
        for position in constants_used_early(&block.statements) {
            hoisted[position] = Some(self.statement(&block.statements[position]));
        }
        for (statement, hoisted) in block.statements.iter().zip(hoisted) {
            checked.push(hoisted.unwrap_or_else(|| self.statement(statement)));
        }
        checked
    }

    pub(super) fn local_constant(
        &mut self,
        name: &Name,
        ty: &syntax::Type,
        value: &syntax::Expr,
    ) -> Statement {
        let header = Header::private(name.clone());
        let mut definer =
            Definer { env: self.env, context: self.context.clone(), problems: &mut self.problems };
        let constant =
            definer.constant(&header, Place::Body, ty, value, self.scope.seen_by_constant());
        self.scope.bindings.push((name.bare().to_owned(), Binding::Const(constant)));
        Statement::Const(constant)
    }

    fn imports_of(&mut self, block: &syntax::Block) -> Vec<Statement> {
        let mut statements = Vec::new();
        for (position, import) in self.env.source.imports.iter().enumerate() {
            if !import.scope.is_some_and(|scope| scope.coincides(block.span)) {
                continue;
            }
            statements.push(Statement::Import(ImportId::new(position)));
            let name = import.name.bare();
            let is_value = match import.is_checked() {
                true => self.env.has_value(name),
                false => !name.contains(char::is_lowercase),
            };
            // In a formula a parameter may have any name, so only plain Rust lets an import hide one.
            if is_value && (self.env.setting.is_attribute || self.scope.local_named(name).is_none())
            {
                self.scope.bindings.push((name.to_owned(), Binding::Import));
            }
        }
        statements
    }

    /// The innermost `use` of ordinary Rust that gives `name` its meaning.
    pub(super) fn plain_import(&self, name: &Name) -> Option<&'s Import> {
        let in_scope = self.env.source.imports.iter().filter(|import| {
            import.name.text == name.text
                && import.scope.is_none_or(|scope| scope.contains(name.span))
        });
        let innermost = in_scope.max_by_key(|import| import.scope.map(|scope| scope.start));
        innermost.filter(|import| !import.is_checked())
    }

    /// A block's checked imports share one namespace. Where Rust would have ended one's scope
    /// inside a function, and so could mean something else by the name, this says so.
    pub(super) fn warn_of_ended_import(&mut self, name: &Name) {
        let mut imports =
            self.env.source.imports.iter().filter(|import| import.name.text == name.text);
        let Some(first) = imports.clone().find(|import| import.is_checked()) else { return };
        if imports.any(|import| import.scope.is_none_or(|scope| scope.contains(name.span))) {
            return;
        }
        if first.scope.is_some_and(|scope| share_a_body(&self.env.source.items, scope, name.span)) {
            let caution =
                Caution::EndedImport { name: name.text.clone(), path: first.segments.join("::") };
            self.problems.report(Diagnostic::caution(name.span, caution));
        }
    }
}

fn share_a_body(items: &[syntax::Item], a: Span, b: Span) -> bool {
    items.iter().any(|item| match &item.kind {
        ItemKind::Function(function) => {
            function.body.span.contains(a) && function.body.span.contains(b)
        }
        ItemKind::Impl(_, members) => share_a_body(members, a, b),
        _ => false,
    })
}

/// The positions of the constants that are named before their line, each after those that it names.
fn constants_used_early(statements: &[syntax::Statement]) -> Vec<usize> {
    let constants: Vec<(usize, &str)> = statements
        .iter()
        .enumerate()
        .filter_map(|(position, statement)| match statement {
            syntax::Statement::Const { name, .. } => Some((position, name.bare())),
            _ => None,
        })
        .collect();
    let Some(&(last, _)) = constants.last() else { return Vec::new() };
    // The text has the names in lengths and in ordinary Rust, as the tree does not.
    let named: Vec<Vec<usize>> = statements[..=last]
        .iter()
        .map(|statement| {
            let text = statement.to_string();
            let words: HashSet<&str> =
                text.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
            constants.iter().filter(|(_, name)| words.contains(name)).map(|found| found.0).collect()
        })
        .collect();
    let (mut order, mut seen) = (Vec::new(), HashSet::new());
    for (position, names) in named.iter().enumerate() {
        let mut pending: Vec<usize> = names.iter().copied().filter(|at| *at > position).collect();
        pending.retain(|at| !seen.contains(at));
        while let Some(&constant) = pending.last() {
            if seen.insert(constant) {
                pending.extend(named[constant].iter().filter(|at| !seen.contains(*at)));
            } else {
                pending.pop();
                if !order.contains(&constant) {
                    order.push(constant);
                }
            }
        }
    }
    order
}

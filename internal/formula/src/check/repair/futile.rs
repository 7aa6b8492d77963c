//! Edits that are homogeneous and no help: `v / v`, `x - x`, `t > t`.

use std::collections::HashSet;

use crate::model::Math;
use crate::syntax::{Block, Expr, ExprId, ExprKind, Operator};

/// A body, read with one expression replaced.
struct Edited<'a> {
    /// Known by its address, since the replacement may hold a copy of it.
    site: Option<&'a Expr>,
    replacement: &'a Expr,
}

/// Whether replacing `site` sets a variable against itself more often than the body did.
pub fn cancels(block: &Block, site: ExprId, replacement: &Expr) -> bool {
    let count = |site| {
        let edited = Edited { site, replacement };
        block.children().into_iter().map(|child| edited.count(child)).sum::<usize>()
    };
    let mut pending = block.children();
    while let Some(source) = pending.pop() {
        if source.id == site {
            return count(Some(source)) > count(None);
        }
        pending.extend(source.children());
    }
    false
}

impl<'a> Edited<'a> {
    fn read(&self, source: &'a Expr) -> &'a Expr {
        let is_site = self.site.is_some_and(|site| std::ptr::eq(site, source));
        let source = if is_site { self.replacement } else { source };
        match &source.kind {
            ExprKind::Paren(inner) => self.read(inner),
            ExprKind::Block(Block { statements, tail: Some(tail), .. })
                if statements.is_empty() =>
            {
                self.read(tail)
            }
            _ => source,
        }
    }

    fn count(&self, source: &'a Expr) -> usize {
        let source = self.read(source);
        let mut parts = Vec::new();
        self.factors(source, false, &mut parts);
        if parts.len() > 1 {
            let side = |divides: bool| {
                let named =
                    parts.iter().filter(|(part, below)| *below == divides && is_named(part));
                named.map(|(part, _)| part.to_string()).collect::<HashSet<_>>()
            };
            let inner: usize = parts.iter().map(|(part, _)| self.count(part)).sum();
            return inner + side(true).intersection(&side(false)).count();
        }
        let operands: Vec<&Expr> =
            source.children().into_iter().map(|child| self.read(child)).collect();
        let inner: usize = operands.iter().map(|operand| self.count(operand)).sum();
        let are_alike = match &source.kind {
            ExprKind::Chain(..) | ExprKind::Compare(..) | ExprKind::If { .. } => true,
            ExprKind::List { .. } => operands.iter().any(|operand| is_named(operand)),
            ExprKind::Call(path, _) => takes_alike(path[path.len() - 1].bare()),
            ExprKind::Method { name, .. } => takes_alike(name.bare()),
            _ => false,
        };
        if !are_alike {
            return inner;
        }
        let distinct: HashSet<String> = operands.iter().map(ToString::to_string).collect();
        inner + operands.len() - distinct.len()
    }

    /// The factors of a product, through brackets and powers, each with whether it divides.
    fn factors(&self, source: &'a Expr, divides: bool, found: &mut Vec<(&'a Expr, bool)>) {
        let source = self.read(source);
        match &source.kind {
            ExprKind::Chain(first, rest) if rest[0].0.is_multiplicative() => {
                self.factors(first, divides, found);
                for (operator, factor) in rest {
                    self.factors(factor, divides != (*operator == Operator::Divide), found);
                }
            }
            ExprKind::Negate(inner) => self.factors(inner, divides, found),
            ExprKind::Power(base, exponent) => match &exponent.without_parentheses().kind {
                ExprKind::Number(_) => self.factors(base, divides, found),
                ExprKind::Negate(_) => self.factors(base, !divides, found),
                _ => found.push((source, divides)),
            },
            _ => found.push((source, divides)),
        }
    }
}

fn takes_alike(function: &str) -> bool {
    Math::named(function).is_some_and(|math| math.rule().compares() && !math.rule().orders())
}

fn is_named(source: &Expr) -> bool {
    matches!(source.kind, ExprKind::Path(_) | ExprKind::Field(..) | ExprKind::Index(..))
}

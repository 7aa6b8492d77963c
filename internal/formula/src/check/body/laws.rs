//! The body of a `law`, whose lines are relations.

use super::Typer;
use crate::diagnostic::{BodyMistake, Diagnostic};
use crate::model::{Expr, Node, Ty};
use crate::syntax::{self, ExprKind, Operator, Statement};

impl Typer<'_, '_> {
    pub(super) fn relations(&mut self, block: &syntax::Block) -> Expr {
        let tail = block.tail.as_deref().map(|tail| Statement::Expr(tail.clone()));
        for statement in block.statements.iter().chain(&tail) {
            match statement {
                Statement::Expr(relation) if !is_relation(relation) => {
                    let sides = match &relation.kind {
                        ExprKind::Assign(None, left, right) => {
                            Some((left.to_string(), right.to_string()))
                        }
                        _ => None,
                    };
                    self.problems.report(Diagnostic::mistake(
                        relation.span,
                        BodyMistake::NotARelation { sides },
                    ));
                }
                _ => drop(self.statement(statement)),
            }
        }
        Expr::new(Node::Tuple(Vec::new()), Ty::UNIT, block.span)
    }
}

fn is_relation(source: &syntax::Expr) -> bool {
    match &source.without_parentheses().kind {
        ExprKind::Chain(_, rest) => matches!(rest[0].0, Operator::And | Operator::Or),
        kind => matches!(kind, ExprKind::Compare(..) | ExprKind::Error),
    }
}

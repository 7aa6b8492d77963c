//! Formulas in the form that a typesetter needs.

use crate::syntax::{Block, Expr, ExprKind, Statement, path_text};

/// A formula, as mathematics where it is that and as text where it is not.
#[derive(Clone, Debug, PartialEq)]
pub enum Formula {
    /// A variable, field or constant.
    Name(String),
    /// A literal.
    Number(String),
    /// A number and its unit.
    Quantity(String, String),
    /// A unary minus.
    Negate(Box<Formula>),
    /// A power, comparison or assignment.
    Binary(&'static str, Box<Formula>, Box<Formula>),
    /// A flat run of operators of one precedence.
    Chain(Box<Formula>, Vec<(&'static str, Formula)>),
    /// A function and its arguments. A method's receiver is the first.
    Call(String, Vec<Formula>),
    /// Several results.
    Tuple(Vec<Formula>),
    /// Parentheses.
    Group(Box<Formula>),
    /// The conditions and values of an `if`.
    Cases(Vec<(Option<Formula>, Formula)>),
    /// A constant that holds several numbers. A matrix has no header.
    Table {
        /// The fields' names, or the columns' quantities.
        header: Vec<String>,
        /// Literals, and the text of anything else.
        rows: Vec<Vec<Formula>>,
    },
    /// Anything else.
    Text(String),
}

pub(super) fn of_block(block: &Block) -> Vec<Formula> {
    let statements = block.statements.iter().map(|statement| match statement {
        Statement::Let { pattern, value: Some(value), .. } => {
            let name = pattern.as_name().map_or_else(
                || Formula::Text(pattern.to_string()),
                |name| Formula::Name(name.bare().to_owned()),
            );
            Formula::Binary("=", Box::new(name), Box::new(of(value)))
        }
        Statement::Expr(value) => of(value),
        other => Formula::Text(other.to_string()),
    });
    statements.chain(block.tail.as_deref().map(of)).collect()
}

/// A literal as such, and anything else as text.
pub(super) fn of_cell(source: &Expr) -> Formula {
    match &source.kind {
        ExprKind::Number(_) | ExprKind::Quantity(..) => of(source),
        ExprKind::Path(_) if source.to_string() == "f64::INFINITY" => Formula::Number("∞".into()),
        ExprKind::Negate(inner) if !matches!(of_cell(inner), Formula::Text(_)) => of(source),
        _ => Formula::Text(source.to_string()),
    }
}

fn of(source: &Expr) -> Formula {
    let boxed = |source| Box::new(of(source));
    match &source.kind {
        ExprKind::Number(number) => Formula::Number(number.to_string()),
        ExprKind::Quantity(number, unit) => {
            Formula::Quantity(number.to_string(), unit.text.clone())
        }
        ExprKind::Path(_) | ExprKind::Field(..) | ExprKind::Index(..) => {
            Formula::Name(source.to_string())
        }
        ExprKind::Tuple(parts) => Formula::Tuple(parts.iter().map(of).collect()),
        ExprKind::Paren(inner) => Formula::Group(boxed(inner)),
        ExprKind::Negate(inner) => Formula::Negate(boxed(inner)),
        ExprKind::Deref(inner) | ExprKind::Borrow { target: inner, .. } => of(inner),
        ExprKind::Block(Block { statements, tail: Some(tail), .. }) if statements.is_empty() => {
            of(tail)
        }
        ExprKind::Chain(first, rest) => Formula::Chain(
            boxed(first),
            rest.iter().map(|(operator, operand)| (operator.symbol(), of(operand))).collect(),
        ),
        ExprKind::Compare(comparison, left, right) => {
            Formula::Binary(comparison.symbol(), boxed(left), boxed(right))
        }
        ExprKind::Power(base, exponent) => Formula::Binary("^", boxed(base), boxed(exponent)),
        ExprKind::Assign(None, target, value) => Formula::Binary("=", boxed(target), boxed(value)),
        ExprKind::Call(path, arguments) => {
            Formula::Call(path_text(path), arguments.iter().map(of).collect())
        }
        ExprKind::Method { name, .. }
            if crate::model::Math::named(name.bare()).is_some()
                || crate::model::Linear::named(name.bare()).is_some() =>
        {
            Formula::Call(
                name.text.clone(),
                source
                    .children()
                    .into_iter()
                    .map(|argument| of(argument.without_parentheses()))
                    .collect(),
            )
        }
        ExprKind::If { branches, otherwise: Some(otherwise) } => Formula::Cases(
            branches
                .iter()
                .map(|(condition, value)| (Some(of(condition)), of(value)))
                .chain([(None, of(otherwise))])
                .collect(),
        ),
        _ => Formula::Text(source.to_string()),
    }
}

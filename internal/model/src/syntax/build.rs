//! Building syntax that the user did not write: Pi groups and suggested repairs.

use dimensia_units::Rational;

use quote::quote;

use super::ast::{Attributes, Header, Length, Product, Type, TypeKind};
use super::number::Number;
use super::tokens::{Name, Span};
use super::tree::{Expr, ExprId, ExprKind, Operator};

impl Header {
    pub fn private(name: Name) -> Self {
        Self { attributes: Attributes::default(), visibility: quote!(), name }
    }

    pub fn public(name: Name, doc: &str) -> Self {
        let attributes = Attributes { rust: quote!(#[doc = #doc]), ..Attributes::default() };
        Self { attributes, visibility: quote!(pub), name }
    }
}

impl Length {
    pub fn whole(count: usize) -> Self {
        Self { tokens: quote!(#count), text: count.to_string() }
    }

    /// One that is left to rustc, and shown as `text`.
    pub fn inferred(text: &str) -> Self {
        Self { tokens: quote!(_), text: text.into() }
    }
}

impl Expr {
    pub fn synthetic(kind: ExprKind, span: Span) -> Self {
        Self { id: ExprId::SYNTHETIC, kind, span }
    }

    pub fn variable(name: &Name) -> Self {
        Self::synthetic(ExprKind::Path(vec![name.clone()]), name.span)
    }

    pub fn whole_number(value: u64, span: Span) -> Self {
        Self::synthetic(ExprKind::Number(Number::whole(value)), span)
    }

    /// The chain of these operands. The first one's operator counts only if it is `/` or `-`.
    pub fn chain(mut operands: Vec<(Operator, Self)>, span: Span) -> Self {
        let first = match operands.first().map(|(operator, _)| *operator) {
            None | Some(Operator::Divide) => Self::whole_number(1, span),
            Some(Operator::Subtract) => {
                Self::synthetic(ExprKind::Negate(Box::new(operands.remove(0).1)), span)
            }
            Some(_) => operands.remove(0).1,
        };
        if operands.is_empty() {
            first
        } else {
            Self::synthetic(ExprKind::Chain(Box::new(first), operands), span)
        }
    }

    /// The operands of this chain if `level` accepts its operators, else this alone. The first is
    /// given the operator `identity`.
    pub fn operands(
        &self,
        identity: Operator,
        level: fn(Operator) -> bool,
    ) -> Vec<(Operator, Self)> {
        match &self.kind {
            ExprKind::Chain(first, rest) if rest.iter().all(|(operator, _)| level(*operator)) => {
                [(identity, (**first).clone())].into_iter().chain(rest.iter().cloned()).collect()
            }
            _ => vec![(identity, self.clone())],
        }
    }

    /// This in parentheses, if it has an operator that would need them.
    pub fn in_parentheses(self) -> Self {
        let span = self.span;
        if matches!(self.kind, ExprKind::Chain(..)) {
            Self::synthetic(ExprKind::Paren(Box::new(self)), span)
        } else {
            self
        }
    }

    pub fn raised(self, power: Rational) -> Self {
        let span = self.span;
        if power == Rational::ONE {
            return self;
        }
        let sign = if power.is_negative() { Operator::Subtract } else { Operator::Add };
        let mut exponent = Self::chain(
            vec![(sign, Self::whole_number(power.numerator().unsigned_abs(), span))],
            span,
        );
        if power.to_integer().is_none() {
            let denominator = Self::whole_number(power.denominator().unsigned_abs(), span);
            exponent = Self::chain(
                vec![(Operator::Multiply, exponent), (Operator::Divide, denominator)],
                span,
            );
        }
        Self::synthetic(
            ExprKind::Power(Box::new(self.in_parentheses()), Box::new(exponent.in_parentheses())),
            span,
        )
    }
}

/// The type that is just this name.
pub fn named_type(name: Name) -> Type {
    let span = name.span;
    let product = Product { text: name.text.clone(), factors: vec![(name, Rational::ONE)], span };
    Type { kind: TypeKind::Quantity(Some(product), None), span }
}

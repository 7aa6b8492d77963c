//! The grammar of operators, from assignment down to indexing.

use proc_macro2::Delimiter;

use super::parser::{Parsed, Parser};
use super::{Comparison, Expr, ExprKind, Name, Operator, Span, TokenKind, is_keyword};
use crate::diagnostic::{Diagnostic, Expected, Lacking, SyntaxMistake};

/// The operators that form chains, loosest first. Comparisons bind between the second and third.
const LEVELS: [&[Operator]; 4] = [
    &[Operator::Or],
    &[Operator::And],
    &[Operator::Add, Operator::Subtract],
    &[Operator::Multiply, Operator::Divide, Operator::Remainder],
];
const SUM: usize = 2;
const PRODUCT: usize = 3;

impl Parser<'_> {
    /// An expression from `start` to the last token taken.
    pub fn finish(&mut self, start: Span, kind: ExprKind) -> Expr {
        Expr { id: self.fresh_id(), kind, span: self.since(start) }
    }

    pub fn expr(&mut self) -> Parsed<Expr> {
        let start = self.here();
        let target = self.range()?;
        let compound =
            LEVELS[SUM..].iter().copied().flatten().copied().find(|op| self.at_compound(*op));
        if compound.is_none() && (!self.at("=") || self.at("=>")) {
            return Ok(target);
        }
        self.advance(1 + usize::from(compound.is_some()));
        let value = self.nested(Self::expr)?;
        Ok(self.finish(start, ExprKind::Assign(compound, Box::new(target), Box::new(value))))
    }

    fn at_compound(&self, operator: Operator) -> bool {
        self.at(operator.symbol()) && self.rest.get(1).is_some_and(|next| next.is_punct('='))
    }

    /// Whether an optional operand, as after `..` or `return`, is absent.
    pub fn at_end_of_expr(&self) -> bool {
        self.is_empty()
            || self.at(",")
            || self.at(";")
            || (!self.struct_literals && self.at_group(Delimiter::Brace))
    }

    fn range(&mut self) -> Parsed<Expr> {
        let span = self.here();
        let start = if self.at("..") { None } else { Some(self.chain(0)?) };
        let start = match start {
            Some(value) if !self.at("..") => return Ok(value),
            start => start.map(Box::new),
        };
        let inclusive = self.eat("..=") || !self.eat("..");
        let end = if self.at_end_of_expr() { None } else { Some(Box::new(self.chain(0)?)) };
        Ok(self.finish(span, ExprKind::Range { start, end, inclusive }))
    }

    fn chain(&mut self, level: usize) -> Parsed<Expr> {
        let start = self.here();
        let first = self.operand(level)?;
        let mut rest = Vec::new();
        loop {
            if let Some(&operator) =
                LEVELS[level].iter().find(|op| self.at(op.symbol()) && !self.at_compound(**op))
            {
                self.advance(operator.symbol().len());
                rest.push((operator, self.operand(level)?));
            } else if level == PRODUCT && self.at_juxtaposed_factor() {
                let (left, right) =
                    (rest.last().map_or(&first, |last| &last.1), self.operand(level)?);
                self.errors.push(missing_star(left, &right));
                rest.push((Operator::Multiply, Expr { kind: ExprKind::Error, ..right }));
            } else if rest.is_empty() {
                return Ok(first);
            } else {
                return Ok(self.finish(start, ExprKind::Chain(Box::new(first), rest)));
            }
        }
    }

    fn operand(&mut self, level: usize) -> Parsed<Expr> {
        match level {
            PRODUCT => self.level(Self::cast),
            _ if level + 1 == SUM => self.comparison(),
            _ => self.chain(level + 1),
        }
    }

    fn at_juxtaposed_factor(&self) -> bool {
        match self.peek().map(|token| &token.kind) {
            Some(TokenKind::Word(word)) => !is_keyword(word),
            Some(TokenKind::Literal(_)) => true,
            _ => self.at_group(Delimiter::Parenthesis),
        }
    }

    fn comparison(&mut self) -> Parsed<Expr> {
        let start = self.here();
        let left = self.chain(SUM)?;
        if self.at("<<")
            || self.at(">>")
            || (self.at("&") && !self.at("&&"))
            || (self.at("|") && !self.at("||"))
        {
            return Err(Diagnostic::mistake(self.here(), SyntaxMistake::BitOperator));
        }
        let next = |p: &Self| Comparison::ALL.into_iter().find(|c| p.at(c.symbol()));
        let Some(comparison) = next(self) else { return Ok(left) };
        self.advance(comparison.symbol().len());
        let right = self.chain(SUM)?;
        if next(self).is_some() {
            return Err(Diagnostic::mistake(self.here(), SyntaxMistake::ChainedComparison));
        }
        Ok(self.finish(start, ExprKind::Compare(comparison, Box::new(left), Box::new(right))))
    }

    fn cast(&mut self) -> Parsed<Expr> {
        let start = self.here();
        let mut value = self.unary()?;
        while self.eat_word("as") {
            self.deepen()?;
            let ty = self.cast_type()?;
            let cast = self.finish(start, ExprKind::Cast(Box::new(value), Box::new(ty)));
            value = self.raised(cast)?;
        }
        Ok(value)
    }

    fn unary(&mut self) -> Parsed<Expr> {
        let start = self.here();
        let kind = if self.pending.is_some() {
            let base = self.level(Self::postfix)?;
            return self.raised(base);
        } else if self.eat("-") {
            let operand = self.nested(Self::unary)?;
            match operand.kind {
                ExprKind::Quantity(mut number, unit) => {
                    number.value = -number.value;
                    ExprKind::Quantity(number, unit)
                }
                _ => ExprKind::Negate(Box::new(operand)),
            }
        } else if self.eat("!") {
            ExprKind::Not(Box::new(self.nested(Self::unary)?))
        } else if self.eat("&") {
            ExprKind::Borrow {
                mutable: self.eat_word("mut"),
                target: Box::new(self.nested(Self::unary)?),
            }
        } else {
            let base = self.deref()?;
            return self.raised(base);
        };
        Ok(self.finish(start, kind))
    }

    /// `*p` binds tighter than `^`, since a reference has no power.
    fn deref(&mut self) -> Parsed<Expr> {
        let start = self.here();
        if !self.eat("*") {
            return self.level(Self::postfix);
        }
        let target = self.nested(Self::deref)?;
        Ok(self.finish(start, ExprKind::Deref(Box::new(target))))
    }

    fn raised(&mut self, base: Expr) -> Parsed<Expr> {
        let stars = self.at("**").then(|| self.here().to(self.rest[1].span));
        if !self.eat("^") && !self.eat("**") {
            return Ok(base);
        }
        let exponent = self.nested(Self::unary)?;
        let power = self.finish(base.span, ExprKind::Power(Box::new(base), Box::new(exponent)));
        if let Some(stars) = stars {
            self.errors.push(Diagnostic::mistake(
                stars,
                SyntaxMistake::DoubleStar { power: Some(power.to_string()) },
            ));
        }
        Ok(power)
    }

    fn postfix(&mut self) -> Parsed<Expr> {
        let start = self.here();
        let mut value = self.pending.take().map_or_else(|| self.primary(), Ok)?;
        loop {
            let kind = if self.at_group(Delimiter::Bracket) {
                self.deepen()?;
                ExprKind::Index(
                    Box::new(value),
                    Box::new(self.inside(Delimiter::Bracket, Self::expr)?),
                )
            } else if self.at(".") && !self.at("..") {
                self.deepen()?;
                self.advance(1);
                self.member(value)?
            } else if self.at("?") {
                return Err(Diagnostic::mistake(self.here(), Lacking::Result));
            } else {
                return Ok(value);
            };
            value = self.finish(start, kind);
        }
    }

    fn member(&mut self, mut receiver: Expr) -> Parsed<ExprKind> {
        if let Some(TokenKind::Literal(text)) = self.peek().map(|token| &token.kind) {
            let span = self.advance(1)[0].span;
            // The lexer reads the end of `t.0.1` as one number.
            let mut position = &text[..];
            if let Some((outer, inner)) = text.split_once('.') {
                receiver = self.finish(
                    receiver.span,
                    ExprKind::Field(Box::new(receiver), Name::new(outer, span)),
                );
                position = inner;
            }
            return Ok(ExprKind::Field(Box::new(receiver), Name::new(position, span)));
        }
        let name = self.name(Expected::FieldOrMethod)?;
        let mut turbofish = None;
        if self.eat("::") {
            self.expect("<")?;
            turbofish = Some(Box::new(self.ty()?));
            self.expect(">")?;
        } else if !self.at_group(Delimiter::Parenthesis) {
            return Ok(ExprKind::Field(Box::new(receiver), name));
        }
        let arguments = self.inside(Delimiter::Parenthesis, Self::expressions)?;
        Ok(ExprKind::Method { receiver: Box::new(receiver), name, turbofish, arguments })
    }
}

fn missing_star(left: &Expr, right: &Expr) -> Diagnostic {
    Diagnostic::mistake(left.span.to(right.span), missing_operator(left, right.to_string()))
}

/// `right` follows `left` with nothing between.
pub fn missing_operator(left: &Expr, right: String) -> SyntaxMistake {
    let may_be_unit =
        matches!(left.kind, ExprKind::Number(_)) && dimensia_units::catalogue::unit(&right).is_ok();
    SyntaxMistake::MissingOperator { left: left.to_string(), right, may_be_unit }
}

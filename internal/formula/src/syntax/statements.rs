//! The grammar of blocks and control flow.

use proc_macro2::{Delimiter, TokenStream};

use super::parser::{Parsed, Parser};
use super::{
    Arm, Block, Expr, ExprKind, LoopHead, Name, Pattern, PatternKind, Statement, Token, Type,
};
use crate::diagnostic::{Diagnostic, Expected, Lacking, SyntaxMistake};

impl Parser<'_> {
    pub fn block(&mut self) -> Parsed<Block> {
        let span = self.here();
        self.inside(Delimiter::Brace, |p| {
            let mut block = Block { statements: Vec::new(), tail: None, span };
            while !p.is_empty() {
                if let Err(error) = p.statement(&mut block) {
                    block.end_statement();
                    block.tail = Some(Box::new(p.skip_statement(error)));
                }
            }
            Ok(block)
        })
    }

    /// Records `error` and gives a stand-in for the rest of the statement.
    fn skip_statement(&mut self, error: Diagnostic) -> Expr {
        let span = error.span;
        self.errors.push(error);
        self.advance_until(|token| token.is_punct(';'));
        Expr::synthetic(ExprKind::Error, span)
    }

    pub fn expr_or_skip(&mut self) -> Expr {
        let value = self.expr().and_then(|value| {
            if self.at(";") { Ok(value) } else { Err(self.expected(Expected::Token(";"))) }
        });
        value.unwrap_or_else(|error| self.skip_statement(error))
    }

    fn statement(&mut self, block: &mut Block) -> Parsed<()> {
        if self.eat(";") {
            block.end_statement();
            return Ok(());
        }
        if !self.inner_item_attributes()?.disabled {
            block.end_statement();
            return self.enabled_statement(block);
        }
        // What is left out may be any Rust, and does not turn the value before it into a statement.
        let (before, errors, imports) = (self.rest, self.errors.len(), self.imports.len());
        let mut unused = Block { statements: Vec::new(), tail: None, span: block.span };
        if self.enabled_statement(&mut unused).is_err() {
            self.rest = before;
            self.advance_until(|token| {
                token.is_punct(';') || token.group(Delimiter::Brace).is_some()
            });
            self.advance(1);
        }
        self.eat(";");
        self.errors.truncate(errors);
        self.imports.truncate(imports);
        Ok(())
    }

    fn enabled_statement(&mut self, block: &mut Block) -> Parsed<()> {
        let statement = match self.peek_word() {
            Some("use") => return self.use_item(TokenStream::new(), Some(block.span), false),
            Some("let") => self.let_statement()?,
            Some("const") => {
                self.advance(1);
                let name = self.name(Expected::ConstantName)?;
                let (ty, value) = self.const_definition()?;
                Statement::Const { name, ty, value }
            }
            Some("enum") => return Err(Diagnostic::mistake(self.here(), Lacking::Item("enum"))),
            Some(item @ ("fn" | "struct" | "impl" | "static" | "mod")) => {
                return Err(Diagnostic::mistake(
                    self.here(),
                    SyntaxMistake::NestedItem(item.into()),
                ));
            }
            _ => {
                let mut block_like = self.at_block_like();
                let mut value = if block_like { self.block_like()? } else { self.expr()? };
                // Unlike Rust, read `if a { x } else { y } * 2` as it looks.
                let continues = ["/", "+", "^", "%", "."].iter().any(|operator| self.at(operator))
                    || ((self.at("*") || self.at("-")) && is_clearly_a_value(&value));
                if block_like && continues {
                    self.pending = Some(value);
                    (block_like, value) = (false, self.expr()?);
                }
                if !block_like && !self.is_empty() && !self.at(";") {
                    return Err(self.expected(Expected::SemicolonOrOperator));
                }
                block.tail = Some(Box::new(value));
                return Ok(());
            }
        };
        self.eat(";");
        block.statements.push(statement);
        Ok(())
    }

    fn let_statement(&mut self) -> Parsed<Statement> {
        self.advance(1);
        let pattern = self.pattern()?;
        let ty = self
            .eat(":")
            .then(|| self.type_or_skip(|token| token.is_punct('=') || token.is_punct(';')));
        let ends = |token: &Token| token.is_punct(';') || token.word() == Some("if");
        if self
            .rest
            .iter()
            .take_while(|token| !ends(token))
            .any(|token| token.word() == Some("else"))
        {
            self.expect("=")?;
            let mut value = self.expr()?;
            if let Some(ty) = ty {
                value = annotated(value, ty);
            }
            self.eat_word("else");
            return Ok(let_else(pattern, value, self.nested(Self::block_expr)?));
        }
        let value = self.eat("=").then(|| self.expr_or_skip());
        if value.is_none() && !self.at(";") {
            return Err(self.expected(Expected::Token("=")));
        }
        Ok(Statement::Let { pattern, ty, value })
    }

    pub fn at_block_like(&self) -> bool {
        matches!(self.peek_word(), Some("if" | "match" | "for" | "while" | "loop"))
            || self.at("'")
            || self.at_group(Delimiter::Brace)
    }

    pub fn block_like(&mut self) -> Parsed<Expr> {
        let start = self.here();
        let kind = self.nested(|p| match p.peek_word() {
            Some("if") => p.if_chain(),
            Some("match") => p.match_expr(),
            None if !p.at("'") => p.block().map(ExprKind::Block),
            _ => p.loop_expr(),
        })?;
        Ok(self.finish(start, kind))
    }

    fn block_expr(&mut self) -> Parsed<Expr> {
        let block = self.block()?;
        Ok(self.finish(block.span, ExprKind::Block(block)))
    }

    /// An expression that a block follows.
    fn condition(&mut self) -> Parsed<Expr> {
        let outer = std::mem::replace(&mut self.struct_literals, false);
        let condition = self.expr();
        self.struct_literals = outer;
        condition
    }

    fn if_chain(&mut self) -> Parsed<ExprKind> {
        let mut branches = Vec::new();
        self.advance(1);
        if self.eat_word("let") {
            return self.if_let();
        }
        loop {
            branches.push((self.condition()?, self.block_expr()?));
            if !self.eat_word("else") {
                return Ok(ExprKind::If { branches, otherwise: None });
            }
            let is_if_let = self.peek_word() == Some("if")
                && self.rest.get(1).is_some_and(|next| next.word() == Some("let"));
            if is_if_let || !self.eat_word("if") {
                let otherwise = if is_if_let { self.block_like()? } else { self.block_expr()? };
                return Ok(ExprKind::If { branches, otherwise: Some(Box::new(otherwise)) });
            }
        }
    }

    fn if_let(&mut self) -> Parsed<ExprKind> {
        let pattern = self.pattern()?;
        self.expect("=")?;
        let (value, body) = (self.condition()?, self.block_expr()?);
        let otherwise = if self.eat_word("else") {
            self.block_like()?
        } else {
            Expr::synthetic(ExprKind::Tuple(Vec::new()), body.span.closing())
        };
        Ok(either(value, pattern, body, otherwise))
    }

    fn match_expr(&mut self) -> Parsed<ExprKind> {
        self.advance(1);
        let value = self.condition()?;
        let arms = self.inside(Delimiter::Brace, |p| {
            let mut arms = Vec::new();
            while !p.is_empty() {
                arms.extend(p.if_enabled(Self::arm)?);
            }
            Ok(arms)
        })?;
        Ok(ExprKind::Match(Box::new(value), arms))
    }

    fn arm(&mut self) -> Parsed<Arm> {
        let pattern = self.arm_pattern()?;
        let guard = self.eat_word("if").then(|| self.expr()).transpose()?;
        self.expect("=>")?;
        let body = if self.at_group(Delimiter::Brace) { self.block_expr()? } else { self.expr()? };
        self.eat(",");
        Ok(Arm { pattern, guard, body })
    }

    fn loop_expr(&mut self) -> Parsed<ExprKind> {
        let label = self.lifetime();
        if label.is_some() {
            self.expect(":")?;
        }
        let head = if self.eat_word("loop") {
            LoopHead::Forever
        } else if self.eat_word("while") {
            if self.eat_word("let") {
                let pattern = self.pattern()?;
                self.expect("=")?;
                let (value, body) = (self.condition()?, self.block_expr()?);
                let (span, stop) =
                    (body.span, Expr::synthetic(ExprKind::Break(None, None), body.span));
                let body = Block::of(Expr::synthetic(either(value, pattern, body, stop), span));
                return Ok(ExprKind::Loop { label, head: Box::new(LoopHead::Forever), body });
            }
            LoopHead::While(self.condition()?)
        } else if self.eat_word("for") {
            let pattern = self.pattern()?;
            if !self.eat_word("in") {
                return Err(self.expected(Expected::Token("in")));
            }
            LoopHead::For(pattern, self.condition()?)
        } else {
            return Err(self.expected(Expected::Loop));
        };
        Ok(ExprKind::Loop { label, head: Box::new(head), body: self.block()? })
    }
}

/// Whether a block, `if` or `match` has an arm that ends in arithmetic, a name or a literal.
fn is_clearly_a_value(source: &Expr) -> bool {
    use ExprKind as K;
    match &source.kind {
        K::Block(block) => block.tail.as_deref().is_some_and(is_clearly_a_value),
        K::If { branches, otherwise } => branches
            .iter()
            .map(|branch| &branch.1)
            .chain(otherwise.as_deref())
            .any(is_clearly_a_value),
        K::Match(_, arms) => arms.iter().any(|arm| is_clearly_a_value(&arm.body)),
        K::Number(_) | K::Quantity(..) | K::Path(_) | K::Paren(_) | K::Negate(_) | K::Deref(_) => {
            true
        }
        kind => {
            matches!(kind, K::Chain(..) | K::Power(..) | K::Field(..) | K::Index(..) | K::Cast(..))
        }
    }
}

/// `match value { pattern => matched, _ => otherwise }`.
fn either(value: Expr, pattern: Pattern, matched: Expr, otherwise: Expr) -> ExprKind {
    let wildcard = Pattern { kind: PatternKind::Wildcard, span: pattern.span };
    ExprKind::Match(
        Box::new(value),
        vec![
            Arm { pattern, guard: None, body: matched },
            Arm { pattern: wildcard, guard: None, body: otherwise },
        ],
    )
}

/// `{ let value: ty = value; value }`.
fn annotated(value: Expr, ty: Type) -> Expr {
    let (span, name) = (value.span, Name::new("value", value.span));
    let tail = Some(Box::new(Expr::variable(&name)));
    let binding =
        Statement::Let { pattern: Pattern::binding(name), ty: Some(ty), value: Some(value) };
    Expr::synthetic(ExprKind::Block(Block { statements: vec![binding], tail, span }), span)
}

/// `let pattern = value else otherwise;` as a `let` of the pattern's names from a `match`.
fn let_else(mut pattern: Pattern, value: Expr, otherwise: Expr) -> Statement {
    let (span, bindings) = (pattern.span, pattern.bindings());
    pattern.forget_mut();
    let names =
        ExprKind::Tuple(bindings.iter().filter_map(Pattern::as_name).map(Expr::variable).collect());
    let value =
        Expr::synthetic(either(value, pattern, Expr::synthetic(names, span), otherwise), span);
    Statement::Let {
        pattern: Pattern { kind: PatternKind::Tuple(bindings), span },
        ty: None,
        value: Some(value),
    }
}

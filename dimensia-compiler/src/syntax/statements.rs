//! The grammar of blocks, control flow and patterns.

use proc_macro2::{Delimiter, TokenStream};

use super::parser::{Parsed, Parser};
use super::tokens::{Name, TokenKind, to_stream};
use super::tree::{Arm, Block, Expr, ExprKind, LoopHead, Pattern, PatternKind, Statement};
use crate::diagnostic::Diagnostic;

impl Parser<'_> {
    pub fn block(&mut self) -> Parsed<Block> {
        let span = self.here();
        self.inside(Delimiter::Brace, |p| {
            let mut block = Block { statements: Vec::new(), tail: None, span };
            while !p.is_empty() {
                if let Err(error) = p.statement(&mut block) {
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
        let value = self
            .expr()
            .and_then(|value| if self.at(";") { Ok(value) } else { Err(self.expected("`;`")) });
        value.unwrap_or_else(|error| self.skip_statement(error))
    }

    fn statement(&mut self, block: &mut Block) -> Parsed<()> {
        let ended = self.eat(";");
        let attributes = self.attributes()?;
        block.statements.extend(block.tail.take().map(|tail| Statement::Expr(*tail)));
        if ended && self.is_empty() || self.at(";") {
            return Ok(());
        }
        let statement = match self.peek_word() {
            Some("use") => return self.use_item(TokenStream::new(), true, attributes.disabled),
            Some("let") => self.let_statement()?,
            Some("const") => {
                self.advance(1);
                let name = self.name("the constant's name")?;
                let (ty, value) = self.const_definition()?;
                Statement::Const { name, ty, value }
            }
            Some(item @ ("fn" | "struct" | "impl" | "enum" | "static" | "mod")) => {
                return Err(Diagnostic::new(
                    self.here(),
                    format!("`{item}` cannot stand inside a checked function"),
                )
                .help("move it out, or use a closure for a local helper"));
            }
            _ => {
                let block_like = self.at_block_like();
                let value = if block_like { self.block_like()? } else { self.expr()? };
                if block_like && ["/", "+", "^", ".", "%"].iter().any(|operator| self.at(operator))
                {
                    return Err(self
                        .expected("a statement")
                        .help("put the block before it in parentheses"));
                }
                if !block_like && !self.is_empty() && !self.at(";") {
                    return Err(self.expected("`;` or an operator"));
                }
                if !attributes.disabled {
                    block.tail = Some(Box::new(value));
                }
                return Ok(());
            }
        };
        self.eat(";");
        if !attributes.disabled {
            block.statements.push(statement);
        }
        Ok(())
    }

    fn let_statement(&mut self) -> Parsed<Statement> {
        self.advance(1);
        let pattern = self.pattern()?;
        let ty = self
            .eat(":")
            .then(|| self.type_or_skip(|token| token.is_punct('=') || token.is_punct(';')));
        let value = self.eat("=").then(|| self.expr_or_skip());
        if value.is_none() && !self.at(";") {
            return Err(self.expected("`=`"));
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
        let wildcard = Pattern { kind: PatternKind::Wildcard, span: pattern.span };
        let arms = vec![
            Arm { pattern, guard: None, body },
            Arm { pattern: wildcard, guard: None, body: otherwise },
        ];
        Ok(ExprKind::Match(Box::new(value), arms))
    }

    fn match_expr(&mut self) -> Parsed<ExprKind> {
        self.advance(1);
        let value = self.condition()?;
        let arms = self.inside(Delimiter::Brace, |p| {
            let mut arms = Vec::new();
            while !p.is_empty() {
                let pattern = p.pattern()?;
                let guard = p.eat_word("if").then(|| p.expr()).transpose()?;
                p.expect("=>")?;
                let body = if p.at_group(Delimiter::Brace) { p.block_expr()? } else { p.expr()? };
                p.eat(",");
                arms.push(Arm { pattern, guard, body });
            }
            Ok(arms)
        })?;
        Ok(ExprKind::Match(Box::new(value), arms))
    }

    fn loop_expr(&mut self) -> Parsed<ExprKind> {
        let label = self.lifetime();
        if label.is_some() {
            self.expect(":")?;
        }
        let head = if self.eat_word("loop") {
            LoopHead::Forever
        } else if self.eat_word("while") {
            LoopHead::While(self.condition()?)
        } else if self.eat_word("for") {
            let pattern = self.pattern()?;
            if !self.eat_word("in") {
                return Err(self.expected("`in`"));
            }
            LoopHead::For(pattern, self.condition()?)
        } else {
            return Err(self.expected("`for`, `while` or `loop`"));
        };
        Ok(ExprKind::Loop { label, head: Box::new(head), body: self.block()? })
    }

    pub fn pattern(&mut self) -> Parsed<Pattern> {
        let start = self.here();
        let kind = self.nested(Self::pattern_kind)?;
        Ok(Pattern { kind, span: self.since(start) })
    }

    fn pattern_kind(&mut self) -> Parsed<PatternKind> {
        if self.eat("&") {
            return Ok(PatternKind::Reference {
                mutable: self.eat_word("mut"),
                target: Box::new(self.pattern()?),
            });
        }
        if self.at_group(Delimiter::Bracket) {
            return self
                .inside(Delimiter::Bracket, |p| p.list(Self::pattern))
                .map(PatternKind::Array);
        }
        if let Some(inner) = self.peek().and_then(|token| token.group(Delimiter::Parenthesis)) {
            let mut parts = self.inside(Delimiter::Parenthesis, |p| p.list(Self::pattern))?;
            let is_tuple = parts.len() != 1 || inner.last().is_some_and(|last| last.is_punct(','));
            return Ok(if is_tuple { PatternKind::Tuple(parts) } else { parts.remove(0).kind });
        }
        if self.at("-")
            || self.peek().is_some_and(|token| matches!(token.kind, TokenKind::Literal(_)))
        {
            return Ok(PatternKind::Integers(self.integer_pattern()));
        }
        let mutable = self.eat_word("mut");
        let name = self.name("a name or pattern")?;
        Ok(match name.text.as_str() {
            "_" => PatternKind::Wildcard,
            "true" | "false" => PatternKind::Bool(name.text == "true"),
            "None" => PatternKind::None,
            "Some" => {
                PatternKind::Some(Box::new(self.inside(Delimiter::Parenthesis, Self::pattern)?))
            }
            _ if self.at_group(Delimiter::Brace) => {
                PatternKind::Struct(name, self.inside(Delimiter::Brace, Self::field_patterns)?)
            }
            _ if self.at_group(Delimiter::Parenthesis) => {
                let parts = self
                    .inside(Delimiter::Parenthesis, |p| p.list(Self::pattern))?
                    .into_iter()
                    .enumerate();
                PatternKind::Struct(
                    name,
                    parts.map(|(i, part)| (Name::new(i.to_string(), part.span), part)).collect(),
                )
            }
            _ => PatternKind::Binding { name, mutable },
        })
    }

    fn integer_pattern(&mut self) -> TokenStream {
        let tokens = self.rest;
        while !self.at("=>")
            && self.peek().is_some_and(|token| {
                matches!(
                    token.kind,
                    TokenKind::Literal(_) | TokenKind::Punct('-' | '.' | '=' | '|', _)
                )
            })
        {
            self.advance(1);
        }
        to_stream(&tokens[..tokens.len() - self.rest.len()])
    }

    fn field_patterns(&mut self) -> Parsed<Vec<(Name, Pattern)>> {
        let fields = self.list(|p| {
            if p.eat("..") {
                return Ok(None);
            }
            let mutable = p.eat_word("mut");
            let name = p.name("a field")?;
            let shorthand = Pattern {
                span: name.span,
                kind: PatternKind::Binding { name: name.clone(), mutable },
            };
            Ok(Some((name, if p.eat(":") { p.pattern()? } else { shorthand })))
        })?;
        Ok(fields.into_iter().flatten().collect())
    }
}

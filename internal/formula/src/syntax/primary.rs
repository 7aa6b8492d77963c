//! The grammar of literals, names, calls, brackets, closures and macros.

use proc_macro2::Delimiter;

use super::operators::missing_operator;
use super::parser::{Parsed, Parser};
use super::types::ProductOf;
use super::{Expr, ExprKind, Name, Number, NumberError, Panic, TokenKind, to_stream};
use crate::diagnostic::{Diagnostic, Expected, SyntaxMistake};

impl Parser<'_> {
    pub fn primary(&mut self) -> Parsed<Expr> {
        let start = self.here();
        let kind = match self.peek().map(|token| &token.kind) {
            Some(TokenKind::Literal(text)) => self.literal(text)?,
            Some(TokenKind::Group(Delimiter::Parenthesis | Delimiter::None, inner)) => {
                let mut items = self.arguments()?;
                if items.len() == 1 && !inner.last().is_some_and(|last| last.is_punct(',')) {
                    ExprKind::Paren(Box::new(items.remove(0)))
                } else {
                    ExprKind::Tuple(items)
                }
            }
            Some(TokenKind::Group(Delimiter::Bracket, _)) => {
                self.nested(|p| p.inside(Delimiter::Bracket, |p| p.list_literal(false)))?
            }
            _ if self.at_block_like() => return self.block_like(),
            Some(TokenKind::Punct('|', _)) => self.nested(Self::closure)?,
            Some(TokenKind::Word(word)) => match word.as_str() {
                "true" | "false" => ExprKind::Bool(self.advance(1)[0].word() == Some("true")),
                "move" => self.nested(Self::closure)?,
                "break" | "continue" | "return" => self.nested(|p| p.jump(word))?,
                "unsafe" | "async" => {
                    return Err(Diagnostic::mistake(start, SyntaxMistake::Keyword(word.into())));
                }
                _ => self.path_expr()?,
            },
            _ if self.at("::") => self.path_expr()?,
            _ => return Err(self.expected(Expected::Expression)),
        };
        Ok(self.finish(start, kind))
    }

    fn arguments(&mut self) -> Parsed<Vec<Expr>> {
        self.nested(|p| p.inside(Delimiter::Parenthesis, Self::expressions))
    }

    /// A list of expressions, without those that a `#[cfg]` leaves out.
    pub fn expressions(&mut self) -> Parsed<Vec<Expr>> {
        Ok(self.list(|p| p.if_enabled(Self::expr))?.into_iter().flatten().collect())
    }

    fn literal(&mut self, text: &str) -> Parsed<ExprKind> {
        let token = self.advance(1);
        let span = token[0].span;
        // A `$x:literal` fragment can hold its sign.
        let (negative, text) =
            text.strip_prefix('-').map_or((false, text), |digits| (true, digits));
        if !text.starts_with(|c: char| c.is_ascii_digit()) {
            return Ok(ExprKind::Text(to_stream(token)));
        }
        let error = match Number::parse(text) {
            Ok(mut number) if self.at_group(Delimiter::Bracket) => {
                number.value = if negative { -number.value } else { number.value };
                return Ok(ExprKind::Quantity(
                    number,
                    self.inside(Delimiter::Bracket, |p| p.product(ProductOf::Units))?,
                ));
            }
            Ok(number) if negative => {
                return Ok(ExprKind::Negate(Box::new(self.finish(span, ExprKind::Number(number)))));
            }
            Ok(number) => return Ok(ExprKind::Number(number)),
            Err(NumberError::Invalid(mistake)) => {
                Diagnostic::mistake(span, SyntaxMistake::Literal(mistake))
            }
            Err(NumberError::Suffix(number, name)) => {
                let number = Expr::synthetic(ExprKind::Number(number), span);
                Diagnostic::mistake(span, missing_operator(&number, name))
            }
        };
        self.errors.push(error);
        Ok(ExprKind::Error)
    }

    fn list_literal(&mut self, growable: bool) -> Parsed<ExprKind> {
        if !self.rest.iter().any(|token| token.is_punct(';')) {
            return Ok(ExprKind::List { items: self.expressions()?, growable });
        }
        let element = Box::new(self.expr()?);
        self.expect(";")?;
        Ok(if growable {
            ExprKind::VecRepeat(element, Box::new(self.expr()?))
        } else {
            ExprKind::ArrayRepeat(element, self.length(|_| false)?)
        })
    }

    fn closure(&mut self) -> Parsed<ExprKind> {
        let moves = self.eat_word("move");
        self.expect("|")?;
        let mut parameters = Vec::new();
        while !self.eat("|") {
            let pattern = self.pattern()?;
            parameters.push((pattern, self.eat(":").then(|| self.ty()).transpose()?));
            if !self.at("|") {
                self.expect(",")?;
            }
        }
        let result = self.eat("->").then(|| self.ty().map(Box::new)).transpose()?;
        Ok(ExprKind::Closure { moves, parameters, result, body: Box::new(self.expr()?) })
    }

    fn jump(&mut self, keyword: &str) -> Parsed<ExprKind> {
        self.advance(1);
        let label = if keyword == "return" { None } else { self.lifetime() };
        if keyword == "continue" {
            return Ok(ExprKind::Continue(label));
        }
        let value = if self.at_end_of_expr() { None } else { Some(Box::new(self.expr()?)) };
        Ok(if keyword == "break" { ExprKind::Break(label, value) } else { ExprKind::Return(value) })
    }

    fn path_expr(&mut self) -> Parsed<ExprKind> {
        self.eat("::");
        let mut path = vec![self.name(Expected::Expression)?];
        while self.eat("::") {
            if self.at("<") {
                // `Vector3::<f64>::zeros()` says nothing that inference does not find.
                if self
                    .rest
                    .get(1)
                    .and_then(|token| token.word())
                    .is_some_and(|word| matches!(word, "f64" | "_"))
                    && self.rest.get(2).is_some_and(|token| token.is_punct('>'))
                {
                    self.advance(3);
                    continue;
                }
                return Err(Diagnostic::mistake(self.here(), SyntaxMistake::GenericArguments));
            }
            path.push(self.name(Expected::Name)?);
        }
        let last = &path[path.len() - 1];
        if let [bang, group, ..] = self.rest
            && let (true, TokenKind::Group(delimiter, _)) = (bang.is_punct('!'), &group.kind)
        {
            self.advance(1);
            return self.nested(|p| p.inside(*delimiter, |p| p.macro_arguments(last)));
        }
        if self.at_group(Delimiter::Parenthesis) {
            return Ok(ExprKind::Call(path, self.arguments()?));
        }
        if self.struct_literals && path.len() == 1 && self.at_group(Delimiter::Brace) {
            return self.nested(|p| p.inside(Delimiter::Brace, |p| p.struct_literal(last.clone())));
        }
        Ok(ExprKind::Path(path))
    }

    fn struct_literal(&mut self, name: Name) -> Parsed<ExprKind> {
        let (mut fields, mut rest) = (Vec::new(), None);
        while !self.is_empty() && rest.is_none() {
            if self.eat("..") {
                rest = Some(Box::new(self.expr()?));
                continue;
            }
            fields.extend(self.if_enabled(Self::field_value)?);
            if !self.is_empty() {
                self.expect(",")?;
            }
        }
        Ok(ExprKind::Struct { name, fields, rest })
    }

    fn field_value(&mut self) -> Parsed<(Name, Expr)> {
        let field = self.name(Expected::Field)?;
        let value = if self.eat(":") {
            self.expr()?
        } else {
            self.finish(field.span, ExprKind::Path(vec![field.clone()]))
        };
        Ok((field, value))
    }

    fn macro_arguments(&mut self, name: &Name) -> Parsed<ExprKind> {
        match name.text.as_str() {
            "vec" => return self.list_literal(true),
            "unchecked" => {
                let ty = self.ty()?;
                if !self.eat(",") || self.is_empty() {
                    return Err(self.expected(Expected::UncheckedValue));
                }
                let trailing_comma = self.rest.last().is_some_and(|last| last.is_punct(','));
                let rust = to_stream(self.advance(self.rest.len() - usize::from(trailing_comma)));
                self.eat(",");
                return Ok(ExprKind::Unchecked(Box::new(ty), rust));
            }
            _ => {}
        }
        let Some(by) = Panic::named(&name.text) else {
            return Err(Diagnostic::mistake(name.span, SyntaxMistake::Macro(name.text.clone())));
        };
        let mut condition = by.has_condition().then(|| self.expr()).transpose()?;
        if let Some(comparison) = by.comparison()
            && let Some(left) = condition.take()
        {
            self.expect(",")?;
            let right = self.expr()?;
            condition =
                Some(self.finish(
                    left.span,
                    ExprKind::Compare(comparison, Box::new(left), Box::new(right)),
                ));
        }
        if condition.is_some() && !self.is_empty() {
            self.expect(",")?;
        }
        let message = to_stream(self.advance(self.rest.len()));
        Ok(ExprKind::Assert { by, condition: condition.map(Box::new), message })
    }
}

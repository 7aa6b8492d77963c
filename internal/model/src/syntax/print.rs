//! Syntax back to text, for messages, documentation and reports.

use std::fmt::{self, Display, Formatter};

use proc_macro2::{Delimiter, Spacing};

use super::ast::{Type, TypeKind};
use super::number::Number;
use super::tokens::{Name, Token, TokenKind};
use super::tree::{Block, Expr, ExprKind, LoopHead, Pattern, PatternKind, Statement};

/// Tokens as text, with spaces around `*` and `/` and between words.
pub fn tokens_text(tokens: &[Token]) -> String {
    let mut text = String::new();
    for token in tokens {
        match &token.kind {
            TokenKind::Word(word) | TokenKind::Literal(word) => {
                if text.ends_with(|c: char| c.is_alphanumeric() || c == '_') {
                    text.push(' ');
                }
                text.push_str(word);
            }
            TokenKind::Punct(c @ ('*' | '/'), Spacing::Alone) => text.extend([' ', *c, ' ']),
            TokenKind::Punct(c, _) => text.push(*c),
            TokenKind::Group(delimiter, inner) => {
                let (open, close) = match delimiter {
                    Delimiter::Brace => ('{', '}'),
                    Delimiter::Bracket => ('[', ']'),
                    _ => ('(', ')'),
                };
                let is_exponent = text.ends_with('^');
                let inner = tokens_text(inner);
                text.push(open);
                text.push_str(&if is_exponent { inner.replace(' ', "") } else { inner });
                text.push(close);
            }
        }
    }
    text
}

pub fn path_text(path: &[Name]) -> String {
    path.iter().map(|name| name.text.as_str()).collect::<Vec<_>>().join("::")
}

fn commas(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

/// `value` after `prefix`, or nothing.
fn optional(prefix: &str, value: Option<impl Display>) -> String {
    value.map_or_else(String::new, |value| format!("{prefix}{value}"))
}

fn mutability(mutable: bool) -> &'static str {
    if mutable { "mut " } else { "" }
}

impl Display for Name {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl Display for Number {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.value < 0.0 { "-" } else { "" }, self.digits)
    }
}

impl Display for Type {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.kind {
            TypeKind::Quantity(dimension, unit) => {
                let unit = optional(" in ", unit.as_ref().map(|unit| &unit.text));
                write!(f, "{}{unit}", dimension.as_ref().map_or("_", |d| &d.text))
            }
            TypeKind::Reference { mutable, target, .. } => {
                write!(f, "&{}{target}", mutability(*mutable))
            }
            TypeKind::Slice(element) => write!(f, "[{element}]"),
            TypeKind::Array(element, length) => write!(f, "[{element}; {}]", length.text),
            TypeKind::Tuple(parts) => write!(f, "({})", commas(parts)),
            TypeKind::Applied { name, element: None, .. } => name.fmt(f),
            TypeKind::Applied { name, element: Some(element), lengths, .. } => {
                let lengths = lengths.iter().map(|length| length.text.clone());
                write!(f, "{name}<{}>", commas([element.to_string()].into_iter().chain(lengths)))
            }
            TypeKind::Error => f.write_str("_"),
        }
    }
}

impl Display for Pattern {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.kind {
            PatternKind::Wildcard => f.write_str("_"),
            PatternKind::Binding { name, mutable } => write!(f, "{}{name}", mutability(*mutable)),
            PatternKind::Tuple(parts) => write!(f, "({})", commas(parts)),
            PatternKind::Array(parts) => write!(f, "[{}]", commas(parts)),
            PatternKind::Struct(name, fields) => {
                write!(
                    f,
                    "{name} {{ {}, .. }}",
                    commas(fields.iter().map(|(name, part)| format!("{name}: {part}")))
                )
            }
            PatternKind::Reference { mutable, target } => {
                write!(f, "&{}{target}", mutability(*mutable))
            }
            PatternKind::Some(inner) => write!(f, "Some({inner})"),
            PatternKind::None => f.write_str("None"),
            PatternKind::Bool(value) => value.fmt(f),
            PatternKind::Integers(tokens) => tokens.fmt(f),
        }
    }
}

impl Display for Statement {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Let { pattern, ty, value } => {
                write!(
                    f,
                    "let {pattern}{}{};",
                    optional(": ", ty.as_ref()),
                    optional(" = ", value.as_ref())
                )
            }
            Self::Const { name, ty, value } => write!(f, "const {name}: {ty} = {value};"),
            Self::Expr(value @ Expr { kind: ExprKind::Loop { .. } | ExprKind::If { .. }, .. }) => {
                value.fmt(f)
            }
            Self::Expr(value) => write!(f, "{value};"),
        }
    }
}

impl Block {
    /// The statements and the tail, a line each, without the braces.
    pub fn lines(&self) -> String {
        let statements = self.statements.iter().map(Statement::to_string);
        statements
            .chain(self.tail.as_ref().map(|tail| tail.to_string()))
            .collect::<Vec<_>>()
            .join("\n")
    }
}

impl Display for Block {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.lines() {
            lines if self.statements.is_empty() && !lines.contains('\n') => {
                write!(f, "{{ {lines} }}")
            }
            lines => write!(f, "{{\n    {}\n}}", lines.replace('\n', "\n    ")),
        }
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        use ExprKind as K;
        match &self.kind {
            K::Number(number) => number.fmt(f),
            K::Quantity(number, unit) => write!(f, "{number}[{}]", unit.text),
            K::Bool(value) => value.fmt(f),
            K::Text(tokens) => tokens.fmt(f),
            K::Path(path) => f.write_str(&path_text(path)),
            K::Paren(inner) => write!(f, "({inner})"),
            K::Tuple(items) => write!(f, "({})", commas(items)),
            K::List { items, growable } => {
                write!(f, "{}[{}]", if *growable { "vec!" } else { "" }, commas(items))
            }
            K::ArrayRepeat(element, length) => write!(f, "[{element}; {}]", length.text),
            K::VecRepeat(element, length) => write!(f, "vec![{element}; {length}]"),
            K::Struct { name, fields, rest } => {
                let fields = commas(fields.iter().map(|(name, value)| format!("{name}: {value}")));
                write!(f, "{name} {{ {fields}{} }}", optional(", ..", rest.as_ref()))
            }
            K::Negate(inner) => write!(f, "-{inner}"),
            K::Not(inner) => write!(f, "!{inner}"),
            K::Deref(inner) => write!(f, "*{inner}"),
            K::Borrow { mutable, target } => write!(f, "&{}{target}", mutability(*mutable)),
            K::Chain(first, rest) => {
                first.fmt(f)?;
                rest.iter().try_for_each(|(operator, operand)| {
                    write!(f, " {} {operand}", operator.symbol())
                })
            }
            K::Compare(comparison, left, right) => {
                write!(f, "{left} {} {right}", comparison.symbol())
            }
            K::Power(base, exponent) => match exponent.to_string() {
                text if text.contains(char::is_alphabetic) => write!(f, "{base}^{text}"),
                text => write!(f, "{base}^{}", text.replace(' ', "")),
            },
            K::Cast(value, ty) => write!(f, "{value} as {ty}"),
            K::Assign(operator, target, value) => {
                write!(f, "{target} {}= {value}", operator.map_or("", |op| op.symbol()))
            }
            K::Range { start, end, inclusive } => {
                let dots = if *inclusive { "..=" } else { ".." };
                write!(f, "{}{dots}{}", optional("", start.as_ref()), optional("", end.as_ref()))
            }
            K::Call(path, arguments) => write!(f, "{}({})", path_text(path), commas(arguments)),
            K::Method { receiver, name, arguments, .. } => {
                write!(f, "{receiver}.{name}({})", commas(arguments))
            }
            K::Field(owner, name) => write!(f, "{owner}.{name}"),
            K::Index(owner, index) => write!(f, "{owner}[{index}]"),
            K::Closure { parameters, body, .. } => {
                write!(f, "|{}| {body}", commas(parameters.iter().map(|p| &p.0)))
            }
            K::Block(block) => block.fmt(f),
            K::If { branches, otherwise } => {
                let branches: Vec<_> = branches
                    .iter()
                    .map(|(condition, body)| format!("if {condition} {body}"))
                    .collect();
                write!(f, "{}{}", branches.join(" else "), optional(" else ", otherwise.as_ref()))
            }
            K::Match(value, arms) => {
                let arms = arms.iter().map(|arm| {
                    format!(
                        "{}{} => {}",
                        arm.pattern,
                        optional(" if ", arm.guard.as_ref()),
                        arm.body
                    )
                });
                write!(f, "match {value} {{ {} }}", commas(arms))
            }
            K::Loop { label, head, body } => {
                label.iter().try_for_each(|label| write!(f, "'{label}: "))?;
                match &**head {
                    LoopHead::Forever => write!(f, "loop {body}"),
                    LoopHead::While(condition) => write!(f, "while {condition} {body}"),
                    LoopHead::For(pattern, items) => write!(f, "for {pattern} in {items} {body}"),
                }
            }
            K::Break(label, value) => write!(
                f,
                "break{}{}",
                optional(" '", label.as_ref()),
                optional(" ", value.as_ref())
            ),
            K::Continue(label) => write!(f, "continue{}", optional(" '", label.as_ref())),
            K::Return(value) => write!(f, "return{}", optional(" ", value.as_ref())),
            K::Assert { condition: Some(condition), .. } => write!(f, "assert!({condition})"),
            K::Assert { condition: None, message, .. } => write!(f, "panic!({message})"),
            K::Unchecked(ty, rust) => write!(f, "unchecked!({ty}, {rust})"),
            K::Probe(inner) => inner.fmt(f),
            K::Error => f.write_str(".."),
        }
    }
}

/// The text of a string literal.
pub fn unquote(literal: &str) -> String {
    let quoted = literal.trim_start_matches(['r', '#']).trim_end_matches('#');
    let inner = quoted.get(1..quoted.len().saturating_sub(1)).unwrap_or_default();
    if literal.starts_with('r') {
        return inner.to_owned();
    }
    let mut parts = inner.chars();
    let mut text = String::with_capacity(inner.len());
    while let Some(c) = parts.next() {
        text.extend(match c {
            '\\' => match parts.next() {
                Some('n') => Some('\n'),
                Some('t') => Some('\t'),
                Some('r') => Some('\r'),
                Some('0') => Some('\0'),
                Some('\n') => None,
                Some('u') => {
                    let digits: String = parts.by_ref().skip(1).take_while(|c| *c != '}').collect();
                    u32::from_str_radix(&digits, 16).ok().and_then(char::from_u32)
                }
                other => other,
            },
            _ => Some(c),
        });
    }
    text
}

//! The user's source text with a few edits made, and the brackets that they need.

use std::cell::OnceCell;
use std::collections::HashMap;

use crate::syntax::{Expr, ExprKind, Item, ItemKind, Operator, Source, Span};

#[derive(Clone)]
pub struct Edit {
    pub span: Span,
    pub change: Change,
}

#[derive(Clone)]
pub enum Change {
    /// A literal in its place.
    Literal(String),
    /// Gives a number a unit: `30[deg]`, `x * 1[deg]`.
    Attach(String),
    /// More factors: ` / 1[rev]`.
    Times(String),
    /// More terms: ` - 0[degC]`.
    Plus(String),
    /// A first term: `0[degC] + `.
    After(String),
    Cast(&'static str),
    /// Leaves a factor or a term out.
    Omit,
    /// The argument of `to_radians` or `to_degrees` with these factors, in place of the call.
    Unwrap(&'static str),
}

impl Change {
    pub fn at(self, span: Span) -> Edit {
        Edit { span, change: self }
    }
}

/// How tightly a text holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Loose,
    Sum,
    Product,
    Sign,
    Atom,
}

struct Text(String, Level);

impl Text {
    fn at(self, needed: Level) -> String {
        if self.1 < needed { format!("({})", self.0) } else { self.0 }
    }
}

/// An expression, and the one that holds it.
type Place<'p> = (&'p Expr, Option<&'p Expr>);

/// The syntax of each checked expression, by its span.
pub struct Sources<'p> {
    source: &'p Source,
    index: OnceCell<HashMap<(u32, u32), Place<'p>>>,
}

impl<'p> Sources<'p> {
    pub fn new(source: &'p Source) -> Self {
        Self { source, index: OnceCell::new() }
    }

    fn place(&self, span: Span) -> Option<Place<'p>> {
        let index = self.index.get_or_init(|| {
            let mut index = HashMap::new();
            let mut pending: Vec<Place> =
                self.source.items.iter().flat_map(roots).map(|root| (root, None)).collect();
            while let Some((source, parent)) = pending.pop() {
                index.insert((source.span.start, source.span.end), (source, parent));
                pending.extend(source.children().into_iter().map(|child| (child, Some(source))));
            }
            index
        });
        index.get(&(span.start, span.end)).copied()
    }

    pub fn get(&self, span: Span) -> Option<&'p Expr> {
        Some(self.place(span)?.0)
    }

    fn parent(&self, source: &Expr) -> Option<&'p Expr> {
        self.place(source.span)?.1
    }

    /// The expression that holds the one at `span`, past any brackets.
    fn around(&self, span: Span) -> Option<&'p Expr> {
        let parent = self.place(span)?.1?;
        if matches!(parent.kind, ExprKind::Paren(_)) {
            self.around(parent.span)
        } else {
            Some(parent)
        }
    }

    pub fn is_term(&self, span: Span) -> bool {
        self.around(span).is_some_and(|parent| level_of(parent) == Level::Sum)
    }

    pub fn is_factor(&self, span: Span) -> bool {
        self.around(span).is_some_and(|parent| level_of(parent) == Level::Product)
    }

    /// The call of which the expression at `span` is an argument or the receiver.
    pub fn call_around(&self, span: Span) -> Option<Span> {
        let parent = self.around(span)?;
        matches!(parent.kind, ExprKind::Call(..) | ExprKind::Method { .. }).then_some(parent.span)
    }

    /// The smallest expression in which all of `edits` can be shown.
    pub fn site_of<'e>(&self, edits: impl IntoIterator<Item = &'e Edit>) -> Option<&'p Expr> {
        let mut found: Option<&Expr> = None;
        for edit in edits {
            let mut site = self.get(edit.span)?;
            if matches!(edit.change, Change::Omit) {
                site = self.chain_around(site).unwrap_or(site);
            }
            while found.is_some_and(|earlier| !site.span.contains(earlier.span)) {
                site = self.parent(site).filter(|parent| is_rewritable(parent))?;
            }
            // The earlier edits must be within reach as well.
            let mut inner = found.unwrap_or(site);
            while !inner.span.coincides(site.span) {
                inner = self.parent(inner).filter(|parent| is_rewritable(parent))?;
            }
            found = Some(site);
        }
        found
    }

    /// The sum or product of which `source` is an operand, past any that has only constants.
    fn chain_around(&self, source: &'p Expr) -> Option<&'p Expr> {
        let parent = self.parent(source)?;
        match &parent.kind {
            ExprKind::Paren(_) => self.chain_around(parent),
            ExprKind::Chain(..) if parent.children().into_iter().all(is_plain_number) => {
                self.chain_around(parent).or(Some(parent))
            }
            ExprKind::Chain(..) => Some(parent),
            _ => None,
        }
    }

    /// Text that can stand in the place of `site`.
    pub fn edited(&self, site: &Expr, edits: &[Edit]) -> String {
        let needed = self.parent(site).map_or(Level::Loose, |parent| needed_in(parent, site));
        match rewritten(site, edits) {
            Some(text) if text.1 < level_of(site) => text.at(needed),
            Some(text) => text.0,
            None => "1".into(),
        }
    }
}

fn roots(item: &Item) -> Vec<&Expr> {
    match &item.kind {
        ItemKind::Function(function) => function.body.children(),
        ItemKind::Const(_, value) => vec![value],
        ItemKind::Impl(_, members) => members.iter().flat_map(roots).collect(),
        _ => Vec::new(),
    }
}

fn is_plain_number(source: &Expr) -> bool {
    match &source.kind {
        ExprKind::Number(_) => true,
        ExprKind::Path(path) => matches!(path[path.len() - 1].bare(), "PI" | "TAU"),
        _ => false,
    }
}

fn is_rewritable(source: &Expr) -> bool {
    use ExprKind as K;
    matches!(source.kind, K::Chain(..) | K::Paren(_) | K::Negate(_) | K::Power(..) | K::Call(..))
        || matches!(source.kind, K::Method { turbofish: None, .. })
}

fn level_of(source: &Expr) -> Level {
    use ExprKind as K;
    match &source.kind {
        K::Chain(_, rest) if rest[0].0.is_additive() => Level::Sum,
        K::Chain(_, rest) if !matches!(rest[0].0, Operator::And | Operator::Or) => Level::Product,
        K::Negate(_) | K::Deref(_) | K::Power(..) => Level::Sign,
        K::Quantity(number, _) if number.value < 0.0 => Level::Sign,
        K::Number(_) | K::Quantity(..) | K::Path(_) | K::Paren(_) | K::List { .. } => Level::Atom,
        K::Call(..) | K::Method { .. } | K::Field(..) | K::Index(..) | K::Unchecked(..) => {
            Level::Atom
        }
        _ => Level::Loose,
    }
}

/// The level that `child` needs, to stand in `parent` without brackets.
fn needed_in(parent: &Expr, child: &Expr) -> Level {
    use ExprKind as K;
    match &parent.kind {
        K::Chain(first, _) if first.span.coincides(child.span) => level_of(parent),
        K::Chain(_, rest) if rest[0].0.is_additive() => Level::Product,
        K::Chain(..) | K::Negate(_) | K::Deref(_) | K::Borrow { .. } | K::Cast(..) => Level::Sign,
        K::Compare(..) => Level::Sum,
        K::Power(..) | K::Field(..) => Level::Atom,
        K::Method { receiver, .. } if receiver.span.coincides(child.span) => Level::Atom,
        _ => Level::Loose,
    }
}

/// `None` if nothing is left of it.
fn rewritten(source: &Expr, edits: &[Edit]) -> Option<Text> {
    let mut text = with_parts_rewritten(source, edits);
    for edit in edits.iter().filter(|edit| edit.span.coincides(source.span)) {
        let inner = text?;
        text = Some(match &edit.change {
            Change::Omit => return None,
            Change::Literal(literal) => Text(literal.clone(), inner.1),
            Change::Attach(unit) if is_literal(source) => {
                Text(format!("{}[{unit}]", inner.0), inner.1)
            }
            Change::Attach(unit) => {
                Text(format!("{} * 1[{unit}]", inner.at(Level::Product)), Level::Product)
            }
            Change::Times(factors) => Text(inner.at(Level::Product) + factors, Level::Product),
            Change::Plus(terms) => Text(inner.at(Level::Sum) + terms, Level::Sum),
            Change::After(term) => Text(format!("{term}{}", inner.at(Level::Product)), Level::Sum),
            Change::Cast(ty) => Text(format!("{} as {ty}", inner.at(Level::Sign)), Level::Loose),
            Change::Unwrap(factors) => unwrapped(source, factors, edits),
        });
    }
    text
}

/// Whether a unit in brackets can follow it.
pub fn is_literal(source: &Expr) -> bool {
    match &source.kind {
        ExprKind::Negate(inner) => matches!(inner.kind, ExprKind::Number(_)),
        kind => matches!(kind, ExprKind::Number(_)),
    }
}

fn unwrapped(call: &Expr, factors: &str, edits: &[Edit]) -> Text {
    // A function's name, as in `.map(f64::to_radians)`, has no argument to show.
    let Some(argument) = call.children().pop() else {
        return Text(format!("|angle| angle{factors}"), Level::Loose);
    };
    let text = rewritten(argument.without_parentheses(), edits).unwrap_or_else(one);
    if factors.is_empty() { text } else { Text(text.at(Level::Product) + factors, Level::Product) }
}

fn one() -> Text {
    Text("1".into(), Level::Atom)
}

fn with_parts_rewritten(source: &Expr, edits: &[Edit]) -> Option<Text> {
    let is_inside =
        |edit: &Edit| source.span.contains(edit.span) && !edit.span.coincides(source.span);
    if !edits.iter().any(is_inside) {
        return Some(Text(source.to_string(), level_of(source)));
    }
    let placed = |text: Text, child: &Expr| {
        if text.1 < level_of(child) { text.at(needed_in(source, child)) } else { text.0 }
    };
    let part = |child: &Expr| placed(rewritten(child, edits).unwrap_or_else(one), child);
    let list = |arguments: &[Expr]| arguments.iter().map(part).collect::<Vec<_>>().join(", ");
    let text = match &source.kind {
        ExprKind::Paren(inner) => match rewritten(inner, edits)? {
            Text(text, Level::Atom) => text,
            Text(text, _) => format!("({text})"),
        },
        ExprKind::Negate(inner) => format!("-{}", part(inner)),
        ExprKind::Power(base, exponent) => format!("{}^{}", part(base), part(exponent)),
        ExprKind::Call(path, arguments) => {
            format!("{}({})", crate::syntax::path_text(path), list(arguments))
        }
        ExprKind::Method { receiver, name, arguments, .. } => {
            format!("{}.{name}({})", part(receiver), list(arguments))
        }
        ExprKind::Chain(first, rest) => {
            let identity = if rest[0].0.is_additive() { Operator::Add } else { Operator::Multiply };
            let others = rest.iter().map(|(operator, operand)| (*operator, operand));
            let mut kept = Vec::new();
            for (operator, operand) in [(identity, &**first)].into_iter().chain(others) {
                kept.extend(rewritten(operand, edits).map(|text| (operator, text, operand)));
            }
            if kept.is_empty() || (kept.len() == 1 && kept[0].0 == identity) {
                return kept.pop().map(|(_, text, _)| text);
            }
            let mut whole = String::new();
            for (operator, text, operand) in kept {
                match (whole.is_empty(), operator) {
                    (true, Operator::Divide) => whole += "1 / ",
                    (true, Operator::Subtract) => whole += "-",
                    (true, _) => {}
                    (false, _) => whole += &format!(" {} ", operator.symbol()),
                }
                whole += &placed(text, operand);
            }
            whole
        }
        _ => source.to_string(),
    };
    Some(Text(text, level_of(source)))
}

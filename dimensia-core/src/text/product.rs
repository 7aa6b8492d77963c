//! The grammar that units and dimensions share: products, quotients and powers of names.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::lexer::{Symbol, Token, rational, tokens};
use super::quoted;
use crate::{Overflow, QuantityError, QuantityErrorKind, Rational};

const MAX_DEPTH: usize = 32;
/// The most words in one name, as in `pounds force per square foot`.
const MAX_WORDS: usize = 5;

/// What the grammar builds.
pub(super) trait Product: Sized {
    const NOUN: &str;
    const ONE: Self;

    fn named(name: &str) -> Result<Self, QuantityError>;

    /// Whether several words, joined by underscores, are to be read as one name.
    fn is_phrase(joined: &str) -> bool;

    fn times_power(&self, other: &Self, power: Rational) -> Result<Self, Overflow>;
}

pub(super) fn parse<P: Product>(text: &str) -> Result<P, QuantityError> {
    if text.is_empty() {
        return Err(QuantityError::syntax(format!("the {} is empty", P::NOUN))
            .with_help("write `1` for a pure number"));
    }
    let mut parser = Parser { text, noun: P::NOUN, tokens: tokens(text)?, at: 0, depth: 0 };
    let product = parser.quotient()?;
    match parser.peek() {
        None => Ok(product),
        Some(_) => Err(parser.unexpected()),
    }
}

struct Parser<'a> {
    text: &'a str,
    noun: &'static str,
    tokens: Vec<Token<'a>>,
    at: usize,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn peek(&self) -> Option<Token<'a>> {
        self.tokens.get(self.at).copied()
    }

    fn eat_if(&mut self, wanted: impl FnOnce(Token) -> bool) -> bool {
        let found = self.peek().is_some_and(wanted);
        self.at += usize::from(found);
        found
    }

    fn eat(&mut self, symbol: Symbol) -> bool {
        self.eat_if(|token| token.symbol == symbol)
    }

    fn expect(&mut self, symbol: Symbol) -> Result<(), QuantityError> {
        if self.eat(symbol) { Ok(()) } else { Err(self.unexpected()) }
    }

    /// The text from the token at `first` to the last one read.
    fn read_since(&self, first: usize) -> &'a str {
        match self.tokens[first..self.at] {
            [only] => only.text,
            [first, .., last] => &self.text[first.start..last.start + last.text.len()],
            [] => "",
        }
    }

    fn at_division<P: Product>(&self) -> bool {
        self.peek().is_some_and(divides) && self.phrase::<P>().is_none()
    }

    /// Reads a `*`, or sees that another factor follows without one.
    fn more_factors<P: Product>(&mut self) -> bool {
        let starts = |t: Token| matches!(t.symbol, Symbol::Name | Symbol::Open | Symbol::Root);
        self.eat(Symbol::Times) || (self.peek().is_some_and(starts) && !self.at_division::<P>())
    }

    fn quotient<P: Product>(&mut self) -> Result<P, QuantityError> {
        let first = self.at;
        let mut product = if self.at_division::<P>() { P::ONE } else { self.power()? };
        while self.more_factors::<P>() {
            product = product.times_power(&self.power()?, Rational::ONE)?;
        }
        while self.at_division::<P>() {
            let (above, slash) = (self.read_since(first), self.at);
            self.at += 1;
            product = product.times_power(&self.power()?, -Rational::ONE)?;
            let below = self.read_since(slash + 1);
            if self.more_factors::<P>() {
                let next = self.at;
                self.power::<P>()?;
                return Err(ambiguous(self.read_since(first), above, below, self.read_since(next)));
            }
        }
        Ok(product)
    }

    fn power<P: Product>(&mut self) -> Result<P, QuantityError> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            let message = format!("the {} is nested more than {MAX_DEPTH} deep", self.noun);
            return Err(QuantityError::new(QuantityErrorKind::TooLong, message));
        }
        let (base, exponent) = match self.peek().and_then(|token| leading_power(token.text)) {
            Some(exponent) => {
                self.at += 1;
                (self.power()?, Some(exponent))
            }
            None => (self.atom()?, self.exponent()?),
        };
        self.depth -= 1;
        Ok(match exponent {
            Some(exponent) if exponent != Rational::ONE => P::ONE.times_power(&base, exponent)?,
            _ => base,
        })
    }

    fn atom<P: Product>(&mut self) -> Result<P, QuantityError> {
        if self.eat_if(|token| token.text == "1") {
            return Ok(P::ONE);
        }
        if self.eat(Symbol::Open) {
            let inner = self.quotient()?;
            return self.expect(Symbol::Close).map(|()| inner);
        }
        if let Some((joined, words)) = self.phrase::<P>() {
            self.at += words;
            return P::named(&joined);
        }
        self.expect(Symbol::Name)?;
        P::named(self.read_since(self.at - 1))
    }

    /// The longest name of several words that starts here, and how many they are.
    fn phrase<P: Product>(&self) -> Option<(String, usize)> {
        let ahead = &self.tokens[self.at..];
        let names = ahead.iter().take(MAX_WORDS).take_while(|token| token.symbol == Symbol::Name);
        let words: Vec<_> = names.map(|token| token.text).collect();
        let before = self.tokens[..self.at].last();
        let bound_before = before.is_some_and(|t| divides(*t) || leading_power(t.text).is_some());
        (2..=words.len()).rev().find_map(|count| {
            let after = ahead.get(count);
            let bound_after =
                after.is_some_and(|t| t.symbol == Symbol::Caret || trailing_power(*t).is_some());
            let joined = words[..count].join("_");
            // `square feet per second` and `feet per second squared` are not a speed squared.
            let splits = (bound_before || bound_after) && joined.contains("_per_");
            (!splits && P::is_phrase(&joined)).then_some((joined, count))
        })
    }

    fn exponent(&mut self) -> Result<Option<Rational>, QuantityError> {
        if let Some(exponent) = self.peek().and_then(trailing_power) {
            self.at += 1;
            return Ok(Some(exponent));
        }
        if !self.eat(Symbol::Caret) {
            return Ok(None);
        }
        let negative = self.sign();
        let magnitude = if self.eat(Symbol::Open) { self.fraction()? } else { self.number()? };
        Ok(Some(if negative { -magnitude } else { magnitude }))
    }

    /// `-1/2)`.
    fn fraction(&mut self) -> Result<Rational, QuantityError> {
        let negative = self.sign();
        let mut value = self.number()?;
        if self.eat(Symbol::Slash) {
            let denominator = self.number()?;
            if denominator.is_zero() {
                return Err(QuantityError::syntax("an exponent divides by zero"));
            }
            value = value.try_div(denominator)?;
        }
        self.expect(Symbol::Close)?;
        Ok(if negative { -value } else { value })
    }

    fn sign(&mut self) -> bool {
        !self.eat(Symbol::Plus) && self.eat(Symbol::Minus)
    }

    fn number(&mut self) -> Result<Rational, QuantityError> {
        self.expect(Symbol::Number)?;
        Ok(rational(self.read_since(self.at - 1))?)
    }

    fn unexpected(&self) -> QuantityError {
        let (noun, whole) = (self.noun, quoted(self.text));
        let Some(token) = self.peek() else {
            let count = |symbol| self.tokens.iter().filter(|token| token.symbol == symbol).count();
            let unclosed = count(Symbol::Open) > count(Symbol::Close);
            let fault = if unclosed { "has an unclosed parenthesis" } else { "is incomplete" };
            return QuantityError::syntax(format!("the {noun} {whole} {fault}"));
        };
        let message = format!("unexpected {} in the {noun} {whole}", quoted(token.text));
        match token.symbol {
            Symbol::Number => QuantityError::syntax(message).with_help(
                "write a value as one decimal number, and a fractional power as in `^(1/2)`",
            ),
            _ => QuantityError::syntax(message),
        }
    }
}

fn divides(token: Token) -> bool {
    token.symbol == Symbol::Slash || token.text == "per"
}

fn leading_power(word: &str) -> Option<Rational> {
    match word {
        "square" | "sq" => Some(Rational::integer(2)),
        "cubic" | "cu" => Some(Rational::integer(3)),
        "√" | "sqrt" => Some(Rational::HALF),
        _ => None,
    }
}

fn trailing_power(token: Token) -> Option<Rational> {
    match (token.symbol, token.text) {
        (Symbol::Raised(exponent), _) => Some(exponent),
        (_, "squared") => Some(Rational::integer(2)),
        (_, "cubed") => Some(Rational::integer(3)),
        _ => None,
    }
}

/// The error for `above/below*next`.
fn ambiguous(whole: &str, above: &str, below: &str, next: &str) -> QuantityError {
    let message =
        format!("{} is ambiguous: {} may divide or multiply", quoted(whole), quoted(next));
    let (divides, multiplies) = match above {
        "" | "1" => (format!("1/({below}*{next})"), format!("{next}/{below}")),
        _ => (format!("{above}/({below}*{next})"), format!("{above}*{next}/{below}")),
    };
    QuantityError::new(QuantityErrorKind::Ambiguous, message).with_help(format!(
        "write {} or {}",
        quoted(&divides),
        quoted(&multiplies)
    ))
}

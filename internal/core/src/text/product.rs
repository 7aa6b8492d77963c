//! The grammar that units and dimensions share: products, quotients and powers of names.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::lexer::{Symbol, Token, rational, tokens};
use super::quoted;
use crate::{Overflow, QuantityError, QuantityErrorKind, Rational, Scale};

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

    /// `count` of this as one factor, if there is such a thing.
    fn counted(&self, count: &Scale) -> Option<Result<Self, QuantityError>>;

    /// Refuses what the grammar would read, but not as it was meant.
    fn screen(tokens: &[Token]) -> Result<(), QuantityError>;
}

pub(super) fn parse<P: Product>(text: &str) -> Result<P, QuantityError> {
    if text.is_empty() {
        return Err(QuantityError::syntax(format!("the {} is empty", P::NOUN))
            .with_help("write `1` for a pure number"));
    }
    let mut parser = Parser { text, noun: P::NOUN, tokens: tokens(text)?, at: 0, depth: 0 };
    P::screen(&parser.tokens)?;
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
        let mut product = match self.peek() {
            _ if self.at_division::<P>() => P::ONE,
            Some(token) if token.symbol == Symbol::Number && self.may_open_with_count() => {
                self.counted()?
            }
            _ => self.power()?,
        };
        while self.more_factors::<P>() {
            product = product.times_power(&self.power()?, Rational::ONE)?;
        }
        while self.at_division::<P>() {
            let (above, slash) = (self.read_since(first), self.at);
            self.at += 1;
            let divisor =
                if self.may_divide_by_count(first) { self.counted()? } else { self.power()? };
            product = product.times_power(&divisor, -Rational::ONE)?;
            let below = self.read_since(slash + 1);
            if self.more_factors::<P>() {
                let next = self.at;
                self.power::<P>()?;
                return Err(ambiguous(self.read_since(first), above, below, self.read_since(next)));
            }
        }
        Ok(product)
    }

    /// Whether a number here counts the unit after it, as in `L/(100 km)`. In `5 m (16 ft)` the
    /// bracket holds no factor.
    fn may_open_with_count(&self) -> bool {
        match self.tokens[..self.at] {
            [] => false,
            [.., before, _] => {
                matches!(before.symbol, Symbol::Times | Symbol::Open) || divides(before)
            }
            [_] => true,
        }
    }

    /// The same after a division, as in `mg/24h`. In `1/2 in` and `Hz^1/2 m` it is a fraction.
    fn may_divide_by_count(&self, first: usize) -> bool {
        let Some(number) = self.peek().filter(|token| token.symbol == Symbol::Number) else {
            return false;
        };
        match self.tokens[first..self.at] {
            [.., division] if division.text == "per" => true,
            [.., before, _] if matches!(before.symbol, Symbol::Name | Symbol::Close) => true,
            [_, .., _, _] => number.text.len() > 1,
            _ => false,
        }
    }

    /// A number and the unit that it counts.
    fn counted<P: Product>(&mut self) -> Result<P, QuantityError> {
        let number = self.at;
        let starts_a_unit =
            |t: &Token| matches!(t.symbol, Symbol::Name | Symbol::Open) && !divides(*t);
        let count = Scale::from_decimal(self.tokens[number].text);
        let Some(count) = count.filter(|_| self.tokens.get(number + 1).is_some_and(starts_a_unit))
        else {
            return self.power();
        };
        self.at += 1;
        self.power::<P>()?.counted(&count).unwrap_or_else(|| {
            self.at = number;
            Err(self.unexpected())
        })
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
        if let Some((joined, words)) = self.phrase::<P>().or_else(|| self.turning_rate::<P>()) {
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
            let bound_after = has_exponent(&ahead[count..]);
            let joined = words[..count].join("_");
            // `square feet per second` and `feet per second squared` are not a speed squared.
            let splits = (bound_before || bound_after) && joined.contains("_per_");
            (!splits && P::is_phrase(&joined)).then_some((joined, count))
        })
    }

    /// `r/min`, the standard spelling of `rpm`, and how many tokens it is.
    fn turning_rate<P: Product>(&self) -> Option<(String, usize)> {
        let (before, ahead) = self.tokens.split_at(self.at);
        let per_one = Symbol::Raised(-Rational::ONE);
        let (time, length) = match *ahead {
            _ if ahead.first()?.text != "r" || before.last().is_some_and(|t| divides(*t)) => {
                return None;
            }
            [_, slash, time, ..] if divides(slash) => (time, 3),
            [_, time, power, ..] if power.symbol == per_one => (time, 3),
            [_, times, time, power, ..]
                if (times.symbol, power.symbol) == (Symbol::Times, per_one) =>
            {
                (time, 4)
            }
            _ => return None,
        };
        let name = match time.text {
            "min" | "minute" => "rpm",
            "s" | "sec" | "second" => "rps",
            _ => return None,
        };
        (!has_exponent(&ahead[length..]) && P::is_phrase(name)).then(|| (name.into(), length))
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
        if self.peek().is_some_and(|token| token.text.contains(['e', 'E'])) {
            return Err(self.unexpected());
        }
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

/// Whether the tokens after a factor raise it to a power.
pub(super) fn has_exponent(after: &[Token]) -> bool {
    after.first().is_some_and(|t| t.symbol == Symbol::Caret || trailing_power(*t).is_some())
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

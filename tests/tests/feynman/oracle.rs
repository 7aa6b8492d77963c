//! A numeric test of homogeneity that shares no code with the checker.

use crate::equations::Equation;

/// Numbers, names and single symbols.
pub fn words(text: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut continues = false;
    for c in text.chars() {
        let is_word = c.is_alphanumeric() || c == '_';
        match words.last_mut() {
            Some(last) if is_word && continues => last.push(c),
            _ if c.is_whitespace() => {}
            _ => words.push(c.into()),
        }
        continues = is_word;
    }
    words
}

/// Gives the value of a name, which stands at this position among the words.
type Values<'a> = &'a dyn Fn(&str, usize) -> f64;

struct Interpreter<'a> {
    words: &'a [String],
    at: usize,
    values: Values<'a>,
}

impl Interpreter<'_> {
    fn eat(&mut self, word: &str) -> bool {
        let found = self.words.get(self.at).is_some_and(|next| next == word);
        self.at += usize::from(found);
        found
    }

    fn sum(&mut self) -> f64 {
        let mut total = self.product();
        loop {
            match () {
                () if self.eat("+") => total += self.product(),
                () if self.eat("-") => total -= self.product(),
                () => return total,
            }
        }
    }

    fn product(&mut self) -> f64 {
        let mut total = self.power();
        loop {
            match () {
                () if self.eat("*") => total *= self.power(),
                () if self.eat("/") => total /= self.power(),
                () => return total,
            }
        }
    }

    fn power(&mut self) -> f64 {
        if self.eat("-") {
            return -self.power();
        }
        let base = self.atom();
        if self.eat("^") { base.powf(self.power()) } else { base }
    }

    fn atom(&mut self) -> f64 {
        self.at += 1;
        match self.words[self.at - 1].as_str() {
            "(" => (self.sum(), self.eat(")")).0,
            "PI" => std::f64::consts::PI,
            // Magnitudes scale as the values do, and keep a slip's result real.
            "sqrt" => self.atom().abs().sqrt(),
            "ln" => self.atom().abs().ln(),
            "exp" => self.atom().exp(),
            "sin" => self.atom().sin(),
            "cos" => self.atom().cos(),
            word => word.parse().unwrap_or_else(|_| (self.values)(word, self.at - 1)),
        }
    }
}

pub fn evaluate(words: &[String], values: Values) -> f64 {
    let mut interpreter = Interpreter { words, at: 0, values };
    let value = interpreter.sum();
    assert_eq!(interpreter.at, words.len(), "{words:?}");
    value
}

/// What a number of this dimension is multiplied by when the base units are divided by primes.
fn factor(dimension: &str) -> f64 {
    let primes = [("L", 2.0), ("M", 3.0), ("T", 5.0), ("I", 7.0), ("Theta", 11.0)];
    evaluate(&words(dimension), &|name, _| {
        primes.iter().find(|(base, _)| *base == name).expect(name).1
    })
}

/// Whether `formula` gives the same physical result in both systems of units. Each use of a
/// variable has a value of its own, so that no `x - x` can hide a term.
pub fn is_homogeneous(equation: &Equation, formula: &[String]) -> bool {
    let factor_of = |name: &str| {
        factor(equation.parameters.iter().find(|(known, _)| *known == name).expect(name).1)
    };
    [0.618_034, 0.414_214, 0.732_051].into_iter().all(|step: f64| {
        let value = |position: usize| 0.8 + 0.5 * (step * (position + 1) as f64).fract();
        let before = evaluate(formula, &|_, position| value(position)) * factor(equation.result);
        let after = evaluate(formula, &|name, position| value(position) * factor_of(name));
        before == after || (after - before).abs() < 1e-9 * before.abs()
    })
}

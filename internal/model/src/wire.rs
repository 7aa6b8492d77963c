//! Words separated by spaces, and text prefixed by its length.

use std::fmt::{Display, Write};
use std::str::FromStr;

#[derive(Default)]
pub struct Out(pub String);

impl Out {
    pub fn word(&mut self, word: impl Display) -> &mut Self {
        // Writing to a `String` cannot fail.
        let _ = write!(self.0, "{word} ");
        self
    }

    pub fn text(&mut self, text: &str) -> &mut Self {
        self.word(text.len()).word(text)
    }

    /// A word, or `-` for none.
    pub fn optional(&mut self, word: Option<impl Display>) -> &mut Self {
        match word {
            Some(word) => self.word(word),
            None => self.word('-'),
        }
    }
}

pub struct In<'t>(pub &'t str);

impl<'t> In<'t> {
    pub fn word(&mut self) -> Option<&'t str> {
        let (word, rest) = self.0.split_once(' ')?;
        self.0 = rest;
        Some(word)
    }

    pub fn parse<T: FromStr>(&mut self) -> Option<T> {
        self.word()?.parse().ok()
    }

    pub fn text(&mut self) -> Option<&'t str> {
        let length = self.parse()?;
        let (text, rest) = self.0.split_at_checked(length)?;
        self.0 = rest.strip_prefix(' ')?;
        Some(text)
    }

    /// The next word, unless it is `-`.
    pub fn optional(&mut self) -> Option<&'t str> {
        self.word().filter(|word| *word != "-")
    }

    /// A count, and that many items.
    pub fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let mut items = Vec::new();
        for _ in 0..self.parse::<usize>()? {
            items.push(item(self)?);
        }
        Some(items)
    }
}

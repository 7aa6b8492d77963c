//! Equations between terms, solved one at a time.

use dimensia_units::{Overflow, Rational};

use crate::{Group, Term, Unknown};

/// What has been learnt about some unknowns.
#[derive(Clone, Debug, Default)]
pub struct Solver<K> {
    values: Vec<Option<Term<K>>>,
}

/// What an equation came to.
#[derive(Clone, Debug, PartialEq)]
pub enum Outcome<K> {
    /// It decided this unknown.
    Solved(Unknown),
    /// It had no unknown left, and holds only if this quotient of its sides is the identity.
    Remains(K),
}

impl<K: Group> Solver<K> {
    /// A new unknown, as a term.
    pub fn fresh(&mut self) -> Term<K> {
        self.values.push(None);
        let unknown = Unknown(self.values.len() - 1);
        Term { known: K::default(), unknowns: vec![(unknown, Rational::ONE)] }
    }

    /// What `unknown` was solved to, in terms of older unknowns.
    pub fn value(&self, unknown: Unknown) -> Option<&Term<K>> {
        self.values[unknown.0].as_ref()
    }

    /// As [`value`](Self::value), to note beside it how it was found.
    pub fn known_part_mut(&mut self, unknown: Unknown) -> Option<&mut K> {
        self.values[unknown.0].as_mut().map(|value| &mut value.known)
    }

    /// `term` with unsolved unknowns only.
    ///
    /// # Errors
    ///
    /// If an exponent grows past 64 bits.
    pub fn resolve(&self, term: &Term<K>) -> Result<Term<K>, Overflow> {
        let mut term = term.clone();
        // The newest unknown is always the one solved for, so going newest first visits each once.
        while let Some((unknown, exponent, value)) = self.newest_solved(&term) {
            term.unknowns.retain(|entry| entry.0 != unknown);
            term = term.times(value, exponent)?;
        }
        Ok(term)
    }

    fn newest_solved(&self, term: &Term<K>) -> Option<(Unknown, Rational, &Term<K>)> {
        let unknowns = term.unknowns.iter();
        unknowns
            .filter_map(|&(unknown, exponent)| Some((unknown, exponent, self.value(unknown)?)))
            .max_by_key(|solved| solved.0)
    }

    /// Makes two terms equal, if either has an unknown by which to.
    ///
    /// ```
    /// use dimensia_units::{Dimension, Rational};
    /// use dimensia_model::Solver;
    ///
    /// let mut solver = Solver::<Dimension>::default();
    /// let side = solver.fresh();
    /// let area = Dimension::LENGTH.try_mul(&Dimension::LENGTH)?;
    /// solver.equate(&side.pow(Rational::integer(2))?, &area.into())?;
    /// assert_eq!(solver.resolve(&side)?, Dimension::LENGTH.into());
    /// # Ok::<(), dimensia_units::Overflow>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If an exponent grows past 64 bits.
    pub fn equate(&mut self, a: &Term<K>, b: &Term<K>) -> Result<Outcome<K>, Overflow> {
        let mut quotient = self.resolve(a)?.times(&self.resolve(b)?, -Rational::ONE)?;
        let Some(&(unknown, exponent)) = quotient.unknowns.iter().max_by_key(|entry| entry.0)
        else {
            return Ok(Outcome::Remains(quotient.known));
        };
        quotient.unknowns.retain(|entry| entry.0 != unknown);
        self.values[unknown.0] = Some(quotient.pow((-Rational::ONE).try_div(exponent)?)?);
        Ok(Outcome::Solved(unknown))
    }
}

//! The basis that a textbook would print.
//!
//! Candidates are offered in order of merit, and each is taken if it is independent of those
//! before it: the user's groups, the common known numbers, ratios of like variables, the rarer
//! known numbers, and last the simplest products that a search finds.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use super::elimination::{Reduced, Span};
use super::known::{COMMON, RARE, Recogniser};
use super::problem::Row;
use super::simplify::simple_groups;
use dimensia_units::{Dimension, Overflow, Rational};

/// The roles that the variables play in the choice.
pub(super) struct Plan<'a> {
    recogniser: &'a Recogniser,
    reduced: Reduced,
    /// The variable that stands in the first group alone.
    anchor: usize,
    anchor_is_found: bool,
    /// For each variable, the one of its dimension that it is measured against; maybe itself.
    references: Vec<usize>,
    dimensionless: Vec<bool>,
}

impl<'a> Plan<'a> {
    pub fn new(
        dimensions: &[&Dimension],
        found: Option<usize>,
        recogniser: &'a Recogniser,
    ) -> Result<Self, Overflow> {
        let mut anchor = found.unwrap_or(0);
        let mut order: Vec<usize> = (0..dimensions.len()).collect();
        order.sort_by_key(|&i| (i == anchor, recogniser.place_as_repeating(i)));
        let mut reduced = Reduced::new(dimensions, order.iter().copied())?;
        if found.is_none()
            && reduced.is_isolated(anchor)
            && let Some(first_used) = (0..dimensions.len()).find(|&i| !reduced.is_isolated(i))
        {
            anchor = first_used;
            order.sort_by_key(|&i| i == anchor);
            reduced = Reduced::new(dimensions, order.iter().copied())?;
        }
        let mut first_of_its_kind = BTreeMap::new();
        let mut references = vec![0; dimensions.len()];
        for i in order {
            references[i] = *first_of_its_kind.entry(dimensions[i]).or_insert(i);
        }
        let dimensionless = dimensions.iter().map(|d| d.is_dimensionless()).collect();
        Ok(Self {
            recogniser,
            reduced,
            anchor,
            anchor_is_found: found.is_some(),
            references,
            dimensionless,
        })
    }

    pub fn reduced(&self) -> &Reduced {
        &self.reduced
    }

    /// The basis, with the independent `wishes` in it.
    pub fn basis(&self, wishes: &[Row]) -> Result<Vec<Row>, Overflow> {
        let count = self.references.len() - self.reduced.rank();
        let mut choice = Choice { rows: Vec::new(), span: Span::new(), anchor: self.anchor, count };
        for wish in wishes {
            choice.span.extend(&wish.exponents)?;
            choice.rows.push(wish.clone());
        }
        choice.offer(|| Ok(self.recogniser.candidates(COMMON, self.anchor)))?;
        choice.offer(|| Ok(self.recogniser.of_the_liquid(self.anchor)))?;
        choice.offer(|| Ok(self.ratios()))?;
        choice.offer(|| Ok(self.recogniser.candidates(RARE, self.anchor)))?;
        choice.offer(|| self.simple_products())?;

        let mut rows = choice.rows;
        for row in rows.iter_mut().filter(|row| row.name.is_none()) {
            self.orient(&mut row.exponents);
        }
        if let Some(at) = rows.iter().position(|row| !row.exponents[self.anchor].is_zero()) {
            rows[..=at].rotate_right(1);
        }
        Ok(rows)
    }

    /// Each dimensionless variable, and each other over its reference.
    fn ratios(&self) -> Vec<Vec<Rational>> {
        let mut ratios = Vec::new();
        for (i, &reference) in self.references.iter().enumerate() {
            if self.dimensionless[i] || reference != i {
                let mut ratio = vec![Rational::ZERO; self.references.len()];
                if !self.dimensionless[i] {
                    ratio[reference] = -Rational::ONE;
                }
                ratio[i] = Rational::ONE;
                ratios.push(ratio);
            }
        }
        ratios
    }

    /// Groups that complete the ratios to a basis.
    fn simple_products(&self) -> Result<Vec<Vec<Rational>>, Overflow> {
        let has_no_ratio = |&i: &usize| self.references[i] == i && !self.dimensionless[i];
        let columns: Vec<usize> = self.reduced.free_columns().filter(has_no_ratio).collect();
        let reluctance =
            (0..self.references.len()).map(|i| self.recogniser.reluctance_to_repeat(i));
        simple_groups(&self.reduced, &columns, self.anchor, &reluctance.collect::<Vec<_>>())
    }

    /// Puts a found variable on top. Otherwise a known number stands the usual way up, and any
    /// other group has the anchor on top.
    fn orient(&self, group: &mut [Rational]) {
        let anchor = group[self.anchor];
        let mut upside_down = anchor.is_negative();
        if anchor.is_zero() || !self.anchor_is_found {
            let known = self.recogniser.resembled(group);
            let inverses = known.iter().filter(|number| number.power().is_negative()).count();
            if inverses == 0 || inverses == known.len() {
                upside_down = if known.is_empty() { upside_down } else { inverses > 0 };
            }
        }
        if upside_down {
            group.iter_mut().for_each(|exponent| *exponent = -*exponent);
        }
    }
}

/// The groups taken so far.
struct Choice {
    rows: Vec<Row>,
    span: Span,
    anchor: usize,
    count: usize,
}

impl Choice {
    /// Takes the candidates that add something. They are not even made if the basis is complete.
    fn offer(
        &mut self,
        candidates: impl FnOnce() -> Result<Vec<Vec<Rational>>, Overflow>,
    ) -> Result<(), Overflow> {
        if self.rows.len() == self.count {
            return Ok(());
        }
        let mut anchored = self.rows.iter().any(|row| !row.exponents[self.anchor].is_zero());
        for exponents in candidates()? {
            let has_anchor = !exponents[self.anchor].is_zero();
            if self.rows.len() < self.count
                && !(has_anchor && anchored)
                && self.span.extend(&exponents)?
            {
                anchored |= has_anchor;
                self.rows.push(Row { name: None, exponents });
            }
        }
        Ok(())
    }
}

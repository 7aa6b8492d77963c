//! Every choice of repeating variables, one at a time.

use alloc::vec::Vec;
use core::iter::FusedIterator;

use super::Analysis;
use super::elimination::Reduced;
use super::exact::Arithmetic;

/// The iterator that [`Analysis::repeating_sets`] returns.
#[derive(Clone, Debug)]
pub struct RepeatingSets<'a> {
    analysis: &'a Analysis,
    state: State,
}

#[derive(Clone, Debug)]
enum State {
    Fresh,
    After(Vec<usize>),
    Done,
}

impl Analysis {
    /// Every set of names that [`Problem::repeat`](super::Problem::repeat) would accept, in
    /// lexicographic order of declaration. There may be billions: each is found only when it is
    /// asked for, by at most one elimination for each repeating variable.
    ///
    /// ```
    /// # use dimensia_pi::{Problem, Variable};
    /// # use dimensia_units::Dimension;
    /// let analysis = Problem::new([
    ///     Variable::new("a", Dimension::LENGTH),
    ///     Variable::new("b", Dimension::LENGTH),
    ///     Variable::new("t", Dimension::TIME),
    /// ])
    /// .analyse()?;
    /// assert_eq!(analysis.repeating_sets().collect::<Vec<_>>(), [["a", "t"], ["b", "t"]]);
    /// # Ok::<(), dimensia_pi::PiError>(())
    /// ```
    pub fn repeating_sets(&self) -> RepeatingSets<'_> {
        RepeatingSets { analysis: self, state: State::Fresh }
    }
}

impl RepeatingSets<'_> {
    /// The first set that begins with `kept` and goes on with variables from `start` onwards.
    fn completed(&self, kept: &[usize], start: usize) -> Option<Vec<usize>> {
        let found = self.analysis.found.as_ref().map(|(index, _)| *index);
        let later = (start..self.analysis.variables.len()).filter(|&i| Some(i) != found);
        let order = kept.iter().copied().chain(later);
        // The analysis itself has shown this matrix to be of a workable size.
        let reduced = Reduced::with(Arithmetic::unrationed(), &self.analysis.dimensions(), order);
        reduced.ok().map(|reduced| reduced.pivots).filter(|set| set.len() == self.analysis.rank())
    }
}

impl<'a> Iterator for RepeatingSets<'a> {
    type Item = Vec<&'a str>;

    fn next(&mut self) -> Option<Self::Item> {
        let set = match &self.state {
            State::Fresh => self.completed(&[], 0),
            State::After(last) => {
                (0..last.len()).rev().find_map(|i| self.completed(&last[..i], last[i] + 1))
            }
            State::Done => None,
        };
        self.state = set.clone().map_or(State::Done, State::After);
        Some(set?.into_iter().map(|i| self.analysis.variables[i].name()).collect())
    }
}

impl FusedIterator for RepeatingSets<'_> {}

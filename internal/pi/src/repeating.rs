//! The method of repeating variables.

use alloc::vec::Vec;

use super::elimination::Reduced;
use super::error::{Cause, Culprit};
use super::exact::{Arithmetic, Exact};
use super::group::formula_of;
use super::problem::Row;
use super::{PiError, Variable};
use dimensia_units::{Overflow, Rational};

/// Checks the `repeating` variables, which `reduced` was offered first as pivots.
pub(super) fn check(
    variables: &[Variable],
    repeating: &[usize],
    found: Option<usize>,
    reduced: &Reduced,
) -> Result<(), PiError> {
    for (position, &index) in repeating.iter().enumerate() {
        let name = variables[index].name().into();
        let cause = if Some(index) == found {
            Cause::FoundRepeats(name)
        } else if repeating[..position].contains(&index) {
            Cause::RepeatsTwice(name)
        } else if variables[index].dimension().is_dimensionless() {
            Cause::RepeatIsDimensionless(name)
        } else if !reduced.pivots.contains(&index) {
            let mut product: Vec<Rational> = reduced.group_of(index)?.iter().map(|e| -*e).collect();
            product[index] = Rational::ZERO;
            Cause::RepeatIsDependent { name, product: formula_of(variables, &product) }
        } else {
            continue;
        };
        return Err(cause.at(Culprit::Repeat));
    }
    let (given, rank) = (repeating.len(), reduced.rank());
    if given < rank {
        let completion = reduced.pivots[given..].iter().map(|&i| variables[i].name().into());
        let cause = Cause::TooFewRepeating { given, rank, completion: completion.collect() };
        return Err(cause.at(Culprit::Repeat));
    }
    Ok(())
}

/// A group for each variable that does not repeat, with the independent `wishes` put in.
pub(super) fn basis(reduced: &Reduced, wishes: &[Row]) -> Result<Vec<Row>, Overflow> {
    let free: Vec<usize> = reduced.free_columns().collect();
    // A group's exponents of the free variables are its coordinates in the plain basis.
    let coordinates = |wish: &Row| -> Vec<Exact> {
        free.iter().map(|&column| Exact::Small(wish.exponents[column])).collect()
    };
    // Powers of a plain group go first, so that no other wish takes their place.
    let mut wishes: Vec<(&Row, Vec<Exact>)> = wishes.iter().map(|w| (w, coordinates(w))).collect();
    wishes.sort_by_key(|(_, row)| row.iter().filter(|entry| !entry.is_zero()).count() > 1);

    let mut arithmetic = Arithmetic::new();
    let mut placed: Vec<(usize, &Row, Vec<Exact>)> = Vec::new();
    for (wish, mut row) in wishes {
        for (place, _, source) in &placed {
            arithmetic.clear(&mut row, source, *place)?;
        }
        if let Some(place) = row.iter().rposition(|entry| !entry.is_zero()) {
            let pivot = row[place].clone();
            arithmetic.divide(&mut row, &pivot)?;
            placed.push((place, wish, row));
        }
    }
    let row = |(place, &column)| match placed.iter().find(|(taken, ..)| *taken == place) {
        Some((_, wish, _)) => Ok(Row::clone(wish)),
        None => Ok(Row { name: None, exponents: reduced.group_of(column)? }),
    };
    free.iter().enumerate().map(row).collect()
}

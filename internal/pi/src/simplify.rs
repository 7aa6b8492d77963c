//! A search for the repeating variables that give the simplest groups.
//!
//! It exchanges one repeating variable at a time while the groups get simpler, which takes
//! polynomial time where trying every subset would not.

use alloc::vec;
use alloc::vec::Vec;

use num_integer::Integer;

use super::elimination::Reduced;
use dimensia_units::{Overflow, Rational};

/// What one more variable in a group costs, against one more in the size of an exponent.
const COST_OF_A_VARIABLE: i64 = 4;

/// How many exponents the search may compute before it settles for what it has.
const EFFORT: usize = 100_000;

/// A group with whole exponents, in one variable of its own and the repeating ones.
struct Circuit {
    own: usize,
    // The exponents of the repeating variables, then that of `own`, which is positive.
    exponents: Vec<i64>,
    cost: i64,
}

struct Search<'a> {
    repeating: Vec<usize>,
    circuits: Vec<Circuit>,
    reluctance: &'a [i64],
}

/// A group for each of the free `columns` or for a variable exchanged with it, simplest first.
/// `anchor` stays in one group. `reluctance` is what it costs a group to repeat each variable.
pub(super) fn simple_groups(
    reduced: &Reduced,
    columns: &[usize],
    anchor: usize,
    reluctance: &[i64],
) -> Result<Vec<Vec<Rational>>, Overflow> {
    let mut search = Search { repeating: reduced.pivots.clone(), circuits: Vec::new(), reluctance };
    let groups = columns.iter().map(|&column| reduced.group_of(column));
    let groups = groups.collect::<Result<Vec<_>, _>>()?;
    for (&own, group) in columns.iter().zip(&groups) {
        let fractions: Vec<_> = search.repeating.iter().chain([&own]).map(|&i| group[i]).collect();
        // Fractions that have no common denominator in 64 bits stay as they are.
        let Some(exponents) = whole(&fractions) else { return Ok(groups) };
        search.circuits.push(search.circuit(own, exponents, &search.repeating));
    }
    if columns.len() > 1 {
        search.improve(anchor);
    }
    search.circuits.sort_by_key(|circuit| (circuit.cost, circuit.own));
    search.circuits.iter().map(|circuit| search.spelled_out(circuit)).collect()
}

/// The smallest whole multiple of `fractions`, one of which is 1.
fn whole(fractions: &[Rational]) -> Option<Vec<i64>> {
    let mut multiple = 1_i64;
    for denominator in fractions.iter().map(|f| f.denominator()).filter(|&d| d != 1) {
        multiple = (multiple / multiple.gcd(&denominator)).checked_mul(denominator)?;
    }
    let scaled = |f: &Rational| f.numerator().checked_mul(multiple / f.denominator());
    fractions.iter().map(|fraction| scaled(fraction).filter(|&e| e != i64::MIN)).collect()
}

impl Search<'_> {
    fn circuit(&self, own: usize, mut exponents: Vec<i64>, repeating: &[usize]) -> Circuit {
        let last = exponents[repeating.len()];
        let mut divisor = last.abs();
        for exponent in &exponents {
            if divisor != 1 {
                divisor = divisor.gcd(exponent);
            }
        }
        let mut cost = 0_i64;
        for (i, exponent) in exponents.iter_mut().enumerate() {
            if *exponent != 0 {
                *exponent /= divisor * last.signum();
                let reluctance =
                    if i < repeating.len() { self.reluctance[repeating[i]] } else { 0 };
                cost = cost.saturating_add(exponent.abs());
                cost = cost.saturating_add(COST_OF_A_VARIABLE + reluctance);
            }
        }
        Circuit { own, exponents, cost }
    }

    fn improve(&mut self, anchor: usize) {
        let (places, count) = (self.repeating.len(), self.circuits.len());
        let mut trials_left = EFFORT / ((places + 1) * count);
        let mut since_improvement = 0;
        for trial in (0..places * count).cycle() {
            if since_improvement == places * count || trials_left == 0 {
                return;
            }
            since_improvement += 1;
            let (place, entering) = (trial % places, trial / places);
            let circuit = &self.circuits[entering];
            if circuit.own != anchor && circuit.exponents[place] != 0 {
                trials_left -= 1;
                if self.exchange_if_simpler(place, entering).is_some() {
                    since_improvement = 0;
                }
            }
        }
    }

    /// Lets the own variable of circuit `entering` repeat in place of `repeating[place]`.
    fn exchange_if_simpler(&mut self, place: usize, entering: usize) -> Option<()> {
        let (source, last) = (&self.circuits[entering], self.repeating.len());
        let mut repeating = self.repeating.clone();
        let leaving = core::mem::replace(&mut repeating[place], source.own);
        let mut changes = Vec::new();
        let mut gain = 0_i128;
        for (i, old) in self.circuits.iter().enumerate() {
            let (keep, take) = (source.exponents[place], old.exponents[place]);
            if take == 0 {
                continue;
            }
            let mut exponents = old.exponents.clone();
            if i == entering {
                exponents.swap(place, last);
            } else {
                for (j, exponent) in exponents.iter_mut().enumerate() {
                    let kept = if j == place { 0 } else { *exponent };
                    let taken = match j {
                        _ if j == place => source.exponents[last],
                        _ if j == last => 0,
                        _ => source.exponents[j],
                    };
                    let combined = kept as i128 * keep as i128 - taken as i128 * take as i128;
                    if combined.abs() > i64::MAX as i128 {
                        return None;
                    }
                    *exponent = combined as i64;
                }
            }
            let new =
                self.circuit(if i == entering { leaving } else { old.own }, exponents, &repeating);
            gain += i128::from(old.cost) - i128::from(new.cost);
            changes.push((i, new));
        }
        (gain > 0).then(|| {
            self.repeating = repeating;
            changes.into_iter().for_each(|(i, circuit)| self.circuits[i] = circuit);
        })
    }

    fn spelled_out(&self, circuit: &Circuit) -> Result<Vec<Rational>, Overflow> {
        let mut group = vec![Rational::ZERO; self.reluctance.len()];
        for (&i, &exponent) in self.repeating.iter().chain([&circuit.own]).zip(&circuit.exponents) {
            group[i] = Rational::new(exponent, 1)?;
        }
        Ok(group)
    }
}

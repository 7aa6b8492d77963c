//! Which bare factors are conversions.
//!
//! A factor is one or the other wherever its product goes. Each meeting of two units keeps the
//! readings under which they are equal, and decides the factors on which those readings agree.

use std::f64::consts::{LN_10, PI};

use super::conversions;
use super::unit::{TOLERANCE, Unit};
use crate::graph::{Factor, NodeId};
use crate::ids::{List, ids};

ids!(ChoiceId);

/// Of the factors that one unit keeps open. The search tries every subset, and with many more
/// some subset would fit by chance.
pub const MAX_OPEN: usize = 10;

#[derive(Clone)]
pub struct Choice {
    pub factor: Factor,
    pub state: State,
}

#[derive(Clone, Copy, PartialEq)]
pub enum State {
    Open,
    Conversion,
    /// With the two numbers whose meeting showed it, if one did.
    Pure(Option<[NodeId; 2]>),
    /// Whatever this earlier one is.
    Like(ChoiceId),
}

#[derive(Clone, Default)]
pub struct Choices {
    pub all: List<ChoiceId, Choice>,
    /// The quotients that must be 1, and can be in several ways.
    undecided: Vec<(Unit, [NodeId; 2])>,
}

impl Choices {
    pub fn add(&mut self, factor: Factor) -> ChoiceId {
        self.all.push(Choice { factor, state: State::Open })
    }

    /// The unit of a pure number times these factors.
    pub fn unit_of(&mut self, factors: &[Factor]) -> Unit {
        let mut unit = Unit::default();
        for factor in factors {
            // A number that is multiplied by 1000 is in a unit that is 1000 times smaller.
            let log = -factor.value.ln() * factor.power;
            if log.abs() > TOLERANCE {
                unit.choices.push((self.add(*factor), log));
            }
        }
        unit
    }

    pub fn state(&self, mut choice: ChoiceId) -> (ChoiceId, State) {
        while let State::Like(earlier) = self.all[choice].state {
            choice = earlier;
        }
        (choice, self.all[choice].state)
    }

    /// Puts into `unit` what has been decided.
    pub fn settle(&self, unit: &mut Unit) {
        for (choice, log) in std::mem::take(&mut unit.choices) {
            match self.state(choice) {
                (_, State::Conversion) => unit.log += log,
                (_, State::Pure(_)) => {}
                (open, _) => unit.add_choice(open, log),
            }
        }
    }

    /// Takes the factors that least resemble a conversion as pure, until few enough are open.
    pub fn limit(&mut self, unit: &mut Unit) {
        self.settle(unit);
        if unit.choices.len() <= MAX_OPEN {
            return;
        }
        unit.choices
            .sort_by_key(|&(choice, _)| (!self.is_likely(choice), std::cmp::Reverse(choice)));
        for (choice, _) in unit.choices.split_off(MAX_OPEN) {
            self.all[choice].state = State::Pure(None);
        }
        unit.choices.sort_by_key(|(choice, _)| *choice);
    }

    /// Whether a factor is of the kind that conversions are made of.
    pub fn is_likely(&self, choice: ChoiceId) -> bool {
        const COMMON: [f64; 12] =
            [PI, 2.0 * PI, 180.0, 360.0, 60.0, 3600.0, 86400.0, 24.0, 12.0, 1.8, 5.0, 9.0];
        let log = self.all[choice].factor.value.ln().abs();
        let is_decimal = ((log / LN_10).round() * LN_10 - log).abs() < 1e-9;
        is_decimal
            || COMMON.iter().any(|known| (known.ln() - log).abs() <= TOLERANCE)
            || conversions::is_unmistakable(log)
    }

    /// Makes `quotient` 1 if any reading of its factors does.
    pub fn require_one(&mut self, quotient: &mut Unit, by: [NodeId; 2]) -> bool {
        self.limit(quotient);
        if quotient.choices.is_empty() {
            return quotient.log.abs() <= TOLERANCE;
        }
        let readings = readings(quotient);
        let column =
            |position: usize| readings.iter().map(move |reading| reading >> position & 1 == 1);
        let mut is_decided = true;
        for (position, &(choice, _)) in
            quotient.choices.iter().enumerate().filter(|_| !readings.is_empty())
        {
            self.all[choice].state = if column(position).all(|is_conversion| is_conversion) {
                State::Conversion
            } else if !column(position).any(|is_conversion| is_conversion) {
                State::Pure(Some(by))
            } else if let Some(twin) =
                (0..position).find(|&earlier| column(earlier).eq(column(position)))
            {
                State::Like(quotient.choices[twin].0)
            } else {
                is_decided = false;
                State::Open
            };
        }
        if !is_decided {
            self.undecided.push((quotient.clone(), by));
        }
        !readings.is_empty()
    }

    /// Decides what the meetings left open: as many of the `suspects` as can be are conversions,
    /// the earliest first, and as few of the others.
    pub fn conclude(&mut self, suspects: &[ChoiceId]) {
        for (mut quotient, by) in std::mem::take(&mut self.undecided) {
            self.settle(&mut quotient);
            quotient.choices.sort_by_key(|(choice, _)| *choice);
            let is_suspect =
                |choice: ChoiceId| suspects.iter().any(|&suspect| self.state(suspect).0 == choice);
            let wanted = quotient
                .choices
                .iter()
                .rev()
                .fold(0, |mask, (choice, _)| mask << 1 | u32::from(is_suspect(*choice)));
            let best = readings(&quotient).into_iter().min_by_key(|reading| {
                ((wanted & !reading).count_ones(), reading.count_ones(), *reading)
            });
            for (position, (choice, _)) in
                quotient.choices.iter().enumerate().filter(|_| best.is_some())
            {
                let is_conversion = best.is_some_and(|best| best >> position & 1 == 1);
                self.all[*choice].state =
                    if is_conversion { State::Conversion } else { State::Pure(Some(by)) };
            }
        }
    }
}

/// Whether some reading of a unit's open factors gives it the size whose logarithm is `log`.
pub fn can_have_size(unit: &Unit, log: f64) -> bool {
    unit.choices.len() <= MAX_OPEN
        && !readings(&Unit { log: unit.log - log, ..unit.clone() }).is_empty()
}

/// Each set of factors, as bits, that makes `quotient` 1 when they are read as conversions.
fn readings(quotient: &Unit) -> Vec<u32> {
    let mut sums = vec![quotient.log];
    for (_, log) in &quotient.choices {
        sums.extend_from_within(..);
        let half = sums.len() / 2;
        sums[half..].iter_mut().for_each(|sum| *sum += log);
    }
    (0..).zip(sums).filter(|(_, sum)| sum.abs() <= TOLERANCE).map(|(reading, _)| reading).collect()
}

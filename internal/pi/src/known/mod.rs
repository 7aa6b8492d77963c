//! Recognising the Reynolds number and its kin.

mod cast;
mod roles;
mod support;
mod table;

use alloc::vec;
use alloc::vec::Vec;
use core::fmt;

use super::Variable;
use cast::{Cast, Phase};
use dimensia_units::Rational;
use table::Form;
pub(super) use table::{COMMON, RARE};

/// A known number that a [`Group`](super::Group) is a power of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct KnownNumber {
    name: &'static str,
    power: Rational,
}

impl KnownNumber {
    /// The name, such as `Reynolds number`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The power of the number that the group is: -1 for its inverse.
    pub fn power(&self) -> Rational {
        self.power
    }
}

/// The name with the power in words, such as `square of the Froude number`.
impl fmt::Display for KnownNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let power = match (self.power.numerator().abs(), self.power.denominator()) {
            (1, 1) => "",
            (2, 1) => "square of the ",
            (3, 1) => "cube of the ",
            (1, 2) => "square root of the ",
            (1, 3) => "cube root of the ",
            _ => return write!(f, "{} to the power {}", self.name, self.power),
        };
        let inverse = if self.power.is_negative() { "inverse of the " } else { "" };
        write!(f, "{inverse}{power}{}", self.name)
    }
}

/// The names of all the numbers that are recognised, in alphabetical order.
///
/// ```
/// assert!(dimensia_pi::known_numbers().contains(&"Weber number"));
/// ```
pub fn known_numbers() -> Vec<&'static str> {
    let mut names: Vec<_> = COMMON.iter().chain(RARE).map(|form| form.name).collect();
    names.sort_by_key(|name| name.to_ascii_lowercase());
    names.dedup();
    names
}

/// One way in which a group is a form. The greater is the better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Match {
    /// Whether no variable looks meant for another role.
    is_apt: bool,
    fit: i32,
    multiple: Rational,
}

/// Matches the variables of one problem to the table.
pub(super) struct Recogniser {
    casts: Vec<Cast>,
    /// The forms whose every role some variable fits.
    possible: Vec<&'static Form>,
    roles: u64,
    is_of_a_fluid: bool,
    /// Whether the variables are spelt as another field spells them.
    is_of_another_field: bool,
}

impl Recogniser {
    pub fn new(variables: &[Variable]) -> Self {
        let casts: Vec<Cast> = variables.iter().map(Cast::new).collect();
        let roles = casts.iter().fold(0, |roles, cast| roles | cast.roles());
        let mut possible = Vec::new();
        for form in COMMON.iter().chain(RARE) {
            if form.roles & !roles == 0 {
                possible.push(form);
            }
        }
        let is_of_a_fluid =
            casts.iter().any(|cast| cast.mentions_fluid || cast.supported & roles::OF_A_FLUID != 0);
        let is_of_another_field = roles::OTHER_FIELDS.iter().any(|names| {
            names.iter().all(|name| variables.iter().any(|variable| variable.name() == *name))
        });
        Self { casts, possible, roles, is_of_a_fluid, is_of_another_field }
    }

    /// Every known number that `group` is a power of, those that it equals first.
    /// Only those count that the variables' names or declared quantities support.
    pub fn recognise(&self, group: &[Rational]) -> Vec<KnownNumber> {
        self.matches(group, true)
    }

    /// The same by dimensions alone, which is enough to tell which way up a group should stand.
    pub fn resembled(&self, group: &[Rational]) -> Vec<KnownNumber> {
        self.matches(group, false)
    }

    fn matches(&self, group: &[Rational], needs_support: bool) -> Vec<KnownNumber> {
        let mut members: Vec<usize> = (0..group.len()).filter(|&i| !group[i].is_zero()).collect();
        let mut matches = Vec::new();
        for form in &self.possible {
            let may_play =
                |variable: usize, role: u8| !needs_support || self.supports(form, variable, role);
            if form.factors.len() == members.len()
                && !(needs_support && self.mixes_phases(form, &members))
                && let Some(found) =
                    self.best_match(form.factors, group, &mut members, None, &may_play)
                && let Ok(power) = found.multiple.try_mul(i32::from(form.root).into())
            {
                matches.push((found.is_apt, KnownNumber { name: form.name, power }));
            }
        }
        // `k_m * l / d` is the Sherwood number, and only by its dimensions a Peclet number.
        let any_is_apt = matches.iter().any(|(is_apt, _)| *is_apt);
        matches.sort_by_key(|(_, number)| number.power != Rational::ONE);
        let mut known: Vec<KnownNumber> = Vec::new();
        for (is_apt, number) in matches {
            if is_apt == any_is_apt && known.iter().all(|listed| listed.name != number.name) {
                known.push(number);
            }
        }
        known
    }

    /// The best way to give each of `factors` to one of `members`, such that `group` is one
    /// `multiple` of them all.
    fn best_match(
        &self,
        factors: &[(u8, i8)],
        group: &[Rational],
        members: &mut [usize],
        multiple: Option<Rational>,
        may_play: &dyn Fn(usize, u8) -> bool,
    ) -> Option<Match> {
        let Some((&(role, power), later)) = factors.split_first() else {
            return Some(Match { is_apt: true, fit: 0, multiple: multiple? });
        };
        let mut best = None;
        for i in 0..members.len() {
            let Some(fit) = self.casts[members[i]].fit(role) else { continue };
            let Ok(own) = group[members[i]].try_div(i32::from(power).into()) else { continue };
            if multiple.is_none_or(|multiple| multiple == own) && may_play(members[i], role) {
                members.swap(0, i);
                if let Some(rest) =
                    self.best_match(later, group, &mut members[1..], Some(own), may_play)
                {
                    let is_apt = rest.is_apt && fit >= 0;
                    best = best.max(Some(Match { is_apt, fit: rest.fit + fit, multiple: own }));
                }
                members.swap(0, i);
            }
        }
        best
    }

    /// Each of `forms` that the variables allow, written with those that fit it best. A form
    /// takes `anchor` only where no other variable fits as well.
    pub fn candidates(&self, forms: &[Form], anchor: usize) -> Vec<Vec<Rational>> {
        let mut candidates = Vec::new();
        for form in forms {
            if form.roles & !self.roles == 0 {
                candidates.extend(self.written(form, anchor));
            }
        }
        candidates
    }

    /// The numbers of a liquid's surface, such as Bond's, if `anchor` is the liquid's density. They
    /// need it more than its ratio to the gas's does.
    pub fn of_the_liquid(&self, anchor: usize) -> Vec<Vec<Rational>> {
        if self.casts.get(anchor).is_none_or(|cast| cast.phase != Some(Phase::Liquid)) {
            return Vec::new();
        }
        let forms = self.possible.iter().filter(|form| form.is_of_a_liquid());
        let groups = forms.filter_map(|form| self.written(form, anchor));
        groups.filter(|group| !group[anchor].is_zero()).collect()
    }

    fn written(&self, form: &Form, anchor: usize) -> Option<Vec<Rational>> {
        let mut group = vec![Rational::ZERO; self.casts.len()];
        let phase = self.phase_for(form);
        for &(role, power) in form.factors {
            let mut best: Option<(i32, usize)> = None;
            for (i, cast) in self.casts.iter().enumerate() {
                let Some(fit) = cast.fit(role) else { continue };
                let of_the_phase = match (phase, cast.phase) {
                    (Some(wanted), Some(own)) if wanted == own => 1,
                    (Some(_), Some(_)) => -1000,
                    _ => 0,
                };
                let merit = 2 * (fit + of_the_phase) + i32::from(i != anchor);
                if group[i].is_zero() && best.is_none_or(|(best, _)| merit > best) {
                    best = Some((merit, i));
                }
            }
            group[best?.1] = i32::from(power).into();
        }
        Some(group)
    }

    /// Orders the variables as a textbook picks repeating ones: a length, a speed and a density
    /// first, and material properties last.
    pub fn place_as_repeating(&self, variable: usize) -> (i64, i32) {
        let cast = &self.casts[variable];
        let scale = [roles::LENGTH, roles::VELOCITY, roles::DENSITY].map(|role| cast.fit(role));
        let class = if scale == [None; 3] { 1 + self.reluctance_to_repeat(variable) } else { 0 };
        (class, -cast.fit_as_reference())
    }

    /// What it costs a group to have this variable repeat: `F / (rho v^2 d^2)` is more use than
    /// the shorter `F rho / mu^2`, since viscosity often turns out not to matter.
    pub fn reluctance_to_repeat(&self, variable: usize) -> i64 {
        use roles::{KINEMATIC, TENSION, VISCOSITY};
        let cast = &self.casts[variable];
        if [VISCOSITY, KINEMATIC, TENSION].iter().any(|&role| cast.fit(role).is_some()) {
            8
        } else {
            0
        }
    }
}

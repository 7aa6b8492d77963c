//! Which roles one variable can play, and how well.

use alloc::string::String;
use alloc::vec::Vec;

use super::roles::{Evidence, ROLES, Role};
use crate::pi::Variable;
use crate::{Base, Dimension};

/// The fit of a variable declared as the role's quantity. A usual name counts for less.
const DECLARED: i32 = 100;
const NAMED: i32 = 50;
/// The fit of a variable that looks meant for another role, as a roughness does for a length.
const MISCAST: i32 = -10;

pub(super) struct Cast {
    roles: u64,
    fits: Vec<(u8, i32)>,
}

impl Cast {
    pub fn new(variable: &Variable) -> Self {
        let mut cast = Self { roles: 0, fits: Vec::new() };
        let Some(dimension) = small_exponents(variable.dimension()) else { return cast };
        let mut evidence = Vec::new();
        let name = variable.name().to_lowercase();
        for role in ROLES {
            if role.dimension == dimension {
                evidence.push((role, evidence_for(role, variable, &name)));
            }
        }
        let is_declared = evidence
            .iter()
            .any(|(role, fit)| *fit >= DECLARED && role.evidence == Evidence::NoRival);
        let is_special =
            evidence.iter().any(|(role, fit)| *fit > 0 && role.evidence != Evidence::None);
        for (role, fit) in evidence {
            let fit = match role.evidence {
                _ if fit > 0 => fit,
                Evidence::Telling => continue,
                Evidence::NoRival if is_declared => continue,
                _ if is_special => MISCAST,
                _ => 0,
            };
            cast.roles |= 1 << role.id;
            cast.fits.push((role.id, fit));
        }
        cast
    }

    /// A bit for each role that it can play.
    pub fn roles(&self) -> u64 {
        self.roles
    }

    /// How well it fits `role`, if at all. Zero is a fit by dimension alone.
    pub fn fit(&self, role: u8) -> Option<i32> {
        if self.roles & 1 << role == 0 {
            return None;
        }
        self.fits.iter().find(|(id, _)| *id == role).map(|(_, fit)| *fit)
    }

    /// How well it serves as the variable that others of its dimension are measured against.
    pub fn fit_as_reference(&self) -> i32 {
        let general =
            self.fits.first().filter(|(id, _)| ROLES[usize::from(*id)].evidence == Evidence::None);
        general.map_or(0, |(_, fit)| *fit)
    }
}

fn evidence_for(role: &Role, variable: &Variable, lower_case_name: &str) -> i32 {
    let declared = variable.declared_quantity().is_some_and(|q| role.quantities.contains(&q));
    let place = |name: &str| role.names.iter().position(|usual| *usual == name);
    let named = if lower_case_name.contains('_') {
        // `pipe_diameter` is told by a word, and `k_s` by the whole.
        let whole: String = lower_case_name.split('_').collect();
        let words =
            lower_case_name.split('_').filter(|word| word.len() > 2 && is_plain(role, word));
        place(&whole).or_else(|| words.filter_map(place).min())
    } else {
        place(lower_case_name)
    };
    i32::from(declared) * DECLARED + named.map_or(0, |place| NAMED - place as i32)
}

/// Whether `word` tells the role even with more words beside it: `rho_p` is not the fluid's `rho`.
fn is_plain(role: &Role, word: &str) -> bool {
    role.evidence != Evidence::None || !matches!(word, "rho" | "density" | "speed" | "length")
}

/// The exponents of L M T I Θ, if they are small whole numbers and no other base occurs.
fn small_exponents(dimension: &Dimension) -> Option<[i8; 5]> {
    static BASES: [Base; 7] = Base::SI;
    let mut exponents = [0; 5];
    for (base, exponent) in dimension.factors() {
        let place = BASES[..5].iter().position(|known| known == base)?;
        exponents[place] = i8::try_from(exponent.to_integer()?).ok()?;
    }
    Some(exponents)
}

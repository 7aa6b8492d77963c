//! Which roles one variable can play, and how well.

use alloc::string::String;
use alloc::vec::Vec;

use super::roles::{self, Evidence, ROLES, Role};
use crate::Variable;
use dimensia_units::{Base, Dimension};

/// The fit of a variable declared as the role's quantity. A usual name counts for less.
const DECLARED: i32 = 100;
const NAMED: i32 = 50;
/// The fit of a variable that looks meant for another role, as a roughness does for a length.
const MISCAST: i32 = -10;

/// What a density or viscosity belongs to, in a problem that may have two fluids.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Phase {
    Liquid,
    Gas,
}

#[derive(Default)]
pub(super) struct Cast {
    roles: u64,
    fits: Vec<(u8, i32)>,
    /// The roles in which it may give a number its name.
    pub supported: u64,
    /// The roles that its name points to.
    pub named: u64,
    /// The roles that only one of [`roles::WEAK_NAMES`] or a common quantity points to.
    pub weak: u64,
    pub phase: Option<Phase>,
    /// Whether its name speaks of a fluid.
    pub mentions_fluid: bool,
}

impl Cast {
    pub fn new(variable: &Variable) -> Self {
        let name = variable.name().to_lowercase();
        // A field is told by its own name, and so is a physical constant.
        let own = name.rsplit(['.', ':']).next().unwrap_or(&name);
        let words: Vec<&str> = own.split('_').collect();
        let mentions_fluid = name.split(['.', '_']).any(|word| roles::FLUID_WORDS.contains(&word));
        let mut cast = Self { mentions_fluid, ..Self::default() };
        let Some(dimension) = small_exponents(variable.dimension()) else { return cast };
        let mut evidence = Vec::new();
        for role in ROLES {
            if role.dimension == dimension {
                evidence.push((role, evidence_for(role, variable, own)));
            }
        }
        if evidence.is_empty() {
            return cast;
        }
        let quantity = variable.declared_quantity().unwrap_or_default();
        let is_other = roles::OTHER_QUANTITIES.contains(&quantity)
            || words.iter().chain([&&*name]).any(|word| roles::OTHER_NAMES.contains(word));
        let is_declared = evidence
            .iter()
            .any(|(role, fit)| *fit >= DECLARED && role.evidence == Evidence::NoRival);
        let is_special = evidence.iter().any(|(role, fit)| {
            *fit > 0 && !matches!(role.evidence, Evidence::None | Evidence::Usual)
        });
        let is_declared_as_any =
            evidence.iter().any(|(role, fit)| *fit >= DECLARED && role.evidence != Evidence::None);
        let is_claimed = evidence.iter().any(|(_, fit)| *fit > 0);
        for (role, fit) in evidence {
            // `mu_air` and `u_max` are told by their first word, and `nu1` by its letters.
            let head = words[0].trim_end_matches(|c: char| c.is_ascii_digit() || c == '\'');
            let is_headed = role.evidence != Evidence::Telling && role.names.contains(&head);
            let is_named = fit % DECLARED > 0 || (is_headed && !is_claimed);
            let is_supported = match role.evidence {
                // The speed of sound is not that of the flow.
                Evidence::None => fit > 0 || !is_special || role.id != roles::VELOCITY,
                // A modulus called `shear` is no shear stress.
                _ if is_declared_as_any && fit < DECLARED => false,
                _ => {
                    fit > 0 || is_named || (is_any_diffusivity(role, quantity, own) && !is_claimed)
                }
            };
            let is_weak = role.evidence == Evidence::Telling
                && (roles::WEAK_NAMES.contains(&&*words.concat()) || !is_named);
            let fit = match role.evidence {
                _ if fit > 0 => fit,
                Evidence::Telling => continue,
                Evidence::NoRival if is_declared => continue,
                _ if is_special => MISCAST,
                _ => 0,
            };
            cast.roles |= 1 << role.id;
            cast.fits.push((role.id, fit));
            cast.supported |= u64::from(is_supported && !is_other) << role.id;
            cast.named |= u64::from(is_named) << role.id;
            cast.weak |= u64::from(is_weak) << role.id;
        }
        if cast.roles & roles::set(&[roles::DENSITY, roles::VISCOSITY, roles::KINEMATIC]) != 0 {
            cast.phase = name.split(['.', '_']).find_map(phase_of);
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
        let general = self.fits.first().filter(|(id, _)| {
            matches!(ROLES[usize::from(*id)].evidence, Evidence::None | Evidence::Usual)
        });
        general.map_or(0, |(_, fit)| *fit)
    }
}

fn phase_of(word: &str) -> Option<Phase> {
    let stem = ["rho", "mu", "nu"].iter().find_map(|symbol| word.strip_prefix(symbol));
    match stem.unwrap_or(word) {
        "l" | "liq" | "liquid" | "w" | "water" | "oil" => Some(Phase::Liquid),
        "g" | "gas" | "v" | "vap" | "vapor" | "vapour" | "air" | "steam" => Some(Phase::Gas),
        _ => None,
    }
}

/// A plain diffusivity may be of heat or of mass.
fn is_any_diffusivity(role: &Role, quantity: &str, name: &str) -> bool {
    matches!(role.id, roles::THERMAL_DIFFUSIVITY | roles::MASS_DIFFUSIVITY)
        && (quantity == "Diffusivity" || name == "diffusivity")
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

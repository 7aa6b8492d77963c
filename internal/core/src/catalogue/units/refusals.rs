//! Spellings that are not units, and what to say about each.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::{find, singular, singulars, suggestions};
use crate::catalogue::index::Index;
use crate::catalogue::{NameError, dimension};

const GAUGE: &str = "a gauge pressure, whose zero depends on the weather";
pub(crate) const GAUGE_HELP: &str = "add the ambient pressure and use `psi`, `bar` or `Pa`";

pub(crate) enum Refusal {
    /// Tools or countries disagree; these are the choices, separated by spaces.
    Ambiguous(&'static str),
    /// It is not a multiple of an SI unit: what it is, and what to do.
    Unsupported(&'static str, &'static str),
}
use Refusal::{Ambiguous, Unsupported};

#[rustfmt::skip]
pub(in crate::catalogue) static REFUSED: &[(&str, Refusal)] = &[
    ("ton", Ambiguous("tonne ton_US ton_UK")),
    ("tonf ton_force", Ambiguous("tonne_force tonf_US tonf_UK")),
    ("cwt hundredweight", Ambiguous("cwt_US cwt_UK")),
    ("gal gallon", Ambiguous("gal_US gal_UK")),
    ("qt quart", Ambiguous("qt_US qt_UK")),
    ("pt", Ambiguous("pt_US pt_UK point")),
    ("pint", Ambiguous("pt_US pt_UK")),
    ("gill", Ambiguous("gill_US gill_UK")),
    ("floz fl_oz fluid_ounce", Ambiguous("floz_US floz_UK")),
    ("cup", Ambiguous("cup_US cup_metric")),
    ("tbsp tablespoon", Ambiguous("tbsp_US tbsp_metric")),
    ("tsp teaspoon", Ambiguous("tsp_US tsp_metric")),
    ("bu bushel", Ambiguous("bu_US bu_UK")),
    ("pk peck", Ambiguous("pk_US pk_UK")),
    ("barrel", Ambiguous("oil_barrel beer_barrel_US")),
    ("gpm", Ambiguous("gpm_US gpm_UK")),
    ("mpg", Ambiguous("mpg_US mpg_UK")),
    ("therm", Ambiguous("therm_US therm_EC")),
    ("mil", Ambiguous("thou mrad mL")),
    ("gr", Ambiguous("grain g")),
    ("NM", Ambiguous("nmi nm N*m")),
    ("MBtu", Ambiguous("kBtu MMBtu")),
    ("month mo", Ambiguous("julian_month day")),
    ("a", Ambiguous("yr are")),
    ("y", Ambiguous("yr yd")),
    ("mps", Ambiguous("m/s mi/s")),
    ("cps", Ambiguous("Hz cP")),
    ("R", Ambiguous("degR roentgen")),
    ("kt", Ambiguous("knot kilotonne")),
    ("fps", Ambiguous("ft/s Hz")),
    ("grad", Ambiguous("gon deg")),
    ("cycle", Ambiguous("rev Hz*s")),
    ("ppt", Ambiguous("permille ng/kg")),
    ("PS", Ambiguous("metric_horsepower petasiemens")),
    ("KB", Ambiguous("kB KiB")),
    ("kb Kb", Ambiguous("kbit kB")),
    ("Mb", Ambiguous("Mbit MB")),
    ("Gb", Ambiguous("Gbit GB gilbert")),
    ("hbar", Unsupported("a constant, not a unit", "write `si::hbar` in a formula, or `hectobar` for the pressure")),
    ("dB dBm dBW dBA decibel bel Np neper", Unsupported("logarithmic, not a unit that scales", "convert the level to a plain ratio or quantity first")),
    ("psig barg", Unsupported(GAUGE, GAUGE_HELP)),
    ("degree_day", Ambiguous("delta_degC*day delta_degF*day")),
    ("Celsius_degree", Unsupported("a temperature or a difference of two", "write `degC` or `degF` for the one, and `delta_degC`, `delta_degF` or `K` for the other")),
    ("degrees_south degree_south degrees_west degree_west", Unsupported("a direction, which a unit does not have", "change the sign, and write `degrees_north` or `degrees_east`")),
    ("degK °K deg_K degree_K degree_Kelvin degree_kelvin", Unsupported("not a unit: kelvins are not degrees", "write `K`")),
];

static INDEX: Index<Refusal, 256> = {
    let (mut index, mut rows) = (Index::new(), REFUSED);
    while let [(spellings, refusal), later_rows @ ..] = rows {
        index.insert_words(spellings, refusal);
        rows = later_rows;
    }
    index
};

/// Longer spellings get no search for what was meant, and are cut short in messages.
const LONGEST_NAME: usize = 48;

pub(super) fn is_refused(spelling: &str) -> bool {
    INDEX.get(spelling).is_some()
}

/// Why a spelling, or its singular, is refused on purpose.
pub(crate) fn refusal(name: &str) -> Option<&'static Refusal> {
    let plural = || singulars(name).filter(|word| word.len() > 2).find_map(|w| INDEX.get(&w));
    INDEX.get(name).or_else(plural)
}

/// The error for a `spelling` that is refused on purpose, which was written as `name`.
pub(crate) fn deliberate(spelling: &str, name: &str) -> Option<NameError> {
    Some(match refusal(spelling)? {
        Ambiguous(choices) => {
            error(format!("`{name}` is ambiguous"), format!("write {}", list(choices.split(' '))))
        }
        Unsupported(what, help) => error(format!("`{name}` is {what}"), String::from(*help)),
    })
}

/// Why `name`, which has no reading, is not a unit.
pub(crate) fn explain(name: &str) -> NameError {
    if let Some((end, _)) = name.char_indices().nth(LONGEST_NAME) {
        return NameError { message: format!("unknown unit `{}…`", &name[..end]), help: None };
    }
    if let Some(error) = deliberate(name, name) {
        return error;
    }
    if let Some(singular) = singular(name) {
        return error(format!("the unit `{name}` is a plural"), format!("write `{singular}`"));
    }
    let stem = name.strip_suffix(['g', 'G']).filter(|stem| measures(stem, "Pressure"));
    if stem.is_some() {
        return error(format!("`{name}` is {GAUGE}"), GAUGE_HELP.into());
    }
    NameError { message: format!("unknown unit `{name}`"), help: suggestions::help(name) }
}

/// Whether `unit` is a unit of the dimension called `quantity`.
pub(crate) fn measures(unit: &str, quantity: &str) -> bool {
    let found = find(unit).or_else(|| find(&singular(unit)?));
    found.zip(dimension(quantity)).is_some_and(|(u, q)| u.evaluate().dimension == q.dimension)
}

fn error(message: String, help: String) -> NameError {
    NameError { message, help: Some(help) }
}

/// "`a`, `b` or `c`".
pub(super) fn list(choices: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let quoted: Vec<_> = choices.into_iter().map(|c| format!("`{}`", c.as_ref())).collect();
    match quoted.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} or {last}", rest.join(", ")),
        _ => quoted.concat(),
    }
}

//! Spellings that are not units, and what to say about each.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::prefixes::{PREFIXES, Takes};
use super::{Form, find, prefixed_readings, rows, singular, singulars};
use crate::catalogue::index::Index;
use crate::catalogue::{NameError, constant, dimension, nearest};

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
    ("psig barg", Unsupported("a gauge pressure, whose zero depends on the weather", "add the ambient pressure and use `psi` or `bar`")),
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

fn deliberate(name: &str) -> Option<NameError> {
    Some(match refusal(name)? {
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
    if let Some(error) = deliberate(name) {
        return error;
    }
    if let Some(singular) = singular(name) {
        return error(format!("the unit `{name}` is a plural"), format!("write `{singular}`"));
    }
    let help = with_power(name)
        .or_else(|| other_namespace(name))
        .or_else(|| short_slip(name))
        .or_else(|| bad_prefix(name))
        .or_else(|| misspelt(name));
    NameError { message: format!("unknown unit `{name}`"), help }
}

fn error(message: String, help: String) -> NameError {
    NameError { message, help: Some(help) }
}

/// "`a`, `b` or `c`".
fn list(choices: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let quoted: Vec<_> = choices.into_iter().map(|c| format!("`{}`", c.as_ref())).collect();
    match quoted.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} or {last}", rest.join(", ")),
        _ => quoted.concat(),
    }
}

/// `m2` for `m^2`.
fn with_power(name: &str) -> Option<String> {
    let unit = name.trim_end_matches(|c: char| c.is_ascii_digit());
    find(unit).map(|_| format!("write `{unit}^{}`", &name[unit.len()..]))
}

fn other_namespace(name: &str) -> Option<String> {
    if PREFIXES.iter().any(|prefix| prefix.radix == 10 && prefix.names.contains(&name)) {
        return Some(format!("`{name}` is a prefix: join it to a unit, as in `{name}metre`"));
    }
    if name.len() > 2 && dimension(name).is_some() {
        return Some(format!("`{name}` is a dimension"));
    }
    constant(name).map(|_| format!("`{name}` is a constant: write `si::{name}` in a formula"))
}

/// Two symbols run together, as `Nm`, or the wrong letter case, as `KM`.
fn short_slip(name: &str) -> Option<String> {
    let mut choices = other_cases(name);
    let wrong_case = !choices.is_empty();
    if let Some(product) = run_together(name) {
        // `Nm` is seldom `nm`, but `Kg` is never kelvin grams.
        let likely = ["N", "Pa", "J", "V", "A", "W"].iter().any(|unit| name.starts_with(unit));
        if !wrong_case || (likely && name != name.to_uppercase()) {
            return Some(format!("for a product of units write `{product}`"));
        }
    }
    choices.truncate(4);
    wrong_case.then(|| format!("letter case matters: did you mean {}?", list(choices)))
}

fn run_together(name: &str) -> Option<String> {
    const OFTEN_JOINED: [&str; 16] =
        ["m", "cm", "mm", "s", "h", "hr", "K", "g", "kg", "mol", "N", "A", "V", "W", "ft", "lbf"];
    const LEADING: [&str; 9] = ["Pa", "J", "eV", "C", "T", "ohm", "Ω", "lb", "in"];
    OFTEN_JOINED.iter().find_map(|tail| {
        let head = name.strip_suffix(tail)?;
        let symbol = find(head)?.row.symbol();
        (OFTEN_JOINED.contains(&symbol) || LEADING.contains(&symbol))
            .then(|| format!("{head}*{tail}"))
    })
}

fn other_cases(name: &str) -> Vec<String> {
    let prefixes = PREFIXES.iter().flat_map(|prefix| prefix.symbols.iter().chain(prefix.names));
    let mut found: Vec<String> = Vec::new();
    for prefix in [&""].into_iter().chain(prefixes) {
        let Some((head, tail)) = name.split_at_checked(prefix.len()) else { continue };
        if !head.eq_ignore_ascii_case(prefix) {
            continue;
        }
        for unit in rows().flat_map(|row| row.spellings()).filter(|u| u.eq_ignore_ascii_case(tail))
        {
            let spelling = format!("{prefix}{unit}");
            if find(&spelling).is_some() && !found.contains(&spelling) {
                found.push(spelling);
            }
        }
    }
    let changes = |other: &String| name.bytes().zip(other.bytes()).filter(|(a, b)| a != b).count();
    found.sort_by_key(changes);
    found
}

/// `kft`, `pinch` or `kilom`.
fn bad_prefix(name: &str) -> Option<String> {
    let mut readings =
        prefixed_readings(name, Form::Name).chain(prefixed_readings(name, Form::Symbol));
    if let Some(reading) = readings.next() {
        let unit = reading.row.spellings().filter(|unit| name.ends_with(unit)).last()?;
        let only = if reading.row.takes == Takes::None { "" } else { "only " };
        return Some(format!("`{unit}` takes {only}{}", reading.row.takes.describe()));
    }
    PREFIXES.iter().find_map(|prefix| {
        let unit = prefix.symbols.iter().chain(prefix.names).find_map(|p| name.strip_prefix(p))?;
        let row = find(unit).filter(|reading| reading.prefix.is_none() && unit.len() > 3)?.row;
        Some(match row.takes.allows(prefix) {
            true => format!("did you mean `{}{unit}`?", prefix.names[0]),
            false => format!("`{unit}` takes {}", row.takes.describe()),
        })
    })
}

fn misspelt(name: &str) -> Option<String> {
    let mut known: Vec<String> = rows().flat_map(|row| row.spellings()).map(String::from).collect();
    for prefix in PREFIXES.iter().filter(|prefix| prefix.radix == 10 && prefix.power.abs() <= 12) {
        for row in rows().filter(|row| row.takes.allows(prefix)) {
            known.extend(
                row.names.split_ascii_whitespace().map(|unit| format!("{}{unit}", prefix.names[0])),
            );
        }
    }
    let refused = REFUSED.iter().flat_map(|(words, _)| words.split(' ')).filter(|w| w.len() > 2);
    let meant = nearest(name, known.iter().map(String::as_str).chain(refused))?;
    match deliberate(meant) {
        Some(refusal) => Some(format!("did you mean `{meant}`? Then {}", refusal.help?)),
        None => Some(format!("did you mean `{meant}`?")),
    }
}

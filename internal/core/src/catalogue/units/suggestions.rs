//! What an unknown unit was likely meant to be. No suggestion is better than one of another dimension.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::prefixes::{PREFIXES, Takes};
use super::refusals::{REFUSED, deliberate, list};
use super::{Form, Reading, find, prefixed_readings, rows, si};
use crate::catalogue::{constant, dimension, nearest};

/// Abbreviations that people use, and how to write each.
#[rustfmt::skip]
pub(in crate::catalogue) static INFORMAL: &[(&str, &str)] = &[
    ("gm gms grs", "g"), ("ltr ltrs lt", "L"), ("mtr mtrs", "m"), ("sqm", "m^2"), ("cbm", "m^3"),
    ("kmph KMPH", "km/h"), ("lpm LPM", "L/min"), ("lph", "L/h"), ("lps", "L/s"), ("bpm", "1/min"),
    ("dpi ppi", "1/in"), ("ksf", "kip/ft^2"), ("plf", "lbf/ft"), ("r", "rev"), ("rads", "rad"),
    ("ppmv ppmw", "ppm"), ("ppbv ppbw", "ppb"), ("bara", "bar"), ("Vdc Vac VDC VAC Vrms", "V"),
    ("MWe MWt MWth", "MW"), ("kWe kWt kWp kWth", "kW"), ("kms", "km"), ("cms", "cm"), ("mms", "mm"),
    ("mgs", "mg"), ("mls", "mL"), ("ftlb ftlbs lbft", "ft*lbf"), ("inlb lbin", "in*lbf"),
];

pub(super) fn help(name: &str) -> Option<String> {
    informal(name)
        .or_else(|| with_power(name))
        .or_else(|| other_namespace(name))
        .or_else(|| short_slip(name))
        .or_else(|| bad_prefix(name))
        .or_else(|| misspelt(name))
}

fn informal(name: &str) -> Option<String> {
    let (_, meant) =
        INFORMAL.iter().find(|(words, _)| words.split(' ').any(|word| word == name))?;
    Some(format!("did you mean `{meant}`?"))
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
    if let Some((product, head)) = run_together(name) {
        // `Nm` is seldom `nm` nor `mAs` `mas`, but `Kg` is never kelvin grams.
        let likely = ["N", "Pa", "J", "V", "A", "W"].contains(&head);
        if !wrong_case || (likely && name != name.to_uppercase()) {
            return Some(format!("for a product of units write `{product}`"));
        }
    }
    // `KG` is not a kilogauss.
    let readings = choices.iter().filter_map(|choice| find(choice));
    let likeliest = readings.min_by_key(rarity)?;
    if name.len() <= 2 && rarity(&likeliest) == RAREST {
        return None;
    }
    let meant = likeliest.evaluate().dimension;
    choices.retain(|choice| find(choice).is_some_and(|r| r.evaluate().dimension == meant));
    choices.truncate(4);
    Some(format!("letter case matters: did you mean {}?", list(choices)))
}

const RAREST: u8 = 3;

/// Orders readings from the everyday to the unheard-of.
fn rarity(reading: &Reading) -> u8 {
    let mut of_the_si = si::GROUPS.iter().flat_map(|(_, rows)| *rows);
    let is_of_the_si = of_the_si.any(|row| row.symbol() == reading.stem());
    let Some(prefix) = reading.prefix else { return if is_of_the_si { 0 } else { 2 } };
    let is_usual = match prefix.power {
        3 | -3 | -6 | -9 | -12 => true,
        6 | 9 => !matches!(reading.stem(), "m" | "g" | "s" | "K" | "A" | "L"),
        -2 => matches!(reading.stem(), "m" | "L"),
        2 => reading.stem() == "Pa",
        _ => false,
    };
    if is_of_the_si && is_usual { 1 } else { RAREST }
}

/// The product, and its first unit without a prefix.
fn run_together(name: &str) -> Option<(String, &'static str)> {
    const OFTEN_JOINED: [&str; 16] =
        ["m", "cm", "mm", "s", "h", "hr", "K", "g", "kg", "mol", "N", "A", "V", "W", "ft", "lbf"];
    const LEADING: [&str; 9] = ["Pa", "J", "eV", "C", "T", "ohm", "Ω", "lb", "in"];
    OFTEN_JOINED.iter().find_map(|tail| {
        let head = name.strip_suffix(tail)?;
        let symbol = find(head)?.row.symbol();
        (OFTEN_JOINED.contains(&symbol) || LEADING.contains(&symbol))
            .then(|| (format!("{head}*{tail}"), symbol))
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
    if name.contains('_') && name.split('_').all(|part| find(part).is_some()) {
        return Some("join units with `*` or `/`".into());
    }
    if let Some(one) = name.strip_suffix('s').filter(|one| one.len() > 2 && find(one).is_some()) {
        return Some(format!("did you mean `{one}`?"));
    }
    let mut known: Vec<String> = rows().flat_map(|row| row.spellings()).map(String::from).collect();
    for prefix in PREFIXES.iter().filter(|prefix| prefix.radix == 10 && prefix.power.abs() <= 12) {
        for row in rows().filter(|row| row.takes.allows(prefix)) {
            known.extend(
                row.names.split_ascii_whitespace().map(|unit| format!("{}{unit}", prefix.names[0])),
            );
        }
    }
    let refused = REFUSED.iter().flat_map(|(words, _)| words.split(' ')).filter(|w| w.len() > 2);
    // One letter turns a symbol into another, `lpm` into `ppm`, so only words are compared.
    let is_word = |word: &&str| word.chars().count().max(name.chars().count()) > 4;
    let words = || known.iter().map(String::as_str).chain(refused.clone()).filter(is_word);
    let meant = nearest(name, words())?;
    // The first wins a tie, so the search from the other end finds any that is as near.
    let dimension_of = |word| find(word).map(|reading| reading.evaluate().dimension);
    if dimension_of(nearest(name, words().rev())?) != dimension_of(meant) {
        return None;
    }
    match deliberate(meant, meant) {
        Some(refusal) => Some(format!("did you mean `{meant}`? Then {}", refusal.help?)),
        None => Some(format!("did you mean `{meant}`?")),
    }
}

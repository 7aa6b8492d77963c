//! The files that are generated from the catalogue: the reference pages and the Rust constants.

extern crate std;

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use alloc::{format, vec};
use std::path::Path;
use std::{env, fs};

use super::units::prefixes::{PREFIXES, Takes};
use super::units::refusals::{REFUSED, Refusal};
use super::{constants, describe, dimensions, si_units, units};

const NOTICE: &str =
    "Generated from the catalogue by `DIMENSIA_BLESS=1 cargo test -p dimensia-units generated`.";

#[test]
fn generated_files_are_current() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    for (file, text) in [
        ("docs/dimensions.md", page("Dimensions", &dimensions_page())),
        ("docs/units.md", page("Units", &units_page())),
        ("docs/constants.md", page("Constants", &constants_page())),
        ("dimensia/src/si/values.rs", rust_constants()),
    ] {
        if env::var_os("DIMENSIA_BLESS").is_some() {
            fs::write(root.join(file), &text).unwrap();
        }
        let stored = fs::read_to_string(root.join(file)).unwrap();
        assert!(stored.lines().eq(text.lines()), "{file} is stale. {NOTICE}");
    }
}

fn page(title: &str, blocks: &[String]) -> String {
    format!("<!-- {NOTICE} -->\n\n# {title}\n\n{}\n", blocks.join("\n\n"))
}

fn table<const N: usize>(header: [&str; N], rows: impl Iterator<Item = [String; N]>) -> String {
    let mut text = format!("| {} |\n|{}", header.join(" | "), "---|".repeat(N));
    text.extend(rows.map(|cells| format!("\n| {} |", cells.join(" | "))));
    text
}

fn code<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    let words = words.into_iter().filter(|word| !word.is_empty());
    words.map(|word| format!("`{word}`")).collect::<Vec<_>>().join(" ")
}

fn number(value: f64) -> String {
    if (1e-4..1e9).contains(&value.abs()) { value.to_string() } else { format!("{value:e}") }
}

fn dimensions_page() -> Vec<String> {
    let mut blocks = vec![String::from(
        "The names that formulas, and `Dimension` as text, accept. Names with equal exponents are \
         interchangeable unless they have different kinds. Your own `dimension` items shadow these.",
    )];
    for (title, rows) in dimensions::GROUPS {
        let rows = rows.iter().map(|row| {
            let named = row.evaluate();
            [
                code([named.name]),
                code(row.names.split(' ').skip(1)),
                named.dimension.to_string(),
                si_units(&named.dimension),
                named.kind.map(|kind| kind.name().into()).unwrap_or_default(),
            ]
        });
        blocks.push(format!("## {title}"));
        blocks.push(table(["Name", "Also", "Dimension", "SI unit", "Kind"], rows));
    }
    blocks
}

fn units_page() -> Vec<String> {
    let mut blocks = vec![String::from(
        "Each unit is defined exactly from others; its SI value here is the nearest `f64`. In a \
         definition, everything after `/` divides and `[Force]` is the coherent SI unit. Letter case \
         matters, and a unit's own spelling beats a prefixed one: `min`, `cd`, `Pa`, `ft` and `pc` \
         are what they seem. Spellings with `°`, `%` or `‰` are for [text](quantities.md) only.",
    )];
    for (title, rows) in units::groups() {
        let rows = rows.iter().map(|row| {
            let unit = row.evaluate();
            let mut value =
                format!("{} {}", number(unit.scale.to_f64()), si_units(&unit.dimension));
            value.truncate(value.trim_end_matches(" 1").len());
            value.extend(unit.offset.map(|zero| format!(", from {} K", zero.to_f64())));
            value.extend(unit.revolutions.then_some(", or 2π times that in rad/s"));
            let prefixes = if row.takes == Takes::None { "" } else { row.takes.describe() };
            [
                code(row.symbols.split(' ')),
                code(row.names.split(' ')),
                code([row.definition]),
                value,
                prefixes.into(),
            ]
        });
        blocks.push(format!("## {title}"));
        blocks.push(table(["Symbols", "Names", "Definition", "SI value", "Takes"], rows));
    }
    blocks.push("## Prefixes".into());
    blocks.push("Symbols go with symbols (`km`) and names with names (`kilometre`).".into());
    blocks.push(prefixes_table());
    blocks.push("## Refused spellings".into());
    blocks.push(table(
        ["Spelling", "Why", "Instead"],
        REFUSED.iter().map(|(spellings, refusal)| {
            let (why, instead) = match refusal {
                Refusal::Ambiguous(choices) => ("ambiguous", code(choices.split(' '))),
                Refusal::Unsupported(what, help) => (*what, String::from(*help)),
            };
            [code(spellings.split(' ')), why.into(), instead]
        }),
    ));
    blocks
}

fn prefixes_table() -> String {
    let mut prefixes: Vec<_> = PREFIXES.iter().collect();
    prefixes.sort_by_key(|prefix| (-prefix.radix, prefix.power));
    let rows = prefixes.into_iter().map(|prefix| {
        let factor = format!("{}^{}", prefix.radix, prefix.power);
        [code(prefix.symbols.iter().copied()), code(prefix.names.iter().copied()), factor]
    });
    table(["Symbols", "Names", "Factor"], rows)
}

fn constants_page() -> Vec<String> {
    let symbols = constants::SYMBOLS.iter().map(|(symbol, name)| [code([*symbol]), code([*name])]);
    let rows = constants::rows().into_iter().map(|row| {
        let constant = row.record();
        let uncertainty =
            if constant.uncertainty == 0.0 { "exact".into() } else { number(constant.uncertainty) };
        let names = code(row.identifiers().iter().map(String::as_str));
        [names, number(constant.value), uncertainty, si_units(&constant.dimension)]
    });
    vec![
        "The CODATA 2022 recommended values, published by NIST. Formulas write `si::NAME`, and Rust \
         `dimensia::si::NAME`. Every value is in coherent SI units, even where its name mentions \
         another unit. The exact ones are computed from their definitions and rounded once."
            .into(),
        "## Symbols".into(),
        "Only formulas have these: as Rust constants they would collide with variables.".into(),
        table(["Symbol", "Constant"], symbols),
        "## All constants".into(),
        table(["Names", "Value", "Standard uncertainty", "Unit"], rows),
    ]
}

fn rust_constants() -> String {
    let mut text = format!("// {NOTICE}\n");
    for row in constants::rows() {
        let constant = row.record();
        let measure = match constant.dimension.is_dimensionless() {
            true => describe(&constant.dimension).to_lowercase(),
            false => format!("**in {}**", si_units(&constant.dimension)),
        };
        let accuracy = match constant.uncertainty {
            0.0 => "Exact".into(),
            uncertainty => format!("Standard uncertainty {uncertainty:e}"),
        };
        let (name, identifier) = (constant.name, row.identifier);
        text += &format!("\n/// CODATA's \"{name}\", {measure}. {accuracy}.\n");
        text += &format!("pub const {identifier}: f64 = {:e};\n", constant.value);
        for alias in &row.identifiers()[1..] {
            text += &format!("/// [`{identifier}`].\npub const {alias}: f64 = {identifier};\n");
        }
    }
    text
}

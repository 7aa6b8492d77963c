//! The report in GitHub's Markdown.

use dimensia_core::catalogue::si_units;
use dimensia_core::pi::Analysis;

use super::{doc_text, summary, tally, unchecked, verdict, visible, whereabouts};
use crate::model::{Document, Item, Remark};

pub(crate) fn markdown(document: &Document) -> String {
    let mut blocks = vec![
        format!("# Dimensional analysis of {}", text(&document.package)),
        text(&summary(document)),
    ];
    if !document.items.is_empty() {
        let row = |item: &Item| {
            vec![
                cell(&item.path),
                item.kind.into(),
                text(&item.location.to_string()),
                text(&verdict(item)),
            ]
        };
        blocks.push(table(&["Item", "Kind", "Source", "Result"], document.items.iter().map(row)));
    }
    if !document.problems.is_empty() {
        blocks.push("## Not analysed".into());
        blocks.extend(document.problems.iter().map(|problem| remark("Problem", problem)));
    }
    if unchecked(document).next().is_some() {
        let row = |(item, used): (&Item, &Remark)| {
            vec![cell(&item.path), text(&used.location.to_string()), cell(&used.text)]
        };
        blocks.push("## Trusted without a check".into());
        blocks.push(table(&["Item", "Source", "Expression"], unchecked(document).map(row)));
    }
    blocks.extend(document.items.iter().flat_map(section));
    blocks.join("\n\n") + "\n"
}

fn section(item: &Item) -> Vec<String> {
    let mut blocks = vec![format!("## {}", code(&item.path)), text(&whereabouts(item))];
    blocks.extend(
        doc_text(&item.docs).split("\n\n").filter(|part| !part.trim().is_empty()).map(paragraph),
    );
    if !item.source.trim().is_empty() {
        blocks.push(fenced(&item.source));
    }
    blocks.extend(item.errors.iter().map(|error| remark("Error", error)));
    if !item.variables.is_empty() {
        let rows = item
            .variables
            .iter()
            .map(|v| vec![cell(&v.name), cell(&v.declared), text(&si_units(&v.dimension))]);
        blocks.push(table(&["Variable", "Declared as", "Dimension in SI units"], rows));
    }
    match &item.analysis {
        Ok(analysis) => blocks.extend(groups(analysis)),
        Err(why) => blocks.push(format!("No Pi analysis: {}", text(why))),
    }
    blocks
}

fn groups(analysis: &Analysis) -> Vec<String> {
    let mut blocks = Vec::new();
    let matrix = analysis.dimensional_matrix();
    if !matrix.rows().is_empty() {
        let names = matrix.column_labels().iter().map(|name| cell(name));
        let header: Vec<String> = ["Base".into()].into_iter().chain(names).collect();
        let rows = matrix.row_labels().iter().zip(matrix.rows());
        let rows = rows.map(|(base, row)| {
            [text(base)].into_iter().chain(row.iter().map(ToString::to_string)).collect()
        });
        blocks.push(table(&header, rows));
    }
    blocks.push(tally(analysis));
    if analysis.count() > 0 {
        let rows = analysis.groups().iter().enumerate().map(|(i, group)| {
            let name = group.name().map_or_else(|| format!("Π{}", i + 1), cell);
            vec![name, cell(&group.formula()), group.known_as().unwrap_or_default()]
        });
        blocks.push(table(&["Group", "Formula", "Known as"], rows));
    }
    if let Some((found, scale)) = analysis.found().zip(analysis.scale_formula()) {
        blocks.push(format!("{} scales as {}.", code(found.name()), code(&scale)));
    }
    let unused: Vec<String> = analysis.unused().into_iter().map(code).collect();
    if !unused.is_empty() {
        blocks.push(format!("In no group: {}.", unused.join(", ")));
    }
    blocks
}

fn remark(label: &str, remark: &Remark) -> String {
    format!("**{label}** at {}\n\n{}", text(&remark.location.to_string()), fenced(&remark.text))
}

fn table(header: &[impl AsRef<str>], rows: impl Iterator<Item = Vec<String>>) -> String {
    let header: Vec<String> = header.iter().map(|title| title.as_ref().into()).collect();
    let rule = vec!["---".to_owned(); header.len()];
    let lines =
        [header, rule].into_iter().chain(rows).map(|row| format!("| {} |", row.join(" | ")));
    lines.collect::<Vec<_>>().join("\n")
}

/// Text on one line, in which nothing is markup.
fn text(raw: &str) -> String {
    let characters: Vec<char> = visible(raw).collect();
    let mut escaped = String::new();
    for (i, &c) in characters.iter().enumerate() {
        let is_in_word = || {
            i > 0
                && [i - 1, i + 1]
                    .iter()
                    .all(|&j| characters.get(j).is_some_and(|c| c.is_alphanumeric()))
        };
        match c {
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '&' => escaped += "&amp;",
            '\n' | '\t' => escaped.push(' '),
            '_' if is_in_word() => escaped.push(c),
            '\\' | '`' | '*' | '_' | '[' | ']' | '#' | '|' | '~' | '$' => escaped.extend(['\\', c]),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// Text that cannot become a list, a rule or a code block either.
fn paragraph(raw: &str) -> String {
    let mut escaped = text(raw.trim());
    let digits = escaped.bytes().take_while(u8::is_ascii_digit).count();
    if escaped[digits..].starts_with(['-', '+', '=', '.', ')']) {
        escaped.insert(digits, '\\');
    }
    escaped
}

/// More backticks than any run of them in `raw`, and at least `least`.
fn backticks(raw: &str, least: usize) -> String {
    let longest = raw.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(least.max(longest + 1))
}

fn code(raw: &str) -> String {
    let line = visible(raw).collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ");
    let (ticks, gap) = (backticks(&line, 1), if line.contains('`') { " " } else { "" });
    if line.is_empty() { line } else { format!("{ticks}{gap}{line}{gap}{ticks}") }
}

/// Code in a table, where a bar would end the cell.
fn cell(raw: &str) -> String {
    code(raw).replace('|', "\\|")
}

fn fenced(raw: &str) -> String {
    let fence = backticks(raw, 3);
    format!("{fence}text\n{}\n{fence}", visible(raw.trim_end()).collect::<String>())
}

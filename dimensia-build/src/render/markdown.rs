//! The report in GitHub's Markdown.

use dimensia_compiler::report::Formula;
use dimensia_core::pi::Analysis;

use super::html::escape;
use super::outline::{self, Module, Outline};
use super::prose::{self, Block, Span};
use super::{NO_GROUP, coverage, summary, tally, unchecked, values, visible, whereabouts};
use crate::model::{CrateCheck, Document, Item, Remark};

pub(crate) fn markdown(document: &Document) -> String {
    let outline = Outline::of(document);
    let problems = document.problems.iter().map(|problem| remark("Problem", problem));
    let blocks = [
        vec![format!("# Dimensional analysis of {}", text(&document.package))],
        vec![text(&summary(document))],
        section("Relations", outline.relations.iter().flat_map(|item| article(item, true))),
        section("Functions", outline.modules.iter().flat_map(module)),
        section("Constants", constants(&outline.constants)),
        section(coverage::TITLE, document.check.iter().flat_map(crate_check)),
        section("Not analysed", problems),
        section("Trusted without a check", trusted(document)),
    ];
    blocks.concat().join("\n\n") + "\n"
}

/// Nothing, if there are no `blocks`.
fn section(title: &str, blocks: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut blocks: Vec<String> = blocks.into_iter().collect();
    if !blocks.is_empty() {
        blocks.insert(0, format!("## {title}"));
    }
    blocks
}

fn trusted(document: &Document) -> Option<String> {
    let row = |(item, used): (&Item, &Remark)| {
        vec![cell(&item.path), text(&used.location.to_string()), cell(&used.text)]
    };
    unchecked(document).next()?;
    Some(table(&["Item", "Source", "Expression"], unchecked(document).map(row)))
}

fn crate_check(check: &CrateCheck) -> Vec<String> {
    let mut blocks = vec![inline(&coverage::opening(check), code)];
    blocks.extend(check.errors.iter().map(|error| remark("Error", error)));
    blocks.extend(check.warnings.iter().map(|warning| remark("Warning", warning)));
    for list in coverage::lists(check) {
        let (open, count) = (if list.is_open { " open" } else { "" }, list.rows.len());
        let entry = |entry: &Span| match entry {
            Span::Text(words) => inline(words, cell),
            Span::Code(source) => cell(source),
        };
        let rows = list.rows.iter().map(|(location, cells)| {
            [text(&location.to_string())].into_iter().chain(cells.iter().map(entry)).collect()
        });
        blocks.push(format!("<details{open}><summary>{}: {count}</summary>", list.title));
        blocks.extend([table(list.header, rows), "</details>".into()]);
    }
    blocks
}

fn module(module: &Module) -> Vec<String> {
    let open = if module.broken() == 0 { "" } else { " open" };
    let (name, tally) = (escape(&module.name).replace('\n', " "), module.tally());
    let mut blocks =
        vec![format!("<details{open}><summary><code>{name}</code>: {tally}</summary>")];
    blocks.extend(module.functions.iter().flat_map(|item| article(item, false)));
    if !module.getters.is_empty() {
        let getters: Vec<String> = module.getters.iter().map(|item| code(&item.path)).collect();
        blocks.push(format!("Getters: {}.", getters.join(", ")));
    }
    blocks.push("</details>".into());
    blocks
}

/// One item. The analysis of one that `was_asked` for is always shown.
fn article(item: &Item, was_asked: bool) -> Vec<String> {
    let mut blocks = heading(item);
    if !item.source.trim().is_empty() {
        blocks.push(fenced(&item.source));
    }
    blocks.extend(item.errors.iter().map(|error| remark("Error", error)));
    let shown = item.analysis.as_ref().ok().filter(|found| was_asked || outline::is_telling(found));
    blocks.extend(shown.filter(|_| outline::is_an_equation(item)).map(relation));
    blocks.extend(shown.into_iter().flat_map(groups));
    if !item.variables.is_empty() {
        let rows =
            item.variables.iter().map(|v| vec![cell(&v.name), cell(&v.declared), text(&v.si_unit)]);
        blocks.push(table(&["Variable", "Declared as", "SI unit"], rows));
    }
    blocks.extend(shown.and_then(matrix));
    if let Err(why) = &item.analysis {
        blocks.push(format!("No Pi analysis: {}", inline(why, code)));
    }
    blocks
}

fn heading(item: &Item) -> Vec<String> {
    let docs = prose::blocks(&item.docs).into_iter().map(|block| match block {
        Block::Paragraph(text) => paragraph(&text),
        Block::Code(text) => fenced(&text),
    });
    [format!("### {}", code(&item.path)), text(&whereabouts(item))]
        .into_iter()
        .chain(docs)
        .collect()
}

fn constants(items: &[&Item]) -> Vec<String> {
    let (mut rows, mut others) = (Vec::new(), Vec::new());
    for item in items {
        if let Some(value) = values::of(item).filter(|_| item.errors.is_empty()) {
            let docs = prose::blocks(&item.docs).into_iter().map(|block| match block {
                Block::Paragraph(text) => inline(&text, cell),
                Block::Code(text) => cell(&text),
            });
            let definition = values::definition(item).map(|_| cell(&item.source));
            let conditions = item.conditions.iter().map(|cfg| cell(&format!("cfg({cfg})")));
            let notes: Vec<String> = docs.chain(definition).chain(conditions).collect();
            rows.push(vec![cell(&item.path), text(&value), notes.join(" ")]);
            continue;
        }
        others.extend(heading(item));
        others.push(constant_table(item).unwrap_or_else(|| fenced(&item.source)));
        others.extend(item.errors.iter().map(|error| remark("Error", error)));
    }
    let has_rows = !rows.is_empty();
    let header = values::header(&mut rows);
    let values = has_rows.then(|| table(header, rows.into_iter()));
    values.into_iter().chain(others).collect()
}

fn constant_table(item: &Item) -> Option<String> {
    let [Formula::Table { header, rows }] = &item.formulas[..] else { return None };
    let mut header: Vec<String> = header.iter().map(|title| text(title)).collect();
    header.resize(rows.iter().map(Vec::len).max()?, String::new());
    let entry = |entry: &Formula| match entry {
        Formula::Text(source) => Some(cell(source)),
        literal => Some(text(&values::literal(literal)?)),
    };
    let rows = rows.iter().map(|row| row.iter().map(entry).collect::<Option<Vec<_>>>());
    Some(table(&header, rows.collect::<Option<Vec<_>>>()?.into_iter()))
}

fn matrix(analysis: &Analysis) -> Option<String> {
    let matrix = analysis.dimensional_matrix();
    let names = matrix.column_labels().iter().map(|name| cell(name));
    let header: Vec<String> = ["Base".into()].into_iter().chain(names).collect();
    let rows = matrix.row_labels().iter().zip(matrix.rows()).map(|(base, row)| {
        [text(base)].into_iter().chain(row.iter().map(ToString::to_string)).collect()
    });
    (!matrix.rows().is_empty()).then(|| table(&header, rows))
}

fn group_name(analysis: &Analysis, at: usize) -> String {
    let lowered = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
    let numbered =
        || ['Π'].into_iter().chain((at + 1).to_string().chars().filter_map(lowered)).collect();
    analysis.groups()[at].name().map_or_else(numbered, cell)
}

/// Π₁ = f(Π₂, Π₃).
fn relation(analysis: &Analysis) -> String {
    let Some((given, others)) = outline::relation(analysis) else { return NO_GROUP.into() };
    let others: Vec<String> = others.into_iter().map(|at| group_name(analysis, at)).collect();
    let right =
        if others.is_empty() { "constant".into() } else { format!("f({})", others.join(", ")) };
    format!("> {} = {right}", group_name(analysis, given))
}

fn groups(analysis: &Analysis) -> Vec<String> {
    let mut blocks = Vec::new();
    if analysis.count() > 0 {
        let rows = analysis.groups().iter().enumerate().map(|(at, group)| {
            vec![
                group_name(analysis, at),
                cell(&group.formula()),
                group.known_as().unwrap_or_default(),
            ]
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
    blocks.push(tally(analysis));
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
            // Even escaped, a backtick would lengthen the run that opens a code span after it.
            '`' => escaped += "&#96;",
            '\n' | '\t' => escaped.push(' '),
            '_' if is_in_word() => escaped.push(c),
            '\\' | '*' | '_' | '[' | ']' | '#' | '|' | '~' | '$' => escaped.extend(['\\', c]),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// Text whose code spans and URLs are written by `code`.
fn inline(raw: &str, code: fn(&str) -> String) -> String {
    let mut line = String::new();
    for span in prose::spans(raw) {
        match span {
            Span::Text(plain) => line += &text(plain),
            // Two spans that touch would be read as one with other ends.
            Span::Code(span) if line.ends_with('`') => line.extend([" ", &code(span)]),
            Span::Code(span) => line += &code(span),
        }
    }
    line
}

/// Text that cannot become a list, a rule or a code block either.
fn paragraph(raw: &str) -> String {
    let mut escaped = inline(raw.trim(), code).trim_start().to_owned();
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

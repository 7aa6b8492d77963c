//! The report as one self-contained page.

use dimensia_compiler::report::Formula;
use dimensia_core::pi::Analysis;

use super::outline::{self, Module, Outline};
use super::prose::{self, Block, Span};
use super::{
    NO_GROUP, coverage, fit, mathml, summary, symbols, tally, unchecked, values, visible,
    whereabouts,
};
use crate::model::{CrateCheck, Document, Item, Remark};

const STYLE: &str = include_str!("style.css");

pub(crate) fn html(document: &Document) -> String {
    let title = format!("Dimensional analysis of {}", escape(&document.package));
    let outline = Outline::of(document);
    let problems = document.problems.iter().map(|problem| remark("error", "Problem", problem));
    let parts = [
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n".to_owned(),
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n".into(),
        format!("<title>{title}</title>\n<style>\n{}</style>\n</head>\n", STYLE.replace('\r', "")),
        format!("<body>\n<main>\n<h1>{title}</h1>\n<p class=\"quiet\">{}</p>\n", summary(document)),
        section("Relations", outline.relations.iter().map(|item| article(item, true))),
        section("Functions", outline.modules.iter().map(module)),
        section("Constants", constants(&outline.constants)),
        section(coverage::TITLE, document.check.iter().flat_map(crate_check)),
        section("Not analysed", problems),
        section("Trusted without a check", trusted(document)),
    ];
    parts.concat() + "</main>\n</body>\n</html>\n"
}

/// Nothing, if there are no `parts`.
fn section(title: &str, parts: impl IntoIterator<Item = String>) -> String {
    match parts.into_iter().collect::<Vec<_>>().join("\n") {
        content if content.is_empty() => content,
        content => format!("<section>\n<h2>{title}</h2>\n{content}\n</section>\n"),
    }
}

fn trusted(document: &Document) -> Option<String> {
    let row = |(item, used): (&Item, &Remark)| {
        vec![path(&item.path), escape(&used.location.to_string()), code(&used.text)]
    };
    unchecked(document).next()?;
    Some(table("uses", &["Item", "Source", "Expression"], unchecked(document).map(row)))
}

fn crate_check(check: &CrateCheck) -> Vec<String> {
    let mut parts = vec![format!("<p>{}</p>", inline(&coverage::opening(check)))];
    parts.extend(check.errors.iter().map(|error| remark("error", "Error", error)));
    parts.extend(check.warnings.iter().map(|warning| remark("error", "Warning", warning)));
    for list in coverage::lists(check) {
        let (open, count) = (if list.is_open { " open" } else { "" }, list.rows.len());
        let cell = |cell: &Span| match cell {
            Span::Text(text) => inline(text),
            Span::Code(text) => code(text),
        };
        let rows = list.rows.iter().map(|(location, cells)| {
            [escape(&location.to_string())].into_iter().chain(cells.iter().map(cell)).collect()
        });
        parts.push(format!(
            "<details class=\"module\"{open}><summary>{} <span class=\"quiet\">{count}</span></summary>\n{}\n</details>",
            list.title,
            table("coverage", list.header, rows)
        ));
    }
    parts
}

fn module(module: &Module) -> String {
    let (open, class) = if module.broken() == 0 { ("", "quiet") } else { (" open", "bad") };
    let mut parts = vec![format!(
        "<details class=\"module\"{open}><summary>{} <span class=\"{class}\">{}</span></summary>",
        path(&module.name),
        module.tally()
    )];
    parts.extend(module.functions.iter().map(|item| article(item, false)));
    if !module.getters.is_empty() {
        let getters: Vec<String> = module.getters.iter().map(|item| path(&item.path)).collect();
        parts.push(format!("<p class=\"quiet\">Getters: {}</p>", getters.join(", ")));
    }
    parts.join("\n") + "\n</details>"
}

/// One item. The analysis of one that `was_asked` for comes first, and is always shown.
fn article(item: &Item, was_asked: bool) -> String {
    let mut parts = heading(item);
    parts.extend(formulas(item));
    parts.extend(item.errors.iter().map(|error| remark("error", "Error", error)));
    let shown = item.analysis.as_ref().ok().filter(|found| was_asked || outline::is_telling(found));
    if let Some(analysis) = shown.filter(|_| outline::is_an_equation(item)) {
        parts.push(relation(analysis));
    }
    parts.push("<div class=\"columns\">".into());
    parts.extend(shown.map(|analysis| format!("<div>{}</div>", groups(analysis).join("\n"))));
    if !item.variables.is_empty() {
        let rows = item
            .variables
            .iter()
            .map(|v| vec![variable(&v.name), code(&v.declared), escape(&v.si_unit)]);
        parts.push(table("variables", &["Variable", "Declared as", "SI unit"], rows));
    }
    parts.push("</div>".into());
    if let Err(why) = &item.analysis {
        parts.push(format!("<p class=\"quiet\">No Pi analysis: {}</p>", inline(why)));
    }
    parts.extend(shown.and_then(matrix).map(|matrix| folded("Dimensional matrix", &matrix)));
    if !item.source.trim().is_empty() {
        parts.push(folded("Source", &format!("<pre>{}</pre>", escape(&item.source))));
    }
    parts.join("\n") + "\n</article>"
}

/// Opens the item's `<article>`.
fn heading(item: &Item) -> Vec<String> {
    let place = escape(&whereabouts(item));
    let title = format!("<article>\n<h3>{} <small>{place}</small></h3>", path(&item.path));
    [title].into_iter().chain(docs(item)).collect()
}

fn docs(item: &Item) -> impl Iterator<Item = String> {
    prose::blocks(&item.docs).into_iter().map(|block| match block {
        Block::Paragraph(text) => format!("<p>{}</p>", inline(&text)),
        Block::Code(text) => format!("<pre>{}</pre>", escape(&text)),
    })
}

fn inline(text: &str) -> String {
    let span = |span| match span {
        Span::Text(text) => escape(text),
        Span::Code(text) => code(text),
    };
    prose::spans(text).into_iter().map(span).collect()
}

fn formulas(item: &Item) -> impl Iterator<Item = String> {
    item.formulas.iter().zip(mathml::formulas(item)).map(|(formula, markup)| match formula {
        Formula::Text(text) => format!("<pre class=\"formula\">{}</pre>", escape(text)),
        _ => format!("<div class=\"formula\">{}</div>", fit::wrapping(&markup)),
    })
}

fn constants(items: &[&Item]) -> Vec<String> {
    let (mut rows, mut others) = (Vec::new(), Vec::new());
    for item in items {
        if let Some(value) = values::of(item).filter(|_| item.errors.is_empty()) {
            let definition =
                values::definition(item).map(|_| format!("<p>{}</p>", code(&item.source)));
            let conditions = item
                .conditions
                .iter()
                .map(|cfg| format!("<p>{}</p>", code(&format!("cfg({cfg})"))));
            let notes = docs(item).chain(definition).chain(conditions).collect();
            rows.push(vec![path(&item.path), escape(&value), notes]);
            continue;
        }
        let mut parts = heading(item);
        match &item.formulas[..] {
            [Formula::Table { header, rows }] => {
                let header: Vec<String> = header.iter().map(|title| escape(title)).collect();
                let cell = |cell: &Formula| match cell {
                    Formula::Text(source) => code(source),
                    literal => escape(&values::literal(literal).unwrap_or_default()),
                };
                parts.push(table(
                    "values",
                    &header,
                    rows.iter().map(|row| row.iter().map(cell).collect()),
                ));
            }
            _ => parts.extend(formulas(item)),
        }
        parts.extend(item.errors.iter().map(|error| remark("error", "Error", error)));
        others.push(parts.join("\n") + "\n</article>");
    }
    let has_rows = !rows.is_empty();
    let header = values::header(&mut rows);
    let values = has_rows.then(|| table("constants", header, rows.into_iter()));
    values.into_iter().chain(others).collect()
}

/// A row for each variable, since there may be many of them and are few bases.
fn matrix(analysis: &Analysis) -> Option<String> {
    let matrix = analysis.dimensional_matrix();
    let bases = matrix
        .row_labels()
        .iter()
        .map(|base| if base == "Theta" { "Θ".into() } else { escape(base) });
    let header: Vec<String> = ["Variable".into()].into_iter().chain(bases).collect();
    let rows = matrix.column_labels().iter().enumerate().map(|(at, name)| {
        let exponents = matrix.rows().iter().map(|row| row[at].to_string().replace('-', "−"));
        [variable(name)].into_iter().chain(exponents).collect()
    });
    (!matrix.rows().is_empty()).then(|| table("matrix", &header, rows))
}

fn group_name(analysis: &Analysis, at: usize) -> String {
    let numbered = || format!("<msub><mi mathvariant=\"normal\">Π</mi><mn>{}</mn></msub>", at + 1);
    analysis.groups()[at].name().map_or_else(numbered, symbols::name)
}

/// Π₁ = f(Π₂, Π₃).
fn relation(analysis: &Analysis) -> String {
    let Some((given, others)) = outline::relation(analysis) else {
        return format!("<p>{NO_GROUP}</p>");
    };
    let others: Vec<String> = others.into_iter().map(|at| group_name(analysis, at)).collect();
    let right = match others.join("<mo>,</mo>") {
        list if list.is_empty() => "<mtext>constant</mtext>".to_owned(),
        list => {
            format!("<mi>f</mi><mo stretchy=\"false\">(</mo>{list}<mo stretchy=\"false\">)</mo>")
        }
    };
    let markup = format!("{}<mo>=</mo>{right}", group_name(analysis, given));
    format!("<div class=\"formula relation\">{}</div>", fit::wrapping(&markup))
}

fn groups(analysis: &Analysis) -> Vec<String> {
    let line = |markup: String, note: &str| {
        format!("<div class=\"group\">{}<span>{note}</span></div>", fit::wrapping(&markup))
    };
    let product = |exponents| mathml::product(analysis.variables(), exponents);
    let mut parts = Vec::new();
    for (at, group) in analysis.groups().iter().enumerate() {
        let equation =
            format!("{}<mo>=</mo>{}", group_name(analysis, at), product(group.exponents()));
        parts.push(line(equation, &group.known_as().unwrap_or_default()));
    }
    if let Some((found, scale)) = analysis.found().zip(analysis.scale()) {
        parts.push(line(
            format!("{}<mo>∼</mo>{}", symbols::name(found.name()), product(scale)),
            "scale",
        ));
    }
    let unused: Vec<String> = analysis.unused().into_iter().map(variable).collect();
    if !unused.is_empty() {
        parts.push(format!("<p>In no group: {}</p>", unused.join(", ")));
    }
    parts.push(format!("<p class=\"quiet\">{}</p>", tally(analysis)));
    parts
}

/// A variable's name. A long one is text, which can wrap.
fn variable(name: &str) -> String {
    match symbols::name(name) {
        markup if markup.starts_with(symbols::WORD) => format!("<var>{}</var>", escape(name)),
        markup => math(&markup),
    }
}

fn folded(title: &str, content: &str) -> String {
    format!("<details><summary>{title}</summary>{content}</details>")
}

fn remark(class: &str, label: &str, remark: &Remark) -> String {
    let (location, text) = (escape(&remark.location.to_string()), escape(&remark.text));
    format!("<div class=\"{class}\"><strong>{label}</strong> at {location}<pre>{text}</pre></div>")
}

fn table(
    class: &str,
    header: &[impl AsRef<str>],
    rows: impl Iterator<Item = Vec<String>>,
) -> String {
    let header: String =
        header.iter().map(|title| format!("<th scope=\"col\">{}</th>", title.as_ref())).collect();
    let rows: String =
        rows.map(|row| format!("<tr><td>{}</td></tr>\n", row.join("</td><td>"))).collect();
    let header = if header.is_empty() { header } else { format!("<tr>{header}</tr>\n") };
    format!("<div class=\"scroll\"><table class=\"{class}\">\n{header}{rows}</table></div>")
}

fn math(content: &str) -> String {
    format!("<math displaystyle=\"true\">{content}</math>")
}

fn code(text: &str) -> String {
    format!("<code>{}</code>", escape(text))
}

fn path(path: &str) -> String {
    format!("<code class=\"path\">{}</code>", escape(path))
}

/// Text that is safe between tags and in a quoted attribute.
pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for c in visible(text) {
        match c {
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '&' => escaped += "&amp;",
            '"' => escaped += "&quot;",
            _ => escaped.push(c),
        }
    }
    escaped
}

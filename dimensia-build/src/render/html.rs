//! The report as one self-contained page.

use dimensia_core::catalogue::si_units;
use dimensia_core::pi::Analysis;

use super::{doc_text, mathml, summary, symbols, tally, unchecked, verdict, visible, whereabouts};
use crate::model::{Document, Item, Remark};

const STYLE: &str = include_str!("style.css");

pub(crate) fn html(document: &Document) -> String {
    let title = format!("Dimensional analysis of {}", escape(&document.package));
    let mut parts = vec![
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">".to_owned(),
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">".into(),
        format!("<title>{title}</title>\n<style>\n{}</style>\n</head>", STYLE.replace('\r', "")),
        format!("<body>\n<main>\n<h1>{title}</h1>\n<p class=\"quiet\">{}</p>", summary(document)),
    ];
    if !document.items.is_empty() {
        let rows = document.items.iter().enumerate().map(|(i, item)| {
            let class = if item.errors.is_empty() { "" } else { " class=\"bad\"" };
            let link = format!("<a href=\"#item-{i}\">{}</a>", path(&item.path));
            vec![link, item.kind.into(), format!("<span{class}>{}</span>", verdict(item))]
        });
        parts.push(table("overview", &["Item", "Kind", "Result"], rows));
    }
    if !document.problems.is_empty() {
        parts.push("<section>\n<h2>Not analysed</h2>".into());
        parts.extend(document.problems.iter().map(|problem| remark("error", "Problem", problem)));
        parts.push("</section>".into());
    }
    if unchecked(document).next().is_some() {
        let row = |(item, used): (&Item, &Remark)| {
            vec![path(&item.path), escape(&used.location.to_string()), code(&used.text)]
        };
        let uses = table("uses", &["Item", "Source", "Expression"], unchecked(document).map(row));
        parts.push(format!("<section>\n<h2>Trusted without a check</h2>\n{uses}\n</section>"));
    }
    parts.extend(document.items.iter().enumerate().flat_map(|(i, item)| section(i, item)));
    parts.join("\n") + "\n</main>\n</body>\n</html>\n"
}

fn section(index: usize, item: &Item) -> Vec<String> {
    let mut parts = vec![
        format!("<section id=\"item-{index}\">\n<h2>{}</h2>", path(&item.path)),
        format!("<p class=\"quiet\">{}</p>", escape(&whereabouts(item))),
    ];
    let docs = doc_text(&item.docs);
    let paragraphs = docs.split("\n\n").filter(|part| !part.trim().is_empty());
    parts.extend(paragraphs.map(|paragraph| format!("<p>{}</p>", escape(paragraph))));
    parts.extend(
        mathml::formulas(item)
            .iter()
            .map(|formula| format!("<div class=\"formula\">{}</div>", math(formula))),
    );
    parts.extend(item.errors.iter().map(|error| remark("error", "Error", error)));
    parts.extend(item.unchecked.iter().map(|used| remark("trusted", "Unchecked", used)));
    parts.push("<div class=\"columns\">".into());
    if !item.variables.is_empty() {
        let rows = item.variables.iter().map(|v| {
            vec![math(&symbols::name(&v.name)), code(&v.declared), escape(&si_units(&v.dimension))]
        });
        parts.push(table("variables", &["Variable", "Declared as", "In SI units"], rows));
    }
    parts.extend(item.analysis.iter().filter_map(matrix));
    parts.push("</div>".into());
    match &item.analysis {
        Ok(analysis) => parts.extend(groups(analysis)),
        Err(why) => parts.push(format!("<p class=\"quiet\">No Pi analysis: {}</p>", escape(why))),
    }
    if !item.source.trim().is_empty() {
        let source = escape(&item.source);
        parts.push(format!("<details><summary>Source</summary><pre>{source}</pre></details>"));
    }
    parts.push("</section>".into());
    parts
}

fn matrix(analysis: &Analysis) -> Option<String> {
    let matrix = analysis.dimensional_matrix();
    let names = matrix.column_labels().iter().map(|name| math(&symbols::name(name)));
    let header: Vec<String> = ["Base".into()].into_iter().chain(names).collect();
    let rows = matrix.row_labels().iter().zip(matrix.rows()).map(|(base, row)| {
        let base = if base == "Theta" { "Θ".into() } else { escape(base) };
        [base]
            .into_iter()
            .chain(row.iter().map(|entry| entry.to_string().replace('-', "−")))
            .collect()
    });
    (!matrix.rows().is_empty()).then(|| table("matrix", &header, rows))
}

fn groups(analysis: &Analysis) -> Vec<String> {
    let mut parts = vec![format!("<p>{}</p>", tally(analysis))];
    for (i, group) in analysis.groups().iter().enumerate() {
        let numbered =
            || format!("<msub><mi mathvariant=\"normal\">Π</mi><mn>{}</mn></msub>", i + 1);
        let name = group.name().map_or_else(numbered, symbols::name);
        let equation = math(&format!(
            "{name}<mo>=</mo>{}",
            mathml::product(analysis.variables(), group.exponents())
        ));
        let known = group.known_as().map(|name| format!("<span>{name}</span>")).unwrap_or_default();
        parts.push(format!(
            "<div class=\"group\" title=\"{}\">{equation}{known}</div>",
            escape(&group.formula())
        ));
    }
    if let Some((found, scale)) = analysis.found().zip(analysis.scale()) {
        let (found, scale) =
            (symbols::name(found.name()), mathml::product(analysis.variables(), scale));
        parts.push(format!("<p>{} scales as {}</p>", math(&found), math(&scale)));
    }
    let unused: Vec<String> =
        analysis.unused().iter().map(|name| math(&symbols::name(name))).collect();
    if !unused.is_empty() {
        parts.push(format!("<p>In no group: {}</p>", unused.join(", ")));
    }
    parts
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
    format!(
        "<div class=\"scroll\"><table class=\"{class}\">\n<tr>{header}</tr>\n{rows}</table></div>"
    )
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

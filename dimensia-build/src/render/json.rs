//! Format 1. Fields may be added to it, but never removed, renamed or given another meaning.

use dimensia_core::Rational;
use dimensia_core::pi::{Analysis, Group};
use serde_json::{Value, json};

use super::doc_text;
use crate::model::{CrateCheck, Document, Item, Listed, Remark};

pub(crate) fn json(document: &Document) -> String {
    let mut report = json!({
        "format": 1,
        "package": document.package,
        "items": document.items.iter().map(item).collect::<Value>(),
        "problems": remarks(&document.problems),
    });
    if let Some(check) = &document.check {
        report["check"] = crate_check(check);
    }
    // Otherwise the order would depend on whether any crate enables `serde_json/preserve_order`.
    report.sort_all_objects();
    format!("{report:#}\n")
}

fn item(item: &Item) -> Value {
    let analysis = item.analysis.as_ref().ok();
    let value = item.variables.first().and_then(|constant| constant.value.as_ref());
    let variables = item.variables.iter().map(|variable| {
        json!({
            "name": variable.name,
            "dimension": variable.dimension.to_string(),
            "declared": variable.declared,
            "si_unit": variable.si_unit,
        })
    });
    json!({
        "path": item.path,
        "kind": item.kind,
        "binary": item.binary,
        "file": item.location.file,
        "line": item.location.line,
        "cfg": item.conditions,
        "docs": doc_text(&item.docs),
        "source": item.source,
        "variables": variables.collect::<Value>(),
        "value": value.map(|(number, unit)| json!({ "number": number, "unit": unit })),
        "matrix": analysis.map(matrix),
        "rank": analysis.map(Analysis::rank),
        "groups": analysis.into_iter().flat_map(Analysis::groups).map(group).collect::<Value>(),
        "unused": analysis.map(Analysis::unused).unwrap_or_default(),
        "scale": analysis.and_then(Analysis::scale).map(fractions),
        "not_analysed": item.analysis.as_ref().err(),
        "errors": remarks(&item.errors),
        "unchecked": remarks(&item.unchecked),
    })
}

fn crate_check(check: &CrateCheck) -> Value {
    json!({
        "not_run": check.not_run,
        "errors": remarks(&check.errors),
        "warnings": remarks(&check.warnings),
        "declared": check.declared.iter().map(listed).collect::<Value>(),
        "checked": check.checked.iter().map(listed).collect::<Value>(),
        "unreached": check.unreached.iter().map(listed).collect::<Value>(),
        "unfinished": check.unfinished.iter().map(listed).collect::<Value>(),
        "trusted": remarks(&check.trusted),
        "unseen": remarks(&check.unseen),
        "not_followed": remarks(&check.not_followed),
    })
}

fn listed(item: &Listed) -> Value {
    json!({
        "path": item.path,
        "file": item.location.file,
        "line": item.location.line,
        "signature": item.signature,
    })
}

fn matrix(analysis: &Analysis) -> Value {
    let matrix = analysis.dimensional_matrix();
    let rows = matrix.row_labels().iter().zip(matrix.rows());
    rows.map(|(base, row)| json!({ "base": base, "exponents": fractions(row) })).collect()
}

fn group(group: &Group) -> Value {
    json!({
        "name": group.name(),
        "exponents": fractions(group.exponents()),
        "formula": group.formula(),
        "known_as": group.known_as(),
    })
}

fn fractions(exponents: &[Rational]) -> Value {
    exponents.iter().map(ToString::to_string).collect()
}

fn remarks(remarks: &[Remark]) -> Value {
    let remark =
        |r: &Remark| json!({ "file": r.location.file, "line": r.location.line, "text": r.text });
    remarks.iter().map(remark).collect()
}

//! The section on the crate check, as the page and the Markdown share it.

use super::counted;
use super::prose::Span;
use crate::model::{CrateCheck, Listed, Location, Remark};

pub(super) const TITLE: &str = "Crate check";

/// A table under a heading that folds it.
pub(super) struct List<'a> {
    pub title: &'static str,
    pub is_open: bool,
    pub header: &'static [&'static str],
    pub rows: Vec<Row<'a>>,
}

/// The first column, and the others.
type Row<'a> = (&'a Location, Vec<Span<'a>>);

/// For the line under the report's title.
pub(super) fn verdict(check: &CrateCheck) -> String {
    if check.not_run.is_some() {
        return "the crate check did not run".into();
    }
    let functions = counted(check.checked.len(), "function");
    format!("{functions} of ordinary Rust checked, with {}", counted(check.errors.len(), "error"))
}

pub(super) fn opening(check: &CrateCheck) -> String {
    match check.not_run {
        Some(why) => format!("The crate check did not run: {why}."),
        None => format!("In ordinary Rust: {}.", check.summary.replace('\n', "; ")),
    }
}

/// Those that have any row.
pub(super) fn lists(check: &CrateCheck) -> Vec<List<'_>> {
    const FUNCTIONS: &[&str] = &["Source", "Function", "Signature"];
    const DATA: &[&str] = &["Source", "Item", "Declaration"];
    const REASONS: &[&str] = &["Source", "Reason"];
    const CODE: &[&str] = &["Source", "Expression"];
    let lists = [
        ("Declared types and constants", true, DATA, items(&check.declared)),
        ("Checked against a declaration", true, FUNCTIONS, items(&check.checked)),
        ("Trusted places", true, REASONS, remarks(&check.trusted, Span::Text)),
        ("Reached by no declaration", false, FUNCTIONS, items(&check.unreached)),
        ("Not followed in full", false, FUNCTIONS, items(&check.unfinished)),
        ("Places not followed", false, REASONS, remarks(&check.not_followed, Span::Text)),
        ("Numbers from unseen code", false, CODE, remarks(&check.unseen, Span::Code)),
    ];
    let lists = lists.map(|(title, is_open, header, rows)| List { title, is_open, header, rows });
    lists.into_iter().filter(|list| !list.rows.is_empty()).collect()
}

fn items(items: &[Listed]) -> Vec<Row<'_>> {
    let rows = items.iter().map(|item| {
        let signature = item.signature.as_deref().map_or(Span::Text(""), Span::Code);
        (&item.location, vec![Span::Code(&item.path), signature])
    });
    rows.collect()
}

fn remarks<'a>(remarks: &'a [Remark], span: fn(&'a str) -> Span<'a>) -> Vec<Row<'a>> {
    remarks.iter().map(|remark| (&remark.location, vec![span(&remark.text)])).collect()
}

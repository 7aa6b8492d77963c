//! A package's analysed blocks, as a report's items.

use std::path::PathBuf;

use dimensia_compiler::report::{ItemReport, Note};
use dimensia_rust::{Block, Package, Selection, Survey};

use crate::model::{Document, Item, Location, Remark};
use crate::ordinary;

/// The package's report, and the paths that were read for it.
pub(crate) fn package(package: Package, options: &Selection) -> (Document, Vec<PathBuf>) {
    let survey = Survey::of(package.clone(), &options.cargo_flags);
    let mut inputs = survey.inputs;
    let check = ordinary::check(&package, options, &mut inputs);
    let remark = |(file, line, text)| Remark { location: Location { file, line }, text };
    let mut problems: Vec<Remark> = survey.problems.into_iter().map(remark).collect();
    let mut items = Vec::new();
    for mut block in survey.blocks {
        let report = std::mem::take(&mut block.report);
        problems.extend(remarks(report.errors, &block));
        items.extend(report.items.into_iter().map(|found| item(found, &block)));
    }
    problems.sort();
    problems.dedup();
    (Document { package: package.name, items, problems, check }, inputs)
}

fn item(found: ItemReport, block: &Block) -> Item {
    let outer = block.path.iter().map(String::as_str);
    Item {
        path: outer.chain([found.name.trim_start_matches("r#")]).collect::<Vec<_>>().join("::"),
        kind: found.kind,
        binary: block.binary.clone(),
        location: location(found.span, block),
        conditions: block.conditions.clone(),
        docs: found.docs,
        variables: found.variables,
        formulas: found.formulas,
        source: found.source,
        analysis: found.analysis,
        errors: remarks(found.errors, block),
        unchecked: remarks(found.unchecked, block),
    }
}

fn remarks(notes: Vec<Note>, block: &Block) -> Vec<Remark> {
    let remark = |note: Note| Remark { location: location(note.span, block), text: note.text };
    notes.into_iter().map(remark).collect()
}

fn location(span: proc_macro2::Span, block: &Block) -> Location {
    // A span that the compiler made up has no text, and lies on line 1 of no file.
    let line = if span.byte_range().is_empty() { block.line } else { span.start().line };
    Location { file: block.file.clone(), line }
}

//! The crate check of a package's ordinary Rust, as a part of its report.

mod declares;
mod signatures;

use std::fs;
use std::panic::catch_unwind;
use std::path::{Path, PathBuf};

use dimensia_rust::{Diagnostic, Error, Mention, Outcome, Package, Selection};
use proc_macro2::{TokenStream, TokenTree};

use crate::model::{CrateCheck, Listed, Location, Remark};
use signatures::Signatures;

/// Runs the check if the package's own files among `inputs` declare anything, and adds what it read.
pub(crate) fn check(
    package: &Package,
    options: &Selection,
    inputs: &mut Vec<PathBuf>,
) -> Option<CrateCheck> {
    if !declares::anything(package, inputs) {
        return None;
    }
    // Cargo's own words hold paths, which differ between checkouts.
    let why = match catch_unwind(|| run(package, options)) {
        Ok(Ok((outcome, root))) => {
            inputs.extend(outcome.inputs.iter().cloned());
            inputs.sort();
            inputs.dedup();
            return Some(describe(&outcome, package, &root));
        }
        Ok(Err(Error::Cargo(_))) => "`cargo metadata` cannot be run, or fails on this package",
        Ok(Err(_)) => "it could not start, and `cargo dimensia check` says why",
        Err(_) => "dimensia failed on this package, which is a bug",
    };
    Some(CrateCheck { not_run: Some(why), ..CrateCheck::default() })
}

/// The outcome, and the folder that its places start from. The features are those of
/// `options` whatever is being built, so that the report is always the same.
fn run(package: &Package, options: &Selection) -> Result<(Outcome, PathBuf), Error> {
    let selection = Selection {
        manifest_path: Some(package.folder.join("Cargo.toml")),
        packages: vec![package.name.clone()],
        ..options.clone()
    };
    let root = selection.workspace_root()?;
    let offline = selection.clone().offline();
    let outcome = dimensia_rust::check(&offline).or_else(|_| dimensia_rust::check(&selection))?;
    Ok((outcome, root))
}

fn describe(outcome: &Outcome, package: &Package, root: &Path) -> CrateCheck {
    let locate = |mention: &Mention| {
        let path = Path::new(&mention.file);
        let file = match path.file_name() {
            // It is in a dependency outside the workspace, which each machine keeps elsewhere.
            Some(name) if path.is_absolute() => format!("<dependency>/{}", name.display()),
            _ => package.relative(&root.join(path)),
        };
        Location { file, line: mention.line }
    };
    let remarks = |mentions: &[Mention]| {
        let remark = |found: &Mention| Remark { location: locate(found), text: found.text.clone() };
        mentions.iter().map(remark).collect()
    };
    let finding = |found: &Diagnostic| {
        let helps: String = found.helps.iter().map(|help| format!("\nhelp: {help}")).collect();
        Remark { location: locate(&found.mention), text: found.mention.text.clone() + &helps }
    };
    let mut signatures = Signatures::default();
    let mut listed = |mentions: &[Mention]| {
        let item = |found: &Mention| Listed {
            path: found.text.clone(),
            location: locate(found),
            signature: signatures.at(root.join(&found.file), found.line, found.column),
        };
        mentions.iter().map(item).collect()
    };
    let (errors, warnings): (Vec<_>, Vec<_>) =
        outcome.diagnostics.iter().partition(|found| found.problem.is_error());
    let coverage = &outcome.coverage;
    CrateCheck {
        not_run: None,
        summary: coverage.to_string(),
        errors: errors.into_iter().map(finding).collect(),
        warnings: warnings.into_iter().map(finding).collect(),
        declared: listed(&coverage.declared),
        checked: listed(&coverage.checked),
        unreached: listed(&coverage.unreached),
        unfinished: listed(&coverage.unfinished),
        trusted: remarks(&coverage.trusted),
        unseen: remarks(&coverage.unseen),
        not_followed: remarks(&coverage.gaps),
    }
}

/// The tokens of a file, and of each group in it. A file that is not Rust has none.
fn token_runs(path: &Path, is_wanted: impl Fn(&str) -> bool) -> Vec<Vec<TokenTree>> {
    let text = fs::read_to_string(path).ok().filter(|text| is_wanted(text)).unwrap_or_default();
    let tokens = text.trim_start_matches('\u{feff}').parse::<TokenStream>();
    let (mut pending, mut runs) = (vec![tokens.unwrap_or_default()], Vec::new());
    while let Some(stream) = pending.pop() {
        let run: Vec<_> = stream.into_iter().collect();
        for token in &run {
            if let TokenTree::Group(group) = token {
                pending.push(group.stream());
            }
        }
        runs.push(run);
    }
    runs
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

fn is_punct(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

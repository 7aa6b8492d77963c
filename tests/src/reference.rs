//! The reference tables, which live outside the repository. Tests that read them are ignored
//! unless asked for.

use std::collections::BTreeMap;
use std::path::PathBuf;

/// The path of a file in the folder that `DIMENSIA_REFERENCE_DATA` names.
pub fn path(file: &str) -> PathBuf {
    let folder = std::env::var_os("DIMENSIA_REFERENCE_DATA");
    PathBuf::from(folder.expect("DIMENSIA_REFERENCE_DATA names the reference folder")).join(file)
}

/// The rows of a tab-separated table, each keyed by the header's names.
pub fn table(file: &str) -> Vec<BTreeMap<String, String>> {
    let path = path(file);
    let text = std::fs::read_to_string(&path).unwrap_or_else(|e| panic!("{}: {e}", path.display()));
    let mut lines = text.lines().map(|line| line.split('\t').map(str::to_owned));
    let header: Vec<String> = lines.next().expect("a header row").collect();
    lines.map(|cells| header.iter().cloned().zip(cells).collect()).collect()
}

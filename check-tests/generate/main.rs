//! Writes the calls of `tests/rows` from the libraries' signatures.

mod call;
#[path = "../../internal/rust/src/signatures/maths.rs"]
mod maths;
mod mixed;
mod rows;
mod table;
mod types;

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use table::Table;

const SIGNATURES: &str = "../internal/rust/signatures";
const WRONG_SIGNATURES: &str = "tests/rows/wrong";
const TABLE: &str = "tests/rows/table.txt";

type Failure = Box<dyn std::error::Error>;

fn main() {
    for path in [SIGNATURES, WRONG_SIGNATURES, TABLE] {
        println!("cargo::rerun-if-changed={path}");
    }
    // Only the test that includes the file should fail with it.
    let code = generate().unwrap_or_else(|why| format!("compile_error!({:?});", why.to_string()));
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(folder.join("rows.rs"), code).expect("OUT_DIR is writable");
}

fn generate() -> Result<String, Failure> {
    let mut table = Table::parse(&fs::read_to_string(TABLE)?)?;
    let right = folder_code(Path::new(SIGNATURES), &mut table)?;
    let unused = table.unused_names();
    let wrong = folder_code(Path::new(WRONG_SIGNATURES), &mut table)?;
    Ok(format!(
        "pub mod right {{\n{right}}}\npub mod wrong {{\n{wrong}}}\n\
         pub const UNUSED_NAMES: &[&str] = &{unused:?};\n"
    ))
}

/// A module of rows for each file, one row to a line, and the list of them all.
fn folder_code(folder: &Path, table: &mut Table) -> Result<String, Failure> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        paths.push(entry?.path());
    }
    paths.sort();
    let (mut code, mut list) = (String::new(), String::new());
    for path in paths {
        let library = path.file_stem().ok_or("a file has no name")?.to_string_lossy();
        let rows = rows::parse(&library, &maths::with_maths(&fs::read_to_string(&path)?))
            .map_err(|why| format!("{}: {why}", path.display()))?;
        writeln!(code, "mod of_{library} {{ use crate::scope::*; {}", table.imports(&library))?;
        writeln!(code, "pub const ROWS: &[Row] = &[")?;
        for row in &rows {
            let name = format!("{}::{}", row.owner, row.key);
            let plan = call::plan(row, &table.settings(&library, row))
                .map_err(|why| format!("{library} {name}: {why}"))?;
            writeln!(code, "Row {{ name: {name:?}, plan: {plan} }},")?;
        }
        writeln!(code, "]; }}")?;
        write!(list, "({library:?}, of_{library}::ROWS), ")?;
    }
    writeln!(code, "pub const LIBRARIES: &[(&str, &[crate::run::Row])] = &[{list}];")?;
    Ok(code)
}

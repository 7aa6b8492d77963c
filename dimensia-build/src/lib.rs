//! Reports on a crate's `physics!` blocks and `#[checked]` items, written by its build script.
//!
//! ```no_run
//! // build.rs
//! fn main() -> Result<(), dimensia_build::Error> {
//!     let out = std::env::var("OUT_DIR").expect("set by cargo");
//!     dimensia_build::Report::from_crate()?.write_to(out)
//! }
//! ```
//!
//! A report gives each formula's variables, dimensional matrix and Buckingham Pi groups, and
//! lists every `unchecked!`. A mistake in the crate's source is never an [`Error`]: the report
//! marks it, and rustc gives the spanned error.

mod analyse;
mod error;
mod manifest;
mod model;
mod render;
mod resolve;
mod walk;

use std::path::{Path, PathBuf};
use std::{fmt, fs};

use error::Cause;
pub use error::Error;

/// The checker recurses on nested formulas, and a build script's main thread may have only 1 MB.
const STACK_BYTES: usize = 64 << 20;

/// The analysis of one package: its library and binaries.
///
/// Its three forms are the same byte for byte on every run, wherever the package lies.
pub struct Report {
    markdown: String,
    html: String,
    json: String,
    inputs: Vec<PathBuf>,
}

impl Report {
    /// Analyses the package that cargo is building, and prints a `cargo:rerun-if-changed` line
    /// for each of its [inputs](Report::inputs).
    ///
    /// # Errors
    ///
    /// If cargo has not set `CARGO_MANIFEST_DIR`, and as for [`Report::from_path`].
    pub fn from_crate() -> Result<Self, Error> {
        let folder = std::env::var_os("CARGO_MANIFEST_DIR").ok_or(Cause::NotUnderCargo)?;
        let report = Self::from_path(folder)?;
        for input in report.inputs() {
            // A line break would begin another instruction to cargo.
            if let Some(input) = input.to_str().filter(|input| !input.contains('\n')) {
                println!("cargo:rerun-if-changed={input}");
            }
        }
        Ok(report)
    }

    /// Analyses the package whose `Cargo.toml` is in `folder`, and prints nothing.
    ///
    /// # Errors
    ///
    /// If the manifest cannot be read, or describes no package.
    pub fn from_path(folder: impl AsRef<Path>) -> Result<Self, Error> {
        let package = manifest::Package::read(folder.as_ref())?;
        // The lexer keeps every source text until its thread ends, so this also frees them.
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(|| {
            let (document, inputs) = analyse::package(package);
            let (markdown, html) = (render::markdown(&document), render::html(&document));
            Self { markdown, html, json: render::json(&document), inputs }
        });
        let outcome = thread.map_err(Cause::Thread)?.join();
        Ok(outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    }

    /// Writes `dimensia-report.md`, `.html` and `.json` into `folder`, which is created if need
    /// be. A file that is already right is left alone.
    ///
    /// # Errors
    ///
    /// If the folder or a file cannot be written. The error names its path.
    pub fn write_to(&self, folder: impl AsRef<Path>) -> Result<(), Error> {
        let folder = folder.as_ref();
        fs::create_dir_all(folder).map_err(|error| Cause::Write(folder.into(), error))?;
        for (extension, text) in
            [("md", &self.markdown), ("html", &self.html), ("json", &self.json)]
        {
            let path = folder.join(format!("dimensia-report.{extension}"));
            if !fs::read(&path).is_ok_and(|old| old == text.as_bytes()) {
                fs::write(&path, text).map_err(|error| Cause::Write(path, error))?;
            }
        }
        Ok(())
    }

    /// The report in GitHub's Markdown.
    pub fn markdown(&self) -> &str {
        &self.markdown
    }

    /// The report as one HTML page, which has no script and loads nothing.
    pub fn html(&self) -> &str {
        &self.html
    }

    /// The report as JSON, in format 1. Later releases may add fields.
    pub fn json(&self) -> &str {
        &self.json
    }

    /// The files and folders that were read.
    pub fn inputs(&self) -> &[PathBuf] {
        &self.inputs
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Report").field("inputs", &self.inputs).finish_non_exhaustive()
    }
}

//! dimensia from a build script or a test: the crate [`Check`] of ordinary Rust, and the [`Report`]
//! on a crate's `physics!` blocks and `#[checked]` items.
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
//! lists every `unchecked!`. If ordinary Rust declares dimensions, it also says what the crate
//! check found there. A mistake in the crate's source is never its [`Error`]: the report marks it.

mod analyse;
mod check;
mod error;
mod model;
mod ordinary;
mod render;

use std::path::{Path, PathBuf};
use std::{fmt, fs};

pub use check::{Check, Summary};
use dimensia_rust::{Package, Selection, on_large_stack};
use error::Cause;
pub use error::Error;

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
        watch(report.inputs());
        Ok(report)
    }

    /// Analyses the package whose `Cargo.toml` is in `folder`, and prints nothing.
    ///
    /// # Errors
    ///
    /// If the manifest cannot be read, or describes no package.
    pub fn from_path(folder: impl AsRef<Path>) -> Result<Self, Error> {
        Self::from_selection(folder.as_ref(), &Selection::default())
    }

    /// For the command: with the features and cargo's flags that it was given.
    #[doc(hidden)]
    pub fn from_selection(folder: &Path, selection: &Selection) -> Result<Self, Error> {
        let package = Package::read(folder)?;
        Ok(on_large_stack(|| {
            let (document, inputs) = analyse::package(package, selection);
            let (markdown, html) = (render::markdown(&document), render::html(&document));
            Self { markdown, html, json: render::json(&document), inputs }
        })?)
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

/// Tells cargo to run the build script again when any of these changes.
fn watch(inputs: &[PathBuf]) {
    // A line break would begin another instruction to cargo.
    for input in
        inputs.iter().filter_map(|input| input.to_str()).filter(|text| !text.contains('\n'))
    {
        println!("cargo:rerun-if-changed={input}");
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Report").field("inputs", &self.inputs).finish_non_exhaustive()
    }
}

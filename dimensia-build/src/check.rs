//! The crate check, from a test or a build script.

use std::path::Path;
use std::{env, fmt};

use dimensia_rust::{Coverage, Package, Selection};

use crate::error::{Cause, Error};

/// What `cargo dimensia check` does, for one package.
///
/// ```no_run
/// // tests/dimensions.rs, under `#[test]`
/// fn dimensions() -> Result<(), dimensia_build::Error> {
///     let summary = dimensia_build::Check::from_crate()?.run()?;
///     assert_eq!(summary.trusted(), 0, "{summary}");
///     Ok(())
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use = "nothing is checked until `run` is called"]
pub struct Check {
    selection: Selection,
    is_build_script: bool,
}

/// How much a [`Check`] that found no mistake has looked at. It prints as the command's summary.
#[derive(Clone, Debug)]
pub struct Summary(Coverage);

impl Check {
    /// The package that cargo is building or testing. A build script checks it with the features
    /// of that build, and a test with its default ones.
    ///
    /// # Errors
    ///
    /// If cargo has not set `CARGO_MANIFEST_DIR`, and as for [`Check::from_path`].
    pub fn from_crate() -> Result<Self, Error> {
        let mut check =
            Self::from_path(env::var_os("CARGO_MANIFEST_DIR").ok_or(Cause::NotUnderCargo)?)?;
        // Cargo gives a test its package's `OUT_DIR` too, but tells only a build script of `cfg`s.
        check.is_build_script = env::var_os("CARGO_CFG_TARGET_OS").is_some();
        if let (true, Ok(features)) = (check.is_build_script, env::var("CARGO_CFG_FEATURE")) {
            check = check
                .no_default_features()
                .features(features.split(',').filter(|name| !name.is_empty()));
        }
        Ok(check)
    }

    /// The package whose `Cargo.toml` is in `folder`, with its default features.
    ///
    /// # Errors
    ///
    /// If the manifest cannot be read, or describes no package.
    pub fn from_path(folder: impl AsRef<Path>) -> Result<Self, Error> {
        let package = Package::read(folder.as_ref())?;
        let manifest_path = Some(package.folder.join("Cargo.toml"));
        let selection =
            Selection { manifest_path, packages: vec![package.name], ..Selection::default() };
        Ok(Self { selection, is_build_script: false })
    }

    /// Turns these features on, as `--features` does.
    pub fn features(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.selection.features.extend(names.into_iter().map(Into::into));
        self
    }

    /// Turns every feature on.
    pub fn all_features(mut self) -> Self {
        self.selection.all_features = true;
        self
    }

    /// Leaves the default features off.
    pub fn no_default_features(mut self) -> Self {
        self.selection.no_default_features = true;
        self
    }

    /// Checks tests, examples and benchmarks too.
    pub fn all_targets(mut self) -> Self {
        self.selection.all_targets = true;
        self
    }

    /// Keeps cargo from the network, as `--offline` does.
    pub fn offline(mut self) -> Self {
        self.selection = self.selection.offline();
        self
    }

    /// Runs the check. In a build script it prints a `cargo:rerun-if-changed` line for each file
    /// that it read.
    ///
    /// # Errors
    ///
    /// If it finds any mistake, in which case the error prints them all as rustc would; and if
    /// cargo cannot describe the package.
    pub fn run(&self) -> Result<Summary, Error> {
        let outcome = dimensia_rust::check(&self.selection)?;
        if self.is_build_script {
            crate::watch(&outcome.inputs);
        }
        if outcome.errors() == 0 {
            return Ok(Summary(outcome.coverage));
        }
        let rendered: Vec<String> =
            outcome.diagnostics.iter().map(|found| found.rendered(false)).collect();
        Err(Cause::Findings(outcome.errors(), rendered.join("\n")).into())
    }
}

impl Summary {
    /// How many functions were checked, whole, against a declaration.
    pub fn checked(&self) -> usize {
        self.0.checked.len()
    }

    /// How many functions no declaration reaches.
    pub fn unreached(&self) -> usize {
        self.0.unreached.len()
    }

    /// How many places the check could not follow.
    pub fn not_followed(&self) -> usize {
        self.0.gaps.len()
    }

    /// How many trust comments there are.
    pub fn trusted(&self) -> usize {
        self.0.trusted.len()
    }

    /// How many numbers are taken from unseen code.
    pub fn unseen(&self) -> usize {
        self.0.unseen.len()
    }

    /// The place of each function, gap, trust comment and number that is counted, other than the
    /// checked functions.
    pub fn listing(&self) -> String {
        self.0.listing()
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

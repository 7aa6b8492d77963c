//! What stops a report from being made or written.

use std::path::PathBuf;
use std::{fmt, io};

/// The manifest could not be read, or the report could not be written.
pub struct Error(Cause);

pub(crate) enum Cause {
    NotUnderCargo,
    Read(PathBuf, io::Error),
    Manifest(PathBuf, String),
    Write(PathBuf, io::Error),
    Thread(io::Error),
}

impl From<Cause> for Error {
    fn from(cause: Cause) -> Self {
        Self(cause)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Cause::NotUnderCargo => f.write_str(
                "CARGO_MANIFEST_DIR is not set: call `Report::from_crate` from a build script, \
                 or name the package's folder with `Report::from_path`",
            ),
            Cause::Read(path, error) => write!(f, "cannot read {}: {error}", path.display()),
            Cause::Manifest(path, why) => write!(f, "cannot use {}: {why}", path.display()),
            Cause::Write(path, error) => {
                write!(f, "cannot write the report to {}: {error}", path.display())
            }
            Cause::Thread(error) => write!(f, "cannot start a thread for the analysis: {error}"),
        }
    }
}

/// The same as `Display`, since this is what `main` prints when it returns an error.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

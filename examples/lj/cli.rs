//! What the two programs' command lines share.

use std::fmt::Display;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;
use std::str::FromStr;

use dimensia::lj::md::Cutoff;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// The value of the option that was just read.
pub fn value<T: FromStr<Err: Display>>(parser: &mut lexopt::Parser, option: &str) -> Result<T> {
    let text = parser.value()?;
    let text = text.to_string_lossy();
    text.parse().map_err(|error| format!("{option} cannot be `{text}`: {error}").into())
}

/// The value of `--scheme`.
pub fn scheme(parser: &mut lexopt::Parser) -> Result<fn(f64) -> Cutoff> {
    match value::<String>(parser, "--scheme")?.as_str() {
        "truncated" => Ok(Cutoff::Truncated),
        "shifted" => Ok(Cutoff::Shifted),
        "force-shifted" => Ok(Cutoff::ForceShifted),
        other => {
            Err(format!("--scheme is truncated, shifted or force-shifted, not `{other}`").into())
        }
    }
}

/// Prints a program's output or its error.
pub fn finish(output: Result<String>) -> ExitCode {
    let printed = output.and_then(|text| match std::io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    });
    match printed {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

//! `cargo dimensia`: the crate check and the reports, from the command line.

mod arguments;

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use arguments::{Arguments, Command, Format, USAGE};
use dimensia_build::Report;

const FINDINGS: u8 = 1;
const COULD_NOT_RUN: u8 = 2;

fn main() -> ExitCode {
    let outcome = match Arguments::parse(std::env::args_os().skip(1)) {
        Ok(arguments) => run(&arguments),
        Err(error) => {
            Err(format!("{error}\n\nFor the options, run `cargo dimensia --help`.").into())
        }
    };
    outcome.unwrap_or_else(|error| {
        show(io::stderr(), &format!("error: {error}\n"));
        ExitCode::from(COULD_NOT_RUN)
    })
}

/// A reader that has gone away, as `head` does, must not change the exit code.
fn show(mut stream: impl Write, text: &str) {
    let _ = stream.write_all(text.as_bytes());
}

fn run(arguments: &Arguments) -> Result<ExitCode, Box<dyn Error>> {
    let selection = &arguments.selection;
    let text = match &arguments.command {
        Command::Check => return check(arguments),
        Command::Explain(path) => dimensia_rust::explain(selection, path)?,
        Command::Suggest => dimensia_rust::suggest(selection)?,
        Command::Report => report(arguments)?,
        Command::Help => USAGE.to_owned(),
        Command::Version => format!("cargo-dimensia {}\n", env!("CARGO_PKG_VERSION")),
    };
    show(io::stdout(), &text);
    Ok(ExitCode::SUCCESS)
}

fn check(arguments: &Arguments) -> Result<ExitCode, Box<dyn Error>> {
    let outcome = dimensia_rust::check(&arguments.selection)?;
    for diagnostic in &outcome.diagnostics {
        match arguments.format {
            Format::Human => {
                show(io::stderr(), &(diagnostic.rendered(arguments.is_coloured) + "\n"))
            }
            Format::Short => show(io::stderr(), &format!("{}\n", diagnostic.mention)),
            Format::Json(is_coloured) => show(io::stdout(), &(diagnostic.json(is_coloured) + "\n")),
        }
    }
    let errors = outcome.errors();
    if let Format::Json(_) = arguments.format {
        show(
            io::stdout(),
            &format!("{{\"reason\":\"build-finished\",\"success\":{}}}\n", errors == 0),
        );
    }
    if arguments.lists {
        show(io::stderr(), &outcome.coverage.listing());
    }
    if !arguments.is_quiet {
        let verdict = match errors {
            0 => "no mistakes found".to_owned(),
            1 => "1 mistake found".to_owned(),
            _ => format!("{errors} mistakes found"),
        };
        show(io::stderr(), &format!("{}\n{verdict}\n", outcome.coverage));
    }
    Ok(if errors == 0 { ExitCode::SUCCESS } else { ExitCode::from(FINDINGS) })
}

/// Writes the reports, and says where. Each of several packages gets a folder of its own.
fn report(arguments: &Arguments) -> Result<String, Box<dyn Error>> {
    let (packages, target) = dimensia_rust::selected_packages(&arguments.selection)?;
    let mut text = String::new();
    for (name, folder, selection) in &packages {
        let mut out = target.join("dimensia");
        out.extend((packages.len() > 1).then_some(name));
        Report::from_selection(folder, selection)?.write_to(&out)?;
        text += &format!("{}\n", out.join("dimensia-report.html").display());
    }
    Ok(text)
}

//! A `pi` item that cannot be analysed as it is written.

use super::{Wording, counted, say};

#[derive(Clone, Debug)]
pub enum PiMistake {
    /// The analysis words this one, since it gives it at run time too.
    Analysis {
        message: String,
        help: Option<String>,
    },
    NotOneNumber,
    ReservedName {
        name: String,
    },
    NotAMonomial,
    /// `groups` are the formulas of those found.
    Count {
        variables: usize,
        rank: usize,
        groups: Vec<String>,
        expected: usize,
    },
}

impl PiMistake {
    pub(super) fn wording(&self) -> Wording {
        match self {
            Self::Analysis { message, help } => say(message).help_if(help.as_ref()),
            Self::NotOneNumber => say("a variable of a Pi analysis is one real number")
                .help("write its dimension alone"),
            Self::ReservedName { name } => {
                say(format!("the module of a `pi` item has its own `{name}`"))
                    .help("give the group another name")
            }
            Self::NotAMonomial => say(
                "a group is a product of powers of the variables, and perhaps a number",
            )
            .help("make any dimensioned constant, sum or difference in it a variable of its own"),
            Self::Count { variables, rank, groups, expected } => {
                let (variables, found) =
                    (counted(*variables, "variable"), counted(groups.len(), "group"));
                let mut wording =
                    say(format!("{variables} of rank {rank} give {found}, not {expected}"));
                if !groups.is_empty() {
                    wording = wording.note(format!("they are `{}`", groups.join("`, `")));
                }
                wording.help(format!(
                    "look for a variable that is missing, extra or wrongly declared, or write `expect {}`",
                    groups.len()
                ))
            }
        }
    }
}

//! The sentences of a diagnostic, which only this module's siblings write.

use std::fmt;

pub(super) struct Wording {
    message: String,
    notes: Vec<String>,
    help: Vec<String>,
}

pub(super) fn say(message: impl Into<String>) -> Wording {
    Wording { message: message.into(), notes: Vec::new(), help: Vec::new() }
}

impl Wording {
    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        self.help_if(Some(help))
    }

    pub fn help_if(mut self, help: Option<impl Into<String>>) -> Self {
        self.help.extend(help.map(Into::into));
        self
    }

    pub fn did_you_mean(self, nearest: &Option<String>) -> Self {
        self.help_if(nearest.as_ref().map(|nearest| format!("did you mean `{nearest}`?")))
    }

    /// Gives `help` only if there is none yet.
    pub fn or_help(self, help: impl Into<String>) -> Self {
        if self.help.is_empty() { self.help(help) } else { self }
    }
}

impl fmt::Display for Wording {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)?;
        self.notes.iter().try_for_each(|note| write!(f, "\nnote: {note}"))?;
        self.help.iter().try_for_each(|help| write!(f, "\nhelp: {help}"))
    }
}

/// Source text in backticks, on one line and short enough to read.
pub(super) fn quoted(source: impl fmt::Display) -> String {
    const KEPT: usize = 48;
    let words = source.to_string().split_whitespace().collect::<Vec<_>>().join(" ");
    let characters: Vec<char> = words.chars().collect();
    if characters.len() <= 2 * KEPT + 4 {
        return format!("`{words}`");
    }
    let text = |part: &[char]| part.iter().collect::<String>();
    format!("`{} .. {}`", text(&characters[..KEPT]), text(&characters[characters.len() - KEPT..]))
}

/// "1 argument", "2 arguments".
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

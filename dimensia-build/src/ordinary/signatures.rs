//! The signatures of functions, types and constants, as their files have them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, Ident, TokenTree};

use super::{is_punct, is_word, token_runs};

/// By the line and column of the item's name, both from 1.
type InFile = BTreeMap<(usize, usize), String>;

/// Reads each file once.
#[derive(Default)]
pub(super) struct Signatures(BTreeMap<PathBuf, InFile>);

impl Signatures {
    pub fn at(&mut self, file: PathBuf, line: usize, column: usize) -> Option<String> {
        self.0.entry(file).or_insert_with_key(|file| read(file)).get(&(line, column)).cloned()
    }
}

fn read(file: &Path) -> InFile {
    let mut found = InFile::new();
    for run in token_runs(file, |_| true) {
        for start in 0..run.len() {
            if let [TokenTree::Ident(keyword), rest @ ..] = &run[start..]
                && let Some(name) = rest.iter().take(2).find(|token| !is_word(token, "mut"))
                && matches!(name, TokenTree::Ident(_))
                && let Some(signature) = signature(keyword, &run[start..])
            {
                let place = name.span().start();
                found.insert((place.line, place.column + 1), signature);
            }
        }
    }
    found
}

/// Of the item that `tokens` begin with. A function's body and a long value are left out.
fn signature(keyword: &Ident, tokens: &[TokenTree]) -> Option<String> {
    const LONGEST_VALUE: usize = 60;
    let head = || (0..tokens.len()).find(|&at| ends_signature(&tokens[at..]));
    let before = |mark| tokens.iter().position(|token| is_punct(token, mark));
    let end = match keyword.to_string().as_str() {
        "fn" => head()?,
        "struct" | "enum" | "union" => head()? + 1,
        "type" => before(';')?,
        "const" | "static" if tokens.iter().take(4).any(|token| is_punct(token, ':')) => {
            let end = before(';')?;
            match before('=').filter(|&equals| equals < end) {
                Some(equals) if on_one_line(&tokens[equals..end]).len() > LONGEST_VALUE => equals,
                _ => end,
            }
        }
        _ => return None,
    };
    Some(on_one_line(&tokens[..end]).trim_end_matches([',', ';']).to_owned())
}

fn ends_signature(rest: &[TokenTree]) -> bool {
    match rest {
        // Braces before `>` or `,` are a constant argument of the result's type.
        [TokenTree::Group(_), next, ..] if is_punct(next, '>') || is_punct(next, ',') => false,
        [TokenTree::Group(body), ..] => body.delimiter() == Delimiter::Brace,
        _ => rest.first().is_some_and(|token| is_punct(token, ';')),
    }
}

/// With a space wherever the source has a gap, and without comments, attributes or a last comma
/// on its line.
fn on_one_line(tokens: &[TokenTree]) -> String {
    let (mut text, mut end) = (String::new(), None);
    let mut tokens = tokens.iter();
    while let Some(token) = tokens.next() {
        if is_punct(token, '#') {
            tokens.next();
            continue;
        }
        if end.is_some_and(|end| end != token.span().start()) {
            text.push(' ');
        }
        end = Some(token.span().end());
        let TokenTree::Group(group) = token else {
            text += &token.to_string();
            continue;
        };
        let inner = on_one_line(&group.stream().into_iter().collect::<Vec<_>>());
        let is_broken = group.span().start().line != group.span().end().line;
        let inner = if is_broken { inner.trim_end_matches(',') } else { &inner };
        text += &match group.delimiter() {
            Delimiter::Parenthesis => format!("({inner})"),
            Delimiter::Bracket => format!("[{inner}]"),
            Delimiter::Brace => format!("{{ {inner} }}"),
            Delimiter::None => inner.to_owned(),
        };
    }
    text
}

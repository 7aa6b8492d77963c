//! Reading a source file as rustc does.

use std::path::{Component, Path};

use proc_macro2::TokenStream;

/// The tokens of the file, or else the line of the trouble and its cause.
pub(super) fn tokens(bytes: &[u8]) -> Result<TokenStream, (usize, String)> {
    let text = str::from_utf8(bytes).map_err(|error| {
        let line = 1 + bytes[..error.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count();
        (line, "this file is not UTF-8, which Rust requires".to_owned())
    })?;
    let text = text.strip_prefix('\u{feff}').unwrap_or(text).replace("\r\n", "\n");
    let is_shebang =
        text.strip_prefix("#!").is_some_and(|rest| !rest.trim_start().starts_with('['));
    let start = if is_shebang { text.find('\n').unwrap_or(text.len()) } else { 0 };
    text[start..].parse().map_err(|error: proc_macro2::LexError| {
        let cause = "this file cannot be split into Rust tokens: look for an unmatched bracket or \
                     quote, a character such as `°` or `²`, or a number such as `5eV`";
        (error.span().start().line, cause.to_owned())
    })
}

/// `path` as seen from `folder`, with forward slashes and no needless `..`.
pub(super) fn relative(path: &Path, folder: &Path) -> String {
    let (path, folder) = (steps(path), steps(folder));
    let shared = path.iter().zip(&folder).take_while(|(a, b)| a == b).count();
    let upwards = folder[shared..].iter().map(|_| "..".into());
    let downwards = path[shared..].iter().map(|step| step.as_os_str().to_string_lossy());
    upwards.chain(downwards).collect::<Vec<_>>().join("/")
}

fn steps(path: &Path) -> Vec<Component<'_>> {
    let mut steps = Vec::new();
    for step in path.components() {
        match (step, steps.last()) {
            (Component::ParentDir, Some(Component::Normal(_))) => drop(steps.pop()),
            _ => steps.push(step),
        }
    }
    steps
}

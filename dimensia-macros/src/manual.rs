//! The manual's pages as rustdoc modules. Only rustdoc calls this.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// An empty module for each page in the package's `manual` folder, with the page as its doc.
pub fn modules() -> io::Result<String> {
    let package = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    // In a checkout it is a link, which git on Windows leaves as a file.
    let linked = package.join("manual");
    let folder = if linked.is_dir() { linked } else { package.join("../docs") };
    let mut code = String::new();
    for entry in fs::read_dir(&folder)? {
        let file = entry?.file_name().to_string_lossy().into_owned();
        if let Some(name) = module_of(&file) {
            let page = for_rustdoc(&fs::read_to_string(folder.join(&file))?, &folder)?;
            let _ = write!(code, "#[doc = {page:?}] pub mod {name} {{}}");
        }
    }
    Ok(code)
}

fn module_of(file: &str) -> Option<String> {
    Some(file.strip_suffix(".md")?.replace('-', "_")).filter(|name| !name.contains('/'))
}

/// The page from its title on, with links that work in rustdoc.
fn for_rustdoc(page: &str, folder: &Path) -> io::Result<String> {
    let (mut text, mut is_code) = (String::new(), false);
    for line in page.lines().skip_while(|line| !line.starts_with("# ")) {
        is_code ^= line.starts_with("```");
        text += line;
        text.push('\n');
        if !is_code {
            relink_last_line(&mut text, line.len() + 1, folder)?;
        }
    }
    Ok(text)
}

/// A link's words may begin on an earlier line, so this works on the whole text, from its end.
fn relink_last_line(text: &mut String, line_len: usize, folder: &Path) -> io::Result<()> {
    let (line, mut before) = (text.len() - line_len, text.len());
    while let Some(middle) = text[line..before].rfind("](").map(|at| line + at) {
        before = middle;
        let is_in_code_span = text[line..middle].matches('`').count() % 2 == 1;
        let Some(end) = text[middle..].find(')').filter(|_| !is_in_code_span) else { continue };
        let target = middle + 2..middle + end;
        if let Some(address) = address(&text[target.clone()], folder)? {
            text.replace_range(target, &address);
        } else if let Some(start) = text[..middle].rfind('[') {
            // A file of the repository, which the package lacks, is only named.
            let (words, path) = (&text[start + 1..middle], text[target].trim_start_matches("../"));
            let named =
                if words.contains(path) { words.to_owned() } else { format!("{words} (`{path}`)") };
            text.replace_range(start..=middle + end, &named);
            before = start.max(line);
            if start < line {
                break;
            }
        }
    }
    Ok(())
}

/// Rustdoc copies no files, so a picture goes into its address.
fn address(target: &str, folder: &Path) -> io::Result<Option<String>> {
    let (file, anchor) = target.split_at(target.find('#').unwrap_or(target.len()));
    if file.is_empty() || file.contains("://") {
        return Ok(Some(target.to_owned()));
    }
    if let Some(module) = module_of(file) {
        return Ok(Some(format!("crate::manual::{module}{anchor}")));
    }
    let mut address = match file.rsplit_once('.') {
        Some((_, "png")) => String::from("data:image/png,"),
        Some((_, "svg")) => String::from("data:image/svg+xml,"),
        _ => return Ok(None),
    };
    for byte in fs::read(folder.join(file))? {
        let _ = write!(address, "%{byte:02X}");
    }
    Ok(Some(address))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn converted(body: &str) -> String {
        let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs");
        let page = for_rustdoc(&format!("<!-- A note. -->\n\n# T\n{body}"), &docs).unwrap();
        page.strip_prefix("# T\n").unwrap().trim_end().to_owned()
    }

    #[test]
    fn links_lead_to_modules() {
        assert_eq!(
            converted("[a](from-uom.md), [b](pi.md#c), [d](#e), [f](https://g.org/h.md)"),
            "[a](crate::manual::from_uom), [b](crate::manual::pi#c), [d](#e), [f](https://g.org/h.md)"
        );
    }

    #[test]
    fn files_of_the_repository_are_named() {
        assert_eq!(
            converted("[`a/b`](../a/b) and [the\ntable](../c.txt)"),
            "`a/b` and the\ntable (`c.txt`)"
        );
    }

    #[test]
    fn code_is_left_alone() {
        let code = "`f[0](x.md)`\n```rust\ng[1](y.md)\n```";
        assert_eq!(converted(code), code);
    }

    #[test]
    fn pictures_are_embedded() {
        assert!(converted("![a](report.png)").starts_with("![a](data:image/png,%89%50%4E%47"));
    }
}

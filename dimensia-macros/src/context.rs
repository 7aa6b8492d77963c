//! What a macro can learn about the place where it is called.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::{env, fs};

use proc_macro::{Span, TokenStream};

/// The crate's name, and a number that no other invocation in the program has.
pub fn site(input: &TokenStream) -> String {
    let mut hasher = DefaultHasher::new();
    ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME", "CARGO_BIN_NAME"]
        .map(env::var_os)
        .hash(&mut hasher);
    // A span's debug form has the number of its expansion, which alone tells apart two uses of
    // one `macro_rules!` with the same arguments.
    format!("{:?}", Span::call_site()).hash(&mut hasher);
    if let Some(proc_macro::TokenTree::Group(body)) = input.clone().into_iter().nth(3)
        && let Some(first) = body.stream().into_iter().next()
    {
        (first.span().file(), first.span().line(), first.span().column()).hash(&mut hasher);
    }
    format!("{} {:016x}", env::var("CARGO_CRATE_NAME").unwrap_or_default(), hasher.finish())
}

/// The name that the crate being compiled has given to its dependency on dimensia. An attribute
/// has no `$crate`, so this is read from the manifest, or from the workspace's if it is inherited.
pub fn dependency_name() -> String {
    let folder = env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    let mut manifests = Path::new(&folder)
        .ancestors()
        .filter_map(|folder| fs::read_to_string(folder.join("Cargo.toml")).ok());
    let own = manifests.next().unwrap_or_default();
    let inherited = || {
        manifests
            .find_map(|manifest| renamed_in(&manifest))
            .filter(|name| own.contains(name.as_str()))
    };
    renamed_in(&own)
        .or_else(inherited)
        .map_or_else(|| "dimensia".into(), |name| name.replace('-', "_"))
}

/// The key of the entry that says `package = "dimensia"`, in any of TOML's three spellings.
fn renamed_in(manifest: &str) -> Option<String> {
    let mut table = String::new();
    manifest.lines().find_map(|line| {
        let line: String = line
            .chars()
            .take_while(|c| *c != '#')
            .filter(|c| !c.is_whitespace())
            .map(|c| if c == '\'' { '"' } else { c })
            .collect();
        if line.starts_with('[') {
            table = line.trim_matches(['[', ']']).to_owned();
        }
        let before = &line
            [..line.find("package=\"dimensia\"").filter(|_| table.contains("dependencies"))?];
        let key = if before.is_empty() {
            table.rsplit('.').next()?
        } else {
            before.split(['=', '.']).next()?
        };
        Some(key.trim_matches('"').to_owned())
    })
}

#[cfg(test)]
mod tests {
    use super::renamed_in;

    #[test]
    fn finds_a_rename_in_each_spelling() {
        for manifest in [
            "[dependencies]\nunits = { version = \"0.1\", package = \"dimensia\" }",
            "[dependencies]\nunits.package = 'dimensia'",
            "[dependencies.units]\npath = \"..\"\npackage = \"dimensia\"",
        ] {
            assert_eq!(renamed_in(manifest).as_deref(), Some("units"));
        }
        assert_eq!(
            renamed_in("[dependencies]\ndimensia = \"0.1\"\n# x = { package = \"dimensia\" }"),
            None
        );
    }
}

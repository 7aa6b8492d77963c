//! Warnings that have no two spellings to offer.

use super::mistakes::RoundedExponent;
use super::wording::{Wording, say};

#[derive(Clone, Debug)]
pub enum Caution {
    /// A name is used after the braces around its `use` have ended.
    EndedImport {
        name: String,
        path: String,
    },
    /// A derived default of a field on a temperature scale.
    DefaultOnScale {
        owner: String,
        field: String,
    },
    RoundedExponent(RoundedExponent),
    /// A derivative does not make an assertion.
    AssertionInLanes,
    AssertionNotFollowed,
}

impl Caution {
    pub(super) fn wording(&self) -> Wording {
        const ASSERT_IN_CALLER: &str =
            "differentiate a function without the assertion, and make the assertion in the caller";
        match self {
            Self::EndedImport { name, path } => {
                say(format!("`{name}` is `{path}` here, though the braces around its `use` have ended"))
                    .help("move the `use` out of those braces, or rename the import with `as`")
            }
            Self::DefaultOnScale { owner, field } => say(format!(
                "`{owner}::default()` puts `{field}` at absolute zero here, though ordinary Rust puts it at the zero of its scale"
            ))
            .help(format!("give the field its value: `{owner} {{ {field}: .., ..{owner}::default() }}`")),
            Self::RoundedExponent(exponent) => exponent.wording(),
            Self::AssertionInLanes => {
                say("this derivative cannot panic where an assertion fails, since `#[generic]` cannot test lanes")
                    .help(ASSERT_IN_CALLER)
            }
            Self::AssertionNotFollowed => {
                say("this derivative leaves out an assertion, whose condition cannot be followed")
                    .help(ASSERT_IN_CALLER)
            }
        }
    }
}

//! The error of everything that reads, converts or combines quantities at run time.

use alloc::string::{String, ToString};
use core::fmt;

use crate::Overflow;
use crate::catalogue::NameError;

/// Why text is not a quantity, unit or dimension, or why two quantities do not go together.
///
/// It prints as the cause and then, where there is one, the remedy.
///
/// ```
/// # use dimensia_units::{Quantity, QuantityErrorKind};
/// let error = "2 gal".parse::<Quantity>().unwrap_err();
/// assert_eq!(error.kind(), QuantityErrorKind::Ambiguous);
/// assert_eq!(error.to_string(), "`gal` is ambiguous; write `gal_US` or `gal_UK`");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct QuantityError {
    kind: QuantityErrorKind,
    message: String,
    help: Option<String>,
}

/// The sort of mistake behind a [`QuantityError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum QuantityErrorKind {
    /// The text is malformed.
    Syntax,
    /// The text is over 4 KiB, or nested too deeply.
    TooLong,
    /// A name is not in the catalogue.
    UnknownName,
    /// There is more than one reading, as for `1,500 m`, `ton` or `J/mol*K`.
    Ambiguous,
    /// The dimensions differ.
    DimensionMismatch,
    /// The dimensions agree but the meanings do not: Hz and rad/s, or a temperature and a difference.
    KindMismatch,
    /// A number or an exponent is out of range, or undefined.
    OutOfRange,
}

impl QuantityError {
    pub(crate) fn new(kind: QuantityErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), help: None }
    }

    pub(crate) fn syntax(message: impl Into<String>) -> Self {
        Self::new(QuantityErrorKind::Syntax, message)
    }

    pub(crate) fn about_name(kind: QuantityErrorKind, error: NameError) -> Self {
        Self { kind, message: error.message, help: error.help }
    }

    pub(crate) fn with_help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// The sort of mistake.
    pub fn kind(&self) -> QuantityErrorKind {
        self.kind
    }

    /// The cause, without the remedy.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The remedy, if one is known.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }
}

impl From<Overflow> for QuantityError {
    fn from(overflow: Overflow) -> Self {
        Self::new(QuantityErrorKind::OutOfRange, overflow.to_string())
    }
}

impl fmt::Display for QuantityError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)?;
        self.help.iter().try_for_each(|help| write!(f, "; {help}"))
    }
}

impl core::error::Error for QuantityError {}

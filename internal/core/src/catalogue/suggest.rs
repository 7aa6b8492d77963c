//! Errors about names, and the search for what was meant.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

/// Why a name was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NameError {
    /// The cause.
    pub message: String,
    /// What to write instead.
    pub help: Option<String>,
}

impl fmt::Display for NameError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)?;
        self.help.iter().try_for_each(|help| write!(f, "; {help}"))
    }
}

impl core::error::Error for NameError {}

/// The candidate that `name` is most likely a misspelling of, if any is close. The first wins a tie.
///
/// ```
/// # use dimensia_units::catalogue::nearest;
/// assert_eq!(nearest("Lenght", ["Mass", "Length"]), Some("Length"));
/// assert_eq!(nearest("Price", ["Mass", "Length"]), None);
/// ```
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let folded = |text: &str| -> Vec<char> { text.chars().flat_map(char::to_lowercase).collect() };
    let wanted = folded(name);
    let limit = (wanted.len() / 3).min(3);
    let close = candidates.into_iter().filter_map(|candidate| {
        if candidate.chars().count().abs_diff(wanted.len()) > limit {
            return None;
        }
        let distance = edit_distance(&wanted, &folded(candidate));
        let same_start = name.chars().next() == candidate.chars().next();
        (distance <= limit).then_some(((distance, !same_start), candidate))
    });
    close.min_by_key(|(rank, _)| *rank).map(|(_, candidate)| candidate)
}

/// The number of insertions, deletions, changes and swaps of neighbours that turn `a` into `b`.
fn edit_distance(a: &[char], b: &[char]) -> usize {
    let mut row: Vec<usize> = (0..=b.len()).collect();
    let (mut above, mut two_above) = (row.clone(), row.clone());
    for i in 0..a.len() {
        (two_above, above, row) = (above, row, two_above);
        row[0] = i + 1;
        for j in 0..b.len() {
            let changed = above[j] + usize::from(a[i] != b[j]);
            row[j + 1] = changed.min(above[j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && a[i] == b[j - 1] && a[i - 1] == b[j] {
                row[j + 1] = row[j + 1].min(two_above[j - 1] + 1);
            }
        }
    }
    row[b.len()]
}

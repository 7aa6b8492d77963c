//! How much of the code the check has really looked at.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use rustc_hash::FxHashSet;

use crate::check::Session;
use crate::diagnostic::Locator;
use crate::items::Items;
use crate::source::Place;
use crate::walk::{ItemId, ItemKind, Role};

/// Each function is in exactly one of the first three lists, unless it is trusted.
#[derive(Clone, Debug, Default)]
pub struct Coverage {
    /// The functions that were checked, whole, against a declaration.
    pub checked: Vec<Mention>,
    /// The functions that no declaration reaches.
    pub unreached: Vec<Mention>,
    /// The functions of which some part was not followed.
    pub unfinished: Vec<Mention>,
    /// The trust comments, with their reasons.
    pub trusted: Vec<Mention>,
    /// The numbers taken from unseen code.
    pub unseen: Vec<Mention>,
    /// The places that were not followed, and why.
    pub gaps: Vec<Mention>,
    /// The types and constants that declare a dimension.
    pub declared: Vec<Mention>,
}

/// Something at a place in the source.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mention {
    /// Relative to the workspace's root.
    pub file: String,
    /// From 1.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
    /// A function's path, a reason, or source text.
    pub text: String,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    Unreached,
    Checked,
    Unfinished,
}

/// The functions and constants in which a declaration has a say: their own, or a caller's.
pub fn reached(session: &Session) -> FxHashSet<ItemId> {
    let program = &session.program;
    let is_declared = |item: &ItemId| program.verdicts(*item).any(|verdict| verdict.is_declared);
    let mut pending: Vec<ItemId> = program.items.forest.items.ids().filter(is_declared).collect();
    let mut reached = FxHashSet::default();
    while let Some(item) = pending.pop() {
        if reached.insert(item) {
            pending.extend(program.verdicts(item).flat_map(|verdict| &verdict.callees));
        }
    }
    reached
}

/// Whether this is a type or constant of ordinary Rust that declares a dimension.
fn is_declared_data(items: &mut Items, item: ItemId) -> bool {
    let found = &items.forest.items[item];
    if found.block.is_some() || items.forest.role(item) != Role::Selected {
        return false;
    }
    match found.kind {
        ItemKind::Struct | ItemKind::Enum | ItemKind::Union => items.record(item).declares,
        ItemKind::Const | ItemKind::Static => items.signature(item).declares,
        ItemKind::Alias => {
            let header = items.header(item);
            items.declares(&header.ty)
        }
        _ => false,
    }
}

impl Coverage {
    pub(crate) fn of(session: &mut Session) -> Self {
        let (reached, items) = (reached(session), session.own_items());
        let mut data = items.clone();
        data.retain(|&item| is_declared_data(&mut session.program.items, item));
        let bodies: Vec<_> =
            items.iter().map(|&item| session.program.verdicts(item).next().is_some()).collect();
        let bodies: Vec<_> = items
            .iter()
            .zip(bodies)
            .map(|(&item, has_body)| has_body.then(|| session.program.body(item)).flatten())
            .collect();
        let (program, forest) = (&session.program, &session.program.items.forest);
        let locator = Locator { forest, root: &session.root };
        let mention = |place: Option<Place>, text: String| locator.mention(place.as_ref(), text);
        let named =
            |item| mention(forest.sources.place(forest.items[item].at), forest.path_of(item));
        let declared: BTreeSet<Mention> = data.into_iter().map(named).collect();
        let (mut trusted, mut unseen, mut gaps) =
            (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());
        let mut functions: BTreeMap<Mention, Standing> = BTreeMap::new();
        for (&item, body) in items.iter().zip(&bodies) {
            let Some(body) = body.as_ref().filter(|_| forest.role(item) == Role::Selected) else {
                continue;
            };
            let own = program.trust(item);
            trusted.extend(
                own.into_iter()
                    .chain(&body.trusted)
                    .map(|trust| mention(Some(trust.place.clone()), trust.reason.clone())),
            );
            // What the generic function alone leaves open, each of its calls may settle.
            let is_finished = program.verdicts(item).any(|verdict| verdict.gaps.is_empty())
                && program.verdicts(item).all(|verdict| {
                    verdict.gaps.iter().all(|(_, gap)| matches!(gap, crate::problem::Gap::Trait(_)))
                });
            for verdict in program.verdicts(item) {
                let text = |at| {
                    forest
                        .sources
                        .text(at)
                        .unwrap_or_default()
                        .split_whitespace()
                        .collect::<Vec<_>>()
                        .join(" ")
                };
                unseen.extend(
                    verdict.unseen.iter().map(|&at| mention(forest.sources.place(at), text(at))),
                );
                let open = verdict.gaps.iter().filter(|_| !is_finished);
                gaps.extend(
                    open.map(|(at, gap)| mention(forest.sources.place(*at), gap.to_string())),
                );
            }
            if forest.items[item].kind == ItemKind::Function && own.is_none() {
                let standing = match (is_finished, reached.contains(&item)) {
                    (false, _) => Standing::Unfinished,
                    (true, true) => Standing::Checked,
                    (true, false) => Standing::Unreached,
                };
                let known = functions.entry(named(item)).or_insert(standing);
                *known = standing.max(*known);
            }
        }
        for krate in forest.crates.iter().filter(|krate| krate.role == Role::Selected) {
            gaps.extend(
                krate.faults.iter().map(|(place, fault)| mention(place.clone(), fault.to_string())),
            );
        }
        let with = |wanted| {
            functions
                .iter()
                .filter(|(_, own)| **own == wanted)
                .map(|(found, _)| found.clone())
                .collect()
        };
        Self {
            checked: with(Standing::Checked),
            unreached: with(Standing::Unreached),
            unfinished: with(Standing::Unfinished),
            trusted: trusted.into_iter().collect(),
            unseen: unseen.into_iter().collect(),
            gaps: gaps.into_iter().collect(),
            declared: declared.into_iter().collect(),
        }
    }

    /// Everything but the checked functions, place by place under headings.
    pub fn listing(&self) -> String {
        let mut text = String::new();
        for (heading, mentions) in [
            ("Functions that no declaration reaches", &self.unreached),
            ("Functions that were not followed in full", &self.unfinished),
            ("Places that were not followed", &self.gaps),
            ("Trusted places", &self.trusted),
            ("Numbers taken from unseen code", &self.unseen),
        ] {
            text.extend((!mentions.is_empty()).then(|| format!("{heading}:\n")));
            text.extend(mentions.iter().map(|mention| format!("  {mention}\n")));
        }
        text
    }
}

impl fmt::Display for Mention {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}: {}", self.file, self.line, self.column, self.text)
    }
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

impl fmt::Display for Coverage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{} checked against a declaration, {} that no declaration reaches, {} not followed in full\n{}, {} from unseen code, {} not followed",
            counted(self.checked.len(), "function"),
            self.unreached.len(),
            self.unfinished.len(),
            counted(self.trusted.len(), "trusted place"),
            counted(self.unseen.len(), "number"),
            counted(self.gaps.len(), "place"),
        )
    }
}

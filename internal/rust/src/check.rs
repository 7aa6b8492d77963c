//! The crate check of some packages, from cargo's flags to findings.

use std::path::PathBuf;

use crate::coverage::Coverage;
use crate::diagnostic::{Diagnostic, Locator};
use crate::ids::Id;
use crate::items::Items;
use crate::package::{Selection, TargetKind, Workspace};
use crate::problem::{Finding, Problem};
use crate::program::Program;
use crate::source::Place;
use crate::walk::{CrateId, Fault, Forest, ItemId, ItemKind, Packages, Purpose, Role};
use crate::{Error, on_large_stack};

/// What the check found.
#[derive(Clone, Debug)]
pub struct Outcome {
    /// In the order of the source.
    pub diagnostics: Vec<Diagnostic>,
    /// How much was checked.
    pub coverage: Coverage,
    /// The files that were read.
    pub inputs: Vec<PathBuf>,
}

type Selected = (String, PathBuf, Selection);

/// The selected packages, walked.
pub(crate) struct Session {
    pub program: Program,
    pub root: PathBuf,
    /// What is wrong with the files of signatures.
    faults: Vec<(Option<Place>, Fault)>,
}

/// Checks the selected packages.
///
/// # Errors
///
/// If cargo cannot describe them. A mistake in their source is a diagnostic.
pub fn check(selection: &Selection) -> Result<Outcome, Error> {
    with_session(selection, |session| {
        session.check_all();
        Ok(session.outcome())
    })
}

/// The inferred signature of whatever `path` names, and the unit of each of its variables.
///
/// # Errors
///
/// As for [`check`], and if it names nothing.
pub fn explain(selection: &Selection, path: &str) -> Result<String, Error> {
    with_session(selection, |session| crate::explain::explain(session, path))
}

/// The declarations that would bring the most code under the check.
///
/// # Errors
///
/// As for [`check`].
pub fn suggest(selection: &Selection) -> Result<String, Error> {
    with_session(selection, |session| {
        session.check_all();
        Ok(crate::suggest::suggest(session))
    })
}

/// The name, folder and own selection of each selected package, and cargo's target folder.
///
/// # Errors
///
/// As for [`check`].
pub fn selected_packages(selection: &Selection) -> Result<(Vec<Selected>, PathBuf), Error> {
    let workspace = Workspace::load(selection)?;
    let packages = workspace.selected.iter().filter_map(|folder| workspace.packages.get(folder));
    let packages = packages.map(|package| {
        (package.name.clone(), package.folder.clone(), selection.narrowed_to(package))
    });
    Ok((packages.collect(), workspace.target_folder))
}

fn with_session<T: Send>(
    selection: &Selection,
    work: impl FnOnce(&mut Session) -> Result<T, Error> + Send,
) -> Result<T, Error> {
    let workspace = Workspace::load(selection)?;
    on_large_stack(|| work(&mut Session::new(workspace, selection.all_targets)))?
}

impl Session {
    fn new(workspace: Workspace, all_targets: bool) -> Self {
        let (root, selected) = (workspace.root.clone(), workspace.selected.clone());
        let mut forest = Forest::new(Purpose::Check, Packages::of(workspace, selected.clone()));
        let (described, faults) =
            forest.read_signature_files(&[selected.clone(), vec![root.clone()]].concat());
        for package in
            selected.iter().filter_map(|folder| forest.packages.get(folder)).collect::<Vec<_>>()
        {
            for target in &package.targets {
                let is_built = target
                    .required_features
                    .iter()
                    .all(|name| name.contains('/') || package.features.contains(name));
                let is_main = matches!(target.kind, TargetKind::Library | TargetKind::Binary);
                match target.kind {
                    _ if !is_built || !is_main && !all_targets => continue,
                    TargetKind::Library => _ = forest.library(&package.folder),
                    TargetKind::Binary | TargetKind::Example => {
                        forest.add_crate(&package, target, Role::Selected, false);
                    }
                    TargetKind::Test | TargetKind::Bench => {}
                }
                if all_targets && target.kind != TargetKind::Example {
                    forest.add_crate(&package, target, Role::Selected, true);
                }
            }
        }
        // A user's signatures may add to any library, and std's `impl`s need no path to be found.
        for library in described.iter().map(String::as_str).chain(["std"]) {
            forest.described(library);
        }
        Self { program: Program::new(Items::new(forest)), root, faults }
    }

    /// Whether the user wrote this item, and its mistakes are to be reported.
    pub fn is_own(&self, item: ItemId) -> bool {
        let forest = &self.program.items.forest;
        match forest.role(item) {
            Role::Selected => true,
            Role::Dependency => false,
            Role::Signatures => {
                let place = forest.sources.place(forest.items[item].at);
                place.is_some_and(|place| !forest.sources.files[place.file].is_built_in)
            }
        }
    }

    /// Reading a function may find more items inside it, so the list grows as it is gone through.
    pub fn check_all(&mut self) {
        let mut next = 0;
        while next < self.program.items.forest.items.len() {
            let item = ItemId::new(next);
            next += 1;
            let found = &self.program.items.forest.items[item];
            if found.block.is_some() || !self.is_own(item) {
                continue;
            }
            match found.kind {
                ItemKind::Function | ItemKind::Const | ItemKind::Static => {
                    let instance = self.program.own_instance(item);
                    if self.program.has_body(item) {
                        let _ = self.program.summary(&instance);
                    }
                }
                ItemKind::Struct | ItemKind::Enum | ItemKind::Union => {
                    drop(self.program.items.record(item))
                }
                ItemKind::Impl | ItemKind::Trait | ItemKind::Alias => {
                    drop(self.program.items.header(item))
                }
                ItemKind::Macro | ItemKind::Notation | ItemKind::Pi => {}
            }
        }
    }

    pub fn own_items(&self) -> Vec<ItemId> {
        self.program.items.forest.items.ids().filter(|&item| self.is_own(item)).collect()
    }

    fn outcome(&mut self) -> Outcome {
        let coverage = Coverage::of(self);
        let mut located: Vec<(Option<Place>, Finding)> = Vec::new();
        let at_place = |place: &Option<Place>, problem, krate| {
            (
                place.clone(),
                Finding { krate, ..Finding::new(crate::source::At::nowhere(), problem) },
            )
        };
        for item in self.own_items() {
            let forest = &self.program.items.forest;
            let krate = Some(forest.scopes[forest.items[item].context.scope].krate);
            let (own, kind) = (self.program.trust(item).cloned(), forest.items[item].kind);
            let has_code = matches!(kind, ItemKind::Function | ItemKind::Const | ItemKind::Static);
            let body = if has_code { self.program.body(item) } else { None };
            for trust in own.iter().chain(body.iter().flat_map(|body| &body.trusted)) {
                let problem =
                    if has_code { Problem::TrustWithoutReason } else { Problem::StrayTrust };
                if !has_code || trust.reason.is_empty() {
                    located.push(at_place(&Some(trust.place.clone()), problem, krate));
                }
            }
            let findings = self.program.verdicts(item).flat_map(|verdict| &verdict.findings);
            let sources = &self.program.items.forest.sources;
            located.extend(
                findings.map(|finding| {
                    (sources.place(finding.at), Finding { krate, ..finding.clone() })
                }),
            );
        }
        let (items, forest) = (&self.program.items, &self.program.items.forest);
        located.extend(
            items
                .findings
                .iter()
                .map(|finding| (forest.sources.place(finding.at), finding.clone())),
        );
        located.extend(
            self.faults
                .iter()
                .map(|(place, fault)| at_place(place, Problem::Source(fault.clone()), None)),
        );
        for krate in
            forest.crates.ids().filter(|&krate| forest.crates[krate].role != Role::Dependency)
        {
            let faults = forest.crates[krate].faults.iter().filter(|(_, fault)| fault.is_error());
            located.extend(faults.map(|(place, fault)| {
                at_place(place, Problem::Source(fault.clone()), Some(krate))
            }));
        }
        let key = |place: &Option<Place>| {
            place.as_ref().map(|place| {
                (&forest.sources.files[place.file].path, place.bytes.start, place.bytes.end)
            })
        };
        located.sort_by(|a, b| key(&a.0).cmp(&key(&b.0)));
        // One place is reported once, though loops, entries, instances and targets all repeat it.
        located.dedup_by(|later, earlier| {
            later.0 == earlier.0 && (later.0.is_some() || later.1.problem == earlier.1.problem)
        });
        let locator = Locator { forest, root: &self.root };
        let first = forest
            .crates
            .ids()
            .find(|&krate| forest.crates[krate].role == Role::Selected)
            .unwrap_or(CrateId::new(0));
        let diagnostics = located.into_iter().map(|(place, finding)| {
            let krate = finding
                .krate
                .filter(|&krate| forest.crates[krate].role == Role::Selected)
                .unwrap_or(first);
            Diagnostic::new(&locator, place, finding, &forest.crates[krate])
        });
        Outcome {
            diagnostics: diagnostics.collect(),
            coverage,
            inputs: forest.inputs.iter().cloned().collect(),
        }
    }
}

impl Outcome {
    /// How many diagnostics fail the check.
    pub fn errors(&self) -> usize {
        self.diagnostics.iter().filter(|diagnostic| diagnostic.problem.is_error()).count()
    }
}

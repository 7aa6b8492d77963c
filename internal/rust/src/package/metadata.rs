//! A workspace and all that it depends on, as cargo resolves them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use cargo_metadata::{DependencyKind, Edition, Metadata, MetadataCommand, PackageId};

use super::{Package, Platform, Target, TargetKind, identity};
use crate::Error;

/// Which packages, features and targets to read: cargo's flags of the same names.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// `--manifest-path`. Without it, cargo looks upwards from the current folder.
    pub manifest_path: Option<PathBuf>,
    /// `-p`.
    pub packages: Vec<String>,
    /// `--workspace`.
    pub workspace: bool,
    /// `--exclude`.
    pub excluded: Vec<String>,
    /// `--features`, one to an entry.
    pub features: Vec<String>,
    /// `--all-features`.
    pub all_features: bool,
    /// `--no-default-features`.
    pub no_default_features: bool,
    /// `--all-targets`.
    pub all_targets: bool,
    /// `--locked`, `--offline` and `--frozen`, which go to cargo as they are.
    pub cargo_flags: Vec<String>,
}

impl Selection {
    /// The folder that the places in a check's findings start from.
    ///
    /// # Errors
    ///
    /// If cargo cannot describe the workspace.
    pub fn workspace_root(&self) -> Result<PathBuf, Error> {
        let members = Self { cargo_flags: vec!["--no-deps".into()], ..self.clone() };
        Ok(ask_cargo(&members, &Platform::default(), &[])?.workspace_root.into())
    }

    /// The same, without the network.
    #[must_use]
    pub fn offline(mut self) -> Self {
        if !self.cargo_flags.iter().any(|flag| flag == "--offline") {
            self.cargo_flags.push("--offline".into());
        }
        self
    }

    /// The same options for one of the selected packages, less the features that only others have.
    pub(crate) fn narrowed_to(&self, package: &Package) -> Self {
        let mut features = self.features.clone();
        features.retain(|name| name.contains('/') || package.features.contains(name));
        Self {
            manifest_path: Some(package.folder.join("Cargo.toml")),
            packages: vec![package.name.clone()],
            workspace: false,
            excluded: Vec::new(),
            features,
            ..self.clone()
        }
    }
}

pub struct Workspace {
    pub root: PathBuf,
    pub target_folder: PathBuf,
    pub platform: Platform,
    /// Every package, by the identity of its folder.
    pub packages: BTreeMap<PathBuf, Package>,
    pub selected: Vec<PathBuf>,
}

impl Workspace {
    pub fn load(selection: &Selection) -> Result<Self, Error> {
        let platform = Platform::host();
        let mut metadata = ask_cargo(selection, &platform, &[])?;
        let selected = select(&metadata, selection)?;
        let requested = requested_features(&metadata, &selected, selection)?;
        // Only now is it known whose features were meant, and they may bring in dependencies.
        if !requested.is_empty() {
            metadata = ask_cargo(selection, &platform, &requested)?;
        }
        let users = users_of_dimensia(&metadata);
        let mut packages = BTreeMap::new();
        for node in metadata.resolve.iter().flat_map(|resolve| &resolve.nodes) {
            let found = &metadata[&node.id];
            let dependencies = node.deps.iter().map(|dependency| {
                (dependency.name.clone(), Some(folder_of(&metadata[&dependency.pkg])))
            });
            // cargo has united the features that any member asks for, selected or not.
            let features = match &selected[..] {
                [only] if *only == node.id => own_features(found, &requested, selection),
                _ => node.features.iter().map(ToString::to_string).collect(),
            };
            let mut targets: Vec<Target> = found.targets.iter().filter_map(target).collect();
            targets.sort_by(|a, b| (a.kind, &a.name).cmp(&(b.kind, &b.name)));
            let package = Package {
                name: found.name.to_string(),
                folder: folder_of(found),
                id: node.id.repr.clone(),
                targets,
                dependencies: dependencies.collect(),
                renamed: found.dependencies.iter().filter_map(renaming).collect(),
                features,
                uses_dimensia: users.contains(&node.id),
                inputs: vec![found.manifest_path.clone().into()],
            };
            packages.insert(identity(&package.folder), package);
        }
        Ok(Self {
            selected: selected.iter().map(|id| identity(&folder_of(&metadata[id]))).collect(),
            root: metadata.workspace_root.into(),
            target_folder: metadata.target_directory.into(),
            platform,
            packages,
        })
    }
}

fn ask_cargo(
    selection: &Selection,
    platform: &Platform,
    features: &[String],
) -> Result<Metadata, Error> {
    let mut options = selection.cargo_flags.clone();
    options.extend(platform.triple.iter().map(|triple| format!("--filter-platform={triple}")));
    options.extend(features.iter().map(|feature| format!("--features={feature}")));
    options.extend(selection.all_features.then(|| "--all-features".to_owned()));
    options.extend(selection.no_default_features.then(|| "--no-default-features".to_owned()));
    let mut command = MetadataCommand::new();
    if let Some(manifest) = &selection.manifest_path {
        let manifest =
            std::path::absolute(manifest).map_err(|e| Error::Read(manifest.into(), e))?;
        std::fs::metadata(&manifest).map_err(|error| Error::Read(manifest.clone(), error))?;
        command.manifest_path(manifest);
    }
    command.other_options(options).exec().map_err(|error| match error {
        cargo_metadata::Error::CargoMetadata { stderr } => Error::Cargo(stderr.trim().to_owned()),
        other => Error::Cargo(other.to_string()),
    })
}

fn select(metadata: &Metadata, selection: &Selection) -> Result<Vec<PackageId>, Error> {
    let members = metadata.workspace_packages();
    let named = |name: &String| {
        let is_it = |member: &&&cargo_metadata::Package| {
            let versioned = format!("{}@{}", member.name, member.version);
            [member.name.as_str(), &versioned, &member.id.repr].contains(&name.as_str())
        };
        let found = members.iter().find(is_it).ok_or_else(|| Error::NoPackage(name.clone()))?;
        Ok(found.id.clone())
    };
    let mut selected: Vec<PackageId> = if selection.workspace {
        metadata.workspace_members.clone()
    } else if selection.packages.is_empty() {
        metadata.workspace_default_members.to_vec()
    } else {
        selection.packages.iter().map(named).collect::<Result<_, Error>>()?
    };
    selected.retain(|id| !selection.excluded.iter().any(|name| metadata[id].name == *name));
    selected.sort();
    selected.dedup();
    Ok(selected)
}

/// Each requested feature as `package/feature`.
fn requested_features(
    metadata: &Metadata,
    selected: &[PackageId],
    selection: &Selection,
) -> Result<Vec<String>, Error> {
    let mut qualified = Vec::new();
    for feature in &selection.features {
        if feature.contains('/') {
            qualified.push(feature.clone());
            continue;
        }
        let before = qualified.len();
        for package in selected.iter().map(|id| &metadata[id]) {
            if package.features.contains_key(feature) {
                qualified.push(format!("{}/{feature}", package.name));
            }
        }
        if qualified.len() == before {
            return Err(Error::NoFeature(feature.clone()));
        }
    }
    Ok(qualified)
}

fn own_features(
    package: &cargo_metadata::Package,
    requested: &[String],
    selection: &Selection,
) -> BTreeSet<String> {
    let prefix = format!("{}/", package.name);
    let mut pending: Vec<&str> =
        requested.iter().map(|feature| feature.strip_prefix(&prefix).unwrap_or(feature)).collect();
    pending.extend((!selection.no_default_features).then_some("default"));
    if selection.all_features {
        pending.extend(package.features.keys().map(String::as_str));
    }
    let mut enabled = BTreeSet::new();
    while let Some(entry) = pending.pop() {
        // `dependency/feature` turns on an optional dependency, and `dependency?/feature` does not.
        let name = entry.split('/').next().unwrap_or(entry);
        if let Some(implied) = package.features.get(name)
            && enabled.insert(name.to_owned())
        {
            pending.extend(implied.iter().map(String::as_str));
        }
    }
    enabled
}

fn users_of_dimensia(metadata: &Metadata) -> BTreeSet<&PackageId> {
    let mut dependents: BTreeMap<&PackageId, Vec<&PackageId>> = BTreeMap::new();
    for node in metadata.resolve.iter().flat_map(|resolve| &resolve.nodes) {
        for dependency in &node.deps {
            if dependency.dep_kinds.iter().any(|info| info.kind == DependencyKind::Normal) {
                dependents.entry(&dependency.pkg).or_default().push(&node.id);
            }
        }
    }
    let packages = metadata.packages.iter();
    let ours =
        packages.filter(|found| matches!(found.name.as_str(), "dimensia" | "dimensia-types"));
    let mut pending: Vec<&PackageId> = ours.map(|found| &found.id).collect();
    let mut users = BTreeSet::new();
    while let Some(id) = pending.pop() {
        if users.insert(id) {
            pending.extend(dependents.get(id).into_iter().flatten());
        }
    }
    users
}

fn renaming(dependency: &cargo_metadata::Dependency) -> Option<(String, String)> {
    Some((dependency.rename.as_ref()?.replace('-', "_"), dependency.name.clone()))
}

fn folder_of(package: &cargo_metadata::Package) -> PathBuf {
    package.manifest_path.as_std_path().parent().map(Path::to_owned).unwrap_or_default()
}

fn target(found: &cargo_metadata::Target) -> Option<Target> {
    let kind = match () {
        () if found.is_custom_build() => return None,
        () if found.is_bin() => TargetKind::Binary,
        () if found.is_example() => TargetKind::Example,
        () if found.is_test() => TargetKind::Test,
        () if found.is_bench() => TargetKind::Bench,
        () => TargetKind::Library,
    };
    let edition = match found.edition {
        Edition::E2015 => "2015",
        Edition::E2018 => "2018",
        Edition::E2021 => "2021",
        _ => "2024",
    };
    Some(Target {
        name: found.name.clone(),
        root: found.src_path.clone().into(),
        kind,
        edition,
        required_features: found.required_features.clone(),
    })
}

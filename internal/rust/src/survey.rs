//! Every block of a package, analysed, for a report.

use std::path::PathBuf;
use std::rc::Rc;

use dimensia_compiler::report::BlockReport;

use crate::blocks::Blocks;
use crate::package::Package;
use crate::source::{self, Place};
use crate::walk::{Forest, Packages, Purpose, Role, SiteId};

/// The blocks of a package's library and binaries, under every `cfg`.
pub struct Survey {
    /// In the order of the source.
    pub blocks: Vec<Block>,
    /// What could not be analysed: the file, the line and why.
    pub problems: Vec<(String, usize, String)>,
    /// The files and folders that were read.
    pub inputs: Vec<PathBuf>,
}

/// One `physics!` or `#[checked]`.
pub struct Block {
    /// What the compiler made of it.
    pub report: BlockReport,
    /// The modules, types and functions around it.
    pub path: Vec<String>,
    /// The binary that it is part of; none for the library.
    pub binary: Option<String>,
    /// Relative to the package's folder, with forward slashes.
    pub file: String,
    /// Where it begins.
    pub line: usize,
    /// The `cfg` conditions on the code around it.
    pub conditions: Vec<String>,
}

impl Survey {
    /// Reads `package`, and whatever its blocks import from. Call it through
    /// [`on_large_stack`](crate::on_large_stack).
    pub fn of(package: Package, cargo_flags: &[String]) -> Self {
        let mut forest = Forest::new(Purpose::Report, Packages::around(&package, cargo_flags));
        let package = Rc::new(package);
        forest.inputs.extend(package.inputs.iter().cloned());
        for target in &package.targets {
            forest.add_crate(&package, target, Role::Selected, false);
        }
        let locate = |forest: &Forest, place: Option<Place>| match place {
            Some(place) => {
                let file = &forest.sources.files[place.file];
                let line = file.line_and_column(place.bytes.start).0;
                (source::relative(&file.path, &package.folder), line)
            }
            None => ("Cargo.toml".to_owned(), 1),
        };
        let mut problems = Vec::new();
        for (place, fault) in forest.crates.iter().flat_map(|krate| &krate.faults) {
            let (file, line) = locate(&forest, place.clone());
            problems.push((file, line, fault.to_string()));
        }
        let sites: Vec<SiteId> = forest.blocks.keys().copied().collect();
        let mut analysed = Blocks::default();
        forest.lookups.reads_dependencies = true;
        sites.iter().for_each(|&site| analysed.analyse(&mut forest, site));

        let mut blocks = Vec::new();
        for id in sites {
            let Some(outcome) = analysed.take(id) else { continue };
            let site = &forest.sites[id];
            let (file, line) = locate(&forest, forest.sources.place(site.at));
            problems.extend(outcome.problems.into_iter().map(|text| (file.clone(), line, text)));
            let target = &forest.crate_of(site.context.scope).target;
            let is_binary = target.kind != crate::package::TargetKind::Library;
            blocks.extend(outcome.report.map(|report| Block {
                report,
                path: site.context.path.iter().map(ToString::to_string).collect(),
                binary: is_binary.then(|| target.name.clone()),
                file,
                line,
                conditions: site.context.conditions.clone(),
            }));
        }
        Self { blocks, problems, inputs: forest.inputs.into_iter().collect() }
    }
}

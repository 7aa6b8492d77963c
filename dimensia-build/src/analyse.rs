//! Hands each block to the compiler, after the blocks that it imports from.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use dimensia_compiler::report::{self, BlockReport, Import, ItemReport, Note};

use crate::manifest::Package;
use crate::model::{Document, Item, Location, Remark};
use crate::resolve::Resolver;
use crate::walk::{Declaration, Site, SiteId};

struct Analyser {
    resolver: Resolver,
    /// Empty while the block is being analysed.
    outcomes: BTreeMap<SiteId, Option<Outcome>>,
}

struct Outcome {
    report: Option<BlockReport>,
    problems: Vec<String>,
}

/// The package's report, and the paths that were read for it.
pub(crate) fn package(package: Package) -> (Document, Vec<PathBuf>) {
    let resolver = Resolver::new(&package);
    let mut problems: Vec<Remark> =
        resolver.forest.crates.iter().flat_map(|c| c.problems.clone()).collect();
    let blocks: Vec<SiteId> = resolver.declared.keys().copied().collect();
    let mut analyser = Analyser { resolver, outcomes: BTreeMap::new() };
    blocks.iter().for_each(|&block| analyser.analyse(block));

    let forest = &analyser.resolver.forest;
    let mut items = Vec::new();
    for block in blocks {
        let Some(Some(outcome)) = analyser.outcomes.remove(&block) else { continue };
        let site = &forest.sites[block];
        let binary = &forest.crates[forest.scopes[site.scope].krate].binary;
        problems.extend(
            outcome
                .problems
                .into_iter()
                .map(|text| Remark { location: site.location.clone(), text }),
        );
        if let Some(report) = outcome.report {
            problems.extend(remarks(report.errors, site));
            items.extend(report.items.into_iter().map(|found| item(found, site, binary.clone())));
        }
    }
    problems.sort();
    problems.dedup();
    (Document { package: package.name, items, problems }, forest.inputs.iter().cloned().collect())
}

impl Analyser {
    fn analyse(&mut self, block: SiteId) {
        if self.outcomes.contains_key(&block) {
            return;
        }
        self.outcomes.insert(block, None);
        let site = self.resolver.forest.sites[block].clone();
        let mut problems = Vec::new();
        let mut report = None;
        if let Some(name) = &site.template {
            problems.push(format!(
                "this block is not analysed, since it is inside `macro_rules! {name}`"
            ));
        } else {
            // A fault in the checker should cost the report one block, and not the user's build.
            report =
                catch_unwind(AssertUnwindSafe(|| self.report(block, &site, &mut problems))).ok();
            problems.extend(report.is_none().then(|| {
                "this block is not analysed: dimensia failed on it, which is a bug".into()
            }));
        }
        self.outcomes.insert(block, Some(Outcome { report, problems }));
    }

    fn report(&mut self, block: SiteId, site: &Site, problems: &mut Vec<String>) -> BlockReport {
        let mut descriptions = Vec::new();
        let mut missing = BTreeMap::new();
        for import in report::imports(&site.tokens, site.form) {
            let description = self.description(site, &import);
            if let Err(why) = &description {
                let problem = format!("cannot follow `use {}`: {why}", import.path.join("::"));
                missing.insert(import.name, problem.clone());
                problems.push(problem);
            }
            descriptions.push(description.ok());
        }
        let mut report = report::analyse(
            site.tokens.clone(),
            site.form,
            &format!("block {block}"),
            &descriptions,
        );
        withhold(&mut report, &self.resolver.declared[&block], missing);
        report
    }

    fn description(&mut self, site: &Site, import: &Import) -> Result<String, String> {
        let path: Vec<String> =
            import.path.iter().map(|segment| plain(segment).to_owned()).collect();
        let (source, name) = self.resolver.item(site.scope, &path)?;
        self.analyse(source);
        let outcome =
            self.outcomes[&source].as_ref().ok_or("blocks import from each other in a circle")?;
        let exports = outcome.report.iter().flat_map(|report| &report.exports);
        let export = exports.into_iter().find(|(own, _)| plain(own) == name);
        Ok(export.ok_or("it could not be analysed in its own block")?.1.clone())
    }
}

/// Marks as not analysed whatever needs a `missing` name, directly or not. The checker lets
/// such a name fit anywhere, so these items would otherwise look as if they had passed.
fn withhold(
    report: &mut BlockReport,
    items: &[Declaration],
    mut missing: BTreeMap<String, String>,
) {
    let mut sound: Vec<&Declaration> = items.iter().filter(|item| item.keyword != "use").collect();
    while let Some((at, why)) = sound.iter().enumerate().find_map(|(at, item)| {
        missing
            .iter()
            .find(|(name, _)| item.mentions.contains(*name))
            .map(|(_, why)| (at, why.clone()))
    }) {
        let item = sound.remove(at);
        for found in &mut report.items {
            if item.keyword == "with" || item.bytes.contains(&found.span.byte_range().start) {
                found.analysis = Err(format!("the report did not check it; {why}"));
            }
        }
        report.exports.retain(|(name, _)| name.split("::").next() != Some(&item.name));
        missing.insert(item.name.clone(), why);
    }
}

fn plain(name: &str) -> &str {
    name.trim_start_matches("r#")
}

fn item(found: ItemReport, site: &Site, binary: Option<String>) -> Item {
    Item {
        path: site
            .path
            .iter()
            .map(String::as_str)
            .chain([plain(&found.name)])
            .collect::<Vec<_>>()
            .join("::"),
        kind: found.kind,
        binary,
        location: location(found.span, site),
        conditions: site.conditions.clone(),
        docs: found.docs,
        variables: found.variables,
        formulas: found.formulas,
        source: found.source,
        analysis: found.analysis,
        errors: remarks(found.errors, site),
        unchecked: remarks(found.unchecked, site),
    }
}

fn remarks(notes: Vec<Note>, site: &Site) -> Vec<Remark> {
    notes
        .into_iter()
        .map(|note| Remark { location: location(note.span, site), text: note.text })
        .collect()
}

fn location(span: proc_macro2::Span, site: &Site) -> Location {
    // A span that the compiler made up has no text, and lies on line 1 of no file.
    let line = if span.byte_range().is_empty() { site.location.line } else { span.start().line };
    Location { file: site.location.file.clone(), line }
}

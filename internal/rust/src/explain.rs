//! What the check has inferred of one function, constant or type.

use std::fmt::Write;

use dimensia_model::Unknown;

use crate::Error;
use crate::check::Session;
use crate::diagnostic::Locator;
use crate::flow::{self, Callable, Run, Value};
use crate::items::Items;
use crate::solve::Units;
use crate::walk::{ItemId, ItemKind};

/// Of the objects inside an object that are shown.
const MAX_DEPTH: usize = 3;

struct Printer<'a> {
    items: &'a Items,
    run: &'a Run,
    units: Units<'a>,
    /// The unknowns, in the order of their letters.
    seen: Vec<Unknown>,
    has_bare: bool,
}

pub fn explain(session: &mut Session, path: &str) -> Result<String, Error> {
    session.check_all();
    let forest = &session.program.items.forest;
    let is_explained = |item: &ItemId| {
        use ItemKind::{Alias, Const, Enum, Function, Static, Struct, Union};
        matches!(
            forest.items[*item].kind,
            Function | Const | Static | Struct | Enum | Union | Alias
        )
    };
    let items: Vec<ItemId> = session.own_items().into_iter().filter(is_explained).collect();
    let full = |item: ItemId| {
        let krate = &forest.crate_of(forest.items[item].context.scope).target.name;
        format!("::{}::{}", krate.replace('-', "_"), forest.path_of(item))
    };
    let wanted = path.trim_start_matches("crate::").trim_start_matches("::");
    let exact: Vec<ItemId> =
        items.iter().copied().filter(|&item| forest.path_of(item) == wanted).collect();
    let is_suffix = |item: &ItemId| full(*item).ends_with(&format!("::{wanted}"));
    let found =
        if exact.is_empty() { items.iter().copied().filter(is_suffix).collect() } else { exact };
    if found.is_empty() {
        let last = wanted.rsplit("::").next().unwrap_or(wanted);
        let name = dimensia_core::catalogue::nearest(
            last,
            items.iter().map(|&item| &*forest.items[item].name),
        );
        let similar = items.iter().find(|&&item| {
            &*forest.items[item].name == last || Some(&*forest.items[item].name) == name
        });
        return Err(Error::NoItem(path.to_owned(), similar.map(|&item| forest.path_of(item))));
    }
    let mut texts: Vec<String> = found.into_iter().map(|item| of_item(session, item)).collect();
    texts.dedup();
    Ok(texts.join("\n"))
}

fn of_item(session: &mut Session, item: ItemId) -> String {
    let program = &mut session.program;
    let kind = program.items.forest.items[item].kind;
    let is_type = !matches!(kind, ItemKind::Function | ItemKind::Const | ItemKind::Static);
    let with_body = if is_type || !program.has_body(item) {
        None
    } else {
        let instance = program.own_instance(item);
        program.run(&instance)
    };
    let (body, run) = match with_body {
        Some((body, _, run)) => (Some(body), run),
        None => (None, flow::declared(program, item, is_type)),
    };
    let signature = (!is_type).then(|| program.items.signature(item));
    let (items, forest) = (&program.items, &program.items.forest);
    let mut units = Units::solve(&run.graph, &forest.sources);
    units.check_conversions();
    let mut printer = Printer { items, run: &run, units, seen: Vec::new(), has_bare: false };
    let place = Locator { forest, root: &session.root }
        .mention(forest.sources.place(forest.items[item].at).as_ref(), String::new());
    let (path, mut text) = (forest.path_of(item), format!("// {}:{}\n", place.file, place.line));
    match (&signature, kind) {
        (Some(signature), ItemKind::Function) => {
            let each = signature.parameters.iter().zip(&run.parameters);
            let parameters: Vec<_> = each
                .map(|(parameter, value)| {
                    format!("{}: {}", parameter.name, printer.value(value, 0))
                })
                .collect();
            let result = if let Value::Nothing = run.result {
                String::new()
            } else {
                format!(" -> {}", printer.value(&run.result, 0))
            };
            let _ = writeln!(text, "fn {path}({}){result}", parameters.join(", "));
        }
        (Some(_), _) => text += &format!("const {path}: {}\n", printer.value(&run.result, 0)),
        (None, _) => text += &format!("type {path} = {}\n", printer.value(&run.result, 0)),
    }
    let (mut lines, parameters) =
        (Vec::new(), signature.map_or(0, |signature| signature.parameters.len()));
    for (local, value) in
        run.variables.iter().skip(parameters).filter(|(_, value)| !matches!(value, Value::Nothing))
    {
        let Some(local) = body.as_ref().map(|body| &body.locals[*local]) else { continue };
        let line = format!("    {}: {}\n", local.name, printer.value(value, 0));
        lines.extend((!lines.contains(&line)).then_some(line));
    }
    text.extend(lines);
    if !printer.seen.is_empty() {
        text += "// A capital letter on its own stands for any unit.\n";
    }
    if printer.has_bare {
        text += "// A bare number takes the unit that it meets, and as a factor is pure or a conversion.\n";
    }
    text
}

impl Printer<'_> {
    fn all(&mut self, values: &[Value], depth: usize) -> Vec<String> {
        values.iter().map(|value| self.value(value, depth)).collect()
    }

    fn value(&mut self, value: &Value, depth: usize) -> String {
        match value {
            Value::Nothing | Value::Never => "_".into(),
            Value::Unknown => "?".into(),
            Value::Foreign(foreign) if !self.units.has_unit(foreign.number) => "_".into(),
            Value::Foreign(foreign) => self.value(&Value::Number(foreign.number), depth),
            Value::Number(node) => {
                self.has_bare |= !self.units.has_unit(*node);
                self.units.explained(*node, &mut self.seen)
            }
            Value::Parts(parts) => match (&self.all(parts, depth)[..], &parts[..]) {
                ([only], _) | ([only, _], [_, Value::Nothing | Value::Foreign(_)]) => only.clone(),
                (parts, _) => format!("({})", parts.join(", ")),
            },
            Value::Each(element) => format!("[{}]", self.value(element, depth)),
            Value::Entries(entries, columns) => {
                let entries = self.all(entries, depth);
                if entries.iter().all(|entry| *entry == entries[0]) {
                    return format!("[{}]", entries[0]);
                }
                let rows: Vec<String> =
                    entries.chunks(*columns).map(|row| row.join(", ")).collect();
                format!("[{}]", rows.join(if *columns > 1 { "; " } else { ", " }))
            }
            Value::Function(callable) => match &**callable {
                Callable::Opaque { parameters, result, .. } => {
                    format!(
                        "Fn({}) -> {}",
                        self.all(parameters, depth).join(", "),
                        self.value(result, depth)
                    )
                }
                _ => "a closure".into(),
            },
            Value::Object(object) => {
                let item = self.run.heap.objects[*object].item;
                let (name, mut fields) = (self.items.name(item), self.run.heap.fields(*object).0);
                fields.sort_by_key(|(position, _)| *position);
                fields.retain(|(_, value)| !matches!(value, Value::Nothing) && depth < MAX_DEPTH);
                let each = fields.iter().map(|(position, value)| {
                    format!(
                        "{}: {}",
                        self.items.field_name(item, *position),
                        self.value(value, depth + 1)
                    )
                });
                let fields: Vec<String> = each.collect();
                if fields.is_empty() {
                    name.to_string()
                } else {
                    format!("{name} {{ {} }}", fields.join(", "))
                }
            }
        }
    }
}

//! The rows of the maths functions, written out from the table that `physics!` reads too.

use dimensia_model::model::{Gives, Math, Takes};

/// A library's signatures, with each `maths!(..);` line replaced by the rows that it asks for.
///
/// # Panics
///
/// If such a line is malformed. Only the built-in files have them.
pub fn with_maths(text: &str) -> String {
    let mut whole = String::new();
    for line in text.lines() {
        match line.trim().strip_prefix("maths!(").and_then(|rest| rest.strip_suffix(");")) {
            Some(request) => whole += &rows(request).join("\n"),
            None => whole += line,
        }
        whole.push('\n');
    }
    whole
}

fn rows(request: &str) -> Vec<String> {
    let methods = |is_wanted: fn(Math) -> bool| {
        let wanted = Math::ALL.iter().filter(|function| is_wanted(**function));
        wanted.map(|function| row(*function, function.name(), true)).collect()
    };
    let (is_method, list) = match request.split_once(": ") {
        // Every type has `partial_cmp`, by one row.
        None if request == "methods" => return methods(|f| f != Math::PartialCmp),
        None if request == "integer methods" => return methods(Math::works_on_integers),
        Some(("methods", list)) => (true, list),
        Some(("functions", list)) => (false, list),
        _ => panic!("`maths!({request})` asks for neither methods nor functions"),
    };
    let listed = list.split(", ").map(|entry| {
        let (name, model) = entry.split_once(" = ").unwrap_or((entry, entry));
        let function = Math::named(model).unwrap_or_else(|| panic!("the table has no `{model}`"));
        row(function, name, is_method)
    });
    listed.collect()
}

/// The signature of `function` under this name, for the number type `N`.
fn row(function: Math, name: &str, is_method: bool) -> String {
    let rule = function.rule();
    let mut parameters = Vec::new();
    for (position, (parameter, takes)) in rule.parameters.iter().enumerate() {
        let parameter = if is_method && position == 0 { "self" } else { parameter };
        let reference = if rule.orders() { "&" } else { "" };
        parameters.push(match (parameter, takes) {
            ("self", Takes::One) => "self".to_owned(),
            _ => format!("{parameter}: {reference}{}", parameter_type(*takes)),
        });
    }
    let mark = if rule.marks.rounds {
        "#[rule(round)] "
    } else if rule.marks.raises {
        "#[rule(power)] "
    } else if rule.parameters.iter().any(|(_, takes)| *takes == Takes::Product) {
        "#[rule(mul_add)] "
    } else {
        ""
    };
    let head = if is_method { format!("fn {name}") } else { format!("pub fn {name}<N: Float>") };
    // The check follows a conversion as it does one written by hand.
    let body = match function.apply(&[1.0]) {
        Some(factor) if rule.marks.converts => format!(" {{ self * {factor:?} }}"),
        _ => ";".into(),
    };
    format!("{mark}{head}({}) -> {}{body}", parameters.join(", "), result_type(rule.result))
}

fn parameter_type(takes: Takes) -> &'static str {
    match takes {
        Takes::One => "N",
        Takes::Angle => "Angle<N>",
        Takes::D => "A<N>",
        Takes::E => "B<N>",
        Takes::Product => "dim![A * B, N]",
    }
}

fn result_type(gives: Gives) -> String {
    match gives {
        Gives::One => parameter_type(Takes::One).into(),
        Gives::Angle => parameter_type(Takes::Angle).into(),
        Gives::D => parameter_type(Takes::D).into(),
        Gives::Product => parameter_type(Takes::Product).into(),
        Gives::Power(-1, 1) => "dim![1 / A, N]".into(),
        Gives::Power(above, below) => format!("dim![A^({above}/{below}), N]"),
        Gives::Pair => "(N, N)".into(),
        Gives::Bool => "bool".into(),
        Gives::Ordering => "Ordering".into(),
        Gives::PartialOrdering => "Option<Ordering>".into(),
    }
}

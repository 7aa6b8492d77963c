//! Formulas and products of powers, typeset in MathML Core.

use dimensia_compiler::report::Formula;
use dimensia_core::Rational;
use dimensia_core::pi::Variable;

use super::html::escape;
use super::symbols::{self, THIN_SPACE, WORD};
use crate::model::Item;

/// How tightly a typeset formula holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Equation,
    Or,
    And,
    Comparison,
    Sum,
    /// A term of a sum that is no factor of a product: a remainder, an integral, `3 m`.
    Loose,
    Product,
    Power,
    Atom,
}

/// One MathML element.
type Typeset = (String, Binding);

/// The formula as one element. Brackets stand where the layout needs them: a fraction bar or a
/// root sign takes the place of the source's.
fn formula(whole: &Formula) -> String {
    typeset(whole).0
}

/// Each of an item's formulas, with its name before the one that gives its result.
pub(super) fn formulas(item: &Item) -> Vec<String> {
    let mut lines: Vec<String> = item.formulas.iter().map(formula).collect();
    let name = item.path.rsplit("::").next().unwrap_or_default();
    let has_result = item.variables.first().is_some_and(|first| first.name == name);
    if let (Some(line), Some(last)) = (lines.last_mut(), item.formulas.last())
        && has_result
        && item.kind == "fn"
        && !matches!(
            last,
            Formula::Text(_) | Formula::Binary("=" | "==" | "!=" | "<" | "<=" | ">" | ">=", ..)
        )
    {
        *line = row([symbols::name(name), operator("="), line.clone()]);
    }
    lines
}

fn at_least(binding: Binding, part: &Formula) -> String {
    bracketed(binding, typeset(part))
}

fn bracketed(least: Binding, (markup, own): Typeset) -> String {
    if own >= least { markup } else { fenced("(", &markup, ")") }
}

fn typeset(whole: &Formula) -> Typeset {
    match whole {
        Formula::Name(name) => (symbols::name(name), Binding::Atom),
        Formula::Number(digits) => {
            let has_power = symbols::split_number(digits).1.is_some();
            (symbols::number(digits), if has_power { Binding::Product } else { Binding::Atom })
        }
        Formula::Quantity(digits, unit) => (symbols::quantity(digits, unit), Binding::Loose),
        Formula::Negate(inner) => negated(typeset(inner)),
        Formula::Binary("^", base, exponent) => (power(base, exponent), Binding::Power),
        Formula::Binary(symbol, left, right) => chain(left, &[(symbol, right)]),
        Formula::Chain(first, rest) => {
            chain(first, &rest.iter().map(|(symbol, term)| (*symbol, term)).collect::<Vec<_>>())
        }
        Formula::Call(name, arguments) => call(name, arguments),
        Formula::Tuple(parts) => {
            let parts: Vec<String> = parts.iter().map(formula).collect();
            (fenced("(", &parts.join("<mo>,</mo>"), ")"), Binding::Atom)
        }
        Formula::Group(inner) => typeset(inner),
        Formula::Cases(cases) => (self::cases(cases), Binding::Comparison),
        Formula::Table { rows, .. } => {
            let row = |cells: &Vec<Formula>| {
                cells.iter().map(formula).collect::<Vec<_>>().join("<mo>,</mo>")
            };
            let rows: Vec<String> = rows.iter().map(row).collect();
            (fenced("[", &rows.join("<mo>;</mo>"), "]"), Binding::Atom)
        }
        Formula::Text(text) => {
            let is_one_piece = !text.contains(' ');
            let markup = format!("<mtext class=\"code\">{}</mtext>", escape(text));
            (markup, if is_one_piece { Binding::Atom } else { Binding::Comparison })
        }
    }
}

fn chain(first: &Formula, rest: &[(&str, &Formula)]) -> Typeset {
    let (own, right) = match rest.first().map(|(symbol, _)| *symbol) {
        None => return typeset(first),
        Some("*" | "/" | "%") => return term(first, rest),
        Some("+" | "-") => (Binding::Sum, Binding::Loose),
        Some("&&") => (Binding::And, Binding::Comparison),
        Some("||") => (Binding::Or, Binding::And),
        Some("=") => (Binding::Equation, Binding::Or),
        Some(_) => (Binding::Comparison, Binding::Sum),
    };
    let left = at_least(if own == Binding::Comparison { right } else { own }, first);
    let rest = rest.iter().flat_map(|(symbol, term)| [operator(symbol), at_least(right, term)]);
    (row([left].into_iter().chain(rest)), own)
}

/// A run of `* / %`. Each division puts the factors since the last one over a bar, so that
/// `1/2 * m * v^2` begins with a half.
fn term(first: &Formula, rest: &[(&str, &Formula)]) -> Typeset {
    if let Formula::Negate(magnitude) = first {
        return negated(term(magnitude, rest));
    }
    let (mut done, mut above) = (Vec::new(), vec![typeset(first)]);
    let mut steps = rest.iter().peekable();
    while let Some((symbol, next)) = steps.next() {
        match *symbol {
            "*" => above.push(typeset(next)),
            "/" => {
                let mut below = vec![typeset(next)];
                while let Some((_, next)) = steps.next_if(|(symbol, _)| *symbol == "/") {
                    below.push(typeset(next));
                }
                let top = juxtaposed(std::mem::take(&mut above));
                done.push((fraction(&top.0, &juxtaposed(below).0), Binding::Product));
            }
            _ => {
                done.append(&mut above);
                let left = bracketed(Binding::Product, juxtaposed(std::mem::take(&mut done)));
                above.push((
                    row([left, operator("%"), at_least(Binding::Power, next)]),
                    Binding::Loose,
                ));
            }
        }
    }
    done.append(&mut above);
    juxtaposed(done)
}

fn negated(magnitude: Typeset) -> Typeset {
    (row([operator("-"), bracketed(Binding::Loose, magnitude)]), Binding::Sum)
}

fn juxtaposed(mut factors: Vec<Typeset>) -> Typeset {
    if factors.len() == 1 {
        return factors.remove(0);
    }
    let mut markup = String::new();
    let has_words = factors.iter().any(|(factor, _)| factor.contains(WORD));
    for factor in factors.into_iter().map(|factor| bracketed(Binding::Product, factor)) {
        // Without a dot, 2 times 3 would read as 23, and 2 times a half as two and a half.
        let first_tag =
            factor.split_inclusive('>').find(|tag| !matches!(*tag, "<mrow>" | "<msup>"));
        match first_tag {
            _ if markup.is_empty() => {}
            _ if has_words => markup += &operator("*"),
            Some("<mn>") => markup += &operator("*"),
            Some("<mfrac>") if markup.trim_end_matches("</mrow>").ends_with("</mn>") => {
                markup += &operator("*")
            }
            _ => markup += THIN_SPACE,
        }
        markup += &factor;
    }
    (row([markup]), Binding::Product)
}

fn power(base: &Formula, exponent: &Formula) -> String {
    format!("<msup>{}{}</msup>", at_least(Binding::Atom, base), formula(exponent))
}

fn call(name: &str, arguments: &[Formula]) -> Typeset {
    let derivative = |of, by, order: &str| {
        let d = "<mo lspace=\"0\" rspace=\"0\">∂</mo>";
        let raised = |base: String| {
            if order.is_empty() { base } else { format!("<msup>{base}{order}</msup>") }
        };
        let top = row([raised(d.into()), at_least(Binding::Atom, of)]);
        (fraction(&top, &row([d.into(), raised(at_least(Binding::Atom, by))])), Binding::Product)
    };
    match (name, arguments) {
        ("sqrt", [x]) => (format!("<msqrt>{}</msqrt>", formula(x)), Binding::Power),
        ("cbrt", [x]) => (format!("<mroot>{}<mn>3</mn></mroot>", formula(x)), Binding::Power),
        ("abs", [x]) => (fenced("|", &formula(x), "|"), Binding::Atom),
        ("norm", [x]) => (fenced("‖", &formula(x), "‖"), Binding::Atom),
        ("powi" | "powf", [base, exponent]) => (power(base, exponent), Binding::Power),
        ("diff", [of, by]) => derivative(of, by, ""),
        ("diff", [of, by, order]) => derivative(of, by, &formula(order)),
        ("integral", [of, by]) => {
            let measure = [
                THIN_SPACE.into(),
                "<mi mathvariant=\"normal\">d</mi>".into(),
                at_least(Binding::Atom, by),
            ];
            (
                row([operator("∫"), at_least(Binding::Product, of)].into_iter().chain(measure)),
                Binding::Loose,
            )
        }
        _ => {
            let list: Vec<String> = arguments.iter().map(formula).collect();
            let name = format!("<mi>{}</mi>", escape(name));
            (row([name, fenced("(", &list.join("<mo>,</mo>"), ")")]), Binding::Atom)
        }
    }
}

fn cases(cases: &[(Option<Formula>, Formula)]) -> String {
    let line = |(condition, value): &(Option<Formula>, Formula)| {
        let when = condition.as_ref().map_or("<mtext>otherwise</mtext>".into(), |condition| {
            format!("<mtext>if\u{a0}</mtext>{}", formula(condition))
        });
        format!("<mtr><mtd>{}</mtd><mtd>{when}</mtd></mtr>", formula(value))
    };
    format!(
        "<mrow><mo>{{</mo><mtable>{}</mtable></mrow>",
        cases.iter().map(line).collect::<String>()
    )
}

/// The product of `variables` to these `exponents`, with the negative ones under a bar.
pub(super) fn product(variables: &[Variable], exponents: &[Rational]) -> String {
    let side = |below: bool| {
        let factors = variables
            .iter()
            .zip(exponents)
            .filter(|(_, e)| !e.is_zero() && e.is_negative() == below);
        let factors = factors.map(|(variable, exponent)| {
            match (symbols::name(variable.name()), exponent.abs()) {
                (name, Rational::ONE) => name,
                (name, Rational::HALF) => format!("<msqrt>{name}</msqrt>"),
                (name, exponent) => format!("<msup>{name}<mn>{exponent}</mn></msup>"),
            }
        });
        let factors: Vec<String> = factors.collect();
        let has_words = factors.iter().any(|factor| factor.contains(WORD));
        let sign = if has_words { operator("*") } else { THIN_SPACE.into() };
        (!factors.is_empty()).then(|| row([factors.join(&sign)]))
    };
    let above = side(false).unwrap_or_else(|| "<mn>1</mn>".into());
    side(true).map_or_else(|| above.clone(), |below| fraction(&above, &below))
}

fn operator(symbol: &str) -> String {
    let symbol = match symbol {
        "-" => "−",
        "*" => "·",
        "==" => "=",
        "!=" => "≠",
        "<=" => "≤",
        ">=" => "≥",
        "&&" => "and",
        "||" => "or",
        "%" => "rem",
        other => other,
    };
    format!("<mo>{}</mo>", escape(symbol))
}

fn row(parts: impl IntoIterator<Item = String>) -> String {
    format!("<mrow>{}</mrow>", parts.into_iter().collect::<String>())
}

fn fraction(above: &str, below: &str) -> String {
    format!("<mfrac>{above}{below}</mfrac>")
}

fn fenced(open: &str, content: &str, close: &str) -> String {
    let is_tall = content.contains("<mfrac>") || content.contains("<mtable>");
    let tag = if is_tall { "<mo>" } else { "<mo stretchy=\"false\">" };
    format!("<mrow>{tag}{open}</mo>{content}{tag}{close}</mo></mrow>")
}

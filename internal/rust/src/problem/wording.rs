//! The words of every problem, label, help and gap.

use std::fmt::{self, Display, Formatter};

use super::{Gap, Help, Label, Measured, Mismatch, Problem};
use crate::graph::{Part, Role, Subject};
use crate::nesting::{MAX_BRACKETS, MAX_PREFIXES, MAX_RUN};
use crate::source::Unreadable;
use crate::walk::{Fault, SIGNATURES_FILE};

/// A number as a person would write it: exactly if that takes at most ten digits, or else to six.
pub fn figure(value: f64) -> String {
    let rounded =
        |digits: usize| format!("{value:.*e}", digits - 1).parse::<f64>().unwrap_or(value);
    let exact = (1..=10).map(rounded).find(|short| (short - value).abs() <= 1e-13 * value.abs());
    let shown = exact.unwrap_or_else(|| rounded(6));
    if shown == 0.0 || (1e-4..1e7).contains(&shown.abs()) {
        shown.to_string()
    } else {
        format!("{shown:e}")
    }
}

/// The temperature scale with this zero, in degrees of this size.
fn scale(zero: f64, size: f64) -> String {
    let is = |known: f64| (zero - known).abs() < 0.3;
    match () {
        () if is(273.15) => "in °C".into(),
        () if is(459.67) => "in °F".into(),
        () if is(0.0) && size < 0.9 => "in °R".into(),
        () if is(0.0) => "in K".into(),
        () => format!("on a scale whose absolute zero is {}", figure(-zero)),
    }
}

/// The formula that takes `subject` from one scale to another, each given by its zero and its size.
fn conversion(subject: &str, (zero, size): (f64, f64), (new_zero, new_size): (f64, f64)) -> String {
    let shifted = |text: String, by: f64| match by {
        _ if by.abs() < 1e-6 => text,
        _ => format!(
            "{text} {} {:?}",
            if by < 0.0 { '-' } else { '+' },
            (by.abs() * 1e6).round() / 1e6
        ),
    };
    let ratio = size / new_size;
    if ratio > 1.001 {
        return shifted(format!("{subject} * {}", figure(ratio)), zero * ratio - new_zero);
    }
    let moved = shifted(subject.to_owned(), zero - new_zero / ratio);
    match moved.contains(' ') {
        _ if ratio > 0.999 => moved,
        true => format!("({moved}) / {}", figure(ratio.recip())),
        false => format!("{moved} / {}", figure(ratio.recip())),
    }
}

fn weighed(weight: i32) -> String {
    match weight {
        0 => "a difference of temperatures".into(),
        1 => "a temperature".into(),
        2.. => format!("a sum of {weight} temperatures"),
        _ => "the negative of a temperature".into(),
    }
}

impl Display for Measured {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match (self.is_about_unit, self.unit.as_str(), self.name.as_str()) {
            (true, "1", _) | (false, _, "Dimensionless") => f.write_str("a pure number"),
            (true, unit, _) => write!(f, "in {unit}"),
            (false, _, name) => f.write_str(name),
        }
    }
}

impl Display for Part {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Entry(position) => write!(f, "entry {position}"),
            Self::Cell(row, column) => write!(f, "entry ({row}, {column})"),
            Self::Field(name) => write!(f, "the field `{name}`"),
        }
    }
}

/// The other side of a meeting, which is `wanted`.
fn demand(role: &Role, wanted: &str, is_declared: bool) -> String {
    let is = match (is_declared, wanted.starts_with("in ")) {
        (true, true) => "is declared",
        (true, false) => "is declared as",
        (false, _) => "is",
    };
    match role {
        Role::Add => format!("the rest of the sum is {wanted}"),
        Role::Subtract => format!("the other side of the subtraction is {wanted}"),
        Role::Compare => format!("the other side of the comparison is {wanted}"),
        Role::Result => format!("the result {is} {wanted}"),
        Role::ClosureResult(callee) => {
            format!("the result of the closure given to `{callee}` must be {wanted}")
        }
        Role::Argument(callee, parameter) if &**parameter == "self" => {
            format!("`{callee}` needs it to be {wanted}")
        }
        Role::Argument(callee, position) if position.starts_with(char::is_numeric) => {
            format!("argument {position} of {callee} {is} {wanted}")
        }
        Role::Argument(callee, parameter) if is_declared => {
            format!("`{parameter}` of `{callee}` {is} {wanted}")
        }
        Role::Argument(callee, parameter) => {
            format!("`{parameter}` of `{callee}` must be {wanted} here")
        }
        Role::Operand(callee) => {
            format!("`{callee}` mixes it with another number that is {wanted}")
        }
        Role::Written(callee) => format!("`{callee}` writes it to a place that is {wanted}"),
        Role::Field(name) => format!("the field `{name}` {is} {wanted}"),
        Role::Variable(name) => format!("`{name}` {is} {wanted}"),
        Role::Assignment | Role::Alias => format!("the place that it is assigned to {is} {wanted}"),
        Role::Branch => format!("another branch is {wanted}"),
        Role::AfterBranch(name) => format!("`{name}` is {wanted} after another branch"),
        Role::Loop(name) => format!("`{name}` was {wanted} when the loop began"),
        Role::Element => format!("another element is {wanted}"),
        Role::AnyEntry => format!("another is {wanted}, and any of them may be meant here"),
        Role::Index => "an index or length is a pure number".into(),
        Role::Exponent => "an exponent is a pure number".into(),
        Role::Base => "its exponent is not a constant".into(),
        Role::Cast => {
            format!("the type that it is cast to is {wanted}, and a cast converts nothing")
        }
        Role::Rounding => "the result of rounding it would depend on its unit".into(),
        Role::Unseen(callee) => {
            format!("it goes into `{callee}`, which has no signature, and a number comes out")
        }
        Role::Trait(name) => format!(
            "the trait `{name}` declares it {}{wanted}",
            if wanted.starts_with("in ") { "" } else { "as " }
        ),
        Role::MatrixPower => format!("the matrix has powers only if it is {wanted}"),
        Role::Inverse => format!("the matrix has an inverse only if it is {wanted}"),
    }
}

impl Display for Mismatch {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let subject = self.part.as_ref().map_or("this".into(), |part| format!("{part} of this"));
        if let Role::Written(callee) = &self.role {
            return write!(
                f,
                "{subject} is {} after `{callee}`, but must stay {}",
                self.found, self.wanted
            );
        }
        write!(
            f,
            "{subject} is {}, but {}",
            self.found,
            demand(&self.role, &self.wanted.to_string(), self.is_declared)
        )
    }
}

impl Display for Problem {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Source(fault) => fault.fmt(f),
            Self::Syntax(words) => write!(f, "syntax error: {words}"),
            Self::Declaration(words) => f.write_str(words.lines().next().unwrap_or_default()),
            Self::MatrixOperator => {
                f.write_str("the rows and columns of a matrix are joined by `*` or `/`")
            }
            Self::NoEntries => {
                f.write_str("this declares entries, but its type is no array, `Vec` or matrix")
            }
            Self::EntryCount { declared: [rows, columns], found } => {
                let [height, width] =
                    found.map(|size| size.map_or("any".into(), |size| size.to_string()));
                write!(
                    f,
                    "this declares {rows} × {columns} entries, but its type has {height} × {width}"
                )
            }
            Self::TooManyEntries(most) => {
                write!(f, "entries that differ are followed in at most {most} rows and columns")
            }
            Self::UnknownRule(name) => write!(f, "there is no rule `{name}`"),
            Self::TrustWithoutReason => f.write_str("this trust comment gives no reason"),
            Self::StrayTrust => f.write_str(
                "this trust comment is above no function or statement, and does nothing",
            ),
            Self::Dimensions(mismatch) | Self::Units(mismatch, _) => mismatch.fmt(f),
            Self::NotPure { role, found } => {
                write!(f, "this is {found}, but {}", demand(role, "a pure number", false))
            }
            Self::AlreadyConverted { subject, from, to } => {
                write!(f, "this converts {from} to {to}, but {subject} is in {to} already")
            }
            Self::UnwantedConversion { subject, from, to } => {
                write!(f, "this converts {subject} to {to}, but it is needed in {from}")
            }
            Self::Kinds { role, found, wanted } => {
                write!(f, "this is {found}, but {}", demand(role, wanted, false))
            }
            Self::Zeros { role, found, wanted, size } => {
                let [found, wanted] = [found, wanted].map(|zero| scale(*zero, *size));
                write!(f, "this is {found}, but {}", demand(role, &wanted, false))
            }
            Self::Weights { role, found, wanted } => write!(
                f,
                "this is {}, but {}",
                weighed(*found),
                demand(role, &weighed(*wanted), false)
            ),
            Self::ReadingAsFactor { zero } => {
                write!(f, "a reading {} is used as a factor", scale(*zero, 1.0))
            }
            Self::MixedDifference { zero } => write!(
                f,
                "this is the difference between a reading {} and one from absolute zero",
                scale(zero.abs(), 1.0)
            ),
            Self::OffsetAgain { added } if *added > 0.0 => write!(
                f,
                "this adds {} to a temperature that is not on the scale that it converts from",
                figure(*added)
            ),
            Self::OffsetAgain { added } => write!(
                f,
                "this takes {} from a temperature that does not count from absolute zero",
                figure(-added)
            ),
            Self::TotalOfReadings { zero } => write!(
                f,
                "this is a multiple of a reading {}, which is no temperature",
                scale(*zero, 1.0)
            ),
            Self::Internal => {
                f.write_str("dimensia failed on this function, which is a bug; it is not checked")
            }
        }
    }
}

impl Problem {
    /// What stands under the guilty term.
    pub(crate) fn caption(&self) -> Option<String> {
        match self {
            Self::Units(_, excess) if *excess >= 1.0 => {
                Some(format!("{} times too large", figure(*excess)))
            }
            Self::Units(_, excess) => Some(format!("{} times too small", figure(excess.recip()))),
            Self::Dimensions(found)
                if found.found.unit != found.found.name && found.found.unit != "1" =>
            {
                Some(format!(
                    "in {}, not {}",
                    found.found.unit,
                    if found.wanted.unit == "1" { "pure" } else { &found.wanted.unit }
                ))
            }
            _ => None,
        }
    }

    /// Advice that goes with every problem of this kind.
    pub(crate) fn advice(&self) -> Vec<String> {
        let one = |text: &str| vec![text.to_owned()];
        match self {
            Self::Declaration(words) => words
                .lines()
                .skip(1)
                .map(|line| line.trim_start_matches("help: ").to_owned())
                .collect(),
            Self::NoEntries => one("put the type after a comma, as in `dim![[L, L/T], [f64; 2]]`"),
            Self::TrustWithoutReason => {
                one("say why, as in `// dimensia: trust fitted to measurements in SI units`")
            }
            Self::MixedDifference { zero } => {
                vec![format!("add {} to the reading first", figure(zero.abs()))]
            }
            Self::OffsetAgain { added } if *added < 0.0 => one(
                "to reach absolute zero's scale, add it; otherwise remove it, or declare the temperature in the unit that it has",
            ),
            Self::OffsetAgain { .. } => {
                one("remove it, or declare the temperature in the unit that it has")
            }
            Self::Weights { found: 0, .. } => {
                one("a difference is declared as `TemperatureDifference`")
            }
            Self::Weights { found: 2.., .. } => {
                one("declare what is added as a `TemperatureDifference`, or divide for a mean")
            }
            Self::Source(Fault::Unreadable(Unreadable::TooDeep)) => {
                vec![format!(
                    "the limits are {MAX_BRACKETS} brackets, and in one expression {MAX_PREFIXES} signs, closures or branches and {MAX_RUN} tokens"
                )]
            }
            _ => Vec::new(),
        }
    }
}

impl Display for Fault {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing(file, why) => write!(f, "cannot read `{file}`: {why}"),
            Self::ContainsItself(file) => write!(f, "`{file}` contains itself"),
            Self::Unreadable(Unreadable::NotUtf8) => {
                f.write_str("this file is not UTF-8, which Rust requires")
            }
            Self::Unreadable(Unreadable::NotTokens) => f.write_str(
                "this file cannot be split into Rust tokens: look for an unmatched bracket or \
                 quote, a character such as `°` or `²`, or a number such as `5eV`",
            ),
            Self::Unreadable(Unreadable::TooDeep) => {
                f.write_str("this nests too deeply, so its file is not read")
            }
            Self::TwoFiles(first, second) => {
                write!(f, "this module is in both `{first}` and `{second}`")
            }
            Self::ExpectedItem => f.write_str("syntax error: expected an item"),
            Self::ComputedInclude => {
                f.write_str("this `include!` is not followed, since its path is computed")
            }
            Self::ModuleInMacro(module, rules) => write!(
                f,
                "the module `{module}` is not analysed, since it is declared inside `macro_rules! {rules}`"
            ),
            Self::Unexpanded(name) => {
                write!(f, "`{name}!` is not expanded, so any items in it are not read")
            }
        }
    }
}

impl Display for Label {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Declared { subject, is, is_plain } => {
                match subject {
                    Subject::Named(name) if !name.starts_with(char::is_numeric) => {
                        write!(f, "`{name}` is {is}")
                    }
                    Subject::Entry(name, part) => write!(f, "{part} of {name} is {is}"),
                    Subject::Result => write!(f, "the result is {is}"),
                    _ => write!(f, "this is {is}"),
                }?;
                f.write_str(if *is_plain { ", as its item declares others" } else { "" })
            }
            Self::Is(name, is) => write!(f, "{} is {is}", name.as_deref().unwrap_or("this")),
            Self::Inferred(Role::Add | Role::Subtract) => f.write_str("inferred from this sum"),
            Self::Inferred(Role::Compare) => f.write_str("inferred from this comparison"),
            Self::Inferred(Role::Argument(callee, _) | Role::Operand(callee)) => {
                write!(f, "inferred from this argument of `{callee}`")
            }
            Self::Inferred(Role::Unseen(callee)) => {
                write!(f, "this must be pure, since `{callee}` has no signature")
            }
            Self::Inferred(Role::AnyEntry) => {
                f.write_str("all entries must be alike, since any may be meant here")
            }
            Self::Inferred(_) => f.write_str("inferred here"),
            Self::One => f.write_str("a 1 in a sum is a pure number"),
            Self::BareFactor => f.write_str(
                "this bare number is a factor, and so pure; declare it if it is a quantity",
            ),
            Self::InsideCallee => f.write_str("that happens here"),
        }
    }
}

impl Display for Help {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::DidYouMean(text) => write!(f, "did you mean `{text}`?"),
            Self::Write(text) => write!(f, "write `{text}`"),
            Self::Replace { written, right } => write!(f, "write `{right}` in place of `{written}`"),
            Self::Multiply(operation) => write!(f, "convert it with `{operation}`"),
            Self::Lacks(text, dimension) => write!(f, "{text} lacks a factor of {dimension}"),
            Self::DeclareNumber { text, ty } if text.starts_with(|c: char| c.is_ascii_digit() || c == '-') => {
                write!(f, "a bare factor is a pure number; if {text} is a quantity, declare it: `const NAME: {ty} = {text};`\nif the formula is a fit, write `// dimensia: trust <reason>` above it")
            }
            Self::DeclareNumber { text, ty } => write!(f, "a bare factor is a pure number; if `{text}` is a quantity, declare it as `{ty}`"),
            Self::DeclarePlain(name) => write!(f, "if {name} is meant there, declare it so, or write `dim![_]` to have it inferred"),
            Self::DeclareSignature(field) if field.starts_with('.') => {
                write!(f, "declare the type and its fields in `{SIGNATURES_FILE}` beside `Cargo.toml`")
            }
            Self::DeclareSignature(callee) => {
                let mut path = callee.trim_end_matches('!').rsplit("::");
                let (name, owner) = (path.next().unwrap_or_default(), path.last());
                let row = format!("pub fn {name}(x: A) -> dim![A^2];");
                let rows = match owner {
                    Some(library) if library.starts_with(char::is_lowercase) => format!("mod {library} {{ {row} }}"),
                    Some(ty) => format!("mod library {{ pub struct {ty}; impl {ty} {{ fn {name}(&self, x: A) -> A; }} }}"),
                    None => format!("mod library {{ {row} }}"),
                };
                write!(f, "declare its signature in `{SIGNATURES_FILE}` beside `Cargo.toml`, where `A` is any dimension, as in `{rows}`")
            }
            Self::Inverted { written, right } => {
                write!(f, "the conversion by {} is the wrong way round; it must be `{right}`", written.join(" and "))
            }
            Self::Swapped([first, second]) => write!(f, "are {first} and {second} swapped?"),
            Self::Temperature { subject, scales: [from, to] } => {
                write!(f, "the whole conversion, in place of any that is written, is `{}`", conversion(subject, *from, *to))
            }
            Self::Fahrenheit => f.write_str("°F is `°C * 1.8 + 32.0`, °C is `(°F - 32.0) / 1.8`, and a difference needs only the 1.8"),
            Self::Exceeds(text, dimension) => write!(f, "{text} has a factor of {dimension} too many"),
            Self::Merged { written, right, pure } => write!(
                f,
                "the conversion needs {right}; if {written} holds a factor of {pure} too, write the two apart: `({right} * {pure})`"
            ),
            Self::DeclareOne => f.write_str("if the 1 is a quantity, give it a name and declare that"),
            Self::Mistyped { written, right } => write!(f, "the conversion needs {right} in place of {written}"),
            Self::DropConversion(unit, true) => write!(f, "remove the conversion, or declare where it goes to be in {unit}"),
            Self::DropConversion(unit, false) => write!(f, "remove the conversion, or if the number is in {unit}, declare it so"),
            Self::Kind { found, wanted } => match (found.as_str(), wanted.as_str()) {
                ("Frequency", "AngularVelocity") => f.write_str("they differ by 2π: multiply by `TAU`"),
                ("AngularVelocity", "Frequency") => f.write_str("they differ by 2π: divide by `TAU`"),
                _ => write!(f, "the two share a dimension but are different kinds; write `as {wanted}` if that is meant"),
            },
            Self::Absolute { text, zero } => {
                write!(f, "write `({text} + {})` for the absolute temperature, or subtract a reference for a difference", figure(*zero))
            }
            Self::Offset(added) if *added >= 0.0 => write!(f, "the offset between the two scales is + {}", figure(*added)),
            Self::Offset(added) => write!(f, "the offset between the two scales is - {}", figure(-added)),
            Self::Rounding => f.write_str("divide it by a step first, or declare the unit to round in with `dim![.. in unit]`"),
            Self::ConstantExponent => f.write_str("divide it by a reference value first"),
            Self::ConstantIndex => f.write_str("entries that differ are reached by a constant index, or in a loop of constant length"),
        }
    }
}

impl Display for Gap {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Syntax => f.write_str("this syntax is not followed"),
            Self::Macro(name) => write!(f, "`{name}!` is not expanded"),
            Self::Type => f.write_str("a quantity goes into a type that is not followed"),
            Self::Trait(name) => write!(
                f,
                "the trait `{name}` declares nothing, and the type that implements it is not known here"
            ),
            Self::Size => f.write_str("this is too large to follow"),
            Self::Recursion => f.write_str("the units in this recursion do not settle"),
            Self::UnitText => f.write_str("this unit is not a literal"),
            Self::State => {
                f.write_str("what is stored in this static loses its unit, unless it is declared")
            }
            Self::Undeclared => {
                f.write_str("units conflict here, but no declaration has a part in it")
            }
            Self::Broken => f.write_str("this uses something that could not be read"),
        }
    }
}

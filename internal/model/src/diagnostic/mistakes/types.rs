//! Two types that differ in something other than dimension or kind, and a `_` left open.

use dimensia_units::Overflow;

use super::{Wording, say};
use crate::diagnostic::{Subject, TypeName};

#[derive(Clone, Debug)]
pub enum TypeMistake {
    Overflow(Overflow),
    TooLarge,
    CastTarget,
    CastWithUnit,
    UncheckedOpen,
    LazyResult,
    /// `demand` is the declaration that needs the other type, if one does.
    Shape {
        types: Contrast<TypeName>,
        demand: Option<Subject>,
        remedy: Option<ShapeRemedy>,
    },
    Class {
        classes: Contrast<NumberClass>,
        conversion: Option<Conversion>,
    },
    Weight {
        weights: Contrast<i32>,
        interval: &'static str,
    },
    Undecided {
        role: Role,
        name: String,
    },
}

/// What a type is declared for.
#[derive(Clone, Copy, Debug)]
pub enum Role {
    Parameter,
    Result,
    Field,
    Constant,
    Variable,
}

/// What a value is, beside what another is or what a declaration needs.
#[derive(Clone, Debug)]
pub struct Contrast<T> {
    pub guilty: Subject,
    pub found: T,
    pub other: Subject,
    pub wanted: T,
    pub is_declared: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum NumberClass {
    Real,
    /// With its type, if that is known.
    Integer(Option<&'static str>),
}

/// How to make a number one of the other class.
#[derive(Clone, Debug)]
pub enum Conversion {
    Cast(String),
    /// It has a dimension, so it must be divided first.
    CountSteps(String),
}

#[derive(Clone, Debug)]
pub enum ShapeRemedy {
    BorrowMutably,
    Borrow { mutable: bool, value: String },
    GiveDirection,
    Collect,
    DeclareResult,
}

impl<T> Contrast<T> {
    fn sentence(&self, describe: impl Fn(&T) -> String) -> String {
        let Self { guilty, found, other, wanted, is_declared } = self;
        let verb = if *is_declared { "must be" } else { "is" };
        format!("{guilty} is {}, but {other} {verb} {}", describe(found), describe(wanted))
    }
}

impl TypeMistake {
    pub(super) fn wording(&self) -> Wording {
        match self {
            Self::Overflow(overflow) => say(overflow.to_string()),
            Self::TooLarge => say("the type of this has too many parts").help("use an array or a struct"),
Self::CastTarget => say("`as` gives a kind, `f64` or an integer type"),
Self::CastWithUnit => say("`as` changes a kind, and takes no unit").help("divide by the unit, as in `x / 1[mm]`, to get the number"),
Self::UncheckedOpen => say("`unchecked!` must be told the dimension, since nothing checks it"),
Self::LazyResult => say("a checked function cannot return an iterator or closure").help("`.collect()` gives a `Vec`"),
Self::Undecided { role, name } => {
                const WRITE_IT: &str = "write the dimension in place of `_`";
                const OR_GENERIC: &str = "write the dimension, or make the function generic over it: `fn name<D>(x: D) -> D`";
                let (role, help) = match role {
                    Role::Parameter => ("parameter", OR_GENERIC),
                    Role::Result => ("result of", OR_GENERIC),
                    Role::Field => ("field", WRITE_IT),
                    Role::Constant => ("constant", WRITE_IT),
                    Role::Variable => ("variable", WRITE_IT),
                };
                say(format!("nothing decides the dimension of the {role} `{name}`")).help(help)
            }
            Self::Shape { types, demand, remedy } => {
                let Contrast { guilty, found, other, wanted, .. } = types;
                let message = match demand { Some(subject) => format!("{} {wanted}, but {guilty} is {found}", subject.demand()),
                    None => format!("{guilty} is {found}, but {other} is {wanted}"),
                };
                say(message).help_if(remedy.as_ref().map(ShapeRemedy::wording))
            }
            Self::Class { classes, conversion } => {
                let target = match classes.wanted {
                    NumberClass::Real => "f64",
                    NumberClass::Integer(name) => name.unwrap_or("usize"),
                };
                let help = conversion.as_ref().map(|conversion| match conversion {
                    Conversion::Cast(value) => format!("convert it: `{value} as {target}`"),
                    Conversion::CountSteps(value) => {
                        format!("count steps of its dimension: `({value} / step) as {target}`")
                    }
                });
                say(classes.sentence(class_in_words)).help_if(help)
            }
            Self::Weight { weights, interval } if weights.found > weights.wanted => say(weights.sentence(weight_in_words)).help(format!(
                    "a temperature is a point on a scale; write an interval as `5[{interval}]`, or declare it `TemperatureDifference`"
                )),
            Self::Weight { weights, interval } => say(weights.sentence(weight_in_words)).help(format!(
                    "add it to a temperature, or declare {} `TemperatureDifference` (a literal one is `5[{interval}]`)",
                    weights.other
                )),
        }
    }
}

impl ShapeRemedy {
    fn wording(&self) -> String {
        match self {
            Self::BorrowMutably => "borrow it with `&mut`".into(),
            Self::Borrow { mutable: true, value } => format!("borrow it: `&mut {value}`"),
            Self::Borrow { mutable: false, value } => format!("borrow it: `&{value}`"),
            Self::GiveDirection => {
                "multiply the number by a direction, or take a component of the vector".into()
            }
            Self::Collect => "end the chain with `.collect()`".into(),
            Self::DeclareResult => {
                "declare the result, as in `-> Energy`, or `-> _` to have it inferred".into()
            }
        }
    }
}

fn class_in_words(class: &NumberClass) -> String {
    match class {
        NumberClass::Real => "a real number".into(),
        NumberClass::Integer(None) => "an integer".into(),
        NumberClass::Integer(Some(name)) => format!("an integer (`{name}`)"),
    }
}

fn weight_in_words(weight: &i32) -> String {
    match weight {
        0 => "a temperature difference".into(),
        1 => "a temperature".into(),
        ..0 => "a negated temperature".into(),
        _ => format!("a sum of {weight} temperatures"),
    }
}

//! A block as the crate check reads it: the types by which ordinary Rust calls its items.
//!
//! The check's own `dim![..]`s come through here too, so that there is one grammar of types.

use dimensia_units::{Base, Dimension, Rational};
use proc_macro2::{Span, TokenStream};
use quote::quote;

use crate::companions;
use crate::model::{self, Class, Container, Definition, Place, Program, Scalar, Ty};
use crate::pipeline::{self, Setting};
use crate::report::{Form, Note, note};
use crate::syntax::{self, ItemKind, TypeKind, cfg};

/// The first and last token of something written.
pub type Extent = (Span, Span);

/// All that is declared of a real number.
#[derive(Clone, Debug)]
pub struct Measure {
    /// Its dimension.
    pub dimension: Dimension,
    /// `SI = number * scale + offset`.
    pub scale: f64,
    /// Non-zero only on temperature scales.
    pub offset: f64,
    /// Its kind.
    pub kind: Option<Kind>,
    /// 1 for a point on a temperature scale, 0 for an interval.
    pub weight: Option<i32>,
    /// The quantity's name, such as `Stress`.
    pub name: Option<String>,
    /// The unit as written.
    pub unit: Option<String>,
    /// The named units in it and their exponents, where they are known.
    pub symbols: Vec<(String, Rational)>,
}

/// One of several quantities that share a dimension and must not be mixed.
#[derive(Clone, Debug, PartialEq)]
pub struct Kind(model::Kind);

impl Kind {
    /// Its name.
    pub fn name(&self) -> &str {
        self.0.name().unwrap_or_default()
    }

    /// The kind of a value that has both, or `None` if they do not mix.
    pub fn merge(&self, other: &Self) -> Option<Self> {
        model::Inference::default().merge_kinds(&self.0, &other.0).map(Self)
    }
}

/// The Rust type of a parameter, result, field or constant.
#[derive(Clone, Debug)]
pub enum Shape {
    /// A type whose mistake rustc will report.
    Broken,
    /// `bool`, text or an ordering.
    Numberless,
    /// An integer, by the name of its type.
    Integer(&'static str),
    /// An `f64`.
    Real(Box<Measure>),
    /// A tuple.
    Tuple(Vec<Shape>),
    /// An array or slice, with its length if that is known.
    Array(Box<Shape>, Option<usize>),
    /// A `Vec`.
    Vec(Box<Shape>),
    /// An `Option`.
    Option(Box<Shape>),
    /// nalgebra's matrix, with its rows and columns.
    Matrix(Box<Shape>, [Option<usize>; 2]),
    /// A reference, which may be mutable.
    Reference(Box<Shape>, bool),
    /// The struct with this id.
    Struct(u64),
}

/// A parameter, result, field or constant.
#[derive(Clone, Debug)]
pub struct Typed {
    /// Its name; empty for a result.
    pub name: String,
    /// Its type.
    pub shape: Shape,
    /// Where its type, or else its item, is written.
    pub extent: Extent,
}

/// A function, or a constant, which has no list of parameters.
#[derive(Clone, Debug)]
pub struct Signature {
    /// Its name.
    pub name: String,
    /// The struct or `pi` item that it belongs to.
    pub owner: Option<String>,
    /// The dimensions that it is generic over.
    pub generics: Vec<Base>,
    /// Whether it has `#[generic]`, and so takes any one type of number.
    pub is_generic: bool,
    /// Its parameters, `self` included.
    pub parameters: Option<Vec<Typed>>,
    /// Its result or value.
    pub result: Typed,
}

/// A struct declared in the block.
#[derive(Clone, Debug)]
pub struct Struct {
    /// The same in every block that imports it.
    pub id: u64,
    /// Its name.
    pub name: String,
    /// A tuple struct's are named `0`, `1` and so on.
    pub fields: Vec<Typed>,
}

/// What ordinary Rust sees of a block.
#[derive(Clone, Debug, Default)]
pub struct Signatures {
    /// Its functions and constants. A `with` expression is a function called `with`.
    pub values: Vec<Signature>,
    /// Its structs.
    pub structs: Vec<Struct>,
    /// For a `with` expression: each parameter's name, and its value unless it is captured by name.
    pub captures: Option<Vec<(Span, Option<TokenStream>)>>,
}

/// `tokens` with each `#[cfg]` decided by `holds`.
pub fn configured(mut tokens: TokenStream, holds: &dyn Fn(TokenStream) -> bool) -> TokenStream {
    while let Ok(read) = syntax::read(tokens.clone())
        && let Some(predicate) = cfg::first_predicate(&read)
    {
        let value = holds(syntax::to_stream(predicate));
        tokens = cfg::assume(&read, &syntax::tokens_text(predicate), value);
    }
    tokens
}

/// Checks a block. The arguments are those of [`analyse`](crate::report::analyse).
pub fn of_block(
    tokens: TokenStream,
    form: Form,
    site: &str,
    descriptions: &[Option<String>],
) -> Signatures {
    let Ok(parsed) = pipeline::parse(tokens) else { return Signatures::default() };
    let setting = Setting { site, descriptions, is_attribute: form == Form::Attribute };
    let program = parsed.check(&setting).program;
    let functions = program
        .functions
        .iter()
        .filter_map(|found| Some((function(&program, found)?, &found.header)));
    let constants = program.consts.iter().filter_map(|found| {
        let signature = Signature {
            name: found.header.name.bare().to_owned(),
            owner: owner(&program, &found.place)?,
            generics: Vec::new(),
            is_generic: false,
            parameters: None,
            result: typed("", &found.ty, found.header.name.span),
        };
        Some((signature, &found.header))
    });
    let (mut values, mut structs) = (Vec::new(), Vec::new());
    for (value, header) in functions.chain(constants) {
        let companion = header.attributes.with_unit.map(|_| companions::of_value(&value));
        values.extend([value].into_iter().chain(companion));
    }
    for (&id, found) in &program.structs {
        let Some(declaration) = &found.declaration else { continue };
        let fields = found.fields.iter().zip(&declaration.fields);
        let fields = fields.map(|(field, header)| typed(&field.name, &field.ty, header.name.span));
        let found = Struct { id: id.0, name: found.name.clone(), fields: fields.collect() };
        if declaration.header.attributes.with_unit.is_some() {
            values.extend(companions::of_fields(&found));
        }
        structs.push(found);
    }
    Signatures { values, structs, captures: captures(&parsed.source) }
}

/// The meaning of what stands before the comma of a `dim![..]`.
///
/// `imports` are the names of blocks' items that it may use, with their descriptions, and
/// `generics` the names that stand for any dimension.
///
/// # Errors
///
/// The first mistake in it.
pub fn measure(
    written: &TokenStream,
    imports: &[(String, String)],
    generics: &[&str],
) -> Result<Measure, Note> {
    let ident = |name: &str| syntax::ident(name, Span::call_site());
    let names = imports.iter().map(|(name, _)| ident(name));
    let generics = generics.iter().map(|name| ident(name));
    let block = quote!(#(use self::#names;)* fn f<#(#generics),*>(x: dim![#written]) {});
    let parsed = pipeline::parse(block).map_err(|error| note(&error))?;
    let descriptions: Vec<_> = imports.iter().map(|(_, text)| Some(text.clone())).collect();
    let setting = Setting { site: "dim", descriptions: &descriptions, is_attribute: false };
    let checked = parsed.check(&setting);
    let program = checked.program;
    if let Some(error) = checked.diagnostics.iter().find(|error| !error.is_warning()) {
        return Err(note(error));
    }
    let found = program.functions.iter().find(|found| matches!(found.place, Place::Block));
    let Some((Shape::Real(mut measure), Some(function))) =
        found.map(|found| (shape(&found.parameters[0].ty), &found.syntax))
    else {
        let text = "this is not a quantity\nhelp: put a container or number type after a comma, \
                    as in `dim![Length, [f32; 3]]`";
        return Err(Note { span: Span::call_site(), text: text.into() });
    };
    if let TypeKind::Quantity(_, Some(unit)) = &function.parameters[0].ty.kind {
        let factors = unit.factors.iter();
        measure.symbols = factors.map(|(name, power)| (name.text.clone(), *power)).collect();
    }
    Ok(*measure)
}

fn function(program: &Program, found: &model::Function) -> Option<Signature> {
    if found.is_law {
        return None;
    }
    let (whole, written) = (found.header.name.span, found.syntax.as_deref());
    let parameters = found.parameters.iter().enumerate().map(|(i, parameter)| {
        let written = written.and_then(|written| written.parameters.get(i));
        typed(&parameter.name, &parameter.ty, written.map_or(whole, |written| written.ty.span))
    });
    Some(Signature {
        name: found.header.name.bare().to_owned(),
        owner: owner(program, &found.place)?,
        generics: found.generics.clone(),
        is_generic: found.header.attributes.generic.is_some(),
        parameters: Some(parameters.collect()),
        result: typed("", &found.result, written.map_or(whole, |written| written.result.span)),
    })
}

/// The name of what an item at `place` belongs to, or `None` if Rust cannot reach the item here.
fn owner(program: &Program, place: &Place) -> Option<Option<String>> {
    let id = match place {
        Place::Block => return Some(None),
        Place::Impl(id, _) | Place::Module(id) => *id,
        Place::Body | Place::Imported => return None,
    };
    let exported = program.exports.iter().find(|(_, definition)| {
        matches!(definition, Definition::Struct(own) | Definition::Module(own) if *own == id)
    });
    match exported {
        Some((header, _)) => Some(Some(header.name.bare().to_owned())),
        None => Some(Some(program.structs.get(&id)?.name.clone())),
    }
}

fn captures(source: &syntax::Source) -> Option<Vec<(Span, Option<TokenStream>)>> {
    let values = source.captures.clone()?;
    let ItemKind::Function(function) = &source.items.first()?.kind else { return None };
    let names = function.parameters.iter().map(|parameter| parameter.pattern.span.first);
    Some(names.zip(values).collect())
}

fn typed(name: &str, ty: &Ty, span: syntax::Span) -> Typed {
    let name = name.trim_start_matches("r#").to_owned();
    Typed { name, shape: shape(ty), extent: (span.first, span.last) }
}

fn shape(ty: &Ty) -> Shape {
    match ty {
        Ty::Error | Ty::Never | Ty::Unknown(_) | Ty::Closure(..) => Shape::Broken,
        Ty::Bool | Ty::Text | Ty::String | Ty::Ordering => Shape::Numberless,
        Ty::Number(scalar) => number(scalar),
        Ty::Tuple(parts) => Shape::Tuple(parts.iter().map(shape).collect()),
        Ty::Reference { mutable, target, .. } => Shape::Reference(shape(target).into(), *mutable),
        Ty::Struct { id, .. } => Shape::Struct(id.0),
        Ty::Of(container, element) => {
            let element = Box::new(shape(element));
            match container {
                Container::Array(size) => Shape::Array(element, size.known()),
                Container::Slice => Shape::Array(element, None),
                Container::Vec => Shape::Vec(element),
                Container::Option => Shape::Option(element),
                Container::Matrix(rows, columns) => {
                    Shape::Matrix(element, [rows.known(), columns.known()])
                }
                Container::Iterator => Shape::Broken,
            }
        }
    }
}

fn number(scalar: &Scalar) -> Shape {
    if let Class::Integer(name) = scalar.class {
        return Shape::Integer(name);
    }
    let Some(unit) = scalar.unit.as_ref().filter(|_| scalar.dim.unknowns.is_empty()) else {
        return Shape::Broken;
    };
    Shape::Real(Box::new(Measure {
        dimension: scalar.dim.known.clone(),
        scale: unit.frame.scale.to_f64(),
        offset: unit.frame.offset.to_f64(),
        kind: scalar.kind.name().map(|_| Kind(scalar.kind.clone())),
        weight: scalar.weight,
        name: scalar.name.as_deref().map(str::to_owned),
        unit: unit.text.clone(),
        symbols: Vec::new(),
    }))
}

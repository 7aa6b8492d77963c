//! The types of a row: what real type each stands for, and what it claims of the numbers in it.

use proc_macro2::{TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::{GenericArgument, PathArguments, ReturnType, Token, Type, TypeParamBound};

use crate::rows::{Parameter, Row};
use crate::table::Settings;

const VARIABLES: [&str; 4] = ["A", "B", "C", "D"];

#[derive(Clone)]
pub enum Ty {
    Named(String, Vec<Ty>),
    /// `dim![..]`, with the words of its dimension.
    Declared(Vec<String>, Box<Ty>),
    /// Whether it is mutable, and to what.
    Reference(bool, Box<Ty>),
    /// Of what, and whether it is an array.
    Sequence(Box<Ty>, bool),
    Tuple(Vec<Ty>),
    Closure(Vec<Ty>, Option<Box<Ty>>),
}

pub fn last_name(path: &syn::Path) -> String {
    path.segments.last().map(|segment| segment.ident.to_string()).unwrap_or_default()
}

pub fn returned(output: &ReturnType) -> syn::Result<Option<Ty>> {
    match output {
        ReturnType::Default => Ok(None),
        ReturnType::Type(_, ty) => Ty::of(ty).map(Some),
    }
}

fn all<'a>(types: impl IntoIterator<Item = &'a Type>) -> syn::Result<Vec<Ty>> {
    types.into_iter().map(Ty::of).collect()
}

fn plain(name: &str) -> Ty {
    Ty::Named(name.into(), Vec::new())
}

fn unknown() -> syn::Error {
    syn::Error::new(proc_macro2::Span::call_site(), "a kind of type that the generator lacks")
}

impl Ty {
    pub fn of(ty: &Type) -> syn::Result<Self> {
        Ok(match ty {
            Type::Path(path) => Self::of_path(&path.path)?,
            Type::Reference(to) => {
                Self::Reference(to.mutability.is_some(), Box::new(Self::of(&to.elem)?))
            }
            Type::Slice(slice) => Self::Sequence(Box::new(Self::of(&slice.elem)?), false),
            Type::Array(array) => Self::Sequence(Box::new(Self::of(&array.elem)?), true),
            Type::Tuple(tuple) => Self::Tuple(all(&tuple.elems)?),
            Type::ImplTrait(bounded) => Self::of_bound(&bounded.bounds[0])?,
            Type::FnPtr(function) => Self::Closure(
                all(function.inputs.iter().map(|input| &input.ty))?,
                returned(&function.output)?.map(Box::new),
            ),
            Type::Macro(dim) => Self::declared.parse2(dim.mac.tokens.clone())?,
            Type::Infer(_) | Type::Never(_) => plain("_"),
            _ => return Err(unknown()),
        })
    }

    pub fn of_bound(bound: &TypeParamBound) -> syn::Result<Self> {
        let TypeParamBound::Trait(bound) = bound else { return Err(unknown()) };
        Ok(match Self::of_path(&bound.path)? {
            Self::Named(name, mut item) if name == "IntoIterator" && item.len() == 1 => {
                Self::Sequence(Box::new(item.remove(0)), false)
            }
            other => other,
        })
    }

    fn of_path(path: &syn::Path) -> syn::Result<Self> {
        let mut arguments = Vec::new();
        match &path.segments.last().ok_or_else(unknown)?.arguments {
            PathArguments::None => {}
            PathArguments::Parenthesized(call) => {
                let inputs = all(call.inputs.iter().map(|input| &input.ty))?;
                return Ok(Self::Closure(inputs, returned(&call.output)?.map(Box::new)));
            }
            PathArguments::AngleBracketed(list) => {
                for argument in &list.args {
                    match argument {
                        GenericArgument::Type(ty) => arguments.push(Self::of(ty)?),
                        GenericArgument::AssocType(item) => arguments.push(Self::of(&item.ty)?),
                        _ => {}
                    }
                }
            }
        }
        Ok(Self::Named(last_name(path), arguments))
    }

    fn declared(input: ParseStream) -> syn::Result<Self> {
        let mut words = Vec::new();
        while !input.is_empty() && !input.peek(Token![,]) {
            words.push(match input.parse()? {
                TokenTree::Group(group) => as_floats(group.stream()),
                TokenTree::Literal(number) => format!("{number}f64"),
                other => other.to_string(),
            });
        }
        let ty = match input.parse::<Option<Token![,]>>()? {
            Some(_) => Self::of(&input.parse()?)?,
            None => plain("f64"),
        };
        Ok(Self::Declared(words, Box::new(ty)))
    }

    pub fn name(&self) -> &str {
        match self {
            Self::Named(name, _) => name,
            Self::Sequence(..) => "slice",
            Self::Declared(_, ty) | Self::Reference(_, ty) => ty.name(),
            Self::Tuple(_) | Self::Closure(..) => "",
        }
    }
}

/// An exponent such as `(1/2)`, in floats.
fn as_floats(tokens: TokenStream) -> String {
    let word = |token| match token {
        TokenTree::Literal(number) => format!("{number}f64"),
        other => other.to_string(),
    };
    tokens.into_iter().map(word).collect()
}

/// Reads the types of one row.
pub struct Reader<'a> {
    pub row: &'a Row,
    pub settings: &'a Settings,
}

impl Reader<'_> {
    /// `A<T>` or `Angle` as the `dim![..]` that it is short for.
    fn expanded(&self, ty: &Ty) -> Ty {
        if let Ty::Named(name, arguments) = ty
            && !self.row.generics.contains_key(name)
            && (VARIABLES.contains(&name.as_str())
                || ["Angle", "Dimensionless", "Time"].contains(&name.as_str()))
        {
            let inner = arguments.first().cloned().unwrap_or_else(|| plain("f64"));
            return Ty::Declared(vec![name.clone()], Box::new(inner));
        }
        ty.clone()
    }

    pub fn is_iterator(&self, ty: &Ty) -> bool {
        ty.name() == "Iter" || (ty.name() == "Self" && self.row.owner == "Iter")
    }

    /// The type of a variable that can be passed, or lent, as `ty`.
    pub fn real(&self, ty: &Ty) -> String {
        let list = |types: &[Ty]| types.iter().map(|ty| self.real(ty) + ",").collect::<String>();
        match self.expanded(ty) {
            Ty::Declared(_, ty) | Ty::Reference(_, ty) => self.real(&ty),
            Ty::Sequence(item, true) => format!("[{}; 3]", self.real(&item)),
            Ty::Sequence(item, false) => format!("Vec<{}>", self.real(&item)),
            Ty::Tuple(parts) => format!("({})", list(&parts)),
            Ty::Closure(..) => "_".into(),
            Ty::Named(name, arguments) => {
                if let Some(real) = self.settings.types.get(&name) {
                    return real.clone();
                }
                match (name.as_str(), self.row.generics.get(&name), &self.row.this) {
                    (_, Some(Parameter::Items(item)), _) => format!("Vec<{}>", self.real(item)),
                    (_, Some(_), _) => "f64".into(),
                    ("Self", _, Some(this)) => self.real(this),
                    ("str", ..) => "String".into(),
                    ("Iter", ..) => format!("Vec<{}>", list(&arguments)),
                    _ if arguments.is_empty() => name,
                    _ => format!("{name}<{}>", list(&arguments)),
                }
            }
        }
    }

    /// An expression for the `Claim` that `ty` makes.
    pub fn claim(&self, ty: &Ty) -> Result<String, String> {
        let parts = |types: &[Ty]| {
            let claims: Result<Vec<_>, _> = types.iter().map(|ty| self.claim(ty)).collect();
            Ok(format!("Claim::parts([{}])", claims?.join(", ")))
        };
        match self.expanded(ty) {
            Ty::Declared(words, _) => dimension(&words),
            Ty::Reference(_, ty) | Ty::Sequence(ty, _) => self.claim(&ty),
            Ty::Tuple(types) => parts(&types),
            Ty::Closure(..) => Err("a closure inside a type".into()),
            Ty::Named(name, _) if self.settings.bare.contains(&name) => Ok("Claim::Pure".into()),
            Ty::Named(name, arguments) => {
                match (name.as_str(), self.row.generics.get(&name), &self.row.this) {
                    (_, Some(Parameter::Any), _) => dimension(&[name]),
                    (_, Some(Parameter::Items(item)), _) => self.claim(item),
                    ("Self", _, Some(this)) => self.claim(this),
                    ("Duration", ..) => Ok("Claim::Time(run.prime(\"Time\"), 1.0)".into()),
                    ("Result" | "HashMap" | "Zip2" | "Zip3" | "Zip4" | "Zip5", ..) => {
                        parts(&arguments)
                    }
                    _ => arguments.first().map_or(Ok("Claim::Pure".into()), |ty| self.claim(ty)),
                }
            }
        }
    }
}

fn dimension(words: &[String]) -> Result<String, String> {
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let time = |seconds: f64| Ok(format!("Claim::Time(run.prime(\"Time\"), {seconds:?})"));
    match words[..] {
        ["Dimensionless"] => return Ok("Claim::Pure".into()),
        ["Angle"] => return Ok("Claim::Angle".into()),
        ["Time"] => return time(1.0),
        ["Time", "in", "ns"] => return time(1e-9),
        ["Time", "in", "us"] => return time(1e-6),
        ["Time", "in", "ms"] => return time(1e-3),
        ["Time", "in", "min"] => return time(60.0),
        ["Time", "in", "h"] => return time(3600.0),
        [.., "in", unit] => return Err(format!("the generator lacks the unit `{unit}`")),
        _ => {}
    }
    let mut factor = String::new();
    let mut words = words.into_iter();
    while let Some(word) = words.next() {
        factor += &match word {
            "^" => format!(".powf({})", words.next().ok_or("`^` needs an exponent")?),
            name if name.starts_with(char::is_alphabetic) => format!("run.prime({name:?})"),
            other => other.into(),
        };
    }
    Ok(format!("Claim::Scaled({factor})"))
}

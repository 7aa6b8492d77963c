//! How a declared unit is spelt in text.

use dimensia_units::declared::Spelling;
use dimensia_units::{Dimension, Unit, catalogue};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::diagnostic::TextMistake;
use crate::emit::Emitter;
use crate::model::{Class, Definition, Frame, Scalar, Ty, in_words};

/// The lengths and masses of `Cgs` and `Imperial`.
const SYSTEM_UNITS: [[&str; 2]; 2] = [["cm", "g"], ["ft", "lb"]];

pub(super) fn is_real(scalar: &Scalar) -> bool {
    scalar.class == Class::Real
}

pub(super) fn has_reals(ty: &Ty) -> bool {
    !ty.has_error() && ty.scalars().iter().any(|scalar| is_real(scalar))
}

impl Emitter<'_> {
    /// A `DeclaredUnit` for each real number in `ty`, in order.
    pub(super) fn declared_units(&self, ty: &Ty) -> Result<Vec<TokenStream>, TextMistake> {
        let scalars = ty.scalars();
        scalars.iter().filter(|scalar| is_real(scalar)).map(|s| self.declared_unit(s)).collect()
    }

    fn declared_unit(&self, scalar: &Scalar) -> Result<TokenStream, TextMistake> {
        let frame = scalar.unit.as_ref().map_or(Frame::SI, |unit| unit.frame.clone());
        let written = scalar.unit.as_ref().and_then(|unit| unit.text.as_deref());
        let coherent = coherent_unit(scalar);
        let known = coherent.as_deref().and_then(|coherent| {
            let candidates = match written {
                Some(written) => vec![written.to_owned()],
                None if frame.is_si() => vec![coherent.to_owned()],
                None => SYSTEM_UNITS.map(|units| in_system(&scalar.dim.known, units)).into(),
            };
            candidates.iter().find_map(|text| in_catalogue(text, coherent, scalar, &frame))
        });
        let (symbol, spelling) = match (known, written, &coherent) {
            (Some(symbol), ..) => (symbol, Spelling::Catalogue),
            (None, Some(written), _) => (written.to_owned(), Spelling::Own),
            (None, None, Some(coherent)) => (coherent.clone(), Spelling::Coherent),
            (None, None, None) => match self.unit_of_base(&scalar.dim.known) {
                Some(unit) if frame.is_si() => (unit.to_owned(), Spelling::Own),
                _ => return Err(TextMistake::NoUnit { dimension: in_words(&scalar.dim.known) }),
            },
        };
        let symbol = if symbol == "1" { "" } else { &symbol };
        let spelling = match spelling {
            Spelling::Catalogue => quote!(Catalogue),
            Spelling::Own => quote!(Own),
            Spelling::Coherent => quote!(Coherent),
        };
        let scale = frame.scale.to_f64();
        if !scale.is_normal() {
            return Err(TextMistake::NoUnit { dimension: in_words(&scalar.dim.known) });
        }
        let (scale, krate) = (Literal::f64_suffixed(scale), &self.target.krate);
        let (coherent, weight) = (option(coherent), option(scalar.weight));
        Ok(quote! {
            #krate::__private::declared::DeclaredUnit {
                symbol: #symbol,
                spelling: #krate::__private::declared::Spelling::#spelling,
                coherent: #coherent,
                scale: #scale,
                weight: #weight,
            }
        })
    }

    /// The unit that this block gives to a base dimension of its own.
    fn unit_of_base(&self, dimension: &Dimension) -> Option<&str> {
        self.program.exports.iter().find_map(|(header, definition)| match definition {
            Definition::Unit(unit) if unit.dimension == *dimension && unit.scale.is_one() => {
                Some(header.name.bare())
            }
            _ => None,
        })
    }
}

pub(super) fn option(value: Option<impl quote::ToTokens>) -> TokenStream {
    match value {
        Some(value) => quote!(::core::option::Option::Some(#value)),
        None => quote!(::core::option::Option::None),
    }
}

fn coherent_unit(scalar: &Scalar) -> Option<String> {
    let dimension = &scalar.dim.known;
    if dimension.factors().any(|(base, _)| base.custom_id().is_some()) {
        return None;
    }
    let quantity = scalar.kind.built_in().map(|kind| kind.name()).or(scalar.name.as_deref());
    Some(catalogue::familiar_units(dimension, quantity))
}

fn in_system(dimension: &Dimension, [length, mass]: [&str; 2]) -> String {
    let factors = dimension.factors().map(|(base, exponent)| {
        let si = catalogue::si_units(&base.clone().into());
        let symbol = match si.as_str() {
            "m" => length,
            "kg" => mass,
            other => other,
        };
        (si != "kg", format!("{symbol}^({exponent})"))
    });
    let mut factors: Vec<(bool, String)> = factors.collect();
    factors.sort_by_key(|(is_after_mass, _)| *is_after_mass);
    factors.into_iter().map(|(_, factor)| factor).collect::<Vec<_>>().join("*")
}

/// The usual symbol of `text`, if it means at run time what it does in the block. A unit of the
/// user's may have taken a name of the catalogue.
fn in_catalogue(text: &str, coherent: &str, scalar: &Scalar, frame: &Frame) -> Option<String> {
    let mut unit: Unit = text.parse().ok()?;
    if scalar.weight == Some(0) {
        // A product is never a point on a scale.
        unit = unit.try_mul(&Unit::ONE).ok()?;
    }
    let one = unit.convert(1.0, &coherent.parse().ok()?).ok()?;
    let expected = frame.scale.to_f64() + frame.offset.to_f64();
    ((one / expected - 1.0).abs() < 1e-14).then(|| unit.to_string())
}

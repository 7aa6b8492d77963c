//! `#[uom]`: a function that takes and returns `uom`'s quantities.

use dimensia_units::{Base, Dimension};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use super::code::Writer;
use super::types::{Position, size};
use super::{Emitter, allow_lints};
use crate::diagnostic::{Diagnostic, Feature, OutputMistake, UomLimit};
use crate::model::{Class, Container, FunctionId, Scalar, Ty, Variable};

/// Our quantities that `uom` tells apart from others of their dimension, and its names for them.
const KINDS: [(&str, &str); 24] = [
    ("Angle", "Angle"),
    ("SolidAngle", "SolidAngle"),
    ("AngularVelocity", "AngularVelocity"),
    ("AngularAcceleration", "AngularAcceleration"),
    ("AngularJerk", "AngularJerk"),
    ("AngularMomentum", "AngularMomentum"),
    ("Curvature", "Curvature"),
    ("Torque", "Torque"),
    ("KinematicViscosity", "KinematicViscosity"),
    ("SurfaceTension", "SurfaceTension"),
    ("Illuminance", "Illuminance"),
    ("MassConcentration", "MassConcentration"),
    ("Molality", "Molality"),
    ("Activity", "Radioactivity"),
    ("SpecificActivity", "SpecificRadioactivity"),
    ("Concentration", "MolarConcentration"),
    ("CatalyticConcentration", "CatalyticActivityConcentration"),
    ("NumberDensity", "VolumetricNumberDensity"),
    ("ParticleFluence", "ArealNumberDensity"),
    ("ParticleFlux", "ArealNumberRate"),
    ("ChargeDensity", "ElectricChargeVolumetricDensity"),
    ("SurfaceChargeDensity", "ElectricChargeArealDensity"),
    ("LinearChargeDensity", "ElectricChargeLinearDensity"),
    ("CurrentDensity", "ElectricCurrentDensity"),
];

/// The largest exponent that `typenum` names.
const MAX_EXPONENT: i64 = 1024;

/// A type as `uom` has it, and the code that converts a value of it.
struct Boundary {
    ty: TokenStream,
    converted: TokenStream,
}

impl Emitter<'_> {
    pub(super) fn uom(&self, index: FunctionId, errors: &mut Vec<Diagnostic>) -> TokenStream {
        let function = &self.program.functions[index];
        let (Some(span), Some(syntax)) = (function.header.attributes.uom, &function.syntax) else {
            return quote!();
        };
        let (arguments, value) =
            (self.argument_names(function), Ident::new("__value", Span::mixed_site()));
        let spans =
            syntax.parameters.iter().map(|parameter| parameter.ty.span).chain([syntax.result.span]);
        let mut boundaries = Vec::new();
        for (i, (ty, span)) in function.signature().zip(spans).enumerate() {
            match self.boundary(ty, arguments.get(i).unwrap_or(&value), i == arguments.len()) {
                Ok(boundary) => boundaries.push(boundary),
                Err(reason) => errors.extend(
                    reason.map(|reason| Diagnostic::mistake(span, OutputMistake::Uom(reason))),
                ),
            }
        }
        let Some(result) = boundaries.pop().filter(|_| boundaries.len() == arguments.len()) else {
            return quote!();
        };
        let header = &function.header;
        let body = self.routines.in_si.get(&index).map(|routine| {
            let mut writer = Writer::new(self, routine, &header.name, None);
            writer.lengths = syntax.generics.consts.iter().map(|(name, _)| name.ident()).collect();
            let (call, patterns) = (
                writer.expr(&routine.body),
                routine.parameters.iter().map(|pattern| writer.pattern(pattern)),
            );
            let (numbers, quantity) =
                (boundaries.iter().map(|boundary| &boundary.converted), &result.converted);
            quote!(#(let #patterns = #numbers;)* let #value = #call; #quantity)
        });
        let parameters =
            arguments.iter().zip(&boundaries).map(|(name, Boundary { ty, .. })| quote!(#name: #ty));
        let (name, docs) = (
            format_ident!("{}_uom", header.name.bare(), span = header.name.span.first),
            format!("`{}`, on `uom`'s quantities.", header.name),
        );
        let (lints, visibility, generics, result) =
            (allow_lints(), &header.visibility, self.generics(function, None), &result.ty);
        let body = body.unwrap_or_else(|| quote!(::core::unreachable!()));
        self.if_feature(Feature::Uom, span, quote!(#[doc = #docs] #lints #[inline] #visibility fn #name #generics(#(#parameters),*) -> #result { #body }))
    }

    /// The error is why `uom` has no such type, unless that is a mistake already reported.
    fn boundary(
        &self,
        ty: &Ty,
        value: &Ident,
        outward: bool,
    ) -> Result<Boundary, Option<UomLimit>> {
        let krate = &self.target.krate;
        Ok(match ty {
            Ty::Error => return Err(None),
            Ty::Number(scalar) if scalar.class == Class::Real => {
                let (ty, size) = self.quantity(scalar)?;
                let converted = match (outward, size) {
                    (true, None) => quote!(#krate::__private::quantity(#value)),
                    (true, Some(size)) => quote!(#krate::__private::quantity(#value / #size)),
                    (false, None) => quote!(#value.value),
                    (false, Some(size)) => quote!(#value.value * #size),
                };
                Boundary { ty, converted }
            }
            Ty::Tuple(parts) => {
                let names: Vec<Ident> = (0..parts.len())
                    .map(|i| Ident::new(&format!("__part{i}"), Span::mixed_site()))
                    .collect();
                let parts = parts
                    .iter()
                    .zip(&names)
                    .map(|(part, name)| self.boundary(part, name, outward))
                    .collect::<Result<Vec<_>, _>>()?;
                let (types, values) =
                    (parts.iter().map(|part| &part.ty), parts.iter().map(|part| &part.converted));
                Boundary {
                    ty: quote!((#(#types,)*)),
                    converted: quote!({ let (#(#names,)*) = #value; (#(#values,)*) }),
                }
            }
            Ty::Of(Container::Array(length), element) => {
                let (Boundary { ty, converted }, length) =
                    (self.boundary(element, value, outward)?, size(length, Position::Signature));
                Boundary {
                    ty: quote!([#ty; #length]),
                    converted: quote!(#value.map(|#value| #converted)),
                }
            }
            _ if ty.scalars().iter().all(|scalar| scalar.class != Class::Real)
                && *value != "self" =>
            {
                Boundary {
                    ty: self.ty(ty, &quote!(f64), Position::Signature),
                    converted: quote!(#value),
                }
            }
            _ => {
                return Err(Some(UomLimit::Shape));
            }
        })
    }

    /// `uom`'s type for a number, and the size of its base unit if that is not ours.
    fn quantity(
        &self,
        scalar: &std::rc::Rc<Scalar>,
    ) -> Result<(TokenStream, Option<f64>), UomLimit> {
        let (krate, dimension) = (&self.target.krate, &scalar.dim.known);
        let named = |name: &str| {
            let name = format_ident!("{name}");
            quote!(#krate::__private::uom::si::f64::#name)
        };
        let information = Dimension::from(Base::INFORMATION);
        // uom counts information in bytes.
        if let Some((name, _)) = [
            ("Information", Ok(information.clone())),
            ("InformationRate", information.try_div(&Dimension::TIME)),
        ]
        .iter()
        .find(|(_, known)| known.as_ref() == Ok(dimension))
        {
            return Ok((named(name), Some(8.0)));
        }
        let name = scalar.kind.built_in().map(|kind| kind.name()).or(scalar.name.as_deref());
        let special = KINDS.iter().find(|(ours, _)| Some(*ours) == name).map(|(_, theirs)| *theirs);
        if let Some(name) =
            if scalar.weight == Some(1) { Some("ThermodynamicTemperature") } else { special }
        {
            return Ok((named(name), None));
        }
        let quantity = Variable::new("", scalar.clone()).quantity();
        if let Some((base, _)) = dimension.factors().find(|(base, _)| !Base::SI.contains(base)) {
            return Err(UomLimit::Base { name: base.name().into() });
        }
        let exponents = Base::SI.into_iter().map(|base| {
            match dimension.exponent(&base).to_integer().filter(|whole| whole.abs() <= MAX_EXPONENT)
            {
                Some(0) => Ok(format_ident!("Z0")),
                Some(whole) => Ok(format_ident!(
                    "{}{}",
                    if whole > 0 { "P" } else { "N" },
                    whole.unsigned_abs()
                )),
                None => Err(UomLimit::Exponent { quantity: quantity.clone() }),
            }
        });
        let exponents = exponents.collect::<Result<Vec<_>, _>>()?;
        let uom = quote!(#krate::__private::uom);
        Ok((
            quote!(#uom::si::Quantity<#uom::si::ISQ<#(#uom::typenum::#exponents),*>, #uom::si::SI<f64>, f64>),
            None,
        ))
    }
}

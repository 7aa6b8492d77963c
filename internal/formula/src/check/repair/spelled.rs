//! Units as a quantity literal would spell them.

use dimensia_units::catalogue::{self, NamedUnit};
use dimensia_units::{Base, Dimension, Rational};

use super::Search;
use crate::syntax::{self, ExprKind, ItemKind, Span};

/// The units that systems are usually made of.
const USUAL: &str = "m cm mm um nm angstrom bohr ft inch km kg g lb Da s ms us ns ps fs eV hartree \
                     erg dyn K mol A";

/// An expression that the search wrote out as text, to be tried at `span`.
pub fn parsed(text: &str, span: Span) -> Option<syntax::Expr> {
    let tokens = syntax::read(format!("const X: _ = {text};").parse().ok()?).ok()?;
    let (mut source, errors) = syntax::parse(&tokens);
    match source.items.pop()?.kind {
        ItemKind::Const(_, value) if errors.is_empty() => {
            Some(syntax::Expr::synthetic(value.kind, span))
        }
        _ => None,
    }
}

/// A pure number times `factor` of `unit`: `400[ft]`, `GAP * 1[mm]`.
pub fn with_unit(number: &syntax::Expr, factor: Option<f64>, unit: &str) -> String {
    let is_literal = match &number.kind {
        ExprKind::Negate(inner) => matches!(inner.kind, ExprKind::Number(_)),
        kind => matches!(kind, ExprKind::Number(_)),
    };
    let operand = crate::check::describe::as_factor(number);
    match factor {
        None if is_literal => format!("{number}[{unit}]"),
        None => format!("{operand} * 1[{unit}]"),
        Some(factor) => format!("{operand} * {factor:e}[{unit}]"),
    }
}

impl Search<'_, '_> {
    /// The unit of `dimension` in the item's system. One that has no name is given as a multiple of
    /// the SI's.
    pub(super) fn system_unit(&self, dimension: &Dimension) -> Option<(Option<f64>, String)> {
        let system = &self.task.context.system;
        let scale = system.scale_of(dimension).ok()?;
        if scale.is_one() {
            return Some((None, si_unit(dimension)?));
        }
        let listed = self.env.source.items.iter().flat_map(|item| match &item.kind {
            ItemKind::System(units) if item.header.name.bare() == system.name => &units[..],
            _ => &[],
        });
        let listed = listed.filter_map(|unit| match &unit.kind {
            ExprKind::Quantity(_, unit) => Some(unit.factors.iter().map(|(name, _)| name.bare())),
            _ => None,
        });
        // A product of a system's units is one of them too.
        let mut coherent: Vec<(&str, NamedUnit)> = Vec::new();
        for name in listed.flatten().chain(USUAL.split_whitespace()) {
            if let Ok(unit) = catalogue::unit(name)
                && system.scale_of(&unit.dimension).as_ref() == Ok(&unit.scale)
                && coherent.iter().all(|(_, known)| known.dimension != unit.dimension)
            {
                coherent.push((name, unit));
            }
        }
        match (1..=3).find_map(|count| product_of(&coherent, count, dimension)) {
            Some(powers) => Some((None, fraction(&powers))),
            None => Some((Some(scale.to_f64()), si_unit(dimension)?)),
        }
    }
}

/// Small powers of `count` of `units` that make `dimension`.
fn product_of<'a>(
    units: &[(&'a str, NamedUnit)],
    count: usize,
    dimension: &Dimension,
) -> Option<Vec<(&'a str, Rational)>> {
    if count == 0 {
        return dimension.is_dimensionless().then(Vec::new);
    }
    for power in [1, -1, 2, -2, 3, -3].map(Rational::integer) {
        for (position, (name, unit)) in units.iter().enumerate() {
            let rest = dimension.try_mul_pow(&unit.dimension, -power).ok()?;
            if let Some(mut powers) = product_of(&units[position + 1..], count - 1, &rest) {
                powers.insert(0, (name, power));
                return Some(powers);
            }
        }
    }
    None
}

/// The SI unit of a dimension.
pub fn si_unit(dimension: &Dimension) -> Option<String> {
    let named = ["N", "J", "W", "Pa", "C", "V", "ohm", "F", "T", "H"];
    let is_it = |name: &&str| catalogue::unit(name).is_ok_and(|unit| unit.dimension == *dimension);
    if let Some(name) = named.into_iter().find(is_it) {
        return Some(name.into());
    }
    // `J/(kg·K)` reads better than base units, where it can be written without superscripts.
    let familiar = catalogue::familiar_units(dimension, None).replace('·', "*");
    if familiar.is_ascii()
        && familiar.contains(['/', '*'])
        && dimension.factors().all(|(base, _)| Base::SI.contains(base))
    {
        return Some(familiar);
    }
    let mut powers = Vec::new();
    for (base, exponent) in dimension.factors() {
        let position = Base::SI.iter().position(|si| si == base)?;
        powers.push((["m", "kg", "s", "A", "K", "mol", "cd"][position], exponent));
    }
    Some(fraction(&powers))
}

fn fraction(powers: &[(&str, Rational)]) -> String {
    let (mut above, mut below) = (Vec::new(), String::new());
    for (symbol, exponent) in powers {
        let factor = match exponent.abs().to_integer() {
            Some(1) => (*symbol).to_owned(),
            Some(whole) => format!("{symbol}^{whole}"),
            None => format!("{symbol}^({})", exponent.abs()),
        };
        if exponent.is_negative() { below += &format!("/{factor}") } else { above.push(factor) }
    }
    format!("{}{below}", if above.is_empty() { "1".into() } else { above.join("*") })
}

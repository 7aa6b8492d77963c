//! A conversion written by hand, on top of the one that the compiler inserts.
//!
//! Plain Rust needs a factor where a number passes from one unit to another. If a product that
//! passes there holds just that factor, it is applied twice.

use std::f64::consts::{PI, TAU};

use super::facts::{Factor, Scaling, Term, Value};
use super::spelling::{Change, Edit, is_literal};
use super::units::Written;
use super::{Reader, is_about, is_same};
use crate::diagnostic::Trap;

/// A factor that plain Rust would need, and the unit that it is needed for.
struct Needed<'a> {
    factor: f64,
    unit: &'a Written,
}

/// The factors that take `term` to the unit of `target`: whole, then for one unit at a time.
fn needed<'a>(term: &'a Term, target: &'a Term) -> Vec<Needed<'a>> {
    let whole = term.scale() / target.scale();
    let own = term.units.iter().map(|found| (found, found.power));
    let all = own.chain(target.units.iter().map(|found| (found, -found.power)));
    let scaled: Vec<_> = all.filter(|(found, _)| !is_same(found.unit.scale, 1.0)).collect();
    let mut factors = Vec::new();
    if let Some((found, _)) = scaled.first()
        && term.units.iter().all(|found| !found.is_explicit)
    {
        factors.push(Needed { factor: whole, unit: &found.unit });
    }
    let is_explicit =
        |found| term.units.iter().any(|own| std::ptr::eq(own, found) && own.is_explicit);
    for (found, power) in scaled {
        let unit = &*found.unit;
        // Nothing but a conversion multiplies an angle by π/180, whatever it is given to.
        let is_degree = is_same(unit.scale, PI / 180.0);
        if unit.text.is_none() || is_explicit(found) || (is_same(whole, 1.0) && !is_degree) {
            continue;
        }
        factors.push(Needed { factor: unit.scale.powf(power), unit });
        if let Some((_, size, angles)) = &unit.angle {
            factors.push(Needed { factor: size.powf(angles * power), unit });
        }
    }
    // Formulas are full of halves, thirds and quarters.
    factors.retain(|needed| {
        let size = needed.factor.max(needed.factor.recip());
        size > 1.05 && ![2.0, 3.0, 4.0].iter().any(|small| is_about(size, *small))
    });
    factors
}

/// The fewest of `numbers` whose product is `factor`.
fn making(numbers: &[Factor], factor: f64) -> Option<Vec<&Factor>> {
    let is_decimal = is_same(10f64.powf(factor.log10().round()), factor);
    let subsets = (1..1usize << numbers.len()).map(|chosen| {
        let picked = numbers.iter().enumerate().filter(|(i, _)| chosen >> i & 1 == 1);
        picked.map(|(_, number)| number).collect::<Vec<_>>()
    });
    let fits = |subset: &Vec<&Factor>| {
        let product = subset.iter().map(|number| number.value).product();
        if is_decimal { is_same(product, factor) } else { is_about(product, factor) }
    };
    subsets.filter(fits).min_by_key(Vec::len)
}

impl Reader<'_, '_> {
    /// Warns of the numbers in `value` that would convert it to the unit of `other`.
    pub(super) fn hand_conversions(&mut self, value: &Value, other: &Value) {
        let Some(target) = other.terms.first() else { return };
        for term in &value.terms {
            let has_units = !term.units.is_empty() || !target.units.is_empty();
            if term.numbers.is_empty() || !has_units {
                continue;
            }
            // A lone number is not a conversion of anything, and two that cancel do no harm.
            let is_lone = term.scaling == Scaling::Nothing
                && term.numbers.iter().all(|number| number.spelled.is_none());
            let is_bare = value.is_pure_constant() && !value.bare.is_empty();
            let product = term.numbers.iter().map(|number| number.value).product();
            if is_lone || is_bare || is_same(product, 1.0) {
                continue;
            }
            self.hand_conversion(term, target);
        }
    }

    fn hand_conversion(&mut self, term: &Term, target: &Term) {
        let mut left = term.numbers.clone();
        let (mut found, mut unit) = (Vec::new(), None);
        for needed in needed(term, target) {
            let Some(numbers) = making(&left, needed.factor) else { continue };
            let numbers: Vec<Factor> = numbers.into_iter().cloned().collect();
            left.retain(|own| !numbers.iter().any(|number| number.span.coincides(own.span)));
            unit.get_or_insert(needed.unit);
            found.extend(numbers);
        }
        let Some(unit) = unit else { return self.folded_minutes(term, target) };
        let trap = Trap::HandConversion { unit: unit.text.clone() };
        let edits: Vec<_> = found.iter().map(|number| self.edits_of(number)).collect();
        let (likely, mut compiled): (Vec<Edit>, Vec<Edit>) = edits.iter().cloned().unzip();
        if self.block.sources.site_of(&likely).is_none() {
            // They are in different statements.
            for (likely, compiled) in edits {
                self.warn(likely.span, trap.clone(), vec![likely], vec![compiled]);
            }
            return;
        }
        // In `PI / 180`, marking the 180 is enough.
        let is_plain = |number: &Factor| !number.has_pi || number.spelled.is_some();
        if found.iter().any(is_plain) {
            let mut marks = found.iter().map(is_plain);
            compiled.retain(|_| marks.next() == Some(true));
        }
        self.warn(found[0].span, trap, likely, compiled);
    }

    /// Handbooks fold the 60 of `rpm` into another number: `120 * f / poles`, `PI * n / 30`,
    /// `9550 * p / n`.
    fn folded_minutes(&mut self, term: &Term, target: &Term) {
        let mut units = term.units.iter().chain(&target.units);
        let whole = term.scale() / target.scale();
        let (Some(rpm), Some(site)) = (units.find(|found| found.unit.is_revolutions), term.site)
        else {
            return;
        };
        if (0.1..10.0).contains(&whole) {
            return;
        }
        for (rest, spelled) in
            [(2.0, " * 2"), (0.5, " / 2"), (TAU, " * TAU"), (1.0 / TAU, " / TAU")]
        {
            let numbers = making(&term.numbers, whole * rest).unwrap_or_default();
            let [number] = numbers[..] else { continue };
            let (omitted, compiled) = self.edits_of(number);
            let likely = vec![omitted, Change::Times(spelled.into()).at(site)];
            if site.contains(number.span) {
                let trap = Trap::HandConversion { unit: rpm.unit.text.clone() };
                return self.warn(number.span, trap, likely, vec![compiled]);
            }
        }
    }

    /// The edit that takes a number out, and the one that says that it is meant.
    fn edits_of(&self, number: &Factor) -> (Edit, Edit) {
        let (likely, compiled) = match number.spelled {
            Some(spelled) => (Change::Unwrap(""), Change::Unwrap(spelled)),
            None => (Change::Omit, self.as_meant(number.span, "Dimensionless")),
        };
        (likely.at(number.span), compiled.at(number.span))
    }

    /// The change that marks a constant as meant.
    pub(super) fn as_meant(&self, span: crate::syntax::Span, quantity: &'static str) -> Change {
        match self.block.sources.get(span) {
            Some(source) if is_literal(source) => Change::Attach("1".into()),
            _ => Change::Cast(quantity),
        }
    }
}

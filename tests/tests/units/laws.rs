//! The laws of dimensions, scale factors and printing, on random values.

use dimensia::{Base, Dimension, Quantity, Rational, System, Unit};
use dimensia_tests::assert_close;
use proptest::prelude::*;
use proptest::sample::select;

use crate::{q, seeded};

fn exponent() -> impl Strategy<Value = Rational> {
    (-3..=3_i64, 1..=3_i64).prop_map(|(n, d)| Rational::new(n, d).unwrap())
}

fn dimension_over(bases: Vec<Base>, factors: usize) -> impl Strategy<Value = Dimension> {
    prop::collection::vec((select(bases), exponent()), 0..=factors).prop_map(|factors| {
        let times = |d: Dimension, (base, e): (Base, _)| d.try_mul_pow(&base.into(), e);
        factors.into_iter().try_fold(Dimension::ONE, times).unwrap()
    })
}

fn dimension() -> impl Strategy<Value = Dimension> {
    let own = [Base::custom("Currency", 1), Base::custom("Currency", 2), Base::custom("Pixel", 1)];
    dimension_over([&Base::SI[..], &[Base::INFORMATION], &own].concat(), 8)
}

/// Few enough factors that even Planck's units stay in the range of an `f64`.
fn modest_dimension() -> impl Strategy<Value = Dimension> {
    dimension_over(Base::SI.to_vec(), 2)
        .prop_map(|dimension| dimension.try_pow(Rational::HALF).unwrap())
}

fn system() -> impl Strategy<Value = System> {
    let built_in = ["Si", "Cgs", "Imperial", "Atomic", "Planck", "Natural"];
    let own = [0.01..100.0, 0.01..100.0, 0.01..100.0].prop_map(|[a, b, c]: [f64; 3]| {
        System::new(&[q(&format!("{a} N")), q(&format!("{b} mph")), q(&format!("{c} V"))]).unwrap()
    });
    prop_oneof![select(built_in.to_vec()).prop_map(|name| System::built_in(name).unwrap()), own]
}

fn unit() -> impl Strategy<Value = Unit> {
    let names = "m km ft in kg lb s h degC degF K ohm um angstrom deg percent rpm Hz eV c e g_0 \
                 mmH2O KiB mol hectobar";
    let factor = (select(names.split(' ').collect::<Vec<_>>()), exponent());
    prop::collection::vec(factor, 1..5).prop_map(|factors| {
        let powers: Vec<_> = factors.iter().map(|(name, e)| format!("{name}^({e})")).collect();
        powers.join("*").parse().unwrap()
    })
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn dimensions_form_an_abelian_group(a in dimension(), b in dimension(), c in dimension()) {
        prop_assert_eq!(a.try_mul(&b)?.try_mul(&c)?, a.try_mul(&b.try_mul(&c)?)?);
        prop_assert_eq!(a.try_mul(&b)?, b.try_mul(&a)?);
        prop_assert_eq!(&a.try_mul(&Dimension::ONE)?, &a);
        prop_assert_eq!(a.try_mul(&a.recip())?, Dimension::ONE);
        prop_assert_eq!(a.try_div(&b)?, a.try_mul(&b.recip())?);
    }

    #[test]
    fn powers_of_dimensions_distribute(
        a in dimension(), b in dimension(), p in exponent(), r in exponent(),
    ) {
        prop_assert_eq!(a.try_mul(&b)?.try_pow(p)?, a.try_pow(p)?.try_mul(&b.try_pow(p)?)?);
        prop_assert_eq!(a.try_pow(p.try_add(r)?)?, a.try_pow(p)?.try_mul(&a.try_pow(r)?)?);
        prop_assert_eq!(a.try_pow(p.try_mul(r)?)?, a.try_pow(p)?.try_pow(r)?);
        prop_assert_eq!(a.try_pow(Rational::ZERO)?, Dimension::ONE);
        prop_assert_eq!(a.try_pow(Rational::ONE)?, a);
    }

    #[test]
    fn scale_factors_obey_their_laws(
        u in system(), v in system(), w in system(),
        d in modest_dimension(), e in modest_dimension(),
    ) {
        let s = |from: &System, to: &System, d: &Dimension| from.factor_to(to, d).unwrap();
        prop_assert_eq!(s(&u, &u, &d), 1.0);
        prop_assert_eq!(s(&u, &v, &Dimension::ONE), 1.0);
        prop_assert!(s(&u, &v, &d) > 0.0);
        prop_assert_eq!(s(&v, &u, &d), s(&u, &v, &d.recip()));
        assert_close(s(&v, &u, &d), 1.0 / s(&u, &v, &d), 1e-15);
        assert_close(s(&u, &v, &d) * s(&v, &w, &d), s(&u, &w, &d), 1e-15);
        assert_close(s(&u, &v, &d) * s(&u, &v, &e), s(&u, &v, &d.try_mul(&e)?), 1e-15);
    }

    #[test]
    fn printed_quantities_parse_back_bit_for_bit(number in any::<f64>(), unit in unit()) {
        let again = q(&Quantity::new(number, unit.clone())?.to_string());
        prop_assert_eq!(again.unit(), &unit);
        prop_assert_eq!(again.value_in_unit(&unit)?.to_bits(), number.to_bits());
    }

    #[test]
    fn printed_dimensions_parse_back(
        d in dimension_over([&Base::SI[..], &[Base::INFORMATION]].concat(), 8),
    ) {
        prop_assert_eq!(&d.to_string().parse::<Dimension>()?, &d);
        let unit: Unit = Unit::si(&d).to_string().parse()?;
        prop_assert_eq!(unit, Unit::si(&d));
    }
}

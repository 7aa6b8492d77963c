//! Random matrices, checked by an elimination of the test's own in big fractions.

use dimensia_core::pi::{Analysis, Problem, Variable};
use dimensia_core::{Base, Dimension, Rational};
use num_rational::BigRational;
use num_traits::Zero;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::dimension;

fn big(value: Rational) -> BigRational {
    BigRational::new(value.numerator().into(), value.denominator().into())
}

fn rank(rows: impl IntoIterator<Item = Vec<Rational>>) -> usize {
    let mut rows: Vec<Vec<_>> =
        rows.into_iter().map(|row| row.into_iter().map(big).collect()).collect();
    let mut rank = 0;
    while let Some(source) = rows.pop() {
        let Some(column) = source.iter().position(|entry| !entry.is_zero()) else { continue };
        rank += 1;
        for row in rows.iter_mut().filter(|row| !row[column].is_zero()) {
            let factor = &row[column] / &source[column];
            row.iter_mut().zip(&source).for_each(|(entry, term)| *entry -= &factor * term);
        }
    }
    rank
}

fn bases() -> [Base; 5] {
    [Base::LENGTH, Base::MASS, Base::TIME, Base::TEMPERATURE, Base::custom("Currency", 0)]
}

fn column(variable: &Variable) -> Vec<Rational> {
    bases().iter().map(|base| variable.dimension().exponent(base)).collect()
}

/// Random rational dimensions, mixed with physical ones that bring the known numbers into play.
fn variables() -> impl Strategy<Value = Vec<Variable>> {
    let fraction = (-4..=4_i64, 1..=3_i64).prop_map(|(a, b)| Rational::new(a, b).unwrap());
    let exponents = prop::array::uniform5(prop_oneof![Just(Rational::ZERO), fraction]);
    let random = exponents.prop_map(|exponents| {
        let factors = bases().into_iter().zip(exponents);
        factors.fold(Dimension::ONE, |d, (base, power)| d.try_mul_pow(&base.into(), power).unwrap())
    });
    let physical = "1 L L T Velocity Density Viscosity Force Pressure Acceleration SurfaceTension KinematicViscosity";
    let physical = prop::sample::select(physical.split(' ').map(dimension).collect::<Vec<_>>());
    prop::collection::vec(prop_oneof![random, physical], 0..12).prop_map(|dimensions| {
        let names = ["v", "c", "e", "d", "k", "f", "dp", "tau", "nu", "drho", "x"];
        names.into_iter().zip(dimensions).map(|(name, d)| Variable::new(name, d)).collect()
    })
}

fn assert_is_a_basis(analysis: &Analysis) {
    let variables = analysis.variables();
    assert_eq!(analysis.count(), variables.len() - rank(variables.iter().map(column)));
    assert_eq!(rank(analysis.groups().iter().map(|g| g.exponents().to_vec())), analysis.count());
    for group in analysis.groups() {
        for base in bases() {
            let terms = variables.iter().zip(group.exponents());
            let total: BigRational =
                terms.map(|(v, e)| big(v.dimension().exponent(&base)) * big(*e)).sum();
            assert!(total.is_zero(), "{group} has a dimension");
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_textbook_groups_are_a_basis(variables in variables()) {
        let analysis = Problem::new(variables).analyse().unwrap();
        assert_is_a_basis(&analysis);
        for (i, group) in analysis.groups().iter().enumerate() {
            prop_assert!(group.exponents().iter().all(|exponent| exponent.to_integer().is_some()));
            prop_assert!(i == 0 || group.exponents()[0].is_zero());
        }
    }

    #[test]
    fn a_found_variable_has_a_scale_unless_it_is_independent(variables in variables(), pick in 0..11_usize) {
        prop_assume!(!variables.is_empty());
        let found = pick % variables.len();
        let others = variables.iter().filter(|v| **v != variables[found]).map(column);
        let is_dependent = rank(others) == rank(variables.iter().map(column));
        let analysis = Problem::new(variables.clone()).find(variables[found].name()).analyse();
        prop_assert_eq!(analysis.is_ok(), is_dependent);
        if let Ok(analysis) = analysis {
            assert_is_a_basis(&analysis);
            prop_assert!(analysis.groups()[0].exponents()[found] > Rational::ZERO);
            prop_assert!(analysis.groups()[1..].iter().all(|g| g.exponents()[found].is_zero()));
            let factors = variables.iter().zip(analysis.scale().unwrap());
            let scale = factors.fold(Dimension::ONE, |d, (v, e)| d.try_mul_pow(v.dimension(), *e).unwrap());
            prop_assert_eq!(&scale, variables[found].dimension());
        }
    }

    #[test]
    fn wished_groups_join_any_basis(variables in variables(), pick in 0..8_usize, wishes in 0..4_usize) {
        let mut problem = Problem::new(variables);
        let plain = problem.analyse().unwrap();
        let solution = plain.solution_matrix().unwrap();
        let wishes: Vec<_> = solution.rows().iter().rev().take(wishes).collect();
        for (i, wish) in wishes.iter().enumerate() {
            problem = problem.group(&format!("g{i}"), wish.to_vec());
        }
        let set = plain.repeating_sets().take(pick + 1).last().unwrap();
        for problem in [problem.clone(), problem.repeat(set)] {
            let analysis = problem.analyse().unwrap();
            assert_is_a_basis(&analysis);
            for wish in &wishes {
                prop_assert!(analysis.groups().iter().any(|g| g.name().is_some() && g.exponents() == *wish));
            }
        }
    }
}

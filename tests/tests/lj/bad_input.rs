//! Each mistake gets an error that names its cause.

use dimensia::lj::md::lammps::{Table, Units};
use dimensia::lj::md::{
    Configuration, Cutoff, Error, Interaction, LennardJones, PairPotential, Settings, Simulation,
    Space, pair_potential,
};

use crate::support::{jittered, morse, open, reduced};

#[track_caller]
fn assert_says<T>(result: Result<T, Error>, expected: &str) {
    let message = result.err().expect("an error").to_string();
    assert!(message.contains(expected), "`{message}` lacks `{expected}`");
}

#[track_caller]
fn assert_all_refuse(potential: impl PairPotential, atoms: &Configuration, expected: &str) {
    let interaction = Interaction::new(potential, Cutoff::Truncated(2.5)).unwrap();
    assert_says(interaction.evaluate(atoms), expected);
    assert_says(interaction.evaluate_all_pairs(atoms), expected);
    assert_says(Simulation::new(interaction, atoms, Settings::new(0.005)), expected);
}

#[test]
fn a_cutoff_over_half_the_shortest_edge() {
    let expected = "2.5 is over half the box, whose shortest edge is 4.0";
    assert_all_refuse(LennardJones::REDUCED, &jittered([6, 4, 6], 1.0), expected);
}

#[test]
fn coincident_atoms_directly_or_through_the_box() {
    let lattice = jittered([5; 3], 1.1);
    for images in [0.0, 1.0, -3.0] {
        let mut positions = lattice.positions().to_vec();
        positions[99] = positions[6].map(|x| x + images * 5.5);
        let atoms = Configuration::new(lattice.space(), positions).unwrap();
        let expected = "atoms 7 and 100 are coincident";
        assert_all_refuse(LennardJones::REDUCED, &atoms, expected);
        assert_all_refuse(pair_potential!(morse(1.0, 2.0, 1.1)), &atoms, expected);
    }
    assert_all_refuse(LennardJones::REDUCED, &open(&[[1.0; 3]; 2]), "atoms 1 and 2 are coincident");
}

#[test]
fn a_potential_that_is_not_finite() {
    let atoms = open(&[[9.0; 3], [0.0; 3], [1e-40, 0.0, 0.0]]);
    assert_all_refuse(LennardJones::REDUCED, &atoms, "between atoms 2 and 3");
    let undefined = |_: f64| (f64::NAN, 0.0);
    assert_says(Interaction::new(undefined, Cutoff::Shifted(2.0)), "not finite at distance 2.0");
}

#[test]
fn a_force_with_the_wrong_sign_or_unit() {
    for factor in [-1.0, 1.602e-9, 2.0] {
        let wrong = |r: f64| (r.powi(-12), factor * 12.0 * r.powi(-13));
        assert_says(Interaction::new(wrong, Cutoff::Truncated(2.5)), "check its sign");
    }
    // Rounding swamps the slope of this one's tail, and that is no fault.
    let noisy = |r: f64| ((1.0 - (-r).exp()).powi(2), -2.0 * (1.0 - (-r).exp()) * (-r).exp());
    for cutoff in [3.0, 30.0, 300.0, 3000.0] {
        assert!(Interaction::new(noisy, Cutoff::Truncated(cutoff)).is_ok());
    }
}

#[test]
fn numbers_out_of_range() {
    let atoms = jittered([5; 3], 1.1);
    let interaction = reduced(Cutoff::Truncated(2.5));
    let start = |settings| Simulation::new(interaction, &atoms, settings);
    for bad in [f64::NAN, f64::INFINITY, -1.0] {
        assert_says(Configuration::new(Space::Periodic([1.0, bad, 1.0]), vec![]), "box edge");
        assert_says(Configuration::fcc(3, bad), "density");
        assert_says(LennardJones::new(bad, 1.0), "sigma");
        assert_says(LennardJones::new(1.0, bad), "epsilon");
        assert_says(Interaction::new(LennardJones::REDUCED, Cutoff::Shifted(bad)), "cut-off");
        assert_says(start(Settings::new(bad)), "time step");
        assert_says(start(Settings::new(0.005).mass(bad)), "mass");
        assert_says(start(Settings::new(0.005).skin(bad)), "skin");
        assert_says(Table::new(&interaction, Units::Lj, bad, 100), "inner distance");
    }
    assert_says(Configuration::new(Space::Open, vec![[0.0; 3], [f64::NAN; 3]]), "of atom 2");
    assert_says(Configuration::fcc(usize::MAX, 1.0), "number of atoms");
    assert_says(start(Settings::new(0.005).rebuild_every(0)), "rebuild interval");
    assert_says(open(atoms.positions()).radial_distribution(2.0, 10), "periodic box");

    let mut simulation = start(Settings::new(0.005)).unwrap();
    assert_says(simulation.thermalize(-1.0, 1), "thermal energy");
    assert_says(simulation.set_velocities(&[[0.0; 3]]), "1 velocities for 125 atoms");
    let mut velocities = vec![[0.0; 3]; 125];
    velocities[41][2] = f64::INFINITY;
    assert_says(simulation.set_velocities(&velocities), "velocity of atom 42");
}

#[test]
fn a_time_step_that_is_too_long() {
    let crystal = Configuration::fcc(3, 0.8442).unwrap();
    let interaction = reduced(Cutoff::Truncated(2.5));
    let mut simulation = Simulation::new(interaction, &crystal, Settings::new(0.1)).unwrap();
    simulation.thermalize(1.44, 1).unwrap();
    let error = simulation.run(1000).unwrap_err();
    assert!(matches!(error, Error::BlownUp { step: 1..20, atom: 1..=108, .. }), "{error}");
    assert_eq!(simulation.run(1), Err(error));
}

#[test]
fn an_explosion_that_stays_finite() {
    let atoms = open(&[[50.0, 0.0, 0.0], [0.0; 3], [0.6, 0.0, 0.0]]);
    let interaction = reduced(Cutoff::Truncated(100.0));
    let mut simulation = Simulation::new(interaction, &atoms, Settings::new(0.01)).unwrap();
    assert!(matches!(simulation.run(3), Err(Error::BlownUp { atom: 2 | 3, .. })));
}

#[test]
fn reduced_tables_need_sigma_and_epsilon() {
    let table = Table::new(&reduced(Cutoff::Truncated(2.5)), Units::Lj, 0.5, 10).unwrap();
    assert_says(table.convert(Units::Metal), "needs sigma and epsilon");
}

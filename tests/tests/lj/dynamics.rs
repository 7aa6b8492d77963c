//! The integrator.

use dimensia::lj::md::{
    Configuration, Cutoff, Interaction, LennardJones, Settings, Simulation, Space,
};
use dimensia_tests::assert_close;

use crate::support::{assert_vectors_close, jittered, open, reduced};

fn melt(cells: usize, cutoff: Cutoff, settings: Settings) -> Simulation<LennardJones> {
    let crystal = Configuration::fcc(cells, 0.8442).unwrap();
    let mut simulation = Simulation::new(reduced(cutoff), &crystal, settings).unwrap();
    simulation.thermalize(1.44, 1).unwrap();
    simulation
}

#[test]
fn the_melt_starts_as_lammps_does() {
    let simulation = melt(4, Cutoff::Truncated(2.5), Settings::new(0.005));
    let start = simulation.observe();
    assert_close(start.potential_energy / 256.0, -6.77336805323, 1e-11);
    assert_close(start.thermal_energy, 1.44, 1e-14);
    assert_close(start.kinetic_energy, 1.5 * 255.0 * 1.44, 1e-14);
    // LAMMPS prints -5.0197073 for 32,000 atoms; the kinetic part depends on their number.
    let difference = 0.8442 * 1.44 * (1.0 / 256.0 - 1.0 / 32000.0);
    assert_close(start.pressure.unwrap(), -5.0197073 - difference, 2e-8);
    for k in 0..3 {
        assert!(simulation.velocities().iter().map(|v| v[k]).sum::<f64>().abs() < 1e-12);
    }
}

#[test]
fn energy_error_falls_as_the_square_of_the_time_step() {
    let [coarse, medium, fine] = [2, 4, 8].map(|steps: u64| {
        let settings = Settings::new(0.01 / steps as f64);
        let mut simulation = melt(3, Cutoff::ForceShifted(2.5), settings);
        let start = simulation.observe().total_energy;
        let errors = (0..15).map(|_| {
            simulation.run(steps).unwrap();
            (simulation.observe().total_energy - start).powi(2)
        });
        errors.sum::<f64>().sqrt()
    });
    assert_close(coarse / medium, 4.0, 0.05);
    assert_close(medium / fine, 4.0, 0.05);
}

#[test]
fn a_harmonic_dimer_follows_the_cosine() {
    let spring = |r: f64| (2.0 * (r - 1.0).powi(2), -4.0 * (r - 1.0));
    let interaction = Interaction::new(spring, Cutoff::Truncated(5.0)).unwrap();
    let dimer = open(&[[0.0; 3], [0.0, 1.25, 0.0]]);
    let settings = Settings::new(1e-3).mass(2.0);
    let mut simulation = Simulation::new(interaction, &dimer, settings).unwrap();
    simulation.run(1000).unwrap();
    // Stiffness 4 and reduced mass 1 make the angular frequency 2.
    let atoms = simulation.configuration();
    let length = atoms.positions()[1][1] - atoms.positions()[0][1];
    assert_close(length, 1.0 + 0.25 * 2_f64.cos(), 1e-6);
}

#[test]
fn by_default_no_pair_is_ever_missed() {
    let interaction = reduced(Cutoff::Truncated(2.5));
    let liquid = jittered([5; 3], 1.1);
    for (atoms, skin) in [(&liquid, 0.1), (&liquid, 9.0), (&open(liquid.positions()), 0.1)] {
        let settings = Settings::new(0.005).skin(skin);
        let mut simulation = Simulation::new(interaction, atoms, settings).unwrap();
        simulation.thermalize(3.0, 2).unwrap();
        for _ in 0..20 {
            simulation.run(1).unwrap();
            let exact = interaction.evaluate_all_pairs(&simulation.configuration()).unwrap();
            assert_close(simulation.observe().potential_energy, exact.energy, 1e-11);
        }
        assert!(simulation.rebuilds() < 15);
    }
}

#[test]
fn a_schedule_fixes_the_rebuilds() {
    let mut simulation = melt(3, Cutoff::Truncated(2.5), Settings::new(0.005).rebuild_every(4));
    simulation.run(7).unwrap();
    simulation.run(6).unwrap();
    assert_eq!((simulation.steps(), simulation.rebuilds()), (13, 3));
}

#[test]
fn reversing_the_velocities_retraces_the_path() {
    let start = open(jittered([4; 3], 1.1).positions());
    let settings = Settings::new(0.005).skin(0.1);
    let mut simulation = Simulation::new(reduced(Cutoff::Shifted(2.5)), &start, settings).unwrap();
    simulation.thermalize(1.0, 3).unwrap();
    simulation.run(30).unwrap();
    let reversed: Vec<_> = simulation.velocities().iter().map(|v| v.map(|x| -x)).collect();
    simulation.set_velocities(&reversed).unwrap();
    simulation.run(30).unwrap();
    assert!(simulation.rebuilds() > 2);
    assert_vectors_close(simulation.configuration().positions(), start.positions(), 1e-12);
}

#[test]
fn an_atom_that_leaves_the_box_comes_back_in() {
    let atom = Configuration::new(Space::Periodic([6.0; 3]), vec![[1.0; 3]]).unwrap();
    let interaction = reduced(Cutoff::Truncated(3.0));
    let mut simulation = Simulation::new(interaction, &atom, Settings::new(0.1)).unwrap();
    simulation.set_velocities(&[[2.0, -1.0, 0.0]]).unwrap();
    simulation.run(100).unwrap();
    assert_vectors_close(simulation.configuration().positions(), &[[3.0, 3.0, 1.0]], 1e-12);
}

#[test]
fn threads_and_pauses_do_not_change_a_run() {
    let run = |threads: usize, calls: &[u64]| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| {
            let mut simulation = melt(7, Cutoff::Truncated(1.5), Settings::new(0.005).skin(0.1));
            calls.iter().for_each(|&steps| simulation.run(steps).unwrap());
            (simulation.observe(), simulation.configuration())
        })
    };
    assert_eq!(run(1, &[6]), run(3, &[1, 0, 3, 2]));
}

#[test]
fn the_jump_at_a_cutoff_is_no_blow_up() {
    let plateau = Interaction::new(|_: f64| (5.0, 0.0), Cutoff::Truncated(2.0)).unwrap();
    let dimer = open(&[[0.0; 3], [2.1, 0.0, 0.0]]);
    let mut simulation = Simulation::new(plateau, &dimer, Settings::new(0.1)).unwrap();
    simulation.set_velocities(&[[0.5, 0.0, 0.0], [0.0; 3]]).unwrap();
    simulation.run(10).unwrap();
    assert_eq!(simulation.observe().total_energy, 5.125);
}

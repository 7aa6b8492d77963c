//! Potentials, configurations and comparisons that the tests share.

use dimensia::lj::md::{Configuration, Cutoff, Evaluation, Interaction, LennardJones, Space};
use dimensia_tests::assert_close;

dimensia::physics! {
    #[generic]
    pub fn morse(r: Length, depth: Energy, width: 1 / Length, minimum: Length) -> (Energy, Force) {
        let decay = exp(width * (minimum - r));
        let u = depth * decay * (decay - 2);
        (u, -diff(u, r))
    }
}

pub const SCHEMES: [fn(f64) -> Cutoff; 3] =
    [Cutoff::Truncated, Cutoff::Shifted, Cutoff::ForceShifted];

pub fn reduced(cutoff: Cutoff) -> Interaction<LennardJones> {
    Interaction::new(LennardJones::REDUCED, cutoff).unwrap()
}

pub fn open(positions: &[[f64; 3]]) -> Configuration {
    Configuration::new(Space::Open, positions.to_vec()).unwrap()
}

/// A simple cubic lattice in which each atom is displaced by up to a tenth of the spacing.
pub fn jittered(counts: [usize; 3], spacing: f64) -> Configuration {
    let [nx, ny, nz] = counts;
    let positions = (0..nx * ny * nz).map(|n| {
        let cell = [n % nx, n / nx % ny, n / nx / ny];
        std::array::from_fn(|k| {
            let jitter = 0.1 * ((3 * n + k) as f64).powi(2).sin();
            (cell[k] as f64 + jitter) * spacing
        })
    });
    let edges = counts.map(|count| count as f64 * spacing);
    Configuration::new(Space::Periodic(edges), positions.collect()).unwrap()
}

/// Each component is within `tolerance` of the largest expected one.
#[track_caller]
pub fn assert_vectors_close(actual: &[[f64; 3]], expected: &[[f64; 3]], tolerance: f64) {
    assert_eq!(actual.len(), expected.len());
    let scale = expected.as_flattened().iter().fold(0.0, |scale, x| x.abs().max(scale));
    for (atom, (a, e)) in actual.iter().zip(expected).enumerate() {
        let close = (0..3).all(|k| (a[k] - e[k]).abs() <= tolerance * scale);
        assert!(close, "atom {atom}: {a:?} is not {e:?}");
    }
}

#[track_caller]
pub fn assert_same(actual: &Evaluation, expected: &Evaluation) {
    assert_close(actual.energy, expected.energy, 1e-11);
    assert_close(actual.virial, expected.virial, 1e-11);
    assert_vectors_close(&actual.forces, &expected.forces, 1e-11);
}

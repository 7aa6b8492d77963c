//! The force and vibration of a hydrogen molecule, by differentiating its Morse potential.

dimensia::physics! {
    const DEPTH: Energy in eV = 4.7446[eV];
    const BOND: Length in angstrom = 0.7416[angstrom];
    const STEEPNESS: 1 / Length in 1/angstrom = 1.9426[1/angstrom];

    fn potential(r: Length in angstrom) -> Energy in eV {
        DEPTH * (1 - exp(-STEEPNESS * (r - BOND)))^2
    }

    fn force(r: Length in angstrom) -> Force in eV/angstrom {
        -diff(potential(r), r)
    }

    /// The wavenumber of small vibrations about `r`.
    fn wavenumber(r: Length in angstrom) -> Wavenumber in 1/cm {
        let reduced_mass = 1.007825[Da] / 2;
        sqrt(diff(potential(r), r, 2) / reduced_mass) / (TAU * si::c)
    }
}

fn main() {
    println!("r/Å   V/eV    F/(eV/Å)");
    for r in [0.5, BOND, 1.0, 1.5, 2.5] {
        println!("{r:.2}  {:6.3}  {:8.3}", potential(r), force(r));
    }
    println!("harmonic vibration: {:.0} per cm", wavenumber(BOND));
}

#[test]
fn the_force_is_the_closed_form_and_the_vibration_is_hydrogens() {
    for r in [0.5, 0.9, 2.5] {
        let decay = (-1.9426f64 * (r - 0.7416)).exp();
        assert!((force(r) / (-2.0 * 4.7446 * 1.9426 * decay * (1.0 - decay)) - 1.0).abs() < 1e-13);
    }
    // The measured harmonic wavenumber of H₂ is 4401 per cm.
    assert!((wavenumber(BOND) / 4401.0 - 1.0).abs() < 3e-3, "{}", wavenumber(BOND));
}

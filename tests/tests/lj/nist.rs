//! NIST's sample configurations.

use dimensia::batch::{InstructionSet, with_instruction_set};
use dimensia::lj::md::{Configuration, Cutoff, Evaluation};
use dimensia_tests::{assert_close, reference};

use crate::support::reduced;

fn sample(number: &str) -> Configuration {
    let path = reference::path(&format!("nist_lj/lj_sample_config_periodic{number}.txt"));
    Configuration::parse(std::fs::read(path).unwrap()).unwrap()
}

fn by_every_path(atoms: &Configuration, cutoff: Cutoff) -> Vec<Evaluation> {
    let interaction = reduced(cutoff);
    let fast = InstructionSet::available()
        .map(|set| with_instruction_set(set, || interaction.evaluate(atoms)));
    fast.chain([interaction.evaluate_all_pairs(atoms)]).map(Result::unwrap).collect()
}

#[test]
#[ignore = "needs DIMENSIA_REFERENCE_DATA"]
fn energies_virials_and_tails_match() {
    let rows = reference::table("nist_lj/reference.tsv");
    assert_eq!(rows.len(), 12);
    for row in rows {
        let number = |column: &str| row[column].parse::<f64>().unwrap();
        let atoms = sample(&row["config"]);
        let cutoff = match row["scheme"].as_str() {
            "truncated" => Cutoff::Truncated(number("rc")),
            "linear_force_shift" => Cutoff::ForceShifted(number("rc")),
            other => panic!("unknown scheme {other}"),
        };
        let tail = reduced(cutoff).tail_energy(&atoms);
        for result in by_every_path(&atoms, cutoff) {
            for (name, value) in [("U", result.energy), ("W", result.virial), ("Ulrc", tail)] {
                assert_close(value, number(&format!("{name}_computed")), 1e-12);
                assert_close(value, number(&format!("{name}_published")), 5e-5);
            }
        }
    }
}

#[test]
#[ignore = "needs DIMENSIA_REFERENCE_DATA"]
fn forces_match() {
    let rows = reference::table("nist_lj/forces_rc3.tsv");
    let samples: Vec<_> = rows.chunk_by(|a, b| a["config"] == b["config"]).collect();
    assert_eq!(samples.len(), 4);
    for rows in samples {
        for result in by_every_path(&sample(&rows[0]["config"]), Cutoff::Truncated(3.0)) {
            assert_eq!(result.forces.len(), rows.len());
            for (force, row) in result.forces.iter().zip(rows) {
                for (actual, column) in force.iter().zip(["fx", "fy", "fz"]) {
                    let expected: f64 = row[column].parse().unwrap();
                    assert!((actual - expected).abs() < 1e-10, "{actual} is not in {row:?}");
                }
            }
        }
    }
}

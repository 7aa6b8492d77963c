//! Exported tables, and LAMMPS as an independent program.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use dimensia::lj::md::lammps::{Table, Units};
use dimensia::lj::md::{
    Configuration, Cutoff, Interaction, Settings, Simulation, Space, pair_potential,
};
use dimensia_tests::assert_close;

use crate::support::{SCHEMES, assert_vectors_close, jittered, morse, reduced};

const ANGSTROM: f64 = 1e-10;
const ELECTRONVOLT: f64 = 1.602176634e-19;
const KCAL_PER_MOL: f64 = 4184.0 / 6.02214076e23;

fn numbers(line: &str) -> Vec<f64> {
    line.split_whitespace().map(|field| field.parse().unwrap()).collect()
}

#[test]
fn a_table_has_lammps_layout() {
    let table = Table::new(&reduced(Cutoff::Truncated(2.0)), Units::Lj, 1.0, 2).unwrap();
    let expected = "# UNITS: lj\n\
        # Written by dimensia. Columns: index, distance, energy, force.\n\n\
        PAIR\nN 2 R 1e0 2e0\n\n1 1e0 0e0 2.4e1\n2 2e0 -6.15234375e-2 -1.81640625e-1\n";
    assert_eq!(table.to_string(), expected);
}

#[test]
fn tables_convert_between_units() {
    let table = Table::new(&reduced(Cutoff::Truncated(2.0)), Units::Metal, 1.0, 2).unwrap();
    let cases = [
        (table.clone().convert(Units::Si), 1.0 / ANGSTROM, 1.0 / ELECTRONVOLT),
        (table.clone().convert(Units::Real), 1.0, 0.0433641042),
        (table.reduced(4.0, 0.5), 4.0, 0.5),
    ];
    for (table, length, energy) in cases {
        let row = numbers(table.unwrap().to_string().lines().last().unwrap());
        assert_close(row[1], 2.0 / length, 1e-14);
        assert_close(row[2], -63.0 / 1024.0 / energy, 2e-9);
        assert_close(row[3], -93.0 / 512.0 * length / energy, 2e-9);
    }
}

fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::create_dir_all(&folder).unwrap();
    folder
}

/// Runs `commands` on two MPI ranks. Returns the potential energy, and for each atom the three
/// `columns`, at the end.
fn lammps(
    folder: &Path,
    units: &str,
    atoms: &Configuration,
    commands: &str,
    columns: &str,
) -> (f64, Vec<[f64; 3]>) {
    let Space::Periodic([a, b, c]) = atoms.space() else { panic!("a box is needed") };
    let mut script = format!(
        "units {units}\nregion box block 0 {a} 0 {b} 0 {c}\ncreate_box 1 box\nmass 1 1\n\
         thermo_style custom pe\nthermo_modify norm no\n"
    );
    for [x, y, z] in atoms.positions() {
        writeln!(script, "create_atoms 1 single {x} {y} {z}").unwrap();
    }
    writeln!(script, "{commands}\nprint \"$(pe:%.17g)\" file energy").unwrap();
    let dump = format!("write_dump all custom atoms {columns} modify sort id format float %.17g\n");
    std::fs::write(folder.join("in"), script + &dump).unwrap();

    let bin = std::env::var_os("DIMENSIA_LAMMPS_BIN").expect("DIMENSIA_LAMMPS_BIN holds lmp");
    let bin = std::path::absolute(bin).unwrap();
    let mut command = Command::new(bin.join("mpiexec"));
    command.args(["-n", "2"]).arg(bin.join("lmp")).args(["-in", "in", "-log", "none"]);
    let output = command.current_dir(folder).output().unwrap();
    let log = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && log.contains("on 2 procs"), "{log}\n{output:?}");

    let read = |file: &str| std::fs::read_to_string(folder.join(file)).unwrap();
    let dump = read("atoms");
    let rows = dump.lines().skip(9).map(|line| numbers(line).try_into().unwrap());
    (read("energy").trim().parse().unwrap(), rows.collect())
}

#[test]
#[ignore = "needs DIMENSIA_LAMMPS_BIN"]
fn lammps_reproduces_an_exported_morse_potential() {
    let (depth, width, minimum) = (0.34 * ELECTRONVOLT, 1.36 / ANGSTROM, 2.87 * ANGSTROM);
    let potential = pair_potential!(morse(depth, width, minimum));
    let styles = [
        ("metal", Some(Units::Metal), ANGSTROM, ELECTRONVOLT),
        ("real", Some(Units::Real), ANGSTROM, KCAL_PER_MOL),
        ("lj", None, minimum, depth),
    ];
    let folder = scratch("lammps-table");
    for ((name, units, length, energy), scheme) in styles.into_iter().zip(SCHEMES) {
        let interaction = Interaction::new(potential, scheme(7.0 * ANGSTROM)).unwrap();
        let ours = interaction.evaluate(&jittered([6, 7, 8], 2.7 * ANGSTROM)).unwrap();
        let table = Table::new(&interaction, Units::Si, 1.5 * ANGSTROM, 5000).unwrap();
        let table = match units {
            Some(units) => table.convert(units).unwrap(),
            None => table.reduced(length, energy).unwrap(),
        };
        std::fs::write(folder.join("morse.table"), table.to_string()).unwrap();

        let atoms = jittered([6, 7, 8], 2.7 * ANGSTROM / length);
        let commands = table.commands("morse.table") + "run 0";
        let (their_energy, forces) = lammps(&folder, name, &atoms, &commands, "fx fy fz");
        let forces: Vec<_> = forces.iter().map(|f| f.map(|x| x * energy / length)).collect();
        assert_close(their_energy * energy, ours.energy, 1e-9);
        assert_vectors_close(&forces, &ours.forces, 1e-9);
    }
}

#[test]
#[ignore = "needs DIMENSIA_LAMMPS_BIN"]
fn lammps_follows_the_same_trajectory() {
    let atoms = jittered([6, 7, 8], 1.05);
    let interaction = reduced(Cutoff::Truncated(2.5));
    let mut simulation = Simulation::new(interaction, &atoms, Settings::new(0.005)).unwrap();
    simulation.run(100).unwrap();
    assert!(simulation.rebuilds() > 2);

    let commands = "pair_style lj/cut 2.5\npair_coeff 1 1 1 1\nfix 1 all nve\nrun 100";
    let (energy, velocities) = lammps(&scratch("lammps-run"), "lj", &atoms, commands, "vx vy vz");
    assert_close(simulation.observe().potential_energy, energy, 1e-10);
    assert_vectors_close(&simulation.velocities(), &velocities, 1e-9);
}

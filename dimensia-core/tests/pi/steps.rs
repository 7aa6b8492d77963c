//! The intermediate matrices, and the other choices of repeating variables.

use dimensia_core::pi::Problem;

use crate::support::*;

#[test]
fn each_step_of_the_sphere_is_open() {
    let analysis = problem(SPHERE).repeat(["rho", "v", "d"]).analyse().unwrap();
    let matrix = analysis.dimensional_matrix();
    assert_eq!(matrix.row_labels(), ["L", "M", "T"]);
    assert_eq!(matrix.column_labels(), ["drag", "rho", "v", "d", "mu"]);
    assert_eq!(
        matrix.rows(),
        [[1, -3, 1, 1, -1], [1, 1, 0, 0, 1], [-2, 0, -1, 0, -1]].map(integers)
    );
    let reduced = analysis.reduced_matrix().unwrap();
    assert_eq!(reduced.row_labels(), ["rho", "v", "d"]);
    assert_eq!(reduced.rows(), [[1, 1, 0, 0, 1], [2, 0, 1, 0, 1], [2, 0, 0, 1, 1]].map(integers));
    let solution = analysis.solution_matrix().unwrap();
    assert_eq!(solution.row_labels(), ["drag", "mu"]);
    assert_eq!(solution.rows(), [[1, -1, -2, -2, 0], [0, -1, -1, -1, 1]].map(integers));
}

#[test]
fn without_repeating_the_pivots_are_leftmost() {
    let analysis = problem("p: Pressure, rho: Density, v: Velocity").analyse().unwrap();
    let expected = "     p  rho     v\np    1    0   1/2\nrho  0    1  -1/2";
    assert_eq!(analysis.reduced_matrix().unwrap().to_string(), expected);
}

#[test]
fn the_repeating_sets_are_exactly_those_accepted() {
    let pipe = problem(PIPE).find("dp");
    let names = ["dp", "l", "d", "rho", "mu", "v"];
    let mut accepted = Vec::new();
    for a in 0..6 {
        for b in a + 1..6 {
            for c in b + 1..6 {
                let set = vec![names[a], names[b], names[c]];
                accepted.extend(pipe.clone().repeat(&set).analyse().is_ok().then_some(set));
            }
        }
    }
    // Ten triples without `dp`, less the three that hold both lengths.
    assert_eq!(accepted.len(), 7);
    assert_eq!(pipe.analyse().unwrap().repeating_sets().collect::<Vec<_>>(), accepted);
}

#[test]
fn repeating_sets_are_lazy() {
    // Twenty of each of ten bases make 20^10 sets.
    let text: Vec<_> = (0..200).map(|i| format!("x{i}: B{}", i / 20)).collect();
    let analysis = Problem::new(variables(&text.join(","))).analyse().unwrap();
    assert_eq!(analysis.repeating_sets().nth(21).unwrap()[7..], ["x140", "x161", "x181"]);
}

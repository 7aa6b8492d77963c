//! Slips that rustc accepts. Each gets one finding, in the function that holds it.

use std::fs;
use std::ops::RangeInclusive;

use dimensia_build::Check;

use crate::copy;

#[test]
fn speed_for_height_in_the_closure_of_the_integrator() {
    assert_caught("src/flight.rs", "advance", "air_at(height)", "air_at(speed)");
}

#[test]
fn a_closure_that_does_not_return_the_state_over_time() {
    assert_caught("src/flight.rs", "advance", "Vector3::new(speed,", "Vector3::new(height,");
}

#[test]
fn metres_for_a_parameter_in_millimetres() {
    assert_caught("src/main.rs", "apply", r#"value_in("mm")"#, r#"value_in("m")"#);
}

#[test]
fn pounds_force_for_newtons() {
    assert_caught("src/main.rs", "apply", r#"value_in("N")"#, r#"value_in("lbf")"#);
}

#[test]
fn a_speed_printed_as_a_height() {
    assert_caught("src/main.rs", "print_peaks", "with_unit(apogee,", "with_unit(top_speed,");
}

#[test]
fn a_square_for_a_cube_in_the_process_noise() {
    assert_caught("src/kalman.rs", "process_covariance", "dt.powi(3)", "dt.powi(2)");
}

#[test]
fn a_missing_transpose() {
    assert_caught("src/kalman.rs", "predict", "transition.transpose()", "transition");
}

fn assert_caught(file: &str, function: &str, right: &str, wrong: &str) {
    let package = copy::of_this_package();
    let path = package.path().join(file);
    let source = fs::read_to_string(&path).unwrap();
    assert_eq!(source.matches(right).count(), 1, "`{right}` must be in {file} once");
    fs::write(&path, source.replace(right, wrong)).unwrap();

    let check = Check::from_path(package.path()).unwrap().offline();
    let findings = check.run().unwrap_err().to_string();
    println!("{findings}");
    let places: Vec<&str> =
        findings.lines().filter_map(|line| line.trim_start().strip_prefix("--> ")).collect();
    assert_eq!(places.len(), 1);
    let (_, line_and_column) = places[0].split_once(&format!("{file}:")).expect("the same file");
    let line: usize = line_and_column.split(':').next().unwrap().parse().unwrap();
    assert!(lines_of(function, &source).contains(&line), "line {line} is not in `{function}`");
}

/// From the function's first line to the brace that rustfmt has put below its start.
fn lines_of(function: &str, source: &str) -> RangeInclusive<usize> {
    let mut lines = source.lines().zip(1..);
    let (head, first) = lines.find(|(line, _)| line.contains(&format!("fn {function}("))).unwrap();
    let indent = &head[..head.len() - head.trim_start().len()];
    let (_, last) = lines.find(|(line, _)| line.strip_prefix(indent) == Some("}")).unwrap();
    first..=last
}

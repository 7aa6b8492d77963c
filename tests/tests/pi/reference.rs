//! The reference tables of textbook problems and named numbers.

use dimensia::pi::{Problem, Variable};
use dimensia::{Base, Dimension, Rational};
use dimensia_tests::reference;

fn fraction(text: &str) -> Rational {
    let text = text.trim_matches(['(', ')']);
    let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
    Rational::new(top.parse().unwrap(), bottom.parse().unwrap()).unwrap()
}

/// The length of the name, number or bracket that `text` begins with.
fn atom_length(text: &str) -> usize {
    let mut depth = 0;
    let is_end = |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0 && matches!(c, '*' | '/' | '^')
    };
    text.find(is_end).unwrap_or(text.len())
}

/// The names in a product such as `t*(eps/(m*sigma^2))^(1/2)`, with their exponents.
fn factors(mut text: &str) -> Vec<(&str, Rational)> {
    let mut found = Vec::new();
    while !text.is_empty() {
        let mut power = if text.starts_with('/') { -Rational::ONE } else { Rational::ONE };
        text = text.trim_start_matches(['*', '/']);
        let atom;
        (atom, text) = text.split_at(atom_length(text));
        if let Some(rest) = text.strip_prefix('^') {
            let exponent;
            (exponent, text) = rest.split_at(atom_length(rest));
            power = power.try_mul(fraction(exponent)).unwrap();
        }
        let inner = if atom.starts_with('(') {
            factors(&atom[1..atom.len() - 1])
        } else {
            vec![(atom, Rational::ONE)]
        };
        found.extend(inner.into_iter().map(|(name, own)| (name, own.try_mul(power).unwrap())));
    }
    found.retain(|(name, _)| *name != "1");
    found
}

fn dimension(text: &str) -> Dimension {
    factors(text).into_iter().fold(Dimension::ONE, |product, (symbol, power)| {
        let base = Base::SI.into_iter().find(|base| base.symbol() == symbol).unwrap();
        product.try_mul_pow(&base.into(), power).unwrap()
    })
}

#[test]
#[ignore = "needs the reference data"]
fn textbook_problems() {
    let table = reference::table("pi_problems.tsv");
    assert!(table.len() >= 17);
    for row in &table {
        let declarations = row["variables"].split(", ").map(|text| text.split_once(": ").unwrap());
        let variables: Vec<_> =
            declarations.map(|(name, d)| Variable::new(name, dimension(d))).collect();
        let mut problem = Problem::new(variables.clone());
        let analysis = problem.analyse().unwrap();
        assert_eq!(analysis.count().to_string(), row["count"], "{}", row["id"]);
        assert_eq!(analysis.unused().join(", "), row["unused"], "{}", row["id"]);

        let published: Vec<Vec<Rational>> = row["groups"]
            .split("; ")
            .map(|text| {
                let of = |v: &Variable| factors(text).iter().find(|f| f.0 == v.name()).map(|f| f.1);
                variables.iter().map(|v| of(v).unwrap_or_default()).collect()
            })
            .collect();
        if ["sphere_drag", "forced_convection", "pipe_rough", "reynolds"]
            .contains(&row["id"].as_str())
        {
            let ours: Vec<_> = analysis.groups().iter().map(|group| group.exponents()).collect();
            assert_eq!(ours, published, "{}", row["id"]);
        }
        // The spans agree: the published groups are a basis, and each of ours depends on them.
        for (i, group) in published.into_iter().enumerate() {
            problem = problem.group(&format!("published{i}"), group);
        }
        assert!(problem.analyse().unwrap().groups().iter().all(|group| group.name().is_some()));
        for group in analysis.groups() {
            let error =
                problem.clone().group("ours", group.exponents().to_vec()).analyse().unwrap_err();
            assert!(error.to_string().contains("not independent"), "{}: {error}", row["id"]);
        }
    }
}

fn dimension_of_role(role: &str) -> Dimension {
    dimension(match role {
        "acceleration" => "L/T^2",
        "area" => "L^2",
        "density" => "M/L^3",
        "diffusivity" | "kinematic_viscosity" => "L^2/T",
        "dynamic_viscosity" => "M/L/T",
        "electrical_conductivity" => "I^2*T^3/M/L^3",
        "expansivity" => "1/Theta",
        "force" => "M*L/T^2",
        "frequency" => "1/T",
        "heat_flux" => "M/T^3",
        "heat_transfer_coefficient" => "M/T^3/Theta",
        "length" => "L",
        "magnetic_flux_density" => "M/T^2/I",
        "mass_flux" => "M/L^2/T",
        "permeability" => "M*L/T^2/I^2",
        "power" => "M*L^2/T^3",
        "pressure" => "M/L/T^2",
        "specific_energy" => "L^2/T^2",
        "specific_heat" => "L^2/T^2/Theta",
        "surface_tension" => "M/T^2",
        "temperature" => "Theta",
        "thermal_conductivity" => "M*L/T^3/Theta",
        "time" => "T",
        "velocity" => "L/T",
        other => panic!("unknown role {other}"),
    })
}

#[test]
#[ignore = "needs the reference data"]
fn named_numbers_and_their_powers() {
    let table = reference::table("dimensionless_numbers.tsv");
    assert!(table.len() >= 50);
    for row in &table {
        let name = row["name"].split(" (").next().unwrap().to_lowercase();
        let parts: Vec<Vec<_>> =
            row["variables"].split(' ').map(|v| v.split(':').collect()).collect();
        let problem =
            Problem::new(parts.iter().map(|p| Variable::new(p[0], dimension_of_role(p[1]))));
        for power in [1, -1, 2].map(Rational::integer) {
            let exponents = parts.iter().map(|p| fraction(p[2]).try_mul(power).unwrap()).collect();
            let analysis = problem.clone().group("number", exponents).analyse().unwrap();
            let group = analysis.groups().iter().find(|group| group.name().is_some()).unwrap();
            let is_it = |known: &dimensia::pi::KnownNumber| {
                known.name().to_lowercase().contains(&name) && known.power() == power
            };
            assert!(
                group.known_numbers().iter().any(is_it),
                "{name}: {group} is {:?}",
                group.known_as()
            );
        }
    }
}

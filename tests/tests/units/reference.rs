//! The catalogue against the reference tables.

use dimensia::{Dimension, Unit, si};
use dimensia_tests::{assert_close, reference};

/// The spelling of a unit that the table describes.
fn spelling(description: &str) -> String {
    match description {
        "gallon" | "quart" | "pint" | "cup" | "gill" | "fluid_ounce" | "tablespoon"
        | "teaspoon" | "bushel" | "peck" => format!("{description}_US"),
        "gallon_per_minute" => "gpm_US".into(),
        "thermochemical_kilocalorie" => "kcal".into(),
        _ if description.parse::<Unit>().is_ok() => description.into(),
        _ => description.replace("_per_", " per ").replace("cubic_", "cubic "),
    }
}

#[test]
#[ignore = "reads the reference data"]
fn every_unit_agrees() {
    let rows = reference::table("units.tsv");
    assert_eq!(rows.len(), 239);
    for row in rows {
        let name = &row["name"];
        println!("{name}");
        let unit: Unit = spelling(name).parse().unwrap();
        let dimension: Dimension = row["dimension"].parse().unwrap();
        assert_eq!(unit.dimension(), &dimension);
        // The table gives rpm as an angular velocity.
        let coherent = match name.as_str() {
            "revolutions_per_minute" => "rad/s".parse().unwrap(),
            _ => Unit::si(&dimension),
        };
        let [factor, offset] =
            ["factor", "offset"].map(|column| row[column].parse::<f64>().unwrap());
        for x in [0.0, 1.0, 1000.0] {
            assert_close(unit.convert(x, &coherent).unwrap(), x * factor + offset, 1e-13);
        }
    }
}

#[test]
#[ignore = "reads the reference data"]
fn every_constant_agrees() {
    let rows = reference::table("codata2022.tsv");
    assert_eq!(rows.len(), si::constants().count());
    for row in rows {
        println!("{}", row["name"]);
        let constant = si::lookup(&row["name"]).unwrap();
        assert_eq!(constant.name, row["name"]);
        assert_eq!(constant.dimension, row["dimension"].parse().unwrap());
        assert_eq!(constant.uncertainty == 0.0, row["exact"] == "yes");
        let unit = if row["unit"].is_empty() { Unit::ONE } else { row["unit"].parse().unwrap() };
        for (number, column) in [(constant.value, "value"), (constant.uncertainty, "uncertainty")] {
            let published = Unit::si(&constant.dimension).convert(number, &unit).unwrap();
            assert_close(published, row[column].parse().unwrap(), 1e-13);
        }
    }
}

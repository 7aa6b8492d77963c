//! `#[quantities]`. The factors are the legal definitions: a pound is 0.45359237 kg, a foot 0.3048 m.

use std::f64::consts::{FRAC_PI_2, TAU};
use std::fmt::Debug;

use dimensia::physics;
use proptest::prelude::*;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{from_str, json};

physics! {
    #[quantities]
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    struct Crane {
        name: String,
        falls: u8,
        load: Mass,
        reach: Length in ft,
        marks: Vec<Length in cm>,
        gust: Option<Velocity in km/h>,
        pads: [[Force in kN; 2]; 2],
        chart: Vec<(Length, Option<Mass in t>, bool)>,
        hooks: Vec<(Hook, Length)>,
        pivot: Vector3<Length in mm>,
        inertia: Option<Matrix2x3<Mass>>,
        counterweight: Plain,
    }

    #[quantities]
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    struct Hook(Mass in lb);

    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    struct Plain { mass: Mass in t }
}

const CRANE: &str = r#"name = "K2"
falls = 4
load = "100 lb"
reach = "3.048 m"
marks = ["1 in", "2 m"]
pads = [["1 kN", "2000 N"], ["3 MN", "0 lbf"]]
chart = [["10 ft", "500 kg", true]]
hooks = [["0.45359237 kg", "5 ft 3 in"]]
pivot = ["1 m", "1 cm", "1 mm"]
inertia = [["1 kg", "2 kg", "3 kg"], ["4 kg", "5 kg", "6000 g"]]
counterweight = { mass = 2.5 }
"#;

#[test]
fn each_field_is_read_into_its_unit() {
    let expected = Crane {
        name: "K2".into(),
        falls: 4,
        load: 45.359237,
        reach: 10.0,
        marks: vec![2.54, 200.0],
        gust: None,
        pads: [[1.0, 2.0], [3000.0, 0.0]],
        chart: vec![(3.048, Some(0.5), true)],
        hooks: vec![(Hook(1.0), 1.6002)],
        pivot: [1000.0, 10.0, 1.0].into(),
        inertia: Some(nalgebra::Matrix2x3::new(1.0, 2.0, 3.0, 4.0, 5.0, 6.0)),
        counterweight: Plain { mass: 2.5 },
    };
    assert_eq!(toml::from_str::<Crane>(CRANE).unwrap(), expected);
}

#[test]
fn each_field_is_written_with_its_unit() {
    let crane: Crane = toml::from_str(&format!("gust = '10 m/s'\n{CRANE}")).unwrap();
    let expected = json!({
        "name": "K2", "falls": 4, "load": "45.359237 kg", "reach": "10 ft",
        "marks": ["2.54 cm", "200 cm"], "gust": "36 km/h",
        "pads": [["1 kN", "2 kN"], ["3000 kN", "0 kN"]],
        "chart": [["3.048 m", "0.5 t", true]], "hooks": [["1 lb", "1.6002 m"]],
        "pivot": ["1000 mm", "10 mm", "1 mm"],
        "inertia": [["1 kg", "2 kg", "3 kg"], ["4 kg", "5 kg", "6 kg"]],
        "counterweight": { "mass": 2.5 },
    });
    assert_eq!(serde_json::to_value(&crane).unwrap(), expected);
    for crane in [crane.clone(), Crane { gust: None, ..crane }] {
        assert_eq!(from_str::<Crane>(&serde_json::to_string(&crane).unwrap()).unwrap(), crane);
        assert_eq!(toml::from_str::<Crane>(&toml::to_string(&crane).unwrap()).unwrap(), crane);
    }
}

#[test]
fn an_error_has_the_key_the_line_and_the_cause() {
    for (right, wrong, words) in [
        ("100 lb", "100 lbf", ["line 3", "load: cannot convert `lbf` (Force) to `kg` (Mass)"]),
        (
            "\"3.048 m\"",
            "10",
            ["line 4", "reach: `10` has no unit; write it with one, as in \"10 ft\""],
        ),
        ("\"2 m\"", "2.5", ["line 5", "marks: `2.5` has no unit"]),
        ("2 m", "2", ["line 5", "marks: `2` has no unit"]),
        ("500 kg", "500 Kg", ["line 7", "chart: "]),
        ("\"100 lb\"", "true", ["line 3", "such as \"1.5 kg\" for `load`"]),
        ("100 lb", "1e999 kg", ["line 3", "out of the range"]),
        ("100 lb", "NaN kg", ["line 3", "does not start with a number"]),
    ] {
        let error = toml::from_str::<Crane>(&CRANE.replace(right, wrong)).unwrap_err().to_string();
        assert!(words.iter().all(|word| error.contains(word)), "{error}");
    }
    let error = from_str::<Crane>("{\n\"load\": \"3 s\",\n\"falls\": 1}").unwrap_err();
    assert!(error.line() == 2 && error.to_string().starts_with("load: cannot convert"), "{error}");
}

/// Declares a newtype for each quantity.
macro_rules! newtypes {
    ($($(#[$attribute:meta])* $name:ident($($quantity:tt)*);)*) => {
        physics! {
            dimension Coin;
            unit ducat: Coin;
            unit league = 3[mi];
            unit bar = 2[m];
            $(
                #[quantities] $(#[$attribute])*
                #[derive(Debug, PartialEq, Serialize, Deserialize)]
                struct $name($($quantity)*);
            )*
        }
    };
}

newtypes! {
    Reading(Temperature in degC);
    Absolute(Temperature);
    Rise(TemperatureDifference in degF);
    Step(TemperatureDifference);
    Heat(Energy / Temperature in kJ/degC);
    Tilt(Angle in deg);
    Phase(Angle);
    Ratio(Dimensionless);
    Share(Dimensionless in percent);
    Pitch(Frequency);
    Pulse(Frequency in 1/min);
    Spin(AngularVelocity);
    Shaft(AngularVelocity in rpm);
    Twist(Torque);
    Tick(Time in ms);
    March(Velocity in league/h);
    Rod(Length in bar);
    Purse(Coin);
    Wage(Coin / Time in ducat/h);
    #[system(Cgs)] Push(Force);
    #[system(Natural)] Lump(Mass);
}

#[track_caller]
fn reads<T: DeserializeOwned + Serialize + PartialEq + Debug>(text: &str, value: T, written: &str) {
    assert_eq!(serde_json::from_value::<T>(json!(text)).unwrap(), value);
    assert_eq!(serde_json::to_value(&value).unwrap(), written);
    assert_eq!(serde_json::from_value::<T>(json!(written)).unwrap(), value);
}

#[track_caller]
fn refuses<T: DeserializeOwned + Debug>(value: serde_json::Value, cause: &str) {
    let error = serde_json::from_value::<T>(value).unwrap_err().to_string();
    assert!(error.contains(cause), "{error}");
}

#[test]
fn the_field_says_whether_degrees_are_a_reading_or_a_difference() {
    reads("212 °F", Reading(100.0), "100 °C");
    reads("-40 degC", Absolute(233.15), "233.15 K");
    reads("5 °C", Rise(9.0), "9 Δ°F");
    reads("9 °F", Step(5.0), "5 K");
    reads("4184 J/K", Heat(4.184), "4.184 kJ/°C");
    refuses::<Absolute>(json!("5 delta_degC"), "differences");
    refuses::<Reading>(json!("20 C"), "coulomb");
}

#[test]
fn an_angle_needs_its_unit_and_a_pure_number_does_not() {
    reads("0.25 rev", Tilt(90.0), "90°");
    reads("90°", Phase(FRAC_PI_2), "1.5707963267948966 rad");
    reads("500 ppm", Share(0.05), "0.05 %");
    refuses::<Phase>(json!(90), "has no unit");
    refuses::<Tilt>(json!("5 %"), "not a unit of angle");
    refuses::<Share>(json!(5), "has no unit");
    for text in ["0.85", "\"0.85\"", "\"85 %\""] {
        assert_eq!(from_str::<Ratio>(text).unwrap(), Ratio(0.85));
    }
    assert_eq!(from_str::<Ratio>("2").unwrap(), Ratio(2.0));
    assert_eq!(serde_json::to_string(&Ratio(0.85)).unwrap(), "0.85");
    refuses::<Ratio>(json!("2 m"), "cannot convert");
}

#[test]
fn cycles_and_radians_stay_apart() {
    reads("60 rpm", Pitch(1.0), "1 Hz");
    reads("60 rpm", Spin(TAU), "6.283185307179586 rad/s");
    reads("2 rev/s", Shaft(120.0), "120 rpm");
    reads("120 rpm", Pulse(120.0), "120 min⁻¹");
    reads("2 kN*m", Twist(2000.0), "2000 N·m");
    refuses::<Spin>(json!("50 Hz"), "2π");
    refuses::<Pulse>(json!("50 rad/s"), "2π");
    refuses::<Tick>(json!("5 m s"), "cannot convert");
}

#[test]
fn units_of_the_block_and_of_systems() {
    reads("6 mph", March(2.0), "2 league/h");
    reads("8 m", Rod(4.0), "4 bar");
    reads("7ducat", Purse(7.0), "7 ducat");
    reads("7 ducat / h", Wage(7.0), "7 ducat/h");
    reads("1 N", Push(1e5), "100000 g·cm/s²");
    refuses::<Wage>(json!("7 ducat/min"), "only a number of `ducat/h`");
    // CODATA 2022: 1 eV/c² is 1.782 661 921… × 10⁻³⁶ kg.
    let lump: Lump = from_str("\"1.782661921627898e-36 kg\"").unwrap();
    assert!((lump.0 - 1.0).abs() < 1e-14, "{lump:?}");
    assert!(serde_json::to_string(&lump).unwrap().ends_with("e-36 kg\""));
}

#[test]
fn infinity_is_stored_and_nan_is_refused() {
    reads("-inf ms", Tick(f64::NEG_INFINITY), "-inf ms");
    assert!(serde_json::to_string(&Tick(f64::NAN)).unwrap_err().to_string().contains("NaN ms"));
}

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn every_number_comes_back(number in any::<f64>().prop_filter("a number", |x| !x.is_nan())) {
        let all = (Reading(number), Rise(number), Tilt(number), March(number), Push(number));
        let text = serde_json::to_string(&all).unwrap();
        prop_assert_eq!(all, from_str(&text).unwrap());
    }
}

fn usual_gap() -> Option<f64> {
    Some(3.0)
}

fn doubled<'de, D: serde::Deserializer<'de>>(source: D) -> Result<f64, D::Error> {
    f64::deserialize(source).map(|number| 2.0 * number)
}

#[test]
fn serdes_own_attributes_keep_their_meaning() {
    physics! {
        #[quantities]
        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        #[serde(rename_all = "kebab-case")]
        struct Weld<'a> {
            label: &'a str,
            #[serde(rename = "I", alias = "amps")] current: Current,
            #[serde(default)] root_face: Length in mm,
            #[serde(default = "usual_gap")] gap: Option<Length in mm>,
            #[serde(skip_serializing_if = "Option::is_none")] pause: Option<Time>,
            #[serde(skip)] elapsed: Time,
            #[serde(deserialize_with = "doubled")] legs: Length,
            #[serde(flatten)] torch: Torch,
        }

        #[quantities]
        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        #[serde(default)]
        struct Torch { feed: Option<Velocity in m/min>, r#in: Stickout }

        #[quantities]
        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        #[serde(transparent)]
        struct Stickout { length: Option<Length in mm> }
    }
    impl Default for Torch {
        fn default() -> Self {
            Self { feed: Some(8.0), r#in: Stickout { length: None } }
        }
    }
    let weld: Weld =
        from_str(r#"{"label": "a", "amps": "0.2 kA", "legs": 1, "in": "1 cm"}"#).unwrap();
    let expected = json!({
        "label": "a", "I": "200 A", "root-face": "0 mm", "gap": "3 mm", "legs": "2 m",
        "feed": "8 m/min", "in": "10 mm",
    });
    assert_eq!(serde_json::to_value(&weld).unwrap(), expected);
    for key in ["I", "root-face", "feed"] {
        let text = format!(r#"{{"label": "", "legs": 1, "{key}": "1 kg", "amps": "1 A"}}"#);
        let error = from_str::<Weld>(&text).unwrap_err().to_string();
        assert!(error.starts_with(&format!("{key}: cannot convert")), "{error}");
    }
}

#[dimensia::checked]
#[quantities]
#[derive(Serialize)]
struct Trace<'a> {
    depths: &'a [dimensia::dim![Length in km]],
}

#[dimensia::checked]
mod dive {
    #[cfg_attr(test, derive(serde::Deserialize), quantities)]
    pub struct Plan {
        pub depth: Length,
        #[cfg(not(test))]
        pub absent: Mass,
        pub stop: Option<dimensia::dim![Time in min]>,
    }
}

#[test]
fn it_works_under_checked() {
    let plan: dive::Plan = toml::from_str("depth = '100 ft'\nstop = '90 s'").unwrap();
    assert_eq!((plan.depth, plan.stop), (30.48, Some(1.5)));
    let trace = serde_json::to_value(Trace { depths: &[0.5] }).unwrap();
    assert_eq!(trace, json!({ "depths": ["0.5 km"] }));
}

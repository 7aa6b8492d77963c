//! `#[with_unit]`.

dimensia::physics! {
    unit league = 3[mi];

    #[with_unit]
    const FROST: Temperature in degF = 0[degC];

    #[with_unit] #[generic]
    fn pressure(f: Force, a: Area) -> Pressure { f / a }

    #[with_unit]
    fn extent<const N: usize>(steps: [Length; N]) -> (Length in league, usize, [Length in km; N]) {
        (steps.iter().sum(), N, steps)
    }

    #[with_unit]
    struct Lap { path: Length in km, splits: Vec<Time in min>, slope: Option<Angle in deg>, grip: f64 }

    #[with_unit]
    struct Dose(Mass in mg);

    impl Lap {
        #[with_unit]
        fn pace(&self) -> Velocity in km/h { self.path / self.splits.iter().sum() }

        #[with_unit]
        fn all(&self) -> &[Time in min] { &self.splits }
    }
}

#[dimensia::checked]
#[with_unit]
fn weight(m: Mass) -> dimensia::dim![Force in kgf] {
    m * si::g_0
}

#[test]
fn results_and_constants_print_with_their_units() {
    assert_eq!(format!("{FROST_WITH_UNIT:.0}"), "32 °F");
    assert_eq!(format!("{:e}", pressure_with_unit(300.0, 0.2)), "1.5e3 Pa");
    assert_eq!(format!("{:>9.1}|", weight_with_unit(2.0)), "  2.0 kgf|");
    assert_eq!(pressure_with_unit(1.0, 0.0).to_string(), "inf Pa");
    // A mile is 1609.344 m.
    let extent = extent_with_unit([4000.0, 828.032]);
    assert_eq!(format!("{extent:.2?}"), "(1.00 league, 2, [4.00 km, 0.83 km])");
}

#[test]
fn fields_and_methods_print_with_their_units() {
    let lap = Lap { path: 3.0, splits: vec![4.0, 6.0], slope: Some(2.0), grip: 0.7 };
    assert_eq!(lap.path_with_unit().to_string(), "3 km");
    assert_eq!(format!("{:.0}", lap.pace_with_unit()), "18 km/h");
    assert_eq!(format!("{:?}", lap.splits_with_unit()), "[4 min, 6 min]");
    assert_eq!(format!("{:?}", lap.all_with_unit()), "[4 min, 6 min]");
    assert_eq!(lap.slope_with_unit().unwrap().to_string(), "2°");
    assert_eq!(lap.grip_with_unit().to_string(), "0.7");
    assert_eq!(Dose(5.0).with_unit().to_string(), "5 mg");
}

#[test]
fn it_becomes_a_quantity() {
    let pressure = pressure_with_unit(300.0, 0.2);
    assert_eq!((pressure.value(), pressure.unit()), (1500.0, "Pa"));
    assert_eq!(pressure.to_quantity().unwrap().simplified().to_string(), "1.5 kPa");
    let miles = extent_with_unit([4828.032]).0.to_quantity().unwrap().value_in("mi").unwrap();
    assert!((miles - 3.0).abs() < 1e-14);
    assert!(pressure_with_unit(0.0, 0.0).to_quantity().is_err());
}

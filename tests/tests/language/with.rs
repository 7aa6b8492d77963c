use dimensia::physics;

use crate::close;

physics! { fn kinetic(m: Mass, v: Velocity) -> Energy { m * v^2 / 2 } }

struct Car {
    speed: f64,
}

#[test]
fn a_formula_captures_names_or_is_given_values() {
    let (m, car, masses) = (1000.0, Car { speed: 72.0 }, vec![1.0, 2.0]);
    let e =
        physics!(with (m: Mass, v: Velocity in km/h = car.speed) -> Energy in kJ { m * v^2 / 2 });
    close(e, 200.0);
    assert_eq!(physics!(with (masses: &[Mass in t]) -> Mass { masses.iter().sum() }) + 1.0, 3001.0);
    let (a, b) = (1.0, 4.0);
    assert_eq!(physics!(with (a: Length = b, b: Time = a) { a / b }), 4.0);
    assert_eq!(masses.len(), 2);
}

#[test]
fn a_formula_imports_and_returns_from_itself_alone() {
    fn energy(v: f64) -> f64 {
        let e = physics! {
            use crate::with::kinetic;
            with (v: Velocity in km/s) -> Energy in MJ { if v < 0 { return 0; } kinetic(2[kg], v) }
        };
        e + 1.0
    }
    fn tail(x: f64) -> f64 {
        physics!(use self::kinetic; with (x: Velocity) -> Energy { kinetic(2[kg], x) })
    }
    assert_eq!((energy(-1.0), energy(2.0), tail(3.0)), (1.0, 5.0, 9.0));
}

#[test]
fn a_formula_takes_references_and_whole_literals() {
    let metres: f64 =
        [1.0, 2.0].iter().map(|x| physics!(with (x: Length in km) -> Length { x })).sum();
    let energy =
        physics!(with use self::kinetic; (m: Mass = 2, v: Velocity = -3) { kinetic(m, v) });
    assert_eq!((metres, energy), (3000.0, 9.0));
}

use dimensia::physics;

use crate::close;

#[test]
fn a_scan_keeps_its_state_and_its_items_in_units_of_their_own() {
    physics! {
        fn powers(work: &[Energy in kJ], step: Time in min) -> Vec<Power in W> {
            let running = work.iter().scan(500[J], |total, part| {
                *total += part;
                Some(*total / step)
            });
            running.collect()
        }
    }
    let found = powers(&[1.0, 4.5], 0.5);
    close(found[0], 50.0);
    close(found[1], 200.0);
}

#[test]
fn a_scan_ends_at_none() {
    physics! {
        fn marks(legs: &[Length in m], range: Length in km) -> Vec<Length in cm> {
            legs.iter().scan(0.0, |at, leg| { *at += leg; if *at > range { None } else { Some(*at) } }).collect()
        }
    }
    assert_eq!(marks(&[400.0, 500.0, 200.0, 1.0], 1.0), [40_000.0, 90_000.0]);
}

#[test]
fn a_scan_may_start_on_a_temperature_scale() {
    physics! {
        fn warmed(start: Temperature in degC, rises: &[TemperatureDifference in delta_degF]) -> Vec<Temperature in K> {
            rises.iter().scan(start, |t, rise| { *t += rise; Some(*t) }).collect()
        }
    }
    let found = warmed(20.0, &[9.0, 18.0]);
    close(found[0], 298.15);
    close(found[1], 308.15);
}

#[test]
fn a_derivative_may_stand_beside_a_scan_that_does_not_depend_on_its_variable() {
    physics! {
        fn rate(legs: &[Length in km], t: Time) -> Acceleration {
            let way = legs.iter().scan(0.0, |at, leg| { *at += leg; Some(*at) }).last().unwrap_or(0.0);
            diff(way / t, t)
        }
    }
    close(rate(&[1.0, 3.0], 2.0), -1000.0);
}

use dimensia::physics;

use crate::close;

#[test]
fn loops_and_mutation() {
    physics! {
        fn fall(height: Length in ft, dt: Time in ms) -> (Time, usize) {
            let (mut y, mut v, mut t) = (height, 0.0, 0.0);
            let mut steps = 0;
            while y > 0 {
                v -= 10[m/s^2] * dt;
                y += v * dt;
                t += dt;
                steps += 1;
            }
            (t, steps)
        }
        fn heron(area: Area in cm^2) -> Length in mm {
            let mut side = 1[m];
            loop {
                let next = (side + area / side) / 2;
                if abs(next - side) < 1e-12[m] { break next; }
                side = next;
            }
        }
        fn first_above(xs: &[Length in km], limit: Length) -> Length {
            'rows: for i in 0..xs.len() {
                for _ in 0..2 {
                    if xs[i] < 0 { continue 'rows; }
                }
                if xs[i] > limit { return xs[i]; }
            }
            -f64::INFINITY
        }
    }
    let (t, steps) = fall(5.0 / 0.3048, 1.0);
    assert_eq!(steps, 1000);
    close(t, 1.0);
    close(heron(16.0), 40.0);
    assert_eq!(
        (first_above(&[-9.0, 1.0, 2.0], 1500.0), first_above(&[], 0.0)),
        (2000.0, f64::NEG_INFINITY)
    );
}

#[test]
fn literals_are_integers_only_where_they_must_be() {
    physics! {
        fn middle(xs: &[Length]) -> Length { let half = 7 / 2; xs[half] * (7 / 2) }
        fn count(xs: &[Length]) -> (1, usize, i32) {
            let mut found = 0;
            for x in xs { if *x > 0 { found += 1; } }
            (found / 2, (xs.len() / 2).max(1).pow(2).saturating_sub(1), (xs[0] / 1[cm]).round() as i32)
        }
    }
    assert_eq!(middle(&[0.0, 1.0, 2.0, 4.0]), 14.0);
    assert_eq!(count(&[1.5, 1.0, 2.0, -4.0]), (1.5, 3, 150));
}

#[test]
fn options_matches_and_closures() {
    physics! {
        fn root(a: Area in cm^2) -> Option<Length> { if a < 0 { None } else { Some(sqrt(a)) } }
        fn pick(which: usize, a: Area) -> Length in mm {
            match which {
                0 => 1[inch],
                1 | 2 if a > 0 => root(a).unwrap_or(0),
                _ => if let Some(side) = root(-a) { side } else { 2[mm] },
            }
        }
        fn midpoint(k: Stiffness in kN/m, x: Length in cm) -> Force {
            let force = |x| -k * x;
            let late;
            late = force(2[m]);
            let (mut a, mut b) = (force(x), late);
            (a, b) = (b, a);
            std::mem::swap(&mut a, &mut b);
            a + 2 * b
        }
    }
    assert_eq!((root(-1.0), root(4.0)), (None, Some(0.02)));
    assert_eq!(
        [pick(0, 1.0), pick(1, 4.0), pick(2, -9.0), pick(3, 1.0)],
        [25.4, 2000.0, 3000.0, 2.0]
    );
    close(midpoint(2.0, 50.0), -9000.0);
}

#[test]
fn unchecked_code_sees_declared_units_and_otherwise_the_systems() {
    fn table(kilometres: f64, metres: f64) -> f64 {
        1000.0 * kilometres - metres
    }
    physics! {
        fn gap(x: Length in km) -> Length in m {
            let y = x / 2;
            let Z: Length in mm = x;
            let text = unchecked!(usize, format!("{Z}").len());
            unchecked!(Length in cm, table(x, y)) + text as f64 * 1[m]
        }
    }
    close(gap(2.0), 10.0 + "2000000".len() as f64);
}

#[test]
#[should_panic(expected = "assertion failed: x < 1[km]")]
fn an_assertion_shows_the_condition_as_written() {
    physics! { fn short(x: Length) { assert!(x > 0, "{x} is negative"); assert!(x < 1[km]); } }
    short(999.0);
    short(1001.0);
}

#[test]
fn a_branch_at_the_start_of_a_formula_is_its_first_operand() {
    physics! {
        fn gap(a: Length, b: Length) -> Length { if a > b { a } else { b } - min(a, b) }
        fn twice(a: Length, which: bool) -> Length { match which { true => a, false => 0 } * 2 }
        fn write(a: &mut Length, which: bool) { if which { *a *= 2 } else { *a *= 3 } *a += 1[m]; }
    }
    let mut a = 1.0;
    write(&mut a, false);
    assert_eq!((gap(2.0, 5.0), twice(2.0, true), a), (3.0, 4.0, 4.0));
}

#[test]
fn everyday_idioms() {
    const N: usize = 3;
    physics! {
        #[derive(Default)]
        struct Probe { name: String, depth: Length in km }
        fn probe(name: String) -> Probe { Probe { name, depth: 500[m] + Probe::default().depth } }
        fn drain(xs: &mut Vec<Length in km>) -> Length {
            let Some(&(mut total)) = xs.first() else { return 0; };
            while let Some(x) = xs.pop() { total += x; }
            total
        }
        fn range(xs: &[Length in km]) -> Length {
            let mut least = f64::MAX;
            for &x in xs { if x < least { least = x; } }
            xs.iter().copied().fold(f64::MIN, f64::max) - least
        }
        fn ladder(step: Length in cm, rungs: u32) -> [Length; N] { std::array::from_fn(|i| i as f64 * step * f64::from(rungs)) }
        fn mean(xs: [Length; N]) -> Length { (0..N).map(|i| xs[(i + 1) % N]).sum() / N as f64 }
    }
    let probe = probe("a".into());
    assert_eq!((probe.name.as_str(), probe.depth), ("a", 0.5));
    assert_eq!(
        (drain(&mut vec![1.0, 2.0]), drain(&mut Vec::new()), range(&[2.0, 5.0, 3.0])),
        (4000.0, 0.0, 3000.0)
    );
    assert_eq!((ladder(50.0, 2), mean([1.0, 2.0, 6.0])), ([0.0, 1.0, 2.0], 3.0));
}

use dimensia::physics;

use crate::close;

physics! {
    fn lerp<D>(a: D, b: D, t: 1) -> D { a + (b - a) * t }
    fn root<D>(x: D) -> D^(1/2) { sqrt(x) }
    fn slope<X, Y>(rise: Y, run: X) -> Y / X { rise / run }
    fn mean<D>(xs: &[D]) -> D { xs.iter().sum::<f64>() / xs.len() as f64 }
    fn rate<D>(x: D, t: Time) -> _ { x / t }
    fn peek<D>(x: D) -> 1 { unchecked!(1, x) }

    fn uses(a: Length in ft, b: Length in inch, t: Time in min) -> (Length in inch, Length, Velocity, Velocity, 1) {
        (lerp(a, b, 1/2), root(a * b), slope(a, t), rate(b, t), peek(a))
    }
    fn lukewarm(cold: Temperature in degC, all: &[Temperature in degF]) -> Temperature in degC { lerp(cold, mean(all), 0.5) }
}

#[test]
fn generic_functions_work_in_any_unit() {
    let (between, side, first, second, metres) = uses(1.0, 48.0, 2.0);
    close(between, 30.0);
    close(side, 0.6096);
    close(first, 0.3048 / 120.0);
    close(second, 1.2192 / 120.0);
    close(metres, 0.3048);
    close(lukewarm(0.0, &[202.0, 222.0]), 50.0);
}

#[test]
fn holes_are_solved_over_the_rationals() {
    physics! {
        fn first(x: Length) -> Energy { later(3[N/m], x) }
        fn later(k: _, x: Length) -> Energy { k * x^2 / 2 }
        // a^2 b is a length and a / b a time, which no one equation settles.
        fn system(a: _, b: _, l: Length, t: Time) -> _ { (a^2 * b + l) * (a / b + t) / a^3 }
        fn pure(l: Length) -> 1 { system(1[m^(1/3) * s^(1/3)], 1[m^(1/3) / s^(2/3)], l, 1[s]) }
        fn even(n: usize, x: Length) -> _ { if n == 0 { x } else { odd(n - 1, x) } }
        fn odd(n: usize, x: _) -> _ { 2 * even(n, x) }
        fn per_mole(e: _ in kJ/mol) -> MolarEnergy { e }
    }
    assert_eq!((first(2.0), pure(2.0), even(3, 1.0), per_mole(2.0)), (6.0, 6.0, 8.0, 2000.0));
}

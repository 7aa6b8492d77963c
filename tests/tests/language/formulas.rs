use std::f64::consts::PI;
use std::hint::black_box;

use dimensia::physics;

use crate::close;

#[test]
fn powers_bind_as_in_mathematics() {
    physics! {
        fn negated_square(x: Length) -> Area { -x^2 }
        fn tower() -> 1 { 2^3^2 }
        fn half() -> f64 { 1/2 }
        fn inverse(t: Time) -> Time^-1 { t^-1 }
        fn root(x: Length) -> Length^(1/2) { x^(1/2) }
        fn there_and_back(x: Length) -> Length { (x^1.4)^(1/1.4) }
        const GAMMA: Dimensionless = 1.4;
        fn adiabat(v: Volume) -> Volume^(5/7) { v^(1/GAMMA) }
        fn any_exponent(x: 1, y: 1, n: i32) -> 1 { x^y + x^n + 2^(x * y) }
        fn methods(x: Length) -> Length^1.5 { x.powi(3).sqrt() + x.powf(1.5) + (x^4.5).cbrt() + powi(x, 2) / sqrt(x) }
    }
    assert_eq!(
        (negated_square(3.0), tower(), half(), inverse(4.0), root(9.0)),
        (-9.0, 512.0, 0.5, 0.25, 3.0)
    );
    close(there_and_back(2.5), 2.5);
    close(adiabat(128.0), 32.0);
    close(any_exponent(2.0, 3.0, -1), 8.0 + 0.5 + 64.0);
    close(methods(4.0), 32.0);
}

#[test]
fn the_expansion_is_the_hand_written_arithmetic() {
    physics! {
        fn kinetic(m: Mass, v: Velocity) -> Energy { 1/2 * m * v^2 }
        fn pair(r: Length, sigma: Length, epsilon: Energy) -> Energy {
            let x = sigma / r;
            4 * epsilon * (x^12 - x^6)
        }
        fn fall(m: Mass, h: Length) -> Energy { m * 9.81[m/s^2] * h }
        fn damped(a: Length, t: Time, tau: Time, w: AngularVelocity) -> Length {
            a * exp(-t / tau) * cos(w * t + PI / 3) + a * (0.1 + 0.2) / (t / tau)^3 + a * (t / tau)^-5
        }
    }
    for i in 1..500 {
        let [a, b, c] = black_box([0.37, 1.13, 2.9].map(|x| x + f64::from(i) * 0.013 * x * x));
        assert_eq!(kinetic(a, b), 0.5 * a * (b * b));
        assert_eq!(pair(a, b, c), 4.0 * c * ((b / a).powi(12) - (b / a).powi(6)));
        assert_eq!(fall(a, b), a * 9.81 * b);
        let q = a / b;
        let by_hand = c * (-a / b).exp() * (c * a + PI / 3.0).cos()
            + c * (0.1 + 0.2) / (q * q * q)
            + c * q.powi(-5);
        assert_eq!(damped(c, a, b, c), by_hand);
    }
}

#[test]
fn every_maths_function_is_that_of_std() {
    macro_rules! each {
        ($($name:ident)*) => {$({
            physics! { fn both(x: 1) -> (1, 1) { ($name(x), x.$name()) } }
            let x: f64 = black_box(if stringify!($name) == "acosh" { 1.7 } else { 0.7 });
            assert_eq!(both(x), (x.$name(), x.$name()), stringify!($name));
        })*};
    }
    each!(sqrt cbrt abs recip signum exp exp2 exp_m1 ln ln_1p log2 log10 sin cos tan asin acos atan
        sinh cosh tanh asinh acosh atanh floor ceil round trunc fract to_degrees to_radians);
    physics! {
        fn pairs(a: Length, b: Length, t: Time) -> [Length; 7] {
            [min(a, b), a.max(b), clamp(a, 0, b), hypot(a, b), a % b, copysign(a, -t), (-a).rem_euclid(b)]
        }
        fn others(a: Length, b: Length, v: Velocity, t: Time) -> (Angle, Length, Length, bool) {
            (atan2(a, b), v.mul_add(t, a), max(a, b, v * t), a.is_finite() && !b.is_nan())
        }
    }
    assert_eq!(pairs(4.0, 3.0, 1.0), [3.0, 4.0, 3.0, 5.0, 1.0, -4.0, 2.0]);
    assert_eq!(others(1.0, 1.0, 2.0, 3.0), (PI / 4.0, 7.0, 6.0, true));
}

#[test]
fn zero_and_infinity_fit_any_dimension() {
    physics! {
        fn wall(x: Length in mm) -> Energy in eV { if x + 0 < 0 { f64::INFINITY } else if x > 1[m] { f64::NAN } else { 0 } }
    }
    assert_eq!((wall(-1.0), wall(999.0)), (f64::INFINITY, 0.0));
    assert!(wall(1001.0).is_nan());
}

#[test]
fn items_come_in_any_order_and_shadow_built_in_names() {
    physics! {
        fn bill(e: Energy in kWh, price: Price in EUR/MWh) -> Currency in cent { e * price + FEE }
        const FEE: Currency = 2 * HALF_FEE;
        const HALF_FEE: _ = 25[cent];
        unit cent = 0.01[EUR];
        dimension Price = Currency / Energy;
        unit EUR: Currency;
        dimension Currency;
        dimension Power = Length;
        fn exp(x: Power) -> Length { 2 * x }
        fn doubled(x: Length) -> Length { exp(x) }
    }
    close(bill(10.0, 200.0), 250.0);
    assert_eq!((FEE, doubled(1.5)), (0.5, 3.0));
}

#[test]
fn constants_are_worked_out_at_compile_time() {
    physics! {
        const G: Acceleration = 9.81[m/s^2];
        const PERIOD: Time = period(1[m]);
        const DIAGONAL: Length in cm = sqrt(2) * 1[m];
        const DOWN: [Acceleration in cm/s^2; 3] = [0, 0, -G];
        const STEPS: usize = 7 / 2;
        fn period(l: Length) -> Time { TAU * sqrt(l / G) }
        const fn weight(m: Mass) -> Force { m * G }
        const fn factorial(n: u32) -> 1 { if n == 0 { 1 } else { n as f64 * factorial(n - 1) } }
        fn attraction(G: L^3 / M / T^2, M: Mass, R: Length) -> Acceleration { G * M / R^2 }
    }
    const WEIGHT: f64 = weight(2.0);
    assert_eq!((WEIGHT, STEPS, const { factorial(5) }), (2.0 * 9.81, 3, 120.0));
    close(PERIOD, 2.0 * PI / 9.81f64.sqrt());
    close(DIAGONAL, 100.0 * 2f64.sqrt());
    assert_eq!((DOWN, attraction(2.0, 8.0, 2.0)), ([0.0, 0.0, -981.0], 4.0));
}

#[test]
fn laws_are_checked_and_compute_nothing() {
    physics! {
        law newton(f: Force, m: Mass, v: Velocity, t: Time, x: Length, w: Energy) {
            f == m * diff(v, t);
            f == m * diff(x, t, 2);
            w == integral(f, x);
            v <= si::c
        }
        fn newton_weight(m: Mass) -> Force { m * si::g_0 }
    }
    assert_eq!(newton_weight(1.0), 9.80665);
}

#[test]
fn conditional_items_are_checked_only_when_enabled() {
    physics! {
        #[cfg(test)]
        const SIZE: Length = 2[m];
        #[cfg(not(test))]
        const SIZE: Time = 3[s];
        #[cfg(any())]
        fn wrong(x: Length) -> Time { x }
        #[cfg_attr(test, system(Cgs), inline)]
        fn size() -> Length { SIZE }
    }
    assert_eq!(size(), 200.0);
}

#[test]
fn fragments_of_a_macro_keep_their_grouping() {
    macro_rules! scaled {
        ($visibility:vis $name:ident($x:ident: $ty:ty) = $value:expr, $factor:literal) => {
            physics! { $visibility fn $name($x: $ty) -> _ { $factor * $value^2 } }
        };
    }
    scaled!(pub(crate) area(x: Length) = x + 1[m], -2.0);
    assert_eq!(area(2.0), -18.0);
}

#[test]
fn a_long_sum_is_within_limits() {
    macro_rules! sum {
        ([] $x:ident $($term:tt)*) => { physics! { fn total($x: Length) -> Length { 0 $($term)* } } };
        ([$_:tt $($more:tt)*] $x:ident $($term:tt)*) => { sum!([$($more)*] $x $($term)* $($term)* $($term)* $($term)* $($term)* $($term)* $($term)* $($term)* $($term)* $($term)*); };
    }
    sum!([. . . .] x + x);
    assert_eq!(total(0.5), 5000.0);
}

#[test]
fn a_macros_own_locals_do_not_capture_its_callers_names() {
    macro_rules! padded {
        ($x:ident) => {
            physics! { fn padded($x: Length) -> Length { let t = 2[m]; $x + t } }
        };
    }
    padded!(t);
    assert_eq!(padded(1.0), 3.0);
}

#[test]
fn the_scale_of_a_temperature_is_an_absolute_size() {
    physics! { pi bath(t: Temperature in degC, room: Temperature in degC) { find t; } }
    assert_eq!(bath::scale(20.0), 293.15);
}

#[test]
fn a_batch_takes_counts_and_flags_as_they_are() {
    physics! {
        law level(e: Energy, f: Frequency) { e == si::h * f }
        #[batch]
        fn level(n: u32, ground: Energy in eV, bound: bool) -> Energy in eV { if bound { -ground / (n as f64)^2 } else { 0 } }
    }
    let (mut out, ground) = ([0.0; 2], [13.6, 54.4]);
    level_batch(&mut out, 2, &ground[..], true).unwrap();
    assert_eq!(out, [-3.4, -13.6]);
}

#[test]
fn a_constant_min_or_max_looks_at_every_argument() {
    physics! {
        unit span = min(4[m], 3[m], 2[m]);
        fn in_metres(side: Length in span) -> Length { side }
    }
    assert_eq!(in_metres(3.0), 6.0);
}

//! Programs that once gave a wrong number, panicked, or were refused.

use dimensia::physics;

use crate::close;

#[test]
fn a_slope_is_zero_where_its_variable_is_cut_off() {
    physics! {
        fn root(x: Area) -> 1 / Length { diff(sqrt(max(x, 0)), x) }
        fn hertz(overlap: Length) -> Length^(-1/2) { diff(max(overlap, 0)^1.5, overlap, 2) }
        fn angle(c: 1) -> 1 { diff(acos(clamp(c, -1, 1)), c) }
        fn gated(x: Length) -> 1 { diff(sqrt(x * if x > 0 { x } else { 0 }), x) }
    }
    assert_eq!([root(-1.0), hertz(-1.0), angle(1.5), gated(-1.0)], [0.0; 4]);
    assert_eq!([root(4.0), hertz(4.0), angle(0.0), gated(2.0)], [0.25, 0.375, -1.0, 1.0]);
}

#[test]
fn a_power_of_a_norm_has_a_slope_at_the_origin() {
    physics! {
        fn bowl(r: [Length; 2]) -> [Length; 2] { grad(norm(r)^2, r) }
        fn cone(x: Length, y: Length) -> Area { diff(hypot(x, y)^3, x) }
        fn curvature(x: Length) -> 1 { let d = norm([x, 0]); diff(d * d, x, 2) }
    }
    assert_eq!([bowl([0.0, 0.0]), bowl([3.0, 4.0])], [[0.0, 0.0], [6.0, 8.0]]);
    assert_eq!([cone(0.0, 0.0), cone(3.0, 4.0), curvature(0.0)], [0.0, 45.0, 2.0]);
}

#[test]
fn a_guarded_index_is_not_read_when_its_guard_fails() {
    physics! {
        fn branch(x: 1, ys: &[1], i: usize) -> 1 { diff((if i > 0 { x * ys[i - 1] } else { x })^2, x) }
        fn either(x: 1, ys: &[1], i: usize) -> 1 { diff((if i == 0 || ys[i - 1] < x { x } else { 2 * x })^2, x) }
        #[generic]
        fn lanes(x: 1, ys: &[1], i: usize) -> 1 { if x > 0 && i > 0 { ys[i - 1] } else { x } }
    }
    assert_eq!([0, 1].map(|i| branch(1.0, &[3.0], i)), [2.0, 18.0]);
    assert_eq!([0, 1].map(|i| either(1.0, &[3.0], i)), [2.0, 8.0]);
    assert_eq!([0, 1].map(|i| lanes(1.0f32, &[3.0], i)), [1.0, 3.0]);
}

#[test]
fn derivatives_beside_slices_follow_arrays_and_constant_loops() {
    physics! {
        fn looped(x: 1, ys: &[1]) -> 1 { diff({ let mut s = 0.0; for i in 0..2 { s += ys[i] * x^2; } s }, x) }
        fn chained(x: 1, c: [1; 2], ys: &[1]) -> 1 { diff(c.iter().rev().map(|c| c * x^2).sum() * ys[0], x) }
        fn edited(x: 1, c: [1; 2], ys: &[1]) -> 1 { diff({ let mut v = c; v[0] *= x; v += c; dot(v, v) * ys[0] }, x) }
        fn mixed(x: 1, ys: &[1]) -> 1 { diff([x, ys[0], -ys[0] * 2].iter().map(|&v| v * x).sum(), x) }
        fn folded(x: 1, c: [1; 2], ys: &[1]) -> 1 { diff(c.iter().fold(norm(c), |p, c| p * c * x) * ys[0], x) }
        fn deferred(x: 1) -> 1 { let u; if x > 0 { u = x^2; } else { u = x; } diff(u * x, x) }
    }
    assert_eq!(mixed(1.0, &[5.0]), -3.0);
    assert_eq!(folded(1.0, [3.0, 4.0], &[1.0]), 120.0);
    assert_eq!([looped(1.0, &[2.0, 3.0]), chained(1.0, [2.0, 3.0], &[7.0])], [10.0, 70.0]);
    assert_eq!(
        [edited(1.0, [2.0, 3.0], &[1.0]), deferred(2.0), deferred(-2.0)],
        [16.0, 12.0, -4.0]
    );
}

#[test]
fn an_unchecked_value_is_computed_once_in_a_derivative() {
    use std::sync::atomic::{AtomicU8, Ordering};
    static CALLS: AtomicU8 = AtomicU8::new(1);
    fn next() -> f64 {
        f64::from(CALLS.fetch_add(1, Ordering::Relaxed) + 1)
    }
    physics! {
        fn slope(x: 1) -> 1 { diff({ let y = unchecked!(1, next()); x * y * y }, x) }
    }
    assert_eq!(slope(1.0), 4.0);
}

#[test]
fn ordinary_rust_calls_a_closure_in_its_declared_units() {
    physics! {
        fn declared(x: Length in km) -> Length { let g = |y: Length in cm| y + x; unchecked!(Length, g(100.0)) }
        fn inferred(x: Length in km) -> Length { let g = |y| y + x; unchecked!(Length, g(1.0)) + g(x) }
    }
    close(declared(1.0), 1001.0);
    close(inferred(1.0), 3001.0);
}

#[test]
fn a_small_difference_is_not_kept_on_a_temperature_scale() {
    physics! {
        fn step(mut t: Temperature in degC, fine: bool) -> Temperature in degC { t += if fine { 1[nK] } else { 2[K] }; t }
        fn gap(a: Temperature in degC, b: Temperature in degC) -> TemperatureDifference { let mut d = a; d -= b; d *= 1e-12; d }
    }
    close(step(0.0, true), 1e-9);
    close(gap(2.0, 1.0), 1e-12);
}

#[test]
fn places_in_different_units_swap() {
    physics! {
        fn swapped(mut a: Length in km, mut b: Length) -> (Length, Length) { std::mem::swap(&mut a, &mut b); (a, b) }
    }
    assert_eq!(swapped(1.0, 2.0), (2.0, 1000.0));
}

#[test]
fn a_result_borrows_in_the_unit_of_its_argument() {
    physics! {
        fn tail(x: &[Length]) -> &[Length] { &x[1..] }
        fn head(x: &mut [Length]) -> &mut Length { &mut x[0] }
        fn both(x: &mut [Length in km]) -> Length { *head(x) += 500[m]; tail(x)[0] }
    }
    let mut x = [1.0, 2.0];
    assert_eq!((both(&mut x), x), (2000.0, [1.5, 2.0]));
}

#[test]
fn a_product_with_one_is_a_copy() {
    physics! {
        fn kept(x: Length) -> Length { let r = &mut (x * 1); *r = 0; x + *r }
    }
    assert_eq!(kept(1.0), 1.0);
}

#[test]
fn a_zero_in_a_tuple_takes_the_unit_of_its_alternative() {
    physics! {
        fn first(x: Length in km, skip: bool) -> Length { (if skip { None } else { Some((0.0, x)) }).unwrap_or((x, x)).0 }
    }
    assert_eq!([first(1.0, true), first(1.0, false)], [1000.0, 0.0]);
}

#[test]
fn a_generic_function_changes_a_struct_of_its_own() {
    physics! {
        struct Tank { level: Length in cm }
        #[generic]
        fn filled(x: Length) -> Length { let mut tank = Tank { level: x }; tank.level *= 2; tank.level += x; tank.level }
    }
    assert_eq!(filled(1.0f32), 3.0);
}

#[test]
fn a_generic_function_reads_an_array_in_a_struct() {
    physics! {
        struct Table { heights: [Length in km; 2] }
        #[generic]
        fn above(table: &Table, i: usize, x: Length) -> Length { table.heights[i] + x }
    }
    assert_eq!(above(&Table { heights: [1.0, 2.0] }, 1, 5.0f32), 2005.0);
}

#[test]
fn fast_keeps_large_integers_exact() {
    physics! {
        #[fast]
        fn jitter(x: Length, seed: u64) -> Length { x * ((seed * 6364136223 + 1) % 1000) as f64 }
    }
    assert_eq!(jitter(1.0, 123_456_789), ((123_456_789_u64 * 6_364_136_223 + 1) % 1000) as f64);
}

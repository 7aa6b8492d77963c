use dimensia::physics;

use crate::close;

physics! {
    fn advance(x: &mut [Length], v: &[Velocity], dt: Time) {
        for (x, v) in x.iter_mut().zip(v) { *x += v * dt; }
    }
    fn total(xs: &[Length]) -> Length { xs.iter().sum() }
}

#[test]
fn slices_convert_on_each_read_and_write() {
    physics! {
        fn step(x: &mut [Length in nm], v: &[Velocity], dt: Time in ps) {
            for i in 0..x.len() { x[i] += v[i] * dt; }
        }
        fn shift(x: &mut [Length], by: Length) { for x in x { *x = *x + by; } }
        fn longest(x: &[Length]) -> Length { x.iter().copied().fold(0.0, f64::max) }
        fn both(x: &mut [Length in nm]) -> Length in um { shift(x, 1[um]); longest(x) }
        fn copy(to: &mut [Length in cm], from: &[Length in mm]) { to.copy_from_slice(from); }
    }
    let mut x = [1.0, 2.0];
    step(&mut x, &[1000.0, 3000.0], 2.0);
    assert_eq!(x, [3.0, 8.0]);
    close(both(&mut x), 1.008);
    close(x[0], 1003.0);
    copy(&mut x, &[10.0, 20.0]);
    assert_eq!(x, [1.0, 2.0]);
}

#[test]
fn a_local_container_takes_the_unit_of_its_borrower() {
    physics! {
        use self::{advance, total};
        fn travelled(start: Length in km, v: Velocity in km/h) -> Length in km {
            let mut x = vec![start; 2];
            let speeds = [v, 2 * v];
            advance(&mut x, &speeds, 1[h]);
            total(&x) + total(&[1[km], start])
        }
    }
    close(travelled(1.0, 10.0), 34.0);
}

#[test]
fn iterator_chains() {
    physics! {
        fn length(points: &[(Length in km, Length in m)]) -> Length {
            points.windows(2).map(|w| hypot(w[1].0 - w[0].0, w[1].1 - w[0].1)).sum()
        }
        fn moment(m: &[Mass in g], spacing: Length in cm) -> Mass * Length {
            m.iter().enumerate().rev().skip(1).filter(|(_, m)| **m > 1[g]).map(|(i, &m)| m * i as f64 * spacing).sum::<f64>()
        }
        fn squares(xs: Vec<Length in cm>) -> Vec<Area in mm^2> { xs.into_iter().map(|x| x^2).collect() }
        fn grow(n: usize, step: Time in min) -> Vec<Time> {
            let mut times = Vec::new();
            for i in 0..n { times.push(i as f64 * step); }
            times.extend([1[h]]);
            times.sort_by(|a, b| b.total_cmp(a));
            times
        }
        fn extremes(xs: &[Length in km]) -> (Length, bool, Length) {
            let largest = xs.iter().max_by(|a, b| a.partial_cmp(b).unwrap()).unwrap();
            (*largest, xs.iter().all(|x| *x > 500[m]), xs[1..].iter().map(|x| x * x).map(sqrt).reduce(min).unwrap())
        }
        fn grid(rows: &[Vec<Mass in t>]) -> Mass { rows.iter().flatten().sum() }
    }
    close(length(&[(0.0, 0.0), (3.0, 4000.0), (3.0, 5000.0)]), 6000.0);
    close(moment(&[9.0, 0.5, 3.0, 7.0], 10.0), 6e-4);
    assert_eq!(
        (squares(vec![1.0, 2.0]), grow(3, 2.0)),
        (vec![100.0, 400.0], vec![3600.0, 240.0, 120.0, 0.0])
    );
    assert_eq!(
        (extremes(&[1.0, 3.0, 2.0]), grid(&[vec![1.0], vec![2.0, 3.0]])),
        ((3000.0, true, 2000.0), 6000.0)
    );
}

#[test]
fn temperatures_in_containers_are_absolute_in_sums_and_products() {
    physics! {
        fn mean(t: &[Temperature in degC]) -> Temperature in degF { t.iter().sum::<f64>() / t.len() as f64 }
        fn warm(t: &mut [Temperature in degC], by: TemperatureDifference in degF) { for t in t.iter_mut() { *t += by; } }
        fn double(t: &mut [Temperature in degC; 1]) { t[0] *= 2; }
        fn kelvins(t: [Temperature in degC; 2]) -> [Temperature; 2] { t }
    }
    close(mean(&[10.0, 30.0]), 68.0);
    let mut t = [10.0];
    warm(&mut t, 9.0);
    close(t[0], 15.0);
    double(&mut t);
    close(t[0], 303.15);
    assert_eq!(kelvins([0.0, 100.0]), [273.15, 373.15]);
}

#[test]
fn an_imported_function_reads_a_slice_in_another_unit() {
    physics! {
        use self::total;
        fn chain(bonds: &[Length in km]) -> Length { total(bonds) + total(&bonds[1..]) }
    }
    assert_eq!(chain(&[1.0, 2.0]), 5000.0);
}

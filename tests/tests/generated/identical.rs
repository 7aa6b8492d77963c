//! Algebraic formulas give the same bits as plain, generic and batch functions.

use crate::{assert_same_bits, on_every_set, spread};

fn points() -> (Vec<f64>, Vec<f64>) {
    let special = [0.0, -0.0, 1.0, -1.0, 2.5, 5e-324, 1e-160, -1e300, f64::INFINITY, f64::NAN];
    let ordinary = spread(300, -3.0, 40.0).into_iter().zip(spread(300, 9.0, -0.7));
    special.into_iter().flat_map(|x| special.map(|y| (x, y))).chain(ordinary).unzip()
}

macro_rules! identical {
    ($($name:ident $parameters:tt -> [$($result:tt)*] $body:tt)*) => {$(
        #[test]
        fn $name() {
            dimensia::physics! {
                #[batch]
                fn plain $parameters -> $($result)* $body

                #[generic]
                fn generic $parameters -> $($result)* $body
            }
            let (x, y) = points();
            let expected = || x.iter().zip(&y).map(|(&x, &y)| plain(x, y));
            let mut out: Vec<f64> = x.iter().zip(&y).map(|(&x, &y)| generic(x, y)).collect();
            assert_same_bits(&out, expected());
            on_every_set(|| {
                plain_batch(&mut out, &x, &y).unwrap();
                assert_same_bits(&out, expected());
                plain_batch(&mut out, &x, 0.7).unwrap();
                assert_same_bits(&out, x.iter().map(|&x| plain(x, 0.7)));
            });
        }
    )*};
}

identical! {
    whole_powers(x: 1, y: 1) -> [1] { x^7 - y^-3 + (x * y)^12 / x^-2 }
    roots(x: Area, y: Length) -> [Length] { x^(1/2) + y^2 / sqrt(x) }
    units(x: Length in ft, y: Time in min) -> [Velocity in km/h] { x / y + 3[mi/h] }
    temperatures(x: Temperature in degF, y: Temperature in degC) -> [Temperature] { (x + y) / 2 }
    constants(x: Mass in g, y: Velocity) -> [Energy in eV] { x * si::c^2 / sqrt(1 - y^2 / si::c^2) }
    limits(x: 1, y: 1) -> [1] { 1 + min(x, y) * max(x, 2) + clamp(y, -1, 3) }
    comparisons(x: 1, y: 1) -> [1] {
        if x != y && !(x >= 2) { x } else if x > y || y <= 0 { -y } else { x % y }
    }
    early_return(x: Length, y: Length) -> [Length] {
        if x < y { return y - x; }
        let mut sum = 0.0;
        for n in 1..4 { sum += x / (n as f64); }
        sum
    }
    derivative(x: Length, y: Length) -> [1 / Length] { diff((y / x)^12 - (y / x)^6, x) }
    vectors(x: Length, y: Length) -> [Length] { norm([x, y, x - y]) }
}

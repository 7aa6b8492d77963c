//! The lane types of `wide`.

use dimensia::Real;
use wide::{f32x4, f32x8, f32x16, f64x2, f64x4, f64x8};

use crate::assert_same_bits;
use crate::generic::{boltzmann, potential};

dimensia::physics! {
    #[generic]
    fn stepped(x: 1) -> Dimensionless {
        let steps = floor(x) + 3 * ceil(x) + 9 * round(x) + signum(x) + x % 0.75;
        if x < -1 || x == 2.5 {
            min(steps, -20) + copysign(2, x)
        } else if !(x <= 1) {
            max(steps, 20) + sqrt(x)
        } else {
            mul_add(abs(x), 0.1, steps)
        }
    }
}

fn results<R: Real>(x: R) -> [R; 4] {
    let number = R::from_f64;
    [stepped(x), potential(x, number(1.1), number(0.3)), boltzmann(x, number(3e3)), -x]
}

macro_rules! lanes_match_scalars {
    ($($test:ident: $lanes:ty),*) => {$(
        #[test]
        fn $test() {
            let values = [-2.5, -0.5, -0.0, 0.0, 0.3, 0.5, 1.0, 1.5, 2.5, 1e20, f64::INFINITY, f64::NAN];
            for first in 0..values.len() {
                let x = <$lanes>::from_array(std::array::from_fn(|lane| {
                    Real::from_f64(values[(first + lane) % values.len()])
                }));
                for (index, lanes) in results(x).into_iter().enumerate() {
                    let scalars = x.to_array().map(|x| f64::from(results(x)[index]));
                    assert_same_bits(&lanes.to_array().map(f64::from), scalars);
                }
            }
        }
    )*};
}

lanes_match_scalars! {
    two_f64: f64x2, four_f64: f64x4, eight_f64: f64x8,
    four_f32: f32x4, eight_f32: f32x8, sixteen_f32: f32x16
}

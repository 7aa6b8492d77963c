//! The macro and `Quantity` convert alike.

use dimensia::{Quantity, physics};
use proptest::prelude::*;
use proptest::sample::select;

use crate::seeded;

#[derive(Clone, Debug)]
struct Conversion {
    from: &'static str,
    to: &'static str,
    by_macro: fn(f64) -> f64,
}

/// Every ordered pair of the units in each family.
macro_rules! conversions {
    ($($dimension:tt: $units:tt,)*) => {{
        let mut all = Vec::new();
        $(conversions!(@family all $dimension $units $units);)*
        all
    }};
    (@family $all:ident $dimension:tt [$($from:tt)*] $units:tt) => {
        $(conversions!(@from $all $dimension $from $units);)*
    };
    (@from $all:ident $dimension:tt $from:tt [$($to:tt)*]) => {
        $(conversions!(@pair $all $dimension $from $to);)*
    };
    (@pair $all:ident $dimension:tt ($($from:tt)*) ($($to:tt)*)) => {{
        physics! {
            fn convert(x: $dimension in $($from)*) -> $dimension in $($to)* { x }
        }
        let (from, to) = (stringify!($($from)*), stringify!($($to)*));
        $all.push(Conversion { from, to, by_macro: convert });
    }};
}

fn all() -> Vec<Conversion> {
    conversions! {
        Length: [(m) (ft) (angstrom) (pc) (survey_mile)],
        Volume: [(mL) (gal_UK) (acre*ft) (nm^3)],
        Velocity: [(km/h) (knot) (c) (furlong/fortnight)],
        Energy: [(eV) (kWh) (Btu) (hartree) (ft*lbf)],
        Pressure: [(psi) (mmHg) (GPa) (kgf/cm^2)],
        Angle: [(rad) (deg) (arcsec) (rev)],
        Frequency: [(MHz) (rpm)],
        AngularVelocity: [(rad/s) (rpm) (deg/h)],
        Temperature: [(K) (degC) (degF) (degR) (mK)],
        TemperatureDifference: [(K) (delta_degC) (delta_degF)],
        ThermalConductivity: [(W/m/K) (Btu/(h*ft*degF)) (cal/s/cm/degC)],
        Information: [(bit) (MB) (GiB)],
        _: [(nV/Hz^(1/2)) (V*min^0.5)],
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_macro_and_quantity_agree(
        Conversion { from, to, by_macro } in select(all()),
        digits in -10.0..10.0,
        decade in -12..12,
    ) {
        let x = digits * 10_f64.powi(decade);
        let convert = |x| Quantity::new(x, from.parse()?)?.value_in(to);
        // Between temperature scales the macro rounds the offset too.
        let tolerance = 1e-15 * (convert(x)?.abs() + convert(0.0)?.abs());
        prop_assert!((by_macro(x) - convert(x)?).abs() <= tolerance, "{} {:?}", by_macro(x), convert(x));
    }
}

//! Sizing a water main in US units, with friction formulas from another crate that works in SI.

dimensia::physics! {
    use dimensia_examples::pipes::{Liquid, pressure_drop};

    const STEEL_ROUGHNESS: Length = 0.00015[ft];

    fn loss(flow: VolumetricFlowRate in gal_US/min, bore: Length in inch, run: Length in ft) -> Pressure in psi {
        let water = Liquid { density: 62.3[lb/ft^3], viscosity: 1[cP] };
        pressure_drop(&water, flow, bore, run, STEEL_ROUGHNESS)
    }

    /// The smallest bore that loses no more than `allowed`, by bisection.
    fn bore(flow: VolumetricFlowRate in gal_US/min, run: Length in ft, allowed: Pressure in psi) -> Length in inch {
        let (mut small, mut large) = (0.25[inch], 10[ft]);
        while large - small > 1e-9[inch] {
            let middle = (small + large) / 2;
            if loss(flow, middle, run) > allowed { small = middle; } else { large = middle; }
        }
        large
    }
}

fn main() {
    println!("500 gal/min through 1000 ft of steel pipe, losing at most 10 psi:");
    println!("  the bore must be at least {:.3} in", bore(500.0, 1000.0, 10.0));
    println!("  6-inch schedule 40 (6.065 in) loses {:.2} psi", loss(500.0, 6.065, 1000.0));
}

/// The expected values are from the Python package `fluids`, which solves Colebrook's equation in
/// closed form.
#[test]
fn agrees_with_the_fluids_package() {
    assert!(
        (dimensia_examples::pipes::friction_factor(1e5, 1e-4) / 0.018_513_866_077_471_648 - 1.0)
            .abs()
            < 1e-12
    );
    assert!((loss(500.0, 6.065, 1000.0) / 7.052_135_008_780_98 - 1.0).abs() < 1e-12);
    assert!((bore(500.0, 1000.0, 10.0) - 5.657_141_226_231_697).abs() < 1e-8);
}

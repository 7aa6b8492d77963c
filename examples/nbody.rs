//! The Sun, the Earth and Jupiter, integrated until the Earth has gone round once.

use dimensia_examples::orbits::{Body, step};
use nalgebra::Vector3;

dimensia::physics! {
    use dimensia_examples::orbits::{Body, Solar};

    /// A planet on the x axis, on a circular orbit about a Sun at rest at the origin.
    #[system(Solar)]
    fn planet(mass: Mass in kg, radius: Length) -> Body {
        let speed = sqrt(si::G * (1[M_sun] + mass) / radius);
        Body { mass, position: Vector3::new(radius, 0, 0), velocity: Vector3::new(0, speed, 0) }
    }
}

fn sun() -> Body {
    Body { mass: 1.0, position: Vector3::zeros(), velocity: Vector3::zeros() }
}

/// The Earth and the Moon together.
fn earth() -> Body {
    planet(6.0456e24, 1.0)
}

/// The days until the second body next crosses the x axis upwards, as seen from the first.
fn period(bodies: &mut [Body]) -> f64 {
    const DT: f64 = 0.01;
    let height = |bodies: &[Body]| bodies[1].position.y - bodies[0].position.y;
    let mut days = 0.0;
    loop {
        let before = height(bodies);
        step(bodies, DT);
        if before < 0.0 && height(bodies) >= 0.0 {
            return days + DT * before / (before - height(bodies));
        }
        days += DT;
    }
}

fn main() {
    println!("the Earth's year, alone with the Sun: {:.4} days", period(&mut [sun(), earth()]));
    println!(
        "with Jupiter:                         {:.4} days",
        period(&mut [sun(), earth(), planet(1.8981e27, 5.2044)])
    );
}

#[test]
fn the_earth_takes_a_sidereal_year() {
    let days = period(&mut [sun(), earth()]);
    assert!((days - 365.256_363).abs() < 1e-3, "{days}");
}

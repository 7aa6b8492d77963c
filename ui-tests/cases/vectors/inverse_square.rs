//! With the separation as a vector, gravity divides by the cube of the distance.

dimensia::physics! {
    fn gravity(m: Mass, r: Vector3<Length>) -> Vector3<Acceleration> {
        -si::G * m * r / r.norm()^2
    }
}

fn main() {}

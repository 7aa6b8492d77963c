//! Newtonian gravity between many bodies, in astronomical units, days and solar masses.

dimensia::physics! {
    #![system(Solar)]

    /// The units of celestial mechanics.
    pub system Solar { 1[au], 1[day], 1[M_sun] }

    /// A point mass.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Body {
        /// Its mass.
        pub mass: Mass,
        /// Where it is.
        pub position: Vector3<Length>,
        /// How it moves.
        pub velocity: Vector3<Velocity>,
    }

    /// Advances the bodies by one drift-kick-drift step of the leapfrog method.
    pub fn step(bodies: &mut [Body], dt: Time) {
        drift(bodies, dt / 2);
        let pull = si::G * dt;
        for i in 0..bodies.len() {
            let (earlier, rest) = bodies.split_at_mut(i);
            let body = &mut rest[0];
            for other in earlier {
                let r = other.position - body.position;
                let r2 = r.norm_squared();
                let kick = r * (pull / (r2 * sqrt(r2)));
                body.velocity += kick * other.mass;
                other.velocity -= kick * body.mass;
            }
        }
        drift(bodies, dt / 2);
    }

    fn drift(bodies: &mut [Body], dt: Time) {
        for body in bodies {
            body.position += body.velocity * dt;
        }
    }
}

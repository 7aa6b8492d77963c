//! The n-body example, with the other body's mass left out of the kick.

dimensia::physics! {
    #![system(Solar)]
    system Solar { 1[au], 1[day], 1[M_sun] }
    struct Body { mass: Mass, position: Vector3<Length>, velocity: Vector3<Velocity> }

    fn kick(bodies: &mut [Body], dt: Time) {
        let pull = si::G * dt;
        for i in 0..bodies.len() {
            let (earlier, rest) = bodies.split_at_mut(i);
            let body = &mut rest[0];
            for other in earlier {
                let r = other.position - body.position;
                let r2 = r.norm_squared();
                let kick = r * (pull / (r2 * sqrt(r2)));
                body.velocity += kick;
                other.velocity -= kick * body.mass;
            }
        }
    }
}

fn main() {}

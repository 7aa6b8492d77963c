use dimensia::physics;

use crate::close;

physics! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Body { pub mass: Mass in g, pub position: [Length; 2], pub speed: Velocity in km/h }

    impl Body {
        const LIMIT: Velocity = 100[m/s];
        fn at_rest(mass: Mass) -> Self { Self { mass, position: [0; 2], speed: 0 } }
        fn energy(&self) -> Energy { self.mass * self.speed^2 / 2 }
        fn kick(&mut self, impulse: Momentum) { self.speed = min(self.speed + impulse / self.mass, Self::LIMIT); }
        fn moved(self, dt: Time) -> Body { Body { position: self.position + [self.speed * dt, 0], ..self } }
    }

    struct Cloud<'a> { bodies: &'a [Body], label: usize }
    impl<'a> Cloud<'a> {
        fn energy(&self) -> _ { self.bodies.iter().map(Body::energy).sum() }
    }

    struct Span(Length in cm, Length in mm);
    fn width(Span(from, to): Span) -> Length { to - from }
    fn mass_of(body: &Body) -> Mass { let Body { mass, .. } = body; *mass }
}

#[test]
fn fields_keep_their_units_and_methods_convert() {
    let mut body = Body::at_rest(2.0);
    body.kick(20.0);
    assert_eq!(body.mass, 2000.0);
    close(body.speed, 36.0);
    close(body.energy(), 100.0);
    close(body.moved(3.0).position[0], 30.0);
    close(Cloud { bodies: &[body; 3], label: 0 }.energy(), 300.0);
    body.kick(1e9);
    close(body.speed, 360.0);
    close(width(Span(1.0, 30.0)), 0.02);
    assert_eq!(mass_of(&body), 2.0);
}

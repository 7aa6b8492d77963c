//! The field is `speed`.

dimensia::physics! {
    struct Body { mass: Mass, speed: Velocity }
    fn momentum(body: &Body) -> Momentum { body.mass * body.sped }
}

fn main() {}

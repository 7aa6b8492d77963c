//! A `with` expression sees only the variables that it gives dimensions to.

fn main() {
    let (mass, speed) = (1500.0, 20.0);
    let _momentum = dimensia::physics!(with (mass: Mass) -> Momentum { mass * speed });
    println!("{speed}");
}

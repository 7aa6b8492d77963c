// A `with` expression sees only the variables that it lists, so this `TAU` would be 2π.
#[allow(non_snake_case)]
fn main() {
    let (TAU, speed) = (0.35, 12.0);
    let lag = dimensia::physics!(with (speed: Velocity) { speed * TAU });
    println!("{lag} after {TAU}");
}

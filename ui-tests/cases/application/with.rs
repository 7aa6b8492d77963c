//! An expression in ordinary Rust is checked like a function: this is a momentum.

fn main() {
    let (m, v) = (1500.0, 20.0);
    let _energy = dimensia::physics!(with (m: Mass, v: Velocity) -> Energy { m * v / 2 });
}

//! A Rust constant has no dimension for the checker to go by.

const GRAVITY: f64 = 9.81;

dimensia::physics! {
    fn weight(m: Mass) -> Force { m * GRAVITY }
}

fn main() {
    println!("{GRAVITY}");
}

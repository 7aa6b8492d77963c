//! The system is called `Cgs`.

dimensia::physics! {
    #[system(CGS)]
    fn area(x: Length) -> Area { x^2 }
}

fn main() {}

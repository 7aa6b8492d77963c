//! A speed is already fixed by a length and a time.

dimensia::physics! {
    system Odd { 1[km], 1[h], 1[m/s] }
}

fn main() {}

//! `N` is the newton to most people and amount of substance to the ISQ.

dimensia::physics! {
    fn work(f: N, d: Length) -> Energy { f * d }
}

fn main() {}

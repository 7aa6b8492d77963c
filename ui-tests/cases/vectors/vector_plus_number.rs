//! A distance has no direction to be added along.

dimensia::physics! {
    fn shifted(x: [Length; 3], d: Length) -> [Length; 3] { x + d }
}

fn main() {}

//! The early return gives the distance where a time is due.

dimensia::physics! {
    fn travel(d: Length, v: Velocity) -> Time {
        if v == 0 { return d; }
        d / v
    }
}

fn main() {}

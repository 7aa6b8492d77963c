//! A position changes by v·dt, not by v.

dimensia::physics! {
    fn step(x: &mut [Length], v: &[Velocity], dt: Time) {
        for i in 0..x.len() { x[i] += v[i]; }
    }
}

fn main() {}

//! `Nm` is no unit; the product needs its `*`.

dimensia::physics! {
    const LIMIT: Torque = 40[Nm];
}

fn main() {}

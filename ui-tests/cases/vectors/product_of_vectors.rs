//! Work is the dot product of force and displacement; `*` does not say which product.

dimensia::physics! {
    fn work(f: Vector3<Force>, d: Vector3<Length>) -> Energy { f * d }
}

fn main() {}

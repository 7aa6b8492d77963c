//! The determinant of three edges is a volume.

dimensia::physics! {
    fn face(edges: Matrix3<Length>) -> Area { edges.determinant() }
}

fn main() {}

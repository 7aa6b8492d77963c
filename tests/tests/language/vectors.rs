use dimensia::physics;
use nalgebra::{Matrix2, Matrix3, SVector, Vector2, Vector3};

use crate::close;

#[test]
fn arrays_are_vectors() {
    physics! {
        fn torque(r: [Length in cm; 3], f: &[Force; 3]) -> [Torque; 3] { cross(r, f) }
        fn work(f: [Force; 2], from: [Length in km; 2], to: [Length; 2]) -> Energy { f.dot(&(to - from)) }
        fn pull<const N: usize>(r: [Length in cm; N], k: Stiffness) -> [Force; N] { -k * normalize(r) * (norm(r) - 1[cm]) }
        fn centre(points: &[[Length in cm; 2]]) -> [Length; 2] { points.iter().sum::<[f64; 2]>() / points.len() as f64 }
        fn rotate(m: [[1; 2]; 2], v: [Length; 2]) -> ([Length; 2], 1) { (transpose(m * m) * v, determinant(m) + trace(m)) }
    }
    assert_eq!(torque([100.0, 0.0, 0.0], &[0.0, 2.0, 0.0]), [0.0, 0.0, 2.0]);
    assert_eq!(work([2.0, 3.0], [1.0, 0.0], [1500.0, 10.0]), 1030.0);
    close(pull([3.0, 4.0], 100.0)[1], -3.2);
    assert_eq!(centre(&[[100.0, 0.0], [300.0, 100.0]]), [2.0, 0.5]);
    assert_eq!(rotate([[1.0, 2.0], [3.0, 4.0]], [1.0, 0.0]), ([7.0, 10.0], 3.0));
}

#[test]
fn nalgebra_types_carry_dimensions() {
    physics! {
        fn lorentz(q: Charge, e: Vector3<ElectricField>, v: &Vector3<Velocity in km/s>, b: Vector3<MagneticFluxDensity>) -> Vector3<Force> {
            q * (e + v.cross(&b))
        }
        fn spin(inertia: &Matrix3<MomentOfInertia>, w: Vector3<AngularVelocity>) -> Energy { w.dot(&(inertia * w)) / 2 }
        fn volume(edges: Matrix2<Length in cm>) -> (Area, Length, Length) { (edges.determinant(), edges.trace(), edges.transpose()[(0, 1)]) }
        fn build(x: Length in km, steps: &[Vector2<Length>]) -> Vector2<Length> {
            let mut total = Vector2::zeros();
            for step in steps { total += step; }
            total.x += x;
            total + Vector2::new(1[cm], 0) + Matrix2::identity() * Vector2::y() * x + steps.iter().sum::<Vector2<f64>>()
        }
        fn size(v: SVector<Length in cm, 4>) -> (Length, Area) { (v.norm(), norm_squared(v.normalize()) * 1[m^2]) }
    }
    assert_eq!(
        lorentz(2.0, Vector3::x(), &Vector3::x(), Vector3::y()),
        Vector3::new(2.0, 0.0, 2000.0)
    );
    assert_eq!(
        spin(&Matrix3::from_diagonal(&Vector3::new(1.0, 2.0, 3.0)), Vector3::new(1.0, 1.0, 2.0)),
        7.5
    );
    assert_eq!(volume(Matrix2::new(100.0, 200.0, 300.0, 400.0)), (-2.0, 5.0, 3.0));
    assert_eq!(build(1.0, &[Vector2::new(1.0, 2.0)]), Vector2::new(1002.01, 1004.0));
    assert_eq!(size(SVector::repeat(50.0)), (1.0, 1.0));
}

//! Samples and numbers of the libraries' types.

use glam::{BVec3, DAffine2, UVec2, UVec3, Vec2, Vec3, Vec3A, Vec4};
use glam::{DAffine3, DMat2, DMat3, DQuat, DVec2, DVec3, DVec4, EulerRot, IVec2, IVec3};
use nalgebra::{Cholesky, ColPivQR, FullPivLU, LU, QR, SVD, SymmetricEigen, U3};
use nalgebra::{DMatrix, Dim, Matrix, Point, RawStorage, SMatrix, Unit, Vector3};
use nalgebra::{Isometry3, Quaternion, Rotation3, Translation3, UnitComplex, UnitQuaternion};
use ndarray::{Array1, Array2, ArrayBase, Axis, Data, Dimension};
use num_complex::Complex;

use crate::run::{Claim, Output, Run};
use crate::values::{Numbers, Sample, holders, numbers, samples};

/// Numbers for a value that is pure whatever a row says of it.
fn fractions<const N: usize>(run: &Run) -> [f64; N] {
    std::array::from_fn(|_| run.fraction(&Claim::Pure))
}

samples! { run, claim;
    Complex<f64> => Complex::new(run.sample(claim), run.sample(claim));

    DVec2 => DVec2::from_array(run.sample(&claim.entry(0, 0)));
    DVec3 => DVec3::from_array(run.sample(&claim.entry(0, 0)));
    DVec4 => DVec4::from_array(run.sample(&claim.entry(0, 0)));
    Vec3 => run.sample::<DVec3>(claim).as_vec3();
    DMat2 => DMat2::from_cols_array(&run.sample(claim));
    DMat3 => DMat3::from_cols_array_2d(&run.sample::<SMatrix<f64, 3, 3>>(claim).into());
    DQuat => DQuat::from_array(fractions(run)).normalize();
    DAffine3 => DAffine3::from_rotation_translation(run.sample(claim), run.sample(claim));
    DAffine2 => DAffine2::from_angle_translation(run.fraction(&Claim::Pure), run.sample(claim));
    BVec3 => BVec3::new(true, false, true);
    EulerRot => EulerRot::XYZ;

    Point<f64, 3> => run.sample::<Vector3<f64>>(claim).into();
    Translation3<f64> => run.sample::<Vector3<f64>>(claim).into();
    Quaternion<f64> => Quaternion::from_vector(run.sample(claim));
    Unit<Vector3<f64>> => Unit::new_normalize(fractions(run).into());
    UnitQuaternion<f64> => Unit::new_normalize(fractions::<4>(run).into());
    UnitComplex<f64> => UnitComplex::new(run.fraction(&Claim::Pure));
    Rotation3<f64> => run.sample::<UnitQuaternion<f64>>(claim).into();
    Isometry3<f64> => Isometry3::from_parts(run.sample(claim), run.sample(claim));
    LU<f64, U3, U3> => LU::new(run.sample(claim));
    Cholesky<f64, U3> => Cholesky::new(run.sample(claim)).unwrap();
    SVD<f64, U3, U3> => SVD::new(run.sample(claim), true, true);

    Array1<f64> => run.sample::<Vec<f64>>(&claim.entry(0, 0)).into();
    Array2<f64> => Array2::from_shape_vec((3, 3), run.sample(&claim.entry(0, 0))).unwrap();
    Axis => Axis(0);
}

numbers! { it;
    Complex<f64>, Complex<f32> => [it.re, it.im];

    Vec2, Vec3, Vec3A, Vec4, DVec2, DVec3, DVec4, IVec2, IVec3, UVec2, UVec3 => it.to_array();
    DMat2, DMat3 => it.to_cols_array();
    DQuat => (), pure it.to_array();
    DAffine3 => it.translation, pure it.matrix3;
    DAffine2 => it.translation, pure it.matrix2;
    BVec3 => (), pure it.bitmask();

    Translation3<f64> => it.vector;
    Quaternion<f64> => it.coords;
    Unit<Vector3<f64>>, UnitQuaternion<f64>, UnitComplex<f64> => (), pure it.into_inner();
    Rotation3<f64> => (), pure it.matrix();
    Isometry3<f64> => it.translation, pure it.rotation;
    // A factorisation stands for the matrix that it is of.
    LU<f64, U3, U3>, FullPivLU<f64, U3, U3>, QR<f64, U3, U3>, ColPivQR<f64, U3, U3>
        => it.try_inverse().unwrap().try_inverse();
    Cholesky<f64, U3> => it.l() * it.l().transpose();
    SVD<f64, U3, U3> => it.recompose().unwrap();
    SymmetricEigen<f64, U3> => it.eigenvalues, pure it.eigenvectors.abs();

    ndarray::ShapeError, std::time::TryFromFloatSecsError => ();
}

holders! { it;
    [T: Numbers + nalgebra::Scalar, const N: usize] Point<T, N> => it.coords;
    [S: Data<Elem: Numbers>, D: Dimension] ArrayBase<S, D> => it.iter().collect::<Vec<_>>();
}

/// The entries by columns. A square matrix is symmetric and positive definite, so that it has every
/// factorisation.
fn entries(run: &Run, claim: &Claim, rows: usize, columns: usize) -> DMatrix<f64> {
    let mut plain = DMatrix::from_fn(rows, columns, |i, j| run.fraction(&claim.entry(i, j)));
    if rows == columns {
        plain.fill_upper_triangle_with_lower_triangle();
        for i in 0..rows {
            plain[(i, i)] += 2.0;
        }
    }
    plain.map_with_location(|i, j, fraction| run.scale(fraction, &claim.entry(i, j)))
}

impl<const R: usize, const C: usize> Sample for SMatrix<f64, R, C> {
    fn sample(run: &Run, claim: &Claim) -> Self {
        Self::from_column_slice(entries(run, claim, R, C).as_slice())
    }
}

impl<T: Numbers, R: Dim, C: Dim, S: RawStorage<T, R, C>> Numbers for Matrix<T, R, C, S> {
    fn list(&self, claim: &Claim, outputs: &mut Vec<Output>) {
        for column in 0..self.ncols() {
            for row in 0..self.nrows() {
                self[(row, column)].list(&claim.entry(row, column), outputs);
            }
        }
    }
}

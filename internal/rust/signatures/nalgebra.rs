// nalgebra and simba, in any version. Every vector, matrix and view is a `Matrix`.
#![flat]

use std::iter::Iter;
pub use num_complex::Complex;
pub use num_traits::{one, zero};

#[matrix]
pub struct Matrix<T, R = _, C = _> {
    pub x: T, pub y: T, pub z: T, pub w: T, pub a: T, pub b: T,
    pub m11: T, pub m12: T, pub m13: T, pub m14: T, pub m21: T, pub m22: T, pub m23: T, pub m24: T,
    pub m31: T, pub m32: T, pub m33: T, pub m34: T, pub m41: T, pub m42: T, pub m43: T, pub m44: T,
}
pub use self::{Matrix as SMatrix, Matrix as OMatrix, Matrix as MatrixMN, Matrix as MatrixView, Matrix as SMatrixView};
// What is written to a view is written to the matrix that it is of.
pub type MatrixViewMut<T, R = _, C = _> = &mut Matrix<T, R, C>;
pub type VectorViewMut<T, N = _> = &mut Vector<T, N>;
pub use self::{MatrixViewMut as SMatrixViewMut, MatrixViewMut as DMatrixViewMut, MatrixViewMut as DMatrixSliceMut};
pub use self::{VectorViewMut as SVectorViewMut, VectorViewMut as DVectorViewMut, VectorViewMut as DVectorSliceMut};
pub type MatrixN<T, N> = Matrix<T, N, N>;
pub type Vector<T, N = _> = Matrix<T, N, 1>;
pub use self::{Vector as SVector, Vector as OVector, Vector as VectorN, Vector as VectorView, Vector as SVectorView};
pub type RowVector<T, N> = Matrix<T, 1, N>;
pub use self::{RowVector as RowSVector, RowVector as RowOVector, RowVector as RowVectorN};
pub type DMatrix<T> = Matrix<T>;
pub type DVector<T> = Vector<T>;
pub type RowDVector<T> = Matrix<T, 1>;
pub use self::{DMatrix as DMatrixView, DMatrix as DMatrixSlice, DVector as DVectorView, DVector as DVectorSlice};
pub type Const<const N: usize> = N;
pub type Dyn = _;
pub type Dynamic = _;
pub type U1 = Const<1>; pub type U2 = Const<2>; pub type U3 = Const<3>; pub type U4 = Const<4>;
pub type U5 = Const<5>; pub type U6 = Const<6>; pub type U7 = Const<7>; pub type U8 = Const<8>;
pub type U9 = Const<9>; pub type U10 = Const<10>; pub type U11 = Const<11>; pub type U12 = Const<12>;
pub type U13 = Const<13>; pub type U14 = Const<14>; pub type U15 = Const<15>; pub type U16 = Const<16>;
pub type U17 = Const<17>; pub type U18 = Const<18>; pub type U19 = Const<19>; pub type U20 = Const<20>;
pub type U21 = Const<21>; pub type U22 = Const<22>; pub type U23 = Const<23>; pub type U24 = Const<24>;
pub type U25 = Const<25>; pub type U26 = Const<26>; pub type U27 = Const<27>; pub type U28 = Const<28>;
pub type U29 = Const<29>; pub type U30 = Const<30>; pub type U31 = Const<31>; pub type U32 = Const<32>;
pub type Vector1<T> = Vector<T, 1>; pub type RowVector1<T> = RowVector<T, 1>; pub type Matrix1<T> = MatrixN<T, 1>;
pub type Vector2<T> = Vector<T, 2>; pub type RowVector2<T> = RowVector<T, 2>; pub type Matrix2<T> = MatrixN<T, 2>;
pub type Vector3<T> = Vector<T, 3>; pub type RowVector3<T> = RowVector<T, 3>; pub type Matrix3<T> = MatrixN<T, 3>;
pub type Vector4<T> = Vector<T, 4>; pub type RowVector4<T> = RowVector<T, 4>; pub type Matrix4<T> = MatrixN<T, 4>;
pub type Vector5<T> = Vector<T, 5>; pub type RowVector5<T> = RowVector<T, 5>; pub type Matrix5<T> = MatrixN<T, 5>;
pub type Vector6<T> = Vector<T, 6>; pub type RowVector6<T> = RowVector<T, 6>; pub type Matrix6<T> = MatrixN<T, 6>;
pub type Matrix1x2<T> = Matrix<T, 1, 2>; pub type Matrix1x3<T> = Matrix<T, 1, 3>;
pub type Matrix1x4<T> = Matrix<T, 1, 4>; pub type Matrix1x5<T> = Matrix<T, 1, 5>;
pub type Matrix1x6<T> = Matrix<T, 1, 6>; pub type Matrix2x1<T> = Matrix<T, 2, 1>;
pub type Matrix2x3<T> = Matrix<T, 2, 3>; pub type Matrix2x4<T> = Matrix<T, 2, 4>;
pub type Matrix2x5<T> = Matrix<T, 2, 5>; pub type Matrix2x6<T> = Matrix<T, 2, 6>;
pub type Matrix3x1<T> = Matrix<T, 3, 1>; pub type Matrix3x2<T> = Matrix<T, 3, 2>;
pub type Matrix3x4<T> = Matrix<T, 3, 4>; pub type Matrix3x5<T> = Matrix<T, 3, 5>;
pub type Matrix3x6<T> = Matrix<T, 3, 6>; pub type Matrix4x1<T> = Matrix<T, 4, 1>;
pub type Matrix4x2<T> = Matrix<T, 4, 2>; pub type Matrix4x3<T> = Matrix<T, 4, 3>;
pub type Matrix4x5<T> = Matrix<T, 4, 5>; pub type Matrix4x6<T> = Matrix<T, 4, 6>;
pub type Matrix5x1<T> = Matrix<T, 5, 1>; pub type Matrix5x2<T> = Matrix<T, 5, 2>;
pub type Matrix5x3<T> = Matrix<T, 5, 3>; pub type Matrix5x4<T> = Matrix<T, 5, 4>;
pub type Matrix5x6<T> = Matrix<T, 5, 6>; pub type Matrix6x1<T> = Matrix<T, 6, 1>;
pub type Matrix6x2<T> = Matrix<T, 6, 2>; pub type Matrix6x3<T> = Matrix<T, 6, 3>;
pub type Matrix6x4<T> = Matrix<T, 6, 4>; pub type Matrix6x5<T> = Matrix<T, 6, 5>;

pub type Matrix2xX<T> = Matrix<T, 2>; pub type Matrix3xX<T> = Matrix<T, 3>; pub type Matrix6xX<T> = Matrix<T, 6>;
pub type MatrixXx2<T> = Matrix<T, _, 2>; pub type MatrixXx3<T> = Matrix<T, _, 3>; pub type MatrixXx6<T> = Matrix<T, _, 6>;

#[macro_export]
macro_rules! stack {
    ($only:expr $(;)?) => { $only };
    ($first:expr, $($right:expr),+ $(;)?) => { $crate::beside($first, $crate::stack!($($right),+)) };
    ($($top:expr),+; $($($below:expr),+);+ $(;)?) => { $crate::above($crate::stack!($($top),+), $crate::stack!($($($below),+);+)) };
}
#[rule(beside)] pub fn beside<T>(left: Matrix<T>, right: Matrix<T>) -> Matrix<T>;
#[rule(above)] pub fn above<T>(top: Matrix<T>, bottom: Matrix<T>) -> Matrix<T>;

pub trait RealField {}
pub trait ComplexField {}

#[converts] pub fn convert<S, N>(number: A<S>) -> A<N>;
pub fn try_convert<S, N>(number: A<S>) -> Option<A<N>>;
pub fn abs<N>(number: &A<N>) -> A<N>;
pub fn min<N>(a: A<N>, b: A<N>) -> A<N>;
pub fn max<N>(a: A<N>, b: A<N>) -> A<N>;
pub fn clamp<N>(number: A<N>, min: A<N>, max: A<N>) -> A<N>;
pub fn wrap<N>(number: A<N>, min: A<N>, max: A<N>) -> A<N>;
pub fn distance<T, const N: usize>(a: &A<Point<T, N>>, b: &A<Point<T, N>>) -> A<T>;
pub fn distance_squared<T, const N: usize>(a: &A<Point<T, N>>, b: &A<Point<T, N>>) -> dim![A^2, T];
pub fn center<T, const N: usize>(a: &A<Point<T, N>>, b: &A<Point<T, N>>) -> A<Point<T, N>>;

impl<N: Float> RealField for N {
    fn pi() -> N { std::f64::consts::PI }
    fn two_pi() -> N { std::f64::consts::TAU }
    fn frac_pi_2() -> N { std::f64::consts::FRAC_PI_2 }
    fn frac_pi_3() -> N { std::f64::consts::FRAC_PI_3 }
    fn frac_pi_4() -> N { std::f64::consts::FRAC_PI_4 }
    fn e() -> N { std::f64::consts::E }
    fn default_epsilon() -> N;
    #[converts] fn from_subset<S>(number: &A<S>) -> A<N>;
    #[converts] fn from_real(number: A<N>) -> A<N>;
    fn to_subset<S>(self: &A<N>) -> Option<A<S>>;
    fn real(self: A<N>) -> A<N>;
    fn modulus(self: A<N>) -> A<N>;
    fn modulus_squared(self: A<N>) -> dim![A^2, N];
    fn norm1(self: A<N>) -> A<N>;
    fn scale(self: A<N>, factor: B<N>) -> dim![A * B, N];
    fn unscale(self: A<N>, divisor: B<N>) -> dim![A / B, N];
    fn try_sqrt(self: A<N>) -> Option<dim![A^(1/2), N]>;
}

// Making one. The sizes of a dynamic matrix come first.
impl<T, R, C> Matrix<T, R, C> {
    #[rule(new)] #[variadic] fn new(entry: T) -> Self;
    #[rule(filled)] #[variadic] fn zeros(size: usize) -> Self;
    #[rule(filled)] fn zero() -> Self;
    #[rule(identity)] #[variadic] fn identity(size: usize) -> Self;
    #[rule(filled)] fn repeat(entry: T) -> Self;
    #[rule(filled)] fn repeat(rows: usize, entry: T) -> Self;
    #[rule(filled)] fn repeat(rows: usize, columns: usize, entry: T) -> Self;
    #[rule(filled)] fn from_element(entry: T) -> Self;
    #[rule(filled)] fn from_element(rows: usize, entry: T) -> Self;
    #[rule(filled)] fn from_element(rows: usize, columns: usize, entry: T) -> Self;
    #[rule(from_rows)] fn from_row_slice(entries: &[T]) -> Self;
    #[rule(from_rows)] fn from_row_slice(rows: usize, columns: usize, entries: &[T]) -> Self;
    #[rule(from_columns)] fn from_column_slice(entries: &[T]) -> Self;
    #[rule(from_columns)] fn from_column_slice(rows: usize, columns: usize, entries: &[T]) -> Self;
    #[rule(from_columns)] fn from_vec(entries: Vec<T>) -> Self;
    #[rule(from_columns)] fn from_vec(rows: usize, columns: usize, entries: Vec<T>) -> Self;
    #[rule(from_columns)] fn from_iterator(entries: impl IntoIterator<Item = T>) -> Self;
    #[rule(from_columns)] fn from_iterator(rows: usize, entries: impl IntoIterator<Item = T>) -> Self;
    #[rule(from_columns)] fn from_iterator(rows: usize, columns: usize, entries: impl IntoIterator<Item = T>) -> Self;
    #[rule(from_rows)] fn from_row_iterator(entries: impl IntoIterator<Item = T>) -> Self;
    #[rule(from_rows)] fn from_row_iterator(rows: usize, columns: usize, entries: impl IntoIterator<Item = T>) -> Self;
    #[rule(from_diagonal)] fn from_partial_diagonal(diagonal: &[T]) -> Self;
    fn ith(position: usize, entry: T) -> Self;
    #[rule(from_rows)] fn from_rows(rows: &[Matrix<T>]) -> Self;
    #[rule(from_columns)] fn from_columns(columns: &[Matrix<T>]) -> Self;
    #[rule(from_diagonal)] fn from_diagonal(diagonal: &Vector<T>) -> Self;
    #[rule(from_diagonal)] fn from_diagonal_element(entry: T) -> Self;
    #[rule(from_diagonal)] fn from_diagonal_element(rows: usize, columns: usize, entry: T) -> Self;
    #[rule(from_fn)] fn from_fn(entry: impl FnMut(usize, usize) -> T) -> Self;
    #[rule(from_fn)] fn from_fn(rows: usize, entry: impl FnMut(usize, usize) -> T) -> Self;
    #[rule(from_fn)] fn from_fn(rows: usize, columns: usize, entry: impl FnMut(usize, usize) -> T) -> Self;
    fn new_random() -> Self;
    fn x() -> Dimensionless<Self>;
    fn y() -> Dimensionless<Self>;
    fn z() -> Dimensionless<Self>;
    fn x_axis() -> Unit<Dimensionless<Self>>;
    fn y_axis() -> Unit<Dimensionless<Self>>;
    fn z_axis() -> Unit<Dimensionless<Self>>;
}

// Its parts.
impl<T, R, C> Matrix<T, R, C> {
    #[rule(same)] fn into_owned(self) -> Self;
    #[rule(same)] fn clone_owned(&self) -> Self;
    #[rule(same)] fn to_owned(&self) -> Self;
    #[rule(same)] fn cast<U>(self: A<Self>) -> A<Matrix<U, R, C>>;
    #[rule(row_count)] fn nrows(&self) -> usize;
    #[rule(column_count)] fn ncols(&self) -> usize;
    fn shape(&self) -> (usize, usize);
    #[rule(row)] fn row(&self, row: usize) -> Matrix<T, 1, C>;
    #[rule(row)] fn row_mut(&mut self, row: usize) -> &mut Matrix<T, 1, C>;
    #[rule(column)] fn column(&self, column: usize) -> Vector<T, R>;
    #[rule(column)] fn column_mut(&mut self, column: usize) -> &mut Vector<T, R>;
    #[rule(rows)] fn rows(&self, first: usize, count: usize) -> Matrix<T, _, C>;
    #[rule(rows)] fn rows_mut(&mut self, first: usize, count: usize) -> &mut Matrix<T, _, C>;
    #[rule(rows)] fn fixed_rows<N>(&self, first: usize) -> Matrix<T, N, C>;
    #[rule(rows)] fn fixed_rows_mut<N>(&mut self, first: usize) -> &mut Matrix<T, N, C>;
    #[rule(columns)] fn columns(&self, first: usize, count: usize) -> Matrix<T, R>;
    #[rule(columns)] fn columns_mut(&mut self, first: usize, count: usize) -> &mut Matrix<T, R>;
    #[rule(columns)] fn fixed_columns<N>(&self, first: usize) -> Matrix<T, R, N>;
    #[rule(columns)] fn fixed_columns_mut<N>(&mut self, first: usize) -> &mut Matrix<T, R, N>;
    #[rule(view)] fn view(&self, corner: (usize, usize), size: (usize, usize)) -> Matrix<T>;
    #[rule(view)] fn view_mut(&mut self, corner: (usize, usize), size: (usize, usize)) -> &mut Matrix<T>;
    #[rule(view)] fn slice(&self, corner: (usize, usize), size: (usize, usize)) -> Matrix<T>;
    #[rule(view)] fn slice_mut(&mut self, corner: (usize, usize), size: (usize, usize)) -> &mut Matrix<T>;
    #[rule(view)] fn fixed_view<M, N>(&self, row: usize, column: usize) -> Matrix<T, M, N>;
    #[rule(view)] fn fixed_view_mut<M, N>(&mut self, row: usize, column: usize) -> &mut Matrix<T, M, N>;
    #[rule(view)] fn fixed_slice<M, N>(&self, row: usize, column: usize) -> Matrix<T, M, N>;
    #[rule(view)] fn fixed_slice_mut<M, N>(&mut self, row: usize, column: usize) -> &mut Matrix<T, M, N>;
    #[rule(head)] fn xy(&self) -> Vector<T, 2>;
    #[rule(head)] fn xyz(&self) -> Vector<T, 3>;
    fn xz(&self) -> Vector<T, 2>;
    fn yz(&self) -> Vector<T, 2>;
    #[rule(above)] fn push(&self, entry: T) -> Vector<T>;
    fn to_homogeneous(&self) -> Matrix<T>;
    #[rule(same)] fn as_view(&self) -> Self;
    #[rule(same)] fn as_view_mut(&mut self) -> &mut Self;
    fn select_rows(&self, rows: impl IntoIterator<Item = &usize>) -> Matrix<T, _, C>;
    fn select_columns(&self, columns: impl IntoIterator<Item = &usize>) -> Matrix<T, R>;
    fn rows_range<I>(&self, rows: I) -> Matrix<T, _, C>;
    fn columns_range<I>(&self, columns: I) -> Matrix<T, R>;
    fn remove_row(self, row: usize) -> Matrix<T, _, C>;
    fn remove_column(self, column: usize) -> Matrix<T, R>;
    fn insert_row(self, row: usize, entry: T) -> Matrix<T, _, C>;
    fn insert_column(self, column: usize, entry: T) -> Matrix<T, R>;
    fn resize(self, rows: usize, columns: usize, entry: T) -> Matrix<T>;
    fn fixed_resize<M, N>(&self, entry: T) -> Matrix<T, M, N>;
    fn swap_rows(&mut self, first: usize, second: usize);
    fn swap_columns(&mut self, first: usize, second: usize);
    #[rule(set_row)] fn fill_row(&mut self, position: usize, entry: T);
    #[rule(set_column)] fn fill_column(&mut self, position: usize, entry: T);
    fn fill_lower_triangle_with_upper_triangle(&mut self) { *self = self.transpose() }
    fn fill_upper_triangle_with_lower_triangle(&mut self) { *self = self.transpose() }
    fn transpose_mut(&mut self) { *self = self.transpose() }
    fn tr_copy_from(&mut self, other: &Matrix<T, C, R>) { *self = other.transpose() }
    fn copy_from_slice(&mut self, entries: &[T]) { self.as_mut_slice().copy_from_slice(entries) }
    fn as_scalar(&self) -> &T;
    fn to_scalar(&self) -> T;
    fn into_scalar(self) -> T;
    #[rule(each_row)] fn row_iter(&self) -> Iter<Matrix<T, 1, C>>;
    #[rule(each_column)] fn column_iter(&self) -> Iter<Vector<T, R>>;
    #[rule(each_row)] fn row_iter_mut(&mut self) -> Iter<&mut Matrix<T, 1, C>>;
    #[rule(each_column)] fn column_iter_mut(&mut self) -> Iter<&mut Vector<T, R>>;
    #[rule(diagonal)] fn diagonal(&self) -> Vector<T, R>;
    #[rule(transpose)] fn transpose(&self) -> Matrix<T, C, R>;
    #[rule(transpose)] fn adjoint(&self) -> Matrix<T, C, R>;
    fn hermitian_part(&self) -> Self { self.symmetric_part() }
    fn symmetric_part(&self) -> Self { (self + self.transpose()) / 2.0 }
    #[rule(same)] fn lower_triangle(&self) -> Self;
    #[rule(same)] fn upper_triangle(&self) -> Self;
    #[rule(copy)] fn copy_from(&mut self, other: &Matrix<T>);
    #[rule(set_row)] fn set_row(&mut self, position: usize, row: &Matrix<T>);
    #[rule(set_column)] fn set_column(&mut self, position: usize, column: &Matrix<T>);
    #[rule(set_diagonal)] fn set_diagonal(&mut self, diagonal: &Matrix<T>);
    #[rule(set_diagonal)] fn fill_diagonal(&mut self, entry: T);
    fn fill_with_identity(&mut self);
    #[rule(entrywise)] fn map<U>(&self, f: impl FnMut(T) -> U) -> Matrix<U, R, C>;
    #[rule(entrywise)] fn zip_map<U, V>(&self, other: &Matrix<U>, f: impl FnMut(T, U) -> V) -> Matrix<V, R, C>;
    #[rule(entrywise)] fn apply(&mut self, f: impl FnMut(&mut T));
    #[rule(entrywise)] fn zip_apply<U>(&mut self, other: &Matrix<U>, f: impl FnMut(&mut T, U));
    #[rule(entrywise)] fn zip_zip_map<U, V, W>(&self, second: &Matrix<U>, third: &Matrix<V>, f: impl FnMut(T, U, V) -> W) -> Matrix<W, R, C>;
    fn map_with_location<U>(&self, f: impl FnMut(usize, usize, T) -> U) -> Matrix<U, R, C>;
    fn map_diagonal<U>(&self, f: impl FnMut(T) -> U) -> Vector<U, R> { self.diagonal().map(f) }
    fn zip_fold<U, V>(&self, other: &Matrix<U>, first: V, f: impl FnMut(V, T, U) -> V) -> V;
    fn fold<U>(&self, first: U, f: impl FnMut(U, T) -> U) -> U;
}

// Arithmetic.
impl<T: Float, R, C> Matrix<T, R, C> {
    #[rule(entrywise)] fn abs(self: &A<Self>) -> A<Self>;
    #[rule(entrywise)] fn scale(self: &A<Self>, factor: B<T>) -> dim![A * B, Self];
    #[rule(entrywise)] fn unscale(self: &A<Self>, divisor: B<T>) -> dim![A / B, Self];
    #[rule(sum)] fn add_scalar(self: &A<Self>, added: A<T>) -> A<Self>;
    #[rule(entrywise)] fn component_mul(self: &A<Self>, other: &B<Self>) -> dim![A * B, Self];
    #[rule(entrywise)] fn component_div(self: &A<Self>, other: &B<Self>) -> dim![A / B, Self];
    #[rule(entrywise)] fn inf(self: &A<Self>, other: &A<Self>) -> A<Self>;
    #[rule(entrywise)] fn sup(self: &A<Self>, other: &A<Self>) -> A<Self>;
    #[rule(entrywise)] fn lerp(self: &A<Self>, other: &A<Self>, fraction: T) -> A<Self>;
    #[rule(entrywise)] fn axpy(self: &mut dim![A * B, Self], a: A<T>, x: &B<Self>, b: T);
    #[assigns] fn scale_mut(self: A<Self>, factor: B<T>) -> (dim![A * B, Self], ());
    #[assigns] fn unscale_mut(self: A<Self>, divisor: B<T>) -> (dim![A / B, Self], ());
    #[assigns] fn normalize_mut(self: A<Self>) -> (Dimensionless<Self>, A<T>);
    #[assigns] fn set_magnitude(self: A<Self>, magnitude: B<T>) -> (B<Self>, ());
    #[assigns] fn component_mul_assign(self: A<Self>, other: &B<Self>) -> (dim![A * B, Self], ());
    #[assigns] fn component_div_assign(self: A<Self>, other: &B<Self>) -> (dim![A / B, Self], ());
    #[assigns] fn try_inverse_mut(self: A<Self>) -> (dim![1 / A, Self], bool);
    #[rule(entrywise)] fn neg_mut(self: &mut A<Self>);
    fn gemv(self: &mut dim![A * B * D, Self], factor: A<T>, matrix: &B<Matrix<T>>, vector: &D<Self>, kept: T);
    fn gemv_tr(self: &mut dim![A * B * D, Self], factor: A<T>, matrix: &B<Matrix<T>>, vector: &D<Self>, kept: T);
    fn gemm(self: &mut dim![A * B * D, Self], factor: A<T>, left: &B<Matrix<T>>, right: &D<Matrix<T>>, kept: T);
    fn gemm_tr(self: &mut dim![A * B * D, Self], factor: A<T>, left: &B<Matrix<T>>, right: &D<Matrix<T>>, kept: T);
    fn ger(self: &mut dim![A * B * D, Self], factor: A<T>, left: &B<Vector<T>>, right: &D<Vector<T>>, kept: T);
    fn mul_to(self: &A<Self>, other: &B<Matrix<T>>, product: &mut dim![A * B, Matrix<T>]);
    fn row_sum_tr(self: &A<Self>) -> A<Vector<T, C>>;
    fn row_mean_tr(self: &A<Self>) -> A<Vector<T, C>>;
    fn camax(self: &A<Self>) -> A<T>;
    fn rank(self: &A<Self>, least: A<T>) -> usize;
    fn add_scalar_mut(self: &mut A<Self>, added: A<T>);
    #[assigns] fn try_normalize_mut(self: A<Self>, least: A<T>) -> (Dimensionless<Self>, Option<A<T>>);
    #[rule(dot)] fn dot(self: &A<Self>, other: &B<Matrix<T>>) -> dim![A * B, T];
    #[rule(transposed_product)] fn tr_mul<N>(self: &A<Self>, other: &B<Matrix<T, R, N>>) -> dim![A * B, Matrix<T, C, N>];
    fn cross(self: &A<Self>, other: &B<Self>) -> dim![A * B, Self];
    fn perp(self: &A<Self>, other: &B<Self>) -> dim![A * B, T];
    fn cross_matrix(self: &A<Self>) -> A<Matrix<T, 3, 3>>;
    fn kronecker(self: &A<Self>, other: &B<Matrix<T>>) -> dim![A * B, Matrix<T>];
    fn norm(self: &A<Self>) -> A<T>;
    fn magnitude(self: &A<Self>) -> A<T>;
    fn lp_norm(self: &A<Self>, order: i32) -> A<T>;
    fn norm_squared(self: &A<Self>) -> dim![A^2, T];
    fn magnitude_squared(self: &A<Self>) -> dim![A^2, T];
    fn metric_distance(self: &A<Self>, other: &A<Self>) -> A<T>;
    fn normalize(self: &A<Self>) -> Self;
    fn try_normalize(self: &A<Self>, least: A<T>) -> Option<Self>;
    fn cap_magnitude(self: &A<Self>, most: A<T>) -> A<Self>;
    fn angle(self: &A<Self>, other: &B<Self>) -> Angle<T>;
    fn sum(self: &A<Self>) -> A<T>;
    fn mean(self: &A<Self>) -> A<T>;
    fn variance(self: &A<Self>) -> dim![A^2, T];
    #[rule(any_row)] fn row_sum(self: &A<Self>) -> A<Matrix<T, 1, C>>;
    #[rule(any_row)] fn row_mean(self: &A<Self>) -> A<Matrix<T, 1, C>>;
    #[rule(any_column)] fn column_sum(self: &A<Self>) -> A<Vector<T, R>>;
    #[rule(any_column)] fn column_mean(self: &A<Self>) -> A<Vector<T, R>>;
    fn row_variance(self: &A<Self>) -> dim![A^2, Matrix<T, 1, C>];
    fn column_variance(self: &A<Self>) -> dim![A^2, Vector<T, R>];
    fn min(self: &A<Self>) -> A<T>;
    fn max(self: &A<Self>) -> A<T>;
    fn amin(self: &A<Self>) -> A<T>;
    fn amax(self: &A<Self>) -> A<T>;
    fn imin(self: &A<Self>) -> usize;
    fn imax(self: &A<Self>) -> usize;
    fn iamax(self: &A<Self>) -> usize;
    fn iamin(self: &A<Self>) -> usize;
    fn argmin(self: &A<Self>) -> (usize, A<T>);
    fn argmax(self: &A<Self>) -> (usize, A<T>);
    #[rule(matrix_power)] fn exp(&self) -> Self;
    #[rule(matrix_power)] fn pow(&self, exponent: u32) -> Self;
    #[rule(trace)] fn trace(self: &A<Self>) -> A<T>;
    #[rule(determinant)] fn determinant(&self) -> T;
    #[rule(inverse)] fn try_inverse(self: A<Self>) -> Option<dim![1 / A, Self]>;
    #[rule(inverse)] fn pseudo_inverse<E>(self: A<Self>, least: E) -> Result<dim![1 / A, Matrix<T, C, R>], ()>;
    fn symmetric_eigenvalues(self: &A<Self>) -> A<Vector<T, R>>;
    fn singular_values(self: &A<Self>) -> A<Vector<T>>;
    fn eigenvalues(self: &A<Self>) -> Option<A<Vector<T, R>>>;
    fn symmetric_eigen(self: A<Self>) -> A<SymmetricEigen<T, R>>;
    // Of an affine matrix. A perspective one divides by the vector's depth.
    fn transform_vector<N>(&self, vector: &A<Vector<T, N>>) -> A<Vector<T, N>>;
    #[rule(solve)] fn solve_lower_triangular<N>(self: &A<Self>, right: &B<Matrix<T, R, N>>) -> Option<dim![B / A, Matrix<T, C, N>]>;
    #[rule(solve)] fn solve_upper_triangular<N>(self: &A<Self>, right: &B<Matrix<T, R, N>>) -> Option<dim![B / A, Matrix<T, C, N>]>;
}

// A factorisation stands for the matrix that it is of.
#[matrix] pub struct LU<T, R = _, C = _>;
#[matrix] pub struct Cholesky<T, R = _, C = R>;
#[matrix] pub struct SVD<T, R = _, C = _> { pub singular_values: Vector<T>, pub u: Option<Dimensionless<Matrix<T, R>>>, pub v_t: Option<Dimensionless<Matrix<T, _, C>>> }
pub use self::{LU as FullPivLU, LU as QR, LU as ColPivQR};
#[number] pub struct SymmetricEigen<T, N = _> { pub eigenvalues: Vector<T, N>, pub eigenvectors: Dimensionless<MatrixN<T, N>> }

impl<T, R, C> Matrix<T, R, C> {
    #[rule(same)] fn lu(self) -> LU<T, R, C>;
    #[rule(same)] fn full_piv_lu(self) -> LU<T, R, C>;
    #[rule(same)] fn col_piv_qr(self) -> LU<T, R, C>;
    #[rule(same)] fn qr(self) -> LU<T, R, C>;
    #[rule(same)] fn svd(self, has_u: bool, has_v: bool) -> SVD<T, R, C>;
    #[rule(same)] fn cholesky(self) -> Option<Cholesky<T, R, C>>;
}

impl<T: Float, R, C> LU<T, R, C> {
    #[rule(same)] fn new(matrix: A<Matrix<T, R, C>>) -> A<Self>;
    #[rule(solve)] fn solve<N>(self: &A<Self>, right: &B<Matrix<T, R, N>>) -> Option<dim![B / A, Matrix<T, C, N>]>;
    #[rule(inverse)] fn try_inverse(self: &A<Self>) -> Option<dim![1 / A, Matrix<T, R, C>]>;
    #[rule(determinant)] fn determinant(&self) -> T;
}

impl<T: Float, R, C> Cholesky<T, R, C> {
    #[rule(same)] fn new(matrix: A<Matrix<T, R, C>>) -> Option<A<Self>>;
    #[rule(solve)] fn solve<N>(self: &A<Self>, right: &B<Matrix<T, R, N>>) -> dim![B / A, Matrix<T, C, N>];
    #[rule(inverse)] fn inverse(self: &A<Self>) -> dim![1 / A, Matrix<T, R, C>];
    #[rule(root)] fn l(self: &A<Self>) -> dim![A^(1/2), Matrix<T, R, C>];
    #[rule(root)] fn unpack(self: A<Self>) -> dim![A^(1/2), Matrix<T, R, C>];
    #[rule(determinant)] fn determinant(&self) -> T;
}

impl<T: Float, R, C> SVD<T, R, C> {
    #[rule(solve)] fn solve<N, E>(self: &A<Self>, right: &B<Matrix<T, R, N>>, least: E) -> Result<dim![B / A, Matrix<T, C, N>], ()>;
    #[rule(inverse)] fn pseudo_inverse<E>(self: A<Self>, least: E) -> Result<dim![1 / A, Matrix<T, C, R>], ()>;
}

// Geometry. A direction or a rotation is a pure number, and an isometry has its translation's unit.
#[pointer] #[pure] pub struct Unit<V>;
pub type UnitVector2<T> = Unit<Vector2<T>>;
pub type UnitVector3<T> = Unit<Vector3<T>>;

impl<T: Float, N> Unit<Vector<T, N>> {
    fn new_normalize(vector: A<Vector<T, N>>) -> Unit<Dimensionless<Vector<T, N>>>;
    fn new_unchecked(vector: Dimensionless<Vector<T, N>>) -> Unit<Dimensionless<Vector<T, N>>>;
    fn try_new(vector: A<Vector<T, N>>, least: A<T>) -> Option<Unit<Dimensionless<Vector<T, N>>>>;
    fn new_and_get(vector: A<Vector<T, N>>) -> (Unit<Dimensionless<Vector<T, N>>>, A<T>);
    fn try_new_and_get(vector: A<Vector<T, N>>, least: A<T>) -> Option<(Unit<Dimensionless<Vector<T, N>>>, A<T>)>;
}

impl<V> Unit<V> {
    fn into_inner(self) -> V;
    fn as_ref(&self) -> &V;
}

#[number] pub struct Point<T, N = _> { pub x: T, pub y: T, pub z: T, pub coords: Vector<T, N> }
pub use self::Point as OPoint;
pub type Point2<T> = Point<T, 2>;
pub type Point3<T> = Point<T, 3>;

impl<T: Float, N> Point<T, N> {
    #[variadic] fn new(coordinate: A<T>) -> A<Self>;
    fn origin() -> Self { Self::new(0.0) }
    fn from_slice(coordinates: &[A<T>]) -> A<Self>;
    fn lerp(self: &A<Self>, other: &A<Self>, fraction: T) -> A<Self>;
    fn inf(self: &A<Self>, other: &A<Self>) -> A<Self>;
    fn sup(self: &A<Self>, other: &A<Self>) -> A<Self>;
    fn xy(self: &A<Self>) -> A<Point2<T>>;
    fn iter(self: &A<Self>) -> Iter<A<T>>;
    fn cast<U>(self: A<Self>) -> A<Point<U, N>>;
    fn index(self: &A<Self>, position: usize) -> A<T>;
}
impl<T, N> Sub<Point<T, N>> for Point<T, N> { fn sub(self: A<Self>, other: A<Self>) -> A<Vector<T, N>>; }
impl<T, N> Add<Vector<T, N>> for Point<T, N> { fn add(self: A<Self>, other: A<Vector<T, N>>) -> A<Self>; }
impl<T, N> Sub<Vector<T, N>> for Point<T, N> { fn sub(self: A<Self>, other: A<Vector<T, N>>) -> A<Self>; }

#[number] pub struct Quaternion<T> { pub i: T, pub j: T, pub k: T, pub w: T, pub coords: Vector4<T> }

impl<T: Float> Quaternion<T> {
    fn new(w: A<T>, i: A<T>, j: A<T>, k: A<T>) -> A<Self>;
    fn identity() -> Self;
    fn from_parts(scalar: A<T>, vector: A<Vector3<T>>) -> A<Self>;
    fn from_imag(vector: A<Vector3<T>>) -> A<Self>;
    fn from_real(scalar: A<T>) -> A<Self>;
    fn from_vector(coordinates: A<Vector4<T>>) -> A<Self>;
    fn scalar(self: &A<Self>) -> A<T>;
    fn vector(self: &A<Self>) -> A<Vector3<T>>;
    fn imag(self: &A<Self>) -> A<Vector3<T>>;
    fn as_vector(self: &A<Self>) -> A<Vector4<T>>;
    fn index(self: &A<Self>, position: usize) -> A<T>;
    fn conjugate(self: &A<Self>) -> A<Self>;
    fn half(self: &A<Self>) -> A<Self>;
    fn squared(self: &A<Self>) -> dim![A^2, Self];
    fn norm(self: &A<Self>) -> A<T>;
    fn magnitude(self: &A<Self>) -> A<T>;
    fn norm_squared(self: &A<Self>) -> dim![A^2, T];
    fn dot(self: &A<Self>, other: &B<Self>) -> dim![A * B, T];
    fn normalize(self: &A<Self>) -> Self;
    fn try_inverse(self: &A<Self>) -> Option<dim![1 / A, Self]>;
    fn lerp(self: &A<Self>, other: &A<Self>, fraction: T) -> A<Self>;
    fn exp(&self) -> Self;
    fn ln(&self) -> Self;
    #[assigns] fn normalize_mut(self: A<Self>) -> (Self, A<T>);
}
// What `into_inner` gives is taken for a quaternion, and of a rotation matrix is a matrix.
impl<T> Deref for Quaternion<T> { fn deref(self: &A<Self>) -> A<Matrix<T>>; }

#[pure] pub struct Rotation<T, N = _> { pub i: T, pub j: T, pub k: T, pub w: T, pub re: T, pub im: T, pub coords: Vector4<T> }
pub type Rotation2<T> = Rotation<T, 2>;
pub type Rotation3<T> = Rotation<T, 3>;
pub type UnitComplex<T> = Rotation<T, 2>;
pub type UnitQuaternion<T> = Rotation<T, 3>;

impl<T: Float, N> Rotation<T, N> {
    fn identity() -> Self;
    fn new<V>(angle: Angle<V>) -> Self;
    fn from_angle(angle: Angle<T>) -> Self;
    fn from_scaled_axis(angle: Angle<Vector3<T>>) -> Self;
    fn from_axis_angle(axis: &Unit<Vector3<T>>, angle: Angle<T>) -> Self;
    fn from_euler_angles(roll: Angle<T>, pitch: Angle<T>, yaw: Angle<T>) -> Self;
    fn from_quaternion(quaternion: A<Quaternion<T>>) -> Self;
    fn new_normalize(quaternion: A<Quaternion<T>>) -> Self;
    fn new_unchecked(quaternion: Quaternion<T>) -> Self;
    fn from_matrix(matrix: &Matrix<T>) -> Self;
    fn from_matrix_unchecked(matrix: Matrix<T>) -> Self;
    fn from_rotation_matrix(rotation: &Self) -> Self;
    fn rotation_between(from: &A<Vector<T, N>>, to: &B<Vector<T, N>>) -> Option<Self>;
    fn face_towards(direction: &A<Vector3<T>>, up: &B<Vector3<T>>) -> Self;
    fn look_at_lh(direction: &A<Vector3<T>>, up: &B<Vector3<T>>) -> Self;
    fn look_at_rh(direction: &A<Vector3<T>>, up: &B<Vector3<T>>) -> Self;
    fn inverse(&self) -> Self;
    fn conjugate(&self) -> Self;
    fn transpose(&self) -> Self;
    fn to_rotation_matrix(self) -> Self;
    fn rotation_to(&self, other: &Self) -> Self;
    fn slerp(&self, other: &Self, fraction: T) -> Self;
    fn try_slerp(&self, other: &Self, fraction: T, least: T) -> Option<Self>;
    fn nlerp(&self, other: &Self, fraction: T) -> Self;
    fn powf(&self, exponent: T) -> Self;
    fn renormalize(&mut self);
    fn renormalize_fast(&mut self);
    fn matrix(&self) -> &MatrixN<T, N>;
    fn to_homogeneous(&self) -> Matrix<T>;
    fn quaternion(&self) -> &Quaternion<T>;
    fn into_inner(self) -> Quaternion<T>;
    fn as_ref(&self) -> &Quaternion<T>;
    fn scalar(&self) -> T;
    fn vector(&self) -> Vector3<T>;
    fn imag(&self) -> Vector3<T>;
    fn index<I>(&self, position: I) -> T;
    fn angle(&self) -> Angle<T>;
    fn cos_angle(&self) -> T;
    fn sin_angle(&self) -> T;
    fn append_axisangle_linearized(&self, angle: &Angle<Vector3<T>>) -> Self;
    fn angle_to(&self, other: &Self) -> Angle<T>;
    fn scaled_axis(&self) -> Angle<Vector3<T>>;
    fn euler_angles(&self) -> (Angle<T>, Angle<T>, Angle<T>);
    fn axis(&self) -> Option<Unit<Vector3<T>>>;
    fn axis_angle(&self) -> Option<(Unit<Vector3<T>>, Angle<T>)>;
    fn transform_vector(&self, vector: &A<Vector<T, N>>) -> A<Vector<T, N>>;
    fn transform_point(&self, point: &A<Point<T, N>>) -> A<Point<T, N>>;
    fn inverse_transform_vector(&self, vector: &A<Vector<T, N>>) -> A<Vector<T, N>>;
    fn inverse_transform_point(&self, point: &A<Point<T, N>>) -> A<Point<T, N>>;
}
// A rotation mixes the entries of a vector.
impl<T, N, K> Mul<Matrix<T, N, K>> for Rotation<T, N> { fn mul(self, other: A<Matrix<T, N, K>>) -> A<Matrix<T, N, K>>; }

#[number] pub struct Translation<T, N = _> { pub x: T, pub y: T, pub z: T, pub vector: Vector<T, N> }
pub type Translation2<T> = Translation<T, 2>;
pub type Translation3<T> = Translation<T, 3>;

impl<T: Float, N> Translation<T, N> {
    #[variadic] fn new(coordinate: A<T>) -> A<Self>;
    fn identity() -> Self { Self::new(0.0) }
    fn inverse(self: &A<Self>) -> A<Self>;
    fn transform_point(self: &A<Self>, point: &A<Point<T, N>>) -> A<Point<T, N>>;
}
impl<T, N> Mul<Point<T, N>> for Translation<T, N> { fn mul(self: A<Self>, point: A<Point<T, N>>) -> A<Point<T, N>>; }
impl<T, N> Mul<Translation<T, N>> for Translation<T, N> { fn mul(self: A<Self>, other: A<Self>) -> A<Self>; }
impl<T, N> Mul<Rotation<T, N>> for Translation<T, N> { fn mul(self: A<Self>, other: Rotation<T, N>) -> A<Isometry<T, N>>; }
impl<T, N> Mul<Isometry<T, N>> for Translation<T, N> { fn mul(self: A<Self>, other: A<Isometry<T, N>>) -> A<Isometry<T, N>>; }

#[number] pub struct Isometry<T, N = _> { pub translation: Translation<T, N>, pub rotation: Rotation<T, N> }
pub type Isometry2<T> = Isometry<T, 2>;
pub type Isometry3<T> = Isometry<T, 3>;
pub use self::{Isometry2 as IsometryMatrix2, Isometry3 as IsometryMatrix3};

impl<T: Float, N> Isometry<T, N> {
    fn identity() -> Self { Self::translation(0.0) }
    fn new<V>(translation: A<Vector<T, N>>, angle: Angle<V>) -> A<Self>;
    fn from_parts(translation: A<Translation<T, N>>, rotation: Rotation<T, N>) -> A<Self>;
    #[variadic] fn translation(coordinate: A<T>) -> A<Self>;
    fn rotation<V>(angle: Angle<V>) -> A<Self>;
    fn inverse(self: &A<Self>) -> A<Self>;
    fn inverse_mut(self: &mut A<Self>);
    fn inv_mul(self: &A<Self>, other: &A<Self>) -> A<Self>;
    fn lerp_slerp(self: &A<Self>, other: &A<Self>, fraction: T) -> A<Self>;
    fn append_translation_mut(self: &mut A<Self>, translation: &A<Translation<T, N>>);
    fn append_rotation_mut(self: &mut A<Self>, rotation: &Rotation<T, N>);
    fn append_rotation_wrt_center_mut(self: &mut A<Self>, rotation: &Rotation<T, N>);
    fn transform_point(self: &A<Self>, point: &A<Point<T, N>>) -> A<Point<T, N>>;
    fn inverse_transform_point(self: &A<Self>, point: &A<Point<T, N>>) -> A<Point<T, N>>;
    fn transform_vector(self: &A<Self>, vector: &B<Vector<T, N>>) -> B<Vector<T, N>>;
    fn inverse_transform_vector(self: &A<Self>, vector: &B<Vector<T, N>>) -> B<Vector<T, N>>;
}
impl<T, N> Mul<Point<T, N>> for Isometry<T, N> { fn mul(self: A<Self>, point: A<Point<T, N>>) -> A<Point<T, N>>; }
impl<T, N> Mul<Vector<T, N>> for Isometry<T, N> { fn mul(self: A<Self>, vector: B<Vector<T, N>>) -> B<Vector<T, N>>; }
impl<T, N> Mul<Unit<Vector<T, N>>> for Isometry<T, N> { fn mul(self: A<Self>, direction: Unit<Vector<T, N>>) -> Unit<Dimensionless<Vector<T, N>>>; }
impl<T, N> Mul<Isometry<T, N>> for Isometry<T, N> { fn mul(self: A<Self>, other: A<Self>) -> A<Self>; }
impl<T, N> Mul<Translation<T, N>> for Isometry<T, N> { fn mul(self: A<Self>, other: A<Translation<T, N>>) -> A<Self>; }
impl<T, N> Mul<Rotation<T, N>> for Isometry<T, N> { fn mul(self: A<Self>, other: Rotation<T, N>) -> A<Self>; }
